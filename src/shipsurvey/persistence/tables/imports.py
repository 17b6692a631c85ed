"""What each import wrote, so that it can be withdrawn."""

from sqlalchemy import BigInteger, Column, Integer, Table
from sqlalchemy.dialects.postgresql import ARRAY, JSONB

from shipsurvey.persistence.tables.columns import Instant, column, identity, metadata, refers

# A position alone does not mark an import's events: a vessel's never go back, and a transaction may hold more than the
# import. So the three arrays give each vessel with its first and last entry, in one row, which an import does not feel.
imports = Table(
    "imports",
    metadata,
    identity(),
    refers("office", index=True),
    column("position", BigInteger),
    column("file"),
    column("imported_at", Instant),
    column("author"),
    column("added", Integer),
    column("updated", Integer),
    Column("unchanged", Integer),
    Column("rejected", Integer),
    column("vessel_ids", ARRAY(BigInteger)),
    column("firsts", ARRAY(Integer)),
    column("lasts", ARRAY(Integer)),
    Column("withdrawn_at", Instant),
    column("withdrawn_by", default=""),
    column("reason", default=""),
)

# The row of `ledger_contacts` that a transaction replaced, or null if the vessel had none.
replaced_contacts = Table(
    "replaced_contacts",
    metadata,
    column("position", BigInteger, primary_key=True, autoincrement=False),
    refers("vessel", primary_key=True, index=True),
    Column("earlier", JSONB),
)
