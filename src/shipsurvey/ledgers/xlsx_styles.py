"""The styles of an xlsx workbook, and its text in several fonts."""

import re
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from shipsurvey.ledgers.number_formats import BUILT_IN, number_format
from shipsurvey.ledgers.package import Package, is_true, local
from shipsurvey.ledgers.sheets import PLAIN, Runs, Style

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


def _strikes(font: Element) -> bool:
    return any(local(part.tag) == "strike" and is_true(part.get("val", "1")) for part in font.iter())


def text_in(item: Element) -> str | Runs:
    """Plain or formatted text, without its phonetic guide."""
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return unescape(item[0].text or "")
    return tuple(_run(child) for child in item if local(child.tag) in ("t", "r")) or ""


def _run(run: Element) -> tuple[str, bool | None]:
    text = "".join(part.text or "" for part in run.iter() if local(part.tag) == "t")
    font = run.find("{*}rPr")
    return unescape(text), None if font is None else _strikes(font)


def unescape(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
