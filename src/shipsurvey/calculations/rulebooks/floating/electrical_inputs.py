"""The `electrical` section of the particulars (chapter 4)."""

from typing import Literal

from shipsurvey.calculations.core import Section, given
from shipsurvey.calculations.rulebooks.floating.parts import Measurements
from shipsurvey.calculations.shared.common import Named, listed, measure
from shipsurvey.text import Text

Metal = Literal["copper", "steel", "aluminium"]
METALS = {"copper": Text("铜", "Copper"), "steel": Text("钢", "Steel"), "aluminium": Text("铝合金", "Aluminium alloy")}
EARTHS = {
    "flexible": Text("软电缆中的连续接地导体", "In a flexible cable"),
    "fixed": Text("固定敷设电缆中的连续接地导体", "In a fixed cable"),
    "separate": Text("单独固定的接地导体", "Separate and fixed"),
    "sheath": Text("电缆金属护套的接地导体", "For a cable's metal sheath"),
    "bonding": Text("防静电接地搭接片", "Bonding strap against static"),
}
PROTECTIONS = {
    "earthed": Text("经电缆接地", "Earthed through its cable"),
    "double_insulated": Text("双重绝缘", "Double insulated"),
    "isolated": Text("专用安全隔离变压器", "Its own isolating transformer"),
    "none": Text("无", "None"),
}


class Earth(Named):
    kind: Literal["flexible", "fixed", "separate", "sheath", "bonding"] = given("型式", "Kind", choices=EARTHS)
    live_mm2: float = given("载流导体截面积 S", "Section S of the live conductor", gt=0, le=10_000)
    earth_mm2: float = measure("铜接地导体截面积 Q", "Section Q of the copper earth", 10_000)


class Portable(Named):
    voltage_v: float = given("工作电压", "Working voltage", gt=0, le=20_000)
    protection: Literal["earthed", "double_insulated", "isolated", "none"] = given(
        "防触电措施", "Protection", choices=PROTECTIONS
    )
    confined_or_damp: bool = given("用于狭窄或特别潮湿处所", "Used in confined or very damp spaces")


class Mast(Named):
    rod: Metal = given("接闪器材料", "Metal of the rod", choices=METALS)
    rod_diameter_mm: float = measure("接闪器直径", "Diameter of the rod", 500)
    rod_above_top_mm: float = measure("接闪器高出桅顶或其上设备", "Rod above the masthead and its equipment", 20_000)
    welded_metal_mast: bool = given("金属桅杆且与主体焊接", "Metal mast, welded to the hull")
    down_lead: Metal = given("引下线或活动桅连接软缆材料", "Metal of the down lead or hinge strap", choices=METALS)
    down_lead_mm2: float = measure("引下线或连接软缆截面积", "Section of the down lead or hinge strap", 10_000)


class Outlet(Named):
    plug_v: float = given("插头插座额定电压", "Rated voltage of the plug", gt=0, le=50_000)
    plug_a: float = given("插头插座额定电流", "Rated current of the plug", gt=0, le=10_000)
    core_mm2: float = given("单根电缆每芯截面积", "Section of each core of one cable", gt=0, le=10_000)
    voltage_rise_percent: float = measure("稳态电压最大升高", "Steady voltage: greatest rise", 100, per_vessel=True)
    voltage_drop_percent: float = measure("稳态电压最大降低", "Steady voltage: greatest drop", 100, per_vessel=True)
    voltage_transient_percent: float = measure("瞬态电压波动", "Transient voltage swing", 100, per_vessel=True)
    voltage_recovery_s: float = measure("电压恢复时间", "Voltage recovery time", 600, per_vessel=True)
    frequency_steady_percent: float = measure("稳态频率波动", "Steady frequency swing", 100, per_vessel=True)
    frequency_transient_percent: float = measure("瞬态频率波动", "Transient frequency swing", 100, per_vessel=True)
    frequency_recovery_s: float = measure("频率恢复时间", "Frequency recovery time", 600, per_vessel=True)


class ElectricalInputs(Section):
    emergency_battery: bool = given("设有临时应急蓄电池组", "Has an emergency battery")
    emergency_loads_w: Measurements = given("各临时应急负载功率", "Each emergency load", min_length=1, max_length=300)
    battery_wh: float = measure("0.5 h 放电率下的可用容量", "Usable energy at the half-hour rate", 100_000_000)
    battery_voltage_swing_percent: float = measure(
        "供电期间电压变化", "Voltage swing while it supplies them", 100, per_vessel=True
    )
    emergency_lamps: bool = given(
        "应急照明和广播自带蓄电池", "Emergency lamps and public address have their own batteries"
    )
    escape_marking_height_m: float = measure("脱险通道条形标志距甲板高度", "Height of the escape route strip", 10)
    insulated_system: bool = given("对地绝缘配电，连续监测并报警", "Insulated distribution, monitored with an alarm")
    earth_lamps_w: Measurements = listed("绝缘指示灯功率", "Earth indicator lamps")
    tank_clearances_mm: Measurements = listed(
        "装在油舱壁上的电气设备与舱壁的距离", "Gaps behind equipment on oil tank walls"
    )
    heater_clearances_mm: Measurements = listed("电取暖器与舱壁的距离", "Gaps behind electric heaters")
    unguarded_casings_c: Measurements = listed(
        "无隔热防护的发热设备外壳温度", "Temperatures of hot casings with no guard"
    )
    earths: list[Earth] = listed("接地导体", "Earthing conductors")
    portables: list[Portable] = listed("可携电气设备", "Portable equipment")
    masts: list[Mast] = listed(
        "非金属桅或顶端装有电气设备的钢桅", "Masts that are not metal, or carry electrical equipment"
    )
    shore_outlets: list[Outlet] = listed("对靠泊船舶的岸电供电设施", "Shore power outlets for berthed ships")
