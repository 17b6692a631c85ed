"""The rows of an old ledger that would undo a merge. Each is left unchanged, with a word."""

from collections.abc import Sequence

from shipsurvey.domain import events as ev
from shipsurvey.domain import merging
from shipsurvey.domain.vessels import Vessel
from shipsurvey.ledgers.rows import Caution, LedgerRow
from shipsurvey.persistence import vessels
from shipsurvey.reading import identifiers
from shipsurvey.services.work import Work
from shipsurvey.text import Text

_MERGED = Text(
    "{0} 已并入 {1}（{2}），本行未作更改；请在台账中改用 {1}",
    "{0} has been merged into {1} ({2}), so nothing was taken from this row; use {1} in the ledger",
)
_SET_ASIDE = Text(
    "合并 {} 时未保留本行所载的证书，故未作更改；请更新台账",
    "this row has the certificate that was set aside when {} was merged, so nothing was changed; update the ledger",
)


def under_old_numbers(work: Work, office_id: int, batch: list[LedgerRow]) -> tuple[list[LedgerRow], list[Caution]]:
    """The other rows, and a caution for each of these."""
    keys = [identifiers.key(row.registration_no) for row in batch]
    survivors = vessels.survivors(work.connection, keys, office_id)
    others, cautions = [], []
    for key, row in zip(keys, batch, strict=True):
        if survivor := survivors.get(key):
            said = _MERGED.format(row.registration_no, survivor.registration_no, survivor.name)
            cautions.append(Caution(row.row, row.sheet, said))
        else:
            others.append(row)
    return others, cautions


def with_old_dates(row: LedgerRow, rulebook: str, vessel: Vessel, past: Sequence[ev.Recorded]) -> Text | None:
    """For the survivor's own row, if it tells of the certificate that was not kept."""
    for merge in vessel.merges:
        old = merging.ledger_set_aside(past, merge, rulebook)
        if old and row.valid_until == old.expires and row.last_survey_on in (None, old.last_survey_on):
            return _SET_ASIDE.format(merge.numbers[0])
    return None
