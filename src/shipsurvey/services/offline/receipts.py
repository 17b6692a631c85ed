"""What became of a record, for its surveyor and for the office."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from shipsurvey.errors import NotFound
from shipsurvey.persistence import campaigns, field_records
from shipsurvey.persistence.field_records import Row
from shipsurvey.services.actors import STAFF
from shipsurvey.services.campaigns import access
from shipsurvey.services.certificates.downloads import Download
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.offline import photos
from shipsurvey.services.offline.forms import Choice, FieldRecord
from shipsurvey.services.offline.results import Conflict, Receipt
from shipsurvey.services.people import offices
from shipsurvey.services.work import Work
from shipsurvey.text import Text

STATES = {
    "entered": Text("已录入", "Entered"),
    "already_known": Text("登记簿已有相同的记录", "The register already said the same"),
    "conflict": Text("有冲突，尚未录入", "In conflict, and not entered"),
    "overruled": Text("冲突已处理：按手机记录录入", "Settled: entered as on the phone"),
    "answers_only": Text("冲突已处理：只录入了检验项目", "Settled: only its answers were entered"),
    "set_aside": Text("冲突已处理：未录入，存档备查", "Settled: not entered, and kept on file"),
}
ON_THE_DESK = 20
_WORDED = ("about", "phone", "office")


def row_of(work: Work, record_id: str, *, writing: bool = False) -> Row:
    """Another office's record does not exist for the actor."""
    work.actor.require(*STAFF)
    row = field_records.get(work.connection, record_id, writing=writing)
    campaign = campaigns.get(work.connection, row.campaign_id) if row else None
    if not (row and campaign and work.actor.works_for(campaign.office_id)):
        raise NotFound("没有这条手机记录", "there is no such record from a phone")
    return row


def get(work: Work, record_id: str) -> Receipt:
    return receipt(work, row_of(work, record_id))


def of_campaign(work: Work, number: int) -> list[Receipt]:
    """Conflicts first."""
    rows = field_records.of_campaign(work.connection, access.get(work, number).id)
    return [receipt(work, row) for row in sorted(rows, key=lambda row: row.state != "conflict")]


def conflicts_of(work: Work, number: int) -> list[Receipt]:
    rows = field_records.conflicts_of_campaign(work.connection, access.get(work, number).id)
    return [receipt(work, row) for row in rows]


def oldest_conflicts(work: Work) -> list[Receipt]:
    """Of any of the office's campaigns, since no one opens a closed one's board."""
    work.actor.require(*STAFF)
    rows = field_records.conflicts_of_office(work.connection, offices.acting_office(work).id, ON_THE_DESK)
    return [receipt(work, row) for row in rows]


def conflicts_of_vessel(file: VesselFile) -> list[Receipt]:
    return [each for each in of_survey(file, None) if each.state == "conflict"]


def of_survey(file: VesselFile, number: int | None) -> list[Receipt]:
    """With any other of the vessel's that holds back its signing. An owner is shown none."""
    rows = field_records.of_vessel(file.work.connection, file.id) if file.access != "owner" else []
    return [receipt(file.work, row) for row in rows if row.number == number or row.state == "conflict"]


def photo(work: Work, record_id: str, sha256: str) -> Download:
    row = row_of(work, record_id)
    if sha256 not in FieldRecord.model_validate(row.content).every_photo:
        raise NotFound("没有这张照片", "there is no such photo")
    return photos.sent_by(work, row.user_id, sha256)


def receipt(work: Work, row: Row) -> Receipt:
    record = FieldRecord.model_validate(row.content)
    return Receipt.of(
        row,
        campaign=row.campaign_id,
        text=STATES[row.state],
        survey=row.number,
        record=record,
        conflicts=[Conflict.model_validate(each | _texts_in(each)) for each in row.conflicts],
        choices=choices(work, row, record) if row.state == "conflict" else [],
    )


def choices(work: Work, row: Row, record: FieldRecord) -> list[Choice]:
    """Only its own surveyor can attest a record. An issuer can set one aside, so that no boat waits on an absentee."""
    if row.user_id == work.actor.id and work.actor.has("surveyor"):
        return ["mine", "answers", "theirs"] if record.verdict and record.answers else ["mine", "theirs"]
    return ["theirs"] if work.actor.has("issuer") else []


def as_stored(conflicts: Iterable[Conflict]) -> list[dict[str, Any]]:
    return [{"kind": each.kind} | {name: asdict(getattr(each, name)) for name in _WORDED} for each in conflicts]


def _texts_in(stored: dict[str, Any]) -> dict[str, Text]:
    return {name: Text(**stored[name]) for name in _WORDED}
