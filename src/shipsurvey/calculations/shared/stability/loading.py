"""What the vessel weighs in one condition, where the weight is, and how deep she floats."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import NamedTuple

from shipsurvey.calculations.core import BY_BOOK, Grid, Subject, listing, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.hydrostatics import level_lcg_m
from shipsurvey.calculations.shared.hydrostatics.equilibrium import Point
from shipsurvey.calculations.shared.stability.body import Body
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.floatation import Floatation
from shipsurvey.calculations.shared.stability.grids import NAME, XYZ, rounded
from shipsurvey.calculations.shared.stability.inputs import ConditionInputs, People, StabilityInputs
from shipsurvey.calculations.shared.stability.tanks import Tanks
from shipsurvey.errors import InputError
from shipsurvey.text import Text

PERSON_T = 0.075
STANDING_M = 1.0


class Mass(NamedTuple):
    name: Text | str
    weight_t: float
    x_m: float
    y_m: float
    z_m: float


class Loading(Subject):
    given: StabilityInputs
    item: ConditionInputs
    case: Case
    tanks: Tanks

    @property
    def body(self) -> Body:
        """A book may first ask for more of the hull's description."""
        return self.other(Body)

    def further_masses(self) -> list[Mass]:
        """Loads that the book itself adds."""
        return []

    @listing(BY_BOOK, zh="重量重心计算", en="Weights and centres")
    def weights(self) -> Grid:
        only_if(self.case.weighed)
        total = Mass(Text("合计", "Total"), self.displacement_t, *self.gravity_m)
        rows = [(mass.name, *rounded(mass.weight_t, mass.x_m, mass.y_m, mass.z_m)) for mass in (*self.masses, total)]
        return Grid([NAME, Text("重量 (t)", "Weight (t)"), *XYZ], rows)

    @value(BY_BOOK, "t", zh="排水量 Δ", en="Displacement Δ")
    def displacement_t(self) -> float:
        if self.case.weighed:
            return self.total("Δ", (mass.weight_t for mass in self.masses))
        if self.item.has("displacement_t") or not self.case.from_hull:
            return self.item.displacement_t
        form = self.body.form
        with self._naming_the_condition():
            volume_m3 = form.volume_m3(self.item.draught_m, self.item.trim_m)
        return self.compute("Δ = 1.000 × V", V=settled(volume_m3))

    @value(BY_BOOK, "m", zh="型吃水 d", en="Moulded draught d")
    def draught_m(self) -> float:
        if self._placed_by_draught or not self.case.from_hull:
            return self.item.draught_m
        found = round(self.floatation.draught_m, 6)
        if found < 0.001:
            raise self.case.refusal(
                "船中吃水为零；请核对重量和重心", "no draught is left amidships; check the weights and centres"
            )
        if self.item.has("draught_m") and abs(self.item.draught_m - found) > 0.005:
            stated = f"{self.item.draught_m:g} m"
            self.note(
                f"所填吃水为 {stated}，现按船体算得之值。", f"The stated draught is {stated}; the hull's own is used."
            )
        return found

    @value(BY_BOOK, "m", zh="重心高度 KG", en="Height of the centre of gravity KG")
    def kg_m(self) -> float:
        if not self.case.weighed:
            return self.item.kg_m
        moment = settled(sum(mass.weight_t * mass.z_m for mass in self.masses))
        return self.compute("KG = M_z/Δ", M_z=moment, Δ=self.displacement_t)

    @cached_property
    def masses(self) -> list[Mass]:
        light = self.given.lightship
        masses = [Mass(Text("空船", "Lightship"), light.weight_t, light.x_m, light.y_m, light.z_m)]
        for number, load in enumerate(self.item.weights, 1):
            masses.append(Mass(load.called(number), load.weight_t, load.x_m, load.y_m, load.z_m))
        masses += [_standing(group) for group in self.item.people]
        for liquid in self.tanks.contents:
            if liquid.percent:
                tank = liquid.tank
                masses.append(Mass(tank.name, settled(liquid.weight_t), tank.x_m, tank.y_m, liquid.z_m))
        return masses + self.further_masses()

    @cached_property
    def gravity_m(self) -> Point:
        item = self.item
        if self.case.weighed:
            moment_x = sum(mass.weight_t * mass.x_m for mass in self.masses)
            moment_y = sum(mass.weight_t * mass.y_m for mass in self.masses)
            return moment_x / self.displacement_t, moment_y / self.displacement_t, self.kg_m
        if self._placed_by_draught:
            draught_m, kg_m = item.draught_m, self.kg_m
            return self.body.form.balancing_lcg_m(draught_m, item.trim_m, kg_m), item.tcg_m, kg_m
        return self._lcg_m(self.displacement_t), item.tcg_m, self.kg_m

    @cached_property
    def floatation(self) -> Floatation:
        displacement_t, gravity_m = self.displacement_t, self.gravity_m
        form = self.body.form
        with self._naming_the_condition():
            return Floatation(form, displacement_t, gravity_m)

    def _lcg_m(self, displacement_t: float) -> float:
        """As stated, or else where it floats her level."""
        if self.item.lcg_m is not None:
            return self.item.lcg_m
        hull = self.body.hull
        with self._naming_the_condition():
            return level_lcg_m(hull, displacement_t)

    @property
    def _placed_by_draught(self) -> bool:
        """The row gives her waterline, and nothing else that would fix it."""
        return not self.case.weighed and not self.item.has("displacement_t") and self.item.lcg_m is None

    @contextmanager
    def _naming_the_condition(self) -> Iterator[None]:
        """For a load that cannot float. The hull is read outside it, since a fault there is no condition's own."""
        try:
            yield
        except InputError as error:
            raise self.case.refusal(error.text.zh, error.text.en) from None


def _standing(group: People) -> Mass:
    heads, called = group.heads, group.name or ""
    name = Text(f"{called} {heads} 人".strip(), f"{called} {heads} people".strip())
    return Mass(name, settled(heads * PERSON_T), group.x_m, group.y_m, group.deck_m + STANDING_M)
