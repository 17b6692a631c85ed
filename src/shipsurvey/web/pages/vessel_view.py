"""What a vessel's page shows on a day, and the card that stands for the vessel on its owner's page."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from shipsurvey.documents import vessel_papers
from shipsurvey.domain import events as ev
from shipsurvey.domain import words
from shipsurvey.domain.certificates import Issued, State
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.obligations import Obligation
from shipsurvey.domain.standing import Standing
from shipsurvey.domain.surveys import Survey
from shipsurvey.domain.terms import Reason
from shipsurvey.domain.vessels import Vessel
from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import vessel_history
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.looking_up import sharing, summaries
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps.application import Apply
from shipsurvey.text import Text
from shipsurvey.web import charts
from shipsurvey.web.links import Button, survey_url, vessel_url
from shipsurvey.web.pages.mending_view import Ways

SHORT_HISTORY = 12
_VERSIONS: dict[State, Text] = {
    "current": Text("第 {} 版，最新", "{}, the latest"),
    "superseded": Text("第 {} 版，已更新", "{}, superseded"),
    "replaced": Text("第 {} 版，已取代", "{}, replaced"),
    "void": Text("第 {} 版，已撤销", "{}, withdrawn"),
}


@dataclass(frozen=True)
class StandingCard:
    """Where the vessel stands under one rulebook, and what can be done about it."""

    cycle: Cycle
    standing: Standing
    obligations: list[Obligation]
    buttons: list[Button]
    doubt: Text | None

    @property
    def certificate_no(self) -> str | None:
        return self.cycle.certificate_no

    @property
    def limits(self) -> list[Text]:
        """Of the temporary certificates that are running."""
        running = (
            self.cycle.temporaries[each.entry or 0] for each in self.standing.matters if each.code == "temporary"
        )
        return [summaries.LIMITS.format(paper.restrictions) for paper in running if paper.restrictions]

    @property
    def chief_reason(self) -> Reason | None:
        """An owner is given only the first reason, and not even that if an open matter already says it."""
        if self.standing.status == "valid":
            return None
        first = self.standing.reasons[0]
        return first if first in self.standing.other_reasons else None


@dataclass(frozen=True)
class PaperRow:
    issued: Issued

    @property
    def title(self) -> Text:
        return Text(*self.issued.public["title"])

    @property
    def version(self) -> Text:
        return _VERSIONS[self.issued.state].format(self.issued.paper.version)

    @property
    def is_misdated(self) -> bool:
        return self.issued.misdated and self.issued.state == "current"


@dataclass(frozen=True)
class HistoryRow:
    line: vessel_history.Line
    recorded_at: str
    ways: list[Button]
    """To put it right."""


@dataclass(frozen=True)
class VesselPage:
    file: VesselFile
    day: date

    @cached_property
    def vessel(self) -> Vessel:
        return self.file.on(self.day)

    @property
    def details(self) -> ev.Details:
        return self.vessel.details

    @property
    def is_today(self) -> bool:
        return self.day == self.file.work.today

    @property
    def is_past(self) -> bool:
        return self.day < self.file.work.today

    @property
    def is_home(self) -> bool:
        return self.file.access == "home"

    @property
    def is_visiting(self) -> bool:
        return self.file.access == "visiting"

    @property
    def may_share(self) -> bool:
        return sharing.may_share(self.file)

    @property
    def home_office(self) -> Text:
        return self.file.work.offices[self.details.office_id].title

    @cached_property
    def cards(self) -> list[StandingCard]:
        return [self._card(standing) for standing in self.file.standings(self.day)]

    @property
    def has_several_rulebooks(self) -> bool:
        return len(self.cards) > 1

    @cached_property
    def timeline(self) -> charts.Timeline | None:
        return charts.timeline(self.vessel, self.day)

    @cached_property
    def papers(self) -> list[PaperRow]:
        return [PaperRow(issued) for issued in downloads.certificates_of(self.file) if issued.on <= self.day]

    @cached_property
    def surveys(self) -> list[Survey]:
        """Those that the reader may see, the latest first."""
        visible = self.file.surveys()
        return [survey for number, survey in reversed(self.vessel.surveys().items()) if number in visible]

    @property
    def particulars(self) -> list[tuple[Text, object]]:
        rows = vessel_papers.particulars(self.details, self.vessel.cycle(), self.file.owner_name(self.day))
        return [(label, item) for label, item in rows if item is not None]

    @cached_property
    def history(self) -> list[HistoryRow]:
        if not self.is_home:
            return []
        return [self._history_row(line) for line in reversed(vessel_history.lines(self.file, self.day))]

    @cached_property
    def ways(self) -> Ways:
        return Ways(self.file)

    @property
    def history_is_short(self) -> bool:
        return len(self.history) <= SHORT_HISTORY

    def _card(self, standing: Standing) -> StandingCard:
        obligations = standing.obligations if self.is_home else _owners_obligations(standing)
        cycle = self.vessel.cycles[standing.rulebook]
        return StandingCard(cycle, standing, obligations, self._buttons(standing.rulebook), self.file.doubt(self.day))

    def _buttons(self, rulebook: str) -> list[Button]:
        if not self.is_today:
            return []
        in_hand = _open_under(rulebook, self.surveys)
        buttons = [_survey_button(self.file, survey, primary=True) for survey in in_hand]
        case = steps.Case(self.file, self.file.vessel.cycles[rulebook], self.day)
        together = steps.offered_together(case)
        leading = together[0] if together else Apply
        for step in (*together, *steps.offered(case)):
            buttons.append(_step_button(self.file, rulebook, step, primary=step is leading and not in_hand))
        return buttons

    def _history_row(self, line: vessel_history.Line) -> HistoryRow:
        work = self.file.work
        assert line.recorded_at
        recorded_at = line.recorded_at.astimezone(work.now.tzinfo).strftime("%Y-%m-%d %H:%M")
        return HistoryRow(line, recorded_at, self.ways.beside(line.sequence))


@dataclass(frozen=True)
class OwnedVessel:
    file: VesselFile

    @cached_property
    def cards(self) -> list[StandingCard]:
        return [self._card(standing) for standing in self.file.standings()]

    @property
    def has_several_rulebooks(self) -> bool:
        return len(self.cards) > 1

    @property
    def may_operate(self) -> bool:
        return all(card.standing.in_force and not card.doubt for card in self.cards)

    def _card(self, standing: Standing) -> StandingCard:
        cycle = self.file.vessel.cycles[standing.rulebook]
        buttons = list(self._buttons(standing))
        return StandingCard(cycle, standing, _owners_obligations(standing), buttons, self.file.doubt())

    def _buttons(self, standing: Standing) -> Iterator[Button]:
        """A button is primary only where the next move is the owner's."""
        in_hand = _open_under(standing.rulebook, self.file.surveys().values())
        for survey in in_hand:
            yield _survey_button(self.file, survey, primary=survey.stage == "documents_requested")
        if not in_hand and standing.status != "cancelled":
            yield _step_button(self.file, standing.rulebook, Apply, primary=standing.status != "valid")


def _owners_obligations(standing: Standing) -> list[Obligation]:
    return [obligation for obligation in standing.obligations if obligation.party == "owner"]


def _open_under(rulebook: str, surveys: Iterable[Survey]) -> list[Survey]:
    return [survey for survey in surveys if survey.is_open and survey.application.rulebook == rulebook]


def _survey_button(file: VesselFile, survey: Survey, *, primary: bool) -> Button:
    name = Text("{}：{}", "{}: {}").format(words.SURVEYS[survey.kind], words.STAGES[survey.stage].lower())
    return Button(survey_url(file.id, survey.number), name, primary)


def _step_button(file: VesselFile, rulebook: str, step: type[steps.Step], *, primary: bool) -> Button:
    return Button(f"{vessel_url(file.id)}/steps/{step.command}?rulebook={rulebook}", step.title, primary)
