"""Tables of offsets, as CSV: a list of points, or a grid of stations against waterlines."""

import csv
import io
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice, pairwise
from typing import NamedTuple

from shipsurvey.calculations.shared.hydrostatics.shapes import Station
from shipsurvey.errors import InputError
from shipsurvey.reading.blanks import is_blank
from shipsurvey.reading.numbers import Mark, parse_number

MAX_CHARACTERS = 4 * 2**20
MAX_STATIONS = 2000
MAX_POINTS = 100_000
_TITLE_ROWS = 30
_COLUMNS = {
    "x": ("x", "纵向位置", "纵坐标", "距尾垂线", "距艉垂线"),
    "y": ("y", "halfbreadth", "halfbeam", "半宽", "半宽值"),
    "z": ("z", "height", "高度", "高度值", "距基线", "距基线高度"),
    "grid": ("xz",),
}
_HEADING = re.compile(r"(.+?)(mm|m|毫米|米)?")

Row = tuple[int, list[str]]


class _Offset(NamedTuple):
    line: int
    x_m: float
    y_m: float
    z_m: float


class _Column(NamedTuple):
    place: int
    unit: str
    delimiter: str


def read(text: str) -> list[Station]:
    if len(text) > MAX_CHARACTERS:
        raise InputError("型值表超过 4 MB 的上限", "the table of offsets is over the limit of 4 MB")
    try:
        offsets = list(islice(_offsets(unicodedata.normalize("NFKC", text)), MAX_POINTS + 1))
    except csv.Error as error:
        raise InputError(f"不是有效的 CSV：{error}", f"not valid CSV: {error}") from None
    stations: defaultdict[float, list[_Offset]] = defaultdict(list)
    for offset in offsets:
        if offset.y_m < 0:
            raise _at(offset.line, "半宽不能为负", "a half-breadth cannot be negative")
        stations[offset.x_m].append(offset)
    if not 2 <= len(stations) <= MAX_STATIONS or len(offsets) > MAX_POINTS:
        raise InputError(
            f"型值表应有 2 至 {MAX_STATIONS} 站，且不超过 {MAX_POINTS} 个点",
            f"a table of offsets needs 2 to {MAX_STATIONS} stations, and at most {MAX_POINTS} points",
        )
    return [_station(stations[x_m]) for x_m in sorted(stations)]


def _offsets(text: str) -> Iterator[_Offset]:
    """The delimiter is the one under which a row of headings appears."""
    for delimiter in ",;\t| ":
        rows = _rows(text.replace("\t", " ") if delimiter == " " else text, delimiter)
        for line, cells in islice(rows, _TITLE_ROWS):
            columns = _columns(line, cells, delimiter)
            if columns.keys() >= set("xyz"):
                return _listed(rows, columns, len(cells))
            if "grid" in columns and sum(map(bool, cells)) > 2:
                return _gridded(rows, columns["grid"], (line, cells))
    raise InputError(
        "既不是 STL，也不是型值表：型值表的表头应为 x_m, z_m, half_breadth_m，或以 x/z 开头后接各水线高度",
        "neither STL nor a table of offsets, whose headings are x_m, z_m, half_breadth_m, or x/z and then the heights"
        " of the waterlines",
    )


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    for row in reader:
        cells = [cell.strip() for cell in row]
        if any(cells) and not cells[0].startswith("#"):
            yield reader.line_num, cells


def _columns(line: int, cells: list[str], delimiter: str) -> dict[str, _Column]:
    columns: dict[str, _Column] = {}
    for place, cell in enumerate(cells):
        heading = _HEADING.fullmatch(letters := re.sub(r"[\W_]", "", cell.lower()[:100]))
        for column, names in _COLUMNS.items():
            if heading and (letters in names or heading[1] in names):
                if column in columns:
                    raise _at(line, f"“{cell}”列重复", f'the column "{cell}" is there twice')
                columns[column] = _Column(place, "mm" if heading[2] in ("mm", "毫米") else "m", delimiter)
    return columns


def _listed(rows: Iterator[Row], columns: dict[str, _Column], width: int) -> Iterator[_Offset]:
    x, y, z = (columns[name] for name in "xyz")
    station = ""
    for line, cells in rows:
        cells = _fitted(line, cells, width)
        station = cells[x.place] or station  # A merged cell holds its value in the first row only.
        yield _Offset(
            line, _metres(line, station, x), _metres(line, cells[y.place], y), _metres(line, cells[z.place], z)
        )


def _gridded(rows: Iterator[Row], corner: _Column, headings: Row) -> Iterator[_Offset]:
    top, titles = headings
    heights = {place: _metres(top, cell, corner) for place, cell in enumerate(titles) if place > corner.place and cell}
    for line, cells in rows:
        cells = _fitted(line, cells, max(heights, default=corner.place) + 1)
        x_m = _metres(line, cells[corner.place], corner)
        for place, z_m in heights.items():
            if not is_blank(cells[place]):
                yield _Offset(line, x_m, _metres(line, cells[place], corner), z_m)


def _fitted(line: int, cells: list[str], width: int) -> list[str]:
    if any(cells[width:]):
        raise _at(line, "单元格多于表头", "there are more cells than headings")
    return cells + [""] * (width - len(cells))


def _metres(line: int, cell: str, column: _Column) -> float:
    try:
        number = parse_number(cell, column.unit, decimal=_decimal_mark(cell, column))
    except InputError as error:
        raise _at(line, error.text.zh, error.text.en) from None
    if number is None:
        raise _at(line, "缺少数值", "a number is missing")
    return number / 1000 if column.unit == "mm" else number


def _decimal_mark(cell: str, column: _Column) -> Mark | None:
    """No hull measures 1,250 m, so in metres either mark is decimal. In millimetres a semicolon leaves it in doubt."""
    if column.unit == "m":
        return "," if "," in cell else "."
    return None if column.delimiter == ";" else "."


def _station(offsets: list[_Offset]) -> Station:
    if offsets[0].z_m > offsets[-1].z_m:
        offsets = offsets[::-1]
    for lower, upper in pairwise(offsets):
        if upper.z_m < lower.z_m:
            raise _at(upper.line, "同一站的点应按高度排列", "the points of a station must be in order of height")
    return Station(offsets[0].x_m, [point.y_m for point in offsets], [point.z_m for point in offsets])


def _at(line: int, zh: str, en: str) -> InputError:
    return InputError(f"第 {line} 行：{zh}", f"line {line}: {en}")
