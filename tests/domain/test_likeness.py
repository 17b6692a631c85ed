from itertools import count
from pathlib import Path

import pytest

from shipsurvey.domain import likeness
from shipsurvey.domain.details import Details

_ids = count(1)


def record(number, name, **more):
    return likeness.traits(next(_ids), Details(office_id=1, registration_no=number, name=name, **more))


def owned(number, name, **more):
    return record(number, name, **{"owner_id": 1, "length_m": 18.5} | more)


def matches(clue, *group):
    assert len({getattr(each, clue) for each in group}) == 1
    return [(*sorted((first.number, second.number)), match) for first, second, match in likeness.pairs(clue, group)]


@pytest.mark.parametrize(
    "typed",
    [
        "2018Y0124",
        "3018Y0123",
        "2018Y123",
        "2018Y01234",
        "2018Y0213",
        "0218Y0123",
        "2O18YO123",
        "2018-Y-0124",
        "2018Y012",
    ],
)
def test_one_slip(typed):
    assert [likeness.is_slip("2018Y0123", typed), likeness.is_slip(typed, "2018Y0123")] == [True, True]


@pytest.mark.parametrize(
    "typed", ["2018Y0145", "2018Y01", "2018Y0321", "2018Y1024", "2019Y0124", "2018Y0233", "18Y0123"]
)
def test_more_than_one_slip(typed):
    assert [likeness.is_slip("2018Y0123", typed), likeness.is_slip(typed, "2018Y0123")] == [False, False]


@pytest.mark.parametrize("code", ["无", "N/A", "0000000", "CN99999", "-", "1234567", "", None])
def test_a_placeholder_is_no_clue(code):
    found = record("Y1", "无船名", vessel_code=code, imo=code)
    assert (found.code, found.imo, found.name, found.port, found.build) == (None,) * 5


def test_clues_are_read_however_they_were_typed():
    found = owned(
        "ｙ 1", "长风·1号", vessel_code="cn-2018", imo="IMO 9074729", home_port="岳阳港", breadth_m=4, depth_m=2
    )
    assert found[1:] == (1, "Y1", "岳阳", 4, 2, None, "CN2018", "9074729", "长风1", "1 18.50")
    assert [owned("Y1", "-", owner_id=None)[-2:], owned("Y1", "甲", length_m=None).build] == [(None, None), None]


@pytest.mark.parametrize(("size", "pairs"), [(2, 1), (4, 6), (5, 0)])
def test_what_many_share_is_no_evidence(size, pairs):
    group = [record(f"Y{n}{n}", "趸船", vessel_code="CN12", imo="9074729", home_port="甲港") for n in range(size)]
    for clue, match in (("code", "vessel_code"), ("imo", "imo"), ("name", "name_and_port")):
        assert [each[2] for each in matches(clue, *group)] == [match] * pairs


def test_a_name_counts_with_a_port_or_a_slip():
    first = record("Y100", "长风", imo="9074729")
    assert matches("name", first, record("Z555", "长风")) == []
    assert matches("name", first, record("Y101", "长风", imo="9074728")) == [("Y100", "Y101", "slip_and_name")]
    assert matches("name", first, record("Y101", "长风", imo="9176187")) == []
    two_hulls = (record(imo, "长风", imo=imo, home_port="甲港") for imo in ("9074729", "9176187"))
    assert matches("name", *two_hulls) == []
    assert matches("name", *(record(f"Y{n}", "趸船", home_port="甲港") for n in range(5))) == []


@pytest.mark.parametrize(("size", "pairs"), [(20, 1), (21, 0)])
def test_a_slip_is_no_evidence_among_very_many_namesakes(size, pairs):
    others = [record(chr(0x4E00 + n) * 3, "顺达", home_port=str(n)) for n in range(size - 2)]
    assert len(matches("name", record("Y1", "顺达"), record("Y2", "顺达"), *others)) == pairs


@pytest.mark.parametrize(
    ("number", "name", "more", "is_likely"),
    [
        ("Y101", "海燕", {}, True),
        ("Y101", "示例渔012", {"breadth_m": 4.0}, True),
        ("Y1O0", "示例渔13", {}, True),
        ("Y101", "示例渔13", {}, False),
        ("Y101", "示例渔十三号", {}, False),
        ("Y111", "海燕", {}, False),
        ("Y101", "海燕", {"breadth_m": 4.2}, False),
        ("Y101", "海燕", {"vessel_code": "CN13"}, False),
        ("Y101", "海燕", {"imo": "9176187"}, False),
    ],
)
def test_a_slip_with_one_owner_and_size_unless_they_are_sisters(number, name, more, is_likely):
    first = owned("Y100", "示例渔12", breadth_m=4, vessel_code="CN12", imo="9074729")
    expected = [("Y100", number, "slip_and_build")] * is_likely
    assert matches("build", first, owned(number, name, **more)) == expected


def test_in_a_long_run_only_what_breaks_the_pattern_is_compared():
    run = [owned(f"Y{n}0{n}", f"示例渔{n}") for n in range(1, 8)]
    assert matches("build", *run, owned("Y102", "海燕")) == [
        ("Y101", "Y102", "slip_and_build"),
        ("Y102", "Y202", "slip_and_build"),
    ]
    unlike = [owned(f"Y10{n}", name) for n, name in enumerate("风雨雷电云雪")]
    assert [len(matches("build", *unlike[:size])) for size in (4, 5, 6)] == [6, 10, 0]
    assert len(matches("build", *unlike, owned("Y1O1", "露"))) == 6
    mixed = [owned(f"{letter}100", name) for letter, name in zip("ABCDEF", "风雨雷电云雪", strict=True)]
    assert matches("build", *mixed) == []


@pytest.mark.parametrize(("size", "pairs"), [(4, 6), (5, 0)])
def test_it_takes_five_to_make_a_run(size, pairs):
    assert len(matches("build", *(owned(f"Y10{n}", "海燕") for n in range(size)))) == pairs


def test_the_manual_gives_the_size_of_the_largest_group_that_is_looked_into():
    manual = Path(__file__).parents[2] / "docs" / "duplicates.md"
    assert f"that more than {likeness.MOST_ALIKE} share" in manual.read_text()
