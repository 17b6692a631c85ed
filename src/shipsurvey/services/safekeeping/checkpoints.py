"""A signed digest of the whole history. Kept outside the database, it shows later whether anything was rewritten."""

import base64
import hashlib
import json
from collections.abc import Iterator
from datetime import date

from sqlalchemy import Connection, select
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.documents import signing
from shipsurvey.errors import NotFound
from shipsurvey.persistence import history
from shipsurvey.persistence.tables import checkpoints, events
from shipsurvey.reading import structured
from shipsurvey.reading.validation import Strict, validate
from shipsurvey.services.certificates import keys
from shipsurvey.services.work import Work

_CHUNK = 50_000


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
    for link in _hashes(connection, start.position, position):
        count, digest = count + 1, hashlib.sha256(digest + link).digest()
    return Checkpoint(day=day, position=position, events=count, digest=digest.hex())


def _hashes(connection: Connection, first: int, before: int) -> Iterator[bytes]:
    columns = select(events.c.position, events.c.vessel_id, events.c.sequence, events.c.hash).limit(_CHUNK)
    after = (first, 0, 0)
    while rows := connection.execute(history.in_feed_order(columns, after, before)).all():
        yield from (row.hash for row in rows)
        after = (rows[-1].position, rows[-1].vessel_id, rows[-1].sequence)


def stored(connection: Connection, limit: int | None = None) -> list[Checkpoint]:
    """Oldest first."""
    found = connection.scalars(select(checkpoints.c.signed).order_by(checkpoints.c.day.desc()).limit(limit)).all()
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
        row = insert(checkpoints).values(day=found.day, position=found.position, signed=found.model_dump_json())
        work.connection.execute(row.on_conflict_do_nothing())
    return found


def take_daily(work: Work) -> None:
    done = work.connection.scalar(select(checkpoints.c.day).where(checkpoints.c.day >= work.today).limit(1))
    if not done and any(office.name for office in work.offices.values()):
        take(work)


def as_file(checkpoint: Checkpoint) -> bytes:
    return json.dumps(checkpoint.model_dump(mode="json"), indent=1).encode() + b"\n"
