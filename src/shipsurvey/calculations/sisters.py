"""Sister vessels: what one takes from another's particulars, and how the two then differ.

Particulars are plain values here, as `spelt_out` gives them.
"""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from operator import methodcaller
from typing import Any

from pydantic import BaseModel

from shipsurvey.calculations.core import Rulebook
from shipsurvey.calculations.core.fields import NONE, about, label_of
from shipsurvey.calculations.core.inputs import Input, find, rows_model
from shipsurvey.calculations.core.particulars import as_given
from shipsurvey.reading.fields import kind_of
from shipsurvey.text import Text

Plain = dict[str, Any]
Model = type[BaseModel]

CERTIFICATE_FIELDS = ("certificate_no", "outside_certificate_no")
_NOT_GIVEN = Text("未填", "not given")
_NO_SUCH_ROW = Text("无此项", "not there")


@dataclass(frozen=True)
class Difference:
    path: str
    """In the sister's particulars; for a row that it lacks, in the original's."""
    label: Text
    old: Text
    new: Text


@dataclass(frozen=True)
class Comparison:
    """A vessel beside the design or the sister that it was started from."""

    design: int | None
    vessel_id: int | None
    title: Text
    withdrawn_on: date | None
    differences: list[Difference]
    repeated: list[Text]
    """What she gives as her own, and yet is the other's."""

    @property
    def heading(self) -> Text:
        if self.differences:
            return Text("与{}有 {} 处不同", "Differences from {}: {}").format(self.title, len(self.differences))
        if self.repeated:
            return Text("与{}相同，且本船自填的项目也有雷同", "The same as {}, even in what should be her own").format(
                self.title
            )
        return Text("与{}相同（各船实测项目除外）", "The same as {}, but for what each vessel gives for itself").format(
            self.title
        )

    @property
    def cautions(self) -> list[Text]:
        said = Text("该船型已于 {} 撤销。", "This design was withdrawn on {}.")
        return [said.format(self.withdrawn_on), *self.repeated] if self.withdrawn_on else self.repeated

    @property
    def caution(self) -> Text | None:
        """All of them, a line each."""
        return Text.join(self.cautions, "\n", "\n") if self.cautions else None


def spelt_out(book: Rulebook, particulars: Mapping[str, Any]) -> Plain:
    """What they give, in the model's own names and spellings."""
    plain: Plain = json.loads(json.dumps(as_given(book.parse(particulars)), default=str))
    return plain


def is_own(model: Model, name: str, path: str) -> bool:
    """Whether a field says something of one vessel or one article, which no sister shares."""
    return about(model.model_fields[name]).per_vessel or name in CERTIFICATE_FIELDS or path == "vessel.name"


# ---- Copying


def split(model: Model, particulars: Plain) -> tuple[Plain, list[str]]:
    """What a sister takes, and the paths of what it must give for itself."""
    withheld: list[str] = []

    def shared(owner: Model, content: Plain, prefix: str) -> Plain:
        taken: Plain = {}
        for name, item in content.items():
            path, inner = prefix + name, rows_model(kind_of(owner, name))
            if is_own(owner, name, path):
                withheld.append(path)
            elif inner and isinstance(item, dict):
                taken[name] = shared(inner, item, f"{path}.")
            elif inner and isinstance(item, list):
                taken[name] = [shared(inner, row, f"{path}[{number}].") for number, row in enumerate(item, 1)]
            else:
                taken[name] = item
        return taken

    return shared(model, particulars, ""), withheld


def overlaid(copy: Any, own: Any) -> Any:
    """A copy with the sister's own values laid over it. No row is dropped, unless its list is given as empty."""
    if isinstance(copy, dict) and isinstance(own, dict):
        return copy | {name: overlaid(copy.get(name), item) for name, item in own.items()}
    if not (_is_rows(copy) and _is_rows(own)):
        return own
    rows, taken = list(copy), set[int]()
    for position, row in enumerate(own):
        # A row with a name is for the row of that name, and one without for the row in its place.
        namesakes = (index for index, each in enumerate(copy) if each.get("name") == row["name"])
        candidates = namesakes if "name" in row else range(len(copy))[position : position + 1]
        index = next((each for each in candidates if each not in taken), None)
        if index is None:
            rows.append(row)
        else:
            taken.add(index)
            rows[index] = overlaid(copy[index], row)
    return rows


def _is_rows(item: object) -> bool:
    return isinstance(item, list) and bool(item) and all(isinstance(row, dict) for row in item)


# ---- Comparing


def differences(model: Model, original: Plain, sister: Plain) -> list[Difference]:
    """In the order of the form. What each vessel gives for itself is no difference."""
    walk = _Walk(model, split(model, original)[0], split(model, sister)[0])
    return list(walk.of_table(model, walk.original, walk.sister, ""))


@dataclass(frozen=True)
class _Walk:
    model: Model
    original: Plain
    sister: Plain

    def of_table(self, owner: Model, old: Plain, new: Plain, prefix: str) -> Iterator[Difference]:
        for name in owner.model_fields:
            before, after = _as_read(owner, name, old), _as_read(owner, name, new)
            if before == after:
                continue
            path, inner = prefix + name, rows_model(kind_of(owner, name))
            if inner and (_is_rows(before) or _is_rows(after)):
                yield from self._of_rows(inner, _only(list, before), _only(list, after), path)
            elif inner and (isinstance(before, dict) or isinstance(after, dict)):
                yield from self.of_table(inner, _only(dict, before), _only(dict, after), f"{path}.")
            else:
                field = self._input(path, self.sister)
                yield Difference(path, field.label, _worded(field, before), _worded(field, after))

    def _of_rows(self, owner: Model, old: list[Plain], new: list[Plain], path: str) -> Iterator[Difference]:
        partners = _paired(old, new)
        for index, row in enumerate(new):
            place = f"{path}[{index + 1}]"
            if index in partners:
                yield from self.of_table(owner, old[partners[index]], row, f"{place}.")
            else:
                yield Difference(place, self._row_label(path, row, index), _NO_SUCH_ROW, summary(owner, row))
        for index, row in enumerate(old):
            if index not in partners.values():
                label = self._row_label(path, row, index)
                yield Difference(f"{path}[{index + 1}]", label, summary(owner, row), _NO_SUCH_ROW)

    def _row_label(self, path: str, row: Plain, index: int) -> Text:
        called = row.get("name") or Text("第 {} 项", "no. {}").format(index + 1)
        return Text("{}（{}）", "{} ({})").format(self._input(path, self.sister).label, called)

    def _input(self, path: str, content: Plain) -> Input:
        found = find(self.model, path, content)
        assert found
        return found


def _as_read(owner: Model, name: str, content: Plain) -> Any:
    """As the rules read it, so that stating a default is no difference. None if it is missing."""
    field = owner.model_fields[name]
    if name in content or about(field).absence == "missing" or field.default_factory:
        return content.get(name)
    if isinstance(field.default, BaseModel):
        return as_given(field.default)
    return NONE if field.default is None and about(field).absence == "assumed" else field.default


def _only(kind: type, item: Any) -> Any:
    return item if isinstance(item, kind) else kind()


def _paired(old: list[Plain], new: list[Plain]) -> dict[int, int]:
    """For each new row that is an old one, which: first those that are unchanged, then those of the same name."""
    partners: dict[int, int] = {}
    free = dict(enumerate(old))
    for likeness in (dict, methodcaller("get", "name")):
        for index, row in enumerate(new):
            alike = (number for number, each in free.items() if likeness(each) == likeness(row))
            if index not in partners and (number := next(alike, None)) is not None:
                partners[index] = number
                del free[number]
    return partners


def _worded(field: Input, item: Any) -> Text:
    return _NOT_GIVEN if item is None else field.worded(item) or _NOT_GIVEN


def summary(owner: Model, content: Plain) -> Text:
    """A row or a table in one line, each value under its label."""

    def part(name: str, item: Any) -> Text:
        label, inner = label_of(owner.model_fields[name]), rows_model(kind_of(owner, name))
        if inner and (isinstance(item, dict) or _is_rows(item)):
            rows = (summary(inner, row) for row in (item if isinstance(item, list) else [item]))
            return Text("{}（{}）", "{} ({})").format(label, Text.join(rows))
        return Text("{}：{}", "{}: {}").format(label, _worded(Input(name, (), owner, name, item), item))

    return Text.join((part(name, item) for name, item in content.items()), "，", ", ") if content else _NOT_GIVEN
