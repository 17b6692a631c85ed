from xml.etree import ElementTree

import pytest

from shipsurvey.calculations.shared.inland import load_line_sheet
from shipsurvey.calculations.shared.marks import MarkSheet


def shapes(sheet, tag):
    return ElementTree.fromstring(sheet.drawing().svg().en).findall(f"{{*}}{tag}")


def points(sheet):
    pairs = (pair for line in shapes(sheet, "polyline") for pair in line.get("points").split())
    return [tuple(map(float, pair.split(","))) for pair in pairs]


@pytest.mark.parametrize("freeboard", [150, 277, 1800])
def test_the_inland_mark_is_to_scale(freeboard):
    sheet = load_line_sheet(freeboard)
    deck, bar = ({key: float(rect.get(key)) for key in ("x", "y", "width", "height")} for rect in shapes(sheet, "rect"))
    [ring] = shapes(sheet, "circle")
    assert (deck["width"], deck["height"], bar["width"], bar["height"]) == (300, 25, 400, 25)
    assert bar["y"] - deck["y"] == pytest.approx(freeboard, abs=0.02)
    assert 2 * float(ring.get("r")) + float(ring.get("stroke-width")) == 250
    assert (float(ring.get("cx")), float(ring.get("cy"))) == pytest.approx((bar["x"] + 200, bar["y"]), abs=0.02)
    assert {"300", "25", "250", "400", f"Freeboard {freeboard}"} <= {text.text for text in shapes(sheet, "text")}


def test_letters_fill_the_size_that_the_rule_gives():
    sheet = MarkSheet()
    sheet.letters("ZC", (0, 0), height=100, width=60, gap=25)
    xs, ys = zip(*points(sheet), strict=True)
    pen = float(shapes(sheet, "polyline")[0].get("stroke-width"))
    assert (max(xs) - min(xs) + pen, max(ys) - min(ys) + pen) == pytest.approx((145, 100))


def test_the_sheet_grows_to_hold_everything():
    sheet = load_line_sheet(300)
    sheet.ring(300, lower_half_filled=True)
    sheet.letters("ABCDJ₁J₂MQRSWXYZ0123456789.", (-900, -700), anchor="middle")
    drawing = sheet.drawing()
    assert all(0 < x < drawing.width and 0 < y < drawing.height for x, y in points(sheet))
