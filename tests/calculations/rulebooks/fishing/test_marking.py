from xml.etree import ElementTree

import pytest

from shipsurvey.calculations import evaluate
from shipsurvey.calculations.shared.marks import MarkSheet
from tests.calculations.rulebooks.fishing.boat import LONG, particulars

SHALLOW = {"vessel.length_m": 12, "vessel.depth_m": 0.7, "freeboard.coamings": [], "freeboard.sills": []}


def figures(changes):
    entries = evaluate(particulars(changes)).entries()
    return {entry.id: ElementTree.fromstring(entry.svg.en) for entry in entries if entry.kind == "figure"}


def words(svg):
    return " | ".join(text.text for text in svg.findall("{*}text"))


def test_the_mark_stands_at_the_assigned_freeboard():
    mark = figures({})["marks.load_line"]
    deck, bar = (float(rect.get("y")) for rect in mark.findall("{*}rect"))
    assert bar - deck == pytest.approx(277, abs=0.02)
    assert "Freeboard 277" in words(mark)
    assert "B 100 × 60" in words(mark)


@pytest.mark.parametrize(("area", "size"), [("A", "A 70 × 42"), ("B", "B 50 × 30"), ("C", "C 100 × 60")])
def test_the_area_letter_shrinks_to_fit_or_moves_aside(area, size):
    """Freeboards of 240, 220 and 150 mm leave 90, 70 and 0 mm over the ring, less 10 mm clear above and below."""
    assert size in words(figures(SHALLOW | {"vessel.area": area})["marks.load_line"])


@pytest.mark.parametrize(("changes", "rings"), [({}, 1), ({"marks.ring": False}, 0), (LONG | {"marks.ring": False}, 1)])
def test_the_ring_may_go_only_under_24_m(changes, rings):
    assert len(figures(changes)["marks.load_line"].findall("{*}circle")) == rings


def test_a_wooden_boat_has_no_load_line():
    assert "marks.load_line" not in figures({"vessel.hull_material": "wood"})


def test_the_draught_scale_spans_the_draughts_and_200_mm_more():
    """0.5 − 0.2 to 1.05 + 0.2, taken outward to the next 100 mm: 0.3 to 1.3 m."""
    _, *bars = figures({})["marks.draught_scales.1.scale"].findall("{*}rect")
    levels = [float(bar.get("y")) for bar in bars]
    assert [levels[0] - level for level in levels] == pytest.approx(range(0, 1001, 100), abs=0.02)


def test_a_skeg_is_noted():
    assert evaluate(particulars({})).values["marks.draught_scales.2.projection"] == "(+0.15m)"


@pytest.fixture
def lettering(monkeypatch):
    """Where each piece of lettering stands, in mm from the ring's centre or from the keel line at the perpendicular."""
    placed, letters = [], MarkSheet.letters

    def noting(sheet, words, at, *more, **named):
        placed.append((words, *at))
        letters(sheet, words, at, *more, **named)

    monkeypatch.setattr(MarkSheet, "letters", noting)
    return placed


@pytest.mark.parametrize(
    ("changes", "area_letter"),
    [
        ({}, ("B", 0, 138.5)),  # Midway in the 127 mm between the ring and the deck line.
        ({"marks.ring": False}, ("B", 0, 25)),
        (SHALLOW | {"vessel.area": "C"}, ("C", 225, -135)),
    ],
)
def test_the_letters_stand_clear_of_the_ring_and_the_lines(lettering, changes, area_letter):
    figures(changes)
    assert lettering[:3] == [("Z", -135, 10), ("Y", 135, 10), area_letter]


def test_each_numeral_stands_on_its_own_level_and_inboard_of_the_post(lettering):
    figures({"vessel.hull_material": "wood"})
    bow = [("0.4", -170, 400), ("0.6", -170, 600), ("0.8", -170, 800), ("1.0", -170, 1000), ("1.2", -170, 1200)]
    stern = [("0.6", 170, 600), ("0.8", 170, 800), ("1.0", 170, 1000), ("1.2", 170, 1200), ("1.4", 170, 1400)]
    assert lettering == [*bow, *stern, ("(+0.15m)", 130, 1540)]


@pytest.mark.parametrize(("row", "inboard"), [(1, -1), (2, 1)])
def test_the_marks_run_inboard_from_the_post_and_the_numbered_ones_are_long(row, inboard):
    post, *bars = figures({})[f"marks.draught_scales.{row}.scale"].findall("{*}rect")
    inner_edge = float(post.get("x")) + (25 if inboard > 0 else 0)
    for bar, width in zip(bars, [60, 260] * 6, strict=False):
        assert float(bar.get("width")) == width
        assert float(bar.get("x")) == pytest.approx(inner_edge - (0 if inboard > 0 else width), abs=0.02)
