"""A record's figures held against each other. Each threshold is worked by hand from the passing example."""

# ruff: noqa: E501

import pytest

from shipsurvey.calculations.rulebooks.equipment.products import PRODUCTS, judge
from tests.calculations.rulebooks.equipment.records import judged, pull, record, row

DOUBT, NOT = "surveyor", "not_applicable"
ODD_WINDOW = {"width_mm": 600, "height_mm": 1200}
WIRE = row("wire_rope", "samples")["wires"][0]


def wire(**changes):
    return {"samples": [{"wires": [WIRE, WIRE | changes]}]}


def sized(*lengths):
    return {"dimensions": [{"is_diameter": False, "nominal_mm": mm} for mm in lengths]}


def steel(**changes):
    return {"mechanical_tests": [changes]}


def length(**changes):
    return {"lengths": [row("chain", "lengths"), row("chain", "lengths", **changes)]}


# The crosscheck, the record's changes for a figure, the last figure that passes, the first that does not, and its outcome.
# fmt: off
THRESHOLDS = [
    ("anchor.loads_credible", lambda x: {"proof_tests": [{}, {"load_kn": x}]}, 1232.4, 1232.5, DOUBT),  # 3 × 410.8
    ("anchor.shank_credible", "shank_mass_kg", 247.5, 247.4, DOUBT),
    ("anchor.stock_credible", "stock_mass_kg", 2475, 2476, DOUBT),
    ("anchor.holding_credible", "holding_power_ratio", 15, 15.1, DOUBT),
    ("anchor.hammer_credible", "hammer_kg", 15, 15.1, DOUBT),
    ("anchor.castings_declared", "parts", ["forged", "cast"], ["forged"], DOUBT),
    ("anchor.impacts_credible", lambda x: {"impacts_j": [20, 30, x]}, 90, 91, DOUBT),
    ("anchor.impacts_credible", lambda x: {"shackle_impacts_j": [300, 300, x]}, 400, 401, DOUBT),
    # 155 links of 44 mm make 27.28 m, give or take 2.728 + 0.88.
    ("chain.links_make_length", lambda x: length(length_m=x), 30.888, 30.889, "fail"),
    ("chain.links_make_length", lambda x: length(length_m=x), 23.672, 23.671, "fail"),
    ("chain.mass_credible", lambda x: length(mass_kg=x), 2331.9, 2332, DOUBT),  # 2 × 0.0219 × 44² × 27.5
    ("chain.proof_loads_credible", lambda x: length(proof_load_kn=x), 2307, 2308, DOUBT),
    ("chain.proof_loads_credible", lambda x: length(reproof_load_kn=x), 2307, 2308, DOUBT),
    ("chain.breaking_loads_credible", lambda x: length(breaking_tests=[pull(x)]), 3240, 3241, DOUBT),
    ("chain.retests_have_a_cause", lambda x: length(defective_links=x, reproof_withstood=False), 1, 0, DOUBT),
    ("chain.retests_have_a_cause", lambda x: length(defective_links=x, reproof_load_kn=700), 1, 0, DOUBT),
    ("chain.yield_below_tensile", lambda x: steel(yield_mpa=x, tensile_mpa=560), 560, 561, "fail"),
    ("chain.impacts_credible", lambda x: steel(weld_impacts_j=[38, 41, x]), 123, 124, DOUBT),
    ("chain.voluntary_tests", lambda x: {"heat_treatment": "normalised"} | steel(yield_mpa=x, tensile_mpa=490, elongation_pct=22), 295, 294, DOUBT),
    ("offshore_chain.links_make_length", "length_m", 166.37, 166.38, "fail"),  # 1.1 × 149.872 + 1.52
    ("offshore_chain.mass_credible", "mass_kg", 37_948, 37_949, DOUBT),
    ("offshore_chain.design_mass_credible", lambda x: {"studless": True, "design_mass_kg_m": x}, 101.2, 101.1, DOUBT),
    ("offshore_chain.proof_loads_credible", "proof_load_kn", 9726, 9727, DOUBT),
    ("offshore_chain.breaking_loads_credible", lambda x: {"breaking_tests": [{"retests": [pull(x)]}]}, 14_652, 14_653, DOUBT),
    ("offshore_chain.breaking_loads_credible", lambda x: {"tests_beside_failure": [pull(x)]}, 14_652, 14_653, DOUBT),
    ("offshore_chain.gauged_among_links", "links_gauged", 493, 494, "fail"),
    ("offshore_chain.faulty_among_gauged", "links_out_of_tolerance", 25, 26, "fail"),
    ("offshore_chain.connecting_links_within", "connecting_links_at_m", [150, 20], [151, 20], "fail"),
    ("offshore_chain.stud_welds_declared", "studs_welded", True, False, DOUBT),
    ("offshore_chain.stud_welds_declared", "studless", False, True, DOUBT),
    ("offshore_chain.retests_have_a_cause", lambda x: {"proof_failures": x, "proof_repeated": True}, 1, 0, DOUBT),
    ("offshore_chain.retests_have_a_cause", lambda x: {"proof_failures": x, "tests_beside_failure": [pull(10, False)]}, 1, 0, DOUBT),
    ("offshore_chain.yield_below_tensile", lambda x: steel(tensile_retests=[{"yield_mpa": x, "tensile_mpa": 700}]), 700, 701, "fail"),
    ("offshore_chain.impacts_credible", lambda x: steel(crown_retests_j=[40, 40, x]), 120, 121, DOUBT),
    ("accessory.proved_among_pieces", "proof_withstood", 16, 17, "fail"),
    ("accessory.gauged_among_pieces", "pieces_gauged", 16, 17, "fail"),
    # A cube of 44 mm is 0.66869 kg.
    ("accessory.mass_credible", "mass_kg", 10.1, 10, DOUBT),
    ("accessory.mass_credible", "mass_kg", 267.4, 267.5, DOUBT),
    ("accessory.mass_credible", lambda x: {"kind": "end_link", "mass_kg": x}, 4.1, 4, DOUBT),
    ("accessory.mass_credible", lambda x: {"kind": "enlarged_link", "mass_kg": x}, 30, 30.1, DOUBT),
    ("accessory.body_gauged", "chain_diameter_mm", 44, 45, DOUBT),
    ("accessory.body_gauged", lambda x: {"dimensions": [row("accessory", "dimensions", is_diameter=x)]}, True, False, DOUBT),
    ("accessory.dimensions_credible", lambda x: sized(x, 185), 242, 241, DOUBT),  # 5.5 × 44
    ("accessory.dimensions_credible", lambda x: sized(x, 185), 880, 881, DOUBT),
    ("accessory.dimensions_credible", lambda x: sized(264, x), 22, 21.9, DOUBT),
    ("accessory.proof_loads_credible", "proof_load_kn", 2307, 2308, DOUBT),
    ("accessory.breaking_loads_credible", "proven_strength_kn", 3240, 3241, DOUBT),
    ("accessory.breaking_loads_credible", lambda x: {"breaking_tests": [{"retests": [pull(x)]}]}, 3240, 3241, DOUBT),
    # 144 wires of 1.88 mm have 399.7 mm², and the construction 0.358 d². They fill a circle of 22.56 mm.
    ("wire_rope.wires_fill_rope", "diameter_mm", 27.3, 27.2, DOUBT),
    ("wire_rope.wires_fill_rope", "diameter_mm", 43.1, 43.2, DOUBT),
    ("wire_rope.wires_fill_rope", "diameter_mm", 33.5, 22.6, DOUBT),
    ("wire_rope.wires_fill_rope", "diameter_mm", 33.5, 22.5, "fail"),
    ("wire_rope.wires_bear_load", lambda x: {"samples": [{"wires": [WIRE], "breaking_load_kn": x}]}, 626.4, 626.5, DOUBT),  # 144 × 4.35
    ("wire_rope.loads_credible", lambda x: {"samples": [{"retest_kn": x}]}, 1542, 1543, DOUBT),
    ("wire_rope.wire_sizes_credible", lambda x: wire(diameter_mm=x), 2.35, 2.36, DOUBT),
    ("wire_rope.wire_sizes_credible", lambda x: wire(diameter_mm=x), 1.41, 1.4, DOUBT),
    ("wire_rope.wire_strengths_credible", lambda x: wire(breaking_n=x), 2041, 2040, DOUBT),  # 1470 × 2.7759 = 4080.6
    ("wire_rope.wire_strengths_credible", lambda x: wire(breaking_n=x), 8161, 8162, DOUBT),
    ("wire_rope.twists_credible", lambda x: wire(twists=x), 100, 101, DOUBT),
    ("wire_rope.twists_credible", lambda x: wire(twists=x, twist_gauge_mm=376), 200, 201, DOUBT),
    ("fibre_rope.loads_credible", lambda x: {"samples": [{"breaking_load_kn": x}]}, 609, 610, DOUBT),
    ("fibre_rope.mass_credible", "coil_mass_kg", 121.5, 121.4, DOUBT),
    ("fibre_rope.mass_credible", "coil_mass_kg", 486, 486.1, DOUBT),
    ("fibre_rope.lay_credible", lambda x: {"samples": [{"lay_mm": x}]}, 67.5, 67.4, DOUBT),
    ("tarpaulin.mass_credible", "mass_g_m2", 1950, 1951, DOUBT),
    ("side_scuttle.tested_among_pieces", "pieces_water_tested", 20, 21, "fail"),
    ("side_scuttle.casts_make_delivery", "castings_per_cast", [12, 8], [12, 7], DOUBT),
    ("side_scuttle.pressures_credible", "water_test_kpa", 375, 376, DOUBT),
    ("side_scuttle.pressures_credible", "deadlight_water_test_kpa", 250, 251, DOUBT),
    ("side_scuttle.pressures_credible", "strength_test_kpa", 600, 601, DOUBT),
    ("side_scuttle.glass_credible", "glass_mm", 60, 61, DOUBT),
    ("side_scuttle.fasteners_fit", "deadlight_fasteners", 15, 16, DOUBT),  # 942 mm round
    ("side_scuttle.fixed_has_no_fasteners", lambda x: {"hinged": False, "fasteners": x}, 0, 1, DOUBT),
    ("window.pressures_credible", "water_test_kpa", 125, 126, DOUBT),
    ("window.pressures_credible", "strength_test_kpa", 375, 376, DOUBT),
    ("window.fasteners_fit", lambda x: {"width_mm": 400, "height_mm": 500, "fasteners": x}, 30, 31, DOUBT),
    ("window.fasteners_fit", lambda x: {"width_mm": 400, "height_mm": 499, "fasteners": x}, 29, 30, DOUBT),
    ("window.beta_credible", lambda x: ODD_WINDOW | {"beta": x}, 0.58, 0.579, DOUBT),
]
# fmt: on


@pytest.mark.parametrize(("name", "change", "sound", "doubtful", "outcome"), THRESHOLDS)
def test_threshold(name, change, sound, doubtful, outcome):
    changes = ({change: each} if isinstance(change, str) else change(each) for each in (sound, doubtful))
    passing, other = (judged(name.partition(".")[0], **each).checks[name] for each in changes)
    assert (passing.outcome, other.outcome) == ("pass", outcome)
    assert other.at_odds


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("anchor.castings_declared", {"parts": ["welded"], "examinations": ["welds"]}),
        ("chain.links_make_length", {"studless": True}),
        ("chain.mass_credible", {"lengths": [row("chain", "lengths", has_swivel=True)]}),
        ("chain.retests_have_a_cause", length(reproof_withstood=True)),
        ("chain.voluntary_tests", {"grade": 1}),
        ("chain.voluntary_tests", {}),
        ("offshore_chain.design_mass_credible", {"design_mass_kg_m": 1}),
        ("offshore_chain.stud_welds_declared", {"studs_welded": False, "stud_welds_examined_pct": 0}),
        ("window.casts_make_delivery", {"material_certificate": "M-1"}),
    ],
)
def test_what_is_not_compared(name, changes):
    assert judged(name.partition(".")[0], **changes).checks[name].outcome == NOT


@pytest.mark.parametrize(
    ("ratio", "beta"),  # Six times the moments in Timoshenko's table for a simply supported plate.
    [(1, 0.0479), (1.2, 0.0627), (1.4, 0.0755), (1.6, 0.0862), (1.8, 0.0948), (2, 0.1017), (3, 0.1189), (4, 0.1235), (5, 0.1246), (9, 0.1246)],
)  # fmt: skip
def test_the_least_beta_follows_the_shape(ratio, beta):
    check = judged("window", width_mm=400 * ratio, height_mm=400, beta=0.75).checks["window.beta_credible"]
    assert check.required == pytest.approx(0.95 * 6 * beta, abs=0.001)


def test_the_offending_row_is_named():
    check = judged("chain", **length(length_m=2.75)).checks["chain.links_make_length"]
    assert check.at_odds == ["chain.lengths[2].length_m", "chain.lengths[2].link_count", "chain.diameter_mm"]


@pytest.mark.parametrize("kind", PRODUCTS)
def test_an_example_raises_no_question_and_assumes_nothing(kind):
    report = judge(record(kind))
    assert (report.assumed, [name for name, check in report.checks.items() if check.outcome == DOUBT]) == ([], [])


@pytest.mark.parametrize(
    ("kind", "left_out"),
    [
        ("chain", {"studless", "chafing_for"}),
        ("offshore_chain", {"studless", "single_point_chafing", "stretching_load_kn"}),
        ("side_scuttle", {"fire_resistant"}),
        ("window", {"fire_resistant", "heated"}),
    ],
)
def test_a_released_record_still_passes_and_says_what_was_assumed(kind, left_out):
    report = judged(kind, **dict.fromkeys(left_out))
    assert (report.verdict, {each.name for each in report.assumed}) == ("pass", {f"{kind}.{name}" for name in left_out})


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("anchor.proof_load_kn", {"kind": "high_holding", "mass_kg": 1000}, 252.4),  # 247 + 8 × 2/3
        ("fibre_rope.breaking_load_kn", {"diameter_mm": 33}, 114.4),  # 108 + 19/3
        ("fibre_rope.breaking_load_kn", {"diameter_mm": 10, "fibre": "manila"}, 7.06),
    ],
)
def test_an_interpolated_load_is_rounded_up_to_a_tenth(name, changes, expected):
    assert judged(name.partition(".")[0], **changes).values[name] == expected
