"""An alarm becomes a notice, which goes through the outbox to an inbox, and on by mail or webhook."""

from typing import Any

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Date,
    Index,
    Integer,
    Table,
    UniqueConstraint,
)

from shipsurvey.persistence.tables.columns import Instant, column, identity, metadata, refers, where


def _about() -> list[Column[Any]]:
    return [
        refers("vessel"),
        column("rulebook"),
        column("subject"),
        column("number", Integer),
        column("stage"),
        column("day", Date),
        column("office_id", Integer),
        Column("owner_id", Integer),
    ]


alarms = Table(
    "alarms",
    metadata,
    *_about(),
    column("starts", Date, index=True),
    column("ends", Date),
    Index("alarms_by_vessel", "vessel_id"),
)

notices = Table(
    "notices",
    metadata,
    identity(BigInteger),
    *_about(),
    column("raised_on", Date),
    column("detail_zh", default=""),
    column("detail_en", default=""),
    UniqueConstraint("vessel_id", "rulebook", "subject", "number", "stage", "day", name="notices_once"),
)

outbox = Table(
    "outbox",
    metadata,
    identity(BigInteger),
    refers("notice"),
    column("channel"),
    column("party"),
    column("party_id", Integer),
    column("queued_at", Instant),
    Column("next_attempt_at", Instant),
    column("attempts", Integer, "0"),
    column("error", default=""),
    Index("outbox_waiting", "channel", "next_attempt_at"),
    Index("outbox_by_party", "channel", "party", "party_id"),
)

inbox = Table(
    "inbox",
    metadata,
    column("party", primary_key=True),
    column("party_id", Integer, primary_key=True),
    refers("notice", primary_key=True),
    column("read", Boolean, "false"),
    Index("inbox_unread", "party", "party_id", **where("NOT read")),
)
