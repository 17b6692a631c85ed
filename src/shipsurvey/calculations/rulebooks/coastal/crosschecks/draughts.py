"""The draughts, the hydrostatics and the certified lines against the hull."""

from shipsurvey.calculations.core import (
    Finding,
    Section,
    Subject,
    above,
    at_most,
    below,
    consistent,
    crosscheck,
    likely,
)
from shipsurvey.calculations.rulebooks.coastal.assignment import LIMITS, Assignment
from shipsurvey.calculations.rulebooks.coastal.crosschecks.comparing import each, together
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.parts import if_any, known
from shipsurvey.calculations.rulebooks.coastal.timber import TimberAssignment
from shipsurvey.calculations.rulebooks.coastal.timber_inputs import TimberInputs
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

SEA_WATER_T_M3 = 1.025
DRAUGHT_TO_DEPTH = (0.15, 1)
"""The shallowest ships of a class register, docks and semi-submersibles, draw a sixth of their depth."""
BLOCK_MARGIN = 0.05
"""Over C_b, for the shell, the appendages and a waterline above 0.85 D."""
VERTICAL_PRISMATIC = (0.4, 1.05)
"""The volume over the waterplane times the draught: 0.5 for a wedge, and 1 for a box."""
WATERPLANE_MARGIN = 1.25
"""How much greater the waterplane may be at 0.85 D than at the summer draught."""


def waterplane_m2(tonnes_per_cm: float) -> float:
    return 100 * tonnes_per_cm / SEA_WATER_T_M3


class Waterline(Subject):
    """Δ and T at the summer waterline. Too much of the one or too little of the other raises the fresh water lines."""

    name = "freeboard"
    title = Text("排水量和水线面的核对", "Displacement and waterplane compared")
    ship: Dimensions
    assignment: Assignment

    @property
    def stated(self) -> FreeboardInputs | TimberInputs:
        return self.inputs_of("freeboard", FreeboardInputs)

    @property
    def draught_m(self) -> float:
        return self.assignment.assigned_draught_m

    @property
    def _volume_per_metre(self) -> float:
        only_if(self.draught_m)
        return self.stated.displacement_t / SEA_WATER_T_M3 / self.draught_m

    @crosscheck(
        "3.3.3.1", zh="排水量与主尺度（方形系数）", en="Displacement against the dimensions, as a block coefficient"
    )
    def displacement_fits(self) -> Finding:
        ship, path = self.ship, self.stated.path("displacement_t")
        possible = physics.displacement(ship, self._volume_per_metre * self.draught_m, self.draught_m, path)
        if possible.outcome != "pass":
            return possible
        return likely(
            at_most(ship.block_coefficient + BLOCK_MARGIN, self._volume_per_metre / (ship.length_m * ship.breadth_m)),
            path,
            ship.path("block_coefficient"),
            zh="按方形系数，船在核定的吃水下排不开这么多水。",
            en="With this block coefficient the ship displaces less at the assigned draught.",
        )

    @crosscheck(
        "3.3.3.1", zh="每厘米吃水吨数与主尺度（水线面系数）", en="Tonnes per centimetre, as a waterplane coefficient"
    )
    def immersion_fits(self) -> Finding:
        return physics.waterplane(
            self.ship, waterplane_m2(self.stated.tonnes_per_cm), self.stated.path("tonnes_per_cm")
        )

    @crosscheck("3.3.3.1", zh="排水量与每厘米吃水吨数", en="Displacement against tonnes per centimetre")
    def hydrostatics_agree(self) -> Finding:
        return physics.usually(
            VERTICAL_PRISMATIC,
            self._volume_per_metre / waterplane_m2(self.stated.tonnes_per_cm),
            *map(self.stated.path, ("displacement_t", "tonnes_per_cm")),
            what=Text("垂向棱形系数", "The vertical prismatic coefficient"),
        )


class Draughts(Subject):
    name = "freeboard"
    title = Text("吃水和载重线的核对", "Draughts and load lines compared")
    vessel: Vessel
    given: FreeboardInputs
    ship: Dimensions
    assignment: Assignment
    timber: TimberAssignment

    @crosscheck("1.1.1.2", zh="批准的吃水与型深", en="Approved draughts against the depth")
    def draughts_fit(self) -> Finding:
        only_if(known(lambda: self.vessel.ship_type) not in ("semi_submersible", "floating_dock"))
        draughts: list[tuple[Section, str]] = [(self.given, field) for field in LIMITS]
        draughts.append((self.inputs_of("timber", TimberInputs), "approved_draught_m"))
        return together(each(draughts, self._usual_draught))

    def _usual_draught(self, draught: tuple[Section, str]) -> Finding:
        section, field = draught
        only_if(section.has(field))
        return physics.usually(
            DRAUGHT_TO_DEPTH,
            getattr(section, field) / self.ship.freeboard_depth_m,
            section.path(field),
            self.ship.path("depth_m"),
            what=Text("吃水与型深之比", "The draught over the depth"),
        )

    @crosscheck("1.4.9", "m", zh="过桥吃水在甲板以下", en="The draught for passing a bridge is below the deck")
    def bridge_below_deck(self) -> Finding:
        return consistent(
            below(self.ship.freeboard_depth_m, if_any(self.given.bridge_draught_m)),
            self.given.path("bridge_draught_m"),
            self.ship.path("depth_m"),
            zh="在此吃水下甲板已入水。",
            en="The deck is under water at this draught.",
        )

    @property
    def _uppermost_line_mm(self) -> int:
        """Below the deck line."""
        return min((self.assignment.marks | self.timber.marks).values())

    @crosscheck("3.3.3.1", "mm", zh="最高的载重线低于甲板", en="The uppermost load line below the deck")
    def lines_below_deck(self) -> Finding:
        timber = self.inputs_of("timber", TimberInputs)
        allowance = [
            section.path(field)
            for section in (self.given, timber)
            for field in ("displacement_t", "tonnes_per_cm")
            if section.has(field)
        ]
        return consistent(
            above(0, self._uppermost_line_mm - self.given.deck_line_offset_mm),
            self.ship.path("depth_m"),
            *allowance,
            zh="淡水载重线不低于甲板。请核对淡水宽限的依据；如无误，应申请较小的夏季吃水。",
            en="A fresh water line is not below the deck. Check the figures behind the allowance; "
            "if they are right, seek a lesser summer draught.",
        )

    @crosscheck("1.4.2", "mm", zh="最高的载重线低于甲板线", en="The uppermost load line below the deck line")
    def lines_below_deck_line(self) -> Finding:
        only_if(self.given.deck_line_offset_mm < 0)
        return likely(
            above(0, self._uppermost_line_mm),
            self.given.path("deck_line_offset_mm"),
            zh="甲板线会没入水中，证书上的干舷不是正数。",
            en="The deck line would be under water, and a certified freeboard not positive.",
        )

    @crosscheck("3.2.1-1.1", zh="85% 最小型深处的水线面", en="The waterplane at 85% of the least depth")
    def waterplane_fits(self) -> Finding:
        area, path = self.given.waterplane_area_m2, self.given.path("waterplane_area_m2")
        possible = physics.waterplane(self.ship, area, path)
        if possible.outcome != "pass" or not self.given.has("tonnes_per_cm"):
            return possible
        return likely(
            at_most(WATERPLANE_MARGIN, area / waterplane_m2(self.given.tonnes_per_cm)),
            path,
            self.given.path("tonnes_per_cm"),
            zh="它比每厘米吃水吨数对应的水线面大得多。",
            en="It is far greater than the waterplane that the tonnes per centimetre give.",
        )
