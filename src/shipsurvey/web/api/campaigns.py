"""Campaigns. Each survey in one still takes its own steps, at its own routes."""

from typing import Annotated

from fastapi import Query, Response

from shipsurvey.domain.dates import Day
from shipsurvey.reading.validation import validate
from shipsurvey.results import Listed, Result, whole
from shipsurvey.services.campaigns import access, board, changing, handouts, opening, requests
from shipsurvey.services.campaigns.results import (
    CampaignBoard,
    CampaignCandidate,
    CampaignChange,
    CampaignSummary,
    OpenedCampaign,
)
from shipsurvey.services.work import Work
from shipsurvey.web.api.caller import Id, Reader, Writer, giving, router_for

router = router_for("campaigns")
CAMPAIGN = "/campaigns/{campaign_id}"


@router.get("/campaigns", **giving(Listed[CampaignSummary]))
def campaign_list(caller: Reader, page: Annotated[int, Query(ge=1, le=10**6)] = 1) -> Response:
    """Those that are open, and then the newest."""

    def answer(work: Work) -> Result:
        found = access.page_of(work, page)
        return Listed(
            items=[board.of(work, each).summary() for each in found.rows], next=page + 1 if found.more else None
        )

    return caller.read(answer)


@router.post("/campaigns", **giving(OpenedCampaign))
def open_campaign(caller: Writer, form: requests.NewCampaign) -> Response:
    """Take the applications of a port's vessels whose window is open, book them and tell the owners. Role: clerk."""
    return caller.write(lambda work: opening.open_campaign(work, form).result(work))


@router.post("/campaigns/preview", **giving(Listed[CampaignCandidate]))
def preview_campaign(caller: Reader, form: requests.Landing) -> Response:
    """What opening one would take, and what it would not. It changes nothing. Role: clerk."""
    return caller.read(lambda work: whole([each.result() for each in opening.offered(work, form.port, form)]))


@router.get(CAMPAIGN, **giving(CampaignBoard))
def campaign_board(caller: Reader, campaign_id: Id) -> Response:
    return caller.read(lambda work: board.get(work, campaign_id).result())


@router.get(f"{CAMPAIGN}/papers/{{paper}}.pdf", response_class=Response)
def campaign_paper(
    caller: Reader, campaign_id: Id, paper: str, vessel: str | None = None, day: Day | None = None
) -> Response:
    """`notice`, `sign-in`, `forms` or `checklists`: for the whole campaign, one vessel or one day."""
    part = validate(handouts.Part, {"vessel": vessel, "day": day})
    return caller.download(lambda work: handouts.pdf(work, campaign_id, paper, caller.lang, part))


@router.post(f"{CAMPAIGN}/add", **giving(CampaignChange))
def add_to_campaign(caller: Writer, campaign_id: Id, form: requests.Addition) -> Response:
    return caller.write(lambda work: changing.add(work, campaign_id, form).result())


@router.post(f"{CAMPAIGN}/move", **giving(CampaignChange))
def move_in_campaign(caller: Writer, campaign_id: Id, form: requests.Move) -> Response:
    """To another day or surveyor."""
    return caller.write(lambda work: changing.move(work, campaign_id, form).result())


@router.post(f"{CAMPAIGN}/accept", **giving(CampaignChange))
def accept_in_campaign(caller: Writer, campaign_id: Id, form: requests.PapersIn) -> Response:
    """Record papers that vessels have handed in, and accept and book those that then lack none."""
    return caller.write(lambda work: changing.record_papers(work, campaign_id, form).result())


@router.post(f"{CAMPAIGN}/remove", **giving(CampaignChange))
def remove_from_campaign(caller: Writer, campaign_id: Id, form: requests.Chosen) -> Response:
    """Take off vessels that have not come, and withdraw the applications that the campaign made for them."""
    return caller.write(lambda work: changing.remove(work, campaign_id, form).result())


@router.post(f"{CAMPAIGN}/close", **giving(CampaignBoard))
def close_campaign(caller: Writer, campaign_id: Id) -> Response:
    """Those that never came are absent, and roll into the port's next campaign."""
    return caller.write(lambda work: changing.close(work, campaign_id).result())
