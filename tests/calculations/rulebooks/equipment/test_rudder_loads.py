"""The forces on a rudder whose lengths all differ, none of them 1 or 2, so that no term can stand in for another."""

import pytest

from tests.calculations.rulebooks.equipment.ship import close, result, within

FORCE = 294_465.6
LENGTHS = {"neck_bearing_lever_m": 1.2, "l10_m": 3, "l20_m": 2.5, "l30_m": 1.5, "l40_m": 4}
PARTS = {
    "upper_part": {"area_m2": 4, "area_forward_m2": 0.4, "mean_breadth_m": 1.5, "behind_fixed_structure": True},
    "lower_part": {"area_m2": 6, "area_forward_m2": 0.6, "mean_breadth_m": 3, "behind_fixed_structure": False},
}
RING = {"profile": "nozzle", "ring": {"height_m": 3, "aft_m": 1.1, "forward_m": 0.4, "fin_area_m2": 1}}


def rudder(**fields):
    return within("rudder", **fields)


@pytest.mark.parametrize(
    ("kind", "shares"),  # M_R, M_b, M_s, B₁, B₂ and B₃, over F_R
    [
        ("A", (0.36, 5.5 * 20.25 / 272, 36 / 272, 0.4, 0.68 + 9 / 272, 9 / 272)),
        ("B", (24 / 225, 81 / 272, 24 / 225, 4 / 15, 1 - 3.2 / 15 + 20.25 / 272, 20.25 / 272)),
        ("D", (0.9, 0.225, 8.1 / 16, 0.3, 0.7, 0.225 / 4)),
        ("E", (0.9, 0.36, 0.36, 0.48, 0.52, 0.09)),
    ],
)
def test_the_simple_method(kind, shares):
    names = [f"{place}_moment_nm" for place in ("blade", "neck", "coupling")]
    names += [f"{place}_reaction_n" for place in ("lower", "neck", "upper")]
    changes = rudder(type=kind, **LENGTHS, **PARTS)
    assert [result(f"rudder.{name}", changes) / FORCE for name in names] == close(list(shares))


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("blade_shear_n", rudder(type="A", **LENGTHS), 0.6 * FORCE),
        ("torque_ahead_nm", rudder(type="A", **PARTS), FORCE * (0.6 * 0.15 + 1.8 * 0.23)),
        ("torque_ahead_nm", rudder(type="E", **PARTS, lower_part__area_forward_m2=1.8), FORCE * 0.24),
        ("torque_ahead_nm", rudder(mean_breadth_m=None), FORCE * 0.25),
        ("area_m2", rudder(**RING), 10),
        ("area_m2", rudder(type="D", area_m2=None, mean_breadth_m=3, **PARTS), 10),
        # The ring has 2.4 m² forward of the stock, and goes astern at 6.5 knots.
        ("torque_astern_nm", rudder(**RING, alpha_astern=0.6), 132 * 1.2 * 1.5 * 10 * 42.25 * 2.5 * 0.36),
    ],
)
def test_a_load(name, changes, expected):
    assert result(f"rudder.{name}", changes) == close(expected)
