"""The stability report's graphs."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from shipsurvey.calculations.core import Drawing
from shipsurvey.calculations.core.drawing import INK, Point
from shipsurvey.calculations.shared.stability.levers import Levers
from shipsurvey.text import Text

BLUE, RED, GREEN, GREY, GRID = "#1f5fa8", "#b3261e", "#2e7d32", "#8a949e", "#e3e7eb"
RADIAN_DEG = math.degrees(1)
_HEEL = Text("横倾角 (°)", "Heel (°)")
_DRAUGHT = Text("吃水 (m)", "Draught (m)")
_LEFT, _RIGHT, _TOP, _BOTTOM = 64, 620, 14, 300


def _ticks(numbers: Iterable[float]) -> list[float]:
    """Round numbers that enclose these."""
    numbers = list(numbers)
    low, high = min(numbers), max(numbers)
    rough = max(high - low, 1e-3) / 8
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * multiple for multiple in (1, 2, 5, 10) if power * multiple >= rough)
    first = math.floor(low / step + 1e-6)
    return [round(n * step, 9) for n in range(first, max(math.ceil(high / step - 1e-6), first + 1) + 1)]


class Graph:
    """Axes that fit the given numbers, with a key beneath them."""

    def __init__(self, xs: Iterable[float], ys: Iterable[float], x_title: Text, y_title: Text) -> None:
        self.xs, self.ys = _ticks(xs), _ticks(ys)
        self.drawing = Drawing(640, _BOTTOM + 44)
        self._keys = 0
        for x in self.xs:
            self.line([(x, self.ys[0]), (x, self.ys[-1])], GREY if x == 0 else GRID, 0.8)
            self.drawing.text((self.at((x, 0))[0], _BOTTOM + 16), f"{x:g}".replace("-", "−"), 11, "middle")
        for y in self.ys:
            self.line([(self.xs[0], y), (self.xs[-1], y)], GREY if y == 0 else GRID, 0.8)
            self.drawing.text((_LEFT - 6, self.at((0, y))[1] + 4), f"{y:g}".replace("-", "−"), 11, "end")
        self.drawing.text(((_LEFT + _RIGHT) / 2, _BOTTOM + 34), x_title, 12, "middle")
        self.drawing.text((16, (_TOP + _BOTTOM) / 2), y_title, 12, "middle", upright=True)

    def at(self, point: Point) -> Point:
        across = (point[0] - self.xs[0]) / (self.xs[-1] - self.xs[0])
        up = (point[1] - self.ys[0]) / (self.ys[-1] - self.ys[0])
        return _LEFT + across * (_RIGHT - _LEFT), _BOTTOM - up * (_BOTTOM - _TOP)

    def line(
        self, points: Iterable[Point], colour: str, width: float = 1, key: Text | None = None, *, dashed: bool = False
    ) -> None:
        self.drawing.line(map(self.at, points), width, colour, dashed=dashed)
        if key:
            x, y = _LEFT + 290 * (self._keys % 2), _BOTTOM + 54 + 17 * (self._keys // 2)
            self.drawing.line([(x, y - 4), (x + 24, y - 4)], width, colour, dashed=dashed)
            self.drawing.text((x + 30, y), key, 11)
            self.drawing.height, self._keys = y + 8, self._keys + 1

    def upright(self, x: float, colour: str, key: Text) -> None:
        self.line([(x, self.ys[0]), (x, self.ys[-1])], colour, key=key, dashed=True)

    def mark(self, point: Point, words: str = "", colour: str = INK, *, below: bool = False) -> None:
        x, y = self.at(point)
        self.drawing.circle((x, y), 2.6, 1, colour, colour)
        if words:
            # Words stay inside the frame.
            leftwards = x > _RIGHT - 110
            below = (below or y < _TOP + 8) and y < _BOTTOM - 16
            where = (x - 6 if leftwards else x + 6, y + 14 if below else y - 6)
            self.drawing.text(where, words, 11, "end" if leftwards else "start", colour)


def _stretch(levers: Levers, start_deg: float, end_deg: float) -> list[Point]:
    inside = [heel for heel in levers.heel_deg if start_deg < heel < end_deg]
    return [(heel, levers.at(heel)) for heel in (start_deg, *inside, end_deg)]


def static(levers: Levers, end_deg: float, gm_m: float, limiting_deg: float) -> Drawing:
    peak = levers.peak
    wanted_deg = max(1.5 * end_deg, 1.3 * peak.heel_deg, 30)
    enough_deg = max(end_deg, peak.heel_deg, 80)
    last_deg = min(wanted_deg, enough_deg, float(levers.heel_deg[-1]))
    valid, lost = _stretch(levers, 0, end_deg), _stretch(levers, end_deg, last_deg)
    heights = [0, 1.1 * peak.gz_m, *(gz for _, gz in valid + lost)]
    graph = Graph([0, last_deg, limiting_deg], heights, _HEEL, Text("复原力臂 GZ (m)", "Righting lever GZ (m)"))
    graph.line(valid, BLUE, 2, Text("GZ，{:.1f}° 时最大 {:.3f} m", "GZ; greatest at {:.1f}°, {:.3f} m").format(*peak))
    graph.line(lost, GREY, 1, Text("进水后，不计", "After flooding; not counted"), dashed=True)
    start_m = levers.at(0)
    rise_m = (graph.ys[-1] if gm_m > 0 else graph.ys[0]) - start_m
    reach_deg = min(RADIAN_DEG * rise_m / gm_m if gm_m else RADIAN_DEG, graph.xs[-1])
    slope = [(0, start_m), (reach_deg, start_m + gm_m * reach_deg / RADIAN_DEG)]
    graph.line(slope, INK, 0.6, Text("初始斜率，GM = {:.3f} m", "Initial slope, GM = {:.3f} m").format(gm_m))
    graph.upright(end_deg, RED, Text("曲线中断于 {:.1f}°", "Curve broken off at {:.1f}°").format(end_deg))
    graph.upright(limiting_deg, GREEN, Text("极限静倾角 {:.1f}°", "Limiting heel {:.1f}°").format(limiting_deg))
    graph.mark(peak)
    return graph.drawing


def dynamic(levers: Levers, end_deg: float, roll_deg: float, capsizing_m: float, wind_m: float) -> Drawing:
    """From A, at the windward end of the roll, the line AC touches the curve. AB is a radian, and BC the lever."""
    heels = np.linspace(-roll_deg, end_deg, 120)
    curve = list(zip(heels, levers.areas(heels), strict=True))
    a = (-roll_deg, levers.area(-roll_deg))
    b = (a[0] + RADIAN_DEG, a[1])
    touch_deg = levers.capsizing_deg(roll_deg, end_deg)
    touch = (touch_deg, levers.area(touch_deg))
    c = (b[0], b[1] + capsizing_m)
    wind = (b[0], b[1] + wind_m)
    points = [*curve, b, c, wind, (0, 0)]
    ys = [1.06 * y for _, y in points]
    graph = Graph((x for x, _ in points), ys, _HEEL, Text("动稳性力臂 (m·rad)", "Dynamic lever (m·rad)"))
    graph.line(curve, BLUE, 2, Text("动稳性力臂", "Dynamic lever"))
    graph.line(
        [a, b], GREY, 1, Text("AB = 1 rad，横摇角 {:.1f}°", "AB = 1 rad, from a roll of {:.1f}°").format(roll_deg)
    )
    graph.line([a, max(c, touch)], INK)
    graph.line([b, c], RED, 2, Text("最小倾覆力臂 BC = {:.3f} m", "Capsizing lever BC = {:.3f} m").format(capsizing_m))
    graph.line([a, wind], GREEN, 1, Text("风压倾侧力臂 {:.3f} m", "Wind lever {:.3f} m").format(wind_m), dashed=True)
    graph.upright(end_deg, RED, Text("曲线中断于 {:.1f}°", "Curve broken off at {:.1f}°").format(end_deg))
    for point, letter in ((a, "A"), (b, "B"), (c, "C"), (touch, "")):
        graph.mark(point, letter, below=letter == ("B" if capsizing_m > 0 else "C"))
    return graph.drawing


class Load(NamedTuple):
    """A loading condition, as a point on the graph of allowable KG."""

    draught_m: float
    kg_m: float
    name: str
    stable: bool


def allowable_kg(limits: Sequence[Point], loads: Sequence[Load]) -> Drawing:
    points = [*limits, *((load.draught_m, load.kg_m) for load in loads)]
    xs = [x * room for x, _ in points for room in (0.97, 1.03)]
    ys = [y * room for _, y in points for room in (0.7, 1.05)]
    graph = Graph(xs, ys, _DRAUGHT, Text("重心高度，含自由液面修正 (m)", "KG, free surface included (m)"))
    graph.line(limits, BLUE, 2, Text("许用重心高度", "Allowable KG"))
    for point in limits:
        graph.mark(point, colour=BLUE)
    for load in loads:
        point = (load.draught_m, load.kg_m)
        colour = GREEN if load.stable else RED
        graph.mark(point, colour=colour)
        x, y = graph.at(point)
        if y < _BOTTOM - 90:  # There is room for the name beneath the point.
            graph.drawing.text((x + 4, y + 7), load.name[:16], 11, "end", colour, upright=True)
        else:
            graph.drawing.text((x + 4, y - 7), load.name[:16], 11, "start", colour, upright=True)
    return graph.drawing


def angles(flooding: Sequence[Point], limiting: Sequence[Point]) -> Drawing:
    xs = [x * room for x, _ in flooding for room in (0.97, 1.03)]
    graph = Graph(xs, [0, *(1.05 * y for _, y in (*flooding, *limiting))], _DRAUGHT, _HEEL)
    for points, colour, key in (
        (flooding, RED, Text("进水角", "Flooding angle")),
        (limiting, GREEN, Text("极限静倾角", "Limiting heel")),
    ):
        graph.line(points, colour, 2, key)
        for point in points:
            graph.mark(point, colour=colour)
    return graph.drawing
