"""The plans to submit before an initial survey (Part 2, chapter 5). Their approval is on the checklist."""

from collections.abc import Callable
from dataclasses import dataclass

from shipsurvey.calculations.core import Grid, MissingInput, Reading, Subject, listing
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.text import Text

FITTED = Reading(
    "2-5.2",
    "清单中略去船上没有的项目的图纸，验船部门可按 5.1.2 增减。“艏轴艏管”按“艉轴艉管”理解。",
    "Plans of what the vessel lacks are left off the list, and the office may add or drop others (5.1.2). "
    "艏轴艏管 is read as the stern shaft and tube.",
)
READINGS = (FITTED,)

Condition = Callable[[Vessel], bool]


def _powered(vessel: Vessel) -> bool:
    return vessel.powered


def _inboard(vessel: Vessel) -> bool:
    return vessel.inboard


@dataclass(frozen=True)
class Plan:
    clause: str
    zh: str
    en: str
    needed: Condition = lambda _: True
    for_reference: bool = False


PLANS = (
    Plan("2-5.2.1.1.1", "总布置图", "General arrangement"),
    Plan("2-5.2.1.1.2", "基本结构图", "Construction profile and decks"),
    Plan("2-5.2.1.1.3", "结构计算书", "Scantling calculations"),
    Plan("2-5.2.1.1.4", "稳性计算书和完工稳性报告书", "Stability calculations and as-built stability report"),
    Plan("2-5.2.1.1.5", "干舷计算书、载重线标志及吃水标志图", "Freeboard calculation; load line and draught marks"),
    Plan("2-5.2.1.1.6", "螺旋桨强度计算书", "Propeller strength calculation", _powered),
    Plan("2-5.2.1.1.7", "船体及设备说明书", "Specification of hull and equipment", for_reference=True),
    Plan("2-5.2.1.1.8", "型线图", "Lines plan", for_reference=True),
    Plan("2-5.2.1.1.9", "静水力计算书", "Hydrostatics", for_reference=True),
    Plan("2-5.2.1.1.10", "舵装置图及强度计算书", "Rudder, with its strength calculation"),
    Plan("2-5.2.1.1.11", "锚、系泊设备布置图及其计算书", "Anchoring and mooring arrangement, with calculations"),
    Plan("2-5.2.1.1.12", "吨位估算书", "Tonnage estimate"),
    Plan("2-5.2.1.1.13", "救生、消防设备布置图及明细表", "Lifesaving and fire equipment: arrangement and list"),
    Plan("2-5.2.1.1.14", "信号设备布置图及明细表", "Signals: arrangement and list"),
    Plan("2-5.2.1.1.15", "焊接规格表", "Welding schedule", lambda vessel: vessel.metal_hull),
    Plan("2-5.2.1.1.16", "舱壁结构图", "Bulkheads"),
    Plan("2-5.2.1.1.17", "典型横剖面图", "Typical sections"),
    Plan("2-5.2.2.1.1", "轮机说明书", "Specification of machinery", _powered, for_reference=True),
    Plan("2-5.2.2.1.2", "机舱布置图", "Engine room arrangement", _inboard),
    Plan("2-5.2.2.1.3", "轴系强度计算书", "Shafting strength calculation", _inboard),
    Plan("2-5.2.2.1.4", "轴系布置图", "Shafting arrangement", _inboard),
    Plan(
        "2-5.2.2.1.5", "艉轴艉管总图（含油封装置和艉管轴承）", "Stern shaft and tube, with seals and bearings", _inboard
    ),
    Plan("2-5.2.2.1.6", "管系布置图", "Piping arrangement"),
    Plan("2-5.2.3.1.1", "电气设备说明书", "Electrical specification", for_reference=True),
    Plan("2-5.2.3.1.2", "电力负荷计算书", "Electrical load calculation"),
    Plan("2-5.2.3.1.3", "配电板电路原理图或单线图", "Switchboard: circuit or single-line diagram"),
    Plan("2-5.2.3.1.4", "控制箱电路原理图或单线图", "Control boxes: circuit or single-line diagram"),
    Plan("2-5.2.3.1.5", "号灯系统图", "Navigation lights: diagram"),
    Plan("2-5.2.3.1.6", "无线电设备系统图", "Radio: diagram"),
    Plan("2-5.2.3.1.7", "照明系统图和布置图", "Lighting: diagram and arrangement"),
    Plan("2-5.2.3.1.8", "电力系统图", "Power system: diagram"),
)


class Plans(Subject):
    name = "plans"
    title = Text("送审图纸", "Plans to submit")
    vessel: Vessel

    @listing("2-5.1.2", zh="新建或重大改造时应送审的图纸", en="For a new build or a major conversion", covers=["2-5.2"])
    def to_submit(self) -> Grid:
        self.rests_on(FITTED)
        rows = []
        for plan in PLANS:
            purpose = Text("备查", "for reference") if plan.for_reference else Text("审批", "for approval")
            try:
                if not plan.needed(self.vessel):
                    continue
            except MissingInput:
                purpose = Text("{}（如适用）", "{}, if applicable").format(purpose)
            rows.append((plan.clause, Text(plan.zh, plan.en), purpose))
        return Grid([Text("条款", "Clause"), Text("图纸资料", "Plan"), Text("用途", "Submitted")], rows)
