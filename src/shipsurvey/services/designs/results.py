"""Designs and sisters, as commands and the API give them."""

from datetime import date
from typing import Any

from pydantic import Field

from shipsurvey.results import Result, Worded


class Design(Result):
    id: int
    rulebook: str
    name: str
    approval: str = Field(description="The number of the document that approves it.")
    verdict: str = Field(description="Of its particulars, when it was added.")
    added_on: date
    withdrawn_on: date | None


class OwnField(Result):
    path: str
    label: Worded


class DesignInFull(Design):
    particulars: dict[str, Any] = Field(description="What a vessel takes from it.")
    per_vessel: list[OwnField] = Field(description="What it held that each vessel gives for itself.")
    files: list[str]


class Difference(Result):
    path: str
    label: Worded
    old: Worded
    new: Worded


class Origin(Result):
    """What a vessel's particulars were started from."""

    design: int | None
    vessel_id: int | None = Field(description="Null for a design, and for an owner.")
    title: Worded
    withdrawn_on: date | None
    differences: list[Difference]
    repeated: list[Worded] = Field(description="Cautions that its own figures or certificates are the origin's too.")
