"""Checks on whole tables. Each query returns what is wrong."""

from collections.abc import Iterator
from typing import NamedTuple

from sqlalchemy import Connection, text

from shipsurvey.persistence.tallies import COUNTED

_CHECKS = {
    "document_altered": "SELECT left(sha256, 12) FROM blobs WHERE encode(sha256(content), 'hex') <> sha256",
    "orphans": "SELECT DISTINCT vessel_id FROM events WHERE NOT EXISTS (SELECT FROM vessels WHERE id = vessel_id)",
    "tallies": f"""
        WITH kept AS (SELECT office_id, measure, day, sum(change) FROM tallies
                      GROUP BY 1, 2, 3 HAVING sum(change) <> 0),
             counted AS ({COUNTED})
        SELECT 1 WHERE EXISTS (TABLE kept EXCEPT TABLE counted) OR EXISTS (TABLE counted EXCEPT TABLE kept)""",
    "numbers": """
        SELECT code, year, last, held FROM counters JOIN offices ON offices.id = office_id,
        LATERAL (SELECT count(DISTINCT number) AS held FROM papers WHERE number LIKE code || '-' || year || '-%') AS n
        WHERE held <> last""",
    "product": """
        SELECT products.id FROM products LEFT JOIN papers ON product_id = products.id
        WHERE (SELECT count(*) FROM blobs WHERE sha256 IN (record, report)) <> 2
           OR token IS NOT NULL AND (
               (state = 'void') <> (withdrawn_on IS NOT NULL) OR public ->> 'record' <> record
               OR (SELECT count(*) FROM blobs WHERE sha256 IN (file_zh, file_en)) <> 2)""",
    "guard": """
        SELECT name FROM unnest(ARRAY['events', 'blobs', 'checkpoints']) AS name WHERE NOT EXISTS (
            SELECT FROM pg_trigger WHERE tgrelid = to_regclass(name) AND tgname = 'append_only' AND tgenabled = 'O')""",
}


class Fault(NamedTuple):
    code: str
    values: tuple[object, ...]
    """What its check selected, to word it with."""


def faults(connection: Connection, limit: int) -> Iterator[Fault]:
    for code, query in _CHECKS.items():
        yield from (Fault(code, tuple(row)) for row in connection.execute(text(f"{query} LIMIT {limit}")))
