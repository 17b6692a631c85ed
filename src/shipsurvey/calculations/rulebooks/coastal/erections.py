"""Superstructures and trunks together: their effective length, and the deduction that it earns (3.2.2)."""

from functools import cached_property

from shipsurvey.calculations.core import Grid, Subject, depends_on, listing, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs, Kind
from shipsurvey.calculations.rulebooks.coastal.hull import Hull
from shipsurvey.calculations.rulebooks.coastal.superstructures import Erection, Superstructures
from shipsurvey.calculations.rulebooks.coastal.trunks import Trunks
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.errors import InputError
from shipsurvey.text import Text

HEADINGS = (
    Text("名称", "Erection"),
    Text("长度 S (m)", "Length S (m)"),
    Text("高度 (m)", "Height (m)"),
    Text("标准高度 (m)", "Standard height (m)"),
    Text("有效长度 (m)", "Effective length (m)"),
)


class Erections(Subject):
    name = "freeboard"
    given: FreeboardInputs
    hull: Hull
    dimensions: Dimensions
    superstructures: Superstructures
    trunks: Trunks

    @value(
        "3.2.2.3",
        "m",
        zh="上层建筑和凸形甲板的总有效长度 E",
        en="Effective length E of superstructures and trunks",
        covers=["3.2.2.2", "3.2.2.4(7)", "3.2.2.4(8)", "3.2.2.5"],
    )
    def effective_length_m(self) -> float:
        length = self.hull.length
        effective = [erection.effective for erection in self._measured]
        return min(length, self.total("E", effective or [0]))

    @listing("3.2.2.3", zh="上层建筑和凸形甲板", en="Superstructures and trunks")
    def erections(self) -> Grid:
        only_if(self.measured)
        rows = [
            (one.label, round(one.length, 3), one.height, round(one.standard, 3), round(one.effective, 3))
            for one in self.measured
        ]
        return Grid(HEADINGS, rows)

    @property
    def measured(self) -> list[Erection]:
        """Each erection is measured once, in the working of E, so that is where its steps are printed."""
        depends_on(self.effective_length_m)
        return self._measured

    @property
    def enclosed(self) -> list[Erection]:
        """The enclosed superstructures."""
        return [erection for erection in self.measured if erection.kind]

    def of_kind(self, *kinds: Kind) -> list[Erection]:
        return [erection for erection in self.measured if erection.kind in kinds]

    @cached_property
    def _measured(self) -> list[Erection]:
        """Numbered from 1 in the working: the superstructures, and then the trunks."""
        measured = [self.superstructures.measure(n, row) for n, row in enumerate(self.given.superstructures, 1)]
        self._require_room()
        trunks = [self.trunks.measure(n, row) for n, row in enumerate(self.given.trunks, len(measured) + 1)]
        return measured + trunks

    def _require_room(self) -> None:
        rows, ship = self.given.superstructures, self.dimensions.length_m
        taken = sum(min(row.length_m, ship) for row in rows)
        taken += sum(min(row.length_m, ship) for row in self.given.trunks)
        if settled(taken) > settled(ship):
            raise InputError(
                f"freeboard.superstructures：与凸形甲板的总长 {taken:g} m 超过船长 {ship:g} m",
                f"freeboard.superstructures: with the trunks they are {taken:g} m long, and L is {ship:g} m",
            )
        for number, row in enumerate(rows, 1):
            field = f"freeboard.superstructures[{number}]"
            if row.kind == "full" and row.length_m < ship - 0.01:
                raise InputError(
                    f"{field}：全上层建筑的长度应为船长", f"{field}: a full superstructure is as long as L"
                )
            if row.aft_end_m and settled(row.aft_end_m + row.length_m) > settled(ship):
                raise InputError(f"{field}：前端超出首垂线", f"{field}: reaches beyond the forward perpendicular")


class Deduction(Subject):
    hull: Hull
    erections: Erections

    @value("3.2.2.6", zh="系数 C", en="Coefficient C")
    def superstructure_factor(self) -> float:
        factor, length = self.for_effective_length(), self.hull.length
        forecastle = sum(erection.effective for erection in self.erections.of_kind("forecastle", "full"))
        if self.hull.worked_as == "A" or settled(forecastle) >= settled(0.07 * length):
            return factor
        self.note("B 型船舶的首楼有效长度小于 0.07 L。", "A type B ship with under 0.07 L of effective forecastle.")
        self.rests_on(readings.NO_FLOOR_ON_C)
        return self.compute("C = C′ − (0.07 × L − e) / (0.7 × L)", C_prime=factor, L=length, e=forecastle)

    def for_effective_length(self) -> float:
        return self.compute("C = (1 + E/L) × E/L", E=self.erections.effective_length_m, L=self.hull.length)

    @value("3.2.2.6", "mm", zh="上层建筑和凸形甲板修正", en="Superstructure and trunk correction")
    def superstructure_correction_mm(self) -> float:
        return self.compute("f_super = −C × (80 + 4 × min(L, 120))", C=self.superstructure_factor, L=self.hull.length)
