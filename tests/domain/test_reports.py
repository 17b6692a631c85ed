"""What an application tells of counts until a surveyor has passed the vessel on it."""

import pytest

from shipsurvey.domain import reports
from tests.domain.ships import D, certified

DAY = "2022-06-01"
LEAK = reports.as_note("The hull leaks")


def unexamined(ship, day=DAY):
    return [report.survey for report in reports.unexamined(ship.cycle(day), D(day))]


@pytest.mark.parametrize("excepted", ["", "无", "没有。", " N/A ", "None"])
def test_to_write_none_reports_nothing(excepted):
    ship = certified()
    ship.apply(DAY, "annual", note="Mornings, please. " + reports.as_note(excepted))
    assert (unexamined(ship), reports.as_note("")) == ([], "")


def test_an_accident_is_reported_by_the_occasion_and_anything_else_by_a_declaration():
    ship = certified()
    survey = ship.apply(DAY, "occasional", occasion="casualty")
    ship.move("2022-06-02", survey, "documents_requested", note="Send the declaration")
    ship.move("2022-06-03", survey, "documents_supplied", note=LEAK)
    ship.answer("2022-06-04", survey, {"hull": "pass"})
    assert reports.of(ship.cycle().surveys[survey]) == [
        reports.Report(survey, D(DAY), is_casualty=True, note=""),
        reports.Report(survey, D("2022-06-03"), is_casualty=False, note=LEAK),
    ]


@pytest.mark.parametrize(("step", "left"), [("survey_passed", []), ("survey_failed", [2]), ("survey_withdrawn", [2])])
def test_its_own_survey_ends_it_only_by_a_pass(step, left):
    ship = certified()
    ship.move(DAY, ship.apply(DAY, "occasional", occasion="change", note=LEAK), step)
    assert unexamined(ship) == left


@pytest.mark.parametrize(
    ("kind", "occasion", "left"),
    [("annual", None, []), ("renewal", None, []), ("occasional", "casualty", []), ("occasional", "change", [2])],
)
def test_a_later_survey_ends_it_if_it_is_of_the_whole_vessel_or_of_an_accident(kind, occasion, left):
    ship = certified()
    ship.move(DAY, ship.apply(DAY, "occasional", occasion="casualty"), "survey_withdrawn")
    ship.passes(DAY, kind, occasion=occasion)
    assert unexamined(ship) == left


@pytest.mark.parametrize(("declared_on", "left"), [(DAY, []), ("2022-06-02", [2])])
def test_a_pass_says_nothing_of_what_is_declared_on_a_later_day(declared_on, left):
    ship = certified()
    waiting = ship.apply("2022-05-01", "occasional", occasion="change")
    ship.move("2022-05-02", waiting, "documents_requested")
    annual = ship.passes(DAY, "annual")
    ship.move(declared_on, waiting, "documents_supplied", note=LEAK)
    ship.sign("2022-06-03", annual)
    assert unexamined(ship, "2022-06-03") == left


def test_a_temporary_certificate_on_its_survey_answers_for_it_up_to_its_last_day():
    ship = certified()
    survey = ship.apply(DAY, "annual", note=LEAK)
    ship.temporary(DAY, "2022-07-01", survey=survey)
    assert [unexamined(ship, day) for day in (DAY, "2022-07-01", "2022-07-02")] == [[], [], [survey]]
