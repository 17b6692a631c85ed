"""Would a paper that an earlier release signed be signed now? Each is put through today's step, as things stood."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from shipsurvey.calculations import gate
from shipsurvey.domain import dating, matters
from shipsurvey.domain import events as ev
from shipsurvey.domain.checklists import MATTER_ITEM
from shipsurvey.domain.cycle import Cycle
from shipsurvey.errors import ShipsurveyError
from shipsurvey.persistence.history import History
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.surveys.steps import Case, consenting, proposals, temporary
from shipsurvey.text import Text

_SAYS = {
    "too_long": Text("证书载明有效期至 {}，规则只允许到 {}", "It runs until {}, and the rules allow only {}"),
    "not_for": Text(
        "签署时视为已恢复，但该检验并非为此事项申报：{}",
        "It was taken to end something that its survey was not for: {}",
    ),
}


def objections(file: VesselFile, entry: ev.Recorded) -> list[Text]:
    decision = entry.event
    if not (isinstance(decision, ev.Certified | ev.TemporaryIssued) and decision.survey):
        return []
    before = VesselFile(file.work, History(file.id, file.history.entries[: entry.sequence - 1]))
    case = Case(before, before.vessel.cycle(decision.rulebook), decision.on, decision.survey)
    # Its checklist had no items for open matters, so the surveyor could not have answered them.
    asked = [each for each in case.evidence.obstacles if not each.target.startswith(MATTER_ITEM)]
    if isinstance(decision, ev.Certified):  # It passed with every item answered, so any other was added since.
        asked = [each for each in asked if each.kind != "unanswered"]
    case.evidence = replace(case.evidence, obstacles=asked)
    if isinstance(decision, ev.TemporaryIssued):
        return list(_refusal(lambda: temporary.decide(case, decision.purpose, decision.until)))
    return [
        *(Text("{}：{}", "{}: {}").format(gate.KINDS[each.kind], each.text) for each in asked),
        *_refusal(lambda: consenting.require_release(case)),
        *_of_dates(case, decision),
        *_of_matters(file.before(entry.sequence + 1).cycle(decision.rulebook), case, decision),
    ]


def _refusal(attempt: Callable[[], object]) -> Iterator[Text]:
    try:
        attempt()
    except ShipsurveyError as error:
        yield error.text


def _of_dates(case: Case, signed: ev.Certified) -> Iterator[Text]:
    choices = dating.Choices(laid_up=any(reason.code == "laid_up" for reason in signed.basis))
    try:
        allowed = proposals.propose(case, choices).decision.term
    except ShipsurveyError as error:
        yield error.text
        return
    if allowed.expires < signed.term.expires:
        yield _SAYS["too_long"].format(signed.term.expires, allowed.expires)


def _of_matters(after: Cycle, case: Case, signed: ev.Certified) -> Iterator[Text]:
    for entry in signed.restores:
        if entry in after.grounds:
            yield _SAYS["not_for"].format(matters.of_ground(after, entry, after.grounds[entry]).text)
    for matter in case.evidence.remit.left_open:
        if matter.kind == "temporary" and matter.lapses_from and matter.entry in after.temporaries:
            yield _SAYS["not_for"].format(matter.text)
