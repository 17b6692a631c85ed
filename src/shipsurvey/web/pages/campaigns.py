"""Campaigns: the list, and each one's board."""

from starlette.responses import Response

from shipsurvey.services.campaigns import access
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


@pages.get("/campaigns")
def listed(visit: Visit) -> Response:
    return visit.render("campaigns/list", campaigns=access.listed(visit.work))


@pages.get("/campaigns/{number:id}")
def board(visit: Visit, number: int) -> Response:
    campaign = access.get(visit.work, number)
    return visit.render("campaigns/board", campaign=campaign, members=access.members(visit.work, campaign))
