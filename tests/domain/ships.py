"""A ship's history, told a step at a time, with no database. Days are written as in a register: "2021-06-15".

Most tests start from `certified()`. Its dates, worked from fishing 2-1.3 and 2-2.2.1, hold under all four rulebooks:

    initial survey   2021-06-15
    annual windows   14 March to 14 September, in 2022 to 2025; at sea, that of 2024 is the intermediate survey's
    renewal window   2026-03-14 to the expiry, 2026-06-14
"""

import re
from datetime import date

import pytest

from shipsurvey.domain import applications, concessions, corrections, dating, editions, remit, reworking
from shipsurvey.domain import events as ev
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.standing import standing
from shipsurvey.domain.vessels import replay
from shipsurvey.errors import ShipsurveyError

FISHING, COASTAL = "inland-fishing-2017", "coastal-load-lines-2020"
FLOATING, CLASS = "inland-floating-2024", "kr-hull-equipment-2012"
HOME, AWAY = 1, 2
SURVEYOR = ev.Person(7, "甲验船师")
OLD_SHIP = {"built_on": "1994-05-01", "special_survey_age_years": 29}
"""Twenty-nine on 2023-05-01, so its first special survey is from 2022-11-01 to 2023-11-01 (coastal 1-2.1.8)."""

D = date.fromisoformat


def rules(rulebook, **changed):
    """A shipped regime, or an office's edition of it."""
    return editions.shipped(rulebook).regime.model_copy(update=changed)


def refused(words):
    return pytest.raises(ShipsurveyError, match=re.escape(words))


def windows(term):
    return [f"{window.kind} {window.opens} {window.closes}" for window in term.windows]


class Ship:
    """Steps return the number of their survey or entry, for later steps to name."""

    def __init__(self, regime=FISHING, **facts):
        self.regime = rules(regime) if isinstance(regime, str) else regime
        self.editions = {self.regime.edition: self.regime}
        self.history, self.surveys = [], 0
        given = {name: facts.pop(name) for name in list(facts) if name in ev.Details.model_fields}
        details = ev.Details(registration_no="0001", name="示例一号", office_id=HOME, **given)
        self.record(ev.Registered(on="2020-01-01", details=details))
        self.enter(ev.Enrolled, "2020-01-01", edition=self.regime.edition, facts=facts)

    def record(self, event):
        self.history.append(ev.Recorded(len(self.history) + 1, event))
        return len(self.history)

    def enter(self, kind, on, /, **fields):
        return self.record(kind(on=on, rulebook=self.regime.rulebook, **fields))

    # ---- Surveys

    def application(self, on, kind, **more):
        fields = {"survey": self.surveys + 1, "office_id": HOME} | more
        return ev.Applied(on=on, rulebook=self.regime.rulebook, kind=kind, **fields)

    def apply(self, on, kind, **more):
        self.record(self.application(on, kind, **more))
        self.surveys += 1
        return self.surveys

    def move(self, on, survey, step, **more):
        return self.enter(ev.Moved, on, survey=survey, type=step, **{"by": SURVEYOR} | more)

    def answer(self, on, survey, results, note="", **more):
        answers = {item: ev.Answer(result, note) for item, result in results.items()}
        return self.enter(ev.Answered, on, survey=survey, by=SURVEYOR, answers=answers, **more)

    def assess(self, on, survey, verdict="pass", **more):
        return self.enter(
            ev.Assessed, on, survey=survey, by=SURVEYOR, verdict=verdict, particulars="", report="", **more
        )

    def confirm(self, on, survey, *checks):
        return self.enter(ev.Confirmed, on, survey=survey, by=SURVEYOR, checks=checks, document="Plan 1")

    def copy(self, on, survey, **figures):
        return self.enter(ev.Copied, on, survey=survey, by=SURVEYOR, figures=figures, document="Plan 1")

    def waive(self, on, survey, target, kind="exemption", **more):
        given = {"clause": "", "authority": "甲局", "reference": "1", "reason": "on order"} | more
        return self.enter(ev.Waived, on, survey=survey, kind=kind, target=target, **given)

    def passes(self, on, kind, **more):
        """Applied for and passed on one day, and not yet signed."""
        survey = self.apply(on, kind, **more)
        self.move(on, survey, "survey_started")
        self.move(on, survey, "survey_passed")
        return survey

    def finds(self, on, kind, item="hull", **more):
        """Applied for, and failed on one item."""
        survey = self.apply(on, kind, **more)
        self.answer(on, survey, {item: "fail"})
        self.move(on, survey, "survey_failed")
        return survey

    def decision(self, on, survey, left=(), **choices):
        task = self.remit(on, survey)
        chosen = {name: D(item) if isinstance(item, str) else item for name, item in choices.items()}
        left = [matter for matter in task.matters if matter.entry in left]
        return dating.certify(task, dating.Choices(**chosen), on=D(on), left=left)

    def sign(self, on, survey, *, recorded=None, **choices):
        cycle = self.cycle(on)
        own = cycle.surveys[survey].assessment
        fields = {"survey": survey, "assessment": own, "facts": cycle.assessments[own].facts if own else {}}
        decision = self.decision(on, survey, **choices).model_copy(update=fields | (recorded or {}))
        self.record(decision)
        return decision

    def survey(self, on, kind, occasion=None, **choices):
        """Applied for, passed and signed on one day."""
        return self.sign(on, self.passes(on, kind, occasion=occasion), **choices)

    def waiver(self, on, until, target="lifebuoys", **more):
        """An occasional survey that is signed on the strength of a waiver."""
        survey = self.passes(on, "occasional", occasion="change")
        entry = self.waive(on, survey, target, until=until, **more)
        self.sign(on, survey, recorded={"relies_on": (entry,)})
        return entry

    # ---- Between surveys

    def ground(self, on, name="casualty", note=""):
        return self.record(concessions.invalidation(self.cycle(on), D(on), name, note))

    def condition(self, on, due, text=""):
        return self.record(concessions.condition(self.cycle(on), D(on), D(due), text))

    def temporary(self, on, until, purpose=None, survey=None):
        return self.record(concessions.temporary(self.cycle(on), D(on), D(until), purpose, survey))

    def extend(self, on, until, recurring=None):
        return self.record(concessions.extension(self.cycle(on), D(on), D(until), recurring))

    def serviced(self, on, kind):
        return self.enter(ev.Serviced, on, kind=kind)

    def ledger(self, as_of, valid_until=None, **dates):
        return self.enter(ev.LedgerRead, as_of, as_of=as_of, term=None, valid_until=valid_until, **dates)

    # ---- Corrections

    def mend(self, entry, **right):
        was = corrections.as_it_stands(self.history, entry)
        event = type(was).model_validate(was.model_dump() | right)
        return self.record(reworking.mend(self.history, self.regimes, {entry: event}, "a mistake"))

    def strike(self, entry):
        return self.record(corrections.strike_out(self.history, entry, "a mistake"))

    def restore(self, strike):
        return self.record(corrections.restore(self.history, self.history[strike - 1], "it was right"))

    # ---- Questions

    def regimes(self, edition, _):
        return self.editions[edition]

    def vessel(self, on="9999-12-31"):
        return replay(self.history, self.regimes, D(on))

    def cycle(self, on="9999-12-31"):
        return self.vessel(on).cycle()

    def owed(self, on):
        return Owed(self.cycle(on), D(on))

    def remit(self, on, survey):
        cycle = self.cycle(on)
        return remit.of_survey(applications.as_assessed(cycle, cycle.surveys[survey]), cycle.surveys[survey], D(on))

    def standing(self, on):
        return standing(self.cycle(on), D(on))

    def statuses(self, *days):
        return [self.standing(day).status for day in days]

    def open_on(self, on):
        return [matter.code for matter in self.owed(on).matters]

    def due(self, on):
        return {item.kind: str(item.due) for item in self.standing(on).obligations}

    def reasons(self, on):
        return {reason.code: reason for reason in self.standing(on).reasons}


def certified(regime=FISHING, *, through=2021, **facts):
    """Surveyed on 1 June of each year up to `through`, and docked in 2024 where the rules ask for that."""
    ship = Ship(regime, **facts)
    ship.survey("2021-06-15", "initial")
    for year in range(2022, through + 1):
        third = year == 2024
        ship.survey(f"{year}-06-01", "intermediate" if third and "intermediate" in ship.regime.surveys else "annual")
        if third and "bottom" in ship.regime.surveys:
            ship.survey(f"{year}-06-01", "bottom")
    return ship


def from_ledger(regime=FISHING, as_of="2023-01-10", facts=None, **dates):
    """The same term, as another office's ledger tells it."""
    ship = Ship(regime, **facts or {})
    ship.ledger(as_of, **{"valid_until": "2026-06-14"} | dates)
    return ship
