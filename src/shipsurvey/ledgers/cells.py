"""Reading one cell as a field. Each reader gives None for a blank, and raises InputError for what it cannot trust."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import partial
from typing import cast

from shipsurvey.domain import details
from shipsurvey.errors import InputError
from shipsurvey.ledgers import engines, limits
from shipsurvey.ledgers.grid import NO_RESULT, Cell, text_of
from shipsurvey.reading import identifiers, numerals, periods, phones
from shipsurvey.reading.blanks import BLANK_WORDS, is_blank
from shipsurvey.reading.dates import DateOrder, Years, parse_date
from shipsurvey.reading.numbers import Mark, parse_quantity

MAX_IDENTIFIER, MAX_CONTACT, MAX_WORDS = 64, 200, 500
CERTIFICATE_DATES = (
    *("issued_on", "valid_until", "last_survey_on", "assumed_through"),
    *("next_anniversary", "intermediate_on", "extended_until", "temporary_until"),
)
DATES = (*details.of_kind("day"), *CERTIFICATE_DATES)
IDENTIFIERS = details.of_kind("identifier")
REFERENCES = (*IDENTIFIERS, "certificate_no")

_MOST = 1_000_000
# For each kind of measure, its unit, and the factor for each that a ledger may use instead.
_UNITS = {
    "length": ("m", {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048}),
    "tonnage": ("", {"": 1.0, "t": 1.0, "gt": 1.0, "nt": 1.0, "总吨": 1.0, "净吨": 1.0}),
    "power": ("kw", {"kw": 1.0, "ps": 0.73549875, "hp": 0.74569987}),
}


@dataclass(frozen=True)
class Measure:
    unit: str
    factors: dict[str, float]
    most: float
    """Above anything afloat."""


MEASURES = {
    name: Measure(*_UNITS[about.kind], about.most or _MOST)
    for name, about in details.FIELDS.items()
    if about.kind in _UNITS
}
CHOICES = {
    "category": {
        "cargo": "货船 非客船 CARGOSHIP",
        "passenger": "客船 PASSENGERSHIP",
        "work": "工作类 工作 工作类浮动设施",
        "service": "服务类 服务 服务类浮动设施",
        "special": "特别类 特别 特别类浮动设施 特殊类",
    },
    "area": {
        **{grade: f"{grade}级 {grade}级航区 内河{grade}级 内河{grade}级航区 {grade}区" for grade in "ABC"},
        "unrestricted": "远海 远海航区 无限 无限航区",
        "offshore": "近海 近海航区",
        "coastal": "沿海 沿海航区",
        "sheltered": "遮蔽 遮蔽航区",
    },
    "last_survey_kind": {
        "construction": "建造检验 建造 CONSTRUCTIONSURVEY",
        "initial": "初次检验 初次 初检 INITIALSURVEY",
        "annual": "年度检验 年度 年检 ANNUALSURVEY",
        "intermediate": "中间检验 中间 中检 期间检验 INTERMEDIATESURVEY",
        "renewal": "换证检验 换证 RENEWALSURVEY",
        "special": "特别定期检验 SPECIALPERIODICSURVEY",
        "occasional": "临时检验 临时 临检 附加检验 OCCASIONALSURVEY",
        "bottom": "船底外部检查 坞检 坞内检验 BOTTOMINSPECTION",
        "shaft": "螺旋桨轴检验 尾轴检验 PROPELLERSHAFTSURVEY",
        "boiler": "锅炉检验 BOILERSURVEY",
    },
    "special": {"yes": "是 Y TRUE 1 √", "no": "否 N FALSE 0 ×"},
}

_ERROR = re.compile(r"#(?:N/A|[A-Z/0]+[!?]|#+)|Err:\d+")
_HALF_WIDTH = {code: code - 0xFEE0 for code in range(0xFF10, 0xFF5B) if chr(code).isalnum()}
_UNSEEN = dict.fromkeys([*range(9), *range(14, 28), 0x200B, 0x200E, 0x200F, 0xFEFF])
_UNTIDY = re.compile("[０-９Ａ-Ｚａ-ｚ\0-\x08\x0e-\x1b\u200b\u200e\u200f\ufeff]")
_TIDY_NUMBERS = re.compile("(?:\t?[A-Z]{0,20}+[0-9][0-9A-Z]{0,40}+\0|\0)*+")
_TIDY_WORDS = re.compile(f"(?:(?!(?i:{BLANK_WORDS})\0)[一-鿿A-Za-z][一-鿿A-Za-z0-9 ,()（）-]{{0,400}}+(?<! )\0|\0)*+")
_FIGURE = re.compile(r"-?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+)?", re.ASCII)
_YEAR_FIRST = re.compile(r"(\d{4})[-/.年](\d{1,2})[-/.月](\d{1,2})日?", re.ASCII)
_LAST_DAYS = ("valid_until", "extended_until", "temporary_until")
# Second 0 of Unix time, on either side of Greenwich.
_EPOCH = (date(1970, 1, 1), date(1969, 12, 31))


class Placeholder(InputError):
    """A system's stand-in for a blank expiry. The row can be used without it, but not without a word."""


def _text(cell: Cell, most: int) -> str | None:
    text = text_of(cell)
    if is_blank(text):
        return None
    if len(text) > most:
        raise InputError(f"超过 {most} 个字符", f"longer than {most} characters")
    if text == NO_RESULT:
        raise InputError(
            "公式没有计算结果；请用 Excel 或 WPS 打开后重新保存",
            "a formula was saved without its result; open the file in a spreadsheet and save it again",
        )
    if text[0] in "#E" and _ERROR.fullmatch(text):
        raise InputError(f"单元格是错误值 {text}", f"the cell holds the error {text}")
    return text


def words(cell: Cell) -> str | None:
    """A name, as typed but for the width of its letters and digits."""
    text = _text(cell, MAX_WORDS)
    if text and _UNTIDY.search(text):
        return text.translate(_HALF_WIDTH | _UNSEEN).strip() or None
    return text


def remark(cell: Cell) -> str | None:
    """A cell of an unknown column."""
    text = text_of(cell)
    if len(text) > limits.MAX_CELL_CHARACTERS:
        return _text(text, limits.MAX_CELL_CHARACTERS)
    return None if is_blank(text) else text.replace("\0", "").replace("\r\n", "\n")


def same_remark(one: str, other: str) -> bool:
    """Whether two remarks differ at most as saving in another format would make them: 1,210.0 and 1210."""
    return one == other or _meaning(one) == _meaning(other)


def _meaning(remark: str) -> object:
    # Narrower than the date and number readers, which drop a time, a leading zero or a sixteenth digit.
    text = identifiers.plain(remark)
    if _FIGURE.fullmatch(text):
        return Decimal(text.replace(",", ""))
    found = _YEAR_FIRST.fullmatch(text)
    return tuple(map(int, found.groups())) if found else text


def reference(cell: Cell, zeroed: bool = False, lead: int = 0) -> str | None:
    """A number that is text.

    `zeroed` says that its column has lost every digit after the fifteenth, and `lead` that the column's other
    identifiers have so many digits and then a letter.
    """
    text = _text(cell, MAX_IDENTIFIER)
    if text is None:
        return None
    if isinstance(cell, date):
        raise InputError(f"已被表格软件改成日期 {text}", f"a spreadsheet has turned it into the date {text}")
    if lead and not isinstance(cell, str) and re.fullmatch(rf"\d{{0,{lead}}}0+", text):
        raise InputError(
            f"数值 {text} 像是表格软件把含 E 的编号当成了科学记数（如 14E0005 变成 1400000）；"
            "请把该列设为文本后重新录入",
            f"the number {text} looks like an identifier whose E a spreadsheet took for an exponent, as 14E0005 "
            "becomes 1400000; format the column as text and enter it again",
        )
    if not (text.isascii() and text.isalnum()):
        text = identifiers.plain(text.translate(_UNSEEN)).lstrip("'")
        if re.fullmatch(r"\d+\.0+", text):
            text = text.partition(".")[0]
        elif re.fullmatch(r"\d{1,3}([,.])\d{3}(?:\1\d{3}){2,}", text):
            text = re.sub("[,.]", "", text)
        zeroed = identifiers.is_rounded(text) or (zeroed and looks_zeroed(text))
    elif zeroed:
        zeroed = looks_zeroed(text)
    if zeroed:
        raise InputError(
            f"“{text}”已被表格软件舍入，末尾数字丢失；请把该列设为文本后重新录入",
            f'"{text}" has been rounded by a spreadsheet; format the column as text and enter it again',
        )
    return text or None


def untouched(read: object, column: Sequence[Cell]) -> bool:
    """Whether `read` would only strip each cell. One test of a whole column is far quicker than reading it."""
    # Of an identifier's options, only `zeroed` can refuse tidy text.
    if isinstance(read, partial) and not read.keywords.get("zeroed"):
        read = read.func
    if read not in (words, identifier, reference) or set(map(type, column)) != {str}:
        return False
    tidy = _TIDY_WORDS if read is words else _TIDY_NUMBERS
    joined = "\0".join(cast("Sequence[str]", column)) + "\0"
    return joined.count("\0") == len(column) and tidy.fullmatch(joined) is not None


def looks_zeroed(text: str) -> bool:
    return len(text) > 15 and text.isdigit() and not text[15:].strip("0")


def identifier(cell: Cell, zeroed: bool = False, lead: int = 0) -> str | None:
    text = reference(cell, zeroed, lead)
    return text and text.replace(" ", "").upper()


def imo_number(cell: Cell) -> str | None:
    text = identifier(cell)
    digits = (text or "").removeprefix("IMO").lstrip(":")
    if not digits.strip("0"):
        return None
    if not identifiers.is_imo_number(digits):
        raise InputError(f"“{text}”不是有效的 IMO 编号", f'"{text}" is not a valid IMO number')
    return digits


def phone_numbers(cell: Cell) -> tuple[str, ...] | None:
    text = _text(cell, MAX_CONTACT)
    return tuple(phones.read(text)) if text and text != "0" else None


def address(cell: Cell) -> str | None:
    return " ".join((_text(cell, MAX_CONTACT) or "").translate(_UNSEEN).split()) or None


def email(cell: Cell) -> str | None:
    text = _text(cell, MAX_CONTACT)
    if text and not re.fullmatch(r"[\w.+-]+@[\w.-]+", text := str(identifiers.half_width(text))):
        raise InputError(f"“{text}”不是一个电子邮箱", f'"{text}" is not one email address')
    return text


def rulebook(cell: Cell) -> str | None:
    text = _text(cell, MAX_WORDS)
    if text and not re.fullmatch(r"[a-z][\w.@-]*", text := identifiers.plain(text).lower(), re.ASCII):
        raise InputError(
            f"“{text}”不是规则代号，如 inland-fishing-2017", f'"{text}" is not a rulebook, such as inland-fishing-2017'
        )
    return text


def choice(cell: Cell, field: str) -> str | None:
    text = _text(cell, MAX_WORDS)
    if text is None:
        return None
    for code, names in CHOICES[field].items():
        if identifiers.key(text) in (code.upper(), *names.split()):
            return code
    known = CHOICES[field]
    chinese = "、".join(names.split()[0] for names in known.values())
    raise InputError(f"“{text}”应为 {chinese} 之一", f'"{text}" must be one of {", ".join(known)}')


def yes_or_no(cell: Cell) -> bool | None:
    answer = choice(cell, "special")
    return None if answer is None else answer == "yes"


def number(cell: Cell, field: str, unit: str = "", decimal: Mark | None = ".") -> float | None:
    """`unit` is the heading's; one written in the cell comes first."""
    text, measure = _text(cell, MAX_WORDS), MEASURES[field]
    if text is None:
        return None
    read = partial(_measured, measure=measure, unit=unit, decimal=decimal if isinstance(cell, str) else ".")
    value = engines.total(text, read) if measure.unit == "kw" and engines.are_several(text) else read(text)
    if not 0 <= value <= measure.most:
        raise InputError(
            f"“{text}”不在 0 至 {measure.most:,} 之间，请核对数值和单位",
            f'"{text}" is not between 0 and {measure.most:,}; check the number and its unit',
        )
    # Databases write 0 for a dimension that they do not know.
    return None if value == 0 and measure.unit == "m" else value


def _measured(text: str, measure: Measure, unit: str, decimal: Mark | None) -> float:
    value, written = parse_quantity(numerals.in_a_quantity(text), decimal=decimal)
    factor = measure.factors.get(written or unit or measure.unit)
    if factor is None:
        raise InputError(f"“{text}”的单位不对", f'"{text}" is in the wrong unit')
    return value if factor == 1 else round(value * factor, 3)


def last_day(text: str) -> str:
    """The end of a period such as 2023-06-15至2028-06-14, or of 至2028-06-14."""
    return periods.ends_of(text)[1]


def day(
    cell: Cell,
    field: str,
    order: DateOrder | None = None,
    since_1904: bool = False,
    short_years: bool = False,
    years: Years | None = None,
) -> date | None:
    text = _text(cell, MAX_WORDS)
    if text is None:
        return None
    read = partial(parse_date, order=order, since_1904=since_1904, short_years=short_years, years=years)
    if isinstance(cell, date):
        found = parse_date(cell)
    else:
        found = _end_of_term(text, read) if field in _LAST_DAYS else read(text)
    return found if found and found not in _EPOCH else _no_day(text, found, field)


def _end_of_term(text: str, read: Callable[[str], date | None]) -> date | None:
    first, last = periods.ends_of(text)
    try:
        ends = read(last)
    except InputError:
        periods.refuse_a_length(text)
        raise
    starts = None
    with suppress(InputError):  # Only the last day is kept.
        starts = read(first) if first else None
    if starts and ends and starts > ends and ends not in _EPOCH:
        raise InputError(f"“{text}”的起始日晚于届满日", f'"{text}" ends before it starts')
    return ends


def _no_day(text: str, found: date | None, field: str) -> date | None:
    """A placeholder is a blank. That is said where it costs a certificate, or where it could be a real day."""
    if field == "valid_until":
        raise Placeholder(
            f"“{text}”是系统表示空白的占位日期，不是有效期，新增的船舶将记为未发证",
            f'"{text}" is a system\'s placeholder for a blank and no expiry, so a new vessel will be uncertified',
        )
    if found and field not in CERTIFICATE_DATES:
        raise InputError(
            f"“{text}”多半是系统表示空白的占位日期；如确为这一天，请在船舶资料中填写",
            f'"{text}" is most likely a system\'s placeholder for a blank; if it is the real day, amend the vessel',
        )
    return None
