"""Notices on their way to an inbox, and as they read there."""

from shipsurvey.domain import words
from shipsurvey.persistence import inbox, inbox_lines, notices, settings
from shipsurvey.persistence.inbox import FiledNotice, Recipient
from shipsurvey.persistence.notices import Notice
from shipsurvey.services.people import offices
from shipsurvey.services.reminders import results
from shipsurvey.services.work import Register, Work
from shipsurvey.text import Text

_OF_THE_VESSEL = {
    "moved": Text("船舶已变更检验机构（{}）", "The vessel has moved from one office to another ({})"),
    "release_wanted": Text(
        "另一机构受理了变更所有人、船籍港或检验机构的申报，须经船籍港机构同意（{}）",
        "Another office has an application to change its owner, port or office, and needs a release ({})",
    ),
    "phone_conflict": Text(
        "手机记录与登记簿有冲突，未予录入，请在集中检验的“手机记录”中处理（{}）",
        "A phone record is in conflict and was not entered; settle it among the campaign's phone records ({})",
    ),
    "phone_fault": Text(
        "手机记录载有不合格的情况，因有冲突而未录入，证书状态尚未反映；请立即在集中检验的“手机记录”中处理（{}）",
        "A phone record found a fault, but is in conflict, so the standing does not show it; settle it at once ({})",
    ),
    "upgraded": Text(
        "系统升级后其证书状态或期限有变，请核对（{}）", "An upgrade has changed its standing; check it ({})"
    ),
}
_BY = Text("{}：{}（最迟 {}）", "{}: {} (last day {})")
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


def wording(notice: Notice) -> Text:
    if notice.detail_zh:
        detail = Text(notice.detail_zh, notice.detail_en)
        return Text("{}：{}", "{}: {}").format(words.OBLIGATIONS[notice.subject], detail)
    return of_kind(notice.subject, notice.stage, Text.same(str(notice.day)))


def of_kind(subject: str, stage: str, day: Text) -> Text:
    name = words.OBLIGATIONS[subject]
    if stage in _OF_THE_VESSEL:
        return _OF_THE_VESSEL[stage].format(day)
    if stage in words.EVENTS:
        return Text("{}：{}（{}）", "{}: {} ({})").format(name, words.EVENTS[stage].lower(), day)
    form = Text("{}：{}（自 {} 起）", "{}: {} (since {})") if subject == "certificate" else _BY
    return form.format(name, words.ALARMS[stage], day)


def result(notice: Notice) -> results.Notice:
    return results.Notice.of(notice, text=wording(notice))


def recipient(work: Work, office: str | None = None) -> Recipient:
    if work.actor.owner_id:
        return Recipient("owner", work.actor.owner_id)
    return Recipient("office", offices.acting_office(work, office).id)


def listed(work: Work, before: int | None = None, limit: int = 50, office: str | None = None) -> list[FiledNotice]:
    """Newest first."""
    return inbox.newest(work.connection, recipient(work, office), before, limit)


def unread(work: Work) -> int:
    """As the inbox shows them, so a fold counts once."""
    if work.actor.only_inspects:
        return 0
    return inbox_lines.count_unread(work.connection, recipient(work), at_most=MAX_COUNTED)


def mark_read(work: Work, through: int) -> None:
    inbox_lines.mark_read(work.connection, recipient(work), through)
