"""Rows for tables of crosschecks. Each gives a figure that is just accepted, and one that is just not."""

import pytest

from tests.calculations.shared.stability.boxes import LIGHTSHIP, WEIGHED, a_pontoon

FAIL, ASK = "fail", "surveyor"


def limit(name, check, accepted, refused, outcome, field, vessel):
    """`vessel` makes the particulars from the figure. The finding must name `field`."""
    return pytest.param(check, accepted, refused, outcome, field, vessel, id=f"{check}: {name}")


def on_both_sides(*limits):
    @pytest.mark.parametrize(("check", "accepted", "refused", "outcome", "field", "vessel"), limits)
    def test(check, accepted, refused, outcome, field, vessel):
        assert vessel(accepted)[check].outcome == "pass"
        found = vessel(refused)[check]
        assert found.outcome == outcome
        assert any(path.endswith(field) for path in found.at_odds), found.at_odds

    return test


def weighed(load=None, vessel=None, **stability):
    """The pontoon, with a lightship of 400 t at 2 m."""
    return a_pontoon(vessel, WEIGHED | (load or {}), **{"lightship": LIGHTSHIP, "tanks": []} | stability)


def condition(kind, draught_m, **more):
    return {"kind": kind, "draught_m": draught_m, "kg_m": 1.5, "free_surface_tm": 0} | more


def rims(sills=(), coamings=(), ventilators=(), **more):
    """A `freeboard` section with openings of these heights in mm."""
    heights = {"sills": sills, "coamings": coamings, "ventilators": ventilators}
    return {"freeboard": {name: [{"height_mm": each} for each in rows] for name, rows in heights.items()} | more}
