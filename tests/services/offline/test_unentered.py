"""What a phone reported and the register does not hold must still reach whoever signs or prints."""

import io

import pytest
from pypdf import PdfReader

from shipsurvey.services.campaigns import board, candidates, changing
from shipsurvey.services.campaigns.signing import printing
from shipsurvey.services.people import accounts, offices
from tests.campaigns import campaign_for, landing
from tests.phones import Phone
from tests.signings import by_boat, reviewed


def set_out(office, boats):
    return Phone(office, campaign_for(office, landing(office, boats)))


def test_a_second_surveyors_note_and_an_owners_refusal_stand_out(office, without_pdfs):
    phone = set_out(office, 4)
    for vessel in (1, 2):
        office.survey(vessel, "pass", since="arrive")
    phone.send(phone.record(1, answers={phone.items(1)[0]: {"result": "pass", "note": "A crack to watch"}}))
    phone.send(phone.record(2))
    phone.send(phone.record(3, owner={"outcome": "refused"}))
    phone.send(phone.record(4, owner={"outcome": "absent"}))

    assert by_boat(reviewed(office, phone.campaign)["ready"], "warnings") == {
        "Y001": ["A surveyor surveyed it too, and their phone record adds: A crack to watch"],
        "Y002": [],
        "Y003": ["The owner refused to sign for the verdict"],
        "Y004": [],
    }


def test_a_certificate_that_is_disputed_or_out_of_force_is_not_printed(office):
    def cover():
        with office.acting("clerk") as work:
            pdf = printing.certificates(work, phone.campaign, "zh").content
        return "".join(PdfReader(io.BytesIO(pdf)).pages[0].extract_text().split())

    phone = set_out(office, 3)
    for vessel in (1, 2, 3):
        office.survey(vessel, since="arrive")
    receipt = phone.send(phone.failing(1))
    office.step(2, "invalidate", "issuer", ground="casualty", note="A collision")

    left_out, listed = cover().split("领取人签字")
    assert ["示例Y001" in left_out, "手机记录尚未处理" in left_out, "证书现已无效" in left_out] == [True] * 3
    assert [f"示例Y00{boat}" in listed for boat in (1, 2, 3)] == [False, False, True]
    phone.settle(receipt, "theirs", by="issuer")
    assert "共2份" in cover()
    office.on("2029-02-01")
    with pytest.raises(printing.NothingToPrint, match="not in force"):
        cover()


def test_a_surveyor_from_outside_the_campaign_is_warned_before_the_work(office, without_pdfs):
    landing(office, 2)
    number = campaign_for(office, [1])
    with office.acting("administrator") as work:
        guest = accounts.NewStaff(login="guest", name="A guest", roles=["surveyor"])
        accounts.add_staff(work, offices.acting_office(work), guest)
    warned = [
        [bool(boat.cautions) for boat in Phone(office, number, who).boats.values()] for who in ("surveyor", "guest")
    ]
    assert warned == [[False, False], [False, True]]


def test_a_boat_whose_record_is_in_conflict_came_and_is_not_rolled_over(office, without_pdfs):
    def seen():
        with office.acting("clerk") as work:
            offered = candidates.judged(work, work.actor.office_id, [1, 2], [work.today])
            return (
                [boat.state for boat in board.get(work, phone.campaign).boats],
                [boat.member.vessel_id for boat in board.absentees(work)],
                [each.vessel_id for each in offered if not each.reason],
            )

    phone = set_out(office, 2)
    receipt = phone.send(phone.record(1, day="2027-03-01"))
    assert receipt.state == "conflict"
    office.on("2027-01-20")
    assert seen() == (["under_way", "absent"], [], [])
    with office.acting("clerk") as work:
        assert changing.close(work, phone.campaign).counts["absent"] == 1
    assert seen() == (["under_way", "absent"], [2], [2])
    phone.settle(receipt, "theirs", by="issuer")
    assert seen() == (["absent", "absent"], [1, 2], [1, 2])


def test_a_scrapped_absentee_waits_for_no_campaign(office, without_pdfs):
    number = campaign_for(office, landing(office, 2))
    with office.acting("clerk") as work:
        changing.close(work, number)
    office.step(1, "invalidate", "issuer", ground="scrapped", note="Broken up")
    with office.acting("clerk") as work:
        assert [boat.member.vessel_id for boat in board.absentees(work)] == [2]
