"""The sample office's people, and the means to act as them on a day in the past."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime
from pathlib import Path
from typing import Any

from shipsurvey.persistence import settings
from shipsurvey.reading import structured
from shipsurvey.reading.validation import validate
from shipsurvey.services.actors import OPERATOR, Actor
from shipsurvey.services.fleet import registering, vessel_files
from shipsurvey.services.people import accounts, offices, owners
from shipsurvey.services.surveys import evidence, steps
from shipsurvey.services.work import Register, Work

OWNER = "示例渔业合作社"
_PACKAGE = Path(__file__).parents[2]
# The wheel carries a copy of the checkout's examples.
EXAMPLES = next(folder for folder in (_PACKAGE / "examples", _PACKAGE.parents[1] / "examples") if folder.is_dir())
_STAFF = {
    "clerk": ("示例·甲受理", "clerk"),
    "surveyor": ("示例·乙验船", "surveyor"),
    "surveyor2": ("示例·丙验船", "surveyor"),
    "issuer": ("示例·丁签发", "issuer"),
    "admin": ("示例·戊管理", "administrator"),
    "inspector": ("示例·己巡查", "inspector"),
}
_ORDER = ("apply", "accept", "arrive", "start", "answer", "pass", "approve", "issue")


class SampleOffice:
    def __init__(self, register: Register, public_url: str) -> None:
        self.register, self.password = register, secrets.token_hex(6)
        self.today = self.day = register.now().date()
        self.people: dict[str, Actor] = {}
        with self.acting() as work:
            settings.put(work.connection, "specimen", True)
            settings.put(work.connection, "public_url", public_url)
            named = {"name": "示例市船舶检验所", "name_en": "Sample City Ship Survey Office", "place": "示例市"}
            named["public_phone"] = "0000-0000000"
            office = offices.add(work, validate(offices.OfficeDetails, {"code": "DEMO", **named}))
            for login, (name, role) in _STAFF.items():
                given = {"login": login, "name": name, "password": self.password}
                self.people[login] = accounts.add_staff(
                    work, office, validate(accounts.NewStaff, given | {"roles": [role]})
                )
            account = validate(accounts.NewAccount, {"login": "owner", "name": OWNER, "password": self.password})
            self.people["owner"] = accounts.add_for_owner(
                work, owners.ids_for(work, office.id, [OWNER])[OWNER], account
            )

    @contextmanager
    def acting(self, login: str | None = None) -> Iterator[Work]:
        now = datetime.combine(self.day, self.register.now().timetz())
        with Register(self.register.database, lambda: now).work(self.people[login] if login else OPERATOR) as work:
            yield work

    def add(self, day: date, registration_no: str, name: str, rulebook: str, **details: Any) -> str:
        self.day = day
        given = {"registration_no": registration_no, "name": name, "rulebook": rulebook, **details}
        with self.acting("clerk") as work:
            registering.register(work, validate(registering.NewVessel, given))
        return registration_no

    def step(self, vessel: str, name: str, by: str | None = None, /, **fields: Any) -> steps.Outcome:
        step = steps.STEPS[name]
        with self.acting(by or next(role for role in step.roles if role != "owner")) as work:
            return steps.take(work, vessel_files.find(work, vessel), validate(step, fields))

    def survey(
        self,
        vessel: str,
        day: date,
        until: str = "issue",
        *,
        example: str = "",
        changes: dict[str, Any] | None = None,
        **application: Any,
    ) -> None:
        """Every step as far as `until`, on one day."""
        self.day = day
        fields: dict[str, dict[str, Any]] = {
            "apply": {"documents": {"all": []}, **application},
            "answer": {"rest": "pass"},
        }
        for name in _ORDER[: _ORDER.index(until) + 1]:
            self.step(vessel, name, **fields.get(name, {}))
            if name == "start" and example:
                self._assess(vessel, example, changes or {})

    def _assess(self, vessel: str, example: str, changes: dict[str, Any]) -> None:
        particulars = structured.load(EXAMPLES / f"{example}.toml")
        particulars["vessel"] |= changes
        self.step(vessel, "assess", particulars=particulars)
        with self.acting("surveyor") as work:
            file = vessel_files.open_file(work, vessel_files.find(work, vessel))
            waiting = evidence.gather(file, *file.survey(None), self.day).of("unconfirmed")
        if waiting:
            self.step(vessel, "confirm", checks=["all"], document="示例审图批准书 SAMPLE-001")
