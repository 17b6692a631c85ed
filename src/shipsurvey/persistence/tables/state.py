"""Current state, which can be rebuilt from the events."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    CheckConstraint,
    Column,
    Date,
    ForeignKey,
    Index,
    Integer,
    Table,
    Text,
    UniqueConstraint,
)
from sqlalchemy.dialects.postgresql import JSONB

from shipsurvey.persistence.tables.columns import column, identity, metadata, refers, where

cycles = Table(
    "cycles",
    metadata,
    refers("vessel", primary_key=True),
    column("rulebook", primary_key=True),
    column("office_id", Integer),
    Column("valid_until", Date),
    Column("next_kind", Text),
    Column("opens", Date),
    Column("closes", Date),
    Column("certificate_no", Text),
    column("edition"),
    CheckConstraint("opens <= closes", name="cycles_window_in_order"),
    Index("cycles_by_expiry", "office_id", "valid_until"),
    Index("cycles_by_window", "office_id", "closes"),
    Index("cycles_by_certificate", "certificate_no", **where("certificate_no IS NOT NULL")),
)

spells = Table(
    "spells",
    metadata,
    refers("vessel", primary_key=True),
    column("rulebook", primary_key=True),
    column("starts", Date, primary_key=True),
    column("ends", Date),
    column("office_id", Integer),
    column("status"),
    CheckConstraint("starts < ends", name="spells_in_order"),
    Index("spells_by_status", "office_id", "status", "ends", "starts"),
)

obligations = Table(
    "obligations",
    metadata,
    refers("vessel", index=True),
    column("rulebook"),
    column("kind"),
    column("number", Integer),
    column("office_id", Integer),
    column("party"),
    Column("opens", Date),
    column("due", Date),
    column("ends", Date),
    column("clause"),
    column("detail"),
    column("provisional", Boolean),
    Index("obligations_by_due", "office_id", "party", "due", "vessel_id"),
    Index("obligations_lingering", "office_id", "party", "due", "vessel_id", **where("ends > due + 1")),
)

surveys = Table(
    "surveys",
    metadata,
    refers("vessel", primary_key=True),
    column("number", Integer, primary_key=True),
    column("rulebook"),
    refers("office"),
    column("kind"),
    column("stage"),
    column("pending", Boolean),
    column("applied_on", Date),
    column("last_day", Date),
    Column("booked_on", Date),
    refers("user", nullable=True),
    column("place"),
    column("deadlines", JSONB),
    Index("surveys_pending", "office_id", "applied_on", **where("pending")),
    Index("surveys_booked", "office_id", "booked_on", **where("booked_on IS NOT NULL")),
    Index("surveys_by_day", "office_id", "last_day"),
)

papers = Table(
    "papers",
    metadata,
    column("token", primary_key=True),
    column("number"),
    column("version", Integer),
    column("kind"),
    refers("vessel", nullable=True, index=True),
    refers("product", nullable=True, unique=True),
    column("rulebook"),
    refers("office"),
    column("issued_on", Date),
    column("state"),
    column("public", JSONB),
    *(Column(f"file_{lang}", ForeignKey("blobs.sha256"), nullable=False, index=True) for lang in ("zh", "en")),
    UniqueConstraint("number", "version"),
    CheckConstraint("(vessel_id IS NULL) <> (product_id IS NULL)", name="papers_one_subject"),
)

former_homes = Table(
    "former_homes",
    metadata,
    refers("vessel", primary_key=True),
    refers("office", primary_key=True),
    column("through", Integer),
)

# What an upgrade found when it worked the register afresh. A row stays until the office has looked into it.
upgrade_findings = Table(
    "upgrade_findings",
    metadata,
    identity(BigInteger),
    refers("vessel"),
    column("rulebook"),
    refers("office", index=True),
    column("kind"),
    column("found_on", Date),
    column("about", JSONB),
    column("reasons", JSONB),
    Column("settled_on", Date),
    column("settled_by", default=""),
    column("note", default=""),
)

# Changes to the desk's counts, by the day on which they fall. Writers only add rows, so they never wait on each other.
tallies = Table(
    "tallies",
    metadata,
    column("office_id", Integer),
    column("measure"),
    column("day", Date),
    column("change", Integer),
    Index("tallies_by_day", "office_id", "day"),
)
