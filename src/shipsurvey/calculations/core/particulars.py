"""Models of a vessel's particulars, in which a field that is left out cannot be mistaken for zero."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from pydantic import Field, PrivateAttr, ValidationInfo, field_validator, model_validator
from pydantic.fields import FieldInfo

from shipsurvey.calculations.core.findings import MissingInput
from shipsurvey.reading.fields import kind_of, with_known_keys
from shipsurvey.reading.validation import Strict
from shipsurvey.text import Text


def given(zh: str, en: str, *, choices: Mapping[str, Text] | None = None, **limits: Any) -> Any:
    """A field that rules may need. Reading it when it is absent raises MissingInput.

    `limits` are Pydantic's (`gt`, `le`, `max_length`); `choices` words the members of a Literal for forms.
    """
    return _field(zh, en, None, choices, True, limits)


def optional(zh: str, en: str, default: Any = None, *, choices: Mapping[str, Text] | None = None, **limits: Any) -> Any:
    """A field whose absence means something (no rapids, no trunk). The default must never flatter the vessel."""
    return _field(zh, en, default, choices, False, limits)


def _field(
    zh: str, en: str, default: Any, choices: Mapping[str, Text] | None, needed: bool, limits: dict[str, Any]
) -> Any:
    extra: dict[str, Any] = {"zh": zh, "needed": needed}
    if choices:
        extra["choices"] = {key: {"zh": words.zh, "en": words.en} for key, words in choices.items()}
    return Field(default, title=en, json_schema_extra=extra, **limits)


def _extra(field: FieldInfo) -> dict[str, Any]:
    return field.json_schema_extra if isinstance(field.json_schema_extra, dict) else {}


def label_of(field: FieldInfo) -> Text:
    return Text(_extra(field).get("zh", field.title or ""), field.title or "")


def choices_of(field: FieldInfo) -> dict[str, Text]:
    return {key: Text(**words) for key, words in _extra(field).get("choices", {}).items()}


class Section(Strict):
    """A table of a particulars file, or a row of one of its lists. Fields are typed as if present."""

    _path: str = PrivateAttr("")

    def has(self, *fields: str) -> bool:
        for field in fields:
            if self.__dict__.get(field) is None:
                if field not in self.__pydantic_fields__:  # A misspelling would otherwise put a rule aside.
                    raise AttributeError(f"{type(self).__name__} has no field {field!r}")
                return False
        return True

    def locate(self, path: str) -> None:
        """Tell this section and those inside it where they stand, so that a missing field is named in full."""
        self._path = f"{path}." if path else ""
        for name, content in self.__dict__.items():
            if isinstance(content, Section):
                content.locate(self._path + name)
            elif isinstance(content, list | tuple):
                for number, row in enumerate(content, 1):
                    if isinstance(row, Section):
                        row.locate(f"{self._path}{name}[{number}]")

    def model_post_init(self, context: Any) -> None:
        for name, field in type(self).model_fields.items():
            if name not in self.model_fields_set and _extra(field).get("needed"):
                del self.__dict__[name]

    @model_validator(mode="before")
    @classmethod
    def _keys_as_typed(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        fields = cls.model_fields
        return {
            key: item
            for key, item in with_known_keys(data, fields).items()
            if key not in fields or not kind_of(cls, key).means_absent(item)
        }

    @field_validator("*", mode="before")
    @classmethod
    def _values_as_typed(cls, item: Any, info: ValidationInfo) -> Any:
        if isinstance(item, float | dict):
            return item
        name = info.field_name or ""
        kind = kind_of(cls, name)
        return kind.read(item, name, choices_of(cls.model_fields[name]) if kind.members or kind.inner else {})

    if not TYPE_CHECKING:  # mypy would take a visible __getattr__ to allow any misspelt field.

        def __getattr__(self, name):
            if name in type(self).model_fields:
                raise MissingInput(self._path + name)
            return super().__getattr__(name)


def as_given(item: Any) -> Any:
    """Parsed particulars as plain values again: only what was given, under the model's own names and spellings."""
    if isinstance(item, Section):
        return {name: as_given(value) for name, value in vars(item).items() if name in item.model_fields_set}
    return [as_given(each) for each in item] if isinstance(item, list | tuple) else item
