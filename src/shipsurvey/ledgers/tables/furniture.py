"""Rows that are no vessel: titles, totals, signatures and notes. Whatever might be a vessel is none of these."""

import re
from collections.abc import Sequence
from datetime import date

from shipsurvey.ledgers import verdicts
from shipsurvey.ledgers.grid import Cell, text_of
from shipsurvey.ledgers.rows import Caution, PassedOver, Why
from shipsurvey.ledgers.tables.headers import Header, is_units
from shipsurvey.reading.blanks import is_blank
from shipsurvey.reading.identifiers import plain
from shipsurvey.text import Text

PLAINLY_A_NUMBER = re.compile(r"(?=.{6})[-/A-Z]*+[0-9][-/A-Z0-9]*+").fullmatch
NUMBERED = re.compile(r"[(（]?(?:[一二三四五六七八九十]+|\d{1,2})[、.．)）]\s*\D|第.{1,2}部分|(?:part|section) ", re.I)

_MARKS: dict[Why, re.Pattern[str]] = {
    "total": re.compile(
        r"(?:.{0,12}[合小]计|[总共累]计|汇总|总数|平均值?)(?:$|[:(\d])|(?:以上)?共?计?\d+[艘条]"
        r"|(?:(?:grand|sub-?)?totals?|sum|count|average)(?:$|[:(]|\d+(?:vessel|ship))"
    ),
    "signature": re.compile(
        r"(?:制表|填表|填报|审核|复核|审批|批准|校对|经办|负责|单位负责|联系|统计|验船师|签字|签名|盖章|打印"
        r"|导出|[站局科所]长)"
        r"(?:人|员|单位|日期|时间|电话)?(?:$|[:(])|(?:日期|单位):|\((?:[盖公签]章|签字)\)"
        r"|(?:signature|signed)(?:$|[:(])|(?:prepared|checked|approved|reviewed|signed|compiled)by|date:"
    ),
    "note": re.compile(
        r"(?:备注|说明|注|notes?|remarks?|source)(?:$|[:(])|数据来源:|(?:统计|数据)?截[止至]|[共第]\d+页"
        r"|以下空白|page\d+"
    ),
}
_DATA = re.compile(r"(?<!\d)(?!(?:19|20)\d\d(?:$|[年 a-z]))\d{3}|^\d{1,2}(?:\.\d+)?$", re.I)
_DAY = re.compile(r"\d{4}\s*[-./年]\s*\d{1,2}\s*[-./月]\s*\d{1,2}日?")
_COUNT = re.compile(r"[\d,.]+\s*(?:[艘条只]|vessels?|ships?)?", re.I)
_A_VESSEL = re.compile(r"\d{3}(?![\d年])(?<!19\d\d)(?<!20\d\d)|\D\d+号?$")
_A_HEADING = re.compile(
    r"(?:[镇乡村区县市站所队组港类表册单]|街道|公司|合作社|台[账帐]|船舶?|设施|年度?|部分|vessels|ships|boats)\W*$",
    re.I,
)
_OF_WHAT_FOLLOWS = re.compile("(?:以下|下列)(?!空白|无)|如下|the following|listed below", re.I)
_OTHER_UNITS = re.compile(
    r"(?:单位|功率|长度|船长|尺度)[^，。；,;]{0,8}(?:马力|英尺|厘米|毫米)"
    r"|\b(?:in|units?:) ?(?:feet|ft|b?hp|horsepower)\b",
    re.I,
)
_UNIT_NOT_APPLIED = Text(
    "“{0}”：标题或附注中的单位未被采用，未写单位的数字按米和千瓦读取；如有误，请把单位写进表头",
    '"{0}": a unit in a title or a note is not applied, and bare figures are read as m and kW; '
    "if that is wrong, put the unit in the column's heading",
)
_SAYS: dict[Why, Text] = {
    "title": Text("标题：{0}", "a title: {0}"),
    "header": Text("表头", "a header"),
    "total": Text("合计：{0}", "a total: {0}"),
    "signature": Text("落款：{0}", "a signature: {0}"),
    "note": Text("附注：{0}", "a note: {0}"),
    "sheet": Text("不属于船舶表：{0}", "not in a table of vessels: {0}"),
}


def passed_over(why: Why, number: int, sheet: str, cells: Sequence[Cell]) -> PassedOver:
    """The reason quotes only the row's first cell, since an unrelated table may be of people."""
    return PassedOver(number, sheet, _SAYS[why].format(next(filter(None, map(text_of, cells)), "")[:80]), why)


def units_noted(number: int, sheet: str, cells: Sequence[Cell]) -> list[Caution]:
    """For a title or a note such as 单位：马力, which does not say which columns it means."""
    found = filter(None, (_OTHER_UNITS.search(text_of(cell)) for cell in cells))
    return [Caution(number, sheet, _UNIT_NOT_APPLIED.format(each[0])) for each in found][:1]


def is_data(text: str) -> bool:
    """Whether a cell has a figure, as no heading has. A year does not count."""
    return _DATA.search(text) is not None


def is_day(cell: Cell) -> bool:
    return isinstance(cell, date) or _DAY.match(text_of(cell)) is not None


def marked(text: str) -> Why | None:
    squeezed = plain(text).lower().replace(" ", "")
    return next((why for why, words in _MARKS.items() if words.match(squeezed)), None)


def might_be_a_vessel(cells: Sequence[Cell]) -> bool:
    """For a row under no header: it has words, and a number or a name such as vessels have."""
    texts = [text for text in map(text_of, cells) if text]
    if len(texts) < 2 or marked(texts[0]):
        return False
    return any(_is_vessels(text) and not text.isdigit() for text in texts) or any(map(_is_long_number, texts))


def _is_long_number(text: str) -> bool:
    return text.isdigit() and len(text) > 11


def title_in(cells: Sequence[Cell]) -> str:
    """The words of a row that has nothing else, unless it be such as 单位：艘."""
    texts = [text for text in map(text_of, cells) if not is_blank(text)]
    if len(texts) == 1 and _OF_WHAT_FOLLOWS.search(texts[0]):
        return texts[0]
    own = [text for text in texts if not marked(text) and not is_day(text)]
    if len(own) != 1 or own[0] != texts[0] or _COUNT.fullmatch(own[0]):
        return ""
    return own[0] if is_heading(own[0]) or not (_A_VESSEL.search(own[0]) or any(map(is_day, texts))) else ""


def is_heading(text: str) -> bool:
    judges = not PLAINLY_A_NUMBER(text) and not _A_VESSEL.search(text) and verdicts.of_prose(text)
    return bool(NUMBERED.match(text) or _A_HEADING.search(text) or judges)


def furniture(cells: Sequence[Cell], header: Header) -> Why | None:
    """What a row under this header is, if it cannot be a vessel."""
    texts = [text_of(cell).strip("\x1a\0") for cell in cells]
    texts += [""] * (len(header.headings) - len(texts))
    filled = [index for index, text in enumerate(texts) if not is_blank(text)]
    number, name = texts[header.number_at], texts[header.name_at]
    if is_units(texts) or counts_columns([texts[index] for index in filled]):
        return "header" if filled else "note"
    if len(filled) == 1 and _OF_WHAT_FOLLOWS.search(texts[filled[0]]):
        return "title"
    if _is_vessels(number) or _is_vessels(name):
        return None
    if _is_only_serial(filled, texts, header):
        return "note"
    leading = [] if filled[0] in header.said_at and (number or name) else [texts[filled[0]]]
    if why := next(filter(None, map(marked, [*leading, name, number])), None):
        dated = name and number and any(is_day(texts[index]) for index in header.surest("valid_until"))
        return None if dated and why == "total" else why
    if (title := title_in(texts)) and not any(map(is_day, texts)):
        return "title" if filled[0] not in (header.name_at, header.number_at) or is_heading(title) else None
    return None


def _is_vessels(text: str) -> bool:
    if marked(text) or is_day(text) or _COUNT.fullmatch(text) or is_heading(text):
        return False
    return bool(_A_VESSEL.search(text) or PLAINLY_A_NUMBER(text))


def _is_only_serial(filled: list[int], texts: list[str], header: Header) -> bool:
    first = filled[0]
    unread = first >= len(header.headings) or header.headings[first].field == "ignore"
    return len(filled) == 1 and unread and texts[first].isdigit()


def counts_columns(texts: list[str]) -> bool:
    """Statistical forms number their columns under the header: 甲, 乙, 1, 2, 3."""
    figures = [text.strip("()（）") for text in texts if text not in "甲乙丙丁"]
    return len(figures) > 2 and figures == [str(count + 1) for count in range(len(figures))]
