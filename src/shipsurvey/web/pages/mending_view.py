"""The ways to put a mistake right that a vessel's page offers its reader."""

from collections.abc import Iterable
from functools import cached_property

from shipsurvey.domain import corrections
from shipsurvey.domain import events as ev
from shipsurvey.services.actors import Role
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.mending import mended_values
from shipsurvey.services.surveys.steps import correcting, mending
from shipsurvey.services.surveys.steps.withdrawing import Deregister
from shipsurvey.text import Text
from shipsurvey.web.links import Button, vessel_url

_MEND, _STRIKE, _UNDO = Text("更正", "Mend"), Text("划去", "Strike out"), Text("撤回", "Undo")


class Ways:
    def __init__(self, file: VesselFile) -> None:
        self.file, self.history = file, file.history.entries

    @cached_property
    def _standing(self) -> dict[int, ev.Event]:
        return {entry.sequence: entry.event for entry in corrections.as_corrected(self.history)}

    @cached_property
    def _undoable(self) -> set[int]:
        return corrections.can_be_undone(self.history)

    def beside(self, sequence: int) -> list[Button]:
        """An entry of the history."""
        if sequence in self._undoable:
            return self._link(_UNDO, f"undo?entry={sequence}", correcting.may_undo(self.history, sequence))
        event = self._standing.get(sequence)
        if event is None or self.file.vessel.withdrawn or isinstance(event, ev.Registered | ev.Enrolled):
            return []
        if corrections.is_part_of_a_merge(self.history, sequence):
            return []
        found = self._link(_STRIKE, f"correct?entry={sequence}", ["issuer"])
        if self._can_be_mended(sequence, event):
            return self._link(_MEND, f"mend?entry={sequence}", correcting.may_mend(event)) + found
        return found

    def under(self, rulebook: str) -> list[Button]:
        """A certificate's card."""
        if self.file.vessel.withdrawn or self.file.access != "home":
            return []
        cycle, roles, found = self.file.vessel.cycles[rulebook], Deregister.roles, []
        if mending.dates_entry(self.file, rulebook):
            found += self._link(Text("更正台账日期", "Mend a wrong date"), f"mend?rulebook={rulebook}", roles)
        elif cycle.decisions:
            found.append(Button("#history", Text("在历史记录中更正", "Put an entry of the history right"), False))
        if not cycle.decisions:
            found += self._link(Text("规则选错了", "Wrong rulebook"), f"unenrol?rulebook={rulebook}", roles)
        if cycle is self.file.vessel.cycle() and not any(each.decisions for each in self.file.vessel.cycles.values()):
            found += self._link(Text("不该登记", "Registered in error"), "deregister", roles)
        return found

    def _can_be_mended(self, sequence: int, event: ev.Event) -> bool:
        if isinstance(event, ev.LedgerRead):
            latest = mending.dates_entry(self.file, event.rulebook)
            return bool(latest and latest.sequence == sequence)
        return bool(mended_values.held(event))

    def _link(self, name: Text, step: str, roles: Iterable[Role]) -> list[Button]:
        allowed = self.file.work.actor.has(*roles)
        return [Button(f"{vessel_url(self.file.id)}/steps/{step}", name, False)] if allowed else []
