"""Campaigns, their surveyors, and the surveys that belong to each."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import Literal

from sqlalchemy import Connection, select
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.persistence.querying import every, first
from shipsurvey.persistence.surveys import SurveyRow
from shipsurvey.persistence.tables import campaign_surveyors, campaign_surveys, campaigns, surveys, users, vessels
from shipsurvey.persistence.vessels import NAMING

Joined = Literal["listed", "rolled", "unlisted"]
"""Chosen at the opening, absent from an earlier campaign, or turned up on the day."""


@dataclass(frozen=True)
class Campaign:
    id: int
    office_id: int
    name: str
    port: str
    place: str
    first_day: date
    last_day: date
    opened_on: date
    opened_by: str
    closed_on: date | None


@dataclass(frozen=True)
class Member(SurveyRow):
    """A survey of a campaign, as it stands now."""

    joined: Joined
    absent: bool


def add(connection: Connection, surveyor_ids: Iterable[int], **details: object) -> Campaign:
    added = first(Campaign, connection.execute(insert(campaigns).values(details).returning(campaigns)))
    assert added
    connection.execute(
        insert(campaign_surveyors), [{"campaign_id": added.id, "user_id": each} for each in surveyor_ids]
    )
    return added


def get(connection: Connection, campaign_id: int) -> Campaign | None:
    return first(Campaign, connection.execute(select(campaigns).where(campaigns.c.id == campaign_id)))


def surveyor_ids(connection: Connection, campaign_id: int) -> list[int]:
    query = select(campaign_surveyors.c.user_id).where(campaign_surveyors.c.campaign_id == campaign_id)
    return list(connection.scalars(query.order_by(campaign_surveyors.c.user_id)))


def add_member(connection: Connection, campaign_id: int, vessel_id: int, number: int, joined: Joined) -> None:
    row = insert(campaign_surveys).values(campaign_id=campaign_id, vessel_id=vessel_id, number=number, joined=joined)
    connection.execute(row.on_conflict_do_nothing())


def members(connection: Connection, campaign_id: int) -> list[Member]:
    """In order of registration number."""
    listed = campaign_surveys.c
    query = (
        select(surveys, *NAMING, users.c.name.label("surveyor"), listed.joined, listed.absent)
        .select_from(campaign_surveys)
        .join(surveys, (surveys.c.vessel_id == listed.vessel_id) & (surveys.c.number == listed.number))
        .join(vessels, vessels.c.id == listed.vessel_id)
        .outerjoin(users, users.c.id == surveys.c.user_id)
        .where(listed.campaign_id == campaign_id)
    )
    return every(Member, connection.execute(query.order_by(vessels.c.key, surveys.c.number)))
