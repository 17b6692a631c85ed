"""The schema. `migrations/` must produce exactly this, and a test holds them to it."""

from typing import Any

from sqlalchemy import (
    BigInteger,
    Boolean,
    CheckConstraint,
    Column,
    Date,
    DateTime,
    Double,
    ForeignKey,
    ForeignKeyConstraint,
    Identity,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
    text,
)
from sqlalchemy.dialects.postgresql import ARRAY, JSONB

metadata = MetaData()
# Bytewise, so that the order is the same on every server, whatever its locale.
Key = Text(collation="C")
Instant = DateTime(timezone=True)


def _id(kind: Any = Integer) -> Column[Any]:
    return Column("id", kind, Identity(), primary_key=True)


def _column(name: str, kind: Any = Text, default: str | None = None, **more: Any) -> Column[Any]:
    return Column(name, kind, nullable=False, server_default=default, **more)


def _refers(name: str, *, nullable: bool = False, **more: Any) -> Column[Any]:
    return Column(f"{name}_id", ForeignKey(f"{name}s.id"), nullable=nullable, **more)


def _where(condition: str) -> dict[str, Any]:
    return {"postgresql_where": text(condition)}


# ---- Who is who

settings = Table("settings", metadata, _column("name", primary_key=True), _column("value", JSONB))

offices = Table(
    "offices",
    metadata,
    _id(),
    _column("code", unique=True),
    *(_column(name, default="") for name in ("name", "name_en", "place", "email", "phone")),
    _column("lang", default="zh"),
    _column("confirmed", JSONB, "[]"),
    _column("calendar", JSONB, "{}"),
    _column("mapping", JSONB, "{}"),
)

owners = Table(
    "owners",
    metadata,
    _id(),
    _refers("office"),
    _column("name"),
    _column("key", Key),
    *(_column(name, default="") for name in ("reference", "email", "phone")),
    _column("lang", default="zh"),
    UniqueConstraint("key", "office_id", "reference"),
)

users = Table(
    "users",
    metadata,
    _id(),
    _column("login", unique=True),
    _column("name"),
    _column("roles", ARRAY(Text)),
    _refers("office", nullable=True),
    _refers("owner", nullable=True),
    Column("password_hash", Text),
    _column("active", Boolean, "true"),
    CheckConstraint("(office_id IS NULL) <> (owner_id IS NULL)", name="users_one_party"),
)

tokens = Table(
    "tokens",
    metadata,
    _id(BigInteger),
    _column("digest", unique=True),
    _refers("user", index=True),
    _column("kind"),
    _column("name", default=""),
    _column("created_at", Instant),
    Column("expires_at", Instant),
)

throttles = Table(
    "throttles", metadata, _column("key", primary_key=True), _column("until", Instant), _column("count", Integer)
)

requests = Table(
    "requests",
    metadata,
    _refers("user", primary_key=True),
    _column("key", primary_key=True),
    _column("fingerprint"),
    Column("response", Text),
    _column("created_at", Instant, index=True),
)

# A ledger waits here between its preview and its import, so that any process can take the next request.
uploads = Table(
    "uploads",
    metadata,
    _refers("user", primary_key=True),
    _column("sha256"),
    _column("name"),
    _column("content", LargeBinary),
    _column("created_at", Instant),
)

# A form that is partly filled in. `editor` names the open page that last saved it, and `edit` counts that page's saves.
drafts = Table(
    "drafts",
    metadata,
    _refers("user", primary_key=True),
    _column("subject", primary_key=True),
    _column("content"),
    _column("editor"),
    _column("edit", Integer),
    _column("saved_at", Instant),
)

draft_files = Table(
    "draft_files",
    metadata,
    _column("user_id", Integer, primary_key=True),
    _column("subject", primary_key=True),
    _column("name", primary_key=True),
    _column("content", LargeBinary),
    ForeignKeyConstraint(["user_id", "subject"], ["drafts.user_id", "drafts.subject"], ondelete="CASCADE"),
)

editions = Table("editions", metadata, _column("name", primary_key=True), _column("files", JSONB))

keys = Table(
    "keys",
    metadata,
    _id(),
    _refers("office"),
    _column("fingerprint", index=True),
    _column("certificates", LargeBinary),
    Column("private_key", LargeBinary),
    _column("created_at", Instant),
    Index("keys_one_current", "office_id", unique=True, **_where("private_key IS NOT NULL")),
)

# ---- The record. Events, blobs and checkpoints are append-only.

vessels = Table(
    "vessels",
    metadata,
    _id(BigInteger),
    _column("key", Key, unique=True),
    _column("registration_no"),
    _column("name", Key),
    _refers("office"),
    _refers("owner", nullable=True, index=True),
    Column("home_port", Key),
    Column("vessel_type", Text),
    Column("length_m", Double),
    _column("search"),
    _column("sequence", Integer),
    Index("vessels_by_key", "office_id", "key"),
    Index("vessels_by_name", "office_id", "name"),
    Index("vessels_by_port", "office_id", "home_port"),
    Index("vessels_search", "search", postgresql_using="gin", postgresql_ops={"search": "gin_trgm_ops"}),
)

events = Table(
    "events",
    metadata,
    _refers("vessel", primary_key=True),
    _column("sequence", Integer, primary_key=True),
    _column("type"),
    _column("effective_on", Date),
    _column("recorded_at", Instant),
    _column("author"),
    _column("version", Integer),
    _column("data"),
    _column("hash", LargeBinary),
    _column("position", BigInteger),
    Index("events_feed", "position", "vessel_id", "sequence"),
)

blobs = Table("blobs", metadata, _column("sha256", primary_key=True), _column("content", LargeBinary))

checkpoints = Table(
    "checkpoints", metadata, _column("day", Date, primary_key=True), _column("position", BigInteger), _column("signed")
)

counters = Table(
    "counters",
    metadata,
    _refers("office", primary_key=True),
    _column("year", Integer, primary_key=True),
    _column("last", Integer),
)

products = Table(
    "products",
    metadata,
    _id(),
    _refers("office", index=True),
    _column("kind"),
    _column("tested_on", Date),
    _column("surveyor", JSONB),
    _column("about", JSONB),
    _column("verdict"),
    Column("record", ForeignKey("blobs.sha256"), nullable=False),
    Column("report", ForeignKey("blobs.sha256"), nullable=False),
    Column("withdrawn_on", Date),
    _column("withdrawn_because", default=""),
)

designs = Table(
    "designs",
    metadata,
    _id(),
    _refers("office"),
    _column("rulebook"),
    _column("name"),
    _column("approval"),
    Column("particulars", ForeignKey("blobs.sha256"), nullable=False),
    _column("files", JSONB),
    _column("verdict"),
    _column("added_on", Date),
    _column("added_by"),
    Column("withdrawn_on", Date),
    _column("withdrawn_because", default=""),
    Index("designs_one_of_a_name", "office_id", "name", unique=True, **_where("withdrawn_on IS NULL")),
)

# ---- Current state, which can be rebuilt from the events

cycles = Table(
    "cycles",
    metadata,
    _refers("vessel", primary_key=True),
    _column("rulebook", primary_key=True),
    _column("office_id", Integer),
    Column("valid_until", Date),
    Column("next_kind", Text),
    Column("opens", Date),
    Column("closes", Date),
    Column("certificate_no", Text),
    _column("edition"),
    CheckConstraint("opens <= closes", name="cycles_window_in_order"),
    Index("cycles_by_expiry", "office_id", "valid_until"),
    Index("cycles_by_window", "office_id", "closes"),
    Index("cycles_by_certificate", "certificate_no", **_where("certificate_no IS NOT NULL")),
)

spells = Table(
    "spells",
    metadata,
    _refers("vessel", primary_key=True),
    _column("rulebook", primary_key=True),
    _column("starts", Date, primary_key=True),
    _column("ends", Date),
    _column("office_id", Integer),
    _column("status"),
    CheckConstraint("starts < ends", name="spells_in_order"),
    Index("spells_by_status", "office_id", "status", "ends", "starts"),
)

obligations = Table(
    "obligations",
    metadata,
    _refers("vessel", index=True),
    _column("rulebook"),
    _column("kind"),
    _column("number", Integer),
    _column("office_id", Integer),
    _column("party"),
    Column("opens", Date),
    _column("due", Date),
    _column("ends", Date),
    _column("clause"),
    _column("detail"),
    _column("provisional", Boolean),
    Index("obligations_by_due", "office_id", "party", "due", "vessel_id"),
    Index("obligations_lingering", "office_id", "party", "due", "vessel_id", **_where("ends > due + 1")),
)

surveys = Table(
    "surveys",
    metadata,
    _refers("vessel", primary_key=True),
    _column("number", Integer, primary_key=True),
    _column("rulebook"),
    _refers("office"),
    _column("kind"),
    _column("stage"),
    _column("pending", Boolean),
    _column("applied_on", Date),
    _column("last_day", Date),
    Column("booked_on", Date),
    _refers("user", nullable=True),
    _column("place"),
    _column("deadlines", JSONB),
    Index("surveys_pending", "office_id", "applied_on", **_where("pending")),
    Index("surveys_booked", "office_id", "booked_on", **_where("booked_on IS NOT NULL")),
    Index("surveys_by_day", "office_id", "last_day"),
)

papers = Table(
    "papers",
    metadata,
    _column("token", primary_key=True),
    _column("number"),
    _column("version", Integer),
    _column("kind"),
    _refers("vessel", nullable=True, index=True),
    _refers("product", nullable=True, unique=True),
    _column("rulebook"),
    _refers("office"),
    _column("issued_on", Date),
    _column("state"),
    _column("public", JSONB),
    *(Column(f"file_{lang}", ForeignKey("blobs.sha256"), nullable=False, index=True) for lang in ("zh", "en")),
    UniqueConstraint("number", "version"),
    CheckConstraint("(vessel_id IS NULL) <> (product_id IS NULL)", name="papers_one_subject"),
)

former_homes = Table(
    "former_homes",
    metadata,
    _refers("vessel", primary_key=True),
    _refers("office", primary_key=True),
    _column("through", Integer),
)

# What an upgrade found when it worked the register afresh. A row stays until the office has looked into it.
upgrade_findings = Table(
    "upgrade_findings",
    metadata,
    _id(BigInteger),
    _refers("vessel"),
    _column("rulebook"),
    _refers("office", index=True),
    _column("kind"),
    _column("found_on", Date),
    _column("about", JSONB),
    _column("reasons", JSONB),
    Column("settled_on", Date),
    _column("settled_by", default=""),
    _column("note", default=""),
)

# Changes to the desk's counts, by the day on which they fall. Writers only add rows, so they never wait on each other.
tallies = Table(
    "tallies",
    metadata,
    _column("office_id", Integer),
    _column("measure"),
    _column("day", Date),
    _column("change", Integer),
    Index("tallies_by_day", "office_id", "day"),
)


# ---- Queues: an alarm becomes a notice, which goes through the outbox to an inbox, and on by mail or webhook


def _about() -> list[Column[Any]]:
    return [
        _refers("vessel"),
        _column("rulebook"),
        _column("subject"),
        _column("number", Integer),
        _column("stage"),
        _column("day", Date),
        _column("office_id", Integer),
        Column("owner_id", Integer),
    ]


alarms = Table(
    "alarms",
    metadata,
    *_about(),
    _column("starts", Date, index=True),
    _column("ends", Date),
    Index("alarms_by_vessel", "vessel_id"),
)

notices = Table(
    "notices",
    metadata,
    _id(BigInteger),
    *_about(),
    _column("raised_on", Date),
    UniqueConstraint("vessel_id", "rulebook", "subject", "number", "stage", "day", name="notices_once"),
)

outbox = Table(
    "outbox",
    metadata,
    _id(BigInteger),
    _refers("notice"),
    _column("channel"),
    _column("party"),
    _column("party_id", Integer),
    _column("queued_at", Instant),
    Column("next_attempt_at", Instant),
    _column("attempts", Integer, "0"),
    _column("error", default=""),
    Index("outbox_waiting", "channel", "next_attempt_at"),
    Index("outbox_by_party", "channel", "party", "party_id"),
)

inbox = Table(
    "inbox",
    metadata,
    _column("party", primary_key=True),
    _column("party_id", Integer, primary_key=True),
    _refers("notice", primary_key=True),
    _column("read", Boolean, "false"),
    Index("inbox_unread", "party", "party_id", **_where("NOT read")),
)
