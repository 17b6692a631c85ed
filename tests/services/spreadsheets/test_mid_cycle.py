"""A vessel that arrives with a certificate is told as it is, and loading a ledger again revives nothing."""

import io

import pytest

from shipsurvey.errors import Forbidden, InputError, Refused
from shipsurvey.services.spreadsheets import exporting, importing
from tests.offices import COASTAL, FISHING, Office, day

pytestmark = pytest.mark.usefixtures("without_pdfs")

BOAT = {"issued_on": "2024-06-15", "valid_until": "2029-06-14"}
SHIP = {"issued_on": "2024-02-01", "valid_until": "2029-01-31", "last_survey_on": "2026-01-20"}
EXPIRED = {"issued_on": "2021-12-01", "valid_until": "2026-11-30", "last_survey_on": "2025-11-20"}
SPECIAL = {"issued_on": "2026-06-01", "valid_until": "2027-05-31", "last_survey_on": "2026-06-01", "special": "yes"}

# The rulebook, what is told, and then on 2026-12-21: the status, the last day, and the next survey with its last day.
ARRIVALS = {
    "a moved anniversary": (
        FISHING,
        BOAT | {"last_survey_on": "2026-02-01", "next_anniversary": "2027-03-31"},
        ("valid", "2029-06-14", "annual", "2027-06-30"),
    ),
    "a survey outside every window": (
        FISHING,
        BOAT | {"last_survey_on": "2026-02-01"},
        ("due", "2029-06-14", "annual", "2027-04-30"),
    ),
    "an intermediate survey still owed": (COASTAL, SHIP, ("due", "2029-01-31", "intermediate", "2027-04-30")),
    "an intermediate survey already done": (
        COASTAL,
        SHIP | {"intermediate_on": "2026-01-20"},
        ("due", "2029-01-31", "annual", "2027-04-30"),
    ),
    "a last survey that was the intermediate one": (
        COASTAL,
        SHIP | {"last_survey_kind": "intermediate"},
        ("due", "2029-01-31", "annual", "2027-04-30"),
    ),
    "an occasional survey, which meets no window": (
        FISHING,
        BOAT | {"last_survey_on": "2026-06-01", "last_survey_kind": "occasional"},
        ("lapsed", "2029-06-14", "annual", "2026-09-14"),
    ),
    "a special-survey certificate": (COASTAL, SPECIAL, ("valid", "2027-05-31", "special", "2027-05-31")),
    "an extension": (
        COASTAL,
        EXPIRED | {"extended_until": "2027-02-28"},
        ("due", "2027-02-28", "renewal", "2027-02-28"),
    ),
    "a temporary certificate": (
        FISHING,
        EXPIRED | {"temporary_until": "2027-01-31"},
        ("temporary", "2027-01-31", "renewal", "2026-11-30"),
    ),
}
arrivals = pytest.mark.parametrize(("rulebook", "told", "expected"), ARRIVALS.values(), ids=ARRIVALS)


def how_it_stands(office, vessel=1):
    found = office.standing(vessel)
    return found.status, str(found.valid_until), found.next_survey.kind, str(found.next_survey.closes)


def category(rulebook):
    return {"category": "cargo"} if rulebook == COASTAL else {}


@arrivals
def test_by_ledger_and_through_an_export(office, new_database, rulebook, told, expected):
    office.arrived(rulebook, **told, **category(rulebook))
    assert how_it_stands(office) == expected

    exported, other = io.BytesIO(), Office(new_database())
    with office.acting("clerk") as work:
        exporting.write(work, "register", "csv", "zh", exported)
    for each, outcome in ((office, "unchanged"), (other, "added")):
        with each.acting("clerk") as work:
            assert getattr(importing.run(work, exported.getvalue(), "a.csv", importing.Options()), outcome) == 1
        assert how_it_stands(each) == expected


@arrivals
def test_by_a_step(office, rulebook, told, expected):
    vessel = office.add("Y1", rulebook, **category(rulebook))
    office.step(vessel, "transcribe", document="Certificate 7", **told | {"special": "special" in told})
    assert how_it_stands(office) == expected


@pytest.mark.parametrize(
    ("rulebook", "told", "why"),
    [
        (FISHING, EXPIRED | {"extended_until": "2027-01-31"}, "no such thing"),
        (COASTAL, EXPIRED | {"extended_until": "2027-03-01"}, "to 2027-02-28"),
        (COASTAL, EXPIRED | {"temporary_until": "2027-01-31"}, "no such thing"),
        (FISHING, EXPIRED | {"temporary_until": "2027-03-21"}, "cannot be after 2027-03-20"),
        (COASTAL, SHIP | {"next_anniversary": "2027-03-31"}, "never move"),
        (COASTAL, SHIP | {"intermediate_on": "2025-01-20"}, "must be from 2025-10-31"),
    ],
)
def test_what_the_rules_do_not_allow_is_refused_either_way(office, rulebook, told, why):
    assert why in office.told(rulebook, **told, **category(rulebook)).rejected[0].reason.en
    with pytest.raises(InputError, match=why):
        office.step(office.add("Y1", rulebook, **category(rulebook)), "transcribe", document="Certificate 7", **told)


def test_nothing_is_transcribed_over_what_was_signed_here(office):
    office.survey(vessel := office.from_ledger())
    with pytest.raises(Refused, match="cannot be transcribed"):
        office.step(vessel, "transcribe", document="Certificate 7", valid_until="2030-01-31")


def test_another_term_is_transcribed_only_with_the_day_on_which_it_began(office):
    vessel = office.arrived(**BOAT, last_survey_on="2026-06-01")
    with pytest.raises(InputError, match="give the day of issue"):
        office.step(vessel, "transcribe", document="Certificate 7", valid_until="2035-06-14")


# ---- Loading again


def test_the_same_ledger_a_year_later_revives_nothing(office):
    vessel = office.on("2026-01-01").arrived(valid_until="2028-06-14")
    assert office.on("2026-12-20").told(valid_until="2028-06-14").unchanged == 1
    assert office.standing(vessel).status == "lapsed"


@pytest.mark.parametrize(
    ("again", "status"),
    [
        ({"valid_until": "2028-06-14", "last_survey_on": "2026-06-01"}, "valid"),
        ({"valid_until": "2031-11-30", "issued_on": "2026-12-01", "last_survey_on": "2026-12-01"}, "valid"),
        ({"valid_until": "2031-11-30", "issued_on": "2026-12-01"}, "lapsed"),
        ({"valid_until": "2028-06-14"}, "lapsed"),
        ({"valid_until": "2028-06-14", "last_survey_on": "2026-12-01", "last_survey_kind": "临时检验"}, "lapsed"),
        ({"valid_until": "2028-10-14"}, "lapsed"),
        ({"valid_until": "2031-11-30"}, "lapsed"),
        ({"valid_until": ""}, "lapsed"),
        ({"valid_until": "2028-06-14", "issued_on": "2026-12-01"}, "lapsed"),
        ({"valid_until": "2028-06-14", "assumed_through": "2026-12-01"}, "lapsed"),
        ({"valid_until": "2028-06-14", "temporary_until": "2027-01-31"}, "lapsed"),
    ],
)
def test_only_a_new_survey_date_revives_a_lapsed_boat(office, again, status):
    vessel = office.arrived(valid_until="2028-06-14", last_survey_on="2025-06-01")
    office.told(**again)
    assert office.standing(vessel).status == status


def test_a_wrong_ledger_date_is_mended_by_an_issuer(office):
    vessel = office.arrived(valid_until="2028-06-14", last_survey_on="2025-06-01")
    paper = {"document": "Its certificate", "last_survey_on": "2026-06-01"}
    with pytest.raises(Forbidden, match="an issuer must"):
        office.step(vessel, "transcribe", "clerk", **paper)
    mended = office.step(vessel, "transcribe", "issuer", **paper).standing
    assert (mended.status, mended.valid_until) == ("valid", day("2028-06-14"))


@pytest.mark.parametrize(("kind", "cautioned"), [("annual", True), ("intermediate", False)])
def test_an_intermediate_survey_that_is_only_assumed_is_said_to_be(office, kind, cautioned):
    ship = office.arrived(
        COASTAL, category="cargo", **SHIP | {"last_survey_on": "2026-12-01", "last_survey_kind": kind}
    )
    said = [reason.text.en for reason in office.standing(ship).reasons]
    assert ("The history is incomplete: Intermediate survey has no known last date" in said) == cautioned


def test_a_ledger_cannot_turn_a_passenger_ship_into_one_with_five_years(office):
    ship = office.arrived(COASTAL, vessel_type="客船", **SHIP)
    assert "longer term" in office.told(COASTAL, vessel_type="货船", **SHIP).warnings[0].text.en
    assert office.standing(ship).valid_until == day("2026-01-31")


def test_a_ledger_cannot_prolong_a_temporary_certificate(office):
    vessel = office.arrived(**EXPIRED, temporary_until="2026-12-31")
    assert "prolongs" in office.told(**EXPIRED, temporary_until="2027-01-01").warnings[0].text.en
    assert office.standing(vessel).valid_until == day("2026-12-31")


def test_a_scrapped_vessel_is_not_put_under_another_rulebook(office):
    office.step(office.arrived(**BOAT), "invalidate", ground="scrapped", note="Broken up")
    assert "which is final" in office.told(COASTAL, **SHIP).rejected[0].reason.en
