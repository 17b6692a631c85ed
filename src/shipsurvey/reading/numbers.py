"""Numbers as they are typed: 1,210 and 18.5m and １８．５ and 18,5."""

import math
import re
from typing import Literal

from shipsurvey.errors import InputError
from shipsurvey.reading.blanks import is_blank
from shipsurvey.reading.identifiers import plain

Mark = Literal[".", ","]
MAX_LENGTH = 60

# Units as they end the names of fields, with the ways to write each. Full-width and raised forms are folded first.
_SPELLINGS = {
    "m": "m 米 公尺 metre metres meter meters",
    "cm": "cm 厘米 公分",
    "mm": "mm 毫米",
    "ft": "ft feet 英尺",
    "m2": "m2 m^2 平方米 平米 sqm",
    "cm2": "cm2 cm^2 平方厘米",
    "mm2": "mm2 mm^2 平方毫米",
    "m3": "m3 m^3 立方米 方 cbm",
    "cm3": "cm3 cm^3 立方厘米",
    "l": "l 升 litres liters",
    "t": "t 吨 公吨 ton tons tonne tonnes",
    "kg": "kg 千克 公斤",
    "kw": "kw 千瓦",
    "w": "w 瓦",
    "ps": "ps 马力 匹",
    "hp": "hp bhp",
    "kn": "kn 节 千牛 kt kts knot knots",
    "n": "n 牛",
    "deg": "deg ° 度 degree degrees",
    "mpa": "mpa n/mm2 兆帕",
    "kpa": "kpa kn/m2 千帕",
    "pa": "pa n/m2 帕",
    "m_s": "m/s 米/秒",
    "m3_h": "m3/h",
    "m3_s": "m3/s",
    "l_min": "l/min 升/分",
    "t_m3": "t/m3",
    "kg_m2": "kg/m2",
    "g_m2": "g/m2",
    "g_kwh": "g/kwh g/(kw·h)",
    "n_mm": "n/mm",
    "m_min": "m/min 米/分",
    "m4": "m4 m^4",
    "cm4": "cm4 cm^4",
    "kgf": "kgf",
    "nm": "nm n·m n.m",
    "knm": "knm kn·m kn.m",
    "tm": "tm t·m t.m",
    "kwh": "kwh kw·h",
    "rpm": "rpm r/min 转/分",
    "c": "c °c 摄氏度",
    "a": "a 安",
    "mohm": "mohm mω 兆欧",
    "ppm": "ppm",
    "percent": "% percent pct",
    "h": "h 小时 hours",
    "min": "min 分钟 minutes",
    "s": "s 秒",
    "v": "v 伏",
}
UNITS = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()}
# Names whose last word is not their unit: kn is also the kilonewton, and kg_m is also the height KG.
_MISLEADING = {"speed_kn": "knot", "mass_kg_m": "kg/m", "tonnes_per_cm": "t/cm", "factor_a": "", "factor_c": ""}
_SYMBOLS = {
    **{unit.lower(): unit for unit in ("kW", "W", "kN", "N", "MPa", "kPa", "Pa", "A", "V", "L")},
    **{"nm": "N·m", "knm": "kN·m", "tm": "t·m", "kwh": "kW·h", "g_kwh": "g/(kW·h)", "n_mm": "N/mm", "l_min": "L/min"},
    **{"percent": "%", "deg": "°", "c": "°C", "mohm": "MΩ", "rpm": "r/min", "knot": "kn"},
}
_COUNTED = ("人", "个", "只", "台", "根", "层", "件", "具")
# Units that are mistaken for one another, each as a multiple of the first.
_SCALES = [
    {"mm": 1, "cm": 10, "m": 1000},
    {"mm2": 1, "cm2": 100, "m2": 10**6},
    {"l": 1, "m3": 1000},
    {"kg": 1, "t": 1000},
    {"w": 1, "kw": 1000},
    {"n": 1, "kn": 1000},
    {"pa": 1, "kpa": 1000, "mpa": 10**6},
]

_NUMBER = re.compile(r"([-+]?) ?([.,]?[0-9](?:[0-9.,' ]*[0-9])?\.?)(e[-+]?[0-9]{1,3})? ?([^-+0-9.,][^ ]*)?")
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_FORMS: dict[Mark, re.Pattern[str]] = {
    ".": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}([,' ])[0-9]{3}(?:\1[0-9]{3})*)(?:\.[0-9]*)?"),
    ",": re.compile(r"(?:[0-9]+|[1-9][0-9]{0,2}([.' ])[0-9]{3}(?:\1[0-9]{3})*)(?:,[0-9]+)?"),
}


def parse_number(text: str, unit: str = "", *, decimal: Mark | None = ".") -> float | None:
    """The number in `text`, or None for a blank. It may be followed by `unit`, and by no other.

    `decimal` matters only to 1,210 and 1.210, which can be read both ways; with None they are refused.
    """
    if is_blank(text):
        return None
    number, found = parse_quantity(text, decimal=decimal)
    unit = unit if unit in _SYMBOLS else UNITS.get(unit, unit)
    if found and found != UNITS.get(unit, unit) and (unit or found not in _COUNTED):
        if not unit:
            raise InputError(f"“{text}”应为不带单位的数字", f'"{text}" must be a number with no unit')
        zh, en = f"“{text}”的单位应为 {symbol(unit)}", f'"{text}" must be in {symbol(unit)}'
        if (meant := if_meant_in(number, unit).get(found)) is not None:
            zh, en = f"{zh}，是否应为 {meant:g}？", f"{en}; did you mean {meant:g}?"
        raise InputError(zh, en)
    return number


def unit_of(field: str) -> str:
    """The unit that ends a field's name: m for depth_m and m_s for current_m_s, or "" for none."""
    if (misleading := next(filter(field.endswith, _MISLEADING), None)) is not None:
        return _MISLEADING[misleading]
    words = field.split("_")
    for ending in ("_".join(words[-2:]), words[-1]):
        if ending != field and (ending in _SPELLINGS or ending == "pct"):
            return UNITS.get(ending, ending)
    return ""


def symbol(unit: str) -> str:
    """A unit as it is printed: kW for kw."""
    return _SYMBOLS.get(unit) or unit.replace("_", "/").translate(str.maketrans("234", "²³⁴"))


def if_meant_in(number: float, unit: str) -> dict[str, float]:
    """What `number` comes to in `unit`, for each kindred unit that its writer may have had in mind."""
    scale = next((scale for scale in _SCALES if unit in scale), {})
    return {other: number * size / scale[unit] for other, size in scale.items() if other != unit}


def parse_quantity(text: str, *, decimal: Mark | None = ".") -> tuple[float, str]:
    """A number and the unit written after it: one of `UNITS` when known, and "" when there is none."""
    match = _split(text)
    marks = _marks(match[2]) if match else []
    if not match or not marks:
        shown = text[:MAX_LENGTH]
        raise InputError(f"“{shown}”不是数字", f'"{shown}" is not a number')
    sign, digits, exponent, unit = match.groups("")
    mark = decimal if _EITHER.fullmatch(digits) else marks[0]
    if mark is None:
        small, large = digits.replace(",", ".").rstrip("0").rstrip("."), re.sub("[.,]", "", digits)
        raise InputError(
            f"“{text}”可能是 {large}，也可能是 {small}，请写明", f'"{text}" could be {large} or {small}; write which'
        )
    number = float(sign + re.sub(f"[^0-9{mark}]", "", digits).replace(",", ".") + exponent)
    if not math.isfinite(number):
        raise InputError(f"“{text}”过大", f'"{text}" is too large')
    return number, UNITS.get(unit, unit)


def decimal_mark(text: str) -> Mark | None:
    """The decimal mark that this number proves its writer to use, if it proves one."""
    match = _split(text)
    marks = _marks(match[2]) if match and not _EITHER.fullmatch(match[2]) else []
    return marks[0] if len(marks) == 1 else None


def _split(text: str) -> re.Match[str] | None:
    if len(text) > MAX_LENGTH:
        return None
    # A Chinese input method turns the point into 。
    return _NUMBER.fullmatch(plain(text).lower().replace("。", ".").replace("’", "'").lstrip("'"))


def _marks(digits: str) -> list[Mark]:
    return [mark for mark, form in _FORMS.items() if form.fullmatch(digits)]
