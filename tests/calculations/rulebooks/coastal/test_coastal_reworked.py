"""Chapter 3 worked again, for timber and for a pusher with its barge."""

import pytest
from pytest import approx

from shipsurvey.calculations.rulebooks.coastal import readings
from tests.calculations.rulebooks.coastal.ship import erection
from tests.calculations.rulebooks.coastal.test_coastal_citations import PARTS, PUSHED, entry
from tests.calculations.rulebooks.coastal.test_coastal_terms import TIMBER, result

# Lc is 150 m, so the standard height is 2.3 m and the standard sheer area 112.6 m².
SHEERED = PUSHED | {"combination.sheer_area_fore_m2": 30, "combination.sheer_area_aft_m2": 10}
HIGH_ENDS = SHEERED | {PARTS: [erection("forecastle", 12, 2.8), erection("poop", 18, 2.8)]}


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("block_correction_mm", SHEERED, 0.6 * 2268 * 0.1),
        ("sheer_fore_m2", HIGH_ENDS, 30 + 0.5 * 12 / 3),
        ("sheer_aft_m2", HIGH_ENDS, 10),  # The barge's poop is not at the combination's stern.
        ("sheer_fore_m2", SHEERED | {PARTS: [erection("full", 120, 2.8)]}, 30 + 0.5 * 75 / 3),
        ("superstructure_factor", HIGH_ENDS, 1.2 * 0.2),
        ("sheer_correction_mm", HIGH_ENDS, 500 * (112.6 - 42) / 150 * 1.3),
    ],
)
def test_the_combination_takes_the_barges_superstructures(name, changes, expected):
    assert result(f"combination.{name}", changes) == approx(expected)


@pytest.mark.parametrize(
    ("name", "changes", "reading"),
    [
        ("combination.effective_length_m", HIGH_ENDS, readings.COMBINATION),
        ("freeboard.timber_superstructure_factor", TIMBER, readings.TIMBER),
    ],
)
def test_each_reworking_prints_its_reading(name, changes, reading):
    assert reading in entry(name, changes).readings
