"""The main particulars against each other, and the type of ship against what she has."""

from math import sqrt

from shipsurvey.calculations.core import Finding, at_least, crosscheck, likely
from shipsurvey.calculations.rulebooks.equipment.crosschecks.comparing import together
from shipsurvey.calculations.rulebooks.equipment.crosschecks.ship import SHIP_TYPE, Facts
from shipsurvey.calculations.rulebooks.equipment.rudders.inputs import RudderInputs
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import certainly, paths, probably
from shipsurvey.text import Text

LENGTH_TO_DEPTH = (3, 30)
BREADTH_TO_DEPTH = (1, 8)
"""Seagoing ships are deeper than the river craft that the shared ranges allow for."""
SLOWEST = 0.6
"""V over √L, in knots and metres. The largest ore carriers make about 0.75."""


class HullFacts(Facts):
    name = "vessel"
    title = Text("船舶要素的核对", "Crosschecks of the main particulars")

    @crosscheck("8-201", zh="吃水和干舷船长", en="Draught and freeboard length")
    def proportions(self) -> Finding:
        return self.within_limits()

    @crosscheck("8-201", zh="主尺度比", en="Ratios of the main dimensions")
    def dimensions(self) -> Finding:
        return together(
            lambda: physics.length_to_breadth(self.vessel),
            lambda: physics.length_to_depth(self.vessel, LENGTH_TO_DEPTH),
            lambda: physics.breadth_to_depth(self.vessel, BREADTH_TO_DEPTH),
        )

    @crosscheck("10-101.1", zh="总吨位与主尺度", en="Gross tonnage against the dimensions")
    def tonnage(self) -> Finding:
        return physics.gross_tonnage(self.vessel, self.vessel.gross_tonnage, self.vessel.path("gross_tonnage"))

    @crosscheck("1-201", "kn", zh="航速与船长", en="Speed against the length")
    def speed(self) -> Finding:
        rudder = self.inputs_of("rudder", RudderInputs)
        only_if(rudder.fitted and rudder.position != "outside_jet")
        return likely(
            at_least(SLOWEST * sqrt(self.vessel.length_m), self.vessel.speed_kn),
            *paths(self.vessel, "speed_kn", "length_m"),
            rudder.path("position"),
            zh="这一长度的机动船很少如此之慢，而舵力随航速的平方增大。",
            en="A powered ship of this length is seldom so slow, and the rudder force grows with the speed squared.",
        )

    @crosscheck("G4-202.8", zh="限定沿海与航区", en="Limited coastal service against the notation")
    def limited_service(self) -> Finding:
        only_if(self.vessel.limited_coastal and self.vessel.states("service"))
        return certainly(
            self.vessel.service != "unrestricted",
            *paths(self.vessel, "limited_coastal", "service"),
            zh="无限航区的船不是限定沿海船舶。",
            en="A ship in unrestricted service is not held to the coast.",
        )

    @crosscheck("G4-501", zh="干舷类型与船舶类型", en="Type of freeboard against the type of ship")
    def type_a(self) -> Finding:
        only_if(self.vessel.freeboard_type == "A")
        return probably(
            self.vessel.is_tanker or self.vessel.ship_type == "combination_carrier",
            *paths(self.vessel, "freeboard_type", "ship_type"),
            zh="A 型干舷只勘定给液货船，而液货船另有要求。",
            en="Only tankers are given a type A freeboard, and more is asked of them.",
        )

    @crosscheck("2-101", zh="船舶类型与货舱口", en="Type of ship against her cargo hatches")
    def cargo_hatches(self) -> Finding:
        only_if(self.vessel.is_tanker or self.vessel.ship_type in ("tug", "passenger"))
        return probably(
            not self.hatches.covers,
            SHIP_TYPE,
            self.hatches.path("covers"),
            zh="此类船舶很少设有货舱口，请核实船舶类型。",
            en="Such a ship seldom has cargo hatches. Confirm her type.",
        )
