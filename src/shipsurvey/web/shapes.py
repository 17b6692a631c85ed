"""What kind of control a field of a model needs. Both drawing a form and reading it back go by this."""

from dataclasses import dataclass, replace
from datetime import date
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, SecretStr
from pydantic.fields import FieldInfo

from shipsurvey.calculations.core.fields import about, may_be_none
from shipsurvey.services.forms import Upload, literals_of

Kind = Literal[
    "text", "prose", "number", "date", "password", "check", "truth", "select", "several", "list",
    "file", "files", "documents", "group", "rows", "json",
]  # fmt: skip
PROSE_FROM = 1000
_KINDS: dict[type, Kind] = {Upload: "file", SecretStr: "password", bool: "truth", date: "date", str: "text"}
_LISTS_OF: dict[Kind, Kind] = {"file": "files", "group": "rows", "select": "several", "number": "list", "text": "list"}


@dataclass(frozen=True)
class Shape:
    kind: Kind
    model: type[BaseModel] | None = None
    values: tuple[Any, ...] = ()
    numeric: bool = False
    may_be_none: bool = False
    """It is a deciding question, to which "there is none" is an answer."""


@cache
def shapes(model: type[BaseModel]) -> dict[str, Shape]:
    return {name: _shape_of_field(name, field) for name, field in model.model_fields.items()}


def _shape_of_field(name: str, field: FieldInfo) -> Shape:
    shape = _shape(field.annotation)
    if about(field).absence == "assumed":  # Never a tick, which would answer no by being overlooked.
        return replace(shape, may_be_none=may_be_none(field))
    if shape.kind == "truth" and field.default is False:
        return Shape("check")
    if shape.kind == "text" and _may_be_long(field):
        return Shape("prose")
    if shape.kind == "json" and name == "documents":
        return Shape("documents")
    return shape


def _may_be_long(field: FieldInfo) -> bool:
    limits = [getattr(rule, "max_length", None) for rule in field.metadata]
    return any(limit >= PROSE_FROM for limit in limits if limit)


def _shape(annotation: Any) -> Shape:
    kind = _bare(annotation)
    if get_origin(kind) is list or (get_origin(kind) is tuple and get_args(kind)[-1] is ...):
        inner = _shape(get_args(kind)[0])
        return Shape(_LISTS_OF.get(inner.kind, "json"), inner.model, inner.values, inner.numeric)
    if get_origin(kind) is Literal:
        return Shape("select", values=tuple(literals_of(kind)))
    if not isinstance(kind, type):
        return Shape("json")
    if kind in (int, float):
        return Shape("number", numeric=True)
    if kind in _KINDS:
        return Shape(_KINDS[kind])
    return Shape("group", kind) if issubclass(kind, BaseModel) else Shape("json")


def _bare(annotation: Any) -> Any:
    """Without its constraints, and without None."""
    if get_origin(annotation) is Annotated:
        return _bare(get_args(annotation)[0])
    if get_origin(annotation) in (Union, UnionType):
        members = [each for each in get_args(annotation) if each is not NoneType]
        return _bare(members[0]) if len(members) == 1 else annotation
    return annotation
