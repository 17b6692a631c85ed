"""The freeboard that the certificate assigns: the greatest of the geometric one, strength's and stability's."""

from dataclasses import replace
from typing import Protocol

from shipsurvey.calculations.core import (
    BY_BOOK,
    Finding,
    MissingInput,
    NotApplicable,
    Subject,
    at_most,
    between,
    check,
    consistent,
    crosscheck,
    equal,
    likely,
    value,
)
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.draught import SAME_DRAUGHT_M, Draughts
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.calculations.shared.stability.inputs import InlandVessel
from shipsurvey.calculations.shared.stability.report import StabilityReport
from shipsurvey.text import Text

CAUTIOUS_SHARE = 0.1
"""Of the draught. Stability is sometimes worked this much deeper than she is meant to load, and the deeper counts."""

_NOT_WORKED = Text(
    "稳性只核算到吃水 {} m，不得再深。请将 freeboard.draught_m 改为该值或不填，或按更深的吃水核算满载情况。",
    "Stability is shown only to a draught of {} m, with no tolerance. Enter that as freeboard.draught_m or leave it"
    " out, or work the full load at the deeper draught.",
)
_FAILS_THERE = Text(
    "最深的装载情况不满足稳性衡准。请减载至吃水 {} m，或改善其稳性。",
    "The deepest condition fails a criterion of stability. Lighten it to a draught of {} m, or make it more stable.",
)


class Geometric(Protocol):
    @property
    def draught_m(self) -> float: ...
    def least_allowed_mm(self) -> int: ...
    def at_draught(self, draught_m: float, subject: Subject | None = None) -> float: ...


class Assigned(Subject):
    """A book names its own `geometric` freeboard and `report`."""

    name = "freeboard"
    title = Text("核定干舷", "Assigned freeboard")
    vessel: InlandVessel
    given: Draughts
    geometric: Geometric
    report: StabilityReport

    @value(BY_BOOK, "mm", zh="完整稳性所决定的干舷", en="Freeboard that stability allows")
    def stability_mm(self) -> float:
        return self.geometric.at_draught(self.report.summary.allowed_draught_m, self)

    @value(BY_BOOK, "mm", zh="核定干舷", en="Assigned freeboard", certified=True)
    def assigned_mm(self) -> int:
        freeboards = {"F": float(self.geometric.least_allowed_mm())}
        if self.given.strength_draught_m is not None:
            freeboards["F_strength"] = self.geometric.at_draught(self.given.strength_draught_m, self)
        if if_known(lambda: self.stability_mm) is not None:
            freeboards["F_stability"] = self.stability_mm
        else:
            self.note(
                "稳性尚未核算合格；验船师应确认经批准的稳性资料适用于此干舷。",
                "Stability is not yet shown; the surveyor must confirm that an approved booklet covers this freeboard.",
            )
            if listed_m := self.report.summary.deepest_listed_m():
                freeboards["F_listed"] = self.geometric.at_draught(listed_m, self)
        if len(freeboards) == 1:
            return int(freeboards["F"])
        return int(self.compute(f"ceil(max({', '.join(freeboards)}))", **freeboards))

    @check(BY_BOOK, "m", zh="吃水不超过强度限制", en="Draught within the strength limit")
    def strength(self) -> Finding:
        if self.given.strength_draught_m is None:
            raise NotApplicable
        return at_most(self.given.strength_draught_m, lambda: self.geometric.draught_m)

    @check(BY_BOOK, "m", zh="吃水不超过稳性限制", en="Draught within the stability limit")
    def stability(self) -> Finding:
        try:
            allowed_m = self.report.summary.allowed_draught_m
        except MissingInput:
            raise NotApplicable from None  # Stability's own checks name what is missing.
        found = at_most(allowed_m, lambda: self.geometric.draught_m)
        if found.outcome != "fail":
            return found
        is_worked = (self.report.summary.deepest_listed_m() or 0) > allowed_m
        return replace(found, note=(_FAILS_THERE if is_worked else _NOT_WORKED).format(f"{allowed_m:g}"))

    @crosscheck(BY_BOOK, "m", zh="所填吃水即最深装载情况的吃水", en="The typed draught is the deepest condition's")
    def typed_draught(self) -> Finding:
        """Until a full condition is listed, the typed draught may rightly be the deeper."""
        typed_m, usual = self.given.draught_m, self.report.summary.usual
        only_if(usual)
        deepest = max(usual, key=lambda one: one.loading.draught_m)
        deepest_m = round(deepest.loading.draught_m, 3)
        only_if(deepest_m > typed_m or any(one.case.is_full for one in usual))
        may_be_cautious = 0 < deepest_m - typed_m <= CAUTIOUS_SHARE * deepest_m
        is_afloat_empty = typed_m >= min(one.loading.draught_m for one in usual)
        return (likely if may_be_cautious and is_afloat_empty else consistent)(
            equal(deepest_m, typed_m, within=SAME_DRAUGHT_M),
            self.given.path("draught_m"),
            *deepest.case.load_paths,
            zh=f"最深装载情况的吃水为 {deepest_m:g} m。可不填吃水，由装载情况得出。",
            en=f"The deepest condition draws {deepest_m:g} m. The draught may be left out, and is then taken from it.",
        )

    @crosscheck(BY_BOOK, "mm", zh="载重线位于甲板与基线之间", en="The load line lies between the deck and the keel")
    def line_on_the_side(self) -> Finding:
        at_deck_mm, at_keel_mm = (self.geometric.at_draught(height_m, self) for height_m in (self.vessel.depth_m, 0))
        return consistent(
            between(at_deck_mm, at_keel_mm, self.assigned_mm),
            self.vessel.path("depth_m"),
            zh="按此干舷，载重线不在舷侧上。",
            en="With this freeboard the load line would not be on her side.",
        )

    @crosscheck(BY_BOOK, "m", zh="强度限制的吃水低于甲板", en="The strength draught is below the deck")
    def strength_draught(self) -> Finding:
        only_if(self.given.strength_draught_m)
        return likely(
            at_most(self.vessel.depth_m, self.given.strength_draught_m or 0),
            self.given.path("strength_draught_m"),
            self.vessel.path("depth_m"),
            zh="高于甲板的吃水不起限制作用。",
            en="A draught above the deck limits nothing.",
        )
