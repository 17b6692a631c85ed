"""A vessel's file: its history, who may see how much of it, and adding to it."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from functools import cached_property
from itertools import chain
from typing import Literal

from shipsurvey.domain import events as ev
from shipsurvey.domain.corrections import as_corrected
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.standing import Standing, standing
from shipsurvey.domain.surveys import Survey
from shipsurvey.domain.vessels import Vessel, replay
from shipsurvey.domain.words import SURVEYS
from shipsurvey.errors import Forbidden, InputError, NotFound
from shipsurvey.persistence import bulk, field_records, history, owners, vessels
from shipsurvey.persistence.history import History
from shipsurvey.persistence.projection import Writer
from shipsurvey.persistence.selections import OfOffices, OfOwner, Selection
from shipsurvey.reading import identifiers
from shipsurvey.services.actors import STAFF
from shipsurvey.services.fleet import doubts, results
from shipsurvey.services.work import Work
from shipsurvey.text import Text

Access = Literal["home", "owner", "visiting"]


class VesselFile:
    def __init__(self, work: Work, past: History) -> None:
        self.work = work
        self.history: History = past
        self._unsaved: list[bulk.Row] = []

    @property
    def id(self) -> int:
        return self.history.vessel_id

    @cached_property
    def vessel(self) -> Vessel:
        return replay(self.history.entries, self.work.regime)

    @property
    def details(self) -> ev.Details:
        return self.vessel.details

    def on(self, day: date) -> Vessel:
        return self.vessel if day >= self.vessel.last_day else replay(self.history.entries, self.work.regime, day)

    def before(self, sequence: int) -> Vessel:
        return replay(self.history.entries[: sequence - 1], self.work.regime)

    def sequence_of(self, event: ev.Event) -> int:
        """Of an entry as it was written, or as it has been corrected."""
        entries = self.history.entries
        return next(entry.sequence for entry in chain(entries, as_corrected(entries)) if _holds(entry.event, event))

    def standings(self, day: date | None = None) -> list[Standing]:
        day = day or self.work.today
        return [standing(cycle, day, self.work.calendar) for cycle in self.on(day).cycles.values()]

    @cached_property
    def conflicts(self) -> list[field_records.Row]:
        """Phones' records of it that are not settled."""
        return field_records.conflicts_of_vessels(self.work.connection, [self.id])

    def doubt(self, day: date | None = None) -> Text | None:
        """To be said in place of "may operate", under any certificate that is in force."""
        day = day or self.work.today
        return doubts.of(self.on(day), self.conflicts, day, self.work.today)

    def result(self, day: date | None = None) -> results.VesselStanding:
        day = day or self.work.today
        details, (first, *others) = self.on(day).details, self.standings(day)
        return results.VesselStanding.of(
            first,
            id=self.id,
            registration_no=details.registration_no,
            name=details.name,
            on=day,
            other_certificates=others,
            doubt=self.doubt(day),
        )

    def owner_name(self, day: date | None = None) -> str | None:
        """Only the home office may learn who owned it before."""
        owner_id = (self.on(day) if day else self.vessel).details.owner_id
        known = self.access == "home" or owner_id == self.details.owner_id
        name = owners.name_of(self.work.connection, owner_id)
        return name if known else None

    # ---- Who may see what

    @property
    def access(self) -> Access | None:
        actor = self.work.actor
        if self.vessel.withdrawn:
            return "home" if actor.has(*STAFF) and actor.works_for(self.details.office_id) else None
        if actor.has("owner"):
            return "owner" if actor.owner_id == self.details.owner_id else None
        if not actor.has(*STAFF):
            return None
        if actor.works_for(self.details.office_id):
            return "home"
        return "visiting" if any(map(self._is_ours, self.vessel.surveys().values())) else None

    @property
    def in_hand(self) -> bool:
        """A visited office sees the certificate and the last assessment only while its own survey needs them."""
        ours = filter(self._is_ours, self.vessel.surveys().values())
        return self.access != "visiting" or any(survey.is_open or survey.awaits_transfer for survey in ours)

    def surveys(self) -> dict[int, Survey]:
        every = self.vessel.surveys()
        if self.access == "visiting":
            return {number: survey for number, survey in every.items() if self._is_ours(survey)}
        if self.access == "owner" and (sold := self.sold_at()):
            return {n: survey for n, survey in every.items() if self.sequence_of(survey.application) > sold}
        return every

    def sold_at(self) -> int:
        """The entry by which the present owner took over from another. What came before is not theirs to see."""
        owner, sold = None, 0
        for entry in self.history.entries:
            details = getattr(entry.event, "details", {})
            now = details.owner_id if isinstance(details, ev.Details) else details.get("owner_id", owner)
            owner, sold = now, entry.sequence if owner not in (None, now) else sold
        return sold

    def survey(self, number: int | None) -> tuple[Cycle, Survey]:
        """With no number, the one that is in hand."""
        surveys = self.surveys()
        if number is None:
            found = [n for n, survey in surveys.items() if survey.is_open]
            found = found or [n for n, survey in surveys.items() if survey.awaits_transfer] or list(surveys)[-1:]
            if len(found) > 1:
                listed = Text.join((_numbered(surveys[n]) for n in found), "、", ", ")
                raise InputError(f"有多项在办检验，请指明：{listed.zh}", f"survey: say which of {listed.en}")
            number = found[0] if found else None
        if number not in surveys:
            raise NotFound("没有这项检验；检验须先申报", "there is no such survey; a survey begins with an application")
        return self.vessel.cycle(surveys[number].application.rulebook), surveys[number]

    def require_home(self) -> None:
        if self.access != "home":
            raise Forbidden("只有船籍港的检验机构可以这样做", "only the home port's office may do this")

    def _is_ours(self, survey: Survey) -> bool:
        return survey.application.office_id == self.work.actor.office_id

    # ---- Writing

    def append(self, event: ev.Event) -> int:
        position = history.position(self.work.connection)
        self._unsaved.append(self.history.append(event, self.work.actor.login, self.work.now, position))
        vars(self).pop("vessel", None)
        return len(self.history.entries)

    def save(self) -> None:
        writer = writer_for(self.work)
        self.add_to(writer)
        writer.close()

    def add_to(self, writer: Writer) -> None:
        """To be saved with many others, when the writer is closed."""
        writer.add(self.history, self.vessel, self._unsaved)
        self._unsaved = []


def _holds(entered: ev.Event, event: ev.Event) -> bool:
    return entered is event or (isinstance(entered, ev.Carried) and event in (*entered.decisions, entered.assessment))


def writer_for(work: Work) -> Writer:
    return Writer(work.connection, work.calendar, work.today)


def _numbered(survey: Survey) -> Text:
    return Text(f"第 {survey.number} 号（{SURVEYS[survey.kind].zh}）", f"{survey.number} ({survey.kind})")


def no_such_vessel(reference: object = "") -> NotFound:
    return NotFound(f"没有这艘船 {reference}".strip(), f"no such vessel {reference}".strip())


def open_file(work: Work, vessel_id: int, *, writing: bool = False) -> VesselFile:
    """A vessel that the actor may not see does not exist for them."""
    if not (file := unchecked_file(work, vessel_id, writing=writing)).access:
        raise no_such_vessel()
    return file


def unchecked_file(work: Work, vessel_id: int, *, writing: bool) -> VesselFile:
    if writing:
        history.lock(work.connection, [vessel_id])
    if not (found := history.load(work.connection, [vessel_id])):
        raise no_such_vessel()
    return VesselFile(work, found[vessel_id])


def surviving(work: Work, vessel_id: int) -> int:
    """The vessel that this record is now part of, through any number of merges. It checks no one's right to see it."""
    while vessels.is_withdrawn(work.connection, vessel_id):
        gone = unchecked_file(work, vessel_id, writing=False).vessel.withdrawn
        if not (gone and gone.merged_into):
            break
        vessel_id = gone.merged_into
    return vessel_id


def held(work: Work) -> list[Selection]:
    """The actor's own fleet. Nothing narrows the operator's."""
    actor = work.actor
    if actor.is_operator:
        return []
    if actor.owner_id:
        return [OfOwner(actor.owner_id)]
    return [OfOffices([actor.office_id] if actor.office_id and actor.has(*STAFF) else [])]


def fleet_files(work: Work, *selections: Selection) -> Iterator[VesselFile]:
    return selected_files(work, *held(work), *selections)


def selected_files(work: Work, *selections: Selection) -> Iterator[VesselFile]:
    """Whoever is acting."""
    for batch in vessels.id_batches(work.connection, *selections):
        found = history.load(work.connection, batch)
        conflicts = field_records.conflicts_of_vessels(work.connection, batch)
        for vessel_id in batch:
            file = VesselFile(work, found[vessel_id])
            file.conflicts = [row for row in conflicts if row.vessel_id == vessel_id]  # Saves a query for each.
            yield file


def registered_as(work: Work, registration_no: str) -> int | None:
    return vessels.id_of(work.connection, identifiers.key(registration_no.replace("\0", "")))


def find(work: Work, reference: str, among: Sequence[Selection] | None = None) -> int:
    """By registration number, or by a name or other number that only one vessel of the actor's fleet has in full.

    One that is off the register is found by its number while no other has taken that, and always as `#` and its id.
    """
    reference = reference.encode(errors="replace").decode()
    if vessel_id := registered_as(work, reference):
        return vessel_id
    found = vessels.called(work.connection, reference, *(among or held(work)), limit=6)
    if not found:
        return _off_the_register(work, reference)
    if len(found) > 1:
        numbers = ", ".join(row.registration_no for row in found)
        raise InputError(f"{reference} 对应多艘船，请用登记号：{numbers}", f"{reference} could be any of {numbers}")
    return found[0].id


def _off_the_register(work: Work, reference: str) -> int:
    key = identifiers.key(reference.replace("\0", ""))
    if work.actor.has(*STAFF):
        if by_id := re.fullmatch(r"#(\d{1,15})", key, re.ASCII):
            return open_file(work, int(by_id[1])).id
        if vessel_id := vessels.last_withdrawn(work.connection, key, *held(work)):
            return vessel_id
    raise no_such_vessel(reference)
