"""How a comparison of two sisters is put into words."""

from datetime import date

import pytest

from shipsurvey.calculations import repeats, sisters
from shipsurvey.calculations.core import Rulebook, Section, deciding, given, optional
from shipsurvey.text import Text

DIFFERENCE = sisters.Difference("vessel.length_m", *[Text.same("")] * 3)
REPEAT = Text.same("The same figures.")


class Vent(Section):
    bore_mm: float = given("内径", "Bore")


class Tank(Section):
    name: str | None = optional("名称", "Name")
    vent: Vent = given("透气管", "Vent")
    pipes: list[Vent] = given("管", "Pipes")


class Boat(Section):
    built_on: date = given("建造", "Built")
    crane_t: float | None = deciding("起重机", "Crane")
    keel_m: float | None = optional("龙骨", "Keel")
    vent: Vent = optional("透气管", "Vent", Vent(bore_mm=50))
    tanks: list[Tank] = given("液舱", "Tanks")
    speeds_kn: list[float] = given("航速", "Speeds", per_vessel=True)
    tight: list[bool] = given("密性", "Tight", per_vessel=True)


BOOK = Rulebook("invented", Text.same(""), Boat, [])


def comparison(differences=(), repeated=(), withdrawn_on=None):
    return sisters.Comparison(1, None, Text.same("A"), withdrawn_on, list(differences), list(repeated))


def compared(old, new):
    found = sisters.differences(BOOK.model, {"vessel": old}, {"vessel": new})
    return [(each.path, each.old.en, each.new.en) for each in found]


@pytest.mark.parametrize(
    ("differences", "repeated", "heading"),
    [
        ([DIFFERENCE] * 2, [REPEAT], "Differences from A: 2"),
        ([], [REPEAT], "The same as A, even in what should be her own"),
        ([], [], "The same as A, but for what each vessel gives for itself"),
    ],
)
def test_the_heading_says_how_alike_they_are(differences, repeated, heading):
    assert comparison(differences, repeated).heading.en == heading


def test_a_withdrawn_design_is_the_first_caution():
    assert comparison().caution is None
    assert comparison(repeated=[REPEAT]).caution == REPEAT
    caution = comparison(repeated=[REPEAT], withdrawn_on=date(2026, 3, 5)).caution
    assert caution.en == "This design was withdrawn on 2026-03-05.\nThe same figures."


def test_particulars_are_spelt_out_as_the_model_spells_them():
    typed = {"Vessel": {"Built-On": date(2020, 3, 5), "crane_t": "无", "keel_m": "2.5"}}
    assert sisters.spelt_out(BOOK, typed) == {"vessel": {"built_on": "2020-03-05", "crane_t": "none", "keel_m": 2.5}}


def test_a_table_that_is_left_out_reads_as_its_default():
    assert compared({}, {"vent": {"bore_mm": 50}}) == []
    assert compared({}, {"vent": {"bore_mm": 60}}) == [("vessel.vent.bore_mm", "50 mm", "60 mm")]
    assert compared({}, {"keel_m": 2}) == [("vessel.keel_m", "not given", "2 m")]


def test_a_row_has_its_place_in_the_sister_or_else_in_the_original():
    old = [{"name": "a", "vent": {"bore_mm": 1}}, {"name": "b"}, {"name": "c"}]
    new = [{"name": "b"}, {"name": "a", "vent": {"bore_mm": 2}}, {"name": "b"}, {}]
    assert compared({"tanks": old}, {"tanks": new}) == [
        ("vessel.tanks[2].vent.bore_mm", "1 mm", "2 mm"),
        ("vessel.tanks[3]", "not there", "Name: b"),
        ("vessel.tanks[4]", "not there", "not given"),
        ("vessel.tanks[3]", "Name: c", "not there"),
    ]


def test_a_list_that_is_dropped_loses_every_row():
    assert compared({"tanks": [{"name": "a"}]}, {}) == [("vessel.tanks[1]", "Name: a", "not there")]


@pytest.mark.parametrize(
    ("row", "line"),
    [
        ({"name": "a", "vent": {"bore_mm": 1}}, "Name: a, Vent (Bore: 1 mm)"),
        ({"pipes": [{"bore_mm": 1}, {"bore_mm": 2}]}, "Pipes (Bore: 1 mm; Bore: 2 mm)"),
        ({"pipes": []}, "Pipes: none"),
    ],
)
def test_a_row_is_summed_up_in_one_line(row, line):
    assert sisters.summary(Tank, row).en == line


def test_a_row_without_a_name_is_laid_over_the_one_in_its_place_and_no_other():
    copy = [{"name": "a"}, {"name": "b"}, {"name": "c"}]
    assert sisters.overlaid(copy, [{"name": "b"}, {"x": 1}]) == [*copy, {"x": 1}]


@pytest.mark.parametrize(("own", "count"), [({"speeds_kn": [9, 10]}, 1), ({"tight": [True, True]}, 0)])
def test_the_figures_of_a_list_may_be_repeated_but_a_yes_is_no_figure(own, count):
    assert len(repeats.repeated(BOOK.model, {"vessel": own}, {"vessel": own})) == count
