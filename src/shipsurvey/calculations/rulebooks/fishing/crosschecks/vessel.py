"""The main particulars: her proportions, her power, and the classes that she is said to belong to."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.fishing import waters
from shipsurvey.calculations.rulebooks.fishing.areas import WatersInputs
from shipsurvey.calculations.rulebooks.fishing.crosschecks.common import met, stated, stating
from shipsurvey.calculations.rulebooks.fishing.deck_machinery import FishingGearInputs
from shipsurvey.calculations.rulebooks.fishing.signals import SignalInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import together
from shipsurvey.text import Text

# From a beamy lake boat to a narrow boat of the upper rivers.
LENGTH_TO_BREADTH = (2, 10)
LENGTH_TO_DEPTH = (5, 35)
BREADTH_TO_DEPTH = (1.3, 8)
DECK_MM = {"steel": (2, 16), "aluminium": (2, 16), "frp": (2, 40)}
"""Such boats are plated in 3 to 8 mm, and a cored plastic deck is some 30 mm thick. All of it counts as freeboard."""
LEAST_KW_PER_M3 = 0.07
"""Of L × B × D. About 0.5 is usual, and less power asks for less fire, bilge and oil equipment."""
M2_PER_PERSON = 1
"""Of L × B."""
LEAST_CREW = 2
"""Under power, a boat of 12 m has one hand at the helm and another on deck."""
RIVERS = ("江", "河")


class VesselFacts(Subject):
    name = "vessel"
    title = Text("船舶要素核对", "The main particulars, compared")
    vessel: Vessel

    @crosscheck("1-2.2.15", zh="主尺度比", en="Proportions of the hull")
    def proportions(self) -> Finding:
        return together(
            [
                physics.length_to_breadth(self.vessel, LENGTH_TO_BREADTH),
                physics.length_to_depth(self.vessel, LENGTH_TO_DEPTH),
                physics.breadth_to_depth(self.vessel, BREADTH_TO_DEPTH),
            ]
        )

    @crosscheck("3-1.2.1", "mm", zh="甲板边板厚度", en="Thickness of the deck")
    def deck_plate(self) -> Finding:
        vessel = self.vessel
        only_if(vessel.deck_plate_mm or not vessel.open_boat)
        what = Text("此类船的甲板厚度（mm）", "In mm, the deck of such a vessel")
        usual = DECK_MM.get(stated(vessel, "hull_material"), physics.DECK_PLATE_MM["other"])
        return physics.usually(usual, vessel.deck_plate_mm, "vessel.deck_plate_mm", what=what)

    @crosscheck("1-1.3.2", "kW", zh="主机功率与船体相称", en="Power against the size of the hull")
    def power(self) -> Finding:
        vessel = self.vessel
        only_if(vessel.powered)
        return likely(
            at_least(LEAST_KW_PER_M3 * vessel.length_m * vessel.breadth_m * vessel.depth_m, vessel.total_power_kw),
            "vessel.engine_powers_kw",
            zh="相对于船体，功率过小；消防、舱底和防污染设备均按功率配备。",
            en="That is very little for this hull, and power decides the fire, bilge and oil equipment.",
        )

    @crosscheck("9-1.2.1.1", zh="人数与船体相称", en="Persons against the size of the hull")
    def room(self) -> Finding:
        vessel = self.vessel
        return likely(
            at_most(int(vessel.length_m * vessel.breadth_m / M2_PER_PERSON), vessel.persons),
            "vessel.persons",
            zh="每人不足 1 m² 的甲板。",
            en="That leaves each person less than 1 m² of deck.",
        )

    @crosscheck("9-1.2.1.1", zh="人数足以操船", en="Enough persons to work her")
    def crew(self) -> Finding:
        only_if(self.vessel.powered)
        return likely(
            at_least(LEAST_CREW, self.vessel.persons),
            "vessel.persons",
            zh="这样大的机动船很少只有一人，而救生衣按人数配备。",
            en="A powered boat of this size is seldom worked alone, and lifejackets go by the number of persons.",
        )

    @crosscheck("8-2.3.2", zh="非机动船没有主机带动的设备", en="Nothing is driven by an engine that she lacks")
    def drives(self) -> Finding:
        only_if(not self.vessel.powered)
        return consistent(
            met(self.vessel.essential_services not in ("engine_driven", "shaft_generator")),
            "vessel.essential_services",
            "vessel.propulsion" if self.vessel.has("propulsion") else "vessel.engine_powers_kw",
        )

    @crosscheck("4-2.1.2.1", zh="用途与设备相符", en="Purpose against her gear")
    def purpose(self) -> Finding:
        only_if(self.vessel.purpose != "fishing")
        gear = (
            (self.inputs_of("fishing_gear", FishingGearInputs), "winches"),
            (self.inputs_of("signals", SignalInputs), "fishing_light_sets"),
        )
        fitted = [section.path(field) for section, field in gear if stated(section, field)]
        return likely(
            met(not fitted),
            "vessel.purpose",
            *fitted,
            zh="船上有捕捞设备，却未填报为渔船；用途决定净吨位、号灯和稳性工况。",
            en="She has fishing gear, yet is said not to fish. Purpose decides net tonnage, lights and stability.",
        )

    @crosscheck("9-3.3.2", zh="非通航水域", en="Waters that are not navigable")
    def navigable(self) -> Finding:
        only_if(not self.vessel.navigable_waters)
        return together(
            likely(
                met(not any(reach.name.zh.endswith(RIVERS) for reach in waters.named(row.name))),
                "vessel.navigable_waters",
                row.path("name"),
                zh="规则列名的河流多为通航水域，须配号灯和无线电设备。",
                en="The rivers that the book names are mostly navigable, and there she needs lights and a radio.",
            )
            for row in stating(self.inputs_of("waters", WatersInputs).worked, "name")
        )
