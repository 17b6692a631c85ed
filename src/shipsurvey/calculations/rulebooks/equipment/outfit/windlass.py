"""Windlass bolts under green seas (9-302.2, 9-303.2), and chain stoppers (9-303.3)."""

from shipsurvey.calculations.core import Finding, Grid, Reading, at_least, at_most, check, listing, value
from shipsurvey.calculations.rulebooks.equipment.outfit.foredeck import SCOPE, Foredeck
from shipsurvey.calculations.rulebooks.equipment.outfit.foredeck_inputs import Machine, Stopper
from shipsurvey.calculations.rulebooks.equipment.outfit.ground_tackle import Cables
from shipsurvey.errors import InputError
from shipsurvey.text import Text

DIRECTIONS = Reading(
    "9-302.2(3)",
    "图 4.9.3、4.9.4 缺失。Px 指向船尾；Py 对每个螺栓群取使其受拉的方向；坐标原点为螺栓面积的形心；"
    "摩擦力大于外力时该向剪力取 0。",
    "Figures 4.9.3 and 4.9.4 are lost. Px acts aft, and Py whichever way lifts each group. Coordinates run from the "
    "centroid of the bolts' areas. Where friction exceeds a force, that shear is 0.",
)
READINGS = (DIRECTIONS,)


class Windlasses(Foredeck):
    title = Text("锚机", "Windlasses")

    def applies(self) -> bool:
        return self.new_ship()

    @check("9-301.1", zh="已列出锚机", en="Windlasses are listed")
    def windlasses_listed(self) -> Finding:
        return at_least(1, lambda: len(self.given.windlasses))


class Windlass(Foredeck):
    title = Text("锚机的固定", "Windlass mounting")
    each = "windlasses"
    item: Machine

    def applies(self) -> bool:
        return self.new_ship() and (not self.number or self.exposed(self.item))

    @value("9-302.2(1)", "kN", zh="垂直于轴的力 Px", en="Force normal to the shaft Px", readings=[SCOPE])
    def force_x_kn(self) -> float:
        return self.compute("P_x = 200 × A", A=self.item.front_area_m2)

    @value("9-302.2(1)", "kN", zh="平行于轴的力 Py", en="Force along the shaft Py")
    def force_y_kn(self) -> float:
        factor = self.compute("f = min(1 + B/H, 2.5)", B=self.item.breadth_m, H=self.item.height_m)
        return self.compute("P_y = 150 × f × A", f=factor, A=self.item.side_area_m2)

    @value("9-302.2(4)", "kN", zh="每个螺栓群的剪力", en="Shear force on each bolt group", readings=[DIRECTIONS])
    def shear_kn(self) -> float:
        x, y = (
            self.compute("max(P − α × g × M, 0) / N", P=force, α=0.5, g=9.81, M=self.item.mass_t, N=self._count())
            for force in (self.force_x_kn, self.force_y_kn)
        )
        return self.compute("F = √(F_x² + F_y²)", F_x=x, F_y=y)

    def _count(self) -> int:
        return len(self.item.bolt_groups)

    def _arms(self, axis: str) -> tuple[list[float], float]:
        """Each group's distance from the centroid, and Σ A × distance²."""
        groups = self.item.bolt_groups
        places = [(group.area_cm2, float(getattr(group, f"{axis}_cm"))) for group in groups]
        centre = sum(area * place for area, place in places) / sum(area for area, _ in places)
        arms = [round(place - centre, 6) for _, place in places]
        terms = (round(group.area_cm2 * arm**2, 6) for group, arm in zip(groups, arms, strict=True))
        if not (inertia := self.total(f"I_{axis} = Σ A × {axis}²", terms)):
            field = self.item.path("bolt_groups")
            raise InputError(f"{field}：不能全部位于一条直线上", f"{field}: {axis}_cm cannot be the same for all")
        return arms, inertia

    @listing("9-302.2(3)", zh="各螺栓群的轴力和应力", en="Axial force and stress of each bolt group")
    def bolt_groups(self) -> Grid:
        (xs, inertia_x), (ys, inertia_y) = self._arms("x"), self._arms("y")
        forces = {"P_x": self.force_x_kn, "P_y": self.force_y_kn, "h": self.item.shaft_height_cm}
        shear = 0 if self.item.shear_chocks else self.shear_kn
        rows = []
        for number, (group, x, y) in enumerate(zip(self.item.bolt_groups, xs, ys, strict=True), 1):
            axial = self.compute(
                "R = P_x × h × x × A / I_x + P_y × h × abs(y) × A / I_y − R_s",
                **forces,
                x=x,
                y=y,
                A=group.area_cm2,
                I_x=inertia_x,
                I_y=inertia_y,
                R_s=group.static_reaction_kn,
            )
            stress = self.compute("σ = 10 × √(max(R, 0)² + 3 × F²) / A", R=axial, F=shear, A=group.area_cm2)
            rows.append((group.name or number, x, y, axial, stress))
        return Grid([Text("螺栓群", "Group"), *map(Text.same, ("x (cm)", "y (cm)", "R (kN)", "σ (MPa)"))], rows)

    def _greatest(self, column: int) -> float:
        return max(cell for row in self.bolt_groups.rows if isinstance(cell := row[column], float))

    @value("9-302.2(3)", "kN", zh="螺栓群的最大轴力", en="Greatest axial force on a group", readings=[DIRECTIONS])
    def axial_kn(self) -> float:
        return self._greatest(3)

    @check("9-303.2(1)", "MPa", zh="螺栓的等效应力", en="Equivalent stress in the bolts", covers=["9-301"])
    def bolt_stress(self) -> Finding:
        return at_most(self.compute("σ_p / 2", σ_p=self.item.bolt_proof_mpa), lambda: self._greatest(4))


class ChainStopper(Foredeck):
    title = Text("制链器", "Chain stopper")
    each = "chain_stoppers"
    item: Stopper
    cables: Cables

    def applies(self) -> bool:
        return self.new_ship()

    @check("9-303.3(1)", "kN", zh="无永久变形的载荷", en="Load held without permanent deformation")
    def strength(self) -> Finding:
        required = self.compute("0.8 × F", F=self.cables.fitted_break_kn(self))
        return at_least(required, lambda: self.item.holds_kn)
