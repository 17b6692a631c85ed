"""Couplings, pintles, bearings and nozzles, as the `rudder` section describes them."""

from typing import Literal, Self

from pydantic import model_validator

from shipsurvey.calculations.core import Section, given, optional
from shipsurvey.calculations.rulebooks.equipment.parts import Grade, grade, size, strength
from shipsurvey.calculations.shared.common import Named, measure
from shipsurvey.reading.validation import Invalid
from shipsurvey.text import Text

Coupling = Literal["horizontal_flange", "vertical_flange", "keyed_cone", "hydraulic_cone", "none"]
COUPLINGS = {
    "horizontal_flange": Text("水平法兰", "Horizontal flange"),
    "vertical_flange": Text("垂直法兰", "Vertical flange"),
    "keyed_cone": Text("有键锥形连接", "Cone with a key"),
    "hydraulic_cone": Text("液压锥形连接", "Cone, hydraulically fitted"),
    "none": Text("舵杆与主框件为一体", "Stock and main piece in one"),
}
SUPPORTS = {
    "lower": Text("下舵销（B₁）", "Lower pintle (B₁)"),
    "neck": Text("下舵承或上舵销（B₂）", "Neck bearing or upper pintle (B₂)"),
    "upper": Text("上舵承（B₃）", "Upper bearing (B₃)"),
}
BUSHES = {
    "lignum_vitae": Text("铁梨木", "Lignum vitae"),
    "white_metal": Text("白合金（油润滑）", "White metal, oil-lubricated"),
    "synthetic": Text("合成材料（肖氏 D 60～70）", "Synthetic, 60 to 70 Shore D"),
    "steel": Text("不锈钢或耐磨钢", "Stainless or wear-resistant steel"),
    "bronze": Text("青铜或热压铜粉材料", "Bronze, or hot-pressed bronze"),
}


class Steel(Section):
    yield_mpa: float = strength()
    tensile_mpa: float = strength("抗拉强度", "Tensile strength")


class Flange(Section):
    bolts: int = given("绞孔螺栓数 n", "Fitted bolts n", ge=1, le=100)
    bolt_mm: float = size("螺栓直径", "Diameter of the bolts", 500)
    bolt_radius_mm: float = size("螺栓至螺栓组中心的平均距离 e_m", "Mean distance of the bolts from their centre", 3000)
    bolt_moment_cm3: float = size("螺栓的一次面积矩（垂直法兰）", "First moment of the bolts (vertical flange)", 1e7)
    bolt_steel: Steel = given("螺栓材料", "Steel of the bolts")
    steel: Steel = given("法兰材料", "Steel of the flange")
    thickness_mm: float = size("法兰厚度", "Thickness of the flange", 1000)
    edge_mm: float = size("螺栓孔外的宽度", "Width outside the bolt holes", 1000)
    welded: bool = given("法兰焊于舵杆（非整体）", "Welded to the stock, not in one piece with it")


class Tapered(Section):
    diameter_mm: float = size("锥体大端直径", "Diameter at the large end", 2000)
    cone_length_mm: float = size("锥体长度", "Length of the cone", 5000)
    taper: float = given("直径锥度 1∶n 的 n", "Taper on the diameter, n of 1 in n", ge=1, le=100)
    thread_mm: float = size("螺纹外径 d_g", "Outside diameter of the thread", 2000)
    nut_height_mm: float = size("螺母长度 h_n", "Length of the nut", 2000)
    nut_diameter_mm: float = size("螺母外径 d_n", "Outside diameter of the nut", 3000)

    @model_validator(mode="after")
    def _has_a_small_end(self) -> Self:
        if self.has("diameter_mm", "cone_length_mm", "taper") and self.cone_length_mm >= self.taper * self.diameter_mm:
            raise Invalid("按此锥度，锥体过长，已无小端", "at this taper, cone_length_mm leaves no small end")
        return self


class Cone(Tapered):
    boss_mm: float = size("锥体中点处舵体铸件的壁厚", "Wall of the boss at the middle of the cone", 1000)
    boss_steel: Steel = given("舵体铸件材料", "Steel of the boss")
    key_steel: Steel = given("键的材料", "Steel of the key")
    key_shear_area_mm2: float = size("键的剪切面积", "Shear area of the key", 1e7)
    key_contact_area_mm2: float = size("键与舵杆或舵体的较小接触面积", "Lesser contact area of the key", 1e7)
    push_up_force_kn: float = measure("压入力", "Push-up force", 1e6, per_vessel=True)
    push_up_mm: float = measure("压入长度", "Push-up length", 500, per_vessel=True)


class Pintle(Tapered, Named):
    support: Literal["lower", "neck"] = given(
        "位置", "Support", choices={key: SUPPORTS[key] for key in ("lower", "neck")}
    )
    steel: Steel = given("材料", "Steel")
    hydraulic: bool = given("液压装配", "Hydraulically fitted")


class Bearing(Named):
    support: Literal["lower", "neck", "upper"] = given("位置", "Support", choices=SUPPORTS)
    bush: Literal["lignum_vitae", "white_metal", "synthetic", "steel", "bronze"] = given("衬套", "Bush", choices=BUSHES)
    tested_pressure_mpa: float | None = optional("经试验验证的许用压力", "Pressure proved by test", ge=0.1, le=100)
    diameter_mm: float = size("套筒外径", "Outside diameter of the sleeve", 3000)
    length_mm: float = size("轴承长度", "Length of the bearing", 5000)
    bore_mm: float = size("衬套内径", "Bore of the bush", 3000, per_vessel=True)
    clearance_mm: float = measure(
        "径向间隙", "Radial clearance", 50, per_vessel=True, instead=("bore_mm", "diameter_mm")
    )
    bush_mm: float = size("衬套厚度", "Thickness of the bush", 300)
    sleeve_mm: float = measure("套筒厚度（无套筒填 0）", "Thickness of the sleeve, 0 for none", 300)
    immersed: bool = given("位于最深载重线以下或其附近", "Below or near the deepest load line")


class Carrier(Section):
    rudder_mass_t: float = size("舵和舵杆的质量（不计浮力）", "Mass of rudder and stock, in air", 1000)
    disc_area_mm2: float = size("止推轴承板面积", "Area of the thrust disc", 1e8)
    power_steering: bool = given("动力操舵", "Power-operated steering gear")
    electro_hydraulic: bool = given("电动液压操舵装置", "Electro-hydraulic steering gear")
    balanced_tiller: bool = given("舵杆不承受操舵装置的水平力", "The gear puts no side force on the stock")
    bolts: int = given("固定螺栓数", "Holding-down bolts", ge=1, le=200)
    fitted_bolts: int = given("其中绞孔螺栓数", "Of which fitted bolts", ge=0, le=200)
    bolt_mm: float = size("螺栓直径", "Diameter of the bolts", 300)
    stoppers: bool = given("甲板上设有防止舵承移动的止动块", "Stoppers on the deck hold the carrier")
    jumping_clearance_mm: float = measure("止跳间隙", "Jumping clearance", 100, per_vessel=True)
    trunk_below_waterline: bool = given("舵杆围阱顶在最深载重线以下", "The trunk ends below the deepest load line")
    seals: int = given("密封件或填料函数", "Seals or stuffing boxes", ge=0, le=10)


class Nozzle(Named):
    steering: bool = given("旋转式", "Steering, not fixed")
    power_kw: float = size("最大轴功率 N", "Greatest shaft power N", 200_000)
    propeller_m: float = size("螺旋桨直径 D", "Diameter of the propeller D", 15)
    bore_m: float = size("内径 d", "Inside diameter d", 15)
    length_m: float = size("长度 b", "Length b", 15)
    grade: Grade = grade()
    web_spacing_m: float = size("环形加强材间距 a", "Spacing of the ring webs a", 5)
    zone_1_mm: float = size("区域 1 板厚", "Plating in zone 1", 200)
    zone_2_mm: float = size("区域 2（螺旋桨区域）板厚", "Plating in zone 2, round the propeller", 200)
    zone_3_mm: float = size("区域 3 板厚", "Plating in zone 3", 200)
    zone_4_mm: float = size("区域 4 板厚", "Plating in zone 4", 200)
    web_mm: float = size("环形加强材厚度", "Thickness of the ring webs", 200)
    modulus_cm3: float = size("剖面模数", "Section modulus of the profile", 1e7)
