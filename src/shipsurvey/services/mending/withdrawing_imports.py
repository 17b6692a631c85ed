"""Withdrawing an import: its vessels go, and its changes to others are undone, all or nothing."""

import dataclasses
import hashlib
from collections.abc import Iterator
from dataclasses import dataclass

from shipsurvey.domain import corrections, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.consequences import Consequences
from shipsurvey.errors import Refused
from shipsurvey.persistence import history, imports, leftovers, locks, notices, vessels
from shipsurvey.persistence.database import savepoint
from shipsurvey.persistence.imports import Import, Span
from shipsurvey.reading.labels import labelling
from shipsurvey.services.fleet.vessel_files import VesselFile, writer_for
from shipsurvey.services.forms import CodeOrBlank, Form, Reasons, field
from shipsurvey.services.mending import deregistering, previews, results
from shipsurvey.services.mending import imports as listing
from shipsurvey.services.people import contacts
from shipsurvey.services.work import Work
from shipsurvey.text import Text

MAX_SHOWN = 100
_SAYS = {
    "since": Text("其后已有记录：第 {} 条，{}，{}", "Something has been recorded since: entry {}, {}, {}"),
    "change": Text("现在——{}。撤销之后——{}", "Now: {}. Afterwards: {}"),
    "details": Text("船舶资料恢复原样，证书状态不变", "Its details go back, and its standing stays as it is"),
    "goes": Text("撤销登记", "Taken off the register"),
    "later": Text(
        "其后还有 {} 次导入。其中与本次相同的行当时未作更改，也会随本次撤销；如需要，请再导入那些文件",
        "{} later import(s) stand. Rows that only repeated this one changed nothing then, and go with it; "
        "import those files again if they are wanted",
    ),
    "old": Text(
        "这是旧版本的导入，当时没有记下它改动前的联系方式；原有船舶的所有人联系方式不会恢复",
        "An earlier release made this import, and kept no contacts from before it, so other vessels' do not go back",
    ),
}


class Withdrawal(Form):
    reason: Reasons = field("理由", "Why")
    dry_run: bool = field("只预览，不保存", "Preview it, and save nothing", False)
    seen: CodeOrBlank | None = field("预览码", "The preview's code: save only if that is still what it does", None)


@labelling(Withdrawal)
def withdraw(work: Work, import_id: int, form: Withdrawal) -> results.ImportWithdrawal:
    """A preview does all of it and then takes it back, so that the two cannot differ."""
    work.actor.require("clerk", "issuer")
    made = listing.get(work, import_id)
    with savepoint(work.connection, keep=not form.dry_run):
        locks.wait_for(work.connection, locks.IMPORT)
        outcome = _Withdrawing(work, made, form.reason).run(saved=not form.dry_run)
        if not form.dry_run:
            _require_allowed(work, form, outcome)
            imports.mark_withdrawn(work.connection, made.id, work.now, work.actor.login, form.reason)
    return outcome


def has_an_effect(outcome: results.ImportWithdrawal) -> bool:
    return bool(outcome.taken_off or outcome.reverted or outcome.contacts)


def totals(outcome: results.ImportWithdrawal) -> list[tuple[Text, int]]:
    return [
        (Text("撤销登记的船", "Vessels taken off"), outcome.taken_off),
        (Text("恢复原样的船", "Vessels put back as they were"), outcome.reverted),
        (Text("保留不动的船", "Vessels kept as they are"), len(outcome.kept)),
        (Text("恢复的联系方式", "Contacts put back"), outcome.contacts),
        (Text("删除的所有人", "Owners removed"), outcome.owners_removed),
    ]


def alarms(outcome: results.ImportWithdrawal) -> list[Text]:
    stop = Text("{} 艘原有的船由可以营运变为不得营运", "{} vessel(s) that stay on the register then MAY NOT OPERATE")
    start = Text("{} 艘原有的船由不得营运变为可以营运", "{} vessel(s) that could not operate then MAY OPERATE")
    return [said.format(count) for said, count in ((stop, outcome.stopping), (start, outcome.starting)) if count]


def _require_allowed(work: Work, form: Withdrawal, outcome: results.ImportWithdrawal) -> None:
    previews.require_as_previewed(form.seen, outcome.seen)
    if not has_an_effect(outcome):
        why = Text("这次导入已没有可撤销的内容", "nothing of this import is left to withdraw")
        if outcome.kept:
            kept = Text("{}；{} 艘船因其后已有记录而保留", "{}; {} vessel(s) have later entries, and stay")
            why = kept.format(why, len(outcome.kept))
        raise Refused(why.zh, why.en)
    if outcome.needs_issuer and not work.actor.has("issuer"):
        raise previews.refused_to_a_clerk()


@dataclass
class _Tally:
    taken_off: int = 0
    reverted: int = 0
    stopping: int = 0
    starting: int = 0
    needs_issuer: bool = False
    kept: list[results.Affected] = dataclasses.field(default_factory=list)
    removals: list[results.Affected] = dataclasses.field(default_factory=list)
    alarming: list[results.Affected] = dataclasses.field(default_factory=list)
    quiet: list[results.Affected] = dataclasses.field(default_factory=list)


class _Withdrawing:
    def __init__(self, work: Work, made: Import, reason: str) -> None:
        self.work, self.made, self.reason = work, made, reason
        self.spans = imports.spans(work.connection, made.id)
        self.tally, self.writer, self.digest = _Tally(), writer_for(work), hashlib.sha256()
        self.owner_ids: set[int] = set()
        """Those whom the withdrawn entries name."""
        self.struck: list[tuple[int, int]] = []

    def run(self, *, saved: bool) -> results.ImportWithdrawal:
        every = sorted(self.spans)
        for start in range(0, len(every), vessels.BATCH):
            self._take(every[start : start + vessels.BATCH])
        self.writer.close()
        tally, contacts_back, removed = self.tally, self._put_contacts_back(), self._remove_owners()
        return results.ImportWithdrawal.of(
            tally,
            id=self.made.id,
            saved=saved,
            seen=previews.fingerprint(self.digest.digest(), tally, contacts_back, removed),
            contacts=contacts_back,
            owners_removed=removed,
            changes=[*tally.alarming, *tally.quiet][:MAX_SHOWN],
            notes=list(self._notes()),
        )

    def _take(self, batch: list[int]) -> None:
        history.lock(self.work.connection, batch)
        gone = []
        for vessel_id, past in history.load(self.work.connection, batch).items():
            self.digest.update(past.head)
            file, span = VesselFile(self.work, past), self.spans[vessel_id]
            standing = corrections.as_corrected(past.entries)
            own = [entry for entry in standing if span.first <= entry.sequence <= span.last]
            if not own or any(_was_taken_off(entry.event) for entry in standing):
                continue
            if later := _recorded_since(past.entries, span):
                why = _SAYS["since"].format(later.sequence, later.event.on, words.EVENTS[later.event.type].lower())
                self.tally.kept.append(_affected(file, why))
                continue
            if span.first == 1:
                self._take_off(file)
                gone.append(vessel_id)
            else:
                self._revert(file, own)
            self.owner_ids.update(filter(None, (_owner_named(entry.event) for entry in own)))
            file.add_to(self.writer)
        self.writer.flush()
        deregistering.let_go(self.work, gone)

    def _take_off(self, file: VesselFile) -> None:
        file.append(ev.Deregistered(on=self.work.today, reason=self.reason, of_import=self.made.id))
        self.tally.taken_off += 1
        if self.tally.taken_off <= MAX_SHOWN:
            self.tally.removals.append(_affected(file, _SAYS["goes"]))

    def _revert(self, file: VesselFile, own: list[ev.Recorded]) -> None:
        today, tally = self.work.today, self.tally
        before = file.on(today)
        for entry in reversed(own):
            rulebook = entry.event.rulebook
            if isinstance(entry.event, ev.Enrolled):
                file.append(ev.Unenrolled(on=today, rulebook=rulebook, reason=self.reason))
                notices.take_back_about(self.work.connection, [file.id], rulebook)
            else:
                file.append(corrections.strike_out(file.history.entries, entry.sequence, self.reason))
            self.struck.append((file.id, entry.sequence))
        found = Consequences.of(before, file.on(today), today)
        tally.reverted += 1
        tally.stopping += found.could_operate and not found.may_operate
        tally.starting += found.may_operate and not found.could_operate
        tally.needs_issuer |= found.needs_issuer
        shown = tally.alarming if previews.alarm_of(found) else tally.quiet
        if len(shown) < MAX_SHOWN:
            shown.append(_affected(file, _in_words(found)))

    def _put_contacts_back(self) -> int:
        connection, kept = self.work.connection, {each.vessel_id for each in self.tally.kept}
        vessel_ids = [each for each in imports.contacts_replaced(connection, self.made.position) if each not in kept]
        deregistering.refresh_contacts(self.work, imports.put_contacts_back(connection, self.made.position, vessel_ids))
        return len(vessel_ids)

    def _remove_owners(self) -> int:
        """One whose contact a person has set is kept, with no vessel."""
        unneeded = leftovers.owners_unneeded(self.work.connection, sorted(self.owner_ids), self.struck)
        known = contacts.known(self.work, unneeded).values()
        untouched = [each.owner.id for each in known if not any(map(each.is_set_by_hand, each.held))]
        leftovers.remove_owners(self.work.connection, untouched)
        return len(untouched)

    def _notes(self) -> Iterator[Text]:
        if later := imports.count_later(self.work.connection, self.made):
            yield _SAYS["later"].format(later)
        if not self.made.file and self.made.updated:
            yield _SAYS["old"]


def _was_taken_off(event: ev.Event) -> bool:
    """A vessel that was merged lives on in the other, and is listed among those that are kept."""
    return isinstance(event, ev.Deregistered) and not event.merged_into


def _recorded_since(entries: corrections.History, span: Span) -> ev.Recorded | None:
    """What has been struck out again does not count, so imports can be withdrawn from the last back."""
    struck = corrections.struck_out(entries)
    later = (entry for entry in entries[span.last :] if entry.sequence not in struck)
    return next((entry for entry in later if _still_bears(entry, entries, span)), None)


def _still_bears(entry: ev.Recorded, entries: corrections.History, span: Span) -> bool:
    event = entry.event
    if isinstance(event, ev.Unenrolled):
        earlier = (each.event for each in entries[: span.last])
        return any(isinstance(each, ev.Enrolled) and each.rulebook == event.rulebook for each in earlier)
    if isinstance(event, ev.Mended):  # Not if it was undone, or its entry has been struck out.
        standing = event.right.keys() - corrections.struck_out(entries)
        return any(corrections.as_it_stands(entries, each) != entries[each - 1].event for each in standing)
    return not isinstance(event, ev.Corrected | ev.Restored)


def _owner_named(event: ev.Event) -> int | None:
    if isinstance(event, ev.Registered):
        return event.details.owner_id
    return event.details.get("owner_id") if isinstance(event, ev.Amended) else None


def _affected(file: VesselFile, text: Text) -> results.Affected:
    return results.Affected.of(file.details, vessel_id=file.id, text=text)


def _in_words(found: Consequences) -> Text:
    sides = [(previews.in_words(each.before), previews.in_words(each.after)) for each in found.effects]
    changed = [_SAYS["change"].format(before, after) for before, after in sides if before != after]
    alarm = previews.alarm_of(found)
    return Text.join([alarm, *changed] if alarm else changed or [_SAYS["details"]], "。", ". ")
