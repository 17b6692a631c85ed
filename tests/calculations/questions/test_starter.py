"""The lines of a starter file and their hints, on the invented book for tugs."""

from datetime import date

import pytest

from shipsurvey.calculations.questions import review
from shipsurvey.calculations.questions.starter import starter
from tests.calculations.questions.tug import BOOK, COMPLETE, TOW

HEADER_LINES = 3


def written(data, lang="en"):
    return starter(BOOK, data, review(BOOK, data), lang).splitlines()[HEADER_LINES:]


def test_the_starter_for_a_vessel_of_which_nothing_is_known():
    assert written({}) == [
        'rulebook = "tugs"',
        "",
        "[vessel]  # Vessel",
        '# name = ""  # Name; optional',
        'duty = ""  # Duty; harbour_tug / sea (going to sea)',
        '# length_m = ""  # Length (m); optional',
        "",
        "[tow]  # Towing",
        '# maker = ""  # Maker; Maker: required (3)',
        "# lines_m = []  # Lines (m); a list such as [1, 2], or [] if there are none; Line: ≥ 100 m (2)",
        'iced = ""  # Ice; true / false; please answer, or it is assumed to be no',
        "# fenders = []  # Fenders; a row for each, or [] if there are none; optional",
        '# credit_kn = ""  # Credit (kN); optional',
        "",
        "# [tow.winch]  # Winch",
        '# pull_kn = ""  # Pull (kN)',
        '# brake_kn = ""  # Brake (kN)',
        "",
        "# [[tow.fenders]]  # Fenders",
        '# name = ""  # Name',
        '# soft = ""  # Soft; true / false',
        "",
        "[pump]  # Pump",
        'rate = ""  # Rate; Rate: ≥ 1 (5); or give pump.bore_mm and vessel.length_m',
        '# bore_mm = ""  # Bore (mm); optional',
        'stroke_mm = ""  # Stroke (mm); needed only for some answers',
        'spares = ""  # Spares; needed only for some answers',
        'by_hand = ""  # By hand; true / false',
        'by_power = ""  # By power; true / false',
        'lever_m = ""  # Lever (m); needed only for some answers',
        'motor_kw = ""  # Motor (kW); needed only for some answers',
    ]


def test_the_chinese_gives_labels_and_no_codes():
    lines = written({}, "zh")
    assert 'duty = ""  # 用途；港作 / 出海' in lines
    assert 'rate = ""  # 排量；排量：≥ 1（5）；或改填：泵 › 缸径和船舶要素 › 船长' in lines


@pytest.mark.parametrize(
    ("data", "line"),
    [
        ({"vessel": {"name": "拖一"}}, 'name = "拖一"  # Name'),
        ({"vessel": {"built_on": date(2020, 3, 5)}}, "built_on = 2020-03-05  # Built"),
        ({"tow": {"lines_m": [120, 150.5]}}, "lines_m = [120, 150.5]  # Lines (m)"),
        ({"tow": {"fenders": []}}, "fenders = []  # Fenders"),
        ({"tow": {"winch": {}}}, "[tow.winch]  # Winch"),
        ({"tow": {"winch": {}}}, 'pull_kn = ""  # Pull (kN)'),
    ],
)
def test_what_was_given_is_written_as_toml(data, line):
    assert line in [each.partition(";")[0] for each in written(data)]


def test_each_row_is_a_table_of_its_own():
    lines = written(COMPLETE | {"tow": TOW | {"fenders": [{"name": "bow"}, {"soft": True}]}})
    assert lines[lines.index("[[tow.fenders]]  # Fenders") : lines.index("[pump]  # Pump")] == [
        "[[tow.fenders]]  # Fenders",
        'name = "bow"  # Name',
        "",
        "[[tow.fenders]]  # Fenders",
        '# name = ""  # Name; optional',
        "soft = true  # Soft; true / false",
        "",
    ]
    assert not any("fenders =" in line for line in lines)
