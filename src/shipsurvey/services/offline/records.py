"""Taking in a phone's record, once and for good, and settling one that is in conflict."""

from shipsurvey.errors import Forbidden, InputError, Refused
from shipsurvey.persistence import field_records
from shipsurvey.persistence.campaigns import Campaign
from shipsurvey.persistence.database import savepoint
from shipsurvey.persistence.field_records import Row, State
from shipsurvey.services.campaigns import access
from shipsurvey.services.offline import conflicts, downloading, entering, meeting, photos, receipts
from shipsurvey.services.offline.forms import Choice, FieldRecord, Resolution
from shipsurvey.services.offline.meeting import Meeting
from shipsurvey.services.offline.results import Conflict, Received
from shipsurvey.services.reminders import news
from shipsurvey.services.work import Work

_ENDS: dict[Choice, State] = {"mine": "overruled", "answers": "answers_only", "theirs": "set_aside"}
_NEED_NO_REASON = ("day", "vessel", conflicts.REFUSED)


def receive(work: Work, number: int, record: FieldRecord) -> Received:
    """The record is kept whatever it says. It is entered whole or, if there is a conflict, not at all."""
    work.actor.require("surveyor")
    campaign = access.get(work, number)
    if record.surveyor.lower() != work.actor.login:
        raise Forbidden(
            "这条记录是另一位验船师作的，须由本人发送", "another surveyor made this record, and must send it"
        )
    photos.require_sent(work, record.every_photo)
    sender = {"campaign_id": campaign.id, "user_id": work.actor.id}
    content = record.model_dump(mode="json")
    if field_records.claim(work.connection, record.id, **sender, content=content, received_at=work.now):
        _enter_unless_in_conflict(work, campaign, record)
    row = field_records.get(work.connection, record.id)
    assert row
    if (row.campaign_id, row.user_id, FieldRecord.model_validate(row.content)) != (*sender.values(), record):
        raise Refused("这个记录编号已用于另一条记录", "this id was used for a different record")
    return _received(work, campaign, row)


def _enter_unless_in_conflict(work: Work, campaign: Campaign, record: FieldRecord) -> None:
    met = meeting.arrange(work, campaign, record)
    if met is None:
        _note(work, record, None, [conflicts.no_such_vessel(record)])
    elif met.is_decided and not conflicts.between(met):
        _note(work, record, met, [], "already_known")
    else:
        found = [*conflicts.between(met), *conflicts.of_day(met)] or _try_entering(met)
        _note(work, record, met, found, "conflict" if found else "entered")
        if found:
            news.tell_office(met.file, campaign.office_id, "phone_fault" if record.finds_fault else "phone_conflict")


def settle(work: Work, record_id: str, form: Resolution) -> Received:
    """Where the register has changed again, or still refuses, the record stays in conflict and says why."""
    row = receipts.row_of(work, record_id, writing=True)
    campaign, record = access.get(work, row.campaign_id), FieldRecord.model_validate(row.content)
    if form.choice not in receipts.choices(work, row, record):
        raise Forbidden(
            "只有作出记录的验船师可以录入它；签发人可以将它存档",
            "only the surveyor who made a record can enter it; an issuer may set it aside",
        )
    if row.state == "conflict" and form.checked == row.checked:
        _settle(work, campaign, row, record, form)
    return _received(work, campaign, receipts.row_of(work, record_id))


def _settle(work: Work, campaign: Campaign, row: Row, record: FieldRecord, form: Resolution) -> None:
    shown = receipts.receipt(work, row).conflicts
    if not form.reason and (form.choice == "theirs" or any(each.kind not in _NEED_NO_REASON for each in shown)):
        raise InputError("请写明理由，供签发人查看", "reason: say why")
    met = meeting.arrange(work, campaign, _as_chosen(record, form))
    if form.choice != "theirs" and (remaining := _overrule(met, record, shown)):
        _note(work, record, met, remaining)
        return
    _note(work, record, met, shown, _ENDS[form.choice])
    field_records.change(work.connection, row.id, settled_on=work.today, settled_by=work.actor.name, reason=form.reason)


def _as_chosen(record: FieldRecord, form: Resolution) -> FieldRecord:
    if form.day:
        record = record.model_copy(update={"day": form.day, "other_day": None, "arrived_on": None})
    return record.model_copy(update={"verdict": None, "owner": None}) if form.choice == "answers" else record


def _overrule(met: Meeting | None, record: FieldRecord, shown: list[Conflict]) -> list[Conflict]:
    """Gives what is in conflict now, or nothing once the record is entered."""
    if met is None:
        return [conflicts.no_such_vessel(record)]
    changes, days = conflicts.between(met), conflicts.of_day(met)
    seen = {(each.about, each.office) for each in shown}
    if days or any((each.about, each.office) not in seen for each in changes):
        return [*changes, *days]
    refusals = _try_entering(met)
    return [*changes, *refusals] if refusals else []


def _try_entering(met: Meeting) -> list[Conflict]:
    try:
        with savepoint(met.file.work.connection):
            number = entering.enter(met)
            field_records.change(met.file.work.connection, met.record.id, number=number)
    except (Refused, InputError, Forbidden) as error:
        return [conflicts.refused(met.record, error)]
    return []


def _note(
    work: Work, record: FieldRecord, met: Meeting | None, found: list[Conflict], state: State = "conflict"
) -> None:
    changes: dict[str, object] = {"state": state, "conflicts": receipts.as_stored(found)}
    if met:
        changes |= {"vessel_id": met.file.id, "checked": len(met.file.history.entries)}
    if met and met.survey and state in ("conflict", "already_known"):
        changes["number"] = met.survey.number
    field_records.change(work.connection, record.id, **changes)


def _received(work: Work, campaign: Campaign, row: Row) -> Received:
    now = downloading.boats(work, campaign, {row.vessel_id: row.number} if row.vessel_id else {})
    return Received.of(receipts.receipt(work, row), now=now)
