"""The page of a correction: the entry, its right values, and a preview that must be seen before anything is saved."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from starlette.responses import Response

from shipsurvey.errors import InputError, NotFound, Refused
from shipsurvey.reading.validation import validate
from shipsurvey.services.forms import Form, Number, field
from shipsurvey.services.mending import previews
from shipsurvey.services.mending.previews import Preview
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps import mending
from shipsurvey.services.surveys.steps.correcting import Correcting
from shipsurvey.services.surveys.steps.mending import Mend
from shipsurvey.services.surveys.steps.withdrawing import Unenrol
from shipsurvey.text import Text
from shipsurvey.web.links import vessel_url
from shipsurvey.web.visit import Visit
from shipsurvey.web.widgets import Widget

_NEVER_SHOWN = {"rulebook", "on", "entry", "dry_run", "seen", "blank"}


class _Which(Form):
    entry: Number | None = field("记录序号", "Entry", None)


@dataclass(frozen=True)
class _Subject:
    """What the address says is to be corrected."""

    given: dict[str, Any]
    entry: Text | None
    held: Mapping[str, Any]
    """For a mend, the entry's values."""


def page(visit: Visit, case: steps.Case, step: type[Correcting]) -> Response:
    subject = _subject(visit, case, step)
    preview: Preview | None = None

    def take() -> Response | None:
        nonlocal preview
        form = _sent(visit, step, subject)
        preview = _previewed(visit, case, form)
        if visit.action != "save" or visit.field("seen") != preview.seen:
            return None
        outcome = steps.take(visit.work, case.file.id, form.model_copy(update={"seen": preview.seen}))
        # No green tick stands over a certificate that has just stopped counting.
        done = None if outcome.warnings else Text("已办理：{}", "Done: {}").format(step.title.lower())
        return visit.go(vessel_url(case.file.id), done, outcome.warnings)

    if response := visit.attempt(take):
        return response
    refusal = None
    if visit.posted is None and step not in (Mend, Unenrol) and (subject.entry or "entry" not in step.model_fields):
        try:
            preview = _previewed(visit, case, validate(step, subject.given | {"reason": "—"}))
        except (InputError, Refused) as error:
            refusal = error
    for_an_issuer = bool(preview and preview.needs_issuer and not visit.work.actor.has("issuer"))
    return visit.render(
        "mending",
        step=step,
        case=case,
        entry=subject.entry,
        preview=preview,
        refusal=refusal,
        widgets=_widgets(visit, case, step, subject),
        takes_values=step in (Mend, Unenrol),
        changed_since=visit.action == "save" and not visit.error,
        issuers_link=_issuers_link(visit, step) if for_an_issuer else None,
    )


def _subject(visit: Visit, case: steps.Case, step: type[Correcting]) -> _Subject:
    given: dict[str, Any] = {"rulebook": case.cycle.rulebook}
    number = visit.query(_Which).entry if "entry" in step.model_fields else None
    held = {}
    if step is Mend and (number or mending.dates_entry(case.file, case.cycle.rulebook)):
        target = mending.mendable(case, number)
        number, held = target.sequence, Mend.held(case, target.event)
        case.cycle = case.file.vessel.cycle(target.event.rulebook)
    if number is None:
        return _Subject(given, None, held)
    if number > len(case.file.history.entries):
        raise NotFound(f"没有第 {number} 条记录", f"there is no entry {number}")
    return _Subject(given | {"entry": number}, previews.entry_in_words(case.file, number), held)


def _sent(visit: Visit, step: type[Correcting], subject: _Subject) -> Correcting:
    """The form came filled in, so a box that has been emptied says that there was no such date."""
    boxes = (name for name in mending.BLANKABLE if visit.posted and name in visit.posted.fields)
    emptied = [name for name in boxes if subject.held.get(name) and not visit.field(name).strip()]
    return visit.sent(step, **subject.given, **({"blank": emptied} if emptied else {}))


def _previewed(visit: Visit, case: steps.Case, form: Correcting) -> Preview:
    outcome = steps.take(visit.work, case.file.id, form.model_copy(update={"dry_run": True}))
    assert outcome.correction
    return outcome.correction


def _widgets(visit: Visit, case: steps.Case, step: type[Correcting], subject: _Subject) -> list[Widget]:
    hidden = _NEVER_SHOWN - (set() if subject.entry else {"entry"})
    if step is Mend:
        may_reissue = case.cycle.certificate and visit.work.actor.has("issuer")
        hidden |= Mend.model_fields.keys() - {*subject.held, "entry", "reason", *(["reissue"] if may_reissue else [])}
    initial = {**subject.held, **visit.request.query_params}
    found = visit.widgets(step, initial, step.options(case), hidden)
    return sorted(found, key=lambda widget: (widget.name == "reissue", widget.name == "reason"))


def _issuers_link(visit: Visit, step: type[Correcting]) -> str:
    """It opens this page with what has been typed."""
    sent = visit.posted.fields if visit.posted else {}
    typed = {name: values[0] for name, values in sent.items() if name in step.model_fields and name != "seen"}
    return f"{visit.work.public_url}{visit.request.url.path}?{urlencode({**visit.request.query_params, **typed})}"
