"""What the office has been told of a vessel, and its standing does not know. Every door shows it in place of a yes.

The words quote no note and name no one, so the public may read them.
"""

from collections.abc import Iterable
from datetime import date

from shipsurvey.domain import reports
from shipsurvey.domain.vessels import Vessel
from shipsurvey.persistence.field_records import Row
from shipsurvey.services.offline.forms import FieldRecord
from shipsurvey.text import Text

_UNSETTLED = Text(
    "不能确认：有一份检验记录尚待核实，请联系检验机构", "Not confirmed: a survey record is unsettled; ask the office"
)
_ACCIDENT = Text("不能确认：申报的事故尚未检验合格", "Not confirmed: a reported accident has not passed a survey")


def of(vessel: Vessel, conflicts: Iterable[Row], day: date, today: date) -> Text | None:
    """`vessel` is as it stood on `day`. A phone whose clock is ahead still casts its doubt today."""
    if any(min(record.day, today) <= day for record in faults_among(conflicts)):
        return _UNSETTLED
    reported = (report for cycle in vessel.cycles.values() for report in reports.unexamined(cycle, day))
    return _ACCIDENT if any(report.is_casualty for report in reported) else None


def faults_among(rows: Iterable[Row]) -> list[FieldRecord]:
    records = (FieldRecord.model_validate(row.content) for row in rows)
    return [record for record in records if record.finds_fault]
