"""What stands between a survey and its certificate."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Literal

from shipsurvey.calculations.core.face import Face
from shipsurvey.calculations.core.inputs import without_rows
from shipsurvey.calculations.core.report import Check, Report
from shipsurvey.domain import events as ev
from shipsurvey.domain.checklists import Line
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.matters import Matter
from shipsurvey.domain.remit import Remit
from shipsurvey.domain.surveys import Survey
from shipsurvey.domain.words import FACTS, FIGURES
from shipsurvey.text import Text

Kind = Literal[
    "no_assessment",
    "fact",
    "figure",
    "out_of_scope",
    "contradiction",
    "failed_check",
    "unconfirmed",
    "unanswered",
    "unexamined",
    "failed_item",
    "one_voyage",
]
SCOPE = "scope"
KINDS = {
    "no_assessment": Text("缺少计算", "no assessment"),
    "fact": Text("缺少资料", "must be entered"),
    "figure": Text("证书数据", "figure for the certificate"),
    "out_of_scope": Text("超出适用范围", "out of scope"),
    "contradiction": Text("资料矛盾，须更正", "contradiction to correct"),
    "failed_check": Text("计算不合格", "failed check"),
    "unconfirmed": Text("缺少数据或待确认", "needs input or confirmation"),
    "unanswered": Text("未填写", "not answered"),
    "unexamined": Text("必须查验", "must be examined"),
    "failed_item": Text("检验项目不合格", "failed item"),
    "one_voyage": Text("仅免除一个航次", "excused for one voyage only"),
}
_WAIVABLE_MATTERS = ("deficiency", "condition", "waiver")
_SAYS = {
    "no_assessment": Text("本次检验须先录入船舶资料并计算", "this survey needs the particulars to be assessed"),
    "fact": Text(
        "登记簿缺少决定有效期的{}，请修改船舶资料予以补填",
        "the register lacks the vessel's {}, which decides its term; amend its details",
    ),
    "figure": Text(
        "{}：须经计算，或从已批准的文件抄录", "{}: it must be assessed, or copied from an approved document"
    ),
    "failed_before": Text("{}：此前计算不合格，须重新计算", "{}: it was failed before, so it must be computed again"),
    "blanked": Text(
        "{}：所缺资料此前自相矛盾，须更正，不能留空", "{}: what it lacks was contradicted before, so correct that input"
    ),
    "nothing_seen": Text("不能所有项目都不适用", "not every item can be inapplicable"),
    "one_voyage": Text("{}。单航次免除只能据以签发临时证书", "{}. A single voyage earns only a temporary certificate"),
}
_DETAILED = Text("{}：{}", "{}: {}")


@dataclass(frozen=True)
class Obstacle:
    kind: Kind
    target: str
    """The check or the checklist item, as a waiver or a confirmation names it."""
    clause: str
    text: Text
    shortfall: str = ""
    waivable: bool = True

    @property
    def is_finding(self) -> bool:
        """Something is wrong with the vessel, as against something left to do."""
        return self.kind in ("out_of_scope", "failed_check", "failed_item")


@dataclass(frozen=True)
class Judgement:
    obstacles: list[Obstacle]
    waived: list[tuple[Obstacle, ev.Waived]]
    relies_on: tuple[int, ...]
    """The entries of those waivers."""
    left: list[Matter]
    """Those that it is for, and leaves to run their time."""


def judge(
    task: Remit, survey: Survey, lines: Sequence[Line], report: Report | None, face: Face, day: date
) -> Judgement:
    """`report` is that of the survey's own assessment, or else of the one that the certificate rests on."""
    cycle = task.owed.cycle
    found = [
        *_of_facts(cycle),
        *_of_assessment(task, survey, report, face),
        *_of_checklist(task, lines, survey.answers),
    ]
    obstacles, waived, relies_on = [], [], []
    for obstacle in found:
        entry = waiver_for(obstacle, cycle.waivers.granted, survey.number, day)
        if entry is None:
            obstacles.append(obstacle)
            continue
        waived.append((obstacle, cycle.waivers.granted[entry]))
        relies_on.append(entry)
        if cycle.waivers.granted[entry].kind == "voyage":
            obstacles.append(replace(obstacle, kind="one_voyage", text=_SAYS["one_voyage"].format(obstacle.text)))

    def not_put_right(matter: Matter) -> bool:
        answer = survey.answers.get(matter.item)
        return matter in task.listed and not (answer and answer.result == "pass")

    may_stand = filter(task.may_leave, task.matters)
    left = [matter for matter in may_stand if matter.entry in relies_on or not_put_right(matter)]
    return Judgement(obstacles, waived, tuple(relies_on), left)


def waiver_for(obstacle: Obstacle, waivers: Mapping[int, ev.Waived], survey: int, day: date) -> int | None:
    """The latest one for it, if that excuses these very figures and has not run out."""
    entry = max((entry for entry, waiver in waivers.items() if waiver.target == obstacle.target), default=None)
    if entry is None or not (obstacle.is_finding and obstacle.waivable):
        return None
    waiver = waivers[entry]
    in_time = day <= (waiver.until or day) and (waiver.kind != "voyage" or waiver.survey == survey)
    return entry if in_time and waiver.shortfall == obstacle.shortfall else None


def _of_facts(cycle: Cycle) -> Iterator[Obstacle]:
    for name in cycle.unknown_facts:
        what = FACTS.get(name, Text.same(name)).lower()
        yield Obstacle("fact", name, cycle.regime.clauses.term, _SAYS["fact"].format(what))


# ---- The calculations


def _of_assessment(task: Remit, survey: Survey, report: Report | None, face: Face) -> Iterator[Obstacle]:
    cycle = task.owed.cycle
    if task.needs_assessment and not survey.assessment:
        yield Obstacle("no_assessment", "assessment", cycle.regime.clauses.survey, _SAYS["no_assessment"])
    if report is None:
        return
    yield from findings(report)
    if survey.assessment:
        yield from _undecided(task, survey, report)
        yield from _of_face(cycle, survey, report, face, in_full=task.measures_anew or bool(cycle.certified_assessment))


def findings(report: Report) -> Iterator[Obstacle]:
    if report.out_of_scope:
        reasons = Text.join(report.out_of_scope)
        yield Obstacle("out_of_scope", SCOPE, "", reasons, reasons.en)
    for chapter, check, name in _checks(report):
        if check.is_contradiction:
            yield Obstacle("contradiction", check.id, check.clause, _DETAILED.format(name, Text.join(check.notes)))
        elif check.outcome == "fail" and not (report.out_of_scope and chapter == SCOPE):
            figures = _figures(check)
            yield Obstacle("failed_check", check.id, check.clause, Text.join([name, figures], "，", ", "), figures.en)


def uncomputed(report: Report) -> list[str]:
    """The checks that only a surveyor's word can settle."""
    return [check.id for check in report.checks.values() if check.outcome in ("missing_input", "surveyor")]


def unconfirmed(report: Report, confirmed: Collection[str]) -> Iterator[Obstacle]:
    waiting = set(uncomputed(report)) - set(confirmed)
    for _, check, name in _checks(report):
        if check.id in waiting:
            yield Obstacle("unconfirmed", check.id, check.clause, name)


def _undecided(task: Remit, survey: Survey, report: Report) -> Iterator[Obstacle]:
    failed, required = _failed_before(task, survey), task.owed.cycle.regime.required_inputs
    left_out = {name for name, check in report.checks.items() if check.missing and _rule_of(name) in failed}
    at_odds = {without_rows(path) for step in survey.steps if isinstance(step, ev.Assessed) for path in step.at_odds}
    blanked = {name for name, check in report.checks.items() if at_odds.intersection(map(without_rows, check.missing))}
    for obstacle in unconfirmed(report, survey.confirmations.keys() - left_out - blanked):
        if obstacle.target in left_out:
            yield replace(obstacle, kind="fact", text=_SAYS["failed_before"].format(obstacle.text))
        elif obstacle.target in blanked:
            yield replace(obstacle, kind="fact", text=_SAYS["blanked"].format(obstacle.text))
        else:
            yield replace(obstacle, kind="fact") if obstacle.target in required else obstacle


def _failed_before(task: Remit, survey: Survey) -> set[tuple[str, str]]:
    """Leaving a check's inputs out must not turn its failure into something that a document can confirm."""
    cycle = task.owed.cycle
    failed = [step.failed for step in (*survey.steps, cycle.assessment()) if isinstance(step, ev.Assessed)]
    failed += [found.checks for found in cycle.deficiencies.open()]
    return {_rule_of(check) for checks in failed for check in checks}


def _rule_of(check: str) -> tuple[str, str]:
    """Its subject and its own name, without the row that it was worked for."""
    return check.partition(".")[0], check.rpartition(".")[2]


def _of_face(cycle: Cycle, survey: Survey, report: Report, face: Face, *, in_full: bool) -> Iterator[Obstacle]:
    clause = cycle.regime.clauses.review
    assessed = face.assessed(cycle.assessments[survey.assessment or 0].facts, report)
    copied = {name: figure.value for name, figure in survey.copied.items() if name not in assessed}
    for name in face.names if in_full else ():
        if name not in assessed and name not in copied:
            yield Obstacle("figure", name, clause, _SAYS["figure"].format(FIGURES[name]))
    for name, why in face.contradictions(assessed | copied, report) if copied else ():
        yield Obstacle("figure", name, clause, _DETAILED.format(FIGURES[name], why))


def _checks(report: Report) -> Iterator[tuple[str, Check, Text]]:
    """Each with its chapter, and its name in full."""
    for chapter in report.chapters:
        for entry in chapter.entries:
            if isinstance(entry, Check):
                yield chapter.id, entry, _DETAILED.format(chapter.title, entry.label)


def _figures(check: Check) -> Text:
    if not (check.requirement and check.found):
        return Text("不满足", "not met")
    return Text("要求 {}，实际 {}", "required {}, found {}").format(check.requirement, check.found)


# ---- The checklist


def _of_checklist(task: Remit, lines: Sequence[Line], answers: Mapping[str, ev.Answer]) -> Iterator[Obstacle]:
    matters = {matter.item: matter for matter in task.listed}
    for line in lines:
        answer, matter = answers.get(line.id), matters.get(line.id)
        if answer is None:
            yield Obstacle("unanswered", line.id, line.clause, line.text)
        elif matter and task.may_leave(matter):
            continue
        elif answer.result == "fail":
            waivable = matter is None or matter.kind in _WAIVABLE_MATTERS
            text = _DETAILED.format(line.text, answer.note)
            yield Obstacle("failed_item", line.id, line.clause, text, answer.note, waivable)
        elif answer.result == "not_applicable" and matter:
            yield Obstacle("unexamined", line.id, line.clause, line.text)

    results = [answers[line.id].result if line.id in answers else None for line in lines if line.id not in matters]
    if set(results) == {"not_applicable"}:
        yield Obstacle("unexamined", "checklist", task.owed.cycle.regime.clauses.survey, _SAYS["nothing_seen"])
