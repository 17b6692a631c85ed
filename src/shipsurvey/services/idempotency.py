"""A write that is sent twice happens once. The key is stored in the write's own transaction."""

from collections.abc import Callable

from shipsurvey.errors import InputError
from shipsurvey.persistence import requests
from shipsurvey.services.work import Work


def once(work: Work, key: str | None, fingerprint: str, write: Callable[[], str]) -> str:
    """Gives what `write` gave the first time. A second request waits here until the first has ended."""
    if not key:
        return write()
    if requests.claim(work.connection, work.actor.id, key, fingerprint, work.now):
        response = write()
        requests.keep_response(work.connection, work.actor.id, key, response)
        return response
    earlier = requests.answered(work.connection, work.actor.id, key)
    if earlier.fingerprint != fingerprint:
        raise InputError("Idempotency-Key：已用于另一个请求", "Idempotency-Key: it was used for a different request")
    return earlier.response
