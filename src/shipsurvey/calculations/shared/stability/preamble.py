"""The opening of the stability report: how it was worked, and how it is to be used."""

from shipsurvey.calculations.core import BY_BOOK, Grid, Subject, listing
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.body import Body
from shipsurvey.calculations.shared.stability.inputs import SHAPES, InlandVessel, StabilityInputs
from shipsurvey.calculations.shared.stability.summary import Summary
from shipsurvey.text import Text

Row = tuple[Text, Text | str]

HEADINGS = (Text("项目", "Item"), Text("内容", "Particulars"))
INTEGRATION = Text(
    "网格精确积分，自由纵倾；40° 以内至少每 0.5°、其后每 1° 计算，取不利的一舷；自由液面按重心升高计",
    "Exact integration of the closed mesh, free to trim, at most 0.5° apart to 40° and 1° beyond, on the worse"
    " side. Free surface raises KG",
)
AS_STATED = Text("取自所填数据，未按船体复算", "Taken as stated, and not recomputed from the hull")
STANDING_INSTRUCTIONS = {
    Text("装载", "Loading"): Text(
        "吃水和重心高度不得超过本报告书的许用值；货物应系固，尽量减少未满的液舱。",
        "Stay within the draught and KG that this report allows. Secure the load, and keep few tanks slack.",
    ),
    Text("开口", "Openings"): Text(
        "未列为进水点的开口均按关闭计算，应保持关闭。",
        "Every opening not listed as flooding must be kept shut.",
    ),
    Text("天气", "Weather"): Text(
        "符合衡准不等于不会倾覆，仍应注意风、浪和水流。",
        "Meeting the criteria does not rule out capsizing: heed wind, waves and current.",
    ),
}


class Preamble(Subject):
    vessel: InlandVessel
    given: StabilityInputs
    body: Body
    summary: Summary

    @listing(BY_BOOK, zh="主要参数和计算说明", en="Main particulars and method")
    def method(self) -> Grid:
        only_if(self.summary.conditions())
        vessel = self.vessel
        rows: list[Row] = [
            (Text.same("L × B × D"), f"{vessel.length_m:g} × {vessel.breadth_m:g} × {vessel.depth_m:g} m"),
            (Text("航区（段）", "Waters"), f"{vessel.area} + {vessel.rapids}" if vessel.rapids else vessel.area),
            (Text("水的密度", "Density of the water"), "1.000 t/m³"),
            (Text("坐标", "Axes"), Text("x 向首，y 向左舷，z 自基线向上", "x forward, y to port, z up")),
        ]
        if self.given.has("hull"):
            rows.append((Text("船体", "Hull"), self._hull_described()))
            rows.append((Text("计算方法", "Method"), INTEGRATION))
        else:
            rows.append((Text("静水力和复原力臂", "Hydrostatics and levers"), AS_STATED))
        return Grid(HEADINGS, rows)

    @listing(BY_BOOK, zh="主要使用说明", en="Instructions for use")
    def instructions(self) -> Grid:
        only_if(self.summary.conditions())
        rows: list[Row] = list(STANDING_INSTRUCTIONS.items())
        if ballast := self.given.permanent_ballast:
            rows.append((Text("固定压载（不得移动）", "Permanent ballast, not to be moved"), ballast))
        if further := self.given.instructions:
            rows.append((Text("其他", "Further"), further))
        return Grid(HEADINGS, rows)

    def _hull_described(self) -> Text:
        hull, stated = self.body.hull, self.given.hull
        words = Text("{}；{} 个三角形；{:.2f} × {:.2f} × {:.2f} m", "{}; {} triangles; {:.2f} × {:.2f} × {:.2f} m")
        return words.format(stated.file or SHAPES[stated.shape], len(hull.faces), *hull.size)
