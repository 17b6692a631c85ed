"""What the tables are written in."""

from typing import Any

from sqlalchemy import (
    Column,
    DateTime,
    ForeignKey,
    Identity,
    Integer,
    MetaData,
    Text,
    text,
)

metadata = MetaData()
# Bytewise, so that the order is the same on every server, whatever its locale.
Key = Text(collation="C")
Instant = DateTime(timezone=True)


def identity(kind: Any = Integer) -> Column[Any]:
    return Column("id", kind, Identity(), primary_key=True)


def column(name: str, kind: Any = Text, default: str | None = None, **more: Any) -> Column[Any]:
    return Column(name, kind, nullable=False, server_default=default, **more)


def refers(name: str, *, nullable: bool = False, **more: Any) -> Column[Any]:
    return Column(f"{name}_id", ForeignKey(f"{name}s.id"), nullable=nullable, **more)


def where(condition: str) -> dict[str, Any]:
    return {"postgresql_where": text(condition)}
