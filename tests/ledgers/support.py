"""The example ledger as rows to vary, and writers for each format that owe nothing to the product's own."""

import csv
import io
import re
import zipfile
from dataclasses import replace
from datetime import date

import openpyxl
import xlwt
from odf import namespaces, opendocument, table, text

from shipsurvey.ledgers.reader import open_ledger
from shipsurvey.ledgers.rows import Caution, LedgerRow, PassedOver, Rejected
from tests.support import EXAMPLES

EXAMPLE = (EXAMPLES / "fishing-ledger.csv").read_bytes()
HEADER, *BODY = csv.reader(io.StringIO(EXAMPLE.decode("utf-8-sig")))
NAME, NUMBER, CODE, LENGTH, TONNAGE, POWER, BUILT, ISSUED, EXPIRY, SURVEY = 1, 2, 3, *range(6, 13)
DATES = (BUILT, ISSUED, EXPIRY, SURVEY)
SHEET, LINKS = "xl/worksheets/sheet1.xml", "xl/_rels/workbook.xml.rels"


class Read:
    def __init__(self, data, **options):
        self.ledger = open_ledger(data, "ledger", **options)
        found = list(self.ledger.rows())
        self.rows = [row for row in found if isinstance(row, LedgerRow)]
        self.vessels = [replace(row, row=0, sheet="") for row in self.rows]
        self.rejected = [row for row in found if isinstance(row, Rejected)]
        self.passed_over = [row for row in found if isinstance(row, PassedOver)]
        self.reasons = [f"{row.row}: {row.reason}" for row in self.rejected]
        self.cautions = [f"{row.row}: {row.text}" for row in found if isinstance(row, Caution)]


CLEAN = Read(EXAMPLE).vessels


def assert_clean(data, **options):
    read = Read(data, **options)
    assert (read.vessels, read.reasons, read.cautions) == (CLEAN, [], [])


def changed(columns, change, body=BODY):
    return [[change(cell) if index in columns and cell else cell for index, cell in enumerate(row)] for row in body]


def dated(change):
    return [HEADER, *changed(DATES, lambda cell: change(date.fromisoformat(cell)))]


def with_cell(column, value):
    """The example with one cell of its first vessel, in row 2, replaced."""
    return [HEADER, [value if index == column else cell for index, cell in enumerate(BODY[0])], *BODY[1:]]


TYPED = [HEADER, *changed((LENGTH, TONNAGE, POWER), float, changed(DATES, date.fromisoformat))]


def as_csv(rows, encoding="utf-8", **dialect):
    out = io.StringIO()
    csv.writer(out, **dialect).writerows(rows)
    return out.getvalue().encode(encoding)


def saved(book):
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def xlsx_book(*sheets, since_1904=False):
    book = openpyxl.Workbook()
    book.remove(book.active)
    if since_1904:
        book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    for index, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"表{index}")
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    return book


def as_xlsx(*sheets, since_1904=False):
    return saved(xlsx_book(*sheets, since_1904=since_1904))


def with_shared_strings(data):
    """The first sheet as Excel saves it: with its text in a table of its own, where openpyxl writes it in the cells."""
    out, strings = io.BytesIO(), []

    def share(match):
        strings.append(b"<si>%s</si>" % match[1])
        return b't="s"><v>%d</v>' % (len(strings) - 1)

    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(out, "w") as target:
        parts = {name: source.read(name) for name in source.namelist()}
        parts[SHEET] = re.sub(rb't="inlineStr"><is>(.*?)</is>', share, parts[SHEET])
        space = b"http://schemas.openxmlformats.org/spreadsheetml/2006/main"
        parts["xl/sharedStrings.xml"] = b'<sst xmlns="%s">%s</sst>' % (space, b"".join(strings))
        link = b'<Relationship Id="s" Type="relationships/sharedStrings" Target="sharedStrings.xml"/></Relationships>'
        parts[LINKS] = parts[LINKS].replace(b"</Relationships>", link)
        for name, content in parts.items():
            target.writestr(name, content)
    assert strings
    return out.getvalue()


def as_xls(*sheets, since_1904=False, then=lambda sheet: None):
    book, day = xlwt.Workbook(), xlwt.easyxf(num_format_str="yyyy-mm-dd")
    book.dates_1904 = since_1904
    for index, rows in enumerate(sheets, 1):
        sheet = book.add_sheet(f"表{index}", cell_overwrite_ok=True)
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                sheet.write(r, c, cell, *[day] * isinstance(cell, date))
    then(sheet)
    return saved(book)


def as_ods(*sheets, since_1904=False):
    book = opendocument.OpenDocumentSpreadsheet()
    if since_1904:
        settings = table.CalculationSettings()
        zero = table.NullDate()
        zero.setAttrNS(namespaces.TABLENS, "date-value", "1904-01-01")
        settings.addElement(zero)
        book.spreadsheet.addElement(settings)
    for index, rows in enumerate(sheets, 1):
        sheet = table.Table(name=f"表{index}")
        for row in rows:
            line = table.TableRow()
            for value in row:
                line.addElement(_ods_cell(value))
            # As LibreOffice does, out to the edges of the sheet.
            line.addElement(table.TableCell(numbercolumnsrepeated=16_000))
            sheet.addElement(line)
        rest = table.TableRow(numberrowsrepeated=1_048_000)
        rest.addElement(table.TableCell(numbercolumnsrepeated=16_384))
        sheet.addElement(rest)
        book.spreadsheet.addElement(sheet)
    return saved(book)


def _ods_cell(value):
    if isinstance(value, date):
        cell = table.TableCell(valuetype="date", datevalue=value.isoformat())
    elif isinstance(value, int | float):
        cell = table.TableCell(valuetype="float", value=value)
    else:
        cell = table.TableCell(valuetype="string")
    cell.addElement(text.P(text=str(value)))
    return cell


def as_xml(*sheets, styles=""):
    """XML Spreadsheet 2003. A sheet is its rows, or the XML of them."""
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    text = f'<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}"><Styles>{styles}</Styles>'
    for index, rows in enumerate(sheets, 1):
        body = rows if isinstance(rows, str) else "".join(f"<Row>{''.join(map(xml_cell, row))}</Row>" for row in rows)
        text += f'<Worksheet ss:Name="表{index}"><Table>{body}</Table></Worksheet>'
    return (text + "</Workbook>").encode()


def xml_cell(value, attributes=""):
    kind = "String" if isinstance(value, str) else "DateTime" if isinstance(value, date) else "Number"
    time = "T00:00:00.000" if kind == "DateTime" else ""
    return f'<Cell {attributes}><Data ss:Type="{kind}">{value}{time}</Data></Cell>'


def as_page(rows, encoding="utf-8"):
    body = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>\n" for row in rows)
    return f'<html><meta charset="{encoding}"><body><table>{body}</table></body></html>'.encode(encoding)


def edited(data, part, old, new):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as target:
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new, 1) if name == part else source.read(name))
    return out.getvalue()


WORKBOOKS = [as_xlsx, as_xls, as_ods]
FORMATS = [as_csv, *WORKBOOKS]
