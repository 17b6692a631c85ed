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
)
