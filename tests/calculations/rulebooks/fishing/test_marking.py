from xml.etree import ElementTree

import pytest

from shipsurvey.calculations import evaluate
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
