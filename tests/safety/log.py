"""What was accepted, in order. The statements judge from this, and never from what the product makes of it."""

import calendar
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cached_property

DAY = timedelta(days=1)
FIRST = ("initial", "construction")
RENEWING = ("renewal", "special")
PERIODIC = ("annual", "intermediate")
CHANGES = ("new_name", "new_owner", "new_port", "new_office")


def months_after(day, months):
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


@dataclass(frozen=True)
class Taken:
    """One entry in a vessel's history, with the form that led to it."""

    entry: int
    command: str
    form: dict
    on: date
    rulebook: str
    office: str
    survey: int | None = None
    facts: dict = field(default_factory=dict)
    """What it says of the vessel, such as its type or category."""
    term: object = None
    """The dates on the paper that it signed or read."""
    answers: dict = field(default_factory=dict)


@dataclass(frozen=True)
class Survey:
    steps: list

    @property
    def application(self):
        return self.steps[0]

    @property
    def number(self):
        return self.application.survey

    @property
    def kind(self):
        return self.application.form["kind"]

    def last(self, *commands):
        return next((step for step in reversed(self.steps) if step.command in commands), None)

    @property
    def passed(self):
        step = self.last("pass", "return")
        return step if step and step.command == "pass" else None

    @property
    def signed(self):
        return self.last("issue")

    @property
    def is_open(self):
        return not self.last("issue", "refuse", "withdraw", "fail")

    @property
    def answers(self):
        return {item: result for step in self.steps for item, result in step.answers.items()}

    @property
    def occasions(self):
        form = self.application.form
        changes = {"change"} if any(form.get(name) for name in CHANGES) else set()
        return ({form.get("occasion")} | changes) - {None}

    @property
    def is_general(self):
        """For whatever is open, as against one window or one occasion."""
        unnamed = not self.occasions or bool(self.occasions & {"reinstatement", "other"})
        return self.kind in FIRST or (self.kind == "occasional" and unnamed)

    @property
    def may_set_dates(self):
        return self.is_general or self.kind in (*PERIODIC, *RENEWING)


class Log:
    """The entries that stand on a day under one rulebook."""

    def __init__(self, taken, rulebook, day):
        undone = {step.form["entry"] for step in taken if step.command == "undo"}
        struck = {step.form["entry"] for step in taken if step.command == "correct" and step.entry not in undone}
        standing = (step for step in taken if step.entry not in struck and step.on <= day)
        self.whole_vessel = sorted(standing, key=lambda step: (step.on, step.entry))
        self.steps = [step for step in self.whole_vessel if step.rulebook == rulebook]
        self.rulebook, self.day, self._taken = rulebook, day, taken

    def until(self, day):
        return Log(self._taken, self.rulebook, day)

    def of(self, *commands):
        return [step for step in self.steps if step.command in commands]

    @cached_property
    def surveys(self):
        numbers = (step.survey for step in self.of("apply"))
        return {number: Survey([step for step in self.steps if step.survey == number]) for number in numbers}

    @property
    def signed(self):
        return [survey for survey in self.surveys.values() if survey.signed]

    @property
    def from_elsewhere(self):
        """The last ledger or transcription. It corrects any before it."""
        return next(reversed(self.of("load", "transcribe")), None)

    def fact(self, name):
        steps = self.whole_vessel if name == "vessel_type" else self.steps
        return next((step.facts[name] for step in reversed(steps) if name in step.facts), None)
