"""What the preview of a ledger shows: the counts, the first rows of each kind, and how each column is read."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from shipsurvey.calculations.core.report import shown
from shipsurvey.domain import words
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.ledgers.columns import EXTRA, FIELDS, HEADINGS, IGNORE
from shipsurvey.ledgers.rows import Column, LedgerRow
from shipsurvey.services.fleet import registering
from shipsurvey.services.spreadsheets.listings import listings as to_look_at
from shipsurvey.services.spreadsheets.outcomes import MAX_SHOWN
from shipsurvey.services.spreadsheets.owner_rows import stated
from shipsurvey.services.spreadsheets.report import Change, Result
from shipsurvey.text import Text
from shipsurvey.web.badges import Badge

TARGETS = {name: HEADINGS[name] for name in FIELDS}
TARGETS |= {EXTRA: Text("随船保留", "Keep with the vessel"), IGNORE: Text("忽略", "Ignore")}
_ADDED, _CHANGED = Text("新增", "Added"), Text("更新", "Changed")


@dataclass(frozen=True)
class Difference:
    label: Text | str
    old: object
    new: object


@dataclass(frozen=True)
class Row:
    sheet: str
    number: int | None
    text: Text | str
    added: LedgerRow | None = None
    differences: tuple[Difference, ...] = ()

    @property
    def owner(self) -> str:
        """Of a new vessel, with their contact as it was read."""
        return " · ".join(filter(None, (self.added.owner, *stated(self.added).values()))) if self.added else ""


@dataclass(frozen=True)
class Listing:
    title: Text
    total: int
    rows: list[Row]

    @property
    def count(self) -> Text | int:
        if self.total <= len(self.rows):
            return self.total
        return Text("共 {} 条，列出前 {} 条", "{}, of which the first {} are listed").format(self.total, len(self.rows))


@dataclass(frozen=True)
class ColumnChoice:
    column: Column
    mapping: Mapping[str, str]

    @property
    def target(self) -> str:
        if self.column.field:
            return self.column.field
        return IGNORE if self.column.ignored else EXTRA

    @property
    def guess(self) -> str:
        """Sent back with the form, so that a target which the clerk chose is told from one that was guessed."""
        return "" if self.column.heading in self.mapping else self.target


def tiles(result: Result) -> list[tuple[int, Badge]]:
    return [
        (result.added, Badge("good", _ADDED)),
        (result.updated, Badge("soon", _CHANGED)),
        (result.unchanged, Badge("none", Text("不变", "Left alone"))),
        (len(result.rejected), Badge("bad", Text("不导入", "Rejected"))),
        (result.totals.passed_over, Badge("none", Text("略过", "Passed over"))),
    ]


def listings(result: Result) -> list[Listing]:
    found = [
        *(
            Listing(title, total, [Row(*line) for line in lines])
            for title, total, lines in to_look_at(result, MAX_SHOWN)
        ),
        Listing(_CHANGED, result.updated, [_changed(change) for change in result.changes]),
        Listing(_ADDED, result.added, [_added(row) for row in result.additions]),
    ]
    return [listing for listing in found if listing.rows]


def _changed(change: Change) -> Row:
    row = change.row
    differences = tuple(
        Difference(TARGETS.get(name, name), _in_words(name, old), _in_words(name, new))
        for name, (old, new) in change.fields.items()
    )
    return Row(row.sheet, row.row, f"{row.name} {row.registration_no}", differences=differences)


def _added(row: LedgerRow) -> Row:
    return Row(row.sheet, row.row, f"{row.name} {row.registration_no}", added=row)


def _in_words(name: str, value: object) -> object:
    if value is None:
        return "—"
    return shown(value) if isinstance(value, bool) else _words_for(name).get(str(value), value)


@cache
def _words_for(name: str) -> Mapping[str, Text]:
    """For the codes that a field takes."""
    if name == "rulebook":
        return {book.id: book.name for book in RULEBOOKS.values()}
    if name == "last_survey_kind":
        return words.SURVEYS
    books = RULEBOOKS if name in words.FACTS else ()
    return {code: said for book in books for code, said in registering.choices(book, name).items()}
