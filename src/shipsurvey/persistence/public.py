"""The query behind a certificate's public page."""

from datetime import date, datetime, timedelta
from typing import Any, NamedTuple

from sqlalchemy import Connection, or_, select, text

from shipsurvey.domain.certificates import State
from shipsurvey.domain.results import Status
from shipsurvey.persistence.querying import first
from shipsurvey.persistence.tables import papers

_PAPER = text("""
    SELECT p.number, p.version, p.kind, p.state, p.issued_on, p.office_id, o.name, o.name_en, p.public, p.vessel_id,
           CASE WHEN p.vessel_id IS NOT NULL THEN coalesce(s.status, 'cancelled') END AS status,
           c.closes, c.edition, home.confirmed ? c.edition AS confirmed,
           CASE WHEN pg_is_in_recovery() THEN pg_last_xact_replay_timestamp() END AS replayed_at,
           pg_is_in_recovery() AND coalesce(now() - pg_last_xact_replay_timestamp() > :patience, true) AS stale
    FROM papers AS p
    JOIN offices AS o ON o.id = p.office_id
    LEFT JOIN cycles AS c ON (c.vessel_id, c.rulebook) = (p.vessel_id, p.rulebook)
    LEFT JOIN offices AS home ON home.id = c.office_id
    LEFT JOIN spells AS s ON (s.vessel_id, s.rulebook) = (p.vessel_id, p.rulebook)
                         AND s.starts <= :day AND s.ends > :day
    WHERE p.token = :token AND (s.status IS NOT NULL OR p.product_id IS NOT NULL OR p.state IN ('void', 'replaced'))""")


class PublicPaper(NamedTuple):
    number: str
    version: int
    kind: str
    state: State
    issued_on: date
    office_id: int
    name: str
    name_en: str
    """The names are those of the office that issued it."""
    public: dict[str, Any]
    vessel_id: int | None
    status: Status | None
    """This and the next three are the vessel's, and None for a product."""
    closes: date | None
    edition: str | None
    confirmed: bool | None
    replayed_at: datetime | None
    """How far a replica has come. None on the primary."""
    stale: bool


def paper(connection: Connection, token: str, day: date, patience: timedelta) -> PublicPaper | None:
    """A replica's answer is stale once it has replayed nothing for longer than `patience`."""
    return first(PublicPaper, connection.execute(_PAPER, {"token": token, "day": day, "patience": patience}))


def token_of_file(connection: Connection, sha256: str) -> str | None:
    query = select(papers.c.token).where(or_(papers.c.file_zh == sha256, papers.c.file_en == sha256))
    token: str | None = connection.scalar(query)
    return token
