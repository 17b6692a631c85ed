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


class Undelivered(Reminder):
    channel: str
    party: str
    attempts: int
    advice: Worded
    error: str
    next_attempt_at: datetime | None = Field(description="Null once it has been given up.")


class Retried(Result):
    queued: int
