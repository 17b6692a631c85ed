"""Copying and comparing, on a small invented model."""

from typing import Literal

import pytest

from shipsurvey.calculations import repeats, sisters
from shipsurvey.calculations.core import Section
from shipsurvey.calculations.core.fields import deciding, given, optional
from shipsurvey.text import Text


class Pipe(Section):
    name: str | None = optional("名称", "Name")
    bore_mm: float = given("内径", "Bore")
    test_mpa: float = given("试验压力", "Test", per_vessel=True)
    certificate_no: str | None = optional("证书", "Certificate")


class Mast(Section):
    height_m: float = given("高度", "Height")


class Boat(Section):
    name: str = given("船名", "Name")
    length_m: float = given("船长", "Length")
    crane: bool = deciding("起重机", "Crane", False)
    rapids: Literal["J"] | None = deciding("急流", "Rapids", choices={"J": Text("J 级", "Grade J")})
    keel_m2: float = optional("龙骨", "Keel", 0.0)
    mast: Mast = given("桅", "Mast")
    trial: Mast = given("试验", "Trial", per_vessel=True)
    pipes: list[Pipe] = given("管", "Pipes")


class Particulars(Section):
    vessel: Boat = given("船", "Boat")


FUEL, OIL = {"name": "fuel", "bore_mm": 30}, {"name": "oil", "bore_mm": 20}


def test_nothing_of_one_vessel_or_one_article_is_copied():
    pipes = [OIL, FUEL | {"test_mpa": 2, "certificate_no": "C1"}]
    boat = {"name": "A", "length_m": 18, "rapids": "none", "trial": {"height_m": 1}, "pipes": pipes}
    shared, withheld = sisters.split(Particulars, {"vessel": boat})
    assert shared == {"vessel": {"length_m": 18, "rapids": "none", "pipes": [OIL, FUEL]}}
    assert withheld == ["vessel.name", "vessel.trial", "vessel.pipes[2].test_mpa", "vessel.pipes[2].certificate_no"]


@pytest.mark.parametrize(
    ("own", "rows"),
    [
        ([{"name": "oil", "test_mpa": 2}], [FUEL, OIL | {"test_mpa": 2}]),
        ([{"test_mpa": 2}], [FUEL | {"test_mpa": 2}, OIL]),
        ([{}, {"bore_mm": 25}, {"bore_mm": 9}], [FUEL, OIL | {"bore_mm": 25}, {"bore_mm": 9}]),
        ([{"name": "air"}], [FUEL, OIL, {"name": "air"}]),
        ([{"name": "oil"}, {"name": "oil"}], [FUEL, OIL, {"name": "oil"}]),
        ([], []),
    ],
)
def test_a_sisters_own_rows_go_by_name_or_place_and_drop_none(own, rows):
    copy = {"length_m": 18, "powers": [5, 6], "pipes": [FUEL, OIL]}
    assert sisters.overlaid(copy, {"powers": [7], "pipes": own}) == {"length_m": 18, "powers": [7], "pipes": rows}


@pytest.mark.parametrize(
    ("old", "new", "found"),
    [
        ({"length_m": 18}, {"length_m": 18.5}, [("Boat › Length", "18 m", "18.5 m")]),
        ({"length_m": 18}, {}, [("Boat › Length", "18 m", "not given")]),
        ({}, {"crane": False, "rapids": "none", "keel_m2": 0}, []),
        ({}, {"crane": True, "rapids": "J"}, [("Boat › Crane", "no", "yes"), ("Boat › Rapids", "None", "Grade J")]),
        ({"name": "A", "trial": {"height_m": 1}}, {"name": "B"}, []),
        ({}, {"mast": {"height_m": 4}}, [("Boat › Mast › Height", "not given", "4 m")]),
        ({"mast": {"height_m": 4}}, {}, [("Boat › Mast › Height", "4 m", "not given")]),
        ({"pipes": []}, {}, [("Boat › Pipes", "none", "not given")]),
        ({"pipes": [FUEL, OIL]}, {"pipes": [OIL | {"test_mpa": 3}, FUEL]}, []),
        (
            {"pipes": [FUEL, OIL]},
            {"pipes": [OIL | {"bore_mm": 25}]},
            [
                ("Boat › Pipes (oil) › Bore", "20 mm", "25 mm"),
                ("Boat › Pipes (fuel)", "Name: fuel, Bore: 30 mm", "not there"),
            ],
        ),
        (
            {"pipes": [{"bore_mm": 1}, {"bore_mm": 2}]},
            {"pipes": [{"bore_mm": 2}]},
            [("Boat › Pipes (no. 1)", "Bore: 1 mm", "not there")],
        ),
        ({"pipes": []}, {"pipes": [{"bore_mm": 2}]}, [("Boat › Pipes (no. 1)", "not there", "Bore: 2 mm")]),
    ],
)
def test_differences_are_given_by_label_with_the_old_and_the_new(old, new, found):
    differences = sisters.differences(Particulars, {"vessel": old}, {"vessel": new})
    assert [(each.label.en, each.old.en, each.new.en) for each in differences] == found


def pipes_with(field, *values):
    return {"pipes": [OIL | {field: value} for value in values]}


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (pipes_with("test_mpa", 2, 3), pipes_with("test_mpa", 2.0, 3), "All 2 per-vessel figures"),
        (pipes_with("test_mpa", 2, 3), pipes_with("test_mpa", 3, 2), "All 2 per-vessel figures"),
        (pipes_with("test_mpa", 2, 3), pipes_with("test_mpa", 2, 3, 4), "All 2 per-vessel figures"),
        (pipes_with("test_mpa", 2, 3, 4), pipes_with("test_mpa", 2, 4), "All 2 per-vessel figures"),
        (*[pipes_with("test_mpa", 2) | {"trial": {"height_m": 1}}] * 2, "are identical (Boat)"),
        (pipes_with("test_mpa", 2, 3, 4), pipes_with("test_mpa", 2, 3, 4.1), None),
        (pipes_with("test_mpa", 2), pipes_with("test_mpa", 2), None),
        (pipes_with("test_mpa", 2, 3), {}, None),
        (pipes_with("bore_mm", 2, 3), pipes_with("bore_mm", 2, 3), None),
        (pipes_with("certificate_no", "C-1", "C-2"), pipes_with("certificate_no", "c－2 ", "C-3"), ": c－2 . One"),
        (pipes_with("certificate_no", "C-1", " "), pipes_with("certificate_no", "C-2", " "), None),
    ],
)
def test_what_a_sister_gives_as_her_own_is_pointed_out_if_it_is_the_others(old, new, said):
    found = repeats.repeated(Particulars, {"vessel": old}, {"vessel": new})
    assert [said in each.en for each in found] == ([True] if said else [])
