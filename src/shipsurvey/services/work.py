"""The register, and one transaction on it."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from shipsurvey.domain import editions, words
from shipsurvey.domain.regime import Regime, unknown
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.domain.working_days import WorkingDays
from shipsurvey.errors import InputError, NotFound
from shipsurvey.persistence import editions as added_editions
from shipsurvey.persistence import offices, settings
from shipsurvey.persistence.database import Connection, Database
from shipsurvey.persistence.offices import Office
from shipsurvey.reading.identifiers import plain
from shipsurvey.services.actors import OPERATOR, Actor
from shipsurvey.text import Text

Clock = Callable[[], datetime]
DEFAULT_URL = "http://127.0.0.1:8000"


def system_clock() -> datetime:
    return datetime.now(UTC)


class Register:
    """Made by `opening`, which also tells its database how to finish an upgrade."""

    def __init__(self, database: Database, clock: Clock = system_clock, replica: Database | None = None) -> None:
        self.database, self.clock, self.replica = database, clock, replica
        self.editions: dict[str, editions.Edition] = {}
        """An edition never changes once it is added."""
        name = os.environ.get("SHIPSURVEY_TIMEZONE") or "Asia/Shanghai"
        try:
            self.zone = ZoneInfo(name)
        except (KeyError, ValueError):
            raise InputError(f"SHIPSURVEY_TIMEZONE：未知时区 {name}", f"SHIPSURVEY_TIMEZONE: no zone {name}") from None

    def now(self) -> datetime:
        return self.clock().astimezone(self.zone)

    @contextmanager
    def work(self, actor: Actor = OPERATOR, *, snapshot: bool = False) -> Iterator["Work"]:
        with self.database.transaction(snapshot=snapshot) as connection:
            yield Work(self, connection, actor, self.now())

    def edition(self, name: str, connection: Connection | None = None) -> editions.Edition:
        if name in RULEBOOKS:
            return editions.shipped(name)
        if name not in self.editions:
            with nullcontext(connection) if connection else self.database.transaction() as reading:
                added = added_editions.files_by_name(reading)
            if name not in added:
                raise unknown(words.RULEBOOK, name, [*RULEBOOKS, *added])
            self.editions[name] = editions.Edition(added[name])
        return self.editions[name]

    def close(self) -> None:
        for database in filter(None, (self.database, self.replica)):
            database.close()


class Work:
    def __init__(self, register: Register, connection: Connection, actor: Actor, now: datetime) -> None:
        self.register, self.connection, self.actor = register, connection, actor
        self.now, self.today = now, now.date()
        self._regimes: dict[tuple[str, int], Regime] = {}

    @cached_property
    def offices(self) -> dict[int, Office]:
        return offices.by_id(self.connection)

    @cached_property
    def settings(self) -> dict[str, Any]:
        return settings.every(self.connection)

    @property
    def public_url(self) -> str:
        return str(self.settings.get("public_url", DEFAULT_URL))

    @property
    def fonts(self) -> Path:
        return self.register.database.home / "fonts"

    def forget(self) -> None:
        """After an office or a setting has been changed in this transaction."""
        self._regimes.clear()
        for name in ("offices", "settings"):
            vars(self).pop(name, None)

    def office_coded(self, code: str) -> Office:
        by_code = {office.code: office for office in self.offices.values()}
        if plain(code).upper() not in by_code:
            error = unknown(Text("机构", "office"), code, list(by_code))
            raise NotFound(error.text.zh, error.text.en)
        return by_code[plain(code).upper()]

    def calendar(self, office_id: int) -> WorkingDays:
        return self.offices[office_id].working_days

    def edition(self, name: str) -> editions.Edition:
        return self.register.edition(name, self.connection)

    def regime(self, edition: str, office_id: int) -> Regime:
        if (edition, office_id) not in self._regimes:
            regime = self.edition(edition).regime
            if regime.borrowed and edition in self.offices[office_id].confirmed:
                regime = regime.model_copy(update={"borrowed": None})
            self._regimes[edition, office_id] = regime
        return self._regimes[edition, office_id]
