"""An audit and an upgrade's findings, as commands and the API give them."""

from datetime import date
from typing import Any, Literal

from pydantic import Field

from shipsurvey.results import Result, Worded
from shipsurvey.services.fleet.results import Named


class Problem(Result):
    code: str
    text: Worded


class Audit(Result):
    ok: bool
    vessels: int
    events: int
    documents: int
    checkpoints: int
    problems: list[Problem]


class Checkpoint(Result):
    """A signed digest of the history before `position`."""

    day: date
    position: int
    events: int
    digest: str
    certificate: str
    signature: str


class Finding(Named):
    id: int
    kind: Literal["standing", "certificate"]
    found_on: date
    text: Worded
    about: dict[str, Any] = Field(description="A standing's `was` and `now`, or a certificate's number and version.")
    reasons: list[Worded]
    settled_on: date | None
    settled_by: str
    settled_by_name: Worded
    note: str
