"""One row as a part of a vessel's record, with what must be known of it to put it together with others."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

from shipsurvey.ledgers.cells import CERTIFICATE_DATES
from shipsurvey.ledgers.rows import LedgerRow, Place, Remark
from shipsurvey.ledgers.tables.wording import Outcome
from shipsurvey.text import Text

# These decide which vessel it is and when its surveys fall due. A fault in any other cell costs only that cell.
ESSENTIAL = frozenset(["registration_no", "name", "rulebook", "category", "special", *CERTIFICATE_DATES])
HIDDEN, STRUCK = Remark("hidden"), Remark("struck")
MARKS = {"[隐藏 hidden]": HIDDEN, "[划去 struck out]": STRUCK}
"""How a workbook of rejected rows says so."""


@dataclass(frozen=True, slots=True)
class Fault:
    """A cell that could not be used."""

    label: str
    field: str | None
    cause: Text
    is_placeholder: bool = False
    is_blank: bool = False
    """Another row of the vessel may supply it."""

    @property
    def text(self) -> Text:
        return Text("“{0}”列：{1}", 'column "{0}": {1}').format(self.label, self.cause)

    @property
    def rejects(self) -> bool:
        return self.field in ESSENTIAL and not self.is_placeholder


@dataclass(slots=True)
class Part:
    row: LedgerRow
    faults: list[Fault] = field(default_factory=list)
    reasons: list[Text] = field(default_factory=list)
    """Why it cannot be used, besides its faults."""
    cautions: list[Text] = field(default_factory=list)
    other: str = ""
    """The name of the certificate that the row is about, if that is not the survey certificate."""
    outcome: Outcome = ""
    awaits_result: bool = False
    """Its table has a column for results, and this row has none yet."""
    not_passed_on: date | None = None
    """The day of its survey, if that was failed or is only planned."""
    is_ahead: bool = False
    """Its survey is after the day on which the ledger was true."""
    year: int = 0
    engine: str = ""
    """What tells its engine from the vessel's others."""

    @property
    def place(self) -> Place:
        return Place(self.row.sheet, self.row.row, self.row.table)

    @property
    def day(self) -> date | None:
        """When what it records took place."""
        return max(filter(None, (self.row.issued_on, self.row.last_survey_on, self.row.failed_on)), default=None)

    @property
    def is_done(self) -> bool:
        return self.outcome not in ("failed", "planned")

    @property
    def has_its_term(self) -> bool:
        """A survey that was not passed earns no term, but does not undo one that was issued before it."""
        issued, surveyed = self.row.issued_on, self.not_passed_on
        return self.is_done or bool(issued and surveyed and issued < surveyed)

    @property
    def is_struck(self) -> bool:
        return STRUCK in self.row.remarks

    @property
    def objections(self) -> list[Text]:
        return self.reasons + [fault.text for fault in self.faults if fault.rejects]

    @property
    def stamp(self) -> "Stamp":
        return Stamp(self.year, self.day, self.row.last_survey_on, self.row.valid_until)

    def precedes(self, other: "Part") -> bool:
        return self.stamp.precedes(other.stamp)


class Stamp(NamedTuple):
    """What places a row in time, surest first."""

    year: int
    day: date | None
    surveyed: date | None
    expires: date | None

    def precedes(self, other: "Stamp") -> bool:
        """Whether something that both have shows that the other is the later."""
        pairs: Iterable[tuple[Any, Any]] = zip(self, other, strict=True)
        return next((mine < theirs for mine, theirs in pairs if mine and theirs and mine != theirs), False)


def named(place: Place, seen_from: str) -> Text:
    row = Text(f"第 {place.row} 行", f"row {place.row}")
    if place.sheet == seen_from:
        return row
    return Text(f"工作表“{place.sheet}”{row.zh}", f'{row.en} of sheet "{place.sheet}"')
