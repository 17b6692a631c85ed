"""Excel's three formats: xlsx, xls and XML 2003."""

from datetime import date
from xml.sax.saxutils import escape, quoteattr

import openpyxl
import xlwt
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from tests.ledgers.layouts.draft import Figure, Formula, Month
from tests.ledgers.support import saved

SPREADSHEET = "urn:schemas-microsoft-com:office:spreadsheet"


def _value_and_format(cell):
    if isinstance(cell, Figure | Month):
        return cell.value, cell.code
    if isinstance(cell, Formula):
        return cell.text, "yyyy/m/d"
    return cell, "yyyy/m/d" if isinstance(cell, date) else "General"


def xlsx(sheets, _encoding):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for sheet in sheets:
        page = book.create_sheet(sheet.name)
        for (row, column), content in sheet.cells.items():
            cell = page.cell(row + 1, column + 1)
            cell.value, cell.number_format = _value_and_format(content)
            if (row, column) in sheet.struck:
                cell.font = Font(strike=True)
        for (row, column), (height, width) in sheet.spans.items():
            page.merge_cells(None, row + 1, column + 1, row + height, column + width)
        for row in sheet.hidden_rows:
            page.row_dimensions[row + 1].hidden = True
        for column in sheet.hidden_columns:
            page.column_dimensions[get_column_letter(column + 1)].hidden = True
    return saved(book)


def xls(sheets, _encoding):
    book = xlwt.Workbook(style_compression=2)
    for sheet in sheets:
        page = book.add_sheet(sheet.name)
        for (row, column), content in sheet.cells.items():
            style = xlwt.XFStyle()
            value, style.num_format_str = _value_and_format(content)
            style.font.struck_out = (row, column) in sheet.struck
            height, width = sheet.spans.get((row, column), (1, 1))
            if (row, column) in sheet.spans:
                page.write_merge(row, row + height - 1, column, column + width - 1, value, style)
            else:
                page.write(row, column, value, style)
        for row in sheet.hidden_rows:
            page.row(row).hidden = True
        for column in sheet.hidden_columns:
            page.col(column).hidden = True
    return saved(book)


def xml(sheets, _encoding):
    styles = {}
    pages = "".join(_xml_sheet(sheet, styles) for sheet in sheets)
    declared = "".join(
        f'<Style ss:ID="{name}"><Font ss:StrikeThrough="{struck:d}"/>'
        f"<NumberFormat ss:Format={quoteattr(code)}/></Style>"
        for (code, struck), name in styles.items()
    )
    return (
        '<?xml version="1.0"?>\n<?mso-application progid="Excel.Sheet"?>\n'
        f'<Workbook xmlns="{SPREADSHEET}" xmlns:ss="{SPREADSHEET}"><Styles>{declared}</Styles>{pages}</Workbook>'
    ).encode()


def _xml_sheet(sheet, styles):
    parts = [f'<Column ss:Index="{column + 1}" ss:Hidden="1"/>' for column in sorted(sheet.hidden_columns)]
    for row, line in sheet.lines().items():
        cells = "".join(_xml_cell(sheet, (row, column), styles) for column in line)
        parts.append(f'<Row ss:Index="{row + 1}" ss:Hidden="{row in sheet.hidden_rows:d}">{cells}</Row>')
    return f'<Worksheet ss:Name="{sheet.name}"><Table>{"".join(parts)}</Table></Worksheet>'


def _xml_cell(sheet, place, styles):
    value, code = _value_and_format(sheet.cells[place])
    style = styles.setdefault((code, place in sheet.struck), f"s{len(styles)}")
    height, width = sheet.spans.get(place, (1, 1))
    merged = f' ss:MergeDown="{height - 1}" ss:MergeAcross="{width - 1}"' if place in sheet.spans else ""
    if isinstance(value, date):
        data = f'<Data ss:Type="DateTime">{value}T00:00:00.000</Data>'
    else:
        data = f'<Data ss:Type="{"String" if isinstance(value, str) else "Number"}">{escape(str(value))}</Data>'
    return f'<Cell ss:Index="{place[1] + 1}" ss:StyleID="{style}"{merged}>{data}</Cell>'
