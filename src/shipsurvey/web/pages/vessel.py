"""A vessel's page, its documents, and putting one on the register."""

from starlette.responses import Response

from shipsurvey.domain.dates import Day
from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import registering, vessel_files
from shipsurvey.services.forms import Code, Form, field
from shipsurvey.services.looking_up import patrol
from shipsurvey.services.offline import receipts
from shipsurvey.services.people import offices
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps.application import Apply
from shipsurvey.text import Text
from shipsurvey.web import links, rendering
from shipsurvey.web.pages import looking_up
from shipsurvey.web.pages.vessel_view import VesselPage
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


class AsOf(Form):
    on: Day | None = field("日期", "Day", None)


class Under(Form):
    rulebook: Code | None = field("规则", "Rulebook", None)


class Visitor(Form):
    registration_no: Code = field("完整的船检登记号", "Its whole registration number")


@pages.form("/vessels/new")
def new_vessel(visit: Visit) -> Response:
    work = visit.work
    work.actor.require("clerk")
    regimes = {regime.edition: regime for regime in offices.regimes(work)}
    chosen = regimes.get(visit.query(Under).rulebook or "") or next(iter(regimes.values()))

    def page(asked: registering.Questioned | None = None) -> Response:
        widgets = visit.widgets(registering.NewVessel, options=registering.fact_options(chosen), hide=["rulebook"])
        names = {edition: rendering.RULEBOOK_NAMES.get(edition, Text.same(edition)) for edition in regimes}
        tabs = links.query_tabs("rulebook", names, chosen.edition)
        return visit.render("new_vessel", tabs=tabs, chosen=chosen, widgets=widgets, asked=asked)

    def add() -> Response:
        form = visit.sent(registering.NewVessel, rulebook=chosen.edition)
        try:
            vessel_id = registering.register_unless_questioned(work, form, visit.field("despite"))
        except registering.Questioned as asked:
            return page(asked)
        return visit.go(links.vessel_url(vessel_id), Text("已登记", "Registered"))

    return visit.attempt(add) or page()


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
    survivor = vessel_files.surviving(visit.work, vessel_id)
    if survivor != vessel_id and "own" not in visit.request.query_params:
        number = patrol.open_file(visit.work, survivor).details.registration_no
        merged = Text("该记录已并入 {}", "That record has been merged into {}").format(number)
        return visit.go(links.vessel_url(survivor), warnings=[merged])
    if visit.work.actor.only_inspects:
        return looking_up.inspected(visit, vessel_id)
    file = vessel_files.open_file(visit.work, vessel_id)
    day = visit.query(AsOf).on or visit.work.today
    conflicts = receipts.conflicts_of_vessel(file)
    return visit.render("vessel", file=file, day=day, page=VesselPage(file, day), conflicts=conflicts)


@pages.get("/vessels/{vessel_id:id}/files/{sha256}")
def stored_file(visit: Visit, vessel_id: int, sha256: str) -> Response:
    return rendering.download(*patrol.stored(visit.work, vessel_id, sha256))


@pages.get("/vessels/{vessel_id:id}/status.pdf")
def status_report(visit: Visit, vessel_id: int) -> Response:
    file = vessel_files.open_file(visit.work, vessel_id)
    return rendering.download(*downloads.status_report(file, visit.lang, visit.query(AsOf).on))
