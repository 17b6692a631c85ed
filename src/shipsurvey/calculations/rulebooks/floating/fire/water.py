"""The fire main: pumps, jets and hoses (5.4.3)."""

from shipsurvey.calculations.core import Finding, Reading, at_least, check, value
from shipsurvey.calculations.rulebooks.floating.fire.appliances import size
from shipsurvey.calculations.rulebooks.floating.fire.inputs import FireSubject
from shipsurvey.calculations.rulebooks.floating.parts import carried, one_each
from shipsurvey.calculations.rulebooks.floating.rooms import Rooms
from shipsurvey.calculations.shared.common import only_if, referred
from shipsurvey.text import Text

SHORE_WATER = Reading(
    "5.4.3.1",
    "注①未说明岸上供水能否代替消防泵；此时泵的台数不足交验船师判断。",
    "Note 1 does not say whether a shore main replaces the pumps; with one, a surveyor decides any shortfall.",
)
READINGS = (SHORE_WATER,)

NOZZLE_MM = {"large_service": 19, "small_service": 16, "large_work": 19, "small_work": 13}  # Table 5.4.3.1(4)①
JET_AT_12_M = {13: (186.32, 2.6), 16: (171.61, 3.8), 19: (166.71, 5.2)}  # Table 5.4.3.1(4)②: kPa and L/s


class FireMain(FireSubject):
    title = Text("水灭火系统", "Fire main")
    rooms: Rooms

    def applies(self) -> bool:
        """Note 2 of Table 5.4.3.1(1) excuses a bare pontoon that can hardly burn; a cargo pontoon never is one."""
        vessel = self.vessel
        bare = self.given.negligible_risk and not vessel.dangerous_cargo and not vessel.deckhouse
        return not vessel.special and not bare

    @check("5.4.3.1(1)", zh="动力驱动消防泵", en="Power-driven fire pumps", covers=["5.4.1.1"])
    def pumps(self) -> Finding:
        required = 2 if self.vessel.service or size(self.vessel) == "large_work" else 1
        found = at_least(required, lambda: self.given.pumps)
        if not self.given.shore_water:
            return found
        self.rests_on(SHORE_WATER)
        return referred(found, "请确认岸上供水满足本节要求。", "Confirm that the shore main meets this section.")

    @carried("5.4.3.1(4)", "mm", zh="水枪口径（2 股水柱）", en="Nozzle size, for two jets")
    def nozzle_mm(self) -> int:
        return NOZZLE_MM[size(self.vessel)]

    @carried("5.4.3.1(4)", "m", zh="最高甲板上的射程", en="Reach on the highest deck")
    def jet_m(self) -> int:
        return 12

    @value("5.4.3.1(4)", "kPa", zh="喷嘴压力（参考值）", en="Nozzle pressure, as a guide")
    def nozzle_pressure_kpa(self) -> float:
        return JET_AT_12_M[NOZZLE_MM[size(self.vessel)]][0]

    @check("5.4.3.1(4)", "m³/h", zh="单台消防泵排量", en="Capacity of one pump")
    def pump_capacity(self) -> Finding:
        only_if(not (self.given.shore_water and self.given.pumps == 0))
        flow_l_s = JET_AT_12_M[NOZZLE_MM[size(self.vessel)]][1]
        # Only a cargo pontoon has deck foam or deck spray as a matter of course.
        known = self.vessel.dangerous_cargo or self.given.has("other_demand_m3_h")
        required = self.compute("Q = 2 × 3.6 × q + Q_o", q=flow_l_s, Q_o=self.given.other_demand_m3_h if known else 0)
        return referred(
            at_least(required, lambda: self.given.pump_capacity_m3_h),
            "低于参考表的流量；应有经批准的计算或试验证明射程足够。",
            "Below the flow of the guide table; an approved calculation or a test must show that the jets reach.",
        )

    @carried(
        "5.4.3.4(1)", zh="消火栓（两股水柱不出自同一只）", en="Hydrants, so that two jets come from different ones"
    )
    def hydrants(self) -> int:
        return 2

    @check("5.4.3.5(4)", zh="消防水带（各配水枪）", en="Hoses, each with a nozzle")
    def hoses(self) -> Finding:
        fire = self.given
        if self.vessel.service:
            return one_each(Text("每只消火栓 1 根", "one for each hydrant"), lambda: fire.hydrants, lambda: fire.hoses)
        if not self.rooms.major_machinery:
            return at_least(5, lambda: fire.hoses)
        words = Text(
            "至少 5 根，重要机器处所内每只消火栓 1 根", "5 or more, with one for each hydrant in major machinery spaces"
        )
        return one_each(words, lambda: max(5, fire.machinery_hydrants), lambda: fire.hoses)

    @carried("5.4.3.2(1)", zh="固定式应急消防泵", en="Fixed emergency fire pump", covers=["5.6.2.16"])
    def emergency_pumps(self) -> int:
        only_if(self.needs_emergency_pump())
        if self.vessel.variant == "oil":
            self.cite("5.6.2.16")
        return 1

    def needs_emergency_pump(self) -> bool:
        vessel = self.vessel
        if vessel.variant == "oil":
            return vessel.low_flash_cargo and not self.given.shore_water
        return vessel.service and vessel.mooring == "offshore" and vessel.length_m >= 100


class EmergencyPump(FireSubject):
    title = Text("应急消防泵", "Emergency fire pump")
    fire_main: FireMain

    def applies(self) -> bool:
        return self.fire_main.needs_emergency_pump()

    @check("5.4.3.2(2)", "m³/h", zh="排量", en="Capacity")
    def emergency_capacity(self) -> Finding:
        pump = self.given.emergency_pump
        return at_least(self.compute("Q = 25 + Q_s", Q_s=pump.spray_demand_m3_h), lambda: pump.capacity_m3_h)

    @check("5.4.3.2(2)", "m", zh="两股水柱的射程", en="Reach of two jets")
    def emergency_jet(self) -> Finding:
        return at_least(12, lambda: self.given.emergency_pump.jet_m)

    @check("3.1.1.2", "°", zh="横倾时正常运转", en="Works when heeled")
    def emergency_heel(self) -> Finding:
        return at_least(15, lambda: self.given.emergency_pump.works_at_heel_deg)

    @check("3.1.1.2", "°", zh="纵倾时正常运转", en="Works when trimmed")
    def emergency_trim(self) -> Finding:
        return at_least(10, lambda: self.given.emergency_pump.works_at_trim_deg)

    @check("5.4.3.2(3)", "h", zh="燃油贮量", en="Fuel")
    def emergency_fuel(self) -> Finding:
        only_if(self.given.emergency_pump.diesel)
        return at_least(3, lambda: self.given.emergency_pump.fuel_h)

    @check("5.4.3.2(3)", zh="前 10 min 内起动次数", en="Starts in the first 10 minutes")
    def emergency_first_starts(self) -> Finding:
        only_if(self._power_started())
        return at_least(2, lambda: self.given.emergency_pump.starts_in_10_min)

    @check("5.4.3.2(3)", zh="30 min 内起动次数", en="Starts in 30 minutes")
    def emergency_starts(self) -> Finding:
        only_if(self._power_started())
        return at_least(6, lambda: self.given.emergency_pump.starts_in_30_min)

    def _power_started(self) -> bool:
        return self.given.emergency_pump.diesel and not self.given.emergency_pump.hand_started
