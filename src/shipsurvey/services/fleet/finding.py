"""One search for an office's staff, over its vessels and their owners."""

from shipsurvey.persistence import owner_search
from shipsurvey.persistence.owners import Owner
from shipsurvey.services.fleet import lists, results
from shipsurvey.services.looking_up import patrol
from shipsurvey.services.people import offices
from shipsurvey.services.work import Work

MAX_OWNERS = 10


def owners(work: Work, query: str, office: str | None = None) -> lists.Page[Owner]:
    """By any part of a name, or by a phone number or its last four digits or more."""
    rows = owner_search.found(work.connection, query, offices.acting_office(work, office).id, MAX_OWNERS + 1)
    return lists.Page(rows[:MAX_OWNERS], len(rows) > MAX_OWNERS)


def everything(work: Work, wanted: lists.Search, office: str | None = None) -> results.Matches:
    """An inspector finds vessels alone."""
    found = lists.Page[Owner]([], False) if work.actor.only_inspects else owners(work, wanted.q, office)
    vessels = patrol.search(work, wanted, office)
    return results.Matches(
        owners=[results.FoundOwner.of(row) for row in found.rows],
        more_owners=found.more,
        vessels=[results.FleetRow.of(row) for row in vessels.rows],
        next=wanted.page + 1 if vessels.more else None,
    )
