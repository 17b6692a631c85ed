"""Whom each clause binds, what it asks, and which clause and reading the report prints. All is read from the text."""

# fmt: off
# ruff: noqa: E501

import pytest

from tests.calculations.rulebooks.floating.facility import BRIDGE, ICE, OIL, SERVICE, around, check, row_check, value

HIGH_FLASH = OIL | {"cargo_flash_point_c": 61}
BUNKERING = {"variant": "bunkering", "cargo_flash_point_c": 60, "gross_tonnage": 2000}
CHEMICAL, GAS = OIL | {"variant": "chemical"}, OIL | {"variant": "gas"}
HOUSE, BARE = {"deckhouse": True, "gross_tonnage": 500, "staff": 1}, {"deckhouse": False, "gross_tonnage": 500, "staff": 1}
LARGE = SERVICE | {"length_m": 50}
NO_ROOMS = {"galleys": 0, "major_machinery_spaces": 0, "other_machinery_spaces": 0, "diesel_engines": False}
MAJOR, OTHER, GALLEY = (NO_ROOMS | {field: 1} for field in ("major_machinery_spaces", "other_machinery_spaces", "galleys"))
POWERED, UNPOWERED = {"main_power": "battery"}, {"main_power": "none"}
OFFSHORE = {"mooring": "offshore"}
LPG, NATURAL, ELECTRIC = ({"fuel": fuel} for fuel in ("lpg", "natural_gas", "electric"))
GLASS, BARS = {"infill": "glass", "glazing": "laminated"}, {"infill": "vertical"}
SLEEVED = {"area_m2": 0.021, "through_a_class": True, "through_main_zone": False, "steel_at_division": False}


def found(name, vessel, given):
    return row_check(name, vessel, **given) if name.count(".") == 2 else check(name, vessel, **given)


# The checks, the facilities that they bind, and those that they do not.
BY_FACILITY = [
    ("fire.control_plan fire.manual_alarm fire.call_points", [SERVICE, HIGH_FLASH], [HOUSE, BRIDGE]),
    ("fire.equipment_plan", [HOUSE], [BARE, HOUSE | SERVICE, HOUSE | OIL]),
    ("fire.detection fire.public_address fire.escape_sets fire.hooks fire.zones_listed fire.zones.area fire.veneers.heat", [SERVICE], [HOUSE]),
    ("fire.machinery_system", [MAJOR], [OTHER]),
    ("fire.gas_extinguishers", [LARGE], [SERVICE, {"gross_tonnage": 1000}]),
    ("fire.foam_applicators", [LARGE | MAJOR], [LARGE | OTHER, SERVICE | MAJOR]),
    ("fire.galleys_listed", [GALLEY], [NO_ROOMS]),
    ("fire.galleys.fuel", [NO_ROOMS], [BRIDGE]),
    ("fire.divisions_listed", [SERVICE | NO_ROOMS, GALLEY, MAJOR, OTHER], [NO_ROOMS | HOUSE]),
    ("fire.firefighter_radios fire.monitors fire.gas_detectors", [OIL, GAS], [HIGH_FLASH, BUNKERING]),
    ("fire.gas_detection", [GAS], [OIL, GAS | {"cargo_flash_point_c": 61}]),
    ("fire.foam_rate fire.foam_duration", [OIL, CHEMICAL], [GAS, HIGH_FLASH]),
    ("fire.opening_setback fire.house_setback", [OIL | HOUSE], [OIL | BARE, HIGH_FLASH | HOUSE]),
    ("fire.bunker_flash_point", [BUNKERING], [OIL]),
    ("fire.emergency_jet", [OIL], [HIGH_FLASH, HOUSE]),
    ("escape.groups_listed escape.routes_listed", [HOUSE, SERVICE | BARE], [BARE, HOUSE | {"staff": 0}, BRIDGE | HOUSE]),
    ("escape.route_shares", [SERVICE], [HOUSE]),
    ("escape.routes.width", [BARE], [BRIDGE]),
    ("escape.stairways", [LARGE | {"decks": 2}], [LARGE | {"decks": 1}, HOUSE | {"length_m": 50, "decks": 2}]),
    ("escape.machinery_listed", [MAJOR, OTHER], [NO_ROOMS, BRIDGE | MAJOR]),
    ("machinery.exhausts.distance", [OIL], [CHEMICAL, HIGH_FLASH]),
    ("electrical.insulated_system", [HIGH_FLASH | POWERED], [POWERED, OIL | UNPOWERED]),
    ("electrical.hot_casings electrical.earths.section", [POWERED, SERVICE | UNPOWERED], [UNPOWERED]),
    ("electrical.escape_marking", [SERVICE], [POWERED]),
    ("electrical.battery_capacity electrical.battery_voltage", [LARGE], [SERVICE, POWERED | {"length_m": 50}]),
    ("passengers.stove_clearance passengers.stove_insulation", [SERVICE | GALLEY], [SERVICE | NO_ROOMS, GALLEY]),
    ("passengers.cabins.bathroom", [SERVICE], [SERVICE | {"variant": "office"}]),
    ("passengers.rails.height", [SERVICE, {"visitors": 1}], [{"visitors": 0}, BRIDGE | {"visitors": 1}]),
    ("arrangement.exits", [{}, SERVICE | OFFSHORE], [OFFSHORE, BRIDGE]),
    ("arrangement.gangways.width", [{}], [OFFSHORE, BRIDGE]),
    ("lifesaving.lifejackets lifesaving.lifejacket_age", [{"staff": 1}], [{"staff": 0}, BRIDGE | {"staff": 1}]),
    ("lifesaving.child_lifejackets", [SERVICE], [{"visitors": 10}]),
    ("lifesaving.lifebuoy_spacing", [SERVICE], [{}, SERVICE | OFFSHORE]),
    ("lifesaving.liferaft_places lifesaving.liferafts_recorded", [OFFSHORE | {"staff": 1}], [{"staff": 1}, OFFSHORE | {"staff": 0}]),
    ("lifesaving.embarkation_ladders", [OFFSHORE | {"staff": 1}, {"liferafts": True}], [{"liferafts": False}]),
    ("pollution.oily_water", [MAJOR, OTHER, NO_ROOMS | {"diesel_engines": True}], [NO_ROOMS]),
    ("pollution.garbage", [{"staff": 1}, {"staff": 0, "visitors": 1}], [{"staff": 0}]),
    ("pollution.cargo_residue", [OIL, CHEMICAL], [GAS, BUNKERING]),
    ("pontoon.current", [BRIDGE], [ICE, {}]),
    ("pontoon.emergency_lighting", [ICE | {"night_operation": True}], [ICE | {"night_operation": False}]),
]


@pytest.mark.parametrize(("names", "bound", "free"), BY_FACILITY, ids=[row[0].split()[0] for row in BY_FACILITY])
def test_which_facilities_a_clause_binds(names, bound, free):
    for name in names.split():
        binds = [found(name, vessel, {}).outcome != "not_applicable" for vessel in bound + free]
        assert binds == [True] * len(bound) + [False] * len(free), name


# The checks, the facility, the inputs with which they apply, and each change that puts them aside.
BY_FITTING = [
    ("machinery.heel machinery.trim", {}, {"essential_machinery": True}, [{"essential_machinery": False}]),
    ("machinery.ballast_pumps", {}, {"ballast_tanks": True}, [{"ballast_tanks": False}]),
    ("machinery.sounding_pipes", {}, {"sounding_bores_mm": [40]}, [{"sounding_bores_mm": []}]),
    ("machinery.pump_rooms.fan_greatest_clearance", OIL, {"impeller": "ferrous", "casing": "non_metal"}, [{"casing": "ferrous"}]),
    ("electrical.hot_casings", POWERED, {"unguarded_casings_c": [60]}, [{"unguarded_casings_c": []}]),
    ("electrical.battery_capacity", SERVICE, {"emergency_battery": True}, [{"emergency_battery": False}]),
    ("electrical.emergency_lamps", SERVICE, {"emergency_battery": False}, [{"emergency_battery": True}]),
    ("electrical.masts.down_lead", {}, {"welded_metal_mast": False}, [{"welded_metal_mast": True}]),
    ("electrical.shore_outlets.cable", {}, {"plug_v": 1000}, [{"plug_v": 1000.1}]),
    ("fire.galleys.hose fire.galleys.gas_pressure fire.galleys.gas_alarm", {}, NATURAL, [LPG]),
    ("fire.galleys.spare_cylinders fire.galleys.cylinder_distance fire.galleys.high_side_strength fire.galleys.high_side_tightness fire.galleys.low_side_strength fire.galleys.low_side_tightness", {}, LPG, [NATURAL]),
    ("fire.galleys.powder_extinguishers", {}, LPG, [ELECTRIC]),
    ("fire.gas_stores", {}, {"oxygen_cylinders": 1, "acetylene_cylinders": 2}, [{"oxygen_cylinders": 0}]),
    ("fire.saunas.combustibles", {}, {"shield_gap_mm": 29.9}, [{"shield_gap_mm": 30}]),
    ("fire.ducts.sleeve_wall fire.ducts.sleeve_length", {}, SLEEVED, [{"steel_at_division": True}, {"through_a_class": False}]),
    ("fire.ducts.sleeve_wall", {}, SLEEVED | {"through_a_class": False, "through_main_zone": True}, [{"area_m2": 0.02}]),
    ("fire.ducts.damper", {}, SLEEVED | {"area_m2": 0.1}, [{"passes_by": True}, {"through_a_class": False}]),
    ("fire.ducts.wall fire.ducts.insulation", {}, {"through_other_spaces": True}, [{"through_other_spaces": False}]),
    ("fire.lockers.gas", {}, {"medium": "portable_co2"}, [{"medium": "powder"}]),
    ("fire.lockers.powder", {}, {"medium": "powder"}, [{"medium": "water"}]),
    ("fire.lockers.water", {}, {"medium": "water"}, [{"medium": "co2"}]),
    ("fire.pump_capacity", HOUSE, {"shore_water": True, "pumps": 1}, [{"pumps": 0}]),
    ("fire.emergency_fuel", OIL, {"emergency_pump": {"diesel": True}}, [{"emergency_pump": {"diesel": False}}]),
    ("fire.emergency_starts fire.emergency_first_starts", OIL, {"emergency_pump": {"diesel": True, "hand_started": False}}, [{"emergency_pump": {"diesel": True, "hand_started": True}}, {"emergency_pump": {"diesel": False}}]),
    ("escape.routes.slope escape.routes.rise", SERVICE, {"stairway": True}, [{"stairway": False}]),
    ("escape.machinery_spaces.ladders escape.machinery_spaces.ladder_slope", {}, {"major": True, "below_deck": True}, [{"major": False}, {"below_deck": False}]),
    ("passengers.spaces.headroom", SERVICE, {}, [{"open_deck": True}]),
    ("passengers.aisles.end_width", SERVICE, {"kind": "dead_end"}, [{"kind": "through"}]),
    ("passengers.rails.bottom_gap passengers.rails.glazing passengers.rails.thickness", SERVICE, GLASS, [BARS]),
    ("passengers.rails.plies passengers.rails.interlayer", SERVICE, GLASS, [BARS, {"glazing": "toughened"}]),
    ("passengers.rails.bolts", SERVICE, GLASS | {"bolts_a_side": 2}, [BARS, {"bolts_a_side": "none"}]),
    ("arrangement.gangway_shares", SERVICE | {"staff": 1, "max_passengers": 29}, {"gangways": [{"people": 30}]}, [{"gangways": [{"people": 30}, {}]}]),
    ("pontoon.ramp_load", BRIDGE, {"ramps": True}, [{"ramps": False}]),
    ("pontoon.sideways.barrier", BRIDGE, {"use": "any_vehicle"}, [{"use": "pedestrians"}]),
]


@pytest.mark.parametrize(("names", "vessel", "given", "changes"), BY_FITTING, ids=[row[0].split()[0] for row in BY_FITTING])
def test_which_fittings_a_clause_binds(names, vessel, given, changes):
    for name in names.split():
        assert found(name, vessel, given).outcome != "not_applicable", name
        assert {found(name, vessel, given | change).outcome for change in changes} == {"not_applicable"}, name


# The check, the facility, its inputs, what is required, and the clause that asks it.
REQUIRED = [
    ("fire.control_plan", SERVICE, {}, True, "5.1.3.1"),
    ("fire.equipment_plan", HOUSE, {}, True, "5.1.3.5"),
    ("fire.manual_alarm", SERVICE, {}, True, "5.3.1.1"),
    ("fire.detection", SERVICE, {}, True, "5.3.1.2"),
    ("fire.public_address", SERVICE, {}, True, "5.5.1.5"),
    ("fire.machinery_system", MAJOR, {}, True, "5.4.2.1"),
    ("fire.gas_extinguishers", LARGE, {"electrical_rooms": 3}, 3, "5.4.4.1"),
    ("fire.foam_applicators", OIL, {}, 2, "5.6.2.12"),
    ("fire.foam_applicators", BUNKERING, {}, 2, "5.6.3.3"),
    ("fire.outfits", OIL, {}, 2, "5.6.2.13"),
    ("fire.deck_foam", BUNKERING, {}, True, "5.6.3.2"),
    ("fire.firefighter_radios", OIL, {}, 2, "5.6.2.13"),
    ("fire.gas_detection", GAS, {}, True, "5.6.5.2"),
    ("fire.bunker_flash_point", BUNKERING, {}, 60, "1.2.1.2(5)"),
    ("fire.hydrants", HOUSE, {}, 2, "5.4.3.4(1)"),
    ("fire.hoses", HOUSE | NO_ROOMS, {}, 5, "5.4.3.5(4)"),
    ("fire.emergency_pumps", OIL, {}, 1, "5.6.2.16"),
    ("fire.emergency_pumps", SERVICE | OFFSHORE | {"length_m": 100}, {}, 1, "5.4.3.2(1)"),
    ("fire.divisions_listed", SERVICE, {"divisions": []}, 1, "5.3.2.2"),
    ("fire.fuels.flash_point", {}, {"flash_point_c": 42.9}, 60, "5.2.1.1"),
    ("fire.fuels.flash_point", {}, {"flash_point_c": 60}, 60, "5.2.1.1"),
    ("fire.fuels.flash_point", {}, {"flash_point_c": 59.9, "ambient_c": 45}, 55, "5.2.1.2"),
    ("fire.fuels.flash_point", {}, {"flash_point_c": 43, "special_piping": True}, 43, "5.2.1.3"),
    ("fire.galleys.powder_extinguishers", {}, NATURAL | {"stoves": 1}, 2, "5.2.6.2(9)"),
    ("fire.galleys.spare_cylinders", {}, LPG, 1, "5.2.7.4(2)"),
    ("fire.ducts.damper", {}, {"through_main_zone": True}, True, "5.3.8.6"),
    ("escape.groups_listed", HOUSE, {"groups": []}, 1, "5.5.1.2"),
    ("escape.groups_listed", SERVICE | {"main_vertical_zones": 3}, {"groups": []}, 3, "5.5.1.2"),
    ("escape.routes_listed", HOUSE, {"routes": []}, 1, "5.5.1.2"),
    ("escape.stairways", LARGE | {"decks": 2, "main_vertical_zones": 1}, {}, 2, "5.5.2.11(1)"),
    ("escape.groups.routes", SERVICE, {}, 2, "5.5.2.1"),
    ("escape.groups.routes", HOUSE, {}, 2, "5.5.3.1"),
    ("escape.routes.width", HOUSE, {}, 600, "5.5.3.4"),
    ("escape.routes.width", SERVICE, {"people": 10}, 900, "5.5.2.5"),
    ("escape.routes.slope", HOUSE, {"stairway": True}, 50, "5.5.3.4"),
    ("escape.routes.slope", SERVICE, {"stairway": True}, 45, "5.5.2.7"),
    ("escape.dead_ends.length", HOUSE, {}, 7, "5.5.3.3"),
    ("escape.machinery_listed", MAJOR | {"other_machinery_spaces": 2}, {"machinery_spaces": [{"major": True}]}, 3, "5.5.4.1"),
    ("escape.machinery_spaces.exits", {}, {"major": True}, 2, "5.5.4.1"),
    ("escape.machinery_spaces.exits", {}, {"major": False}, 1, "5.5.4.2"),
    ("machinery.ballast_pumps", {}, {"ballast_tanks": True}, 1, "3.2.3.1"),
    ("electrical.insulated_system", OIL | POWERED, {}, True, "4.6.3.1"),
    ("electrical.earths.section", POWERED, {"kind": "bonding"}, 10, "4.6.1.4"),
    ("electrical.earths.section", POWERED, {"kind": "sheath", "live_mm2": 25.1}, 4, "4.6.1.3"),
    ("passengers.first_aid_kits", SERVICE, {}, 1, "10.4.6.4"),
    ("passengers.rails.posts", SERVICE, GLASS, 1.2, "10.4.8.4"),
    ("passengers.rails.posts", SERVICE, BARS, 2, "10.4.8.2"),
    ("passengers.rails.bottom_gap", SERVICE, GLASS, 0.18, "10.4.8.3"),
    ("passengers.rails.bottom_gap", SERVICE, {"infill": "horizontal"}, 0.18, "10.4.8.2"),
    ("passengers.rails.gaps", SERVICE, GLASS, 0.28, "10.4.8.3"),
    ("passengers.rails.bolts", SERVICE, GLASS | {"bolts_a_side": 1}, 2, "10.4.8.8"),
    ("passengers.spaces.second_exit", SERVICE, {"kind": "hall", "area_m2": 30}, 2, "10.4.3.9"),
    ("arrangement.bulkheads", BRIDGE, {}, 3, "12.2.1.4"),
    ("arrangement.exits", {}, {}, "1 × 0.8 m", "2.2.1.2(1)"),
    ("arrangement.exits", SERVICE | {"max_passengers": 1}, {}, "2 × 0.8 m", "10.4.3.1"),
    ("arrangement.gangways.width", {"staff": 300}, {}, 0.8, "2.2.1.2(2)"),
    ("arrangement.gangways.width", SERVICE | {"staff": 1, "max_passengers": 300}, {"people": 120}, 1, "2.2.1.2(2)"),
    ("lifesaving.lifebuoys", {}, {}, 3, "8.2.2.1"),
    ("lifesaving.lifebuoys", OFFSHORE, {}, 6, "8.2.2.2"),
    ("lifesaving.lifebuoys", {"variant": "waiting"}, {}, 6, "8.2.2.3"),
    ("lifesaving.lifebuoys_with_line", BRIDGE | {"section_length_m": 30}, {}, 2, "12.4.1.2"),
    ("lifesaving.lifebuoys_with_light", {"night_operation": True}, {"lifebuoys": 2, "lifebuoys_with_line": 3}, 0, "8.2.2"),
    ("lifesaving.embarkation_ladders", {"liferafts": True}, {"embarkation_points": 0}, 1, "8.2.3.2"),
    ("radio.loudhailers", SERVICE, {}, 1, "9.1.1.2"),
    ("radio.safety_receiver", SERVICE, {}, True, "9.1.1.2"),
    ("signals.white_lights", {"ships_berth": True}, {}, 1, "9.2.1.2"),
    ("signals.green_lights", {"ships_berth": True}, {}, 1, "9.2.1.2"),
    ("pollution.cargo_residue", CHEMICAL, {}, True, "11.1.1.7"),
    ("pollution.cargo_residue", OIL, {}, True, "11.1.1.6"),
    ("pontoon.emergency_lighting", ICE | {"night_operation": True}, {}, True, "12.2.3.9"),
    ("pontoon.lanes", BRIDGE, {}, 2, "12.2.3.2"),
    ("pontoon.sideway_count", BRIDGE, {}, 2, "12.2.3.1"),
    ("freeboard.rails", {"length_m": 30}, {}, 0.6, "6.3.7.4"),
    ("freeboard.rails", {"length_m": 30.1}, {}, 0.8, "6.3.7.4"),
]


@pytest.mark.parametrize(("name", "vessel", "given", "required", "clause"), REQUIRED, ids=[row[0] for row in REQUIRED])
def test_what_is_required_and_by_which_clause(name, vessel, given, required, clause):
    result = found(name, vessel, given)
    asked = getattr(result.required, "en", result.required)
    assert (asked, isinstance(asked, bool), result.clause) == (required, isinstance(required, bool), clause)


@pytest.mark.parametrize(
    ("name", "vessel", "met", "missed"),
    [
        ("freeboard.ventilators.closing", {}, {"closing_appliance": True}, {"closing_appliance": False}),
        ("freeboard.deck_edges", {}, {"rail_heights_m": [], "toe_plate_heights_m": [0.05]}, {"rail_heights_m": [], "toe_plate_heights_m": []}),
        ("passengers.spaces.doors", SERVICE, {"kind": "hall", "area_m2": 30, "doors_open_inwards": False}, {"kind": "hall", "area_m2": 30, "doors_open_inwards": True}),
        ("passengers.rails.glazing", SERVICE, GLASS, GLASS | {"glazing": "other"}),
        ("passengers.rails.bolts", SERVICE, GLASS | {"bolts_a_side": 2}, GLASS | {"bolts_a_side": 0}),
        ("fire.ducts.insulation", {}, {"through_other_spaces": True, "insulation": "A-60"}, {"through_other_spaces": True, "insulation": "A-30"}),
        ("fire.lockers.medium", {}, {"deck_area_m2": 4, "medium": "powder"}, {"deck_area_m2": 1, "medium": "none"}),
        ("fire.galleys.fuel", OIL, LPG, {"fuel": "other"}),
        ("lifesaving.lifebuoys_add_up", {"night_operation": False}, {"lifebuoys": 2, "lifebuoys_with_line": 2}, {"lifebuoys": 2, "lifebuoys_with_line": 3}),
        ("pontoon.design_vehicle", BRIDGE, {"design_vehicle_t": 0.1}, {"design_vehicle_t": 0.09}),
        ("pollution.sewage", OFFSHORE, {"sewage": "dry_unit"}, {"sewage": "town_sewer"}),
        ("products.machines.paper", {}, {"kind": "motor", "rating": 50, "paper": "certificate"}, {"kind": "motor", "rating": 1, "paper": "none"}),
        *(("electrical.shore_outlets.plug", {}, {"plug_v": volts, "plug_a": amperes}, {"plug_v": volts, "plug_a": 100}) for volts, amperes in ((400, 63), (400, 250), (7200, 350), (12_000, 500))),
    ],
)
def test_a_requirement_that_is_met_or_not(name, vessel, met, missed):
    assert [found(name, vessel, given).outcome for given in (met, missed)] == ["pass", "fail"]


def test_a_thing_that_must_be_there_is_no_quantity():
    assert [check(name, SERVICE).relation for name in ("fire.detection", "fire.hydrants")] == ["", "≥"]


@pytest.mark.parametrize("infill", ["panel", "other"])
def test_a_surveyor_judges_other_infill(infill):
    assert row_check("passengers.rails.gaps", SERVICE, infill=infill).outcome == "surveyor"


@pytest.mark.parametrize(("vessel", "kpa"), [(HOUSE, 186.32), (SERVICE, 171.61), (LARGE, 166.71)])
def test_nozzle_pressure(vessel, kpa):
    assert value("fire.nozzle_pressure_kpa", vessel) == kpa


@pytest.mark.parametrize(
    ("name", "vessel", "given", "readings"),
    [
        ("freeboard.mark", {}, {}, ["6.2.1.1"]),
        ("freeboard.mark", {"rapids": "J1"}, {}, ["6.2.1.1", "6.4.2.1"]),
        ("freeboard.minimum_coaming_mm", {}, {}, []),
        ("freeboard.minimum_coaming_mm", {"rapids": "J2"}, {}, ["6.4.2.1"]),
        ("fire.extinguishers", HOUSE | NO_ROOMS, {}, []),
        ("fire.extinguishers", HOUSE | NO_ROOMS | OIL, {}, ["5.6.2.12"]),
        ("fire.pumps", SERVICE, {"shore_water": True}, ["5.4.3.1"]),
        ("fire.fuels.1.flash_point", {}, {"fuels": [{"flash_point_c": 50, "ambient_c": 30}]}, ["5.2.1.2"]),
        ("fire.divisions.1.integrity", SERVICE | {"length_m": 30}, {"divisions": [{"plane": "deck", "space": "galley", "other_space": "control"}]}, ["5.3.3.3(2)"]),
        ("fire.divisions.1.integrity", SERVICE, {"divisions": [{"plane": "deck", "space": "control", "other_space": "major_machinery", "rating": "A-0"}]}, ["5.3.3.3(1)"]),
        ("lifesaving.lifebuoys_with_line_required", {}, {}, ["8.2.2"]),
        ("passengers.rails.1.height", SERVICE, {"rails": [GLASS]}, ["10.4.8.4"]),
        ("passengers.rails.1.height", SERVICE, {"rails": [BARS]}, []),
        ("passengers.spaces.1.second_exit", SERVICE, {"spaces": [{"kind": "room", "area_m2": 21, "exit_widths_m": [1]}]}, ["10.4.3.9"]),
    ],
)
def test_a_reading_is_printed_where_the_result_rests_on_it(name, vessel, given, readings):
    (entry,) = (each for each in around(name, vessel, **{name.partition(".")[0]: given}).entries() if each.id == name)
    assert [reading.clause for reading in entry.readings] == readings
