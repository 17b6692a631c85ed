"""Where a record and the register disagree. What bears on neither its answers nor its verdict is no conflict."""

from collections.abc import Iterator
from datetime import date

from shipsurvey.domain import events as ev
from shipsurvey.domain import rulebooks, words
from shipsurvey.domain.matters import BY_THE_CALENDAR
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.surveys import Survey
from shipsurvey.errors import ShipsurveyError
from shipsurvey.services.offline.forms import VERDICTS, FieldAnswer, FieldRecord
from shipsurvey.services.offline.meeting import CALLED_OFF, Meeting
from shipsurvey.services.offline.prospects import Prospect
from shipsurvey.services.offline.results import Conflict
from shipsurvey.text import Text

REFUSED = "refused"
_ABOUT = {
    "vessel": Text("是哪一艘船", "Which vessel it is"),
    "stage": Text("检验的状态", "Where the survey stands"),
    "matter": Text("下载之后新增的未了事项", "A matter that was opened after the download"),
    "edition": Text("适用的规则版本", "The edition of the rules"),
    "checklist": Text("检验项目表", "The checklist"),
    "day": Text("检验日期", "The day of the survey"),
    REFUSED: Text("登记簿不接受", "The register refuses it"),
}
_SAYS = {
    "no_verdict": Text("未作结论", "No verdict"),
    "unknown": Text(
        "本机构没有这个登记号的船舶；请先由受理员登记或收件",
        "The office has no vessel of this number; a clerk must first register or receive it",
    ),
    "typed": Text("现场输入的登记号：{} {}", "A number typed at the landing: {} {}"),
    "other_copy": Text(
        "登记簿与下载时的不符，可能曾从备份恢复", "The register is not the one downloaded; was it restored?"
    ),
    "not_shown": Text("手机上没有这一条", "The phone did not have it"),
    "unanswered": Text("另有 {} 项未填写：{}", "{} more item(s) are unanswered: {}"),
    "gone": Text("该项已不在项目表上", "It is no longer on the checklist"),
    "future": Text("今天是 {}；手机的时钟可能有误", "Today is {}; the phone's clock may be wrong"),
    "past": Text(
        "该船的资料不早于 {} 下载；手机的时钟可能有误", "The boat was downloaded on or after {}; is the clock wrong?"
    ),
    "either": Text("{} 或 {}：手机的时钟曾被改动", "{} or {}: the phone's clock was changed"),
    "say_which": Text("请确认检验是哪一天进行的", "Say on which day it was done"),
    "later": Text(
        "本次检验在 {} 已有后续步骤，结论不能早于该日。可改用该日，或由签发人撤销那条记录后重试",
        "The survey has a step dated {}, which its verdict cannot precede. Use that day, or have an issuer strike the "
        "step out and try again",
    ),
}
_MOST_NAMED = 3


def between(meeting: Meeting) -> list[Conflict]:
    """Changes in the register, which the surveyor may overrule."""
    found = [*_of_identity(meeting), *_of_stage(meeting)]
    if prospect := meeting.prospect:
        found += _of_answers(meeting, prospect)
        if not meeting.is_decided:
            found += _of_checklist(meeting, prospect)
        if meeting.record.verdict == "pass" and not meeting.is_decided:
            found += _of_matters(meeting, prospect)
    return found


def of_day(meeting: Meeting) -> list[Conflict]:
    """These stand until the day is corrected."""
    record, today = meeting.record, meeting.file.work.today
    claimed = Text.same(str(record.day))
    if record.other_day not in (None, record.day):
        return [_conflict("day", _SAYS["either"].format(record.day, record.other_day), _SAYS["say_which"])]
    if record.day > today:
        return [_conflict("day", claimed, _SAYS["future"].format(today))]
    if record.day < (downloaded := earliest_download(meeting)):
        return [_conflict("day", claimed, _SAYS["past"].format(downloaded))]
    if record.verdict and record.day < meeting.earliest_day and not meeting.is_decided:
        return [_conflict("day", claimed, _SAYS["later"].format(meeting.earliest_day))]
    return []


def earliest_download(meeting: Meeting) -> date:
    seen = meeting.file.history.entries[: meeting.record.seen or 0]
    instants = [entry.recorded_at.astimezone(meeting.file.work.register.zone) for entry in seen if entry.recorded_at]
    return max([meeting.campaign.opened_on, *(instant.date() for instant in instants)])


def no_such_vessel(record: FieldRecord) -> Conflict:
    return _conflict("vessel", _SAYS["typed"].format(record.registration_no, record.name), _SAYS["unknown"])


def refused(record: FieldRecord, error: ShipsurveyError) -> Conflict:
    return _conflict(REFUSED, _verdict(record), Text(error.into("zh"), error.into("en")))


def _conflict(kind: str, phone: Text, office: Text) -> Conflict:
    return Conflict(kind=kind, about=_ABOUT[kind], phone=phone, office=office)


def _noted(what: Text, note: str) -> Text:
    return Text("{}：{}", "{}: {}").format(what, note) if note else what


def _verdict(record: FieldRecord) -> Text:
    return _noted(VERDICTS[record.verdict] if record.verdict else _SAYS["no_verdict"], record.note)


def _answer(answer: FieldAnswer | ev.Answer) -> Text:
    return _noted(words.RESULTS[answer.result], answer.note)


def _by(said: Text, step: ev.Moved | ev.Answered) -> Text:
    return Text("{}（{}，{}）", "{} ({}, {})").format(said, step.by.name, step.on)


def _of_identity(meeting: Meeting) -> Iterator[Conflict]:
    record, file = meeting.record, meeting.file
    held = Text.same(f"{file.details.registration_no} {file.details.name}")
    if record.seen is None:  # One slip of the finger would fail someone else's boat.
        yield _conflict("vessel", _SAYS["typed"].format(record.registration_no, record.name), held)
    elif (
        record.seen > len(file.history.entries)
        or meeting.then.details.registration_no != record.registration_no
        or (record.survey and not meeting.survey)
    ):
        named = Text.same(f"{record.registration_no} {record.name}")
        yield _conflict("vessel", named, Text.join([held, _SAYS["other_copy"]]))


def _of_stage(meeting: Meeting) -> Iterator[Conflict]:
    record, survey = meeting.record, meeting.survey
    if survey is None:
        return
    sent_back = survey.last("documents_requested" if survey.stage == "documents_requested" else "survey_returned")
    if survey.stage in CALLED_OFF or (meeting.is_decided and not _agrees(record, survey)):
        step = survey.last("survey_withdrawn", "survey_refused", "survey_passed", "survey_failed")
        assert step
        yield _conflict("stage", _verdict(record), _by(_noted(words.STAGES[survey.stage], step.note), step))
    elif sent_back and sent_back in meeting.since and not meeting.is_decided:
        yield _conflict("stage", _verdict(record), _by(_noted(words.EVENTS[sent_back.type], sent_back.note), sent_back))


def _agrees(record: FieldRecord, decided: Survey) -> bool:
    """Whether nothing would be lost by leaving the record out."""
    if decided.passed:
        return not record.finds_fault
    faults = {(item, answer.note) for item, answer in record.answers.items() if answer.result == "fail"}
    held = {(item, answer.note) for item, answer in decided.answers.items() if answer.result == "fail"}
    return record.verdict != "pass" and faults <= held


def _of_answers(meeting: Meeting, prospect: Prospect) -> Iterator[Conflict]:
    known, survey = meeting.answers_known(), prospect.survey
    wording = {line.id: line.text for line in prospect.evidence.lines}
    answered = {item: step for step in survey.steps if isinstance(step, ev.Answered) for item in step.answers}
    for item, own in meeting.record.answers.items():
        theirs = survey.answers.get(item)
        if theirs and theirs.result != own.result and (theirs != known.get(item) or meeting.is_decided):
            about = wording.get(item) or Text.same(own.text or item)
            yield Conflict(kind="answer", about=about, phone=_answer(own), office=_by(_answer(theirs), answered[item]))


def _of_checklist(meeting: Meeting, prospect: Prospect) -> Iterator[Conflict]:
    record, lines = meeting.record, {line.id: line for line in prospect.evidence.lines}
    for item, own in record.answers.items():
        if item not in lines and own.result == "fail":
            yield Conflict(kind="item", about=Text.same(own.text or item), phone=_answer(own), office=_SAYS["gone"])
    if record.verdict != "pass":
        return
    if unanswered := [lines[item].text for item in lines if item not in record.answers | prospect.survey.answers]:
        named = Text.join(unanswered[:_MOST_NAMED])
        yield _conflict("checklist", _verdict(record), _SAYS["unanswered"].format(len(unanswered), named))
    then, now = meeting.then.cycles.get(prospect.cycle.rulebook), prospect.cycle.regime.edition
    if then and then.regime.edition != now:
        yield _conflict("edition", rulebooks.named(then.regime.edition), rulebooks.named(now))


def _of_matters(meeting: Meeting, prospect: Prospect) -> Iterator[Conflict]:
    """Those of the calendar are left to the gate, which judges them on the day of the survey."""
    today = meeting.file.work.today
    for cycle in meeting.file.vessel.cycles.values():
        for matter in Owed(cycle, today).matters:
            is_new = (matter.entry or 0) > (meeting.record.seen or 0)
            is_an_answer = matter.kind == "deficiency" and matter.survey == prospect.number
            if is_new and not is_an_answer and matter.kind not in BY_THE_CALENDAR:
                yield _conflict("matter", _SAYS["not_shown"], matter.text)
