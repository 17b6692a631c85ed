"""The next action on each row of a list: of a queue, of the fleet, and of what is due."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from urllib.parse import urlencode

from shipsurvey.domain import words
from shipsurvey.persistence.due import DueRow
from shipsurvey.persistence.fleet import FleetRow
from shipsurvey.services.fleet import lists
from shipsurvey.services.surveys import queue
from shipsurvey.services.surveys.steps.application import Apply
from shipsurvey.services.surveys.steps.joint import ApplyAndAccept
from shipsurvey.services.work import Work
from shipsurvey.text import Text
from shipsurvey.web.links import Button, survey_url, vessel_url
from shipsurvey.web.pages.survey_view import step_page


def queue_url(wanted: queue.Filters, **changes: object) -> str:
    """From its first page."""
    query = wanted.model_dump(exclude_defaults=True, exclude={"page"}) | changes
    return f"/queue?{urlencode({name: item for name, item in query.items() if item})}".removesuffix("?")


@dataclass(frozen=True)
class QueueLine:
    job: queue.Job
    wanted: queue.Filters

    @property
    def task(self) -> Text:
        return queue.TASKS[self.job.row.task]

    @property
    def action(self) -> Button:
        row = self.job.row
        url = survey_url(row.vessel_id, row.number)
        if row.task == "returned":
            return Button(url, Text("查看退回原因", "See why"))
        return Button(f"{url}/{step_page(self.job.step)}", self.job.step.title)

    @property
    def is_one_press(self) -> bool:
        """Beginning needs nothing typed. Ahead of the booked day it may be a slip, so it goes by the form."""
        row = self.job.row
        return row.task == "begin" and (row.booked_on is None or row.booked_on <= self.job.today)

    @property
    def parts(self) -> Iterator[tuple[Button, int]]:
        """Of a campaign: each task, which opens to its vessels."""
        for task, count in self.job.tasks.items():
            yield Button(queue_url(self.wanted, campaign=self.job.row.campaign, task=task), queue.TASKS[task]), count


class Applications:
    """For the rows of one page: the way to apply, or else to the survey that is already in hand."""

    def __init__(self, work: Work, rows: Sequence[FleetRow | DueRow]) -> None:
        self._actor = work.actor
        self._in_hand = lists.open_surveys_of(work, rows)

    def of_fleet(self, row: FleetRow) -> Button | None:
        return None if row.status == "cancelled" else self._button(row, None)

    def of_due(self, row: DueRow) -> Button | None:
        return self._button(row, row.kind) if row.party == "owner" and row.kind in words.SURVEYS else None

    def _button(self, row: FleetRow | DueRow, kind: str | None) -> Button | None:
        for survey in self._in_hand:
            if (survey.vessel_id, survey.rulebook) == (row.vessel_id, row.rulebook) and kind in (None, survey.kind):
                return Button(survey_url(row.vessel_id, survey.number), words.STAGES[survey.stage])
        if not self._actor.has(*Apply.roles):
            return None
        step = ApplyAndAccept if self._actor.has("clerk") else Apply
        query = urlencode({"rulebook": row.rulebook} | ({"kind": kind} if kind else {}))
        return Button(f"{vessel_url(row.vessel_id)}/steps/{step.command}?{query}", Text("申报", "Apply"), primary=True)
