"""The length and the effective length of each superstructure (3.2.2.1 to 3.2.2.3)."""

from dataclasses import dataclass
from typing import NamedTuple

from shipsurvey.calculations.core import Subject, subclause, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import (
    KINDS,
    FreeboardInputs,
    Kind,
    Superstructure,
)
from shipsurvey.calculations.rulebooks.coastal.hull import Hull
from shipsurvey.calculations.rulebooks.coastal.tables import (
    QUARTERDECK_HEIGHT,
    STANDARD_HEIGHT,
)
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.text import Text


@dataclass(frozen=True)
class Erection:
    """`kind` is what it counts as, and is None for a trunk and for what is no enclosed superstructure."""

    label: Text
    kind: Kind | None
    length: float
    height: float
    standard: float
    effective: float = 0
    end_height: float = 0
    from_bow: float | None = None
    """Its forward end, abaft the forward perpendicular."""


class Length(NamedTuple):
    """A length part of the way to being effective, with the symbol under which the working shows it."""

    symbol: str
    m: float


class Superstructures(Subject):
    name = "freeboard"
    vessel: Vessel
    given: FreeboardInputs
    hull: Hull
    dimensions: Dimensions

    @value("3.2.2.1", "m", zh="上层建筑标准高度", en="Standard height of a superstructure")
    def standard_height_m(self) -> float:
        return self.read(STANDARD_HEIGHT, self.hull.length)

    def measure(self, number: int, row: Superstructure) -> Erection:
        label = Text.same("{} {}").format(number, row.name or KINDS[row.kind])
        kind = self.counts_as(row)
        length = min(row.length_m, self.dimensions.length_m)
        height, standard = row.height_m, self.standard_height_m
        if fault := self._fault(row):
            self.note(f"{label.zh}：{fault.zh}", f"{label.en}: {fault.en}")
            return Erection(label, None, length, height, standard)

        if row.curved_end_m and row.kind != "full":
            length = self._with_curved_end(number, row, length, row.curved_end_m)
        counted = Length(f"S{number}", length)
        if row.breadth_m and row.breadth_m < self._beam_at(row):
            counted = self._less_set_in(number, row, counted, row.breadth_m)
        if kind == "raised_quarterdeck":
            standard = self._standard_quarterdeck_m()
            counted = self._within_quarterdeck_limit(number, counted)
        effective = self._for_its_height(number, counted, height, standard)

        end_height = row.end_height_m or height
        return Erection(label, kind, length, height, standard, effective, end_height, self._from_bow(row, length))

    def counts_as(self, row: Superstructure) -> Kind:
        """A quarterdeck whose front is not intact is a low poop (3.2.2.3(4))."""
        return "poop" if row.kind == "raised_quarterdeck" and row.front_openings else row.kind

    def too_far_in(self, row: Superstructure) -> bool:
        """By the definition of a superstructure (1.2.1(10))."""
        if not row.breadth_m:
            return False
        set_in = (self._beam_at(row) - row.breadth_m) / 2
        return settled(set_in) > settled(0.04 * self.vessel.breadth_m)

    def _fault(self, row: Superstructure) -> Text | None:
        if not row.enclosed:
            return Text("非封闭，无有效长度。", "not enclosed, so it has no effective length.")
        if self.too_far_in(row):
            return Text("内缩大于 4% B，不是上层建筑。", "set in by over 4% of B, so it is no superstructure.")
        return None

    @subclause("3.2.2.1")
    def _standard_quarterdeck_m(self) -> float:
        return self.read(QUARTERDECK_HEIGHT, self.hull.length)

    @subclause("3.2.2.2(2)")
    def _with_curved_end(self, number: int, row: Superstructure, at_side: float, bulge: float) -> float:
        breadth = row.breadth_m or self._beam_at(row)
        length = self.compute(f"S{number} = S_side + 2/3 × min(x, b/2)", S_side=at_side, x=bulge, b=breadth)
        return min(length, self.dimensions.length_m)

    @subclause("3.2.2.3(2)")
    def _less_set_in(self, number: int, row: Superstructure, length: Length, breadth: float) -> Length:
        symbol = f"S{number}_net"
        net = self.compute(
            f"{symbol} = {length.symbol} − S_in × (1 − b/B_s)",
            **{length.symbol: length.m},
            S_in=min(row.set_in_length_m or length.m, length.m),
            b=breadth,
            B_s=self._beam_at(row),
        )
        return Length(symbol, net)

    @subclause("3.2.2.3(4)")
    def _within_quarterdeck_limit(self, number: int, length: Length) -> Length:
        symbol = f"S{number}_lim"
        limited = self.compute(
            f"{symbol} = min({length.symbol}, 0.6 × L)", **{length.symbol: length.m}, L=self.hull.length
        )
        return Length(symbol, limited)

    @subclause("3.2.2.3(3)")
    def _for_its_height(self, number: int, length: Length, height: float, standard: float) -> float:
        symbols = {length.symbol: length.m, f"h{number}": height}
        return self.compute(f"E{number} = {length.symbol} × min(h{number}/h_s, 1)", **symbols, h_s=standard)

    def _from_bow(self, row: Superstructure, length: float) -> float | None:
        if row.kind in ("forecastle", "full"):
            return 0
        if row.kind != "bridge":
            return self.dimensions.length_m - length
        if row.aft_end_m is None:
            return None
        return self.dimensions.length_m - length - row.aft_end_m

    def _beam_at(self, row: Superstructure) -> float:
        return row.ship_breadth_m or self.vessel.breadth_m
