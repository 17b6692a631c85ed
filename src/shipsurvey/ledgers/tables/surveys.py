"""A row's last survey: of the dates that it has, the latest that was done and passed."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from shipsurvey.domain.dates import add_months
from shipsurvey.ledgers.grid import Cell
from shipsurvey.ledgers.rows import LedgerRow, Remark
from shipsurvey.ledgers.tables import wording
from shipsurvey.ledgers.tables.layout import Dated, Layout, Source, text_at
from shipsurvey.ledgers.tables.parts import Part
from shipsurvey.ledgers.tables.wording import Outcome
from shipsurvey.text import Text

_NOT_COUNTED = {
    "failed": Text(
        "{0} 的检验未通过，不作为最近检验", "the survey of {0} was not passed, so it is not the last survey"
    ),
    "planned": Text(
        "{0} 的检验尚未完成，不作为最近检验", "the survey of {0} is not shown as done, so it is not the last survey"
    ),
}
_WORST_FIRST: tuple[Outcome, ...] = ("failed", "planned", "passed")
_NO_SURVEY = re.compile("[未待免]|不需|计划|pending|due|planned", re.I)
_AWAITED = re.compile("[待未]|due", re.I)


def not_counted(outcome: str, day: date) -> Text:
    return _NOT_COUNTED[outcome].format(day)


def is_in_doubt(said: Sequence[Remark]) -> bool:
    """Whether any of a row's remarks might keep its survey from counting."""
    return any(
        not each.heading or wording.outcome(each.text, in_passing=each.subject != "result") in _NOT_COUNTED
        for each in said
    )


def settle(part: Part, layout: Layout, cells: Sequence[Cell], dated: Dated) -> None:
    row, as_of = part.row, layout.choices.as_of
    columns = layout.sources_of("last_survey_on")
    series = [source for source in columns if source.series]
    done = _done(part, layout, cells, dated, series) if series else []
    stated = row.last_survey_on
    done += [(source, stated) for source in columns if stated and not source.series]
    results = _results(layout, done) if series and len(layout.header.results_at) > 1 else {}
    given = filter(None, (text_at(cells, at) for at in layout.header.results_at))
    part.awaits_result = bool(layout.header.results_at) and all(wording.outcome(text) == "planned" for text in given)
    part.outcome = _outcome(layout, cells, [each for each in row.remarks if not (results and each.subject == "result")])
    _take_latest(part, done, {source: text_at(cells, at) for source, at in results.items()})
    last = row.last_survey_on
    part.is_ahead = bool(as_of and last and last > as_of)
    if last != stated and not (last and len(columns) == 1):
        row.last_survey_kind = None
    overtaken = {
        layout.headings[results[source]].label for source, day in done if source in results and last and day < last
    }
    row.remarks = tuple(each for each in row.remarks if each.heading not in overtaken)


def _done(part: Part, layout: Layout, cells: Sequence[Cell], dated: Dated, series: list[Source]) -> Dated:
    """Columns for each year or kind of survey also hold words such as 未检, and days on which one falls due."""
    row, as_of = part.row, layout.choices.as_of
    excused = {source.label for source in series if _NO_SURVEY.search(text_at(cells, source.index))}
    part.faults = [replace(fault, field=None) if fault.label in excused else fault for fault in part.faults]
    if row.intermediate_on and not (row.issued_on or date.min) <= row.intermediate_on <= (as_of or date.max):
        row.intermediate_on = None  # It is of the last term, or is still to come.
    dated = [(source, day) for source, day in dated if source.field in ("last_survey_on", "intermediate_on")]
    done = [(source, day) for source, day in dated if not _is_only_due(source, day, row, as_of)]
    if dated and not (done or row.last_survey_on):
        part.cautions.append(not_counted("planned", min(day for _, day in dated)))
    return done


def _is_only_due(source: Source, day: date, row: LedgerRow, as_of: date | None) -> bool:
    """A renewal survey that was done begins a term, so one late in the row's term is still to come."""
    if as_of and day > as_of:
        return True
    if source.series != "renewal":
        return False
    after_issue = row.issued_on and day > add_months(row.issued_on, 6)
    return bool(after_issue or (row.valid_until and add_months(day, 6) > row.valid_until))


def _results(layout: Layout, done: Dated) -> dict[Source, int]:
    """For a survey's column, the result that follows it before the next survey's does."""
    surveys = [each.index for each in layout.sources if each.series or each.field == "last_survey_on"]
    found = {}
    for source, _ in done:
        end = min((at for at in surveys if at > source.index), default=layout.width)
        if following := [at for at in layout.header.results_at if source.index < at < end]:
            found[source] = following[0]
    return found


def _outcome(layout: Layout, cells: Sequence[Cell], remarks: Sequence[Remark]) -> Outcome:
    """What the row as a whole says of its latest survey."""
    found: set[Outcome] = set()
    for each in (each for each in remarks if each.heading):
        # As a status or in a remark, 待检 says that the vessel's next survey is due.
        is_result = each.subject == "result" and "状态" not in each.heading
        of_the_next = layout.of_the_last or (not is_result and _AWAITED.search(each.text) is not None)
        found.add(wording.outcome(each.text, in_passing=each.subject != "result", of_the_last=of_the_next))
    kinds = [text_at(cells, source.index) for source in layout.sources_of("last_survey_kind")]
    titles = [] if "passed" in found or layout.of_the_last else [each.text for each in remarks if not each.heading]
    if any(map(wording.titles_a_plan, kinds + titles)):
        found.add("planned")
    return next((each for each in _WORST_FIRST if each in found), "")


def _take_latest(part: Part, done: Dated, results: dict[Source, str]) -> None:
    row = part.row
    row.last_survey_on = None
    latest = max((day for _, day in done), default=None)
    for source, day in sorted(done, key=lambda each: each[1], reverse=True):
        outcome = wording.outcome(results[source]) if results.get(source) else ""
        outcome = part.outcome if day == latest and outcome not in _NOT_COUNTED else outcome
        if outcome not in _NOT_COUNTED:
            row.last_survey_on = day
            return
        part.cautions.append(not_counted(outcome, day))
        part.not_passed_on = day
        row.failed_on = row.failed_on or (day if outcome == "failed" else None)
