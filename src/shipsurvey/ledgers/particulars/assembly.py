"""A workbook's answers put together as particulars, each row under the one that it belongs to."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from shipsurvey import calculations
from shipsurvey.calculations.core.fields import NONE
from shipsurvey.calculations.core.inputs import find, rows_model
from shipsurvey.calculations.core.particulars import as_given
from shipsurvey.errors import InputError, Problem
from shipsurvey.ledgers.grid import text_of
from shipsurvey.ledgers.particulars import values
from shipsurvey.ledgers.particulars.legend import (
    BLANK,
    EMPTY_LIST,
    FILLED,
    NUMBER,
    PARENT,
    Entry,
    Legend,
    matchable,
)
from shipsurvey.ledgers.particulars.places import Faults, Place
from shipsurvey.ledgers.particulars.scanning import Answer, Answers
from shipsurvey.reading.fields import truth_of
from shipsurvey.text import Text

_UNKNOWN = Text("本版本没有这一项目；请重新下载空白工作簿", "this release has no such field; download a blank workbook")
_NONE_YET_SOME = Text("选了“{}”，却又填有内容（{}）", 'it says "{}", yet some are given ({})')
_SOME_YET_NONE = Text("选了“{}”，却没有填写任何一行", 'it says "{}", yet no row is given')
_SAME_NUMBER = Text("编号 {} 已用于另一行", "another row already has the number {}")
_WHOSE = Text("请填写本行所属那一行的编号或名称", "give the number or name of the row that this one belongs to")
_NO_SUCH_ROW = Text(
    "所属的表中没有唯一的一行编号或名称为“{}”", 'the table that it belongs to has no one row numbered or named "{}"'
)


@dataclass(frozen=True)
class _Row:
    """A row of a table, or else the particulars as a whole."""

    content: dict[str, Any]
    location: tuple[str | int, ...] = ()

    def holder(self, entry: Entry) -> dict[str, Any]:
        """The section or group that a field is in, which is made if this is its first."""
        content = self.content
        for step in entry.steps[:-1]:
            content = content.setdefault(step, {})
        return content


class Assembly:
    def __init__(self, legend: Legend) -> None:
        self.legend, self.book, self.faults = legend, calculations.rulebook(legend.rulebook), Faults()
        self.top = _Row({})
        self.places: dict[tuple[str | int, ...], Place] = {}
        self.declared: list[tuple[_Row, Answer]] = []
        """Answers to whether a list or a group has anything, which wait until its own cells have been read."""

    def take(self, answers: Answers) -> None:
        for answer in answers.single.values():
            self._put(self.top, answer)
        for sheet in self.legend.of("sheet"):
            for table in self.legend.within(sheet.key, "table"):
                self._table(table, answers, None)
        for row, answer in sorted(self.declared, key=lambda each: -len(each[1].entry.steps)):
            self._declare(row, answer)

    def _put(self, row: _Row, answer: Answer) -> None:
        entry, cell = answer.entry, answer.cell
        self.places[(*row.location, *entry.steps)] = answer.place
        for depth in range(len(entry.steps)):  # What is wrong with a whole group or row is shown at its first cell.
            if (holder := (*row.location, *entry.steps[:depth])) not in self.places:
                self.places[holder] = replace(answer.place, label=answer.place.label.rpartition(" › ")[0])
        if cell == "":
            return
        if not (asked := find(self.book.model, entry.key)):
            self.faults.add(answer.place, _UNKNOWN)
        elif cell in self.legend.texts(BLANK):
            row.holder(entry)
        elif rows_model(asked.kind):
            self.declared.append((row, answer))
        else:
            try:
                row.holder(entry)[asked.name] = values.value_of(cell, entry, asked.kind)
            except InputError as error:
                self.faults.add(answer.place, error.text)

    def _table(self, table: Entry, answers: Answers, parents: dict[str, _Row | None] | None) -> None:
        numbered: dict[str, _Row | None] = {}
        named: dict[str, _Row | None] = {}
        for cells in answers.rows.get(table.key, ()):
            links = {each.entry.steps[0]: each for each in cells if each.entry.steps[0] in (NUMBER, PARENT)}
            own = [each for each in cells if each.entry.steps[0] not in links]
            if all(each.cell == "" for each in own):
                continue
            if not (asked := find(self.book.model, table.key)) or not asked.kind.inner:
                self.faults.add(own[0].place, _UNKNOWN)
                continue
            parent = self.top if parents is None else self._parent(links.get(PARENT), own[0].place, parents)
            rows = parent.holder(table).setdefault(asked.name, [])
            row = _Row({}, (*parent.location, *table.steps, len(rows)))
            rows.append(row.content)
            for answer in own:
                self._put(row, answer)
            number = _reference(links.get(NUMBER))
            if number and numbered.setdefault(number, row) is not row:
                self.faults.add(links[NUMBER].place, _SAME_NUMBER.format(number))
            if name := matchable(str(row.content.get("name", ""))):
                named[name] = None if name in named else row
        for inner in self.legend.within(table.key, "table"):
            self._table(inner, answers, named | numbered)

    def _parent(self, link: Answer | None, otherwise: Place, parents: dict[str, _Row | None]) -> _Row:
        """A row with none is read into a stand-in, which is then dropped."""
        reference = _reference(link)
        if parent := parents.get(reference):
            return parent
        self.faults.add(link.place if link else otherwise, _NO_SUCH_ROW.format(reference) if reference else _WHOSE)
        return _Row({}, (PARENT,))

    def _declare(self, row: _Row, answer: Answer) -> None:
        entry, typed = answer.entry, text_of(answer.cell)
        code = entry.code_of(typed) or _as_typed(typed, entry)
        if code is None:
            choices = Text.join((Text("“{}”", '"{}"').format(words) for words, _ in entry.choices), "或", " or ")
            self.faults.add(answer.place, Text("应为{}", "it must be {}").format(choices))
            return
        holder, name = row.holder(entry), entry.steps[-1]
        if name in holder and code != FILLED:
            inside = (*row.location, *entry.steps)
            first = min(p for at, p in self.places.items() if at[: len(inside)] == inside and at != inside)
            self.faults.add(answer.place, _NONE_YET_SOME.format(typed, first.cell))
        elif code != FILLED:
            holder[name] = [] if code == EMPTY_LIST else NONE
        elif name not in holder and entry.wording_of(EMPTY_LIST):
            self.faults.add(answer.place, _SOME_YET_NONE.format(typed))
        else:
            holder.setdefault(name, {})

    def checked(self) -> dict[str, Any]:
        """The particulars under the model's own spellings, so that they can be kept as JSON."""
        try:
            parsed = self.book.parse(self.top.content)
        except InputError as error:
            for problem in error.problems or [Problem((), error.text)]:
                self.faults.add(self._place_of(problem.location), problem.text)
        self.faults.require_none()
        return dict(as_given(parsed))

    def _place_of(self, location: Sequence[str | int]) -> Place | None:
        within = (tuple(location[:length]) for length in range(len(location), 0, -1))
        return next((self.places[each] for each in within if each in self.places), None)


def _reference(link: Answer | None) -> str:
    return matchable(text_of(link.cell)) if link else ""


def _as_typed(typed: str, entry: Entry) -> str | None:
    """The code that a word such as 没有 or yes stands for, when it was typed and not chosen."""
    truth = truth_of(typed)
    if truth is None:
        return None
    return FILLED if truth else EMPTY_LIST if entry.wording_of(EMPTY_LIST) else NONE
