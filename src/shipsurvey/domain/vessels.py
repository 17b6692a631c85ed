"""A vessel on a day: its history, folded."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from shipsurvey.domain import events as ev
from shipsurvey.domain.corrections import as_corrected, last_mend
from shipsurvey.domain.corrections import strike_out as strike_out
from shipsurvey.domain.cycle import Cycle, off_the_register
from shipsurvey.domain.details import FIELDS
from shipsurvey.domain.regime import Regime
from shipsurvey.domain.rulebooks import named
from shipsurvey.domain.surveys import Survey
from shipsurvey.errors import NotFound

Regimes = Callable[[str, int], Regime]
"""The regime of an edition, as an office applies it."""

_DETAILS_AS_FACTS = [name for name, about in FIELDS.items() if about.is_fact]


@dataclass
class Vessel:
    details: ev.Details
    cycles: dict[str, Cycle] = field(default_factory=dict)
    last_day: date = date.min
    """The latest day on which anything took effect."""
    withdrawn: ev.Deregistered | None = None
    """Set while it is off the register."""
    former: dict[str, Cycle] = field(default_factory=dict)
    """An empty cycle for each rulebook that it was put under in error."""
    misdated: tuple[str, ...] = ()
    """The tokens of the papers that print a wrong date."""
    merges: tuple[ev.Merged, ...] = ()

    @property
    def former_numbers(self) -> list[str]:
        """Those of the duplicates that were merged into it."""
        return [number for merge in self.merges for number in merge.numbers]

    def cycle(self, rulebook: str | None = None) -> Cycle:
        """The cycle under a rulebook; by default the first, which is the one that the vessel was registered under."""
        if not rulebook:
            return next(iter(self.cycles.values()))
        if rulebook not in self.cycles:
            raise NotFound(f"该船不适用“{named(rulebook).zh}”的规则", f"the vessel is not under {rulebook}")
        return self.cycles[rulebook]

    def is_misdated(self, paper: ev.Paper) -> bool:
        """Whether it was found so here, or on a duplicate from which it came."""
        return paper.token in self.misdated or any(paper.token in merge.misdated for merge in self.merges)

    def ever_under(self, rulebook: str) -> Cycle:
        """For wording an entry or a paper, whose rulebook may since have been withdrawn."""
        return self.former.get(rulebook) or self.cycle(rulebook)

    def surveys(self) -> dict[int, Survey]:
        return dict(sorted((n, survey) for cycle in self.cycles.values() for n, survey in cycle.surveys.items()))

    def require_registered(self) -> None:
        if self.withdrawn:
            raise off_the_register(self.withdrawn)

    def _change(self, changes: dict[str, Any]) -> None:
        if changes:
            self.details = ev.Details.model_validate(self.details.model_dump() | changes)


def standing_entries(history: Iterable[ev.Recorded]) -> list[ev.Recorded]:
    """The entries that count, each as it has been corrected, in the order in which they take effect."""
    return sorted(as_corrected(list(history)), key=lambda entry: (entry.event.on, entry.sequence))


def replay(history: Sequence[ev.Recorded], regimes: Regimes, day: date = date.max) -> Vessel:
    """Nothing that takes effect after `day` counts. Only its registration and its rulebooks hold for all days."""
    registered = history[0].event
    assert isinstance(registered, ev.Registered)
    vessel = Vessel(registered.details)
    entries = standing_entries(history[1:])
    for entry in sorted(entries, key=lambda entry: entry.sequence):
        if isinstance(entry.event, ev.Enrolled):
            regime = regimes(entry.event.edition, vessel.details.office_id)
            vessel.cycles[entry.event.rulebook] = Cycle(regime, entry.event.facts)
        if isinstance(entry.event, ev.Deregistered):
            vessel.withdrawn = entry.event
        if isinstance(entry.event, ev.Merged):
            vessel.merges += (entry.event,)
    if len(entries) + 1 < len(history):
        _note_corrections(vessel, history, regimes)
    for entry in entries:
        event = entry.event
        if event.on > day or isinstance(event, ev.Enrolled):
            continue
        vessel.last_day = event.on
        if event.rulebook:
            vessel.cycles[event.rulebook].apply(entry.sequence, event, vessel.details.office_id)
        if isinstance(event, ev.Amended | ev.Certified):
            vessel._change(event.details)
        if isinstance(event, ev.Amended) and event.edition:
            vessel.cycles[event.rulebook].regime = regimes(event.edition, vessel.details.office_id)
    facts = {name: fact for name in _DETAILS_AS_FACTS if (fact := getattr(vessel.details, name)) is not None}
    for cycle in vessel.cycles.values():
        cycle.vessel_facts, cycle.withdrawn = facts, vessel.withdrawn
        cycle.regime = regimes(cycle.regime.edition, vessel.details.office_id)
        cycle.fit_term()
    return vessel


def _note_corrections(vessel: Vessel, history: Sequence[ev.Recorded], regimes: Regimes) -> None:
    if mend := last_mend(history):
        vessel.misdated = mend.misdated
    for event in (entry.event for entry in history):
        if isinstance(event, ev.Enrolled) and event.rulebook not in vessel.cycles:
            vessel.former[event.rulebook] = Cycle(regimes(event.edition, vessel.details.office_id), event.facts)


def former_offices(history: Sequence[ev.Recorded]) -> dict[int, int]:
    """Each office that has held the vessel and no longer does, with the entry by which it last left."""
    moves = {entry.sequence for entry in history if "office_id" in _changed_details(entry.event)}
    if not moves:
        return {}
    registered = history[0].event
    assert isinstance(registered, ev.Registered)
    home, left = registered.details.office_id, {}
    for entry in history:
        # Striking out a move is a move too, so where the vessel stands is worked out after each entry.
        standing = standing_entries(history[: entry.sequence])
        homes = [_changed_details(each.event)["office_id"] for each in standing if each.sequence in moves]
        now = homes[-1] if homes else registered.details.office_id
        if now != home:
            left[home], home = entry.sequence, now
    return {office_id: sequence for office_id, sequence in left.items() if office_id != home}


def _changed_details(event: ev.Event) -> dict[str, Any]:
    return event.details if isinstance(event, ev.Amended | ev.Certified) else {}
