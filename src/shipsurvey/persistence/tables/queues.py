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
from sqlalchemy.dialects.postgresql import ARRAY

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

KIND_OF_NOTICE = ("raised_on", "subject", "stage")
FOLDED_FROM = 5
"""So many notices of one kind are shown as one line. Fewer are each listed, from the ids in `newest`."""

inbox_folds = Table(
    "inbox_folds",
    metadata,
    column("party", primary_key=True),
    column("party_id", Integer, primary_key=True),
    column("raised_on", Date, primary_key=True),
    column("subject", primary_key=True),
    column("stage", primary_key=True),
    column("notices", Integer),
    column("unread", Integer),
    column("first_day", Date),
    column("last_day", Date),
    column("oldest", BigInteger),
    column("newest", ARRAY(BigInteger)),
    Index("inbox_folds_unread", "party", "party_id", **where("unread > 0")),
)
