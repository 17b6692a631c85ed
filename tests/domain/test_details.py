"""What the description of a vessel's fields decides."""

from shipsurvey.domain.details import FIELDS, of_kind


def test_a_vessel_is_found_by_its_names_and_numbers():
    searched = {name for name, about in FIELDS.items() if about.searched}
    assert searched >= {"name", "name_en", "registration_no", "vessel_code", "imo", "call_sign"}
    assert "flag" not in searched


def test_rules_may_turn_on_its_type_size_and_age():
    facts = {name for name, about in FIELDS.items() if about.is_fact}
    assert facts >= {"vessel_type", "length_m", "breadth_m", "depth_m", "gross_tonnage", "built_on"}


def test_every_measure_has_a_limit_beyond_any_ship_afloat():
    limits = {"length_m": 500, "breadth_m": 150, "depth_m": 100, "engine_kw": 200_000}
    limits |= {"gross_tonnage": 600_000, "net_tonnage": 600_000}
    assert {name: FIELDS[name].most for name in limits} == limits
    assert set(of_kind("length", "tonnage", "power")) >= limits.keys()
