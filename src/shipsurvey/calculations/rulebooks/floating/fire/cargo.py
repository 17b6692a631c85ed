"""Oil, bunkering, chemical and gas pontoons (5.6). Their portable appliances are counted with everyone else's."""

from shipsurvey.calculations.core import Finding, Subject, at_least, check
from shipsurvey.calculations.rulebooks.floating.fire.inputs import FireInputs
from shipsurvey.calculations.rulebooks.floating.parts import carried
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text


class _Cargo(Subject):
    name = "fire"
    vessel: Vessel
    given: FireInputs

    def applies(self) -> bool:
        return self.vessel.dangerous_cargo

    def foam_protected(self) -> bool:
        """Dry powder takes the place of foam on a gas pontoon (5.6.5.1)."""
        return self.vessel.variant != "gas" and self.vessel.low_flash_cargo

    def low_flash_gas(self) -> bool:
        return self.vessel.variant == "gas" and self.vessel.low_flash_cargo


class CargoEquipment(_Cargo):
    title = Text("货物区域的消防设备", "Fire-fighting for the cargo area")

    @carried(
        "5.6.2.8", zh="固定式甲板泡沫灭火系统", en="Fixed deck foam system", covers=["5.6.1.1", "5.6.3.2", "5.6.4.1"]
    )
    def deck_foam(self) -> bool:
        if self.vessel.variant == "bunkering":
            self.cite("5.6.3.2")
            only_if(self.vessel.gross_tonnage >= 2000)
        else:
            only_if(self.foam_protected())
        return True

    @carried("5.6.2.9", zh="消防炮", en="Fire monitors")
    def monitors(self) -> int:
        only_if(self.vessel.low_flash_cargo)
        return 2

    @carried("5.6.5.1", zh="遥控干粉炮", en="Remote-controlled dry powder monitors")
    def powder_monitors(self) -> int:
        only_if(self.low_flash_gas())
        return 2

    @carried("5.6.2.13", zh="防爆型双向便携式无线电话", en="Explosion-proof two-way radios")
    def firefighter_radios(self) -> int:
        only_if(self.vessel.low_flash_cargo)
        return 2

    @carried("5.6.2.14", zh="便携式可燃气体探测仪", en="Portable gas detectors")
    def gas_detectors(self) -> int:
        only_if(self.vessel.low_flash_cargo)
        return 2

    @carried("5.6.5.2", zh="固定式可燃气体探测系统", en="Fixed gas detection")
    def gas_detection(self) -> bool:
        only_if(self.low_flash_gas())
        return True

    @carried("5.6.5.3", zh="液货区域水雾系统", en="Water spray over the cargo area")
    def water_spray(self) -> bool:
        only_if(self.low_flash_gas())
        return True

    @check(
        "5.6.2.10",
        "m",
        zh="水幕超出装卸总管区两端",
        en="Water curtain beyond each end of the manifolds",
        covers=["5.6.2.17"],
    )
    def water_curtain(self) -> Finding:
        only_if(self.vessel.variant == "oil" or self.vessel.low_flash_cargo)
        return at_least(5, lambda: self.given.cargo.curtain_overlap_m)


class CargoArea(_Cargo):
    title = Text("货物区域的保护", "Protection of the cargo area")

    @check("1.2.1.2(5)", "°C", zh="加油趸船所供油品的闪点", en="Flash point of what a bunkering pontoon supplies")
    def bunker_flash_point(self) -> Finding:
        only_if(self.vessel.variant == "bunkering")
        return at_least(60, lambda: self.vessel.cargo_flash_point_c)

    @check("5.6.2.1", "m", zh="侧面开口至面向货物区域的舱壁", en="Side openings from the wall facing the cargo")
    def opening_setback(self) -> Finding:
        only_if(self.vessel.low_flash_cargo and self.vessel.deckhouse)
        return at_least(3, lambda: self.given.cargo.opening_setback_m)

    @check("5.6.2.1", "m", zh="甲板室至靠泊一侧舷侧", en="Deckhouse from the berthing side")
    def house_setback(self) -> Finding:
        only_if(self.vessel.low_flash_cargo and self.vessel.deckhouse)
        return at_least(5, lambda: self.given.cargo.house_setback_m)

    @check("5.6.2.9", "L/min", zh="泡沫混合液供给量", en="Foam solution supply")
    def foam_rate(self) -> Finding:
        only_if(self.foam_protected())
        cargo = self.given.cargo
        return at_least(self.compute("q = 8 × A", A=cargo.largest_tank_m2), lambda: cargo.foam_l_min)

    @check("5.6.2.9", "min", zh="泡沫连续供给时间", en="How long the foam lasts")
    def foam_duration(self) -> Finding:
        only_if(self.foam_protected())
        return at_least(40, lambda: self.given.cargo.foam_min)
