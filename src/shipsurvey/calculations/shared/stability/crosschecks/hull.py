"""The hull against the main dimensions. `Body` has already refused one that is plainly another vessel's."""

import numpy as np

from shipsurvey.calculations.core import BY_BOOK, Finding, at_least, at_most, between, consistent, crosscheck, likely
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.hydrostatics import Hull, landmarks
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.crosschecks.common import Crosschecking, worst, worst_row
from shipsurvey.text import Text

FILE = "stability.hull.file"
FAIRING = 0.03
"""By how much a model may differ from a dimension through plating, rounding and straight lines between offsets."""
FULLER_ELSEWHERE = 0.1
"""B may be taken amidships, and the hull be broader elsewhere by this much."""
LONGEST_WATERLINE = 1.06
"""Over L, which is at least 96 % of a deep waterline."""
CAMBER = 1 / 25
"""Of B: twice the usual."""
OFF_MIDSHIPS = 0.1
"""Of L."""
PERPENDICULARS = (0.8, 1.1)
"""Over L."""
KEELS_PERCENT = (0, 6)
"""Of L × B. The rules' own table ends at 4."""


class HullFit(Crosschecking):
    @crosscheck(BY_BOOK, "m", zh="船体模型与长度相符", en="The hull model against the length")
    def hull_length(self) -> Finding:
        length_m = self.vessel.length_m
        long_enough = at_least((1 - FAIRING) * length_m, float(self._modelled.size[0]))
        if long_enough.outcome == "fail":
            at_odds = FILE, self.vessel.path("length_m")
            return likely(long_enough, *at_odds, zh="船体模型短于所填长度。", en="The model is shorter than L.")
        return worst_row(self.conditions(), self._waterline_within_length)

    @crosscheck(BY_BOOK, "m", zh="船体模型与宽度相符", en="The hull model against the breadth")
    def hull_breadth(self) -> Finding:
        hull, breadth_m = self._modelled, self.vessel.breadth_m
        at_odds = FILE, self.vessel.path("breadth_m")
        up = np.array([0.0, 0, 1])
        halfway_up_m = hull.section(up, up * self.vessel.depth_m / 2)[:, :, 1]
        possible = at_most((1 + FULLER_ELSEWHERE) * breadth_m, 2 * float(np.abs(halfway_up_m).max(initial=0)))
        if possible.outcome == "fail":
            return consistent(possible, *at_odds, zh="船体模型宽于所填宽度。", en="The model is broader than B.")
        return likely(
            between((1 - FAIRING) * breadth_m, (1 + FAIRING) * breadth_m, float(hull.size[1])),
            *at_odds,
            zh="船体模型的总宽不是所填宽度；超出的部分应为闭式舷伸结构。",
            en="The model's whole breadth is not B. Anything beyond B must be a closed sponson.",
        )

    @crosscheck(BY_BOOK, "m", zh="船体模型与型深相符", en="The hull model against the depth")
    def hull_depth(self) -> Finding:
        depth_m, at_odds = self.vessel.depth_m, (FILE, self.vessel.path("depth_m"))
        top_m = float(landmarks.midship_section(self._modelled, self.body.midship_x_m)[:, :, 2].max())
        possible = at_least((1 - FAIRING) * depth_m, top_m)
        if possible.outcome == "fail":
            return consistent(possible, *at_odds, zh="船体模型在中部低于型深。", en="Amidships the model is below D.")
        return likely(
            at_most((1 + FAIRING) * depth_m + CAMBER * self.vessel.breadth_m, top_m),
            *at_odds,
            zh="船体模型在中部高于型深；高出的部分计入了浮力，应为封闭上层建筑。",
            en="Amidships the model is above D. All of it counts as buoyant, so it must be a closed superstructure.",
        )

    @crosscheck(BY_BOOK, zh="船中位置、垂线间长和舭龙骨", en="Amidships, the perpendiculars and the bilge keels")
    def hull_details(self) -> Finding:
        return worst([self._midships, self._perpendiculars, self._keels])

    @property
    def _modelled(self) -> Hull:
        """A hull that is made from the main dimensions cannot differ from them."""
        only_if(self.given.hull.file)
        return self.body.hull

    def _waterline_within_length(self, one: Condition) -> Finding:
        fits = at_most(LONGEST_WATERLINE * self.vessel.length_m, one.hydrostatics.figures.waterline_length_m)
        at_odds = FILE, self.vessel.path("length_m")
        return likely(fits, *at_odds, zh="船体模型的水线长于所填长度。", en="The model's waterline is longer than L.")

    def _midships(self) -> Finding:
        only_if(self.given.hull.midship_x_m is not None)
        off_m = abs(self.body.midship_x_m - float(self.body.hull.centre[0]))
        return likely(
            at_most(OFF_MIDSHIPS * self.vessel.length_m, off_m),
            self.given.hull.path("midship_x_m"),
            zh="船中远离船体的中点，而吃水在该处量取。",
            en="Amidships, where the draught is taken, is far from the middle of the hull.",
        )

    def _perpendiculars(self) -> Finding:
        only_if(self.given.perpendiculars_m)
        share = (self.given.perpendiculars_m or 0) / self.vessel.length_m
        at_odds = self.given.path("perpendiculars_m"), self.vessel.path("length_m")
        return physics.usually(PERPENDICULARS, share, *at_odds, what=Text("垂线间长与 L 之比", "Lpp/L"))

    def _keels(self) -> Finding:
        only_if(self.given.bilge_keel_area_m2)
        percent = 100 * self.given.bilge_keel_area_m2 / (self.vessel.length_m * self.vessel.breadth_m)
        what = Text("舭龙骨面积占 L × B 的百分数", "The keels' area, as a percentage of L × B,")
        return physics.usually(KEELS_PERCENT, percent, self.given.path("bilge_keel_area_m2"), what=what)
