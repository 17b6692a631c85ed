"""A vessel's history together with those of the records that were merged into it."""

from collections.abc import Iterator

from shipsurvey.services.duplicates import results
from shipsurvey.services.fleet import vessel_files, vessel_history
from shipsurvey.services.fleet.vessel_files import Access, VesselFile


class _MergedFile(VesselFile):
    """Whichever office holds the survivor may read it, though another made the merge."""

    @property
    def access(self) -> Access:
        return "home"


def together(file: VesselFile) -> list[results.JointEntry]:
    """In the order recorded."""
    file.require_home()
    found = [
        results.JointEntry.of(line.result(), vessel_id=each.id, registration_no=each.details.registration_no)
        for each in _records(file)
        for line in vessel_history.lines(each)
    ]
    return sorted(found, key=lambda entry: entry.recorded_at)


def _records(file: VesselFile) -> Iterator[VesselFile]:
    yield file
    for merge in file.vessel.merges:
        past = vessel_files.unchecked_file(file.work, merge.duplicate, writing=False).history
        yield from _records(_MergedFile(file.work, past))
