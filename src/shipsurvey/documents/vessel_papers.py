"""What goes on each of a vessel's documents."""

from collections.abc import Iterable, Sequence
from datetime import date
from itertools import groupby
from typing import Any

from shipsurvey import calculations
from shipsurvey.calculations import Report
from shipsurvey.calculations.core.fields import choices_of
from shipsurvey.calculations.gate import Obstacle
from shipsurvey.calculations.sisters import Comparison
from shipsurvey.documents.typesetting import Document, qr_svg
from shipsurvey.domain import applications, certificates, handwriting, obligations, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.checklists import Line
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.obligations import TIME_LIMITED
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.standing import Standing
from shipsurvey.domain.surveys import Survey
from shipsurvey.domain.vessels import Vessel
from shipsurvey.errors import cited
from shipsurvey.text import Text

LONGEST_IN_A_CELL = 16
REQUIRED_ROWS = ("name", "registration_no", "home_port", "vessel_code", "owner", "gross_tonnage", "net_tonnage")
# Each notice's title, and what it says of the survey.
_NOTICES = {
    "survey_failed": (
        Text("检验不合格通知书", "Notice of Failed Survey"),
        Text("经检验不合格。", "has been carried out, and the vessel did not pass."),
    ),
    "survey_refused": (Text("不予受理通知书", "Notice of Refusal"), Text("本机构不予受理。", "has not been accepted.")),
    "documents_requested": (
        Text("补正材料通知书", "Request for Documents"),
        Text("须补正材料后方可受理。", "cannot be accepted until the documents are complete."),
    ),
}


def survey_number(details: ev.Details, number: int) -> str:
    return f"{details.registration_no}/{number}"


def worded_fact(cycle: Cycle, name: str) -> Text | None:
    """A fact such as the area, in its rulebook's own words."""
    if not (fact := cycle.facts.get(name)):
        return None
    field = calculations.rulebook(cycle.rulebook).vessel.model_fields.get(name)
    return (choices_of(field) if field else {}).get(fact, Text.same(str(fact)))


def area(cycle: Cycle) -> Text | None:
    parts = [part for part in (worded_fact(cycle, "area"), worded_fact(cycle, "rapids")) if part]
    return Text.join(parts, "、", ", ") if parts else None


def particulars(details: ev.Details, cycle: Cycle, owner: str | None) -> list[tuple[Text, object]]:
    """The rows at the head of a certificate. Those that the form requires stay even when blank."""
    name = Text.same(details.name)
    if details.name_en and details.name_en != details.name:
        name = Text(details.name, f"{details.name_en} ({details.name})")
    rows = {field: (label, getattr(details, field)) for field, label in words.DETAILS.items() if field != "name_en"}
    rows |= {
        "name": (words.DETAILS["name"], name),
        "vessel_code": (cycle.regime.paper.vessel_code, details.vessel_code),
        "owner": (Text("所有人", "Owner"), owner),
    }
    always = [rows.pop(field) for field in REQUIRED_ROWS]
    others = [(words.FACTS["area"], area(cycle)), (words.FACTS["category"], worded_fact(cycle, "category"))]
    return always + [(label, item) for label, item in (*others, *rows.values()) if item is not None]


def certificate(
    vessel: Vessel,
    cycle: Cycle,
    owner: str | None,
    report: Report | None,
    waivers: Iterable[ev.Waived],
    url: str,
) -> Document:
    """The paper of the cycle's last decision."""
    decision = cycle.decisions[-1]
    assert decision.paper
    first = next(each for each in cycle.decisions if each.paper and each.paper.number == decision.paper.number)
    cycle = _with_its_surveys_facts(cycle)
    details, copied = _as_surveyed(vessel.details, cycle, report)
    stated = [value for value in report.certified if not value.id.startswith("tonnage.")] if report else []
    statements = [
        value for value in stated if isinstance(value.value, Text) and len(value.value.zh) > LONGEST_IN_A_CELL
    ]
    figures: list[tuple[Text, object]] = [(value.label, value.wording) for value in stated if value not in statements]
    figures += [(words.FIGURES[name], each.value) for name, each in copied.items() if name not in words.DETAILS]
    left_open = (each for each in Owed(cycle, decision.on).matters if each.kind not in TIME_LIMITED)
    context = {
        **_about(vessel, cycle),
        "extent": certificates.basis_of_checks(cycle, decision),
        "copied": _by_document(copied),
        "still_open": [each for each in left_open if decision.paper.kind == "full"],
        "decision": decision,
        "paper": decision.paper,
        "first": first,
        "rows": [*particulars(details, cycle, owner), *figures],
        "area": area(cycle),
        "statements": statements,
        "waivers": list(waivers),
        "booklet": certificates.booklet(cycle.decisions),
        "recurring": [item for item in obligations.of_owner(cycle) if item.kind not in TIME_LIMITED],
        "url": url,
        "qr": qr_svg(url),
    }
    return Document("temporary" if decision.paper.kind == "temporary" else "certificate", context)


def _with_its_surveys_facts(cycle: Cycle) -> Cycle:
    """A temporary certificate is signed before the register has taken in what its survey found."""
    decision = cycle.decisions[-1]
    if isinstance(decision, ev.TemporaryIssued) and decision.survey:
        return applications.as_assessed(cycle, cycle.surveys[decision.survey])
    return cycle


def _as_surveyed(details: ev.Details, cycle: Cycle, report: Report | None) -> tuple[ev.Details, dict[str, ev.Figure]]:
    """The vessel with the figures of this paper's own rulebook and survey, and those of them that were copied."""
    decision, face = cycle.decisions[-1], calculations.rulebook(cycle.rulebook).face
    survey = cycle.surveys.get(decision.survey or 0) if isinstance(decision, ev.TemporaryIssued) else None
    copied = ({} if survey and survey.assessment else cycle.copied) | (survey.copied if survey else {})
    assessment = cycle.assessment(survey)
    assessed = face.assessed(assessment.facts, report) if assessment else {}
    copied = face.still_copied(copied, assessed)
    figures = {name: each.value for name, each in copied.items()} | assessed
    blank = {name: item for name, item in figures.items() if name in words.DETAILS and getattr(details, name) is None}
    return details.model_copy(update=blank), copied


def _by_document(copied: dict[str, ev.Figure]) -> dict[str, Text]:
    names: dict[str, list[Text]] = {}
    for name, figure in copied.items():
        names.setdefault(figure.document, []).append(words.FIGURES[name])
    return {document: Text.join(each, "、", ", ") for document, each in names.items()}


def checklist(
    vessel: Vessel, cycle: Cycle, survey: Survey, lines: Sequence[Line], report: Report | None, *, filled: bool
) -> Document:
    groups = [(title, list(items)) for title, items in groupby(lines, lambda line: line.group)]
    answers = survey.answers if filled else {}
    decided = survey.last("survey_passed", "survey_failed") if filled and survey.stage != "started" else None
    context = {"survey": survey, "groups": groups, "answers": answers, "filled": filled, "decided": decided}
    confirmed = _confirmed(survey, report) if filled and report else {}
    owner = survey.acknowledged if filled else None
    context |= {"acknowledged": owner, "handwriting": owner and handwriting.svg(owner.strokes)}
    return Document("checklist", _about(vessel, cycle) | context | {"confirmed": confirmed})


def _confirmed(survey: Survey, report: Report) -> dict[str, Text]:
    """By document, the checks that rest on it."""
    labels: dict[str, list[Text]] = {}
    for check in report.checks.values():
        if confirmation := survey.confirmations.get(check.id):
            named = Text("{}（{}）", "{} ({})").format(check.label, check.clause)
            labels.setdefault(confirmation.document, []).append(named)
    return {document: Text.join(dict.fromkeys(named)) for document, named in labels.items()}


def notice(
    vessel: Vessel, cycle: Cycle, owner: str | None, step: ev.Moved, findings: Sequence[Obstacle] = ()
) -> Document:
    """The written reasons for a failure, a refusal or a request for more documents."""
    title, outcome = _NOTICES[step.type]
    clauses = cycle.regime.clauses
    context = {
        "survey": cycle.surveys[step.survey],
        "step": step,
        "owner": owner,
        "findings": findings,
        "title": title,
        "outcome": outcome,
        "clause": clauses.survey if step.type == "survey_failed" else clauses.acceptance,
    }
    return Document("notice", _about(vessel, cycle) | context)


def status_report(
    vessel: Vessel,
    owner: str | None,
    standings: Sequence[Standing],
    surveys: set[int],
    day: date,
    doubt: Text | None = None,
) -> Document:
    context = {
        "vessel": vessel,
        "rows": particulars(vessel.details, vessel.cycle(), owner),
        "standings": standings,
        "surveys": surveys,
        "day": day,
        "doubt": doubt,
        "cited": cited,
    }
    return Document("status", _about(vessel, vessel.cycle()) | context)


def calculation_report(
    report: Report, subject: str, day: date | None = None, rulebook: str = "", origin: Comparison | None = None
) -> Document:
    title = calculations.rulebook(rulebook or report.rulebook).title
    context = {"report": report, "subject": subject, "book": title, "day": day, "origin": origin, "words": words}
    return Document("report", context)


def _about(vessel: Vessel, cycle: Cycle) -> dict[str, Any]:
    def numbered(number: int) -> str:
        return survey_number(vessel.details, number)

    return {"details": vessel.details, "cycle": cycle, "regime": cycle.regime, "words": words, "numbered": numbered}
