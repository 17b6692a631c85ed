"""A signature's strokes, and how long a survey holds one."""

from datetime import date

import pytest

from shipsurvey.domain import events as ev
from shipsurvey.domain import handwriting
from shipsurvey.domain.surveys import Survey

BY = ev.Person(1, "A surveyor")


@pytest.mark.parametrize(
    ("strokes", "counts"),
    [
        ([[0, 0, 600, 300]], True),
        ([[10, 100, 50, 100]], True),
        ([[100, 10], [100, 50]], True),
        ([[10, 10, 49, 49]], False),
        ([[-1, 0, 600, 300]], False),
        ([[0, -1, 600, 300]], False),
        ([[0, 0, 601, 300]], False),
        ([[0, 0, 600, 301]], False),
        ([[0, 0, 100]], False),
        ([[0, 0, 100, 100], []], False),
        ([], False),
        ([[0, 0, 100, 100] * 2500], True),
        ([[0, 0, 100, 100] * 2500, [1, 1]], False),
    ],
)
def test_what_counts_as_a_signature(strokes, counts):
    assert handwriting.is_signature(strokes) is counts


def test_each_stroke_is_a_line_of_its_own():
    assert 'd="M1 2 3 4h0M5 6h0"' in handwriting.svg([[1, 2, 3, 4], [5, 6]])


def moved(kind, day=1):
    return ev.Moved(type=kind, on=date(2027, 1, day), survey=1, by=BY)


def after(*events):
    application = ev.Applied(on=date(2027, 1, 1), survey=1, kind="annual")
    survey = Survey(application, visiting=False)
    for sequence, event in enumerate((application, moved("survey_accepted"), *events), 1):
        survey.apply(sequence, event)
    return survey


@pytest.mark.parametrize(
    ("verdict", "then", "stands"),
    [
        ("pass", moved("survey_passed"), True),
        ("pass", moved("survey_failed"), False),
        ("pass", moved("survey_returned"), False),
        ("pass", ev.Answered(on=date(2027, 1, 1), survey=1, by=BY, answers={}), False),
        ("fail", moved("survey_failed"), True),
        ("fail", moved("survey_passed"), False),
    ],
)
def test_it_stands_only_for_what_the_owner_was_shown(verdict, then, stands):
    signed = ev.Acknowledged(on=date(2027, 1, 1), survey=1, by=BY, outcome="absent", verdict=verdict)
    assert after(signed, then).acknowledged == (signed if stands else None)


def test_what_the_office_arranged_later_does_not_undo_work_done_offline():
    booked = ev.Booked(on=date(2027, 1, 5), survey=1, surveyor=BY, place="甲港", day=date(2027, 1, 9))
    arrived = moved("vessel_arrived", 5)
    waiting = after(booked, arrived)
    assert (waiting.stage, waiting.booking, waiting.last_day_of_work) == ("arrived", booked, date(2027, 1, 1))
    done = after(moved("survey_started", 2), moved("survey_passed", 3), booked, arrived)
    assert (done.stage, done.booking, done.last_day.day, done.last_day_of_work.day) == ("passed", None, 3, 3)
