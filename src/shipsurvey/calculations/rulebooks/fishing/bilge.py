"""Bilge pumping (Part 7, 2.1.3.2.2 and 2.2.3)."""

from typing import Annotated

from pydantic import Field

from shipsurvey.calculations.core import Finding, Reading, Section, Subject, at_least, check, given, holds
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import any_of, count, only_if
from shipsurvey.text import Text

UNPOWERED = Reading(
    "7-2.1.3.2.2",
    "本条虽列于座机船舶一节，但称“所有渔业船舶”，故非机动船也应配一台舱底泵。",
    'The clause stands among those for inboard vessels but says "all vessels", so one with no engine needs a pump too.',
)
READINGS = (UNPOWERED,)

POWER_PUMP_ABOVE_KW = 44.1


class BilgeInputs(Section):
    power_pumps: int = count("动力舱底泵台数", "Power bilge pumps")
    hand_pumps: int = count("手动舱底泵台数", "Hand bilge pumps")
    fixed_hand_pump_m3_h: float = given(
        "固定式手动泵的排量（未设填 0）", "Capacity of the fixed hand pump; 0 if none", ge=0, le=1000
    )
    engine_room_suctions: int = count("机器处所的舱底水吸口数", "Bilge suctions in the machinery space")
    main_bore_mm: float = given("总管内径", "Bore of the bilge main", gt=0, le=1000)
    direct_suction_mm: float = given("直通吸口直径（未设填 0）", "Bore of the direct suction; 0 if none", ge=0, le=1000)
    branch_bores_mm: list[Annotated[float, Field(gt=0, le=1000)]] = given(
        "各支管内径", "Bore of each branch", min_length=1, max_length=50
    )


class _Bilge(Subject):
    name = "bilge"
    vessel: Vessel
    given: BilgeInputs


class BilgePumps(_Bilge):
    title = Text("舱底排水", "Bilge pumping")

    @check("7-2.1.3.2.2", zh="舱底泵", en="Bilge pump")
    def pump(self) -> Finding:
        only_if(not self.vessel.outboard)
        if self.vessel.total_power_kw > POWER_PUMP_ABOVE_KW:
            return holds(
                lambda: self.given.power_pumps >= 1,
                Text("1 台动力泵（可由主机带动）", "one power pump, which the engine may drive"),
            )
        if not self.vessel.powered:
            self.rests_on(UNPOWERED)
        return holds(
            lambda: any_of(lambda: self.given.hand_pumps, lambda: self.given.power_pumps),
            Text("1 台手动泵或动力泵", "one hand or power pump"),
        )

    @check("7-2.2.3.1", "m³/h", zh="固定式手动舱底泵", en="Fixed hand bilge pump")
    def fixed_hand_pump(self) -> Finding:
        only_if(self.vessel.outboard)
        return at_least(1, lambda: self.given.fixed_hand_pump_m3_h)


class BilgePiping(_Bilge):
    title = Text("舱底水管系", "Bilge piping")

    def applies(self) -> bool:
        return self.vessel.inboard

    @check("7-2.1.3.2.2", zh="机器处所的吸口", en="Suctions in the machinery space")
    def suctions(self) -> Finding:
        return at_least(2, lambda: self.given.engine_room_suctions)

    @check("7-2.1.3.2.2", "mm", zh="直通吸口直径", en="Bore of the direct suction")
    def direct_suction(self) -> Finding:
        return at_least(self.given.main_bore_mm, lambda: self.given.direct_suction_mm)

    @check("7-2.1.3.2.2", "mm", zh="总管内径", en="Bore of the main")
    def main(self) -> Finding:
        return at_least(max(self.given.branch_bores_mm), lambda: self.given.main_bore_mm)

    @check("7-2.1.3.2.2", "mm", zh="支管内径", en="Bore of the smallest branch")
    def branches(self) -> Finding:
        return at_least(30, lambda: min(self.given.branch_bores_mm))
