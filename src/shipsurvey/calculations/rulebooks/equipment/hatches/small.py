"""Small hatches, portable beams, tarpaulins, doorways and open holds."""

from shipsurvey.calculations.core import Finding, Reading, at_least, at_most, below, check, for_surveyor, holds
from shipsurvey.calculations.rulebooks.equipment.hatches import inputs
from shipsurvey.calculations.rulebooks.equipment.hatches.coamings import HEIGHT_MM
from shipsurvey.calculations.rulebooks.equipment.hatches.cover import HatchSubject
from shipsurvey.calculations.rulebooks.equipment.parts import MINIMA
from shipsurvey.calculations.shared.common import only_if, referred
from shipsurvey.text import Text

TWO_THICKNESSES = Reading(
    "2-603.5",
    "小舱口围板厚度，规范要求至少 10 mm，指南 201.1 对钢质风雨密盖另给较小值；介于两者之间时由验船师确定。",
    "The Rules ask at least 10 mm of a small hatch's coaming, and the Guidance's 201.1 less under a weathertight steel "
    "cover. Between the two, the surveyor decides.",
)
READINGS = (TWO_THICKNESSES,)
# The Guidance's Table 4.2.1
SMALL_COAMING_MM = {"I": 450, "II": 380}
HINGED_COAMING_MM = {"I": 380, "II": 230}
CANVAS_KG_M2 = {"tar": 0.65, "chemical": 0.6, "oil": 0.55}
SILL_MM = {"I": 600, "II": 380}


class SmallHatch(HatchSubject):
    title = Text("小舱口", "Small hatch")
    each = "small_hatches"
    item: inputs.SmallHatch

    @check("2-501.4", "mm", zh="盖板厚度", en="Thickness of the cover", readings=[MINIMA])
    def cover(self) -> Finding:
        return at_least(8, lambda: self.item.cover_mm)

    @check("2-501.4", zh="盖板加强", en="Stiffening of the cover")
    def cover_stiffening(self) -> Finding:
        only_if(max(self.item.length_m, self.item.breadth_m) > 0.6)
        return holds(lambda: self.item.cover_stiffened)

    @check("G2-201.1", "mm", zh="围板高度", en="Height of the coaming", covers=["2-201.1"])
    def height(self) -> Finding:
        area = self.compute("A = l × b", l=self.item.length_m, b=self.item.breadth_m)
        if area >= 1.5 or not self.item.weathertight_steel:
            self.cite("2-201.1")
            heights = HEIGHT_MM
        else:
            heights = HINGED_COAMING_MM if area < 0.45 and self.item.hinged_both_sides else SMALL_COAMING_MM
        return at_least(heights[self.item.position], lambda: self.item.coaming_height_mm)

    @check("2-603.5", "mm", zh="围板厚度", en="Thickness of the coaming", readings=[TWO_THICKNESSES])
    def coaming(self) -> Finding:
        finding = at_least(self.compute("max(t_deck, 10)", t_deck=self.item.deck_rule_mm), lambda: self.item.coaming_mm)
        if finding.outcome != "fail" or not self.item.weathertight_steel:
            return finding
        if self.item.coaming_mm < self.compute("4 + 0.05 × min(L, 100)", L=self.vessel.length_m):
            return finding
        return referred(
            finding, "符合指南的数值，但低于规范的数值。", "It meets the Guidance's figure, not the Rules'."
        )

    @check("2-603.5", zh="围板加强", en="Stiffening of the coaming")
    def coaming_stiffening(self) -> Finding:
        only_if(self.item.coaming_height_mm > 800 or max(self.item.length_m, self.item.breadth_m) > 1.2)
        return holds(lambda: self.item.coaming_stiffened)


class PortableBeam(HatchSubject):
    title = Text("活动横梁", "Portable beam")
    each = "portable_beams"
    item: inputs.PortableBeam

    @check("2-801.1", "mm", zh="支承面长度", en="Length of the bearing surface")
    def bearing(self) -> Finding:
        return at_least(75, lambda: self.item.bearing_mm)

    @check("2-801.4", "mm", zh="端部高度", en="Depth at the ends")
    def end_depth(self) -> Finding:
        return at_least(self.compute("max(h/2.5, 150)", h=self.item.depth_mm), lambda: self.item.end_depth_mm)

    @check("2-801.5", "mm", zh="端部腹板厚度", en="Web thickness at the ends")
    def end_web(self) -> Finding:
        return at_least(self.compute("2 × t_w", t_w=self.item.web_mm), lambda: self.item.end_web_mm)

    @check("2-801.5", "mm", zh="端部加厚长度", en="Length so thickened")
    def end_length(self) -> Finding:
        return at_least(180, lambda: self.item.end_length_mm)

    @check("G2-801.1", "mm", zh="减轻孔尺寸", en="Size of lightening holes")
    def holes(self) -> Finding:
        return below(self.compute("h/3", h=self.item.depth_mm), lambda: self.item.hole_mm)

    @check("G2-801.2", "mm", zh="腹板厚度", en="Web thickness")
    def web(self) -> Finding:
        return at_least(self.compute("10 × h/1000 + 4", h=self.item.depth_mm), lambda: self.item.web_mm)

    @check("G2-801.3", "mm", zh="上面板宽度", en="Breadth of the top flange")
    def top_flange(self) -> Finding:
        only_if(self.item.wooden_covers)
        return at_least(135, lambda: self.item.top_flange_mm)


class Tarpaulins(HatchSubject):
    title = Text("用防水布封闭的舱口", "Hatch closed by tarpaulins")
    each = "tarpaulins"
    item: inputs.Tarpaulins

    @check("2-704", zh="防水布层数", en="Layers of tarpaulin")
    def layers(self) -> Finding:
        return at_least(2, lambda: self.item.layers)

    @check("2-704", "kg/m²", zh="单位面积质量", en="Mass of the canvas")
    def canvas(self) -> Finding:
        if self.item.proofing == "synthetic":
            return for_surveyor(
                "验船师应确认其强度、水密和耐温性能与植物纤维防水布等同。",
                "The surveyor must confirm that it equals canvas in strength, tightness and resistance to temperature.",
            )
        return at_least(CANVAS_KG_M2[self.item.proofing], lambda: self.item.mass_kg_m2)

    @check("2-803.1", "mm", zh="压条宽度", en="Breadth of the battens")
    def batten_breadth(self) -> Finding:
        return at_least(65, lambda: self.item.batten_breadth_mm)

    @check("2-803.1", "mm", zh="压条厚度", en="Thickness of the battens")
    def batten(self) -> Finding:
        return at_least(9, lambda: self.item.batten_mm)

    @check("2-803.3", "mm", zh="楔耳宽度", en="Breadth of the cleats")
    def cleat_breadth(self) -> Finding:
        return at_least(65, lambda: self.item.cleat_breadth_mm)

    @check("2-803.3", "mm", zh="楔耳间距", en="Spacing of the cleats")
    def cleat_spacing(self) -> Finding:
        return at_most(600, lambda: self.item.cleat_spacing_mm)

    @check("2-803.3", "mm", zh="楔耳至角隅的距离", en="Cleat to the corner")
    def cleat_corner(self) -> Finding:
        return at_most(150, lambda: self.item.cleat_corner_mm)

    @check("2-706.1", zh="楔子斜度 1∶n", en="Taper of the wedges, 1 in n")
    def wedge_taper(self) -> Finding:
        return at_least(6, lambda: self.item.wedge_taper)

    @check("2-706.1", "mm", zh="楔子薄端厚度", en="Thickness of a wedge's toe")
    def wedge_toe(self) -> Finding:
        return at_least(13, lambda: self.item.wedge_toe_mm)

    @check("2-706.2", zh="每段的固定杆数", en="Locking bars on each section")
    def locking_bars(self) -> Finding:
        return at_least(2 if self.item.cover_length_m > 1.5 else 1, lambda: self.item.locking_bars)

    @check("2-601.2", "mm", zh="围板水平扶强材宽度", en="Breadth of the coaming's horizontal stiffener")
    def coaming_flange(self) -> Finding:
        only_if(self.item.hatch_length_m >= 3 or self.item.coaming_height_mm > 600)
        return at_least(180, lambda: self.item.coaming_flange_mm)

    @check("2-601.3", "m", zh="围板撑柱间距", en="Spacing of the coaming's stays")
    def stays(self) -> Finding:
        return below(3, lambda: self.item.stay_spacing_m)


class Doorway(HatchSubject):
    title = Text("升降口或机舱棚的门", "Doorway")
    each = "doorways"
    item: inputs.Doorway

    @check("2-1001.2", "mm", zh="门槛高度", en="Height of the sill", covers=["2-1002"])
    def sill(self) -> Finding:
        if self.item.machinery_casing:
            self.cite("2-1002")
        return at_least(SILL_MM[self.item.position], lambda: self.item.sill_mm)


class OpenHold(HatchSubject):
    title = Text("免设舱口盖的货舱", "Hold without covers")
    each = "open_holds"
    item: inputs.OpenHold

    @check("G2-202.4", zh="航区", en="Service")
    def service(self) -> Finding:
        only_if(self.item)
        return referred(
            holds(lambda: self.vessel.service != "unrestricted"),
            "以下衡准仅适用于国内沿海；国际航行须满足 202.4(2) 的完整和破损稳性等条件。",
            "These criteria are for domestic coastal service. Abroad, 202.4(2) wants intact and damage stability too.",
        )

    @check("G2-202.4", zh="设有泥门", en="Hopper doors")
    def hopper_doors(self) -> Finding:
        finding = holds(lambda: self.item.hopper_doors)
        if self.item.self_propelled and self.vessel.service != "unrestricted":
            return finding
        return referred(
            finding,
            "无泥门的驳船仅限距韩半岛 20 海里以内；国际航行船舶可改设泄放阀。",
            "Without them a barge is held within 20 miles of the Korean peninsula; a ship abroad may have valves.",
        )

    @check("G2-202.4", "m", zh="进水后的初稳性高度", en="G₀M when flooded", covers=["2-202.9"])
    def flooded_gm(self) -> Finding:
        required = 0.15 if self.item.self_propelled else self.compute("0.095 × B", B=self.vessel.breadth_m)
        return at_least(required, lambda: self.item.flooded_gm_m)

    @check("G2-202.4", zh="进水后甲板边线不浸水", en="Deck edge dry when flooded")
    def deck_edge(self) -> Finding:
        return holds(lambda: self.item.deck_edge_dry)
