"""Loads, tolerances, sampling and retests of products. The figures are copied from the clauses, or worked by hand."""

# ruff: noqa: E501

import pytest

from shipsurvey.calculations.rulebooks.equipment.products.chain_sampling import lots, standings
from tests.calculations.rulebooks.equipment.records import failures, judged, pull, row

MIN, MAX = -1, 1
NOT = "not_applicable"
STOCKED, HIGH, SUPER = {"kind": "stocked"}, {"kind": "high_holding"}, {"kind": "super_high_holding", "mass_kg": 1000}
GRADE_3 = {"grade": 3, "material": "RSBC 70", "heat_treatment": "quenched_tempered"}
COUNTS = {"links_gauged", "proof_withstood", "fasteners", "deadlight_fasteners", "pieces_water_tested", "pieces_gauged"}

# The check, changes to the example, the field (`list.field` for its first row), the limit, and which way it is one.
# fmt: off
LIMITS = [
    ("anchor.proof_tests.1.load", {}, "proof_tests.load_kn", 410.8, MIN),  # 410.75, rounded up
    ("anchor.proof_tests.1.permanent_set", {}, "proof_tests.gauge_after_mm", 1464.5, MAX),
    ("anchor.stock_mass", STOCKED, "stock_mass_kg", 618.75, MIN),
    ("anchor.head_mass", {}, "shank_mass_kg", 990, MAX),
    ("anchor.holding_power", HIGH, "holding_power_ratio", 2, MIN),
    ("anchor.holding_power", SUPER, "holding_power_ratio", 4, MIN),
    ("anchor.mass_limit", SUPER, "mass_kg", 1500, MAX),
    ("anchor.shackle_clearance", {"mass_kg": 3000}, "shackle_clearance_mm", 3, MAX),
    ("anchor.shackle_clearance", {"mass_kg": 3001}, "shackle_clearance_mm", 4, MAX),
    ("anchor.shackle_clearance", {"mass_kg": 7000}, "shackle_clearance_mm", 6, MAX),
    ("anchor.shackle_clearance", {"mass_kg": 7001}, "shackle_clearance_mm", 12, MAX),
    ("anchor.shackle_pin", {"shackle_pin_mm": 57}, "shackle_hole_mm", 57.5, MAX),
    ("anchor.shackle_pin", {"shackle_pin_mm": 58}, "shackle_hole_mm", 59, MAX),
    ("anchor.head_pin", {}, "head_pin_mm", 495, MIN),
    ("anchor.shank_tilt", {}, "shank_tilt_deg", 3, MAX),
    ("anchor.drop_height", {}, "drop_height_m", 4, MIN),
    ("anchor.hammer", {}, "hammer_kg", 3, MIN),
    ("anchor.impact_temperature", SUPER, "impact_temperature_c", 0, MAX),
    ("chain.lengths.1.proof_test", {}, "lengths.proof_load_kn", 769, MIN),
    ("chain.lengths.1.mass", {}, "lengths.mass_kg", 1166, MIN),
    ("chain.grinding", {}, "deepest_grinding_mm", 2.2, MAX),
    ("chain.crown_diameter", {}, "gaugings.crown_in_plane_mm", 42, MIN),
    ("chain.crown_diameter", {}, "gaugings.crown_mm", 46.2, MAX),
    ("chain.crown_area", {}, "gaugings.crown_in_plane_mm", 42.832, MIN),  # 44² / 45.2
    ("chain.side_diameter", {}, "gaugings.side_mm", 44, MIN),
    ("chain.side_diameter", {}, "gaugings.side_mm", 46.2, MAX),
    ("chain.link_length", {}, "gaugings.length_mm", 257.4, MIN),
    ("chain.link_length", {}, "gaugings.length_mm", 270.6, MAX),
    ("chain.link_width", {}, "gaugings.width_mm", 154.44, MIN),
    ("chain.link_width", {}, "gaugings.width_mm", 162.36, MAX),
    ("chain.stud_offset", {}, "gaugings.stud_offset_mm", 4.4, MAX),
    ("chain.stud_angle", {}, "gaugings.stud_angle_deg", 4, MAX),
    ("chain.chafing_diameter", {"chafing_for": "ETA1000"}, "diameter_mm", 62, MIN),
    ("chain.chafing_diameter", GRADE_3 | {"chafing_for": "ETA2000"}, "diameter_mm", 76, MIN),
    ("chain.mechanical_tests.1.yield_stress", {}, "mechanical_tests.yield_mpa", 295, MIN),
    ("chain.mechanical_tests.1.tensile_strength", {}, "mechanical_tests.tensile_mpa", 490, MIN),
    ("chain.mechanical_tests.1.tensile_limit", {}, "mechanical_tests.tensile_mpa", 690, MAX),
    ("chain.mechanical_tests.1.elongation", {}, "mechanical_tests.elongation_pct", 22, MIN),
    ("chain.mechanical_tests.1.yield_stress", GRADE_3, "mechanical_tests.yield_mpa", 410, MIN),
    ("chain.mechanical_tests.1.reduction_of_area", GRADE_3, "mechanical_tests.reduction_pct", 40, MIN),
    ("offshore_chain.proof_test", {}, "proof_load_kn", 3242, MIN),
    ("offshore_chain.breaking_tests.1.withstood", {}, "breaking_tests.load_kn", 4884, MIN),
    ("offshore_chain.breaking_tests.1.withstood", {}, "breaking_tests.held_s", 30, MIN),
    ("offshore_chain.stretching", {}, "stretching_load_kn", 3566.2, MAX),
    ("offshore_chain.mass", {}, "mass_kg", 18974.16, MIN),
    ("offshore_chain.breaking_samples", {}, "length_m", 152, MAX),
    ("offshore_chain.batch_length", {"batch_heat_treated": True}, "length_m", 54.99, MAX),
    ("offshore_chain.stud_welds", {}, "stud_welds_examined_pct", 10, MIN),
    ("offshore_chain.stud_welds", {"stud_weld_defects_found": True}, "stud_welds_examined_pct", 100, MIN),
    ("offshore_chain.links_gauged", {}, "links_gauged", 25, MIN),
    ("offshore_chain.links_gauged", {"links_out_of_tolerance": 1}, "links_gauged", 40, MIN),
    ("offshore_chain.links_gauged", {"links_out_of_tolerance": 2}, "links_gauged", 493, MIN),
    ("offshore_chain.inner_radius", {}, "gaugings.inner_radius_mm", 49.4, MIN),
    ("offshore_chain.link_width", {"studless": True}, "gaugings.width_mm", 261.44, MAX),
    ("offshore_chain.mechanical_tests.1.impact_temperature", {}, "mechanical_tests.impact_temperature_c", -20, MAX),
    ("offshore_chain.mechanical_tests.1.tensile_strength", {"grade": "R5"}, "mechanical_tests.tensile_mpa", 1000, MIN),
    ("accessory.proof_test", {}, "proof_load_kn", 769, MIN),
    ("accessory.proof_count", {}, "proof_withstood", 16, MIN),
    ("accessory.breaking_tests.1.withstood", {}, "breaking_tests.load_kn", 1080, MIN),
    ("accessory.pieces_gauged", {"grade": "R3", "count": 26}, "pieces_gauged", 2, MIN),
    ("accessory.dimensions.1.tolerance", {}, "dimensions.measured_mm", 44, MIN),
    ("accessory.dimensions.1.tolerance", {}, "dimensions.measured_mm", 46.2, MAX),
    ("wire_rope.samples.1.breaking_test", {}, "samples.breaking_load_kn", 514, MIN),
    ("wire_rope.samples.1.grip_distance", {"diameter_mm": 6}, "samples.grip_distance_mm", 300, MIN),
    ("wire_rope.samples.1.grip_distance", {"diameter_mm": 8}, "samples.grip_distance_mm", 600, MIN),
    ("wire_rope.samples.1.grip_distance", {}, "samples.grip_distance_mm", 1005, MIN),
    ("wire_rope.samples.1.grip_distance", {"diameter_mm": 70}, "samples.grip_distance_mm", 2000, MIN),
    ("fibre_rope.samples.1.breaking_test", {}, "samples.breaking_load_kn", 203, MIN),
    ("fibre_rope.samples.1.lay", {}, "samples.lay_mm", 157.5, MAX),
    ("fibre_rope.samples.1.lay", {"strands": 3}, "samples.lay_mm", 144, MAX),
    ("fibre_rope.samples.1.length", {}, "samples.length_mm", 1000, MIN),
    ("fibre_rope.samples.1.length", {"diameter_mm": 20}, "samples.length_mm", 600, MIN),
    ("fibre_rope.samples.1.soak_temperature", {}, "samples.soak_temperature_c", 33, MIN),
    ("fibre_rope.samples.1.soak_temperature", {}, "samples.soak_temperature_c", 37, MAX),
    ("fibre_rope.samples.1.soak_time", {}, "samples.soak_min", 30, MIN),
    ("tarpaulin.mass", {}, "mass_g_m2", 650, MIN),
    ("tarpaulin.mass", {"grade": "B", "proofing": "other"}, "mass_g_m2", 416.5, MIN),
    ("tarpaulin.warp", {}, "warp_kgf", 80, MIN),
    ("tarpaulin.weft", {"grade": "B", "proofing": "other"}, "weft_kgf", 51, MIN),
    ("side_scuttle.glass", {}, "glass_mm", 10, MIN),
    ("side_scuttle.glass", {"obscured_inward": True}, "glass_mm", 15, MIN),
    ("side_scuttle.fasteners", {"diameter_mm": 450}, "fasteners", 4, MIN),
    ("side_scuttle.deadlight_fasteners", {}, "deadlight_fasteners", 3, MIN),
    ("side_scuttle.water_sample", {"count": 21}, "pieces_water_tested", 3, MIN),
    ("side_scuttle.water_pressure", {"type": "A"}, "water_test_kpa", 150, MIN),
    ("side_scuttle.water_pressure", {"type": "C"}, "water_test_kpa", 35, MIN),
    ("side_scuttle.deadlight_water_pressure", {}, "deadlight_water_test_kpa", 50, MIN),
    ("side_scuttle.strength_pressure", {"type": "A"}, "strength_test_kpa", 240, MIN),
    ("side_scuttle.deadlight_set", {}, "deadlight_set_mm", 3, MAX),
    ("side_scuttle.specimens.1.tensile_strength", {"type": "A"}, "specimens.tensile_mpa", 300, MIN),
    ("side_scuttle.specimens.1.elongation", {}, "specimens.elongation_pct", 10, MIN),
    ("window.glass", {}, "glass_mm", 15, MIN),
    ("window.glass", {"type": "F", "width_mm": 900, "height_mm": 630}, "glass_mm", 12, MIN),
    ("window.fasteners", {"width_mm": 650, "beta": 0.3}, "fasteners", 8, MIN),
    ("window.water_pressure", {}, "water_test_kpa", 25, MIN),
    ("window.strength_pressure", {}, "strength_test_kpa", 75, MIN),
    ("window.strength_pressure", {"type": "F"}, "strength_test_kpa", 35, MIN),
]
VALUES = [
    ("anchor.proof_load_kn", {"mass_kg": 2100}, 362),
    ("anchor.proof_load_kn", HIGH | {"mass_kg": 1575}, 362),
    ("anchor.proof_load_kn", SUPER | {"mass_kg": 1050}, 362),
    ("anchor.proof_load_kn", {"mass_kg": 46_001}, None),
    ("anchor.marking", SUPER, "1000 kg SH KR A-26-031"),
    ("anchor.stock_marking", STOCKED | {"stock_mass_kg": 620}, "620 kg KR A-26-031"),
    ("chain.breaking_load_kn", GRADE_3, 1540),
    ("chain.breaking_load_kn", {"diameter_mm": 45}, 1123.3),  # 0.01373 × 2025 × 40.4 = 1123.25
    ("chain.proof_load_kn", {"grade": 1, "diameter_mm": 10}, 29.7),  # 0.00686 × 100 × 43.2 = 29.64
    ("chain.proof_load_kn", {"diameter_mm": 163}, None),
    # The Guidance, 401.3, prints the first two.
    ("offshore_chain.breaking_load_kn", {"grade": "R4"}, 6001),
    ("offshore_chain.proof_load_kn", {"grade": "R4"}, 4731),
    ("offshore_chain.proof_load_kn", {"grade": "R5", "diameter_mm": 100, "studless": True}, 8028),
    ("offshore_chain.samples_required", {"length_m": 1000}, 7),
    ("offshore_chain.samples_required", {"heats": 3}, 3),
    ("offshore_chain.proof_load_kn", {"diameter_mm": 211}, None),
    ("wire_rope.breaking_load_kn", {"diameter_mm": 26}, 309.6),  # 0.358 × 0.87 × 1.47 × 676 = 309.504
    ("wire_rope.breaking_load_kn", {"wire_grade_mpa": 1770}, None),
    ("fibre_rope.breaking_load_kn", {"diameter_mm": 48}, 231.2),
    ("fibre_rope.breaking_load_kn", {"diameter_mm": 104}, None),
    ("side_scuttle.allowable_pressure_kpa", {"type": "A", "diameter_mm": 450}, None),
    ("window.allowable_pressure_kpa", {"width_mm": 600, "height_mm": 1200, "beta": 0.61}, 40.9),
]
CASES = [
    ("anchor.programme_allowed", {"parts": ["cast", "forged"]}, "fail"),
    ("anchor.drop_test", {"parts": ["welded"], "programme": "B"}, NOT),
    ("anchor.hammering_test", {"programme": "B"}, NOT),
    ("anchor.examination", {"weld_repaired": True}, "fail"),
    ("anchor.examination", SUPER | {"examinations": ["feeders", "feeders_ultrasonic", "all_surfaces"]}, "pass"),
    ("anchor.examination", {"programme": "B", "examinations": ["feeders", "feeders_ultrasonic", "all_surfaces"]}, "fail"),
    ("anchor.impact", SUPER | {"impacts_j": [19, 27, 35]}, "pass"),
    ("anchor.impact", SUPER | {"impacts_j": [18.9, 40, 40]}, "fail"),
    ("anchor.impact", SUPER | {"impacts_j": [26, 26, 60]}, "fail"),
    ("anchor.impact", SUPER | {"impacts_j": [26, 26, 60], "part_2_retest_report": "R-1"}, "surveyor"),
    ("anchor.shackle_impact", SUPER | {"shackle_impacts_j": [59, 60, 60]}, "fail"),
    ("chain.five_links", {"five_link_lengths_mm": [968, 992.2]}, "pass"),
    ("chain.five_links", {"five_link_lengths_mm": [967.9]}, "fail"),
    ("chain.five_links", {"five_link_lengths_mm": [992.3]}, "fail"),
    ("chain.five_links", {"five_link_lengths_mm": []}, "fail"),
    ("chain.link_material", {"material": "RSBC 31"}, "fail"),
    ("chain.link_material", {"grade": 1}, "pass"),
    ("chain.link_material", {"grade": 1, "process": "cast", "material": "RSCC 50"}, "fail"),
    ("chain.heat_treated", {"grade": 3}, "fail"),
    ("chain.heat_treated", {"process": "cast"}, "fail"),
    ("chain.pressure_welding", {"process": "pressure_welded", "studless": True, "diameter_mm": 25}, "pass"),
    ("chain.pressure_welding", {"process": "pressure_welded", "studless": True, "diameter_mm": 26}, "fail"),
    ("chain.mechanical_samples", {"mechanical_tests": []}, "fail"),
    ("chain.mechanical_samples", {"heat_treatment": "normalised"}, NOT),
    ("chain.alternative_test", GRADE_3 | {"alternative_test_approval": "A-1", "diameter_mm": 90}, "fail"),
    ("chain.alternative_test", GRADE_3 | {"alternative_test_approval": "A-1", "diameter_mm": 92}, "surveyor"),
    ("offshore_chain.connecting_link_count", {"connecting_links_at_m": [10, 40, 70, 110]}, "pass"),
    ("offshore_chain.connecting_link_count", {"connecting_links_at_m": [10, 40, 70, 109]}, "fail"),
    ("offshore_chain.stud_welding", {"grade": "R4"}, "fail"),
    ("offshore_chain.chafing", {"single_point_chafing": True}, "pass"),
    ("offshore_chain.chafing", {"single_point_chafing": True, "diameter_mm": 73}, "fail"),
    ("offshore_chain.proof_failures", {"proof_failures": 1, "proof_cause_found": True}, "fail"),
    ("offshore_chain.proof_failures", {"proof_failures": 1, "proof_cause_found": True, "proof_repeated": True}, "pass"),
    ("offshore_chain.proof_failures", {"proof_failures": 2, "proof_cause_found": True, "proof_repeated": True}, "fail"),
    ("offshore_chain.proof_failures", {"proof_failures": 2, "proof_cause_found": True, "proof_repeated": True, "tests_beside_failure": [pull(4884)] * 2}, "pass"),
    ("offshore_chain.breaking_tests.1.withstood", {"breaking_tests": [pull(4000, False) | {"cause_found": True, "retests": [pull(4884)] * 2}]}, "pass"),
    ("offshore_chain.breaking_tests.1.withstood", {"breaking_tests": [pull(4000, False) | {"retests": [pull(4884)] * 2}]}, "fail"),
    ("offshore_chain.breaking_tests.1.withstood", {"breaking_tests": [pull(4000, False) | {"cause_found": True, "retests": [pull(4884), pull(4800, False)]}]}, "fail"),
    ("accessory.breaking_samples", {"count": 50}, "pass"),
    ("accessory.breaking_samples", {"count": 51}, "fail"),
    ("accessory.breaking_samples", {"count": 26, "kind": "swivel"}, "fail"),
    ("accessory.breaking_samples", {"kind": "end_link", "made_with_chain": True}, NOT),
    ("accessory.breaking_samples", {"breaking_test_waiver": "W-1"}, "surveyor"),
    ("accessory.breaking_tests.1.withstood", {"breaking_tests": [pull(1000, False) | {"retests": [pull(1080)] * 2}]}, "pass"),
    ("accessory.breaking_tests.1.withstood", {"breaking_tests": [pull(1000, False) | {"retests": [pull(1080)]}]}, "fail"),
    ("accessory.breaking_tests.1.reuse", {"breaking_tests": [pull(1080) | {"delivered": True}], "steel_grade": 3}, "pass"),
    ("accessory.breaking_tests.1.reuse", {"breaking_tests": [pull(1080) | {"delivered": True}], "grade": 1}, "fail"),
    ("accessory.breaking_tests.1.reuse", {"breaking_tests": [pull(1080) | {"delivered": True}], "proven_strength_kn": 1512}, "pass"),
    ("accessory.breaking_tests.1.reuse", {"breaking_tests": [pull(1080) | {"delivered": True}], "proven_strength_kn": 1511}, "fail"),
    ("wire_rope.samples.1.diameter", {"samples": [{"diameters_mm": [35.7, 35.99]}]}, "pass"),
    ("wire_rope.samples.1.diameter", {"samples": [{"diameters_mm": [35.7, 36]}]}, "fail"),
    ("wire_rope.samples.1.diameter", {"samples": [{"diameters_mm": [9.9, 9.9]}], "diameter_mm": 9}, "pass"),
    ("wire_rope.samples.1.breaking_test", {"samples": [{"breaking_load_kn": 500, "retest_kn": 520}]}, "fail"),
    ("wire_rope.samples.1.breaking_test", {"samples": [{"breaking_load_kn": 500, "retest_kn": 520, "broke_at_grip": True}]}, "pass"),
    ("wire_rope.samples.1.wires_tested", {"construction": "6x30"}, "fail"),
    ("fibre_rope.samples.1.diameter", {"samples": [{"diameters_mm": [43.65, 46.35]}]}, "pass"),
    ("fibre_rope.samples.1.diameter", {"samples": [{"diameters_mm": [43.6]}]}, "fail"),
    ("fibre_rope.samples.1.state", {"fibre": "polyamide"}, "fail"),
    ("fibre_rope.strands", {"fibre": "manila"}, "fail"),
    ("tarpaulin.mass", {"cloth": "synthetic"}, "surveyor"),
    ("side_scuttle.glass", {"type": "A", "obscured_inward": True, "glass_mm": 30}, "fail"),
    ("side_scuttle.frame", {"type": "A", "frame": "aluminium"}, "fail"),
    ("side_scuttle.deadlight", {"glass_holder": "aluminium", "deadlight": "aluminium"}, "pass"),
    ("side_scuttle.deadlight", {"type": "A", "glass_holder": "aluminium", "deadlight": "aluminium"}, "fail"),
    ("side_scuttle.main_specimens", {"castings_per_cast": [50]}, "pass"),
    ("side_scuttle.main_specimens", {"castings_per_cast": [51]}, "fail"),
    ("side_scuttle.strength_pressure", {"type": "C"}, NOT),
    ("window.oversize", {"width_mm": 1100, "height_mm": 800, "beta": 0.45}, "surveyor"),
    ("window.heating_test", {"heated": True}, "missing_input"),
]
# fmt: on


def outcome(name, changes):
    return judged(name.partition(".")[0], **changes).checks[name].outcome


@pytest.mark.parametrize(("name", "changes", "field", "limit", "way"), LIMITS)
def test_limit(name, changes, field, limit, way):
    rows, _, field = field.rpartition(".")

    def at(found):
        return {rows: [row(name.partition(".")[0], rows, **{field: found})]} if rows else {field: found}

    step = 1 if field in COUNTS else 0.01
    assert [outcome(name, changes | at(found)) for found in (limit, limit + way * step)] == ["pass", "fail"]


@pytest.mark.parametrize(("name", "changes", "expected"), VALUES)
def test_value(name, changes, expected):
    report = judged(name.partition(".")[0], **changes)
    assert report.values.get(name) == expected
    assert (report.verdict == "out_of_scope") == (expected is None)


@pytest.mark.parametrize(("name", "changes", "expected"), CASES)
def test_case(name, changes, expected):
    assert outcome(name, changes) == expected


def test_lengths_are_sampled_in_fours_and_two_short_ones_count_as_one():
    assert lots([27.5] * 5) == [[[0], [1], [2], [3]], [[4]]]
    assert lots([10, 17.4, 5, 27.5, 27.5]) == [[[0, 1], [2], [3], [4]]]
    assert len(lots([10, 17.5, 27.5, 27.5, 27.5])) == 2


@pytest.mark.parametrize(
    ("results", "expected"),
    [
        ([[], [True], [], []], ["accepted"] * 4),
        ([[], [], [], []], ["untested"] * 4),
        ([[False], [True], [], []], ["retest_owed"] * 4),
        ([[False, True], [], [], []], ["accepted"] * 4),
        ([[False, False], [True], [True], []], ["rejected", *["own_test_owed"] * 3]),
        ([[False, False], [True], [True], [True]], ["rejected", *["accepted"] * 3]),
        ([[False, False], [True], [True], [False]], ["rejected"] * 4),
    ],
)
def test_breaking_retests(results, expected):
    assert standings(results) == expected


def length(*pulls, **changes):
    return row("chain", "lengths", breaking_tests=list(pulls), **changes)


def test_a_rejected_length_is_withdrawn_and_the_rest_certified():
    broken, sound = length(pull(900, False), pull(950, False)), [length(pull(1080))] * 3
    assert failures(judged("chain", lengths=[broken, *sound])) == {"breaking_tests"}
    report = judged("chain", lengths=[broken | {"withdrawn": True}, *sound])
    assert (report.verdict, report.values["chain.length_m"]) == ("pass", 82.5)


@pytest.mark.parametrize("sample", [pull(1079), pull(1080, held_s=29)])
def test_a_test_too_light_or_too_short_proves_nothing(sample):
    assert failures(judged("chain", lengths=[length(sample)])) == {"breaking_tests"}


def test_a_lot_with_no_breaking_test_is_missing_input():
    check = judged("chain", lengths=[length(pull(1080)), *[length()] * 4]).checks["chain.breaking_tests"]
    assert (check.outcome, check.missing) == ("missing_input", ["chain.lengths[5].breaking_tests"])


@pytest.mark.parametrize(
    ("broken", "retest", "expected"), [(7, True, "pass"), (8, True, "fail"), (1, False, "fail"), (1, None, "fail")]
)
def test_one_proof_retest_if_at_most_a_twentieth_of_the_links_failed(broken, retest, expected):
    tested = length(defective_links=broken, reproof_withstood=retest, reproof_load_kn=769)
    assert outcome("chain.lengths.1.proof_test", {"lengths": [tested]}) == expected


def test_an_even_number_of_links_needs_a_swivel():
    assert outcome("chain.lengths.1.odd_links", {"lengths": [length(link_count=154)]}) == "fail"
    assert outcome("chain.lengths.1.odd_links", {"lengths": [length(link_count=154, has_swivel=True)]}) == NOT


SOUND = {"yield_mpa": 500, "tensile_mpa": 700, "elongation_pct": 18, "reduction_pct": 55}


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("yield_stress", {"yield_mpa": 400, "tensile_retests": [SOUND, SOUND]}, "pass"),
        ("yield_stress", {"yield_mpa": 400, "tensile_retests": [SOUND]}, "fail"),
        ("yield_stress", {"yield_mpa": 400, "tensile_retests": [SOUND, SOUND | {"elongation_pct": 16}]}, "fail"),
        ("weld_impact", {"weld_impacts_j": [25, 25, 25], "weld_retests_j": [35, 35, 35]}, "pass"),
        ("weld_impact", {"weld_impacts_j": [25, 25, 25], "weld_retests_j": [35, 35, 34]}, "fail"),
        ("weld_impact", {"weld_impacts_j": [49, 49, 49], "other_temperature_approved": True}, "fail"),
    ],
)
def test_offshore_mechanical_retests(name, changes, expected):
    specimens = row("offshore_chain", "mechanical_tests", **changes)
    assert outcome(f"offshore_chain.mechanical_tests.1.{name}", {"mechanical_tests": [specimens]}) == expected


@pytest.mark.parametrize(
    ("name", "sound", "faulty"),
    [
        ("wire_diameters", {"diameter_mm": 1.96}, {"diameter_mm": 1.97}),
        ("wire_strengths", {"breaking_n": 4700}, {"breaking_n": 4850}),
        ("wire_twists", {"twists": 20}, {"twists": 19}),
        ("wire_twists", {"twists": 10, "twist_gauge_mm": 94}, {"twists": 9, "twist_gauge_mm": 94}),
        ("wire_wraps", {}, {"wrap_withstood": False}),
    ],
)
def test_one_wire_in_eight_may_fail(name, sound, faulty):
    wire = row("wire_rope", "samples")["wires"][0]

    def with_wires(*changes):
        wires = [wire | change for change in changes] + [wire] * (8 - len(changes))
        return outcome(f"wire_rope.samples.1.{name}", {"samples": [{"wires": wires}]})

    assert [with_wires(sound, sound), with_wires(faulty), with_wires(faulty, faulty)] == ["pass", "pass", "fail"]
