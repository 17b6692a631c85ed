"""What an earlier assessment in a survey held against the vessel, and the last one no longer says. For the issuer."""

from collections.abc import Iterator

from shipsurvey import calculations
from shipsurvey.calculations import Report
from shipsurvey.calculations.core import inputs
from shipsurvey.domain import events as ev
from shipsurvey.services.surveys import evidence
from shipsurvey.services.surveys.steps.base import Case
from shipsurvey.text import Text

MAX_NAMED = 8
_TAKEN_BACK = Text(
    "{}：本次检验曾填为“{}”，现未填写，按假定计算", '{}: this survey gave it as "{}", and it is now assumed'
)
_NO_LONGER = Text(
    "下列校核在本次检验中曾不合格，资料修改后已不再适用：{}",
    "These failed earlier in this survey, and no longer apply since the particulars were changed: {}",
)
_DEEPER = Text(
    "抄录的干舷 {} mm 小于资料所填吃水下的干舷 {} mm，即允许船舶装载得更深",
    "The copied freeboard of {} mm lets her load deeper than the particulars say, which give {} mm",
)


def warnings(case: Case) -> Iterator[Text]:
    assessments = [step for step in case.survey.steps if isinstance(step, ev.Assessed)]
    if not (assessments and (report := case.evidence.report)):
        return
    *earlier, last = assessments
    yield from _facts_taken_back(case, earlier, last, report)
    if labels := _failures_put_aside(case, earlier, report):
        more = [Text.same("…")] if len(labels) > MAX_NAMED else []
        yield _NO_LONGER.format(Text.join([*labels[:MAX_NAMED], *more]))
    copied, actual = case.survey.copied.get("freeboard_mm"), report.values.get("freeboard.actual_mm")
    if copied and isinstance(copied.value, float) and isinstance(actual, float) and copied.value < round(actual):
        yield _DEEPER.format(f"{copied.value:g}", round(actual))


def _facts_taken_back(case: Case, earlier: list[ev.Assessed], last: ev.Assessed, report: Report) -> Iterator[Text]:
    model = calculations.rulebook(case.cycle.rulebook).model
    for assumption in report.assumed:
        name, asked = assumption.name.removeprefix("vessel."), inputs.find(model, assumption.name)
        given = [each.facts[name] for each in earlier if each.facts.get(name) not in (None, last.facts.get(name))]
        if asked and given:
            yield _TAKEN_BACK.format(assumption.label, asked.worded(given[-1]))


def _failures_put_aside(case: Case, earlier: list[ev.Assessed], report: Report) -> list[Text]:
    checks, labels = report.checks, []
    for assessment in earlier:
        gone = [name for name in assessment.failed if name not in checks or checks[name].outcome == "not_applicable"]
        if gone and (then := evidence.report_of(case.work, assessment)):
            labels += [then.checks[name].label for name in gone]
    return list(dict.fromkeys(labels))
