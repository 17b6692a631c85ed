"""The corrected freeboard, its floors and the bow height (3.2.1-1, 3.2.5, 3.3.1).

Freeboards here are unrounded and measured from D₁; seasons.py adds the deck line and rounds.
"""

from shipsurvey.calculations.core import value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.dimensions import CombinationDimensions, CombinationInputs
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs, Kind, Superstructure
from shipsurvey.calculations.rulebooks.coastal.hatches import Openings
from shipsurvey.calculations.rulebooks.coastal.parts import filled, known
from shipsurvey.calculations.rulebooks.coastal.sheer import Sheer
from shipsurvey.calculations.rulebooks.coastal.vessel import FreeboardType
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.errors import InputError
from shipsurvey.text import Text

BOW_REDUCTION = {"unrestricted": 0, "offshore": 0.1, "coastal": 0.2, "sheltered": 0.35}
BOW_DECKHOUSES = {"sheltered": ("3.2.5.4", 0.15), "coastal": ("3.2.5.5", 0.2)}


class Geometry(Sheer):
    @value("3.2.1-1.1", "mm", zh="甲板凹槽修正", en="Recess correction", covers=["3.2.1-1.2", "3.2.1-1.3"])
    def recess_correction_mm(self) -> float:
        recesses = self.inputs.recesses
        if not recesses:
            return 0.0
        deepest = max(recess.depth_m for recess in recesses)
        if deepest >= self.depth:
            raise InputError(
                "freeboard.recesses：深度应小于型深", "freeboard.recesses: must be shallower than the ship"
            )
        volumes = [
            self.compute("v = x × b × d_r", x=row.length_m, b=row.breadth_m, d_r=row.depth_m) for row in recesses
        ]
        lost = self.compute("f_recess = 1000 × V / A_w", V=self.total("V", volumes), A_w=self.inputs.waterplane_area_m2)
        to_bottom = self.compute(
            "f_bottom = d_r × [1000 − (F₀ + f_block)/D₁]",
            d_r=deepest,
            F0=self.basic_mm,
            f_block=self.block_correction_mm,
            D1=self.depth,
        )
        if to_bottom < lost:
            self.cite("3.2.1-1.3")
            self.rests_on(readings.RECESS)
        return min(lost, to_bottom)

    @value("3.3.1.1", "mm", zh="修正后的干舷", en="Corrected freeboard", readings=[readings.NAMED_CORRECTIONS])
    def corrected_mm(self) -> float:
        return self.compute(
            "F = F₀ + f_block + f_recess + f_super + f_sheer",
            F0=self.basic_mm,
            f_block=self.block_correction_mm,
            f_recess=self.recess_correction_mm,
            f_super=self.superstructure_correction_mm,
            f_sheer=self.sheer_correction_mm,
        )

    @value("3.3.1.2", "mm", zh="L < 50 m 的 B 型船舶的下限", en="Floor for a type B ship under 50 m")
    def small_ship_floor_mm(self) -> float:
        only_if(self._small)
        return self.compute("F = 190 + 3.5 × L + 0.035 × L²", L=self.length)

    @property
    def _small(self) -> bool:
        return self.worked_as != "A" and self.length < 50

    @value("3.3.1.4", "mm", zh="海水干舷的下限", en="Floor for any salt water freeboard", covers=["3.3.2.2"])
    def floor_mm(self) -> int:
        if known(self.other(Openings).portable_covers_in_position_1):
            self.note("位置 1 有活动舱盖。", "A hatch in position 1 has portable covers.")
            return 150
        return 50

    @value("3.3.1.4", "mm", zh="计入下限后的干舷", en="Freeboard after the floors", covers=["3.1.7.4"])
    def floored_mm(self) -> float:
        freeboard = self.corrected_mm
        if self._small:
            freeboard = self.compute("F = max(F′, F_small)", F_prime=freeboard, F_small=self.small_ship_floor_mm)
        if self.vessel.unmanned and self.inputs.small_openings_only:
            self.rests_on(readings.UNMANNED)
            freeboard = self.compute("F = 0.75 × F′", F_prime=freeboard)
        return self.compute("F = max(F′, F_floor)", F_prime=freeboard, F_floor=self.floor_mm)

    @property
    def needs_bow_height(self) -> bool:
        return not (self.vessel.unmanned or self.inputs.bow.waived)

    @value(
        "3.2.5.1",
        "mm",
        zh="最小船首高度",
        en="Minimum bow height",
        covers=["3.2.5.2", "3.1.7.3"],
        readings=[readings.BOW],
    )
    def minimum_bow_height_mm(self) -> int:
        only_if(self.needs_bow_height)
        height = self.compute("H = 54 × L × (1 − L/500) × 1.36/(max(C_b, 0.68) + 0.68)", L=self.length, C_b=self.block)
        return int(self.compute("H_min = ceil(H × (1 − r))", H=height, r=BOW_REDUCTION[self.vessel.area]))

    @value(
        "3.2.5.3",
        "mm",
        zh="船首高度超出船中干舷的部分",
        en="Bow height above the midship freeboard",
        covers=["3.2.5.4", "3.2.5.5"],
    )
    def bow_rise_mm(self) -> float:
        only_if(self.needs_bow_height)
        trim = self.inputs.bow.trim_m
        return self.compute("z = y + 1000 × (h + t/2)", y=self._bow_sheer(), h=self._bow_erection(), t=trim)

    def _bow_sheer(self) -> float:
        bow, inputs = self.inputs.bow, self.inputs
        if inputs.has("sheer_ordinates_mm"):
            ordinates = inputs.sheer_ordinates_mm
            sheer = settled(ordinates[-1] - ordinates[len(ordinates) // 2])
            if bow.has("sheer_mm") and bow.sheer_mm != sheer:
                self.note(
                    "sheer_mm 与舷弧坐标不符，取较小者。", "sheer_mm and the ordinates differ; the lesser counts."
                )
                sheer = min(sheer, bow.sheer_mm)
        else:
            sheer = bow.sheer_mm
        if sheer > 0 and bow.sheer_length_m < settled(0.15 * self.length):
            self.note("舷弧的范围小于 0.15 L，不计。", "The sheer reaches under 0.15 L aft, and does not count.")
            return 0
        return sheer

    def _bow_erection(self) -> float:
        least = settled(0.07 * self.length)
        for part in self.of_kind("forecastle", "full"):
            if part.length >= least:
                return part.end_height
            self.note("首楼短于 0.07 L，不计。", "The forecastle is shorter than 0.07 L, and does not count.")
        houses = self.inputs.bow.deckhouses
        if not filled(houses):
            return 0
        if self.vessel.area in BOW_DECKHOUSES and self.vessel.ship_type in ("roro_cargo", "roro_passenger"):
            clause, share = BOW_DECKHOUSES[self.vessel.area]
            wide = houses.breadth_m >= settled(share * self.vessel.breadth_m)
            if houses.eligible and wide and houses.length_m >= least and houses.height_m >= self.standard_height_m:
                self.cite(clause)
                return houses.height_m
        self.note("首部甲板室不符合 3.2.5.4 或 3.2.5.5，不计。", "The bow deckhouses meet neither 3.2.5.4 nor 3.2.5.5.")
        return 0

    @value("3.3.1.3", "mm", zh="船首高度修正", en="Increase for bow height")
    def bow_correction_mm(self) -> float:
        return self.compute(
            "f_bow = max(H_min − (F + z), 0)", H_min=self.minimum_bow_height_mm, F=self.floored_mm, z=self.bow_rise_mm
        )

    @property
    def with_bow_mm(self) -> float:
        """While the bow is not described there is no increase, and the bow height check lacks its input."""
        increase = known(lambda: self.bow_correction_mm) if self.needs_bow_height else 0
        return settled(self.floored_mm + (increase or 0))


class Freeboard(Geometry):
    name = "freeboard"
    title = Text("干舷计算", "Freeboard calculation")
    given: FreeboardInputs

    @property
    def inputs(self) -> FreeboardInputs:
        return self.given


class AsTypeA(Freeboard):
    """Not reported. Table 2.3.3.1 refers to it."""

    @property
    def worked_as(self) -> FreeboardType:
        return "A"


class AsTypeB(Freeboard):
    """Not reported. 2.2.6.2 and 3.1.2.2 refer to it."""

    @property
    def worked_as(self) -> FreeboardType:
        return "B"


class Combination(Geometry):
    name = "combination"
    title = Text("组合体视为单独船的干舷计算", "Freeboard of the combination as one ship")
    given: CombinationInputs

    def applies(self) -> bool:
        return filled(self.given)

    @property
    def inputs(self) -> FreeboardInputs:
        return self.other(Freeboard).given

    @property
    def length(self) -> float:
        return self.other(CombinationDimensions).length_m

    @property
    def block(self) -> float:
        return self.other(CombinationDimensions).block_coefficient

    def _deck_sheer(self, *, forward: bool) -> float:
        return self.given.sheer_area_fore_m2 if forward else self.given.sheer_area_aft_m2

    def _counts_as(self, row: Superstructure) -> Kind:
        """Nothing on the barge reaches the combination's stern."""
        self.rests_on(readings.COMBINATION)
        return "forecastle" if row.kind in ("forecastle", "full") else "bridge"
