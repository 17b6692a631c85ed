"""Runs the owners through the real register, day by day, with faults on the way."""

import json
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import count, cycle
from random import Random

import pytest

from shipsurvey import scheduler
from shipsurvey.errors import Refused, Unavailable
from shipsurvey.services.certificates import verification
from shipsurvey.services.surveys import steps
from tests.simulation import faults
from tests.simulation.histories import as_the_model_says, turning_days
from tests.simulation.model import DAY

NOTICES = """
    SELECT id, vessel_id, subject, stage, day FROM notices
    WHERE id > :seen AND stage ~ '^(days_|window_opens|overdue|lapsed|expired)'
      AND subject NOT IN ('reply', 'attend', 'issue') ORDER BY id"""


class Fleet:
    def __init__(self, office, seed, kill_every):
        """One in `kill_every` signatures meets a kill. Sweeps, which are more common, meet one less often."""
        self.office, self.database, self.dice = office, office.register.database, Random(seed)
        self.did, self.statuses = Counter(), Counter()
        self.owners, self.agenda = [], {}
        self.heads, self.acknowledged, self.papers = {}, [], {}
        self.raised, self.spell, self.last_notice = set(), {}, 0
        self._kill_every, self._keys, self._turns, self._down_until = kill_every, count(), {}, self.today

    @property
    def today(self):
        return self.office.now.date()

    def in_turn(self, *choices):
        """So that even a short run meets each of them."""
        return next(self._turns.setdefault(choices, cycle(choices)))

    def _each(self, nth):
        return self.in_turn(*range(1, nth + 1)) == nth

    def launch(self, owners):
        """Their first certificates are all signed at once, so the issuers compete for numbers."""
        for owner in owners:
            owner.vessel = self.office.add(f"Y{len(self.owners)}", owner.ship.rulebook, **owner.facts)
            self.owners.append(owner)
            owner.begin("initial")
            owner.approve()
        requests = [self._request(owner.vessel, "issue", {}) for owner in owners]
        for owner, request, reply in zip(owners, requests, self._at_once(requests), strict=True):
            self._acknowledge(request, reply.result())
            owner.passed("initial")
        self.agenda |= {owner: (self.today, owner.life()) for owner in owners}

    def run_until(self, last_day):
        while self.today < last_day:
            for owner, (day, life) in self.agenda.items():
                while day <= self.today:
                    day = next(life)
                self.agenda[owner] = day, life
            self._close_the_day()
            tomorrow = self.today + DAY
            turns = {owner: turning_days(owner.ship, self.today)[1:] for owner in self.owners}
            days = [day for day, _ in self.agenda.values()] + [day for each in turns.values() for day in each]
            days += [day for owner in self.owners for *_, stages in owner.ship.reminders(tomorrow) for day in stages]
            self.office.on(min(last_day, *(day for day in days if day >= tomorrow)))
            for owner in self.owners:
                self._note_spell(owner)
                if self.today in turns[owner]:
                    self.compare(owner)

    def compare(self, owner):
        found, expected = self.office.standing(owner.vessel), owner.ship.standing(self.today)
        assert as_the_model_says(found) == expected, (owner.vessel, self.today)
        if paper := self.papers.get(owner.vessel):
            assert verification.by_token(self.office.register, paper).in_force == owner.in_force
        self.statuses[found.status] += 1
        self._note_spell(owner)

    def _note_spell(self, owner):
        status, (last, number) = owner.ship.status(self.today), self.spell.get(owner, ("", 0))
        self.spell[owner] = status, number + (status != last)

    def send(self, vessel, step, fields):
        request, fault = self._request(vessel, step, fields), self._plainly
        if step == "issue" and self._each(self._kill_every):
            fault = self.in_turn(
                *(self._database_killed_before_commit, self._worker_killed_before_commit),
                *(self._database_killed_after_commit, self._worker_killed_after_commit),
            )
        elif step == "issue" and self.dice.random() < 0.2:
            fault = self._racing_issuers
        elif self.dice.random() < 0.15:
            fault = self.in_turn(self._sent_twice, self._sent_twice_at_once)
        if fault != self._plainly:
            self.did[fault.__name__.strip("_").replace("_", " ")] += 1
        return self._acknowledge(request, fault(request))

    def _request(self, vessel, step, fields):
        by = next(role for role in steps.STEPS[step].roles if role != "owner")
        fields = json.loads(json.dumps(fields, default=str))
        return {"key": str(next(self._keys)), "by": by, "vessel": vessel, "step": step, "fields": fields}

    def _acknowledge(self, request, reply):
        vessel = request["vessel"]
        assert reply["before"] == self.heads.get(vessel, reply["before"]), "a write was lost, or made twice"
        self.heads[vessel] = reply["after"]
        self.acknowledged.append((vessel, reply))
        if reply["paper"]:
            self.papers[vessel] = reply["paper"][2]
        return reply

    def _plainly(self, request):
        return faults.write(self.office, request)

    def _at_once(self, requests):
        with ThreadPoolExecutor(len(requests)) as pool:
            return [pool.submit(self._plainly, request) for request in requests]

    def _sent_twice(self, request):
        reply = self._plainly(request)
        assert self._plainly(request) == reply
        return reply

    def _sent_twice_at_once(self, request):
        first, second = (reply.result() for reply in self._at_once([request, request]))
        assert first == second
        return first

    def _racing_issuers(self, request):
        winner, loser = sorted(self._at_once([request, request | {"by": "chief"}]), key=lambda r: bool(r.exception()))
        assert isinstance(loser.exception(), Refused)
        return winner.result()

    def _kill_database(self):
        faults.kill_server(self.database.embedded)

    def _database_killed_before_commit(self, request):
        with pytest.raises(Unavailable):
            faults.write(self.office, request, self._kill_database)
        return self._plainly(request)

    def _database_killed_after_commit(self, request):
        reply = self._plainly(request)
        self._kill_database()
        assert self._plainly(request) == reply
        return reply

    def _worker_killed_before_commit(self, request):
        with ThreadPoolExecutor(1) as pool, faults.doomed_worker(self.office, request):
            retry = pool.submit(self._plainly, request)
        return retry.result()

    def _worker_killed_after_commit(self, request):
        with faults.doomed_worker(self.office, request, commits=True):
            pass
        return self._plainly(request)

    def _close_the_day(self):
        """The stored statuses hold whether or not a sweep runs, and a sweep raises just what is newly current."""
        stored = self.office.sql("SELECT vessel_id, status FROM spells WHERE starts <= :d AND ends > :d", d=self.today)
        assert sorted(stored) == [(owner.vessel, owner.ship.status(self.today)) for owner in self.owners], self.today
        if self.today < self._down_until:
            return
        if self.dice.random() < 0.08 / len(self.owners):
            self.did["downtime"] += 1
            self._down_until = self.today + DAY * self.dice.randint(10, 120)
            return
        expected = sorted(self._current() - self.raised, key=str)
        self._sweep(interrupted=expected and self._each(5 * self._kill_every))
        rows = self.office.sql(NOTICES, seen=self.last_notice)
        found = [(vessel, what, stage, None if what == "certificate" else day) for _, vessel, what, stage, day in rows]
        assert sorted(found, key=str) == [each[:4] for each in expected], self.today
        self.raised.update(expected)
        self.last_notice = rows[-1][0] if rows else self.last_notice

    def _current(self):
        found = set()
        for owner in self.owners:
            status, number = self.spell[owner]
            if status in ("overdue", "lapsed", "expired"):
                found.add((owner.vessel, "certificate", status, None, number))
            for subject, due, stages in owner.ship.reminders(self.today):
                if begun := [day for day in stages if day <= self.today]:
                    found.add((owner.vessel, subject, stages[max(begun)], due))
        return found

    def _sweep(self, interrupted):
        register = self.office.register
        if interrupted:
            self.did[fault := self.in_turn("worker killed in a sweep", "database killed in a sweep")] += 1
            scheduler.housekeeping(register)
            if fault.startswith("worker"):
                with faults.doomed_worker(self.office):
                    scheduler.sweep(register)  # It must pass over what the other holds, and not wait for it.
                self.office.sql("LOCK TABLE alarms")  # Returns once the server has rolled the dead one back.
            else:
                with pytest.raises(Unavailable), faults.before_each_commit(self.database, self._kill_database):
                    scheduler.sweep(register)
        scheduler.sweep(register)
        self.did["sweep"] += 1
