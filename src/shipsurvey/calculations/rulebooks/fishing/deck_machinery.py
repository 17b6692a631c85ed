"""Anchor gear (Part 5, 2.6 and Part 7, 2.1.6) and fishing machinery (Part 7, 2.1.7)."""

from typing import Literal

from shipsurvey.calculations.core import Finding, Reading, Section, Subject, at_least, at_most, check, given, optional
from shipsurvey.calculations.shared.common import Named, count, only_if
from shipsurvey.text import Text

WINDLASS = Reading(
    "7-2.1.6.1",
    "锚机和渔捞机械的要求适用于装有该设备的任何船舶，不限于座机船；9 m/min 仅对动力锚机。",
    "The rules for windlasses and winches hold on any vessel that has them, not only an inboard one; 9 m/min is for "
    "a power windlass only.",
)
READINGS = (WINDLASS,)

WINDLASSES = {"power": Text("动力锚机", "Power"), "hand": Text("人力锚机", "Hand"), "none": Text("无", "None")}


class AnchoringInputs(Section):
    waived: bool = optional(
        "验船部门同意免设锚泊设备", "The office has agreed to no anchor gear", False, per_vessel=True
    )
    anchors: int = count("锚的个数", "Anchors")
    anchor_mass_kg: float = given("最大锚重", "Mass of the heaviest anchor", gt=0, le=10_000)
    windlass: Literal["power", "hand", "none"] = given("锚机", "Windlass", choices=WINDLASSES)
    hoisting_m_min: float = given("平均起锚速度", "Mean hoisting speed", gt=0, le=200, per_vessel=True)
    chain_breaking_kn: float = given("锚链拉断负载", "Breaking load of the chain", gt=0, le=10_000)
    brake_holding_kn: float = given("刹车能承受的静拉力", "Static pull that the brake holds", ge=0, le=10_000)


class WinchRow(Named):
    load_kn: float = given("放纲或起吊的最大负荷", "Greatest load when veering or lifting", gt=0, le=10_000)
    brake_holding_kn: float = given("制动器的制动力", "Load that the brake holds", ge=0, le=10_000)
    shaft_driven_pump: bool = given(
        "液压油泵由主机轴带（皮带传动除外）", "Its pump is driven off the main engine, not by a belt"
    )
    pump_torque_nm: float = given("油泵所需扭矩", "Torque of the pump", gt=0, le=1_000_000)
    clutch_torque_nm: float = given("离合器传动扭矩", "Torque that the clutch carries", ge=0, le=1_000_000)


class FishingGearInputs(Section):
    winches: list[WinchRow] = given("绞机", "Winches", max_length=20)


class Anchors(Subject):
    name = "anchoring"
    title = Text("锚设备", "Anchoring")
    given: AnchoringInputs

    @check("5-2.6.1", zh="锚及锚链或锚索", en="Anchor, with chain or rope", covers=["5-2.6.3"])
    def anchors(self) -> Finding:
        self.note(
            "小河支流、港内等处的船舶，经验船部门同意可免设（5-2.6.3）。",
            "The office may waive it for small rivers, harbour work and the like (5-2.6.3).",
        )
        only_if(not self.given.waived)
        return at_least(1, lambda: self.given.anchors)


class Windlass(Subject):
    name = "anchoring"
    title = Text("锚机", "Windlass")
    given: AnchoringInputs

    def applies(self) -> bool:
        """A waiver spares her the gear, and not the rules for a windlass that she has."""
        return not self.given.waived or (self.given.states("windlass") and self.given.windlass != "none")

    @check("7-2.1.6.1.3", "kg", zh="人力起锚的锚重", en="Anchor weighed by hand")
    def hand_anchor(self) -> Finding:
        only_if(self.given.windlass != "power")
        return at_most(250, lambda: self.given.anchor_mass_kg)

    @check("7-2.1.6.1.5", "m/min", zh="平均起锚速度", en="Mean hoisting speed", readings=[WINDLASS])
    def hoisting_speed(self) -> Finding:
        only_if(self.given.windlass == "power")
        return at_least(9, lambda: self.given.hoisting_m_min)

    @check("7-2.1.6.2.1", "kN", zh="刹车静拉力", en="Holding power of the brake")
    def brake(self) -> Finding:
        only_if(self.given.windlass != "none")
        return at_least(self.compute("0.2 × F", F=self.given.chain_breaking_kn), lambda: self.given.brake_holding_kn)


class Winch(Subject):
    name = "fishing_gear"
    title = Text("渔捞机械", "Fishing machinery")
    each = "winches"
    given: FishingGearInputs
    item: WinchRow

    @check("7-2.1.7.4.4", "kN", zh="制动器的制动力", en="Holding power of the brake")
    def brake(self) -> Finding:
        return at_least(self.compute("1.5 × F", F=self.item.load_kn), lambda: self.item.brake_holding_kn)

    @check("7-2.1.7.1.5", "N·m", zh="离合器传动扭矩", en="Torque of the clutch")
    def clutch(self) -> Finding:
        only_if(self.item.shaft_driven_pump)
        return at_least(self.compute("1.5 × T", T=self.item.pump_torque_nm), lambda: self.item.clutch_torque_nm)
