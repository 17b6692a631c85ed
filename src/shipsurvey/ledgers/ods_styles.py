"""The styles of an OpenDocument spreadsheet. Its number formats are rewritten as Excel's codes."""

import re
from itertools import product
from xml.etree.ElementTree import Element

from shipsurvey.ledgers import limits
from shipsurvey.ledgers.number_formats import MAX_CODE, number_format
from shipsurvey.ledgers.package import local, points
from shipsurvey.ledgers.sheets import LOWEST_ROW, Style

OFFICE, STYLE, TABLE, TEXT, NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text", "datastyle")
)
TAGS = ("style", *(f"{kind}-style" for kind in ("number", "percentage", "currency", "date", "time", "text")))

_SIGNS = {
    **{"year": "yyyy", "month": "mmm", "day": "d", "day-of-week": "ddd", "hours": "h", "minutes": "h", "seconds": "s"},
    **{"text-content": "@", "scientific-number": "General", "fraction": "General"},
}
_MOST_DIGITS = 30


class Styles:
    def __init__(self) -> None:
        self.since_1904 = False
        self._styles: dict[str | None, Element] = {}
        self._formats: dict[str | None, Element] = {}
        self._of_cells: dict[str | None, Style] = {}

    def add(self, element: Element) -> None:
        if len(self._styles) + len(self._formats) >= limits.MAX_STYLES:
            raise limits.too_many_styles()
        if name := element.get(STYLE + "name"):
            (self._styles if element.tag == STYLE + "style" else self._formats)[name] = element

    def of_cell(self, name: str | None) -> Style:
        if name not in self._of_cells:
            code = self._code(self._inherited(name, "data-style-name"))
            self._of_cells[name] = Style(number_format(code, self.since_1904), bool(self.strikes(name)))
        return self._of_cells[name]

    def strikes(self, name: str | None) -> bool | None:
        """None if the style does not say."""
        line = self._inherited(name, "text-line-through-style", "text-line-through-type")
        return None if line is None else line != "none"

    def hides(self, name: str | None) -> bool:
        """Whether a sheet, row or column of this style cannot be seen."""
        for part in self._styles.get(name, ()):
            size = part.get(STYLE + "row-height") or part.get(STYLE + "column-width")
            if part.get(TABLE + "display") == "false" or (size and points(size) < LOWEST_ROW):
                return True
        return False

    def _inherited(self, name: str | None, *attributes: str) -> str | None:
        for _ in range(limits.MAX_NESTING):
            if (style := self._styles.get(name)) is None:
                break
            for part, attribute in product((style, *style), attributes):
                if (value := part.get(STYLE + attribute)) is not None:
                    return str(value)
            name = style.get(STYLE + "parent-style-name")
        return None

    def _code(self, name: str | None) -> str:
        if (own := self._formats.get(name)) is None:
            return ""
        sections = []
        for case in own.findall(STYLE + "map")[:3]:
            condition = case.get(STYLE + "condition", "").removeprefix("value()").replace("!=", "<>")
            if (other := self._formats.get(case.get(STYLE + "apply-style-name"))) is not None:
                sections.append(f"[{condition}]" + (_section(other) or '""'))
        if own.tag == NUMBER + "text-style" and sections:  # Its last case is for every other number.
            sections[-1] = sections[-1].partition("]")[2]
        return ";".join([*sections, _section(own) or '""'])


def _section(style: Element) -> str:
    code = ""
    for part in style[:MAX_CODE]:
        kind = local(part.tag)
        if kind == "number":
            code += _figure(part)
        elif kind in ("text", "currency-symbol"):
            words = _literal(part.text)
            code += words.replace("%", '"%"') if style.tag == NUMBER + "percentage-style" else words
        else:
            code += _SIGNS.get(kind, "")
    return code


def _literal(text: str | None) -> str:
    return '"' + (text or "").replace('"', '"\\""') + '"'


def _figure(number: Element) -> str:
    def count(element: Element, attribute: str) -> int:
        return min(int(element.get(NUMBER + attribute, 0)), _MOST_DIGITS)

    inside = {count(part, "position"): _literal(part.text) for part in number}
    zeros = count(number, "min-integer-digits")
    places = range(max(1, zeros, *(position + 1 for position in inside)))
    whole = "".join(("0" if place < zeros else "#") + inside.get(place, "") for place in reversed(places))
    decimals = count(number, "min-decimal-places")
    thousands = len(re.findall("000", number.get(NUMBER + "display-factor", "").partition(".")[0]))
    # Words before the first digit are a prefix, so no digit may stand before them.
    return re.sub('^#(?=")', "", whole) + ("." + "0" * decimals if decimals else "") + "," * thousands
