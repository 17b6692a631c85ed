"""From the summer freeboard to the other lines (3.2.4, 3.3.2, 3.3.3), for minimum and assigned freeboards alike."""

from typing import NamedTuple

from shipsurvey.calculations.core import Subject, subclause, value
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.geometry import Freeboard
from shipsurvey.calculations.rulebooks.coastal.parts import known
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.text import Text


class Hydrostatics(NamedTuple):
    displacement_t: float
    tonnes_per_cm: float


class DeckLine(Subject):
    name = "freeboard"
    vessel: Vessel
    given: FreeboardInputs
    dimensions: Dimensions

    @value("3.2.4.1", "mm", zh="甲板线位置修正", en="Deck line correction")
    def deck_line_correction_mm(self) -> float:
        return self.compute(
            "f_line = 1000 × (D − D₁) + t + x",
            D=self.vessel.depth_m,
            D1=self.dimensions.freeboard_depth_m,
            t=self.vessel.deck_plate_mm,
            x=self.given.deck_line_offset_mm,
        )


class Lines(Subject):
    """It has no results of its own. Its steps are printed under those of the subject that includes it."""

    name = "freeboard"
    given: FreeboardInputs
    dimensions: Dimensions
    freeboard: Freeboard
    deck_line: DeckLine

    @property
    def hydrostatics(self) -> Hydrostatics | None:
        return known(lambda: Hydrostatics(self.given.displacement_t, self.given.tonnes_per_cm))

    def draught(self, freeboard: float) -> float:
        return self.compute("d = max(D₁ − F/1000, 0)", D1=self.dimensions.freeboard_depth_m, F=freeboard)

    @subclause("1.1.1.2")
    def greatest(self, minimum: float, draughts: dict[Text, float]) -> float:
        """The minimum freeboard, or that of a limiting draught if it is more. `draughts` says why each is a limit."""
        freeboards = {
            limit: self.compute(f"F{number} = 1000 × (D₁ − d)", D1=self.dimensions.freeboard_depth_m, d=draught)
            for number, (limit, draught) in enumerate(draughts.items(), 1)
        }
        greatest, governing = minimum, Text("本篇的最小干舷", "the minimum of this Part")
        for limit, freeboard in freeboards.items():
            self.note(f"按{limit.zh}：{freeboard:g} mm。", f"For {limit.en}: {freeboard:g} mm.")
            if freeboard > greatest:
                greatest, governing = freeboard, limit
        self.note(f"由{governing.zh}决定。", f"Governed by {governing.en}.")
        return greatest

    @subclause("3.3.2.1")
    def tropical(self, summer: float, draught: float) -> float:
        floor = self.freeboard.corrected.floor_mm
        return self.compute("F_R = max(F − 1000 × d/48, F_floor)", F=summer, d=draught, F_floor=floor)

    def fresh_allowance(self, draught: float) -> float:
        if found := self.hydrostatics:
            return self.compute("q = 10 × Δ / (40 × T)", Δ=found.displacement_t, T=found.tonnes_per_cm)
        self.cite("3.3.3.2")
        return self.compute("q = 1000 × d/48", d=draught)

    def marked(self, freeboard: float, allowance: float = 0) -> int:
        """From the deck line, rounded up."""
        if allowance:
            freeboard = self.compute("F = F′ − q", F_prime=freeboard, q=allowance)
        if self.deck_line.deck_line_correction_mm:
            return self._from_deck_line(freeboard)
        return int(self.compute("ceil(F)", F=freeboard))

    @subclause("3.2.4.1")
    def _from_deck_line(self, freeboard: float) -> int:
        return int(self.compute("ceil(F + f_line)", F=freeboard, f_line=self.deck_line.deck_line_correction_mm))

    def from_depth(self, marked: int) -> float:
        """A marked freeboard without the deck line correction."""
        return marked - self.deck_line.deck_line_correction_mm
