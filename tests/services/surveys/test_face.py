"""A first certificate needs its figures, and says no more than was computed."""

import pytest

from shipsurvey.errors import InputError, Refused
from shipsurvey.services.certificates import verification
from tests.offices import COASTAL, EQUIPMENT, FISHING, FLOATING, example, words_in

pytestmark = pytest.mark.usefixtures("unsigned_pdfs")

SIZE = {"length_m": 20, "breadth_m": 4.5, "depth_m": 1.6}
FISHING_FACE = SIZE | {"area": "B", "gross_tonnage": 40, "net_tonnage": 12, "freeboard_mm": 450}


@pytest.mark.parametrize(
    ("rulebook", "facts", "figures"),
    [
        (FISHING, {}, ["area", "gross_tonnage", "net_tonnage", "freeboard_mm"]),
        (COASTAL, {"category": "cargo"}, ["area", "gross_tonnage", "freeboard_mm"]),
        (FLOATING, {"category": "work"}, ["area", "freeboard_mm"]),
        (EQUIPMENT, {}, ["equipment_number"]),
    ],
)
@pytest.mark.usefixtures("without_pdfs")
def test_confirming_every_check_does_not_stand_in_for_the_figures(office, rulebook, facts, figures):
    vessel = office.add("Y1", rulebook, length_m=20, **facts)
    office.survey(vessel, "answer", particulars={"vessel": {}})
    assert [obstacle.target for obstacle in office.view(vessel).evidence.of("figure")] == [*SIZE, *figures]
    with pytest.raises(Refused, match="copied from an approved document"):
        office.step(vessel, "pass")


def test_copied_figures_name_their_document_and_nothing_implies_that_they_were_computed(office):
    vessel = office.add()
    office.survey(vessel, "start")
    office.step(vessel, "copy", document="Approved plan 7", **FISHING_FACE)
    waiting = len(office.view(vessel).evidence.of("unconfirmed"))
    office.step(vessel, "confirm", checks=["all"], document="Approved plan 7")
    office.survey(vessel, "approve", since="answer")
    assert office.view(vessel).proposal.result().confirmed_on_paper == waiting > 0

    signed = office.step(vessel, "issue")
    said = words_in(office.pdf(vessel, signed, "en"))
    assert f"{waiting} check(s) were confirmed on paper" in " ".join(warning.en for warning in signed.warnings)
    for words in ("Length(m)20", "Assignedfreeboard(mm)450", "copiedfromApprovedplan7", f"{waiting}ofthecheckswerenot"):
        assert words in said
    public = verification.by_token(office.register, signed.paper.token).result()
    assert public.rests_on.en.startswith(f"{waiting} of the checks were not computed")


def test_a_ledgers_vessel_is_renewed_with_a_warning_and_its_paper_claims_no_calculation(office):
    vessel = office.from_ledger(expires="2027-01-31")
    office.survey(vessel, "start")
    office.step(vessel, "copy", document="Its old certificate", freeboard_mm=450, area="B")
    signed = office.survey(vessel, since="answer")
    assert "will not state: Breadth (m), Depth (m), Gross tonnage, Net tonnage." in signed.warnings[0].en
    assert "Nocalculationwasmadehere" in words_in(office.pdf(vessel, signed, "en"))


@pytest.mark.usefixtures("without_pdfs")
def test_a_copied_length_is_held_to_the_rules_scope(office):
    office.survey(vessel := office.add(), "start")
    office.step(vessel, "copy", document="Approved plan 7", **FISHING_FACE | {"length_m": 11.9})
    assert office.view(vessel).evidence.of("out_of_scope")


@pytest.mark.parametrize(
    ("wrong", "why"),
    [
        ({"freeboard_mm": 1600}, "not less than the depth"),
        ({"net_tonnage": 41}, "more than the gross"),
        ({"equipment_number": 90}, "does not state it"),
    ],
)
@pytest.mark.usefixtures("without_pdfs")
def test_figures_that_cannot_be_right_are_refused(office, wrong, why):
    office.survey(vessel := office.add(), "start")
    with pytest.raises(InputError, match=why):
        office.step(vessel, "copy", document="Approved plan 7", **FISHING_FACE | wrong)


@pytest.mark.usefixtures("without_pdfs")
def test_a_copy_cannot_overrule_what_was_computed(office):
    office.survey(vessel := office.add(), "start", particulars=example("fishing-passing"))
    with pytest.raises(Refused, match="the assessment or the register has"):
        office.step(vessel, "copy", document="Approved plan 7", freeboard_mm=1)


@pytest.mark.usefixtures("without_pdfs")
def test_a_length_copied_at_a_renewal_is_held_to_the_scope_too(office):
    office.survey(vessel := office.arrived(valid_until="2027-01-31", last_survey_on="2026-01-20"), "start")
    with pytest.raises(Refused, match="outside the scope"):
        office.step(vessel, "copy", document="Its old certificate", length_m=45)


@pytest.mark.parametrize("change", [{"area": "A"}, {"length_m": 29}])
@pytest.mark.usefixtures("without_pdfs")
def test_an_amendment_cannot_contradict_the_assessment_behind_the_certificate(office, change):
    office.survey(vessel := office.add(), particulars=example("fishing-passing"))
    with pytest.raises(Refused, match="rests on an assessment"):
        office.step(vessel, "amend", mistake=True, reason="So the owner says", **change)


@pytest.mark.usefixtures("without_pdfs")
def test_the_issuer_is_told_when_the_particulars_change_the_registers_figures(office):
    office.survey(vessel := office.add(length_m=29), "pass", particulars=example("fishing-passing"))
    assert "The register will take this survey's figures: Length (m) 29 → 18.5" in [
        warning.en for warning in office.view(vessel).proposal.warnings
    ]
