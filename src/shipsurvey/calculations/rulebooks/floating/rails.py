"""Rails that protect passengers and visitors (10.4.8, 6.3.7.7)."""

from shipsurvey.calculations.core import Finding, Reading, Subject, at_least, at_most, check, for_surveyor, holds
from shipsurvey.calculations.rulebooks.floating import passenger_inputs as inputs
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import as_a_rule, only_if
from shipsurvey.text import Text

GLASS_HEIGHT = Reading("10.4.8.4", "条文中的“10.4.6.1”按 10.4.8.1 理解。", '"10.4.6.1" is read as 10.4.8.1.')
READINGS = (GLASS_HEIGHT,)


class Rail(Subject):
    name = "passengers"
    title = Text("载客甲板栏杆", "Passenger rail")
    each = "rails"
    vessel: Vessel
    given: inputs.PassengerInputs
    item: inputs.Rail

    def applies(self) -> bool:
        return self.vessel.service or (not self.vessel.special and self.vessel.people_in_transit > 0)

    @check("10.4.8.1", "m", zh="最小高度", en="Least height", covers=["6.3.7.7"])
    def height(self) -> Finding:
        if self.number and self.item.has("infill") and self.item.infill == "glass":
            self.rests_on(GLASS_HEIGHT)
        return at_least(1, lambda: self.item.height_m)

    @check("10.4.8.1", "m", zh="最大高度", en="Greatest height")
    def greatest_height(self) -> Finding:
        return as_a_rule(at_most(1.2, lambda: self.item.height_m))

    @check("10.4.8.2", "m", zh="竖杆间距", en="Spacing of the posts", covers=["10.4.8.4"])
    def posts(self) -> Finding:
        if self.item.infill == "glass":
            self.cite("10.4.8.4")
        return at_most(1.2 if self.item.infill == "glass" else 2, lambda: self.item.post_spacing_m)

    @check("10.4.8.2", "m", zh="最低一档以下净高", en="Gap at the bottom", covers=["10.4.8.3"])
    def bottom_gap(self) -> Finding:
        only_if(self.item.infill in ("horizontal", "glass"))
        if self.item.infill == "glass":
            self.cite("10.4.8.3")
        return at_most(0.18, lambda: self.item.bottom_gap_m)

    @check("10.4.8.2", "m", zh="杆件间净距", en="Gaps between bars")
    def gaps(self) -> Finding:
        match self.item.infill:
            case "panel":
                return for_surveyor(
                    "请确认挡板等能防止乘客跌落。", "Confirm that the infill stops a passenger falling."
                )
            case "other":
                return for_surveyor("该形式须经船舶检验机构批准。", "This form needs the inspection office's approval.")
            case "glass":
                self.cite("10.4.8.3")
        return at_most(0.11 if self.item.infill == "vertical" else 0.28, lambda: self.item.gap_m)

    @check("10.4.8.5", zh="钢化玻璃、夹层玻璃或聚碳酸酯", en="Toughened, laminated or polycarbonate")
    def glazing(self) -> Finding:
        only_if(self.item.infill == "glass")
        return holds(lambda: self.item.glazing != "other")

    @check("10.4.8.6", zh="夹层玻璃的层数和各层厚度", en="Number and balance of plies")
    def plies(self) -> Finding:
        only_if(self._laminated())
        plies = self.item.plies_mm
        balanced = (
            len(plies) in (2, 3)
            and plies[0] == plies[-1]
            and self.compute("abs(t₁ − t₂)", t1=plies[0], t2=plies[1]) <= 2
        )
        required = Text(
            "两层等厚；或三层，外层等厚且与中间层相差 ≤ 2 mm",
            "Two equal plies; or three, the outer equal and within 2 mm of the middle",
        )
        return holds(lambda: balanced, required, " + ".join(f"{ply:g}" for ply in plies) + " mm")

    @check("10.4.8.6", "mm", zh="PVB 胶片厚度", en="PVB interlayer")
    def interlayer(self) -> Finding:
        only_if(self._laminated())
        return at_most(0.76, lambda: self.item.interlayer_mm)

    @check("10.4.8.7", "mm", zh="玻璃厚度", en="Thickness of the glass")
    def thickness(self) -> Finding:
        only_if(self.item.infill == "glass")
        if not self._laminated():
            return as_a_rule(at_least(5, lambda: min(self.item.plies_mm)))
        return at_least(6.5 if len(self.item.plies_mm) < 3 else 7.5, self.total("Σt", self.item.plies_mm))

    @check("10.4.8.8", zh="单侧受力螺栓", en="Bolts on each side")
    def bolts(self) -> Finding:
        only_if(self.item.infill == "glass" and self.item.bolts_a_side is not None)
        return at_least(2, self.item.bolts_a_side or 0)

    def _laminated(self) -> bool:
        return self.item.infill == "glass" and self.item.glazing == "laminated"
