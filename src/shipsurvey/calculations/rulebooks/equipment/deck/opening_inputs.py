"""The `openings` section of the particulars: side scuttles, windows and ventilators."""

from collections.abc import Mapping
from typing import ClassVar, Literal

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.rulebooks.equipment.parts import Position, position, size
from shipsurvey.calculations.rulebooks.equipment.products.citations import Certified
from shipsurvey.calculations.shared.common import Named, listed, measure
from shipsurvey.text import Text

Space = Literal[
    "hold", "below_deck", "first_tier_closed", "wave_swept", "second_tier_closed", "other", "above_third_tier"
]
SPACES = {
    "hold": Text("货舱", "Cargo hold"),
    "below_deck": Text("干舷甲板以下或凹陷尾楼", "Below the freeboard deck, or in a sunken poop"),
    "first_tier_closed": Text(
        "第一层上层建筑，或计入浮力、保护下行开口的第一层甲板室",
        "First-tier superstructure, or a first-tier deckhouse that is buoyant or guards a way below",
    ),
    "wave_swept": Text("其他直接受海浪冲击的部位", "Elsewhere, but struck directly by the sea"),
    "second_tier_closed": Text("计入浮力或直通下层的第二层", "Second tier, buoyant or with a direct way below"),
    "other": Text("第三层及以下的其他处所", "Any other space up to the third tier"),
    "above_third_tier": Text("第四层及以上", "Fourth tier or higher"),
}


class Light(Certified):
    product: ClassVar[str]
    stated: ClassVar[tuple[str, ...]]
    """The fields that its product certificate states too."""

    space: Space = given("所在处所", "Space", choices=SPACES)
    first_tier_front: bool = given("位于第一层的前端壁", "In the front of the first tier")
    sill_m: float = given("窗槛距夏季（或木材）载重线 y", "Sill above the summer or timber load line, y", ge=-20, le=80)
    factor_a: float = measure("系数 a（第 3 篇 17 章 201）", "Factor a, from Part 3, 17-201", 20)
    factor_b: float = measure("系数 b", "Factor b", 20)
    factor_c: float = measure("系数 c", "Factor c", 20)
    factor_f: float = measure("系数 f", "Factor f", 20)
    glass_mm: float = size("玻璃厚度", "Thickness of the glass", 100)
    deadlight: bool = given("设有风暴盖或外部护板", "Has a deadlight or an outside shutter")
    screened: bool = optional("有舱壁或门将其与下行开口隔开", "A bulkhead or door parts it from the way below", False)

    def kinds(self) -> tuple[str, ...]:
        return (self.product,)

    def claims(self, parent: Section) -> Mapping[str, float | str | None]:
        return {f"{self.product}.{field}": vars(self).get(field) for field in self.stated}


class SideScuttle(Light):
    product = "side_scuttle"
    stated = ("type", "diameter_mm", "glass_mm")

    type: Literal["A", "B", "C"] = given("类型", "Type")
    diameter_mm: float = size("公称直径", "Nominal diameter", 2000)
    fixed: bool = given("固定式", "Non-opening")
    locked: bool = given("设有锁定装置", "Has a locking device")
    immersed_when_damaged: bool = given("破损进水时浸没", "Is immersed at some stage of flooding")


class Window(Light):
    product = "window"
    stated = ("type", "width_mm", "height_mm", "glass_mm")

    type: Literal["E", "F"] = given("类型", "Type")
    width_mm: float = size("公称宽度", "Nominal width", 5000)
    height_mm: float = size("公称高度", "Nominal height", 5000)
    beta: float = given(
        "系数 β（非标准尺寸，图 4.8.8）", "β from Figure 4.8.8, for a size not tabled", ge=0.28, le=0.76
    )


class Ventilator(Named):
    position: Position = position()
    in_open_superstructure: bool = optional("位于非围蔽上层建筑内", "Stands inside an open superstructure", False)
    lower_approved: bool = optional("经认可降低高度或厚度", "A lower or thinner coaming is approved", False)
    height_mm: float = measure("围槛高度", "Height of the coaming", 30_000)
    diameter_mm: float = size("外径", "Outside diameter", 10_000)
    thickness_mm: float = size("围槛厚度", "Thickness of the coaming", 100)
    supported: bool = given("围槛已特别加强", "The coaming is specially supported")
    cowl_housing_mm: float | None = deciding("通风斗护套高度（如有）", "Housing of the cowl, if any", ge=0, le=5000)
    closing_appliance: bool = given("设有风雨密关闭装置", "Has a weathertight closing appliance")
    attached: bool = given("关闭装置为永久设置", "The appliance is permanently attached")
    machinery_or_cargo: bool = given("通向机舱或装货处所", "Serves a machinery or cargo space")
    closed_from_outside: bool = given("失火时可在舱外关闭", "Can be closed from outside in a fire")


class OpeningInputs(Section):
    side_scuttles: list[SideScuttle] = listed("舷窗", "Side scuttles")
    windows: list[Window] = listed("方窗", "Windows")
    ventilators: list[Ventilator] = listed("通风筒", "Ventilators")
