"""Links for buyers and insurers."""

from sqlalchemy import Column, Integer, Table

from shipsurvey.persistence.tables.columns import Instant, column, identity, metadata, refers

vessel_links = Table(
    "vessel_links",
    metadata,
    identity(),
    refers("vessel", index=True),
    column("digest", unique=True),
    column("entry", Integer),
    column("label"),
    column("created_by"),
    column("created_at", Instant),
    column("expires_at", Instant),
    Column("revoked_at", Instant),
)
