"""The desk, the owner's home, and the lists."""

from pydantic import Field
from starlette.responses import Response

from shipsurvey.services.fleet import lists, vessel_files
from shipsurvey.services.forms import Form
from shipsurvey.services.reminders import notices
from shipsurvey.services.safekeeping import findings
from shipsurvey.text import Text
from shipsurvey.web import charts
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


class Paged(Form):
    page: int = Field(1, ge=1, le=lists.MAX_PAGES)


class Ahead(Paged):
    within: int = Field(90, ge=0, le=3650)


class Older(Form):
    before: int | None = Field(None, ge=1, lt=2**63)


class Following(Form):
    after: int = Field(0, ge=0, lt=2**63)
    settled: bool = False


@pages.get("/")
def home(visit: Visit) -> Response:
    work = visit.work
    if not work.actor.has("owner"):
        desk = lists.desk(work)
        shown = {"bars": charts.bars(desk.load), "due_text": lists.due_text, "findings": findings.count_open(work)}
        return visit.render("desk", desk=desk, **shown)
    page = visit.query(Paged).page
    found = lists.search(work, lists.Search(sort="next", page=page))
    held = [vessel_files.open_file(work, key) for key in dict.fromkeys(row.vessel_id for row in found.rows)]
    cards = sorted(((file, file.standings()) for file in held), key=lambda card: all(s.in_force for s in card[1]))
    return visit.render("owner", cards=cards, page=page, more=found.more)


@pages.get("/fleet")
def fleet_list(visit: Visit) -> Response:
    wanted = visit.query(lists.Search)
    return visit.render("fleet", wanted=wanted, found=lists.search(visit.work, wanted))


@pages.get("/due")
def due(visit: Visit) -> Response:
    wanted = visit.query(Ahead)
    found = lists.due_page(visit.work, wanted.within, wanted.page)
    return visit.render("due", within=wanted.within, page=wanted.page, found=found, due_text=lists.due_text)


@pages.get("/surveys")
def surveys(visit: Visit) -> Response:
    page = visit.query(Paged).page
    return visit.render("surveys", page=page, found=lists.surveys_in_hand(visit.work, page))


@pages.form("/inbox")
def inbox(visit: Visit) -> Response:
    before = visit.query(Older).before

    def mark_read() -> Response:
        notices.mark_read(visit.work, (visit.sent(Older).before or 1) - 1)
        return visit.go("/inbox")

    rows = notices.listed(visit.work, before, lists.PAGE + 1)
    listed = {"rows": rows[: lists.PAGE], "more": len(rows) > lists.PAGE, "wording": notices.wording}
    return visit.attempt(mark_read) or visit.render("inbox", **listed)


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
