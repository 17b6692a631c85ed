"""Choosing what happens next. Any step may come at any time, but surveys are mostly carried on and signed."""

from contextlib import contextmanager
from datetime import date, timedelta
from random import Random

from tests.safety import forms, lapses, ledger_rows
from tests.safety.log import DAY
from tests.safety.product import STEPS, Case, SurveyStep, vessel_files
from tests.safety.scene import Scene

FIRST_DAY = date(2026, 12, 21)
YEAR = timedelta(365)
STAFF = {
    "HOME": {"clerk": "clerk", "surveyor": "surveyor", "issuer": "issuer"},
    "AWAY": {"clerk": "stranger", "surveyor": "stranger", "issuer": "stranger2"},
}
ANYONE = ("owner", "rival", "chief", "clerk", "surveyor", "issuer", "stranger", "stranger2")
BY_THE_HOME_OFFICE = ("entrust", "release")
CORRECTIONS = ("mend", "correct", "undo", "unenrol", "deregister")
NEXT_STEP = {
    "applied": "accept",
    "documents_requested": "accept",
    "accepted": "arrive",
    "arrived": "start",
    "passed": "approve",
    "approved": "issue",
}
REMEDIES = {
    "no_assessment": ("assess",),
    "fact": ("assess", "amend"),
    "out_of_scope": ("assess", "waive"),
    "failed_check": ("assess", "assess", "waive"),
    "unconfirmed": ("confirm",),
    "figure": ("copy",),
    "unanswered": ("answer",),
    "unexamined": ("answer", "fail"),
    "failed_item": (*["waive"] * 5, "answer", "fail"),
    "one_voyage": ("temporary", "waive", "pass", "fail"),
}
"""For the first obstacle of these that a survey has."""
WEIGHTS = {
    "apply": 4,
    "invalidate": 3,
    "impose": 3,
    "amend": 3,
    "temporary": 3,
    "extend": 2,
    "tie": 4,
    "mend": 3,
    "enrol": 0.2,
    "unenrol": 0.2,
    "deregister": 0.2,
    "transfer": 0.3,
}
"""Any other step has a weight of one."""


class Machine:
    def __init__(self, life, rulebook):
        self.life, self.rulebook, self.random = life, rulebook, Random(f"{rulebook} {life.seed}")
        self.row, self.punctual = None, self.random.random() < 0.6
        # Each life dwells on a few steps, so that rare ones come together.
        self.weights = {name: WEIGHTS.get(name, 1) * self.random.choice((0.2, 1, 1, 6)) for name in sorted(STEPS)}

    def run(self, turns):
        self.begin()
        moves = {self.carry_on: 42, self.any_step: 36, self.wait: 18, self.load_again: 4}
        for _ in range(turns):
            self.random.choices(list(moves), list(moves.values()))[0]()

    def begin(self):
        """From a ledger, from its certificate, or with none. Once a survey is begun, no ledger's dates are taken."""
        life, random = self.life, self.random
        life.office.on(FIRST_DAY + timedelta(random.randint(0, 450)))
        named = {"registration_no": f"SAMPLE{life.seed}N"} | ledger_rows.NAMING
        described = named | ledger_rows.description(random, self.rulebook)
        self.row = described | ledger_rows.dates(random, self.rulebook, life.today)
        if random.random() < 0.75:
            life.load(self.rulebook, self.row, "clerk")
        if not life.shown:
            life.register(described | {"rulebook": self.rulebook})
            if random.random() < 0.5:
                self.take("transcribe")
        elif random.random() < 0.4:
            for move in (self.wait, self.load_again, self.load_again) * 2:
                move()

    # ---- The moves

    def carry_on(self):
        """Takes a survey some steps further, or applies for one."""
        if not self.open_surveys() or self.random.random() < 0.15:
            self.take("apply")
        number = self.random.choice(self.open_surveys() or [None])
        for _ in range(self.random.choice((2, 4, 6, 12))):
            if number not in self.open_surveys():
                return
            if self.random.random() < 0.08:  # Life goes on while a survey is in hand.
                self.random.choice((self.wait, self.wait, self.any_step))()
            elif self.take(self._next_step(number), number):
                if self.random.random() < 0.4:
                    self.take(self.random.choice(("withdraw", "return", "fail", "release")), number)
                return

    def any_step(self):
        """Mostly one that a page would offer, but at times one that is quite out of turn."""
        every = [(command, number) for command in STEPS for number in self._subjects(command)]
        if self.random.random() < 0.85:
            with self.scene(None) as scene:
                every = [(command, number) for command, number in every if self._is_in_turn(command, number, scene)]
        self.take(*self.random.choices(every, [self.weights[command] for command, _ in every])[0])

    def _subjects(self, command):
        return list(self.life.shown.vessel.surveys())[-3:] if issubclass(STEPS[command], SurveyStep) else [None]

    def _is_in_turn(self, command, number, scene):
        if number:
            return self.life.shown.vessel.surveys()[number].stage in STEPS[command].stages
        return command in CORRECTIONS or STEPS[command].fits(scene.case)

    def wait(self):
        """Often until the very day on which something opens or ends, or the day before or after."""
        life, random = self.life, self.random
        standing = life.shown.standing(self.rulebook, life.today)
        edges = [day for item in standing.obligations if item.party == "owner" for day in (item.opens, item.due)]
        coming = [lapse.since for lapse in lapses.open_lapses(life.log(self.rulebook, life.today + 7 * YEAR))]
        edges = sorted({day for day in (*edges, *coming) if day and day > life.today})[:4]
        day = life.today + timedelta(random.randint(1, random.choice((5, 30, 30, 120, 120, 400, 400, 2400))))
        if edges and random.random() < 0.65:
            day = random.choice(edges) + timedelta(random.choice((-1, 0, 0, 1, 1)))
        # Most steps need a certificate in force, so most owners seldom let a day slip.
        if self.punctual and random.random() < 0.9:
            day = min([day, *(since - DAY for since in coming if since > life.today)])
        life.wait_until(day)

    def load_again(self):
        shown = self.life.shown
        row = ledger_rows.later_row(self.random, self.row, self.rulebook, self.life.today)
        self.life.load(
            self.rulebook, row | {"registration_no": shown.details.registration_no}, STAFF[shown.home]["clerk"]
        )

    # ---- Taking one step

    def open_surveys(self):
        return [number for number, survey in self.life.shown.vessel.surveys().items() if survey.is_open]

    def take(self, command, number=None):
        if command not in STEPS:  # As in an earlier release.
            return None
        number = number if issubclass(STEPS[command], SurveyStep) else None
        with self.scene(number, self.random.choice(list(self.life.shown.vessel.cycles))) as scene:
            form = forms.draw(command, scene)
        if self.random.random() < 0.05:
            return self.life.take(command, form, self.random.choice(ANYONE), number)
        if command in ("mend", "undo") and self.random.random() < 0.8:
            return self.life.take(command, form, STAFF[self.life.shown.home]["issuer"])
        visits = number is None and self.random.random() < (0.3 if command == "apply" else 0.05)
        return self.life.take(command, form, self.whose_job(command, number, visits=visits), number)

    def whose_job(self, command, number, *, visits=False):
        shown = self.life.shown
        office = next(code for code in STAFF if (code != shown.home) == visits)
        if number and command not in BY_THE_HOME_OFFICE:
            office = shown.codes[shown.vessel.surveys()[number].application.office_id]
        return STAFF[office][next(role for role in STEPS[command].roles if role != "owner")]

    @contextmanager
    def scene(self, number, rulebook=None):
        with self.life.office.acting() as work:
            file = vessel_files.VesselFile(work, self.life.shown.file.history)
            cycle = file.survey(number)[0] if number else file.vessel.cycle(rulebook)
            yield Scene(self.random, Case(file, cycle, work.today, number))

    def _next_step(self, number):
        survey = self.life.shown.vessel.surveys()[number]
        if survey.stage == "arrived" and survey.visiting and self.random.random() < 0.6:
            self.take("release" if survey.application.changes else "entrust", number)
        if survey.stage != "started":
            return NEXT_STEP[survey.stage]
        with self.scene(number) as scene:
            obstacles = {obstacle.kind for obstacle in scene.case.evidence.obstacles}
            has_temporaries = STEPS["temporary"].fits(scene.case)
        if has_temporaries and "unanswered" not in obstacles and self.random.random() < 0.3:
            return "temporary"
        return self.random.choice(next((REMEDIES[kind] for kind in REMEDIES if kind in obstacles), ("pass",)))
