"""What an inspector on patrol may read.

An inspector is not among `STAFF`, so every other use case refuses one. Only what is here is open to them.
"""

from collections.abc import Iterable, Iterator
from datetime import date

from shipsurvey.domain.discretion import Discretion
from shipsurvey.domain.standing import Standing
from shipsurvey.domain.surveys import Survey
from shipsurvey.persistence import fleet, history
from shipsurvey.persistence.fleet import FleetRow
from shipsurvey.persistence.selections import OfOffices
from shipsurvey.services.actors import OFFICE_ROLES
from shipsurvey.services.certificates import downloads
from shipsurvey.services.certificates.downloads import Download
from shipsurvey.services.fleet import lists, vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.looking_up import summaries
from shipsurvey.services.looking_up.results import Answer, Summary
from shipsurvey.services.surveys import overview
from shipsurvey.services.surveys.results import Vessel
from shipsurvey.services.work import Work

ON_PATROL = Discretion(tells_terms=True)


class _InspectorsFile(VesselFile):
    """It has no surveys, and its standings have no notes."""

    def standings(self, day: date | None = None) -> list[Standing]:
        cycles = self.on(day or self.work.today).cycles
        return [ON_PATROL.applied(each, cycles[each.rulebook]) for each in super().standings(day)]

    def surveys(self) -> dict[int, Survey]:
        return {}


def _office_id(work: Work) -> int:
    work.actor.require(*OFFICE_ROLES)
    assert work.actor.office_id, "the operator is no inspector"
    return work.actor.office_id


def open_file(work: Work, vessel_id: int) -> VesselFile:
    """For reading a standing. Anyone but an inspector gets the file that they would get anyway."""
    if not work.actor.only_inspects:
        return vessel_files.open_file(work, vessel_id)
    file = vessel_files.unchecked_file(work, vessel_id, writing=False)
    if file.details.office_id != _office_id(work) or file.vessel.withdrawn:
        raise vessel_files.no_such_vessel()
    return _InspectorsFile(work, file.history)


def find(work: Work, reference: str) -> int:
    among = [OfOffices([_office_id(work)])] if work.actor.only_inspects else None
    return vessel_files.find(work, reference, among)


def fleet_files(work: Work) -> Iterator[VesselFile]:
    if not work.actor.only_inspects:
        return vessel_files.fleet_files(work)
    files = vessel_files.selected_files(work, OfOffices([_office_id(work)]))
    return (_InspectorsFile(work, file.history) for file in files)


def search(work: Work, wanted: lists.Search, office: str | None = None) -> lists.Page[FleetRow]:
    """An inspector's list names no owner, and cannot be narrowed by one."""
    if not work.actor.only_inspects:
        return lists.search(work, wanted, office)
    narrowed = fleet.Wanted(
        office_id=_office_id(work),
        owner_id=None,
        text=wanted.q,
        status=wanted.status,
        rulebook=wanted.rulebook,
        port=wanted.port,
        order=wanted.sort,
        descending=wanted.descending,
    )
    rows = fleet.page(work.connection, narrowed, work.today, (wanted.page - 1) * lists.PAGE, lists.PAGE + 1)
    return lists.Page([row._replace(owner=None, owner_id=None) for row in rows[: lists.PAGE]], len(rows) > lists.PAGE)


def answers(work: Work, rows: Iterable[FleetRow]) -> dict[int, Answer]:
    """For each vessel that `search` found. A row's own status is that of one certificate, however doubtful."""
    work.actor.require(*OFFICE_ROLES)
    found = history.load(work.connection, list({row.vessel_id for row in rows}))
    return {vessel_id: summaries.answer_of(VesselFile(work, each)) for vessel_id, each in found.items()}


def summary(work: Work, vessel_id: int) -> Summary:
    work.actor.require(*OFFICE_ROLES)
    file = open_file(work, vessel_files.surviving(work, vessel_id))
    if not work.actor.only_inspects:
        file.require_home()
    return summaries.of(file, ON_PATROL)


def vessel(work: Work, vessel_id: int, day: date | None = None) -> Vessel:
    found = overview.vessel(open_file(work, vessel_files.surviving(work, vessel_id)), day)
    if not work.actor.only_inspects:
        return found
    return found.model_copy(update={"certificates": [each for each in found.certificates if each.state == "current"]})


def stored(work: Work, vessel_id: int, sha256: str) -> Download:
    """An inspector is given only the certificates that should be on board."""
    file = open_file(work, vessel_id)
    return summaries.paper(file, ON_PATROL, sha256) if work.actor.only_inspects else downloads.stored(file, sha256)
