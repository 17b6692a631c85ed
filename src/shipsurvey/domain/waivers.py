"""Exemptions and equivalents. One with a last day stays open until the thing is put right, or another replaces it."""

from dataclasses import dataclass, field

from shipsurvey.domain import events as ev
from shipsurvey.domain.surveys import Survey


@dataclass
class Waivers:
    """Each by its entry in the history."""

    granted: dict[int, ev.Waived] = field(default_factory=dict)
    dated: dict[int, ev.Waived] = field(default_factory=dict)
    """Those with a last day that are still open."""
    of_checks: set[int] = field(default_factory=set)
    """Those that excuse a calculation, as against an item of the checklist."""

    def grant(self, entry: int, waiver: ev.Waived, survey: Survey) -> None:
        """Until something is signed on it, it replaces only one that the same survey was given and that still runs."""
        for number in self._running_for(waiver):
            if self.dated[number].target == waiver.target:
                del self.dated[number]
        self.granted[entry] = waiver
        if waiver.until:
            self.dated[entry] = waiver
        if waiver.target not in survey.answers:
            self.of_checks.add(entry)

    def rely_on(self, entry: int) -> None:
        """Once signed on, it takes the place of any earlier one for the same thing."""
        waiver = self.granted[entry]
        self.dated = {number: other for number, other in self.dated.items() if other.target != waiver.target}
        if waiver.until:
            self.dated[entry] = waiver

    def drop_needless(self, step: ev.SurveyEvent, survey: Survey, own: ev.Assessed | None) -> None:
        """Those that this survey was given, for something that it now finds put right in time."""
        for entry in self._running_for(step):
            if self.is_put_right(entry, survey, own):
                del self.dated[entry]

    def is_put_right(self, entry: int, survey: Survey, own: ev.Assessed | None) -> bool:
        """`own` is the survey's own assessment."""
        if entry in self.of_checks:
            return bool(own and own.verdict == "pass")
        answer = survey.answers.get(self.granted[entry].target)
        return bool(answer and answer.result == "pass")

    def _running_for(self, step: ev.SurveyEvent) -> list[int]:
        own = ((entry, waiver.until) for entry, waiver in self.dated.items() if waiver.survey == step.survey)
        return [entry for entry, until in own if until and step.on <= until]
