"""Box-shaped vessels, whose stability has a closed form, to vary in tests."""

import math
from functools import cached_property

from shipsurvey.calculations import rulebook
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


class Worked:
    """A report, in which the first condition's results go by their short names."""

    def __init__(self, name, vessel, load, stability, sections, read_file):
        given = {"hull": {"shape": "box"}, "conditions": [{"name": "c", "free_surface_tm": 0} | load]} | stability
        self._book = rulebook(name)
        self._run = Evaluation(self._book.parse({"vessel": vessel, "stability": given, **sections}), read_file)
        # The curves against draught take most of the time, so they wait until a test needs them.
        self._conditions = self._run.report(name, [one for one in self._book.subjects if one.each == "conditions"])

    @cached_property
    def report(self):
        return self._run.report(self._book.id, self._book.subjects)

    def entry(self, name):
        own = [entry for entry in self._conditions.entries() if entry.id == f"stability.c.{name}"]
        return next(iter(own or (one for one in self.report.entries() if one.id in (f"stability.{name}", name))), None)

    def __getitem__(self, name):
        """A value, a check's outcome or a listing's rows; None if there is no such result."""
        found = self.entry(name)
        if found is None or found.kind == "listing":
            return found and found.grid.rows
        return found.value if found.kind == "value" else found.outcome


def pontoon(vessel=None, load=None, sections=None, read_file=no_files, **stability):
    vessel, load = PONTOON | (vessel or {}), PONTOON_LOAD | (load or {})
    return Worked("inland-floating-2024", vessel, load, stability, sections or {}, read_file)


def boat(vessel=None, load=None, sections=None, read_file=no_files, **stability):
    vessel, load = BOAT | (vessel or {}), BOAT_LOAD | (load or {})
    return Worked("inland-fishing-2017", vessel, load, stability, sections or {}, read_file)


def wall_sided(gm, bm, heel_deg):
    """The righting lever, and the area under it."""
    heel = math.radians(heel_deg)
    lever = math.sin(heel) * (gm + bm / 2 * math.tan(heel) ** 2)
    return lever, gm * (1 - math.cos(heel)) + bm / 2 * (1 / math.cos(heel) + math.cos(heel) - 2)


def booklet(heels, levers, displacement_t, **figures):
    """A condition with an approved curve, for use with `hull=None`."""
    usual = {"gm_m": 1, "waterline_length_m": 20, "waterline_breadth_m": 5, "deck_edge_deg": 15, "bilge_deg": 16}
    return {"displacement_t": displacement_t, "booklet": {"heel_deg": heels, "gz_m": levers} | usual | figures}
