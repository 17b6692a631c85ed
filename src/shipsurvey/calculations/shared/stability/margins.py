"""How near one condition is to its limits, found by putting the book's own checks to other loads."""

import math
from collections.abc import Callable
from functools import cache, cached_property
from typing import NamedTuple, cast

from shipsurvey.calculations.core import (
    BY_BOOK,
    Finding,
    Member,
    MissingInput,
    NotApplicable,
    OutOfScope,
    Subject,
    value,
)
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability import trials
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.upright import Hydrostatics, InitialStability
from shipsurvey.errors import InputError
from shipsurvey.text import Text


class Margin(NamedTuple):
    met: bool
    percent: float
    label: Text
    clause: str

    def rank(self) -> tuple[bool, float]:
        """Least for the worst. A failure is worse than any pass, even one with no margin."""
        return self.met, self.percent


class Margins(Subject):
    """The criteria are those checks of the whole condition that compare two numbers."""

    case: Case
    loading: Loading
    hydrostatics: Hydrostatics
    initial: InitialStability

    @value(BY_BOOK, zh="控制衡准", en="Governing criterion")
    def governing(self) -> Text:
        return Text("{}（{}）", "{} ({})").format(self.least.label, self.least.clause)

    @value(BY_BOOK, "%", zh="控制衡准的裕度", en="Margin on the governing criterion")
    def margin_percent(self) -> float:
        return round(self.least.percent, 1)

    @value(BY_BOOK, "m", zh="许用重心高度（含自由液面修正）", en="Allowable KG, free surface included")
    def allowable_kg_m(self) -> float:
        """To the centimetre below."""
        only_if(self.case.uses_kg())
        free_surface_m = self.initial.corrected_kg_m - self.loading.kg_m
        last_to_fail: Member[Finding] | None = None

        def passes(corrected_kg_cm: int) -> bool:
            """What failed at one height mostly fails at the next, and then nothing else need be worked."""
            nonlocal last_to_fail
            trial = trials.with_kg(self.outermost, corrected_kg_cm / 100 - free_surface_m)
            if last_to_fail and _falls_short(trial, last_to_fail):
                return False
            margins = trial.other(Margins)
            if margins.stable():
                return True
            last_to_fail = next(check for check in margins.criteria if _falls_short(trial, check))
            return False

        # A very low G can fail too, by quickening the roll, so the search begins at the actual one.
        actual_cm = math.floor(100 * self.initial.corrected_kg_m)
        lowest_cm = math.ceil(100 * free_surface_m)
        failing_cm = math.ceil(100 * self.hydrostatics.km_m) + 1
        for eighths in range(9):
            start_cm = round(actual_cm - (actual_cm - lowest_cm) * eighths / 8)
            if start_cm < failing_cm and passes(start_cm):
                return _last_to_pass(passes, start_cm, failing_cm) / 100
            failing_cm = min(failing_cm, start_cm)
        raise NotApplicable

    @property
    def criteria(self) -> list[Member[Finding]]:
        """Of the whole condition. A check that is only true or false is among them, but has no margin."""
        return _checks(type(self.outermost))  # type: ignore[arg-type]  # mypy doubts that a class is hashable.

    @cached_property
    def least(self) -> Margin:
        """A failure governs even while another criterion lacks its input."""
        condition = self.outermost
        margins: list[Margin] = []
        missing: list[str] = []
        for check in self.criteria:
            working = condition.work(check)
            if isinstance(working.declined, OutOfScope):
                raise working.declined
            if isinstance(working.declined, NotApplicable):
                continue
            found = working.finding
            if found.missing:
                missing += found.missing
            elif found.relation and found.outcome != "surveyor":
                margins.append(Margin(found.outcome == "pass", _percent(found), check.label, working.clause))
        least = min(margins, key=Margin.rank, default=None)
        if missing and (least is None or least.met):
            raise MissingInput(*dict.fromkeys(missing))
        if least is None:
            raise NotApplicable
        return least

    def stable(self) -> bool:
        return self.least.met

    def deepest_stable_m(self) -> float | None:
        """The deepest draught up to its own, to the millimetre, at which this load meets every criterion."""
        if self.stable():
            return self.loading.draught_m
        if not self.case.from_hull or not self.case.uses_kg():
            return None

        def passes(draught_mm: int) -> bool:
            try:
                return trials.at_draught(self.outermost, draught_mm / 1000).other(Margins).stable()
            except (InputError, MissingInput):
                return False

        actual_mm = 1000 * self.loading.draught_m
        failing_mm = math.ceil(actual_mm)
        for tenths in (9, 8, 7, 6, 5):
            start_mm = round(actual_mm * tenths / 10)
            if passes(start_mm):
                return _last_to_pass(passes, start_mm, failing_mm) / 1000
            failing_mm = start_mm
        return None


@cache
def _checks(condition: type[Subject]) -> list[Member[Finding]]:
    return [member for member in condition.members().values() if member.kind == "check"]


def _falls_short(condition: Subject, check: Member[Finding]) -> bool:
    found = condition.work(check).finding
    return found.outcome == "fail" and bool(found.relation)


def _percent(found: Finding) -> float:
    required, actual = cast(float, found.required), cast(float, found.actual)
    if found.relation in ("≥", ">"):
        have, need = actual, required
    else:
        have, need = required, actual
    return 100 * (have - need) / max(abs(need), 1e-6)


def _last_to_pass(passes: Callable[[int], bool], passing: int, failing: int) -> int:
    while failing - passing > 1:
        middle = (passing + failing) // 2
        if passes(middle):
            passing = middle
        else:
            failing = middle
    return passing
