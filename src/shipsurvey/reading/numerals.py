"""Chinese numerals, plain and financial, as figures."""

import re

_DIGITS = str.maketrans(
    "〇○◯零一二两兩三四五六七八九壹贰貳叁參叄肆伍陆陸柒捌玖拾佰仟萬", "0000122234567891223334566789十百千万"
)
_TENS = str.maketrans({"廿": "2十", "卅": "3十"})
# The 千 of 千瓦 belongs to the unit.
_NUMERAL = "(?:[〇○◯零一二两兩三四五六七八九壹贰貳叁參叄肆伍陆陸柒捌玖拾佰仟萬十百万廿卅]|千(?![瓦克米]))"
# Few keyboards have 〇, so years are also typed 二O二八 and 二0二八.
_RUN = re.compile(f"{_NUMERAL}(?:{_NUMERAL}|[o0]+(?={_NUMERAL}|年))*")
_FIGURE = re.compile(f"({_NUMERAL}+)(?:[点點.]({_NUMERAL}+))?(.*)")
_BY_PLACES = re.compile(r"0?(?:([1-9])千0?)?(?:([1-9])百0?)?(?:([1-9]?)十)?([1-9])?")
_CLIPPED = re.compile(r"[百千万][1-9]$")


def in_a_date(text: str) -> str:
    """二〇二八年六月廿四日 as 2028年6月24日. What is no number is left as it is."""

    def figures(run: re.Match[str]) -> str:
        digits = _folded(run[0]).replace("o", "0")
        return digits if digits.isdecimal() else str(_whole(digits) or run[0])

    return _RUN.sub(figures, text)


def in_a_quantity(text: str) -> str:
    """十八点五米 as 18.5米. Digits with no places are left, since 七八 is also "seven or eight"."""
    found = _FIGURE.fullmatch(text)
    if not found:
        return text
    whole, fraction = _whole(_folded(found[1])), _folded(found[2] or "0")
    # With four decimals, it cannot be taken for a figure in thousands.
    return f"{whole}.{fraction:0<4}{found[3]}" if whole is not None and fraction.isdecimal() else text


def _folded(numerals: str) -> str:
    return numerals.translate(_DIGITS).translate(_TENS)


def _whole(folded: str) -> int | None:
    """None for 一百五, which is 150 in speech and 105 to the letter."""
    if _CLIPPED.search(folded):
        return None
    myriads, _, rest = folded.rpartition("万")
    high, low = _below_ten_thousand(myriads), _below_ten_thousand(rest)
    if high is None or low is None or ("万" in folded and not high):
        return None
    return high * 10_000 + low


def _below_ten_thousand(folded: str) -> int | None:
    found = _BY_PLACES.fullmatch(folded)
    if not found:
        return None
    thousands, hundreds, tens, ones = found.groups("0")
    return int(thousands + hundreds + (tens or "1") + ones)
