"""Boats as a phone holds them. A checklist that many share is sent once."""

import hashlib
from collections.abc import Iterator
from datetime import date
from typing import Any

from shipsurvey.calculations import gate
from shipsurvey.domain import certificates, reports, words
from shipsurvey.domain.checklists import MATTER_ITEM, Line
from shipsurvey.domain.surveys import BEFORE_DECISION
from shipsurvey.errors import Refused
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.offline import prospects
from shipsurvey.services.offline.prospects import Prospect
from shipsurvey.services.offline.results import OfflineBoat, OfflineBoats, OfflineItem, OfflinePaper
from shipsurvey.text import Text

_NO_LIST = Text("无法确定该船的检验项目表：{}", "Its checklist cannot be known: {}")
_REPORTED = Text("申报时写明：{}", "Stated in the application: {}")
_RETURNED = Text("签发人退回：{}", "Returned by the issuer: {}")
_REQUESTED = Text("已要求补正：{}", "More documents were asked for: {}")
_EARLY = Text("检验窗口到 {} 才开启", "Its window does not open until {}")
_STOPS_A_PASS = Text(
    "须先在网页上办理，合格结论才能录入——{}：{}", "To be dealt with online before a pass counts — {}: {}"
)
_NOT_YOURS = Text(
    "该船尚未受理，而您不是本次集中检验的验船师；须先由受理员受理，记录才能录入",
    "You are not one of this campaign's surveyors, so a clerk must accept this boat before a record counts",
)
_SETTLED_ON_THE_PHONE = ("unanswered", "unexamined", "failed_item")
_MOST_CAUTIONS = 6


class Packer:
    def __init__(self, day: date, *, may_accept: bool) -> None:
        self.day, self.may_accept = day, may_accept
        self._boats: list[OfflineBoat] = []
        self._names: dict[tuple[Line, ...], str] = {}

    def add(self, file: VesselFile, number: int | None, owner: str | None) -> None:
        """With no number, the boat is packed for the survey that it would get if it turned up."""
        try:
            prospect = prospects.numbered(file, number, self.day) if number else prospects.unlisted(file, self.day)
        except Refused as refusal:
            rulebook, about = file.vessel.cycle().rulebook, {"cautions": [_NO_LIST.format(refusal.text)]}
        else:
            rulebook, about = prospect.cycle.rulebook, self._of_survey(prospect)
        nothing: dict[str, Any] = dict.fromkeys(("survey", "kind", "stage", "stage_text", "checklist"))
        nothing |= {"cautions": [], "papers": [], "own_items": [], "answers": {}}
        self._boats.append(OfflineBoat.model_validate(_of_vessel(file, rulebook) | nothing | about | {"owner": owner}))

    def packed(self) -> OfflineBoats:
        checklists = {name: [_item(line) for line in lines] for lines, name in self._names.items()}
        return OfflineBoats(boats=self._boats, checklists=checklists)

    def _of_survey(self, prospect: Prospect) -> dict[str, Any]:
        survey = prospect.survey
        about: dict[str, Any] = {"survey": prospect.number, "kind": words.SURVEYS[survey.kind]}
        if prospect.number:
            about |= {"stage": survey.stage, "stage_text": words.STAGES[survey.stage]}
        if survey.stage not in BEFORE_DECISION:
            return about
        lines = prospect.evidence.lines
        is_unaccepted = not prospect.number or survey.stage in ("applied", "documents_requested")
        barred = [_NOT_YOURS] if is_unaccepted and not self.may_accept else []
        return about | {
            "cautions": [*barred, *_cautions(prospect)][:_MOST_CAUTIONS],
            "papers": [OfflinePaper(name=each.name, text=each.rule.text) for each in prospect.papers_wanted],
            "checklist": self._name_of(tuple(line for line in lines if not _is_matter(line))),
            "own_items": [_item(line) for line in lines if _is_matter(line)],
            "answers": survey.answers,
        }

    def _name_of(self, lines: tuple[Line, ...]) -> str:
        if lines not in self._names:
            self._names[lines] = hashlib.sha256(repr(lines).encode()).hexdigest()[:16]
        return self._names[lines]


def _is_matter(line: Line) -> bool:
    return line.id.startswith(MATTER_ITEM)


def _item(line: Line) -> OfflineItem:
    return OfflineItem.of(line, is_matter=_is_matter(line))


def _of_vessel(file: VesselFile, rulebook: str) -> dict[str, Any]:
    details, ledger = file.details, file.vessel.cycle(rulebook).ledger
    standing = next(each for each in file.standings() if each.rulebook == rulebook)
    verdict = (file.doubt() if standing.in_force else None) or standing.verdict
    papers = [each.paper for each in certificates.issued(file.history.entries, file.vessel)]
    numbers = [details.name_en, details.vessel_code, ledger and ledger.certificate_no, *(p.number for p in papers)]
    return {
        "vessel_id": file.id,
        "registration_no": details.registration_no,
        "name": details.name,
        "other_numbers": list(dict.fromkeys(filter(None, numbers))),
        "tokens": list(dict.fromkeys(paper.token for paper in papers)),
        "seen": len(file.history.entries),
        "in_force": standing.in_force,
        "standing": Text("{}：{}", "{}: {}").format(verdict, standing.reasons[0].text),
        "matters": [matter.text for matter in standing.matters],
    }


def _cautions(prospect: Prospect) -> Iterator[Text]:
    survey, found = prospect.survey, prospect.evidence
    if returned := survey.last("survey_returned"):
        yield _RETURNED.format(returned.note)
    if survey.stage == "documents_requested" and (request := survey.last("documents_requested")):
        yield _REQUESTED.format(request.note)
    for report in reports.of(survey):
        yield _REPORTED.format(report.note or words.OCCASIONS["casualty"])
    if survey.window and prospect.day < survey.window.opens:
        yield _EARLY.format(survey.window.opens)
    if found.remit.refusal:
        yield found.remit.refusal
    for obstacle in found.obstacles:
        if obstacle.kind not in _SETTLED_ON_THE_PHONE:
            yield _STOPS_A_PASS.format(gate.KINDS[obstacle.kind], obstacle.text)
