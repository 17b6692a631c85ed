"""What other tables hold about a vessel, and must let go of when it leaves the register."""

from sqlalchemy import Connection, delete, text

from shipsurvey.persistence import notices
from shipsurvey.persistence import tables as t
from shipsurvey.persistence.querying import among

# An entry that the withdrawal has struck out names no one; nor does the history of a vessel that is off the register.
_UNNEEDED = text("""
    WITH named AS (
        SELECT CAST(substring(data FROM '"owner_id":(\\d+)') AS integer) AS id
        FROM events JOIN vessels ON vessels.id = vessel_id
        WHERE type IN ('registered', 'amended', 'certified', 'mended') AND NOT withdrawn AND NOT EXISTS (
            SELECT FROM unnest(CAST(:vessel_ids AS bigint[]), CAST(:sequences AS integer[])) AS struck (id, entry)
            WHERE (struck.id, struck.entry) = (vessel_id, events.sequence)))
    SELECT id FROM owners WHERE id = ANY (:owner_ids)
    EXCEPT SELECT id FROM named
    EXCEPT SELECT owner_id FROM users""")


def clear(connection: Connection, vessel_ids: list[int]) -> None:
    """None of these rows is part of a history, and none comes back if the withdrawal is undone."""
    notices.take_back_about(connection, vessel_ids)
    for table in (t.campaign_surveys, t.campaign_refusals, t.ledger_contacts, t.replaced_contacts, t.upgrade_findings):
        connection.execute(delete(table).where(among(table.c.vessel_id, vessel_ids)))


def owners_unneeded(connection: Connection, owner_ids: list[int], struck: list[tuple[int, int]]) -> list[int]:
    """Those with no account, whom no history names but by these entries, each a vessel and a number."""
    values = {"vessel_ids": [key for key, _ in struck], "sequences": [number for _, number in struck]}
    return list(connection.scalars(_UNNEEDED, values | {"owner_ids": owner_ids})) if owner_ids else []


def remove_owners(connection: Connection, owner_ids: list[int]) -> None:
    for table in (t.entry_links, t.ledger_contacts):
        connection.execute(delete(table).where(among(table.c.owner_id, owner_ids)))
    connection.execute(delete(t.owners).where(among(t.owners.c.id, owner_ids)))
