"""The figures of `tests/years.py`, worked by hand from its table."""

import io

import openpyxl
import pytest

from shipsurvey.errors import Forbidden, InputError
from shipsurvey.services.safekeeping import audit
from shipsurvey.services.statistics import counting, workbook
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps.application import Apply
from tests import years

pytestmark = pytest.mark.usefixtures("without_pdfs")


def counted(office, login="issuer", **period):
    with office.acting(login) as work:
        return counting.count(work, counting.Period(**period))


def figures(*rows):
    return [tuple(row.model_dump().values()) for row in rows]


def test_a_year(office):
    common, rare = years.live(office)
    found = counted(office)

    # In time, late, not done, the share, assumed, and still open.
    assert figures(found.windows) == [(2, 2, 2, 33.3, 1, 1)]
    assert figures(*found.windows_by_port) == [(2, 1, 1, 50, 0, 1, "甲港"), (0, 1, 1, 0, 1, 0, "乙港")]
    shares = {row.month: row.percent_in_time for row in found.windows_by_month if row.percent_in_time is not None}
    assert (shares, len(found.windows_by_month), found.expired_before) == ({"2026-04": 100, "2026-09": 20}, 12, 1)

    # Passed, failed and signed.
    assert figures(*found.work_by_port) == [(3, 1, 3, "甲港"), (1, 0, 1, "乙港")]
    assert [row for row in figures(*found.work_by_month) if any(row[:3])] == [
        (1, 1, 1, "2026-06"),
        (1, 0, 1, "2026-07"),
        (1, 0, 1, "2026-10"),
        (1, 0, 1, "2026-11"),
    ]
    assert [(row.surveyor, row.passed, row.failed) for row in found.work_by_surveyor] == [
        ("A surveyor", 3, 1),
        ("A chief", 1, 0),
    ]
    assert [(row.item, row.surveys) for row in found.deficiencies] == [(common, 2), (rare, 1)]

    # Met, missed, the share, and running. 13 of 15 is 86.67.
    assert figures(found.deadlines, *found.deadlines_by_kind) == [
        (13, 2, 86.6, 0),
        (4, 2, 66.6, 0, "reply"),
        (5, 0, 100, 0, "attend"),
        (4, 0, 100, 0, "issue"),
        (0, 0, None, 0, "transfer"),
    ]

    at_port = counted(office, port="乙港")
    assert figures(at_port.windows, at_port.work) == [(0, 1, 1, 0, 1, 0), (1, 0, 1)]
    assert (at_port.deficiencies, at_port.expired_before, at_port.deadlines.missed) == ([], 0, 1)
    assert figures(counted(office, first="2026-09-30", last="2026-09-30").windows) == [(1, 2, 2, 20, 1, 0)]
    assert figures(counted(office, first="2026-05-01", last="2026-09-29").windows) == [(0, 0, 0, None, 0, 0)]

    # D's reply was due on 4 December, and G's window closes on the 30th.
    assert [counted(office.on(day)).deadlines.running for day in ("2026-12-04", "2026-12-05")] == [1, 0]
    assert [counted(office.on(day)).windows.in_time for day in ("2026-12-30", "2026-12-31")] == [2, 3]

    away = counted(office, "stranger")
    assert figures(away.windows, away.work) == [(1, 0, 0, 100, 0, 0), (1, 0, 0)]
    assert counted(office, None).work.passed == 5
    with office.acting(snapshot=True) as work:
        assert [
            problem for problem in audit.audit(work).problems if "fates" in str(problem) or "facts" in str(problem)
        ] == []

    book = openpyxl.load_workbook(io.BytesIO(workbook.content(found, "zh")))
    assert [len(sheet._charts) for sheet in book] == [1] * 7 + [0]
    assert list(book["各船籍港按期检验"].values)[1:] == [
        ("甲港", 2, 1, 1, 50, 0, 1),
        ("乙港", 0, 1, 1, 0, 1, 0),
        ("合计", 2, 2, 2, 33.3, 1, 1),
    ]
    drawn = [series.val.numRef.f for series in book["各船籍港按期检验"]._charts[0].series]
    assert drawn == [f"'各船籍港按期检验'!${column}$2:${column}$3" for column in "BCD"]
    port = openpyxl.load_workbook(io.BytesIO(workbook.content(away, "en")))["Work by port"]["A2"]
    assert (port.value, port.data_type) == (years.FORMULA, "s")


def test_a_deadline_met_early_counts_only_once_its_last_day_has_passed(office):
    office.on("2026-12-01")
    for number in ("Y1", "Y2"):
        office.step(office.from_ledger(number), "apply", documents={"all": []})
    office.step(1, "accept")
    # Both replies are due on Friday the 4th. Met, missed, the share, and running.
    replies = [counted(office.on(day)).deadlines_by_kind[0] for day in ("2026-12-04", "2026-12-05")]
    assert figures(*replies) == [(0, 0, None, 2, "reply"), (1, 1, 50, 0, "reply")]


def test_a_visitors_survey_is_our_work_and_its_window_is_its_own_offices(office):
    vessel = office.from_ledger()
    with office.acting("stranger") as work:
        steps.receive(work, "Y1", Apply(documents={"all": []}, entrustment="Letter 1"))
    for step, fields in (("accept", {}), ("arrive", {}), ("start", {}), ("answer", {"rest": "pass"}), ("pass", {})):
        office.step(vessel, step, "stranger", **fields)
    office.on("2027-05-01")
    home, away = (counted(office, login, first="2026-12-01") for login in ("issuer", "stranger"))
    assert [(each.windows.in_time, each.work.passed, each.deadlines.missed) for each in (home, away)] == [
        (1, 0, 0),
        (0, 1, 1),
    ]


@pytest.mark.parametrize(("part", "whole", "share"), [(0, 0, None), (0, 3, 0), (9999, 10_000, 99.9), (7, 7, 100)])
def test_a_share_never_rounds_up(part, whole, share):
    assert counting.percent(part, whole) == share


def test_what_is_refused(office):
    assert len(counted(office, first="2017-01-15", last="2027-01-14").work_by_month) == 121
    with pytest.raises(InputError, match="at most 10 years"):
        counted(office, first="2017-01-15", last="2027-01-15")
    with pytest.raises(InputError, match="before the first day"):
        counted(office, first="2026-01-02", last="2026-01-01")
    with pytest.raises(Forbidden):
        counted(office, "owner")
