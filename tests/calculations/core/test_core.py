import math

import pytest

from shipsurvey import calculations
from shipsurvey.calculations import Report, evaluate
from shipsurvey.calculations.core import Bands, Curve, Drawing, OutOfScope, at_least, formula
from shipsurvey.errors import InputError
from shipsurvey.text import Text

FISHING = {"rulebook": "inland-fishing-2017"}


@pytest.mark.parametrize(
    ("text", "symbols", "result"),
    [
        ("n = floor(A/2.2)", {"A": 6.6}, 3),
        ("ceil(60 × (1/3))", {}, 20),
        ("round(x, 2)", {"x": 2.675}, 2.68),
        ("√(a² + b²)", {"a": 3, "b": 4}, 5),
        ("4.2 × ∛(T)", {"T": 27}, 12.6),
        ("−x^(1/2) × [1 + D′]", {"x": 16, "D_prime": 1}, -8),
        ("sin(θ₁) + lg(100)", {"θ1": 30}, 2.5),
    ],
)
def test_formulae_are_exact(text, symbols, result):
    assert formula.evaluate(text, symbols) == result


def test_a_formula_prints_with_its_numbers():
    assert formula.fill("f₁ = max(0, 60 × (D₁ − L/15))", {"D1": 1.505, "L": -2}) == "max(0, 60 × (1.505 − (−2)/15))"


def test_a_symbol_that_the_formula_lacks_is_a_defect():
    with pytest.raises(TypeError):
        formula.evaluate("2 × L", {"L": 1, "B": 2})


def test_a_curve_is_not_extrapolated():
    curve = Curve("1", (10, 20), (1, 3))
    assert [curve.at(x) for x in (10, 15, 20)] == [1, 2, 3]
    for beyond in (9.999, 20.001):
        with pytest.raises(OutOfScope):
            curve.at(beyond)
    assert Curve("1", (10, 20), (1, 3), flat_above=True).at(99) == 3


def test_bands_know_which_end_is_theirs():
    assert Bands("1", (0, 10, math.inf), "ab", "lower").at(10) == "b"
    assert Bands("1", (0, 10, math.inf), "ab", "upper").at(10) == "a"
    with pytest.raises(OutOfScope):
        Bands("1", (0, 10), "a", "lower").at(10)


def test_binary_noise_does_not_fail_a_value_on_its_limit():
    assert at_least(0.1 + 0.2, 0.3).outcome == "pass"
    assert at_least(0.3, 0.2999999).outcome == "fail"


def test_nothing_given_is_incomplete_and_nothing_passes():
    report = evaluate(FISHING)
    assert report.verdict == "incomplete"
    assert "pass" not in {check.outcome for check in report.checks.values()}


def test_a_missing_field_of_a_row_is_named_in_full():
    report = evaluate(FISHING | {"freeboard": {"discharges": [{"above_waterline_mm": 100}, {}]}})
    assert report.checks["freeboard.discharges.2.height"].missing == ["freeboard.discharges[2].above_waterline_mm"]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({"vessel": {"lenght_m": 12}}, "vessel.lenght_m: unknown key; did you mean length_m"),
        ({"freebord": {}}, "did you mean freeboard"),
        ({"freeboard": {"sills": [{"height": 1}]}}, r"sills\[1\].height: unknown key; did you mean height_mm"),
        ({"vessel": {"depth_m": 1500}}, "vessel.depth_m"),
        ({"vessel": {"depth_m": True}}, "vessel.depth_m"),
        ({"vessel": {"depth_m": math.nan}}, "vessel.depth_m"),
        ({"rulebook": "inland-fishing"}, "did you mean inland-fishing-2017"),
    ],
)
def test_bad_particulars_name_the_field(data, message):
    with pytest.raises(InputError, match=message):
        evaluate(FISHING | data)


def test_a_report_survives_storage():
    report = evaluate(FISHING | {"vessel": {"length_m": 18.5, "depth_m": 1.5, "deck_plate_mm": 5}})
    assert Report.model_validate_json(report.model_dump_json()) == report


def test_words_in_a_drawing_stay_words():
    drawing = Drawing(10, 10)
    drawing.text((0, 0), Text("<甲>", "<a>"), 5)
    assert "&lt;甲&gt;" in drawing.svg().zh
    assert "&lt;a&gt;" in drawing.svg().en


def test_a_misspelt_field_is_an_error_and_not_an_absent_one():
    vessel = calculations.rulebook("inland-fishing-2017").parse({"vessel": {"length_m": 18}}).vessel
    assert (vessel.has("length_m"), vessel.has("length_m", "depth_m")) == (True, False)
    with pytest.raises(AttributeError, match="no field 'depth'"):
        vessel.has("depth")
