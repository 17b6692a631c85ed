"""A standing, as `plan`, `status` and the API give it."""

from datetime import date
from typing import Literal

from pydantic import Field

from shipsurvey.domain.matters import Kind
from shipsurvey.results import NumberIfAny, Result, Worded

Status = Literal["cancelled", "uncertified", "temporary", "expired", "lapsed", "overdue", "due", "valid"]


class Window(Result):
    kind: str
    opens: date
    closes: date


class Obligation(Result):
    kind: str
    opens: date | None
    due: date
    party: Literal["owner", "office"]
    number: NumberIfAny = Field(description="The time-limited item, the waiver or the survey that it belongs to.")
    clause: str
    text: Worded
    provisional: bool = Field(description="The year's make-up working days are not known yet.")


class Reason(Result):
    code: str
    clause: str
    text: Worded
    since: date | None


class Matter(Result):
    id: str
    kind: Kind
    clause: str
    since: date
    until: date | None = Field(description="The last day on which it may stand.")
    lapses_from: date | None = Field(description="The day from which it puts the certificate out of force.")
    entry: int | None = Field(description="Its number in the history.")
    survey: int | None = Field(description="The survey at which it arose.")
    text: Worded


class Standing(Result):
    rulebook: str
    status: Status
    in_force: bool
    valid_until: date | None
    next_survey: Window | None
    needs: str | None = Field(description="The kind of survey to apply for next.")
    obligations: list[Obligation]
    reasons: list[Reason] = Field(description="The first decides the status. Cautions follow.")
    matters: list[Matter] = Field(description="What is open against the certificate.")
