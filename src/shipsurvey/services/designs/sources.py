"""Stored particulars that something else is made from, and the files that they name."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field

from shipsurvey import calculations
from shipsurvey.calculations import sisters
from shipsurvey.domain import events as ev
from shipsurvey.errors import InputError, NotFound
from shipsurvey.persistence import blobs
from shipsurvey.reading import structured
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.forms import file_name
from shipsurvey.services.work import Work


@dataclass
class Files:
    """Reads the files that particulars name: one that was just sent, or else one that is on record."""

    work: Work
    sent: Mapping[str, bytes]
    on_record: Mapping[str, str]
    used: dict[str, bytes] = field(default_factory=dict)

    def read(self, path: str) -> bytes:
        name = file_name(path)
        if name not in self.sent and name not in self.on_record:
            raise InputError(f"请一并提供文件 {name}", f"files: supply {name} too")
        content = self.sent[name] if name in self.sent else blobs.get(self.work.connection, self.on_record[name])
        if len(content) > calculations.MAX_FILE_BYTES:
            raise structured.too_large(name, calculations.MAX_FILE_BYTES)
        self.used[name] = content
        return content

    def keep(self) -> dict[str, str]:
        """Stores those that were read, and gives their digests."""
        return {name: blobs.put(self.work.connection, content) for name, content in self.used.items()}


def stored(work: Work, rulebook: str, digest: str) -> sisters.Plain:
    return sisters.spelt_out(calculations.rulebook(rulebook), json.loads(blobs.get(work.connection, digest)))


def assessed_vessel(work: Work, reference: str, rulebook: str | None) -> tuple[VesselFile, ev.Assessed]:
    """With the assessment that its certificate rests on, or else its latest."""
    try:
        file = vessel_files.open_file(work, vessel_files.find(work, reference))
    except NotFound:  # In the same words whether it does not exist or may not be seen.
        raise vessel_files.no_such_vessel(reference) from None
    if rulebook is None or rulebook in file.vessel.cycles:
        cycle = file.vessel.cycle(rulebook)
        surveys = (survey for survey in file.surveys().values() if survey.application.rulebook == cycle.rulebook)
        latest = max((survey.assessment or 0 for survey in surveys), default=0)
        if found := (file.in_hand and cycle.assessment()) or cycle.assessments.get(latest):
            return file, found
    raise InputError(
        f"{file.details.name} 没有按这部规则计算过的船舶资料",
        f"{file.details.name} has no particulars that were assessed under this rulebook",
    )
