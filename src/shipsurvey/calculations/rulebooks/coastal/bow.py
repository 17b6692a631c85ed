"""The bow height, and the increase in freeboard that it may need (3.2.5)."""

from shipsurvey.calculations.core import Subject, subclause, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.corrected import Corrected
from shipsurvey.calculations.rulebooks.coastal.decks import Decks
from shipsurvey.calculations.rulebooks.coastal.erections import Erections
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.hull import Hull
from shipsurvey.calculations.rulebooks.coastal.parts import filled, known
from shipsurvey.calculations.rulebooks.coastal.superstructures import Superstructures
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if

BOW_REDUCTION = {"unrestricted": 0, "offshore": 0.1, "coastal": 0.2, "sheltered": 0.35}
BOW_DECKHOUSES = {"sheltered": ("3.2.5.4", 0.15), "coastal": ("3.2.5.5", 0.2)}


class Bow(Subject):
    name = "freeboard"
    vessel: Vessel
    given: FreeboardInputs
    hull: Hull
    decks: Decks
    superstructures: Superstructures
    erections: Erections
    corrected: Corrected

    @property
    def height_needed(self) -> bool:
        return not (self.vessel.unmanned or self.given.bow.waived)

    @value(
        "3.2.5.1",
        "mm",
        zh="最小船首高度",
        en="Minimum bow height",
        covers=["3.2.5.2", "3.1.7.3"],
        readings=[readings.BOW],
    )
    def minimum_bow_height_mm(self) -> int:
        only_if(self.height_needed)
        height = self.compute(
            "H = 54 × L × (1 − L/500) × 1.36/(max(C_b, 0.68) + 0.68)", L=self.hull.length, C_b=self.hull.block
        )
        return self._reduced_for_area(height)

    @subclause("3.2.5.2")
    def _reduced_for_area(self, height: float) -> int:
        return int(self.compute("H_min = ceil(H × (1 − r))", H=height, r=BOW_REDUCTION[self.vessel.area]))

    @value(
        "3.2.5.3",
        "mm",
        zh="船首高度超出船中干舷的部分",
        en="Bow height above the midship freeboard",
        covers=["3.2.5.4", "3.2.5.5"],
    )
    def bow_rise_mm(self) -> float:
        only_if(self.height_needed)
        trim = self.given.bow.trim_m
        return self.compute("z = y + 1000 × (h + t/2)", y=self._bow_sheer(), h=self._bow_erection(), t=trim)

    def _bow_sheer(self) -> float:
        sheer = self._sheer_at_the_perpendicular()
        if sheer > 0 and not self._sheer_reaches(settled(0.15 * self.hull.length)):
            self.note("舷弧的范围小于 0.15 L，不计。", "The sheer reaches under 0.15 L aft, and does not count.")
            return 0
        return sheer

    def _sheer_at_the_perpendicular(self) -> float:
        """If it is given twice, the lesser counts."""
        bow = self.given.bow
        if self.given.has("sheer_ordinates_mm"):
            last = self.decks.sheer_mm[-1]
            return min(last, bow.sheer_mm) if bow.has("sheer_mm") else last
        if not bow.has("sheer_mm") and known(lambda: self.given.sheer_area_fore_m2) == 0:
            return 0
        return bow.sheer_mm

    def _sheer_reaches(self, needed: float) -> bool:
        """The reach need not be given where the ordinates settle the matter."""
        if self.given.has("sheer_ordinates_mm") and not self.given.bow.has("sheer_length_m"):
            least, most = self.decks.sheer_reach_m()
            if not least < needed <= most:
                return least >= needed
        return self.given.bow.sheer_length_m >= needed

    def _bow_erection(self) -> float:
        least = settled(0.07 * self.hull.length)
        for part in self.erections.of_kind("forecastle", "full"):
            if part.length >= least:
                return part.end_height
            self.note("首楼短于 0.07 L，不计。", "The forecastle is shorter than 0.07 L, and does not count.")
        return self._deckhouse_height(least) if filled(self.given.bow.deckhouses) else 0

    def _deckhouse_height(self, least_length: float) -> float:
        """A ro-ro ship in sheltered or coastal waters may count the houses beside its bow ramp."""
        houses = self.given.bow.deckhouses
        if self.vessel.area in BOW_DECKHOUSES and self.vessel.ship_type in ("roro_cargo", "roro_passenger"):
            clause, share = BOW_DECKHOUSES[self.vessel.area]
            wide = houses.breadth_m >= settled(share * self.vessel.breadth_m)
            if (
                houses.eligible
                and wide
                and houses.length_m >= least_length
                and houses.height_m >= self.superstructures.standard_height_m
            ):
                self.cite(clause)
                return houses.height_m
        self.note("首部甲板室不符合 3.2.5.4 或 3.2.5.5，不计。", "The bow deckhouses meet neither 3.2.5.4 nor 3.2.5.5.")
        return 0

    @value("3.3.1.3", "mm", zh="船首高度修正", en="Increase for bow height")
    def bow_correction_mm(self) -> float:
        return self.compute(
            "f_bow = max(H_min − (F + z), 0)",
            H_min=self.minimum_bow_height_mm,
            F=self.corrected.floored_mm,
            z=self.bow_rise_mm,
        )

    @property
    def increase_mm(self) -> float:
        """While the bow is not described there is no increase, and the bow height check lacks its input."""
        if not self.height_needed:
            return 0
        return known(lambda: self.bow_correction_mm) or 0
