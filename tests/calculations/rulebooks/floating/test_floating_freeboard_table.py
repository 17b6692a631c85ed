"""Every cell of Table 6.4.2.1, the minimum freeboard in millimetres."""

import pytest

from shipsurvey.calculations.rulebooks.floating.freeboard import MINIMUM_MM

BY_LENGTH = {  # A, B, C, J1, J2
    5: (295, 280, 160, 325, 275),
    10: (330, 315, 175, 355, 305),
    15: (355, 345, 185, 385, 335),
    20: (390, 375, 200, 420, 370),
    30: (490, 445, 240, 485, 435),
    40: (580, 505, 280, 570, 500),
    50: (660, 550, 330, 655, 555),
    60: (735, 590, 340, 665, 615),
    70: (795, 620, 350, 675, 625),
    80: (840, 640, 350, 680, 630),
    90: (880, 660, 355, 685, 635),
    100: (900, 665, 360, 685, 635),
    110: (920, 675, 360, 690, 640),
    120: (925, 680, 360, 690, 640),
    130: (925, 685, 360, 690, 640),
    140: (925, 690, 360, 690, 640),
}


@pytest.mark.parametrize("length_m", BY_LENGTH)
def test_the_minimum_freeboard_at_each_length(length_m):
    assert tuple(MINIMUM_MM[grade].at(length_m) for grade in ("A", "B", "C", "J1", "J2")) == BY_LENGTH[length_m]
