"""Which clauses bind each kind of thing, and the figures that the other files leave unpinned."""

# ruff: noqa: E501

import math

import pytest

from shipsurvey.calculations.core.evaluation import Evaluation
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.calculations.rulebooks.equipment.book import RULEBOOK
from shipsurvey.calculations.rulebooks.equipment.products.citations import cited
from tests.calculations.rulebooks.equipment.ship import close, finding, outcome, result, within

TANKER = {"ship_type": "oil_tanker", "length_m": 100, "gross_tonnage": 5000, "deadweight_t": 8000, "draught_m": 6}
MILD = {"yield_mpa": 235, "tensile_mpa": 440}


def binding(place, row, among):
    """Of these checks, those that apply to a row of which only this is known."""
    section, _, each = place.partition(".")
    evaluation = Evaluation(RULEBOOK.parse({"vessel": TANKER, section: {each: [row]} if each else row}), no_files)
    subjects = [evaluation.instances(one)[0] for one in RULEBOOK.subjects if (one.name, one.each) == (section, each)]
    members = {name: (subject, member) for subject in subjects for name, member in subject.members().items()}
    return [
        name
        for name in among.split()
        if members[name][0].reported(members[name][1]).finding.outcome != "not_applicable"
    ]


def space(kind, height, **more):
    return {"kind": kind, "height_m": height, **more}


BARE = {"cargo_load_kpa": 0, "point_loads": False, "grillage": False}
# For each list: the checks that bind only some rows, and then rows, each with the checks that bind it.
# fmt: off
BINDING = {
    ("rudder", "flange_bolts flange_bolt_moment flange_welded cone_taper cone_length key_yield key_shear key_contact"): [
        ({"coupling": "horizontal_flange", "flange": {"welded": False}}, "flange_bolts"),
        ({"coupling": "vertical_flange", "flange": {"welded": True}}, "flange_bolts flange_bolt_moment flange_welded"),
        ({"coupling": "keyed_cone"}, "cone_taper cone_length key_yield key_shear key_contact"),
        ({"coupling": "hydraulic_cone"}, "cone_taper"),
        ({"coupling": "none"}, ""),
    ],
    ("rudder", "webs arm_spacing main_piece_foot pintles_entered tiller_taper carrier_fitted_bolts carrier_bolts"): [
        ({"type": "C", "profile": "single_plate", "carrier": {"stoppers": True, "electro_hydraulic": True}}, "arm_spacing main_piece_foot carrier_bolts"),
        ({"type": "B", "profile": "single_plate", "carrier": {"stoppers": False, "electro_hydraulic": False}}, "arm_spacing pintles_entered carrier_fitted_bolts"),
        ({"type": "A", "profile": "naca", "tiller_taper": 15}, "webs pintles_entered tiller_taper carrier_fitted_bolts carrier_bolts"),
        ({"fitted": False}, ""),
    ],
    ("rudder.bearings", "standard_clearance sleeve"): [
        ({"bush": "bronze", "immersed": False, "sleeve_mm": 0}, ""),
        ({"bush": "lignum_vitae", "immersed": False, "sleeve_mm": 5}, "standard_clearance sleeve"),
    ],
    ("hatches.covers", "end_depth tarpaulins_entered high_deck container_ship gap coaming securing_spacing securing_area edge_inertia"): [
        ({"kind": "weathertight"}, "securing_spacing securing_area edge_inertia"),
        ({"kind": "pontoon"}, "end_depth tarpaulins_entered"),
        ({"kind": "non_weathertight"}, "high_deck container_ship gap coaming"),
    ],
    ("hatches.covers", "cargo_plate tank_plate tank_web_area tank_web_height tank_web tank_tripping cargo_buckling laden_bending laden_shear laden_deflection"): [
        (BARE, ""),
        (BARE | {"cargo_load_kpa": 10}, "cargo_plate cargo_buckling"),
        (BARE | {"point_loads": True}, "cargo_buckling laden_bending laden_shear laden_deflection"),
        (BARE | {"tank": {}}, "tank_plate tank_web_area tank_web_height tank_web tank_tripping"),
        (BARE | {"tank": {}, "bottom_plate": {}}, "tank_plate tank_web_area tank_web_height tank_web"),
    ],
    ("hatches.covers", "stiffener_slenderness girder_spacing flange_breadth flange_outstand web_stiffener"): [
        ({"stiffener": {"profile": "flat"}, "girder": {"along_stiffeners": False}}, "stiffener_slenderness flange_breadth flange_outstand"),
        ({"stiffener": {"profile": "tee"}, "girder": {"along_stiffeners": True, "web_stiffener": {}}, "bottom_plate": {}}, "girder_spacing web_stiffener"),
    ],
    ("hatches.covers", "plate_buckling_along plate_buckling_across stiffener_buckling"): [
        (BARE | {"girder": {"along_stiffeners": True}}, "plate_buckling_along stiffener_buckling"),
        (BARE | {"girder": {"along_stiffeners": False}}, "plate_buckling_across"),
    ],
    ("hatches.coamings", "stay_modulus stay_web stay_normal stay_shear"): [
        ({"stay": {}}, "stay_modulus stay_web"),
        ({"stay": {"analysis": {}}}, "stay_normal stay_shear"),
    ],
    ("hatches.portable_beams", "top_flange"): [({"wooden_covers": False}, "")],
    ("doors.bow_doors", "self_closing lower_devices opening_moment vertical_force"): [({"kind": "side_opening"}, "")],
    ("doors.side_doors", "stern_door_height remote_control monitoring bolts"): [
        ({"stern": True, "below_freeboard_deck": False, "ro_ro_space": False, "area_m2": 9, "devices": {"bolt_tension_mpa": 0}}, ""),
        ({"stern": False, "below_freeboard_deck": False, "ro_ro_space": True, "area_m2": 6.1}, "monitoring bolts"),
        ({"stern": False, "below_freeboard_deck": False, "ro_ro_space": True, "area_m2": 6, "sill_height_m": 6}, "bolts"),
        ({"stern": False, "below_freeboard_deck": True, "ro_ro_space": True, "area_m2": 6, "sill_height_m": 5.9}, "monitoring bolts"),
    ],
    ("deck.bulwarks", "plate"): [({"deck": "superstructure"}, "")],
    ("deck.rails", "lowest_gap gap stays flat_stanchions"): [({"deck": "deckhouse", "flat_stanchions": {}}, "flat_stanchions")],
    ("deck.wells", "distribution"): [({"sheer_mm": 0}, ""), ({"sheer_mm": 0.5}, "distribution")],
    ("deck.gangways", "width greatest_width headroom rails stanchions wire exits shelters"): [
        ({"arrangement": "a"}, "width headroom"),
        ({"arrangement": "b", "wire_mm": 10}, "width greatest_width rails stanchions"),
        ({"arrangement": "d", "wire_mm": 10}, "stanchions wire"),
        ({"arrangement": "f"}, "width greatest_width rails stanchions exits shelters"),
    ],
    ("openings.side_scuttles", "sill lock type deadlight fixed"): [
        ({"space": "other", "immersed_when_damaged": False}, "sill"),
        ({"space": "below_deck", "fixed": False, "immersed_when_damaged": True}, "sill lock type deadlight fixed"),
        ({"space": "below_deck", "fixed": True}, "sill type deadlight fixed"),
        ({"space": "above_third_tier"}, ""),
    ],
    ("openings.windows", "deadlight"): [({"space": "other"}, ""), ({"space": "second_tier_closed"}, "deadlight")],
    ("openings.ventilators", "fire_closing closing attached"): [({"machinery_or_cargo": False, "position": "I", "height_mm": 4501}, "")],
    ("linings.holds", "bearers sparring batten batten_breadth batten_gap"): [
        ({"double_bottom": False, "general_cargo": False}, ""),
        ({"double_bottom": True, "ceiling_waived": True, "general_cargo": True, "sparring": "waived"}, "sparring"),
        ({"double_bottom": True, "ceiling_waived": False, "on_composition": True, "general_cargo": False}, ""),
    ],
    ("foredeck.hatches", "escape forks secondary_securing"): [
        ({"escape": True, "securing": "butterfly_nuts"}, "escape"),
        ({"escape": False, "securing": "quick_cleats"}, "secondary_securing"),
        ({"escape": False, "securing": "butterfly_nuts", "forks_stiffened": True}, "secondary_securing"),
    ],
    ("foredeck.pipes", "thickness size brackets bracket_height bracket_length bracket_thickness stress"): [
        ({"kind": "ventilator", "nominal_mm": 100, "height_mm": 901}, "stress"),
        ({"kind": "air_pipe", "nominal_mm": 100, "height_mm": 760}, "thickness size brackets bracket_height bracket_length bracket_thickness"),
    ],
    ("foredeck.windlasses", "bolt_stress"): [({"deck_height_m": 10}, ""), ({}, "bolt_stress")],
    ("towing.fittings", "safe_working_load marking"): [({"use": "winch"}, "")],
    ("towing.single_point", "bolts thrust_blocks fairlead_spacing roller_position roller_load roller_diameter drum test_load test_time"): [
        ({"bolted": False, "fairleads": 1, "pedestal_roller": False, "drum_stows_rope": False, "test_waived": True}, ""),
    ],
    ("access.spaces", "transverse_walkway upper_walkway side_walkways walkway_spacing hopper_walkway alternative_means frame_ladders"): [
        (space("tank", 6), "transverse_walkway upper_walkway side_walkways"),
        (space("tank", 5.9), "alternative_means"),
        (space("tank", 6, internal_structure=False), ""),
        (space("topside", 6), "upper_walkway"),
        (space("topside", 5.9), "alternative_means"),
        (space("hopper", 6), "hopper_walkway"),
        (space("hopper", 5.9), "alternative_means"),
        (space("double_side", 9, top_stringer_m=6), "upper_walkway walkway_spacing"),
        (space("fore_peak", 6, stringer_spacing_m=6), "alternative_means"),
        (space("fore_peak", 9, stringer_spacing_m=5.9), ""),
        (space("fore_peak", 5.9), ""),
        (space("hold", 12, double_skin=True, alternative_means=False), "transverse_walkway"),
        (space("hold", 12, double_skin=False, alternative_means=True), ""),
    ],
    ("access.ladders", "angle skew width step_spacing bar rise length clearance clearance_at_opening handrail standoff supports entrance"): [
        ({"kind": kind, "bar_mm": 22, "clearance_at_opening_mm": 600, "entrance_m": 3}, binds)
        for kind, binds in {
            "inclined": "angle width step_spacing bar rise length clearance clearance_at_opening handrail entrance",
            "vertical": "angle skew width step_spacing bar rise clearance standoff supports entrance",
            "hold_frame": "angle skew width step_spacing bar standoff supports",
            "portable": "length",
        }.items()
    ],
    ("access", "coating"): [({"galvanised": True}, ""), ({"built_before_2005": True}, ""), ({}, "coating")],
}
# fmt: on


@pytest.mark.parametrize(
    ("place", "among", "row", "binds"), [(*key, *row) for key, rows in BINDING.items() for row in rows]
)
def test_what_binds(place, among, row, binds):
    assert binding(place, row, among) == binds.split()


def rudder(**fields):
    return within("rudder", **fields)


def cover(**fields):
    return within("hatches.covers.1", **fields)


SINGLE = rudder(profile="single_plate", web_spacings_m=[0.8], single_plate={})
PINTLE = rudder(type="B", pintles=[{"hydraulic": False, "steel": {}}])
KEYED = rudder(coupling="keyed_cone", cone__key_steel={})
FLANGE = rudder(coupling="horizontal_flange", flange={"welded": True, "bolt_steel": {}})
COAMING = within("hatches.coamings.1", stay__analysis={})


@pytest.mark.parametrize(
    ("name", "changes", "field", "good", "bad", "expected"),
    [
        ("rudder.tiller_taper", {}, "rudder.tiller_taper", 12.5, 12.49, "fail"),
        ("rudder.helm", {}, "rudder.greatest_helm_deg", 35, 35.1, "surveyor"),
        ("rudder.horizontal_webs", {}, "vessel.length_m", 100, 99.9, "surveyor"),
        ("rudder.vertical_webs", {}, "rudder.web_spacings_m", [0.6, 0.9], [0.6, 0.901], "surveyor"),
        ("rudder.arm_spacing", SINGLE, "rudder.web_spacings_m", [1], [1.01], "surveyor"),
        ("rudder.cone_taper", {}, "rudder.cone.taper", 20, 20.1, "fail"),
        ("rudder.cone_taper", KEYED, "rudder.cone.taper", 8, 7.9, "fail"),
        ("rudder.cone_taper", KEYED, "rudder.cone.taper", 12, 12.1, "fail"),
        ("rudder.cone_length", KEYED, "rudder.cone.cone_length_mm", 585, 584, "surveyor"),
        ("rudder.cone_thread", {}, "rudder.cone.thread_mm", 253.5, 253.4, "fail"),
        ("rudder.cone_nut_height", {}, "rudder.cone.nut_height_mm", 156, 155.9, "fail"),
        ("rudder.key_yield", KEYED, "rudder.cone.key_steel.yield_mpa", 200, 199.9, "fail"),
        ("rudder.flange_bolts", FLANGE, "rudder.flange.bolts", 6, 5, "fail"),
        ("rudder.flange_welded", FLANGE, "vessel.length_m", 59.9, 60, "fail"),
        ("rudder.pintles.1.cone_length", PINTLE | rudder(pintles__1__diameter_mm=200), "rudder.pintles.1.cone_length_mm", 200, 199, "fail"),
        ("rudder.bearings.1.clearance", {}, "rudder.bearings.1.clearance_mm", 1.5, 1.49, "fail"),
        ("rudder.bearings.1.standard_clearance", {}, "rudder.bearings.1.clearance_mm", 2, 2.01, "surveyor"),
        ("rudder.bearings.1.bush", {}, "rudder.bearings.1.bush_mm", 8, 7.9, "fail"),
        ("rudder.bearings.1.sleeve", {}, "rudder.bearings.1.sleeve_mm", 8, 7.9, "fail"),
        ("rudder.carrier_pressure", rudder(carrier__disc_area_mm2=98_100), "rudder.carrier.rudder_mass_t", 9.8, 9.8005, "surveyor"),
        ("rudder.carrier_seals", {}, "rudder.carrier.seals", 1, 0, "fail"),
        ("rudder.carrier_seals", rudder(carrier__trunk_below_waterline=True), "rudder.carrier.seals", 2, 1, "fail"),
        ("rudder.carrier_fitted_bolts", rudder(carrier__bolts=9), "rudder.carrier.fitted_bolts", 5, 4, "surveyor"),
        ("rudder.jumping_clearance", {}, "rudder.carrier.jumping_clearance_mm", 2, 2.01, "fail"),
        ("rudder.nozzles.1.bore", rudder(nozzles=[{}]), "rudder.nozzles.1.bore_m", 4.99, 5, "surveyor"),
        ("hatches.covers.1.material", {}, "hatches.covers.1.material", "stainless", "aluminium", "surveyor"),
        ("hatches.coamings.1.material", {}, "hatches.coamings.1.material", "stainless", "aluminium", "surveyor"),
        ("hatches.coamings.1.stay_shear", COAMING, "hatches.coamings.1.stay.analysis.shear_mpa", 117.5, 117.6, "fail"),
        ("hatches.covers.1.flange_outstand", {}, "hatches.covers.1.girder.flange_breadth_mm", 600, 601, "fail"),
        ("hatches.covers.1.flange_outstand", cover(girder__at_edge=True), "hatches.covers.1.girder.flange_breadth_mm", 300, 301, "fail"),
        ("hatches.covers.1.flange_breadth", cover(girder__unsupported_flange_m=4), "hatches.covers.1.girder.flange_breadth_mm", 240, 239, "fail"),
        ("hatches.covers.1.stopper_transverse", {}, "hatches.covers.1.securing.stopper_transverse_kn", 661.5, 661.4, "fail"),
        ("hatches.covers.1.stopper_stress", {}, "hatches.covers.1.securing.stopper_stress_mpa", 252, 252.1, "fail"),
        ("hatches.covers.2.girder_spacing", {}, "hatches.covers.2.girder.spacing_m", 4, 4.01, "fail"),
        ("hatches.covers.2.girder_shear", {}, "hatches.covers.2.analysis.shear_mpa", 144.9, 145, "fail"),
        ("hatches.covers.2.deflection", {"hatches.covers.2.kind": "pontoon"}, "hatches.covers.2.analysis.deflection_mm", 52.8, 52.81, "fail"),
        ("hatches.covers.2.laden_deflection", {}, "hatches.covers.2.laden_analysis.deflection_mm", 42, 42.1, "fail"),
        ("hatches.covers.2.laden_bending", {"hatches.covers.2.yield_mpa": 314}, "hatches.covers.2.laden_analysis.bending_mpa", 118, 118.1, "fail"),
        ("hatches.covers.2.laden_shear", {}, "hatches.covers.2.laden_analysis.shear_mpa", 100, 100.1, "fail"),
        ("hatches.covers.2.laden_shear", {"hatches.covers.2.yield_mpa": 235, "hatches.covers.2.laden_analysis.wheels_in_port": True}, "hatches.covers.2.laden_analysis.shear_mpa", 98, 98.1, "fail"),
        ("hatches.doorways.2.sill", {"hatches.doorways.2.machinery_casing": False}, "hatches.doorways.2.sill_mm", 380, 379.9, "fail"),
        ("doors.side_doors.1.bearing", {}, "doors.side_doors.1.devices.bearing_force_kn", 201.6, 201.7, "fail"),
        ("doors.side_doors.1.outward", {}, "doors.side_doors.1.opens_outward", True, False, "surveyor"),
        ("doors.side_doors.1.redundancy", within("doors.side_doors.1.devices", grade="RA", bending_one_lost_mpa=0), "doors.side_doors.1.devices.shear_one_lost_mpa", 96, 96.1, "fail"),
        ("doors.side_doors.1.redundancy", within("doors.side_doors.1.devices", grade="RA", shear_one_lost_mpa=90), "doors.side_doors.1.devices.bending_one_lost_mpa", 90, 90.1, "fail"),
        ("doors.side_doors.1.stern_door_height", {"vessel.ship_type": "passenger", "doors.side_doors.1.stern": True}, "doors.side_doors.1.below_freeboard_deck", False, True, "fail"),
        ("deck.wells.1.distribution", {}, "deck.wells.1.lowest_half_m2", 4.356, 4.355, "fail"),
        ("openings.side_scuttles.1.deadlight", within("openings.side_scuttles.1", space="second_tier_closed", screened=True), "openings.side_scuttles.1.deadlight", True, False, "surveyor"),
        ("openings.side_scuttles.1.deadlight", within("openings.side_scuttles.1", screened=True), "openings.side_scuttles.1.deadlight", True, False, "fail"),
        ("openings.windows.1.deadlight", within("openings.windows.1", space="second_tier_closed"), "openings.windows.1.deadlight", True, False, "fail"),
        ("openings.ventilators.1.attached", {}, "openings.ventilators.1.attached", True, False, "fail"),
        ("openings.ventilators.1.height", {"openings.ventilators.1.lower_approved": True}, "openings.ventilators.1.height_mm", 900, 899, "surveyor"),
        ("masts.stayed.1.shroud_diameter", {"masts.stayed.1.shroud_mm": 26}, "masts.stayed.1.height_m", 18, 18.1, "surveyor"),
        ("masts.stayed.1.shroud_diameter", {"masts.stayed.1.height_m": 15}, "masts.stayed.1.shroud_mm", 24, 23.9, "fail"),
        ("linings.holds.1.ceiling", {}, "linings.holds.1.ceiling_waived", False, True, "surveyor"),
        ("linings.holds.1.sparring", {}, "linings.holds.1.sparring", "battens", "equivalent", "surveyor"),
    ],
    ids=lambda part: part if isinstance(part, str) else "",
)  # fmt: skip
def test_both_sides(name, changes, field, good, bad, expected):
    assert [outcome(name, changes | {field: figure}) for figure in (good, bad)] == ["pass", expected]


FORCE, TORQUE, FACTOR = 294_465.6, 73_616.4, (235 / 280) ** 0.75
LOWER_STOCK = 4.2 * (TORQUE * FACTOR) ** (1 / 3) * (1 + 4 / 3 * 9.2**2) ** (1 / 6)
STRONG = {"yield_mpa": 450, "tensile_mpa": 700}
BOLTED = rudder(
    coupling="horizontal_flange", flange={"bolts": 8, "bolt_radius_mm": 400, "bolt_steel": MILD, "steel": STRONG}
)
BOLT = 0.62 * math.sqrt(LOWER_STOCK**3 / (3200 * FACTOR))
NOZZLE = {
    "power_kw": 400 * math.pi,
    "propeller_m": 2,
    "bore_m": 2,
    "length_m": 1,
    "grade": "RA32",
    "web_spacing_m": 0.5,
}


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("rudder.cone_boss", {}, LOWER_STOCK / 4),
        ("rudder.main_piece_diameter", SINGLE, LOWER_STOCK / 1.1 ** (1 / 3)),
        ("rudder.main_piece_foot", SINGLE, 0.75 * LOWER_STOCK / 1.1 ** (1 / 3)),
        ("rudder.flange_edge", BOLTED, 0.67 * BOLT),
        ("rudder.flange_thickness", BOLTED, 0.9 * BOLT),
        ("rudder.webs", {}, 0.7 * (3.3 * math.sqrt((1.1 - 2 / 9) * 9.344656) + 2.5)),
        ("rudder.main_piece_plating_m", {}, 0.8),
        ("rudder.main_piece_plating_m", rudder(main_piece__webs=1), 0.64),
        ("rudder.main_piece_shear_mpa", {}, FORCE / 16_000),
        ("rudder.main_piece_bending_mpa", {}, 2.3 * FORCE / 7200),
        ("rudder.main_piece_equivalent", {}, 120),
        ("rudder.carrier_bolts", {}, 0.1 * 168.481**2),
        ("rudder.blade_shear_n", rudder(type="B", l10_m=4, l30_m=0), 0.575 * FORCE),
        ("rudder.blade_shear_n", rudder(type="B", l10_m=4, l30_m=1), 0.54 * FORCE),
        ("rudder.pintles.1.diameter", rudder(type="B", l10_m=4, l30_m=0, large_helm_at_speed=True, pintles=[{"support": "lower", "steel": MILD}]), 0.385 * math.sqrt(0.575 * FORCE)),
        ("rudder.nozzles.1.modulus", rudder(nozzles=[NOZZLE | {"steering": True}]), 676),
        *((f"rudder.nozzles.1.{part}", rudder(nozzles=[NOZZLE]), 2.5 * 26**0.5 * (1 + 0.1 / 0.78**0.5) + 0.5) for part in ("zone_1", "zone_3", "webs")),
        ("hatches.covers.1.steel_factor", cover(cargo_load_kpa=10, yield_mpa=354), 0.78),
        ("hatches.covers.1.steel_factor", cover(cargo_load_kpa=10, yield_mpa=200), 1.175),
        ("hatches.covers.1.web_stiffener", cover(girder__web_stiffener={"height_mm": 100, "thickness_mm": 10}), 15 * (235 / 315) ** 0.5),
        ("hatches.coamings.2.stiffener", {}, 1.21 * 220 * 0.55 * 3240 / (12 * 1.16 * 235)),
        ("hatches.coamings.1.plate", {"hatches.coamings.1.side": "aft", "vessel.length_m": 150}, 9.5),
        ("doors.inner_doors.1.pressure_kpa", {"doors.inner_doors": [{"head_m": 4}], "vessel.length_m": 250}, 90),
        ("masts.stayed.1.spread", {}, 4),
    ],
    ids=lambda part: part if isinstance(part, str) else "",
)  # fmt: skip
def test_a_requirement(name, changes, expected):
    assert result(name, changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("rudder.bearings.1.area", 450 * 420),
        ("rudder.carrier_bolts", 8 * math.pi * 27**2 / 4),
        ("hatches.covers.1.stiffener_shear", 6),
        ("hatches.coamings.1.plate", 10.5),
        ("doors.side_doors.1.primary_shear", 5 * 103 * 0.7 * 1.5 / 16),
    ],
)
def test_what_is_fitted(name, expected):
    assert finding(name, {}).actual == close(expected)


@pytest.mark.parametrize(("grade", "harder", "bar"), [(1, True, "RSBC 50"), (1, False, None), (2, True, None)])
def test_a_chain_claims_the_harder_bar_only_at_grade_1(grade, harder, bar):
    anchoring = {"chain_grade": grade, "chain_of_grade_2_bar": harder, "chains": [{"certificate_no": "P-1"}]}
    (citation,) = cited(RULEBOOK.parse({"anchoring": anchoring}))
    assert citation.claims.get("chain.material") == bar
