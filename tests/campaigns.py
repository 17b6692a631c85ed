"""A landing of invented boats whose annual surveys are due, and a campaign for them."""

from shipsurvey.persistence import campaigns
from shipsurvey.reading.validation import validate
from shipsurvey.services.campaigns import board, opening, requests
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.people import accounts

PORT = "甲港"


def landing(office, boats):
    """Y001, Y002 and so on. The window of each is 2026-10-31 to 2027-04-30. Gives their ids."""
    numbers = [f"Y{count:03d}" for count in range(1, boats + 1)]
    office.load(*(f"{number},示例{number},{PORT},甲船东,18.5,2029-01-31,2026-01-20" for number in numbers))
    with office.acting() as work:
        return [vessel_files.find(work, number) for number in numbers]


def campaign_for(office, vessels):
    """For today and for `surveyor`, with every boat accepted and booked. Gives its number."""
    with office.acting() as work:
        surveyor, today = accounts.actor_named(work, "surveyor"), work.today
        days = {"first_day": today, "last_day": today, "opened_on": today}
        about = {"name": "示例集中检验", "port": PORT, "place": PORT, "opened_by": "clerk"}
        number = campaigns.add(work.connection, [surveyor.id], office_id=surveyor.office_id, **days, **about).id
    for vessel in vessels:
        survey = office.survey(vessel, "accept").survey
        office.step(vessel, "book", surveyor="surveyor", day=str(today), place=PORT)
        with office.acting() as work:
            campaigns.add_member(work.connection, number, vessel, survey, "listed")
    return number


def open_campaign(office, by="clerk", **given):
    """As a clerk would: by default today, for `surveyor`, with all papers in. Gives the result."""
    asked = {"name": "示例集中检验", "port": PORT, "surveyors": ["surveyor"], "documents": ["all"]} | given
    with office.acting(by) as work:
        return opening.open_campaign(work, validate(requests.NewCampaign, asked)).result(work)


def board_of(office, number=1):
    with office.acting("issuer") as work:
        return board.get(work, number).result()
