"""The minimum summer, tropical and fresh water freeboards (3.2.4, 3.3)."""

from shipsurvey.calculations.core import Subject, value
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.geometry import Combination, Freeboard, Geometry
from shipsurvey.calculations.rulebooks.coastal.parts import known
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.text import Text

Hydrostatics = tuple[float, float]
"""Displacement, and tonnes per centimetre."""


class Lines(Subject):
    """What the minimum and the assigned freeboards both do to get from the summer line to the others."""

    name = "freeboard"
    vessel: Vessel
    given: FreeboardInputs

    @property
    def depth(self) -> float:
        return self.other(Dimensions).freeboard_depth_m

    @property
    def hydrostatics(self) -> Hydrostatics | None:
        return known(lambda: (self.given.displacement_t, self.given.tonnes_per_cm))

    def _draught(self, freeboard: float) -> float:
        return self.compute("d = max(D₁ − F/1000, 0)", D1=self.depth, F=freeboard)

    def _tropical(self, summer: float, draught: float) -> float:
        floor = self.other(Freeboard).floor_mm
        return self.compute("F_R = max(F − 1000 × d/48, F_floor)", F=summer, d=draught, F_floor=floor)

    def _allowance(self, draught: float) -> float:
        if found := self.hydrostatics:
            return self.compute("q = 10 × Δ / (40 × T)", Δ=found[0], T=found[1])
        self.cite("3.3.3.2")
        return self.compute("q = 1000 × d/48", d=draught)

    def _marked(self, freeboard: float, allowance: float = 0) -> int:
        """From the deck line, rounded up."""
        if allowance:
            freeboard = self.compute("F = F′ − q", F_prime=freeboard, q=allowance)
        if offset := self.other(Minimum).deck_line_correction_mm:
            return int(self.compute("ceil(F + f_line)", F=freeboard, f_line=offset))
        return int(self.compute("ceil(F)", F=freeboard))


class Minimum(Lines):
    title = Text("最小季节干舷", "Minimum seasonal freeboards")

    @property
    def hull(self) -> Geometry:
        return self.other(Freeboard)

    @property
    def hulls(self) -> list[Geometry]:
        """A pushed barge takes the greater of its own freeboard and the combination's (2.6.2.2)."""
        together = self.other(Combination)
        return [self.hull, together] if together.applies() else [self.hull]

    @property
    def unrounded_mm(self) -> float:
        return max(hull.with_bow_mm for hull in self.hulls)

    @value("3.2.4.1", "mm", zh="甲板线位置修正", en="Deck line correction")
    def deck_line_correction_mm(self) -> float:
        return self.compute(
            "f_line = 1000 × (D − D₁) + t + x",
            D=self.vessel.depth_m,
            D1=self.depth,
            t=self.vessel.deck_plate_mm,
            x=self.given.deck_line_offset_mm,
        )

    @value("3.3.1.3", "mm", zh="船首高度修正前的夏季干舷", en="Summer freeboard before any bow height increase")
    def summer_before_bow_mm(self) -> int:
        return self._marked(max(hull.floored_mm for hull in self.hulls))

    @value("3.3.1.3", "mm", zh="最小夏季干舷", en="Minimum summer freeboard", covers=["2.6.2.2"])
    def summer_mm(self) -> int:
        if self.unrounded_mm > self.hull.with_bow_mm:
            self.cite("2.6.2.2")
            self.note("由组合体决定。", "The combination governs.")
        if self.hull.needs_bow_height and known(lambda: self.hull.bow_correction_mm) is None:
            self.note(
                "船首资料不全，尚未计入船首高度修正。", "The bow is not fully described, so it may yet increase this."
            )
        return self._marked(self.unrounded_mm)

    @value("3.3.2.1", "m", zh="夏季吃水", en="Summer draught", readings=[readings.DRAUGHT])
    def summer_draught_m(self) -> float:
        return self.stated_draught or self._draught(self.unrounded_mm)

    @property
    def stated_draught(self) -> float | None:
        return self.given.summer_draught_m

    @value("3.3.2.1", "mm", zh="最小热带干舷", en="Minimum tropical freeboard")
    def tropical_mm(self) -> int:
        return self._marked(self._tropical(self.unrounded_mm, self.summer_draught_m))

    @value("3.3.3.1", "mm", zh="淡水宽限", en="Fresh water allowance", covers=["3.3.3.2"])
    def fresh_allowance_mm(self) -> float:
        return self._allowance(self.summer_draught_m)

    @value("3.3.3.1", "mm", zh="最小夏季淡水干舷", en="Minimum fresh water freeboard")
    def fresh_mm(self) -> int:
        return self._marked(self.unrounded_mm, self.fresh_allowance_mm)

    @value("3.3.3.1", "mm", zh="最小热带淡水干舷", en="Minimum tropical fresh water freeboard")
    def tropical_fresh_mm(self) -> int:
        return self._marked(self._tropical(self.unrounded_mm, self.summer_draught_m), self.fresh_allowance_mm)
