"""The facts that set a term are known or asked for, and the term follows them."""

import pytest

from shipsurvey.errors import Forbidden, InputError, Refused
from tests.offices import COASTAL, FLOATING, day, example

pytestmark = pytest.mark.usefixtures("without_pdfs")

RENEWAL_DUE = {"valid_until": "2027-01-31", "last_survey_on": "2026-01-20"}
FIVE_YEARS = {"issued_on": "2025-11-01", "valid_until": "2030-10-31", "last_survey_on": "2026-10-20"}


@pytest.mark.parametrize(
    ("cells", "renewed_until"),
    [
        ({"vessel_type": "客船"}, "2029-01-31"),
        ({"vessel_type": "客滚船"}, "2029-01-31"),
        ({"vessel_type": "渡船"}, "2029-01-31"),
        ({"vessel_type": "客货船"}, "2029-01-31"),
        ({"vessel_type": "客船", "category": "cargo"}, "2029-01-31"),
        ({"issued_on": "2025-02-01"}, "2029-01-31"),
        ({"vessel_type": "散货船"}, "2032-01-31"),
        ({"issued_on": "2022-02-01"}, "2032-01-31"),
    ],
)
def test_the_category_comes_from_the_ledgers_type_or_its_last_term(office, cells, renewed_until):
    """Coastal 1-2.2.2(1): two years for a passenger ship, and five for any other."""
    ship = office.arrived(COASTAL, **RENEWAL_DUE, **cells)
    assert office.survey(ship).standing.valid_until == day(renewed_until)


def test_an_unknown_category_is_asked_for_before_signing(office):
    ship = office.arrived(COASTAL, vessel_type="交通船", **RENEWAL_DUE)
    assert "fact_unknown" in [reason.code for reason in office.standing(ship).reasons]
    office.survey(ship, "answer")
    with pytest.raises(Refused, match="lacks the vessel's category"):
        office.step(ship, "pass")
    office.step(ship, "amend", category="客船", reason="From its certificate")
    assert office.survey(ship, since="answer").standing.valid_until == day("2029-01-31")


def test_the_default_category_of_particulars_is_no_fact(office):
    particulars = example("coastal-passing")
    particulars["vessel"].pop("category", None)
    del particulars["vessel"]["ship_type"]
    office.survey(ship := office.add("H1", COASTAL), "answer", particulars=particulars)
    assert [obstacle.target for obstacle in office.view(ship).evidence.of("fact")] == ["category"]


@pytest.mark.parametrize("change", [{"category": "passenger", "mistake": True}, {"vessel_type": "客滚船"}])
def test_the_term_is_cut_when_a_ship_turns_out_to_carry_passengers(office, change):
    ship = office.on("2026-03-10").add("H1", COASTAL, category="cargo")
    office.survey(ship, particulars=example("coastal-passing"))
    amended = office.on("2026-12-21").step(ship, "amend", reason="Checked aboard", **change)
    assert (amended.standing.valid_until, "2028-03-09" in amended.warnings[0].en) == (day("2028-03-09"), True)
    assert office.statuses(ship, "2028-03-10") == ["expired"]


def test_a_facility_that_turns_out_to_serve_the_public_has_two_years(office):
    facility = office.arrived(FLOATING, category="work", **FIVE_YEARS)
    amended = office.step(facility, "amend", category="service", mistake=True, reason="It is a restaurant")
    assert amended.standing.valid_until == day("2027-10-31")


def test_a_ledger_that_gives_a_passenger_ship_five_years_is_cut_and_says_so(office):
    result = office.told(COASTAL, vessel_type="客船", **FIVE_YEARS)
    assert "taken to end on 2027-10-31" in result.warnings[0].text.en
    assert office.standing(1).valid_until == day("2027-10-31")


def test_nothing_makes_a_cargo_ship_of_one_whose_type_carries_passengers(office):
    with pytest.raises(InputError, match="makes it passenger"):
        office.add("H1", COASTAL, vessel_type="客船", category="cargo")
    ship = office.add("H1", COASTAL, vessel_type="客船")
    with pytest.raises(InputError, match="makes it passenger"):
        office.step(ship, "amend", category="cargo", mistake=True, reason="A longer term")
    particulars = example("coastal-passing")
    particulars["vessel"]["category"] = "cargo"
    with pytest.raises(InputError, match="makes it passenger"):
        office.survey(ship, "answer", particulars=particulars)


def test_only_an_issuer_may_amend_a_ship_back_into_force(office):
    ship = office.arrived(COASTAL, category="passenger", **FIVE_YEARS)
    assert office.on("2027-11-01").standing(ship).status == "expired"
    correction = {"category": "cargo", "mistake": True, "reason": "Mistyped"}
    with pytest.raises(Forbidden, match="an issuer must"):
        office.step(ship, "amend", "clerk", **correction)
    assert office.step(ship, "amend", "issuer", **correction).standing.status == "due"


def test_a_boiler_is_seen_twice_in_a_term(office):
    """Coastal 1-23.2. The term runs from 2022-07-01 to 2027-06-30."""
    dates = {"issued_on": "2022-07-01", "valid_until": "2027-06-30", "last_survey_on": "2026-06-20"}
    ship = office.arrived(COASTAL, category="cargo", **dates)
    office.step(ship, "amend", boiler=True, reason="From its certificate")

    def due_after(on):
        outcome = office.step(ship, "serviced", kind="boiler", on=on, note="Its report")
        return str(next(item.due for item in outcome.standing.obligations if item.kind == "boiler"))

    assert due_after("2025-06-01") == "2027-06-30"
    with pytest.raises(Refused, match="must be applied for"):
        due_after("2026-12-01")
    assert due_after("2023-06-01") == "2028-05-31"


def test_a_short_term_is_made_up_only_if_the_longer_ones_surveys_were_done(office):
    """Coastal 1-2.2.2(6). A term to 31 October needed an annual survey by 2028-01-31."""
    ship = office.on("2027-01-10").add("H1", COASTAL, category="cargo")
    office.survey(ship, particulars=example("coastal-passing"), issue={"valid_until": "2028-03-10"})
    with pytest.raises(Refused, match="annual survey by 2028-01-31"):
        office.on("2028-02-01").step(ship, "extend", until="2031-10-31", reason="The full term")
    made_up = office.step(ship, "extend", until="2031-11-01", reason="The full term").standing
    assert (made_up.status, made_up.next_survey.closes) == ("due", day("2028-02-01"))
