"""Notices, as commands, the API and the webhook give them."""

from datetime import date, datetime

from pydantic import Field

from shipsurvey.results import Result, Worded
from shipsurvey.services.fleet.results import Named


class Reminder(Named):
    id: int
    subject: str
    stage: str
    day: date = Field(description="The date that it is about.")
    raised_on: date
    text: Worded


class Notice(Reminder):
    read: bool


class InboxLine(Result):
    """One notice, or a day's many notices of one kind, in which case it names no vessel."""

    id: int = Field(description="That of its newest notice.")
    raised_on: date
    subject: str
    stage: str
    text: Worded
    notices: int
    unread: int
    vessel_id: int | None
    registration_no: str | None
    name: str | None


class Undelivered(Reminder):
    channel: str
    party: str
    attempts: int
    advice: Worded
    error: str
    next_attempt_at: datetime | None = Field(description="Null once it has been given up.")


class Retried(Result):
    queued: int
