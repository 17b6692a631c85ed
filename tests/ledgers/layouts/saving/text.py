"""Delimited text and web pages, which hold only what a cell shows."""

from html import escape

from tests.ledgers.support import as_csv

HIDDEN = ' style="display:none"'


def _extent(sheet):
    return range(max(row for row, _ in sheet.cells) + 1), range(max(column for _, column in sheet.cells) + 1)


def csv(sheets, encoding):
    [sheet] = sheets
    rows, columns = _extent(sheet)
    lines = [[sheet.cells.get((row, column), "") for column in columns] for row in rows]
    return as_csv(lines, encoding, delimiter="\t" if encoding == "utf-16" else ",")


def html(sheets, encoding):
    [sheet] = sheets
    (rows, columns), covered = _extent(sheet), sheet.covered()
    parts = [
        f'<html><head><meta http-equiv="Content-Type" content="text/html; charset={encoding}"></head><body><table>'
    ]
    for row in rows:
        cells = "".join(_cell(sheet, row, column) for column in columns if (row, column) not in covered)
        parts.append(f"<tr{HIDDEN if row in sheet.hidden_rows else ''}>{cells}</tr>")
    return "\n".join([*parts, "</table></body></html>"]).encode(encoding)


def _cell(sheet, row, column):
    shown = escape(str(sheet.cells.get((row, column), ""))) or "&nbsp;"
    if (row, column) in sheet.struck:
        shown = f"<s>{shown}</s>"
    height, width = sheet.spans.get((row, column), (1, 1))
    return f'<td rowspan="{height}" colspan="{width}"{HIDDEN if column in sheet.hidden_columns else ""}>{shown}</td>'
