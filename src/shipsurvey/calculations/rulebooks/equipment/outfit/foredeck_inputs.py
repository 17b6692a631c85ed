"""The `foredeck` section of the particulars (chapter 9)."""

from typing import Literal

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.shared.common import Named
from shipsurvey.text import Text

SECURINGS = {
    "butterfly_nuts": Text("蝶形螺母", "Butterfly nuts"),
    "quick_cleats": Text("快速压紧楔", "Quick-acting cleats"),
    "central_lock": Text("中心锁紧装置", "Central locking device"),
    "wedged_dogs": Text("带楔块的把手", "Dogs with wedges"),
}
EDGES = {
    "forward": Text("前缘", "Forward edge"),
    "outboard": Text("外侧缘", "Outboard edge"),
    "other": Text("后缘或内侧缘", "After or inboard edge"),
}
PIPES = {"air_pipe": Text("空气管", "Air pipe"), "ventilator": Text("通风筒", "Ventilator")}
HEADS = {
    "general": Text("一般形式", "General"),
    "upright_cylinder": Text("轴线垂直的圆柱形", "Upright cylinder"),
    "rotating_mushroom": Text("旋转式菌形", "Rotating mushroom"),
}


class Placed(Named):
    from_bow_m: float | None = optional("距船长 L 前端", "Distance from the fore end of L", ge=0, le=500)
    deck_height_m: float | None = optional("所在甲板高出夏季载重线", "Its deck above the summer load line", ge=0, le=60)


class FlatBars(Section):
    count: int = given("根数", "How many", ge=0, le=20)
    depth_mm: float = given("扁钢高度", "Depth", gt=0, le=1000)
    thickness_mm: float = given("扁钢厚度", "Thickness", gt=0, le=100)


class Hatch(Placed):
    rectangular_steel: bool = given("矩形钢质舱盖", "The cover is rectangular, and of steel")
    length_mm: float = given("标称长度", "Nominal length", ge=100, le=5000)
    breadth_mm: float = given("标称宽度", "Nominal breadth", ge=100, le=5000)
    plate_mm: float = given("盖板厚度", "Cover plate thickness", gt=0, le=100)
    primary: FlatBars = given("主要加强筋", "Primary stiffeners")
    secondary: FlatBars = given("交叉加强筋", "Secondary stiffeners")
    coaming_stiffener_mm: float = given("围板水平型材距上缘", "Coaming stiffener below the top edge", ge=0, le=2000)
    escape: bool = given("用作应急脱险", "It is an escape hatch")
    opens_from_both_sides: bool = given("两面均可快速开启", "It opens quickly from both sides")
    securing: Literal["butterfly_nuts", "quick_cleats", "central_lock", "wedged_dogs"] = given(
        "主压紧装置", "Primary securing", choices=SECURINGS
    )
    fork_mm: float = given("蝶形螺母的叉板厚度", "Thickness of the nuts' forks", gt=0, le=100)
    forks_stiffened: bool = optional("叉板有加强", "The forks are stiffened", False)
    secondary_securing: bool = given("铰链对侧设辅助压紧装置", "Secondary securing opposite the hinges")
    between_cargo_hatches: bool = optional("位于货舱口之间", "It stands between cargo hatches", False)
    hinges: Literal["forward", "outboard", "other"] = given("铰链位置", "Hinges", choices=EDGES)


class Pipe(Placed):
    kind: Literal["air_pipe", "ventilator"] = given("种类", "Kind", choices=PIPES)
    nominal_mm: float = given("公称直径（如 100A 填 100）", "Nominal size: 100 for 100A", ge=10, le=3000)
    outside_mm: float = given("外径", "Outside diameter", ge=10, le=3200)
    thickness_mm: float = given("壁厚（总厚度）", "Gross wall thickness", gt=2, le=100)
    height_mm: float = given("甲板以上的高度", "Height above the deck", ge=100, le=10_000)
    yield_mpa: float = given("屈服强度", "Yield stress", ge=100, le=1000)
    head: Literal["general", "upright_cylinder", "rotating_mushroom"] = given("管头形式", "Head", choices=HEADS)
    head_area_cm2: float = given("管头最大投影面积", "Greatest projected area of the head", ge=0, le=200_000)
    head_centre_mm: float = given("管头面积中心距甲板", "Centre of that area above the deck", ge=50, le=12_000)
    sheltered: bool = optional("紧靠首楼或挡浪板之后", "Just behind a forecastle or breakwater", False)
    brackets: int = given("径向肘板数", "Number of radial brackets", ge=0, le=24)
    bracket_height_mm: float = given("肘板高度", "Height of the brackets", gt=0, le=10_000)
    bracket_length_mm: float = given("肘板长度", "Length of the brackets", gt=0, le=3000)
    bracket_thickness_mm: float = given("肘板厚度", "Thickness of the brackets", gt=0, le=100)


class BoltGroup(Named):
    x_cm: float = given("纵向位置（向首为正，原点任取）", "Position forward of any origin", ge=-2000, le=2000)
    y_cm: float = given("沿轴向位置（原点任取）", "Position along the shaft, from any origin", ge=-2000, le=2000)
    area_cm2: float = given("螺栓总剖面积", "Section of all its bolts", ge=0.1, le=2000)
    static_reaction_kn: float = given("锚机重量产生的反力", "Reaction to the windlass's weight", ge=0, le=5000)


class Machine(Placed):
    mass_t: float = given("质量（含一体的绞缆机）", "Mass, with any integral mooring winch", gt=0, le=500)
    breadth_m: float = given("沿轴向宽度 B", "Breadth along the shaft B", gt=0, le=30)
    height_m: float = given("总高度 H", "Overall height H", ge=0.1, le=15)
    shaft_height_cm: float = given("轴距底座的高度 h", "Shaft above the mounting h", gt=0, le=1000)
    front_area_m2: float = given("垂直于轴方向的受力投影面积", "Projected area seen from ahead", gt=0, le=200)
    side_area_m2: float = given("沿轴方向的受力投影面积", "Projected area seen along the shaft", gt=0, le=200)
    shear_chocks: bool = given("水平力由止推块承受", "Shear chocks take the horizontal forces")
    bolt_proof_mpa: float = given("螺栓的屈服（保证）应力", "Proof stress of the bolts", ge=100, le=1500)
    bolt_groups: list[BoltGroup] = given("螺栓群", "Bolt groups", min_length=3, max_length=60)


class Stopper(Named):
    holds_kn: float = given("无永久变形的载荷", "Load held without permanent deformation", gt=0, le=50_000)


class ForedeckInputs(Section):
    contracted_before_2004: bool = deciding("2004 年以前签订建造合同", "Contracted before 2004", False, per_vessel=True)
    hatches: list[Hatch] = given("首部露天甲板的小舱口", "Small hatches on the exposed foredeck", max_length=40)
    pipes: list[Pipe] = given("首部的空气管和通风筒", "Air pipes and ventilators there", max_length=100)
    windlasses: list[Machine] = given("锚机", "Windlasses", max_length=6)
    chain_stoppers: list[Stopper] = given("制链器", "Chain stoppers", max_length=6)
