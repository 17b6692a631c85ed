"""One loading condition: what the vessel weighs, and where."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import ClassVar, NamedTuple, TypeVar

from shipsurvey.calculations.core import Grid, MissingInput, NotApplicable, listing, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.shared.hydrostatics import level_lcg_m
from shipsurvey.calculations.shared.hydrostatics.equilibrium import Point
from shipsurvey.calculations.shared.stability import tanks
from shipsurvey.calculations.shared.stability.body import Body, Floatation
from shipsurvey.calculations.shared.stability.cited import SHARED, Stability
from shipsurvey.calculations.shared.stability.inputs import Booklet, ConditionInputs
from shipsurvey.errors import InputError
from shipsurvey.text import Text

T = TypeVar("T")

PERSON_T = 0.075
STANDING_M = 1.0
NAME = Text("名称", "Name")


class Mass(NamedTuple):
    name: Text | str
    weight_t: float
    x_m: float
    y_m: float
    z_m: float


def rounded(*cells: float, places: int = 3) -> list[float]:
    return [round(cell, places) + 0.0 for cell in cells]


class Loading(Stability):
    title = Text("稳性", "Stability")
    each = "conditions"
    kinds: ClassVar[Mapping[str, Text]]
    stores_percent: ClassVar[Mapping[str, float]]
    """How full the book takes consumable tanks to be, by kind of condition."""
    item: ConditionInputs

    def row_key(self) -> str:
        return self.item.called(self.number)

    @property
    def kind(self) -> str:
        """A condition that is named after a kind need not state it again."""
        return self.item.kind or (self.row_key() if self.row_key() in self.kinds else "other")

    @property
    def at_work(self) -> bool:
        """Fishing or lifting, which has limits of its own and no part in the curves against draught."""
        return self.kind in ("fishing", "lifting")

    def further_masses(self) -> Iterator[Mass]:
        """Loads that the book itself adds."""
        return iter(())

    @listing(SHARED, zh="重量重心计算", en="Weights and centres")
    def weights(self) -> Grid:
        if not self.weighed:
            raise NotApplicable
        total = Mass(Text("合计", "Total"), self.displacement_t, *self.gravity_m)
        headings = [NAME, Text("重量 (t)", "Weight (t)"), *map(Text.same, ("x (m)", "y (m)", "z (m)"))]
        return Grid(headings, [[mass.name, *rounded(*mass[1:])] for mass in (*self.masses, total)])

    @value(SHARED, "t", zh="排水量 Δ", en="Displacement Δ")
    def displacement_t(self) -> float:
        if self.weighed:
            return self.total("Δ", (mass.weight_t for mass in self.masses))
        if self.item.has("displacement_t") or not self.from_hull:
            return self.item.displacement_t
        volume_m3, _, _ = self._afloat(lambda body: body.at_draught(self.item.draught_m, self.item.trim_m))
        return self.compute("Δ = 1.000 × V", V=settled(volume_m3))

    @value(SHARED, "m", zh="型吃水 d", en="Moulded draught d")
    def draught_m(self) -> float:
        if (self._by_draught and self.item.lcg_m is None) or not self.from_hull:
            return self.item.draught_m
        found = round(self.floatation.draught_m, 6)
        if found < 0.001:
            raise self.refusal(
                "船中吃水为零；请核对重量和重心", "no draught is left amidships; check the weights and centres"
            )
        if self.item.has("draught_m") and abs(self.item.draught_m - found) > 0.005:
            stated = f"{self.item.draught_m:g} m"
            self.note(
                f"所填吃水为 {stated}，现按船体算得之值。", f"The stated draught is {stated}; the hull's own is used."
            )
        return found

    @value(SHARED, "m", zh="重心高度 KG", en="Height of the centre of gravity KG")
    def kg_m(self) -> float:
        if not self.weighed:
            return self.item.kg_m
        moment = settled(sum(mass.weight_t * mass.z_m for mass in self.masses))
        return self.compute("KG = M_z/Δ", M_z=moment, Δ=self.displacement_t)

    @listing(SHARED, zh="自由液面修正计算", en="Free surfaces")
    def free_surfaces(self) -> Grid:
        if not self.surfaces:
            raise NotApplicable
        headings = [NAME, Text("装载率 (%)", "Filling (%)"), *map(Text.same, ("ρ (t/m³)", "i (m⁴)", "ρ·i (t·m)"))]
        return Grid(
            [*headings, Text("依据", "Why")],
            [
                [
                    one.tank.name,
                    *rounded(one.percent, one.tank.density_t_m3, one.inertia_m4, one.moment_tm * (why != tanks.NONE)),
                    why,
                ]
                for one, why in self.surfaces
            ],
        )

    @value(SHARED, "t·m", zh="自由液面惯性力矩", en="Free surface moment")
    def free_surface_tm(self) -> float:
        if not self.given.has("tanks"):
            return self.item.free_surface_tm
        moment = self.total("Σρi", (settled(liquid.moment_tm) for liquid, why in self.surfaces if why != tanks.NONE))
        if self.item.has("free_surface_tm"):
            return self.compute("max(M_tanks, M_stated)", M_tanks=moment, M_stated=self.item.free_surface_tm)
        return moment

    @cached_property
    def contents(self) -> list[tanks.Liquid]:
        return tanks.liquids(self.given.tanks, self.item.fillings, self.stores_percent.get(self.kind))

    @cached_property
    def surfaces(self) -> list[tuple[tanks.Liquid, Text]]:
        return tanks.free_surfaces(self.contents)

    @cached_property
    def masses(self) -> list[Mass]:
        light = self.given.lightship
        masses = [Mass(Text("空船", "Lightship"), light.weight_t, light.x_m, light.y_m, light.z_m)]
        for number, load in enumerate(self.item.weights, 1):
            masses.append(Mass(load.called(number), load.weight_t, load.x_m, load.y_m, load.z_m))
        for group in self.item.people:
            count = group.heads
            name = Text("{} {} 人", "{} {} people").format(group.name or "", count)
            name = Text(name.zh.strip(), name.en.strip())
            masses.append(Mass(name, settled(count * PERSON_T), group.x_m, group.y_m, group.deck_m + STANDING_M))
        for one in self.contents:
            if one.percent:
                masses.append(Mass(one.tank.name, settled(one.weight_t), one.tank.x_m, one.tank.y_m, one.z_m))
        return [*masses, *self.further_masses()]

    @cached_property
    def gravity_m(self) -> Point:
        if self.weighed:
            x, y = (sum(mass.weight_t * getattr(mass, axis) for mass in self.masses) for axis in ("x_m", "y_m"))
            return x / self.displacement_t, y / self.displacement_t, self.kg_m
        if self._by_draught and self.item.lcg_m is None:
            return self.gravity_at(self.item.draught_m, self.item.trim_m, self.item.tcg_m, self.kg_m)
        lcg_m, displacement_t = self.item.lcg_m, self.displacement_t
        if lcg_m is None:
            lcg_m = self._afloat(lambda body: level_lcg_m(body.hull, displacement_t))
        return lcg_m, self.item.tcg_m, self.kg_m

    def gravity_at(self, draught_m: float, trim_m: float, tcg_m: float, kg_m: float) -> Point:
        """The centre of gravity that holds the hull at this trim."""
        _, buoyancy, up = self.body.at_draught(draught_m, trim_m)
        return float(buoyancy[0] + (kg_m - buoyancy[2]) * up[0] / up[2]), tcg_m, kg_m

    @property
    def body(self) -> Body:
        return self.other(Body)

    @property
    def from_hull(self) -> bool:
        """The hull decides wherever there is one. A booklet's figures stand in only without it."""
        return self.given.has("hull")

    @cached_property
    def floatation(self) -> Floatation:
        displacement_t, gravity_m = self.displacement_t, self.gravity_m
        return self._afloat(lambda body: Floatation(body, displacement_t, gravity_m))

    @property
    def figures(self) -> Floatation | Booklet:
        return self.floatation if self.from_hull else self.booklet

    @property
    def booklet(self) -> Booklet:
        if not self.item.has("booklet"):
            raise MissingInput("stability.hull", f"stability.conditions[{self.number}].booklet")
        return self.item.booklet

    def refusal(self, zh: str, en: str) -> InputError:
        where = f"stability.conditions[{self.number}]" + (f" ({self.item.name})" if self.item.name else "")
        return InputError(f"{where}：{zh}", f"{where}: {en}")

    def _afloat(self, work: Callable[[Body], T]) -> T:
        """A load that cannot float is named; a fault in the hull is no condition's own."""
        body = self.body
        _ = body.hull
        try:
            return work(body)
        except InputError as error:
            raise self.refusal(error.text.zh, error.text.en) from None

    @property
    def weighed(self) -> bool:
        return self.item.has("weights") or self.item.has("people")

    @property
    def _by_draught(self) -> bool:
        return not self.weighed and not self.item.has("displacement_t")
