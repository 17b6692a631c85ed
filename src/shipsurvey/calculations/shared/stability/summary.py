"""What the stability report says of the vessel as a whole."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import ClassVar

from shipsurvey.calculations.core import (
    Drawing,
    Finding,
    Grid,
    MissingInput,
    NotApplicable,
    OutOfScope,
    check,
    figure,
    holds,
    listing,
    value,
)
from shipsurvey.calculations.core.findings import Scalar
from shipsurvey.calculations.shared.stability import plots
from shipsurvey.calculations.shared.stability.body import Body
from shipsurvey.calculations.shared.stability.cited import SHARED, Stability
from shipsurvey.calculations.shared.stability.inputs import SHAPES
from shipsurvey.calculations.shared.stability.loading import NAME, rounded
from shipsurvey.calculations.shared.stability.margins import Criteria
from shipsurvey.errors import InputError
from shipsurvey.text import Text

_DRAUGHTS = 5
_ITEM = [Text("项目", "Item"), Text("内容", "Particulars")]
_D = Text.same("d (m)")
_ALLOWABLE = Text("许用 KG (m)", "Allowable KG (m)")
_FLOODING = Text("进水角 (°)", "Flooding (°)")
_LIMITING = Text("极限静倾角 (°)", "Limiting heel (°)")


def cell(condition: Criteria, name: str) -> Scalar | None:
    """A result for a table, which is blank where there is none."""
    try:
        found: Scalar = getattr(condition, name)
    except (MissingInput, NotApplicable, OutOfScope):
        return None
    return round(found, 1 if name.endswith("_deg") else 3) + 0.0 if isinstance(found, float) else found


class Summary(Stability):
    title = Text("稳性报告书", "Stability report")
    condition: ClassVar[type[Criteria]]

    def released(self) -> bool:
        """The book accepts this vessel by her proportions, with no conditions worked."""
        raise NotImplementedError

    def kinds_required(self) -> Mapping[str, Text]:
        raise NotImplementedError

    def released_draught_m(self) -> float:
        """The draught at which those proportions were taken."""
        raise NotImplementedError

    @listing(SHARED, zh="主要参数和计算说明", en="Main particulars and method")
    def method(self) -> Grid:
        vessel = self.vessel
        if not self.conditions:
            raise NotApplicable
        rows: list[list[Scalar | None]] = [
            [Text.same("L × B × D"), f"{vessel.length_m:g} × {vessel.breadth_m:g} × {vessel.depth_m:g} m"],
            [Text("航区（段）", "Waters"), " + ".join(filter(None, (vessel.area, vessel.rapids)))],
            [Text("水的密度", "Density of the water"), "1.000 t/m³"],
            [
                Text("坐标", "Axes"),
                Text("x 向首，y 向左舷，z 自基线向上", "x forward, y to port, z up"),
            ],
        ]
        if not self.given.has("hull"):
            source = Text("取自所填数据，未按船体复算", "Taken as stated, and not recomputed from the hull")
            return Grid(_ITEM, [*rows, [Text("静水力和复原力臂", "Hydrostatics and levers"), source]])
        hull, stated = self.other(Body).hull, self.given.hull
        described = Text("{}；{} 个三角形；{:.2f} × {:.2f} × {:.2f} m", "{}; {} triangles; {:.2f} × {:.2f} × {:.2f} m")
        method = Text(
            "网格精确积分，自由纵倾；40° 以内至少每 0.5°、其后每 1° 计算，取不利的一舷；自由液面按重心升高计",
            "Exact integration of the closed mesh, free to trim, at most 0.5° apart to 40° and 1° beyond, on the worse"
            " side. Free surface raises KG",
        )
        rows.append(
            [Text("船体", "Hull"), described.format(stated.file or SHAPES[stated.shape], len(hull.faces), *hull.size)]
        )
        return Grid(_ITEM, [*rows, [Text("计算方法", "Method"), method]])

    @listing(SHARED, zh="主要使用说明", en="Instructions for use")
    def instructions(self) -> Grid:
        if not self.conditions:
            raise NotApplicable
        return Grid(_ITEM, list(self._instructions()))

    @check(SHARED, zh="基本装载情况齐全", en="The required loading conditions")
    def conditions_required(self) -> Finding:
        if self.released():
            raise NotApplicable
        required, listed = self.kinds_required(), {condition.kind for condition in self.rows(self.condition)}
        words = Text.join(required.values(), "、", ", ")
        if absent := [f"stability.conditions[kind = {kind}]" for kind in required if kind not in listed]:
            return Finding("missing_input", required=words, missing=tuple(absent))
        return holds(lambda: True, words, words)

    @listing(SHARED, zh="基本装载情况稳性总结表", en="Summary of the loading conditions")
    def summary(self) -> Grid:
        columns = {
            "displacement_t": Text.same("Δ (t)"),
            "draught_m": _D,
            "corrected_kg_m": Text.same("KG (m)"),
            "allowable_kg_m": _ALLOWABLE,
            "gm_m": Text.same("GM (m)"),
            "flooding_angle_deg": _FLOODING,
            "wind_criterion": Text.same("K"),
            "governing": Text("控制衡准", "Governing criterion"),
            "margin_percent": Text("裕度 (%)", "Margin (%)"),
        }
        if not self.conditions:
            raise NotApplicable
        rows = [[one.row_key(), *(cell(one, name) for name in columns)] for one in self.conditions]
        return Grid([NAME, *columns.values()], rows)

    @value(SHARED, zh="控制衡准", en="Governing criterion")
    def governing(self) -> Text:
        return Text("{}：{}", "{}: {}").format(self._worst.row_key(), self._worst.governing)

    @value(SHARED, "%", zh="控制衡准的裕度", en="Margin on the governing criterion")
    def margin_percent(self) -> float:
        return self._worst.margin_percent

    @value(SHARED, "m", zh="稳性允许的最大吃水", en="Deepest draught that stability allows")
    def allowed_draught_m(self) -> float:
        """That of the deepest condition, or if it fails, the deepest at which its load would pass."""
        if not self.conditions and self.released():
            return self.released_draught_m()
        usual = [one for one in self.rows(self.condition) if not one.at_work]
        if not usual:
            raise MissingInput("stability.conditions")
        deepest = max(usual, key=lambda one: one.draught_m)
        found, name = deepest.deepest_stable_m(), deepest.row_key()
        if found is None:
            raise NotApplicable
        if deepest.stable():
            self.note(f"已核算的最深装载情况为 {name}。", f"The deepest condition checked is {name}.")
        else:
            self.note(
                f"{name} 不合格；重心高度不变时，减载至此方合格。",
                f"{name} fails; with the same KG it passes at this draught.",
            )
        return round(found, 3)

    @listing(SHARED, zh="许用重心高度、进水角和极限静倾角", en="Allowable KG, flooding angle and limiting heel")
    def limits(self) -> Grid:
        columns = {
            "draught_m": _D,
            "trim_m": Text("首倾 (m)", "Trim by the head (m)"),
            "displacement_t": Text.same("Δ (t)"),
            "allowable_kg_m": _ALLOWABLE,
            "flooding_angle_deg": _FLOODING,
            "deck_edge_deg": Text("甲板边缘入水 (°)", "Deck edge under (°)"),
            "bilge_deg": Text("舭部出水 (°)", "Bilge out (°)"),
            "limiting_heel_deg": _LIMITING,
        }
        return Grid(list(columns.values()), [[cell(one, name) for name in columns] for one in self._by_draught])

    @figure(SHARED, zh="许用重心高度曲线", en="Allowable KG against draught")
    def allowable_kg(self) -> Drawing:
        limits = [(one.draught_m, one.allowable_kg_m) for one in self._by_draught if cell(one, "allowable_kg_m")]
        if not limits:
            raise NotApplicable
        least = {draught_m: min(kg for d, kg in limits if d == draught_m) for draught_m, _ in limits}
        loads = [((one.draught_m, one.corrected_kg_m), one.row_key(), one.stable()) for one in self._decided]
        return plots.allowable_kg(list(least.items()), loads)

    @figure(SHARED, zh="进水角和极限静倾角曲线", en="Flooding angle and limiting heel against draught")
    def angles(self) -> Drawing:
        flooding = [(one.draught_m, one.flooding_angle_deg) for one in self._by_draught]
        return plots.angles(flooding, [(one.draught_m, one.limiting_heel_deg) for one in self._by_draught])

    @listing(SHARED, zh="进水点和极限静倾角的位置", en="Where she floods, and what limits her heel")
    def points(self) -> Grid:
        body, openings = self.other(Body), self.given.openings if self.given.has("openings") else []
        side = [point for point in body.deck_edge if point[2] <= self.vessel.depth_m + 1e-6] or list(body.deck_edge)
        edge = max(side, key=lambda point: (round(abs(point[1]), 6), -abs(point[0] - body.midship_x_m)))
        rows: list[list[Scalar | None]] = [
            [one.called(number), one.x_m, one.y_m, one.z_m] for number, one in enumerate(openings, 1)
        ]
        rows += [
            [Text("甲板边缘最宽处", "Deck edge, at its widest"), *rounded(edge[0], abs(edge[1]), edge[2])],
            [Text("舭部中点", "Middle of the bilge"), *rounded(*body.bilges[0])],
        ]
        return Grid([NAME, *map(Text.same, ("x (m)", "y (m)", "z (m)"))], rows)

    def deepest_listed_m(self) -> float | None:
        """Whether or not that condition passes, nothing deeper has been worked."""
        known = [one.draught_m for one in self.conditions if not one.at_work and cell(one, "draught_m")]
        return round(max(known), 3) if known else None

    @cached_property
    def conditions(self) -> list[Criteria]:
        return self.rows(self.condition) if self.given.has("conditions") else []

    @cached_property
    def _decided(self) -> list[Criteria]:
        """The usual conditions whose criteria all have an answer."""
        return [one for one in self.conditions if not one.at_work and cell(one, "governing") and one.uses_kg()]

    @cached_property
    def _by_draught(self) -> list[Criteria]:
        """Those conditions, and between them loads made from the next deeper one."""
        listed = sorted(self._decided, key=lambda one: one.draught_m)
        if not listed:
            raise NotApplicable
        if not self.given.has("hull"):
            return listed
        deepest_m = listed[-1].draught_m
        lightest_m = min(listed[0].draught_m, 0.7 * deepest_m)
        step_m = (deepest_m - lightest_m) / _DRAUGHTS
        between = []
        for draught_m in (round(lightest_m + step_m * number, 2) for number in range(_DRAUGHTS)):
            if all(abs(draught_m - one.draught_m) > step_m / 2 for one in listed) and 0 < draught_m < deepest_m:
                try:
                    trial = next(one for one in listed if one.draught_m > draught_m).at_draught(draught_m)
                    between += [trial] if cell(trial, "governing") else []
                except InputError:  # A load of our own making must not condemn the file.
                    continue
        return sorted([*listed, *between], key=lambda one: one.draught_m)

    @cached_property
    def _worst(self) -> Criteria:
        known = [one for one in self.conditions if cell(one, "governing")]
        worst = min(known, key=lambda one: one.least_margin[:2], default=None)
        if worst is None or (worst.stable() and len(known) < len(self.conditions)):
            raise NotApplicable
        return worst

    def _instructions(self) -> Iterator[list[Scalar | None]]:
        yield [
            Text("装载", "Loading"),
            Text(
                "吃水和重心高度不得超过本报告书的许用值；货物应系固，尽量减少未满的液舱。",
                "Stay within the draught and KG that this report allows. Secure the load, and keep few tanks slack.",
            ),
        ]
        yield [
            Text("开口", "Openings"),
            Text(
                "未列为进水点的开口均按关闭计算，应保持关闭。",
                "Every opening not listed as flooding must be kept shut.",
            ),
        ]
        yield [
            Text("天气", "Weather"),
            Text(
                "符合衡准不等于不会倾覆，仍应注意风、浪和水流。",
                "Meeting the criteria does not rule out capsizing: heed wind, waves and current.",
            ),
        ]
        if self.given.permanent_ballast:
            yield [Text("固定压载（不得移动）", "Permanent ballast, not to be moved"), self.given.permanent_ballast]
        if self.given.instructions:
            yield [Text("其他", "Further"), self.given.instructions]
