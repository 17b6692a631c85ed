"""Which trunks are efficient, and their effective length (3.2.2.4, 3.2.2.5)."""

from shipsurvey.calculations.core import Subject, subclause
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs, Trunk
from shipsurvey.calculations.rulebooks.coastal.hull import Hull
from shipsurvey.calculations.rulebooks.coastal.superstructures import Erection, Superstructures
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.text import Text


class Trunks(Subject):
    name = "freeboard"
    vessel: Vessel
    given: FreeboardInputs
    hull: Hull
    superstructures: Superstructures

    def measure(self, number: int, row: Trunk) -> Erection:
        label = Text.same("{} {}").format(number, row.name or Text("凸形甲板", "Trunk"))
        length, height = min(row.length_m, self.hull.length), row.height_m
        standard = self.superstructures.standard_height_m
        if fault := self._fault(row) or self._too_short():
            self.note(f"{label.zh}：{fault.zh}，不计。", f"{label.en}: {fault.en}, so it does not count.")
            return Erection(label, None, length, height, standard)

        if row.continuous_hatch:
            height = self._height_of_continuous_hatch(number, row)
        elif row.cargo_hatches and row.coaming_mm < 600:
            height = self._height_with_low_coamings(number, row)
        height = max(height, 0)
        effective = self._effective_length(number, length, row.breadth_m, height)
        return Erection(label, None, length, height, standard, effective)

    def _fault(self, row: Trunk) -> Text | None:
        if row.breadth_m < settled(0.6 * self.vessel.breadth_m):
            return Text("宽度小于 0.6 B", "narrower than 0.6 B")
        if not row.efficient:
            return Text("构造不符合 3.2.2.4", "not built as 3.2.2.4 requires")
        if row.continuous_hatch and row.walkway_mm < 450:
            return Text("边板走道窄于 450 mm", "its walkway is under 450 mm")
        return None

    def _too_short(self) -> Text | None:
        """Only trunks that are efficient otherwise make up the 0.6 L of 3.2.2.4(8)."""
        has_superstructure = not all(self.superstructures.too_far_in(row) for row in self.given.superstructures)
        if has_superstructure:
            return None
        efficient_m = sum(trunk.length_m for trunk in self.given.trunks if not self._fault(trunk))
        if settled(efficient_m) < settled(0.6 * self.hull.length):
            return Text("无上层建筑且长度小于 0.6 L", "shorter than 0.6 L on a ship with no superstructure")
        return None

    @subclause("3.2.2.5(5)")
    def _height_of_continuous_hatch(self, number: int, row: Trunk) -> float:
        return self.compute(f"h{number} = h′ − max(600, x)/1000", h_prime=row.height_m, x=row.stringer_drop_mm)

    @subclause("3.2.2.5(3)")
    def _height_with_low_coamings(self, number: int, row: Trunk) -> float:
        self.rests_on(readings.COAMING_ON_TRUNK)
        return self.compute(f"h{number} = h′ − (600 − h_c)/1000", h_prime=row.height_m, h_c=row.coaming_mm)

    @subclause("3.2.2.5")
    def _effective_length(self, number: int, length: float, breadth: float, height: float) -> float:
        return self.compute(
            f"E{number} = S{number} × b/B × min(h{number}/h_s, 1)",
            **{f"S{number}": length, f"h{number}": height},
            b=min(breadth, self.vessel.breadth_m),
            B=self.vessel.breadth_m,
            h_s=self.superstructures.standard_height_m,
        )
