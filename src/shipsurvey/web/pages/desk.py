"""The desk, the owner's home, and the lists."""

from starlette.responses import Response

from shipsurvey.services.actors import STAFF
from shipsurvey.services.fleet import finding, lists, vessel_files
from shipsurvey.services.forms import Form, field
from shipsurvey.services.offline import receipts
from shipsurvey.services.safekeeping import findings
from shipsurvey.services.surveys import queue
from shipsurvey.text import Text
from shipsurvey.web import charts, links
from shipsurvey.web.pages import looking_up
from shipsurvey.web.pages.queue import QueuePage
from shipsurvey.web.pages.queue_view import Applications
from shipsurvey.web.pages.vessel_view import OwnedVessel
from shipsurvey.web.visit import Pages, Visit

pages = Pages()
_ORDERS = {
    "number": Text("登记号", "Number"),
    "name": Text("船名", "Name"),
    "next": Text("下次检验", "Next survey"),
    "expiry": Text("有效期", "Expiry"),
}
_DAYS_AHEAD = {
    "7": Text("7 天内", "7 days"),
    "30": Text("30 天内", "30 days"),
    "90": Text("90 天内", "90 days"),
    "365": Text("一年内", "A year"),
}


class Paged(Form):
    page: int = field("页码", "Page", 1, ge=1, le=lists.MAX_PAGES)


class Ahead(Paged):
    within: int = field("天数", "Days ahead", 90, ge=0, le=3650)


class Following(Form):
    after: int = field("翻页位置", "After", 0, ge=0, lt=2**63)
    settled: bool = field("已处理的", "Settled", False)


@pages.get("/")
def home(visit: Visit) -> Response:
    if visit.work.actor.only_inspects:
        return looking_up.search(visit)
    return _owners_home(visit) if visit.work.actor.has("owner") else _desk(visit)


def _desk(visit: Visit) -> Response:
    desk = lists.desk(visit.work)
    return visit.render(
        "desk",
        desk=desk,
        mine=_my_queue(visit),
        applications=Applications(visit.work, desk.due),
        has_vessels=any(desk.counts.values()),
        chart=charts.LoadChart(desk.load),
        due_text=lists.due_text,
        conflicts=receipts.oldest_conflicts(visit.work),
        findings=findings.count_open(visit.work),
    )


def _my_queue(visit: Visit) -> QueuePage | None:
    if not visit.work.actor.has(*queue.WORKERS):
        return None
    wanted = queue.Filters()
    return QueuePage(wanted, queue.of_actor(visit.work, wanted, size=lists.ON_THE_DESK))


def _owners_home(visit: Visit) -> Response:
    page = visit.query(Paged).page
    found = lists.search(visit.work, lists.Search(sort="next", page=page))
    vessel_ids = dict.fromkeys(row.vessel_id for row in found.rows)
    vessels = [OwnedVessel(vessel_files.open_file(visit.work, vessel_id)) for vessel_id in vessel_ids]
    vessels.sort(key=lambda vessel: vessel.may_operate)  # Those that may not come first.
    return visit.render("owner", vessels=vessels, page=page, more=found.more)


@pages.get("/fleet")
def fleet_list(visit: Visit) -> Response:
    if visit.work.actor.only_inspects:
        return looking_up.search(visit)
    wanted = visit.query(lists.Search)
    found = lists.search(visit.work, wanted)
    seeks_owners = wanted.q and wanted.page == 1 and visit.work.actor.has(*STAFF)
    return visit.render(
        "fleet",
        wanted=wanted,
        orders=_ORDERS,
        found=found,
        owners=finding.owners(visit.work, wanted.q) if seeks_owners else None,
        applications=Applications(visit.work, found.rows),
    )


@pages.get("/due")
def due(visit: Visit) -> Response:
    wanted = visit.query(Ahead)
    found = lists.due_page(visit.work, wanted.within, wanted.page)
    tabs = links.query_tabs("within", _DAYS_AHEAD, str(wanted.within))
    return visit.render(
        "due",
        tabs=tabs,
        page=wanted.page,
        found=found,
        due_text=lists.due_text,
        applications=Applications(visit.work, found.rows),
    )


@pages.get("/surveys")
def surveys(visit: Visit) -> Response:
    page = visit.query(Paged).page
    return visit.render("surveys", page=page, found=lists.surveys_in_hand(visit.work, page))


@pages.form("/findings")
def upgrade_findings(visit: Visit) -> Response:
    wanted = visit.query(Following)

    def settle() -> Response:
        visit.work.actor.require("issuer")
        findings.settle(visit.work, visit.sent(findings.Settlement))
        return visit.go("/findings", Text("已记录", "Recorded"))

    found = findings.listed(visit.work, wanted.after, settled=wanted.settled)
    more = len(found) == findings.PAGE
    return visit.attempt(settle) or visit.render("findings", found=found, settled=wanted.settled, more=more)
