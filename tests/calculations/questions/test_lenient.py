"""What is kept of particulars that are partly wrong."""

import copy

import pytest

from shipsurvey.calculations.questions import lenient
from shipsurvey.text import Text
from tests.calculations.questions.tug import BOOK

SOFT = {"soft": True}


@pytest.mark.parametrize(
    ("wrong", "kept", "paths"),
    [
        ({}, {}, []),
        ({"colour": "red"}, {}, ["tow.colour"]),
        ({"Credit KN": "much"}, {}, ["tow.credit_kn"]),
        ({"lines_m": [120, "long", "longer"]}, {}, ["tow.lines_m"]),
        ({"lines_m": 120}, {}, ["tow.lines_m"]),
        ({"winch": 7}, {}, ["tow.winch"]),
        ({"winch": {"pull_kn": -1, "brake_kn": 5}}, {"winch": {"brake_kn": 5}}, ["tow.winch.pull_kn"]),
        ({"fenders": [7, SOFT]}, {"fenders": [{}, SOFT]}, ["tow.fenders[1]"]),
        (
            {"fenders": [SOFT, {"name": "aft", "soft": "perhaps"}]},
            {"fenders": [SOFT, {"name": "aft"}]},
            ["tow.fenders[2].soft"],
        ),
    ],
)
def test_only_what_is_wrong_is_set_aside(wrong, kept, paths):
    data = {"tow": {"maker": "A", **wrong}}
    typed = copy.deepcopy(data)
    sound, problems = lenient.sound_part(BOOK, data)
    assert (sound, list(problems)) == ({"tow": {"maker": "A", **kept}}, paths)
    assert data == typed


def test_a_section_that_is_no_table_leaves_the_others():
    sound, problems = lenient.sound_part(BOOK, {"tow": 1, "pump": {"rate": 2}})
    assert (sound, list(problems)) == ({"pump": {"rate": 2}}, ["tow"])


def test_a_problem_of_the_whole_file_belongs_to_no_field():
    sound, problems = lenient.sound_part(BOOK, {"tow": {}, "TOW": {}, "pump": {"rate": 2}})
    assert (sound, list(problems)) == ({}, [""])


def test_a_table_with_a_key_given_twice_is_set_aside_whole():
    sound, problems = lenient.sound_part(BOOK, {"tow": {"winch": {"pull_kn": 1, "PULL_KN": 1}}, "pump": {"rate": 2}})
    assert (sound, list(problems)) == ({"tow": {}, "pump": {"rate": 2}}, ["tow.winch"])


@pytest.mark.parametrize(
    ("message", "path"),
    [("hull.stl does not fit tow.fenders[2].soft or pump.rate", "tow.fenders[2].soft"), ("hull.stl is open", "")],
)
def test_a_refusal_belongs_to_the_first_field_that_it_names(message, path):
    assert lenient.path_in(BOOK, Text("", message)) == path
