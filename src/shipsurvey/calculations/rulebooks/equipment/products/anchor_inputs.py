"""The `anchor` section of a test record, and the proof loads of Table 4.8.4."""

from typing import Literal

from shipsurvey.calculations.core import Curve, Section, given, optional
from shipsurvey.calculations.rulebooks.equipment.products.common import ANCHOR_KINDS, AnchorKind
from shipsurvey.calculations.rulebooks.equipment.products.mechanical import Joules, charpy
from shipsurvey.text import Text

# fmt: off
_PROOF_KN = {
    25: 12.6, 30: 14.5, 35: 16.9, 40: 19.1, 45: 21.2, 50: 23.2, 55: 25.2, 60: 27.1,
    65: 28.9, 70: 30.7, 75: 32.4, 80: 33.9, 90: 36.3, 100: 39.1, 120: 44.3, 140: 49.0,
    160: 53.3, 180: 57.4, 200: 61.3, 225: 65.8, 250: 70.4, 275: 74.9, 300: 79.5, 325: 84.1,
    350: 88.8, 375: 93.4, 400: 97.9, 425: 103, 450: 107, 475: 112, 500: 116, 550: 124,
    600: 132, 650: 140, 700: 149, 750: 158, 800: 166, 850: 175, 900: 182, 950: 191,
    1000: 199, 1050: 208, 1100: 216, 1150: 224, 1200: 231, 1250: 239, 1300: 247, 1350: 255,
    1400: 262, 1450: 270, 1500: 278, 1600: 292, 1700: 307, 1800: 321, 1900: 335, 2000: 349,
    2100: 362, 2200: 376, 2300: 388, 2400: 401, 2500: 414, 2600: 427, 2700: 438, 2800: 450,
    2900: 462, 3000: 474, 3100: 484, 3200: 495, 3300: 506, 3400: 517, 3500: 528, 3600: 537,
    3700: 547, 3800: 557, 3900: 567, 4000: 577, 4100: 586, 4200: 595, 4300: 604, 4400: 613,
    4500: 622, 4600: 631, 4700: 638, 4800: 645, 4900: 653, 5000: 661, 5100: 669, 5200: 677,
    5300: 685, 5400: 691, 5500: 699, 5600: 706, 5700: 713, 5800: 721, 5900: 728, 6000: 735,
    6100: 740, 6200: 747, 6300: 754, 6400: 760, 6500: 767, 6600: 773, 6700: 779, 6800: 786,
    6900: 794, 7000: 804, 7200: 818, 7400: 832, 7600: 845, 7800: 861, 8000: 877, 8200: 892,
    8400: 908, 8600: 922, 8800: 936, 9000: 949, 9200: 961, 9400: 975, 9600: 987, 9800: 998,
    10000: 1010, 10500: 1040, 11000: 1070, 11500: 1090, 12000: 1110, 12500: 1130, 13000: 1160, 13500: 1180,
    14000: 1210, 14500: 1230, 15000: 1260, 15500: 1270, 16000: 1300, 16500: 1330, 17000: 1360, 17500: 1390,
    18000: 1410, 18500: 1440, 19000: 1470, 19500: 1490, 20000: 1520, 21000: 1570, 22000: 1620, 23000: 1670,
    24000: 1720, 25000: 1770, 26000: 1800, 27000: 1850, 28000: 1900, 29000: 1940, 30000: 1990, 31000: 2030,
    32000: 2070, 34000: 2160, 36000: 2250, 38000: 2330, 40000: 2410, 42000: 2490, 44000: 2570, 46000: 2650,
}
# fmt: on
PROOF_KN = Curve("4.8.4", list(_PROOF_KN), list(_PROOF_KN.values()))

Part = Literal["cast", "forged", "welded"]
PARTS = {"cast": Text("铸钢件", "Cast"), "forged": Text("锻钢件", "Forged"), "welded": Text("焊接件", "Welded")}
Examination = Literal["feeders", "feeders_ultrasonic", "all_surfaces", "random_ultrasonic", "weld_repairs", "welds"]
EXAMINATIONS = {
    "feeders": Text("浇冒口处 PT 或 MT", "PT or MT at feeders and risers"),
    "feeders_ultrasonic": Text("浇冒口处 UT", "UT at feeders and risers"),
    "all_surfaces": Text("铸件全部表面 PT 或 MT", "PT or MT of all cast surfaces"),
    "random_ultrasonic": Text("铸件任意部位 UT", "UT of castings at random"),
    "weld_repairs": Text("焊补处 PT 或 MT", "PT or MT of weld repairs"),
    "welds": Text("结构焊缝 PT 或 MT", "PT or MT of fabrication welds"),
}


class ProofTest(Section):
    load_kn: float = given("试验负荷", "Load applied", gt=0, le=10_000)
    gauge_before_mm: float = given(
        "加载前 1/10 负荷下的标距", "Gauge length at a tenth of the load, before", ge=10, le=10_000
    )
    gauge_after_mm: float = given(
        "卸载至 1/10 负荷时的标距", "Gauge length at a tenth of the load, after", ge=10, le=10_000
    )
    withstood: bool = given("无裂纹、变形或其他缺陷", "No crack, deformation or other defect")


class AnchorInputs(Section):
    kind: AnchorKind = given("种类", "Kind", choices=ANCHOR_KINDS)
    design_approved: bool = given("结构形状符合标准或经认可", "The design is to the standard, or approved")
    parts: list[Part] = given("部件的制造方法", "How its parts are made", choices=PARTS, min_length=1, max_length=3)
    materials_certified: bool = given("材料及热处理符合第 2 篇", "Materials and heat treatment are certified to Part 2")
    mass_kg: float = given("质量（不含横杆和可分离的转环）", "Mass, without stock or separate swivel", gt=0, le=100_000)
    stock_mass_kg: float = given("横杆质量", "Mass of the stock", gt=0, le=50_000)
    shank_mass_kg: float = given("锚杆质量", "Mass of the shank", gt=0, le=100_000)
    holding_power_ratio: float = given(
        "抓力与同质量无杆锚之比", "Holding power over a stockless anchor's", gt=0, le=100
    )
    shackle_clearance_mm: float = given("锚杆与卸扣的间隙", "Clearance between shank and shackle", ge=0, le=200)
    shackle_pin_mm: float = given("卸扣销直径", "Diameter of the shackle pin", gt=0, le=500)
    shackle_hole_mm: float = given("卸扣销孔直径", "Diameter of its hole", gt=0, le=500)
    head_pin_mm: float = given("锚冠销长度", "Length of the trunnion pin", gt=0, le=5000)
    head_chamber_mm: float = given("锚冠销孔长度", "Length of its chamber", gt=0, le=5000)
    shank_tilt_deg: float = given("锚杆侧向倾角", "Sideways movement of the shank", ge=0, le=90)
    programme: Literal["A", "B"] = given("试验方案", "Test programme")
    drop_height_m: float = given("坠落高度", "Height of the drop test", ge=0, le=30)
    drop_withstood: bool = given("坠落后无缺陷，且未经修补", "Sound after the drop, without repair")
    hammer_kg: float = given("锤击试验的锤重", "Mass of the hammer", ge=0, le=50)
    hammering_withstood: bool = given("锤击后无缺陷", "Sound under the hammer")
    proof_tests: list[ProofTest] = given("拉力试验（每个位置一行）", "Proof tests, one for each position", max_length=4)
    surface_sound: bool = given("拉力试验后外观合格，未涂漆", "Unpainted, and sound to the eye after the proof test")
    weld_repaired: bool = given("曾经焊补", "Has weld repairs")
    examinations: list[Examination] = given(
        "已合格的无损检测", "Non-destructive examinations passed", choices=EXAMINATIONS, max_length=6
    )
    impact_temperature_c: float = given("冲击试验温度", "Impact test temperature", ge=-100, le=50)
    impacts_j: list[Joules] = charpy("铸钢冲击功", "Impact energies of the cast steel")
    shackle_impacts_j: list[Joules] = charpy("锚卸扣冲击功", "Impact energies of the shackle")
    part_2_retest_report: str | None = optional("按第 2 篇复试的报告号", "Report of retests to Part 2", max_length=100)
