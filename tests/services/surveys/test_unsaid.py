"""The issuer is told what a survey's particulars once said against the vessel, and say no longer."""

import pytest

from shipsurvey.errors import Refused
from tests.offices import example

pytestmark = pytest.mark.usefixtures("without_pdfs")


def boat(**changes):
    """The example without its stability, which is slow. None removes a section or a field."""
    particulars = example("fishing-passing")
    for path, value in {"stability": None, **changes}.items():
        section, _, field = path.partition("__")
        table, key = (particulars[section], field) if field else (particulars, section)
        table.pop(key) if value is None else table.update({key: value})
    return particulars


def assessed(office, *attempts):
    office.survey(vessel := office.add(), "answer")
    for particulars in attempts:
        office.step(vessel, "assess", particulars=particulars)
    office.step(vessel, "confirm", checks=["all"], document="Approved plan 1")
    return vessel


def told(office, vessel):
    office.step(vessel, "pass")
    return "\n".join(warning.en for warning in office.view(vessel).proposal.warnings)


def test_a_fact_that_was_given_and_is_now_assumed(office):
    said = told(office, assessed(office, boat(vessel__rapids="J"), boat(vessel__rapids=None)))
    assert 'Rapids: this survey gave it as "J", and it is now assumed' in said


def test_a_failed_check_whose_section_was_removed(office):
    said = told(office, assessed(office, boat(length__waterline_m=21), boat(length=None)))
    assert "no longer apply since the particulars were changed: Stated length against it" in said


def test_a_plain_correction_draws_no_remark(office):
    said = told(office, assessed(office, boat(lifesaving__lifejackets=3), boat()))
    assert "no longer" not in said
    assert "now assumed" not in said


@pytest.mark.parametrize(("copied_mm", "is_told"), [(404, True), (405, False)])  # 1,505 mm deep, at 1.1 m
def test_a_copied_freeboard_that_is_less_than_the_particulars_give(office, copied_mm, is_told):
    vessel = assessed(office, boat(vessel__open_boat=None))
    office.step(vessel, "copy", document="Approved plan 1", freeboard_mm=copied_mm)
    assert ("lets her load deeper" in told(office, vessel)) == is_told


def test_a_contradicted_input_cannot_be_blanked_and_confirmed(office):
    vessel = assessed(office, boat(marks__freeboard_mm=2000), boat(marks__freeboard_mm=None))
    with pytest.raises(Refused, match=r"contradicted before|failed before"):
        office.step(vessel, "pass")


def test_waiving_the_scope_does_not_hide_a_contradiction(office):
    office.survey(vessel := office.add(), "answer")
    office.step(vessel, "assess", particulars=boat(vessel__generator_kw=16))  # Her generators add up to 5 kW.
    office.step(vessel, "waive", target="scope", kind="exemption", authority="Bureau", reference="1", reason="Allowed")
    assert [each.target for each in office.view(vessel).evidence.of("contradiction")] == ["electrical.stated_capacity"]
