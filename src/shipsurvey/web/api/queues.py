"""A person's queue, the search over vessels and owners, and the inbox as its page folds it."""

from typing import Annotated, Literal

from fastapi import Query, Response

from shipsurvey.results import Done, Listed, Result
from shipsurvey.services.fleet import finding
from shipsurvey.services.fleet.results import Matches
from shipsurvey.services.forms import field
from shipsurvey.services.reminders import folding, notices
from shipsurvey.services.reminders.results import InboxLine, Notice
from shipsurvey.services.surveys import queue
from shipsurvey.services.surveys.results import Job
from shipsurvey.services.work import Work
from shipsurvey.web.api.caller import Id, Reader, Writer, giving, router_for
from shipsurvey.web.api.office import Before
from shipsurvey.web.api.vessels import Search

router = router_for("office")


class QueueFilters(queue.Filters):
    lang: Literal["zh", "en"] = field("语言", "Language", "zh")


@router.get("/queue", **giving(Listed[Job]))
def my_queue(caller: Reader, wanted: Annotated[QueueFilters, Query()]) -> Response:
    """The caller's own work, most urgent first. A campaign is one item, unless `campaign` names it."""

    def answer(work: Work) -> Result:
        found = queue.of_actor(work, wanted)
        return Listed(items=[job.result() for job in found.jobs], next=wanted.page + 1 if found.more else None)

    return caller.read(answer)


@router.get("/search", **giving(Matches))
def search_owners_and_vessels(caller: Reader, wanted: Annotated[Search, Query()]) -> Response:
    """Owners by name or phone number, with their vessels and those that match by their own name or number."""
    return caller.read(lambda work: finding.everything(work, wanted))


@router.get("/inbox/lines", **giving(Listed[InboxLine]))
def inbox_lines(caller: Reader, before: Before = None) -> Response:
    """Newest first. Five or more notices of one day and kind are one line."""

    def answer(work: Work) -> Result:
        found = folding.lines(work, before)
        items = [folding.result(line) for line in found.rows]
        return Listed(items=items, next=items[-1].id if found.more else None)

    return caller.read(answer)


@router.get("/inbox/lines/{line}", **giving(Listed[Notice]))
def notices_of_a_line(caller: Reader, line: Id, before: Before = None) -> Response:
    """The notices of the same day and kind as this line."""

    def answer(work: Work) -> Result:
        _, found = folding.opened(work, line, before)
        return Listed(items=[notices.result(row) for row in found.rows], next=found.rows[-1].id if found.more else None)

    return caller.read(answer)


@router.post("/inbox/lines/{line}/read", **giving(Done))
def mark_a_line_read(caller: Writer, line: Id) -> Response:
    """Marks this notice, and the earlier ones of its day and kind."""
    return caller.write(lambda work: folding.mark_read(work, line))
