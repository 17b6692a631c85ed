"""What the queries share: typed rows from a result, and a condition on many values."""

from collections.abc import Iterable
from typing import Any, TypeVar

from sqlalchemy import ColumnElement, Result, Select, any_, literal
from sqlalchemy.dialects.postgresql import ARRAY

R = TypeVar("R")
Query = Select[*tuple[Any, ...]]
Answer = Result[*tuple[Any, ...]]


def every(kind: type[R], answer: Answer) -> list[R]:
    """`kind` is a NamedTuple or a dataclass. Each of its fields takes the column of the same name."""
    return [kind(*row) for row in answer.columns(*_fields(kind)).all()]


def first(kind: type[R], answer: Answer) -> R | None:
    row = answer.columns(*_fields(kind)).first()
    return kind(*row) if row else None


def _fields(kind: Any) -> tuple[str, ...]:
    names: tuple[str, ...] = kind.__match_args__
    return names


def among(column: ColumnElement[Any], values: Iterable[Any]) -> ColumnElement[bool]:
    """One array parameter, however many values there are."""
    return column == any_(literal(list(values), ARRAY(type(column.type)())))
