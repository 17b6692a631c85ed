"""What a number format makes of a value. Every kind of workbook is brought to Excel's codes, such as 0.0"马力".

A format's words, zeros and scale are applied, but not its rounding: 11.96 shown as 12.0 is still under 12 m.
"""

import operator
import re
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property, lru_cache

from shipsurvey.ledgers.grid import Cell, text_of

MAX_CODE = 1000
"""Excel allows 255 characters, and other programs add escapes."""

_MONTH, _DAY_OF_YEAR = 'yyyy"年"m"月"', 'm"月"d"日"'
# Formats that a workbook gives only by number. Those from 27 are as a Chinese Excel shows them.
BUILT_IN = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((14, 15, 22, 30, 31), "yyyy-mm-dd"),
    **dict.fromkeys((17, 27, 36, 50, 52, 57), _MONTH),
    **dict.fromkeys((16, 28, 29, 51, 53, 54, 58), _DAY_OF_YEAR),
    **dict.fromkeys((18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47, 55, 56), "h:mm"),
}
# And those that web pages and XML give by name.
_NAMED = {
    **dict.fromkeys(("general date", "short date", "medium date", "long date"), "yyyy-mm-dd"),
    **dict.fromkeys(("short time", "medium time", "long time"), "h:mm"),
    **dict.fromkeys(("general number", "standard", "fixed", "scientific", "currency", "euro currency"), "General"),
    **dict.fromkeys(("yes/no", "true/false", "on/off"), '"TRUE";"TRUE";"FALSE"'),
    "percent": "0%",
}

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"?|[\\!](?P<escaped>.)|\[(?P<bracket>[^\]]*)\]|(?P<padding>[_*].)'
    r"|(?P<whole>general|g/通用格式|[0#?][0#?,.]*e[-+][0#]+|(?:[0#]+ +)?[?#]+/[?#\d]+)"
    r"|(?P<half>am/pm|a/p|上午/下午)|(?P<sign>(?P<letter>[ymdhsea])(?P=letter)*|.)",
    re.IGNORECASE | re.DOTALL,
)
_CONDITION = re.compile(r"(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d+)?)")
_COMPARISONS = {
    **{"<": operator.lt, "<=": operator.le, "=": operator.eq},
    **{">": operator.gt, ">=": operator.ge, "<>": operator.ne},
}
_CURRENCY = str.maketrans("", "", "¥￥$€£")
_DIGITS = ("0", "#", "?")
_EXACT = 10**15
_FIRST_SERIAL, _LAST_SERIAL, _YEAR_10000 = 61, 2_957_003, 2_958_466


@dataclass(frozen=True)
class _Token:
    sign: str
    """What it stands for, in lower case: 0, yyyy, @ or general. Empty for words."""
    text: str


class _Section:
    """One of the parts between semicolons."""

    def __init__(self) -> None:
        self.tokens: list[_Token] = []
        self.condition: tuple[str, float] | None = None
        self.is_marked = False
        """With a colour or a condition. If that is all, it shows the number as it is."""

    @cached_property
    def signs(self) -> list[str]:
        return [token.sign for token in self.tokens]

    @cached_property
    def places(self) -> list[int]:
        """Of the tokens that stand for the figure."""
        places = [place for place, sign in enumerate(self.signs) if sign in (*_DIGITS, "general", "@")]
        are_of_a_second = places and self.signs[: places[0]][-2:] in (["ss", "."], ["s", "."])
        return [] if are_of_a_second else places

    @cached_property
    def calendar(self) -> set[str]:
        """Which it shows of y, m and d, with w for the weekday and t for the time."""
        signs = [] if self.places else [sign for sign in self.signs if sign and sign[0] in "ymdhsea"]
        parts = set()
        for before, sign, after in zip(["", *signs], signs, [*signs[1:], ""], strict=False):
            is_minutes = sign in ("m", "mm") and (before.startswith("h") or after.startswith("s"))
            if sign[0] in "hs" or is_minutes:
                parts.add("t")
            elif sign.startswith(("ddd", "aaa")):
                parts.add("w")
            elif sign[0] != "a":
                parts.add("y" if sign[0] == "e" else sign[0])  # e is the year of an era
        return parts

    @cached_property
    def _shows_zero(self) -> bool:
        """The "-"?? of an accountant's zero shows only its dash."""
        return self._only_words != "-" or "0" in self.signs

    @cached_property
    def _only_words(self) -> str:
        return _words([token for token in self.tokens if token.sign not in _DIGITS]).strip()

    def admits(self, value: float) -> bool:
        return self.condition is None or _COMPARISONS[self.condition[0]](value, self.condition[1])

    def number(self, value: float, since_1904: bool) -> Cell:
        if self.calendar == {"t"}:
            return _clock(value)
        if self.calendar:
            day = _day(value, since_1904)
            return self.day(day) if isinstance(day, date) else day
        return self._figure(value) if self.places and (value or self._shows_zero) else self._only_words

    def day(self, day: date) -> Cell:
        if self.calendar >= {"y", "m", "d"} or not self.calendar:
            return day
        parts = {"y": f"{day.year}年", "m": f"{day.month}月", "d": f"{day.day}日"}
        shown = "".join(text for part, text in parts.items() if part in self.calendar)
        return shown or "星期" + "一二三四五六日"[day.weekday()]

    def text(self, text: str) -> str:
        pieces = [token.text for token in self.tokens]
        if "@" in self.signs:
            pieces[self.signs.index("@")] = text
        return "".join(pieces)

    def _figure(self, value: float) -> Cell:
        first, last = self.places[0], self.places[-1]
        if self.signs[first - 1 : first] == ["."]:
            first -= 1
        body, after = self.tokens[first : last + 1], self.tokens[last + 1 :]
        thousands = 0
        while after and after[0].sign in (",", "."):
            thousands += after.pop(0).sign == ","
        size = abs(Decimal(f"{value:.15g}")).scaleb(2 * self.signs.count("%") - 3 * thousands)
        prefix, suffix = _words(self.tokens[:first]).lstrip(), _words(after).rstrip()
        if value < 0 and not (prefix + suffix).strip("-() "):
            prefix = suffix = ""
        point = next((place for place, token in enumerate(body) if token.sign == "."), len(body))
        whole = [token for token in body[:point] if token.sign != ","]
        is_divided = any(token.sign not in (*_DIGITS, "general", "@") for token in whole)
        is_padded = sum(token.sign == "0" for token in whole) > 1 and size < _EXACT
        if not (prefix or suffix or is_divided or is_padded):
            return -float(size) if value < 0 else float(size)
        figure = _digits(size, whole, body[point + 1 :], is_divided) if size < _EXACT else text_of(float(size))
        return ("-" + prefix.removeprefix("-") if value < 0 else prefix) + figure + suffix


def _words(tokens: list[_Token]) -> str:
    return "".join(token.text for token in tokens).translate(_CURRENCY)


def _digits(size: Decimal, whole: list[_Token], decimals: list[_Token], is_divided: bool) -> str:
    if any(
        token.text == "." for token in whole
    ):  # A point that is only drawn, as in 0\.0,"万", leaves no room for more.
        size = size.to_integral_value(ROUND_HALF_UP)
    digits, _, fraction = f"{size.normalize():f}".partition(".")
    digits = digits.zfill(sum(token.sign == "0" for token in whole))
    if is_divided:
        left, shown = list(digits), []
        for token in reversed(whole[1:]):
            shown.append(token.text if token.sign not in _DIGITS else left.pop() if left else "")
        digits = "".join([*left, *reversed(shown)])
    fraction = fraction.ljust(sum(token.sign == "0" for token in decimals), "0")
    return f"{digits}.{fraction}" if fraction else digits


def _clock(value: float) -> Cell:
    return "{}:{:02}".format(*divmod(round(value * 24 * 60), 60)) if value else value


def _day(value: float, since_1904: bool) -> Cell:
    # Left as numbers: the zeros that stand for a blank, and 20240305 typed into a date column.
    if not _FIRST_SERIAL <= value <= _LAST_SERIAL:
        return "9999-12-31" if _LAST_SERIAL < value < _YEAR_10000 else value
    return (date(1904, 1, 1) if since_1904 else date(1899, 12, 30)) + timedelta(int(value + 1e-8))


def _sections(code: str) -> list[_Section]:
    sections = [_Section()]
    for found in _TOKEN.finditer(code):
        section, kind = sections[-1], found.lastgroup
        section.is_marked |= kind == "bracket"
        if found[0] == ";":
            sections.append(_Section())
        elif kind in ("quoted", "escaped"):
            section.tokens.append(_Token("", found[kind]))
        elif kind == "whole":
            section.tokens.append(_Token("general", ""))
        elif kind == "sign":
            section.tokens.append(_Token(found[0].lower(), found[0]))
        elif kind == "bracket" and (condition := _CONDITION.fullmatch(found[kind])):
            section.condition = condition[1], float(condition[2])
        elif kind == "bracket" and re.fullmatch("h+|m+|s+", found[kind].lower()):
            section.tokens.append(_Token("h", ""))
        elif kind == "bracket" and found[kind].startswith("$"):
            section.tokens.append(_Token("", found[kind][1:].partition("-")[0]))
    for section in sections:
        if not section.tokens and section.is_marked:
            section.tokens.append(_Token("general", ""))
    return sections


class NumberFormat:
    """A value that its format hides altogether is given as ""."""

    def __init__(self, code: str, since_1904: bool = False) -> None:
        self._code, self._since_1904 = code, since_1904
        sections = _sections(code)
        self._text = sections[-1] if "@" in sections[-1].signs or len(sections) > 3 else None
        self._numbers = [section for section in sections if section is not self._text] or sections
        if len(self._numbers) > 1 and not any(section.condition for section in self._numbers):
            self._numbers[0].condition = (">=" if len(self._numbers) == 2 else ">"), 0
        if len(self._numbers) > 2 and not self._numbers[1].condition:
            self._numbers[1].condition = "<", 0
        self.is_date = bool(self._numbers[0].calendar)
        self.changes_text = self._text is not None and self._text.text("@").strip() != "@"

    def number(self, value: float) -> Cell:
        section = next((section for section in self._numbers if section.admits(value)), None)
        return section.number(value, self._since_1904) if section else value

    def day(self, day: date) -> Cell:
        """For a workbook that stores dates as dates."""
        return self._numbers[0].day(day) if self._numbers[0].tokens else ""

    def text(self, text: str) -> str:
        return self._text.text(text) if self._text and self.changes_text else text


class TrueValue(NumberFormat):
    """Only undoes what a spreadsheet does to typing: it stores 50%, 1:12, 007 and dates as other numbers."""

    def __init__(self, code: str, since_1904: bool = False) -> None:
        super().__init__(code, since_1904)
        self.changes_text = False

    def number(self, value: float) -> Cell:
        first = self._numbers[0]
        if first.calendar:
            return _clock(value) if first.calendar == {"t"} else _day(value, self._since_1904)
        if "%" in first.signs:
            return f"{value * 100:.13g}%"
        return super().number(value) if not self._code.strip("0") and value.is_integer() else value


_CHANGES_NOTHING = re.compile(r"(?:\[[a-z]+\d*\])*(?:general|@|(?:#,##)?0(?:\.0+)?(?:_.)?)?", re.IGNORECASE)


@lru_cache(2**10)
def number_format(code: str, since_1904: bool = False, true_values: bool = False) -> NumberFormat | None:
    """None for the usual ones, which change nothing."""
    code = _NAMED.get(code.lower(), code)
    if _CHANGES_NOTHING.fullmatch(code) or len(code) > MAX_CODE:
        return None
    return (TrueValue if true_values else NumberFormat)(code, since_1904)


@lru_cache(2**15)
def shown(value: float, form: NumberFormat) -> Cell:
    """Dates and sizes recur, so each is worked out once."""
    return form.number(value) if abs(value) < float("inf") else value
