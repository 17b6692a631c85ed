"""The rudder's bearings, carrier and nozzles against the parts that they hold."""

from math import pi

from shipsurvey.calculations.core import (
    Finding,
    at_least,
    at_most,
    consistent,
    crosscheck,
    equal,
    likely,
)
from shipsurvey.calculations.rulebooks.equipment.crosschecks.comparing import for_each, together
from shipsurvey.calculations.rulebooks.equipment.crosschecks.ship import Facts
from shipsurvey.calculations.rulebooks.equipment.parts import STEEL_T_M3
from shipsurvey.calculations.rulebooks.equipment.rudders.bearings import PINTLES
from shipsurvey.calculations.rulebooks.equipment.rudders.fitting_inputs import Bearing, Nozzle
from shipsurvey.calculations.rulebooks.equipment.rudders.inputs import RudderInputs
from shipsurvey.calculations.rulebooks.equipment.rudders.loads import Loads
from shipsurvey.calculations.rulebooks.equipment.rudders.stock import Stock
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import certainly, paths
from shipsurvey.text import Text

FIT_MM = 0.3
"""A bore and a diameter that are rounded to the millimetre give the radial clearance to about this."""
TURNED_DOWN = 0.9
"""The least that a stock's diameter in its bearing is, over the diameter entered for it."""
CLEAR_OF_WATER_M = 0.5
"""The least height over the load line at which a bearing is no longer near it."""
WIDEST_DISC = 4
"""Diameters of the upper stock."""
PROPELLER_LOADING = (40, 1500)
"""kW for each m² of the disc."""


class SupportFacts(Facts):
    name = "rudder"
    title = Text("舵的支承和导流罩的资料核对", "Crosschecks of the rudder's supports and nozzles")
    given: RudderInputs
    loads: Loads
    stock: Stock

    @crosscheck("1-901", zh="轴承与舵杆", en="Bearings against the stock")
    def bearing_fit(self) -> Finding:
        return for_each(
            self.given.bearings,
            self._clearance,
            self._holds_the_stock,
            self._journal,
            self._under_water,
            self._dry_neck,
        )

    @crosscheck("G1-1001", zh="舵承与舵", en="Carrier against the rudder")
    def carrier_fit(self) -> Finding:
        return together(self._mass, self._disc, self._power)

    @crosscheck("1-1102", zh="功率与螺旋桨", en="Power against the propeller")
    def nozzle_power(self) -> Finding:
        return for_each(self.given.nozzles, _propeller_loading)

    def _clearance(self, bearing: Bearing) -> Finding:
        return likely(
            equal((bearing.bore_mm - bearing.diameter_mm) / 2, bearing.clearance_mm, within=FIT_MM),
            *paths(bearing, "clearance_mm", "bore_mm", "diameter_mm"),
            zh="径向间隙应为衬套内径与套筒外径之差的一半。",
            en="The radial clearance is half the difference between the bore and the sleeve.",
        )

    def _holds_the_stock(self, bearing: Bearing) -> Finding:
        only_if(bearing.support not in PINTLES[self.given.type])
        stock = "upper_stock_mm" if bearing.support == "upper" else "lower_stock_mm"
        return likely(
            at_least(TURNED_DOWN * getattr(self.given, stock), bearing.diameter_mm - 2 * bearing.sleeve_mm),
            *paths(bearing, "diameter_mm", "sleeve_mm"),
            self.given.path(stock),
            zh="所填直径的舵杆装不进这个轴承。",
            en="A stock of the diameter entered would not go through this bearing.",
        )

    def _journal(self, bearing: Bearing) -> Finding:
        only_if(bearing.support not in PINTLES[self.given.type])
        required = self.stock.upper_stock_mm if bearing.support == "upper" else self.stock.lower_stock_mm
        return likely(
            at_least(required, bearing.diameter_mm - 2 * bearing.sleeve_mm),
            *paths(bearing, "diameter_mm", "sleeve_mm"),
            zh="套筒之内的舵杆细于要求的直径。",
            en="Inside this sleeve, the stock is thinner than is required.",
        )

    def _dry_neck(self, bearing: Bearing) -> Finding:
        """The blade's foot is taken to be on the base line."""
        only_if(bearing.support == "neck" and not bearing.immersed and not bearing.sleeve_mm)
        rudder = self.given
        return likely(
            at_least(self.vessel.draught_m + CLEAR_OF_WATER_M, rudder.mean_height_m / 2 + rudder.neck_bearing_lever_m),
            *paths(bearing, "immersed", "sleeve_mm"),
            *paths(rudder, "mean_height_m", "neck_bearing_lever_m"),
            self.vessel.path("draught_m"),
            zh="按舵的高度和力臂，下舵承位于水下或水线附近，应设套筒。",
            en="The blade's height and lever put the neck bearing under or near the water, where it needs a sleeve.",
        )

    def _under_water(self, bearing: Bearing) -> Finding:
        only_if(bearing.support == "lower")
        return certainly(
            bearing.immersed,
            *paths(bearing, "immersed", "support"),
            zh="下舵销在水下。",
            en="A lower pintle is under water.",
        )

    def _mass(self) -> Finding:
        rudder = self.given
        skins = 1 if rudder.profile == "single_plate" else 2
        return consistent(
            at_least(skins * STEEL_T_M3 * self.loads.area_m2 * rudder.plate_mm / 1000, rudder.carrier.rudder_mass_t),
            rudder.carrier.path("rudder_mass_t"),
            *paths(rudder, "area_m2", "plate_mm"),
            zh="仅舵板的质量就已超过此数。",
            en="The blade's plating alone weighs more.",
        )

    def _disc(self) -> Finding:
        return likely(
            at_most(pi / 4 * (WIDEST_DISC * self.given.upper_stock_mm) ** 2, self.given.carrier.disc_area_mm2),
            self.given.carrier.path("disc_area_mm2"),
            self.given.path("upper_stock_mm"),
            zh="止推轴承板相对舵杆过大。",
            en="The thrust disc is very large for the stock.",
        )

    def _power(self) -> Finding:
        carrier = self.given.carrier
        return certainly(
            carrier.power_steering or not carrier.electro_hydraulic,
            *paths(carrier, "power_steering", "electro_hydraulic"),
            zh="电动液压操舵装置属于动力操舵。",
            en="An electro-hydraulic gear is power-operated.",
        )


def _propeller_loading(nozzle: Nozzle) -> Finding:
    return physics.usually(
        PROPELLER_LOADING,
        nozzle.power_kw / (pi / 4 * nozzle.propeller_m**2),
        *paths(nozzle, "power_kw", "propeller_m"),
        what=Text("每平方米盘面积的功率（kW）", "The power in kW on each m² of the disc"),
    )
