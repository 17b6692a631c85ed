"""One vessel joins a campaign, at the counter or at the landing."""

import pytest

from shipsurvey.errors import Forbidden, NotFound, Refused
from shipsurvey.services.campaigns import access, enlisting
from tests.campaigns import campaign_for, landing

ALL = {"all": []}


def enlist(office, number, vessel, by="clerk", **given):
    with office.acting(by) as work:
        given = {"joined": "unlisted", "surveyor": "surveyor", "day": work.today, "documents": ALL} | given
        return enlisting.enlist(work, access.get(work, number), vessel, **given)


def history(office, vessel):
    return office.sql(
        "SELECT type, author FROM events WHERE vessel_id = :id AND type LIKE 'survey%' ORDER BY sequence", id=vessel
    )


def test_its_own_surveyor_takes_a_boat_that_turns_up_and_is_named_for_it(office):
    (vessel,) = landing(office, 1)
    number = campaign_for(office, [])
    assert [enlist(office, number, vessel, "surveyor") for _ in range(2)] == [1, 1]
    assert history(office, vessel) == [(f"survey_{step}", "surveyor") for step in ("applied", "accepted", "booked")]


def test_no_one_else_gains_the_clerks_part(office):
    (vessel,) = landing(office, 1)
    number = campaign_for(office, [])
    with pytest.raises(Forbidden):
        enlist(office, number, vessel, "issuer")
    with pytest.raises(NotFound):
        enlist(office, number, office.add("A1", by="stranger"), "surveyor")
    office.sql("DELETE FROM campaign_surveyors")
    with pytest.raises(Forbidden):
        enlist(office, number, vessel, "surveyor")


def test_without_papers_it_waits_and_is_accepted_at_the_landing(office):
    (vessel,) = landing(office, 1)
    number = campaign_for(office, [])
    enlist(office, number, vessel, joined="listed", documents={})
    assert history(office, vessel) == [("survey_applied", "clerk")]
    with pytest.raises(Refused, match="documents are missing"), office.acting("surveyor") as work:
        enlisting.accept_papers(work, access.get(work, number), vessel, 1, {}, None)
    with office.acting("surveyor") as work:
        enlisting.accept_papers(work, access.get(work, number), vessel, 1, ALL, None)
        assert not work.actor.has("clerk")
    assert history(office, vessel)[1:] == [("survey_accepted", "surveyor"), ("survey_booked", "surveyor")]
