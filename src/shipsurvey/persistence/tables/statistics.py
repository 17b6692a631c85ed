"""What the statistics count. Like the rest of the current state, it can be rebuilt from the events."""

from sqlalchemy import Column, Date, Index, Integer, Table
from sqlalchemy.dialects.postgresql import ARRAY

from shipsurvey.persistence.tables.columns import column, metadata, refers

# A row holds the last days of all of a vessel's windows that had one outcome, so that an import has few to write.
window_fates = Table(
    "window_fates",
    metadata,
    refers("vessel", index=True),
    column("office_id", Integer),
    column("port"),
    column("outcome"),
    column("closes", ARRAY(Date)),
)

# One thing that came of a survey: a conclusion, a signature, a deficiency or a deadline.
survey_facts = Table(
    "survey_facts",
    metadata,
    refers("vessel", index=True),
    column("office_id", Integer),
    column("port"),
    column("rulebook"),
    column("measure"),
    column("day", Date),
    column("subject"),
    column("outcome"),
    Column("surveyor_id", Integer),
    column("zh"),
    column("en"),
    Index("survey_facts_by_day", "office_id", "measure", "day"),
)
