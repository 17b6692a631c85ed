"""A campaign's review list and its signings, as the command and the API give them."""

from datetime import date

from pydantic import Field

from shipsurvey.persistence.campaigns import Member
from shipsurvey.persistence.signings import Item, State
from shipsurvey.results import Result, Worded
from shipsurvey.services.campaigns.signing import orders, review


class SurveyToSign(Result):
    vessel_id: int
    registration_no: str
    name: str
    survey: int


class NotPassed(SurveyToSign):
    stage: str


class CannotBeSigned(SurveyToSign):
    reason: Worded


class ReadyToSign(SurveyToSign):
    reviewed: str = Field(description="Send it back to have this survey signed as it is shown here.")
    unusual: bool
    warnings: list[Worded]
    paper: str = Field(description="certificate, transcript or endorsement")
    counts_as: str
    completed_on: date
    valid_until: date
    surveyors: list[str]


class SaidOnce(Result):
    text: Worded
    vessels: int


class CampaignReview(Result):
    campaign: int
    ready: list[ReadyToSign]
    blocked: list[CannotBeSigned]
    routine: list[SaidOnce] = Field(description="What holds for a whole ledger or rulebook.")
    not_passed: list[NotPassed]


class SurveyOrdered(SurveyToSign):
    certificate_no: str | None
    reason: Worded | None = Field(description="Why it was held back.")
    warnings: list[Worded]


class CampaignSigning(Result):
    campaign: int
    signing: int
    finished: bool
    waiting: int
    signed: int
    certificates: list[SurveyOrdered] = Field(description="Those that were signed.")
    held_back: list[SurveyOrdered] = Field(description="Passed surveys that were not signed, and are as they were.")
    already_signed: list[SurveyOrdered] = Field(description="Signed by another order or singly, before its turn came.")
    not_passed: list[NotPassed] = Field(description="The campaign's surveys that are not at the issuer yet, or ended.")


def of_review(listed: review.Review) -> CampaignReview:
    return CampaignReview(
        campaign=listed.campaign.id,
        ready=[_ready(row) for row in listed.ready],
        blocked=[CannotBeSigned.of(row.member, survey=row.member.number, reason=row.reason) for row in listed.blocked],
        routine=[SaidOnce(text=text, vessels=count) for text, count in listed.routine.items()],
        not_passed=_not_passed(listed.not_passed),
    )


def of_progress(progress: orders.Progress) -> CampaignSigning:
    def at(state: State) -> list[SurveyOrdered]:
        return [_ordered(item) for item in progress.at(state)]

    return CampaignSigning(
        campaign=progress.campaign.id,
        signing=progress.signing.id,
        finished=progress.finished,
        waiting=progress.waiting,
        signed=len(progress.at("signed")),
        certificates=at("signed"),
        held_back=at("held_back"),
        already_signed=at("already_signed"),
        not_passed=_not_passed(progress.not_passed),
    )


def _ready(row: review.Ready) -> ReadyToSign:
    decision = row.proposal.decision
    return ReadyToSign.of(
        row.member,
        survey=row.member.number,
        reviewed=orders.mark_of(row.choice),
        unusual=bool(row.notes),
        warnings=row.notes,
        paper=row.proposal.kind,
        counts_as=decision.counts_as,
        completed_on=decision.completed_on,
        valid_until=decision.term.valid_until,
        surveyors=row.surveyors,
    )


def _ordered(item: Item) -> SurveyOrdered:
    named = {"registration_no": item.registration_no, "name": item.name}
    return SurveyOrdered.of(item.fate, vessel_id=item.choice.vessel_id, survey=item.choice.number, **named)


def _not_passed(members: list[Member]) -> list[NotPassed]:
    return [NotPassed.of(member, survey=member.number) for member in members]
