"""The record. Events, blobs and checkpoints are append-only."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Date,
    Double,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    Table,
    Text,
)
from sqlalchemy.dialects.postgresql import JSONB

from shipsurvey.persistence.tables.columns import Instant, Key, column, identity, metadata, refers, where

vessels = Table(
    "vessels",
    metadata,
    identity(BigInteger),
    column("key", Key, unique=True),
    column("registration_no"),
    column("name", Key),
    refers("office"),
    refers("owner", nullable=True, index=True),
    Column("home_port", Key),
    Column("vessel_type", Text),
    Column("length_m", Double),
    column("search"),
    column("sequence", Integer),
    column("withdrawn", Boolean, default="false"),
    Index("vessels_by_key", "office_id", "key"),
    Index("vessels_by_name", "office_id", "name"),
    Index("vessels_by_port", "office_id", "home_port"),
    Index("vessels_search", "search", postgresql_using="gin", postgresql_ops={"search": "gin_trgm_ops"}),
)

events = Table(
    "events",
    metadata,
    refers("vessel", primary_key=True),
    column("sequence", Integer, primary_key=True),
    column("type"),
    column("effective_on", Date),
    column("recorded_at", Instant),
    column("author"),
    column("version", Integer),
    column("data"),
    column("hash", LargeBinary),
    column("position", BigInteger),
    Index("events_feed", "position", "vessel_id", "sequence"),
)

blobs = Table("blobs", metadata, column("sha256", primary_key=True), column("content", LargeBinary))

checkpoints = Table(
    "checkpoints", metadata, column("day", Date, primary_key=True), column("position", BigInteger), column("signed")
)

counters = Table(
    "counters",
    metadata,
    refers("office", primary_key=True),
    column("year", Integer, primary_key=True),
    column("last", Integer),
)

products = Table(
    "products",
    metadata,
    identity(),
    refers("office", index=True),
    column("kind"),
    column("tested_on", Date),
    column("surveyor", JSONB),
    column("about", JSONB),
    column("verdict"),
    Column("record", ForeignKey("blobs.sha256"), nullable=False),
    Column("report", ForeignKey("blobs.sha256"), nullable=False),
    Column("withdrawn_on", Date),
    column("withdrawn_because", default=""),
)

designs = Table(
    "designs",
    metadata,
    identity(),
    refers("office"),
    column("rulebook"),
    column("name"),
    column("approval"),
    Column("particulars", ForeignKey("blobs.sha256"), nullable=False),
    column("files", JSONB),
    column("verdict"),
    column("added_on", Date),
    column("added_by"),
    Column("withdrawn_on", Date),
    column("withdrawn_because", default=""),
    Index("designs_one_of_a_name", "office_id", "name", unique=True, **where("withdrawn_on IS NULL")),
)
