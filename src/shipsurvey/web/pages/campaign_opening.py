"""Opening a campaign: a port's vessels, all ticked, and one button."""

from dataclasses import dataclass
from itertools import groupby

from starlette.responses import Response

from shipsurvey.errors import InputError, Refused
from shipsurvey.reading.validation import validate
from shipsurvey.services.campaigns import opening
from shipsurvey.services.campaigns.candidates import Candidate
from shipsurvey.services.campaigns.requests import MAX_VESSELS, Days, NewCampaign
from shipsurvey.services.forms import Line, field
from shipsurvey.services.people import accounts, offices
from shipsurvey.services.surveys import scheduling
from shipsurvey.text import Text
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


class Start(Days):
    port: Line = field("船籍港", "Home port", "")


@dataclass(frozen=True)
class Choice:
    """A vessel, with each survey that it would have."""

    surveys: list[Candidate]
    ticked: bool


@pages.form("/campaigns/new")
def new_campaign(visit: Visit) -> Response:
    work = visit.work
    work.actor.require("clerk")
    start, ports = visit.query(Start), scheduling.ports(work)
    port = start.port or next(iter(ports), "")
    if done := visit.attempt(lambda: _open(visit, port)):
        return done

    days = _days_sent(visit) if visit.posted else start
    try:
        found = opening.offered(work, port, days)
    except InputError as error:
        visit.error, found = visit.error or error, opening.offered(work, port, Days())
    surveyors = accounts.surveyors(work, offices.acting_office(work).id)
    return visit.render(
        "campaigns/new",
        port=port,
        values=_values(visit, port, start),
        surveyors={login: person.name for login, person in surveyors.items()},
        chosen_surveyors=_sent(visit, "surveyors.$ticked") or (list(surveyors) if len(surveyors) == 1 else []),
        choices=_choices(visit, found),
        not_taken=[each for each in found if each.reason],
        limit=MAX_VESSELS,
    )


def _open(visit: Visit, port: str) -> Response | None:
    work = visit.work
    if visit.action == "refresh":
        return None
    if not _sent(visit, "surveyors.$ticked"):
        raise InputError("验船师：请至少选择一位", "surveyors: choose at least one")
    new = visit.sent(NewCampaign, port=port, vessels=[])
    due = {each.registration_no for each in opening.offered(work, port, new) if not each.reason}
    if unseen := due - set(_sent(visit, "offered")):
        raise Refused(
            f"这些日期另有 {len(unseen)} 艘船可以列入，已加入下表。请核对后再提交",
            f"more vessels can be taken on these days ({len(unseen)}). They are listed now; check, and send it again",
        )
    opened = opening.open_campaign(work, new).result(work)
    done = Text("已列入 {} 艘船，并已通知船东", "Vessels taken: {}. Their owners have been told").format(opened.vessels)
    missed = [each for each in opened.not_taken if each.registration_no in (new.vessels or ())]
    warnings = [
        Text("所选船舶中有 {} 艘未能列入，原因见下", "Of those chosen, {} could not be taken; see below").format(
            len(missed)
        )
    ]
    return visit.go(f"/campaigns/{opened.campaign}", done, warnings if missed else [])


def _sent(visit: Visit, name: str) -> list[str]:
    return visit.posted.fields.get(name, []) if visit.posted else []


def _days_sent(visit: Visit) -> Days:
    try:
        return validate(Days, {name: visit.field(name) for name in Days.model_fields if visit.field(name)})
    except InputError as error:
        visit.error = visit.error or error
        return Days()


def _values(visit: Visit, port: str, start: Start) -> dict[str, object]:
    """What was just sent, or else what a clerk would most likely type."""
    first = start.first_day or visit.work.today
    name = Text(f"{{}}{first.year}年{first.month}月集中检验", f"{{}}, {first:%B %Y}").format(port).into(visit.lang)
    likely = {"name": name, "place": port, "first_day": first, "last_day": start.last_day or ""}
    likely |= {"rest_days": "", "documents.$ticked": ""}
    return {each: visit.field(each) for each in likely} if visit.posted else dict(likely)


def _choices(visit: Visit, found: list[Candidate]) -> list[Choice]:
    """Past the limit, those whose windows close last are left unticked."""
    by_vessel = groupby((each for each in found if not each.reason), lambda each: each.registration_no)
    vessels = {number: list(surveys) for number, surveys in by_vessel}
    by_urgency = sorted(vessels, key=lambda number: min(each.urgency for each in vessels[number]))
    unticked = set(_sent(visit, "offered")) - set(_sent(visit, "vessels.$ticked"))
    ticked = set([number for number in by_urgency if number not in unticked][:MAX_VESSELS])
    return [Choice(surveys, number in ticked) for number, surveys in vessels.items()]
