"""Side scuttles and windows (section 3). Tables 4.4.3 and 4.4.5 repeat those of chapter 8, and are read there."""

from shipsurvey.calculations.core import (
    Finding,
    Reading,
    Subject,
    at_least,
    below,
    check,
    for_surveyor,
    holds,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.deck import opening_inputs as inputs
from shipsurvey.calculations.rulebooks.equipment.products import side_scuttle, window
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if, referred
from shipsurvey.text import Text

FROM_PART_3 = Reading(
    "4-305", "a、b、c、f 出自第 3 篇，由用户输入。", "a, b, c and f come from Part 3, and are inputs."
)
RESTRICTED = Reading(
    "G4-303.2",
    "沿海和平水航区舷窗表的附图缺失；这些船舶的舷窗类型不符合 303 时，由验船师按该表确定。",
    "The figures of the tables for coastal and smooth water service are lost. On such a ship, a scuttle whose type "
    "falls short of 303 goes to the surveyor.",
)
READINGS = (FROM_PART_3, RESTRICTED)


class _Light(Subject):
    name = "openings"
    vessel: Vessel
    given: inputs.OpeningInputs
    item: inputs.Light

    def applies(self) -> bool:
        """The society treats the fourth tier and above case by case (301.1)."""
        return self.item.space != "above_third_tier"

    @value("4-305", "kPa", zh="设计压力", en="Design pressure", covers=["4-301.1", "4-308"], readings=[FROM_PART_3])
    def pressure_kpa(self) -> float:
        light = self.item
        if isinstance(light, inputs.Window):
            self.cite("4-308")
        least = "25 + min(L, 250)/10" if light.first_tier_front else "12.5 + min(L, 250)/20"
        return self.compute(
            "P = max(10 × a × c × (b × f − y), P_min)",
            a=light.factor_a,
            b=light.factor_b,
            c=light.factor_c,
            f=light.factor_f,
            y=light.sill_m,
            P_min=self.compute(f"P_min = {least}", L=self.vessel.length_m),
        )

    def deadlight_fitted(self) -> Finding:
        finding = holds(lambda: self.item.deadlight)
        if not self.item.screened:
            return finding
        return referred(
            finding,
            "已与下行开口隔开，且该处所不计入浮力时，船级社可酌情免除。",
            "The society may waive it where it is parted from the way below and the space is not buoyant.",
        )


class SideScuttle(_Light):
    title = Text("舷窗", "Side scuttle")
    each = "side_scuttles"
    item: inputs.SideScuttle

    @check("4-302.1", "m", zh="窗槛距载重线", en="Sill above the load line")
    def sill(self) -> Finding:
        return at_least(self.compute("max(0.025 × B, 0.5)", B=self.vessel.breadth_m), lambda: self.item.sill_m)

    @check("4-302.1", zh="锁定装置", en="Locking device")
    def lock(self) -> Finding:
        only_if(self.item.space == "below_deck" and not self.item.fixed)
        return holds(lambda: self.item.locked)

    @check("4-302.2", zh="不设在货舱", en="Not in a cargo hold")
    def place(self) -> Finding:
        return holds(lambda: self.item.space != "hold")

    @check("4-303", zh="类型", en="Type", covers=["G4-303"])
    def type(self) -> Finding:
        only_if(self.item.space != "other")
        finding = holds(lambda: self.item.type != "C", "A, B", self.item.type)
        if self.vessel.service == "unrestricted":
            return finding
        self.rests_on(RESTRICTED)
        return referred(finding, "按指南表 4.4.1 或 4.4.2 确定。", "Judge it by the Guidance's Table 4.4.1 or 4.4.2.")

    @check("4-303", zh="风暴盖", en="Deadlight")
    def deadlight(self) -> Finding:
        only_if(self.item.space != "other")
        if self.item.space == "second_tier_closed":
            return self.deadlight_fitted()
        return holds(lambda: self.item.deadlight)

    @check("4-303.8", zh="固定式", en="Non-opening", covers=["4-303.7"])
    def fixed(self) -> Finding:
        only_if(self.item.immersed_when_damaged)
        return holds(lambda: self.item.fixed)

    @check("4-305.1", "kPa", zh="设计压力小于最大许用压力", en="Design pressure below the allowable")
    def pressure(self) -> Finding:
        if size := side_scuttle.SIZES[self.item.type].get(self.item.diameter_mm):
            return below(size.pressure_kpa, lambda: self.pressure_kpa)
        return for_surveyor(
            "表 4.4.3 无此尺寸；验船师应确认其与标准舷窗相当。",
            "Table 4.4.3 has no such size; the surveyor must confirm that it equals a standard scuttle.",
        )

    @check("4-305.1", "mm", zh="玻璃厚度", en="Thickness of the glass")
    def glass(self) -> Finding:
        sizes = side_scuttle.SIZES[self.item.type]
        only_if(self.item.diameter_mm in sizes)
        return at_least(sizes[self.item.diameter_mm].glass_mm, lambda: self.item.glass_mm)


class Window(_Light):
    title = Text("方窗", "Window")
    each = "windows"
    item: inputs.Window

    @check("4-306", zh="所在处所允许设方窗", en="A window is allowed in this space")
    def place(self) -> Finding:
        return holds(lambda: self.item.space not in ("hold", "below_deck", "first_tier_closed"))

    @check("4-307.3", zh="风暴盖或外部护板", en="Deadlight or shutter", covers=["4-307.4", "G4-307"])
    def deadlight(self) -> Finding:
        only_if(self.item.space == "second_tier_closed")
        return self.deadlight_fitted()

    @check(
        "4-308.1", "kPa", zh="设计压力小于最大许用压力", en="Design pressure below the allowable", covers=["4-307.2"]
    )
    def pressure(self) -> Finding:
        if size := window.SIZES[self.item.type].get(self._sides):
            return below(size.pressure_kpa, lambda: self.pressure_kpa)
        self.rests_on(window.BETA)
        allowed = self.compute("p = 40000 × t²/(β × b²)", t=self.item.glass_mm, β=self.item.beta, b=self._sides[0])
        return below(allowed, lambda: self.pressure_kpa)

    @check("4-308.1", "mm", zh="玻璃厚度", en="Thickness of the glass")
    def glass(self) -> Finding:
        sizes = window.SIZES[self.item.type]
        only_if(self._sides in sizes)
        return at_least(sizes[self._sides].glass_mm, lambda: self.item.glass_mm)

    @property
    def _sides(self) -> tuple[float, float]:
        short, long = sorted((self.item.width_mm, self.item.height_mm))
        return short, long
