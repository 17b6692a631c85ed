"""The freeboard that the certificate assigns (6.1.2)."""

from shipsurvey.calculations.core import Citation, Finding, at_least, at_most, consistent, crosscheck, equal, likely
from shipsurvey.calculations.rulebooks.floating.freeboard import Freeboard
from shipsurvey.calculations.rulebooks.floating.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.floating.stability import FloatingReport
from shipsurvey.calculations.rulebooks.floating.stability.readings import FREEBOARD
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.assignment import Assigned
from shipsurvey.calculations.shared.stability.crosschecks.booklets import least_freeboard
from shipsurvey.calculations.shared.stability.draught import SAME_DRAUGHT_M


class Assignment(Assigned):
    citations = {
        "stability_mm": Citation("6.1.2.1", readings=[FREEBOARD]),
        "assigned_mm": Citation("6.1.2.1"),
        "strength": Citation("6.1.2.1", covers=["6.1.2.2"]),
        "stability": Citation("6.1.2.1"),
        "typed_draught": Citation("6.1.2.2"),
        "line_on_the_side": Citation("6.1.2.1"),
        "strength_draught": Citation("6.1.2.1"),
    }
    vessel: Vessel
    given: FreeboardInputs
    geometric: Freeboard
    report: FloatingReport

    @crosscheck("6.4.3.1(2)", "mm", zh="所填起重作业干舷与装载情况相符", en="The typed lifting freeboard is possible")
    def typed_lifting_freeboard(self) -> Finding:
        only_if(self.vessel.crane)
        lifting = [one for one in self.geometric.conditions() if one.case.at_work]
        only_if(lifting)
        deepest = max(lifting, key=lambda one: one.loading.draught_m)
        worked_mm = self.geometric.at_draught(round(deepest.loading.draught_m, 3), self)
        return consistent(
            at_most(worked_mm + 1000 * SAME_DRAUGHT_M, self.given.lifting_freeboard_mm),
            self.given.path("lifting_freeboard_mm"),
            *deepest.case.load_paths,
            zh=f"起重作业情况的干舷只有 {worked_mm:g} mm。",
            en=f"The lifting condition leaves only {worked_mm:g} mm.",
        )

    @crosscheck("6.4.3.1(2)", "mm", zh="起重作业时端部的干舷", en="The freeboard at her low end while lifting")
    def lifting_trim(self) -> Finding:
        """The rule measures amidships, but a load over one end takes the freeboard there."""
        lifting = [one for one in self.geometric.conditions() if one.case.at_work and one.hydrostatics.trim_m]
        only_if(lifting and self.geometric.lifting_mm >= self.geometric.minimum_lifting_mm)
        lowest = min(lifting, key=lambda one: one.hydrostatics.figures.least_freeboard_m)
        return likely(
            at_least(self.geometric.minimum_lifting_mm, round(1000 * lowest.hydrostatics.figures.least_freeboard_m)),
            *lowest.case.load_paths,
            zh="船中干舷足够，但纵倾使端部干舷小于起重作业状态的最小干舷。",
            en="There is enough amidships, but her trim leaves one end with less than the minimum for lifting.",
        )

    @crosscheck("7.1.5.1", "m", zh="简易衡准所用吃水即满载吃水", en="The simple criterion uses the full-load draught")
    def simple_draught(self) -> Finding:
        simple = self.report.given.simple
        return consistent(
            equal(self.geometric.deepest_m(), simple.draught_m, within=SAME_DRAUGHT_M),
            simple.path("draught_m"),
            self.given.path("draught_m") if self.given.has("draught_m") else "stability.conditions",
        )

    @crosscheck(
        "7.1.5.1", "m", zh="简易衡准所用干舷与吃水相符", en="The simple criterion's freeboard suits its draught"
    )
    def simple_freeboard(self) -> Finding:
        simple = self.report.given.simple
        return least_freeboard(self.vessel, simple, simple.draught_m, simple.path("draught_m"))
