"""A signed digest of the whole history. Kept outside the database, it shows later whether anything was rewritten."""

import base64
import hashlib
import json
from datetime import date

from shipsurvey.documents import signing
from shipsurvey.errors import NotFound
from shipsurvey.persistence import checkpoints, feed, history
from shipsurvey.persistence.database import Connection
from shipsurvey.reading import structured
from shipsurvey.reading.validation import Strict, validate
from shipsurvey.services.certificates import keys
from shipsurvey.services.work import Work


class Checkpoint(Strict):
    """`digest` folds, in feed order, the hash of every event before `position`: d = SHA-256(d + hash)."""

    day: date
    position: int = 0
    events: int = 0
    digest: str = ""
    certificate: str = ""
    signature: str = ""

    @property
    def statement(self) -> bytes:
        return f"shipsurvey checkpoint 1\n{self.day}\n{self.position}\n{self.events}\n{self.digest}\n".encode()

    @property
    def is_signed(self) -> bool:
        try:
            return signing.signed_by(self.certificate.encode(), self.statement, base64.b64decode(self.signature))
        except ValueError:
            return False


def parse(data: bytes, name: str) -> Checkpoint:
    return validate(Checkpoint, structured.parse(data, name))


def advanced(connection: Connection, start: Checkpoint, position: int, day: date) -> Checkpoint:
    count, digest = start.events, bytes.fromhex(start.digest)
    for link in feed.hashes(connection, start.position, position):
        count, digest = count + 1, hashlib.sha256(digest + link).digest()
    return Checkpoint(day=day, position=position, events=count, digest=digest.hex())


def stored(connection: Connection, limit: int | None = None) -> list[Checkpoint]:
    """Oldest first."""
    found = checkpoints.newest(connection, limit)
    return [parse(signed.encode(), "checkpoint.json") for signed in reversed(found)]


def take(work: Work, *, keep: bool = True) -> Checkpoint:
    """Signed with the first office's key. It carries on from the last, so it costs only the events since."""
    work.actor.require("administrator")
    office = next((office for office in work.offices.values() if office.name), None)
    if office is None:
        raise NotFound("还没有可以签名的机构", "there is no office to sign it yet")
    last = next(iter(stored(work.connection, 1)), Checkpoint(day=work.today))
    key, horizon = keys.current(work, office), max(history.horizon(work.connection), last.position)
    found = advanced(work.connection, last, horizon, work.today)
    signature = base64.b64encode(key.sign(found.statement)).decode()
    found = found.model_copy(update={"certificate": key.certificates.decode(), "signature": signature})
    if keep:
        checkpoints.add(work.connection, found.day, found.position, found.model_dump_json())
    return found


def take_daily(work: Work) -> None:
    done = checkpoints.any_since(work.connection, work.today)
    if not done and any(office.name for office in work.offices.values()):
        take(work)


def as_file(checkpoint: Checkpoint) -> bytes:
    return json.dumps(checkpoint.model_dump(mode="json"), indent=1).encode() + b"\n"
