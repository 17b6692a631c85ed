"""Chapters 9 to 11. The figures are copied from the clauses, or worked by hand."""

# ruff: noqa: E501

import pytest

from shipsurvey.errors import InputError
from tests.calculations.rulebooks.equipment.outfitted import BULKER, TANKER, numbered, row_check, worked

MIN, MAX = -1, 1
NOT = "not_applicable"
HATCH = {"rectangular_steel": True, "length_mm": 830, "breadth_mm": 630, "escape": False, "securing": "butterfly_nuts"}
AIR = {"kind": "air_pipe", "nominal_mm": 100, "height_mm": 760, "brackets": 3, "thickness_mm": 8, "head": "general"}
BIG_AIR = AIR | {"nominal_mm": 200, "thickness_mm": 10.5, "head_area_cm2": 1900, "brackets": 0}
VENT = {"kind": "ventilator", "nominal_mm": 300, "height_mm": 900, "head_area_cm2": 1200, "yield_mpa": 235}
STEEL = {"use": "mooring", "yield_mpa": 235}
ROLLER = {"pedestal_roller": True}
INCLINED, VERTICAL = {"kind": "inclined", "angle_deg": 60}, {"kind": "vertical", "angle_deg": 90}
TANK = {"kind": "tank", "height_m": 6}
HOLD = {"kind": "hold", "height_m": 17, "double_skin": False, "alternative_means": False}

# The check, its row, the field, its limit, and which way it is a limit.
# fmt: off
LIMITS = [
    ("foredeck.hatches.plate", HATCH, "plate_mm", 8, MIN),
    ("foredeck.hatches.coaming_stiffener", {}, "coaming_stiffener_mm", 190, MAX),
    ("foredeck.hatches.forks", HATCH, "fork_mm", 16, MIN),
    ("foredeck.pipes.thickness", AIR, "thickness_mm", 7, MIN),
    ("foredeck.pipes.thickness", VENT, "thickness_mm", 8.5, MIN),
    ("foredeck.pipes.size", AIR, "nominal_mm", 65, MIN),
    ("foredeck.pipes.brackets", AIR, "brackets", 3, MIN),
    ("foredeck.pipes.bracket_height", AIR, "bracket_height_mm", 380, MIN),
    ("foredeck.pipes.bracket_height", AIR | {"kind": "ventilator", "height_mm": 900, "nominal_mm": 80}, "bracket_height_mm", 460, MIN),
    ("foredeck.pipes.bracket_length", AIR, "bracket_length_mm", 100, MIN),
    ("foredeck.pipes.bracket_thickness", AIR, "bracket_thickness_mm", 8, MIN),
    ("foredeck.chain_stoppers.strength", {}, "holds_kn", 864, MIN),
    ("towing.fittings.design_load", {"use": "mooring"}, "design_load_kn", 232.5, MIN),
    ("towing.fittings.design_load", {"use": "harbour_towing", "intended_load_kn": 200}, "design_load_kn", 250, MIN),
    ("towing.fittings.design_load", {"use": "other_towing"}, "design_load_kn", 480, MIN),
    ("towing.fittings.design_load", {"use": "all_towing", "intended_load_kn": 200}, "design_load_kn", 480, MIN),
    ("towing.fittings.design_load", {"use": "all_towing", "intended_load_kn": 400}, "design_load_kn", 500, MIN),
    ("towing.fittings.design_load", {"use": "winch", "intended_load_kn": 160}, "design_load_kn", 200, MIN),
    ("towing.fittings.safe_working_load", {"use": "mooring", "design_load_kn": 300}, "swl_kn", 240, MAX),
    ("towing.fittings.safe_working_load", {"use": "harbour_towing", "design_load_kn": 300}, "swl_kn", 240, MAX),
    ("towing.fittings.safe_working_load", {"use": "other_towing", "design_load_kn": 500}, "swl_kn", 500, MAX),
    ("towing.fittings.safe_working_load", {"use": "all_towing", "design_load_kn": 500}, "swl_kn", 480, MAX),
    ("towing.fittings.safe_working_load", {"use": "all_towing", "design_load_kn": 700}, "swl_kn", 560, MAX),
    ("towing.fittings.bending_stress", STEEL, "bending_stress_mpa", 235, MAX),
    ("towing.fittings.shear_stress", STEEL, "shear_stress_mpa", 141, MAX),
    ("towing.fittings.corrosion_addition", {}, "corrosion_addition_mm", 2, MIN),
    ("towing.single_point.stoppers", {}, "stoppers", 1, MIN),
    ("towing.single_point.stopper_swl", {}, "stopper_swl_t", 200, MIN),
    ("towing.single_point.stopper_position", {}, "stopper_to_fairlead_m", 2.7, MIN),
    ("towing.single_point.stopper_position", {}, "stopper_to_fairlead_m", 3.7, MAX),
    ("towing.single_point.bolts", {"bolted": True}, "bolt_grade", 8.8, MIN),
    ("towing.single_point.thrust_blocks", {"bolted": True}, "thrust_block_t", 400, MIN),
    ("towing.single_point.stress", {"yield_mpa": 235, "tensile_mpa": 400}, "stress_mpa", 157.45, MAX),
    ("towing.single_point.stress", {"yield_mpa": 355, "tensile_mpa": 490}, "stress_mpa", 196, MAX),
    ("towing.single_point.fairleads", {"stoppers": 2}, "fairleads", 2, MIN),
    ("towing.single_point.fairlead_spacing", {"fairleads": 2}, "fairlead_spacing_m", 2, MIN),
    ("towing.single_point.fairlead_spacing", {"fairleads": 2}, "fairlead_spacing_m", 3, MAX),
    ("towing.single_point.fairlead_width", {}, "fairlead_width_mm", 600, MIN),
    ("towing.single_point.fairlead_height", {}, "fairlead_height_mm", 450, MIN),
    ("towing.single_point.fairlead_bend", {}, "fairlead_bend_mm", 532, MIN),
    ("towing.single_point.roller_position", ROLLER, "roller_to_stopper_m", 3, MIN),
    ("towing.single_point.roller_load", ROLLER | {"roller_turn_deg": 30}, "roller_load_t", 22.5, MIN),
    ("towing.single_point.roller_load", ROLLER | {"roller_turn_deg": 180}, "roller_load_t", 45, MIN),
    ("towing.single_point.roller_diameter", ROLLER, "roller_mm", 400, MIN),
    ("towing.single_point.roller_diameter", ROLLER | {"rope_mm": 80}, "roller_mm", 560, MIN),
    ("towing.single_point.winch_pull", {}, "winch_pull_t", 15, MIN),
    ("towing.single_point.winch_brake", {}, "winch_brake_t", 22.5, MIN),
    ("towing.single_point.drum", {"drum_stows_rope": True}, "drum_capacity_m", 150, MIN),
    ("towing.single_point.deck_load", {}, "deck_design_load_t", 400, MIN),
    ("towing.single_point.deck_thickness", {}, "deck_mm", 15, MIN),
    ("towing.single_point.test_load", {}, "test_load_t", 200, MIN),
    ("towing.single_point.test_time", {}, "test_held_s", 60, MIN),
    ("access.spaces.accesses", TANK | {"length_m": 35}, "accesses", 2, MIN),
    ("access.spaces.accesses", TANK | {"length_m": 34.9, "obstructed": False}, "accesses", 1, MIN),
    ("access.spaces.accesses", TANK | {"length_m": 20, "obstructed": True}, "accesses", 2, MIN),
    ("access.spaces.accesses", HOLD, "accesses", 2, MIN),
    ("access.spaces.walkway_spacing", {"kind": "double_side"}, "stringer_spacing_m", 6, MAX),
    ("access.spaces.walkway_spacing", {"kind": "double_side", "walkways_integral": True}, "stringer_spacing_m", 6.6, MAX),
    ("access.spaces.hopper_walkway", {"kind": "hopper", "height_m": 6, "longitudinal_walkways_m": [4]}, "below_ring_opening_m", 1.2, MIN),
    ("access.spaces.frame_ladders", HOLD | {"frames": 16}, "frame_ladders", 3, MIN),
    ("access.spaces.frame_ladders", HOLD | {"frames": 33}, "frame_ladders", 5, MIN),
    ("access.openings.size", {"plane": "horizontal", "length_mm": 600, "corner_radius_mm": 100}, "width_mm", 600, MIN),
    ("access.openings.size", {"plane": "horizontal", "length_mm": 600, "width_mm": 600}, "corner_radius_mm", 100, MAX),
    ("access.openings.size", {"plane": "horizontal", "width_mm": 600, "corner_radius_mm": 300}, "length_mm", 800, MIN),
    ("access.openings.size", {"plane": "vertical", "width_mm": 600, "corner_radius_mm": 0}, "length_mm", 800, MIN),
    ("access.openings.size", {"plane": "vertical", "width_mm": 800, "corner_radius_mm": 300}, "length_mm", 600, MIN),
    ("access.openings.sill", {"plane": "vertical", "steps": False}, "sill_mm", 600, MAX),
    ("access.openings.sill", {"plane": "horizontal", "steps": False}, "sill_mm", 900, MAX),
    ("access.passageways.width", {}, "width_mm", 600, MIN),
    ("access.passageways.width_at_webs", {}, "width_at_webs_mm", 450, MIN),
    ("access.passageways.rail_height", {}, "rail_height_mm", 1000, MIN),
    ("access.passageways.rail_gap", {}, "rail_gap_mm", 500, MAX),
    ("access.passageways.stanchions", {}, "stanchion_spacing_m", 3, MAX),
    ("access.passageways.rail_break", {}, "break_mm", 50, MAX),
    ("access.passageways.stanchions_at_break", {}, "stanchions_at_break_mm", 350, MAX),
    ("access.passageways.stanchions_at_break", {"rails_joined": True}, "stanchions_at_break_mm", 550, MAX),
    ("access.passageways.stanchion_to_structure", {}, "stanchion_to_structure_mm", 200, MAX),
    ("access.passageways.stanchion_to_structure", {"rails_joined": True}, "stanchion_to_structure_mm", 300, MAX),
    ("access.ladders.angle", INCLINED, "angle_deg", 69.99, MAX),
    ("access.ladders.angle", VERTICAL, "angle_deg", 70, MIN),
    ("access.ladders.skew", VERTICAL, "skew_deg", 2, MAX),
    ("access.ladders.width", INCLINED | {"in_hold": True}, "width_mm", 450, MIN),
    ("access.ladders.width", INCLINED | {"in_hold": False}, "width_mm", 400, MIN),
    ("access.ladders.width", VERTICAL, "width_mm", 350, MIN),
    ("access.ladders.width", {"kind": "hold_frame"}, "width_mm", 300, MIN),
    ("access.ladders.step_spacing", INCLINED, "step_spacing_mm", 200, MIN),
    ("access.ladders.step_spacing", INCLINED, "step_spacing_mm", 300, MAX),
    ("access.ladders.step_spacing", VERTICAL, "step_spacing_mm", 250, MIN),
    ("access.ladders.step_spacing", VERTICAL, "step_spacing_mm", 350, MAX),
    ("access.ladders.bar", VERTICAL, "bar_mm", 22, MIN),
    ("access.ladders.rise", VERTICAL, "flight_length_m", 6, MAX),
    ("access.ladders.rise", INCLINED, "flight_length_m", 6.928, MAX),
    ("access.ladders.length", INCLINED, "flight_length_m", 9, MAX),
    ("access.ladders.length", {"kind": "portable"}, "flight_length_m", 5, MAX),
    ("access.ladders.clearance", INCLINED, "clearance_mm", 750, MIN),
    ("access.ladders.clearance", VERTICAL, "clearance_mm", 600, MIN),
    ("access.ladders.clearance_at_opening", INCLINED, "clearance_at_opening_mm", 600, MIN),
    ("access.ladders.handrail", INCLINED, "handrail_mm", 890, MIN),
    ("access.ladders.standoff", VERTICAL, "standoff_mm", 150, MIN),
    ("access.ladders.supports", VERTICAL, "support_spacing_m", 2.5, MAX),
    ("access.ladders.entrance", VERTICAL, "entrance_m", 2.5, MIN),
    ("access.ladders.entrance", VERTICAL, "entrance_m", 3, MAX),
    ("access.ladders.entrance", VERTICAL | {"lands_on_walkway": True}, "entrance_m", 1.6, MIN),
]
# The check, its row, the ship, and the outcome.
CASES = [
    ("foredeck.hatches.plate", HATCH | {"plate_mm": 7}, {"length_m": 80}, "fail"),
    ("foredeck.hatches.plate", HATCH | {"plate_mm": 7}, {"length_m": 79.9}, NOT),
    ("foredeck.hatches.plate", HATCH | {"plate_mm": 7, "from_bow_m": 25, "deck_height_m": 9.99}, {}, "fail"),
    ("foredeck.hatches.plate", HATCH | {"from_bow_m": 25.1}, {}, NOT),
    ("foredeck.hatches.plate", HATCH | {"deck_height_m": 10}, {}, NOT),
    ("foredeck.hatches.plate", HATCH | {"deck_height_m": 22}, {"length_m": 300}, NOT),
    ("foredeck.hatches.plate", HATCH | {"length_mm": 1331}, {}, "surveyor"),
    ("foredeck.hatches.plate", {"rectangular_steel": False}, {}, "surveyor"),
    ("foredeck.hatches.primary_stiffeners", HATCH | {"length_mm": 630}, {}, NOT),
    ("foredeck.hatches.primary_stiffeners", HATCH | {"primary": {"count": 1, "depth_mm": 100, "thickness_mm": 8}}, {}, "pass"),
    ("foredeck.hatches.primary_stiffeners", HATCH | {"breadth_mm": 631, "primary": {"count": 1, "depth_mm": 100, "thickness_mm": 8}}, {}, "fail"),
    ("foredeck.hatches.secondary_stiffeners", HATCH | {"length_mm": 1030, "secondary": {"count": 2, "depth_mm": 80, "thickness_mm": 8}}, {}, "pass"),
    ("foredeck.hatches.secondary_stiffeners", HATCH | {"length_mm": 1030, "secondary": {"count": 0}}, {}, "fail"),
    ("foredeck.hatches.coaming_stiffener", {"coaming_stiffener_mm": 169}, {}, "surveyor"),
    ("foredeck.hatches.securing", HATCH, {}, "pass"),
    ("foredeck.hatches.securing", HATCH | {"securing": "wedged_dogs"}, {}, "fail"),
    ("foredeck.hatches.securing", HATCH | {"escape": True}, {}, "fail"),
    ("foredeck.hatches.escape", {"escape": True, "opens_from_both_sides": False}, {}, "fail"),
    ("foredeck.hatches.secondary_securing", {"escape": True}, {}, NOT),
    ("foredeck.hatches.secondary_securing", HATCH | {"secondary_securing": False}, {}, "fail"),
    ("foredeck.hatches.hinges", {"hinges": "other"}, {}, "fail"),
    ("foredeck.hatches.hinges", {"hinges": "outboard"}, {}, "surveyor"),
    ("foredeck.hatches.hinges", {"hinges": "outboard", "between_cargo_hatches": True}, {}, "pass"),
    ("foredeck.pipes.brackets", BIG_AIR, {}, NOT),
    ("foredeck.pipes.brackets", BIG_AIR | {"thickness_mm": 10.4}, {}, "fail"),
    ("foredeck.pipes.brackets", BIG_AIR | {"head_area_cm2": 1901}, {}, "fail"),
    ("foredeck.pipes.brackets", VENT, {}, NOT),
    ("foredeck.pipes.stress", VENT, {}, NOT),
    ("foredeck.pipes.stress", VENT | {"head_area_cm2": 1201}, {}, "missing_input"),
    ("foredeck.pipes.head", {"head": "rotating_mushroom"}, {}, "fail"),
    ("towing.fittings.marking", {"use": "mooring", "swl_marked": False}, {"gross_tonnage": 500}, "fail"),
    ("towing.fittings.marking", {"use": "mooring", "swl_marked": False}, {"gross_tonnage": 499}, NOT),
    ("towing.fittings.marking", {"use": "capstan"}, {}, NOT),
    ("access.passageways.width", {"width_mm": 500}, TANKER | {"gross_tonnage": 500}, "fail"),
    ("access.passageways.width", {"width_mm": 500}, TANKER | {"gross_tonnage": 499}, NOT),
    ("access.passageways.width", {"width_mm": 500}, BULKER, "fail"),
    ("access.passageways.width", {"width_mm": 500}, BULKER | {"gross_tonnage": 19_999}, NOT),
    ("access.passageways.width", {"width_mm": 500}, {"gross_tonnage": 50_000}, NOT),
    ("access.spaces.transverse_walkway", TANK | {"transverse_walkways_m": [1.6]}, TANKER, "pass"),
    ("access.spaces.transverse_walkway", TANK | {"transverse_walkways_m": [1.5, 3.1]}, TANKER, "fail"),
    ("access.spaces.transverse_walkway", TANK | {"height_m": 5.9}, TANKER, NOT),
    ("access.spaces.transverse_walkway", HOLD | {"alternative_means": True}, BULKER, NOT),
    ("access.spaces.transverse_walkway", HOLD | {"alternative_means": True, "height_m": 17.1, "transverse_walkways_m": []}, BULKER, "fail"),
    ("access.spaces.transverse_walkway", HOLD | {"full_upper_stools": True}, BULKER, NOT),
    ("access.spaces.side_walkways", TANK | {"longitudinal_walkways_m": [3, 6]}, TANKER, "pass"),
    ("access.spaces.side_walkways", TANK | {"longitudinal_walkways_m": [3, 6.1]}, TANKER, "fail"),
    ("access.spaces.upper_walkway", TANK | {"longitudinal_walkways_m": [4, 6]}, TANKER, "fail"),
    ("access.spaces.upper_walkway", {"kind": "topside", "height_m": 6, "longitudinal_walkways_m": [3]}, BULKER, "pass"),
    ("access.spaces.upper_walkway", {"kind": "double_side", "top_stringer_m": 5.9}, TANKER, NOT),
    ("access.spaces.hopper_walkway", {"kind": "hopper", "height_m": 6, "longitudinal_walkways_m": [4]}, BULKER, "pass"),
    ("access.spaces.alternative_means", {"kind": "fore_peak", "height_m": 12, "stringer_spacing_m": 6, "alternative_means": False}, TANKER, "fail"),
    ("access.spaces.alternative_means", {"kind": "hopper", "height_m": 5, "alternative_means": True}, TANKER, "pass"),
    # A circle holds the 600 mm square with 100 mm corners from a diameter of 200 + 400 √2 = 765.7 mm.
    ("access.openings.size", {"plane": "horizontal", "width_mm": 766, "length_mm": 766, "corner_radius_mm": 383}, TANKER, "pass"),
    ("access.openings.size", {"plane": "horizontal", "width_mm": 764, "length_mm": 764, "corner_radius_mm": 382}, TANKER, "fail"),
    ("access.openings.size", {"plane": "vertical", "width_mm": 400, "length_mm": 600, "corner_radius_mm": 200, "rescue_shown": True}, TANKER | {"deadweight_t": 4999}, "surveyor"),
    ("access.openings.size", {"plane": "vertical", "width_mm": 400, "length_mm": 600, "corner_radius_mm": 200, "rescue_shown": True}, TANKER | {"deadweight_t": 5000}, "fail"),
    ("access.openings.sill", {"plane": "vertical", "sill_mm": 900, "steps": True}, TANKER, NOT),
    ("access.ladders.rise", {"kind": "hold_frame"}, BULKER, NOT),
    ("access.ladders.length", {"kind": "portable", "secured_at_top": True}, BULKER, NOT),
]
# fmt: on


@pytest.mark.parametrize(("name", "row", "field", "limit", "way"), LIMITS)
def test_limit(name, row, field, limit, way):
    step = 1 if field in ("brackets", "stoppers", "fairleads", "accesses", "frame_ladders") else 0.01
    outcomes = [row_check(name, row | {field: found}, TANKER).outcome for found in (limit, limit + way * step)]
    assert outcomes == ["pass", "fail"]


@pytest.mark.parametrize(("name", "row", "vessel", "expected"), CASES)
def test_case(name, row, vessel, expected):
    assert row_check(name, row, vessel).outcome == expected


@pytest.mark.parametrize(
    ("vessel", "expected"), [({}, "fail"), ({"length_m": 99}, NOT), ({"ship_type": "container"}, NOT)]
)
def test_older_ships(vessel, expected):
    found = row_check("foredeck.hatches.plate", HATCH | {"plate_mm": 7}, vessel, contracted_before_2004=True)
    assert found.outcome == expected


def test_a_tall_ventilator():
    pipe = VENT | {"height_mm": 1500, "outside_mm": 324, "thickness_mm": 12, "head_centre_mm": 1700, "brackets": 0}
    pipe |= {"head": "general", "head_area_cm2": 2000}
    report = worked("foredeck", pipes=[pipe])
    # p = 298.89 C_d. M = 149.445 × 0.324 × 1.5²/2 + 388.557 × 0.2 × 1.7; Z = π (320⁴ − 300⁴)/(32 × 320) = 731,942 mm³.
    assert report.values["foredeck.pipes.1.moment_knm"] == pytest.approx(54.473 + 132.109, abs=0.001)
    stress = report.checks["foredeck.pipes.1.stress"]
    assert (stress.required, stress.actual, stress.outcome) == (188, pytest.approx(254.9, abs=0.05), "fail")
    braced = row_check("foredeck.pipes.stress", pipe | {"brackets": 4, "bracket_height_mm": 500})
    assert braced.actual == pytest.approx((24.210 + 93.254) / 0.731942, abs=0.05)
    sheltered = worked("foredeck", pipes=[pipe | {"sheltered": True, "head": "upright_cylinder"}])
    assert sheltered.values["foredeck.pipes.1.head_pressure_kpa"] == pytest.approx(298.89 * 0.8 * 0.7)
    with pytest.raises(InputError, match=r"pipes\[1\].thickness_mm"):
        worked("foredeck", pipes=[pipe | {"outside_mm": 24}])


def windlass(places=((0, 0), (0, 200), (100, 0), (100, 200)), **changes):
    groups = [{"x_cm": x, "y_cm": y, "area_cm2": 20, "static_reaction_kn": 10} for x, y in places]
    machine = {"mass_t": 4, "breadth_m": 2, "height_m": 2, "shaft_height_cm": 100, "front_area_m2": 2}
    machine |= {"side_area_m2": 1, "shear_chocks": True, "bolt_proof_mpa": 265, "bolt_groups": groups}
    return worked("foredeck", windlasses=[machine | changes])


def test_windlass_bolts():
    # Px 400 and Py 300 kN. R = 400 × 100/(2 × 100) + 300 × 100/(2 × 200) − 10. Friction is 19.62 kN.
    values, stress = windlass().values, "foredeck.windlasses.1.bolt_stress"
    assert values["foredeck.windlasses.1.axial_kn"] == 265
    assert values["foredeck.windlasses.1.shear_kn"] == pytest.approx((95.095**2 + 70.095**2) ** 0.5)
    assert [windlass(bolt_proof_mpa=proof).checks[stress].outcome for proof in (265, 264)] == ["pass", "fail"]
    assert windlass(shear_chocks=False).checks[stress].actual == pytest.approx(167.40, abs=0.01)
    assert windlass(breadth_m=4).values["foredeck.windlasses.1.force_y_kn"] == 375
    assert windlass(mass_t=100).values["foredeck.windlasses.1.shear_kn"] == 0


def test_three_groups_carry_what_statics_says():
    # One group forward takes the whole couple of 400 kN·m over 1.5 m, and none of the sideways one.
    found = windlass(places=((150, 0), (0, 100), (0, -100))).values["foredeck.windlasses.1.axial_kn"]
    assert found == pytest.approx(400 / 1.5 - 10)
    with pytest.raises(InputError, match="x_cm cannot be the same"):
        windlass(places=((10.1, 0), (10.1, 100), (10.1, 200)))


def test_a_stopper_matches_the_chain_that_is_fitted():
    assert (
        row_check("foredeck.chain_stoppers.strength", {}, anchoring={"chains": [{"diameter_mm": 50}]}).required == 1096
    )


def test_deck_cargo_raises_the_towing_and_mooring_loads():
    def loads(area):
        values = worked("towing", deck_cargo_area_m2=area).values
        return [values[f"towing.{name}"] for name in ("equipment_number", "towline_load_kn", "mooring_load_kn")]

    assert (loads(404), loads(405)) == ([840, 480, 232.5], [841, 518, 251.25])


def test_more_and_weaker_lines_lower_the_mooring_load():
    def load(count, kn):
        ship = numbered(4100) | {"mooring_ropes": [{"count": count, "breaking_load_kn": kn}]}
        return worked("towing", None, ship, deck_cargo_area_m2=0, more_weaker_lines=True).values[
            "towing.mooring_load_kn"
        ]

    assert [load(8, 600), load(8, 500), load(12, 400), load(5, 500)] == [750, 1.25 * 4529 / 8, 612.5, 808.75]


def test_the_largest_ships_state_their_own_towline():
    found = row_check(
        "towing.fittings.design_load", {"use": "other_towing"}, None, numbered(7000), deck_cargo_area_m2=0
    )
    assert found.missing == ["towing.towline_break_kn"]


@pytest.mark.parametrize(("turn", "resultant"), [(60, 300), (180, 600), (360, 600)])
def test_the_resultant_is_at_most_twice_the_line_load(turn, resultant):
    fitting = {"use": "mooring", "design_load_kn": 300, "turn_deg": turn}
    values = worked("towing", deck_cargo_area_m2=0, fittings=[fitting]).values
    assert values["towing.fittings.1.resultant_kn"] == pytest.approx(resultant)


@pytest.mark.parametrize(
    ("deadweight", "expected"), [(100_000, [1, 200]), (100_001, [1, 250]), (150_000, [1, 250]), (150_001, [2, 350])]
)
def test_bow_stoppers(deadweight, expected):
    values = worked("towing", {"deadweight_t": deadweight}, single_point=[{}]).values
    assert [values[f"towing.single_point.{name}"] for name in ("stoppers_required", "swl_t")] == expected


@pytest.mark.parametrize(("film", "expected"), [(320, "pass"), (319, "fail")])
def test_coating(film, expected):
    assert worked("access", TANKER, galvanised=False, coating_um=film).checks["access.coating"].outcome == expected


def test_a_ship_cannot_pass_by_listing_nothing():
    assert worked("foredeck", windlasses=[]).checks["foredeck.windlasses_listed"].outcome == "fail"
    assert worked("towing", fittings=[{"use": "winch"}]).checks["towing.mooring_fittings"].outcome == "fail"
    assert worked("access", TANKER, spaces=[{}], openings=[{}], ladders=[]).checks["access.listed"].outcome == "fail"
    assert worked("access", TANKER, spaces=[{}], openings=[{}], ladders=[{}]).checks["access.listed"].outcome == "pass"
