"""The vehicles in one lane of a bridge pontoon (12.3.2.3 to 12.3.2.6)."""

from shipsurvey.calculations.core import Subject, value
from shipsurvey.calculations.rulebooks.floating.stability.inputs import LaneInputs, StabilityInputs
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.text import Text

LORRY_CENTRE_M = 2.5


class Lane(Subject):
    name = "stability"
    title = Text("车道", "Lane")
    each = "lanes"
    vessel: Vessel
    given: StabilityInputs
    item: LaneInputs

    def applies(self) -> bool:
        return self.vessel.bridge_pontoon

    @value("12.3.2.4", zh="车辆数量", en="Vehicles")
    def vehicles(self) -> float:
        lengths = {"L_j": self.vessel.section_length_m, "l": self.item.vehicle_length_m}
        return self.compute("N = max(N_d, L_j/(l + 5), 1)", N_d=self.item.design_vehicles, **lengths)

    @value("12.3.2.3(1)", "t", zh="车辆重量", en="Weight of the vehicles")
    def weight_t(self) -> float:
        return self.compute("P = N × Q", N=self.vehicles, Q=self.item.vehicle_t)

    @value("12.3.2.3(3)", "m", zh="车辆重心距基线高度", en="Height of their centre of gravity")
    def centre_m(self) -> float:
        least_m = LORRY_CENTRE_M if self.item.lorry else 0
        return self.compute("z + max(h, h_min)", z=self.item.deck_m, h=self.item.vehicle_centre_m, h_min=least_m)

    @value("12.3.2.5", "kN·m", zh="车辆移动倾侧力矩", en="Moment along the road")
    def moving_knm(self) -> float:
        moments = [self.compute("g × l", g=axle.load_t, l=axle.distance_m) for axle in self.item.axles]
        spread_m = self.compute("S = M/Q", M=self.total("M", moments), Q=self.item.vehicle_t)
        symbols = {"Q": self.item.vehicle_t, "L_j": self.vessel.section_length_m, "S": spread_m}
        return self.compute("9.81 × Q/2 × max(L_j/2 − S, 0)", **symbols)

    @value("12.3.2.6", "kN·m", zh="车辆侧向倾侧力矩", en="Moment across the road")
    def sideways_knm(self) -> float:
        lever_m = abs(self.item.offset_m)
        if not lever_m or len(self.given.lanes) == 1:
            lever_m = self.compute("y = max(y₀, b/4)", y0=lever_m, b=self.item.width_m)
        return self.compute("9.81 × P × y", P=self.weight_t, y=lever_m)
