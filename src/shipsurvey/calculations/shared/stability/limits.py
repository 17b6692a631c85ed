"""The limits against draught: the allowable KG, the flooding angle and the limiting heel."""

from functools import cached_property

from shipsurvey.calculations.core import BY_BOOK, Drawing, Grid, Subject, figure, listing
from shipsurvey.calculations.core.findings import Scalar
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability import columns, plots, trials
from shipsurvey.calculations.shared.stability.body import Body
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.grids import NAME, XYZ, rounded
from shipsurvey.calculations.shared.stability.inputs import StabilityInputs
from shipsurvey.calculations.shared.stability.summary import Summary, decided
from shipsurvey.errors import InputError
from shipsurvey.text import Text

_STEPS = 5
_LIGHTEST_SHARE = 0.7
"""The curves reach down to this share of the deepest draught, or to the lightest condition."""


class Limits(Subject):
    given: StabilityInputs
    body: Body
    summary: Summary

    @listing(BY_BOOK, zh="许用重心高度、进水角和极限静倾角", en="Allowable KG, flooding angle and limiting heel")
    def limits(self) -> Grid:
        headings = [column.heading for column in columns.LIMITS]
        return Grid(headings, [[column.cell(one) for column in columns.LIMITS] for one in self._by_draught])

    @figure(BY_BOOK, zh="许用重心高度曲线", en="Allowable KG against draught")
    def allowable_kg(self) -> Drawing:
        least_kg_m: dict[float, float] = {}
        for one in self._by_draught:
            if columns.ALLOWABLE_KG.cell(one):
                draught_m, kg_m = one.loading.draught_m, one.margins.allowable_kg_m
                least_kg_m[draught_m] = min(kg_m, least_kg_m.get(draught_m, kg_m))
        only_if(least_kg_m)
        loads = [
            plots.Load(one.loading.draught_m, one.initial.corrected_kg_m, one.case.called, one.margins.stable())
            for one in self._listed
        ]
        return plots.allowable_kg(list(least_kg_m.items()), loads)

    @figure(BY_BOOK, zh="进水角和极限静倾角曲线", en="Flooding angle and limiting heel against draught")
    def angles(self) -> Drawing:
        flooding = [(one.loading.draught_m, one.angles.flooding_angle_deg) for one in self._by_draught]
        limiting = [(one.loading.draught_m, one.angles.limiting_heel_deg) for one in self._by_draught]
        return plots.angles(flooding, limiting)

    @listing(BY_BOOK, zh="进水点和极限静倾角的位置", en="Where she floods, and what limits her heel")
    def points(self) -> Grid:
        form = self.body.form
        rows: list[list[Scalar]] = []
        if self.given.has("openings"):
            for number, opening in enumerate(self.given.openings, 1):
                rows.append([opening.called(number), opening.x_m, opening.y_m, opening.z_m])
        rows.append([Text("甲板边缘最宽处", "Deck edge, at its widest"), *rounded(*form.widest_deck_edge())])
        rows.append([Text("舭部中点", "Middle of the bilge"), *rounded(*form.bilges[0])])
        return Grid([NAME, *XYZ], rows)

    @cached_property
    def _listed(self) -> list[Condition]:
        """The conditions from which limits can be drawn."""
        return [one for one in self.summary.usual if decided(one) and one.case.uses_kg()]

    @cached_property
    def _by_draught(self) -> list[Condition]:
        """Those conditions and, where there is a hull, trials between them."""
        listed = sorted(self._listed, key=_draught_m)
        only_if(listed)
        if not self.given.has("hull"):
            return listed
        return sorted([*listed, *_between(listed)], key=_draught_m)


def _between(listed: list[Condition]) -> list[Condition]:
    """Loads at even steps of draught, each made from the next deeper condition. `listed` runs from the lightest."""
    deepest_m = _draught_m(listed[-1])
    lightest_m = min(_draught_m(listed[0]), _LIGHTEST_SHARE * deepest_m)
    step_m = (deepest_m - lightest_m) / _STEPS
    between = []
    for number in range(_STEPS):
        draught_m = round(lightest_m + step_m * number, 2)
        near_a_condition = any(abs(draught_m - _draught_m(one)) <= step_m / 2 for one in listed)
        if near_a_condition or not 0 < draught_m < deepest_m:
            continue
        deeper = next(one for one in listed if _draught_m(one) > draught_m)
        try:
            trial = trials.at_draught(deeper, draught_m)
            if decided(trial):
                between.append(trial)
        except InputError:  # A load of our own making must not condemn the file.
            continue
    return between


def _draught_m(condition: Condition) -> float:
    return condition.loading.draught_m
