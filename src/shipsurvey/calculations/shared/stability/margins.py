"""How near one condition is to its limits, found by putting the book's own checks to other loads."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple, Self

from shipsurvey.calculations.core import Finding, MissingInput, NotApplicable, OutOfScope, value
from shipsurvey.calculations.shared.stability.cited import SHARED
from shipsurvey.calculations.shared.stability.weather import Weather
from shipsurvey.errors import InputError
from shipsurvey.text import Text

# What a change of KG leaves alone.
_UNMOVED = (
    *("displacement_t", "draught_m", "contents", "surfaces", "free_surface_tm", "offset_m"),
    *("floatation", "km_m", "km_longitudinal_m", "cross_curve", "flooding_angle_deg", "limiting_heel_deg"),
    *("patches", "wind_factor", "wind_moment_knm", "wind_lever_m"),
)


class Margin(NamedTuple):
    met: bool
    percent: float
    label: Text
    clause: str


class Criteria(Weather):
    """A book's condition. Its criteria are its checks that compare two numbers."""

    @value(SHARED, zh="控制衡准", en="Governing criterion")
    def governing(self) -> Text:
        return Text("{}（{}）", "{} ({})").format(self.least_margin.label, self.least_margin.clause)

    @value(SHARED, "%", zh="控制衡准的裕度", en="Margin on the governing criterion")
    def margin_percent(self) -> float:
        return round(self.least_margin.percent, 1)

    @value(SHARED, "m", zh="许用重心高度（含自由液面修正）", en="Allowable KG, free surface included")
    def allowable_kg_m(self) -> float:
        """To the centimetre below."""
        if not self.uses_kg():
            raise NotApplicable
        rise_m = self.corrected_kg_m - self.kg_m

        def meets(centimetres: int) -> bool:
            return self._at_kg(centimetres / 100 - rise_m).stable()

        # A very low G can fail too, by quickening the roll, so the search begins at the actual one.
        actual, lowest = math.floor(100 * self.corrected_kg_m), math.ceil(100 * rise_m)
        top = math.ceil(100 * self.km_m) + 1
        for start in (round(actual - (actual - lowest) * eighths / 8) for eighths in range(9)):
            if start < top and meets(start):
                return _last(meets, start, top) / 100
            top = min(top, start)
        raise NotApplicable

    def uses_kg(self) -> bool:
        """False where GM is measured or estimated, so that no other load can be tried."""
        return True

    @cached_property
    def least_margin(self) -> Margin:
        """A failure governs even while another criterion lacks its input."""
        margins: list[Margin] = []
        missing: list[str] = []
        for member in self.members().values():
            if member.kind != "check":
                continue
            working = self.work(member)
            found: Finding = working.result or Finding("not_applicable")
            if isinstance(working.declined, OutOfScope):
                raise working.declined
            if isinstance(working.declined, MissingInput):
                missing += working.declined.fields
            elif found.missing:
                missing += found.missing
            elif found.relation and found.outcome != "surveyor":
                margins.append(Margin(found.outcome == "pass", _percent(found), member.label, working.clause))
        least = min(margins, key=lambda margin: margin[:2], default=None)
        if missing and (least is None or least.met):
            raise MissingInput(*dict.fromkeys(missing))
        if least is None:
            raise NotApplicable
        return least

    def stable(self) -> bool:
        return self.least_margin.met

    def at_draught(self, draught_m: float) -> Self:
        """This load made lighter, at the same trim and KG.

        A stated flooding angle is kept, which errs on the safe side, and a stated windage gains the side that emerges.
        """
        trim_m = self.floatation.trim_m
        return self._trial(
            displacement_t=self.body.at_draught(draught_m, trim_m)[0],
            draught_m=draught_m,
            item_draught_m=self.draught_m,
            kg_m=self.kg_m,
            gravity_m=self.gravity_at(draught_m, trim_m, self.gravity_m[1], self.kg_m),
        )

    def deepest_stable_m(self) -> float | None:
        """The deepest draught up to its own, to the millimetre, at which this load meets every criterion."""
        if self.stable():
            return self.draught_m
        if not self.from_hull or not self.uses_kg():
            return None

        def meets(millimetres: int) -> bool:
            try:
                return self.at_draught(millimetres / 1000).stable()
            except (InputError, MissingInput):
                return False

        top = math.ceil(1000 * self.draught_m)
        for start in (round(1000 * self.draught_m * tenths / 10) for tenths in range(9, 4, -1)):
            if meets(start):
                return _last(meets, start, top) / 1000
            top = start
        return None

    def _at_kg(self, kg_m: float) -> Self:
        unmoved = {}
        for name in _UNMOVED:
            try:
                unmoved[name] = getattr(self, name)
            except (MissingInput, NotApplicable):
                continue
        return self._trial(kg_m=kg_m, **unmoved)

    def _trial(self, **results: Any) -> Self:
        """A fresh copy, in which these results are taken as already worked."""
        trial = type(self)(self._evaluation, self.number)
        vars(trial).update(results)
        return trial


def _percent(found: Finding) -> float:
    required, actual = float(found.required), float(found.actual)  # type: ignore[arg-type]
    have, need = (actual, required) if found.relation in "≥>" else (required, actual)
    return 100 * (have - need) / max(abs(need), 1e-6)


def _last(meets: Callable[[int], bool], good: int, bad: int) -> int:
    while bad - good > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if meets(middle) else (good, middle)
    return good
