"""An office's signing key. Earlier keys keep their certificates, so what they signed still verifies."""

from functools import lru_cache

from pydantic import SecretStr

from shipsurvey.documents import signing
from shipsurvey.persistence import keys
from shipsurvey.persistence.keys import KeyPair, ListedKey
from shipsurvey.persistence.offices import Office
from shipsurvey.reading.structured import too_large
from shipsurvey.services.forms import Form, Upload, field
from shipsurvey.services.work import Work

MAX_KEY_BYTES = 2**20
_parsed = lru_cache(maxsize=64)(signing.Key)


class NewKey(Form):
    file: Upload | None = field(
        "PKCS #12 或 PEM 文件（不选则新生成）", "PKCS #12 or PEM file; leave out to make a key", None
    )
    passphrase: SecretStr = field("文件口令", "The file's passphrase", SecretStr(""))


def current(work: Work, office: Office) -> signing.Key:
    """Made on first use."""
    if not (pair := keys.current(work.connection, office.id)):
        _store(work, office, signing.generate(office.title.zh))
        pair = keys.current(work.connection, office.id)  # Another process may have stored its own first.
        assert pair
    return _parsed(*pair)


def replace(work: Work, office: Office, wanted: NewKey) -> str:
    """Gives the new fingerprint. The old private key is erased."""
    work.actor.require("administrator")
    if wanted.file and len(wanted.file.content) > MAX_KEY_BYTES:
        raise too_large(wanted.file.name, MAX_KEY_BYTES)
    passphrase = wanted.passphrase.get_secret_value()
    key = signing.load(wanted.file.content, passphrase) if wanted.file else signing.generate(office.title.zh)
    keys.erase_private_keys(work.connection, office.id)
    _store(work, office, key)
    return key.fingerprint


def listed(work: Work, office: Office) -> list[ListedKey]:
    work.actor.require("administrator")
    return keys.of_office(work.connection, office.id)


def offices_of(work: Work, fingerprint: str | None) -> set[int]:
    return keys.offices_with(work.connection, fingerprint)


def _store(work: Work, office: Office, key: signing.Key) -> None:
    keys.add(work.connection, office.id, KeyPair(key.certificates, key.private_key), key.fingerprint, work.now)
