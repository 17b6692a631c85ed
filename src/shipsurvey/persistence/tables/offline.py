"""What surveyors' phones have sent. A row is kept for good, so that a record is never entered twice."""

from sqlalchemy import Column, Date, Integer, Table, Text
from sqlalchemy.dialects.postgresql import JSONB

from shipsurvey.persistence.tables.columns import Instant, column, metadata, refers

field_records = Table(
    "field_records",
    metadata,
    column("id", primary_key=True),
    refers("campaign", index=True),
    refers("user"),
    column("content", JSONB),
    column("received_at", Instant),
    column("state"),
    refers("vessel", nullable=True, index=True),
    Column("number", Integer),
    column("conflicts", JSONB, "[]"),
    column("checked", Integer, "0"),
    Column("settled_on", Date),
    column("settled_by", Text, ""),
    column("reason", Text, ""),
)

field_photos = Table(
    "field_photos", metadata, refers("user", primary_key=True), column("sha256", primary_key=True), column("media_type")
)
