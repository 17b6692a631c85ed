"""A coastal ship's cycle, hull equipment beside it, and product certificates."""

import pytest

from shipsurvey.errors import Forbidden, InputError, Refused
from shipsurvey.services.certificates import products, verification
from shipsurvey.services.safekeeping import audit
from tests.offices import COASTAL, EQUIPMENT, day, due_dates, example, words_in


@pytest.mark.usefixtures("unsigned_pdfs")
def test_a_cargo_ship_goes_through_an_intermediate_survey_and_an_extension_to_renewal(office):
    vessel = office.on("2021-03-10").add("H1", COASTAL, vessel_code="CN1", boiler=True)
    first = office.survey(vessel, particulars=example("coastal-passing"), issue={"supplements": ["exemption"]})
    certificate = words_in(office.pdf(vessel, first))
    assert "船舶识别号CN1" in certificate  # The vessel's code.
    assert "航区近海" in certificate  # Its area.
    assert "主任验船师" in certificate  # The issuer's title.
    assert "检验编号H1/1" in certificate  # The survey's number.
    assert "发证地点" in certificate  # The place of issue.
    assert "检验签证栏" in certificate  # The space for endorsements.
    assert "船舶免除附页" in certificate  # The exemption supplement.
    assert "只计算载重线" in certificate  # Only the load lines are computed.
    assert due_dates(office.standing(vessel)) == {"bottom": "2024-03-09", "boiler": "2024-03-09"}

    # After two annual surveys, the third must be the intermediate one.
    office.on("2022-03-01").survey(vessel)
    office.on("2023-03-01").survey(vessel)
    assert office.window(vessel) == ("intermediate", "2023-12-09", "2024-06-09")
    with pytest.raises(Refused, match="intermediate"):
        office.on("2024-01-10").step(vessel, "apply", kind="annual")
    assert office.standing(vessel, "2024-03-10").status == "lapsed"  # Unless the bottom and the boiler are seen.
    for kind in ("bottom", "boiler", "intermediate"):
        office.survey(vessel, kind=kind)
    # The boiler has been seen only once in this term, so it is owed again by the term's end.
    assert due_dates(office.standing(vessel)) == {"bottom": "2027-01-09", "boiler": "2026-03-09"}
    office.on("2025-06-09").survey(vessel)

    # The term ends on 2026-03-09, and can be extended by three months but not a day more.
    with pytest.raises(Refused, match="2026-06-09"):
        office.on("2026-03-01").step(vessel, "extend", until="2026-06-10", reason="At sea")
    extended = office.step(vessel, "extend", until="2026-06-09", reason="At sea")
    assert extended.paper.number == first.paper.number
    assert extended.paper.version == 8
    assert "展期至2026-06-09" in words_in(office.pdf(vessel, extended))
    assert office.standing(vessel, "2026-06-09").status == "due"
    assert office.standing(vessel, "2026-06-10").status == "expired"

    # The new term runs from the old expiry, not from the end of the extension.
    renewed = office.on("2026-05-20").survey(vessel)
    assert renewed.standing.valid_until == day("2031-03-09")
    assert due_dates(office.standing(vessel))["bottom"] == "2029-05-19"


@pytest.mark.usefixtures("unsigned_pdfs")
def test_a_reduced_freeboard_cannot_pass_on_a_confirmation_in_place_of_its_damage_cases(office):
    particulars = example("coastal-passing")
    particulars["vessel"] |= {"freeboard_type": "B-60", "length_m": 120}
    vessel = office.add("H1", COASTAL)
    office.survey(vessel, "answer", particulars=particulars)
    assert "damage.complete" in [obstacle.target for obstacle in office.view(vessel).evidence.of("fact")]
    with pytest.raises(Refused, match="does not await confirmation"):
        office.step(vessel, "confirm", checks=["damage.complete"], document="A booklet")


@pytest.mark.usefixtures("unsigned_pdfs")
def test_hull_equipment_has_its_own_cycle_beside_the_statutory_one(office):
    vessel = office.from_ledger("H1", "2030-01-31", rulebook=COASTAL)
    office.step(vessel, "enrol", edition=EQUIPMENT)
    outcome = office.survey(vessel, particulars=example("equipment-passing"), rulebook=EQUIPMENT)
    assert "现行规范" in words_in(office.pdf(vessel, outcome))

    # Missing the statutory window leaves the equipment certificate in force.
    statutory, equipment = 0, 1
    assert office.window(vessel, statutory) == ("annual", "2026-10-31", "2027-04-30")
    assert office.window(vessel, equipment) == ("annual", "2027-09-20", "2028-03-20")
    assert office.standing(vessel, "2027-05-01", statutory).status == "lapsed"
    assert office.standing(vessel, "2027-05-01", equipment).status == "valid"

    # A casualty does not.
    office.step(vessel, "invalidate", ground="casualty", note="Aground")
    assert not verification.by_token(office.register, outcome.paper.token).in_force


def recorded(office, name="chain", by="surveyor"):
    with office.acting(by) as work:
        return products.record(work, products.Test(record=example(f"products/{name}")))


def issued(office, test, by="issuer"):
    with office.acting(by) as work:
        return products.issue(work, test, products.Signing())


def withdraw(office, test):
    with office.acting("issuer") as work:
        products.withdraw(work, test, products.Withdrawal(reason="A false record"))


def test_a_chain_that_passes_gets_a_signed_certificate_with_its_marking(office):
    test = recorded(office)
    paper = issued(office, test)
    with office.acting("clerk") as work:
        pdf = products.certificate(work, test, "en").content
    assert "KRG244C-26-114" in words_in(pdf)
    assert verification.of_pdf(office.register, pdf).sound
    with pytest.raises(Refused, match="already"):
        issued(office, test)

    withdraw(office, test)
    assert not verification.by_token(office.register, paper.token).in_force
    with office.acting(snapshot=True) as work:
        assert audit.audit(work).problems == []


@pytest.mark.usefixtures("unsigned_pdfs")
def test_no_certificate_for_a_failed_test_or_from_its_own_witness(office):
    with pytest.raises(Refused, match="failed check"):
        issued(office, recorded(office, "chain-failing"))
    with pytest.raises(Forbidden, match="witnessed"):
        issued(office, recorded(office, by="chief"), "chief")


@pytest.mark.usefixtures("unsigned_pdfs")
def test_a_cited_certificate_must_be_in_force_and_be_for_what_is_fitted(office):
    chain_test = recorded(office)
    chain = issued(office, chain_test).number
    anchor = issued(office, recorded(office, "anchor")).number
    vessel = office.add("K1", EQUIPMENT)
    office.survey(vessel, "start")

    def assess(number, diameter_mm=44, metres=110):
        cable = {"length_m": metres, "diameter_mm": diameter_mm, "certificate_no": number}
        fitted = {"chain_grade": 2, "chains": [cable]}
        return office.step(vessel, "assess", particulars={"vessel": {"length_m": 100}, "anchoring": fitted})

    assert assess(chain.lower()).stage == "started"
    for number, diameter_mm, fault in (
        ("X-1", 44, "not in this register"),
        (anchor, 44, "another kind"),
        (chain, 46, "44, not 46"),
    ):
        with pytest.raises(InputError, match=rf"anchoring\.chains\[1\]\.certificate_no.*{fault}"):
            assess(number, diameter_mm)
    with pytest.raises(InputError, match="covers only 110 m, and the ship lists 220 m"):
        assess(chain, metres=220)

    withdraw(office, chain_test)
    with pytest.raises(InputError, match="withdrawn"):
        assess(chain)


@pytest.mark.usefixtures("unsigned_pdfs")
def test_a_test_cannot_be_recorded_before_it_was_made(office):
    assert recorded(office.on("2026-03-12")) == 1
    with pytest.raises(InputError, match=r"maker\.test_date"):
        recorded(office.on("2026-03-11"))


@pytest.mark.usefixtures("unsigned_pdfs")
def test_a_hatch_cover_gauged_below_its_renewal_thickness_is_a_finding(office):
    particulars = example("equipment-passing")
    vessel = office.add("K1", EQUIPMENT)
    office.survey(vessel, particulars=particulars)

    cover = particulars["hatches"]["covers"][0]
    cover["top_plate"]["gauged_mm"] = 10.4  # It is to be renewed below 10.5 mm.
    office.on("2027-12-01").survey(vessel, "answer", particulars=particulars)
    [finding] = office.view(vessel).evidence.findings
    assert finding.clause == "2-105.2"
    assert cover["name"] in finding.text.en

    failed = office.step(vessel, "fail", reasons="Wasted")
    assert "2-105.2" in words_in(office.pdf(vessel, failed))
