"""The products that need certificates (1.1.7.14, Appendix 1)."""

from typing import Literal

from shipsurvey.calculations.core import Finding, Grid, Section, Subject, check, given, holds, listing
from shipsurvey.calculations.shared.common import Named, listed
from shipsurvey.text import Text

CATALOGUE = (
    (
        Text("材料", "Materials"),
        "轧制钢材、钢管及其附件、钢丝绳（系泊、起重或代替锚链）、车间底漆、船底防污漆、液舱涂料、焊条焊丝焊剂",
        "Rolled steel; steel pipe and fittings; wire rope for mooring, lifting or in place of chain; shop primer; "
        "antifouling paint; tank coatings; welding consumables",
    ),
    (
        Text("主体设备", "Hull fittings"),
        "舱口盖、水密门、锚链及其附件、锚及附件、锚机、舷窗和窗",
        "Hatch covers; watertight doors; chain and fittings; anchors and fittings; windlasses; scuttles and windows",
    ),
    (
        Text("轮机设备", "Machinery"),
        "压载泵、舱底泵、消防泵、通海阀、空气瓶、发动机",
        "Ballast, bilge and fire pumps; sea valves; air receivers; engines",
    ),
    (
        Text("电气设备", "Electrical"),
        "发电机（小于 50 kVA 凭制造厂证明）、电动机（小于 50 kW 且非防爆的凭制造厂证明）、主配电板、应急配电板、"
        "岸电箱、电缆、蓄电池、防爆灯具",
        "Generators (maker's statement under 50 kVA); motors (maker's statement under 50 kW, unless explosion-proof); "
        "main and emergency switchboards; shore connection boxes; cables; batteries; explosion-proof lamps",
    ),
    (
        Text("无线电通信设备", "Radio"),
        "甚高频无线电装置、航行安全信息接收装置、对外扩音装置、自动识别系统",
        "VHF sets; safety information receivers; loudhailers; AIS",
    ),
    (Text("信号设备", "Signals"), "信号灯", "Signal lights"),
    (
        Text("救生设备", "Lifesaving"),
        "救生圈、救生衣、救生筏、登乘梯、救生圈示位灯",
        "Lifebuoys; lifejackets; liferafts; embarkation ladders; lifebuoy lights",
    ),
    (
        Text("防火材料与结构", "Fire protection"),
        "甲板敷料、不燃材料、低播焰性材料、垂直悬挂纺织品、软垫家具、床上用品、A 级和 B 级分隔及其贯穿件、"
        "A 级防火窗和舷窗、防火门及其控制装置、挡火闸",
        "Deck coverings; non-combustible and low flame-spread materials; hanging textiles; upholstered furniture; "
        "bedding; A and B class divisions and their penetrations; A class windows and scuttles; "
        "fire doors and their controls; fire dampers",
    ),
    (
        Text("消防设备", "Fire-fighting"),
        "固定式二氧化碳及其他气体、气溶胶、七氟丙烷和压力水雾灭火装置，喷淋装置、厨房排风管道灭火装置、手提式泡沫枪、"
        "手提式灭火器、消防水带、消防员防护服、救生绳、自给式压缩空气呼吸器、消防靴、消防手套、消防头盔、"
        "紧急逃生呼吸器、电安全灯、便携式氧气浓度测量仪、抽烟探测系统、固定式探火和失火报警系统",
        "Fixed CO₂, other gas, aerosol, HFC-227ea and water-spray systems; sprinklers; galley duct systems; "
        "foam applicators; portable extinguishers; hoses; firefighters' suits, lifelines, breathing apparatus, boots, "
        "gloves and helmets; escape breathing devices; safety lamps; oxygen meters; smoke extraction detectors; "
        "fixed fire detection and alarm systems",
    ),
    (Text("防污染设备", "Pollution"), "无水生活污水生化处理装置", "Waterless sewage treatment units"),
)
MACHINES = {
    "generator": Text("发电机", "Generator"),
    "motor": Text("电动机", "Motor"),
    "explosion_proof_motor": Text("防爆电动机", "Explosion-proof motor"),
}
PAPERS = {
    "certificate": Text("产品证书", "Product certificate"),
    "maker": Text("制造厂证明", "Maker's statement"),
    "none": Text("无", "None"),
}


class MachineInputs(Named):
    kind: Literal["generator", "motor", "explosion_proof_motor"] = given("类别", "Kind", choices=MACHINES)
    rating: float = given(
        "额定容量（发电机 kVA，电动机 kW）", "Rating: kVA of a generator, kW of a motor", gt=0, le=100_000
    )
    paper: Literal["certificate", "maker", "none"] = given("所持证明", "Paper held", choices=PAPERS, per_vessel=True)


class ProductInputs(Section):
    machines: list[MachineInputs] = listed("发电机和电动机", "Generators and motors")


class Products(Subject):
    name = "products"
    title = Text("产品持证", "Product certificates")
    given: ProductInputs

    @listing("App1", zh="装用时应持证的产品", en="Products that need a certificate, where fitted")
    def catalogue(self) -> Grid:
        return Grid(
            [Text("序号", "No."), Text("类别", "Group"), Text("产品", "Products")],
            [(number, group, Text(zh, en)) for number, (group, zh, en) in enumerate(CATALOGUE, 1)],
        )


class Machine(Subject):
    name = "products"
    title = Text("电机", "Generator or motor")
    each = "machines"
    given: ProductInputs
    item: MachineInputs

    @check("App1-4", zh="所持证明", en="Paper held")
    def paper(self) -> Finding:
        needed = "certificate" if self.item.kind == "explosion_proof_motor" or self.item.rating >= 50 else "maker"
        return holds(lambda: self.item.paper in ("certificate", needed), PAPERS[needed], PAPERS[self.item.paper])
