"""Notices that wait to be sent by mail or webhook. Any number of processes may take from it at once."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import ColumnElement, Connection, and_, delete, func, or_, select, update

from shipsurvey.persistence.notices import Notice, described
from shipsurvey.persistence.querying import among, every
from shipsurvey.persistence.tables import notices, outbox


@dataclass(frozen=True)
class WaitingNotice(Notice):
    entry: int
    """Its id in the outbox."""
    party: Literal["office", "owner"]
    party_id: int
    attempts: int


@dataclass(frozen=True)
class FailedNotice(Notice):
    channel: str
    party: Literal["office", "owner"]
    attempts: int
    error: str
    next_attempt_at: datetime | None
    """None once it has been given up."""


class Backlog(NamedTuple):
    waiting: int
    oldest_queued_at: datetime | None
    given_up: int


def claim_digest(connection: Connection, channel: str, now: datetime, limit: int) -> list[WaitingNotice]:
    """The notices of the recipient who has waited longest, locked until the transaction ends."""
    o = outbox.c
    waiting = (o.channel == channel, o.next_attempt_at <= now)
    oldest = select(o.party, o.party_id).where(*waiting).order_by(o.next_attempt_at).limit(1)
    if not (first := connection.execute(oldest.with_for_update(skip_locked=True)).first()):
        return []
    query = described().add_columns(o.id.label("entry"), o.party, o.party_id, o.attempts).join(outbox)
    query = query.where(*waiting, o.party == first.party, o.party_id == first.party_id).order_by(o.id).limit(limit)
    return every(WaitingNotice, connection.execute(query.with_for_update(of=outbox, skip_locked=True)))


def remove(connection: Connection, entries: list[int]) -> None:
    connection.execute(delete(outbox).where(among(outbox.c.id, entries)))


def record_failure(
    connection: Connection, entries: list[int], *, attempts: int, error: str, next_attempt_at: datetime | None
) -> None:
    these = update(outbox).where(among(outbox.c.id, entries))
    connection.execute(these.values(attempts=attempts, error=error, next_attempt_at=next_attempt_at))


def failures(connection: Connection, office_ids: list[int], channels: Iterable[str], limit: int) -> list[FailedNotice]:
    o = outbox.c
    query = described().add_columns(o.channel, o.party, o.attempts, o.error, o.next_attempt_at).join(outbox)
    query = query.where(_has_failed(office_ids, channels)).order_by(o.id).limit(limit)
    return every(FailedNotice, connection.execute(query))


def retry_failures(connection: Connection, office_ids: list[int], channels: Iterable[str], now: datetime) -> int:
    """Each is left with one attempt, so that it stays among the failures until it arrives. Gives how many."""
    failed = select(outbox.c.id).join(notices).where(_has_failed(office_ids, channels))
    again = update(outbox).where(outbox.c.id.in_(failed)).values(attempts=1, next_attempt_at=now)
    return connection.execute(again).rowcount


def backlog(connection: Connection) -> Backlog:
    given_up = func.count().filter(outbox.c.next_attempt_at.is_(None))
    return Backlog(*connection.execute(select(func.count(), func.min(outbox.c.queued_at), given_up)).one())


def _has_failed(office_ids: list[int], channels: Iterable[str]) -> ColumnElement[bool]:
    by_these = or_(*(outbox.c.channel == name for name in channels))
    return and_(by_these, outbox.c.attempts > 0, notices.c.office_id.in_(office_ids))
