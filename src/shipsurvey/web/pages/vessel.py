"""A vessel's page, its documents, and putting one on the register."""

from starlette.responses import Response

from shipsurvey.documents import vessel_papers
from shipsurvey.domain.dates import Day
from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import registering, vessel_files, vessel_history
from shipsurvey.services.forms import Form, Name, field
from shipsurvey.services.people import offices
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps.application import Apply
from shipsurvey.text import Text
from shipsurvey.web import charts, rendering
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


class AsOf(Form):
    on: Day | None = None


class Under(Form):
    rulebook: Name | None = None


class Visitor(Form):
    registration_no: Name = field("完整的船检登记号", "Its whole registration number")


@pages.form("/vessels/new")
def new_vessel(visit: Visit) -> Response:
    work = visit.work
    work.actor.require("clerk")
    regimes = {regime.edition: regime for regime in offices.regimes(work)}
    chosen = regimes.get(visit.query(Under).rulebook or "") or next(iter(regimes.values()))

    def add() -> Response:
        vessel_id = registering.register(work, visit.sent(registering.NewVessel, rulebook=chosen.edition))
        return visit.go(f"/vessels/{vessel_id}", Text("已登记", "Registered"))

    widgets = visit.widgets(registering.NewVessel, options=registering.fact_options(chosen), hide=["rulebook"])
    return visit.attempt(add) or visit.render("new_vessel", regimes=regimes, chosen=chosen, widgets=widgets)


@pages.form("/visitor")
def visitor(visit: Visit) -> Response:
    visit.work.actor.require("clerk")

    def receive() -> Response:
        outcome = steps.receive(visit.work, visit.sent(Visitor).registration_no, visit.sent(Apply))
        return visit.go(f"/vessels/{outcome.vessel_id}/surveys/{outcome.survey}", Apply.title, outcome.warnings)

    asked = ("kind", "occasion", "entrustment", "place", "note", "on")
    application = visit.widgets(Apply, hide=Apply.model_fields.keys() - asked)
    return visit.attempt(receive) or visit.render(
        "form",
        title=Text("受理外港船舶的申报", "Take a visiting vessel's application"),
        widgets=[*visit.widgets(Visitor, also=Apply)[1:], *application],
        button=Apply.title,
    )


@pages.get("/vessels/{vessel_id:id}")
def vessel(visit: Visit, vessel_id: int) -> Response:
    work = visit.work
    file, day = vessel_files.open_file(work, vessel_id), visit.query(AsOf).on or work.today
    then, home = file.on(day), file.access == "home"
    return visit.render(
        "vessel",
        file=file,
        day=day,
        details=then.details,
        standings=[(then.cycles[each.rulebook], each) for each in file.standings(day)],
        offered={
            name: steps.offered(steps.Case(file, cycle, work.today)) for name, cycle in file.vessel.cycles.items()
        },
        rows=vessel_papers.particulars(then.details, then.cycle(), file.owner_name(day)),
        home_office=work.offices[then.details.office_id],
        timeline=charts.timeline(then, day),
        surveys=[survey for number, survey in reversed(then.surveys().items()) if number in file.surveys()],
        certificates=[issued for issued in downloads.certificates_of(file) if issued.on <= day],
        history=vessel_history.lines(file, day)[::-1] if home else [],
    )


@pages.get("/vessels/{vessel_id:id}/files/{sha256}")
def stored_file(visit: Visit, vessel_id: int, sha256: str) -> Response:
    return rendering.download(*downloads.stored(vessel_files.open_file(visit.work, vessel_id), sha256))


@pages.get("/vessels/{vessel_id:id}/status.pdf")
def status_report(visit: Visit, vessel_id: int) -> Response:
    file = vessel_files.open_file(visit.work, vessel_id)
    return rendering.download(*downloads.status_report(file, visit.lang, visit.query(AsOf).on))
