"""The main particulars, and the facts that fit the rules and the checklists to a ship."""

from typing import Literal, Self

from pydantic import model_validator

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.reading.validation import Invalid
from shipsurvey.text import Text

Category = Literal["cargo", "passenger"]
Area = Literal["unrestricted", "offshore", "coastal", "sheltered"]
FreeboardType = Literal["A", "B", "B-60", "B-100"]
ShipType = Literal[
    "general_cargo",
    "dry_bulk",
    "container",
    "deck_carrier",
    "roro_cargo",
    "oil_tanker",
    "chemical_tanker",
    "gas_carrier",
    "other_tanker",
    "passenger",
    "roro_passenger",
    "semi_submersible",
    "crane_ship",
    "cutter_dredger",
    "hopper_dredger",
    "hopper_barge",
    "tug",
    "offshore_supply",
    "special_purpose",
    "floating_dock",
    "other",
]

TANKERS = ("oil_tanker", "chemical_tanker", "gas_carrier", "other_tanker")
HOPPERS = ("hopper_dredger", "hopper_barge")

CATEGORIES = {"cargo": Text("货船", "Cargo ship"), "passenger": Text("客船", "Passenger ship")}
AREAS = {
    "unrestricted": Text("远海", "Unrestricted"),
    "offshore": Text("近海", "Offshore"),
    "coastal": Text("沿海", "Coastal"),
    "sheltered": Text("遮蔽", "Sheltered"),
}
FREEBOARD_TYPES = {
    "A": Text("A 型", "Type A"),
    "B": Text("B 型", "Type B"),
    "B-60": Text("B-60 型", "Type B-60"),
    "B-100": Text("B-100 型", "Type B-100"),
}
SHIP_TYPES = {
    "general_cargo": Text("杂货船", "General cargo ship"),
    "dry_bulk": Text("干散货船", "Dry bulk cargo ship"),
    "container": Text("集装箱船", "Container ship"),
    "deck_carrier": Text("甲板运输船（驳）", "Deck carrier or deck barge"),
    "roro_cargo": Text("滚装货船", "Ro-ro cargo ship"),
    "oil_tanker": Text("油船（驳）", "Oil tanker or oil barge"),
    "chemical_tanker": Text("化学品船", "Chemical tanker"),
    "gas_carrier": Text("液化气体船", "Gas carrier"),
    "other_tanker": Text("其他液货船", "Other tanker"),
    "passenger": Text("普通客船", "Passenger ship"),
    "roro_passenger": Text("客滚船", "Ro-ro passenger ship"),
    "semi_submersible": Text("半潜船", "Semi-submersible"),
    "crane_ship": Text("起重船", "Crane ship"),
    "cutter_dredger": Text("绞吸式挖泥船", "Cutter suction dredger"),
    "hopper_dredger": Text("设开敞泥舱和泥门的挖泥船", "Hopper dredger"),
    "hopper_barge": Text("开底泥驳", "Hopper barge"),
    "tug": Text("拖船或顶推船", "Tug or pusher"),
    "offshore_supply": Text("近海供应船", "Offshore supply vessel"),
    "special_purpose": Text("特殊用途船", "Special purpose ship"),
    "floating_dock": Text("浮船坞", "Floating dock"),
    "other": Text("其他", "Other"),
}


class Vessel(Section):
    name: str | None = optional("船名", "Name", max_length=200)
    category: Category = deciding("船舶类别", "Category", "cargo", choices=CATEGORIES)
    ship_type: ShipType = given("船舶种类", "Kind of ship", choices=SHIP_TYPES)
    high_speed: bool = given("高速船", "High-speed craft")
    self_propelled: bool = given("设有推进装置", "Self-propelled")
    unmanned: bool = deciding("不配备船员的非机动船", "Unmanned, without propulsion", False)
    area: Area = given("航区", "Area", choices=AREAS)
    freeboard_type: FreeboardType = given("干舷类型", "Freeboard type", choices=FREEBOARD_TYPES)
    dangerous_goods: bool = given("载运包装或散装固体危险货物", "Carries packaged or solid bulk dangerous goods")
    noxious_liquids: bool = given("散装运输有毒液体物质", "Carries noxious liquids in bulk")
    length_m: float = given(
        "船长 L", "Length L", gt=0, le=500, instead=("dimensions.waterline_length_m", "dimensions.stem_to_stock_m")
    )
    breadth_m: float = given("宽度 B", "Breadth B", gt=0, le=100)
    depth_m: float = given("型深 D", "Moulded depth D", gt=0, le=50)
    deck_plate_mm: float = given("干舷甲板边板厚度", "Deck stringer thickness", ge=0, le=200)
    block_coefficient: float = given(
        "方形系数 C_b",
        "Block coefficient C_b",
        gt=0,
        le=1.2,
        instead=("dimensions.volume_m3", "dimensions.least_depth_m"),
    )
    gross_tonnage: float = given("总吨位", "Gross tonnage", gt=0, le=1_000_000)

    @model_validator(mode="after")
    def _passengers_need_their_category(self) -> Self:
        """The default category would give a passenger ship a cargo ship's longer certificate."""
        if self.has("ship_type") and self.ship_type in ("passenger", "roro_passenger") and self.category != "passenger":
            raise Invalid("普通客船和客滚船的船舶类别应为客船", "a passenger ship needs category = passenger")
        return self
