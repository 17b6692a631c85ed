"""Corrections in awkward orders never give a yes that nobody examined. Today is 2026-12-21."""

import pytest

from shipsurvey.errors import Refused
from tests.offices import FISHING, FLOATING
from tests.services.duplicates.test_merges import merge
from tests.services.duplicates.test_merges import undo as unmerge
from tests.services.mending.test_mending import assert_sound, last_entry, mend, said, undo
from tests.services.mending.test_withdrawing_imports import withdraw

pytestmark = pytest.mark.usefixtures("without_pdfs")
ROW = "Y1,示例Y1,甲港,甲船东,18.5,2029-01-31,2026-01-20"


def statuses(office, vessel):
    return [office.standing(vessel, which=which).status for which in (0, 1)]


@pytest.mark.parametrize(("ground", "status"), [("scrapped", "cancelled"), ("casualty", "lapsed")])
def test_a_rulebook_that_comes_back_bears_what_befell_the_vessel_meanwhile(office, ground, status):
    vessel = office.from_ledger()
    office.load(ROW, rulebook=FLOATING)
    office.step(vessel, "unenrol", rulebook=FISHING, reason="Wrong")
    withdrawal = last_entry(office, vessel)
    office.step(vessel, "invalidate", ground=ground, note="Seen")
    assert "also stands against" in said(undo(office, vessel, entry=withdrawal))
    assert statuses(office, vessel) == [status, status]
    assert_sound(office)


def test_a_scrapping_that_comes_back_ends_a_certificate_that_was_added_meanwhile(office):
    vessel = office.from_ledger()
    office.step(vessel, "invalidate", ground="scrapped", note="Seen")
    office.step(vessel, "correct", entry=4, reason="Another boat")
    office.load(ROW, rulebook=FLOATING)
    undo(office, vessel, entry=5)
    assert statuses(office, vessel) == ["cancelled", "cancelled"]


@pytest.mark.parametrize("by_import", [True, False])
def test_a_further_rulebook_is_no_way_round_a_casualty(office, by_import):
    vessel = office.from_ledger()
    office.step(vessel, "invalidate", ground="casualty", note="Aground")
    if by_import:
        office.load(ROW, rulebook=FLOATING)
        assert statuses(office, vessel) == ["lapsed", "lapsed"]
    else:
        office.step(vessel, "enrol", edition=FLOATING)
    office.step(vessel, "unenrol", "issuer", rulebook=FISHING, reason="Wrong")
    assert [kind for kind, _ in office.matters(vessel)] == ["ground"]
    assert_sound(office)


def test_a_mend_holds_against_the_old_ledger_after_a_change_of_rulebook(office):
    vessel = office.from_ledger()
    mend(office, vessel, last_survey_on="2025-01-20")
    office.step(vessel, "unenrol", instead=FLOATING, reason="Wrong")
    assert office.load(ROW, rulebook=FLOATING).updated == 0
    assert office.standing(vessel).status == "lapsed"
    assert "withdrew this rulebook" in str(office.load(ROW).warnings)


def test_the_survey_that_a_merge_relied_on_cannot_be_mended_away(office):
    survivor = office.from_ledger("Y1", "2031-11-01", "2026-11-02")
    duplicate = office.from_ledger("Y2", "2026-10-31", "2025-10-20")
    merge(office, survivor, duplicate, keep="survivor")
    mend(office, survivor, valid_until="2031-10-31")
    older = {"valid_until": "2029-01-31", "last_survey_on": "2026-01-20"}
    with pytest.raises(Refused, match=r"Y2: The certificate expired.*undo the merge"):
        mend(office, survivor, **older)
    unmerge(office, survivor, duplicate)
    assert mend(office, survivor, **older).correction.saved


def test_a_preview_tells_of_a_term_that_is_cut_and_of_a_paper_that_comes_back(office):
    vessel = office.from_ledger()
    cut = mend(office, vessel, issued_on="2024-02-01", valid_until="2031-01-31", dry_run=True)
    assert "only until 2029-01-31" in said(cut)
    office.survey(vessel)
    office.step(vessel, "reissue", reason="Lost")
    struck = office.step(vessel, "correct", entry=last_entry(office, vessel), reason="Another boat")
    assert "is the current one again" in said(struck)


def test_undoing_a_merge_names_a_ground_that_the_duplicate_escapes(office):
    survivor, duplicate = office.from_ledger("Y1"), office.from_ledger("Y2")
    merge(office, survivor, duplicate)
    office.step(survivor, "invalidate", ground="casualty", note="Aground")
    assert "DOES NOT STOP Y2" in said(unmerge(office, survivor, duplicate))


def test_a_mend_that_was_undone_does_not_hold_an_import_back(office):
    vessel = office.from_ledger(surveyed="2025-01-20")
    number = office.load(ROW).import_id
    mend(office, vessel, certificate_no="A1")
    assert len(withdraw(office, number, dry_run=True).kept) == 1
    undo(office, vessel)
    assert withdraw(office, number).reverted == 1
    assert office.standing(vessel).status == "lapsed"
    assert_sound(office)


def test_withdrawing_an_import_leaves_the_casualty_that_it_took_up(office):
    vessel = office.from_ledger()
    office.step(vessel, "invalidate", ground="casualty", note="Aground")
    assert withdraw(office, office.load(ROW, rulebook=FLOATING).import_id, "issuer").reverted == 1
    assert office.standing(vessel).status == "lapsed"
    office.load(ROW, rulebook=FLOATING)
    assert statuses(office, vessel) == ["lapsed", "lapsed"]
