"""Raising notices, from alarms that fall due and from news. Any number of processes may do so at once."""

from dataclasses import dataclass
from datetime import date, datetime
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, delete, func, select, text, update

from shipsurvey.persistence import inbox_folds
from shipsurvey.persistence.querying import Query, among
from shipsurvey.persistence.tables import alarms, notices, outbox, vessels
from shipsurvey.text import Text

BATCH = 20_000
ABOUT = "vessel_id, rulebook, subject, number, stage, day, office_id, owner_id"
_QUEUE = """
    INSERT INTO outbox (notice_id, channel, party, party_id, queued_at, next_attempt_at)
    SELECT id, 'inbox', party, party_id, :now, :now
    FROM raised, LATERAL (VALUES ('office', office_id), ('owner', owner_id)) AS told (party, party_id)
    WHERE party_id IS NOT NULL"""
# An alarm whose time has passed is dropped: the one that follows it is the one that is current.
_SWEEP = f"""
    WITH taken AS (
        DELETE FROM alarms WHERE ctid = ANY (ARRAY(
            SELECT ctid FROM alarms WHERE starts <= :today ORDER BY starts LIMIT :batch FOR UPDATE SKIP LOCKED))
        RETURNING *),
    raised AS (
        INSERT INTO notices ({ABOUT}, raised_on) SELECT {ABOUT}, :today FROM taken WHERE ends > :today
        ON CONFLICT DO NOTHING RETURNING id, office_id, owner_id),
    queued AS ({_QUEUE})
    SELECT (SELECT count(*) FROM taken), (SELECT count(*) FROM raised)"""
_TELL = f"""
    WITH raised AS (
        INSERT INTO notices ({ABOUT}, raised_on)
        VALUES (:vessel_id, :rulebook, :subject, :number, :stage, :day, :office_id, :owner_id, :today)
        ON CONFLICT DO NOTHING RETURNING id, owner_id)
    INSERT INTO outbox (notice_id, channel, party, party_id, queued_at, next_attempt_at)
    SELECT id, 'inbox', party, party_id, :now, :now
    FROM raised, LATERAL (
        SELECT 'office', unnest(CAST(:to_offices AS integer[])) UNION ALL SELECT 'owner', owner_id
    ) AS told (party, party_id)
    WHERE party_id IS NOT NULL"""


@dataclass(frozen=True)
class News:
    """What a notice is about. Its first six fields identify it, and it is raised only once."""

    vessel_id: int
    rulebook: str
    subject: str
    number: int
    stage: str
    day: date
    office_id: int
    owner_id: int | None
    """The owner to be told, if any."""


@dataclass(frozen=True)
class Notice(News):
    id: int
    raised_on: date
    name: str
    registration_no: str
    detail_zh: str
    detail_en: str


class Swept(NamedTuple):
    alarms_taken: int
    notices_raised: int


def sweep(connection: Connection, now: datetime, today: date) -> Swept:
    """One batch of the alarms that are due."""
    return Swept(*connection.execute(text(_SWEEP), {"now": now, "today": today, "batch": BATCH}).one())


def tell(connection: Connection, news: News, to_offices: list[int], now: datetime, today: date) -> None:
    connection.execute(text(_TELL), vars(news) | {"to_offices": to_offices, "now": now, "today": today})


def tell_owner_afresh(connection: Connection, news: News, detail: Text, now: datetime, today: date) -> None:
    """With words of its own. It replaces an earlier notice of the same, so that a day moved back is told again."""
    identity = ("vessel_id", "rulebook", "subject", "number", "stage", "day")
    same = [notices.c[name] == getattr(news, name) for name in identity]
    _take_back(connection, *same)
    tell(connection, news, [], now, today)
    connection.execute(update(notices).where(*same).values(detail_zh=detail.zh, detail_en=detail.en))


def take_back_about(connection: Connection, vessel_ids: list[int], rulebook: str | None = None) -> None:
    """Whether they wait to be sent or lie in an inbox."""
    under = [notices.c.rulebook == rulebook] if rulebook else []
    _take_back(connection, among(notices.c.vessel_id, vessel_ids), *under)


def _take_back(connection: Connection, *which: ColumnElement[bool]) -> None:
    if found := list(connection.scalars(select(notices.c.id).where(*which))):
        connection.execute(delete(outbox).where(among(outbox.c.notice_id, found)))
        inbox_folds.take_back(connection, found)
        connection.execute(delete(notices).where(among(notices.c.id, found)))


def first_alarm_day(connection: Connection) -> date | None:
    found: date | None = connection.scalar(select(func.min(alarms.c.starts)))
    return found


def described() -> Query:
    """The columns of a `Notice`, for the inbox and the outbox to add to."""
    return select(notices, vessels.c.name, vessels.c.registration_no).select_from(notices.join(vessels))
