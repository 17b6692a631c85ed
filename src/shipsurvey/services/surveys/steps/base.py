"""A step is a form that knows who may take it, when, and what it records."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, ClassVar, Literal

from shipsurvey.domain import events as ev
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.dates import Day
from shipsurvey.domain.surveys import Survey
from shipsurvey.errors import Forbidden, Refused
from shipsurvey.persistence import blobs
from shipsurvey.persistence.offices import Office
from shipsurvey.services import forms
from shipsurvey.services.actors import Role
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.mending.previews import Preview
from shipsurvey.services.surveys import evidence
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

Options = Mapping[str, Mapping[str, Text]]
"""For a field, the values that fit this vessel now. A field with none is left off the form."""


@dataclass
class Case:
    """What a step acts on, as it stood before the step, and what the step has to report."""

    file: VesselFile
    cycle: Cycle
    on: date
    number: int | None = None
    warnings: list[Text] = field(default_factory=list)
    paper: ev.Paper | None = None
    files: Mapping[Lang, str] = field(default_factory=dict)
    preview: Preview | None = None
    """What a correction does."""

    @property
    def work(self) -> Work:
        return self.file.work

    @property
    def survey(self) -> Survey:
        assert self.number
        return self.cycle.surveys[self.number]

    @property
    def office(self) -> Office:
        """The one that is acting."""
        acting = self.survey.application.office_id if self.number else self.work.actor.office_id
        return self.work.offices[acting or self.file.details.office_id]

    @cached_property
    def evidence(self) -> evidence.Evidence:
        return evidence.gather(self.file, self.cycle, self.survey, self.on)

    def event(self, kind: type[ev.Event], /, **fields: Any) -> Any:
        known: dict[str, Any] = {"survey": self.number, "by": self.work.actor.person}
        wanted = {name: item for name, item in known.items() if name in kind.model_fields}
        return kind(on=self.on, rulebook=self.cycle.rulebook, **(wanted | fields))

    def record(self, kind: type[ev.Event], /, **fields: Any) -> int:
        return self.file.append(self.event(kind, **fields))

    def attach(self, uploads: Iterable[forms.Upload]) -> tuple[ev.Attachment, ...]:
        typed = [(upload, upload.media_type()) for upload in uploads]
        return tuple(ev.Attachment(u.name, blobs.put(self.work.connection, u.content), kind) for u, kind in typed)

    def require_independent(self) -> None:
        if self.work.actor.id in self.survey.surveyors:
            raise Forbidden(
                "参与本次检验的验船师不能审核或签发它",
                "a surveyor cannot approve or sign for their own survey",
                clause=self.cycle.regime.clauses.review,
            )

    def require_after_last_decision(self) -> None:
        """Each decision rests on those before it, a failed survey included, so none may be slipped in earlier."""
        failures = (survey.last("survey_failed") for survey in self.cycle.surveys.values())
        days = [
            event.on for event in (*self.cycle.decisions, *self.cycle.set_aside, self.cycle.ledger, *failures) if event
        ]
        if days and self.on < max(days):
            raise Refused(
                f"on：不能早于该证书上一次变动或检验不合格的日期 {max(days)}",
                f"on: cannot be before {max(days)}, when this certificate last changed or a survey was failed",
            )


class Step(forms.Form):
    command: ClassVar[str]
    title: ClassVar[Text]
    roles: ClassVar[tuple[Role, ...]]
    explanation: ClassVar[Text | None] = None
    """What a page says above the form."""
    seldom: ClassVar[tuple[str, ...]] = ()
    """Fields that a page folds away."""
    when_off_the_register: ClassVar[bool] = False

    on: Day | None = forms.field("办理日期（仅在补录时填写）", "Day of this step, if it was before today", None)

    @classmethod
    def options(cls, case: Case) -> Options:
        return {}

    @classmethod
    def initial(cls, case: Case) -> dict[str, Any]:
        """What the page's form starts with."""
        return {}

    @classmethod
    def fits(cls, case: Case) -> bool:
        """Whether a page should offer it. `perform` makes its own checks."""
        return True

    def perform(self, case: Case) -> None:
        raise NotImplementedError


class VesselStep(Step):
    by_visited_office: ClassVar[bool] = False
    """An office that is surveying another's vessel may take it too."""

    rulebook: forms.CodeOrBlank | None = forms.field("规则", "Rulebook, if the vessel is under more than one", None)


class SurveyStep(Step):
    stages: ClassVar[tuple[str, ...]]
    cites: ClassVar[str]
    """Which of the regime's clauses a step out of order is refused under."""
    by_office: ClassVar[Literal["surveying", "home", "either"]] = "surveying"
    """Which office takes it, where the one that has the survey in hand is not the vessel's home."""

    @classmethod
    def earliest_day(cls, survey: Survey) -> date:
        return survey.last_day
