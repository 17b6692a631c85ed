"""The `passengers` section of the particulars (chapter 10)."""

from typing import Annotated, Literal

from pydantic import Field

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.rulebooks.floating.parts import Measurements
from shipsurvey.calculations.shared.common import Named, count, listed, measure
from shipsurvey.text import Text

SpaceKind = Literal["hall", "room"]
Areas = list[Annotated[float, Field(gt=0, le=50_000)]]

SPACES = {"hall": Text("大厅", "Hall"), "room": Text("包房、办公室等", "Private room or office")}
AISLES = {
    "through": Text("纵向通道或通向舷边的横向通道", "Lengthwise, or across to the side"),
    "dead_end": Text("一端不通的纵向通道", "Lengthwise, closed at one end"),
    "faced": Text("座椅面向的通道", "With seats facing it"),
}
INFILLS = {
    "horizontal": Text("水平杆件", "Horizontal bars"),
    "vertical": Text("垂直杆件", "Vertical bars"),
    "panel": Text("挡板、花格或防护网", "Panels, lattice or netting"),
    "glass": Text("整体性玻璃", "Glass"),
    "other": Text("其他形式", "Another form"),
}
GLAZINGS = {
    "toughened": Text("钢化玻璃", "Toughened glass"),
    "laminated": Text("夹层玻璃", "Laminated glass"),
    "polycarbonate": Text("聚碳酸酯", "Polycarbonate"),
    "other": Text("其他", "Other"),
}


class Space(Named):
    kind: SpaceKind = given("类别", "Kind", choices=SPACES)
    area_m2: float = given("载客面积", "Net area", gt=0, le=50_000)
    open_deck: bool = optional("开敞处所", "On open deck", False)
    headroom_m: float = measure("净空高度", "Headroom", 50)
    exit_widths_m: Measurements = listed("各出入口净宽", "Clear width of each exit")
    doors_open_inwards: bool = given("门仅向内开", "Doors open inwards only")


class Cabin(Named):
    berths: int = count("该型卧室的固定床铺总数", "Fixed berths in all cabins of this type")
    headroom_m: float = measure("净空高度", "Headroom", 50)
    bed_length_m: float = measure("床铺长度", "Length of the smallest bed", 5)
    bed_width_m: float = measure("床铺宽度", "Width of the smallest bed", 5)
    bunk_clearances_m: Measurements = listed("双层铺各铺面以上净高", "Clear height over each tier of bunks")
    aisle_m: float = measure("床间通道净宽", "Clear width beside the beds", 20)
    door_m: float = measure("出入口净宽", "Clear width of the door", 20)
    bathroom: bool = given("设有独立卫生间", "Has its own bathroom")


class Seating(Named):
    facing: bool = given("对向排列", "Rows face each other")
    seats_in_row: int = given("每排人数", "Seats in a row", ge=1, le=200)
    spacing_m: float = measure("椅与椅净间距", "Clear space between rows", 20)
    seat_width_m: float = measure("椅面宽", "Seat width", 5)
    seat_depth_m: float = measure("椅面深", "Seat depth", 5)
    farthest_from_aisle_m: float = measure("座位至通道最远距离", "Farthest seat from an aisle", 100)


class Aisle(Named):
    kind: Literal["through", "dead_end", "faced"] = given("类别", "Kind", choices=AISLES)
    width_m: float = measure("净宽", "Clear width", 20)
    end_width_m: float = measure("不通一端的净宽", "Clear width at the closed end", 20)


class Passage(Named):
    passengers: int = given("使用该通道的乘客定额之和", "Passengers who use it, on all decks", ge=1, le=100_000)
    width_m: float = measure("净宽", "Clear width", 50)
    exit_widths_m: Measurements = listed("各出入口净宽", "Clear width of each exit")


class Rail(Named):
    infill: Literal["horizontal", "vertical", "panel", "glass", "other"] = given("形式", "Infill", choices=INFILLS)
    height_m: float = measure("高度", "Height", 5)
    post_spacing_m: float = measure("竖杆间距", "Spacing of the posts", 50)
    bottom_gap_m: float = measure("最低一档以下净高", "Gap under the lowest bar or the glass", 5)
    gap_m: float = measure("杆件间（或横杆与玻璃间）最大净距", "Greatest gap between bars, or above the glass", 5)
    glazing: Literal["toughened", "laminated", "polycarbonate", "other"] = given(
        "玻璃材料", "Glazing", choices=GLAZINGS
    )
    plies_mm: Measurements = given(
        "各层玻璃厚度（由外至内）", "Thickness of each ply, in order", min_length=1, max_length=9
    )
    interlayer_mm: float = measure("PVB 胶片厚度", "Thickness of the PVB interlayer", 20)
    bolts_a_side: int | None = deciding(
        "玻璃单侧受力螺栓数（框架式填“无”）", "Bolts on each side of the glass; none if framed", ge=0, le=100
    )


class PassengerInputs(Section):
    berths: int = count("固定床铺数", "Fixed berths", instead=("cabins",))
    hall_areas_m2: Areas = listed("各大厅载客面积 A", "Net area A of each hall", instead=("spaces",))
    room_areas_m2: Areas = listed(
        "各包房、办公室等载客面积 B", "Net area B of each private room or office", instead=("spaces",)
    )
    spaces: list[Space] = listed("各载客大厅和包房", "Each hall and room for passengers")
    cabins: list[Cabin] = listed("住宿区卧室（同型填一行）", "Cabins, a row for each type")
    seating: list[Seating] = listed("固定座椅", "Fixed seating")
    aisles: list[Aisle] = listed("固定座椅间的通道", "Aisles in fixed seating")
    passages: list[Passage] = listed("乘客舱室之间的内部通道", "Inner passages between passenger spaces")
    rails: list[Rail] = listed("载客甲板栏杆", "Rails on passenger decks")
    toilets: int = count("公共卫生间大便器数", "Water closets in the public toilets")
    toilet_lining_m: float = measure("卫生间围壁瓷砖高度", "Height of tiling in the toilets", 10)
    stove_clearance_mm: float = measure("炉灶与舱壁的距离", "Gap between stove and bulkhead", 50_000)
    stove_insulation_margin_mm: float = measure(
        "舱壁绝热敷料超出炉灶外缘", "Insulation beyond the stove's outline", 50_000
    )
    duct_bend_deg: float = measure("通风管最大折角", "Sharpest bend in a ventilation duct", 180)
    first_aid_kits: int = count("急救药箱数", "First-aid kits")
