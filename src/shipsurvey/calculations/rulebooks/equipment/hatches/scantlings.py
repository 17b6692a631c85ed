"""Net thicknesses, section properties and buckling, which the members of a cover share."""

from typing import NamedTuple

from shipsurvey.calculations.core import Finding, Subject, at_most, included, subclause
from shipsurvey.calculations.rulebooks.equipment.hatches import cover_inputs as inputs
from shipsurvey.calculations.rulebooks.equipment.hatches.cover import Cover
from shipsurvey.calculations.rulebooks.equipment.parts import STEEL_MODULUS_MPA
from shipsurvey.errors import InputError


class Profile(NamedTuple):
    """A web between a plate and a flange, in mm."""

    plate_breadth: float
    plate: float
    web_height: float
    web: float
    flange_breadth: float
    flange: float


class Properties(NamedTuple):
    area_cm2: float
    inertia_cm4: float
    plate_modulus_cm3: float
    least_modulus_cm3: float


class Net(Subject):
    @subclause("2-104")
    def of(self, built_mm: float, addition_mm: float, symbol: str = "t_net") -> float:
        if built_mm <= addition_mm:
            row = f"hatches.{self.outermost.each}[{self.number}]"
            raise InputError(
                f"{row}：厚度 {built_mm:g} mm 扣除裕量后已无剩余",
                f"{row}: nothing is left of a thickness of {built_mm:g} mm once its additions are taken off",
            )
        return self.compute(f"{symbol} = t − t_c", t=built_mm, t_c=addition_mm)


class Scantlings(Subject):
    """It has no results of its own. Its steps are printed under those of the subject that includes it."""

    item: inputs.Cover
    cover: Cover
    net: Net = included()

    @property
    def elasticity_mpa(self) -> float:
        return STEEL_MODULUS_MPA if self.item.material == "steel" else self.item.modulus_mpa

    def net_skin(self, built_mm: float, symbol: str = "t_net") -> float:
        return self.net.of(built_mm, self.cover.plate_addition_mm + self.item.extra_mm, symbol)

    def net_inside(self, built_mm: float, symbol: str = "t_net") -> float:
        return self.net.of(built_mm, self.cover.internal_addition_mm + self.item.extra_mm, symbol)

    def critical(self, elastic_mpa: float, yield_mpa: float) -> float:
        """The buckling stress, corrected for plasticity above half the yield stress."""
        if elastic_mpa <= yield_mpa / 2:
            return elastic_mpa
        return self.compute("σ_C = σ_y × (1 − σ_y/(4 × σ_E))", σ_y=yield_mpa, σ_E=elastic_mpa)

    def buckling_limit(self, elastic_mpa: float, yield_mpa: float) -> float:
        return self.compute("0.8 × σ_C", σ_C=self.critical(elastic_mpa, yield_mpa))

    def slenderness(self, height_mm: float, built_mm: float) -> Finding:
        limit = self.compute("15 × √(235/σ_y)", σ_y=self.item.yield_mpa)
        return at_most(limit, self.compute("h_w/t_w", h_w=height_mm, t_w=self.net_inside(built_mm)))

    def properties(self, profile: Profile) -> Properties:
        b, t, h, t_w, b_f, t_f = profile
        sizes = {"b": b, "t": t, "h": h, "t_w": t_w, "b_f": b_f, "t_f": t_f}
        area = self.compute("A = (b × t + h × t_w + b_f × t_f)/100", **sizes)
        axis = self.compute(
            "z = (b × t²/2 + h × t_w × (t + h/2) + b_f × t_f × (t + h + t_f/2))/(100 × A)", A=area, **sizes
        )
        inertia = self.compute(
            "I = (b × t³/3 + t_w × ((t + h)³ − t³)/3 + b_f × ((t + h + t_f)³ − (t + h)³)/3 − 100 × A × z²)/10⁴",
            A=area,
            z=axis,
            **sizes,
        )
        at_plate = self.compute("Z_plate = 10 × I/z", I=inertia, z=axis)
        at_flange = self.compute("Z_flange = 10 × I/(H − z)", I=inertia, H=t + h + t_f, z=axis)
        return Properties(area, inertia, at_plate, min(at_plate, at_flange))
