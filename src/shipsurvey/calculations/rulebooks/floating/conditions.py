"""Conditions of assignment (chapter 6, section 3)."""

from shipsurvey.calculations.core import Curve, Finding, NotApplicable, Subject, at_least, check, holds, value
from shipsurvey.calculations.rulebooks.floating import freeboard_inputs as inputs
from shipsurvey.calculations.rulebooks.floating.assignment import Assignment
from shipsurvey.calculations.rulebooks.floating.freeboard import RAPIDS, Freeboard
from shipsurvey.calculations.rulebooks.floating.parts import least
from shipsurvey.calculations.rulebooks.floating.vessel import Area, Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.text import Text

# Every table here gives J1 the row of area A, and J2 that of area B.
_ROW: dict[str, Area] = {"A": "A", "J1": "A", "B": "B", "J2": "B", "C": "C"}
SHELTER_MM = {"A": (1000, 550), "B": (900, 450), "C": (800, 350)}  # Table 6.3.2.2
COAMING = {"A": "h = 3 × min(L, 40) + 130", "B": "h = 2.5 × min(L, 40) + 100", "C": "h = 2.15 × min(L, 40) + 38.5"}


def _by_length(table: str, **rows: tuple[int, int]) -> dict[str, Curve]:
    return {row: Curve(table, (5, 20, 40), (low, low, high), flat_above=True) for row, (low, high) in rows.items()}


VENTILATOR_MM = _by_length("6.3.4.2", A=(400, 500), B=(300, 400), C=(200, 300))
AIR_PIPE_MM = _by_length("6.3.5.1", A=(250, 350), B=(200, 300), C=(150, 250))


class Heights(Subject):
    name = "freeboard"
    title = Text("开口与栏杆的最小高度", "Least heights of openings and rails")
    vessel: Vessel
    given: inputs.FreeboardInputs
    freeboard: Freeboard
    assignment: Assignment

    def strictest_row(self) -> Area:
        if self.vessel.rapids:
            self.rests_on(RAPIDS)
        return min(_ROW[grade] for grade in self.vessel.grades)

    @value("6.3.3.1", "mm", zh="舱口围板和门槛最小高度", en="Least height of coamings and sills")
    def minimum_coaming_mm(self) -> float:
        return self.compute(COAMING[self.strictest_row()], L=self.vessel.length_m)

    @value("6.3.4.2", "mm", zh="通风筒围板最小高度", en="Least height of ventilator coamings")
    def minimum_ventilator_mm(self) -> float:
        return self.read(VENTILATOR_MM[self.strictest_row()], self.vessel.length_m)

    @value("6.3.5.1", "mm", zh="空气管最小高度", en="Least height of air pipes")
    def minimum_air_pipe_mm(self) -> float:
        return self.read(AIR_PIPE_MM[self.strictest_row()], self.vessel.length_m)

    @value("6.3.7.4", "m", zh="栏杆最小高度", en="Least height of guard rails")
    def minimum_rail_m(self) -> float:
        return 0.6 if self.vessel.length_m <= 30 else 0.8

    @check("6.3.2.2", "mm", zh="非封闭甲板室围壁的风雨密高度", en="Weathertight height of unenclosed deckhouses")
    def shelter_walls(self) -> Finding:
        lowest_mm = least(self.given.shelter_walls_mm)
        c1, c2 = SHELTER_MM[self.strictest_row()]
        self.note(
            "d 为载重线处的吃水，故 1000 × (D₁ − d) 即核定干舷 F_a。",
            "d is the draught at the load line, so 1000 × (D₁ − d) is the assigned freeboard F_a.",
        )
        required = self.compute(
            "H = max(C₁ − F_a + F, C₂)", C1=c1, F_a=self.assignment.assigned_mm, F=self.freeboard.minimum_mm, C2=c2
        )
        return at_least(required, lowest_mm)

    @check("6.3.3.2", "mm", zh="甲板室露天顶部舱口围板高度", en="Coamings on deckhouse tops")
    def upper_coamings(self) -> Finding:
        return at_least(50, lambda: least(self.given.upper_coamings_mm))

    @check("6.3.7.4", "m", zh="栏杆高度", en="Height of guard rails")
    def rails(self) -> Finding:
        return at_least(self.minimum_rail_m, lambda: least(self.given.rail_heights_m))

    @check("6.3.7.5", "m", zh="防滑板高度", en="Height of toe plates")
    def toe_plates(self) -> Finding:
        return at_least(0.05, lambda: least(self.given.toe_plate_heights_m))

    @check("6.3.7.1", zh="开敞甲板设有栏杆或防滑板", en="Open decks have rails or toe plates")
    def deck_edges(self) -> Finding:
        return holds(lambda: bool(self.given.rail_heights_m or self.given.toe_plate_heights_m))


class _Fitting(Subject):
    name = "freeboard"
    vessel: Vessel
    given: inputs.FreeboardInputs
    heights: Heights


class Coaming(_Fitting):
    title = Text("舱口围板", "Hatch coaming")
    each = "coamings"
    item: inputs.Opening

    @check("6.3.3.1", "mm", zh="高度", en="Height")
    def height(self) -> Finding:
        return at_least(self.heights.minimum_coaming_mm, lambda: self.item.height_mm)


class Sill(_Fitting):
    title = Text("舱室门槛", "Door sill")
    each = "sills"
    item: inputs.Opening

    @check("6.3.3.1", "mm", zh="高度", en="Height")
    def height(self) -> Finding:
        return at_least(self.heights.minimum_coaming_mm, lambda: self.item.height_mm)


class Ventilator(_Fitting):
    title = Text("通风筒", "Ventilator")
    each = "ventilators"
    item: inputs.Pipe

    @check("6.3.4.2", "mm", zh="通风筒围板高度", en="Ventilator height")
    def height(self) -> Finding:
        return at_least(self.heights.minimum_ventilator_mm, lambda: self.item.height_mm)

    @check("6.3.4.1", zh="关闭装置", en="Closing appliance")
    def closing(self) -> Finding:
        return holds(lambda: self.item.closing_appliance)


class AirPipe(_Fitting):
    title = Text("空气管", "Air pipe")
    each = "air_pipes"
    item: inputs.Pipe

    @check("6.3.5.1", "mm", zh="空气管高度", en="Air pipe height")
    def height(self) -> Finding:
        return at_least(self.heights.minimum_air_pipe_mm, lambda: self.item.height_mm)

    @check("6.3.5.2", zh="关闭装置", en="Closing appliance")
    def closing(self) -> Finding:
        only_if(self.vessel.grades != ("C",))
        return holds(lambda: self.item.closing_appliance)


class Discharge(_Fitting):
    title = Text("排水管", "Discharge")
    each = "discharges"
    item: inputs.Discharge

    @check("6.3.6.3", zh="自动止回阀", en="Automatic non-return valve")
    def valve(self) -> Finding:
        valved = self.item.has("non_return_valve") and self.item.non_return_valve
        if not valved and not self.item.from_below_deck and self._above_load_line_mm() >= 100:
            self.note("孔口高出满载水线 100 mm 及以上，可不设阀。", "At 100 mm or more above the water it needs none.")
            raise NotApplicable
        return holds(lambda: self.item.non_return_valve)

    def _above_load_line_mm(self) -> float:
        """Its height is given from the full-load draught, and the load line may be assigned deeper than that."""
        height_mm = self.item.above_waterline_mm
        actual_mm = if_known(lambda: self.heights.freeboard.actual_mm)
        if actual_mm is None:  # The check of the freeboard asks for the draught.
            return height_mm
        return self.compute("h − max(0, F − F_a)", h=height_mm, F=actual_mm, F_a=self.heights.assignment.assigned_mm)


SUBJECTS = (Heights, Coaming, Sill, Ventilator, AirPipe, Discharge)
