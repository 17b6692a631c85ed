"""What a row's own results, certificate name and engine number make of its fields."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from shipsurvey.domain.dates import add_months
from shipsurvey.ledgers.grid import Cell, text_of
from shipsurvey.ledgers.rows import LedgerRow, Remark
from shipsurvey.ledgers.tables import wording
from shipsurvey.ledgers.tables.filling import Block
from shipsurvey.ledgers.tables.layout import Layout, Source, cell_at
from shipsurvey.ledgers.tables.parts import MARKS, Fault, Part
from shipsurvey.ledgers.tables.wording import Outcome
from shipsurvey.reading.blanks import is_blank
from shipsurvey.text import Text

Dated = list[tuple[Source, date]]
ONE_OF_SEVERAL = "#"
"""Begins the mark of an engine that only its own line shows to be a separate one."""

_NOT_COUNTED = {
    "failed": Text(
        "{0} 的检验未通过，不作为最近检验", "the survey of {0} was not passed, so it is not the last survey"
    ),
    "planned": Text(
        "{0} 的检验尚未完成，不作为最近检验", "the survey of {0} is not shown as done, so it is not the last survey"
    ),
}
_UNNAMED = Text("未写明是哪种证书", "it does not say which certificate the row is about")
_AUXILIARY = re.compile("辅机|副机|发电|应急|aux|generator", re.I)
_NO_SURVEY = re.compile("[未待免]|不需|计划|pending|due|planned", re.I)


def not_counted(outcome: str, day: date) -> Text:
    return _NOT_COUNTED[outcome].format(day)


def keep_remarks(row: LedgerRow, kept: Sequence[Remark]) -> None:
    """The others no longer bear on the vessel, so their cells are not kept with it either."""
    for heading in {each.heading for each in row.remarks} & row.extra.keys():
        row.extra[heading] = "；".join(sorted({each.text for each in kept if each.heading == heading}))
        if not row.extra[heading]:
            del row.extra[heading]
    row.remarks = tuple(kept)


def text_at(cells: Sequence[Cell], index: int | None) -> str:
    text = text_of(cell_at(cells, index))
    return "" if is_blank(text) else text


def said(layout: Layout, cells: Sequence[Cell]) -> tuple[Remark, ...]:
    """A row's statuses, results and remarks. Another document's count only if they say that the vessel is gone."""
    remarks = []
    for at in layout.helpers.said:
        heading = layout.headings[at]
        if (text := text_at(cells, at)) and (not heading.meaning.whose or wording.says_vessel_is_gone(text)):
            remarks.append(Remark(heading.meaning.role, heading.label, text))  # type: ignore[arg-type]
    places = text_at(cells, layout.helpers.place).split("\n")
    return (*remarks, *(MARKS.get(text) or Remark("section", "", text) for text in places if text))


def interpret(part: Part, layout: Layout, cells: Sequence[Cell], dated: Dated, block: Block) -> None:
    """`dated` has the row's dates from the columns of which the latest counts."""
    row, helpers = part.row, layout.helpers
    for source, day in dated:
        if source.field in ("valid_until", "issued_on"):
            setattr(row, source.field, max(day, getattr(row, source.field) or day))
    headed = [remark.text for remark in row.remarks if remark.subject in ("sheet", "title", "section")]
    years = map(wording.year_in, [text_at(cells, helpers.year), *reversed(headed)])
    part.year = next(filter(None, years), 0)
    if not layout.header.is_export:
        _settle_certificate(part, layout, cells, headed)
        _settle_survey(
            part,
            layout,
            cells,
            [(each, day) for each, day in dated if each.field in ("last_survey_on", "intermediate_on")],
        )
        _settle_engine(part, layout, cells, block)


def _settle_certificate(part: Part, layout: Layout, cells: Sequence[Cell], headed: list[str]) -> None:
    row, unowned = part.row, layout.helpers.unowned
    name = text_at(cells, layout.helpers.certificate)
    whose = wording.certificate_of_row(name)
    if layout.helpers.certificate is None:
        name = next(filter(wording.titles_another, headed), "")
        whose = "other" if name else ""
    elif not name and row.valid_until and "valid_until" in unowned:
        part.reasons.append(Fault(layout.headings[layout.helpers.certificate].label, None, _UNNAMED).text)
    if whose in ("survey", "") or not unowned:
        return
    if whose == "temporary" and "valid_until" in unowned:
        row.temporary_until = row.valid_until
        row.absent -= {"temporary_until"}
    else:
        part.faults = [fault for fault in part.faults if fault.field not in unowned]
        part.other = name if "valid_until" in unowned or "valid_until" in row.absent else ""
    for field in unowned:
        setattr(row, field, None)
    row.absent |= unowned
    if part.other:
        keep_remarks(row, [each for each in row.remarks if not each.heading or wording.says_vessel_is_gone(each.text)])


def _settle_survey(part: Part, layout: Layout, cells: Sequence[Cell], dated: Dated) -> None:
    """The last survey is the latest that was done and passed."""
    row, as_of = part.row, layout.choices.as_of
    in_series = {source.label for source in layout.sources if source.series and source.field == "last_survey_on"}
    for fault in part.faults if in_series else ():
        at = next((source.index for source in layout.sources if source.label == fault.label), None)
        if fault.label in in_series and _NO_SURVEY.search(text_at(cells, at)):
            part.faults[part.faults.index(fault)] = replace(fault, field=None)
    due = [day for source, day in dated if _is_only_due(source, day, row, as_of)]
    dated = [(source, day) for source, day in dated if not _is_only_due(source, day, row, as_of)]
    if due and not (dated or row.last_survey_on):
        part.cautions.append(not_counted("planned", min(due)))
    if (
        in_series
        and row.intermediate_on
        and not (row.issued_on or date.min) <= row.intermediate_on <= (as_of or date.max)
    ):
        row.intermediate_on = None  # It is of the last term, or is still to come.
    own = [source for source in layout.sources_of("last_survey_on") if not source.series]
    if own and row.last_survey_on:
        dated.append((own[0], row.last_survey_on))
    results = layout.header.results_at
    given = list(filter(None, (text_at(cells, at) for at in results)))
    part.awaits_result = bool(results) and all(wording.outcome(text) == "planned" for text in given)
    part.outcome = _outcome(layout, cells, row)
    stated, row.last_survey_on = row.last_survey_on, None
    for place, (source, day) in enumerate(sorted(dated, key=lambda each: (each[1], not each[0].series), reverse=True)):
        outcome = _own_outcome(layout, cells, source, results) if len(results) > 1 else ""
        outcome = outcome or (part.outcome if place == 0 or day == row.failed_on else "")
        if outcome not in _NOT_COUNTED:
            row.last_survey_on = day
            break
        part.cautions.append(not_counted(outcome, day))
        part.not_passed_on = day
        row.failed_on = row.failed_on or (day if outcome == "failed" else None)
    part.is_ahead = bool(as_of and row.last_survey_on and row.last_survey_on > as_of)
    if row.last_survey_on != stated and not (row.last_survey_on and len(dated) == 1 and not own):
        row.last_survey_kind = None
    if len(results) > 1 and in_series:
        _drop_overtaken_results(part, layout, results, dated)


def _is_only_due(source: Source, day: date, row: LedgerRow, as_of: date | None) -> bool:
    """A column for one kind of survey may give the day on which it falls due. A renewal that was done begins a term."""
    if as_of and day > as_of:
        return True
    if source.series != "renewal":
        return False
    after_issue = row.issued_on and day > add_months(row.issued_on, 6)
    return bool(after_issue or (row.valid_until and add_months(day, 6) > row.valid_until))


def _outcome(layout: Layout, cells: Sequence[Cell], row: LedgerRow) -> Outcome:
    """What the row as a whole says of its survey."""
    several = len(layout.header.results_at) > 1 and any(source.series for source in layout.sources)
    found = {
        wording.outcome(
            each.text,
            in_passing=each.subject != "result",
            of_the_last=layout.of_the_last or not _is_of_the_survey(each),
        )
        for each in row.remarks
        if each.heading and not (several and each.subject == "result")
    }
    kinds = (text_at(cells, source.index) for source in layout.sources_of("last_survey_kind"))
    found |= {"planned" for kind in kinds if re.search("计划|预约|拟|planned", kind, re.I)}
    worst_first: tuple[Outcome, ...] = ("failed", "planned", "passed")
    return next((each for each in worst_first if each in found), "")


def _is_of_the_survey(remark: Remark) -> bool:
    """As a vessel's status or in a remark, 待检 says that its next survey is due. 计划 is of the one in the row."""
    is_result = remark.subject == "result" and "状态" not in remark.heading
    return is_result or not re.search("[待未]|due", remark.text, re.I)


def _result_of(layout: Layout, source: Source, results: list[int]) -> int | None:
    """The result that follows a survey's column before the next survey's does."""
    surveys = [each.index for each in layout.sources if each.series or each.field == "last_survey_on"]
    end = min((at for at in surveys if at > source.index), default=layout.width)
    return next((at for at in results if source.index < at < end), None)


def _own_outcome(layout: Layout, cells: Sequence[Cell], source: Source, results: list[int]) -> Outcome:
    text = text_at(cells, _result_of(layout, source, results))
    return wording.outcome(text) if text else ""


def _drop_overtaken_results(part: Part, layout: Layout, results: list[int], dated: Dated) -> None:
    last = part.row.last_survey_on
    earlier = [_result_of(layout, source, results) for source, day in dated if last and day < last]
    labels = {layout.headings[at].label for at in earlier if at is not None}
    part.row.remarks = tuple(each for each in part.row.remarks if each.heading not in labels)


def _settle_engine(part: Part, layout: Layout, cells: Sequence[Cell], block: Block) -> None:
    row, helpers, powers = part.row, layout.helpers, layout.sources_of("engine_kw")
    if len(powers) != 1 or re.search("总|合计|total", powers[0].label, re.I):
        return
    name, shared = text_at(cells, helpers.engine), block.shared.get(row.row, ())
    if _AUXILIARY.search(name) or (powers[0].index in shared and row.row in block.continuing):
        row.engine_kw = None
    elif name:
        part.engine = name
    elif row.row in block.continuing:
        part.engine = f"{ONE_OF_SEVERAL}{row.sheet}{row.row}"
