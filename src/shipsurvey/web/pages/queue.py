"""The queue of one person's work."""

from dataclasses import dataclass

from starlette.responses import Response

from shipsurvey.services.people import accounts, offices
from shipsurvey.services.surveys import queue
from shipsurvey.text import Text
from shipsurvey.web.links import Tab
from shipsurvey.web.pages.queue_view import QueueLine, queue_url
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


@dataclass(frozen=True)
class QueuePage:
    wanted: queue.Filters
    found: queue.Queue

    @property
    def lines(self) -> list[QueueLine]:
        return [QueueLine(job, self.wanted) for job in self.found.jobs]

    @property
    def tabs(self) -> list[Tab]:
        counts, chosen = self.found.counts, self.wanted.task
        tabs = [Tab(queue_url(self.wanted, task=None), Text("全部", "All"), not chosen, str(sum(counts.values())))]
        for task, name in queue.TASKS.items():
            if task in counts or task == chosen:
                tabs.append(Tab(queue_url(self.wanted, task=task), name, task == chosen, str(counts.get(task, 0))))
        return tabs

    @property
    def is_narrowed(self) -> bool:
        return bool(self.wanted.model_dump(exclude_defaults=True, exclude={"task", "page"}))


@pages.get("/queue")
def my_queue(visit: Visit) -> Response:
    work, wanted = visit.work, visit.query(queue.Filters)
    surveyors = accounts.surveyors(work, offices.acting_office(work).id)
    return visit.render(
        "queue",
        page=QueuePage(wanted, queue.of_actor(work, wanted)),
        stages=queue.STAGES,
        surveyors={login: person.name for login, person in surveyors.items()},
    )
