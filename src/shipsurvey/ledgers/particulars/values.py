"""A field's value as a cell, and back. What is read here is left as typed, for the model to convert or refuse."""

import json
import re
from datetime import date
from typing import Any

from shipsurvey.errors import InputError
from shipsurvey.ledgers.grid import NO_RESULT, Cell, text_of
from shipsurvey.ledgers.particulars import words
from shipsurvey.ledgers.particulars.legend import EMPTY_LIST, Entry
from shipsurvey.reading.fields import Kind
from shipsurvey.reading.identifiers import plain

VERBATIM = "'"
"""As in a spreadsheet, what follows an apostrophe is taken as it stands."""
DIGITS = 15
"""All that a spreadsheet keeps of a number. One with more is written as text."""

_ERROR = re.compile(r"#(N/A|[A-Z/0_]+[!?])|Err:\d+")
_STRONG = re.compile(r"[;；、\n]")
_WEAK = re.compile(r"[,，]|\s+(?=[-+.]?\d)")
_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}(\.\d+)?\D*")
_NONE_AT_ALL = ("无", "没有", "none", "None")
_LEFT_BLANK = (words.LEFT_BLANK.zh, words.LEFT_BLANK.en)


def cell_of(value: Any, entry: Entry) -> Cell:
    if isinstance(value, list):
        return _several(value, entry)
    if wording := entry.wording_of(str(value).lower() if isinstance(value, bool) else str(value)):
        return wording
    if isinstance(value, int | float):
        return value if _rounded(value) == value else repr(value)
    if isinstance(value, date):
        return value
    return VERBATIM + value if _would_be_misread(value, entry) else str(value)


def _several(items: list[Any], entry: Entry) -> str:
    if not items:
        return entry.wording_of(EMPTY_LIST) or ""
    parts = [entry.wording_of(str(item)) or _listed(item, entry) for item in items]
    if any(part is None or re.search("[;；\n]", part) for part in parts):
        return json.dumps(items, ensure_ascii=False, default=str)
    return "; ".join(map(str, parts))


def _listed(item: Any, entry: Entry) -> str | None:
    """None for an item that could not be told apart in a line of several."""
    if isinstance(item, int | float):
        return repr(item).removesuffix(".0")
    is_plain = isinstance(item, str) and not (
        _would_be_misread(item, entry) or item.startswith("[") or item in _NONE_AT_ALL
    )
    return item if is_plain else None


def _would_be_misread(text: str, entry: Entry) -> bool:
    is_special = text.startswith((VERBATIM, words.TABLE_MARK)) or _ERROR.fullmatch(text) or text in _LEFT_BLANK
    return bool(is_special or not plain(text) or text != text.strip() or entry.code_of(text))


def value_of(cell: Cell, entry: Entry, kind: Kind) -> Any:
    if isinstance(cell, str) and cell.startswith(VERBATIM):
        return cell[1:] if kind.types == {str} else value_of(cell[1:], entry, kind)
    item = kind.inner or kind
    require_result(cell, is_text=str in item.types)
    if isinstance(cell, date):
        if {date, str}.isdisjoint(item.types):
            raise InputError(
                f"内容被表格软件当成了日期（{cell}）；请把格式改为“常规”后重填",
                f"the spreadsheet took it for a date ({cell}); set the cell's format to General and type it again",
            )
        return cell.isoformat()
    if not kind.inner:
        return _item(cell, entry, kind)
    if not isinstance(cell, str):
        return [_item(cell, entry, item)]
    code = entry.code_of(cell)
    if code == EMPTY_LIST or (not code and cell.strip() in _NONE_AT_ALL):
        return []
    if code:
        return [code] if code in map(str, item.members) else code
    return _bracketed(cell) or [_item(part, entry, item) for part in _parts(cell, entry, item)]


def require_result(cell: Cell, *, is_text: bool = False) -> None:
    if cell == NO_RESULT:
        raise InputError(
            "公式尚未算出结果；请用 Excel 或 WPS 打开，重新计算后保存",
            "the formula has not been calculated; open the workbook in a spreadsheet, recalculate it and save it",
        )
    if isinstance(cell, str) and _ERROR.fullmatch(cell.strip()):
        raise InputError(f"公式出错（{cell}）", f"the formula gives an error ({cell})")
    if isinstance(cell, str) and not is_text and plain(cell).startswith("="):
        raise InputError(
            "这是写成文字的公式，未经计算；请填写其结果",
            "this is a formula kept as text, which is never calculated; give its result",
        )


def _item(cell: str | float, entry: Entry, kind: Kind) -> Any:
    if isinstance(cell, str):
        return entry.code_of(cell) or cell.strip()
    if {int, float}.isdisjoint(kind.types):
        return entry.code_of(text_of(cell)) or text_of(cell)
    number = _rounded(cell)
    return int(number) if number.is_integer() and abs(number) < 10**DIGITS else number


def _rounded(number: float) -> float:
    return float(f"{number:.{DIGITS}g}")


def _bracketed(text: str) -> list[Any] | None:
    try:
        items = json.loads(text) if text.startswith("[") else None
    except (ValueError, RecursionError):
        return None
    return items if isinstance(items, list) else None


def _parts(text: str, entry: Entry, item: Kind) -> list[str]:
    if {int, float}.isdisjoint(item.types):  # Words may hold commas, so only unknown choices are split at them.
        parts = re.split("[;；\n]", text)
        if item.members:
            parts = [each for part in parts for each in ([part] if entry.code_of(part) else re.split("[、,，]", part))]
    elif _STRONG.search(text):
        parts = _STRONG.split(text)
    elif _THOUSANDS.fullmatch(plain(text)) and "，" not in text:
        raise InputError(
            f"“{text}”可能是一个数，也可能是两个；两个数请用分号隔开，一个数请去掉逗号",
            f'"{text}" could be one number or two; put a semicolon between two, or leave the comma out of one',
        )
    else:
        parts = _WEAK.split(text)
    return [part for part in parts if part.strip()]
