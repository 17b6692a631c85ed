"""The values of an entry that a person can mend, under the names that the form gives them."""

from collections.abc import Iterator, Mapping
from typing import Any

from pydantic_core import to_jsonable_python

from shipsurvey.domain import corrections, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.details import FIELDS
from shipsurvey.services.fleet import registering
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.mending.previews import Changed
from shipsurvey.services.people import owners
from shipsurvey.text import Text

LABELS = {
    "day": Text("发生日期", "Day on which it happened"),
    "due": Text("期限", "Last day"),
    "text": Text("应完成的事项", "What must be done"),
    "note": Text("情况或凭据", "What happened, or the evidence"),
    "certificate_no": Text("证书编号", "Certificate number"),
    "owner_id": Text("所有人", "Owner"),
}
_UNDOES = Text(
    "本行的“{}”是第 {} 条记录已更正掉的旧值，故未作更改。请改正台账；如台账才是对的，请撤回该更正",
    'this row\'s "{}" is the value that entry {} mended, so nothing was changed. '
    "Correct the ledger; or, if it is right, undo the mend",
)


def held(event: ev.Event) -> dict[str, Any]:
    """Empty for an entry that cannot be mended."""
    match event:
        case ev.LedgerRead():
            dates = {name: getattr(event, name) or None for name in ("certificate_no", *words.CERTIFICATE_DATES)}
            return dates | {"valid_until": event.expires}
        case ev.Amended():
            return {name: item for name, item in event.details.items() if name in (*FIELDS, "owner_id")} | event.facts
        case ev.ConditionImposed():
            return {"day": event.on, "due": event.due, "text": event.text}
        case ev.Invalidated() | ev.ConditionCleared() | ev.Serviced():
            return {"day": event.on, "note": event.note}
    return {}


def compared(file: VesselFile, was: ev.Event, now: ev.Event) -> list[Changed]:
    old, new = held(was), held(now)
    found = []
    for name in (name for name in old if old[name] != new[name]):
        (label, before), (_, after) = (_worded(file, was.rulebook, name, each[name]) for each in (old, new))
        found.append(Changed(label, before, after))
    return found


def _worded(file: VesselFile, rulebook: str, name: str, value: Any) -> tuple[Text, Text]:
    if name == "owner_id":
        value = owners.names_of(file.work, [value]).get(value)
    label, said = registering.fact_in_words(file.vessel.ever_under(rulebook).rulebook, name, value)
    if name == "last_survey_kind" and value:
        said = words.SURVEYS[value]
    return LABELS.get(name) or words.CERTIFICATE_DATES.get(name) or label, said


def undone_by(changes: Mapping[str, tuple[object, object]], history: corrections.History, rulebook: str) -> Text | None:
    """Why a ledger's row is not taken, if it would bring back a value that a person has found to be wrong."""
    for name, wrong, entry in _mended_away(history, rulebook) if changes else ():
        # A row for another certificate rightly blanks the old one's dates.
        if name not in changes or (wrong is None and "valid_until" in changes):
            continue
        if to_jsonable_python(changes[name][1]) == to_jsonable_python(wrong):
            label = LABELS.get(name) or words.CERTIFICATE_DATES.get(name)
            return _UNDOES.format(label or registering.fact_in_words(rulebook, name, None)[0], entry)
    return None


def _carried_to(history: corrections.History, sequence: int, rulebook: str) -> str | None:
    """Where a wrong rulebook's dates have gone since that entry, if they have moved."""
    struck, found = corrections.struck_out(history), None
    for entry in history[sequence:]:
        event = entry.event
        if isinstance(event, ev.Unenrolled) and entry.sequence not in struck and event.rulebook == (found or rulebook):
            if not event.instead:
                return None
            found = event.instead
    return found


def _mended_away(history: corrections.History, rulebook: str) -> Iterator[tuple[str, Any, int]]:
    """Each wrong value, with its name and the entry that mended it."""
    for entry in history:
        mend = entry.event
        if not isinstance(mend, ev.Mended):
            continue
        was = corrections.values_before(history, entry)[mend.target]
        carried_to = _carried_to(history, entry.sequence, was.rulebook)
        if mend.target in corrections.struck_out(history) and not (carried_to and isinstance(was, ev.LedgerRead)):
            continue
        now = held(corrections.as_it_stands(history, mend.target))
        if isinstance(was, ev.Amended) or (isinstance(was, ev.LedgerRead) and (carried_to or was.rulebook) == rulebook):
            yield from ((name, wrong, entry.sequence) for name, wrong in held(was).items() if wrong != now[name])
