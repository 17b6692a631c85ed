"""The hazards, ducts, lockers and linings of the `fire` section against the rest of the facility."""

from shipsurvey.calculations.core import Finding, at_most, between, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.floating.crosschecks.facts import Facts, doubt
from shipsurvey.calculations.rulebooks.floating.fire.inputs import FireInputs
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import worst
from shipsurvey.text import Text

DUCT_SHAPE = (0.1, 4)
"""A duct's section over the square of its width: 0.79 if it is round."""
LOCKER_HEIGHT_M = (0.8, 6)
LININGS_PER_DECK = 3
"""The walls and ceiling of one space, over L × B."""


class Protection(Facts):
    name = "fire"
    title = Text("核对：消防", "Crosschecks: fire protection")
    given: FireInputs

    def applies(self) -> bool:
        return not self.vessel.special

    @crosscheck("5.1.1.1", zh="消防资料无遗漏", en="Nothing that bears on fire is left out")
    def hazards_entered(self) -> Finding:
        hazards = self.said(
            *("vessel.diesel_engines", "vessel.galleys", "vessel.major_machinery_spaces", "fire.fuels", "fire.lockers"),
            *("vessel.liquid_cargo", "fire.acetylene_cylinders"),
        )
        hazards += self.where("vessel.variant", "lng_bunkering", "tank_washing") + self.where(
            "vessel.category", "service"
        )
        return worst(
            doubt(
                self.given.negligible_risk,
                "fire.negligible_risk",
                hazards,
                zh="有燃料、可燃货物或乘客的设施不宜视为极少失火危险。",
                en="A facility with fuel, flammable cargo or passengers hardly has a negligible risk of fire.",
            ),
            self.suggested(
                "fire.fuels",
                self.said("vessel.diesel_engines", "machinery.fuel_vents") + self.where("fire.galleys.fuel", "oil"),
                zh="柴油机、燃油炉灶和燃油舱柜都用燃油。",
                en="A diesel, an oil stove or a fuel tank means a fuel oil.",
            ),
            self.suggested(
                "fire.insulation_overlaps_mm",
                self.where("fire.divisions.rating", "A-15", "A-30", "A-60"),
                zh="隔热的分隔都有接头或终止处（5.3.7.6）。",
                en="An insulated division has joints or ends (5.3.7.6).",
            ),
            self.suggested(
                "fire.draught_stop_spacings_m",
                self.said("fire.veneers"),
                zh="衬板后的空隙应设挡风条（5.3.9.2）。",
                en="The gaps behind linings need draught stops (5.3.9.2).",
            ),
            self.suggested(
                "fire.ducts",
                self.said("vessel.galleys", "fire.galleys") if self._galley_under_a_room() else [],
                zh="上方有舱室的厨房，其风管通常穿过耐火分隔。",
                en="The ducts of a galley with a room above it usually cross a fire division.",
            ),
            self.suggested(
                "fire.electrical_rooms",
                self.where("vessel.main_power", "shore", "generator", "battery"),
                zh="有主电源就有配电板。",
                en="Main power has a switchboard.",
            ),
        )

    def _galley_under_a_room(self) -> bool:
        divisions = [each.section.known() for each in self.entered("fire.divisions.plane") if each.value == "deck"]
        return any(deck.get("space") == "galley" and deck.get("other_space") != "low_risk" for deck in divisions)

    @crosscheck("5.2.6.1", zh="炉灶燃料与厨房的其他资料相符", en="Each galley's fuel suits its fittings")
    def fuels_suit(self) -> Finding:
        fittings = [
            *self.beside("fire.galleys.fuel", ["electric", "oil"], "hose_m", "gas_pressure_mpa"),
            *self.beside(
                "fire.galleys.fuel", ["electric", "oil", "natural_gas"], "spare_cylinders", "cylinder_distances_m"
            ),
        ]
        return worst(
            *(
                doubt(
                    True,
                    path,
                    signs,
                    zh="该厨房填有另一种燃料的设备，而未按那种燃料核查。",
                    en="The galley has fittings for another fuel, for which it is not checked.",
                )
                for path, signs in fittings
            )
        )

    @crosscheck("5.4.3.5(4)", zh="机器处所的消火栓不多于总数", en="Machinery hydrants are within the total")
    def hydrants_add_up(self) -> Finding:
        only_if(self.said("fire.machinery_hydrants"))
        fits = at_most(self.given.hydrants, self.given.machinery_hydrants)
        return consistent(fits, "fire.machinery_hydrants", "fire.hydrants")

    @crosscheck("5.3.8.8(1)", zh="导管的截面积与宽度相称", en="Each duct's section suits its width")
    def duct_shapes(self) -> Finding:
        return worst(
            *(
                likely(
                    between(*DUCT_SHAPE, duct.area_m2 / (duct.width_mm / 1000) ** 2),
                    *(duct.path("area_m2"), duct.path("width_mm")),
                    zh="这样的导管过于扁平，请核对数值和单位。",
                    en="That would be a very flat duct. Check the figures and their units.",
                )
                for duct in self.given.ducts
                if {"area_m2", "width_mm"} <= duct.known().keys()
            )
        )

    @crosscheck("5.4.5.2", "m", zh="储藏室的容积与面积相称", en="Each locker's volume suits its area")
    def locker_heights(self) -> Finding:
        return worst(
            *(
                physics.usually(
                    LOCKER_HEIGHT_M,
                    locker.volume_m3 / locker.deck_area_m2,
                    *(locker.path("volume_m3"), locker.path("deck_area_m2")),
                    what=Text("容积除以面积所得的高度（m）", "Volume over area, which is the height in m,"),
                )
                for locker in self.given.lockers
                if {"volume_m3", "deck_area_m2"} <= locker.known().keys()
            )
        )

    @crosscheck("5.2.4.2(2)", "m²", zh="衬板面积与主尺度相称", en="The linings suit the dimensions")
    def linings_fit(self) -> Finding:
        return worst(
            *(
                likely(
                    at_most(LININGS_PER_DECK * self.vessel.length_m * self.vessel.breadth_m, area.value),
                    *(area.path, "vessel.length_m", "vessel.breadth_m"),
                    zh="一个处所的衬板面积过大，会放宽可燃贴面的限量。",
                    en="That is much for one space, and it raises the allowance of combustible facings.",
                )
                for area in self.entered("fire.veneers.lining_area_m2")
            )
        )
