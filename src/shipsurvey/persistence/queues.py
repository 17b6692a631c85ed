"""Alarms become notices, and notices pass through the outbox. Any number of processes may run these at once."""

from collections.abc import Sequence
from datetime import date, datetime

from sqlalchemy import Connection, select, text

from shipsurvey.persistence.tables import Query, Record, notices, outbox, vessels

BATCH = 20_000
ABOUT = "vessel_id, rulebook, subject, number, stage, day, office_id, owner_id"
_QUEUE = """
    INSERT INTO outbox (notice_id, channel, party, party_id, queued_at, next_attempt_at)
    SELECT id, 'inbox', party, party_id, :now, :now
    FROM raised, LATERAL (VALUES ('office', office_id), ('owner', owner_id)) AS told (party, party_id)
    WHERE party_id IS NOT NULL"""
# An alarm whose time has passed is dropped: the one that follows it is the one that is current.
SWEEP = f"""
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
_TO_INBOXES = """
    WITH taken AS (
        DELETE FROM outbox WHERE ctid = ANY (ARRAY(
            SELECT ctid FROM outbox WHERE channel = 'inbox' LIMIT :batch FOR UPDATE SKIP LOCKED))
        RETURNING notice_id, party, party_id),
    filed AS (INSERT INTO inbox (notice_id, party, party_id) SELECT * FROM taken ON CONFLICT DO NOTHING),
    passed_on AS (
        INSERT INTO outbox (notice_id, channel, party, party_id, queued_at, next_attempt_at)
        SELECT notice_id, channel, party, party_id, :now, :now
        FROM taken, unnest(CAST(:channels AS text[])) AS channel
        WHERE channel = 'webhook' OR '' <> CASE party
            WHEN 'office' THEN (SELECT email FROM offices WHERE id = party_id)
            ELSE (SELECT email FROM owners WHERE id = party_id) END)
    SELECT count(*) FROM taken"""


def sweep(connection: Connection, now: datetime, today: date) -> tuple[int, int]:
    """One batch. Gives the alarms taken and the notices raised."""
    taken, raised = connection.execute(text(SWEEP), {"now": now, "today": today, "batch": BATCH}).one()
    return taken, raised


def tell(connection: Connection, **notice: object) -> None:
    connection.execute(text(_TELL), notice)


def file_in_inboxes(connection: Connection, now: datetime, channels: list[str]) -> int:
    values = {"now": now, "channels": channels, "batch": BATCH}
    return int(connection.execute(text(_TO_INBOXES), values).scalar_one())


def described() -> Query:
    return select(notices, vessels.c.name, vessels.c.registration_no).select_from(notices.join(vessels))


def claim_digest(connection: Connection, channel: str, now: datetime, limit: int) -> Sequence[Record]:
    """One recipient's waiting notices, locked until the transaction ends."""
    o = outbox.c
    waiting = (o.channel == channel, o.next_attempt_at <= now)
    oldest = select(o.party, o.party_id).where(*waiting).order_by(o.next_attempt_at).limit(1)
    if not (first := connection.execute(oldest.with_for_update(skip_locked=True)).first()):
        return []
    query = described().add_columns(o.id.label("entry"), o.party, o.party_id, o.attempts).join(outbox)
    query = query.where(*waiting, o.party == first.party, o.party_id == first.party_id).limit(limit)
    return connection.execute(query.order_by(o.id).with_for_update(of=outbox, skip_locked=True)).all()
