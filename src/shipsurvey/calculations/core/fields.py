"""The three kinds of field in a vessel's particulars, which differ in what it means to leave one out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from pydantic import BaseModel, Field
from pydantic.fields import FieldInfo

from shipsurvey.reading.fields import fold
from shipsurvey.text import Text

Choices = Mapping[str, Text] | None
NONE = "none"
"""How a file answers a deciding question with "there is none", since TOML has no null."""
_NONE_WORDS = {NONE, "no", "false", "无", "否", "没有"}


@dataclass(frozen=True)
class About:
    absence: Literal["missing", "assumed", "default"] = "default"
    per_vessel: bool = False
    """It is measured or tested on each vessel, so a sister never takes it from another."""
    instead: Sequence[str] = ()
    """Fields that together make this one needless: its neighbours by name, and others by their whole path."""


def given(
    zh: str, en: str, *, choices: Choices = None, per_vessel: bool = False, instead: Sequence[str] = (), **limits: Any
) -> Any:
    """A field that rules may need. Reading it when it is absent raises MissingInput.

    `limits` are Pydantic's (`gt`, `le`, `max_length`); `choices` words the members of a Literal for forms.
    """
    return _field(zh, en, None, choices, About("missing", per_vessel, tuple(instead)), limits)


def deciding(
    zh: str, en: str, default: Any = None, *, choices: Choices = None, per_vessel: bool = False, **limits: Any
) -> Any:
    """A fact that changes what is required, and that released files may leave out, such as a crane.

    Forms always ask it. When it is absent it reads as `default`, and the report lists it as assumed.
    """
    return _field(zh, en, default, choices, About("assumed", per_vessel), limits)


def optional(
    zh: str, en: str, default: Any = None, *, choices: Choices = None, per_vessel: bool = False, **limits: Any
) -> Any:
    """A field whose absence claims nothing, such as a name or a credit. The default must never flatter the vessel."""
    return _field(zh, en, default, choices, About("default", per_vessel), limits)


def _field(zh: str, en: str, default: Any, choices: Choices, kind: About, limits: dict[str, Any]) -> Any:
    extra: dict[str, Any] = {"zh": zh}
    if choices:
        extra["choices"] = {key: {"zh": words.zh, "en": words.en} for key, words in choices.items()}
    field: FieldInfo = Field(default, title=en, json_schema_extra=extra, **limits)
    field.metadata.append(kind)
    return field


_PLAIN = About()


def about(field: FieldInfo) -> About:
    return next((each for each in field.metadata if type(each) is About), _PLAIN)


@cache
def fields_whose_absence_is(absence: str, model: type[BaseModel]) -> tuple[str, ...]:
    return tuple(name for name, field in model.model_fields.items() if about(field).absence == absence)


def may_be_none(field: FieldInfo) -> bool:
    """Whether NONE is one of its answers."""
    return field.default is None and about(field).absence == "assumed"


def says_none(field: FieldInfo, item: object) -> bool:
    return may_be_none(field) and (item is False or (isinstance(item, str) and fold(item) in _NONE_WORDS))


def _extra(field: FieldInfo) -> dict[str, Any]:
    return field.json_schema_extra if isinstance(field.json_schema_extra, dict) else {}


def label_of(field: FieldInfo) -> Text:
    return Text(_extra(field).get("zh", field.title or ""), field.title or "")


def choices_of(field: FieldInfo) -> dict[str, Text]:
    worded = {key: Text(**words) for key, words in _extra(field).get("choices", {}).items()}
    return {NONE: Text("无", "None"), **worded} if may_be_none(field) else worded
