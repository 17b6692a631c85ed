"""What a row's remarks, certificate name and engine number make of its fields."""

import re
from collections.abc import Sequence
from typing import cast

from shipsurvey.ledgers.grid import Cell
from shipsurvey.ledgers.rows import LedgerRow, Remark, Subject
from shipsurvey.ledgers.tables import surveys, wording
from shipsurvey.ledgers.tables.filling import Block
from shipsurvey.ledgers.tables.layout import Dated, Layout, text_at
from shipsurvey.ledgers.tables.parts import MARKS, Fault, Part
from shipsurvey.text import Text

ONE_OF_SEVERAL = "#"
"""Begins the mark of an engine that only its own line shows to be a separate one."""

_UNNAMED = Text("未写明是哪种证书", "it does not say which certificate the row is about")
_OF_AN_ENGINES_LINE = ("registration_no", "name", "engine_kw")
_AUXILIARY = re.compile("辅机|副机|发电|应急|aux|generator", re.I)


def keep_remarks(row: LedgerRow, kept: Sequence[Remark]) -> None:
    """The others no longer bear on the vessel, so their cells are not kept with it either."""
    for heading in {each.heading for each in row.remarks} & row.extra.keys():
        row.extra[heading] = "；".join(sorted({each.text for each in kept if each.heading == heading}))
        if not row.extra[heading]:
            del row.extra[heading]
    row.remarks = tuple(kept)


def said(layout: Layout, cells: Sequence[Cell]) -> tuple[Remark, ...]:
    """A row's statuses, results and remarks. Another document's count only if they say that the vessel is gone."""
    remarks = []
    for at in layout.helpers.said:
        heading = layout.headings[at]
        if (text := text_at(cells, at)) and (not heading.meaning.whose or wording.says_vessel_is_gone(text)):
            remarks.append(Remark(cast("Subject", heading.meaning.role), heading.label, text))
    places = text_at(cells, layout.helpers.place).split("\n")
    return (*remarks, *(MARKS.get(text) or Remark("section", "", text) for text in places if text))


def interpret(part: Part, layout: Layout, cells: Sequence[Cell], dated: Dated, block: Block) -> None:
    row, helpers = part.row, layout.helpers
    for source, day in dated:
        if source.field in ("valid_until", "issued_on"):
            setattr(row, source.field, max(day, getattr(row, source.field) or day))
    headed = [remark.text for remark in row.remarks if remark.subject in ("sheet", "title", "section")]
    # A sheet that is copied for a new year is always renamed, but may keep its old title.
    surest = [
        each.text for subject in ("section", "sheet", "title") for each in row.remarks[::-1] if each.subject == subject
    ]
    years = map(wording.year_in, [text_at(cells, helpers.year), *surest])
    part.year = next(filter(None, years), 0)
    if not layout.header.is_export:
        _settle_certificate(part, layout, cells, headed)
        surveys.settle(part, layout, cells, dated)
        _settle_engine(part, layout, cells, block)


def _settle_certificate(part: Part, layout: Layout, cells: Sequence[Cell], headed: list[str]) -> None:
    row, unowned = part.row, layout.helpers.unowned
    name = text_at(cells, layout.helpers.certificate)
    whose = wording.certificate_of_row(name)
    if layout.helpers.certificate is None:
        name = next(filter(wording.titles_another, headed), "")
        remarks = (each.text for each in row.remarks if each.subject == "remark")
        name = name or next(filter(wording.is_only_anothers_name, remarks), "")
        name = name or (str(row.certificate_no) if wording.numbers_another(row.certificate_no) else "")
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


def _settle_engine(part: Part, layout: Layout, cells: Sequence[Cell], block: Block) -> None:
    row, helpers, powers = part.row, layout.helpers, layout.sources_of("engine_kw")
    if len(powers) != 1 or re.search("总|合计|total", powers[0].label, re.I):
        return
    name, shared = text_at(cells, helpers.engine), block.shared.get(row.row, ())
    if _AUXILIARY.search(name) or (powers[0].index in shared and row.row in block.continuing):
        row.engine_kw = None
    elif name:
        part.engine = name
    elif row.row in block.continuing and not _restates(layout, cells, {*shared, *block.repeated.get(row.row, ())}):
        part.engine = f"{ONE_OF_SEVERAL}{row.sheet}{row.row}"


def _restates(layout: Layout, cells: Sequence[Cell], from_above: set[int]) -> bool:
    """A line that writes out other fields too is a copy, or is for a survey or a certificate, and is no new engine."""
    others = [each.index for each in layout.sources if each.field and each.field not in _OF_AN_ENGINES_LINE]
    return any(text_at(cells, at) for at in others if at not in from_above)
