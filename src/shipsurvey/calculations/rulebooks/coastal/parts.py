"""Small parts that the chapters of this book share."""

from collections.abc import Callable
from typing import Any, TypeVar

from pydantic import Field

from shipsurvey.calculations.core import MissingInput, NotApplicable, Section, given, optional

T = TypeVar("T")


def extent(zh: str, en: str, most: float, **about: Any) -> Any:
    """A size that cannot be zero."""
    return given(zh, en, gt=0, le=most, **about)


def table(zh: str, en: str, model: type[Section]) -> Any:
    """A table inside a section. When it is left out, each of its fields is missing under its own name."""
    field = optional(zh, en)
    return Field(default_factory=model, title=field.title, json_schema_extra=field.json_schema_extra)


def filled(section: Section) -> bool:
    """Whether the particulars say anything in a section that only some ships need. "None" says nothing."""
    return any(getattr(section, field) is not None for field in section.model_fields_set)


def if_any(size: float | None) -> float:
    """For a rule on something that the ship may not have."""
    if size is None:
        raise NotApplicable
    return size


def known(read: Callable[[], T]) -> T | None:
    """For a figure that stands without an input, provided that a check reports the input as missing."""
    try:
        return read()
    except MissingInput:
        return None
