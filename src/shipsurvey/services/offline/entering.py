"""A record's way into the register: the steps that the surveyor would have taken online, on the days they were done."""

from datetime import date

from shipsurvey.errors import Refused
from shipsurvey.persistence import campaigns
from shipsurvey.services.campaigns import enlisting
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.forms import Upload
from shipsurvey.services.offline import conflicts, late_steps, photos
from shipsurvey.services.offline.forms import FieldAnswer
from shipsurvey.services.offline.meeting import Meeting
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps.surveying import ItemAnswer

_LONGEST_NOTE = 2000


def enter(met: Meeting) -> int:
    """Gives the survey's number. The caller undoes it all if a step is refused."""
    work, record = met.file.work, met.record
    # Only answers without a verdict get here with a day before the last step. Nothing is dated from them.
    day = max(record.day, met.earliest_day)
    began_on = min(max(record.began_on, met.earliest_day, conflicts.earliest_download(met)), day)
    number = _accepted(met, began_on)

    def take(step: steps.Step) -> str | None:
        return steps.take(work, met.file.id, step, number).stage

    stage: str | None = vessel_files.open_file(work, met.file.id).survey(number)[1].stage
    if stage == "accepted":
        stage = take(late_steps.Arrive(on=began_on, place=met.campaign.place))
    if stage == "arrived" and (record.answers or record.verdict):
        take(late_steps.Start(on=began_on))
    if items := _items(met):
        take(late_steps.Answer(on=day, items=items))
    if record.owner and record.verdict:
        take(late_steps.Acknowledge(on=day, owner=record.owner, verdict=record.verdict))
    if record.verdict == "pass":
        take(late_steps.Pass(on=day, note=record.note))
    if record.verdict == "fail":
        take(late_steps.Fail(on=day, reasons=record.note))
    return number


def _accepted(met: Meeting, day: date) -> int:
    """The survey, once it is in the campaign and its papers are in."""
    work, campaign, vessel_id = met.file.work, met.campaign, met.file.id
    number = met.prospect.number if met.prospect else None
    places = [place for place in campaigns.places_of(work.connection, [vessel_id]) if place.number == number]
    listed = any(place.campaign_id == campaign.id for place in places)
    papers = _papers(met)
    if not met.prospect or not number or (met.prospect.survey.stage in enlisting.UNACCEPTED and not listed):
        return enlisting.enlist(
            work,
            campaign,
            vessel_id,
            joined="unlisted",
            surveyor=work.actor.login,
            day=day,
            on=day,
            documents=papers,
            rulebook=met.prospect.cycle.rulebook if met.prospect else None,
        )
    if met.prospect.survey.stage in enlisting.UNACCEPTED:
        enlisting.accept_papers(work, campaign, vessel_id, number, papers, day)
    if listed or all(place.closed_on for place in places):
        campaigns.add_member(work.connection, campaign.id, vessel_id, number, "unlisted")  # It is no longer absent.
    return number


def _papers(met: Meeting) -> dict[str, list[Upload]]:
    """Those handed in for a survey that was called off need not be seen again."""
    seen = [*met.record.papers, *(met.survey.documents if met.survey and not met.survey.is_open else ())]
    wanted = met.prospect.papers_wanted if met.prospect else []
    if lacking := [each.rule.text for each in wanted if each.name not in seen]:
        zh, en = "、".join(text.zh for text in lacking), "; ".join(text.en for text in lacking)
        raise Refused(f"材料不齐，申报尚未受理：{zh}", f"it cannot be accepted without these papers: {en}")
    return {name: [] for name in seen if met.prospect and name in met.prospect.cycle.regime.documents}


def _items(met: Meeting) -> dict[str, ItemAnswer]:
    """An answer to an item that the checklist has lost stays in the record alone. A failed one has been a conflict."""
    lines = {line.id for line in met.prospect.evidence.lines} if met.prospect else set()
    return {item: _item(met, item, answer) for item, answer in met.record.answers.items() if item in lines}


def _item(met: Meeting, item: str, answer: FieldAnswer) -> ItemAnswer:
    assert met.prospect
    work, notes, theirs = met.file.work, [answer.note], met.prospect.survey.answers.get(item)
    if theirs and theirs.result == answer.result and theirs != met.answers_known().get(item):
        notes.insert(0, theirs.note)  # A colleague agrees, and their note is not to be lost.
    sent = [photos.sent_by(work, work.actor.id, sha256) for sha256 in answer.photos]
    return ItemAnswer(
        result=answer.result,
        note="\n".join(dict.fromkeys(filter(None, notes)))[-_LONGEST_NOTE:],
        files=[Upload(name=photo.name, content=photo.content) for photo in sent],
    )
