"""The marks against Figures 1.4.1, 1.4.6, 4.1.3 and 6.4.1. Places are in mm forward of and above the ring's centre."""

from xml.etree import ElementTree

import pytest

from shipsurvey.calculations.rulebooks.coastal.marking import Marks
from shipsurvey.calculations.shared.marks import MarkSheet
from tests.calculations.rulebooks.coastal.ship import erection, particulars, worked

RING_BAR = (-225, 0, 450, 25)


@pytest.fixture
def drawn(monkeypatch):
    """Gives the bars, each as its aft end, upper edge, length and breadth, and where each name is put."""
    names, lettered = {}, MarkSheet.letters

    def letters(sheet, words, at, height, width, anchor="start", **more):
        names[words] = (*at, height, width, anchor)
        lettered(sheet, words, at, height, width, anchor, **more)

    def draw(*changes, figure="freeboard.mark", **sections):
        found = worked([Marks], particulars(*changes, **sections), exhibits=True)
        svg = ElementTree.fromstring(next(entry for entry in found.entries() if entry.id == figure).svg.en)
        boxes = [[float(bar.get(key)) for key in ("x", "y", "width", "height")] for bar in svg.findall("{*}rect")]
        left, level, *_ = next(box for box in boxes if box[2] == 450)
        for ring in svg.findall("{*}circle"):
            assert (float(ring.get("r")), float(ring.get("stroke-width"))) == (137.5, 25)
            assert (float(ring.get("cx")), float(ring.get("cy"))) == pytest.approx((left + 225, level), abs=0.02)
        return {(round(x - left - 225), round(level - y), wide, high) for x, y, wide, high in boxes}, names

    monkeypatch.setattr(MarkSheet, "letters", letters)
    return draw


def deck_line(level):
    return (-150, level, 300, 25)


def line(aft_end, level):
    return (aft_end, level, 230, 25)


def test_a_timber_carriers_marks(drawn):
    """Summer is 2025 − 175, less 8150/48 for the tropics and 200 for fresh water. With timber it is 1479."""
    timber = {"timber": True, "superstructures": [erection("forecastle", 10), erection("poop", 20)]}
    bars, names = drawn((), timber | {"displacement_t": 16_000, "tonnes_per_cm": 20})
    assert bars == {
        *(deck_line(1850), RING_BAR),
        *(line(565, 0), line(565, 169), line(310, 200), line(310, 369), (540, 369, 25, 394)),
        *(line(-795, 371), line(-795, 549), line(-540, 571), line(-540, 749), (-565, 749, 25, 403)),
    }
    assert (names["Z"], names["C"]) == ((-150, 15, 115, 75, "end"), (150, 15, 115, 75, "start"))
    assert (names["X"], names["RQ"]) == ((795, 10, 50, 32, "end"), (310, 379, 50, 32, "start"))
    assert (names["MX"], names["MRQ"]) == ((-795, 381, 50, 32, "start"), (-310, 759, 50, 32, "end"))


@pytest.mark.parametrize(("draught", "levels"), [(4.56, (10, 105)), (4.55, (-85, 104))])
def test_a_line_is_named_beneath_when_the_next_one_leaves_no_room(drawn, draught, levels):
    _, names = drawn((), {"summer_draught_m": draught})
    assert (names["X"][1], names["R"][1]) == levels
    assert names["Q"][1] - names["X"][1] == names["R"][1] - 10  # Q is level with R, and as near to RQ.


@pytest.mark.parametrize(
    ("draught", "lines"), [(4.56, {line(310, 0), line(310, 95)}), (4.55, {line(565, 0), line(310, 94)})]
)
def test_the_subdivision_line_is_abaft_the_upright_unless_it_would_crowd_q(drawn, draught, lines):
    bars, names = drawn({"category": "passenger"}, {"subdivision_draught_m": draught})
    assert {bar for bar in bars if bar[2] == 230} == lines
    assert set(names) == {"Z", "C", "C.1", "Q"}


def test_one_line_for_all_seasons(drawn):
    bars, names = drawn((), {"all_seasons": True, "summer_draught_m": 7.2, "marked_by": "CS"})
    assert bars == {deck_line(2800), RING_BAR, line(310, 150), (540, 150, 25, 175)}
    assert set(names) == {"C", "S", "Q"}


def test_the_working_draught_mark_ends_540_mm_abaft_the_rings_centre(drawn):
    bars, names = drawn({"ship_type": "crane_ship"}, working={"draught_m": 9})
    assert (-990, 1081, 450, 25) in bars  # 9000 − 7919
    assert (names["W"], names["D"]) == ((-990, 1096, 115, 75, "start"), (-540, 1096, 115, 75, "end"))


def test_the_mark_of_the_deepest_submersion(drawn):
    bars, names = drawn(figure="freeboard.submersion_mark", submersion={"draught_m": 18})
    assert bars == {RING_BAR}
    assert (names["W"], names["D"]) == ((-225, 15, 115, 75, "start"), (225, 15, 115, 75, "end"))
