"""Clearing away what has served its time."""

from datetime import timedelta

from shipsurvey.persistence import drafts, entry_links, requests, tallies, throttles, tokens, uploads
from shipsurvey.services.work import Work

REQUESTS_KEPT = timedelta(days=7)
UPLOADS_KEPT = timedelta(days=1)
DRAFTS_KEPT = timedelta(days=180)
"""Since its last change. A new vessel's survey can last months."""


def tidy(work: Work) -> None:
    tokens.remove_expired(work.connection, work.now)
    entry_links.remove_expired(work.connection, work.now)
    throttles.remove_expired(work.connection, work.now)
    requests.remove_before(work.connection, work.now - REQUESTS_KEPT)
    uploads.remove_before(work.connection, work.now - UPLOADS_KEPT)
    drafts.remove_before(work.connection, work.now - DRAFTS_KEPT)
    tallies.compact(work.connection)
