"""An office's signing key. Earlier keys keep their certificates, so what they signed still verifies."""

from collections.abc import Sequence
from functools import lru_cache

from pydantic import SecretStr
from sqlalchemy import select, update
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.documents import signing
from shipsurvey.persistence.tables import Record, keys
from shipsurvey.reading.structured import too_large
from shipsurvey.services.forms import Form, Upload, field
from shipsurvey.services.work import Office, Work

MAX_KEY_BYTES = 2**20
_parsed = lru_cache(maxsize=64)(signing.Key)


class NewKey(Form):
    file: Upload | None = field(
        "PKCS #12 或 PEM 文件（不选则新生成）", "PKCS #12 or PEM file; leave out to make a key", None
    )
    passphrase: SecretStr = field("文件口令", "The file's passphrase", SecretStr(""))


def current(work: Work, office: Office) -> signing.Key:
    """Made on first use."""
    query = select(keys.c.certificates, keys.c.private_key).where(
        keys.c.office_id == office.id, keys.c.private_key.is_not(None)
    )
    if not (row := work.connection.execute(query).first()):
        _store(work, office, signing.generate(office.title.zh))
        row = work.connection.execute(query).one()
    return _parsed(*row)


def replace(work: Work, office: Office, wanted: NewKey) -> str:
    """Gives the new fingerprint. The old private key is erased."""
    work.actor.require("administrator")
    if wanted.file and len(wanted.file.content) > MAX_KEY_BYTES:
        raise too_large(wanted.file.name, MAX_KEY_BYTES)
    passphrase = wanted.passphrase.get_secret_value()
    key = signing.load(wanted.file.content, passphrase) if wanted.file else signing.generate(office.title.zh)
    work.connection.execute(update(keys).where(keys.c.office_id == office.id).values(private_key=None))
    _store(work, office, key)
    return key.fingerprint


def listed(work: Work, office: Office) -> Sequence[Record]:
    work.actor.require("administrator")
    columns = (keys.c.fingerprint, keys.c.created_at, keys.c.private_key.is_not(None).label("current"))
    return work.connection.execute(select(*columns).where(keys.c.office_id == office.id).order_by(keys.c.id)).all()


def offices_of(work: Work, fingerprint: str | None) -> set[int]:
    return set(work.connection.scalars(select(keys.c.office_id).where(keys.c.fingerprint == fingerprint)))


def _store(work: Work, office: Office, key: signing.Key) -> None:
    parts = {"certificates": key.certificates, "private_key": key.private_key, "fingerprint": key.fingerprint}
    work.connection.execute(
        insert(keys).values(office_id=office.id, created_at=work.now, **parts).on_conflict_do_nothing()
    )
