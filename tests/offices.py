"""An invented office with its people, and a clock that tests move."""

import io
from datetime import UTC, date, datetime, time
from functools import cache

from argon2 import PasswordHasher
from pypdf import PdfReader
from sqlalchemy import text, update

from shipsurvey.persistence import tables
from shipsurvey.reading import structured
from shipsurvey.reading.validation import validate
from shipsurvey.services.actors import OPERATOR
from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import registering, vessel_files
from shipsurvey.services.opening import open_register
from shipsurvey.services.people import accounts, offices, owners
from shipsurvey.services.spreadsheets import importing
from shipsurvey.services.surveys import overview, steps
from tests.support import EXAMPLES

FISHING, COASTAL, FLOATING, EQUIPMENT = (
    "inland-fishing-2017",
    "coastal-load-lines-2020",
    "inland-floating-2024",
    "kr-hull-equipment-2012",
)
PASSWORD = "an invented password"
ORDER = ("apply", "accept", "arrive", "start", "answer", "pass", "approve", "issue")
PNG = b"\x89PNG\r\n\x1a\n an invented photo"
HEADINGS = "船检登记号,船名,船籍港,船舶所有人,船长(m),证书有效期至,检验日期"


def day(iso):
    return date.fromisoformat(iso)


def due_dates(standing):
    return {item.kind: str(item.due) for item in standing.obligations}


def example(name):
    return structured.load(EXAMPLES / f"{name}.toml")


def words_in(pdf, pages=None):
    """Without spaces, which a PDF does not keep faithfully."""
    return "".join("".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages[:pages]).split())


@cache
def _hash():
    """A hash carries its own cost, so this one is checked in no time at each signing in."""
    return PasswordHasher(time_cost=1, memory_cost=8, parallelism=1).hash(PASSWORD)


class Office:
    """HOME has a clerk, surveyor, issuer and administrator; AWAY has `stranger`, with every role.
    The accounts `owner` and `rival` are those of 甲船东 and 乙船东."""

    def __init__(self, database, today="2026-12-21", *, staffed=True):
        self.now = datetime.combine(day(today), time(2), UTC)
        self.register = open_register(database, lambda: self.now)
        if staffed:
            self._staff()

    def _staff(self):
        with self.acting() as work:
            home = offices.add(work, offices.OfficeDetails(name="甲县船检所", name_en="Home Office", code="HOME"))
            away = offices.add(work, offices.OfficeDetails(name="乙县船检所", code="AWAY"))
            every = ["clerk", "surveyor", "issuer", "administrator"]
            for role in every:
                accounts.add_staff(work, home, accounts.NewStaff(login=role, name=f"A {role}", roles=[role]))
            accounts.add_staff(work, home, accounts.NewStaff(login="chief", name="A chief", roles=every))
            for login in ("stranger", "stranger2"):
                accounts.add_staff(work, away, accounts.NewStaff(login=login, name=f"A {login}", roles=every))
            for login, name in (("owner", "甲船东"), ("rival", "乙船东")):
                owner_id = owners.ids_for(work, home.id, [name])[name]
                accounts.add_for_owner(work, owner_id, accounts.NewAccount(login=login, name=name))
            work.connection.execute(update(tables.users).values(password_hash=_hash()))

    def on(self, today):
        self.now = datetime.combine(today if isinstance(today, date) else day(today), time(2), UTC)
        return self

    def acting(self, login=None, **more):
        actor = OPERATOR
        if login:
            with self.register.work() as work:
                actor = accounts.actor_named(work, login)
        return self.register.work(actor, **more)

    def sql(self, statement, **values):
        with self.acting() as work:
            found = work.connection.execute(text(statement), values)
            return [tuple(row) for row in found] if found.returns_rows else None

    def add(self, number="Y1", rulebook=FISHING, by="clerk", **details):
        given = {"registration_no": number, "name": f"示例{number}", "owner": "甲船东", "home_port": "甲港"}
        with self.acting(by) as work:
            return registering.register(work, validate(registering.NewVessel, given | details | {"rulebook": rulebook}))

    def load(self, *rows, headings=HEADINGS, rulebook=FISHING, by="clerk", **options):
        data = "\n".join([headings, *rows]).encode()
        with self.acting(by) as work:
            return importing.run(work, data, "ledger.csv", importing.Options(rulebook, **options))

    def from_ledger(self, number="Y1", expires="2029-01-31", surveyed="2026-01-20", rulebook=FISHING):
        """By default its annual survey's window is 2026-10-31 to 2027-04-30."""
        assert self.load(f"{number},示例{number},甲港,甲船东,18.5,{expires},{surveyed}", rulebook=rulebook).added == 1
        with self.acting() as work:
            return vessel_files.find(work, number)

    def told(self, rulebook=FISHING, number="Y1", **cells):
        """Loads a one-row ledger, whose columns are named by their fields."""
        row = {"registration_no": number, "name": f"示例{number}", "owner": "甲船东", **cells}
        return self.load(",".join(row.values()), headings=",".join(row), rulebook=rulebook)

    def arrived(self, rulebook=FISHING, number="Y1", **cells):
        assert self.told(rulebook, number, **cells).added == 1
        with self.acting() as work:
            return vessel_files.find(work, number)

    def step(self, vessel, name, by=None, /, *, survey=None, **fields):
        step = steps.STEPS[name]
        with self.acting(by or next(role for role in step.roles if role != "owner")) as work:
            return steps.take(work, vessel, validate(step, fields), survey)

    def survey(self, vessel, until="issue", *, since="apply", particulars=None, issue=None, number=None, **application):
        fields = {"apply": {"documents": {"all": []}, **application}, "answer": {"rest": "pass"}, "issue": issue or {}}
        for name in ORDER[ORDER.index(since) : ORDER.index(until) + 1]:
            outcome = self.step(vessel, name, survey=number, **fields.get(name, {}))
            number = outcome.survey
            if name == "start" and particulars:
                self.step(vessel, "assess", survey=number, particulars=particulars)
                if self.view(vessel, number).evidence.of("unconfirmed"):
                    self.step(vessel, "confirm", survey=number, checks=["all"], document="Approved plan 1")
        return outcome

    def view(self, vessel, number=None, by=None):
        with self.acting(by) as work:
            return overview.survey(vessel_files.open_file(work, vessel), number)

    def standing(self, vessel, on=None, which=0):
        with self.acting() as work:
            return vessel_files.open_file(work, vessel).standings(on and day(on))[which]

    def statuses(self, vessel, *days):
        return [self.standing(vessel, on).status for on in days]

    def matters(self, vessel, on=None):
        return [(matter.kind, matter.subject) for matter in self.standing(vessel, on).matters]

    def window(self, vessel, which=0):
        found = self.standing(vessel, which=which).next_survey
        return found.kind, str(found.opens), str(found.closes)

    def pdf(self, vessel, outcome, lang="zh"):
        with self.acting() as work:
            return downloads.stored(vessel_files.open_file(work, vessel), outcome.files[lang]).content
