"""What stands out in the issuer's list, and what is said only once."""

import pytest

from shipsurvey.persistence import campaigns
from tests.campaigns import campaign_for
from tests.signings import by_boat, carry_out, order, passed, reviewed, started

pytestmark = pytest.mark.usefixtures("without_pdfs")
GRANT = {"authority": "A bureau", "reference": "W-1", "reason": "As good", "kind": "equivalent"}


def warnings(office, number):
    return {boat: " | ".join(said) for boat, said in by_boat(reviewed(office, number)["ready"], "warnings").items()}


def join(office, number, vessel, outcome, how="listed"):
    with office.acting() as work:
        campaigns.add_member(work.connection, number, vessel, outcome.survey, how)


def test_a_ledgers_boats_are_ordinary_and_what_they_share_is_said_once(office):
    number, _ = passed(office, 2)
    renewing = office.from_ledger("Y003", expires="2027-01-31")
    join(office, number, renewing, office.survey(renewing, "pass"))

    listed = reviewed(office, number)

    shown = [[row[name] for name in ("counts_as", "paper", "surveyors", "warnings")] for row in listed["ready"]]
    annual, renewal = ["annual", "transcript", ["A surveyor"], []], ["renewal", "certificate", ["A surveyor"], []]
    assert shown == [annual, annual, renewal]
    assert [str(row["valid_until"]) for row in listed["ready"]] == ["2029-01-31", "2029-01-31", "2032-01-31"]
    once = {said["text"][:30]: said["vessels"] for said in listed["routine"]}
    assert (once["The certificate is transcribed"], once["The certificate will not state"]) == (2, 1)


def test_what_happened_in_a_survey_stands_out(office):
    number, boats = started(office, 7)
    waived, mended, skipped, remarked, returned, limited, excused = boats
    lines = office.view(waived).evidence.lines
    always = next(line for line in lines if not line.if_applicable)
    sometimes = next(line for line in lines if line.if_applicable)
    for vessel in (waived, mended):
        office.step(vessel, "answer", items={always.id: {"result": "fail", "note": "Torn"}})
    office.step(waived, "waive", target=always.id, **GRANT)
    office.step(mended, "answer", items={always.id: {"result": "pass"}})
    office.step(skipped, "answer", items={always.id: {"result": "not_applicable"}})
    office.step(excused, "answer", items={sometimes.id: {"result": "not_applicable"}})
    for vessel in boats:
        office.step(vessel, "answer", rest="pass")
        office.step(vessel, "pass", note="Old hatch" if vessel == remarked else "")
    office.step(returned, "return", reasons="No photo")
    office.step(returned, "pass")
    office.step(limited, "impose", text="Renew the lamp", due="2027-02-01")

    said = warnings(office, number)

    assert "(A bureau W-1)" in said["Y001"]
    assert said["Y002"] == f"Failed at first, and answered otherwise since: {always.text.en}: Torn"
    assert f"though they usually apply: {always.text.en}" in said["Y003"]
    assert said["Y004"] == "The surveyor's remarks: Old hatch"
    assert said["Y005"] == "Returned to the surveyor on 2026-12-21: No photo"
    assert said["Y006"].startswith("Signing leaves open: Time-limited item: Renew the lamp")
    assert said["Y007"] == ""


def test_a_boats_past_and_its_changes_stand_out(office):
    number = campaign_for(office, [])
    failed, unlisted, renamed, stopped = (office.from_ledger(f"Y{n}") for n in (1, 2, 3, 4))
    office.survey(failed, "start")
    office.step(failed, "fail", reasons="Leaks")
    join(office, number, failed, office.survey(failed, "pass"))
    join(office, number, unlisted, office.survey(unlisted, "pass", note="Grounded in May"), "unlisted")
    change = {"kind": "occasional", "occasion": "change", "new_name": "示例新名"}
    join(office, number, renamed, office.survey(renamed, "pass", **change))
    office.survey(stopped, "start")
    office.step(stopped, "invalidate", ground="casualty", note="Holed")
    join(office, number, stopped, office.survey(stopped, "pass", since="answer"))

    said = warnings(office, number)

    assert said["Y1"].startswith("Survey 1 was failed on 2026-12-21: Leaks | Signing closes: ")
    assert said["Y2"].startswith("It was not on the list, and was taken on the day | ")
    assert said["Y2"].endswith("Stated with the application: Grounded in May")
    assert "These will change: Name: 示例新名" in said["Y3"]
    assert "The vessel still may not operate" in said["Y4"]
    assert carry_out(office, order(office, number))["signed"] == 4
    assert not office.standing(stopped).in_force


@pytest.mark.parametrize(("day", "late"), [("2027-04-30", False), ("2027-05-01", True)])
def test_a_survey_passed_after_its_window_stands_out(office, day, late):
    number, (vessel,) = started(office, 1)
    office.on(day).survey(vessel, "pass", since="answer")
    said = warnings(office, number)["Y001"]
    assert (bool(said), "after the window closed on 2027-04-30" in said) == (late, late)


def test_an_absentee_is_no_part_of_the_campaign_that_it_missed(office):
    number, (absent, _) = passed(office, 2)
    office.sql("UPDATE campaign_surveys SET absent = true WHERE vessel_id = :id", id=absent)
    done = carry_out(office, order(office, number))
    assert ([row["registration_no"] for row in done["certificates"]], done["held_back"]) == (["Y002"], [])
