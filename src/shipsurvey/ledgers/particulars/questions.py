"""A rulebook's model as the sheets, fields and tables of a workbook, in one language."""

import re
from collections.abc import Iterator
from functools import cache

from pydantic import BaseModel

from shipsurvey import calculations
from shipsurvey.calculations.core.fields import NONE, about, label_of, may_be_none
from shipsurvey.calculations.core.inputs import Input, rows_model
from shipsurvey.ledgers.particulars import words
from shipsurvey.ledgers.particulars.guidance import guidance
from shipsurvey.ledgers.particulars.legend import (
    BLANK,
    EMPTY_LIST,
    FILLED,
    NUMBER,
    PARENT,
    ROWS,
    Entry,
    Legend,
    Role,
    matchable,
)
from shipsurvey.text import Lang, Text

MAX_TAB = 27
"""Excel allows 31 characters, and a repeated name needs room for its number."""


@cache
def legend_of(rulebook: str, lang: Lang) -> Legend:
    book = calculations.rulebook(rulebook)
    asking = _Asking(book.model, lang)
    asking.texts("title", words.GUIDE_TITLE, book.title)
    asking.texts("guide", *words.GUIDE)
    asking.texts("headings", *words.HEADINGS)
    asking.texts(BLANK, words.LEFT_BLANK)
    for name in book.model.model_fields:
        asking.sheet(Input(name, (), book.model, name, None))
    return Legend(book.id, lang, asking.entries)


def is_deciding(asked: Input) -> bool:
    return about(asked.field).absence == "assumed"


class _Asking:
    def __init__(self, model: type[BaseModel], lang: Lang) -> None:
        self.model, self.lang = model, lang
        self.entries: list[Entry] = []
        self._taken: set[tuple[str, str]] = set()

    def texts(self, key: str, *texts: Text) -> None:
        self.entries += [Entry("text", key, text.into(self.lang)) for text in texts]

    def sheet(self, section: Input) -> None:
        title = self._unique("titles", section.label.into(self.lang))
        tab = self._unique("tabs", re.sub(r"[\\/*?:\[\]']", " ", title)[:MAX_TAB].strip())
        self.entries.append(Entry("sheet", section.path, title, hint=tab))
        for printed in (title, *(heading.into(self.lang) for heading in words.HEADINGS)):
            self._unique(section.path, printed)  # No field may be mistaken for these.
        inputs = list(_inputs_in(section, section.path, ()))
        for asked in inputs:
            if not _is_table(asked):
                self._add("field", asked, section.path, asked.label, asked.unit)
        for asked in filter(_is_table, inputs):
            self._table(asked, section.path, ())

    def _table(self, table: Input, sheet: str, within: tuple[Text, ...]) -> None:
        title = _joined(*within, table.label)
        marked = Text.same(f"{words.TABLE_MARK} {{}}").format(title)
        if within:  # Whether there are any is asked in each row of the table that it belongs to.
            self.entries.append(Entry("table", table.path, self._unique(sheet, marked.into(self.lang))))
            self._column(table, PARENT, words.BELONGS_TO.format(within[-1]), words.BELONGS_TO_HINT)
        else:
            self._add("table", table, sheet, marked)
        columns = list(_inputs_in(table, table.path + ROWS, ()))
        for asked in columns:
            heading = Text.same("{} ({})").format(asked.label, asked.unit) if asked.unit else asked.label
            self._add("field", asked, table.path, heading)
            # Second, so that the column which stays in view is the name.
            if asked is columns[0] and any(map(_is_table, columns)):
                self._column(table, NUMBER, words.ROW_NUMBER, words.ROW_NUMBER_HINT)
        for asked in filter(_is_table, columns):
            self._table(asked, sheet, (*within, table.label))

    def _column(self, table: Input, name: str, label: Text, hint: Text) -> None:
        heading = self._unique(table.path, label.into(self.lang))
        self.entries.append(Entry("field", f"{table.path}{ROWS}.{name}", heading, hint=hint.into(self.lang)))

    def _add(self, role: Role, asked: Input, scope: str, label: Text, unit: str = "") -> None:
        choices = tuple(
            (self._unique(f"choices of {asked.path}", wording.into(self.lang)), code)
            for code, wording in _choices(asked).items()
        )
        hint = guidance(asked, self.model).into(self.lang)
        self.entries.append(Entry(role, asked.path, self._unique(scope, label.into(self.lang)), unit, hint, choices))

    def _unique(self, scope: str, label: str) -> str:
        """A workbook is read by its labels, so no two in one place may be alike."""
        unique, count = label, 1
        while (taken := (scope, matchable(unique).lower())) in self._taken:
            count += 1
            unique = f"{label} ({count})"
        self._taken.add(taken)
        return unique


def _inputs_in(holder: Input, path: str, place: tuple[Text, ...]) -> Iterator[Input]:
    """The fields of a section, a group or a row, with those of the groups inside it under the group's label."""
    model = rows_model(holder.kind)
    assert model
    inputs = [Input(f"{path}.{name}", place, model, name, None) for name in model.model_fields]
    for asked in sorted(inputs, key=_rank):
        if not _is_group(asked) or may_be_none(asked.field):
            yield asked
        if _is_group(asked):
            yield from _inputs_in(asked, asked.path, (*place, label_of(asked.field)))


def _rank(asked: Input) -> int:
    """The name, the questions that decide what is required, the other fields, and then the groups."""
    if asked.name == "name":
        return 0
    if _is_group(asked):
        return 3
    describes_vessel = asked.path == f"vessel.{asked.name}" and (asked.kind.members or bool in asked.kind.types)
    return 1 if is_deciding(asked) or describes_vessel else 2


def _is_table(asked: Input) -> bool:
    return bool(asked.kind.inner and rows_model(asked.kind))


def _is_group(asked: Input) -> bool:
    return bool(not asked.kind.inner and rows_model(asked.kind))


def _choices(asked: Input) -> dict[str, Text]:
    none = {NONE: words.THERE_ARE_NONE} if may_be_none(asked.field) else {}
    if _is_group(asked):
        return {FILLED: words.THERE_ARE, **none}
    if asked.kind.inner:
        items = {FILLED: words.THERE_ARE} if _is_table(asked) else asked.choices
        return items | {EMPTY_LIST: words.THERE_ARE_NONE} | dict.fromkeys(none, words.NOT_APPLICABLE)
    if bool in asked.kind.types:
        return {"true": words.YES, NONE if none else "false": words.NO} | asked.choices
    return none | asked.choices


def _joined(*labels: Text) -> Text:
    return Text.join(labels, " › ", " › ")
