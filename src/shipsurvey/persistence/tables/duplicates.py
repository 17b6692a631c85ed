"""What tells one vessel from another, and the numbers that merged records have left behind."""

from sqlalchemy import Column, Date, Double, ForeignKey, Index, Integer, Table

from shipsurvey.persistence.tables.columns import Key, column, metadata, refers, where

CLUES = ("code", "imo", "name", "build")

# Current state: `domain.likeness.Traits`, column for column.
traits = Table(
    "traits",
    metadata,
    refers("vessel", primary_key=True),
    column("office_id", Integer),
    column("number", Key),
    Column("port", Key),
    *(Column(name, Double) for name in ("breadth_m", "depth_m", "gross_tonnage")),
    *(Column(clue, Key) for clue in CLUES),
    *(Index(f"traits_by_{clue}", clue, **where(f"{clue} IS NOT NULL")) for clue in CLUES),
)

# Current state: each number that a merge has left leading to this vessel.
former_numbers = Table("former_numbers", metadata, column("key", Key, primary_key=True), refers("vessel", index=True))

# The first vessel's office has found that the other is a different one. Within an office, both ways are stored.
told_apart = Table(
    "told_apart",
    metadata,
    refers("vessel", primary_key=True),
    Column("other_id", ForeignKey("vessels.id"), primary_key=True),
    column("marked_on", Date),
    column("marked_by"),
    column("note"),
)
