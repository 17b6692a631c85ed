"""An import, as the command and the API give it."""

from pydantic import Field

from shipsurvey.results import Result, Worded


class Remark(Result):
    row: int | None = Field(description="As a spreadsheet numbers it. Null for the file as a whole.")
    sheet: str = Field("", exclude_if=lambda sheet: not sheet, description="Left out for delimited text.")
    reason: Worded


class Imported(Result):
    added: int
    updated: int
    unchanged: int
    rejected: list[Remark]
    warnings: list[Remark]
    warnings_left_out: int
