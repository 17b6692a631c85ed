"""Reduced freeboards, semi-submersibles and working draughts."""

import tomllib

import pytest
from pytest import approx

from shipsurvey.calculations import evaluate
from shipsurvey.errors import InputError
from tests.calculations.rulebooks.coastal.ship import failures, report, row
from tests.support import EXAMPLES

B60 = {"freeboard_type": "B-60"}
# The aft peak, the engine room, two holds and the fore peak.
COMPARTMENTS = [
    {"length_m": 5},
    {"length_m": 20, "machinery": True},
    {"length_m": 70},
    {"length_m": 60},
    {"length_m": 5},
]
SOUND = {"permeability": 0.85, "opening_clearance_m": 0.1, "heel_deg": 17, "deck_immersed": "none", "gm_m": 0.1}
RESIDUAL = {"deck_immersed": "beyond", "heel_deg": 15, "range_deg": 20, "max_gz_m": 0.1, "area_m_rad": 0.0175}


def cases(floods):
    return [SOUND | {"flooded": list(map(int, one)), "intermediate_stages": True} for one in floods.split()]


def test_a_reduced_freeboard_cannot_pass_without_its_damage_cases():
    ship = tomllib.loads((EXAMPLES / "coastal-passing.toml").read_text(encoding="utf-8"))
    del ship["dimensions"]
    ship["vessel"] |= B60 | {"length_m": 128}
    ship["freeboard"] |= {"displacement_t": 10_000, "tonnes_per_cm": 19}
    ship["freeboard"]["bow"]["sheer_length_m"] = 40
    ship["openings"]["doors"][1]["from_bow_m"] = 118
    damage = {"draught_m": 6.2, "penetration_m": 3.24, "compartments": COMPARTMENTS}
    assert evaluate(ship).verdict == "incomplete"
    assert evaluate(ship | {"damage": damage | {"cases": []}}).verdict == "incomplete"
    assert evaluate(ship | {"damage": damage | {"cases": cases("1 3 4")}}).verdict == "fail"
    assert evaluate(ship | {"damage": damage | {"cases": cases("1 3 4 5")}}).verdict == "pass"


@pytest.mark.parametrize(
    ("kind", "length", "draught", "needed"),
    [
        ("B", 160, None, False),
        ("A", 150, None, False),
        ("A", 151, None, True),
        ("A", 151, 7, False),
        ("A", 230, 5, True),
        ("B-100", 120, 5, True),
    ],
)
def test_who_needs_damage_cases(kind, length, draught, needed):
    found = report({"freeboard_type": kind, "length_m": length}, {"summer_draught_m": draught})
    assert found.checks["damage.complete"].outcome == ("missing_input" if needed else "not_applicable")


@pytest.mark.parametrize(
    ("kind", "length", "floods"),
    [("B-60", 150, "1 3 4 5"), ("B-60", 151, "1 2 3 4 5"), ("B-100", 150, "1 3 4 5 34 45")],
)
def test_each_case_is_needed(kind, length, floods):
    def outcome(submitted):
        damage = {"compartments": COMPARTMENTS, "cases": submitted}
        return report({"freeboard_type": kind, "length_m": length}, damage=damage).checks["damage.complete"].outcome

    every = cases(floods)
    assert outcome(every) == "pass"
    assert {outcome([case for case in every if case is not omitted]) for omitted in every} == {"fail"}


def test_the_extent_of_damage():
    found = report(B60 | {"length_m": 125}).values
    assert (found["damage.transverse_extent_m"], found["damage.bulkhead_spacing_m"]) == approx((4, 25 / 3))
    assert report(B60 | {"breadth_m": 60}).values["damage.transverse_extent_m"] == 11.5
    short = {
        "compartments": [{"length_m": 5}, {"length_m": 8}, {"length_m": 100}],
        "draught_m": 7,
        "penetration_m": 3.9,
    }
    assert failures(report(B60, damage=short).checks) == {"spacing", "span", "draught", "penetration"}
    with pytest.raises(InputError, match="no compartment 6"):
        report(B60, damage={"compartments": COMPARTMENTS, "cases": cases("6")})


@pytest.mark.parametrize(
    ("change", "failed"),
    [
        ({}, None),
        (RESIDUAL, None),
        ({"permeability": 0.7}, None),
        ({"permeability": 0.69}, "permeability"),
        ({"permeability": 0.84, "flooded": [2]}, "permeability"),
        ({"heel_deg": -17.1}, "heel"),
        ({"heel_deg": 15.1, "deck_immersed": "flooded"}, "heel"),
        ({"gm_m": 0}, "gm"),
        ({"opening_clearance_m": 0}, "openings"),
        ({"intermediate_stages": False}, "intermediate"),
        (RESIDUAL | {"range_deg": 19.9}, "residual_range"),
        (RESIDUAL | {"max_gz_m": 0.099}, "residual_lever"),
        (RESIDUAL | {"area_m_rad": 0.0174}, "residual_area"),
        ({"stability_in_doubt": True, "range_deg": 10}, "residual_range"),
    ],
)
def test_equilibrium_after_flooding(change, failed):
    checks = row("damage.cases", cases("3")[0] | change, B60, damage={"compartments": COMPARTMENTS})
    assert failures(checks) == ({failed} if failed else set())
    assert failed or not any(check.missing for check in checks.values())


def test_a_tanker_floods_at_95_per_cent():
    tanker = {"freeboard_type": "A", "length_m": 160}
    assert (
        row("damage.cases", cases("3")[0], tanker, damage={"compartments": COMPARTMENTS})["permeability"].required
        == 0.95
    )


@pytest.mark.parametrize(
    ("first", "second", "outcome"),
    [(500, None, "pass"), (499, None, "missing_input"), (350, 500, "pass"), (349, 900, "fail"), (499, 499, "fail")],
)
def test_reserve_buoyancy(first, second, outcome):
    submersion = {"displacement_t": 10_000, "first_reserve_t": first, "second_reserve_t": second}
    assert report(submersion=submersion).checks["submersion.reserve"].outcome == outcome


def test_a_semi_submersible():
    assert report({"ship_type": "semi_submersible"}).checks["submersion.reserve"].outcome == "missing_input"
    good = {"draught_m": 18, "limits": "force 4", "lowest_scuttle_m": 19, "tier_height_m": 2.25, "ventilator_mm": 760}
    found = report(submersion=good)
    assert failures(found.checks) == set()
    assert {entry.id: entry.value for entry in found.certified}["submersion.draught_mm"] == 18_000
    short = good | {"lowest_scuttle_m": 18.99, "tier_height_m": 2.24, "ventilator_mm": 759, "limits": " "}
    assert failures(report(submersion=short).checks) - {"stated"} == {"scuttles", "tier_height", "ventilator"}
    assert report(submersion=short).checks["submersion.stated"].outcome != "pass"


@pytest.mark.parametrize(
    ("change", "failed"),
    [
        ({}, set()),
        ({"convention_freeboard_mm": 1801}, {"draught"}),
        ({"overflow_area_m2": 0.559}, {"overflow"}),
        ({"pump_m3_s": 3.4}, {"overflow"}),
        ({"overflow": "ports", "coaming_area_m2": 11.2}, set()),
        ({"overflow": "ports", "coaming_area_m2": 11.3}, {"overflow"}),
        ({"overflow": "coaming_top", "overflow_area_m2": 0}, set()),
        ({"dumping_min": 8.1, "hopper_bulwarks": True, "draught_gauges": False}, {"dumping", "no_bulwarks", "gauges"}),
    ],
)
def test_a_dredgers_working_draught(change, failed):
    working = {"convention_freeboard_mm": 1800, "draught_m": 9.4, "dumping_min": 8, "overflow": "pipes"}
    working |= {"hopper_length_m": 40, "pump_m3_s": 3, "overflow_area_m2": 0.56}
    assert failures(report({"ship_type": "hopper_dredger"}, working=working | change).checks) == failed


def test_only_works_vessels_have_a_working_draught():
    working = {"convention_freeboard_mm": 1800, "draught_m": 9.4, "limits": "force 6"}
    assert failures(report(working=working).checks) == {"eligible"}
    checks = report({"ship_type": "crane_ship"}, working=working).checks
    assert {check.outcome for name, check in checks.items() if name.startswith("working.")} == {
        "pass",
        "not_applicable",
    }
