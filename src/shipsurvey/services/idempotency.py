"""A write that is sent twice happens once. The key is stored in the write's own transaction."""

from collections.abc import Callable

from sqlalchemy import select, update
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.errors import InputError
from shipsurvey.persistence.tables import requests
from shipsurvey.services.work import Work


def once(work: Work, key: str | None, fingerprint: str, write: Callable[[], str]) -> str:
    """Gives what `write` gave the first time. A second request waits here until the first has ended."""
    if not key:
        return write()
    mine = (requests.c.user_id == work.actor.id, requests.c.key == key)
    row = insert(requests).values(user_id=work.actor.id, key=key, fingerprint=fingerprint, created_at=work.now)
    if work.connection.scalar(row.on_conflict_do_nothing().returning(requests.c.key)):
        response = write()
        work.connection.execute(update(requests).where(*mine).values(response=response))
        return response
    earlier = work.connection.execute(select(requests).where(*mine)).one()
    if earlier.fingerprint != fingerprint:
        raise InputError("Idempotency-Key：已用于另一个请求", "Idempotency-Key: it was used for a different request")
    return str(earlier.response)
