"""Campaigns. They only group surveys: each survey's steps are in its own vessel's history."""

from sqlalchemy import (
    Boolean,
    Column,
    Date,
    Integer,
    Table,
)

from shipsurvey.persistence.tables.columns import column, identity, metadata, refers

campaigns = Table(
    "campaigns",
    metadata,
    identity(),
    refers("office", index=True),
    column("name"),
    column("port"),
    column("place"),
    column("first_day", Date),
    column("last_day", Date),
    column("opened_on", Date),
    column("opened_by"),
    Column("closed_on", Date),
    # A digest of the request that opened it, by which the same one sent twice is known.
    column("asked_as", default=""),
)

campaign_surveyors = Table(
    "campaign_surveyors", metadata, refers("campaign", primary_key=True), refers("user", primary_key=True)
)

campaign_surveys = Table(
    "campaign_surveys",
    metadata,
    refers("campaign", primary_key=True),
    refers("vessel", primary_key=True, index=True),
    column("number", Integer, primary_key=True),
    column("joined"),
    column("absent", Boolean, "false"),
    # A survey cannot be booked until its papers are in, so the day and the surveyor wait here.
    Column("planned_on", Date),
    refers("user", nullable=True),
    column("applied_here", Boolean, "false"),
)

campaign_refusals = Table(
    "campaign_refusals",
    metadata,
    refers("campaign", primary_key=True),
    refers("vessel", primary_key=True),
    column("rulebook", primary_key=True),
    column("reason_zh"),
    column("reason_en"),
)
