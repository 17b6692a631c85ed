"""Every cell of the tables of chapter 3 and the appendices, against the official print."""

import pytest
from pytest import approx

from shipsurvey.calculations.rulebooks.coastal import tables
from tests.calculations.rulebooks.coastal.ship import erection, values


@pytest.mark.parametrize(
    ("kind", "longest", "total", "at_120_m"),
    [("A", 230, 34_343.2, 172.7), ("B", 229, 40_128.9 + 0.3 + 12, 202.5)],  # As printed, and the two misprints.
)
def test_each_k_table_is_smooth_and_adds_up_as_printed(kind, longest, total, at_120_m):
    """Rounding to 0.1 can bend a straight line by 0.2. The misprint at L 161 bends it by 0.5."""
    table = tables.K_A if kind == "A" else tables.K_B
    k = [table.at(length) for length in range(20, longest + 1)]
    assert sum(k) == approx(total, abs=0.01)
    assert max(abs(a - 2 * b + c) for a, b, c in zip(k, k[1:], k[2:], strict=False)) < 0.21
    assert values({"freeboard_type": kind})["k"] == at_120_m


def test_the_misprints_are_corrected():
    assert [tables.K_A.at(length) for length in (32, 64, 66, 169)] == [105.2, 125.8, 127.3, 195.6]
    assert [tables.K_B.at(length) for length in (120, 129, 161, 174)] == [202.5, 211.8, 231.6, 235.5]


def test_the_standard_sheer_areas():
    printed = [4.2, 7.5, 11.7, 16.7, 22.5, 29.2, 36.7, 45, 54.2, 64.2, 75]
    printed += [86.7, 99.2, 112.6, 126.7, 141.7, 157.6, 174.2, 191.8]
    assert [tables.STANDARD_SHEER_AREA.at(length) for length in range(20, 201, 10)] == printed
    assert values({"length_m": 220})["standard_sheer_area_m2"] == 191.8


@pytest.mark.parametrize(
    ("length", "quarterdeck", "others"),
    [(20, 0.9, 1.8), (30, 0.9, 1.8), (45, 1, 1.8), (75, 1.2, 1.8), (100, 1.5, 2.05), (125, 1.8, 2.3), (150, 1.8, 2.3)],
)
def test_the_standard_heights(length, quarterdeck, others):
    found = values({"length_m": length}, {"superstructures": [erection("raised_quarterdeck", 10, quarterdeck / 2)]})
    assert (found["effective_length_m"], found["standard_height_m"]) == approx((5, others))
