"""The stability report (Part 6, 1.4.2), and the conditions that it must hold (2.3.2)."""

from collections.abc import Mapping

from shipsurvey.calculations.core import Finding, NotApplicable, check, for_surveyor, holds, included, value
from shipsurvey.calculations.rulebooks.fishing.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.fishing.stability import clauses, readings
from shipsurvey.calculations.rulebooks.fishing.stability.case import FishingCase
from shipsurvey.calculations.rulebooks.fishing.stability.condition import FishingCondition
from shipsurvey.calculations.rulebooks.fishing.stability.exemption import Exemption, small
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import KINDS, METHODS, StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.stability.report import StabilityReport
from shipsurvey.calculations.shared.stability.summary import Summary
from shipsurvey.text import Text


class FishingSummary(Summary):
    vessel: Vessel
    given: StabilityInputs
    exemption: Exemption

    def kinds_required(self) -> Mapping[str, Text]:
        if self.given.method == "small_craft" and small(self.vessel):  # Table 2.4.2.2 knows only full and light.
            return {kind: KINDS[kind] for kind in ("full_departure", "light_arrival")}
        kinds = ["full_departure", "full_arrival", "light_arrival"]
        if self.vessel.purpose == "fishing":
            kinds.append("fishing")
        if any(one.ballasted for one in self._cases):
            kinds.append("midway")
        return {kind: KINDS[kind] for kind in kinds}

    @property
    def _cases(self) -> list[FishingCase]:
        return [one.other(FishingCase) for one in self.conditions()]

    def released(self) -> bool:
        return self.exemption.granted()

    def released_draught_m(self) -> float:
        """With trim the least freeboard is not amidships, so the draught at which it was taken bounds this too."""
        vessel, stated = self.vessel, self.inputs_of("freeboard", FreeboardInputs)
        draught_m = self.compute(
            "d = D + t/1000 − F", D=vessel.depth_m, t=vessel.deck_plate_mm, F=self.given.least_freeboard_m
        )
        return min(draught_m, stated.draught_m) if stated.has("draught_m") else draught_m


class FishingReport(StabilityReport):
    citations = clauses.REPORT
    condition = FishingCondition
    vessel: Vessel
    given: StabilityInputs
    summary: FishingSummary = included()

    @check("6-2.4.1.2", zh="可使用简易方法", en="A simple method may be used", covers=["6-2.1.1.2"])
    def simple_method(self) -> Finding:
        method = self.given.method
        if method == "curve":
            raise NotApplicable
        if method == "gm":
            self.cite("6-2.1.1.2")
            return holds(lambda: self.vessel.area == "C", Text("C 级航区", "Area C"), self.vessel.area)
        self.rests_on(readings.SMALL_CRAFT)
        if small(self.vessel):
            return for_surveyor(
                "使用简易衡准须经验船部门同意。", "The survey authority must agree to the simple method."
            )
        return holds(lambda: False, METHODS["curve"], METHODS[method])

    @value("6-2.3.2.5", zh="回转操作限制", en="Limit when turning", certified=True)
    def turning_limit(self) -> str:
        if not self.given.turning_limit:
            raise NotApplicable
        return self.given.turning_limit
