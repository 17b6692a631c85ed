"""Ten years of a fleet under all four regimes, with faults. `--long` runs a larger fleet."""

from collections import defaultdict
from datetime import date

import pytest

from shipsurvey import scheduler
from shipsurvey.services.safekeeping import audit
from tests.offices import Office
from tests.simulation.faults import own_database
from tests.simulation.fleet import Fleet
from tests.simulation.model import CLASS, COASTAL, FISHING, FLOATING, months_after
from tests.simulation.owners import HABITS, Owner

SEED = 4
LAUNCHES = (date(2027, 3, 1), date(2027, 5, 31), date(2027, 8, 31), date(2027, 12, 1), date(2028, 2, 29))
FOUR = ((FISHING, None), (COASTAL, "cargo"), (FLOATING, "service"), (CLASS, None))
MORE = ((FISHING, None), (COASTAL, "passenger"), (FLOATING, "work"))
HAPPENINGS = {
    *(f"{habit} owner" for habit in HABITS),
    *(f"{kind} survey" for kind in ("initial", "annual", "intermediate", "renewal", "occasional", "bottom")),
    *("invalidated", "extended", "temporary_certificate_issued", "condition_imposed", "condition_cleared"),
    *("sent twice", "sent twice at once", "racing issuers", "downtime", "sweep"),
    *(
        f"{who} killed {when}"
        for who in ("worker", "database")
        for when in ("before commit", "after commit", "in a sweep")
    ),
}


@pytest.fixture
def durable_office(tmp_path):
    database = own_database(tmp_path / "home")
    try:
        yield Office(database, str(LAUNCHES[0]))
    finally:
        database.close()
        database.embedded.stop()


@pytest.mark.database
def test_ten_years_with_faults(durable_office, request):
    office, long = durable_office, request.config.getoption("--long")
    assert office.sql("SELECT current_setting('fsync'), current_setting('synchronous_commit')") == [("on", "on")]
    if not long:
        request.getfixturevalue("unsigned_pdfs")
    fleet = Fleet(office, SEED, kill_every=8)
    for turn, day in enumerate(LAUNCHES if long else LAUNCHES[:1]):
        fleet.run_until(day)
        kinds = enumerate(FOUR + MORE if long else FOUR, turn + 2)
        fleet.launch([Owner(fleet, *kind, HABITS[number % 4]) for number, kind in kinds])
    fleet.run_until(months_after(fleet.today, 120))
    scheduler.sweep(office.register)
    scheduler.housekeeping(office.register)

    no_write_is_lost(fleet)
    numbers = numbers_run_without_gaps(fleet)
    each_notice_is_filed_once(office)
    with office.acting(snapshot=True) as work:
        findings = audit.audit(work).result().into("en")
    print(f"\nfleet: {len(fleet.owners)} vessels to {fleet.today}, seed {SEED}; audit {findings}")
    print(f"{len(fleet.acknowledged)} writes, {numbers} certificate numbers, {len(fleet.raised)} due events")
    print(f"standings compared: {dict(fleet.statuses.most_common())}")
    print(*(f"{times:6} {what}" for what, times in sorted(fleet.did.items())), sep="\n")
    assert findings["problems"] == []
    assert set(fleet.did) == HAPPENINGS
    assert set(fleet.statuses) == {"uncertified", "temporary", "expired", "lapsed", "overdue", "due", "valid"}


def no_write_is_lost(fleet):
    stored = fleet.office.sql("SELECT vessel_id, sequence, encode(hash, 'hex') FROM events ORDER BY 1, 2")
    assert {(vessel, *reply["after"]) for vessel, reply in fleet.acknowledged} <= set(stored)
    assert {vessel: head for vessel, *head in stored} == fleet.heads


def numbers_run_without_gaps(fleet):
    papers = sorted(tuple(reply["paper"]) for _, reply in fleet.acknowledged if reply["paper"])
    assert sorted(fleet.office.sql("SELECT number, version, token FROM papers")) == papers
    serials = defaultdict(list)
    for number in (number for number, version, _ in papers if version == 1):
        _, year, serial = number.split("-")
        serials[int(year)].append(int(serial))
    counters = fleet.office.sql("SELECT year, last FROM counters")
    assert serials == {year: list(range(1, last + 1)) for year, last in counters}
    return sum(last for _, last in counters)


def each_notice_is_filed_once(office):
    filed = office.sql("SELECT notice_id FROM inbox WHERE party = 'owner' ORDER BY 1")
    assert filed == office.sql("SELECT id FROM notices WHERE owner_id IS NOT NULL ORDER BY 1")
    assert office.sql("SELECT count(*) FROM outbox") == [(0,)]
