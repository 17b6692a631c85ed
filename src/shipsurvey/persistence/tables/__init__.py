"""The schema. `migrations/` must produce exactly this, and a test holds them to it."""

from shipsurvey.persistence.tables.columns import metadata
from shipsurvey.persistence.tables.duplicates import former_numbers, told_apart, traits
from shipsurvey.persistence.tables.fieldwork import campaign_refusals, campaign_surveyors, campaign_surveys, campaigns
from shipsurvey.persistence.tables.imports import imports, replaced_contacts
from shipsurvey.persistence.tables.offline import field_photos, field_records
from shipsurvey.persistence.tables.people import (
    draft_files,
    drafts,
    editions,
    entry_links,
    keys,
    ledger_contacts,
    offices,
    owners,
    requests,
    settings,
    throttles,
    tokens,
    uploads,
    users,
)
from shipsurvey.persistence.tables.queues import alarms, inbox, inbox_folds, notices, outbox
from shipsurvey.persistence.tables.record import blobs, checkpoints, counters, designs, events, products, vessels
from shipsurvey.persistence.tables.sharing import vessel_links
from shipsurvey.persistence.tables.signing import signing_items, signings
from shipsurvey.persistence.tables.state import (
    cycles,
    former_homes,
    obligations,
    papers,
    spells,
    surveys,
    tallies,
    upgrade_findings,
)
from shipsurvey.persistence.tables.statistics import survey_facts, window_fates

__all__ = [
    "alarms",
    "blobs",
    "campaign_refusals",
    "campaign_surveyors",
    "campaign_surveys",
    "campaigns",
    "checkpoints",
    "counters",
    "cycles",
    "designs",
    "draft_files",
    "drafts",
    "editions",
    "entry_links",
    "events",
    "field_photos",
    "field_records",
    "former_homes",
    "former_numbers",
    "imports",
    "inbox",
    "inbox_folds",
    "keys",
    "ledger_contacts",
    "metadata",
    "notices",
    "obligations",
    "offices",
    "outbox",
    "owners",
    "papers",
    "products",
    "replaced_contacts",
    "requests",
    "settings",
    "signing_items",
    "signings",
    "spells",
    "survey_facts",
    "surveys",
    "tallies",
    "throttles",
    "tokens",
    "told_apart",
    "traits",
    "upgrade_findings",
    "uploads",
    "users",
    "vessel_links",
    "vessels",
    "window_fates",
]
