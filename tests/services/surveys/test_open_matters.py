"""A matter is closed only by a survey that was for it, and that had it on its checklist."""

import pytest

from shipsurvey.errors import Forbidden, InputError, Refused
from shipsurvey.services.certificates import verification
from shipsurvey.services.reminders import notices
from tests.offices import COASTAL, EQUIPMENT, day, example

pytestmark = pytest.mark.usefixtures("without_pdfs")

LIFEJACKETS, LEAKS = "2-3.2.3.3.3", "2-3.2.3.3.2"
GRANT = {"authority": "An authority", "reference": "R1", "reason": "Until the yard has room"}


def failed(item):
    return {item: {"result": "fail", "note": "Not in order"}}


@pytest.fixture
def boat(office):
    """Its next window is 2027-03-14 to 2027-09-14, and it expires on 2028-06-14."""
    return office.on("2026-08-01").from_ledger(expires="2028-06-14", surveyed="2026-06-01")


@pytest.fixture
def due(office):
    """Its window is 2026-10-31 to 2027-04-30, and it expires on 2029-01-31."""
    return office.from_ledger()


# ---- Grounds (2-2.4.1, 2-2.4.2)


@pytest.mark.parametrize(
    ("application", "restored"),
    [
        ({"occasion": "casualty"}, True),
        ({"occasion": "reinstatement"}, True),
        ({}, True),
        ({"new_owner": "丙船东"}, False),
        ({"new_name": "新名"}, False),
        ({"new_port": "丙港"}, False),
        ({"occasion": "condition"}, False),
        ({"occasion": "casualty", "new_owner": "丙船东"}, True),
    ],
)
def test_a_holed_hull_is_mended_only_by_a_survey_for_it(office, boat, application, restored):
    office.step(boat, "invalidate", ground="major_damage", note="Holed")
    assert office.on("2026-09-01").survey(boat, **application).standing.in_force == restored


def test_the_issuer_sees_what_signing_closes_and_what_it_leaves_open(office, boat):
    for ground in ("casualty", "casualty", "unauthorised_alteration"):
        office.step(boat, "invalidate", ground=ground, note="As reported")
    applied = office.survey(boat, "apply", occasion="casualty")
    assert sum("will not deal with" in warning.en for warning in applied.warnings) == 1
    office.survey(boat, "pass", since="accept")

    view = office.view(boat)
    assert [line.id for line in view.evidence.lines[:2]] == ["open.ground-4", "open.ground-5"]
    assert [matter.id for matter in view.proposal.closes] == ["ground-4", "ground-5"]
    assert [matter.id for matter in view.proposal.standing.matters] == ["ground-6"]
    assert office.survey(boat, since="approve").standing.status == "lapsed"


@pytest.mark.parametrize("result", ["fail", "not_applicable"])
def test_a_ground_can_be_neither_skipped_nor_waived(office, boat, result):
    office.step(boat, "invalidate", ground="casualty", note="Collision")
    office.survey(boat, "answer")
    office.step(boat, "answer", items={"open.ground-4": {"result": result, "note": "Not seen"}})
    with pytest.raises(Refused, match=r"open\.ground-4"):
        office.step(boat, "pass")
    if result == "fail":
        with pytest.raises(Refused, match="cannot be waived"):
            office.step(boat, "waive", target="open.ground-4", kind="exemption", **GRANT)


def test_a_checklist_on_which_nothing_applies_passes_nothing(office, due):
    office.survey(due, "start")
    office.step(due, "answer", rest="not_applicable")
    with pytest.raises(Refused, match="not every item can be inapplicable"):
        office.step(due, "pass")


def test_a_ground_entered_late_can_be_tied_to_the_survey_that_dealt_with_it(office, boat):
    office.on("2026-08-20").survey(boat, new_name="新名")
    office.on("2026-09-01").survey(boat, occasion="casualty")
    late = office.on("2026-10-01").step(boat, "invalidate", on="2026-08-10", ground="casualty", note="Collision")
    [ground] = late.standing.matters
    assert (late.standing.status, "Survey 2 has been signed since" in late.warnings[0].en) == ("lapsed", True)

    with pytest.raises(Refused, match="cannot have dealt with"):
        office.step(boat, "tie", ground=ground.entry, by_survey=1, note="It was only a renaming")
    office.step(boat, "tie", ground=ground.entry, by_survey=2, note="The repair is in its report")
    assert office.statuses(boat, "2026-08-09", "2026-08-31", "2026-09-01") == ["valid", "lapsed", "valid"]


def test_a_ground_cannot_be_tied_to_a_survey_before_it_or_by_that_surveys_own_surveyor(office, boat):
    office.on("2026-09-01").survey(boat, "answer", occasion="casualty")
    office.step(boat, "pass", "chief")
    office.survey(boat, since="approve")
    office.on("2026-10-01")
    office.step(boat, "invalidate", on="2026-09-01", ground="casualty", note="Before the survey")
    before, after = office.step(boat, "invalidate", on="2026-09-02", ground="casualty", note="After").standing.matters
    with pytest.raises(Refused, match="cannot have dealt with"):
        office.step(boat, "tie", ground=after.entry, by_survey=1, note="Seen")
    with pytest.raises(Forbidden, match="their own survey"):
        office.step(boat, "tie", "chief", ground=before.entry, by_survey=1, note="Seen")


def test_a_ground_cannot_be_tied_to_a_survey_that_was_under_way_when_it_arose(office, boat):
    office.on("2026-09-01").survey(boat, "answer", occasion="casualty")
    office.on("2026-10-05").survey(boat, since="pass")
    [ground] = office.step(boat, "invalidate", on="2026-10-03", ground="major_damage", note="Holed").standing.matters
    with pytest.raises(Refused, match="cannot have dealt with"):
        office.step(boat, "tie", ground=ground.entry, by_survey=1, note="Seen")


# ---- Deficiencies


def test_a_deficiency_outlives_its_survey_and_is_on_the_next_ones_checklist(office, boat):
    office.survey(boat, "start", occasion="other")
    item = office.view(boat).evidence.lines[0].id
    office.step(boat, "answer", items=failed(item), rest="pass")
    office.step(boat, "fail", reasons="Not in order")
    assert office.survey(boat, new_name="新名").standing.matters[0].kind == "deficiency"

    office.on("2027-06-01").survey(boat, "start")
    assert office.view(boat).evidence.lines[0].id.startswith("open.deficiency-")
    assert office.survey(boat, since="answer").standing.matters == []


def test_a_failed_check_cannot_be_left_out_and_then_confirmed_on_paper(office):
    vessel, particulars = office.add(), example("fishing-passing")
    particulars["freeboard"]["air_pipes"][0]["height_mm"] = 10
    office.survey(vessel, "answer", particulars=particulars)
    del particulars["freeboard"]["air_pipes"]
    office.step(vessel, "assess", particulars=particulars)
    with pytest.raises(Refused, match="does not await confirmation"):
        office.step(vessel, "confirm", checks=["freeboard.air_pipes"], document="A drawing")
    with pytest.raises(Refused, match="failed before"):
        office.step(vessel, "pass")


# ---- Windows (2-1.4.3, 2-2.4.1.2)


def test_an_application_nine_months_before_the_window_holds_nothing(office):
    vessel = office.on("2022-06-16").from_ledger(expires="2027-06-14", surveyed="2022-06-15")
    office.step(vessel, "apply")
    assert office.statuses(vessel, "2023-09-14", "2023-09-15") == ["due", "lapsed"]
    assert office.matters(vessel, "2026-12-20") == [("window", "annual")] * 4


def test_an_application_holds_its_own_window_alone(office):
    vessel = office.on("2023-09-14").from_ledger(expires="2027-06-14", surveyed="2022-06-15")
    office.step(vessel, "apply")
    assert office.statuses(vessel, "2023-09-15", "2024-09-14", "2024-09-15") == ["overdue", "overdue", "lapsed"]


def test_an_annual_survey_left_open_across_the_expiry_restores_nothing(office):
    vessel = office.on("2026-06-01").from_ledger(expires="2027-06-14", surveyed="2025-06-01")
    office.survey(vessel, "answer")
    with pytest.raises(Refused, match=r"cannot restore it.*occasional survey"):
        office.on("2027-06-15").step(vessel, "pass")
    assert office.survey(vessel).standing.valid_until == day("2032-06-14")


def test_a_change_of_name_left_open_across_a_missed_window_does_not_make_it_good(office, due):
    office.survey(due, "answer", new_name="新名")
    assert office.on("2027-05-01").survey(due, since="pass").standing.status == "lapsed"


# ---- Waivers (1-1.4.3)


def test_a_waivers_last_day_ends_the_certificate_and_is_reminded_of(office, due):
    office.survey(due, "start")
    office.step(due, "answer", items=failed(LIFEJACKETS), rest="pass")
    office.step(due, "waive", target=LIFEJACKETS, kind="exemption", until="2027-06-30", **GRANT)
    office.survey(due, since="pass")
    assert office.statuses(due, "2027-06-30", "2027-07-01") == ["valid", "lapsed"]

    for today in ("2027-04-01", "2027-05-31", "2027-06-23"):
        notices.sweep(office.on(today).register)
    assert office.sql("SELECT stage FROM notices WHERE subject = 'waiver' ORDER BY id") == [
        ("days_90",),
        ("days_30",),
        ("days_7",),
    ]
    office.step(due, "clear", item=office.standing(due).matters[0].entry, note="New lifejackets seen")
    assert office.statuses(due, "2027-07-01") == ["valid"]


@pytest.fixture(params=["voyage", "exemption"])
def excused(office, due, request):
    """Its annual survey found no lifejackets, which are excused until 2026-12-25. Nothing is signed."""
    office.survey(due, "start")
    office.step(due, "answer", items=failed(LIFEJACKETS), rest="pass")
    office.step(due, "waive", target=LIFEJACKETS, kind=request.param, until="2026-12-25", **GRANT)
    return due


def test_a_waivers_last_day_has_effect_though_its_survey_is_never_signed(office, excused):
    assert office.statuses(excused, "2026-12-25", "2026-12-26") == ["due", "lapsed"]
    office.on("2026-12-26").step(excused, "answer", items={LIFEJACKETS: {"result": "pass"}})
    with pytest.raises(Refused, match="cannot restore it"):
        office.step(excused, "pass")
    assert office.survey(excused).standing.status == "due"


def test_a_waiver_ends_when_its_survey_finds_the_thing_put_right_in_time(office, excused):
    office.on("2026-12-25").step(excused, "answer", items={LIFEJACKETS: {"result": "pass"}})
    assert office.on("2026-12-26").survey(excused, since="pass").standing.status == "valid"


def test_a_waiver_that_ran_out_is_on_the_checklist_of_the_survey_that_reinstates(office, due):
    office.survey(due, "start")
    office.step(due, "answer", items=failed(LIFEJACKETS), rest="pass")
    office.step(due, "waive", target=LIFEJACKETS, kind="equivalent", until="2027-06-30", **GRANT)
    office.survey(due, since="pass")
    office.on("2027-07-01").survey(due, "start")
    assert office.view(due).evidence.lines[0].id.startswith("open.waiver-")
    assert office.survey(due, since="answer").standing.status == "valid"


def test_a_single_voyage_earns_only_a_temporary_certificate_and_no_longer_one(office, due):
    office.survey(due, "start")
    office.step(due, "answer", items=failed(LIFEJACKETS), rest="pass")
    office.step(due, "waive", target=LIFEJACKETS, kind="voyage", until="2026-12-25", **GRANT)
    with pytest.raises(Refused, match="only a temporary certificate"):
        office.step(due, "pass")
    with pytest.raises(Refused, match="ends on 2026-12-25"):
        office.step(due, "temporary", until="2026-12-26", restrictions="To the yard")
    office.step(due, "temporary", until="2026-12-25", restrictions="To the yard")
    assert office.statuses(due, "2026-12-25", "2026-12-26") == ["temporary", "expired"]


# ---- Temporary certificates (2-2.2.4)


@pytest.fixture
def leaking(office, due):
    """On a temporary certificate until 2027-01-31, from its annual survey, which is number 1."""
    office.survey(due, "start")
    office.step(due, "answer", items=failed(LEAKS), rest="pass")
    office.step(due, "temporary", until="2027-01-31", restrictions="By daylight")
    return due


def test_a_change_of_name_does_not_bring_back_a_withdrawn_certificate(office, leaking):
    office.survey(leaking, new_name="新名")
    assert office.statuses(leaking, "2027-01-31", "2027-02-01") == ["temporary", "expired"]


def test_a_temporary_certificate_for_a_sale_does_not_outlast_one_for_a_leak(office, leaking):
    office.survey(leaking, "answer", new_owner="丙船东")
    sold = office.step(leaking, "temporary", survey=2, purpose="sale", until="2027-03-10", restrictions="One voyage")
    assert sold.standing.valid_until == day("2027-01-31")
    assert office.statuses(leaking, "2027-01-31", "2027-02-01") == ["temporary", "expired"]


def test_temporary_certificates_on_one_survey_run_three_months_in_all(office, leaking):
    with pytest.raises(Refused, match="2027-03-20"):
        office.on("2027-01-31").step(leaking, "temporary", until="2027-03-21", restrictions="By daylight")
    office.step(leaking, "temporary", until="2027-03-20", restrictions="By daylight")
    assert office.statuses(leaking, "2027-03-20", "2027-03-21") == ["temporary", "expired"]


def test_a_trial_does_not_end_the_temporary_certificate_that_runs(office):
    vessel = office.on("2026-12-01").from_ledger(expires="2026-12-14", surveyed="2025-12-01")
    office.survey(vessel, "answer")
    office.step(vessel, "temporary", until="2027-02-28", restrictions="Slowly")
    office.on("2026-12-10").step(vessel, "temporary", purpose="trial", until="2026-12-11", restrictions="Slowly")
    assert office.statuses(vessel, "2027-02-28", "2027-03-01") == ["temporary", "expired"]


def test_a_sale_earns_no_temporary_certificate_for_a_holed_hull(office, boat):
    office.step(boat, "invalidate", ground="major_damage", note="Holed")
    office.survey(boat, "answer", new_owner="丙船东")
    with pytest.raises(Refused, match="this survey is not for"):
        office.step(boat, "temporary", purpose="sale", until="2026-08-10", restrictions="One voyage")


# ---- Since when


def test_after_a_long_lapse_the_old_cycle_stands(office):
    """Coastal 1-2.2.2(9): it lapsed in 2020, when it missed its first annual survey, and not at its expiry in 2024."""
    dates = {"issued_on": "2019-06-15", "valid_until": "2024-06-14", "last_survey_on": "2019-06-15"}
    ship = office.on("2026-01-10").arrived(COASTAL, category="cargo", **dates)
    assert office.standing(ship).needs == "initial"
    assert office.survey(ship, particulars=example("coastal-passing")).standing.valid_until == day("2029-06-14")


# ---- What a finding bars


def test_no_temporary_certificate_while_the_hull_is_still_holed(office, boat):
    office.step(boat, "invalidate", ground="major_damage", note="Holed")
    office.survey(boat, "start")
    office.step(boat, "answer", items=failed("open.ground-4"), rest="pass")
    for purpose in ("outstanding", "trial"):
        with pytest.raises(Refused, match="failed item"):
            office.step(boat, "temporary", purpose=purpose, until="2026-08-10", restrictions="Slowly")


@pytest.fixture
def renewing(office):
    """It expired on 2026-06-14, and its renewal has begun."""
    vessel = office.on("2026-06-01").from_ledger(expires="2026-06-14", surveyed="2025-06-01")
    office.survey(vessel, "start")
    return vessel


def test_an_expired_boat_that_no_one_has_looked_at_gets_no_trial(office, renewing):
    with pytest.raises(Refused, match="not answered"):
        office.on("2026-12-02").step(renewing, "temporary", purpose="trial", until="2026-12-03", restrictions="Slowly")
    office.step(renewing, "answer", rest="pass")
    trial = office.step(renewing, "temporary", purpose="trial", until="2026-12-09", restrictions="Slowly")
    assert verification.by_token(office.register, trial.paper.token).facts["stated"][0][3] == "trials"
    assert office.step(renewing, "withdraw").standing.status == "expired"


def test_a_temporary_certificate_ends_with_its_surveys_failure_and_a_new_survey_does_not_restart_it(office, renewing):
    office.step(renewing, "answer", items=failed(LEAKS), rest="pass")
    office.step(renewing, "temporary", until="2026-08-31", restrictions="By daylight")
    office.on("2026-08-20").step(renewing, "fail", reasons="It still leaks")
    assert office.statuses(renewing, "2026-08-19", "2026-08-20") == ["temporary", "expired"]
    office.survey(renewing, "answer")
    with pytest.raises(Refused, match="to 2026-08-31"):
        office.step(renewing, "temporary", until="2026-09-01", restrictions="By daylight")


def test_a_deficient_item_is_called_inapplicable_only_with_a_reason_and_the_issuer_is_told(office, due):
    office.survey(due, "start")
    office.step(due, "answer", items=failed(LEAKS), rest="pass")
    with pytest.raises(InputError, match="why it does not apply"):
        office.step(due, "answer", items={LEAKS: {"result": "not_applicable"}})
    office.step(due, "answer", items={LEAKS: {"result": "not_applicable", "note": "That was another boat"}})
    assert office.survey(due, since="pass").warnings[0].en.startswith("1 of the ")


def test_a_failed_renewal_earns_no_extension(office):
    ship = office.arrived(COASTAL, category="cargo", valid_until="2027-01-31", last_survey_on="2026-01-20")
    office.survey(ship, "start")
    office.step(ship, "fail", reasons="The hull is wasted")
    with pytest.raises(Refused, match="while a deficiency is open"):
        office.step(ship, "extend", until="2027-04-30", reason="No dock is free")


def test_an_alteration_outdates_the_assessment_that_the_certificate_rests_on(office):
    office.survey(vessel := office.add(), particulars=example("fishing-passing"))
    office.step(vessel, "invalidate", ground="unauthorised_alteration", note="Lengthened")
    with pytest.raises(Refused, match="needs the particulars"):
        office.survey(vessel)


def test_a_holed_hull_ends_every_certificate_that_the_vessel_holds(office):
    ship = office.from_ledger("H1", rulebook=COASTAL)
    office.told(EQUIPMENT, "H1", valid_until="2029-01-31", last_survey_on="2026-01-20")
    office.step(ship, "invalidate", ground="major_damage", note="Holed")
    assert [office.standing(ship, which=which).status for which in (0, 1)] == ["lapsed", "lapsed"]


@pytest.mark.parametrize("step", ["apply", "extend"])
def test_nothing_is_slipped_in_before_a_failed_survey(office, step):
    ship = office.arrived(COASTAL, category="cargo", valid_until="2027-01-31", last_survey_on="2026-01-20")
    office.survey(ship, "start")
    office.step(ship, "fail", reasons="The hull is wasted")
    fields = {"until": "2027-04-30", "reason": "No dock is free"} if step == "extend" else {}
    with pytest.raises(Refused, match="a survey was failed"):
        office.step(ship, step, on="2026-12-20", **fields)


def test_a_boat_out_of_force_gets_no_trial_with_a_leaking_hull(office, renewing):
    office.on("2026-12-01").step(renewing, "answer", items=failed(LEAKS), rest="pass")
    with pytest.raises(Refused, match="failed item"):
        office.step(renewing, "temporary", purpose="trial", until="2026-12-03", restrictions="Slowly")


@pytest.mark.parametrize(("passed_on", "warned"), [("2027-03-21", False), ("2027-03-22", True)])
def test_the_issuer_is_told_of_a_checklist_that_was_answered_long_ago(office, due, passed_on, warned):
    office.survey(due, "answer")
    signed = office.on(passed_on).survey(due, since="pass")
    assert any("last answered on 2026-12-21" in warning.en for warning in signed.warnings) == warned
