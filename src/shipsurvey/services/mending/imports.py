"""The list of an office's imports."""

from collections.abc import Sequence
from typing import NamedTuple

from shipsurvey.errors import NotFound
from shipsurvey.persistence import imports
from shipsurvey.persistence.imports import Import
from shipsurvey.persistence.offices import Office
from shipsurvey.services.actors import STAFF
from shipsurvey.services.forms import file_name
from shipsurvey.services.mending import results
from shipsurvey.services.people import names
from shipsurvey.services.work import Work

PAGE = 50
_LONGEST_NAME = 200


class Counts(NamedTuple):
    added: int
    updated: int
    unchanged: int
    rejected: int


def record(work: Work, office: Office, name: str, counts: Counts, written: Sequence[int]) -> int:
    file = "".join(filter(str.isprintable, file_name(name)))[:_LONGEST_NAME]
    about = {"office_id": office.id, "file": file, "imported_at": work.now, "author": work.actor.login}
    return imports.add(work.connection, written, **about, **counts._asdict())


def listed(work: Work, before: int | None = None, limit: int = PAGE) -> list[results.Import]:
    """The newest first."""
    work.actor.require(*STAFF)
    office_ids = [office_id for office_id in work.offices if work.actor.works_for(office_id)]
    return described(work, imports.of_offices(work.connection, office_ids, before, limit))


def described(work: Work, rows: list[Import]) -> list[results.Import]:
    named = names.of_logins(work, (row.author for row in rows))
    zone = work.now.tzinfo
    return [
        results.Import.of(row, on=row.imported_at.astimezone(zone).date(), author_name=named[row.author])
        for row in rows
    ]


def get(work: Work, import_id: int) -> Import:
    work.actor.require(*STAFF)
    found = imports.get(work.connection, import_id)
    if not (found and work.actor.works_for(found.office_id)):
        raise NotFound(f"没有第 {import_id} 号导入", f"there is no import {import_id}")
    return found
