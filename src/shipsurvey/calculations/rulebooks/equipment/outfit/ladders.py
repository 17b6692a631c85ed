"""Passageways and ladders (11-202, and the Guidance to it)."""

from shipsurvey.calculations.core import Finding, NotApplicable, at_least, at_most, below, check
from shipsurvey.calculations.rulebooks.equipment.outfit.access import Access
from shipsurvey.calculations.rulebooks.equipment.outfit.access_inputs import Steps, Walkway
from shipsurvey.calculations.rulebooks.equipment.products.common import between
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

UPRIGHT = ("vertical", "hold_frame")


def _stated(measure: float | None) -> float:
    """For a feature that not every passageway or ladder has."""
    if measure is None:
        raise NotApplicable
    return measure


class Passageway(Access):
    title = Text("高架通道", "Elevated passageway")
    each = "passageways"
    item: Walkway

    @check("11-202.3", "mm", zh="净宽", en="Clear width")
    def width(self) -> Finding:
        return at_least(600, lambda: self.item.width_mm)

    @check("11-202.3", "mm", zh="绕过强框架处的净宽", en="Clear width round web frames")
    def width_at_webs(self) -> Finding:
        return at_least(450, _stated(self.item.width_at_webs_mm))

    @check("11-202.3", "mm", zh="栏杆高度", en="Height of the guard rail")
    def rail_height(self) -> Finding:
        return at_least(1000, lambda: self.item.rail_height_mm)

    @check("G11-202.2(2)", "mm", zh="横杆间距", en="Height between bars")
    def rail_gap(self) -> Finding:
        return at_most(500, lambda: self.item.rail_gap_mm)

    @check("11-202.3", "m", zh="支柱间距", en="Spacing of the stanchions")
    def stanchions(self) -> Finding:
        return at_most(3, lambda: self.item.stanchion_spacing_m)

    @check("G11-202.2(3)", "mm", zh="顶部扶手的断口", en="Break in the top rail")
    def rail_break(self) -> Finding:
        return at_most(50, _stated(self.item.break_mm))

    @check("G11-202.2(3)", "mm", zh="断口两侧支柱的间距", en="Stanchions across a break")
    def stanchions_at_break(self) -> Finding:
        return at_most(550 if self.item.rails_joined else 350, _stated(self.item.stanchions_at_break_mm))

    @check("G11-202.2(3)", "mm", zh="端部支柱距结构", en="End stanchion to structure")
    def stanchion_to_structure(self) -> Finding:
        return at_most(300 if self.item.rails_joined else 200, _stated(self.item.stanchion_to_structure_mm))


class Ladder(Access):
    title = Text("梯子", "Ladder")
    each = "ladders"
    item: Steps

    def _only_for(self, *kinds: str) -> None:
        only_if(self.item.kind in kinds)

    @check("11-202.5", "°", zh="倾角", en="Angle", covers=["11-201.5"])
    def angle(self) -> Finding:
        self._only_for("inclined", *UPRIGHT)
        compare = below if self.item.kind == "inclined" else at_least
        return compare(70, lambda: self.item.angle_deg)

    @check("11-201.5", "°", zh="侧向倾斜", en="Sideways skew")
    def skew(self) -> Finding:
        self._only_for(*UPRIGHT)
        return at_most(2, lambda: self.item.skew_deg)

    @check("G11-202.5", "mm", zh="宽度", en="Width", covers=["11-202.6"])
    def width(self) -> Finding:
        self._only_for("inclined", *UPRIGHT)
        if self.item.kind == "inclined":
            return at_least(450 if self.item.in_hold else 400, lambda: self.item.width_mm)
        return at_least(350 if self.item.kind == "vertical" else 300, lambda: self.item.width_mm)

    @check("11-202.6", "mm", zh="踏步间距", en="Height between treads or rungs")
    def step_spacing(self) -> Finding:
        self._only_for("inclined", *UPRIGHT)
        if self.item.kind == "inclined":
            return between(200, 300, lambda: [self.item.step_spacing_mm])
        self.cite("G11-202.5(5)")
        return between(250, 350, lambda: [self.item.step_spacing_mm])

    @check("11-202.6", "mm", zh="踏步方钢的边长", en="Square bar of the steps")
    def bar(self) -> Finding:
        self._only_for("inclined", *UPRIGHT)
        return at_least(22, _stated(self.item.bar_mm))

    @check("11-202.5", "m", zh="平台间的垂直距离", en="Rise between platforms", covers=["11-202.13", "G11-202.4"])
    def rise(self) -> Finding:
        self._only_for("inclined", "vertical")
        return at_most(6, lambda: self.compute("l × sin(α)", l=self.item.flight_length_m, α=self.item.angle_deg))

    @check("11-202.13(5)", "m", zh="梯段长度", en="Length of a flight", covers=["11-202.8", "11-202.9(6)"])
    def length(self) -> Finding:
        if self.item.kind == "inclined":
            return at_most(9, lambda: self.item.flight_length_m)
        only_if(self.item.kind == "portable" and not self.item.secured_at_top)
        self.cite("11-202.8")
        return at_most(5, lambda: self.item.flight_length_m)

    @check("11-202.5", "mm", zh="净空", en="Clearance")
    def clearance(self) -> Finding:
        self._only_for("inclined", "vertical")
        if self.item.kind == "vertical":
            self.cite("G11-202.5(6)")
        return at_least(750 if self.item.kind == "inclined" else 600, lambda: self.item.clearance_mm)

    @check("11-202.5", "mm", zh="开口处的净空", en="Clearance at an opening")
    def clearance_at_opening(self) -> Finding:
        self._only_for("inclined")
        return at_least(600, _stated(self.item.clearance_at_opening_mm))

    @check("G11-202.5(1)", "mm", zh="扶手高度", en="Height of the handrail")
    def handrail(self) -> Finding:
        self._only_for("inclined")
        return at_least(890, lambda: self.item.handrail_mm)

    @check("11-202.4", "mm", zh="横档距壁面", en="Rungs from the wall")
    def standoff(self) -> Finding:
        self._only_for(*UPRIGHT)
        return at_least(150, lambda: self.item.standoff_mm)

    @check("G11-202.5(7)", "m", zh="固定点间距", en="Spacing of the supports")
    def supports(self) -> Finding:
        self._only_for(*UPRIGHT)
        return at_most(2.5, lambda: self.item.support_spacing_m)

    @check("11-202.14", "m", zh="入口处的垂直段", en="Vertical part at the entrance")
    def entrance(self) -> Finding:
        self._only_for("inclined", "vertical")
        height = _stated(self.item.entrance_m)
        return between(1.6 if self.item.lands_on_walkway else 2.5, 3, lambda: [height])
