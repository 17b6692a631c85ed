"""The home office keeps its vessel until it lets it go (渔业船舶检验条例, articles 18 and 22)."""

import pytest

from shipsurvey.errors import Forbidden, NotFound, Refused
from shipsurvey.reading.validation import validate
from shipsurvey.services.fleet import feed, lists
from shipsurvey.services.people import accounts, owners
from shipsurvey.services.reminders import notices
from shipsurvey.services.safekeeping import audit
from shipsurvey.services.surveys import steps
from tests.servers import eventually

pytestmark = pytest.mark.usefixtures("without_pdfs")

MOVE = {"new_office": "AWAY", "new_port": "乙港"}
OWNER = 1


def visit(office, number="Y1", **application):
    """AWAY takes the application, knowing only the number."""
    with office.acting("stranger") as work:
        return steps.receive(work, number, validate(steps.STEPS["apply"], {"documents": {"all": []}, **application}))


def surveyed_away(office, vessel):
    for name in ("accept", "arrive", "start", "answer", "pass"):
        office.step(vessel, name, "stranger", **({"rest": "pass"} if name == "answer" else {}))
    office.step(vessel, "approve", "stranger2")


def moved(office, number="Y1"):
    vessel = visit(office, number, **MOVE).vessel_id
    surveyed_away(office, vessel)
    office.step(vessel, "release")
    office.step(vessel, "issue", "stranger2")


def inbox(office, login):
    notices.file_in_inboxes(office.register)
    with office.acting(login) as work:
        return [notice.stage for notice in reversed(notices.listed(work))]


def manages(office, login):
    """The owner's contact, and their account."""
    try:
        with office.acting(login) as work:
            owners.set_contact(work, OWNER, owners.Contact(phone="000"))
    except NotFound:
        with pytest.raises(NotFound), office.acting(login) as work:
            accounts.get(work, "owner")
        return False
    with office.acting(login) as work:
        return accounts.get(work, "owner").owner_id == OWNER


def test_the_home_office_is_told_of_a_visiting_survey_and_records_its_entrustment(office):
    vessel = office.from_ledger()
    assert "No entrustment" in visit(office).warnings[-1].en
    assert inbox(office, "clerk") == ["survey_applied"]
    with pytest.raises(Forbidden, match="home port"):
        office.step(vessel, "entrust", "stranger", reference="We say so")
    office.step(vessel, "entrust", reference="委托 1 号")
    assert inbox(office, "stranger") == ["survey_entrusted"]
    surveyed_away(office, vessel)
    assert office.step(vessel, "issue", "stranger2").warnings == []


def test_the_home_office_has_a_visiting_survey_on_its_desk_and_can_end_it(office):
    vessel = office.from_ledger()
    visit(office)
    with office.acting("clerk") as work:
        assert [row.vessel_id for row in lists.surveys_in_hand(work).rows] == [vessel]
    with pytest.raises(Forbidden, match="another office"):
        office.step(vessel, "accept")
    assert office.step(vessel, "withdraw", note="Not entrusted").stage == "withdrawn"


def test_a_visited_office_may_record_the_letter_that_it_was_shown(office):
    vessel = office.from_ledger()
    assert visit(office, entrustment="委托 1 号").warnings == []
    assert office.view(vessel, by="clerk").result().entrustment == "委托 1 号"


def test_without_an_entrustment_the_issuer_is_warned(office):
    vessel = office.from_ledger()
    visit(office)
    surveyed_away(office, vessel)
    assert "articles 18 and 22" in office.step(vessel, "issue", "stranger2").warnings[0].en


@pytest.mark.parametrize("change", [{"new_owner": "丙船东"}, {"new_office": "AWAY"}, {"new_port": "乙港"}])
def test_a_change_of_owner_port_or_office_needs_the_home_offices_release(office, change):
    vessel = office.from_ledger()
    visit(office, entrustment="委托 1 号", **change)
    surveyed_away(office, vessel)
    with pytest.raises(Forbidden, match="home port"):
        office.step(vessel, "release", "stranger")
    with pytest.raises(Refused, match="needs the release"):
        office.step(vessel, "temporary", "stranger2", purpose="sale", until="2027-01-30", restrictions="One voyage")
    with pytest.raises(Refused, match="needs the release"):
        office.step(vessel, "issue", "stranger2")
    office.step(vessel, "release", reference="同意 1 号")
    assert office.step(vessel, "issue", "stranger2").paper


def test_after_a_move_the_new_office_manages_the_owner_and_the_old_one_cannot(office):
    office.from_ledger()
    assert (manages(office, "chief"), manages(office, "stranger")) == (True, False)
    moved(office)
    assert (manages(office, "chief"), manages(office, "stranger")) == (False, True)


def test_an_owner_with_a_vessel_in_each_office_is_managed_by_both_until_the_last_leaves(office):
    office.from_ledger()
    office.from_ledger("Y2")
    moved(office)
    assert (manages(office, "chief"), manages(office, "stranger")) == (True, True)
    moved(office, "Y2")
    assert (manages(office, "chief"), manages(office, "stranger")) == (False, True)


def test_an_owner_who_moves_is_not_taken_for_a_namesake(office):
    office.from_ledger()
    office.add("Y2", by="stranger")
    moved(office)
    assert office.sql("SELECT reference FROM owners WHERE name = '甲船东' ORDER BY id") == [("HOME-1",), ("",)]


def test_the_move_is_in_both_feeds_and_what_follows_in_the_new_one_alone(office):
    vessel = office.from_ledger()
    moved(office)
    office.step(vessel, "impose", "stranger", text="Mend the rail", due="2027-01-31")

    def last_in_feed(login):
        with office.acting(login) as work:
            return [event.type for event in feed.read(work, feed.START, 100)[0]][-2:]

    eventually(lambda: last_in_feed("stranger") == ["certified", "condition_imposed"])
    assert last_in_feed("clerk") == ["vessel_released", "certified"]
    assert inbox(office, "clerk") == ["survey_applied", "release_wanted", "certified", "moved"]
    with office.acting(snapshot=True) as work:
        assert audit.audit(work).problems == []
