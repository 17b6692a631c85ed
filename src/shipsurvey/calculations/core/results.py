"""Calculations, as `check`, `carry`, `rules` and the API give them."""

from typing import Literal

from pydantic import Field

from shipsurvey.calculations.core.findings import Outcome
from shipsurvey.results import Result, Scalar, Worded

Verdict = Literal["pass", "fail", "incomplete", "out_of_scope"]


class Check(Result):
    id: str
    clause: str
    label: Worded
    relation: str = Field(description="How `actual` must compare with `required`, such as ≥.")
    required: Scalar
    actual: Scalar
    unit: str
    outcome: Outcome
    missing: list[str] = Field(description="The inputs that it lacks.")
    at_odds: list[str] = Field(description="The inputs that contradict each other, or make each other unlikely.")
    notes: list[Worded]


class Assessment(Result):
    verdict: Verdict
    rulebook: str
    out_of_scope: list[Worded]
    assumed: list[str] = Field(description="The deciding facts that the particulars leave out.")
    values: dict[str, Scalar]
    checks: list[Check]


class Choice(Result):
    code: str
    label: Worded


class Wanted(Result):
    name: str
    label: Worded
    unit: str
    choices: list[Choice]
    instead: list[str] = Field(description="Inputs that together make this one needless.")
    certain: bool = Field(description="False if it is needed only for some answers to the others.")


class Checked(Assessment):
    missing: list[Wanted] = Field(description="All that is still to be given, and not only where each rule stopped.")


class Requirement(Result):
    id: str
    subject: Worded
    label: Worded
    relation: str
    required: Scalar = Field(description="Null while it is undecided.")
    unit: str
    clause: str
    notes: list[Worded]
    needs: list[str] = Field(description="The inputs to give next, to decide it.")


class Carriage(Result):
    rulebook: str
    out_of_scope: list[Worded]
    needs: list[str]
    requirements: list[Requirement]


class CoveredSection(Result):
    clause: str
    title: Worded
    cover: Literal["computed", "checklist", "explanatory", "uncovered"]
    partly: bool = Field(description="It is computed in part, and a checklist has the rest.")
    results: list[str]
    items: list[str]
    lifecycle: list[str]
