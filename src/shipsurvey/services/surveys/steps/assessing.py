"""A survey's figures: those computed from the particulars, and those vouched for from approved documents."""

import json
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import Field

from shipsurvey import calculations
from shipsurvey.calculations import sisters
from shipsurvey.calculations.core import Section
from shipsurvey.calculations.core.inputs import Input
from shipsurvey.domain import categories, words
from shipsurvey.domain import events as ev
from shipsurvey.errors import InputError, Refused
from shipsurvey.persistence import blobs
from shipsurvey.reading import structured
from shipsurvey.services.certificates import citations
from shipsurvey.services.designs import origins
from shipsurvey.services.designs.sources import Files
from shipsurvey.services.fleet import registering
from shipsurvey.services.fleet.registering import RegimeFacts, Size
from shipsurvey.services.forms import Line, Name, Number, Uploads, field
from shipsurvey.services.surveys.steps.base import Case, Options
from shipsurvey.services.surveys.steps.surveying import BySurveyor
from shipsurvey.text import Text

Positive = Annotated[float, Field(gt=0, le=1_000_000)]


class Assess(BySurveyor):
    """Evaluate the vessel's particulars, and keep them with the report."""

    command, title = "assess", Text("录入资料并计算", "Assess the particulars")
    stages = ("accepted", "arrived", "started")

    particulars: dict[str, Any] = field("船舶资料", "Particulars")
    files: Uploads = field("资料引用的文件（船体型值表或 STL）", "Files that they name, such as a hull", [])
    design: Number | None = field("标准船型的编号", "Take the rest from this approved design, by its number", None)
    sister_of: Line | None = field("姐妹船（登记号或船名）", "Take the rest from this vessel, by number or name", None)
    whole: bool = field("资料完整，只作比较", "They are whole: only compare them with the design or sister", False)
    no_origin: bool = field("不再与船型或姐妹船比较", "Stop comparing with an earlier design or sister", False)

    def perform(self, case: Case) -> None:
        rulebook, given = case.cycle.rulebook, self.particulars
        if str(given.get("rulebook", rulebook)).strip().lower() != rulebook:
            title = calculations.rulebook(rulebook).title
            raise InputError(f"本次检验适用《{title.zh}》", f"rulebook: this survey is under {rulebook}")
        if begun := origins.start(case.file, rulebook, self.design, self.sister_of):
            given = given if self.whole else sisters.overlaid(begun.particulars, given)
            case.warnings += origins.unlike_the_register(case.cycle, begun.origin, given)
        origin = begun.origin if begun else None if self.no_origin else origin_so_far(case)
        sent = {upload.name: upload.content for upload in self.files}
        _assess(case, given, files_for(case, sent, begun), origin)


def origin_so_far(case: Case) -> ev.Origin | None:
    """A vessel stays a sister when it is assessed again, so that no difference drops out of sight."""
    last = case.cycle.assessment(case.survey)
    return last.origin if last else None


def files_for(case: Case, sent: Mapping[str, bytes], begun: origins.Start | None = None) -> Files:
    """Those that were sent, then those of a design or sister just chosen, then those of the last assessment."""
    last = case.cycle.assessment(case.survey)
    return Files(case.work, sent, (last.files if last else {}) | (begun.origin.files if begun else {}))


def _assess(case: Case, given: dict[str, Any], files: Files, origin: ev.Origin | None) -> calculations.Report:
    connection, rulebook = case.work.connection, case.cycle.rulebook
    stored = json.dumps(given | {"rulebook": rulebook}, default=str).encode()
    particulars, book = structured.parse(stored, "particulars.json"), calculations.rulebook(rulebook)
    facts = _facts(case, vars(book.parse(particulars))["vessel"])
    _require_same_category(case, facts.get("category"))
    citations.require_sound(case.work, rulebook, particulars)
    report = book.evaluate(particulars, files.read)
    kept = {"particulars": stored, "report": report.model_dump_json().encode()}
    hashes = {name: blobs.put(connection, content) for name, content in kept.items()}
    failed = tuple(check.id for check in report.checks.values() if check.outcome == "fail")
    at_odds = tuple(path for check in report.checks.values() if check.is_contradiction for path in check.at_odds)
    found = {"verdict": report.verdict, "failed": failed, "at_odds": at_odds}
    case.record(ev.Assessed, files=files.keep(), facts=facts, origin=origin, **found, **hashes)
    if report.verdict != "pass":
        case.warnings.append(Text("计算结论：{}", "The verdict is: {}").format(words.OUTCOMES[report.verdict].lower()))
    return report


def _facts(case: Case, vessel: Section) -> dict[str, Any]:
    """What the particulars say of the vessel. A default is no fact, and never overrules one that the register holds."""
    held, facts = case.cycle.known_facts, {}
    for name, item in vessel.known().items():
        if name in RegimeFacts.model_fields and name not in vessel.model_fields_set:
            if item is not None and held.get(name, item) != item:
                raise InputError(
                    f"{_in_the_register(case, name)}，请在资料中写明",
                    f"vessel.{name}: the register has {held[name]}, so the particulars must state it",
                )
        elif name != "name" and (
            isinstance(item, int | float | str) or (item is None and name not in ev.Details.model_fields)
        ):
            facts[name] = item
    if powers := vars(vessel).get("engine_powers_kw"):
        facts["engine_kw"] = round(sum(powers), 3)
    return facts


def _in_the_register(case: Case, name: str) -> str:
    """In Chinese, which shows no code name."""
    held = Input(name, (), calculations.rulebook(case.cycle.rulebook).vessel, name, case.cycle.known_facts[name])
    return f"{held.label.zh}：登记簿记为“{held.wording and held.wording.zh}”"


def _require_same_category(case: Case, category: str | None) -> None:
    """Particulars may show that the term must be shorter. Only a conversion can make it longer."""
    cycle, application = case.cycle, case.survey.application
    registering.require_category_fits(cycle.regime, category, case.file.details.vessel_type, "vessel.category")
    held = cycle.known_facts.get("category")
    converted = application.new_build or application.occasion == "alteration"
    if category and held and categories.shortens(cycle.regime, held, category) and not converted:
        raise InputError(
            f"{_in_the_register(case, 'category')}。如原记录有误请先修改船舶资料；如经改建，应为此申报检验",
            f"vessel.category: the register has {held}. If that is a mistake, amend the vessel first; "
            "a conversion takes a survey that is applied for as one",
            clause=cycle.regime.clauses.term,
        )


class Confirm(BySurveyor):
    """Vouch, from a named approved document, for checks that the particulars could not decide."""

    command, title = "confirm", Text("凭文件确认", "Confirm from a document")

    checks: list[Name] = field("项目", "Checks, or whole subjects such as stability", min_length=1, max_length=2000)
    document: Name = field("所依据的已批准文件及其编号", "The approved document, with its number")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return bool(case.evidence.of("unconfirmed"))

    @classmethod
    def options(cls, case: Case) -> Options:
        found = case.evidence.of("unconfirmed")
        return {"checks": {each.target: Text("{}（{}）", "{} ({})").format(each.text, each.clause) for each in found}}

    def perform(self, case: Case) -> None:
        waiting, checks = [obstacle.target for obstacle in case.evidence.of("unconfirmed")], []
        for name in self.checks:
            if not (found := [check for check in waiting if name in (check, "all") or check.startswith(f"{name}.")]):
                raise Refused(
                    f"项目：{name} 不是待确认的项目；不合格的项目不能以确认代替",
                    f"checks: {name} does not await confirmation; a failed check cannot be confirmed away",
                )
            checks += found
        case.record(ev.Confirmed, checks=tuple(dict.fromkeys(checks)), document=self.document)


def _figure(name: str) -> Any:
    return field(words.FIGURES[name].zh, words.FIGURES[name].en, None)


class Copy(BySurveyor):
    """Copy figures for the certificate's face from a named approved document."""

    command, title = "copy", Text("抄录证书数据", "Copy figures from a document")
    explanation = Text(
        "未能计算的数据可从已批准的文件抄录。证书上将注明其出处。",
        "A figure that was not computed may be copied from an approved document. The certificate will name it.",
    )

    document: Name = field("所依据的已批准文件及其编号", "The approved document, with its number")
    length_m: Size | None = _figure("length_m")
    breadth_m: Size | None = _figure("breadth_m")
    depth_m: Size | None = _figure("depth_m")
    area: Line | None = _figure("area")
    gross_tonnage: Positive | None = _figure("gross_tonnage")
    net_tonnage: Positive | None = _figure("net_tonnage")
    freeboard_mm: Positive | None = _figure("freeboard_mm")
    equipment_number: Positive | None = _figure("equipment_number")

    @classmethod
    def fits(cls, case: Case) -> bool:
        reuses = case.cycle.certified_assessment and not case.survey.assessment
        return not reuses and bool(_copiable(case))

    @classmethod
    def options(cls, case: Case) -> Options:
        wanted = _copiable(case)
        hidden: dict[str, dict[str, Text]] = {name: {} for name in words.FIGURES if name not in wanted}
        return {"area": registering.choices(case.cycle.rulebook, "area")} | hidden

    @classmethod
    def initial(cls, case: Case) -> dict[str, Any]:
        return {name: figure.value for name, figure in (case.cycle.copied | case.survey.copied).items()}

    def perform(self, case: Case) -> None:
        cycle, face = case.cycle, calculations.rulebook(case.cycle.rulebook).face
        if cycle.certified_assessment and not case.survey.assessment:
            raise Refused(
                "证书所载数据已有计算书为据；如有变化，请先重新录入资料并计算",
                "the certificate's figures rest on an assessment; if they have changed, assess the particulars first",
                clause=cycle.regime.clauses.survey,
            )
        figures, settled = self._figures(case), _settled(case)
        for name, figure in figures.items():
            if settled.get(name, figure) != figure:
                raise Refused(
                    f"{words.FIGURES[name].zh}：计算书或登记簿已记为 {settled[name]}；如有误，请重新计算或修改船舶资料",
                    f"{name}: the assessment or the register has {settled[name]}; if that is wrong, correct it there",
                )
        report = self._take_in(case, {n: figures[n] for n in face.stated if n in figures and n not in settled})
        copied = {name: figure.value for name, figure in case.survey.copied.items()}
        for name, why in face.contradictions(copied | settled | figures, report):
            raise InputError(f"{words.FIGURES[name].zh}：{why.zh}", f"{name}: {why.en}")
        case.record(ev.Copied, figures=figures, document=self.document)

    def _figures(self, case: Case) -> dict[str, Any]:
        rulebook = case.cycle.rulebook
        figures = self.model_dump(include=set(words.FIGURES), exclude_none=True)
        if not figures:
            raise InputError("至少应抄录一项数据", "give at least one figure")
        if strays := [name for name in figures if name not in calculations.rulebook(rulebook).face.names]:
            raise InputError(
                f"{words.FIGURES[strays[0]].zh}：此证书不载此项", f"{strays[0]}: this certificate does not state it"
            )
        if self.area is not None:
            figures["area"] = registering.worded_choice(rulebook, "area", self.area)
        return figures

    def _take_in(self, case: Case, stated: dict[str, Any]) -> calculations.Report | None:
        """The rules turn on a vessel's size and area, so whatever they can now decide is computed."""
        if not _is_assessed(case):
            if beyond := calculations.rulebook(case.cycle.rulebook).evaluate({"vessel": stated}).out_of_scope:
                raise Refused(beyond[0].zh, beyond[0].lower().en)
            if "area" in stated:
                case.record(ev.Amended, reason=self.document, facts={"area": stated["area"]})
            return None
        if not stated:
            return case.evidence.report
        if own := case.cycle.own_assessment(case.survey):
            particulars = json.loads(blobs.get(case.work.connection, own.particulars))
        else:
            category = case.cycle.known_facts.get("category")
            particulars = {"vessel": {"category": category} if category else {}}
        particulars |= {"vessel": particulars.get("vessel", {}) | stated}
        return _assess(case, particulars, files_for(case, {}), own.origin if own else None)


def _is_assessed(case: Case) -> bool:
    return bool(case.survey.assessment) or case.evidence.remit.needs_assessment


def _settled(case: Case) -> dict[str, object]:
    """The figures that a copy may repeat, and not contradict."""
    face = calculations.rulebook(case.cycle.rulebook).face
    if own := case.cycle.own_assessment(case.survey):
        return face.assessed(own.facts, case.evidence.report)
    held = {} if _is_assessed(case) else vars(case.file.details) | case.cycle.known_facts
    return {name: held[name] for name in face.names if held.get(name) is not None}


def _copiable(case: Case) -> list[str]:
    settled = _settled(case)
    return [name for name in calculations.rulebook(case.cycle.rulebook).face.names if name not in settled]
