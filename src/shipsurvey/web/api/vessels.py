"""Vessels, their surveys, every step, and their documents."""

from collections.abc import Callable
from typing import Annotated, Any, Literal

from fastapi import Query, Response

from shipsurvey.domain.dates import Day
from shipsurvey.results import Listed, Result, whole
from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import feed, lists, registering, vessel_files, vessel_history
from shipsurvey.services.fleet.results import Event, FleetRow, HistoryEntry
from shipsurvey.services.forms import HALF_WIDTH, Code, Form, field
from shipsurvey.services.looking_up import patrol
from shipsurvey.services.surveys import overview, steps, workbooks
from shipsurvey.services.surveys.results import NewlyRegistered, Outcome, Proposal, SurveyInFull, Vessel
from shipsurvey.services.surveys.steps.application import Apply
from shipsurvey.services.surveys.steps.issuing import Issue
from shipsurvey.services.work import Work
from shipsurvey.web.api.caller import Id, Reader, Writer, giving, router_for

router = router_for("vessels")
VESSEL = "/vessels/{vessel_id}"
SURVEY = f"{VESSEL}/surveys/{{number}}"
On = Annotated[Day | None, Query(description="The day in question; by default today.")]


class Search(lists.Search):
    lang: Literal["zh", "en"] = field("语言", "Language", "zh")


class Visitor(Form):
    registration_no: Code = field("船检登记号", "Registration number")
    application: Apply = field("申报内容", "Application", Apply())


@router.get("/vessels", **giving(Listed[FleetRow]))
def search(caller: Reader, wanted: Annotated[Search, Query()]) -> Response:
    """One row for each certificate of the caller's own fleet. `next` is the following `page`."""

    def answer(work: Work) -> Result:
        found = patrol.search(work, wanted)
        rows = [FleetRow.of(row) for row in found.rows]
        return Listed(items=rows, next=wanted.page + 1 if found.more else None)

    return caller.read(answer)


@router.post("/vessels", **giving(NewlyRegistered))
def register(caller: Writer, form: registering.NewVessel) -> Response:
    """Put a vessel on the register."""

    def act(work: Work) -> Result:
        vessel_id = registering.register(work, form)
        vessel = overview.vessel(vessel_files.open_file(work, vessel_id))
        return NewlyRegistered.of(vessel, warnings=registering.misgivings(work, vessel_id))

    return caller.write(act)


@router.post("/visitors", **giving(Outcome))
def receive_visitor(caller: Writer, form: Visitor) -> Response:
    """Take an application from another office's vessel."""
    return caller.write(lambda work: steps.receive(work, form.registration_no, form.application).result())


@router.get(VESSEL, **giving(Vessel))
def vessel(caller: Reader, vessel_id: Id, on: On = None) -> Response:
    """May it operate, why, and what is due next?"""
    return caller.read(lambda work: patrol.vessel(work, vessel_id, on))


@router.get(f"{VESSEL}/history", **giving(Listed[HistoryEntry]))
def history(caller: Reader, vessel_id: Id, on: On = None) -> Response:
    """Every entry, for the home port's office."""

    def answer(work: Work) -> Result:
        lines = vessel_history.lines(vessel_files.open_file(work, vessel_id), on)
        return whole([line.result() for line in lines])

    return caller.read(answer)


@router.get(f"{VESSEL}/files/{{sha256}}", response_class=Response)
def stored_file(caller: Reader, vessel_id: Id, sha256: str) -> Response:
    """A certificate, notice or attachment, exactly as stored."""
    return caller.download(lambda work: patrol.stored(work, vessel_id, sha256))


@router.get(f"{VESSEL}/status.pdf", response_class=Response)
def status_report(caller: Reader, vessel_id: Id, on: On = None) -> Response:
    return caller.download(
        lambda work: downloads.status_report(vessel_files.open_file(work, vessel_id), caller.lang, on)
    )


@router.get(SURVEY, **giving(SurveyInFull))
def survey(caller: Reader, vessel_id: Id, number: Id) -> Response:
    """Its deadlines, documents, checklist and assessment, and what blocks it."""
    return caller.read(lambda work: overview.survey(vessel_files.open_file(work, vessel_id), number).result())


@router.get(f"{SURVEY}/checklist.pdf", response_class=Response)
def checklist(caller: Reader, vessel_id: Id, number: Id, blank: bool = False) -> Response:
    return caller.download(
        lambda work: downloads.checklist(vessel_files.open_file(work, vessel_id), number, caller.lang, blank=blank)
    )


@router.get(f"{SURVEY}/report.pdf", response_class=Response)
def report(caller: Reader, vessel_id: Id, number: Id) -> Response:
    return caller.download(lambda work: downloads.report(vessel_files.open_file(work, vessel_id), number, caller.lang))


@router.get(f"{SURVEY}/particulars.xlsx", response_class=Response)
def workbook(caller: Reader, vessel_id: Id, number: Id) -> Response:
    """The particulars of its assessment, as a workbook that loads again unchanged."""
    return caller.download(
        lambda work: workbooks.of_assessment(vessel_files.open_file(work, vessel_id), number, caller.lang)
    )


@router.post(f"{SURVEY}/proposal", **giving(Proposal))
def proposal(caller: Reader, vessel_id: Id, number: Id, choices: Issue) -> Response:
    """The dates that `issue` would give with these choices, and why. Nothing is recorded."""
    return caller.read(lambda work: choices.propose(steps.open_case(work, vessel_id, Issue, survey=number)).result())


@router.get("/events", **giving(Listed[Event]))
def events(
    caller: Reader, after: str = feed.START, limit: Annotated[int, Query(ge=1, le=1000), HALF_WIDTH] = 100
) -> Response:
    """Every event of the office's fleet, once each. Keep `next`, and send it as `after` to resume."""

    def answer(work: Work) -> Result:
        found, cursor = feed.read(work, after, limit)
        return Listed(items=found, next=cursor)

    return caller.read(answer)


def _endpoint(step: type[steps.Step]) -> Callable[..., Response]:
    def on_vessel(caller: Writer, vessel_id: Id, form: Any) -> Response:
        return caller.write(lambda work: steps.take(work, vessel_id, form).result())

    def on_survey(caller: Writer, vessel_id: Id, number: Id, form: Any) -> Response:
        return caller.write(lambda work: steps.take(work, vessel_id, form, number).result())

    endpoint: Callable[..., Response] = on_survey if issubclass(step, steps.SurveyStep) else on_vessel
    endpoint.__annotations__["form"] = step
    return endpoint


for _name, _step in steps.FORMS.items():
    router.post(
        f"{SURVEY if issubclass(_step, steps.SurveyStep) else VESSEL}/steps/{_name}",
        name=_name,
        summary=_step.title.en,
        description=f"{_step.__doc__} Roles: {', '.join(_step.roles)}.",
        **giving(Outcome),
    )(_endpoint(_step))
