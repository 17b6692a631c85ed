"""Making one vessel of two records. Neither history is altered: the survivor's gains what the duplicate's leaves."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any, Literal

from shipsurvey.domain import events as ev
from shipsurvey.domain.corrections import struck_out
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.details import FIELDS
from shipsurvey.domain.mishaps import befalls_the_vessel
from shipsurvey.domain.vessels import Regimes, Vessel, replay, standing_entries
from shipsurvey.errors import NotFound, Refused

Side = Literal["survivor", "duplicate"]
_LEDGERS_OWN = {"on", "as_of", "term", "document"}
"""What two readings of one certificate may differ in."""


@dataclass(frozen=True)
class Record:
    id: int
    history: Sequence[ev.Recorded]
    vessel: Vessel
    sold_at: int = 0
    """The entry by which its present owner took over from another."""

    @property
    def details(self) -> ev.Details:
        return self.vessel.details


def holds_a_certificate(cycle: Cycle | None) -> bool:
    return bool(cycle and (cycle.term or cycle.temporaries))


@dataclass(frozen=True)
class Merge:
    survivor: Record
    duplicate: Record
    chosen: Mapping[str, Side]
    """For each rulebook under which both hold a certificate, whose is kept."""
    regimes: Regimes
    today: date
    reason: str = ""

    @property
    def rulebooks(self) -> list[str]:
        return list(self.survivor.vessel.cycles | self.duplicate.vessel.cycles)

    @property
    def owners_differ(self) -> bool:
        return len({self.survivor.details.owner_id, self.duplicate.details.owner_id} - {None}) > 1

    def cycles(self, rulebook: str) -> tuple[Cycle | None, Cycle | None]:
        return self.survivor.vessel.cycles.get(rulebook), self.duplicate.vessel.cycles.get(rulebook)

    def is_contested(self, rulebook: str) -> bool:
        ours, theirs = self.cycles(rulebook)
        return holds_a_certificate(ours) and holds_a_certificate(theirs) and not _are_one_reading(ours, theirs)

    def kept(self, rulebook: str) -> Side | None:
        """None while the choice is still to be made."""
        if self.is_contested(rulebook):
            return self.chosen.get(rulebook)
        ours, theirs = map(holds_a_certificate, self.cycles(rulebook))
        return "duplicate" if theirs and not ours else "survivor"

    @property
    def taken(self) -> tuple[str, ...]:
        """The rulebooks under which the duplicate's certificate becomes the survivor's."""
        return tuple(rulebook for rulebook in self.rulebooks if self.kept(rulebook) == "duplicate")

    # ---- What is written

    @cached_property
    def entries(self) -> list[ev.Event]:
        """For the survivor's history. The last says which the others were."""
        theirs, found = self.duplicate.vessel, [*self._amendment()]
        for cycle in theirs.cycles.values():
            found += self._under(cycle)
        found += self._mishaps()
        numbers = (self.duplicate.details.registration_no, *theirs.former_numbers)
        merged = ev.Merged(
            on=self.today,
            duplicate=self.duplicate.id,
            numbers=numbers,
            reason=self.reason,
            first_entry=len(self.survivor.history) + 1,
            taken=self.taken,
            misdated=(*theirs.misdated, *(token for merge in theirs.merges for token in merge.misdated)),
        )
        return [*found, merged]

    @cached_property
    def after(self) -> Vessel:
        past = self.survivor.history
        added = (ev.Recorded(number, event) for number, event in enumerate(self.entries, len(past) + 1))
        return replay([*past, *added], self.regimes)

    @property
    def successor(self) -> ev.Successor:
        """For the duplicate's history, so that its papers can say what became of them."""
        numbers = {rulebook: cycle.certificate_no for rulebook, cycle in self.after.cycles.items()}
        carried = (token for event in self.entries if isinstance(event, ev.Carried) for token in event.tokens)
        return ev.Successor(
            registration_no=self.survivor.details.registration_no, certificates=numbers, tokens=tuple(carried)
        )

    def _amendment(self) -> Iterator[ev.Event]:
        """Blanks are filled. What a term turns on comes with the certificate, under the vessel's first rulebook."""
        ours, theirs = vars(self.survivor.details), vars(self.duplicate.details)
        follows = self.survivor.vessel.cycle().rulebook in self.taken
        details = {}
        for name in (*FIELDS, "owner_id"):
            overrides = follows and name in FIELDS and FIELDS[name].is_fact
            if theirs[name] not in (None, ours[name]) and (ours[name] is None or overrides):
                details[name] = theirs[name]
        if details:
            yield ev.Amended(on=self.today, reason=self.reason, details=details)

    def _under(self, theirs: Cycle) -> Iterator[ev.Event]:
        rulebook = theirs.rulebook
        ours = self.survivor.vessel.cycles.get(rulebook)
        if ours is None:
            yield ev.Enrolled(on=self.today, rulebook=rulebook, edition=theirs.regime.edition, facts=theirs.own_facts)
            ours = Cycle(theirs.regime, theirs.own_facts)
        if facts := _facts(ours, theirs, override=rulebook in self.taken):
            yield ev.Amended(on=self.today, rulebook=rulebook, reason=self.reason, facts=facts)
        for kind, days in theirs.done.items():
            unknown = sorted(days - ours.done.get(kind, set()))
            yield from (ev.Serviced(on=day, rulebook=rulebook, kind=kind) for day in unknown)
        if rulebook in self.taken:
            yield from _certificate(ours, theirs)
        for entry, ground in theirs.grounds.items():
            if not _has(ours, ground):
                yield self._ground(entry, ground, rulebook)
        yield from (item for item in theirs.conditions.values() if item not in ours.conditions.values())

    def _ground(self, entry: int, ground: ev.Invalidated, rulebook: str) -> ev.Invalidated:
        """The survivor's owner will read it, so what was noted under another owner stays behind."""
        is_private = self.owners_differ or entry < self.duplicate.sold_at
        return ground.model_copy(update={"rulebook": rulebook, "note": "" if is_private else ground.note})

    def _mishaps(self) -> Iterator[ev.Event]:
        """What befell the vessel also stands against a certificate that only the other record was under."""
        ours, theirs = self.survivor.vessel.cycles, self.duplicate.vessel.cycles
        for rulebook in (each for each in ours if each not in theirs):
            found = _befalling(theirs, ours[rulebook])
            yield from (self._ground(entry, ground, rulebook) for entry, ground in found)
        for rulebook in (each for each in theirs if each not in ours):
            found = _befalling(ours, theirs[rulebook])
            yield from (ground.model_copy(update={"rulebook": rulebook}) for _, ground in found)


def _are_one_reading(ours: Cycle | None, theirs: Cycle | None) -> bool:
    told = [each.ledger.model_dump(exclude=_LEDGERS_OWN) for each in (ours, theirs) if each and each.ledger]
    signed = any(each and each.decisions for each in (ours, theirs))
    return not signed and told[0] == told[1]


def _facts(ours: Cycle, theirs: Cycle, *, override: bool) -> dict[str, Any]:
    differing = {name: fact for name, fact in theirs.own_facts.items() if fact not in (None, ours.own_facts.get(name))}
    return {name: fact for name, fact in differing.items() if override or ours.own_facts.get(name) is None}


def _has(cycle: Cycle, ground: ev.Invalidated) -> bool:
    return any((each.on, each.ground) == (ground.on, ground.ground) for each in cycle.grounds.values())


def _befalling(cycles: Mapping[str, Cycle], other: Cycle) -> list[tuple[int, ev.Invalidated]]:
    found = {}
    for cycle in cycles.values():
        for entry, ground in cycle.grounds.items():
            applies = ground.ground in other.regime.grounds and not _has(other, ground)
            if befalls_the_vessel(ground) and not ground.final and applies:
                found[ground.on, ground.ground] = (entry, ground)
    return list(found.values())


def _certificate(ours: Cycle, theirs: Cycle) -> Iterator[ev.Event]:
    """It takes effect after all that either record has said of its certificate, and so overrides both."""
    said = (*ours.decisions, *ours.set_aside, ours.ledger, *theirs.decisions, theirs.ledger)
    day = max(event.on for event in said if event)
    if ledger := theirs.ledger:
        yield ledger.model_copy(update={"on": day, "valid_until": ledger.expires})
    if not (ours.decisions or theirs.decisions):
        return
    number = theirs.certificate_no
    yield ev.Carried(
        on=day,
        rulebook=theirs.rulebook,
        certificate_no=number,
        tokens=tuple(each.paper.token for each in theirs.decisions if each.paper and each.paper.number == number),
        decisions=tuple(map(_without_its_survey, theirs.decisions)),
        granted=theirs.granted,
        rests_on_ledger=ledger is not None,
        begun_on=theirs.begun_on,
        renewals=theirs.renewals,
        put_off=theirs.put_off,
        assessment=theirs.assessment(),
        copied=theirs.copied,
    )


def _without_its_survey(decision: ev.PaperEvent) -> ev.PaperEvent:
    """Surveys stay with the record at which they were made, and the survivor's have numbers of their own."""
    has_one = isinstance(decision, ev.Certified | ev.TemporaryIssued)
    return decision.model_copy(update={"survey": None}) if has_one else decision


def undoing(history: Sequence[ev.Recorded], duplicate_id: int, reason: str) -> list[ev.Corrected]:
    """Strikes out all that a merge wrote in the survivor's history, provided that nothing since rests on it."""
    struck = struck_out(history)
    live = [entry for entry in history if entry.sequence not in struck]
    merges = [(entry.sequence, entry.event) for entry in live if isinstance(entry.event, ev.Merged)]
    last, merge = next(((n, event) for n, event in merges if event.duplicate == duplicate_id), (0, None))
    if merge is None:
        raise NotFound("该记录未并入这艘船", "that record was not merged into this vessel")
    written = [entry for entry in live if merge.first_entry <= entry.sequence <= last]
    enrolled = {entry.event.rulebook for entry in written if isinstance(entry.event, ev.Enrolled)}
    for later in reversed(live):
        if later.sequence > last and _rests_on(later.event, merge, enrolled):
            raise Refused(
                f"第 {later.sequence} 条记录以合并带来的证书为依据，请先划去或撤回它",
                f"entry {later.sequence} rests on a certificate that the merge brought; strike it out or undo it first",
            )
    return [
        ev.Corrected(on=entry.event.on, rulebook=entry.event.rulebook, target=entry.sequence, reason=reason)
        for entry in reversed(written)
    ]


def _rests_on(later: ev.Event, merge: ev.Merged, enrolled: set[str]) -> bool:
    """A ground or a time-limited item does not, if the survivor is under its rulebook anyway."""
    if isinstance(later, ev.Correction):
        return isinstance(later, ev.Unenrolled)
    dated = isinstance(later, ev.PaperEvent | ev.LedgerRead | ev.Carried | ev.SurveyEvent)
    return later.rulebook in enrolled or (dated and later.rulebook in merge.taken)


def ledger_set_aside(history: Sequence[ev.Recorded], merge: ev.Merged, rulebook: str) -> ev.LedgerRead | None:
    """The survivor's own reading, where the duplicate's certificate was preferred to it."""
    before = (entry.event for entry in reversed(standing_entries(history[: merge.first_entry - 1])))
    readings = (event for event in before if isinstance(event, ev.LedgerRead) and event.rulebook == rulebook)
    return next(readings, None) if rulebook in merge.taken else None
