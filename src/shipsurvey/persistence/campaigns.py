"""Campaigns, their surveyors, and the surveys that belong to each."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import Literal, NamedTuple

from sqlalchemy import Connection, Exists, ScalarSelect, delete, exists, func, select, update
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.persistence.querying import Query, among, every, first
from shipsurvey.persistence.surveys import SurveyRow
from shipsurvey.persistence.tables import (
    campaign_refusals,
    campaign_surveyors,
    campaign_surveys,
    campaigns,
    cycles,
    field_records,
    owners,
    surveys,
    users,
    vessels,
)
from shipsurvey.persistence.vessels import NAMING
from shipsurvey.text import Text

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
    planned_on: date | None
    planned_user_id: int | None
    planned_surveyor: str | None
    """These stand in for the booking until the papers are in."""
    applied_here: bool
    """A campaign made the application, and not the owner."""
    owner: str | None
    phone: str | None
    closes: date | None
    """The last day of the vessel's next window."""
    rolled_to: int | None
    """The later campaign that has taken this survey over."""
    in_conflict: bool
    """A phone's record of it in this campaign is unsettled. So it came, whatever its stage says."""

    @property
    def day(self) -> date | None:
        """An absentee's booking may have moved on to a later campaign."""
        return (self.planned_on or self.booked_on) if self.absent else (self.booked_on or self.planned_on)

    @property
    def surveyor_id(self) -> int | None:
        return (self.planned_user_id or self.user_id) if self.absent else (self.user_id or self.planned_user_id)

    @property
    def surveyor_name(self) -> str | None:
        return self.surveyor if self.surveyor_id == self.user_id else self.planned_surveyor


class Refusal(NamedTuple):
    """A vessel that a campaign could not take."""

    vessel_id: int
    registration_no: str
    name: str
    rulebook: str
    reason_zh: str
    reason_en: str

    @property
    def reason(self) -> Text:
        return Text(self.reason_zh, self.reason_en)


class Place(NamedTuple):
    """A survey's place in a campaign."""

    campaign_id: int
    name: str
    closed_on: date | None
    vessel_id: int
    number: int
    absent: bool
    applied_here: bool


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


def surveyor_names(connection: Connection, campaign_id: int) -> list[str]:
    query = select(users.c.name).join(campaign_surveyors).where(campaign_surveyors.c.campaign_id == campaign_id)
    return list(connection.scalars(query.order_by(users.c.login)))


def add_surveyor(connection: Connection, campaign_id: int, user_id: int) -> None:
    row = insert(campaign_surveyors).values(campaign_id=campaign_id, user_id=user_id)
    connection.execute(row.on_conflict_do_nothing())


def of_offices(connection: Connection, office_ids: list[int], limit: int, offset: int = 0) -> list[Campaign]:
    """Those that are open, and then the newest."""
    query = select(campaigns).where(campaigns.c.office_id.in_(office_ids))
    query = query.order_by(campaigns.c.closed_on.is_not(None), campaigns.c.id.desc())
    return every(Campaign, connection.execute(query.offset(offset).limit(limit)))


def still_open_as(connection: Connection, office_id: int, asked_as: str) -> Campaign | None:
    same = (campaigns.c.office_id == office_id, campaigns.c.asked_as == asked_as, campaigns.c.closed_on.is_(None))
    return first(Campaign, connection.execute(select(campaigns).where(*same)))


def hold(connection: Connection, campaign_id: int) -> Campaign:
    """Those who change one campaign's list take turns. Gives it as it is once the turn has come."""
    query = select(campaigns).where(campaigns.c.id == campaign_id).with_for_update(key_share=True)
    found = first(Campaign, connection.execute(query))
    assert found, "a campaign is never removed"
    return found


def change(connection: Connection, campaign_id: int, **details: object) -> None:
    connection.execute(update(campaigns).where(campaigns.c.id == campaign_id).values(details))


# ---- Its surveys


def add_member(
    connection: Connection, campaign_id: int, vessel_id: int, number: int, joined: Joined, **plan: object
) -> None:
    """One that is there already keeps how it joined, and takes the rest."""
    key = {"campaign_id": campaign_id, "vessel_id": vessel_id, "number": number}
    row = insert(campaign_surveys).values(**key, joined=joined, **plan)
    connection.execute(row.on_conflict_do_update(index_elements=list(key), set_={"absent": False, **plan}))


def change_member(connection: Connection, campaign_id: int, vessel_id: int, number: int, **values: object) -> None:
    connection.execute(
        update(campaign_surveys).filter_by(campaign_id=campaign_id, vessel_id=vessel_id, number=number).values(values)
    )


def remove_member(connection: Connection, campaign_id: int, vessel_id: int, number: int) -> None:
    connection.execute(delete(campaign_surveys).filter_by(campaign_id=campaign_id, vessel_id=vessel_id, number=number))


def members(connection: Connection, campaign_id: int, vessel_id: int | None = None) -> list[Member]:
    """In order of registration number."""
    query = _members().where(campaign_surveys.c.campaign_id == campaign_id)
    if vessel_id:
        query = query.where(campaign_surveys.c.vessel_id == vessel_id)
    return every(Member, connection.execute(query.order_by(vessels.c.key, surveys.c.number)))


def absentees(connection: Connection, office_id: int, stages: Iterable[str], port: str | None = None) -> list[Member]:
    """Those that no later campaign has taken, and that are still at one of these stages. The most urgent first."""
    query = _members().join(campaigns, campaigns.c.id == campaign_surveys.c.campaign_id)
    query = query.where(campaigns.c.office_id == office_id, campaign_surveys.c.absent, _rolled_to().is_(None))
    query = query.where(among(surveys.c.stage, stages), ~_in_conflict())
    if port:
        query = query.where((campaigns.c.port == port) | (vessels.c.home_port == port))
    return every(Member, connection.execute(query.order_by(cycles.c.closes, vessels.c.key)))


def _members() -> Query:
    listed, planned = campaign_surveys.c, users.alias("planned")
    return (
        select(surveys, *NAMING, users.c.name.label("surveyor"), listed.joined, listed.absent, listed.applied_here)
        .add_columns(listed.planned_on, planned.c.id.label("planned_user_id"), planned.c.name.label("planned_surveyor"))
        .add_columns(owners.c.name.label("owner"), owners.c.phone, cycles.c.closes, _rolled_to().label("rolled_to"))
        .add_columns(_in_conflict().label("in_conflict"))
        .select_from(campaign_surveys)
        .join(surveys, (surveys.c.vessel_id == listed.vessel_id) & (surveys.c.number == listed.number))
        .join(vessels, vessels.c.id == listed.vessel_id)
        .outerjoin(cycles, (cycles.c.vessel_id == listed.vessel_id) & (cycles.c.rulebook == surveys.c.rulebook))
        # Once a vessel has moved to another office, its owner is no longer this one's to know.
        .outerjoin(owners, (owners.c.id == vessels.c.owner_id) & (vessels.c.office_id == surveys.c.office_id))
        .outerjoin(users, users.c.id == surveys.c.user_id)
        .outerjoin(planned, planned.c.id == listed.user_id)
    )


def _in_conflict() -> Exists:
    listed, record = campaign_surveys.c, field_records.c
    same = (record.campaign_id == listed.campaign_id, record.vessel_id == listed.vessel_id)
    return exists().where(*same, record.state == "conflict").correlate(campaign_surveys)


def _rolled_to() -> ScalarSelect[int]:
    listed, later = campaign_surveys.c, campaign_surveys.alias("later").c
    # An absentee may be added to a campaign that was opened before the one it missed, so the order is not by number.
    same = (later.vessel_id == listed.vessel_id, later.number == listed.number, later.campaign_id != listed.campaign_id)
    took_over = ~later.absent | (later.campaign_id > listed.campaign_id)
    return (
        select(func.max(later.campaign_id))
        .where(listed.absent, *same, took_over)
        .correlate(campaign_surveys)
        .scalar_subquery()
    )


def places_of(connection: Connection, vessel_ids: Iterable[int]) -> list[Place]:
    """In any campaign, the earliest first."""
    query = select(campaign_surveys, campaigns.c.name, campaigns.c.closed_on).join(campaigns)
    query = query.where(among(campaign_surveys.c.vessel_id, vessel_ids)).order_by(campaigns.c.id)
    return every(Place, connection.execute(query))


# ---- The vessels that it could not take


def add_refusal(connection: Connection, campaign_id: int, vessel_id: int, rulebook: str, reason: Text) -> None:
    key = {"campaign_id": campaign_id, "vessel_id": vessel_id, "rulebook": rulebook}
    words = {"reason_zh": reason.zh, "reason_en": reason.en}
    row = insert(campaign_refusals).values(key | words)
    connection.execute(row.on_conflict_do_update(index_elements=list(key), set_=words))


def refusals(connection: Connection, campaign_id: int) -> list[Refusal]:
    """Leaves out one that has joined since."""
    refused, listed = campaign_refusals.c, campaign_surveys.c
    joined = (
        select(listed.number)
        .join(surveys, (surveys.c.vessel_id == listed.vessel_id) & (surveys.c.number == listed.number))
        .where(listed.campaign_id == campaign_id, listed.vessel_id == refused.vessel_id)
        .where(surveys.c.rulebook == refused.rulebook)
    )
    query = select(campaign_refusals, *NAMING).join(vessels).where(refused.campaign_id == campaign_id, ~joined.exists())
    return every(Refusal, connection.execute(query.order_by(vessels.c.key, refused.rulebook)))
