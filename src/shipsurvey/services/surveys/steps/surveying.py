"""The survey itself: the checklist, and the surveyor's conclusion."""

from typing import Annotated, ClassVar

from pydantic import Field

from shipsurvey.domain import events as ev
from shipsurvey.domain import words
from shipsurvey.domain.matters import Matter
from shipsurvey.domain.obligations import TIME_LIMITED
from shipsurvey.domain.regime import unknown
from shipsurvey.domain.standing import standing
from shipsurvey.errors import InputError, Refused
from shipsurvey.services.certificates import signatures
from shipsurvey.services.forms import Form, Number, Prose, Reasons, Uploads, field
from shipsurvey.services.surveys import evidence
from shipsurvey.services.surveys.steps.base import Case, Options, SurveyStep
from shipsurvey.services.surveys.steps.paperwork import give_notice
from shipsurvey.text import Text


class BySurveyor(SurveyStep):
    roles, cites = ("surveyor",), "survey"
    stages: ClassVar[tuple[str, ...]] = ("started",)


class Start(BySurveyor):
    """Begin the survey."""

    command, title, stages = "start", Text("开始检验", "Begin the survey"), ("arrived",)

    def perform(self, case: Case) -> None:
        case.record(ev.Moved, type="survey_started")


class ItemAnswer(Form):
    result: ev.Result = field("结果", "Result", choices=words.RESULTS)
    note: Prose = field("记录", "Note", "")
    files: Uploads = field("照片或报告", "Photos or reports", [])


class Answer(BySurveyor):
    """Record checklist items. A later answer replaces an earlier one, and keeps its attachments."""

    command, title = "answer", Text("填写检验项目", "Fill in the checklist")

    items: Annotated[dict[str, ItemAnswer], Field(max_length=500)] = field("检验项目", "Items", {})
    rest: ev.Result | None = field(
        "其余未填项目", "Result for every item not yet answered", None, choices=words.RESULTS
    )

    def perform(self, case: Case) -> None:
        lines, earlier = {line.id: line for line in case.evidence.lines}, case.survey.answers
        rest = {key: ItemAnswer(result=self.rest) for key in lines if self.rest and key not in earlier}
        found_wrong = {key for key, answer in earlier.items() if answer.result == "fail"}
        answers = {}
        for key, given in (rest | self.items).items():
            if key not in lines:
                raise InputError(f"items：本次检验没有项目 {key}", f"items: {key} is not on this survey's checklist")
            if given.result == "fail" and not given.note:
                raise InputError(
                    f"{lines[key].text.zh}：不合格项须写明情况",
                    f"{key}: say in a note what is wrong",
                    clause=lines[key].clause,
                )
            if given.result == "not_applicable" and key in found_wrong and not given.note:
                raise InputError(
                    f"{lines[key].text.zh}：该项曾判为不合格，改为不适用须写明理由",
                    f"{key}: it was found deficient, so say in a note why it does not apply",
                    clause=lines[key].clause,
                )
            kept = earlier[key].attachments if key in earlier else ()
            answers[key] = ev.Answer(given.result, given.note, tuple(dict.fromkeys(kept + case.attach(given.files))))
        if answers:
            wording = {key: lines[key].text for key, answer in answers.items() if answer.result == "fail"}
            case.record(ev.Answered, answers=answers, wording=wording)
        elif not self.rest:
            raise InputError("items：至少应有一项", "items: give at least one, or a result for the rest")


class Pass(BySurveyor):
    """Conclude that the vessel has passed."""

    command, title = "pass", Text("检验合格", "Pass")

    note: Prose = field("记事", "Remarks", "")
    clears: list[Number] = field("本次消除的限期项目", "Time-limited items that this survey clears", [], max_length=200)

    @classmethod
    def options(cls, case: Case) -> Options:
        listed = {matter.entry for matter in case.evidence.remit.listed}
        return {"clears": {n: text for n, text in condition_options(case).items() if int(n) not in listed}}

    def perform(self, case: Case) -> None:
        from shipsurvey.documents import vessel_papers

        case.require_after_last_decision()
        found = case.evidence
        found.remit.require_not_overtaken()
        evidence.require_none(found.obstacles)
        late = self._clear_items(case)
        passed = case.event(ev.Moved, type="survey_passed", note=self.note, clears=late)
        case.survey.apply(len(case.file.history.entries) + 1, passed)
        record = vessel_papers.checklist(
            case.file.vessel, case.cycle, case.survey, found.lines, found.report, filled=True
        )
        case.files = signatures.store(case.work, case.office, record)
        case.file.append(passed.model_copy(update={"files": case.files}))

    def _clear_items(self, case: Case) -> tuple[int, ...]:
        """Items still in time are cleared at once. Gives those that ran out, which only the signature clears."""
        found = case.evidence
        examined = [each for each in found.remit.listed if each.kind in TIME_LIMITED and each not in found.left]
        in_time = {each.entry for each in (*examined, *self._named(case)) if not each.lapses_by(case.on)}
        for number in sorted(filter(None, in_time)):
            case.record(ev.ConditionCleared, condition=number)
        return tuple(each.entry for each in examined if each.entry and each.entry not in in_time)

    def _named(self, case: Case) -> list[Matter]:
        task = case.evidence.remit
        items = {matter.entry: matter for matter in task.owed.matters if matter.kind == "condition"}
        for number in self.clears:
            if number not in items:
                raise unknown("clears", str(number), [str(each) for each in items])
            if items[number].lapses_by(case.on) and items[number] not in task.matters:
                raise Refused(
                    "逾期的限期项目须经为此申报的临时检验消除",
                    "only an occasional survey that is applied for it can clear an item that has run out",
                    clause=case.cycle.regime.clauses.reinstatement,
                )
        return [items[number] for number in self.clears]


def condition_options(case: Case) -> dict[str, Text]:
    """The time-limited items that have not run out."""
    items = case.cycle.conditions.items()
    return {str(number): Text.same(f"{item.text} ({item.due})") for number, item in items if case.on <= item.due}


class Fail(BySurveyor):
    """Conclude that the vessel has failed, with written reasons."""

    command, title = "fail", Text("检验不合格", "Fail")

    reasons: Reasons = field("理由", "Reasons")

    def perform(self, case: Case) -> None:
        withdraws = case.survey.kind in case.cycle.regime.failure_withdraws
        give_notice(
            case, case.event(ev.Moved, type="survey_failed", note=self.reasons, withdraws_certificate=withdraws)
        )
        if standing(case.file.vessel.cycle(case.cycle.rulebook), case.on).in_force:
            stands = Text(
                "现有证书不因此失效；如船舶不适航，请另行记录失效原因",
                "This does not end the present certificate; if the vessel is unsafe, record a ground of invalidity",
            )
            case.warnings.append(stands)
