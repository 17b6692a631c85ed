"""Mending, striking out and undoing. The ledger says 2029-01-31, so the window is 2026-10-31 to 2027-04-30."""

import pytest

from shipsurvey.errors import Forbidden, InputError, Refused
from shipsurvey.services.certificates import verification
from shipsurvey.services.fleet import vessel_files, vessel_history
from shipsurvey.services.safekeeping import audit, rebuilding
from tests.offices import COASTAL, FISHING

pytestmark = pytest.mark.usefixtures("without_pdfs")


def mend(office, vessel, by="issuer", **right):
    return office.step(vessel, "mend", by, reason="Mistyped", **right)


def last_entry(office, vessel):
    return office.sql("SELECT sequence FROM vessels WHERE id = :id", id=vessel)[0][0]


def undo(office, vessel, by="issuer", entry=None):
    return office.step(vessel, "undo", by, entry=entry or last_entry(office, vessel), reason="It was right")


def said(outcome):
    return " | ".join(warning.en for warning in outcome.warnings)


def assert_sound(office):
    with office.acting() as work:
        assert audit.audit(work).problems == []
        rebuilding.rebuild(work)
        for (vessel,) in work.connection.exec_driver_sql("SELECT id FROM vessels").all():
            assert vessel_history.lines(vessel_files.open_file(work, vessel))


def test_a_wrong_expiry_is_mended_after_a_survey_and_undone(office):
    vessel = office.from_ledger()
    paper = office.survey(vessel).paper
    before = office.standing(vessel)

    preview = mend(office, vessel, "clerk", valid_until="2029-02-28", dry_run=True).correction
    assert (preview.saved, preview.needs_issuer, office.standing(vessel)) == (False, True, before)
    assert [(was.en, now.en) for _, was, now in preview.changes] == [("2029-01-31", "2029-02-28")]
    with pytest.raises(Forbidden, match="an issuer must"):
        mend(office, vessel, "clerk", valid_until="2029-02-28")
    with pytest.raises(Forbidden):
        mend(office, vessel, "surveyor", valid_until="2028-01-31")
    with pytest.raises(Refused, match="no longer what was previewed"):
        mend(office, vessel, valid_until="2029-02-27", seen=preview.seen)

    outcome = mend(office, vessel, valid_until="2029-02-28", seen=preview.seen)
    assert "now shows a wrong date" in said(outcome)
    assert office.window(vessel) == ("annual", "2027-11-28", "2028-05-28")
    assert office.view(vessel, 1).survey.stage == "certified"
    shown = verification.by_token(office.register, paper.token)
    assert (shown.in_force, shown.facts["valid_until"], bool(shown.misdated)) == (True, "2029-02-28", True)

    again = office.load("Y1,示例Y1,甲港,甲船东,18.5,2029-01-31,2026-01-20")
    assert again.warnings
    assert str(office.standing(vessel).valid_until) == "2029-02-28"

    undo(office, vessel, "clerk")
    assert office.standing(vessel) == before
    assert not verification.by_token(office.register, paper.token).misdated
    assert_sound(office)


def test_the_certificate_can_be_reissued_in_the_same_step(office):
    vessel = office.from_ledger()
    old = office.survey(vessel).paper
    with pytest.raises(Forbidden):
        mend(office, vessel, "clerk", valid_until="2028-01-31", reissue=True)
    assert mend(office, vessel, valid_until="2028-01-31", reissue=True, dry_run=True).paper is None
    new = mend(office, vessel, valid_until="2028-01-31", reissue=True).paper
    old, new = (verification.by_token(office.register, paper.token) for paper in (old, new))
    assert (old.state, new.state, new.misdated, new.facts["valid_until"]) == ("replaced", "current", None, "2028-01-31")
    assert_sound(office)


def test_a_survey_after_the_right_expiry_restores_nothing(office):
    vessel = office.from_ledger()
    paper = office.survey(vessel).paper
    outcome = mend(office, vessel, "clerk", valid_until="2026-11-30")
    assert outcome.standing.status == "expired"
    assert outcome.warnings[0].en.endswith("MAY NOT OPERATE")
    assert "does not count" in said(outcome)
    assert not verification.by_token(office.register, paper.token).in_force
    with pytest.raises(Forbidden):
        undo(office, vessel, "clerk")
    assert undo(office, vessel).standing.status == "valid"


def test_a_ground_an_item_and_a_detail_are_mended(office):
    vessel = office.from_ledger()
    office.step(vessel, "impose", text="Lifebuoys", due="2026-12-25")
    item = last_entry(office, vessel)
    office.step(vessel, "amend", reason="Measured", length_m=81, owner="乙船东", mistake=True)
    mend(office, vessel, "clerk", entry=item + 1, length_m=18, owner="丙船东")
    assert office.sql("SELECT length_m, owners.name FROM vessels JOIN owners ON owners.id = owner_id") == [
        (18, "丙船东")
    ]
    with pytest.raises(InputError, match="due: entry 5 has no such field"):
        mend(office, vessel, entry=item + 1, due="2027-01-01")

    with pytest.raises(Forbidden):
        mend(office, vessel, "surveyor", entry=item, due="2027-01-25")
    mend(office, vessel, "surveyor", entry=item, due="2026-12-24", text="Lifejackets")
    assert office.statuses(vessel, "2026-12-24", "2026-12-25") == ["due", "lapsed"]

    office.step(vessel, "invalidate", ground="casualty", note="Aground", on="2026-12-10")
    ground = last_entry(office, vessel)
    with pytest.raises(Forbidden):
        mend(office, vessel, "surveyor", entry=ground, day="2026-12-11")
    mend(office, vessel, "surveyor", entry=ground, day="2026-12-01")
    assert office.statuses(vessel, "2026-11-30", "2026-12-01") == ["due", "lapsed"]
    assert_sound(office)


def test_striking_out_says_what_it_voids_and_can_be_undone(office):
    vessel = office.from_ledger()
    outcome = office.step(vessel, "correct", entry=3, reason="Wrong date")
    assert (outcome.standing.status, outcome.warnings[0].en[-15:]) == ("uncertified", "MAY NOT OPERATE")
    assert undo(office, vessel).standing.status == "due"
    with pytest.raises(Refused, match="cannot be undone"):
        undo(office, vessel, entry=4)

    paper = office.survey(vessel).paper
    outcome = office.step(vessel, "correct", entry=last_entry(office, vessel), reason="Wrong vessel")
    assert f"{paper.number}, version 1, is now void" in said(outcome)
    undo(office, vessel)
    assert verification.by_token(office.register, paper.token).state == "current"
    assert_sound(office)


def test_the_only_rulebook_is_replaced_with_its_dates_and_grounds(office):
    vessel = office.from_ledger()
    office.step(vessel, "amend", reason="Measured", breadth_m=4, area="B")
    office.step(vessel, "invalidate", ground="casualty", note="Aground")
    with pytest.raises(Refused, match="name the right one"):
        office.step(vessel, "unenrol", reason="It is no fishing vessel")
    moved = office.step(vessel, "unenrol", "issuer", reason="It is no fishing vessel", instead=COASTAL).standing
    assert (moved.rulebook, moved.status, str(moved.valid_until)) == (COASTAL, "lapsed", "2029-01-31")
    assert office.sql("SELECT rulebook, breadth_m FROM cycles JOIN traits USING (vessel_id)") == [(COASTAL, 4)]
    assert_sound(office)
    back = undo(office, vessel, entry=6).standing
    assert (back.rulebook, back.status) == (FISHING, "lapsed")
    assert_sound(office)


def test_nothing_is_withdrawn_while_a_certificate_signed_here_stands(office):
    vessel = office.from_ledger()
    paper = office.survey(vessel).paper
    for step, more in (("deregister", {}), ("unenrol", {"instead": COASTAL})):
        with pytest.raises(Refused, match=f"{paper.number} was signed here.*strike it out"):
            office.step(vessel, step, reason="An error", **more)
    office.step(vessel, "correct", entry=last_entry(office, vessel), reason="Signed in error")
    office.step(vessel, "return", reasons="Signed in error")
    office.step(vessel, "withdraw")
    office.step(vessel, "unenrol", "issuer", reason="An error", instead=COASTAL)
    assert verification.by_token(office.register, paper.token).state == "void"
    assert_sound(office)


def test_a_registration_is_withdrawn_and_comes_back_only_to_a_free_number(office):
    vessel = office.add()
    assert office.step(vessel, "deregister", reason="No such boat").standing.status == "cancelled"
    other = office.add()
    with pytest.raises(InputError, match="is taken"):
        undo(office, vessel, "clerk")
    office.step(other, "deregister", reason="The first was right")
    assert undo(office, vessel, "clerk").standing.status == "uncertified"
    assert_sound(office)


def test_a_field_is_given_a_new_value_or_blanked_but_not_both(office):
    vessel = office.arrived(valid_until="2029-01-31", last_survey_on="2026-01-20", certificate_no="A1")
    with pytest.raises(InputError, match="certificate_no: give a new value or blank it, not both"):
        mend(office, vessel, certificate_no="A2", blank=["certificate_no"])
    assert mend(office, vessel, certificate_no="A1", blank=["certificate_no"]).correction.saved
