"""Each crosscheck, on its threshold and just beyond it. The boat is 18.5 × 4.2 × 1.5 m, and floats at 1.1 m."""

import pytest

from tests.calculations.rulebooks.fishing.boat import OUTBOARD, UNPOWERED, check, outcome, power

ENGINE, LINE, WINCH = "machinery.engines.1.", "shafting.lines.1.", "fishing_gear.winches.1."
BOW, STERN = "marks.draught_scales.1.", "marks.draught_scales.2."
FUEL, HYDRAULIC, VALVE = "piping.pipes.1.", "piping.pipes.2.", "piping.components.1."
BULWARK, SCUTTLE = "freeboard.bulwarks.1.", "freeboard.side_scuttles.1."
OPEN = {"vessel.open_boat": True}
NO_DECKHOUSE = {"freeboard.sills": [], "freeboard.inner_hatches": [], "tonnage.above_deck_m3": [2.4]}
BY_DECK = {"length": {"upper_deck_m": 20}}
DIESEL = power(150) | {"pollution.diesels": [{"power_kw": 150, "rated_rpm": 1500}]}
TWO_ENGINES = {"machinery.engines": [{"rated_rpm": 1500}, {"rated_rpm": 1800}]}


def conditions(*rows):
    return {"stability.conditions": list(rows)}


def scuttle(below_deck):
    return {"freeboard.side_scuttles": [{}, {"below_deck": below_deck}]}


def hull(length_m, breadth_m, depth_m):
    return {"vessel.length_m": length_m, "vessel.breadth_m": breadth_m, "vessel.depth_m": depth_m}


# The check, a field, a value that agrees, one that does not, and what else the case needs.
CONTRADICTIONS = [
    ("vessel.drives", "vessel.essential_services", "none", "engine_driven", UNPOWERED),
    ("vessel.drives", "vessel.essential_services", "electric", "shaft_generator", UNPOWERED),
    ("length.method", "vessel.new_vessel", False, True, BY_DECK),
    ("length.reaches_stock", "length.stem_to_stock_m", 18.505, 18.51, {"length.waterline_m": None}),
    # 1.25 × 18.5
    ("freeboard.lengths", "freeboard.coamings.1.length_m", 23.125, 23.13, {}),
    ("freeboard.lengths", "freeboard.sills.1.length_m", 23.125, 23.13, {}),
    ("freeboard.lengths", BULWARK + "length_m", 23.125, 23.13, {"freeboard.sills": None}),
    ("freeboard.scuttle_places", "freeboard.side_scuttles.2.above_waterline_mm", 405, 404, scuttle(False)),
    ("marks.load_line_dry", "marks.freeboard_mm", 410, 411, {}),
    ("marks.load_line_dry", "freeboard.draught_m", 1.105, 1.106, {}),
    ("marks.greatest_draughts", BOW + "greatest_draught_m", 0.95, 0.94, {}),  # The stern's is 1.15 m.
    ("marks.least_draughts", BOW + "least_draught_m", 0.6, 0.61, conditions({"draught_m": 1.1}, {"draught_m": 0.6})),
    ("tonnage.one_deck_length", "tonnage.upper_deck_length_m", 20.01, 20.02, BY_DECK),
    ("tonnage.one_deck_length", "length.upper_deck_m", 20.01, 20.02, {}),
    ("tonnage.under_deck", "tonnage.under_deck_m3", 145.68, 145.7, {}),  # 1.25 × 116.55
    ("tonnage.under_deck", "tonnage.section_areas_m2", [7.28] * 3, [7.29] * 3, {}),
    ("hull.bulkheads_named", "hull.watertight_bulkheads", 3, 2, {}),
    ("machinery.engine_rows", "vessel.engine_powers_kw", [29, 29], [58], TWO_ENGINES),
    ("machinery.engine_rows", "machinery.engines", [], [{}], UNPOWERED),
    ("machinery.speeds", ENGINE + "governed_rpm", 1500, 1499, {}),
    ("machinery.bolt_counts", ENGINE + "fitted_bolts", 8, 9, {}),
    ("machinery.compressor_counts", "machinery.independent_compressors", 2, 3, {"machinery.compressors": 2}),
    ("machinery.starting_battery", "electrical.battery_banks", 1, 0, {}),
    ("shafting.engine_speeds", LINE + "engine_rpm", 1800, 1600, TWO_ENGINES),
    ("outboard.overall_length", "outboard.overall_length_m", 18.5, 18.49, OUTBOARD),
    ("outboard.waterline_breadth", "outboard.waterline_breadth_m", 4.3, 4.31, OUTBOARD),
    ("steering.relief_pressures", "steering.relief_peak_mpa", 5.2, 5.19, {}),
    ("steering.drive", "vessel.essential_services", "electric", "none", {"steering.gear": "electric"}),
    ("electrical.stated_capacity", "vessel.generator_kw", 5, 4.99, {}),
    ("electrical.stated_capacity", "vessel.generator_kw", 5.5, 5.51, {}),
    ("electrical.stated_capacity", "electrical.generators_kw", [2, 3], [], {}),
    ("electrical.voltages", "electrical.highest_voltage_v", 220, 219, {}),
    ("lifesaving.lifebuoy_counts", "lifesaving.lifebuoys_with_line", 2, 3, {}),
    ("fire.masses", "fire.extinguishers.1.gross_mass_kg", 5, 4.9, {}),
    ("fire.masses", "fire.extinguishers.2.charge_l", 14, 14.1, {}),
    ("pollution.diesel_powers", "pollution.diesels.1.power_kw", 151, 151.1, DIESEL),
    ("pollution.diesel_powers", "pollution.diesels.1.power_kw", 149, 148.9, DIESEL),
    (
        "pollution.diesel_powers",
        "vessel.engine_powers_kw",
        [150, 150],
        [150, 200],
        {"pollution.diesels": [{"power_kw": 150}, {"power_kw": 130}, {"power_kw": 150}]},
    ),
    ("pollution.diesel_speeds", "pollution.diesels.1.rated_rpm", 1500, 150, DIESEL),
]
DOUBTS = [
    ("vessel.proportions", "vessel.length_m", 12, 11.9, hull(12, 6, 1.5)),
    ("vessel.proportions", "vessel.length_m", 20, 20.1, hull(20, 2, 1)),
    ("vessel.proportions", "vessel.depth_m", 3, 3.01, hull(15, 5, 3)),
    ("vessel.proportions", "vessel.depth_m", 0.8, 0.79, hull(28, 4, 0.8)),
    ("vessel.proportions", "vessel.breadth_m", 2.6, 2.59, hull(20, 2.6, 2)),
    ("vessel.proportions", "vessel.breadth_m", 8, 8.01, hull(20, 8, 1)),
    ("vessel.deck_plate", "vessel.deck_plate_mm", 16, 16.1, {}),
    ("vessel.deck_plate", "vessel.deck_plate_mm", 2, 1.9, {}),
    ("vessel.deck_plate", "vessel.deck_plate_mm", 2, 0, {}),
    ("vessel.deck_plate", "vessel.deck_plate_mm", 16, 50, OPEN),
    ("vessel.deck_plate", "vessel.deck_plate_mm", 120, 121, {"vessel.hull_material": "wood"}),
    ("vessel.power", "vessel.engine_powers_kw", [4.08, 4.08], [8.15], {}),  # 0.07 × 116.55 = 8.1585
    ("vessel.room", "vessel.persons", 77, 78, {}),
    ("vessel.purpose", "signals.fishing_light_sets", 0, 1, {"vessel.purpose": "barge", "fishing_gear.winches": []}),
    ("vessel.purpose", "fishing_gear.winches", [], [{}], {"vessel.purpose": "other", "signals": {}}),
    ("vessel.navigable", "waters.worked.2.name", "太湖", "湘江", {"vessel.navigable_waters": False}),
    ("vessel.navigable", "waters.worked.2.name", "无名河", "淮河", {"vessel.navigable_waters": False}),
    ("length.waterline", "length.waterline_m", 16.65, 16.6, {}),
    ("length.waterline", "length.waterline_m", 19.425, 19.43, {}),
    # 0.7 and 1.3 times 1.505 m
    ("freeboard.deck_line_height", "freeboard.deck_line_m", 1.0535, 1.05, {}),
    ("freeboard.deck_line_height", "freeboard.deck_line_m", 1.9565, 1.96, {}),
    ("freeboard.earlier_freeboard", "freeboard.previously_assigned_mm", 139, 138, {}),  # The minimum is 277 mm.
    # 405 mm to the deck, and half of the depth
    ("freeboard.scuttle_places", "freeboard.side_scuttles.2.above_waterline_mm", 1155, 1156, scuttle(True)),
    ("freeboard.discharge_places", "freeboard.discharges.1.above_waterline_mm", 1155, 1156, {}),
    ("freeboard.open_boat", BULWARK + "length_m", 9.25, 9.26, OPEN),
    ("freeboard.port_areas", BULWARK + "freeing_port_area_m2", 1.5, 1.51, {}),
    ("freeboard.coamings_listed", "vessel.purpose", "official", "fishing", {"freeboard.coamings": []}),
    ("freeboard.coamings_listed", "vessel.purpose", "barge", "transport", {"freeboard.coamings": []}),
    ("freeboard.coamings_listed", "freeboard.sills", [{}], [], {"freeboard.coamings": [], "vessel.purpose": "other"}),
    ("freeboard.sills_listed", "freeboard.inner_hatches", [], [{}], NO_DECKHOUSE),
    ("freeboard.sills_listed", "tonnage.above_deck_m3", [9.9, 9.9], [2, 10], NO_DECKHOUSE),
    ("freeboard.sills_listed", "stability.deckhouse", "roof", "deckhouse", NO_DECKHOUSE),
    *(
        ("freeboard.sills_listed", "stability.profile", [{"name": "桅"}, {}], [{"name": name}], NO_DECKHOUSE)
        for name in ("后甲板室", "驾驶室", "Deckhouse", "The wheelhouse")
    ),
    ("freeboard.ventilators_listed", "vessel.open_boat", True, False, {"freeboard.ventilators": []}),
    ("freeboard.ventilators_listed", "vessel.propulsion", "outboard", "inboard", {"freeboard.ventilators": []}),
    ("freeboard.air_pipes_listed", "piping.tanks", [], [{}], OUTBOARD | {"freeboard.air_pipes": []}),
    (
        "freeboard.air_pipes_listed",
        "vessel.propulsion",
        "outboard",
        "inboard",
        {"freeboard.air_pipes": [], "piping": {}},
    ),
    ("freeboard.discharges_listed", "vessel.propulsion", "outboard", "inboard", {"freeboard.discharges": []}),
    *(
        (
            "freeboard.bulwarks_listed",
            "stability.profile",
            [{"name": "栏杆"}],
            [{"name": name}],
            {"freeboard.bulwarks": []},
        )
        for name in ("舷墙", "Bulwark")
    ),
    ("marks.scales_on_hull", STERN + "highest_mark_m", 3, 3.01, {}),
    ("tonnage.deck_length", "tonnage.upper_deck_length_m", 17.575, 17.57, {}),
    ("tonnage.deck_length", "tonnage.upper_deck_length_m", 24.05, 24.06, {}),
    ("tonnage.under_deck", "tonnage.under_deck_m3", 23.31, 23.3, {}),
    ("tonnage.above_deck", "tonnage.above_deck_m3", [200, 33.1], [200, 33.2], {}),  # 3 × 77.7
    (
        "tonnage.deckhouse",
        "tonnage.above_deck_m3",
        [7.2],
        [7.1],
        {"freeboard.sills": [{"length_m": 2}, {"length_m": 6}]},
    ),
    ("tonnage.hatchways", "freeboard.coamings.1.height_mm", 0, 120, {"tonnage.above_deck_m3": []}),
    ("hull.bulkheads_fit", "hull.watertight_bulkheads", 18, 19, {}),
    ("machinery.shaft_lines", "vessel.engine_powers_kw", [58], [29, 29], {}),
    ("machinery.shaft_lines", "vessel.propulsion", "inboard", "outboard", {}),
    ("machinery.hand_starting", "vessel.engine_powers_kw", [90, 30], [90, 31], {ENGINE + "starting": "hand"}),
    (
        "machinery.auxiliaries_listed",
        "vessel.essential_services",
        "none",
        "electric",
        {"machinery.auxiliary_starts": []},
    ),
    ("outboard.overall_length", "outboard.overall_length_m", 24.975, 24.98, OUTBOARD),
    ("steering.times", "steering.hard_over_s", 16, 15.9, {}),
    (
        "steering.drive",
        "vessel.essential_services",
        "shaft_generator",
        "engine_driven",
        {"steering.gear": "electro_hydraulic"},
    ),
    ("anchoring.brake_and_chain", "anchoring.brake_holding_kn", 50, 50.1, {}),
    ("anchoring.waiver", "vessel.area", "B", "A", {"anchoring.waived": True}),
    ("fishing_gear.lift", WINCH + "load_kn", 2.943, 2.94, conditions({"catch_t": 0}, {}, {"catch_t": 0.3})),
    ("fishing_gear.lift", "fishing_gear.winches", [{"load_kn": 0.5}] * 2, [], conditions({"catch_t": 0.101})),
    ("fishing_gear.brakes_and_loads", WINCH + "brake_holding_kn", 32, 32.1, {}),
    ("piping.test_pressures", HYDRAULIC + "shop_test_mpa", 25.2, 25.3, {}),
    ("piping.test_pressures", HYDRAULIC + "on_board_test_mpa", 25.2, 25.3, {}),
    ("piping.test_pressures", VALVE + "shop_test_mpa", 1, 1.01, {}),
    *(
        ("piping.materials", FUEL + "service", "bilge", service, {FUEL + "material": iron})
        for service, iron in (("fuel", "grey_iron"), ("hydraulic", "nodular_iron"), ("compressed_air", "grey_iron"))
    ),
    ("piping.materials", VALVE + "kind", "valve", "sea_valve", {VALVE + "material": "plastic", "piping.pipes": []}),
    ("piping.systems_listed", FUEL + "service", "fuel", "other", {}),
    ("piping.systems_listed", "steering.gear", "hand_mechanical", "hydraulic", {HYDRAULIC + "service": "other"}),
    ("piping.systems_listed", ENGINE + "starting", "battery", "air", {}),
    ("piping.steering_pipes", HYDRAULIC + "design_pressure_mpa", 5.2, 5.19, {FUEL + "service": "hydraulic"}),
    ("piping.sea_valves_listed", VALVE + "kind", "sea_valve", "valve", {}),
    ("piping.tanks_listed", "piping.tanks", [{}], [], {}),
    ("piping.sea_chests_listed", "machinery.cooling_suctions", 2, 3, {}),
    ("electrical.loads", "electrical.load_kw", 0.3, 0.29, {"electrical.generators_kw": [2, 3]}),
    ("electrical.loads", "electrical.essential_load_kw", 0.5, 0.49, {}),
    ("electrical.high_voltage_measured", "electrical.insulation.1.voltage_v", 101, 100, {}),
    ("lifesaving.spare_lifejackets", "lifesaving.lifejackets", 18, 19, {}),
    ("pollution.tank_size", "pollution.oily_water_tank_l", 5827.5, 5828, {}),
]


@pytest.mark.parametrize(
    ("name", "field", "agrees", "differs", "case", "expected"),
    [pytest.param(*row, "fail", id=row[0]) for row in CONTRADICTIONS]
    + [pytest.param(*row, "surveyor", id=row[0]) for row in DOUBTS],
)
def test_threshold(name, field, agrees, differs, case, expected):
    assert outcome(name, case | {field: agrees}) == "pass"
    found = check(name, case | {field: differs})
    assert (found.outcome, bool(found.at_odds)) == (expected, True)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("vessel.deck_plate", OPEN | {"vessel.deck_plate_mm": 0}),
        ("vessel.power", UNPOWERED),
        ("length.method", {"length.upper_deck_m": 20}),
        ("length.reaches_stock", {"length.waterline_m": None, "length.no_stock_within_hull": True}),
        ("length.reaches_stock", OUTBOARD | {"length.waterline_m": None}),
        ("freeboard.coamings_listed", OPEN | {"freeboard.coamings": []}),
        ("freeboard.air_pipes_listed", OPEN | {"freeboard.air_pipes": []}),
        ("freeboard.bulwarks_listed", OPEN | {"freeboard.bulwarks": []}),
        ("marks.greatest_draughts", {STERN + "end": "bow"}),
        ("tonnage.hatchways", OPEN | {"tonnage.above_deck_m3": []}),
        ("machinery.starting_battery", {ENGINE + "starting": "air", "electrical.battery_banks": 0}),
        ("steering.usual_figures", OUTBOARD | {"steering.hard_over_s": 2}),
        ("fishing_gear.lift", conditions({"catch_t": 0.1}) | {"fishing_gear.winches": []}),
        ("piping.tanks_listed", OUTBOARD | {"piping.tanks": []}),
        ("piping.steering_pipes", {"steering.gear": "hand_mechanical"}),
        ("electrical.high_voltage_measured", {"electrical.highest_voltage_v": 100}),
    ],
)
def test_an_honest_vessel_is_not_questioned(name, changes):
    assert outcome(name, changes) == "not_applicable"


@pytest.mark.parametrize(
    ("field", "answer", "figures", "case"),
    [
        (LINE + "gearbox", False, ["gearbox_fitted_bolts"], {}),
        (LINE + "clutch", "none", ["clutch_rpm", "clutch_force_n"], {}),
        (LINE + "clutch", "power", ["clutch_force_n"], {}),
        (LINE + "keyed", False, ["keyway_distance_mm", "keyway_radius_mm"], {}),
        (LINE + "liner", False, ["liner_test_mpa"], {LINE + "liner_test_mpa": 0.1}),
        (LINE + "gearbox", False, [], {LINE + "gearbox_fitted_bolts": 0}),
        ("steering.gear", "hand_mechanical", ["working_pressure_mpa", "relief_setting_mpa"], {}),
        ("steering.gear", "electric", ["working_pressure_mpa", "relief_setting_mpa", "hand_force_n"], {}),
        ("steering.gear", "electro_hydraulic", ["hand_force_n"], {}),
        ("steering.gear", "hydraulic", ["hand_force_n"], {}),
        ("anchoring.windlass", "none", ["brake_holding_kn", "hoisting_m_min"], {"anchoring.hoisting_m_min": 5}),
        ("anchoring.windlass", "hand", ["hoisting_m_min"], {"anchoring.hoisting_m_min": 5}),
        ("anchoring.windlass", "power", [], {"anchoring.hoisting_m_min": 5}),
        ("piping.tanks.1.pump_filled", False, ["filling_bore_mm"], {}),
        (WINCH + "shaft_driven_pump", False, ["clutch_torque_nm"], {WINCH + "clutch_torque_nm": 90}),
    ],
)
def test_figures_for_what_is_not_fitted_are_questioned(field, answer, figures, case):
    found = check(field.partition(".")[0] + ".absent_parts", case | {field: answer})
    assert [path.rpartition(".")[2] for path in found.at_odds[1:]] == figures
    assert found.outcome == ("surveyor" if figures else "not_applicable")


@pytest.mark.parametrize(("bolts", "figures"), [([8], (8, 2)), ([8, 6], (None, None))])
def test_a_row_shows_figures_only_when_it_stands_for_one_comparison(bolts, figures):
    found = check("machinery.bolt_counts", {"machinery.engines": [{"bolts": n, "fitted_bolts": 2} for n in bolts]})
    assert (found.outcome, found.required, found.actual) == ("pass", *figures)


def test_one_row_names_every_doubtful_figure():
    found = check("steering.usual_figures", {"steering.hand_force_n": 12, "steering.pump_flow_l_min": 0.4})
    assert found.at_odds == ["steering.hand_force_n", "steering.pump_flow_l_min"]
    assert "usually 25 to 600" in found.notes[0].en
    assert "usually 0.5 to 150" in found.notes[0].en


def test_a_contradiction_is_not_hidden_by_a_doubt_in_the_same_list():
    rows = [{"below_deck": True, "above_waterline_mm": 2000}, {"below_deck": False, "above_waterline_mm": 100}]
    found = check("freeboard.scuttle_places", {"freeboard.side_scuttles": rows})
    assert (found.outcome, found.at_odds[0]) == ("fail", "freeboard.side_scuttles[2].below_deck")


@pytest.mark.parametrize(
    ("name", "changes", "fields"),
    [
        ("length.method", BY_DECK, ["vessel.new_vessel", "length.upper_deck_m"]),
        ("electrical.stated_capacity", {"vessel.generator_kw": 3}, ["vessel.generator_kw", "electrical.generators_kw"]),
        ("marks.load_line_dry", {"marks.freeboard_mm": 500}, ["marks.freeboard_mm", "freeboard.draught_m"]),
        (
            "marks.load_line_dry",
            conditions({"draught_m": 1.2}) | {"freeboard.draught_m": None},
            ["marks.freeboard_mm", "stability.conditions"],
        ),
    ],
)
def test_both_fields_are_named(name, changes, fields):
    assert check(name, changes).at_odds == fields
