"""The JSON API. A later release may add routes and fields to version 1, and will take none away."""

from shipsurvey.web.api import (
    administration,
    campaign_signing,
    campaigns,
    designs,
    duplicates,
    entry,
    imports,
    looking_up,
    office,
    offline,
    queues,
    reference,
    statistics,
    vessels,
)

PREFIX = "/api/v1"
ROUTERS = (
    vessels.router,
    duplicates.router,
    office.router,
    imports.router,
    queues.router,
    campaigns.router,
    campaign_signing.router,
    offline.router,
    designs.router,
    statistics.router,
    administration.router,
    entry.router,
    reference.router,
    looking_up.router,
)
DESCRIPTION = """
Send a token from your account's page as `Authorization: Bearer …`. Words are in Chinese unless you add `?lang=en`.
A write that carries an `Idempotency-Key` happens once, however often it is sent within seven days.
A list gives `items`, and `next` to pass back for its following page. Files are sent as base64.
"""
