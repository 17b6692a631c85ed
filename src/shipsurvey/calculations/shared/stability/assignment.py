"""The freeboard that the certificate assigns: the greatest of the geometric one, strength's and stability's."""

from typing import Protocol

from shipsurvey.calculations.core import BY_BOOK, Finding, MissingInput, NotApplicable, Subject, at_most, check, value
from shipsurvey.calculations.shared.stability.draught import Draughts
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.calculations.shared.stability.report import StabilityReport
from shipsurvey.text import Text


class Geometric(Protocol):
    @property
    def draught_m(self) -> float: ...
    def least_allowed_mm(self) -> int: ...
    def at_draught(self, draught_m: float, subject: Subject | None = None) -> float: ...


class Assigned(Subject):
    """A book names its own `geometric` freeboard and `report`."""

    name = "freeboard"
    title = Text("核定干舷", "Assigned freeboard")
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
        return at_most(allowed_m, lambda: self.geometric.draught_m)
