"""Each person's own work, most urgent first."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from typing import Literal

from shipsurvey.domain import words
from shipsurvey.domain.checklists import SurveyKind
from shipsurvey.domain.dates import Day
from shipsurvey.persistence import work_queue
from shipsurvey.persistence.work_queue import QueueRow, Task
from shipsurvey.services.actors import Role
from shipsurvey.services.fleet.lists import MAX_PAGES, PAGE
from shipsurvey.services.forms import CodeOrBlank, Form, Line, field
from shipsurvey.services.people import offices
from shipsurvey.services.surveys import results
from shipsurvey.services.surveys.steps import FORMS, Step
from shipsurvey.services.work import Work
from shipsurvey.text import Text

WORKERS: tuple[Role, ...] = ("clerk", "surveyor", "issuer")
TASKS: dict[str, Text] = {
    "accept": Text("待受理", "To accept"),
    "book": Text("待安排", "To book"),
    "begin": Text("待检验", "To survey"),
    "finish": Text("检验中", "To finish"),
    "returned": Text("被退回", "Returned"),
    "sign": Text("待审核签发", "To review and sign"),
    "transfer": Text("待移交", "To transfer"),
    "release": Text("待同意变更", "To release"),
}
Stage = Literal["applied", "accepted", "arrived", "started", "passed", "approved", "certified"]
_NEXT_FORM = {
    "applied": "accept",
    "accepted": "arrive-and-start",
    "arrived": "start",
    "started": "answer",
    "passed": "approve-and-sign",
    "approved": "issue",
    "certified": "transfer",
}
STAGES = {stage: words.STAGES[stage] for stage in _NEXT_FORM}


class Filters(Form):
    task: Task | None = field("待办事项", "What is to be done", None, choices=TASKS)
    stage: Stage | None = field("进展", "Stage", None, choices=STAGES)
    port: Line = field("船籍港或检验地点", "Home port, or place of survey", "")
    kind: SurveyKind | None = field("检验种类", "Kind of survey", None, choices=words.SURVEYS)
    surveyor: CodeOrBlank = field("验船师", "Surveyor who is booked or took part", "")
    day: Day | None = field("安排或到期的日期", "Day booked or due", None)
    overdue: bool = field("只看已超期的", "Only what is overdue", False)
    campaign: int | None = field("集中检验编号", "A campaign, to list its surveys one by one", None, ge=1, lt=2**31)
    page: int = field("页码", "Page", 1, ge=1, le=MAX_PAGES)


@dataclass(frozen=True)
class Job:
    """A line of the queue: one survey, or the most urgent of a campaign's."""

    row: QueueRow
    today: date
    tasks: dict[str, int]
    """How many surveys of each task it stands for."""

    @property
    def is_fold(self) -> bool:
        return self.row.surveys > 1

    @property
    def step(self) -> type[Step]:
        return FORMS[self.row.task if self.row.task in ("book", "release") else _NEXT_FORM[self.row.stage]]

    @property
    def overdue(self) -> bool:
        return self.row.due is not None and self.row.due < self.today

    @property
    def days_waiting(self) -> int | None:
        """Where it is this, and not a due day, that gives it its place."""
        return (self.today - self.row.last_day).days if self.row.rank != self.row.due else None

    def result(self) -> results.Job:
        text = TASKS[self.row.task]
        if self.is_fold:
            counts = Text.join((Text("{} {}", "{} {}").format(TASKS[task], n) for task, n in self.tasks.items()))
            text = Text("集中检验“{}”：{}", 'Campaign "{}": {}').format(self.row.campaign_name, counts)
        return results.Job.of(self.row, step=self.step.command, overdue=self.overdue, tasks=self.tasks, text=text)


@dataclass(frozen=True)
class Queue:
    jobs: list[Job]
    more: bool
    counts: dict[str, int]
    """Surveys by task, under every filter but that of the task."""


def of_actor(work: Work, filters: Filters, *, size: int = PAGE, office: str | None = None) -> Queue:
    """The operator has a clerk's queue."""
    actor = work.actor
    worker = work_queue.Worker(
        offices.acting_office(work, office).id,
        actor.id,
        actor.login,
        is_clerk=actor.has("clerk"),
        is_surveyor=actor.has("surveyor"),
        is_issuer=actor.has("issuer"),
    )
    wanted = work_queue.Wanted(
        task=filters.task or "",
        stage=filters.stage or "",
        kind=filters.kind or "",
        port=filters.port,
        surveyor=filters.surveyor.lower(),
        day=filters.day,
        overdue=filters.overdue,
        campaign=filters.campaign or 0,
    )
    rows = work_queue.page(work.connection, worker, wanted, work.today, (filters.page - 1) * size, size + 1)
    counts = work_queue.counts(work.connection, worker, wanted, work.today)
    shown = [count for count in counts if filters.task in (None, count.task)]
    jobs = [Job(row, work.today, _tasks_of(row, shown)) for row in rows[:size]]
    return Queue(jobs, len(rows) > size, _by_task(counts))


def _tasks_of(row: QueueRow, counts: list[work_queue.Count]) -> dict[str, int]:
    if row.surveys == 1:
        return {row.task: 1}
    return _by_task([count for count in counts if count.campaign == row.campaign])


def _by_task(counts: list[work_queue.Count]) -> dict[str, int]:
    totals: Counter[str] = Counter()
    for count in counts:
        totals[count.task] += count.surveys
    return {task: totals[task] for task in TASKS if totals[task]}
