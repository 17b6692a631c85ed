"""The timber particulars against the ship that claims timber lines."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.coastal.crosschecks.comparing import (
    ROUNDING_MM,
    Usual,
    each,
    together,
    usual_sizes,
)
from shipsurvey.calculations.rulebooks.coastal.crosschecks.draughts import Waterline
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.parts import if_any
from shipsurvey.calculations.rulebooks.coastal.protection import ProtectionInputs
from shipsurvey.calculations.rulebooks.coastal.timber import TimberAssignment
from shipsurvey.calculations.rulebooks.coastal.timber_inputs import TimberInputs
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import probably
from shipsurvey.text import Text

TIMBER: Usual = {
    "hood_height_m": (0, 4),
    "bulwark_mm": (0, 4000),
    "upright_spacing_m": (0.8, 10),
    "lifeline_height_mm": (0, 3000),
    "lifeline_spacing_mm": (100, 1000),
    "walkway_mm": (0, 3000),
}
TIMBER_CARRIERS = ("general_cargo", "dry_bulk", "container", "deck_carrier", "other")
"""The kinds whose checklists have the timber items."""
EXTREME_BREADTH = (1, 1.2)
"""Of B."""
DISPLACEMENT_ROUNDING = 0.005
"""Of Δ, for figures read from a curve."""
LAYER_MARGIN = (0.95, 1.05)
"""Of the timber Δ that the summer Δ and T give. Either may have been read at a slightly different draught."""
IMMERSION_MARGIN = (0.9, 1.1)
"""Of the summer T. The two waterlines are too close for the waterplane to change more."""


class TimberWaterline(Waterline):
    name = "timber"
    title = Text("木材水线的核对", "The timber waterline compared")
    timber: TimberAssignment

    def applies(self) -> bool:
        return self.timber.applies()

    @property
    def stated(self) -> TimberInputs:
        return self.inputs_of("timber", TimberInputs)

    @property
    def draught_m(self) -> float:
        return self.timber.assigned_timber_draught_m

    @crosscheck("4.3.1", zh="木材水线与夏季水线的排水量", en="The timber waterline's figures against the summer ones")
    def waterlines_agree(self) -> Finding:
        summer = self.inputs_of("freeboard", FreeboardInputs)
        return together(each([summer], self._deeper_is_heavier, self._layer_adds_up, self._same_waterplane))

    @property
    def _deeper_by_m(self) -> float:
        return self.draught_m - self.assignment.assigned_draught_m

    def _deeper_is_heavier(self, summer: FreeboardInputs) -> Finding:
        deeper, shallower = (self.stated, summer) if self._deeper_by_m >= 0 else (summer, self.stated)
        return consistent(
            at_least((1 - DISPLACEMENT_ROUNDING) * shallower.displacement_t, deeper.displacement_t),
            deeper.path("displacement_t"),
            shallower.path("displacement_t"),
            zh="较深水线的排水量反而较小。",
            en="The displacement at the deeper waterline is the smaller.",
        )

    def _layer_adds_up(self, summer: FreeboardInputs) -> Finding:
        worked = summer.displacement_t + 100 * summer.tonnes_per_cm * self._deeper_by_m
        only_if(worked > 0)
        return physics.usually(
            LAYER_MARGIN,
            self.stated.displacement_t / worked,
            self.stated.path("displacement_t"),
            *map(summer.path, ("displacement_t", "tonnes_per_cm")),
            what=Text("所填排水量与按夏季水线推算值之比", "The displacement over that from the summer waterline"),
        )

    def _same_waterplane(self, summer: FreeboardInputs) -> Finding:
        return physics.usually(
            IMMERSION_MARGIN,
            self.stated.tonnes_per_cm / summer.tonnes_per_cm,
            self.stated.path("tonnes_per_cm"),
            summer.path("tonnes_per_cm"),
            what=Text("两条水线的每厘米吃水吨数之比", "The ratio of the tonnes per centimetre at the two waterlines"),
        )


class TimberAgrees(Subject):
    name = "timber"
    title = Text("木材甲板货的核对", "Timber particulars compared")
    vessel: Vessel
    given: TimberInputs

    @crosscheck("4.1.1", zh="申请木材载重线与所填资料", en="The claim to timber lines against the particulars")
    def claim_agrees(self) -> Finding:
        freeboard = self.inputs_of("freeboard", FreeboardInputs)
        if freeboard.timber:
            return probably(
                self.vessel.ship_type in TIMBER_CARRIERS,
                freeboard.path("timber"),
                self.vessel.path("ship_type"),
                zh="此类船舶通常不运木材，其检验项目中也没有木材属具。",
                en="A ship of this kind seldom carries timber, and her checklists leave its fittings out.",
            )
        only_if(self.given.has("approved_draught_m"))
        return probably(
            False,
            freeboard.path("timber"),
            self.given.path("approved_draught_m"),
            zh="未申请木材载重线，所填的木材资料未经校核。",
            en="No timber lines are sought, so the timber particulars are not checked.",
        )

    @crosscheck("4.2.2", zh="木材属具的尺寸", en="Sizes of the timber fittings")
    def sizes(self) -> Finding:
        return together(
            usual_sizes([self.given], TIMBER), each([self.given], self._usual_breadth, self._bulwark_is_listed)
        )

    def _usual_breadth(self, timber: TimberInputs) -> Finding:
        return physics.usually(
            EXTREME_BREADTH,
            if_any(timber.extreme_breadth_m) / self.vessel.breadth_m,
            timber.path("extreme_breadth_m"),
            self.vessel.path("breadth_m"),
            what=Text("最大船宽与 B 之比", "The extreme breadth over B"),
        )

    def _bulwark_is_listed(self, timber: TimberInputs) -> Finding:
        only_if(guards := self.inputs_of("protection", ProtectionInputs).guards)
        highest = max(guards, key=lambda guard: guard.height_mm)
        return likely(
            at_most(highest.height_mm + ROUNDING_MM, timber.bulwark_mm),
            timber.path("bulwark_mm"),
            highest.path("height_mm"),
            zh="所列的栏杆和舷墙都没有这么高。",
            en="No listed rail or bulwark is so high.",
        )
