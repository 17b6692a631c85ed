"""One vessel's life: each step goes through the real use case, is logged if accepted, and is then judged."""

import re
import traceback
from dataclasses import replace
from datetime import date

from shipsurvey.errors import ShipsurveyError
from shipsurvey.reading.validation import validate
from tests.safety import in_force, lapses, ledger_rows, of_steps
from tests.safety.log import DAY, Log, Taken, months_after
from tests.safety.product import accounts, importing, registering, steps, vessel_files
from tests.safety.shown import Shown

_SIDE_EFFECTS = {
    "registered": "register",
    "enrolled": "enrol",
    "amended": "amend",
    "condition_cleared": "clear",
    "assessed": "assess",
    "reissued": "reissue",
}
"""Entries that a step may write besides its own."""
_TOLD = ("as_of", "issued_on", "last_survey_on", "intermediate_on", "extended_until", "temporary_until")

CODE_NAME = re.compile(r"^[a-z]+：|[a-z]{2}[_.][a-z]")


class Life:
    def __init__(self, office, printer, tally, seed):
        self.office, self.printer, self.tally, self.seed = office, printer, tally, seed
        self.taken, self.story, self.shown, self._actors = [], [], None, {}
        self._mended = {}

    @property
    def today(self):
        return self.office.register.now().date()

    def log(self, rulebook, day=None):
        taken = (self._mended.get(step.entry, step) for step in self.taken)
        return Log([step for step in taken if step], rulebook, day or self.today)

    def breach(self, statement, what):
        self.tally.breaches[statement].setdefault(self.seed, [*self.story, f"=> {what}"])

    def wait_until(self, day):
        self.office.on(day)
        self._judge_days()

    # ---- The use cases

    def register(self, form):
        vessel = validate(registering.NewVessel, form)
        self._attempt("register", form, "clerk", lambda work: registering.register(work, vessel))

    def load(self, rulebook, row, by):
        def run(work):
            importing.run(work, ledger_rows.as_csv(row), "ledger.csv", importing.Options(rulebook))
            return vessel_files.registered_as(work, row["registration_no"])

        found = self.shown and self.shown.standing(rulebook, self.today).status
        self._attempt("load", row | {"found": found}, by, run)

    def take(self, command, form, by, survey=None):
        """Gives the refusal, if there was one."""

        def run(work):
            step = validate(steps.STEPS[command], form)
            at_another_counter = work.actor.has("clerk") and not work.actor.works_for(self.shown.details.office_id)
            if command == "apply" and at_another_counter:
                return steps.receive(work, self.shown.details.registration_no, step).vessel_id
            return steps.take(work, self.shown.file.id, step, survey).vessel_id

        return self._attempt(command, form, by, run, survey)

    def _attempt(self, command, form, by, run, survey=None):
        before, actor = self.shown, self._actor(by)
        line = f"{self.today} {by}: {command}{f' #{survey}' if survey else ''} {_brief(form)}"
        try:
            with self.office.register.work(actor) as work:
                vessel_id = run(work)
        except ShipsurveyError as refusal:
            self.tally.refused[command] += 1
            if CODE_NAME.search(refusal.text.zh):
                self.breach("a_chinese_refusal_shows_no_code_name", f"{line}\n{refusal.text.zh}")
            if before and Shown(self.office, before.file.id).rows_written != before.rows_written:
                self.breach("a_refused_step_writes_nothing", line)
            return refusal
        except Exception as defect:
            self.breach("only_the_products_own_errors_are_raised", f"{line}\n{traceback.format_exc(-4)}")
            return defect
        if vessel_id is None:  # A ledger's row was rejected.
            self.tally.refused[command] += 1
        else:
            self._accepted(command, form, actor, Shown(self.office, vessel_id), line)
        return None

    def _accepted(self, command, form, actor, after, line):
        before, self.shown = self.shown, after
        self.tally.accepted[command] += 1
        written = self.shown.entries[len(before.entries) if before else 0 :]
        self.story.append(f"{line} -> entries {[entry.sequence for entry in written]}")
        acting = self.shown.codes.get(actor.office_id, self.shown.home)
        logged = [self._logged(entry, command, form, acting) for entry in written]
        self.taken += logged
        for mend in (entry for entry in written if entry.event.type == "mended"):
            self._follow(mend)
        self.tally.signed += any(getattr(entry.event, "paper", None) for entry in written)
        if before and logged:
            self._judge_step(logged[-1], before)
        self._judge_days(*(step.on for step in logged[-1:] if step.on > date.min))

    def _follow(self, last):
        """The log goes on as if the right values had been given, and the dates that follow from them signed."""
        mends = [entry.event for entry in self.shown.entries if entry.event.type == "mended"]
        right = {number: event for mend in mends for number, event in mend.right.items()} | last.event.reworked
        self._mended = {}
        for step in (step for step in self.taken if step.entry in right):
            event = right[step.entry]
            form = step.form | {name: getattr(event, name) for name in ("due", "until") if hasattr(event, name)}
            entry = replace(last, sequence=step.entry, event=event)
            self._mended[step.entry] = event and self._logged(entry, step.command, form, step.office)

    def _actor(self, login):
        if login not in self._actors:
            with self.office.acting() as work:
                self._actors[login] = accounts.actor_named(work, login)
        return self._actors[login]

    def _logged(self, entry, command, form, acting):
        """The form as it was given, with only such things from the entry as the product was left to choose."""
        event = entry.event
        chosen = {name: getattr(event, name) for name in ("kind", "counts_as") if hasattr(event, name)}
        if event.type == "survey_applied":
            chosen["surveying_office"] = self.shown.codes[event.office_id]
        if event.type == "condition_cleared":
            chosen["item"] = event.condition
        if event.type == "ledger_read":  # A column that is missing keeps what an earlier ledger said.
            chosen |= {name: getattr(event, name, None) for name in _TOLD}
            chosen["valid_until"] = getattr(event, "valid_until", None) or (event.term and event.term.expires)
        return Taken(
            entry=entry.sequence,
            command=_SIDE_EFFECTS.get(event.type, command),
            form=form | chosen,
            on=date.min if event.type in ("registered", "enrolled") else event.on,
            rulebook=event.rulebook or self.shown.vessel.cycle().rulebook,
            office=acting,
            survey=None if command == "tie" else getattr(event, "survey", None),
            facts={} if event.type == "assessed" else _facts(event),  # What a survey finds counts once it is signed.
            term=getattr(event, "term", None),
            answers={item: answer.result for item, answer in getattr(event, "answers", {}).items()},
        )

    # ---- Judging

    def _days_ahead(self, rulebook):
        """Today, and the days on which something would lapse if nothing more were done."""
        coming = lapses.every_lapse(self.log(rulebook, months_after(self.today, 72)))
        days = sorted({lapse.since for lapse in coming if lapse.since > self.today})
        return [self.today, *days[:4], months_after(self.today, 19) + DAY]

    def _judge_step(self, step, before):
        days = self._days_ahead(step.rulebook)
        change = of_steps.Change(step, self.log(step.rulebook), before, self.shown, days, self.printer.last)
        for statement, wrong in of_steps.STATEMENTS.breaches(change):
            self.breach(statement, wrong)

    def _judge_days(self, *past):
        for rulebook in self.shown.vessel.cycles:
            for day in dict.fromkeys([*past, *self._days_ahead(rulebook)]):
                if (standing := self.shown.standing(rulebook, day)).in_force:
                    for statement, wrong in in_force.STATEMENTS.breaches(self.log(rulebook, day), standing):
                        self.breach(statement, f"under {rulebook} it is {standing.status} on {day}, but {wrong}")


def _facts(event):
    said = dict(getattr(event, "details", {})) | getattr(event, "facts", {})
    return {name: fact for name, fact in said.items() if fact is not None}


def _brief(form):
    return " ".join(f"{name}={str(value)[:90]}" for name, value in form.items())
