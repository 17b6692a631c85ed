"""Which vessels each requirement falls on, and the tables that choose it."""

import pytest

from shipsurvey.calculations import evaluate
from shipsurvey.errors import InputError
from tests.calculations.rulebooks.fishing.boat import (
    LONG,
    OUTBOARD,
    UNPOWERED,
    checks,
    outcome,
    particulars,
    power,
    section,
)


@pytest.mark.parametrize(
    ("length", "engines", "extinguishers", "system"),
    [
        (23.99, [44], 3, False),
        (23.99, [44.1], 5, False),
        (23.99, [23, 23], 5, False),
        (23.99, [146.9], 5, False),
        (23.99, [147], 3, True),
        (23.99, [74, 73], 3, True),
        (24, [10], 3, True),
        (24, [58], 3, True),
    ],
)
def test_fire_equipment_by_length_and_power(length, engines, extinguishers, system):
    found = section("fire", power(*engines) | {"vessel.length_m": length}).checks
    assert found["fire.extinguishers"].required == extinguishers
    assert found["fire.water_system"].outcome == ("fail" if system else "not_applicable")


@pytest.mark.parametrize(("powder", "expected"), [(1, "fail"), (2, "missing_input"), (3, "missing_input"), (4, "pass")])
def test_an_unknown_water_system_matters_only_with_three_or_four_extinguishers(powder, expected):
    assert outcome("fire.extinguishers", {"fire.water_system": None, "fire.extinguishers.1.count": powder}) == expected


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("fire.pump", {"fire.water_system": True}),  # it has five extinguishers anyway
        ("navigation.compass", {"vessel.area": "B"}),
        ("navigation.sounding", UNPOWERED),
        ("signals.anchor_light", UNPOWERED),
        ("signals.fishing_lights", {"vessel.purpose": "transport"}),
        ("pollution.oil_filter", UNPOWERED),
        ("pollution.oil_filter", {"pollution.oily_water_retained": True}),
        ("pollution.port_reception", power(21.9) | {"pollution.oily_water_retained": True}),
        ("pollution.sewage", {"vessel.persons": 14}),
        ("pollution.sewage", {"vessel.persons": 15, "vessel.new_vessel": False}),
        ("pollution.nox_engines", power(130, 130)),
        ("radio.power_bank", {"vessel.navigable_waters": False}),  # it has a VHF set
        ("electrical.earthing", {"electrical.highest_voltage_v": 50}),
        ("electrical.lightning_conductor", {}),
        ("electrical.insulation.resistance", {"electrical.insulation": None, "vessel.length_m": 23.99}),
        ("steering.auxiliary", {"vessel.length_m": 23.99}),
        ("steering.auxiliary", LONG | {"steering": {"gear": "electric", "power_units": 2, "steers_on_one_unit": True}}),
        ("steering.angle_greatest", OUTBOARD),
        ("steering.hard_over", UNPOWERED),
        ("anchoring.anchors", {"anchoring.waived": True}),
        ("anchoring.brake", {"anchoring": {"waived": True}}),
        ("anchoring.hand_anchor", {"anchoring": {"waived": True, "windlass": "none"}}),
        ("machinery.flash_point", OUTBOARD),
        ("machinery.engines.1.fitted_bolts", {"machinery.engines.1.bolts_only": False}),
        ("outboard.power", {}),
        ("piping.pipes.1.shop_test", {"piping.pipes.1.design_pressure_mpa": 0.34}),
        ("piping.pipes.2.shop_test", {"piping.pipes.2.test_waived": True, "piping.pipes.2.bore_mm": 14.9}),
        ("marks.ring", {"vessel.length_m": 23.99}),
        ("marks.freeboard", {"vessel.hull_material": "wood"}),
        ("marks.both_ends", {"vessel.hull_material": "wood", "marks.draught_marks_impracticable": True}),
        ("freeboard.stability_information", LONG | {"vessel.new_vessel": False}),
    ],
)
def test_does_not_apply(name, changes):
    assert outcome(name, changes) == "not_applicable"


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("marks.both_ends", {"marks.draught_scales": [], "marks.draught_marks_impracticable": True}, "fail"),
        ("marks.both_ends", {"marks.draught_scales": [], "vessel.hull_material": "wood"}, "fail"),
        ("steering.auxiliary", LONG | {"steering.auxiliary": "none", "steering.steers_on_one_unit": True}, "fail"),
        ("bilge.pump", UNPOWERED | {"bilge": {"hand_pumps": 0, "power_pumps": 0}}, "fail"),
        (
            "machinery.air_receivers",
            {"machinery.engines": [{"starting": "battery"}, {"starting": "air"}], "machinery.air_receivers": 0},
            "fail",
        ),
        ("anchoring.brake", {"anchoring.waived": True, "anchoring.brake_holding_kn": 9}, "fail"),
        ("length.method", {"length": {"upper_deck_m": 20}, "vessel.new_vessel": None}, "missing_input"),
        ("electrical.insulation.resistance", LONG | {"electrical.insulation": None}, "missing_input"),
        ("freeboard.minimum", {"freeboard.previously_assigned_mm": 200, "freeboard.draught_m": 1.3}, "fail"),
    ],
)
def test_no_relief_that_is_not_earned(name, changes, expected):
    assert outcome(name, changes) == expected


@pytest.mark.parametrize(("night", "navigable"), [(False, True), (True, False), (False, None), (None, False)])
def test_either_fact_waives_every_light_but_the_anchor_light(night, navigable):
    found = checks({"vessel.night_operation": night, "vessel.navigable_waters": navigable})
    kept = {name for name, check in found.items() if name.startswith("signals.") and check.outcome != "not_applicable"}
    assert kept == {
        f"signals.{name}" for name in ("anchor_light", "torch", "black_balls", "red_pennant", "whistle", "bell")
    }


@pytest.mark.parametrize(
    ("kind", "to_100_v", "over_100_v"),
    [("machine", 0.5, 1), ("switchboard", 0.5, 1), ("heater", 0.3, 0.5), ("other", 0.3, 1)],
)
def test_insulation(kind, to_100_v, over_100_v):
    rows = [{"kind": kind, "voltage_v": volts, "resistance_mohm": to_100_v} for volts in (100, 101)]
    found = checks({"electrical.insulation": rows})
    low, high = (found[f"electrical.insulation.{row}.resistance"] for row in (1, 2))
    assert (low.required, low.outcome, high.required, high.outcome) == (to_100_v, "pass", over_100_v, "fail")


@pytest.mark.parametrize(
    ("rpm", "limit"), [(130, 17.0), (243, 15), (1024, 11.25), (1999, 9.841), (2000, 9.8), (3125, 9.8)]
)
def test_nox(rpm, limit):
    """243 is 3⁵ and 1024 is 4⁵."""
    rows = [{"power_kw": 150, "rated_rpm": rpm, "nox_g_kwh": limit + step} for step in (-0.01, 0.01)]
    found = checks(power(150, 150) | {"pollution.diesels": rows})
    assert [found[f"pollution.diesels.{row}.nox"].outcome for row in (1, 2)] == ["pass", "fail"]


def test_nox_has_no_limit_for_a_slow_engine():
    assert (
        outcome("pollution.diesels.1.nox", {"pollution.diesels": [{"power_kw": 150, "rated_rpm": 129}]}) == "surveyor"
    )


@pytest.mark.parametrize(
    ("name", "field", "on", "beyond", "case"),
    [
        ("hull.escape_corridor", "hull.sole_escape_corridor_m", 7, 7.1, {}),
        ("machinery.ladder", "machinery.ladder_angle_deg", 65, 66, {}),
        # 2.2 + 5.2 × (12.5 × 1.2 − 3.5) = 62
        (
            "outboard.power_for_hull",
            "vessel.engine_powers_kw",
            [62],
            [62.1],
            OUTBOARD | {"outboard": {"overall_length_m": 12.5, "waterline_breadth_m": 1.2}},
        ),
    ],
)
def test_a_recommended_figure_is_for_the_surveyor(name, field, on, beyond, case):
    assert [outcome(name, case | {field: figure}) for figure in (on, beyond)] == ["pass", "surveyor"]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"vessel.propulsion": "none"}, "vessel.propulsion"),
        ({"vessel.engine_powers_kw": []}, "vessel.propulsion"),
        ({"marks.draught_scales.1.least_draught_m": 2}, "marks.draught_scales"),
        ({"shafting.lines": []}, "shafting.lines"),
    ],
)
def test_contradictions_are_refused(changes, field):
    with pytest.raises(InputError, match=field):
        evaluate(particulars(changes))


def plans(changes):
    [listing] = (entry for entry in evaluate(particulars(changes)).entries() if entry.id == "plans.to_submit")
    return {clause.removeprefix("2-5.2."): purpose.en for clause, _, purpose in listing.grid.rows}


def test_the_plans_are_fitted_to_the_vessel():
    every = plans({})
    assert len(every) == 17 + 6 + 8
    assert {n for n in every if every[n] == "for reference"} == {"1.1.7", "1.1.8", "1.1.9", "2.1.1", "3.1.1"}
    inboard = {"2.1.2", "2.1.3", "2.1.4", "2.1.5"}
    assert every.keys() - plans(OUTBOARD) == inboard
    assert every.keys() - plans(UNPOWERED | {"vessel.hull_material": "wood"}) == inboard | {"1.1.6", "1.1.15", "2.1.1"}
    assert plans({"vessel.propulsion": None})["2.1.3"] == "for approval, if applicable"
