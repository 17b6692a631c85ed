"""Figures against each other and against the hull, on both sides of each threshold. The hull is 45 × 10 × 2 m."""

# fmt: off
# ruff: noqa: E501

import pytest

from tests.calculations.rulebooks.floating.facility import crosschecked

ASKED, FAILS = "surveyor", "fail"
SERVICE = {"vessel.category": "service"}
ACROSS = {"vessel.category": "special", "vessel.roadway": "across"}
ALONG = ACROSS | {"vessel.roadway": "along"}
NO_SPACES = SERVICE | {"passengers.berths": 0, "passengers.hall_areas_m2": [], "passengers.room_areas_m2": []}
ZONE = {"length_m": 20, "breadth_m": 10, "area_m2": 150}
TIER = {"length_m": 40, "bottom_m": 2, "height_m": 1.9}
INNER_ROOM = {"kind": "room", "area_m2": 22, "doors_open_inwards": True}


def one(field, **others):
    """Puts the figure into a list of one row."""
    return lambda figure: [others | {field: figure}]


def each(times=1):
    return lambda figure: [figure] * times


def plain(figure):
    return figure


# The check, what else is given, the input and its form, the last figure that is let by, the next, and its outcome.
THRESHOLDS = [
    ("vessel.length_to_breadth", {}, "vessel.length_m", plain, 100, 100.1, ASKED),
    ("vessel.length_to_breadth", {}, "vessel.length_m", plain, 8, 7.99, ASKED),
    ("vessel.length_to_breadth", ACROSS, "vessel.length_m", plain, 150, 150.1, ASKED),
    ("vessel.length_to_breadth", ACROSS, "vessel.length_m", plain, 3, 2.99, ASKED),
    ("vessel.length_to_depth", {}, "vessel.length_m", plain, 120, 120.1, ASKED),
    ("vessel.length_to_depth", {}, "vessel.length_m", plain, 6, 5.99, ASKED),
    ("vessel.breadth_to_depth", {}, "vessel.breadth_m", plain, 40, 40.1, ASKED),
    ("vessel.breadth_to_depth", {}, "vessel.breadth_m", plain, 3, 2.99, ASKED),
    ("vessel.deck_plate", {}, "vessel.deck_plate_mm", plain, 40, 41, ASKED),
    ("vessel.tonnage", {}, "vessel.gross_tonnage", plain, 135, 134.9, ASKED),  # 0.15 × 900
    ("vessel.tonnage", {"vessel.catamaran": True}, "vessel.gross_tonnage", plain, 72, 71.9, ASKED),
    ("vessel.tonnage", {"vessel.decks": 2}, "vessel.gross_tonnage", plain, 1575, 1576, ASKED),  # 0.35 × 450 × (2 + 8)
    ("vessel.tonnage", {}, "vessel.gross_tonnage", plain, 4095, 4096, ASKED),  # Six decks
    ("vessel.staffing", SERVICE | {"vessel.staff": 2}, "vessel.max_passengers", plain, 200, 201, ASKED),
    ("vessel.standing_room", {"vessel.decks": 2}, "vessel.visitors", plain, 5400, 5401, FAILS),  # 4 × 675 × 2
    ("freeboard.discharges_below_deck", {"freeboard.draught_m": 1.2}, "freeboard.discharges", one("above_waterline_mm"), 806, 807, ASKED),
    ("freeboard.rails_agree", {"passengers.rails": [{"height_m": 1.2}, {"height_m": 1.1}]}, "freeboard.rail_heights_m", lambda m: [0.8, m], 1.1, 1.09, ASKED),
    ("passengers.areas_agree", NO_SPACES | {"passengers.hall_areas_m2": [60]}, "passengers.spaces", one("area_m2", kind="hall"), 60, 60.1, FAILS),
    ("passengers.areas_agree", NO_SPACES | {"passengers.hall_areas_m2": [60]}, "passengers.spaces", one("kind", area_m2=60), "hall", "room", FAILS),
    ("passengers.areas_agree", NO_SPACES | {"passengers.room_areas_m2": [9]}, "passengers.spaces", lambda n: [{"kind": "room", "area_m2": 9}] * n, 1, 2, ASKED),
    ("passengers.berths_agree", SERVICE | {"passengers.cabins": [{"berths": 4}, {"berths": 6}]}, "passengers.berths", plain, 10, 9, FAILS),
    ("passengers.berths_agree", SERVICE | {"passengers.cabins": [{"berths": 1}, {}]}, "passengers.berths", plain, 2, 1, ASKED),
    ("passengers.areas_fit", NO_SPACES | {"vessel.decks": 2}, "passengers.hall_areas_m2", each(), 675, 675.1, FAILS),
    ("passengers.areas_fit", NO_SPACES | {"vessel.decks": 2}, "passengers.room_areas_m2", each(2), 450, 450.1, ASKED),
    ("passengers.areas_fit", NO_SPACES | {"vessel.decks": 1, "passengers.hall_areas_m2": [150]}, "passengers.berths", plain, 200, 201, ASKED),
    ("passengers.passages_serve", SERVICE | {"passengers.berths": 4, "passengers.spaces": [INNER_ROOM, INNER_ROOM | {"doors_open_inwards": False}, INNER_ROOM | {"open_deck": True}]}, "passengers.passages", one("passengers"), 14, 13, ASKED),
    ("passengers.passages_serve", SERVICE | {"vessel.max_passengers": 8, "passengers.berths": 0, "passengers.spaces": [INNER_ROOM]}, "passengers.passages", one("passengers"), 8, 7, ASKED),
    ("arrangement.bulkheads_fit", {}, "arrangement.bulkheads", plain, 30, 31, ASKED),
    ("arrangement.gangways_have_exits", {"arrangement.exit_widths_m": [1, 1]}, "arrangement.gangways", lambda n: [{}] * n, 2, 3, ASKED),
    ("lifesaving.lifebuoys_reach", SERVICE | {"lifesaving.lifebuoys": 4}, "lifesaving.lifebuoy_spacing_m", plain, 4.5, 4.49, ASKED),
    ("lifesaving.lifejackets_suit", {"vessel.staff": 4, "vessel.visitors": 6}, "lifesaving.lifejackets", plain, 50, 51, ASKED),
    ("escape.widths_agree", {"passengers.passages": [{"name": "甲", "width_m": 1.2}, {"name": "乙", "width_m": 1}]}, "escape.routes", one("width_mm", name="甲"), 1210, 1211, FAILS),
    ("fire.counts_agree", {"fire.galleys": [{}] * 2}, "vessel.galleys", plain, 2, 1, FAILS),
    ("fire.counts_agree", {"fire.zones": [{}] * 2}, "vessel.main_vertical_zones", plain, 2, 1, FAILS),
    ("fire.counts_agree", {"escape.machinery_spaces": [{"major": True}, *[{"major": False}] * 2]}, "vessel.major_machinery_spaces", plain, 1, 0, FAILS),
    ("fire.counts_agree", {"escape.machinery_spaces": [{"major": True}, *[{"major": False}] * 2]}, "vessel.other_machinery_spaces", plain, 2, 1, FAILS),
    ("fire.zones_fit", SERVICE, "fire.zones", lambda m2: [{"length_m": 30, "breadth_m": 12, "area_m2": m2}] * 2, 337.5, 337.6, FAILS),
    ("fire.zones_fit", SERVICE, "fire.zones", one("length_m", breadth_m=10, area_m2=400), 56.25, 56.3, FAILS),
    ("fire.zones_fit", SERVICE, "fire.zones", one("breadth_m", length_m=20, area_m2=200), 15, 15.1, FAILS),
    ("fire.zones_fit", SERVICE, "fire.zones", one("area_m2", length_m=20, breadth_m=10), 204, 204.1, FAILS),
    ("fire.zones_fit", SERVICE, "fire.zones", one("area_m2", length_m=20, breadth_m=10), 60, 59.9, ASKED),
    ("fire.zones_cover", SERVICE | {"fire.zones": [ZONE, ZONE | {"area_m2": 100}]}, "passengers.spaces", lambda m2: [{"area_m2": m2}, {"area_m2": 400, "open_deck": True}], 150, 150.1, ASKED),
    ("fire.zones_cover", SERVICE | {"stability.profile": [TIER]}, "fire.zones", lambda m: [ZONE, ZONE | {"length_m": m}], 16, 15.9, ASKED),
    ("fire.hydrants_add_up", {"fire.hydrants": 4}, "fire.machinery_hydrants", plain, 4, 5, FAILS),
    ("fire.duct_shapes", {}, "fire.ducts", lambda m2: [{}, {"width_mm": 500, "area_m2": m2}], 1, 1.001, ASKED),
    ("fire.duct_shapes", {}, "fire.ducts", one("area_m2", width_mm=500), 0.025, 0.0249, ASKED),
    ("fire.locker_heights", {}, "fire.lockers", lambda m3: [{}, {"deck_area_m2": 5, "volume_m3": m3}], 30, 30.1, ASKED),
    ("fire.locker_heights", {}, "fire.lockers", one("volume_m3", deck_area_m2=5), 4, 3.99, ASKED),
    ("fire.linings_fit", {}, "fire.veneers", one("lining_area_m2"), 1350, 1351, ASKED),
    ("machinery.screens_suit", {}, "machinery.strainers", one("open_area_mm2", pipe_bore_mm=40), 40_000, 40_001, ASKED),
    ("machinery.screens_suit", {}, "machinery.fuel_vents", one("open_area_mm2", pipe_bore_mm=40), 40_000, 40_001, ASKED),
    ("machinery.extraction_suits", {}, "machinery.pump_rooms", one("extraction_m3_h", volume_m3=50), 5000, 5001, ASKED),
    ("electrical.cores_suit", {}, "electrical.earths", one("earth_mm2", kind="flexible", live_mm2=16), 16, 16.1, ASKED),
    ("electrical.cores_suit", {}, "electrical.earths", lambda mm2: [{"kind": "fixed", "live_mm2": 1, "earth_mm2": mm2}, {"kind": "separate", "live_mm2": 1, "earth_mm2": 6}], 1.5, 1.6, ASKED),
    ("pollution.stores_fit", {}, "pollution.stores", lambda m3: [{"volume_m3": 125}, {"volume_m3": m3}], 1000, 1001, FAILS),
    ("pontoon.ways_fit", ALONG | {"pontoon.sideways": [{"width_m": 2}] * 2}, "pontoon.roadway_width_m", plain, 11, 11.1, FAILS),
    ("pontoon.ways_fit", ACROSS | {"pontoon.sideways": []}, "pontoon.roadway_width_m", plain, 67.5, 67.6, FAILS),
    ("pontoon.section_suits", ACROSS, "vessel.section_length_m", plain, 50, 50.1, ASKED),
    ("pontoon.section_suits", ALONG, "vessel.section_length_m", plain, 36, 35.9, ASKED),
    ("vessel.distances_fit", {}, "machinery.exhausts", one("from_cargo_area_m"), 56.25, 56.3, FAILS),
    ("vessel.distances_fit", {}, "fire.cargo", lambda m: {"house_setback_m": m}, 15, 15.1, FAILS),
]


@pytest.mark.parametrize(("name", "beside", "path", "form", "last", "beyond", "outcome"), THRESHOLDS, ids=[row[0] for row in THRESHOLDS])
def test_threshold(name, beside, path, form, last, beyond, outcome):
    assert crosschecked(name, beside | {path: form(last)}).outcome == "pass"
    found = crosschecked(name, beside | {path: form(beyond)})
    assert found.outcome == outcome
    assert any(named.startswith(path) for named in found.at_odds) or path == "vessel.max_passengers"


@pytest.mark.parametrize(("area", "outcome"), [(450, ASKED), (450.1, FAILS)])
def test_spaces_cannot_exceed_the_decks_and_a_floor_in_the_hull(area, outcome):
    given = NO_SPACES | {"vessel.decks": 1, "passengers.hall_areas_m2": [area] * 3}  # 675 × 2
    assert crosschecked("passengers.areas_fit", given).outcome == outcome


@pytest.mark.parametrize("part", [{"kind": "lattice"}, {"height_m": 1.89}, {"bottom_m": 1.99}])
def test_only_a_deckhouse_in_the_side_view_needs_zones(part):
    given = SERVICE | {"fire.zones": [ZONE], "stability.profile": [TIER | part]}
    assert crosschecked("fire.zones_cover", given).outcome == "not_applicable"


def test_an_office_may_have_few_staff_and_rest_rooms_that_do_not_count():
    office = SERVICE | {"vessel.variant": "office", "vessel.staff": 0, "vessel.max_passengers": 40, "passengers.berths": 0, "passengers.cabins": [{}]}
    assert {crosschecked(name, office).outcome for name in ("vessel.staffing", "passengers.berths_agree")} == {"not_applicable"}


@pytest.mark.parametrize("facility", [{}, SERVICE | {"vessel.mooring": "offshore"}, SERVICE | {"lifesaving.lifebuoy_spacing_m": 0}])
def test_a_spacing_that_no_rule_asks_for_is_not_questioned(facility):
    given = {"lifesaving.lifebuoys": 2, "lifesaving.lifebuoy_spacing_m": 1} | facility
    assert crosschecked("lifesaving.lifebuoys_reach", given).outcome == "not_applicable"


def test_rows_without_names_are_not_taken_for_one_passage():
    given = {"passengers.passages": [{"width_m": 1}], "escape.routes": [{"width_mm": 2000}]}
    assert crosschecked("escape.widths_agree", given).outcome == "not_applicable"


# The usual bounds are the product's own judgement, and are stated here so that none moves unnoticed.
AT_MOST = """
    vessel cargo_flash_point_c=300
    freeboard.coamings height_mm=1500
    freeboard.sills height_mm=800
    freeboard upper_coamings_mm=900 shelter_walls_mm=4000 rail_heights_m=2 toe_plate_heights_m=0.45
    freeboard.ventilators height_mm=3000
    freeboard.air_pipes height_mm=2500
    passengers.spaces headroom_m=12 exit_widths_m=6
    passengers.cabins headroom_m=5 bed_length_m=2.6 bed_width_m=2.6 bunk_clearances_m=3 aisle_m=5 door_m=2.5
    passengers.seating spacing_m=3.5 seat_width_m=1.2 seat_depth_m=1.2
    passengers.aisles width_m=5 end_width_m=4
    passengers.passages width_m=6 exit_widths_m=6
    passengers.rails plies_mm=25
    passengers toilet_lining_m=4 stove_clearance_mm=1400 stove_insulation_margin_mm=1900
    arrangement exit_widths_m=7
    arrangement.gangways width_m=7
    lifesaving line_length_m=100
    fire pumps=9 pump_capacity_m3_h=400 nozzle_mm=40 jet_m=60 insulation_overlaps_mm=3000
    fire.fuels flash_point_c=300
    fire.galleys cylinder_distances_m=15 high_side_strength_mpa=10 high_side_tightness_mpa=10 low_side_strength_mpa=1.5 low_side_tightness_mpa=0.9
    fire.saunas air_gap_mm=250 shield_gap_mm=250 combustibles_mm=3000
    fire.ducts wall_mm=15 sleeve_wall_mm=20 sleeve_length_mm=4000
    fire.emergency_pump capacity_m3_h=240 jet_m=60 works_at_heel_deg=45 works_at_trim_deg=30 fuel_h=24
    fire.cargo foam_min=240
    escape.groups routes=12
    escape.routes width_mm=5500
    escape.dead_ends width_m=6
    escape.machinery_spaces exits=6 width_mm=3000
    machinery works_at_heel_deg=45 works_at_trim_deg=30 sounding_bores_mm=150
    machinery.pump_rooms entry_wait_min=120 outlet_height_m=20 outlet_above_house_m=8
    electrical escape_marking_height_m=2.5
    electrical.earths earth_mm2=300
    electrical.masts rod_diameter_mm=60 rod_above_top_mm=2900 down_lead_mm2=600
    pontoon design_vehicle_t=150 barrier_height_m=1.5 guard_height_m=2.5 ramp_load_t=300
    pontoon.sideways width_m=8 guard_height_m=2.5 barrier_height_m=1.5
"""
AT_LEAST = """
    passengers.spaces exit_widths_m=0.5
    passengers.seating farthest_from_aisle_m=0.3
    passengers.rails post_spacing_m=0.3 gap_m=0.02 bottom_gap_m=0.01 interlayer_mm=0.3
    fire call_point_walk_m=2.5 draught_stop_spacings_m=1.5
    fire.fuels ambient_c=15
    fire.cast_iron_valves temperature_c=15
    fire.galleys hose_m=0.2 gas_pressure_mpa=0.001 alarm_percent=3
    fire.cargo largest_tank_m2=15
    escape.routes slope_deg=15 rise_m=0.5
    escape.machinery_spaces ladder_slopes_deg=20
    machinery.strainers hole_mm=2 pipe_bore_mm=15
    machinery.fuel_vents pipe_bore_mm=10
    machinery.pump_rooms fan_shaft_mm=10 mesh_mm=2
    electrical battery_voltage_swing_percent=1.5 unguarded_casings_c=25
    electrical.portables voltage_v=3
    electrical.shore_outlets core_mm2=10
    pontoon bin_spacing_m=11
"""
LISTS = (
    *("upper_coamings_mm", "shelter_walls_mm", "rail_heights_m", "toe_plate_heights_m", "exit_widths_m", "plies_mm"),
    *("bunk_clearances_m", "insulation_overlaps_mm", "cylinder_distances_m", "sounding_bores_mm", "ladder_slopes_deg"),
    *("draught_stop_spacings_m", "unguarded_casings_c"),
)


def bounds(table):
    for line in table.strip().splitlines():
        place, *fields = line.split()
        for field in fields:
            name, figure = field.split("=")
            yield f"{place}.{name}", int(figure) if figure.isdigit() else float(figure)


def usual(path, figure):
    section, *within, field = path.split(".")
    item = [figure] if field in LISTS else figure
    if within:
        field, item = within[0], {field: item} if within[0] in ("cargo", "emergency_pump") else [{field: item}]
    return crosschecked("vessel.usual_figures", {f"{section}.{field}": item})


@pytest.mark.parametrize(("path", "bound", "way"), [(*row, 1) for row in bounds(AT_MOST)] + [(*row, -1) for row in bounds(AT_LEAST)])
def test_a_figure_beyond_what_is_usual_goes_to_the_surveyor(path, bound, way):
    step = 1 if path.endswith(("pumps", "routes", "exits")) else bound / 10_000
    assert [usual(path, figure).outcome for figure in (bound, bound + way * step)] == ["pass", ASKED]


def test_a_slip_is_named_with_its_row_and_a_zero_is_none():
    found = crosschecked("vessel.usual_figures", {"freeboard.sills": [{"height_mm": 200}, {"name": "后门", "height_mm": 1500}]})
    assert found.at_odds == ["freeboard.sills[2].height_mm"]
    assert found.notes[0].zh == "围板或门槛高度很少大于 800 mm。请核对小数点和单位。"
    assert usual("fire.galleys.hose_m", 0).outcome == "not_applicable"
