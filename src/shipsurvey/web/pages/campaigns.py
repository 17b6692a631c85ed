"""Campaigns: the list, each one's board, and its papers."""

import re
from dataclasses import replace
from urllib.parse import urlencode

from starlette.responses import Response

from shipsurvey.domain.dates import Day
from shipsurvey.errors import InputError
from shipsurvey.reading.identifiers import plain
from shipsurvey.services.campaigns import access, board, changing, handouts, requests
from shipsurvey.services.campaigns.board import Boat
from shipsurvey.services.campaigns.results import State
from shipsurvey.services.forms import Form, Line, field
from shipsurvey.services.offline import receipts
from shipsurvey.services.people import accounts
from shipsurvey.services.surveys import scheduling
from shipsurvey.text import Text
from shipsurvey.web import rendering
from shipsurvey.web.badges import Tone
from shipsurvey.web.visit import Pages, Visit

pages = Pages()
MAX_REMARKS = 5
TONES: dict[State, Tone] = {
    "lacking": "soon",
    "waiting": "none",
    "under_way": "none",
    "passed": "good",
    "done": "good",
    "failed": "bad",
    "absent": "bad",
    "withdrawn": "none",
}


class CampaignsPage(Form):
    page: int = field("页码", "Page", 1, ge=1, le=10**6)


class BoardFilter(Form):
    state: State | None = field("状态", "State", None, choices={str(name): text for name, text in board.STATES.items()})
    day: Day | None = field("检验日期", "Day", None)
    surveyor: int | None = field("验船师", "Surveyor", None, ge=1, lt=2**31)
    q: Line = field("查找内容", "Any part of a name or number", "")

    def admits(self, boat: Boat) -> bool:
        """Whatever its state, so that the counts are those of the other filters."""
        member = boat.member
        words = " ".join(filter(None, (member.registration_no, member.name, member.owner, member.phone)))
        is_named = plain(self.q).casefold() in plain(words).casefold()
        return is_named and self.day in (None, member.day) and self.surveyor in (None, member.surveyor_id)


@pages.get("/campaigns")
def listed(visit: Visit) -> Response:
    work, page = visit.work, visit.query(CampaignsPage).page
    found = access.page_of(work, page)
    return visit.render(
        "campaigns/list",
        boards=[board.of(work, campaign) for campaign in found.rows],
        page=page,
        more=found.more,
        ports=scheduling.ports(work),
        absentees=board.absentees(work),
        state_names=board.STATES,
        state_tones=TONES,
    )


@pages.form("/campaigns/{number:id}")
def campaign_board(visit: Visit, number: int) -> Response:
    work, wanted = visit.work, visit.query(BoardFilter)
    if done := visit.attempt(lambda: _change(visit, number, wanted)):
        return done
    whole = board.get(work, number)
    narrowed = replace(whole, boats=[boat for boat in whole.boats if wanted.admits(boat)])
    members = [boat.member for boat in whole.boats]
    return visit.render(
        "campaigns/board",
        board=whole,
        conflicts=receipts.conflicts_of(work, number),
        campaign=whole.campaign,
        counts=narrowed.counts,
        boats=[boat for boat in narrowed.boats if wanted.state in (None, boat.state)],
        wanted=wanted,
        days=sorted({member.day for member in members if member.day}),
        surveyors={member.surveyor_id: member.surveyor_name for member in members if member.surveyor_id},
        staff={login: person.name for login, person in accounts.surveyors(work, whole.campaign.office_id).items()},
        may_change=work.actor.has("clerk") and not whole.campaign.closed_on,
        sent=visit.field,
        ticked=visit.posted.fields.get("vessels.$ticked", []) if visit.posted else [],
        handouts=handouts.TITLES,
        state_names=board.STATES,
        state_tones=TONES,
    )


@pages.get("/campaigns/{number:id}/papers/{paper}.pdf")
def campaign_paper(visit: Visit, number: int, paper: str) -> Response:
    return rendering.download(*handouts.pdf(visit.work, number, paper, visit.lang, visit.query(handouts.Part)))


def _change(visit: Visit, number: int, wanted: BoardFilter) -> Response:
    work, here = visit.work, f"/campaigns/{number}"
    changing.to_change(work, number)
    if visit.action == "close":
        absent = changing.close(work, number).counts["absent"]
        return visit.go(here, Text("已结束，{} 艘缺席", "Closed. Absent: {}").format(absent))
    change = _change_vessels(visit, number)
    remarks = change.remarks[:MAX_REMARKS]
    if (rest := len(change.remarks) - MAX_REMARKS) > 0:
        remarks.append(Text("另有 {} 条", "And {} more").format(rest))
    filters = urlencode(wanted.model_dump(exclude_defaults=True))
    return visit.go(f"{here}?{filters}".rstrip("?"), change.summary if change.changed else None, remarks)


def _change_vessels(visit: Visit, number: int) -> changing.Change:
    work = visit.work
    if visit.action == "add":
        typed = [line for line in re.split(r"[\n,，、;；]", visit.field("named")) if line.strip()]
        return changing.add(work, number, visit.sent(requests.Addition, vessels=typed))
    if not visit.field("vessels.$ticked"):
        raise InputError("请先勾选船舶", "tick some vessels first")
    match visit.action:
        case "move":
            return changing.move(work, number, visit.sent(requests.Move))
        case "papers":
            return changing.record_papers(work, number, visit.sent(requests.PapersIn, documents=["all"]))
        case "remove":
            return changing.remove(work, number, visit.sent(requests.Chosen))
    raise InputError("没有这项操作", "there is no such action")
