"""Many notices of one kind as one line: in an inbox, and in a digest."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date

from shipsurvey.persistence import inbox_lines
from shipsurvey.persistence.inbox import FiledNotice
from shipsurvey.persistence.inbox_lines import Fold, Line
from shipsurvey.persistence.notices import Notice
from shipsurvey.services.fleet.lists import PAGE, Page
from shipsurvey.services.reminders import notices, results
from shipsurvey.services.work import Work
from shipsurvey.text import Text

NAMED_IN_A_DIGEST = 20


def lines(work: Work, before: int | None = None, limit: int = PAGE, office: str | None = None) -> Page[Line]:
    found = inbox_lines.page(work.connection, notices.recipient(work, office), before, limit + 1)
    return Page(found[:limit], len(found) > limit)


def opened(
    work: Work, line: int, before: int | None = None, limit: int = PAGE, office: str | None = None
) -> tuple[Fold | None, Page[FiledNotice]]:
    """The actor's notices of the same day and kind as this one, newest first."""
    recipient = notices.recipient(work, office)
    fold = inbox_lines.fold_of(work.connection, recipient, line)
    found = inbox_lines.in_fold(work.connection, recipient, fold, before, limit + 1) if fold else []
    return fold, Page(found[:limit], len(found) > limit)


def mark_read(work: Work, line: int) -> None:
    """Whatever has joined the line since it was shown stays unread."""
    inbox_lines.mark_read(work.connection, notices.recipient(work), line, one_line=True)


def wording(fold: Fold) -> Text:
    return notices.of_kind(fold.subject, fold.stage, _days(fold.first_day, fold.last_day))


def result(line: Line) -> results.InboxLine:
    notice, fold = line
    if not fold:
        return results.InboxLine.of(notice, text=notices.wording(notice), notices=1, unread=int(not notice.read))
    nobody = dict.fromkeys(("vessel_id", "registration_no", "name"))
    return results.InboxLine.of(fold, id=notice.id, text=wording(fold), **nobody)


def digest_lines(waiting: Sequence[Notice], *, for_owner: bool) -> Iterator[Text]:
    """An owner may have no inbox, so each of their vessels is named with its own day. An office's are counted."""
    kinds = defaultdict(list)
    for notice in waiting:
        kinds[notice.subject, notice.stage, notices.wording(notice) if for_owner else None].append(notice)
    for (subject, stage, words), alike in kinds.items():
        if not inbox_lines.is_folded(len(alike)):
            yield from (Text("{}{}", "{}. {}").format(_named(each), notices.wording(each)) for each in alike)
            continue
        days = [each.day for each in alike]
        named = [_named(each) for each in (alike if for_owner else alike[:NAMED_IN_A_DIGEST])]
        if rest := len(alike) - len(named):
            named.append(Text("另有 {} 条见“消息”页", "and {} more in the inbox").format(rest))
        what = words or notices.of_kind(subject, stage, _days(min(days), max(days)))
        yield Text("{}，共 {} 条：{}", "{}. {} notices: {}").format(what, len(alike), Text.join(named, "、", ", "))


def _named(notice: Notice) -> Text:
    return Text("{}（{}）", "{} ({})").format(notice.name, notice.registration_no)


def _days(first: date, last: date) -> Text:
    return Text.same(str(first)) if first == last else Text("{} 至 {}", "{} to {}").format(first, last)
