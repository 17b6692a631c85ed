import pytest
from icalendar import Calendar

from shipsurvey.persistence import search, tallies
from shipsurvey.services.fleet import lists
from shipsurvey.services.reminders import calendars
from shipsurvey.services.surveys import scheduling
from tests.offices import day


def numbers(office, login="clerk", **wanted):
    with office.acting(login) as work:
        return [row.registration_no for row in lists.search(work, lists.Search(**wanted)).rows]


@pytest.fixture
def three(office):
    office.load(
        "2018Y01,湘岳渔0123,岳阳,甲船东,18,2029-01-31,2026-01-20",
        "2018Y02,鄂洪渔0456,洪湖,乙船东,18,2028-08-31,2026-08-20",
        "2019Y03,100%_号,岳阳,甲船东,18,2026-01-31,2025-01-20",
    )
    return office


@pytest.mark.parametrize(
    ("query", "found"),
    [
        *((part, ["2018Y01"]) for part in ("岳", "湘岳", "岳渔0", "０１２３", "渔01", "y01")),
        ("渔", ["2018Y01", "2018Y02"]),
        ("2018", ["2018Y01", "2018Y02"]),
        *((part, ["2019Y03"]) for part in ("%", "_", "号")),
        *((part, []) for part in ("湘渔", "'; --", "\\")),
    ],
)
def test_search_by_any_part_of_a_name_or_number(three, query, found):
    assert numbers(three, q=query) == found


def test_filters_sorting_and_whose_fleet_it_is(three):
    assert numbers(three, status="expired") == ["2019Y03"]
    assert numbers(three, port="岳阳", sort="expiry") == ["2019Y03", "2018Y01"]
    assert numbers(three, sort="next", descending=True) == ["2018Y02", "2018Y01", "2019Y03"]
    assert (numbers(three, "rival", owner_id=1), numbers(three, "stranger")) == (["2018Y02"], [])


@pytest.mark.parametrize(
    "wanted",
    [
        {"sort": "name"},
        {"q": "同", "sort": "name", "descending": True},
        {"q": "Y0 ", "port": "甲港"},
        {"q": "同名", "sort": "next"},
    ],
)
def test_pages_neither_skip_nor_repeat(office, monkeypatch, wanted):
    monkeypatch.setattr(search, "FEW", 10)
    office.load(*(f"Y0{number:03},同名,甲港,甲船东,18,2029-01-31,2026-01-20" for number in range(120)))
    pages = [numbers(office, page=page, **wanted) for page in (1, 2, 3)]
    assert ([len(page) for page in pages], len(set().union(*pages))) == ([50, 50, 20], 120)


def test_the_desk_follows_the_day_with_no_job_having_run(three):
    def tally():
        with three.acting("clerk") as work:
            return {status: count for status, count in lists.desk(work).counts.items() if count}

    assert tally() == {"valid": 1, "due": 1, "expired": 1}
    three.step(2, "invalidate", ground="lost", note="Sunk")
    with three.acting() as work:
        tallies.compact(work.connection)
    three.on("2027-04-30")
    assert tally() == {"cancelled": 1, "due": 1, "expired": 1}
    three.on("2027-05-01")
    assert tally() == {"cancelled": 1, "lapsed": 1, "expired": 1}


def test_the_load_by_month_and_the_due_list(three):
    with three.acting("clerk") as work:
        assert {str(month): count for month, count in lists.desk(work).load if count} == {
            "2027-04-01": 1,
            "2027-11-01": 1,
        }
        assert [len(lists.due(work, days)) for days in (129, 130)] == [0, 1]  # 30 April is 130 days on.


def test_one_trip_serves_the_vessels_whose_windows_overlap(office):
    # Their windows close on 30 April, 30 June, 30 October (opening 30 April) and 1 November (opening 1 May).
    rows = (
        ("2029-01-31", "2026-01-20"),
        ("2029-03-31", "2026-03-20"),
        ("2029-07-30", "2026-07-20"),
        ("2029-08-01", "2026-07-20"),
    )
    office.load(
        *(f"Y{n},甲,甲港,,18,{expires},{surveyed}" for n, (expires, surveyed) in enumerate(rows)),
        "Y9,乙,别港,,18,2029-01-31,2026-01-20",
    )
    with office.acting("clerk") as work:
        trips = scheduling.trips(work, "甲港", day("2027-12-01"))
        assert scheduling.ports(work) == ["别港", "甲港"]
    assert [(str(trip.first), str(trip.last), len(trip.vessels)) for trip in trips] == [
        ("2027-04-30", "2027-04-30", 3),
        ("2027-05-01", "2027-11-01", 1),
    ]


def test_a_booking_warns_of_a_clash_and_of_a_day_outside_the_window(office):
    first, second = office.from_ledger(), office.from_ledger("Y2")

    def book(vessel, when, place):
        return [
            warning.en for warning in office.step(vessel, "book", surveyor="surveyor", day=when, place=place).warnings
        ]

    office.survey(first, "accept"), office.survey(second, "accept")
    assert book(first, "2027-04-30", "甲港") == book(second, "2027-04-30", "甲港") == []
    assert book(second, "2027-04-30", "乙港") == ["A surveyor is booked at 甲港 that day, for 示例Y1"]
    assert book(second, "2027-05-06", "乙港") == ["The day is after the last one allowed, 2027-04-30"]
    assert book(second, "2026-12-26", "乙港") == ["The day is not a working day"]


def test_an_owners_calendar_has_their_dates_only(three):
    with three.acting("rival") as work:
        events = Calendar.from_ical(calendars.feed(work, "en")).walk("VEVENT")
    assert [(str(event["dtstart"].dt), str(event["summary"])) for event in events] == [
        ("2027-05-31", "鄂洪渔0456, Annual survey: the window is open"),
        ("2027-11-30", "鄂洪渔0456, Annual survey: last day"),
    ]
