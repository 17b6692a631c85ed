"""What a history says once its corrections are applied, and which corrections it allows."""

from collections.abc import Sequence
from dataclasses import replace
from typing import get_args

from shipsurvey.domain import events as ev
from shipsurvey.errors import NotFound, Refused

History = Sequence[ev.Recorded]
_CORRECTIONS = frozenset(get_args(ev.Correction))  # An import would feel `isinstance` on every entry.


def as_corrected(history: History) -> list[ev.Recorded]:
    """The entries that count, with their right values, in the order recorded. Corrections are not among them."""
    if _CORRECTIONS.isdisjoint(type(entry.event) for entry in history):
        return list(history)
    struck, mend, unenrolled = struck_out(history), last_mend(history), _unenrolled(history)
    instead: dict[int, ev.Event | None] = {**right_values(history), **(mend.reworked if mend else {})}
    found = []
    for entry in history:
        event = instead.get(entry.sequence, entry.event)
        if event is None or entry.sequence in struck or isinstance(event, ev.Correction):
            continue
        if entry.sequence < unenrolled.get(event.rulebook, 0):  # What it says of the vessel itself stays true.
            event = event.model_copy(update={"rulebook": "", "facts": {}, "edition": None})
        found.append(replace(entry, event=event))
    return found


def right_values(history: History) -> dict[int, ev.Mendable]:
    mends = (entry.event for entry in history if isinstance(entry.event, ev.Mended))
    return {sequence: event for mend in mends for sequence, event in mend.right.items()}


def last_mend(history: History) -> ev.Mended | None:
    return next((entry.event for entry in reversed(history) if isinstance(entry.event, ev.Mended)), None)


def struck_out(history: History) -> set[int]:
    """Whether one by one, or with the rulebook that they were recorded under."""
    unenrolled = _unenrolled(history)
    under_a_rulebook = (entry for entry in history if not isinstance(entry.event, ev.Amended | ev.Correction))
    gone = {entry.sequence for entry in under_a_rulebook if entry.sequence < unenrolled.get(entry.event.rulebook, 0)}
    return gone | _strikes(history).keys()


def _strikes(history: History) -> dict[int, int]:
    """Each entry that stands struck out, with the entry that struck it."""
    found = {}
    for entry in history:
        if isinstance(entry.event, ev.Corrected):
            found[entry.event.target] = entry.sequence
        elif isinstance(entry.event, ev.Restored):
            del found[entry.event.target]
    return found


def _unenrolled(history: History) -> dict[str, int]:
    """For each rulebook, the last entry that took the vessel from under it."""
    struck = _strikes(history)
    standing = (entry for entry in history if entry.sequence not in struck)
    return {entry.event.rulebook: entry.sequence for entry in standing if isinstance(entry.event, ev.Unenrolled)}


# ---- Striking out


def strike_out(history: History, sequence: int, reason: str) -> ev.Corrected:
    """Correct a mistaken entry, provided that no later one rests on it."""
    entries = as_corrected(history)
    target = next((entry for entry in entries if entry.sequence == sequence), None)
    if target is None:
        raise NotFound(f"没有可更正的第 {sequence} 条记录", f"entry {sequence} does not exist, or cannot be struck out")
    if isinstance(target.event, ev.Registered | ev.Enrolled):
        raise Refused(
            "登记记录不能划去，请修改船舶资料，或撤销登记、撤销适用规则",
            "a registration cannot be struck out; amend the vessel instead, or use deregister or unenrol",
        )
    if is_part_of_a_merge(history, sequence):
        raise Refused(
            "该记录由合并写入；如合并有误，请撤销合并", "a merge wrote this entry; if that was wrong, undo the merge"
        )
    for later in reversed(entries):
        if later.sequence > sequence and _rests_on(later.event, target):
            raise _rested_on(later, target)
    if _was_reworked_for(history, sequence):
        raise Refused(
            f"第 {sequence} 条记录经过更正，其后的决定已据此重新计算；请先撤回那次更正",
            f"entry {sequence} was mended, and later decisions were worked again from it; undo the mend first",
        )
    return ev.Corrected(on=target.event.on, rulebook=target.event.rulebook, target=sequence, reason=reason)


def _was_reworked_for(history: History, sequence: int) -> bool:
    written, mend = history[sequence - 1].event, last_mend(history)
    if not mend or right_values(history).get(sequence, written) == written:
        return False
    return any(later > sequence for later in mend.reworked.keys() - struck_out(history))


def is_part_of_a_merge(history: History, sequence: int) -> bool:
    """Whether an entry stands or falls with a merge. What was merely carried over can be corrected by itself."""
    event = history[sequence - 1].event
    return isinstance(event, ev.Merged | ev.Carried) or bool(isinstance(event, ev.Deregistered) and event.merged_into)


def _rested_on(later: ev.Recorded, target: ev.Recorded) -> Refused:
    zh = f"第 {later.sequence} 条记录以第 {target.sequence} 条为依据，请先划去它"
    en = f"entry {later.sequence} rests on entry {target.sequence}; strike it out first"
    if isinstance(target.event, ev.Mendable):
        return Refused(
            f"{zh}。若只是日期有误，请直接更正该条，其后的检验都会保留",
            f"{en}. If only a date is wrong, mend the entry instead, which keeps what came after",
        )
    return Refused(zh, en)


def _rests_on(later: ev.Event, entry: ev.Recorded) -> bool:
    earlier = entry.event
    survey = getattr(earlier, "survey", None)
    if survey is not None and getattr(later, "survey", None) == survey:
        return True
    if isinstance(later, ev.Tied) and later.ground == entry.sequence:
        return True
    dated = ev.PaperEvent | ev.LedgerRead | ev.Carried
    return later.rulebook == earlier.rulebook and isinstance(earlier, dated) and isinstance(later, dated)


# ---- Undoing


def can_be_undone(history: History) -> set[int]:
    """The corrections that nothing has taken back or overridden."""
    struck, unenrolled = struck_out(history), _unenrolled(history)
    found = {*unenrolled.values()}
    found |= {sequence for target, sequence in _strikes(history).items() if _can_be_restored(history, target)}
    mends = {entry.event.target: entry.sequence for entry in history if isinstance(entry.event, ev.Mended)}
    found |= {sequence for target, sequence in mends.items() if target not in struck}
    for entry in history:
        if isinstance(entry.event, ev.Deregistered) and entry.sequence not in struck:
            return set() if entry.event.merged_into else {entry.sequence}
    return found


def _can_be_restored(history: History, sequence: int) -> bool:
    """A withdrawal or a merge that was undone is made afresh, with its own checks."""
    event = history[sequence - 1].event
    if isinstance(event, ev.Unenrolled | ev.Deregistered) or sequence < _unenrolled(history).get(event.rulebook, 0):
        return False
    struck = (history[target - 1] for target in _strikes(history))
    unmerged = ((each.event.first_entry, each.sequence) for each in struck if isinstance(each.event, ev.Merged))
    return not any(first <= sequence <= last for first, last in unmerged)


def restore(history: History, strike: ev.Recorded, reason: str) -> ev.Restored:
    """Undo a striking out, provided that nothing since was decided without the entry."""
    assert isinstance(strike.event, ev.Corrected)
    target = history[strike.event.target - 1]
    for later in reversed(_changed_since(history, strike.sequence)):
        if _clashes(history, later, target):
            raise Refused(
                f"第 {later.sequence} 条记录是在划去第 {target.sequence} 条之后作出的，且与之相关；请先撤回或划去它",
                f"entry {later.sequence} was made without entry {target.sequence}, and bears on it; "
                "undo it or strike it out first",
            )
    return ev.Restored(on=strike.event.on, rulebook=strike.event.rulebook, target=target.sequence, reason=reason)


def _changed_since(history: History, sequence: int) -> list[ev.Recorded]:
    """The later entries that still count: new ones, mends, and strikings out of what was there before."""
    strikes, struck = _strikes(history), struck_out(history)
    of_earlier_entries = {strike for target, strike in strikes.items() if target < sequence}
    return [
        entry
        for entry in history[sequence:]
        if entry.sequence in of_earlier_entries
        or not (entry.sequence in struck or isinstance(entry.event, ev.Corrected | ev.Restored))
    ]


def _clashes(history: History, later: ev.Recorded, target: ev.Recorded) -> bool:
    if isinstance(later.event, ev.Mended):
        return isinstance(target.event, ev.Reworkable | ev.PaperEvent)
    if isinstance(later.event, ev.Corrected):
        return _rests_on(target.event, history[later.event.target - 1])
    return _rests_on(later.event, target)


def values_before(history: History, mend: ev.Recorded) -> dict[int, ev.Mendable]:
    """What a mend changed, as it stood until then."""
    assert isinstance(mend.event, ev.Mended)
    return {sequence: as_it_stands(history[: mend.sequence - 1], sequence) for sequence in mend.event.right}


def as_it_stands(history: History, sequence: int) -> ev.Mendable:
    event = right_values(history).get(sequence, history[sequence - 1].event)
    assert isinstance(event, ev.Mendable)
    return event
