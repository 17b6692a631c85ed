"""Due events and news of surveys: raising them, wording them, and the inboxes."""

from collections.abc import Iterable

from shipsurvey.domain import events as ev
from shipsurvey.domain import words
from shipsurvey.domain.surveys import Survey
from shipsurvey.persistence import inbox, notices, settings
from shipsurvey.persistence.inbox import FiledNotice, Recipient
from shipsurvey.persistence.notices import News, Notice
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.people import offices
from shipsurvey.services.reminders import results
from shipsurvey.services.work import Register, Work
from shipsurvey.text import Text

NEWS = (
    *("survey_applied", "documents_requested", "documents_supplied", "survey_accepted", "survey_refused"),
    *("survey_withdrawn", "survey_booked", "survey_failed", "certified", "temporary_certificate_issued"),
    *("file_transferred", "extended", "reissued", "condition_imposed", "condition_cleared", "invalidated"),
    *("survey_entrusted", "vessel_released"),
)
# What the home office hears of a survey elsewhere. It hears of everything that belongs to no survey.
_FOR_THE_HOME_PORT = (
    *("survey_applied", "survey_refused", "survey_withdrawn", "survey_failed"),
    *("certified", "temporary_certificate_issued", "file_transferred"),
)
_OF_THE_VESSEL = {
    "moved": Text("船舶已变更检验机构（{}）", "The vessel has moved from one office to another ({})"),
    "release_wanted": Text(
        "另一机构受理了变更所有人、船籍港或检验机构的申报，须经船籍港机构同意（{}）",
        "Another office has an application to change its owner, port or office, and needs a release ({})",
    ),
    "upgraded": Text(
        "系统升级后其证书状态或期限有变，请核对（{}）", "An upgrade has changed its standing; check it ({})"
    ),
}
MAX_COUNTED = 100


def sweep(register: Register) -> int:
    """Raise each due event that is current and has not been raised. Gives how many."""
    total, taken = 0, notices.BATCH
    while taken == notices.BATCH:
        with register.work() as work:
            taken, raised = notices.sweep(work.connection, work.now, work.today)
        total += raised
    with register.work() as work:
        settings.put(work.connection, "swept_at", work.now.isoformat())
    return total


def file_in_inboxes(register: Register) -> None:
    """Each notice is passed on from there to whichever other channels are configured."""
    taken = inbox.BATCH
    while taken == inbox.BATCH:
        with register.work() as work:
            channels = [
                name for name, key in (("mail", "smtp_host"), ("webhook", "webhook_url")) if key in work.settings
            ]
            taken = inbox.file_from_outbox(work.connection, work.now, channels)


def tell_of(file: VesselFile, events: Iterable[ev.Event], was_held_by: int) -> None:
    """`was_held_by` is the home office before these events."""
    home = file.details.office_id
    for event in events:
        survey = file.vessel.surveys().get(getattr(event, "survey", None) or 0)
        if event.type in NEWS:
            told = {survey.application.office_id} if survey else set()
            if survey is None or event.type in _FOR_THE_HOME_PORT:
                told |= {was_held_by, home}
            _tell(file, event, survey, event.type, told)
        if isinstance(event, ev.Applied) and event.office_id != home and event.changes_hands:
            _tell(file, event, survey, "release_wanted", {home})
        if home != was_held_by and isinstance(event, ev.Certified | ev.Corrected):
            _tell(file, event, None, "moved", {was_held_by, home})


def _tell(file: VesselFile, event: ev.Event, survey: Survey | None, stage: str, office_ids: set[int]) -> None:
    """No one is told of what they did themselves. The operator acts for the office that has the survey in hand."""
    work, details = file.work, file.details
    acting = work.actor.office_id
    if work.actor.is_operator:
        by_home = survey is None or isinstance(event, ev.Consented)
        acting = survey.application.office_id if survey and not by_home else details.office_id
    news = News(
        vessel_id=file.id,
        rulebook=event.rulebook or file.vessel.cycle().rulebook,
        subject=survey.kind if survey else "certificate",
        number=survey.number if survey else file.sequence_of(event),
        stage=stage,
        day=getattr(event, "day", None) or getattr(event, "due", None) or event.on,
        office_id=survey.application.office_id if survey else details.office_id,
        owner_id=None if work.actor.has("owner") else details.owner_id,
    )
    told = sorted(office_id for office_id in office_ids if office_id != acting)
    notices.tell(work.connection, news, told, work.now, work.today)


def wording(notice: Notice) -> Text:
    subject = words.OBLIGATIONS[notice.subject]
    if notice.stage in _OF_THE_VESSEL:
        return _OF_THE_VESSEL[notice.stage].format(notice.day)
    if notice.stage in words.EVENTS:
        return Text("{}：{}（{}）", "{}: {} ({})").format(subject, words.EVENTS[notice.stage].lower(), notice.day)
    form = Text("{}：{}（自 {} 起）", "{}: {} (since {})") if notice.subject == "certificate" else _BY
    return form.format(subject, words.ALARMS[notice.stage], notice.day)


_BY = Text("{}：{}（最迟 {}）", "{}: {} (last day {})")


def result(notice: Notice) -> results.Notice:
    return results.Notice.of(notice, text=wording(notice))


def _recipient(work: Work, office: str | None = None) -> Recipient:
    if work.actor.owner_id:
        return Recipient("owner", work.actor.owner_id)
    return Recipient("office", offices.acting_office(work, office).id)


def listed(work: Work, before: int | None = None, limit: int = 50, office: str | None = None) -> list[FiledNotice]:
    """Newest first."""
    return inbox.newest(work.connection, _recipient(work, office), before, limit)


def unread(work: Work) -> int:
    return inbox.count_unread(work.connection, _recipient(work), at_most=MAX_COUNTED)


def mark_read(work: Work, through: int) -> None:
    inbox.mark_read(work.connection, _recipient(work), through)
