"""The statistics as programs are given them. `docs/statistics.md` defines each figure."""

from datetime import date

from pydantic import Field

from shipsurvey.results import Result, Worded

_PERCENT = "Rounded down to a tenth. Null when there is nothing to count."


class Windows(Result):
    in_time: int
    late: int
    unmet: int
    percent_in_time: float | None = Field(description=f"Of the three counts before it. {_PERCENT}")
    assumed: int = Field(description="A ledger leaves them met, and gives no date. They are no part of the share.")
    open: int = Field(description="Their last day has not passed. They are no part of the share.")


class WindowsAtPort(Windows):
    port: str


class WindowsInMonth(Windows):
    month: str


class WorkDone(Result):
    passed: int
    failed: int
    signed: int


class WorkAtPort(WorkDone):
    port: str


class WorkInMonth(WorkDone):
    month: str


class WorkOfSurveyor(WorkDone):
    surveyor_id: int | None
    surveyor: str


class CommonDeficiency(Result):
    rulebook: str
    item: str
    text: Worded
    surveys: int = Field(description="How many found it.")


class Deadlines(Result):
    met: int
    missed: int
    percent_met: float | None = Field(description=_PERCENT)
    running: int = Field(description="Their last day has not passed, met or not. They are no part of the share.")


class DeadlinesOfKind(Deadlines):
    kind: str


class Statistics(Result):
    offices: list[Worded]
    first: date
    last: date
    port: str | None
    on: date = Field(description="The day on which it was counted.")
    windows: Windows
    windows_by_port: list[WindowsAtPort]
    windows_by_month: list[WindowsInMonth]
    expired_before: int = Field(description="Certificates that expired before the period, and so have no window in it.")
    work: WorkDone
    work_by_port: list[WorkAtPort]
    work_by_month: list[WorkInMonth]
    work_by_surveyor: list[WorkOfSurveyor]
    deficiencies: list[CommonDeficiency]
    deadlines: Deadlines
    deadlines_by_kind: list[DeadlinesOfKind]
