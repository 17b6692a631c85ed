"""The recess correction, the sum of the corrections, and the floors (3.2.1-1, 3.3.1)."""

from shipsurvey.calculations.core import Subject, subclause, value
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.basic import Basic
from shipsurvey.calculations.rulebooks.coastal.erections import Deduction
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.hatches import Openings
from shipsurvey.calculations.rulebooks.coastal.hull import Hull
from shipsurvey.calculations.rulebooks.coastal.parts import known
from shipsurvey.calculations.rulebooks.coastal.sheer import Sheer
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.errors import InputError


class Corrected(Subject):
    name = "freeboard"
    vessel: Vessel
    given: FreeboardInputs
    hull: Hull
    basic: Basic
    deduction: Deduction
    sheer: Sheer
    openings: Openings

    @value("3.2.1-1.1", "mm", zh="甲板凹槽修正", en="Recess correction", covers=["3.2.1-1.2", "3.2.1-1.3"])
    def recess_correction_mm(self) -> float:
        recesses = self.given.recesses
        if not recesses:
            return 0.0
        deepest = max(recess.depth_m for recess in recesses)
        if deepest >= self.hull.depth:
            raise InputError(
                "freeboard.recesses：深度应小于型深", "freeboard.recesses: must be shallower than the ship"
            )
        lost = self._for_lost_buoyancy()
        to_bottom = self._for_depth_to_bottom(deepest)
        if to_bottom < lost:
            self.cite("3.2.1-1.3")
            self.rests_on(readings.RECESS)
        return min(lost, to_bottom)

    @subclause("3.2.1-1.1")
    def _for_lost_buoyancy(self) -> float:
        volumes = [
            self.compute(f"v{number} = x × b × d_r", x=row.length_m, b=row.breadth_m, d_r=row.depth_m)
            for number, row in enumerate(self.given.recesses, 1)
        ]
        return self.compute("f_recess = 1000 × V / A_w", V=self.total("V", volumes), A_w=self.given.waterplane_area_m2)

    @subclause("3.2.1-1.3")
    def _for_depth_to_bottom(self, deepest: float) -> float:
        return self.compute(
            "f_bottom = d_r × [1000 − (F₀ + f_block)/D₁]",
            d_r=deepest,
            F0=self.basic.basic_mm,
            f_block=self.basic.block_correction_mm,
            D1=self.hull.depth,
        )

    @value("3.3.1.1", "mm", zh="修正后的干舷", en="Corrected freeboard", readings=[readings.NAMED_CORRECTIONS])
    def corrected_mm(self) -> float:
        return self.compute(
            "F = F₀ + f_block + f_recess + f_super + f_sheer",
            F0=self.basic.basic_mm,
            f_block=self.basic.block_correction_mm,
            f_recess=self.recess_correction_mm,
            f_super=self.deduction.superstructure_correction_mm,
            f_sheer=self.sheer.sheer_correction_mm,
        )

    @value("3.3.1.2", "mm", zh="L ≤ 50 m 的 B 型船舶的下限", en="Floor for a type B ship of up to 50 m")
    def small_ship_floor_mm(self) -> float:
        only_if(self._small)
        return self.compute("F = 190 + 3.5 × L + 0.035 × L²", L=self.hull.length)

    @property
    def _small(self) -> bool:
        return self.hull.worked_as != "A" and self.hull.length <= 50

    @value("3.3.1.4", "mm", zh="海水干舷的下限", en="Floor for any salt water freeboard", covers=["3.3.2.2"])
    def floor_mm(self) -> int:
        if known(self.openings.portable_covers_in_position_1):
            self.note("位置 1 有活动舱盖。", "A hatch in position 1 has portable covers.")
            return 150
        return 50

    @value("3.3.1.4", "mm", zh="计入下限后的干舷", en="Freeboard after the floors", covers=["3.1.7.4"])
    def floored_mm(self) -> float:
        freeboard = self.corrected_mm
        if self._small:
            freeboard = self._at_least_a_small_ships(freeboard)
        if self.vessel.unmanned and self.given.small_openings_only:
            freeboard = self._reduced_for_no_crew(freeboard)
        return self.compute("F = max(F′, F_floor)", F_prime=freeboard, F_floor=self.floor_mm)

    @subclause("3.3.1.2")
    def _at_least_a_small_ships(self, freeboard: float) -> float:
        return self.compute("F = max(F′, F_small)", F_prime=freeboard, F_small=self.small_ship_floor_mm)

    @subclause("3.1.7.4")
    def _reduced_for_no_crew(self, freeboard: float) -> float:
        self.rests_on(readings.UNMANNED)
        return self.compute("F = 0.75 × F′", F_prime=freeboard)
