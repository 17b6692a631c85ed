"""The inboxes of offices and owners."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import ColumnElement, Connection, Table, and_, select, text

from shipsurvey.persistence import inbox_folds
from shipsurvey.persistence.notices import Notice, described
from shipsurvey.persistence.querying import every
from shipsurvey.persistence.tables import inbox, notices

BATCH = 20_000
_TO_INBOXES = f"""
    WITH taken AS (
        DELETE FROM outbox WHERE ctid = ANY (ARRAY(
            SELECT ctid FROM outbox WHERE channel = 'inbox' LIMIT :batch FOR UPDATE SKIP LOCKED))
        RETURNING notice_id, party, party_id),
    filed AS (
        INSERT INTO inbox (notice_id, party, party_id) SELECT * FROM taken ON CONFLICT DO NOTHING RETURNING *),
    tallied AS ({inbox_folds.tally("filed")}),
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

    def owns(self, table: Table) -> ColumnElement[bool]:
        return and_(table.c.party == self.party, table.c.party_id == self.id)


@dataclass(frozen=True)
class FiledNotice(Notice):
    read: bool


def file_from_outbox(connection: Connection, now: datetime, channels: list[str]) -> int:
    """One batch. Each is queued again for `channels`, but for mail only if there is an address. Gives how many."""
    values = {"now": now, "channels": channels, "batch": BATCH}
    return int(connection.execute(text(_TO_INBOXES), values).scalar_one())


def newest(connection: Connection, recipient: Recipient, before: int | None, limit: int) -> list[FiledNotice]:
    theirs = select(inbox).where(recipient.owns(inbox))
    if before:
        theirs = theirs.where(inbox.c.notice_id < before)
    page = theirs.order_by(inbox.c.notice_id.desc()).limit(limit).subquery()
    query = described().add_columns(page.c.read).join(page, page.c.notice_id == notices.c.id)
    return every(FiledNotice, connection.execute(query.order_by(notices.c.id.desc())))
