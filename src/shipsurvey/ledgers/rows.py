"""What reading a ledger yields."""

from dataclasses import dataclass, field
from datetime import date

from shipsurvey.text import Text


# Not frozen, because a frozen record of this size takes longer to build than its row takes to read.
@dataclass(slots=True)
class LedgerRow:
    """One vessel. `row` is numbered as a spreadsheet shows it; `sheet` is empty for delimited text."""

    row: int
    sheet: str
    registration_no: str
    name: str
    name_en: str | None = None
    vessel_code: str | None = None
    imo: str | None = None
    call_sign: str | None = None
    flag: str | None = None
    home_port: str | None = None
    owner: str | None = None
    vessel_type: str | None = None
    certificate_no: str | None = None
    rulebook: str | None = None
    category: str | None = None
    area: str | None = None
    length_m: float | None = None
    breadth_m: float | None = None
    depth_m: float | None = None
    gross_tonnage: float | None = None
    net_tonnage: float | None = None
    engine_kw: float | None = None
    built_on: date | None = None
    issued_on: date | None = None
    valid_until: date | None = None
    last_survey_on: date | None = None
    # The day up to which closed windows were taken as met. Only an export has it.
    assumed_through: date | None = None
    last_survey_kind: str | None = None
    next_anniversary: date | None = None
    intermediate_on: date | None = None
    special: bool | None = None
    extended_until: date | None = None
    temporary_until: date | None = None
    extra: dict[str, str] = field(default_factory=dict)
    # The fields on which the row says nothing, as against leaving them blank: its sheet has no such column, or the cell
    # was set aside with a caution. An import should keep what it already holds for these.
    absent: frozenset[str] = field(default=frozenset(), compare=False)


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
