"""The inboxes of offices and owners."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import ColumnElement, Connection, and_, func, select, text, update

from shipsurvey.persistence.notices import Notice, described
from shipsurvey.persistence.querying import every
from shipsurvey.persistence.tables import inbox, notices

BATCH = 20_000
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


class Recipient(NamedTuple):
    party: Literal["office", "owner"]
    id: int


@dataclass(frozen=True)
class FiledNotice(Notice):
    read: bool


def file_from_outbox(connection: Connection, now: datetime, channels: list[str]) -> int:
    """One batch. Each is queued again for `channels`, but for mail only if there is an address. Gives how many."""
    values = {"now": now, "channels": channels, "batch": BATCH}
    return int(connection.execute(text(_TO_INBOXES), values).scalar_one())


def newest(connection: Connection, recipient: Recipient, before: int | None, limit: int) -> list[FiledNotice]:
    theirs = select(inbox).where(_is_for(recipient))
    if before:
        theirs = theirs.where(inbox.c.notice_id < before)
    page = theirs.order_by(inbox.c.notice_id.desc()).limit(limit).subquery()
    query = described().add_columns(page.c.read).join(page, page.c.notice_id == notices.c.id)
    return every(FiledNotice, connection.execute(query.order_by(notices.c.id.desc())))


def count_unread(connection: Connection, recipient: Recipient, at_most: int) -> int:
    some = select(inbox.c.notice_id).where(_is_for(recipient), ~inbox.c.read).limit(at_most).subquery()
    return connection.execute(select(func.count()).select_from(some)).scalar_one()


def mark_read(connection: Connection, recipient: Recipient, through: int) -> None:
    unread = update(inbox).where(_is_for(recipient), ~inbox.c.read, inbox.c.notice_id <= through)
    connection.execute(unread.values(read=True))


def _is_for(recipient: Recipient) -> ColumnElement[bool]:
    return and_(inbox.c.party == recipient.party, inbox.c.party_id == recipient.id)
