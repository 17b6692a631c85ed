"""The main particulars (1.2.1), and the facts about a facility on which several chapters turn."""

from typing import Literal, Self

from pydantic import model_validator

from shipsurvey.calculations.core import MissingInput, Section, deciding, given, optional
from shipsurvey.errors import InputError
from shipsurvey.text import Text

Area = Literal["A", "B", "C"]
Grade = Literal["A", "B", "C", "J1", "J2"]
Category = Literal["work", "service", "special"]
Variant = Literal[
    "general",
    "waiting",
    "office",
    "oil",
    "bunkering",
    "chemical",
    "gas",
    "lng_bunkering",
    "tank_washing",
    "ice_pontoon",
    "bridge_pontoon",
]

CATEGORIES = {
    "work": Text("工作类", "Work"),
    "service": Text("服务类", "Service"),
    "special": Text("特别类", "Special"),
}
VARIANTS = {
    "general": Text("一般用途", "General"),
    "waiting": Text("候乘趸船", "Passenger waiting pontoon"),
    "office": Text("办公趸船", "Office pontoon"),
    "oil": Text("油趸船", "Oil pontoon"),
    "bunkering": Text("加油趸船", "Bunkering pontoon"),
    "chemical": Text("化学品趸船", "Chemical pontoon"),
    "gas": Text("液化气体趸船", "Liquefied gas pontoon"),
    "lng_bunkering": Text("液化天然气燃料加注趸船", "LNG bunkering pontoon"),
    "tank_washing": Text("洗舱趸船", "Tank-washing pontoon"),
    "ice_pontoon": Text("固冰浮箱", "Ice pontoon"),
    "bridge_pontoon": Text("浮桥承压舟", "Bridge pontoon"),
}
_VARIANTS_OF = {
    "work": ("general", "waiting", "oil", "bunkering", "chemical", "gas", "lng_bunkering", "tank_washing"),
    "service": ("general", "waiting", "office"),
    "special": ("general", "ice_pontoon", "bridge_pontoon"),
}
MOORINGS = {"shore": Text("靠岸", "Alongside the shore"), "offshore": Text("离岸", "Off the shore")}
CRANES = {"slewing": Text("旋转式", "Slewing"), "fixed": Text("固定吊臂式", "Fixed jib")}
POWER = {
    "shore": Text("岸电", "Shore supply"),
    "generator": Text("发电机", "Generator"),
    "battery": Text("蓄电池（非锂离子）", "Battery, not lithium-ion"),
    "none": Text("无", "None"),
}
ROADWAYS = {"across": Text("沿设施宽方向", "Across the hull"), "along": Text("沿设施长方向", "Along the hull")}


class Vessel(Section):
    name: str | None = optional("设施名称", "Name", max_length=200, per_vessel=True)
    # What it is for, and who comes aboard
    category: Category = given("类别", "Category", choices=CATEGORIES)
    variant: Variant = deciding("用途", "Variant", "general", choices=VARIANTS)
    staff: int = given("工作人员数（无人作业填 0）", "Staff; 0 if unmanned", ge=0, le=2000)
    visitors: int = deciding(
        "登上设施候乘或过驳的公众人数（不计入乘客定额者；无则填 0）",
        "Members of the public who wait or cross on board, besides any passenger capacity; 0 if none",
        0,
        ge=0,
        le=10_000,
    )
    max_passengers: int | None = optional(
        "申请的乘客定额（不填按面积和床铺核定）",
        "Passengers applied for; else all that the spaces allow",
        ge=1,
        le=50_000,
    )
    night_operation: bool = given("夜间经营或作业", "Operates at night")
    ships_berth: bool = given("供航行船舶靠泊", "Ships berth alongside")
    crane: Literal["slewing", "fixed"] | None = deciding("起重设备", "Crane", choices=CRANES)
    bulk_cargo: bool = deciding("设有散货处所", "Has spaces for bulk cargo", False)
    liquid_cargo: bool = deciding("设有液货处所", "Has spaces for liquid cargo", False)
    cargo_flash_point_c: float = given(
        "所驳运货物的最低闪点（闭杯）", "Lowest flash point of the cargo", ge=-200, le=400
    )

    # Where it lies
    area: Area = given("航区", "Area")
    rapids: Literal["J1", "J2"] | None = deciding("急流航段", "Rapids")
    mooring: Literal["shore", "offshore"] = given("系固位置", "Mooring", choices=MOORINGS)
    in_port: bool = deciding("位于港内", "Lies within a port", False)
    shipping_waters: bool = given("所在水域有船舶航经", "Ships pass through its waters")
    trunk_waterway: bool = given(
        "位于长江、珠江、黑龙江、松花江、乌苏里江干线，京杭运河或黄浦江",
        "On the main Yangtze, Pearl, Heilong, Songhua or Wusuli, the Grand Canal or the Huangpu",
    )

    # Its hull
    steel: bool = deciding("钢质", "Built of steel", True)
    catamaran: bool = deciding("双体", "Twin hull", False)
    length_m: float = given("设施长 L", "Length L", gt=0, le=500)
    breadth_m: float = given("设施宽 B", "Breadth B", gt=0, le=100)
    depth_m: float = given("型深 D", "Moulded depth D", gt=0, le=50)
    deck_plate_mm: float = given("干舷甲板边板厚度", "Deck stringer thickness", ge=0, le=200)
    gross_tonnage: float = given("总吨位", "Gross tonnage", gt=0, le=200_000)
    section_length_m: float = given("桥节长 Lj", "Length of a bridge section Lj", gt=0, le=500)
    roadway: Literal["across", "along"] = given("车辆通道方向", "Direction of the roadway", choices=ROADWAYS)

    # What stands on it and in it
    deckhouse: bool = given("设有上层建筑或甲板室", "Has a superstructure or deckhouse")
    decks: int = given("甲板层数（含干舷甲板）", "Decks, the freeboard deck included", ge=1, le=20)
    main_vertical_zones: int = given(
        "主竖区数（未划分填 1）", "Main vertical zones; 1 if undivided", ge=1, le=30, instead=("fire.zones",)
    )
    galleys: int = given("厨房数", "Galleys", ge=0, le=20, instead=("fire.galleys",))
    major_machinery_spaces: int = given(
        "重要机器处所数", "Major machinery spaces (5.1.4.15)", ge=0, le=20, instead=("escape.machinery_spaces",)
    )
    other_machinery_spaces: int = given(
        "其他机器处所数", "Other machinery spaces", ge=0, le=50, instead=("escape.machinery_spaces",)
    )
    main_power: Literal["shore", "generator", "battery", "none"] = given("主电源", "Main power", choices=POWER)
    diesel_engines: bool = given("设有柴油机", "Has diesel engines")
    liferafts: bool = given("配有气胀式救生筏", "Carries inflatable liferafts")
    inflatable_lifejackets: bool = given("配有气胀式救生衣", "Carries inflatable lifejackets")

    @model_validator(mode="after")
    def _variant_suits_category(self) -> Self:
        if self.has("category") and self.variant not in (allowed := _VARIANTS_OF[self.category]):
            labels = "、".join(VARIANTS[variant].zh for variant in allowed)
            raise InputError(
                f"vessel.variant：{CATEGORIES[self.category].zh}设施应为{labels}之一",
                f"vessel.variant: a {self.category} facility must be one of {', '.join(allowed)}",
                clause="1.2.1.2",
            )
        return self

    @property
    def grades(self) -> tuple[Grade, ...]:
        """A facility in rapids must satisfy both its area and the grade of the rapids."""
        return (self.area, self.rapids) if self.rapids else (self.area,)

    @property
    def service(self) -> bool:
        return self.category == "service"

    @property
    def special(self) -> bool:
        """An ice or bridge pontoon, for which chapter 12 stands in place of chapters 2, 5 and 8 to 11."""
        return self.category == "special"

    @property
    def bridge_pontoon(self) -> bool:
        """A special facility must say which of the two kinds it is."""
        if self.special and self.variant == "general":
            raise MissingInput("vessel.variant")
        return self.variant == "bridge_pontoon"

    @property
    def ice_pontoon(self) -> bool:
        return self.special and not self.bridge_pontoon

    @property
    def attended(self) -> bool:
        return self.service or self.staff > 0

    @property
    def people_in_transit(self) -> int:
        """The public who are outside a service facility's capacity. A waiting pontoon must say how many it takes."""
        if self.service:
            return self.visitors
        if self.variant == "waiting" and not self.states("visitors") and self.max_passengers is None:
            raise MissingInput("vessel.visitors")
        # Passengers applied for come aboard whatever the category says, and may be the same people as the visitors.
        return max(self.visitors, self.max_passengers or 0)

    @property
    def dangerous_cargo(self) -> bool:
        """The four kinds of pontoon for which chapters 2 to 5 have special requirements."""
        return self.variant in ("oil", "bunkering", "chemical", "gas")

    @property
    def low_flash_cargo(self) -> bool:
        """An oil, chemical or gas pontoon whose cargo has a flash point of 60 °C or less (5.6.1.1)."""
        return self.variant in ("oil", "chemical", "gas") and self.cargo_flash_point_c <= 60
