"""Numbers as reports print them, the functions that formulae may use, and how tables are read."""

import math

import pytest

from shipsurvey.calculations.core import Bands, Curve, OutOfScope, formula


@pytest.mark.parametrize(
    ("number", "printed"),
    [
        (1.23456789, "1.23457"),
        (-0.0, "0"),
        (-2.5, "−2.5"),
        (1e-7, "0.0000001"),
        (999_999.4, "999999"),
        (1_000_000.6, "1000001"),
        (-1_234_567.8, "−1234568"),
        (math.inf, "∞"),
        (-math.inf, "−∞"),
    ],
)
def test_a_number_is_shown_in_full_without_an_exponent(number, printed):
    assert formula.shown(number) == printed


@pytest.mark.parametrize(
    ("text", "result"),
    [
        ("min(1, 2) − max(3, 5) + abs(−7)", 3),
        ("cos(60) + tan(45)", 1.5),
        ("asin(0.5) + atan(1)", 75),
        ("ln(exp(2))", 2),
        ("2³ + 2⁴", 24),
        ("floor(1.29, 1)", 1.2),
        ("ceil(1.21, 1)", 1.3),
        ("ceil(121, −1)", 130),
        ("round(0.5) + round(1.49)", 2),
        ("a = b = 2 × π", 2 * math.pi),
    ],
)
def test_functions(text, result):
    assert formula.evaluate(text, {}) == pytest.approx(result, abs=1e-14)


def test_a_result_is_never_minus_zero():
    assert math.copysign(1, formula.evaluate("0 × x", {"x": -1})) == 1


@pytest.mark.parametrize(
    ("text", "error"), [("ln(0)", ArithmeticError), ("1/0", ArithmeticError), ("1 < 2", TypeError)]
)
def test_what_has_no_value_is_refused(text, error):
    with pytest.raises(error):
        formula.evaluate(text, {})


def test_only_a_negative_number_is_bracketed():
    assert formula.fill("a + b + c", {"a": 0, "b": 0.5, "c": -0.5}) == "0 + 0.5 + (−0.5)"


def test_a_curve_shows_its_interpolation():
    curve = Curve("1", (10, 20, 40), (1, 3, 4))
    assert curve.worked(25) == (3.25, "3 + (4 − 3) × (25 − 20)/(40 − 20)")
    assert curve.worked(20) == (3, "")


def test_only_the_end_that_is_called_flat_is_flat():
    curve = Curve("7", (10, 20, 40), (1, 3, 4), flat_below=True)
    assert curve.at(-5) == 1
    with pytest.raises(OutOfScope, match=r"41 is outside Table 7 \(10–40\)"):
        curve.at(41)


@pytest.mark.parametrize(
    ("includes", "end", "worked", "beyond"),
    [("lower", 0, ("a", "0 ≤ 0 < 10"), 20), ("upper", 20, ("b", "10 < 20 ≤ 20"), 0)],
)
def test_bands_own_one_end_and_not_the_other(includes, end, worked, beyond):
    bands = Bands("7", (0, 10, 20), "ab", includes)
    assert bands.worked(end) == worked
    with pytest.raises(OutOfScope, match=r"Table 7 \(0–20\)"):
        bands.at(beyond)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Curve("1", (1, 1), (1, 2)), "must rise"),
        (lambda: Curve("1", (1, 2), (1,)), "one value for each"),
        (lambda: Bands("1", (2, 1), "a", "lower"), "must rise"),
        (lambda: Bands("1", (1, 2), "ab", "lower"), "one more edge"),
    ],
)
def test_a_mistyped_table_is_a_defect(make, message):
    with pytest.raises(ValueError, match=message):
        make()
