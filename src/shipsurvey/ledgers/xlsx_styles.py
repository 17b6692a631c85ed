"""The styles of an xlsx workbook, and its text in several fonts."""

import re
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from shipsurvey.ledgers.number_formats import BUILT_IN, number_format
from shipsurvey.ledgers.package import Package, is_true, local
from shipsurvey.ledgers.sheets import PLAIN, Runs, Style, joined

_ESCAPE = re.compile("_x((?!D[89A-F])[0-9A-F]{4})_", re.IGNORECASE)


@dataclass
class Styles:
    """By the index that the sheets give."""

    of_cells: dict[str | None, Style] = field(default_factory=dict)
    """Only those that change something."""
    striking_rules: set[str] = field(default_factory=set)
    """The conditional formats that strike a cell out."""

    def strikes(self, index: str | None) -> bool:
        return self.of_cells.get(index, PLAIN).struck


def read(package: Package, part: str, since_1904: bool, true_values: bool) -> Styles:
    codes, struck_fonts, cells, rules = dict(BUILT_IN), [], [], []
    for element, path in package.elements(part, "numFmt", "font", "xf", "dxf"):
        match local(path[-1].tag):
            case "numFmts":
                codes[int(element.attrib["numFmtId"])] = element.get("formatCode", "")
            case "fonts":
                struck_fonts.append(_strikes(element))
            case "cellXfs":
                cells.append((int(element.get("numFmtId", 0)), int(element.get("fontId", 0))))
            case "dxfs":
                rules.append(_strikes(element))
    styles = Styles(striking_rules={str(index) for index, strikes in enumerate(rules) if strikes})
    for index, (number, font) in enumerate(cells):
        form = number_format(codes.get(number, ""), since_1904, true_values)
        style = Style(form, font < len(struck_fonts) and struck_fonts[font])
        if style != PLAIN:
            styles.of_cells[str(index)] = style
    return styles


def _space(element: Element) -> str:
    return element.tag[: element.tag.find("}") + 1]


def _strikes(font: Element) -> bool:
    space = _space(font)
    return any(is_true(line.get("val", "1")) for line in font.iter(space + "strike"))


def text_in(item: Element) -> str | Runs:
    """Plain or formatted text, without its phonetic guide."""
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return unescape(item[0].text or "")
    space = _space(item)
    runs: list[tuple[str, bool | None]] = []
    for child in item:
        if child.tag == space + "t":
            runs.append((unescape(child.text or ""), None))
        elif child.tag == space + "r":
            font = child.find(space + "rPr")
            runs.append((unescape(child.findtext(space + "t", "")), None if font is None else _strikes(font)))
    # Fonts mostly change for another reason, such as a change of script.
    is_plain = {struck for _, struck in runs} in (set(), {None}, {False})
    return joined(tuple(runs)) if is_plain else tuple(runs)


def unescape(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
