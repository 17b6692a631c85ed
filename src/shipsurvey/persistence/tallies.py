"""The desk's counts. Each is the sum of its changes up to a day, so that no page counts vessels."""

from datetime import date

from sqlalchemy import Connection, delete, func, select, text

from shipsurvey.domain.outlook import FOREVER
from shipsurvey.persistence.tables import tallies

WINDOW_CLOSES = "window_closes"
"""The one measure that is not a status."""
COUNTED = f"""
    SELECT office_id, measure, day, sum(change) AS change FROM (
        SELECT office_id, status AS measure, starts AS day, 1 AS change FROM spells
        UNION ALL SELECT office_id, status, ends, -1 FROM spells WHERE ends <> '{FOREVER}'
        UNION ALL SELECT office_id, '{WINDOW_CLOSES}', closes, 1 FROM cycles WHERE closes IS NOT NULL
    ) AS changes GROUP BY 1, 2, 3 HAVING sum(change) <> 0"""


def status_counts(connection: Connection, office_id: int, day: date) -> dict[str, int]:
    query = select(tallies.c.measure, func.sum(tallies.c.change)).group_by(tallies.c.measure)
    where = (tallies.c.office_id == office_id, tallies.c.day <= day, tallies.c.measure != WINDOW_CLOSES)
    return {status: int(count) for status, count in connection.execute(query.where(*where))}


def windows_closing(connection: Connection, office_id: int, first: date, last: date) -> dict[date, int]:
    query = select(tallies.c.day, func.sum(tallies.c.change)).group_by(tallies.c.day)
    where = (tallies.c.office_id == office_id, tallies.c.day.between(first, last), tallies.c.measure == WINDOW_CLOSES)
    return {day: int(count) for day, count in connection.execute(query.where(*where))}


def compact(connection: Connection) -> None:
    """Writers only add rows. This folds those of one day into one."""
    connection.execute(
        text("""
        WITH taken AS (
            DELETE FROM tallies WHERE ctid = ANY (ARRAY(
                SELECT ctid FROM tallies
                WHERE (office_id, measure, day) IN (SELECT office_id, measure, day FROM tallies GROUP BY 1, 2, 3
                                                    HAVING count(*) > 1)
                FOR UPDATE SKIP LOCKED))
            RETURNING *)
        INSERT INTO tallies SELECT office_id, measure, day, sum(change) FROM taken GROUP BY 1, 2, 3
        HAVING sum(change) <> 0""")
    )


def recount(connection: Connection) -> None:
    """From the spells and windows as they stand."""
    connection.execute(text("LOCK tallies IN EXCLUSIVE MODE"))
    connection.execute(delete(tallies))
    connection.execute(text(f"INSERT INTO tallies {COUNTED}"))
