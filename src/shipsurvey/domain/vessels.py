"""A vessel on a day: its history, folded."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from shipsurvey.domain import events as ev
from shipsurvey.domain.cycle import Cycle, off_the_register
from shipsurvey.domain.details import FIELDS
from shipsurvey.domain.regime import Regime
from shipsurvey.domain.rulebooks import named
from shipsurvey.domain.surveys import Survey
from shipsurvey.errors import NotFound, Refused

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

    def surveys(self) -> dict[int, Survey]:
        return dict(sorted((n, survey) for cycle in self.cycles.values() for n, survey in cycle.surveys.items()))

    def require_registered(self) -> None:
        if self.withdrawn:
            raise off_the_register(self.withdrawn)

    def _change(self, changes: dict[str, Any]) -> None:
        if changes:
            self.details = ev.Details.model_validate(self.details.model_dump() | changes)


def standing_entries(history: Iterable[ev.Recorded]) -> list[ev.Recorded]:
    """The entries that have not been struck out, in the order in which they take effect."""
    history = list(history)
    struck = {entry.event.target for entry in history if isinstance(entry.event, ev.Corrected)}
    live = (entry for entry in history if entry.sequence not in struck and not isinstance(entry.event, ev.Corrected))
    return sorted(live, key=lambda entry: (entry.event.on, entry.sequence))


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


def former_offices(history: Sequence[ev.Recorded]) -> dict[int, int]:
    """Each office that has held the vessel and no longer does, with the entry by which it last left."""
    moves = [entry for entry in history if "office_id" in _changed_details(entry.event)]
    if not moves:
        return {}
    registered = history[0].event
    assert isinstance(registered, ev.Registered)
    home, left = registered.details.office_id, {}
    for entry in history:
        # Striking out a move is a move too, so where the vessel stands is worked out after each entry.
        standing = standing_entries(history[: entry.sequence])
        homes = [_changed_details(each.event)["office_id"] for each in standing if each in moves]
        now = homes[-1] if homes else registered.details.office_id
        if now != home:
            left[home], home = entry.sequence, now
    return {office_id: sequence for office_id, sequence in left.items() if office_id != home}


def _changed_details(event: ev.Event) -> dict[str, Any]:
    return event.details if isinstance(event, ev.Amended | ev.Certified) else {}


def strike_out(history: Sequence[ev.Recorded], sequence: int, reason: str) -> ev.Corrected:
    """Correct a mistaken entry, provided that no later one rests on it."""
    entries = standing_entries(history)
    target = next((entry for entry in entries if entry.sequence == sequence), None)
    if target is None:
        raise NotFound(f"没有可更正的第 {sequence} 条记录", f"entry {sequence} does not exist, or cannot be struck out")
    if isinstance(target.event, ev.Registered | ev.Enrolled):
        raise Refused(
            "登记记录不能撤销，请修改船舶资料", "a registration cannot be struck out; amend the vessel instead"
        )
    if is_part_of_a_merge(history, sequence):
        raise Refused(
            "该记录由合并写入；如合并有误，请撤销合并", "a merge wrote this entry; if that was wrong, undo the merge"
        )
    for later in reversed(entries):
        if later.sequence > sequence and _rests_on(later.event, target):
            raise Refused(
                f"第 {later.sequence} 条记录以第 {sequence} 条为依据，请先更正它",
                f"entry {later.sequence} rests on entry {sequence}; strike it out first",
            )
    return ev.Corrected(on=target.event.on, rulebook=target.event.rulebook, target=sequence, reason=reason)


def is_part_of_a_merge(history: Sequence[ev.Recorded], sequence: int) -> bool:
    """Whether an entry stands or falls with a merge. What was merely carried over can be corrected by itself."""
    event = history[sequence - 1].event
    return isinstance(event, ev.Merged | ev.Carried) or bool(isinstance(event, ev.Deregistered) and event.merged_into)


def _rests_on(later: ev.Event, entry: ev.Recorded) -> bool:
    earlier = entry.event
    survey = getattr(earlier, "survey", None)
    if survey is not None and getattr(later, "survey", None) == survey:
        return True
    if isinstance(later, ev.Tied) and later.ground == entry.sequence:
        return True
    dated = ev.PaperEvent | ev.LedgerRead | ev.Carried
    return later.rulebook == earlier.rulebook and isinstance(earlier, dated) and isinstance(later, dated)
