"""An import, as the command and the API give it."""

from pydantic import Field

from shipsurvey.domain.results import Status
from shipsurvey.results import Result, Worded


class Remark(Result):
    row: int | None = Field(description="As a spreadsheet numbers it. Null for the file as a whole.")
    sheet: str = Field("", exclude_if=lambda sheet: not sheet, description="Left out for delimited text.")
    reason: Worded


class PassedOver(Remark):
    why: str = Field(description="The kind of reason, such as `header`, `total`, `repeat` or `sheet`.")


class Totals(Result):
    """These count every row, however many the lists leave out."""

    rows_in_file: int = Field(description="Those that are not empty.")
    rows: int = Field(description="The sum of the next five. It is more than the file's if tables stand side by side.")
    added: int
    updated: int
    unchanged: int
    rejected: int
    passed_over: int
    held_back: int = Field(description="Of the rejected, those that `take_flagged` would take.")
    still_in_force: int = Field(
        description="Vessels in force on the register, against which the ledger says something."
    )


class Sheet(Result):
    name: str
    rows: int
    left_out: Worded | None = Field(description="Why it was not read. Null if it was.")


class Move(Result):
    before: Status
    after: Status
    vessels: int


class Moved(Remark):
    registration_no: str
    before: Status
    after: Status


class Standings(Result):
    """Today's, of the rows that were taken."""

    statuses: dict[Status, int]
    not_in_force: int
    moves: list[Move]
    moved: list[Moved] = Field(description="The first 100 vessels whose standing changes.")


class Imported(Result):
    added: int
    updated: int
    unchanged: int
    rejected: list[Remark]
    warnings: list[Remark]
    warnings_left_out: int
    passed_over: list[PassedOver] = Field([], description="The first 10,000 of each kind.")
    still_in_force: list[Remark] = Field([], description="The first 10,000. They are among the warnings too.")
    import_id: int | None = Field(None, description="By which it can be withdrawn. Null if it changed nothing.")
    totals: Totals | None = None
    sheets: list[Sheet] = []
    standings: Standings | None = None
    personal: list[Worded] = Field([], description="What was kept out of the history.")
    summary: list[Worded] = Field([], description="The totals and what follows from the import, in words.")
