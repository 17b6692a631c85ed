"""The cases of chapter 8 that the example records do not take: other grades, processes, metals and retests."""

# ruff: noqa: E501

import pytest

from tests.calculations.rulebooks.equipment.records import judged, pull, row

R3 = {"grade": "R3", "steel_grade": "R3", "chain_diameter_mm": 76}
HELD, BROKEN = pull(4884), pull(4000, withstood=False)  # The breaking load of 76 mm R3 chain is 4884 kN.
CASTINGS = ["feeders", "feeders_ultrasonic", "all_surfaces", "random_ultrasonic"]
WEAK = {"base_impacts_j": [30, 30, 30]}  # R3 needs 40 J.
JUST = {"yield_mpa": 410, "tensile_mpa": 690, "elongation_pct": 17, "reduction_pct": 50}


def check(name, changes):
    return judged(name.partition(".")[0], **changes).checks[name]


def retested(*retests, **more):
    return {"breaking_tests": [BROKEN | {"retests": list(retests)} | more]}


def specimens(**fields):
    return {"mechanical_tests": [fields]}


# fmt: off
REQUIRED = [
    ("anchor.proof_positions", {}, 2),
    ("anchor.proof_positions", {"kind": "stocked"}, 1),
    ("anchor.shackle_clearance", {"mass_kg": 5000}, 4),
    ("anchor.shackle_clearance", {"mass_kg": 5000.5}, 6),
    ("anchor.examination", {"parts": ["cast", "welded"], "programme": "B", "weld_repaired": True}, 6),
    ("anchor.examination", {"parts": ["welded"], "programme": "B"}, 1),
    ("anchor.impact", {"programme": "B"}, 27),
    ("accessory.mechanical_samples", {"count": 51}, 1),
    ("accessory.mechanical_samples", R3 | {"count": 51}, 3),
    ("accessory.breaking_samples", R3 | {"count": 25, "kind": "end_link", "made_with_chain": True}, 1),
    ("accessory.breaking_samples", {"count": 26, "kind": "enlarged_link"}, 2),
    ("accessory.breaking_samples", {"kind": "swivel", "made_with_chain": True}, 1),
    ("accessory.dimensions.2.tolerance", {}, "257.4 – 270.6"),
    ("accessory.steel", {"grade": "1"}, "2"),
    ("accessory.steel", {}, "2 / 3"),
    ("accessory.steel", {"grade": "3"}, "3"),
    ("chain.mechanical_tests.1.base_impact", {"grade": 3, "process": "forged"}, 60),
    ("chain.mechanical_samples", {"process": "cast", "heat_treatment": "normalised", "lengths": [row("chain", "lengths")] * 5}, 2),
    ("offshore_chain.inner_radius", {"studless": True}, 45.6),
    ("offshore_chain.mass", {"studless": True, "design_mass_kg_m": 110}, 16_500),
    ("offshore_chain.links_gauged", {"link_count": 1000, "links_out_of_tolerance": 1}, 50),
    ("offshore_chain.links_gauged", {"link_count": 30, "links_out_of_tolerance": 1}, 30),
    ("wire_rope.sampling", {}, 1),
    ("wire_rope.sampling", {"made_continuously": None}, 2),
    ("wire_rope.samples.1.diameter", {"diameter_mm": 10}, "10 – 10.7"),
    ("wire_rope.samples.1.diameter", {"diameter_mm": 9}, "9 – 9.9"),
    ("wire_rope.samples.1.grip_distance", {"diameter_mm": 6.3}, 600),
    ("wire_rope.samples.1.breaking_test", {"diameter_mm": 20, "wire_grade_mpa": 1770, "specially_approved": True}, 220.6),  # 0.358 × 0.87 × 708
    ("fibre_rope.samples.1.diameter", {}, "43.65 – 46.35"),
    ("fibre_rope.samples.1.soak_time", {"fibre": "polyethylene_1"}, 30),
    ("side_scuttle.area", {}, 0.16),
    ("side_scuttle.main_specimens", {"castings_per_cast": [51, 100, 1]}, 5),
    ("window.water_sample", {"count": 100}, 10),
]
OUTCOMES = [
    ("anchor.examination", {"programme": "B", "examinations": CASTINGS}, "pass"),
    ("anchor.proof_tests.1.permanent_set", {"proof_tests": [{"gauge_before_mm": 1000, "gauge_after_mm": 989}]}, "fail"),
    ("anchor.shackle_pin", {"shackle_hole_mm": 80}, "pass"),
    ("anchor.shackle_pin", {"shackle_hole_mm": 79.9}, "fail"),
    ("anchor.head_pin", {"head_pin_mm": 500}, "pass"),
    ("anchor.head_pin", {"head_pin_mm": 500.1}, "fail"),
    ("anchor.shackle_impact", {"kind": "super_high_holding", "shackle_impacts_j": [42, 60, 78]}, "pass"),
    ("anchor.shackle_impact", {"kind": "super_high_holding", "shackle_impacts_j": [41.9, 70, 78]}, "fail"),
    ("accessory.heat_treated", {"heat_treatment": "quenched_tempered"}, "fail"),
    ("accessory.heat_treated", {"heat_treatment": "quenched_tempered", "steel_grade": "3"}, "pass"),
    ("accessory.crack_test", {"breaking_test_waiver": "W-1", "crack_tested": False}, "fail"),
    ("accessory.breaking_tests.1.withstood", R3 | {"breaking_tests": [pull(4884, held_s=29)]}, "fail"),
    ("accessory.breaking_tests.1.withstood", R3 | retested(HELD, HELD), "pass"),
    ("accessory.breaking_tests.1.withstood", R3 | retested(HELD, HELD) | {"proven_strength_kn": 6840}, "fail"),
    ("accessory.breaking_tests.1.withstood", retested(HELD, HELD) | {"steel_grade": "3"}, "pass"),
    ("accessory.breaking_tests.1.reuse", retested(delivered=True) | {"steel_grade": "3"}, "fail"),
    ("accessory.mechanical_tests.1.base_impact", R3 | specimens(**WEAK, base_retests_j=[45] * 6), "pass"),
    ("accessory.mechanical_tests.1.base_impact", R3 | specimens(**WEAK, base_retests_j=[60] * 3), "fail"),
    ("accessory.mechanical_tests.1.base_impact", R3 | specimens(**WEAK, base_retests_j=[90] * 3 + [39] * 3), "fail"),
    ("chain.heat_treated", {"preheated": False}, "fail"),
    ("chain.heat_treated", {"preheated": False, "grade": 1}, "pass"),
    ("chain.pressure_welding", {"process": "pressure_welded", "diameter_mm": 22}, "fail"),
    ("chain.pressure_welding", {"process": "pressure_welded", "diameter_mm": 22, "studless": True, "grade": 3}, "fail"),
    ("chain.chafing_diameter", {"chafing_for": "ETA1000", "diameter_mm": 100, "grade": 1}, "fail"),
    ("chain.chafing_diameter", {"chafing_for": "ETA1000", "diameter_mm": 100, "studless": True}, "fail"),
    ("chain.alternative_test", {"alternative_test_approval": "A-1", "diameter_mm": 120}, "fail"),
    ("chain.alternative_test", {"alternative_test_approval": "A-1", "diameter_mm": 150, "heat_treatment": "normalised", "grade": 1}, "fail"),
    ("chain.studless", {"studless": True, "studless_standard": "S-1"}, "surveyor"),
    ("chain.lengths_offered", {"lengths": [row("chain", "lengths")]}, "pass"),
    ("chain.lengths_offered", {"lengths": [row("chain", "lengths", withdrawn=True)]}, "fail"),
    ("chain.stud_offset", {"gaugings": [{"stud_offset_mm": 0}]}, "pass"),
    ("chain.stud_angle", {"gaugings": [{"stud_angle_deg": 0}]}, "pass"),
    ("offshore_chain.stud_carbon", {"stud_carbon_pct": 0.249}, "pass"),
    ("offshore_chain.stud_carbon", {"stud_carbon_pct": 0.25}, "surveyor"),
    ("offshore_chain.stud_welding", {"grade": "R3S"}, "pass"),
    ("offshore_chain.stud_welding", {"grade": "R4", "stud_welding_approved": True}, "pass"),
    ("offshore_chain.chafing", {"single_point_chafing": True, "grade": "R4"}, "pass"),
    ("offshore_chain.chafing", {"single_point_chafing": True, "grade": "R3S"}, "fail"),
    ("offshore_chain.chafing", {"single_point_chafing": True, "studless": True}, "fail"),
    ("offshore_chain.proof_failures", {"proof_failures": 1, "proof_repeated": True}, "fail"),
    ("offshore_chain.proof_failures", {"proof_failures": 2, "proof_cause_found": True, "tests_beside_failure": [HELD] * 2}, "fail"),
    ("offshore_chain.breaking_tests.1.withstood", retested(HELD, BROKEN, cause_found=True, after_renewal=[HELD]), "pass"),
    ("offshore_chain.breaking_tests.1.withstood", retested(BROKEN, cause_found=True, after_renewal=[HELD]), "fail"),
    ("offshore_chain.mechanical_tests.1.yield_stress", specimens(yield_mpa=400, tensile_retests=[JUST, JUST]), "pass"),
    *(
        ("offshore_chain.mechanical_tests.1.yield_stress", specimens(yield_mpa=400, tensile_retests=[JUST, JUST | {field: JUST[field] - 0.5}]), "fail")
        for field in ("tensile_mpa", "reduction_pct")
    ),
    ("wire_rope.core", {"fibre_core": False, "specially_approved": True}, "pass"),
    ("fibre_rope.heat_setting", {"fibre": "polyamide", "heat_set": False}, "fail"),
    ("side_scuttle.frame", {"mounting": "bolted"}, "fail"),
    ("side_scuttle.frame", {"mounting": "bolted", "frame": "copper_alloy"}, "pass"),
    ("side_scuttle.frame", {"frame": "aluminium"}, "pass"),
    ("side_scuttle.glass_holder", {"frame": "aluminium"}, "fail"),
    ("side_scuttle.closing_specimens", {"hinged": False, "specimens": [{"part": "bolt"}]}, "fail"),
    ("window.closing_specimens", {"specimens": [{"part": "nut"}]}, "fail"),
    ("window.glass", {"width_mm": 600, "beta": 0.4, "obscured_inward": True}, "surveyor"),
    ("window.oversize", {"width_mm": 710, "height_mm": 1001, "beta": 0.5}, "surveyor"),
    ("window.oversize", {"width_mm": 711, "height_mm": 1000, "beta": 0.5}, "surveyor"),
]
# fmt: on


@pytest.mark.parametrize(("name", "changes", "expected"), REQUIRED)
def test_what_is_required(name, changes, expected):
    found = check(name, changes).required
    assert (str(found) if isinstance(expected, str) else found) == expected


@pytest.mark.parametrize(("name", "changes", "expected"), OUTCOMES)
def test_outcome(name, changes, expected):
    assert check(name, changes).outcome == expected


def test_the_area_of_a_side_scuttle():
    assert check("side_scuttle.area", {}).actual == pytest.approx(0.070686, abs=1e-6)


@pytest.mark.parametrize("kind", ["chain", "offshore_chain"])
def test_a_certificate_says_whether_the_links_have_studs(kind):
    assert [judged(kind, studless=studless).values[f"{kind}.stud_link"] for studless in (False, True)] == [True, False]


def test_a_certificate_gives_the_places_of_connecting_links_in_order():
    report = judged("offshore_chain", connecting_links_at_m=[120, 27.5])
    assert str(report.values["offshore_chain.connecting_links"]) == "27.5 m, 120 m"
