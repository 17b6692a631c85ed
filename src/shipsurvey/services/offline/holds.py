"""What records made offline mean for whoever signs, or relies on a standing."""

from collections.abc import Iterator

from shipsurvey.domain import words
from shipsurvey.domain.surveys import Survey
from shipsurvey.errors import Refused
from shipsurvey.persistence import field_records
from shipsurvey.persistence.field_records import Row
from shipsurvey.services.fleet import doubts
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.offline.forms import FieldRecord
from shipsurvey.text import Text

_UNSETTLED = Text(
    "{who} 的手机记录与登记簿有冲突，处理之前不能审核或签发",
    "The record from {who}'s phone is in conflict with the register; nothing is approved or signed until it is settled",
)
_SETTLED = {
    "overruled": Text(
        "{who} 的手机记录曾有冲突，已按手机记录录入：{why}", "{who}'s phone record was entered over a conflict: {why}"
    ),
    "answers_only": Text(
        "{who} 的手机记录曾有冲突，只录入了检验项目：{why}",
        "After a conflict, only the answers of {who}'s phone record were entered: {why}",
    ),
    "set_aside": Text("{who} 的手机记录未予录入：{why}", "{who}'s phone record was set aside: {why}"),
}
_ALSO_NOTED = Text(
    "{who} 也检验了该船，其手机记录另载：{notes}", "{who} surveyed it too, and their phone record adds: {notes}"
)
_FAULT = Text("{}。该记录载有不合格的情况", "{}. That record found a fault")


def require_no_conflict(file: VesselFile) -> None:
    for row in field_records.of_vessel(file.work.connection, file.id):
        if row.state == "conflict":
            why = _UNSETTLED.format(who=row.surveyor).lower()
            raise Refused(why.zh, why.en)


def has_unsettled_fault(file: VesselFile) -> bool:
    """A surveyor has found something wrong, and the standing does not know of it."""
    return bool(doubts.faults_among(file.conflicts))


def warnings(file: VesselFile, survey: Survey) -> Iterator[Text]:
    for row in field_records.of_vessel(file.work.connection, file.id):
        if row.state == "conflict":
            yield _UNSETTLED.format(who=row.surveyor)
        elif row.state in _SETTLED:
            subjects = Text.join(Text(**conflict["about"]) for conflict in row.conflicts)
            said = _SETTLED[row.state].format(who=row.surveyor, why=row.reason or subjects)
            if _left_a_fault_out(row) and not _signed_since(file, row):
                yield _FAULT.format(said)
            elif row.number == survey.number:
                yield said
        elif row.state == "already_known" and row.number == survey.number and (notes := _notes_left_out(row, survey)):
            yield _ALSO_NOTED.format(who=row.surveyor, notes=Text.join(notes))


def _notes_left_out(row: Row, survey: Survey) -> list[Text]:
    """A record that agrees with a concluded survey is not entered, so its words are in no step."""
    record = FieldRecord.model_validate(row.content)
    entered = [answer.note for answer in survey.answers.values()] + [survey.passed.note if survey.passed else ""]
    written = dict.fromkeys([record.note, *(answer.note for answer in record.answers.values())])
    notes = [Text.same(note) for note in written if note and note not in entered]
    if record.owner and record.owner.outcome == "refused":
        notes.append(words.SIGNINGS["refused"])
    return notes


def _left_a_fault_out(row: Row) -> bool:
    return row.state != "overruled" and FieldRecord.model_validate(row.content).finds_fault


def _signed_since(file: VesselFile, row: Row) -> bool:
    """If so, an issuer has been told of it already."""
    return any(entry.event.type == "certified" for entry in file.history.entries[row.checked :])
