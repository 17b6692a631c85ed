"""What other tables hold about a vessel, and must let go of when it leaves the register."""

from sqlalchemy import Connection, delete

from shipsurvey.persistence import notices
from shipsurvey.persistence import tables as t
from shipsurvey.persistence.querying import among


def clear(connection: Connection, vessel_ids: list[int]) -> None:
    """None of these rows is part of a history, and none comes back if the withdrawal is undone."""
    notices.take_back_about(connection, vessel_ids)
    for table in (t.campaign_surveys, t.campaign_refusals, t.ledger_contacts, t.upgrade_findings):
        connection.execute(delete(table).where(among(table.c.vessel_id, vessel_ids)))
