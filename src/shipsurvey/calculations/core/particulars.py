"""Models of a vessel's particulars, in which a field that is left out cannot be mistaken for zero."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from pydantic import (
    GetCoreSchemaHandler,
    PrivateAttr,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    field_validator,
    model_validator,
)
from pydantic_core import CoreSchema, core_schema

from shipsurvey.calculations.core.fields import NONE, choices_of, fields_whose_absence_is, says_none
from shipsurvey.calculations.core.findings import MissingInput
from shipsurvey.errors import InputError
from shipsurvey.reading.fields import kind_of, with_known_keys
from shipsurvey.reading.validation import Conflict, Strict


class Section(Strict):
    """A table of a particulars file, or a row of one of its lists. Fields are typed as if present."""

    _path: str = PrivateAttr("")
    _assumed: set[str] = PrivateAttr(default_factory=set)

    def has(self, *fields: str) -> bool:
        for field in fields:
            if self.__dict__.get(field) is None:
                self._require(field)
                if not self._is_assumed(field) or getattr(self, field) is None:
                    return False
        return True

    def states(self, field: str) -> bool:
        """Whether the particulars give the field themselves, as against leaving it to its default."""
        self._require(field)
        return field in self.model_fields_set

    def path(self, field: str) -> str:
        """The field's name in full, such as freeboard.sills[2].height_mm."""
        self._require(field)
        return self._path + field

    def known(self) -> dict[str, Any]:
        """What is given, and the defaults of what is not."""
        defaults = {name: self.__pydantic_fields__[name].default for name in self._deciding()}
        return defaults | self.__dict__

    def rows_of(self, field: str) -> Any:
        """A list, or None. This is no rule's reading of it, unless a default has to be assumed."""
        return getattr(self, field) if self._is_assumed(field) else self.__dict__.get(field)

    def locate(self, path: str) -> None:
        """Tell this section and those inside it where they stand, so that a missing field is named in full."""
        self._path = f"{path}." if path else ""
        self._assumed.clear()  # What a validator read has decided nothing.
        for name, section in self.inner():
            section.locate(self._path + name)

    def assumptions(self, *, read_only: bool = True) -> Iterator[str]:
        """The deciding facts that are left out, here and further in: those that a rule has read, or else all."""
        for name in self._deciding():
            if name not in self.__dict__ and (not read_only or name in self._assumed):
                yield self._path + name
        for _, section in self.inner():
            yield from section.assumptions(read_only=read_only)

    def inner(self) -> Iterator[tuple[str, "Section"]]:
        """Its tables, and the rows of its lists."""
        for name, content in self.__dict__.items():
            if isinstance(content, Section):
                yield name, content
            elif isinstance(content, list | tuple):
                rows = enumerate(content, 1)
                yield from ((f"{name}[{number}]", row) for number, row in rows if isinstance(row, Section))

    def _require(self, field: str) -> None:
        if field not in self.__pydantic_fields__:  # A misspelling would otherwise put a rule aside.
            raise AttributeError(f"{type(self).__name__} has no field {field!r}")

    def _deciding(self) -> tuple[str, ...]:
        return fields_whose_absence_is("assumed", type(self))

    def _is_assumed(self, name: str) -> bool:
        return name not in self.__dict__ and name in self._deciding()

    def _left_out(self, name: str) -> Any:
        if self._is_assumed(name):
            self._assumed.add(name)
            return self.__pydantic_fields__[name].default
        raise MissingInput(self._path + name)

    def model_post_init(self, context: Any) -> None:
        for name in (*fields_whose_absence_is("missing", type(self)), *self._deciding()):
            if name not in self.__pydantic_fields_set__:
                del self.__dict__[name]

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler, /) -> CoreSchema:
        return core_schema.no_info_wrap_validator_function(_collecting_refusals, handler(source))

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
        field, kind = cls.model_fields[name], kind_of(cls, name)
        if says_none(field, item):
            return None
        return kind.read(item, name, choices_of(field) if kind.members or kind.inner else {})

    if not TYPE_CHECKING:  # mypy would take a visible __getattr__ to allow any misspelt field.

        def __getattr__(self, name):
            if name in self.__pydantic_fields__:
                return self._left_out(name)
            return super().__getattr__(name)


def _collecting_refusals(data: Any, validate: ValidatorFunctionWrapHandler) -> Any:
    """Pydantic would stop at a validator's InputError, and hide the file's other errors."""
    try:
        return validate(data)
    except InputError as error:
        raise Conflict(error) from None


def as_given(item: Any) -> Any:
    """Parsed particulars as plain values again: only what was given, under the model's own names and spellings."""
    if isinstance(item, Section):
        return {name: as_given(value) for name, value in vars(item).items() if name in item.model_fields_set}
    if isinstance(item, list | tuple):
        return [as_given(each) for each in item]
    return NONE if item is None else item
