"""What a surveyor takes to the landing."""

from collections.abc import Mapping

from shipsurvey.persistence import field_records, history
from shipsurvey.persistence.campaigns import Campaign
from shipsurvey.services.campaigns import access, enlisting
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.offline import receipts
from shipsurvey.services.offline.packing import Packer
from shipsurvey.services.offline.results import OfflineBoats, OfflineCampaign, OtherVessels
from shipsurvey.services.work import Work

PAGE, MOST_PAGES = 250, 20


def campaign(work: Work, number: int) -> OfflineCampaign:
    work.actor.require("surveyor")
    found = access.get(work, number)
    latest = {member.vessel_id: member.number for member in access.members(work, found)}
    waiting = field_records.conflicts_of_campaign(work.connection, found.id)
    own = [receipts.receipt(work, row) for row in waiting if row.user_id == work.actor.id]
    return OfflineCampaign.of(found, campaign=found.id, conflicts=own, **dict(boats(work, found, latest)))


def other_vessels(work: Work, number: int, page: int) -> OtherVessels:
    """The office's vessels that are not listed, with the campaign's own port first."""
    work.actor.require("surveyor")
    found = access.get(work, number)
    listed = {member.vessel_id for member in access.members(work, found)}
    skip = (page - 1) * PAGE
    nearest = field_records.vessels_nearest(work.connection, found.office_id, found.port, skip=skip, limit=PAGE + 1)
    packed = boats(work, found, {vessel_id: None for vessel_id in nearest[:PAGE] if vessel_id not in listed})
    more, room = len(nearest) > PAGE, page < MOST_PAGES
    return OtherVessels.of(packed, next=page + 1 if more and room else None, complete=room or not more)


def boats(work: Work, campaign: Campaign, surveys: Mapping[int, int | None]) -> OfflineBoats:
    """`surveys` gives each vessel's, if it has one. A checklist can change by the day, so it is the first day's."""
    histories = history.load(work.connection, list(surveys))
    owners = field_records.owner_names(work.connection, surveys)
    packer = Packer(max(work.today, campaign.first_day), may_accept=enlisting.may_accept(work, campaign))
    for vessel_id, number in surveys.items():
        file = VesselFile(work, histories[vessel_id])
        if file.access:
            packer.add(file, number if number in file.surveys() else None, owners.get(vessel_id))
    return packer.packed()
