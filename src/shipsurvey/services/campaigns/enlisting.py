"""Taking one vessel into a campaign, through the steps that it would take alone: apply, accept and book."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from typing import Any

from shipsurvey.domain import applications
from shipsurvey.domain.regime import unknown
from shipsurvey.domain.surveys import Survey
from shipsurvey.errors import Forbidden, NotFound, Refused
from shipsurvey.persistence import campaigns, notices
from shipsurvey.persistence.campaigns import Campaign, Joined, Member
from shipsurvey.reading.validation import validate
from shipsurvey.services.actors import Actor
from shipsurvey.services.campaigns import eligibility
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.people import accounts
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps.paperwork import Documents
from shipsurvey.services.work import Work
from shipsurvey.text import Text

UNACCEPTED = ("applied", "documents_requested")
EXPECTED = (*UNACCEPTED, "accepted")
"""The stages of a boat that has not come yet."""


def enlist(
    work: Work,
    campaign: Campaign,
    vessel_id: int,
    *,
    joined: Joined,
    surveyor: str,
    day: date,
    documents: Documents,
    on: date | None = None,
    rulebook: str | None = None,
) -> int:
    """Goes as far as the papers allow, and gives the survey's number. `surveyor` is a login."""
    with _delegated(work, campaign, on):
        person = surveyor_named(work, campaign.office_id, surveyor)
        file = vessel_files.open_file(work, vessel_id, writing=True)
        cycle = file.vessel.cycle(rulebook) if rulebook else eligibility.cycle_due(file, day)
        need = eligibility.need(file, cycle, campaign.office_id, day)
        places = campaigns.places_of(work.connection, [vessel_id])
        eligibility.require_in_no_other(places, campaign.id, need.survey)

        if need.survey:
            number = need.survey.number
            applied_here = any(place.applied_here for place in places if place.number == number)
        else:
            office = work.offices[campaign.office_id].code
            asked = {"rulebook": cycle.rulebook, "kind": need.kind, "office": office, "place": campaign.place}
            number, applied_here = _take(file, "apply", None, on=on, **asked), True
        _hand_in(file, number, documents, on)
        _book(file, number, campaign, person, day, on)
        file.save()

        plan = {"planned_on": day, "user_id": person.id, "applied_here": applied_here}
        campaigns.add_member(work.connection, campaign.id, vessel_id, number, joined, **plan)
        if joined != "unlisted" or day > work.today:
            _invite(file, number, campaign, day)
        return number


def accept_papers(
    work: Work, campaign: Campaign, vessel_id: int, survey: int, documents: Documents, on: date | None = None
) -> None:
    """Accepts the application and books it as planned. Refuses if a required paper is still missing."""
    with _delegated(work, campaign, on):
        file = vessel_files.open_file(work, vessel_id, writing=True)
        member = _member(work, campaign, vessel_id, survey)
        if member.stage in (*UNACCEPTED, "refused", "withdrawn"):
            _take(file, "accept", survey, documents=documents, on=on)
            _book_as_planned(file, campaign, member, on)
            file.save()


def hand_in(work: Work, campaign: Campaign, member: Member, documents: Documents) -> list[Text]:
    """Like `accept_papers`, but records some of them too. Gives those that are still missing."""
    file = vessel_files.open_file(work, member.vessel_id, writing=True)
    _hand_in(file, member.number, documents, None)
    _book_as_planned(file, campaign, member, None)
    file.save()
    return list(papers_lacking(file, member.number).values())


def rebook(work: Work, campaign: Campaign, member: Member, surveyor: Actor, day: date) -> None:
    """The owner is told of a new day, and not of a new surveyor."""
    file = vessel_files.open_file(work, member.vessel_id, writing=True)
    _book(file, member.number, campaign, surveyor, day, None)
    file.save()
    plan = {"planned_on": day, "user_id": surveyor.id}
    campaigns.change_member(work.connection, campaign.id, member.vessel_id, member.number, **plan)
    if day != member.day:
        _invite(file, member.number, campaign, day)


def surveyor_named(work: Work, office_id: int, login: str) -> Actor:
    found = accounts.surveyors(work, office_id)
    if login.lower() not in found:
        raise unknown(Text("验船师", "surveyor"), login, list(found))
    return found[login.lower()]


def papers_lacking(file: VesselFile, number: int) -> dict[str, Text]:
    """The required ones, by their names in the regime."""
    cycle, survey = file.survey(number)
    if survey.stage not in UNACCEPTED:
        return {}
    wanted = applications.documents_wanted(cycle, survey.application)
    return {each.name: each.rule.text for each in wanted if each.required and each.name not in survey.documents}


def require_open(campaign: Campaign) -> None:
    if campaign.closed_on:
        raise Refused(
            f"第 {campaign.id} 号集中检验已于 {campaign.closed_on} 结束",
            f"campaign {campaign.id} was closed on {campaign.closed_on}",
        )


def may_accept(work: Work, campaign: Campaign) -> bool:
    actor = work.actor
    if actor.has("clerk"):
        return True
    return actor.has("surveyor") and actor.id in campaigns.surveyor_ids(work.connection, campaign.id)


@contextmanager
def _delegated(work: Work, campaign: Campaign, on: date | None) -> Iterator[None]:
    """A campaign's own surveyors may do the clerk's part in it. The history names them."""
    actor = work.actor
    if not actor.works_for(campaign.office_id):
        raise NotFound(f"没有第 {campaign.id} 号集中检验", f"there is no campaign {campaign.id}")
    # What was done on a phone before the closing may reach the office after it.
    if not (on and campaign.closed_on and on <= campaign.closed_on):
        require_open(campaign)
    if not may_accept(work, campaign):
        raise Forbidden(
            "此操作需要受理员，或本次集中检验的验船师", "this needs a clerk, or one of this campaign's surveyors"
        )
    if not actor.has("clerk"):
        work.actor = replace(actor, roles=actor.roles | {"clerk"})
    try:
        yield
    finally:
        work.actor = actor


def _member(work: Work, campaign: Campaign, vessel_id: int, survey: int) -> Member:
    for member in campaigns.members(work.connection, campaign.id, vessel_id):
        if member.number == survey:
            return member
    raise NotFound("该检验不在本次集中检验中", "that survey is not in this campaign")


def _book_as_planned(file: VesselFile, campaign: Campaign, member: Member, on: date | None) -> None:
    """If the planned surveyor has left, it goes to whoever is taking the papers, if they survey."""
    work, today = file.work, on or file.work.today
    active = {each.id: each for each in accounts.surveyors(work, member.office_id).values()}
    if person := active.get(member.planned_user_id or 0) or active.get(work.actor.id):
        _book(file, member.number, campaign, person, max(member.planned_on or today, today), on)


def _take(file: VesselFile, name: str, survey: int | None, **fields: Any) -> int:
    number = steps.take_unsaved(file, validate(steps.STEPS[name], fields), survey).number
    assert number
    return number


def _survey(file: VesselFile, number: int) -> Survey:
    return file.vessel.surveys()[number]


def _hand_in(file: VesselFile, number: int, documents: Documents, on: date | None) -> None:
    survey = _survey(file, number)
    if survey.stage not in UNACCEPTED:
        return
    complete = "all" in documents or papers_lacking(file, number).keys() <= documents.keys()
    # What the clerk has asked for in writing may be more than the regime's list, so it takes an answer.
    if complete and (documents or survey.stage == "applied"):
        _take(file, "accept", number, documents=documents, on=on)
    elif documents:
        _take(file, "supply", number, documents=documents, on=on)


def _book(file: VesselFile, number: int, campaign: Campaign, surveyor: Actor, day: date, on: date | None) -> None:
    survey = _survey(file, number)
    held = survey.booking and (survey.booking.surveyor.id, survey.booking.day, survey.booking.place)
    if survey.stage not in UNACCEPTED and held != (surveyor.id, day, campaign.place):
        _take(file, "book", number, surveyor=surveyor.login, day=day, place=campaign.place, on=on)


def _invite(file: VesselFile, number: int, campaign: Campaign, day: date) -> None:
    """One message in place of each step's own."""
    work, survey = file.work, _survey(file, number)
    detail = Text("请于 {} 将船驶至{}参加集中检验", "bring the vessel to {1} on {0}").format(day, campaign.place)
    if lacking := papers_lacking(file, number):
        detail = Text("{}，并携带：{}", "{}, with: {}").format(detail, Text.join(lacking.values()))
    stage = "survey_applied" if survey.stage in UNACCEPTED else "survey_booked"
    about = (file.id, file.survey(number)[0].rulebook, survey.kind, number, stage, day)
    news = notices.News(*about, campaign.office_id, file.details.owner_id)
    notices.tell_owner_afresh(work.connection, news, detail, work.now, work.today)
