"""Identity numbers and telephone numbers, wherever they stand in a text."""

import re
from functools import lru_cache

from shipsurvey.reading.identifiers import plain

HIDDEN = "***"
# GB 11643: ISO 7064 MOD 11-2.
_WEIGHTS = [pow(2, 17 - place, 11) for place in range(17)]
_CHECKS = "10X98765432"

# Character for character, so that a place in the folded text is the same place in the original.
_FOLDED = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | dict.fromkeys(map(ord, "\u3000\xa0"), " ")
_DIGIT = "[0-9０-９]"
# A pattern that begins with a plain set is searched for several times faster.
_MANY_DIGITS = re.compile(rf"{_DIGIT}{_DIGIT}{{3}}(?:{_DIGIT}{{3}}|[-\s－]{_DIGIT}{{4}})")
_PROVINCE = r"(?:1[1-5]|2[1-3]|3[1-7]|4[1-6]|5[0-4]|6[1-5]|71|8[1-3])"
_BIRTHDAY = r"(?:0[1-9]|1[0-2])[ -]?(?:0[1-9]|[12]\d|3[01])"
_IDENTITY = re.compile(
    rf"(?<!\d){_PROVINCE}\d{{4}}[ -]?(?:19|20)\d\d[ -]?{_BIRTHDAY}[ -]?\d{{3}}[\dXx](?!\d)", re.ASCII
)
# Where it is called one, or a spreadsheet has rounded it, the check digit cannot be asked for.
_CALLED_IDENTITY = re.compile(r"(?:身[份分][证證]|[证證]件[号號])[号號码碼字为是:( ]*([A-Z]?\d[\dXx*]{7,19})", re.ASCII)
_ROUNDED_IDENTITY = re.compile(r"[1-8]\.\d{5}(?:19|20)\d{4,7}E\+17", re.ASCII)
# A letter before it makes it a vessel's number, such as CN19991234567.
_PHONE = re.compile(
    r"(?:(?<![\dA-Za-z])(?<!\d\.)|(?<=tel)|(?<=phone)|(?<=mobile))"
    r"(?:(?:\+?86[ -]?|0)?1[3-9]\d[ -]?\d{4}[ -]?\d{4}|\(?0[1-9]\d\d?(?:\) ?|[ -])[2-9]\d{6,7})(?![\dA-Za-z])",
    re.ASCII | re.IGNORECASE,
)
_CALLED_PHONE = re.compile(
    r"(?:[电電][话話]|[手座][机機]|\btel\.?|phone)[号號码碼:( ]*(\+?\d[-\d]{5,18}\d)", re.ASCII | re.I
)
_LEFT_OF_A_NAME = re.compile(
    rf"(?:(?:[联聯][系繫絡])?(?:[电電][话話]|手[机機]|方式)|身[份分][证證]|[证證]件|\b(?:tel|phone|mobile|id)\b\.?)?"
    rf"[号號码碼字:： ]*{re.escape(HIDDEN)}",
    re.IGNORECASE,
)
_IDENTITY_HEADING = re.compile(
    r"身[份分](?:[证證]|号|號)|[证證]件(?:[号號]|[编編][号號]|$)|[护護]照|社保卡|社[会會]保障|[银銀]行[卡账帐]"
    r"|^sfz(?:hm?)?$|passport|\bid ?card|identity|\b(?:national|citizen|personal|resident|owner'?s?|skipper'?s?) id\b"
)
_PHONE_HEADING = re.compile(
    r"[电電][话話]|手[机機]|[联聯][系繫絡](?:方式|[号號][码碼])|座机|微信|phone|\btel\b|\bmobile\b|\bcontact n"
    r"|^(?:lxdh|lxfs|sjhm?|dhhm)$"
)
_EQUIPMENT = re.compile(r"[无無][线線]|甚高频|[电電][话話][机機]|[数數]量|型[号號]|台数|配备|是否|radio|vhf")


def is_identity_number(text: str) -> bool:
    """Eighteen characters: a province, a day of birth and a right check digit."""
    if not _IDENTITY.fullmatch(text):
        return False
    number = re.sub("[ -]", "", text).upper()
    digits, check = number[:-1], number[-1]
    return _CHECKS[sum(int(digit) * weight for digit, weight in zip(digits, _WEIGHTS, strict=True)) % 11] == check


@lru_cache(4096)
def is_personal_heading(heading: str) -> bool:
    text = plain(heading).lower().replace("_", " ")
    text = re.sub(r"(?<=[一-鿿]) (?=[一-鿿])", "", text)
    return bool(_IDENTITY_HEADING.search(text) or (_PHONE_HEADING.search(text) and not _EQUIPMENT.search(text)))


def may_hold_a_number(text: str) -> bool:
    """A quick test, which few texts pass."""
    return _MANY_DIGITS.search(text) is not None


def without_identities(text: str) -> str:
    if not may_hold_a_number(text):
        return text
    folded = text.translate(_FOLDED)
    places = [found.span() for found in _IDENTITY.finditer(folded) if is_identity_number(found[0])]
    places += [found.span(1) for found in _CALLED_IDENTITY.finditer(folded)]
    return _hiding(text, places + [found.span() for found in _ROUNDED_IDENTITY.finditer(folded)])


def without_numbers(text: str) -> str:
    """With neither identity numbers nor telephone numbers."""
    text = without_identities(text)
    return _hiding(text, _phone_places(text))


def phones_in(text: str) -> list[str]:
    text = without_identities(text)
    return [text[start:end] for start, end in _phone_places(text)]


def name_alone(text: str) -> str:
    """试验甲 from 试验甲（电话：19900000001）. A name with no such number is left as it is."""
    hidden = without_numbers(text)
    if hidden == text:
        return text
    name = re.sub(r"[(（][\s,，、;；/]*[)）]", " ", _LEFT_OF_A_NAME.sub(" ", hidden))
    return " ".join(name.split()).strip(" ,，、;；/:：-(（")


def _phone_places(text: str) -> list[tuple[int, int]]:
    if not may_hold_a_number(text):
        return []
    folded = text.translate(_FOLDED)
    places = {found.start(1): found.end(1) for found in _CALLED_PHONE.finditer(folded)}
    return sorted((places | dict(found.span() for found in _PHONE.finditer(folded))).items())


def _hiding(text: str, places: list[tuple[int, int]]) -> str:
    parts, done = [], 0
    for start, end in sorted(places):
        if start >= done:
            parts += [text[done:start], HIDDEN]
        done = max(done, end)
    return "".join([*parts, text[done:]])
