"""What an issuer should look at before signing a survey, beyond what its proposal warns of."""

from collections.abc import Iterable, Iterator

from shipsurvey.domain import events as ev
from shipsurvey.domain import words
from shipsurvey.domain.surveys import NEW_TERM, PERIODIC, RENEWING
from shipsurvey.persistence.campaigns import Member
from shipsurvey.services.surveys.steps import Case
from shipsurvey.services.surveys.steps.proposals import Proposal
from shipsurvey.text import Text

MAX_NAMED = 5
_USUAL_DATING = ("in_window", "renewal_in_window", "unchanged")
_OF_ANY_LEDGER = ("history_incomplete", "date_unknown", "category_inferred")
"""Cautions that come of a column which the whole ledger lacks."""
_OF_THIS_ROW = ("anniversary_inferred", "term_cut", "late")
_OF_THE_APPLICANT = ("survey_applied", "documents_supplied")
_CHANGES = words.DETAILS | {"owner": Text("所有人", "Owner"), "office_id": Text("检验机构", "Office")}
_SAYS = {
    "transcript": Text(
        "证书按台账转录，并在其上签署；原证书的内容未经本系统核对",
        "The certificate is transcribed from the ledger and endorsed; the original was not checked here",
    ),
    "unlisted": Text("不在名单上，系现场加入", "It was not on the list, and was taken on the day"),
    "kind": Text("不是定期检验，而是{}", "Not a periodic survey: {}"),
    "counts_as": Text("申报的是{}，将计作{}", "Applied for as {}, it will count as {}"),
    "late": Text("{} 才检验合格，窗口已于 {} 结束", "Passed on {}, after the window closed on {}"),
    "term": Text("有效期将由 {} 改为 {}", "The expiry will change from {} to {}"),
    "changes": Text("将变更：{}", "These will change: {}"),
    "copied": Text("验船师抄录了证书所载的数据：{}", "The surveyor copied figures for the certificate: {}"),
    "waived": Text("{}（{} {}）：{}", "{} ({} {}): {}"),
    "put_right": Text("曾判为不合格，后已改判：{}", "Failed at first, and answered otherwise since: {}"),
    "reassessed": Text("曾有 {} 项校核不合格，后已重新计算", "{} check(s) failed at first, and were assessed again"),
    "skipped": Text("通常适用而判为不适用：{}", "Answered not applicable, though they usually apply: {}"),
    "applied": Text("申报时的说明：{}", "Stated with the application: {}"),
    "remarks": Text("验船师记事：{}", "The surveyor's remarks: {}"),
    "noted": Text("验船师对检验项目的记录：{}", "The surveyor's notes on items: {}"),
    "unsigned": Text("船方拒绝在检验结论上签字", "The owner refused to sign for the verdict"),
    "approval": Text("审核意见（{}）：{}", "{} noted on approving it: {}"),
    "returned": Text("曾于 {} 被退回：{}", "Returned to the surveyor on {}: {}"),
    "failed": Text("第 {} 号检验于 {} 不合格：{}", "Survey {} was failed on {}: {}"),
    "closes": Text("签署将了结：{}", "Signing closes: {}"),
    "left_open": Text("签署后仍未了结：{}", "Signing leaves open: {}"),
}
_PAIRED = Text("{}：{}", "{}: {}")


def notes(case: Case, proposal: Proposal, member: Member) -> list[Text]:
    """Empty for an ordinary boat."""
    found = [warning for warning in proposal.warnings if warning != proposal.lacking]
    if member.joined == "unlisted":
        found.append(_SAYS["unlisted"])
    found += _of_the_dates(case, proposal)
    found += _of_the_face(case)
    found += _of_the_findings(case)
    found += _of_the_remarks(case)
    found += _of_the_past(case)
    found += [_SAYS["closes"].format(matter.text) for matter in proposal.closes if matter.survey != case.number]
    found += [_SAYS["left_open"].format(matter.text) for matter in proposal.standing.matters]
    found += [reason.text for reason in proposal.standing.other_reasons if reason.code in _OF_THIS_ROW]
    return list(dict.fromkeys(found))


def routine(case: Case, proposal: Proposal) -> list[Text]:
    """What holds for a whole ledger or rulebook. It is said once, and makes no boat unusual."""
    cautions = [reason.text for reason in proposal.standing.reasons if reason.code in _OF_ANY_LEDGER]
    transcript = _SAYS["transcript"] if proposal.kind == "transcript" else None
    found = (transcript, proposal.lacking, *cautions, proposal.extent, case.cycle.regime.borrowed)
    return [text for text in found if text]


def _of_the_dates(case: Case, proposal: Proposal) -> Iterator[Text]:
    survey, decision, before = case.survey, proposal.decision, case.cycle.term
    applied_for, counted = words.SURVEYS[survey.kind].lower(), words.SURVEYS[decision.counts_as].lower()
    if survey.kind not in (*PERIODIC, *RENEWING):
        yield _SAYS["kind"].format(applied_for)
    if decision.counts_as != survey.kind:
        yield _SAYS["counts_as"].format(applied_for, counted)
    if survey.window and decision.completed_on > survey.window.closes:
        yield _SAYS["late"].format(decision.completed_on, survey.window.closes)
    if before and decision.counts_as not in NEW_TERM and decision.term.valid_until != before.valid_until:
        yield _SAYS["term"].format(before.valid_until, decision.term.valid_until)
    yield from (reason.text for reason in decision.basis if reason.code not in _USUAL_DATING)


def _of_the_face(case: Case) -> Iterator[Text]:
    changes = case.survey.application.changes
    if changed := [_change(name, item) for name, item in changes.items() if name in _CHANGES]:
        yield _SAYS["changes"].format(Text.join(changed))
    if copied := [_PAIRED.format(words.FIGURES[name], f"{each.value:g}") for name, each in case.survey.copied.items()]:
        yield _SAYS["copied"].format(Text.join(copied))


def _change(name: str, item: object) -> Text:
    return _CHANGES[name] if name == "office_id" else _PAIRED.format(_CHANGES[name], item)


def _of_the_findings(case: Case) -> Iterator[Text]:
    survey, found = case.survey, case.evidence
    for finding, waiver in found.waived:
        yield _SAYS["waived"].format(words.WAIVERS[waiver.kind], waiver.authority, waiver.reference, finding.text)
    if put_right := list(_put_right(case)):
        yield _SAYS["put_right"].format(_some(put_right))
    assessments = [step for step in survey.steps if isinstance(step, ev.Assessed)]
    if assessments and (mended := {name for each in assessments for name in each.failed} - {*assessments[-1].failed}):
        yield _SAYS["reassessed"].format(len(mended))
    inapplicable = {item for item, answer in survey.answers.items() if answer.result == "not_applicable"}
    if skipped := [line.text for line in found.lines if line.id in inapplicable and not line.if_applicable]:
        yield _SAYS["skipped"].format(_some(skipped))


def _put_right(case: Case) -> Iterator[Text]:
    for step in case.survey.steps:
        if isinstance(step, ev.Answered):
            for item, answer in step.answers.items():
                if answer.result == "fail" and case.survey.answers[item].result != "fail":
                    yield _PAIRED.format(step.wording.get(item, item), answer.note)


def _of_the_remarks(case: Case) -> Iterator[Text]:
    survey = case.survey
    for step in survey.steps:  # An owner's declaration of an accident or a defect is among these notes.
        if isinstance(step, ev.Applied | ev.Moved) and step.type in _OF_THE_APPLICANT and step.note:
            yield _SAYS["applied"].format(step.note)
    if survey.passed and survey.passed.note:
        yield _SAYS["remarks"].format(survey.passed.note)
    answered = ((line, survey.answers.get(line.id)) for line in case.evidence.lines)
    if noted := [_PAIRED.format(line.text, answer.note) for line, answer in answered if answer and answer.note]:
        yield _SAYS["noted"].format(_some(noted))
    if survey.acknowledged and survey.acknowledged.outcome == "refused":
        yield _SAYS["unsigned"]
    if survey.stage == "approved" and (approval := survey.last("survey_approved")) and approval.note:
        yield _SAYS["approval"].format(approval.by.name, approval.note)


def _of_the_past(case: Case) -> Iterator[Text]:
    """Returns of this survey, and failures since the last one that was signed."""
    for step in case.survey.steps:
        if isinstance(step, ev.Moved) and step.type == "survey_returned":
            yield _SAYS["returned"].format(step.on, step.note)
    surveys, visible = case.cycle.surveys, case.file.surveys()
    last_signed = max((number for number, survey in surveys.items() if survey.certified), default=0)
    for number, survey in surveys.items():
        if number > last_signed and number in visible and (failure := survey.last("survey_failed")):
            yield _SAYS["failed"].format(number, failure.on, failure.note)


def _some(texts: Iterable[Text]) -> Text:
    every = list(dict.fromkeys(texts))
    rest = len(every) - MAX_NAMED
    more = [Text("另有 {} 项", "and {} more").format(rest)] if rest > 0 else []
    return Text.join([*every[:MAX_NAMED], *more])
