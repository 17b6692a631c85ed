"""What each label and each choice in a workbook stands for.

A workbook carries its own legend on a hidden sheet, and is read by its labels. So rows and columns may move, and a
later release may reword or reorder anything. The sheet's columns and the codes below must never change their meaning.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Literal, cast, get_args

from shipsurvey.errors import InputError
from shipsurvey.reading.identifiers import plain
from shipsurvey.text import Lang

SIGNATURE, FORMAT = "shipsurvey particulars", "1"
TAB = "legend"
WORDING_COLUMN = "C"

Role = Literal["text", "sheet", "field", "table"]
ROWS = "[]"
NUMBER, PARENT = "#", "^"
"""The names of the columns that number a table's rows, and that say which row of another table a row is in."""
EMPTY_LIST, FILLED, BLANK = "[]", "+", "{}"
"""Codes for: there are none; there are some, given in other cells; nothing here, but its row or group exists."""


@dataclass(frozen=True)
class Entry:
    role: Role
    key: str
    """A path with empty brackets, such as stability.conditions[].weights[].weight_t."""
    label: str
    unit: str = ""
    hint: str = ""
    choices: tuple[tuple[str, str], ...] = ()
    """Each choice's wording and code."""

    @cached_property
    def scope(self) -> str:
        """The key of the table that it is in, or else of its sheet."""
        table, found, _ = self.key.rpartition(f"{ROWS}.")
        return table if found else self.key.partition(".")[0]

    @property
    def is_in_table(self) -> bool:
        return ROWS in self.key

    @cached_property
    def steps(self) -> list[str]:
        """The way to its value from its row, or else from the top of the particulars."""
        return self.key.rpartition(f"{ROWS}.")[2].split(".")

    def code_of(self, wording: str) -> str | None:
        return next((code for words, code in self.choices if matchable(words) == matchable(wording)), None)

    def wording_of(self, code: str) -> str | None:
        return next((words for words, each in self.choices if each == code), None)


@dataclass
class Legend:
    rulebook: str
    lang: Lang
    entries: Sequence[Entry]
    _scopes: dict[tuple[Role, str], list[Entry]] = field(default_factory=dict, repr=False, compare=False)

    def __post_init__(self) -> None:
        for entry in self.entries:
            self._scopes.setdefault((entry.role, entry.scope), []).append(entry)

    def of(self, role: Role) -> list[Entry]:
        return [entry for entry in self.entries if entry.role == role]

    def within(self, scope: str, role: Role) -> list[Entry]:
        return self._scopes.get((role, scope), [])

    def tables_on(self, sheet: Entry) -> list[Entry]:
        return [table for table in self.of("table") if table.key.startswith(f"{sheet.key}.")]

    def texts(self, key: str) -> list[str]:
        return [entry.label for entry in self.within(key, "text")]

    def rows(self) -> Iterator[Sequence[str]]:
        """The hidden sheet. The choices come first, where the drop-down lists find them."""
        yield SIGNATURE, FORMAT, self.rulebook, self.lang
        lists = self.choice_rows
        for choices, first_row in lists.items():
            yield from (("choice", str(first_row), wording, code) for wording, code in choices)
        for each in self.entries:
            yield each.role, each.key, each.label, each.unit, each.hint, str(lists.get(each.choices, ""))

    @cached_property
    def choice_rows(self) -> dict[tuple[tuple[str, str], ...], int]:
        """The row of the hidden sheet on which each list of choices begins."""
        lists, row = {}, 2
        for entry in self.entries:
            if entry.choices and entry.choices not in lists:
                lists[entry.choices], row = row, row + len(entry.choices)
        return lists

    @classmethod
    def from_rows(cls, rows: Iterable[Sequence[str]]) -> "Legend":
        (_, version, rulebook, lang, *_), *rest = ([*row, *[""] * 6] for row in rows)
        if version != FORMAT:
            raise InputError(
                "此工作簿出自较新的版本；请重新下载空白工作簿",
                "this workbook was made by a later release; download a blank one from here",
            )
        lists: dict[str, list[tuple[str, str]]] = {}
        entries = []
        for role, key, label, unit, hint, choices, *_ in rest:
            if role == "choice":
                lists.setdefault(key, []).append((label, unit))
            elif role in get_args(Role):
                entries.append(Entry(cast(Role, role), key, label, unit, hint, tuple(lists.get(choices, ()))))
        return cls(rulebook, "en" if lang == "en" else "zh", entries)


@lru_cache(2**13)
def matchable(words: str) -> str:
    """The form under which a label is the same whatever its width, spaces and line breaks."""
    return plain(words).replace(" ", "")


def by_label(entries: Iterable[Entry]) -> Mapping[str, Entry]:
    return {matchable(entry.label): entry for entry in entries}
