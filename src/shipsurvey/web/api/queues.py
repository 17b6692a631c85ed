"""A person's queue, the search over vessels and owners, and the inbox as its page folds it."""

from typing import Annotated, Literal

from fastapi import Query, Response

from shipsurvey.results import Listed, Result
from shipsurvey.services.fleet import finding
from shipsurvey.services.fleet.results import Matches
from shipsurvey.services.forms import field
from shipsurvey.services.surveys import queue
from shipsurvey.services.surveys.results import Job
from shipsurvey.services.work import Work
from shipsurvey.web.api.caller import Reader, giving, router_for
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
