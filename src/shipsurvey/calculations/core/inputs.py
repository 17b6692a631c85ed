"""An input, found by its path and put into the words that a form shows for it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from shipsurvey.calculations.core.fields import NONE, about, choices_of, label_of, may_be_none
from shipsurvey.calculations.core.particulars import Section
from shipsurvey.calculations.core.report import shown
from shipsurvey.reading.fields import Kind, kind_of
from shipsurvey.reading.numbers import symbol, unit_of
from shipsurvey.text import Text

_STEP = re.compile(r"(\w+)(?:\[(\d*)\]|\[(\w+) = (\w+)\])?")
PATH = re.compile(r"(?<![\w.])[a-z_]+(?:\.[a-z][a-z_0-9]*(?:\[\d*\])?)+", re.ASCII)
_ROW = Text("{}（第 {} 项）", "{} (no. {})")
_NAMED_ROW = Text("{}（{}）", "{} ({})")


@dataclass(frozen=True)
class Input:
    path: str
    """Such as freeboard.sills[2].height_mm. Empty brackets stand for any row, and [kind = full] for one of a kind."""
    place: tuple[Text, ...]
    """The section and the rows that it is in."""
    owner: type[BaseModel]
    name: str
    value: Any
    row: Text | None = None
    """Its label with the row, if the path ends in one."""

    @property
    def title(self) -> Text:
        return self.row or label_of(self.field)

    @property
    def field(self) -> FieldInfo:
        return self.owner.model_fields[self.name]

    @property
    def kind(self) -> Kind:
        return kind_of(self.owner, self.name)

    @property
    def label(self) -> Text:
        return Text.join(dict.fromkeys([*self.place, self.title]), " › ", " › ")

    @property
    def unit(self) -> str:
        is_numeric = {int, float} & (self.kind.inner or self.kind).types
        return symbol(unit_of(self.name)) if is_numeric else ""

    @property
    def choices(self) -> dict[str, Text]:
        worded, members = choices_of(self.field), (self.kind.inner or self.kind).members
        codes = [*([NONE] if members and may_be_none(self.field) else []), *map(str, members)]
        return {code: worded.get(code, Text.same(code)) for code in codes}

    @property
    def instead(self) -> list[str]:
        """The paths of the fields that together make this one needless."""
        beside = self.path.rpartition(".")[0]
        return [name if "." in name else f"{beside}.{name}" for name in about(self.field).instead]

    @property
    def wording(self) -> Text | None:
        """Its value as a person reads it, if it has one that fits in a line."""
        return self.worded(self.value)

    @property
    def with_value(self) -> Text:
        """For a message. English adds the path, which a Chinese page never shows."""
        named = Text("{0}", "{0} [{1}]").format(self.label, self.path)
        if self.value is None or self.wording is None:
            return named
        return Text("{}：{}", "{}: {}").format(named, self.wording)

    def worded(self, value: Any) -> Text | None:
        if isinstance(value, Section | Mapping):
            return None
        if value is None or value == []:
            return Text("无", "none")
        if not isinstance(value, list | tuple):
            return choices_of(self.field).get(str(value)) or self._with_unit(shown(value))
        if isinstance(value[0], Section | Mapping):
            return Text("{} 项", "{} listed").format(len(value))
        items = (choices_of(self.field).get(str(each)) or shown(each) for each in value)
        return self._with_unit(Text.join(items, "、", ", "))

    def _with_unit(self, words: Text) -> Text:
        return Text.same("{} {}").format(words, self.unit) if self.unit else words


def rows_model(kind: Kind) -> type[BaseModel] | None:
    """The model of a table, or of the rows of a list."""
    models = (each for each in (kind.inner or kind).types if isinstance(each, type) and issubclass(each, BaseModel))
    return next(models, None)


def find(model: type[BaseModel], path: str, content: Any = None) -> Input | None:
    """`content` is the particulars, parsed or not. It gives the value, and the rows their names."""
    place: list[Text] = []
    owner: type[BaseModel] | None = model
    found = None
    for step in path.split("."):
        if not (owner and (match := _STEP.fullmatch(step)) and match[1] in owner.model_fields):
            return None
        name, row, key, code = match.groups()
        content, label = _member(content, name), label_of(owner.model_fields[name])
        if row:
            rows = content if isinstance(content, list | tuple) else ()
            content = rows[int(row) - 1] if 1 <= int(row) <= len(rows) else None
            called = _member(content, "name")
            label = _NAMED_ROW.format(label, called) if called else _ROW.format(label, row)
        elif key and (rows_of := rows_model(kind_of(owner, name))):
            label = _NAMED_ROW.format(label, choices_of(rows_of.model_fields[key])[code])
        found = Input(path, tuple(place), owner, name, content, label if row or key else None)
        place.append(label)
        owner = rows_model(found.kind)
    return found


def label_at(model: type[BaseModel], path: str, content: Any = None) -> Text:
    found = find(model, path, content)
    return found.label if found else Text.same(path)


def without_rows(path: str) -> str:
    return re.sub(r"\[\d*\]", "", path)


def with_labels(text: Text, model: type[BaseModel], content: Any = None) -> Text:
    """Each path in the Chinese gives way to its label."""
    if "." not in text.zh:
        return text
    return Text(PATH.sub(lambda path: label_at(model, path[0], content).zh, text.zh), text.en)


def _member(content: Any, name: str) -> Any:
    if isinstance(content, Section):
        content = content.known()
    return content.get(name) if isinstance(content, Mapping) else None
