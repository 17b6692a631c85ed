"""Every fixed limit, met exactly and then missed by a little. The figures are copied from the clauses."""

# fmt: off
# ruff: noqa: E501

import pytest

from tests.calculations.rulebooks.floating.facility import BRIDGE, OIL, SERVICE, check

MIN, MAX = -1, 1
GALLEY = SERVICE | {"galleys": 1}
POWERED = {"main_power": "shore"}
HOUSE = {"deckhouse": True, "gross_tonnage": 500}
LARGE_OFFSHORE = SERVICE | {"mooring": "offshore", "length_m": 100}
LPG, GAS = {"fuel": "lpg"}, {"fuel": "natural_gas"}
SLEEVED = {"area_m2": 0.021, "through_a_class": True, "steel_at_division": False}
GLASS, LAMINATED = {"infill": "glass"}, {"infill": "glass", "glazing": "laminated"}
MAJOR = {"major": True, "below_deck": True}

# The check, the facility, other inputs beside it, the field, its limit, and which way it is a limit.
FAILING = [
    ("freeboard.upper_coamings", {}, {}, "upper_coamings_mm", [50], MIN),
    ("freeboard.toe_plates", {}, {}, "toe_plate_heights_m", [0.05], MIN),
    ("machinery.heel", {}, {"essential_machinery": True}, "works_at_heel_deg", 10, MIN),
    ("machinery.trim", {}, {"essential_machinery": True}, "works_at_trim_deg", 5, MIN),
    ("machinery.sounding_pipes", {}, {}, "sounding_bores_mm", [32], MIN),
    ("machinery.strainers.holes", {}, {}, "hole_mm", 10, MAX),
    ("machinery.strainers.area", {}, {"pipe_bore_mm": 40}, "open_area_mm2", 3769.912, MIN),
    ("machinery.fuel_vents.screen", {}, {"pipe_bore_mm": 40}, "open_area_mm2", 1256.638, MIN),
    ("machinery.exhausts.distance", OIL, {"spark_arrester": False}, "from_cargo_area_m", 10, MIN),
    ("machinery.exhausts.distance", OIL, {"spark_arrester": True}, "from_cargo_area_m", 5, MIN),
    ("machinery.pump_rooms.extraction", OIL, {"volume_m3": 55}, "extraction_m3_h", 1100, MIN),
    ("machinery.pump_rooms.entry_wait", OIL, {}, "entry_wait_min", 15, MIN),
    ("machinery.pump_rooms.outlet_height", OIL, {}, "outlet_height_m", 3, MIN),
    ("machinery.pump_rooms.outlet_position", OIL, {"outlet_above_house_m": 0.99}, "outlet_distance_m", 3, MIN),
    ("machinery.pump_rooms.outlet_position", OIL, {"outlet_above_house_m": 1, "outlet_distance_m": 1}, "outlet_from_lamps_m", 3, MIN),
    ("machinery.pump_rooms.fan_clearance", OIL, {"fan_shaft_mm": 19}, "fan_clearance_mm", 2, MIN),
    ("machinery.pump_rooms.fan_clearance", OIL, {"fan_shaft_mm": 70}, "fan_clearance_mm", 7, MIN),
    ("machinery.pump_rooms.fan_materials", OIL, {"impeller": "ferrous", "casing": "ferrous"}, "fan_clearance_mm", 13, MIN),
    ("machinery.pump_rooms.mesh", OIL, {}, "mesh_mm", 13, MAX),
    ("electrical.battery_capacity", LARGE_OFFSHORE, {"emergency_loads_w": [600, 300]}, "battery_wh", 450, MIN),
    ("electrical.battery_voltage", LARGE_OFFSHORE, {}, "battery_voltage_swing_percent", 12, MAX),
    ("electrical.tank_clearance", POWERED, {}, "tank_clearances_mm", [50], MIN),
    ("electrical.hot_casings", POWERED, {}, "unguarded_casings_c", [80], MAX),
    ("electrical.earth_lamps", POWERED, {}, "earth_lamps_w", [15], MAX),
    ("electrical.heater_clearance", POWERED, {}, "heater_clearances_mm", [25], MIN),
    ("electrical.portables.voltage", POWERED, {"confined_or_damp": True}, "voltage_v", 24, MAX),
    ("electrical.portables.voltage", POWERED, {"confined_or_damp": False, "protection": "none"}, "voltage_v", 50, MAX),
    ("electrical.portables.voltage", POWERED, {"confined_or_damp": False, "protection": "earthed"}, "voltage_v", 250, MAX),
    ("electrical.masts.rod", {}, {"rod": "copper"}, "rod_diameter_mm", 12, MIN),
    ("electrical.masts.rod", {}, {"rod": "steel"}, "rod_diameter_mm", 25, MIN),
    ("electrical.masts.rod", {}, {"rod": "aluminium"}, "rod_diameter_mm", 16, MIN),
    ("electrical.masts.rod_height", {}, {}, "rod_above_top_mm", 300, MIN),
    ("electrical.masts.down_lead", {}, {"welded_metal_mast": False, "down_lead": "copper"}, "down_lead_mm2", 70, MIN),
    ("electrical.masts.down_lead", {}, {"welded_metal_mast": False, "down_lead": "steel"}, "down_lead_mm2", 100, MIN),
    ("electrical.masts.down_lead", {}, {"welded_metal_mast": False, "down_lead": "aluminium"}, "down_lead_mm2", 84, MIN),
    ("electrical.shore_outlets.voltage_rise", {}, {}, "voltage_rise_percent", 6, MAX),
    ("electrical.shore_outlets.voltage_drop", {}, {}, "voltage_drop_percent", 10, MAX),
    ("electrical.shore_outlets.voltage_transient", {}, {}, "voltage_transient_percent", 20, MAX),
    ("electrical.shore_outlets.voltage_recovery", {}, {}, "voltage_recovery_s", 1.5, MAX),
    ("electrical.shore_outlets.frequency_steady", {}, {}, "frequency_steady_percent", 5, MAX),
    ("electrical.shore_outlets.frequency_transient", {}, {}, "frequency_transient_percent", 10, MAX),
    ("electrical.shore_outlets.frequency_recovery", {}, {}, "frequency_recovery_s", 5, MAX),
    ("electrical.shore_outlets.cable", {}, {"plug_v": 400}, "core_mm2", 95, MAX),
    ("electrical.shore_outlets.plug", {}, {"plug_v": 400}, "plug_a", 125, MAX),
    ("fire.cookers", {}, {}, "cookers_outside_kw", [5], MAX),
    ("fire.fuels.flash_point", {}, {"ambient_c": 55}, "flash_point_c", 60, MIN),
    ("fire.fuels.flash_point", {}, {"ambient_c": 40}, "flash_point_c", 50, MIN),
    ("fire.fuels.flash_point", {}, {"ambient_c": 20}, "flash_point_c", 43, MIN),
    ("fire.fuels.flash_point", {}, {"special_piping": True}, "flash_point_c", 43, MIN),
    ("fire.cast_iron_valves.pressure", {}, {}, "pressure_mpa", 0.699, MAX),
    ("fire.cast_iron_valves.temperature", {}, {}, "temperature_c", 59.999, MAX),
    ("fire.veneers.heat", SERVICE, {}, "heat_mj_m2", 45, MAX),
    ("fire.veneers.volume", SERVICE, {"lining_area_m2": 120}, "volume_m3", 0.3, MAX),
    ("fire.galleys.furniture_veneer", {}, {}, "furniture_veneer_mm", 2, MAX),
    ("fire.galleys.hose", {}, GAS, "hose_m", 1, MAX),
    ("fire.galleys.gas_pressure", {}, GAS, "gas_pressure_mpa", 0.4, MAX),
    ("fire.galleys.gas_alarm", {}, GAS, "alarm_percent", 10, MAX),
    ("fire.galleys.cylinder_distance", {}, LPG, "cylinder_distances_m", [2], MIN),
    ("fire.galleys.high_side_strength", {}, LPG, "high_side_strength_mpa", 2.4, MIN),
    ("fire.galleys.high_side_tightness", {}, LPG, "high_side_tightness_mpa", 2, MIN),
    ("fire.galleys.low_side_strength", {}, LPG, "low_side_strength_mpa", 0.2, MIN),
    ("fire.galleys.low_side_tightness", {}, LPG, "low_side_tightness_mpa", 0.1, MIN),
    ("fire.call_points", SERVICE, {}, "call_point_walk_m", 20, MAX),
    ("fire.insulation_overlap", {}, {}, "insulation_overlaps_mm", [450], MIN),
    ("fire.draught_stops", {}, {}, "draught_stop_spacings_m", [14], MAX),
    ("fire.zones.extent", SERVICE, {"breadth_m": 10}, "length_m", 40, MAX),
    ("fire.zones.extent", SERVICE, {"length_m": 10, "extended": True}, "breadth_m", 48, MAX),
    ("fire.zones.area", SERVICE, {}, "area_m2", 1600, MAX),
    ("fire.saunas.air_gap", {}, {}, "air_gap_mm", 30, MIN),
    ("fire.saunas.combustibles", {}, {"shield_gap_mm": 29}, "combustibles_mm", 500, MIN),
    ("fire.ducts.sleeve_wall", {}, SLEEVED, "sleeve_wall_mm", 3, MIN),
    ("fire.ducts.sleeve_length", {}, SLEEVED, "sleeve_length_mm", 900, MIN),
    ("fire.ducts.wall", {}, {"through_other_spaces": True, "width_mm": 200}, "wall_mm", 3, MIN),
    ("fire.ducts.wall", {}, {"through_other_spaces": True, "width_mm": 530}, "wall_mm", 4, MIN),
    ("fire.ducts.wall", {}, {"through_other_spaces": True, "width_mm": 900}, "wall_mm", 5, MIN),
    ("fire.atriums.extraction", {}, {"volume_m3": 800}, "extraction_m3_h", 4800, MIN),
    ("fire.lockers.gas", {}, {"medium": "co2", "volume_m3": 12}, "free_gas_m3", 4.8, MIN),
    ("fire.lockers.powder", {}, {"medium": "powder", "volume_m3": 12}, "powder_kg", 6, MIN),
    ("fire.lockers.water", {}, {"medium": "water", "deck_area_m2": 5}, "water_l_min", 25, MIN),
    ("fire.lockers.medium", {}, {"medium": "portable_co2"}, "deck_area_m2", 3.999, MAX),
    ("fire.jet_m", {}, {}, "jet_m", 12, MIN),
    ("fire.emergency_capacity", LARGE_OFFSHORE, {"spray_demand_m3_h": 10}, "emergency_pump.capacity_m3_h", 35, MIN),
    ("fire.emergency_jet", LARGE_OFFSHORE, {}, "emergency_pump.jet_m", 12, MIN),
    ("fire.emergency_heel", LARGE_OFFSHORE, {}, "emergency_pump.works_at_heel_deg", 15, MIN),
    ("fire.emergency_trim", LARGE_OFFSHORE, {}, "emergency_pump.works_at_trim_deg", 10, MIN),
    ("fire.emergency_fuel", OIL, {"diesel": True}, "emergency_pump.fuel_h", 3, MIN),
    ("fire.opening_setback", OIL | HOUSE, {}, "cargo.opening_setback_m", 3, MIN),
    ("fire.house_setback", OIL | HOUSE, {}, "cargo.house_setback_m", 5, MIN),
    ("fire.foam_rate", OIL, {"largest_tank_m2": 110}, "cargo.foam_l_min", 880, MIN),
    ("fire.foam_duration", OIL, {}, "cargo.foam_min", 40, MIN),
    ("fire.water_curtain", OIL | {"cargo_flash_point_c": 61}, {}, "cargo.curtain_overlap_m", 5, MIN),
    ("escape.routes.width", SERVICE, {"people": 90}, "width_mm", 900, MIN),
    ("escape.routes.width", SERVICE, {"people": 91}, "width_mm", 910, MIN),
    ("escape.routes.width", {"gross_tonnage": 1999}, {}, "width_mm", 600, MIN),
    ("escape.routes.width", {"gross_tonnage": 2000}, {}, "width_mm", 700, MIN),
    ("escape.routes.slope", SERVICE, {"stairway": True}, "slope_deg", 45, MAX),
    ("escape.routes.slope", {}, {"stairway": True}, "slope_deg", 50, MAX),
    ("escape.routes.rise", SERVICE, {"stairway": True}, "rise_m", 3.5, MAX),
    ("escape.dead_ends.length", SERVICE, {"width_m": 1.2}, "length_m", 1.2, MAX),
    ("escape.dead_ends.length", {}, {}, "length_m", 7, MAX),
    ("escape.machinery_spaces.width", {}, {}, "width_mm", 600, MIN),
    ("escape.machinery_spaces.ladder_slope", {}, MAJOR, "ladder_slopes_deg", [65], MAX),
    ("lifesaving.line_length", {}, {}, "line_length_m", 30, MIN),
    ("lifesaving.line_diameter", {}, {}, "line_diameter_mm", 8, MIN),
    ("lifesaving.line_diameter", {}, {}, "line_diameter_mm", 11, MAX),
    ("lifesaving.lifebuoy_spacing", SERVICE, {}, "lifebuoy_spacing_m", 20, MAX),
    ("passengers.toilet_lining", SERVICE, {}, "toilet_lining_m", 1.25, MIN),
    ("passengers.stove_clearance", GALLEY, {}, "stove_clearance_mm", 150, MIN),
    ("passengers.stove_insulation", GALLEY, {}, "stove_insulation_margin_mm", 200, MIN),
    ("passengers.duct_bends", SERVICE, {}, "duct_bend_deg", 35, MAX),
    ("passengers.spaces.headroom", SERVICE, {}, "headroom_m", 1.9, MIN),
    ("passengers.cabins.headroom", SERVICE, {}, "headroom_m", 1.9, MIN),
    ("passengers.cabins.aisle", SERVICE, {}, "aisle_m", 0.6, MIN),
    ("passengers.cabins.door", SERVICE, {}, "door_m", 0.7, MIN),
    ("passengers.seating.spacing", SERVICE, {"facing": True, "seats_in_row": 3}, "spacing_m", 0.6, MIN),
    ("passengers.seating.spacing", SERVICE, {"facing": False, "seats_in_row": 4}, "spacing_m", 0.5, MIN),
    ("passengers.seating.reach", SERVICE, {}, "farthest_from_aisle_m", 2.5, MAX),
    ("passengers.aisles.width", SERVICE, {"kind": "through"}, "width_m", 0.7, MIN),
    ("passengers.aisles.width", SERVICE, {"kind": "faced"}, "width_m", 1, MIN),
    ("passengers.aisles.end_width", SERVICE, {"kind": "dead_end"}, "end_width_m", 0.5, MIN),
    ("passengers.rails.height", {"visitors": 1}, {}, "height_m", 1, MIN),
    ("passengers.rails.posts", SERVICE, {"infill": "vertical"}, "post_spacing_m", 2, MAX),
    ("passengers.rails.posts", SERVICE, GLASS, "post_spacing_m", 1.2, MAX),
    ("passengers.rails.bottom_gap", SERVICE, {"infill": "horizontal"}, "bottom_gap_m", 0.18, MAX),
    ("passengers.rails.gaps", SERVICE, {"infill": "horizontal"}, "gap_m", 0.28, MAX),
    ("passengers.rails.gaps", SERVICE, {"infill": "vertical"}, "gap_m", 0.11, MAX),
    ("passengers.rails.gaps", SERVICE, GLASS, "gap_m", 0.28, MAX),
    ("passengers.rails.interlayer", SERVICE, LAMINATED, "interlayer_mm", 0.76, MAX),
    ("passengers.rails.thickness", SERVICE, LAMINATED, "plies_mm", [3.25, 3.25], MIN),
    ("passengers.rails.thickness", SERVICE, LAMINATED, "plies_mm", [2.5, 2.5, 2.5], MIN),
    ("pollution.stores.volume", {}, {"needed_m3": 2}, "volume_m3", 2, MIN),
    ("pontoon.current", BRIDGE, {}, "current_m_s", 3, MAX),
    ("pontoon.roadway_width", BRIDGE, {"lanes": 1}, "roadway_width_m", 4.5, MIN),
    ("pontoon.roadway_width", BRIDGE, {"lanes": 2}, "roadway_width_m", 7.5, MIN),
    ("pontoon.barrier", BRIDGE, {}, "barrier_height_m", 0.35, MIN),
    ("pontoon.guard", BRIDGE, {}, "guard_height_m", 1, MIN),
    ("pontoon.ramp_load", BRIDGE, {"ramps": True, "design_vehicle_t": 55}, "ramp_load_t", 55, MIN),
    ("pontoon.bin_spacing", BRIDGE | {"section_length_m": 12}, {}, "bin_spacing_m", 60, MAX),
    ("pontoon.bin_spacing", BRIDGE | {"section_length_m": 21}, {}, "bin_spacing_m", 100, MAX),
    ("pontoon.sideways.width", BRIDGE, {"use": "pedestrians"}, "width_m", 1.8, MIN),
    ("pontoon.sideways.width", BRIDGE, {"use": "light_vehicles"}, "width_m", 2.8, MIN),
    ("pontoon.sideways.width", BRIDGE, {"use": "any_vehicle"}, "width_m", 3.75, MIN),
    ("pontoon.sideways.guard", BRIDGE, {}, "guard_height_m", 1, MIN),
    ("pontoon.sideways.barrier", BRIDGE, {"use": "light_vehicles"}, "barrier_height_m", 0.35, MIN),
    ("products.machines.paper", {}, {"kind": "generator", "paper": "maker"}, "rating", 49.999, MAX),
]
# Limits that the text softens, or leaves in doubt.
REFERRED = [
    ("machinery.pump_rooms.fan_greatest_clearance", OIL, {"impeller": "non_metal", "casing": "ferrous"}, "fan_clearance_mm", 13, MAX),
    ("electrical.escape_marking", SERVICE, {}, "escape_marking_height_m", 0.3, MIN),
    ("fire.pump_capacity", SERVICE | {"length_m": 50}, {}, "pump_capacity_m3_h", 37.44, MIN),
    ("fire.pump_capacity", SERVICE, {}, "pump_capacity_m3_h", 27.36, MIN),
    ("fire.pump_capacity", OIL | HOUSE, {"other_demand_m3_h": 30}, "pump_capacity_m3_h", 48.72, MIN),
    ("lifesaving.lifejacket_age", {"staff": 1}, {}, "oldest_lifejacket_years", 6, MAX),
    ("passengers.cabins.bed_length", SERVICE, {}, "bed_length_m", 1.9, MIN),
    ("passengers.cabins.bed_width", SERVICE, {}, "bed_width_m", 0.8, MIN),
    ("passengers.cabins.bunks", SERVICE, {}, "bunk_clearances_m", [0.85], MIN),
    ("passengers.seating.seat", SERVICE, {"seat_width_m": 0.45}, "seat_depth_m", 0.45, MIN),
    ("passengers.seating.spacing", SERVICE, {"facing": True, "seats_in_row": 4}, "spacing_m", 0.7, MIN),
    ("passengers.seating.spacing", SERVICE, {"facing": False, "seats_in_row": 3}, "spacing_m", 0.5, MIN),
    ("passengers.rails.greatest_height", SERVICE, {}, "height_m", 1.2, MAX),
    ("passengers.rails.thickness", SERVICE, GLASS | {"glazing": "toughened"}, "plies_mm", [5], MIN),
]


def outcome(name, vessel, beside, field, figure):
    section, *rows, member = name.split(".")
    *tables, field = field.split(".")
    given = beside | {field: figure}
    if rows:  # The check is of one row of a list.
        given = {rows[0]: [given]}
        name = f"{section}.{rows[0]}.1.{member}"
    elif tables:  # The field is in a table inside the section.
        given = {tables[0]: given}
    return check(name, vessel, **given).outcome


@pytest.mark.parametrize(
    ("name", "vessel", "beside", "field", "limit", "way", "missed"),
    [(*row, "fail") for row in FAILING] + [(*row, "surveyor") for row in REFERRED],
    ids=[row[0] for row in FAILING + REFERRED],
)
def test_limit(name, vessel, beside, field, limit, way, missed):
    beyond = [figure + way / 1000 for figure in limit] if isinstance(limit, list) else limit + way / 1000
    assert outcome(name, vessel, beside, field, limit) == "pass"
    assert outcome(name, vessel, beside, field, beyond) == missed
