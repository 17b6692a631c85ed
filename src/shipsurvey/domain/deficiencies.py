"""What surveys have found wrong. A finding outlives its survey, until one that lists it is signed."""

from dataclasses import dataclass, field
from datetime import date

from shipsurvey.domain import events as ev
from shipsurvey.domain.checklists import MATTER_ITEM
from shipsurvey.domain.surveys import Survey
from shipsurvey.text import Text

CALCULATION, CONCLUSION = "calculation", "conclusion"
_FAILED_CALCULATION = Text("技术计算不合格", "the calculations were failed")
_FAILED = Text("检验不合格", "the survey was failed")


@dataclass(frozen=True, slots=True)
class Deficiency:
    entry: int
    survey: int
    target: str
    """A checklist item, the CALCULATION, or the CONCLUSION of a survey that was failed on neither."""
    on: date
    text: Text
    note: str = ""
    checks: tuple[str, ...] = ()

    @property
    def id(self) -> str:
        return f"deficiency-{self.entry}-{self.target}"


@dataclass
class Deficiencies:
    _found: dict[tuple[int, str], Deficiency] = field(default_factory=dict)

    def open(self) -> list[Deficiency]:
        return list(self._found.values())

    def apply(self, sequence: int, event: ev.SurveyEvent, survey: Survey) -> None:
        """Within its own survey, a later answer or assessment takes the place of an earlier one."""

        def find(target: str, text: Text, note: str = "", checks: tuple[str, ...] = ()) -> None:
            found = Deficiency(sequence, survey.number, target, event.on, text, note, checks)
            self._found[survey.number, target] = found

        match event:
            case ev.Answered():
                for item, answer in event.answers.items():
                    self._found.pop((survey.number, item), None)
                    # An open matter that is failed again simply stays open.
                    if answer.result == "fail" and not item.startswith(MATTER_ITEM):
                        find(item, event.wording.get(item, Text.same(item)), answer.note)
            case ev.Assessed():
                self._found.pop((survey.number, CALCULATION), None)
                # To fail for a wider area says nothing against the vessel in its own.
                if event.verdict in ("fail", "out_of_scope") and survey.application.occasion != "area":
                    find(CALCULATION, _FAILED_CALCULATION, checks=event.failed)
            case ev.Moved(type="survey_failed", withdraws_certificate=False):
                if all(number != survey.number for number, _ in self._found):
                    find(CONCLUSION, _FAILED, event.note)

    def close(self, ids: set[str]) -> None:
        self._found = {key: found for key, found in self._found.items() if found.id not in ids}


def ever_found(survey: Survey) -> list[Deficiency]:
    """Each once, as it was first found, even if it was put right before the survey ended."""
    running = Deficiencies()
    first: dict[str, Deficiency] = {}
    for place, step in enumerate(survey.steps):
        if isinstance(step, ev.SurveyEvent):
            running.apply(place, step, survey)
            first = {found.target: found for found in running.open()} | first
    return list(first.values())
