"""Who may see a campaign, and who may work in it."""

from shipsurvey.errors import NotFound
from shipsurvey.persistence import campaigns
from shipsurvey.persistence.campaigns import Campaign, Member
from shipsurvey.services.actors import STAFF
from shipsurvey.services.fleet.lists import Page
from shipsurvey.services.people import offices
from shipsurvey.services.work import Work

PAGE = 20


def get(work: Work, number: int) -> Campaign:
    """Another office's campaign does not exist for the actor."""
    work.actor.require(*STAFF)
    found = campaigns.get(work.connection, number)
    if not (found and work.actor.works_for(found.office_id)):
        raise NotFound(f"没有第 {number} 号集中检验", f"there is no campaign {number}")
    return found


def members(work: Work, campaign: Campaign) -> list[Member]:
    """Without the absentees that a later campaign has taken over."""
    return [member for member in campaigns.members(work.connection, campaign.id) if not member.rolled_to]


def listed(work: Work, limit: int = 50, offset: int = 0) -> list[Campaign]:
    """Those that are open, and then the newest."""
    return campaigns.of_offices(work.connection, offices.scope(work), limit, offset)


def page_of(work: Work, page: int) -> Page[Campaign]:
    rows = listed(work, PAGE + 1, (page - 1) * PAGE)
    return Page(rows[:PAGE], len(rows) > PAGE)
