"""The stability report (7.1.4.3), and the conditions that it must hold (7.1.2.1)."""

from collections.abc import Mapping

from shipsurvey.calculations.core import Finding, at_least, check, holds, included, value
from shipsurvey.calculations.rulebooks.floating.parts import all_entered
from shipsurvey.calculations.rulebooks.floating.passengers import people_on_board
from shipsurvey.calculations.rulebooks.floating.pontoons import Roadway
from shipsurvey.calculations.rulebooks.floating.stability import clauses
from shipsurvey.calculations.rulebooks.floating.stability.condition import FloatingCondition
from shipsurvey.calculations.rulebooks.floating.stability.inputs import KINDS, StabilityInputs
from shipsurvey.calculations.rulebooks.floating.stability.lightship import SimpleCriterion
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.report import StabilityReport
from shipsurvey.calculations.shared.stability.summary import Summary
from shipsurvey.text import Text


class FloatingSummary(Summary):
    vessel: Vessel
    given: StabilityInputs
    simple_criterion: SimpleCriterion

    def released(self) -> bool:
        return self.simple_criterion.met()

    def released_draught_m(self) -> float:
        return self.given.simple.draught_m

    def kinds_required(self) -> Mapping[str, Text]:
        vessel = self.vessel
        cargo_tanks = self.given.has("tanks") and any(tank.use == "cargo" for tank in self.given.tanks)
        needed = {
            "full": not vessel.ice_pontoon,
            "light": True,
            "partial": vessel.liquid_cargo or vessel.variant in ("bunkering", "lng_bunkering") or cargo_tanks,
            "lifting": vessel.crane,
        }
        return {kind: KINDS[kind] for kind, required in needed.items() if required}


class FloatingReport(StabilityReport):
    citations = clauses.REPORT
    condition = FloatingCondition
    vessel: Vessel
    given: StabilityInputs
    summary: FloatingSummary = included()
    roadway: Roadway

    @check("7.1.2.4", zh="满载情况计入全部人员", en="The full load includes everyone on board", covers=["10.3.1.2"])
    def full_complement(self) -> Finding:
        """Conditions that are given as totals show no people; the checklist covers them."""
        full = [one for one in self.summary.conditions() if one.case.kind == "full" and one.case.weighed]
        only_if(full and not self.vessel.special)
        counted = max(sum(group.heads for group in one.item.people) for one in full)
        return at_least(people_on_board(self, self.vessel), counted)

    @check("12.3.2.3(1)", zh="各车道均已填写", en="Every lane is entered")
    def lanes_listed(self) -> Finding:
        only_if(self.vessel.bridge_pontoon)
        return all_entered("stability.lanes", self.given.lanes, self.roadway.given.lanes)

    @check("12.1.2.4", "t", zh="已按允许通行的最重车辆核算", en="Worked for the heaviest vehicle allowed")
    def design_vehicle(self) -> Finding:
        only_if(self.vessel.bridge_pontoon)
        return at_least(self.roadway.vehicle_limit_t, lambda: max(lane.vehicle_t for lane in self.given.lanes))

    @value("7.1.2.4(5)", "kg", zh="每人允许携带的行李重量", en="Luggage allowed for each person", certified=True)
    def luggage_kg(self) -> float:
        return self.compute("floor(m, 1)", m=self.given.luggage_kg)

    @check("7.1.2.4(5)", zh="已注明行李重量", en="The luggage allowed is stated", covers=["12.3.2.3(2)"])
    def luggage(self) -> Finding:
        vessel = self.vessel
        if vessel.bridge_pontoon:
            only_if(self.given.footways)
        else:
            only_if(vessel.service or vessel.people_in_transit)
        return holds(lambda: self.luggage_kg >= 0)
