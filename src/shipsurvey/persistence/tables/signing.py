"""Signing a campaign: what an issuer has ordered, and how far it has got. The signatures are in the histories."""

from sqlalchemy import Column, Index, Integer, Table, Text
from sqlalchemy.dialects.postgresql import JSONB

from shipsurvey.persistence.tables.columns import Instant, column, identity, metadata, refers, where

signings = Table(
    "signings", metadata, identity(), refers("campaign", index=True), refers("user"), column("ordered_at", Instant)
)

signing_items = Table(
    "signing_items",
    metadata,
    refers("signing", primary_key=True),
    refers("vessel", primary_key=True),
    column("number", Integer, primary_key=True),
    column("reviewed"),
    column("state"),
    Column("certificate_no", Text),
    Column("reason", JSONB(none_as_null=True)),
    column("warnings", JSONB),
    Index("signing_items_waiting", "signing_id", **where("state = 'waiting'")),
)
