"""The `rudder` section of the particulars."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.rulebooks.equipment.parts import Grade, grade, size, strength
from shipsurvey.calculations.rulebooks.equipment.rudders import fitting_inputs as fittings
from shipsurvey.calculations.shared.common import listed, measure
from shipsurvey.reading.validation import Invalid
from shipsurvey.text import Text

TYPES = {
    "A": Text("A 型：上下舵销", "A: upper and lower pintles"),
    "B": Text("B 型：下舵承和下舵销", "B: neck bearing and heel pintle"),
    "C": Text("C 型：悬挂舵", "C: spade"),
    "D": Text("D 型：半悬挂，单舵销", "D: on a horn, one pintle"),
    "E": Text("E 型：半悬挂，双舵销", "E: on a horn, two pintles"),
}
POSITIONS = {
    "behind_propeller": Text("螺旋桨尾流中", "In the propeller's jet"),
    "outside_jet": Text("螺旋桨尾流外", "Outside the propeller's jet"),
    "behind_nozzle": Text("固定导管之后", "Behind a fixed nozzle"),
}
PROFILES = {
    "naca": Text("NACA-00 或哥丁根翼型", "NACA-00 or Göttingen"),
    "hollow": Text("凹翼型", "Hollow"),
    "flat_side": Text("平边翼型", "Flat-sided"),
    "flap": Text("襟翼舵", "With a flap"),
    "fish_tail": Text("鱼尾舵", "Fish tail"),
    "nozzle": Text("转动导流管舵", "Steering nozzle"),
    "single_plate": Text("单板舵", "Single plate"),
}
Profile = Literal["naca", "hollow", "flat_side", "flap", "fish_tail", "nozzle", "single_plate"]


class Area(Section):
    area_m2: float = size("舵面积", "Area", 300)
    area_forward_m2: float = measure("舵杆中心线之前的面积", "Area forward of the stock's centreline", 300)
    mean_breadth_m: float = size("平均宽度", "Mean breadth", 20)

    @model_validator(mode="after")
    def _forward_area_is_a_part(self) -> Self:
        if self.has("area_m2", "area_forward_m2") and self.area_forward_m2 > self.area_m2:
            raise Invalid("舵杆中心线之前的面积不得大于舵面积", "area_forward_m2 cannot exceed area_m2")
        return self


class Part(Area):
    behind_fixed_structure: bool = given("位于挂舵臂等固定结构之后", "Lies behind a horn or other fixed structure")


class Ring(Section):
    height_m: float = size("导流管高度 h", "Height of the ring h", 20)
    aft_m: float = size("舵杆之后的长度 b₁", "Length abaft the stock b₁", 20)
    forward_m: float = measure("舵杆之前的长度 b₂", "Length before the stock b₂", 20)
    fin_area_m2: float = measure("稳定叶面积 Σh′(a₁ + a₂)", "Area of the fins Σh′(a₁ + a₂)", 100)


class Direct(Section):
    """Moments and reactions at the greater of the ahead and astern forces."""

    blade_moment_nm: float = measure("舵体弯矩 M_R", "Moment in the blade M_R", 1e9)
    blade_shear_n: float = measure("舵体剪力 Q₁", "Shear in the blade Q₁", 1e9)
    neck_moment_nm: float = measure("下舵承处弯矩 M_b", "Moment at the neck bearing M_b", 1e9)
    coupling_moment_nm: float = measure("连接处弯矩 M_s", "Moment at the coupling M_s", 1e9)
    lower_reaction_n: float = measure("下舵销支承力 B₁", "Reaction at the lower pintle B₁", 1e9)
    neck_reaction_n: float = measure("下舵承或上舵销支承力 B₂", "Reaction at the neck bearing or upper pintle B₂", 1e9)
    upper_reaction_n: float = measure("上舵承支承力 B₃", "Reaction at the upper bearing B₃", 1e9)


class MainPiece(Section):
    grade: Grade = grade("剖面中最低的钢级", "Weakest grade of steel in the section")
    webs: Literal[1, 2] = given("组成主框件的垂直隔板数", "Vertical webs that form it")
    length_m: float = size("长度", "Length", 30)
    modulus_cm3: float = size("剖面模数（含带板）", "Section modulus, with its plating", 1e7)
    web_area_cm2: float = size("腹板面积", "Web area", 1e5)
    cut_out: bool = given("该剖面处有开口", "The section is in way of a cut-out")


class SinglePlate(Section):
    arm_length_m: float = size("主框件中心线至舵板后缘 C₁", "Main piece's centreline to the trailing edge C₁", 20)
    arm_grade: Grade = grade("舵臂钢级", "Grade of the arms")
    arm_thickness_mm: float = size("舵臂厚度", "Thickness of the arms", 500)
    arm_modulus_cm3: float = size("舵臂剖面模数", "Section modulus of an arm", 1e6)
    main_piece_mm: float = size("主框件直径", "Diameter of the main piece", 2000)
    main_piece_foot_mm: float = size("主框件底端直径（C 型）", "Diameter at its foot (type C)", 2000)


class RudderInputs(Area):
    fitted: bool = optional("设有舵", "The ship has a rudder", True)
    type: Literal["A", "B", "C", "D", "E"] = given("舵的类型", "Type", choices=TYPES)
    position: Literal["behind_propeller", "outside_jet", "behind_nozzle"] = given("位置", "Position", choices=POSITIONS)
    profile: Profile = given("翼型", "Profile", choices=PROFILES)
    area_m2: float = size("舵面积", "Area", 300, instead=("mean_height_m", "mean_breadth_m"))
    mean_height_m: float = size("平均高度 h", "Mean height h", 30)
    horn_area_m2: float = optional("平均高度内舵柱或挂舵臂的面积", "Area of the post or horn within h", 0, ge=0, le=100)
    astern_speed_kn: float = measure("最大设计倒车速度", "Greatest design speed astern", 60)
    greatest_helm_deg: float = size("最大舵角", "Greatest helm angle", 180)
    large_helm_at_speed: bool = given("经常在全速时用大舵角（如渔船）", "Often uses large helm at full speed")
    upper_part: Part = given("上部 A₁（A、D、E 型）", "Upper part A₁ (types A, D and E)")
    lower_part: Part = given("下部 A₂（A、D、E 型）", "Lower part A₂ (types A, D and E)")
    ring: Ring | None = optional("导流管舵的尺寸（代替舵面积）", "A steering nozzle's dimensions, in place of areas")
    alpha_ahead: float = measure("导流管舵正车系数 α（船级社确定）", "A steering nozzle's α ahead, from the society", 1)
    alpha_astern: float = measure("导流管舵倒车系数 α（船级社确定）", "A steering nozzle's α astern", 1)

    neck_bearing_lever_m: float = size(
        "下舵承至舵面积形心的垂直距离 h_c", "Neck bearing to the blade's centroid h_c", 30
    )
    l10_m: float = size("计算模型长度 l₁₀", "Length l₁₀ of the Guidance's model", 30)
    l20_m: float = size("计算模型长度 l₂₀", "Length l₂₀ of the Guidance's model", 30)
    l30_m: float = measure("计算模型长度 l₃₀", "Length l₃₀ of the Guidance's model", 30)
    l40_m: float = size("计算模型长度 l₄₀（至上舵承）", "Length l₄₀, up to the upper bearing", 30)
    direct: Direct | None = optional(
        "直接计算结果（代替简化方法）", "A direct calculation, in place of the simple method"
    )

    stock_yield_mpa: float = strength("舵杆屈服应力", "Yield stress of the stock")
    stock_tensile_mpa: float = strength("舵杆抗拉强度", "Tensile strength of the stock")
    upper_stock_mm: float = size("上舵杆直径", "Diameter of the upper stock", 2000)
    lower_stock_mm: float = size("下舵杆直径", "Diameter of the lower stock", 2000)
    tiller_taper: float | None = deciding("舵柄处锥度 1∶n 的 n", "Taper at the tiller, n of 1 in n", ge=1, le=1000)

    plate_grade: Grade = grade("舵板钢级", "Grade of the plating")
    plate_mm: float = size("舵板厚度", "Thickness of the plating", 200)
    web_spacings_m: list[Annotated[float, Field(ge=0.01, le=10)]] = given(
        "水平隔板间距和垂直隔板间距；单板舵为舵臂间距",
        "Spacing of the horizontal webs, then the vertical; on a single plate, of the arms",
        min_length=1,
        max_length=2,
    )
    web_mm: float = size("隔板厚度", "Thickness of the webs", 200)
    main_piece: MainPiece = given("主框件（双板舵）", "Main piece of a double-plate rudder")
    single_plate: SinglePlate = given("单板舵的舵臂和主框件", "Arms and main piece of a single-plate rudder")

    coupling: fittings.Coupling = given("舵杆与舵的连接", "Coupling", choices=fittings.COUPLINGS)
    flange: fittings.Flange = given("法兰连接", "Flange coupling")
    cone: fittings.Cone = given("锥形连接", "Cone coupling")
    pintles: list[fittings.Pintle] = listed("舵销", "Pintles")
    bearings: list[fittings.Bearing] = listed("轴承", "Bearings")
    carrier: fittings.Carrier = given("舵承", "Rudder carrier")
    nozzles: list[fittings.Nozzle] = listed("螺旋桨导流罩", "Propeller nozzles")

    @model_validator(mode="after")
    def _a_described_rudder_is_fitted(self) -> Self:
        if not self.fitted and (self.has("type") or self.has("area_m2")):
            raise Invalid("未设舵时不应填写舵的类型或舵面积", "fitted is false, yet type or area_m2 is given")
        return self

    @model_validator(mode="after")
    def _parts_make_the_whole(self) -> Self:
        if self.has("area_m2", "upper_part", "lower_part"):
            parts = (self.upper_part, self.lower_part)
            if all(part.has("area_m2") for part in parts):
                together = sum(part.area_m2 for part in parts)
                if abs(together - self.area_m2) > 0.01 * self.area_m2:
                    raise Invalid(
                        "上部与下部的面积之和应等于舵面积",
                        "the areas of upper_part and lower_part must add up to area_m2",
                    )
        return self
