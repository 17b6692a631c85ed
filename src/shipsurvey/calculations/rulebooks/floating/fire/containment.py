"""Keeping fire and smoke where they start: zones, saunas, ducts and lockers (5.3, 5.4.5)."""

from shipsurvey.calculations.core import Curve, Finding, at_least, at_most, check, holds
from shipsurvey.calculations.rulebooks.floating.fire import inputs
from shipsurvey.calculations.rulebooks.floating.fire.inputs import MEDIA, RATINGS, FireSubject
from shipsurvey.calculations.rulebooks.floating.parts import all_entered, greatest, least
from shipsurvey.calculations.rulebooks.floating.rooms import Rooms
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

DUCT_WALL_MM = Curve("5.3.8.8(1)", (300, 760), (3, 5), flat_below=True, flat_above=True)


class Containment(FireSubject):
    title = Text("火灾的抑制", "Containing a fire")
    rooms: Rooms

    @check("5.3.1.3", "m", zh="至手动报警按钮的步行距离", en="Walk to a call point")
    def call_points(self) -> Finding:
        only_if(self.vessel.service or self.vessel.dangerous_cargo)
        return at_most(20, lambda: self.given.call_point_walk_m)

    @check("5.3.3.1(2)", zh="各主竖区均已填写", en="Every main vertical zone is entered")
    def zones_listed(self) -> Finding:
        only_if(self.vessel.service)
        return all_entered("fire.zones", self.given.zones, self.rooms.zones)

    @check("5.3.2.2", zh="已填写耐火分隔", en="The fire divisions are entered")
    def divisions_listed(self) -> Finding:
        vessel = self.vessel
        only_if(
            vessel.service
            or self.rooms.galleys
            or self.rooms.any_machinery
            or (vessel.low_flash_cargo and vessel.deckhouse)  # Its outer walls are rated (5.6.2.6).
        )
        return all_entered("fire.divisions", self.given.divisions, 1)

    @check("5.3.7.6", "mm", zh="隔热的延伸", en="Insulation past penetrations, joints and ends")
    def insulation_overlap(self) -> Finding:
        return at_least(450, lambda: least(self.given.insulation_overlaps_mm))

    @check("5.3.9.2", "m", zh="挡风条间距", en="Spacing of draught stops")
    def draught_stops(self) -> Finding:
        return at_most(14, lambda: greatest(self.given.draught_stop_spacings_m))


class Zone(FireSubject):
    title = Text("主竖区", "Main vertical zone")
    each = "zones"
    item: inputs.Zone

    def applies(self) -> bool:
        return self.vessel.service

    @check("5.3.3.1(2)", "m", zh="长度和宽度", en="Length and breadth", covers=["5.1.4.10"])
    def extent(self) -> Finding:
        return at_most(48 if self.item.extended else 40, lambda: max(self.item.length_m, self.item.breadth_m))

    @check("5.3.3.1(2)", "m²", zh="任一层甲板上的面积", en="Area on any deck")
    def area(self) -> Finding:
        return at_most(1600, lambda: self.item.area_m2)


class Sauna(FireSubject):
    title = Text("桑拿房", "Sauna")
    each = "saunas"
    item: inputs.Sauna

    @check("5.3.6.3", "mm", zh="炉上方衬板的空隙", en="Air gap above the oven")
    def air_gap(self) -> Finding:
        return at_least(30, lambda: self.item.air_gap_mm)

    @check("5.3.6.3", "mm", zh="热表面至无护板的可燃材料", en="From hot surfaces to unshielded combustibles")
    def combustibles(self) -> Finding:
        only_if(self.item.shield_gap_mm < 30)
        return at_least(500, lambda: self.item.combustibles_mm)


class Duct(FireSubject):
    title = Text("通风导管", "Ventilation duct")
    each = "ducts"
    item: inputs.Duct

    @check("5.3.8.4", "mm", zh="套管壁厚", en="Wall of the sleeve")
    def sleeve_wall(self) -> Finding:
        only_if(self._needs_sleeve())
        return at_least(3, lambda: self.item.sleeve_wall_mm)

    @check("5.3.8.4", "mm", zh="套管长度", en="Length of the sleeve")
    def sleeve_length(self) -> Finding:
        only_if(self._needs_sleeve())
        return at_least(900, lambda: self.item.sleeve_length_mm)

    @check("5.3.8.5", zh="挡火闸", en="Fire damper", covers=["5.3.8.6"])
    def damper(self) -> Finding:
        if self.item.through_main_zone:
            self.cite("5.3.8.6")
        else:
            only_if(self.item.through_a_class and self.item.area_m2 > 0.075 and not self.item.passes_by)
        return holds(lambda: self.item.damper)

    @check("5.3.8.8(1)", "mm", zh="钢板厚度", en="Thickness of its steel")
    def wall(self) -> Finding:
        only_if(self.item.through_other_spaces)
        return at_least(self.read(DUCT_WALL_MM, self.item.width_mm), lambda: self.item.wall_mm)

    @check("5.3.8.8(3)", zh="隔热等级", en="Insulation")
    def insulation(self) -> Finding:
        only_if(self.item.through_other_spaces)
        return holds(lambda: self.item.insulation == "A-60", RATINGS["A-60"], RATINGS[self.item.insulation])

    def _needs_sleeve(self) -> bool:
        duct = self.item
        return duct.area_m2 > 0.02 and (duct.through_a_class or duct.through_main_zone) and not duct.steel_at_division


class Atrium(FireSubject):
    title = Text("天井", "Atrium")
    each = "atriums"
    item: inputs.Atrium

    @check("5.3.9.1", "m³/h", zh="排烟量（10 min 内排尽）", en="Extraction, to clear it in 10 minutes")
    def extraction(self) -> Finding:
        return at_least(self.compute("Q = V × 60/10", V=self.item.volume_m3), lambda: self.item.extraction_m3_h)


class Locker(FireSubject):
    title = Text("油漆间或易燃液体储藏室", "Paint or flammable liquid locker")
    each = "lockers"
    item: inputs.Locker

    @check("5.4.5.2", zh="灭火装置的型式", en="Kind of protection", covers=["5.4.5.4"])
    def medium(self) -> Finding:
        small, medium = self.item.deck_area_m2 < 4, self.item.medium
        required = (
            Text("固定式系统或手提式二氧化碳", "A fixed system or portable CO₂")
            if small
            else Text("固定式系统", "A fixed system")
        )
        return holds(lambda: medium != "none" and (small or medium != "portable_co2"), required, MEDIA[medium])

    @check("5.4.5.2(1)", "m³", zh="二氧化碳自由气体量", en="Free CO₂ gas")
    def gas(self) -> Finding:
        only_if(self.item.medium in ("co2", "portable_co2"))
        return at_least(self.compute("0.4 × V", V=self.item.volume_m3), lambda: self.item.free_gas_m3)

    @check("5.4.5.2(2)", "kg", zh="干粉量", en="Dry powder")
    def powder(self) -> Finding:
        only_if(self.item.medium == "powder")
        return at_least(self.compute("0.5 × V", V=self.item.volume_m3), lambda: self.item.powder_kg)

    @check("5.4.5.2(3)", "L/min", zh="出水量", en="Water")
    def water(self) -> Finding:
        only_if(self.item.medium == "water")
        return at_least(self.compute("5 × A", A=self.item.deck_area_m2), lambda: self.item.water_l_min)


SUBJECTS = (Containment, Zone, Sauna, Duct, Atrium, Locker)
