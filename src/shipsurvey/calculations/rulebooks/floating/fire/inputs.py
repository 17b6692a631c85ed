"""The `fire` section of the particulars."""

from typing import Literal

from shipsurvey.calculations.core import Section, Subject, deciding, given, optional
from shipsurvey.calculations.rulebooks.floating.parts import Measurements
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import Named, count, listed, measure
from shipsurvey.text import Text

Rating = Literal["none", "C", "B-0", "B-15", "steel", "A-0", "A-15", "A-30", "A-60"]
Space = Literal[
    "control",
    "corridor",
    "accommodation",
    "stairway",
    "major_machinery",
    "other_machinery",
    "galley",
    "muster",
    "through_deck",
    "store",
    "sauna",
    "low_risk",
]
Outside = Literal["ship_side", "muster_station", "escape_route"]

RATINGS = {rating: Text.same(rating) for rating in ("C", "B-0", "B-15", "A-0", "A-15", "A-30", "A-60")} | {
    "steel": Text("钢或等效材料", "Steel or equivalent"),
    "none": Text("无等级", "Unrated"),
}
SPACES = {
    "control": Text("① 控制站", "① Control station"),
    "corridor": Text("② 走廊", "② Corridor"),
    "accommodation": Text("③ 起居处所", "③ Accommodation"),
    "stairway": Text("④ 梯道", "④ Stairway"),
    "major_machinery": Text("⑤ 重要机器处所", "⑤ Major machinery space"),
    "other_machinery": Text("⑥ 其他机器处所", "⑥ Other machinery space"),
    "galley": Text("⑦ 厨房、油漆间等有失火危险的服务处所", "⑦ Galley, paint locker or like service space"),
    "muster": Text("⑧ 集合站和外部脱险通道", "⑧ Muster station or outside escape route"),
    "through_deck": Text("贯穿甲板的公共处所", "Public space through more than one deck"),
    "store": Text("其他服务处所", "Other service space"),
    "sauna": Text("桑拿房", "Sauna"),
    "low_risk": Text("开敞甲板、空舱、卫生间等", "Open deck, void or toilet"),
}
PLANES = {"bulkhead": Text("舱壁", "Bulkhead"), "deck": Text("甲板", "Deck")}
OUTSIDES = {
    "ship_side": Text("救生筏登乘区下方的舷侧", "The side below liferaft embarkation"),
    "muster_station": Text("外部集合站", "An outside muster station"),
    "escape_route": Text("外部脱险通道", "An outside escape route"),
}
FUELS = {
    "electric": Text("电", "Electricity"),
    "oil": Text("闪点不低于 60 °C 的燃油", "Oil with a flash point of 60 °C or more"),
    "lpg": Text("液化石油气", "LPG"),
    "natural_gas": Text("岸供天然气", "Natural gas from the shore"),
    "other": Text("其他可燃气体或液体", "Another flammable gas or liquid"),
}
MEDIA = {
    "co2": Text("固定式二氧化碳", "Fixed CO₂"),
    "powder": Text("固定式干粉", "Fixed dry powder"),
    "water": Text("压力水雾或自动喷水器", "Water spray or sprinklers"),
    "portable_co2": Text("手提式二氧化碳灭火器", "Portable CO₂ extinguisher"),
    "none": Text("无", "None"),
}


class Fuel(Named):
    flash_point_c: float = given("闪点", "Flash point", ge=-200, le=400)
    ambient_c: float = given(
        "储存或使用处所的最高环境温度", "Highest temperature where it is kept or used", ge=-60, le=200
    )
    special_piping: bool = optional("舱柜和管系符合 5.2.1.3", "Tanks and piping follow 5.2.1.3", False)


class CastIronValve(Named):
    pressure_mpa: float = measure("设计压力", "Design pressure", 100)
    temperature_c: float = given("设计温度", "Design temperature", ge=-60, le=500)


class Veneer(Named):
    heat_mj_m2: float = measure("贴面发热值", "Calorific value of the facing", 10_000)
    volume_m3: float = measure("可燃贴面总体积", "Volume of combustible facings", 10_000)
    lining_area_m2: float = given("围壁和天花板衬板总面积", "Area of wall and ceiling linings", gt=0, le=1_000_000)


class Galley(Named):
    fuel: Literal["electric", "oil", "lpg", "natural_gas", "other"] = given("炉灶燃料", "Fuel", choices=FUELS)
    furniture_veneer_mm: float = measure("家具可燃装饰板厚度", "Combustible veneer on furniture", 100)
    stoves: int = given("炉灶数", "Stoves", ge=1, le=200)
    powder_extinguishers: int = count("另配的手提式干粉灭火器", "Further portable dry powder extinguishers")
    hose_m: float = measure("天然气软管长度", "Natural gas: length of hose", 1000)
    gas_pressure_mpa: float = measure("天然气供气压力", "Natural gas: supply pressure", 100)
    alarm_percent: float = measure(
        "天然气报警值（爆炸下限的百分数）", "Natural gas: alarm, as a share of the explosive limit", 100
    )
    spare_cylinders: int = count("液化石油气备用气瓶", "LPG: spare cylinders")
    cylinder_distances_m: Measurements = listed(
        "厨房内各气瓶至炉灶的距离", "LPG: from each cylinder in the galley to a stove"
    )
    high_side_strength_mpa: float = measure(
        "钢瓶至减压阀：强度试验", "LPG, cylinder to regulator: strength test", 100, per_vessel=True
    )
    high_side_tightness_mpa: float = measure(
        "钢瓶至减压阀：密性试验", "LPG, cylinder to regulator: tightness test", 100, per_vessel=True
    )
    low_side_strength_mpa: float = measure(
        "减压阀至燃具：强度试验", "LPG, regulator to stove: strength test", 100, per_vessel=True
    )
    low_side_tightness_mpa: float = measure(
        "减压阀至燃具：密性试验", "LPG, regulator to stove: tightness test", 100, per_vessel=True
    )


class Zone(Named):
    length_m: float = given("长度", "Length", gt=0, le=500)
    breadth_m: float = given("宽度", "Breadth", gt=0, le=100)
    area_m2: float = given("任一层甲板上的最大面积", "Greatest area on one deck", gt=0, le=50_000)
    extended: bool = optional(
        "为对齐水密舱壁或大型公共处所而延伸", "Extended to a watertight bulkhead or for a large hall", False
    )


class Division(Named):
    plane: Literal["bulkhead", "deck"] = given("类别", "Kind", choices=PLANES)
    space: Space = given("一侧处所（甲板则为其下方处所）", "Space on one side; for a deck, below it", choices=SPACES)
    other_space: Space = given(
        "另一侧处所（甲板则为其上方处所）", "Space on the other; for a deck, above it", choices=SPACES
    )
    rating: Rating = given("实际等级", "Rating as built", choices=RATINGS)
    sprinklered: bool = optional("两侧均有自动喷水器保护", "Sprinklers on both sides", False)
    main_zone: bool = deciding("主竖区或水平区限界面", "Bounds a main vertical or horizontal zone", False)
    faces_cargo: bool = deciding(
        "甲板室外壁或窗，面向货物区域或在其 3 m 内", "Outer wall or window facing the cargo area, or within 3 m", False
    )
    outside: Outside | None = optional("第 ⑧ 类处所为", "The class ⑧ space is", choices=OUTSIDES)


class Sauna(Named):
    air_gap_mm: float = measure("炉上方不燃衬板的空隙", "Air gap of the plate above the oven", 5000)
    combustibles_mm: float = measure("热表面至可燃材料", "From hot surfaces to combustibles", 50_000)
    shield_gap_mm: float = optional("可燃材料前不燃护板的空隙", "Air gap of a shield over them", 0, ge=0, le=5000)


class Duct(Named):
    area_m2: float = given("净截面积", "Clear section", gt=0, le=100)
    through_a_class: bool = given("穿过 A 级分隔", "Passes through an A class division")
    through_main_zone: bool = given("穿过主竖区分隔", "Passes through a main zone division")
    through_other_spaces: bool = given(
        "厨房或重要机器处所的导管穿过起居、服务处所或控制站，或相反",
        "Serves a galley or major machinery space through accommodation, service or control spaces, or the reverse",
    )
    width_mm: float = given("宽度或直径", "Width or diameter", gt=0, le=20_000)
    wall_mm: float = measure("钢板厚度", "Thickness of its steel", 100)
    steel_at_division: bool = given("导管在贯穿处为钢质", "Is of steel where it passes through")
    sleeve_wall_mm: float = measure("钢质套管壁厚", "Wall of the steel sleeve", 100)
    sleeve_length_mm: float = measure("钢质套管长度", "Length of the steel sleeve", 50_000)
    damper: bool = given("设有自动挡火闸", "Has an automatic fire damper")
    insulation: Rating = given("导管的隔热等级", "Rating of the duct itself", choices=RATINGS)
    passes_by: bool = optional(
        "仅穿过而不服务于该处所，且与分隔同级",
        "Does not serve the space that it crosses, and is rated as its divisions",
        False,
    )


class Atrium(Named):
    volume_m3: float = given("容积", "Volume", gt=0, le=1_000_000)
    extraction_m3_h: float = measure("排烟风机容量", "Smoke extraction", 100_000_000)


class Locker(Named):
    deck_area_m2: float = given("甲板面积", "Deck area", gt=0, le=10_000)
    volume_m3: float = given("总容积", "Gross volume", gt=0, le=100_000)
    medium: Literal["co2", "powder", "water", "portable_co2", "none"] = given("灭火装置", "Protection", choices=MEDIA)
    free_gas_m3: float = measure("二氧化碳自由气体量", "Free CO₂ gas", 1_000_000)
    powder_kg: float = measure("干粉量", "Dry powder", 1_000_000)
    water_l_min: float = measure("出水量", "Water", 1_000_000)


class EmergencyPump(Section):
    capacity_m3_h: float = measure("排量", "Capacity", 100_000)
    spray_demand_m3_h: float = measure(
        "所供压力水雾系统的水量（无则填 0）", "Water spray that it feeds; 0 if none", 100_000
    )
    jet_m: float = measure("两股水柱的射程", "Reach of two jets", 500, per_vessel=True)
    works_at_heel_deg: float = measure("可正常运转的横倾角", "Heel at which it still works", 90)
    works_at_trim_deg: float = measure("可正常运转的纵倾角", "Trim at which it still works", 90)
    diesel: bool = given("柴油机驱动", "Driven by a diesel")
    fuel_h: float = measure("燃油可供全负荷运行时间", "Fuel for running at full load", 10_000)
    hand_started: bool = given("0 °C 冷态可手摇起动", "Starts by hand from cold at 0 °C")
    starts_in_10_min: int = count("前 10 min 内可起动次数", "Starts in the first 10 minutes", per_vessel=True)
    starts_in_30_min: int = count("30 min 内可起动次数", "Starts in 30 minutes", per_vessel=True)


class Cargo(Section):
    opening_setback_m: float = measure(
        "甲板室侧面开口至面向货物区域的舱壁", "Side openings from the wall facing the cargo", 500
    )
    house_setback_m: float = measure("面向靠泊船的甲板室舱壁至舷侧", "Deckhouse from the berthing side", 100)
    largest_tank_m2: float = given(
        "靠泊船最大单个货舱面积", "Area of the largest tank of a berthed ship", gt=0, le=100_000
    )
    foam_l_min: float = measure("泡沫混合液供给量", "Foam solution supply", 10_000_000)
    foam_min: float = measure("泡沫连续供给时间", "How long the foam lasts", 10_000)
    curtain_overlap_m: float = measure(
        "水幕超出装卸总管区两端的较小距离", "Water curtain beyond the manifolds, the lesser end", 500
    )


class FireInputs(Section):
    negligible_risk: bool = optional("极少或无失火危险", "Little or no risk of fire", False)
    shore_water: bool = optional("消防水由岸上管路供给", "Fire water is piped from the shore", False)
    control_plan: bool = given("固定展示防火控制图", "Fire control plan on display")
    equipment_plan: bool = given("固定展示消防设备布置图", "Fire equipment plan on display")
    manual_alarm: bool = given("手动报警装置", "Manual fire alarm")
    detection: bool = given("固定式自动探火和失火报警系统", "Fixed fire detection and alarm")
    public_address: bool = given("广播系统", "Public address system")
    machinery_system: bool = given("重要机器处所的固定式灭火系统", "Fixed system in major machinery spaces")
    pumps: int = count("动力驱动消防泵", "Power-driven fire pumps")
    emergency_pumps: int = count("固定式应急消防泵", "Fixed emergency fire pumps")
    pump_capacity_m3_h: float = measure("单台消防泵排量（最小一台）", "Capacity of the smallest pump", 100_000)
    other_demand_m3_h: float = measure(
        "由消防泵供水的泡沫、洒水系统水量（无则填 0）", "Foam and deck spray that it feeds; 0 if none", 100_000
    )
    nozzle_mm: float = measure("水枪口径", "Nozzle size", 200)
    jet_m: float = measure("最高甲板上两股水柱的射程", "Reach of two jets on the highest deck", 500, per_vessel=True)
    hydrants: int = given("消火栓总数", "Hydrants in all", ge=0, le=10_000)
    machinery_hydrants: int = count("其中重要机器处所内的", "Of those, inside major machinery spaces")
    hoses: int = count("消防水带（各配水枪）", "Hoses, each with a nozzle")
    extinguishers: int = count(
        "手提式灭火器（不含燃气厨房另配的）", "Portable extinguishers, less the further ones in gas galleys"
    )
    fire_blankets: int = optional(
        "厨房内 1 m × 2 m 及以上的灭火毯", "Galley fire blankets of 1 m × 2 m or more", 0, ge=0, le=1000
    )
    foam_applicators: int = count("手提式泡沫枪", "Portable foam applicators")
    electrical_rooms: int = count("配电室（板）和变电室数", "Switchboards, switchboard rooms and transformer rooms")
    gas_extinguishers: int = count("气体灭火器", "Gas extinguishers")
    buckets: int = count("消防水桶", "Fire buckets")
    sand_boxes: int = count("砂箱", "Sand boxes")
    axes: int = count("太平斧", "Fire axes")
    hooks: int = count("铁扦和铁钩（套）", "Sets of crowbar and hook")
    outfits: int = count("消防员装备（套）", "Firefighters' outfits")
    escape_sets: int = count("紧急逃生呼吸装置", "Emergency escape breathing devices")
    monitors: int = count("消防炮", "Fire monitors")
    powder_monitors: int = count("遥控干粉炮", "Remote-controlled dry powder monitors")
    firefighter_radios: int = count("防爆型双向便携式无线电话", "Explosion-proof two-way radios")
    gas_detectors: int = count("便携式可燃气体探测仪", "Portable gas detectors")
    deck_foam: bool = given("固定式甲板泡沫灭火系统", "Fixed deck foam system")
    gas_detection: bool = given("固定式可燃气体探测系统", "Fixed gas detection")
    water_spray: bool = given("液货区域水雾系统", "Water spray over the cargo area")
    call_point_walk_m: float = measure("走廊内至手动报警按钮的最远步行距离", "Longest walk to a call point", 1000)
    cookers_outside_kw: Measurements = listed(
        "厨房以外围蔽处所内各烹饪、加热设备功率", "Each cooker or warmer in rooms outside galleys"
    )
    draught_stop_spacings_m: Measurements = listed("衬板后挡风条间距", "Spacings of draught stops behind linings")
    insulation_overlaps_mm: Measurements = listed(
        "隔热在贯穿、接头、终止处的延伸", "Insulation carried past penetrations, joints and ends"
    )
    oxygen_cylinders: int = count("储存室内的氧气瓶", "Oxygen cylinders in store rooms")
    acetylene_cylinders: int = count("储存室内的乙炔瓶", "Acetylene cylinders in store rooms")
    separate_gas_stores: bool = given("氧气、乙炔各有独立储存室", "Each of the two gases has its own store")
    fuels: list[Fuel] = listed("所用燃油", "Fuel oils in use")
    cast_iron_valves: list[CastIronValve] = listed("燃油管系的普通铸铁阀件", "Grey cast iron valves in fuel piping")
    veneers: list[Veneer] = listed(
        "有可燃贴面的起居、服务处所", "Accommodation and service spaces with combustible facings"
    )
    galleys: list[Galley] = listed("厨房", "Galleys")
    zones: list[Zone] = listed("主竖区", "Main vertical zones")
    divisions: list[Division] = listed("相邻处所之间的分隔", "Divisions between adjacent spaces")
    saunas: list[Sauna] = listed("桑拿房", "Saunas")
    ducts: list[Duct] = listed("穿过耐火分隔的通风导管", "Ducts that cross fire divisions")
    atriums: list[Atrium] = listed("天井", "Atriums")
    lockers: list[Locker] = listed("油漆间和易燃液体储藏室", "Paint and flammable liquid lockers")
    emergency_pump: EmergencyPump = given("应急消防泵", "Emergency fire pump")
    cargo: Cargo = given("货物区域的保护", "Protection of the cargo area")


class FireSubject(Subject):
    name = "fire"
    vessel: Vessel
    given: FireInputs

    def applies(self) -> bool:
        return not self.vessel.special
