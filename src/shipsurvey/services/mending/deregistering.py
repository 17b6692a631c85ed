"""Taking a vessel off the register, while it keeps its history."""

from shipsurvey.domain import events as ev
from shipsurvey.persistence import leftovers
from shipsurvey.services.fleet.vessel_files import VesselFile


def take_off(
    file: VesselFile, reason: str, merged_into: int | None = None, successor: ev.Successor | None = None
) -> None:
    """`file` is open for writing, and is saved. The caller has checked that this may be done, and by this actor."""
    file.vessel.require_registered()
    file.append(ev.Deregistered(on=file.work.today, reason=reason, merged_into=merged_into, successor=successor))
    file.save()
    leftovers.clear(file.work.connection, [file.id])
