"""What a survey has shown so far, and what still stands between it and a certificate."""

import json
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Any

from shipsurvey import calculations
from shipsurvey.calculations import Report, gate
from shipsurvey.calculations.core.particulars import as_given
from shipsurvey.calculations.gate import Obstacle
from shipsurvey.domain import applications, remit
from shipsurvey.domain import events as ev
from shipsurvey.domain.checklists import Line
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.remit import Remit
from shipsurvey.domain.surveys import Survey
from shipsurvey.errors import Refused
from shipsurvey.persistence import blobs
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.work import Work
from shipsurvey.text import Text

MAX_NAMED = 4


@dataclass(frozen=True)
class Evidence(gate.Judgement):
    remit: Remit
    lines: list[Line]
    assessment: ev.Assessed | None
    report: Report | None

    @property
    def cycle(self) -> Cycle:
        """With the facts that the survey found."""
        return self.remit.owed.cycle

    def of(self, *kinds: gate.Kind) -> list[Obstacle]:
        return [obstacle for obstacle in self.obstacles if obstacle.kind in kinds]

    @property
    def findings(self) -> list[Obstacle]:
        return [obstacle for obstacle in self.obstacles if obstacle.is_finding]

    @property
    def uncomputed(self) -> int | None:
        """How many checks rest on a surveyor's word. None with no assessment."""
        return len(gate.uncomputed(self.report)) if self.report else None


def report_of(work: Work, assessment: ev.Assessed | None) -> Report | None:
    if not assessment:
        return None
    return _read_report(assessment.rulebook, blobs.get(work.connection, assessment.report))


@lru_cache(maxsize=8)
def _read_report(rulebook: str, stored: bytes) -> Report:
    """Each page and step of a survey reads the same report, which is slow to parse."""
    return calculations.rulebook(rulebook).labelled(Report.model_validate_json(stored))


def gather(file: VesselFile, cycle: Cycle, survey: Survey, day: date) -> Evidence:
    """A survey that has ended is shown as it stood then."""
    if not survey.is_open:
        ending = survey.certified or survey.steps[-1]
        cycle, day = file.before(file.sequence_of(ending)).cycle(cycle.rulebook), ending.on
    cycle = applications.as_assessed(cycle, survey)
    task = remit.of_survey(cycle, survey, day)
    lines = applications.checklist(task, file.work.edition(cycle.regime.edition).checklist)
    if survey.certified:  # Items that the checklist has gained since were no part of it.
        lines = [line for line in lines if line.id in survey.answers]
    assessment = cycle.assessment(survey)
    report = report_of(file.work, assessment)
    judged = gate.judge(task, survey, lines, report, calculations.rulebook(cycle.rulebook).face, day)
    return Evidence(**vars(judged), remit=task, lines=lines, assessment=assessment, report=report)


def particulars_so_far(file: VesselFile, cycle: Cycle, survey: Survey) -> dict[str, Any]:
    """For a form to start from: the last that were assessed, or else what the register knows."""
    if assessment := cycle.assessment(survey):
        stored = json.loads(blobs.get(file.work.connection, assessment.particulars))
        return dict(as_given(calculations.rulebook(cycle.rulebook).parse(stored)))
    asked = calculations.rulebook(cycle.rulebook).vessel.model_fields
    known = {name: fact for name, fact in cycle.known_facts.items() if name in asked and fact is not None}
    return {"vessel": {"name": file.details.name, **known}}


def require_none(obstacles: list[Obstacle]) -> None:
    if not obstacles:
        return
    ordered = sorted(obstacles, key=lambda obstacle: not obstacle.is_finding)
    reasons = [_reason(obstacle) for obstacle in ordered[:MAX_NAMED]]
    if len(reasons) > 1:  # A reason may have semicolons of its own.
        reasons = [Text("（{}）{}", "({}) {}").format(*numbered) for numbered in enumerate(reasons, 1)]
    named = Text.join(reasons)
    rest = len(ordered) - MAX_NAMED
    more = Text(f"；另有 {rest} 项", f"; and {rest} more") if rest > 0 else Text.same("")
    raise Refused(f"尚不能通过：{named.zh}{more.zh}", f"not yet: {named.en}{more.en}", clause=ordered[0].clause)


def _reason(obstacle: Obstacle) -> Text:
    text = Text(obstacle.text.zh.removesuffix("。"), obstacle.text.en.removesuffix("."))
    return Text("{}（{}）：{}", "{} ({}): {}").format(gate.KINDS[obstacle.kind], obstacle.target, text)
