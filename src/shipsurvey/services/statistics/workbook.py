"""The statistics as one workbook: a sheet with a chart for each table, and one that defines the figures."""

import io
from dataclasses import replace

from shipsurvey.ledgers import writer
from shipsurvey.ledgers.charts import Bars
from shipsurvey.services.spreadsheets.worded import worded_sheet
from shipsurvey.services.statistics import tables
from shipsurvey.services.statistics.results import Statistics
from shipsurvey.text import Lang, Text

MAX_BARS = 36
_PLAIN = "17324D"
_COLOURS = {"late": "F2C14E", **dict.fromkeys(("unmet", "failed", "missed"), "D9534A")}


def name(found: Statistics) -> str:
    return f"statistics-{found.first}-{found.last}.xlsx"


def content(found: Statistics, lang: Lang) -> bytes:
    topics = tables.topics(found)
    notes: list[tuple[object, ...]] = [(Text("统计范围", "Counted"), tables.caption(found))]
    notes += [(topic.title, topic.definition) for topic in topics]
    about = worded_sheet(
        Text("说明", "Definitions"), [Text("项目", "Figure"), Text("口径", "Meaning")], iter(notes), lang
    )
    sheets = [_sheet(table, lang) for topic in topics for table in topic.tables]
    writer.write_table("xlsx", [*sheets, replace(about, wraps=True)], out := io.BytesIO())
    return out.getvalue()


def _sheet(table: tables.Table, lang: Lang) -> writer.Sheet:
    sheet = worded_sheet(table.title, table.headings, iter(table.lines), lang)
    colours = [_COLOURS.get(name, _PLAIN) for name in table.drawn]
    return replace(sheet, chart=Bars(colours, min(len(table.rows), MAX_BARS)) if table.rows else None)
