from datetime import date

import pytest

from shipsurvey.domain.dates import add_months, age_years, term_end
from shipsurvey.domain.working_days import WorkingDays

D = date.fromisoformat


@pytest.mark.parametrize(
    ("first", "months", "last"),
    [
        ("2021-06-15", 60, "2026-06-14"),
        ("2024-02-29", 60, "2029-02-28"),
        ("2024-03-01", 12, "2025-02-28"),
        ("2023-03-01", 12, "2024-02-28"),
        ("2022-12-01", 3, "2023-02-28"),
    ],
)
def test_a_term_ends_on_the_eve_plus_its_months(first, months, last):
    assert term_end(D(first), months) == D(last)


def test_months_clamp_both_ways():
    assert add_months(D("2024-05-31"), -3) == D("2024-02-29")
    assert add_months(D("2024-01-31"), -2) == D("2023-11-30")


def test_age_passes_a_whole_year_on_the_day_after_the_anniversary():
    ages = [age_years(D("2009-11-11"), D(day)) for day in ("2024-11-10", "2024-11-11", "2024-11-12")]
    assert ages[0] < 15 == ages[1] < ages[2]


@pytest.mark.parametrize(("day", "age"), [("2024-05-12", 14 + 183 / 366), ("2024-12-11", 15 + 30 / 365)])
def test_between_anniversaries_age_is_the_part_of_that_year_that_has_run(day, age):
    assert age_years(D("2009-11-11"), D(day)) == pytest.approx(age)


@pytest.mark.parametrize(
    ("start", "count", "due"),
    [
        ("2026-03-05", 3, "2026-03-10"),  # Thursday, over a weekend
        ("2026-09-30", 3, "2026-10-10"),  # National Day, then a Saturday that is worked
        ("2026-02-13", 2, "2026-02-24"),  # Saturday the 14th is worked; Spring Festival runs to the 23rd
        ("2025-12-31", 1, "2026-01-04"),  # a Sunday that is worked, in the next year
        ("2018-12-28", 2, "2019-01-02"),  # the notice for 2019 had the 29th worked, and the 31st off
        ("2026-10-08", -1, "2026-09-30"),
    ],
)
def test_deadlines_count_working_days(start, count, due):
    assert WorkingDays().after(D(start), count) == D(due)


def test_days_left_and_days_over():
    assert WorkingDays().between(D("2026-09-30"), D("2026-10-10")) == 3
    assert WorkingDays().between(D("2026-10-12"), D("2026-10-10")) == -1
    assert WorkingDays().between(D("2026-03-05"), D("2026-03-06")) == 1


def test_an_office_can_override_a_day():
    calendar = WorkingDays({D("2026-03-06"): False, D("2026-03-07"): True})
    assert calendar.after(D("2026-03-05"), 1) == D("2026-03-07")


def test_a_year_without_make_up_days_is_provisional_until_one_is_entered():
    assert not WorkingDays().is_provisional(D("2026-12-30"))
    assert WorkingDays().is_provisional(D("2026-12-30"), D("2040-01-04"))
    assert not WorkingDays({D("2040-02-04"): True}).is_provisional(D("2040-01-04"))


@pytest.mark.parametrize(("day", "worked"), [("2040-02-03", True), ("2040-02-04", False)])
def test_neither_a_friday_that_is_worked_nor_a_saturday_off_is_a_make_up_day(day, worked):
    assert WorkingDays({D(day): worked}).is_provisional(D("2040-01-04"))
