"""What reading a ledger yields."""

from dataclasses import dataclass, field, make_dataclass
from datetime import date
from typing import TYPE_CHECKING

from shipsurvey.ledgers.columns import FIELDS
from shipsurvey.text import Text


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
    rulebook: str | None = None
    issued_on: date | None = None
    valid_until: date | None = None
    last_survey_on: date | None = None
    # The day up to which closed windows were taken as met. Only an export has it.
    assumed_through: date | None = None
    extra: dict[str, str] = field(default_factory=dict)
    # The fields on which the row says nothing, as against leaving them blank: its sheet has no such column, or the cell
    # was set aside with a caution. An import should keep what it already holds for these.
    absent: frozenset[str] = field(default=frozenset(), compare=False)


if TYPE_CHECKING:
    LedgerRow = _Row
else:
    _OTHERS = [(name, object, None) for name in FIELDS if name not in _Row.__dataclass_fields__]
    LedgerRow = make_dataclass("LedgerRow", _OTHERS, bases=(_Row,), slots=True)


@dataclass(frozen=True, slots=True)
class Rejected:
    """A row that cannot be used, with its cells in the order of its sheet."""

    row: int
    sheet: str
    reason: Text
    cells: tuple[object, ...]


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
