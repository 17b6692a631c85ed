"""Which clause and which readings are printed beside a result, where that depends on the vessel."""

import pytest

from tests.calculations.rulebooks.fishing.boat import LONG, OUTBOARD, UNPOWERED, check, power

RETAINED = {"pollution.oily_water_retained": True, "pollution.discharge_interval_h": 24, "pollution.round_trip_h": 10}


@pytest.mark.parametrize(
    ("name", "changes", "clause"),
    [
        ("pollution.oil_filter", power(22), "9-4.2.2"),
        ("pollution.oil_filter", power(21.9), "9-4.2.3"),
        ("fire.extinguishers", power(44), "9-2.2.1.1"),
        ("fire.extinguishers", power(45), "9-2.2.1.2"),
        ("machinery.engines.1.starts", {"machinery.engines.1.starting": "air"}, "7-2.1.1.3.1"),
        ("machinery.engines.1.starts", {}, "7-2.1.1.3.3"),
        ("electrical.main_source", {"vessel.essential_services": "electric"}, "8-2.3.1"),
        ("electrical.main_source", {}, "8-2.3.2.1"),
        ("electrical.main_source", {"vessel.essential_services": "shaft_generator"}, "8-2.3.2.2"),
        ("electrical.main_source", {"vessel.essential_services": "none"}, "8-2.3.3"),
        ("radio.communication", LONG, "9-5.1.2"),
        ("radio.communication", {}, "9-5.1.3"),
        ("radio.communication", {"vessel.navigable_waters": False}, "9-5.1.4"),
    ],
)
def test_the_governing_clause_is_printed(name, changes, clause):
    assert check(name, changes).clause == clause


@pytest.mark.parametrize(
    ("name", "reading", "rests_on_it", "does_not"),
    [
        ("electrical.lightning_conductor", "8-4.1.7.1", {"vessel.hull_material": "frp"}, {"vessel.wooden_mast": True}),
        ("hull.bulkhead_places", "5-2.3.1", OUTBOARD, {}),
        ("steering.swing", "7-2.1.5.1.2", {}, {"steering.gear": "electric"}),
        ("steering.hand_force", "7-2.1.5.1.2", {}, {"steering.gear": "electric"}),
        ("bilge.pump", "7-2.1.3.2.2", UNPOWERED, power(20)),
        ("fire.extinguishers", "9-2.2.1.2", power(29, 29), {}),
        ("fire.water_system", "9-2.2.1.2", power(80, 80), power(160)),
        ("fire.pump", "9-2.2.1.2", {"fire.water_system": True, "fire.extinguishers.1.count": 2}, LONG),
        ("signals.red_flashing_light", "9-3.3.2", {"vessel.night_operation": False}, {}),
        ("pollution.oil_filter", "9-2.2.1.2", power(29, 29), {}),
        ("pollution.oily_water_tank", "9-4.2.3", RETAINED | power(21.9), RETAINED | power(22)),
        ("pollution.oily_water_tank", "9-4.2.3", RETAINED | OUTBOARD, RETAINED),
        ("pollution.sewage", "9-4.3.1", {"vessel.persons": 15}, {}),
        ("radio.communication", "9-5.1.4", {"vessel.navigable_waters": False}, {}),
        ("waters.worked.1.area", "1-3.2", {"waters.worked.1.name": "滇池"}, {}),
    ],
)
def test_a_reading_is_printed_only_where_it_matters(name, reading, rests_on_it, does_not):
    printed = [[each.clause for each in check(name, changes).readings] for changes in (rests_on_it, does_not)]
    assert printed == [[reading], []]
