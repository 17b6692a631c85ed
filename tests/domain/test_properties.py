"""What must hold of any history, under every regime."""

from contextlib import suppress
from datetime import date, timedelta
from random import Random

from hypothesis import given
from hypothesis import strategies as st

from shipsurvey.domain import applications, concessions, dating, editions, remit
from shipsurvey.domain import events as ev
from shipsurvey.domain.dates import DAY, add_months
from shipsurvey.domain.outlook import outlook
from shipsurvey.domain.standing import standing
from shipsurvey.domain.vessels import replay
from shipsurvey.domain.working_days import WorkingDays
from shipsurvey.errors import Refused, ShipsurveyError
from tests.domain import ships

LONGEST_MONTHS = {"passenger": 24, "service": 24, "cargo": 60, "work": 60, None: 60}
BOOKS = [
    ("inland-fishing-2017", None),
    ("coastal-load-lines-2020", "cargo"),
    ("coastal-load-lines-2020", "passenger"),
    ("inland-floating-2024", "work"),
    ("inland-floating-2024", "service"),
    ("kr-hull-equipment-2012", None),
]
ACTS = (
    "next",
    "next",
    "next",
    "renewal",
    "occasional",
    "bottom",
    "laid_up",
    "extend",
    "temporary",
    "impose",
    "casualty",
)


def regimes(edition, _):
    return editions.shipped(edition).regime


def decide(cycle, act, on):
    if act == "extend":
        return concessions.extension(cycle, on, cycle.term.valid_until + 40 * DAY)
    if act == "temporary":
        return concessions.temporary(cycle, on, on + 60 * DAY, None)
    if act == "impose":
        return concessions.condition(cycle, on, on + 45 * DAY, "")
    if act == "casualty":
        return concessions.invalidation(cycle, on, "casualty", "")
    kind = {"next": cycle.term.next_window.kind, "laid_up": "renewal"}.get(act, act)
    return passed(cycle, kind, on, laid_up=act == "laid_up")


def passed(cycle, kind, on, **choices):
    task = remit.of_application(cycle, ev.Applied(on=on, survey=0, kind=kind), on)
    return dating.certify(task, dating.Choices(**choices), on=on)


@st.composite
def histories(draw):
    (book, category), on = draw(st.sampled_from(BOOKS)), draw(st.dates(date(2019, 12, 1), date(2024, 3, 5)))
    events = [
        ev.Registered(on=on, details=ev.Details(registration_no="1", name="甲", office_id=1)),
        ev.Enrolled(on=on, rulebook=book, edition=book, facts={"category": category} if category else {}),
    ]

    def so_far():
        return [ev.Recorded(number, event) for number, event in enumerate(events, 1)]

    events.append(passed(replay(so_far(), regimes).cycle(), "initial", on))
    for act, wait in draw(st.lists(st.tuples(st.sampled_from(ACTS), st.integers(0, 500)), min_size=3, max_size=14)):
        on += timedelta(days=wait)
        with suppress(ShipsurveyError):
            events.append(decide(replay(so_far(), regimes).cycle(), act, on))
    return so_far(), category


@given(histories())
def test_no_term_is_longer_than_its_regime_allows(drawn):
    history, category = drawn
    for event in (entry.event for entry in history if isinstance(entry.event, ev.Certified | ev.Extended)):
        term, months = event.term, LONGEST_MONTHS[category]
        assert term.expires <= add_months(term.starts - DAY, months)
        assert term.valid_until <= add_months(term.expires, 3)
        # A renewal within its window is signed up to three months before its term begins.
        assert term.starts <= add_months(event.on, 3) + 3 * DAY
        assert all(window.opens <= window.closes < term.expires for window in term.windows)


@given(histories(), st.integers(0, 3000))
def test_events_after_a_day_never_change_that_days_standing(drawn, offset):
    history, _ = drawn
    day = history[0].event.on + timedelta(days=offset)
    earlier = [entry for entry in history if entry.event.on <= day]
    assert standing(replay(history, regimes, day).cycle(), day) == standing(replay(earlier, regimes).cycle(), day)


@given(histories())
def test_the_stored_spells_agree_with_the_standing_on_every_day(drawn):
    vessel = replay(drawn[0], regimes)
    spells = outlook(vessel.cycle(), vessel.last_day, lambda _: WorkingDays()).spells
    days = (
        {vessel.last_day + 23 * n * DAY for n in range(90)}
        | {s.starts - DAY for s in spells[1:]}
        | {s.starts for s in spells}
    )
    for day in days:
        assert [s.status for s in spells if s.starts <= day < s.ends] == [standing(vessel.cycle(), day).status]


@given(histories())
def test_every_event_comes_back_from_storage_as_it_was(drawn):
    assert all(ev.load(entry.event.type, ev.dump(entry.event)) == entry.event for entry in drawn[0])


def _passes_if_allowed(ship, day, kind):
    """Gives the kinds of survey whose items it included, or None if the register refuses it."""
    try:
        applications.require_in_order(ship.cycle(day), ship.application(day, kind))
    except Refused:
        return None
    survey = ship.passes(day, kind)
    scope = set(ship.remit(day, survey).scope)
    ship.sign(day, survey)
    return scope


def test_a_mended_ledger_stands_as_one_that_was_right_from_the_start():
    compared = refused_by_the_right_one = 0
    for seed in range(80):
        random = Random(seed)
        regime = random.choice((ships.FISHING, ships.COASTAL, ships.FLOATING, ships.CLASS))
        facts = {ships.COASTAL: {"category": "cargo"}, ships.FLOATING: {"category": "work"}}.get(regime)
        day = date(2023, 1, 10)
        told = {"valid_until": day + timedelta(random.randint(30, 1500)), "last_survey_on": date(2022, 11, 1)}
        slip = timedelta(random.choice((1, 10, 31, 61, 120, 365)) * random.choice((-1, 1)))
        truth = told | {"valid_until": told["valid_until"] + slip}
        wrong, right = (ships.from_ledger(regime, facts=facts, **dates) for dates in (told, truth))
        same_steps = True
        for _ in range(random.randint(1, 3)):
            window = wrong.standing(str(day)).next_survey
            day = max(day, window.opens + timedelta(random.randint(-20, 200)))
            kind = wrong.owed(str(day)).survey
            if (examined := _passes_if_allowed(wrong, str(day), kind)) and same_steps:
                needed = _passes_if_allowed(right, str(day), kind)
                same_steps = bool(needed and needed <= examined)
        days = [str(day + timedelta(later)) for later in (0, 100, 400, 900)]
        as_signed = [wrong.standing(each) for each in days]

        wrong.mend(3, **truth)
        if same_steps:
            assert [wrong.standing(each) for each in days] == [right.standing(each) for each in days], seed
        compared, refused_by_the_right_one = compared + same_steps, refused_by_the_right_one + (not same_steps)
        wrong.mend(3, **told)
        assert [wrong.standing(each) for each in days] == as_signed, seed
    assert compared > 40
    assert refused_by_the_right_one > 8
