from xml.etree import ElementTree

from shipsurvey.calculations.core import Drawing
from shipsurvey.calculations.core.drawing import INK


def drawn(method, *arguments, **options):
    """The tag and attributes of the one shape."""
    drawing = Drawing(40, 30)
    getattr(drawing, method)(*arguments, **options)
    svg = ElementTree.fromstring(drawing.svg().en)
    (shape,) = svg
    assert svg.get("viewBox") == "0 0 40 30"
    return shape.tag.rpartition("}")[2], shape.attrib


def test_a_line_is_thin_and_whole_unless_asked():
    plain = {"points": "1.00,2.00 3.00,4.00", "fill": "none", "stroke": INK, "stroke-width": "1"}
    assert drawn("line", [(1, 2), (3, 4)]) == ("polyline", plain)
    assert drawn("line", [(1, 2), (3, 4)], 2, dashed=True)[1]["stroke-dasharray"] == "10 8"


def test_a_bar():
    assert drawn("bar", 1, 2, 3, 4) == (
        "rect",
        {"x": "1.00", "y": "2.00", "width": "3.00", "height": "4.00", "fill": INK},
    )


def test_a_circle():
    expected = {"cx": "1.00", "cy": "2.00", "r": "5", "fill": "none", "stroke": INK, "stroke-width": "1"}
    assert drawn("circle", (1, 2), 5) == ("circle", expected)


def test_words_lie_flat_unless_upright():
    assert drawn("text", (1, 2), "a", 9)[1]["transform"] == "translate(1.00 2.00)"
    assert drawn("text", (1, 2), "a", 9, upright=True)[1]["transform"] == "translate(1.00 2.00) rotate(-90)"
