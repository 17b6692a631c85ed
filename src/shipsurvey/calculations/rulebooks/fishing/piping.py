"""Materials, test pressures and sizes of an inboard vessel's piping (Part 7, 2.1.3)."""

from shipsurvey.calculations.core import Finding, Reading, Subject, at_least, at_most, check, holds
from shipsurvey.calculations.rulebooks.fishing import piping_inputs as inputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

TEST_TABLE = Reading(
    "7-2.1.3.1.6",
    "表 2.1.3.1.6 第一行的压力（装船后 P，车间内 1.5P）适用于全部四种管系。",
    "In Table 2.1.3.1.6, the first row's pressures (P on board, 1.5 P in the workshop) hold for all four systems.",
)
READINGS = (TEST_TABLE,)

COPPER_ALLOY_C = {"copper": 200, "copper_nickel": 300, "special_bronze": 260}
FITTING_C = COPPER_ALLOY_C | {"carbon_steel": 450, "grey_iron": 350, "nodular_iron": 350}  # Table 2.1.3.1.5
PIPE_C = COPPER_ALLOY_C | {"plastic": 60}


class _Piping(Subject):
    name = "piping"
    vessel: Vessel
    given: inputs.PipingInputs

    def applies(self) -> bool:
        return self.vessel.inboard


class Pipe(_Piping):
    title = Text("管系", "Piping")
    each = "pipes"
    item: inputs.Pipe

    @check("7-2.1.3.1.1", "°C", zh="设计温度", en="Design temperature")
    def design_temperature(self) -> Finding:
        return at_least(
            self.compute("max(t, 50)", t=self.item.highest_temperature_c), lambda: self.item.design_temperature_c
        )

    @check("7-2.1.3.1.5", "°C", zh="材料的最高使用温度", en="Highest temperature for the material")
    def temperature(self) -> Finding:
        only_if(self.item.material in PIPE_C)
        return at_most(PIPE_C[self.item.material], lambda: self.item.highest_temperature_c)

    @check("7-2.1.3.1.5", "°C", zh="塑料管的最低使用温度", en="Lowest temperature for plastic")
    def plastic_cold(self) -> Finding:
        only_if(self.item.material == "plastic")
        return at_least(0, lambda: self.item.lowest_temperature_c)

    @check("7-2.1.3.1.5", "MPa", zh="塑料管的压力", en="Pressure in plastic")
    def plastic_pressure(self) -> Finding:
        only_if(self.item.material == "plastic")
        return at_most(0.6, lambda: self.item.design_pressure_mpa)

    @check("7-2.1.3.1.5", zh="该用途允许使用塑料管", en="Plastic is allowed for this service")
    def plastic_service(self) -> Finding:
        only_if(self.item.material == "plastic")
        return holds(lambda: self.item.service == "other")

    @check("7-2.1.3.1.6", "MPa", zh="车间液压试验压力", en="Workshop test pressure", readings=[TEST_TABLE])
    def shop_test(self) -> Finding:
        only_if(self._in_table() and not self.item.tested_on_board_only and not self._waived())
        return at_least(self.compute("1.5 × P", P=self.item.design_pressure_mpa), lambda: self.item.shop_test_mpa)

    @check("7-2.1.3.1.6", "MPa", zh="装船后的试验压力", en="Test pressure on board", readings=[TEST_TABLE])
    def on_board_test(self) -> Finding:
        only_if(self._in_table())
        both = self.item.tested_on_board_only and not self._waived()
        required = self.compute("1.5 × P" if both else "P", P=self.item.design_pressure_mpa)
        return at_least(required, lambda: self.item.on_board_test_mpa)

    def _in_table(self) -> bool:
        if self.item.service == "fuel":
            return self.item.design_pressure_mpa > 0.34
        return self.item.service in ("lubricating_oil", "compressed_air", "hydraulic")

    def _waived(self) -> bool:
        if self.item.test_waived and self.item.bore_mm >= 15:
            self.note(
                "仅内径小于 15 mm 的管子可免做液压试验。", "Only a pipe under 15 mm in bore may be spared the test."
            )
        return self.item.test_waived and self.item.bore_mm < 15


class Component(_Piping):
    title = Text("泵、阀及附件", "Pump, valve or fitting")
    each = "components"
    item: inputs.Component

    @check("7-2.1.3.1.6", "MPa", zh="车间液压试验压力", en="Workshop test pressure")
    def shop_test(self) -> Finding:
        formula = {"hydraulic_tank": "max(1.5 × P, 0.4)", "sea_valve": "max(min(1.5 × P, P + 7), 0.2)"}
        required = self.compute(formula.get(self.item.kind, "min(1.5 × P, P + 7)"), P=self.item.design_pressure_mpa)
        return at_least(required, lambda: self.item.shop_test_mpa)

    @check("7-2.1.3.1.5", "°C", zh="材料的最高使用温度", en="Highest temperature for the material")
    def temperature(self) -> Finding:
        only_if(self._valve() and self.item.material in FITTING_C)
        return at_most(FITTING_C[self.item.material], lambda: self.item.highest_temperature_c)

    @check("7-2.1.3.1.5", zh="该处允许使用灰铸铁", en="Grey iron is allowed here")
    def grey_iron(self) -> Finding:
        only_if(self._valve() and self.item.material == "grey_iron")
        return holds(lambda: self.item.kind != "sea_valve" and not self.item.severe_duty)

    def _valve(self) -> bool:
        return self.item.kind in ("valve", "sea_valve")


class Tank(_Piping):
    title = Text("舱柜", "Tank")
    each = "tanks"
    item: inputs.Tank

    @check("7-2.1.3.1.6", "m", zh="试验水柱高出柜顶", en="Test head above the tank")
    def test_head(self) -> Finding:
        return at_least(1 if self.item.overflow_bore_mm else self.item.air_pipe_top_m, lambda: self.item.test_head_m)

    @check("7-2.1.3.2.4", zh="空气管根数", en="Air pipes")
    def air_pipes(self) -> Finding:
        return at_least(1, lambda: len(self.item.air_pipe_bores_mm))

    @check("7-2.1.3.2.4", "mm", zh="空气管内径", en="Bore of the smallest air pipe")
    def air_pipe_bore(self) -> Finding:
        only_if(self.item.pump_filled)
        return at_least(38, lambda: min(self.item.air_pipe_bores_mm, default=0))

    @check("7-2.1.3.2.4", "mm²", zh="空气管总横截面积", en="Total area of the air pipes")
    def air_pipe_area(self) -> Finding:
        only_if(self.item.pump_filled)
        return at_least(self._least_area(), lambda: self.total("ΣA", map(self._area, self.item.air_pipe_bores_mm)))

    @check("7-2.1.3.2.4", "mm²", zh="溢流管横截面积", en="Area of the overflow")
    def overflow(self) -> Finding:
        only_if(self.item.pump_filled)
        return at_least(self._least_area(), lambda: self._area(self.item.overflow_bore_mm))

    def _least_area(self) -> float:
        return self.compute("1.25 × π × d²/4", d=self.item.filling_bore_mm)

    def _area(self, bore_mm: float) -> float:
        return self.compute("A = π × d²/4", d=bore_mm)


class SeaChest(_Piping):
    title = Text("海底阀箱", "Sea chest")
    each = "sea_chests"
    item: inputs.SeaChest

    @check("7-2.1.3.2.1", "cm²", zh="格栅有效通流面积", en="Clear area of the grating")
    def grating_area(self) -> Finding:
        return at_least(self.compute("3 × A", A=self.item.valve_area_cm2), lambda: self.item.grating_area_cm2)

    @check("7-2.1.3.2.1", "mm", zh="格栅缝隙或孔径", en="Slots or holes of the grating")
    def grating_gap(self) -> Finding:
        return at_most(12, lambda: self.item.grating_gap_mm)


SUBJECTS = (Pipe, Component, Tank, SeaChest)
