"""Box-shaped vessels, whose stability has a closed form, to vary in tests."""

import math
from functools import cached_property, partial

import pytest

from shipsurvey.calculations import rulebook
from shipsurvey.calculations.core import inputs
from shipsurvey.calculations.core.evaluation import Evaluation
from shipsurvey.calculations.core.rulebook import no_files

# 480 t at 1.2 m. KM = 0.6 + 100/14.4, and the deck edge and the bilge are reached at 14.6° and 13.5°.
PONTOON = {"length_m": 40, "breadth_m": 10, "depth_m": 2.5, "deck_plate_mm": 6, "area": "B", "category": "work"}
PONTOON_LOAD = {"draught_m": 1.2, "kg_m": 2, "flooding_angle_deg": 22, "windage_area_m2": 190, "windage_centre_m": 3.9}
PONTOON_KM = 0.6 + 100 / 14.4
# 100 t at 1 m. KM = 0.5 + 25/12, and both are reached at 21.8°.
BOAT = {"length_m": 20, "breadth_m": 5, "depth_m": 2, "deck_plate_mm": 5, "area": "B", "purpose": "transport"}
BOAT |= {"open_boat": False, "engine_powers_kw": [58], "generator_kw": 5}
BOAT_LOAD = {"draught_m": 1, "kg_m": 1.5, "flooding_angle_deg": 20, "windage_area_m2": 40, "windage_centre_m": 2.5}
BOAT_KM = 0.5 + 25 / 12

# For a condition that lists its weights, and for one whose windage is worked from a side view.
WEIGHED = {"draught_m": None, "kg_m": None, "free_surface_tm": None, "weights": [], "people": []}
LIGHTSHIP = {"weight_t": 400, "x_m": 20, "z_m": 2}
NO_TOTAL = {"windage_area_m2": None, "windage_centre_m": None}


def case(name, *inputs_then_answer):
    """One named row of a table of cases."""
    return pytest.param(*inputs_then_answer, id=name)


class Unworked:
    """Particulars of which a test works only the results that it asks for."""

    def __init__(self, name, vessel, load, stability, sections, read_file):
        given = {"hull": {"shape": "box"}, "conditions": [{"name": "c", "free_surface_tm": 0} | load]} | stability
        self._book = rulebook(name)
        self._run = Evaluation(self._book.parse({"vessel": vessel, "stability": given, **sections}), read_file)

    def __getitem__(self, name):
        """A value, or a check's finding. `name` is one of stability's or its first condition's, or freeboard.*."""
        section, _, name = name.rpartition(".")
        subjects = (one for one in self._book.subjects if one.name == (section or "stability"))
        subject = next(one for one in subjects if name in one.members())
        member = subject.members()[name]
        working = self._run.instances(subject)[0].reported(member)
        if member.kind != "check":
            return working.result
        assert all(inputs.find(self._book.model, path) for path in working.finding.at_odds)
        return working.finding


class Worked(Unworked):
    """A report, in which the first condition's results go by their short names."""

    def __init__(self, name, *particulars):
        super().__init__(name, *particulars)
        # The curves against draught take most of the time, so they wait until a test needs them.
        self._conditions = self._run.report(name, [one for one in self._book.subjects if one.each == "conditions"])

    @cached_property
    def report(self):
        return self._run.report(self._book.id, self._book.subjects)

    def entry(self, name):
        for entry in self._conditions.entries():
            if entry.id == f"stability.c.{name}":
                return entry
        return next((entry for entry in self.report.entries() if entry.id in (f"stability.{name}", name)), None)

    def __getitem__(self, name):
        """A value, a check's outcome or a listing's rows; None if there is no such result."""
        found = self.entry(name)
        if found is None:
            return None
        if found.kind == "listing":
            return found.grid.rows
        return found.value if found.kind == "value" else found.outcome


def pontoon(vessel=None, load=None, sections=None, read_file=no_files, as_=Worked, **stability):
    vessel, load = PONTOON | (vessel or {}), PONTOON_LOAD | (load or {})
    return as_("inland-floating-2024", vessel, load, stability, sections or {}, read_file)


def boat(vessel=None, load=None, sections=None, read_file=no_files, as_=Worked, **stability):
    vessel, load = BOAT | (vessel or {}), BOAT_LOAD | (load or {})
    return as_("inland-fishing-2017", vessel, load, stability, sections or {}, read_file)


a_pontoon, a_boat = partial(pontoon, as_=Unworked), partial(boat, as_=Unworked)


def wall_sided_gz(gm, bm, heel_deg):
    """The righting lever, until the deck edge goes under or the bilge comes out."""
    heel = math.radians(heel_deg)
    return math.sin(heel) * (gm + bm / 2 * math.tan(heel) ** 2)


def wall_sided_area(gm, bm, heel_deg):
    """The area under that curve, in m·rad."""
    heel = math.radians(heel_deg)
    return gm * (1 - math.cos(heel)) + bm / 2 * (1 / math.cos(heel) + math.cos(heel) - 2)


def tank(name, use="consumable", **changes):
    """24 m³, with a surface of 3 × 4³/12 = 16 m⁴."""
    size = {"length_m": 3, "breadth_m": 4, "height_m": 2, "x_m": 20, "bottom_m": 0}
    return {"name": name, "use": use, "density_t_m3": 1} | size | changes


def filled(**percents):
    return {"fillings": [{"tank": name, "filled_percent": percent} for name, percent in percents.items()]}


def booklet(heels, levers, displacement_t, **figures):
    """A condition with an approved curve, for use with `hull=None`."""
    usual = {"gm_m": 1, "waterline_length_m": 20, "waterline_breadth_m": 5, "deck_edge_deg": 15, "bilge_deg": 16}
    return {"displacement_t": displacement_t, "booklet": {"heel_deg": heels, "gz_m": levers} | usual | figures}
