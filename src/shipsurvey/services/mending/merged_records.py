"""A correction must not take away the survey on the strength of which a merge set a lapse aside."""

from collections.abc import Iterator
from datetime import date

from shipsurvey.domain import merge_checks
from shipsurvey.domain.standing import standing
from shipsurvey.domain.vessels import Vessel
from shipsurvey.errors import Refused
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.text import Text

_UNEXAMINED = Text(
    "{}：{}。合并时以保留的证书上此后的检验为据，不再计入此事；照此更正，就没有那次检验了。请先撤销合并",
    "{}: {}. The merge set that aside for a later survey, which this would take away; undo the merge first",
)


def require_still_examined(file: VesselFile, entries_before: int) -> None:
    """`file` holds the correction, after the entries that it had before."""
    if not file.vessel.merges:
        return
    before, today = file.before(entries_before + 1), file.work.today
    for record, merged_on in _set_aside(file):
        for rulebook, cycle in record.cycles.items():
            was, now = before.cycles.get(rulebook), file.vessel.cycles.get(rulebook)
            if not (was and now and standing(now, today).in_force):
                continue
            known = merge_checks.unexamined(cycle, was, merged_on)
            if new := [each for each in merge_checks.unexamined(cycle, now, merged_on) if each not in known]:
                why = _UNEXAMINED.format(record.details.registration_no, new[0].text)
                raise Refused(why.zh, why.en)


def _set_aside(file: VesselFile) -> Iterator[tuple[Vessel, date]]:
    """The records as each merge found them, with its day."""
    for merge in file.vessel.merges:
        duplicate = vessel_files.unchecked_file(file.work, merge.duplicate, writing=False)
        if withdrawal := duplicate.vessel.withdrawn:
            yield duplicate.before(duplicate.sequence_of(withdrawal)), merge.on
        if merge.taken:
            yield file.before(merge.first_entry), merge.on
        yield from _set_aside(duplicate)
