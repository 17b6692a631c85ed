"""Registration numbers and their like: text that must match however it was typed."""

import re
import unicodedata

_DASHES = dict.fromkeys(map(ord, "‐‑‒–—―−"), "-")
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u202d\u2060\ufeff"))
_TIDIED = _DASHES | _INVISIBLE
# The sign or the point tells a rounded number from a real registration number such as 12E3001.
_ROUNDED = re.compile(r"\d+(?:[.,]\d+)?E\+\d+|\d[.,]\d+E\d+", re.IGNORECASE)


def plain(text: str) -> str:
    """Half-width, with ordinary hyphens and single spaces, and nothing invisible."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_TIDIED)
    return " ".join(text.split())


def half_width(item: object) -> object:
    """For a validator of a number or a code. A Chinese input method also turns the point into 。"""
    return plain(item).replace("。", ".") if isinstance(item, str) and not item.isascii() else item


def key(text: str) -> str:
    """The form under which identifiers match across width, case and stray spaces."""
    return plain(text).replace(" ", "").upper()


def is_rounded(text: str) -> bool:
    """Whether this is what a spreadsheet makes of a long number: 9.90001E+15."""
    return _ROUNDED.fullmatch(text) is not None


def is_imo_number(text: str) -> bool:
    """Seven digits, the last of which checks the other six."""
    if len(text) != 7 or not (text.isascii() and text.isdigit()):
        return False
    return sum(int(digit) * (7 - place) for place, digit in enumerate(text[:6])) % 10 == int(text[6])
