"""What reading a ledger yields.

Each row that is not empty gives one LedgerRow, Rejected or PassedOver; where tables stand side by side, one in each.
"""

from dataclasses import dataclass, field, make_dataclass
from datetime import date
from typing import TYPE_CHECKING, Literal, NamedTuple

from shipsurvey.ledgers.columns import FIELDS
from shipsurvey.text import Text

Subject = Literal["status", "result", "remark", "sheet", "title", "section", "hidden", "struck"]
Why = Literal["title", "header", "total", "signature", "note", "repeat", "merged", "other_certificate", "sheet"]
NO_TABLE = -1
"""The table of a row that stands under no header."""


class Place(NamedTuple):
    """A row of the file. `table` is its table's index in `Ledger.layouts`."""

    sheet: str
    row: int
    table: int = 0


class Remark(NamedTuple):
    """Something that the ledger says about a vessel, as it was written."""

    subject: Subject
    heading: str = ""
    """The column's, for a status, result or remark."""
    text: str = ""
    """Empty for a row that is hidden or struck out."""


@dataclass(frozen=True, slots=True)
class Rejected:
    """A row that cannot be used, with its cells in the order of its table."""

    row: int
    sheet: str
    reason: Text
    cells: tuple[object, ...]
    """Empty if the row was read well and refused later."""
    table: int = 0
    merged: tuple[Place, ...] = ()
    """The rows that had been put into it. They are counted as passed over, and go with it to be mended."""
    remarks: tuple[Remark, ...] = ()


# Not frozen, because a frozen record of this size takes longer to build than its row takes to read.
@dataclass(slots=True)
class _Row:
    """One vessel. `row` is numbered as a spreadsheet shows it; `sheet` is empty for delimited text.

    Only the fields that code reads by name are here. A LedgerRow has one for every column.
    """

    row: int
    sheet: str
    registration_no: str
    name: str
    name_en: str | None = None
    owner: str | None = None
    owner_phone: tuple[str, ...] | None = None
    owner_other_phones: tuple[str, ...] | None = None
    owner_address: str | None = None
    owner_email: str | None = None
    vessel_type: str | None = None
    certificate_no: str | None = None
    rulebook: str | None = None
    issued_on: date | None = None
    valid_until: date | None = None
    last_survey_on: date | None = None
    last_survey_kind: str | None = None
    intermediate_on: date | None = None
    temporary_until: date | None = None
    engine_kw: float | None = None
    # The day of a survey that was failed, if none has been passed since. It is never `last_survey_on`.
    failed_on: date | None = None
    # The day up to which closed windows were taken as met. Only an export has it.
    assumed_through: date | None = None
    extra: dict[str, str] = field(default_factory=dict)
    # The fields on which the row says nothing, as against leaving them blank: its sheet has no such column, or the cell
    # was set aside with a caution. An import should keep what it already holds for these.
    absent: frozenset[str] = field(default=frozenset(), compare=False)
    table: int = field(default=0, compare=False)
    # The other rows that were put into this one. Each is also given as a PassedOver.
    merged: tuple[Place, ...] = field(default=(), compare=False)
    # Of several rows, what a later survey or term has overtaken is left out. A remark's column is in `extra` too.
    remarks: tuple[Remark, ...] = field(default=(), compare=False)

    def rejected(self, reason: Text) -> Rejected:
        return Rejected(self.row, self.sheet, reason, (), self.table, self.merged, self.remarks)


if TYPE_CHECKING:
    LedgerRow = _Row
else:
    _OTHERS = [(name, object, None) for name in FIELDS if name not in _Row.__dataclass_fields__]
    LedgerRow = make_dataclass("LedgerRow", _OTHERS, bases=(_Row,), slots=True)


@dataclass(frozen=True, slots=True)
class PassedOver:
    """A row that is no vessel of its own. `why` is the kind of reason, by which a preview may group them."""

    row: int
    sheet: str
    reason: Text
    why: Why = "note"


@dataclass(frozen=True, slots=True)
class Caution:
    """Something to look at, in a row or (with `row` None) in the file. It stops nothing."""

    row: int | None
    sheet: str
    text: Text


@dataclass(frozen=True, slots=True)
class Column:
    """A heading and what it was taken for. With no `field` it is kept as extra, unless it is `ignored`."""

    heading: str
    field: str | None
    sample: str = ""
    ignored: bool = False


@dataclass(frozen=True, slots=True)
class Worksheet:
    """A sheet that holds something. `name` is empty for delimited text."""

    name: str
    rows: int
    """Those that are not empty."""
    left_out: Text | None = None
    """Why it was not read, if it was not."""
    choosable: bool = True
    """Whether it has a table of vessels."""


Item = LedgerRow | Rejected | PassedOver | Caution
