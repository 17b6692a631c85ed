"""Opening a register. This stands above the use cases, because finishing an upgrade needs nearly all of them."""

import os

from shipsurvey.persistence.database import Connection, Database, default_home
from shipsurvey.services.actors import OPERATOR
from shipsurvey.services.work import Clock, Register, Work, system_clock


def open_register(database: Database, clock: Clock = system_clock, replica: Database | None = None) -> Register:
    register = Register(database, clock, replica)

    def rework(connection: Connection) -> None:
        from shipsurvey.services.safekeeping import upgrading

        upgrading.rework(Work(register, connection, OPERATOR, register.now()))

    database.rework = rework
    return register


def from_environment() -> Register:
    home, replica = default_home(), os.environ.get("SHIPSURVEY_REPLICA_URL")
    database = Database(home, os.environ.get("SHIPSURVEY_DATABASE_URL") or None)
    return open_register(database, replica=Database(home, replica, replica=True) if replica else None)
