"""Alarms, fixed systems and portable appliances (5.1.3, 5.3.1, 5.4.2, 5.4.4, 5.5.5)."""

from typing import Literal, NamedTuple

from shipsurvey.calculations.core import Finding, Reading, at_least, check, for_surveyor
from shipsurvey.calculations.rulebooks.floating.fire.inputs import FireSubject
from shipsurvey.calculations.rulebooks.floating.parts import carried, one_each
from shipsurvey.calculations.rulebooks.floating.rooms import Rooms
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

MERGED_CELLS = Reading(
    "5.4.4.1",
    "表中合并单元格错乱。泡沫枪和气体灭火器仅对 50 m 及以上的服务类设施可以确定；其余空格由验船师对照正式文本确认。",
    "The table's merged cells are scrambled. Foam applicators and gas extinguishers are certain only for a service "
    "facility of 50 m and over; a surveyor confirms the other blank cells against the official print.",
)
CARGO_EXTRA = Reading(
    "5.6.2.12",
    "第 6 节要求的 6 具手提式灭火器按在表 5.4.4.1 之外增配理解（5.6.1.2）。",
    "The six portable extinguishers of section 6 are besides those of Table 5.4.4.1 (5.6.1.2).",
)
READINGS = (MERGED_CELLS, CARGO_EXTRA)

Size = Literal["large_service", "small_service", "large_work", "small_work"]


class Allowance(NamedTuple):
    extinguishers: int
    """On each deck of a service facility, and in all on a work facility."""
    buckets: int
    axes: int


ALLOWANCES = {  # Table 5.4.4.1
    "large_service": Allowance(6, 6, 4),
    "small_service": Allowance(4, 4, 2),
    "large_work": Allowance(6, 4, 2),
    "small_work": Allowance(4, 2, 1),
}


def size(vessel: Vessel) -> Size:
    """The row of Tables 5.4.3.1 and 5.4.4.1."""
    if vessel.service:
        return "large_service" if vessel.length_m >= 50 else "small_service"
    return "large_work" if vessel.gross_tonnage >= 1000 else "small_work"


class Systems(FireSubject):
    title = Text("消防", "Fire protection")
    rooms: Rooms

    @carried("5.1.3.1", zh="防火控制图", en="Fire control plan")
    def control_plan(self) -> bool:
        only_if(self.vessel.service or self.vessel.dangerous_cargo)
        return True

    @carried("5.1.3.5", zh="消防设备布置图", en="Fire equipment plan")
    def equipment_plan(self) -> bool:
        only_if(not self.vessel.service and not self.vessel.dangerous_cargo and self.vessel.deckhouse)
        return True

    @carried("5.3.1.1", zh="手动报警装置", en="Manual fire alarm")
    def manual_alarm(self) -> bool:
        only_if(self.vessel.service or self.vessel.dangerous_cargo)
        return True

    @carried("5.3.1.2", zh="固定式自动探火和失火报警系统", en="Fixed fire detection and alarm")
    def detection(self) -> bool:
        only_if(self.vessel.service)
        return True

    @carried("5.5.1.5", zh="广播系统", en="Public address system")
    def public_address(self) -> bool:
        only_if(self.vessel.service)
        return True

    @carried(
        "5.4.2.1",
        zh="重要机器处所的二氧化碳、压力水雾、气溶胶或七氟丙烷系统",
        en="CO₂, water spray, aerosol or HFC-227ea in major machinery spaces",
    )
    def machinery_system(self) -> bool:
        only_if(self.rooms.major_machinery)
        return True


class Appliances(FireSubject):
    title = Text("消防用品", "Portable fire appliances")
    rooms: Rooms

    @check(
        "5.4.4.1", zh="手提式灭火器", en="Portable extinguishers", covers=["5.6.2.12", "5.6.3.3", "5.6.4.5", "5.6.5.4"]
    )
    def extinguishers(self) -> Finding:
        vessel, rooms, each = self.vessel, self.rooms, ALLOWANCES[size(self.vessel)].extinguishers
        spaces = {"n_m": rooms.major_machinery, "n_o": rooms.other_machinery}
        self.note("n_m、n_o 为重要和其他机器处所数。", "n_m and n_o count the major and the other machinery spaces.")
        if vessel.service:
            formula = f"n = {each} × n_d + 2 × n_g + 4 × n_m + 2 × n_o"
            required = self.compute(formula, n_d=vessel.decks, n_g=rooms.galleys, **spaces)
            self.note("n_d 为甲板层数，n_g 为厨房数。", "n_d counts the decks, and n_g the galleys.")
            self.note(
                "每个厨房可用 1 条灭火毯代替 1 具。燃气厨房另配干粉灭火器（5.2.6.2、5.4.4.2）。",
                "A fire blanket may replace one in each galley. Gas galleys need more, of powder (5.2.6.2, 5.4.4.2).",
            )
            return at_least(
                int(required), lambda: self.given.extinguishers + min(self.given.fire_blankets, rooms.galleys)
            )
        if vessel.dangerous_cargo:
            self.rests_on(CARGO_EXTRA)
        formula = f"n = {each} + 4 × n_m + 2 × n_o" + (" + 6" if vessel.dangerous_cargo else "")
        return at_least(int(self.compute(formula, **spaces)), lambda: self.given.extinguishers)

    @carried("5.4.4.1", zh="手提式泡沫枪", en="Portable foam applicators", covers=["5.6.2.12", "5.6.2.17", "5.6.3.3"])
    def foam_applicators(self) -> int:
        vessel = self.vessel
        if vessel.variant in ("oil", "bunkering") or vessel.low_flash_cargo:
            self.cite("5.6.3.3" if vessel.variant == "bunkering" else "5.6.2.12")
            return 2
        only_if(self._large_service() and self.rooms.major_machinery)
        return self.rooms.major_machinery

    @check("5.4.4.1", zh="气体灭火器", en="Gas extinguishers")
    def gas_extinguishers(self) -> Finding:
        only_if(self._large_service())
        words = Text("每个配电室（板）、变电室 1 具", "one for each switchboard or transformer room")
        return one_each(words, lambda: self.given.electrical_rooms, lambda: self.given.gas_extinguishers)

    @carried("5.4.4.1", zh="消防水桶", en="Fire buckets")
    def buckets(self) -> int:
        return ALLOWANCES[size(self.vessel)].buckets

    @carried("5.4.4.1", zh="砂箱", en="Sand boxes")
    def sand_boxes(self) -> int:
        if not self.vessel.service:
            return 2
        self.note("每层甲板 2 个。", "Two on each deck.")
        return int(self.compute("n = 2 × n_d", n_d=self.vessel.decks))

    @carried("5.4.4.1", zh="太平斧", en="Fire axes")
    def axes(self) -> int:
        return ALLOWANCES[size(self.vessel)].axes

    @carried("5.4.4.1", zh="铁扦和铁钩", en="Sets of crowbar and hook")
    def hooks(self) -> int:
        only_if(self.vessel.service)
        return 2 if self._large_service() else 1

    @carried("5.4.4.1", zh="消防员装备", en="Firefighters' outfits", covers=["5.6.2.13"])
    def outfits(self) -> int:
        if self.vessel.low_flash_cargo:
            self.cite("5.6.2.13")
        else:
            only_if(self._large_service())
        return 2

    @check(
        "5.4.4.1", zh="表中不能确定的消防用品", en="Appliances that the table leaves in doubt", readings=[MERGED_CELLS]
    )
    def doubtful_cells(self) -> Finding:
        only_if(not self._large_service())
        return for_surveyor(
            "请确认是否还需：每个重要机器处所 1 套泡沫枪，每个配电室（板）、变电室 1 具气体灭火器，及表中空格的用品。",
            "Confirm whether it also needs a foam applicator in each major machinery space, a gas extinguisher at each "
            "switchboard or transformer room, or anything in the blank cells.",
        )

    @carried("5.5.5.1", zh="紧急逃生呼吸装置", en="Emergency escape breathing devices")
    def escape_sets(self) -> int:
        only_if(self.vessel.service)
        self.note("每一主竖区 2 套。", "Two in each main vertical zone.")
        entered = len(self.given.zones) if self.given.has("zones") else 0
        return int(self.compute("n = 2 × n_z", n_z=max(self.rooms.zones, entered)))

    def _large_service(self) -> bool:
        return self.vessel.service and size(self.vessel) == "large_service"
