"""The minimum summer, tropical and fresh water freeboards (3.3)."""

from shipsurvey.calculations.core import Subject, included, value
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.combination import Combination
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.geometry import Freeboard, Geometry
from shipsurvey.calculations.rulebooks.coastal.lines import DeckLine, Lines
from shipsurvey.calculations.rulebooks.coastal.parts import known
from shipsurvey.text import Text


class Minimum(Subject):
    name = "freeboard"
    title = Text("最小季节干舷", "Minimum seasonal freeboards")
    given: FreeboardInputs
    freeboard: Freeboard
    combination: Combination
    deck_line: DeckLine = included()
    lines: Lines = included()

    @property
    def geometry(self) -> Geometry:
        """The ship's own."""
        return self.freeboard

    @property
    def geometries(self) -> list[Geometry]:
        """A pushed barge takes the greater of its own freeboard and the combination's (2.6.2.2)."""
        return [self.geometry, self.combination] if self.combination.applies() else [self.geometry]

    @property
    def unrounded_mm(self) -> float:
        return max(geometry.with_bow_mm for geometry in self.geometries)

    @value("3.3.1.3", "mm", zh="船首高度修正前的夏季干舷", en="Summer freeboard before any bow height increase")
    def summer_before_bow_mm(self) -> int:
        return self.lines.marked(max(geometry.corrected.floored_mm for geometry in self.geometries))

    @value("3.3.1.3", "mm", zh="最小夏季干舷", en="Minimum summer freeboard", covers=["2.6.2.2"])
    def summer_mm(self) -> int:
        if self.unrounded_mm > self.geometry.with_bow_mm:
            self.cite("2.6.2.2")
            self.note("由组合体决定。", "The combination governs.")
        bow = self.geometry.bow
        if bow.height_needed and known(lambda: bow.bow_correction_mm) is None:
            self.note(
                "船首资料不全，尚未计入船首高度修正。", "The bow is not fully described, so it may yet increase this."
            )
        return self.lines.marked(self.unrounded_mm)

    @value("3.3.2.1", "m", zh="夏季吃水", en="Summer draught", readings=[readings.DRAUGHT])
    def summer_draught_m(self) -> float:
        return self.stated_draught or self.lines.draught(self.unrounded_mm)

    @property
    def stated_draught(self) -> float | None:
        return self.given.summer_draught_m

    @value("3.3.2.1", "mm", zh="最小热带干舷", en="Minimum tropical freeboard")
    def tropical_mm(self) -> int:
        return self.lines.marked(self.lines.tropical(self.unrounded_mm, self.summer_draught_m))

    @value("3.3.3.1", "mm", zh="淡水宽限", en="Fresh water allowance", covers=["3.3.3.2"])
    def fresh_allowance_mm(self) -> float:
        return self.lines.fresh_allowance(self.summer_draught_m)

    @value("3.3.3.1", "mm", zh="最小夏季淡水干舷", en="Minimum fresh water freeboard")
    def fresh_mm(self) -> int:
        return self.lines.marked(self.unrounded_mm, self.fresh_allowance_mm)

    @value("3.3.3.1", "mm", zh="最小热带淡水干舷", en="Minimum tropical fresh water freeboard")
    def tropical_fresh_mm(self) -> int:
        return self.lines.marked(self.lines.tropical(self.unrounded_mm, self.summer_draught_m), self.fresh_allowance_mm)
