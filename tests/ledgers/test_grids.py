"""Every kind of workbook tells the same of what is shown, hidden, struck out, merged and uncalculated."""

import io
import struct
import zipfile
from datetime import date

import openpyxl
import pytest
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from shipsurvey.ledgers.formats import grids_in
from shipsurvey.ledgers.grid import NO_RESULT
from tests.ledgers.support import SHEET, as_xls, as_xlsx, as_xml, edited, saved, with_shared_strings, xml_cell

DAY = date(2028, 6, 14)
FORMATTED = [(17, '"2020Y"0000000'), (99.96, '0.0"马力"'), ("甲", '@"号"'), (DAY, 'yyyy"年"m"月"'), (5, ";;;")]
SHOWN = {
    1: ["2020Y0000017", "99.96马力", "甲号", "2028年6月"],
    2: ["hidden"],
    3: ["flat"],
    4: ["struck", "kept"],
    5: ["by row"],
    6: ["new"],
    7: ["merged", "", "", "", "", "by column"],
}


def in_xlsx():
    book = openpyxl.Workbook()
    sheet, struck = book.active, Font(strike=True)
    for column, (value, code) in enumerate(FORMATTED, 1):
        sheet.cell(1, column, value).number_format = code
    for number in range(2, 8):
        sheet.append([cell or None for cell in SHOWN[number]])
    sheet.row_dimensions[2].hidden, sheet.row_dimensions[3].height = True, 0.75
    sheet.column_dimensions.group("B", "C", hidden=True)
    sheet["A4"].font = sheet.row_dimensions[5].font = sheet.column_dimensions["F"].font = struck
    sheet["A6"] = CellRichText(TextBlock(InlineFont(strike=True), "old"), " new")
    sheet.merge_cells("A7:C8")
    return saved(book)


def in_xls():
    book = xlwt.Workbook()
    sheet, struck = book.add_sheet("表1", cell_overwrite_ok=True), xlwt.easyxf("font: struck_out on")
    for column, (value, code) in enumerate(FORMATTED):
        sheet.write(0, column, value, xlwt.easyxf(num_format_str=code))
    for number in range(2, 8):
        for column, cell in enumerate(SHOWN[number]):
            sheet.write(number - 1, column, cell)
    sheet.row(1).hidden = sheet.col(1).hidden = True
    sheet.col(2).width = 0
    sheet.write(3, 0, "struck", struck)
    sheet.row(4).set_style(struck)
    sheet.row(2).height = 0
    sheet.col(5).set_style(struck)
    sheet.write_rich_text(5, 0, ["old", (" new", xlwt.Font())], struck)
    sheet.merged_ranges.append((6, 7, 0, 2))
    return saved(book)


def ods(styles, table, generator="a script"):
    names = {"office": "office", "table": "table", "text": "text", "style": "style", "number": "datastyle"}
    spaces = " ".join(f'xmlns:{key}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for key, name in names.items())
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as package:
        package.writestr("styles.xml", f"<office:document-styles {spaces}>{styles}</office:document-styles>")
        package.writestr("content.xml", f"<office:body {spaces}><table:table>{table}</table:table></office:body>")
        package.writestr("meta.xml", f"<generator>{generator}</generator>")
    return out.getvalue()


def ods_cell(text, attributes=""):
    return f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"


def ods_row(*cells, attributes=""):
    return f"<table:table-row {attributes}>{''.join(cells)}</table:table-row>"


def in_ods():
    formats = [
        ("number", '<number:text>2020Y</number:text><number:number number:min-integer-digits="7"/>'),
        ("number", '<number:number number:decimal-places="1"/><number:text>马力</number:text>'),
        ("text", "<number:text-content/><number:text>号</number:text>"),
        ("date", "<number:year/><number:text>年</number:text><number:month/><number:text>月</number:text>"),
        ("number", "<number:text/>"),
    ]
    styles = "".join(
        f'<number:{kind}-style style:name="N{n}">{parts}</number:{kind}-style>'
        f'<style:style style:name="c{n}" style:data-style-name="N{n}"/>'
        for n, (kind, parts) in enumerate(formats)
    )
    styles += """<style:style style:name="gone"><style:text-properties style:text-line-through-style="solid"/>
        </style:style><style:style style:name="heir" style:parent-style-name="gone"/>
        <style:style style:name="run"><style:text-properties style:text-line-through-type="single"/></style:style>
        <style:style style:name="flat"><style:table-row-properties style:row-height="0cm"/></style:style>"""
    number = 'office:value-type="float" table:style-name="c{}" office:value="{}"'.format
    table = [
        '<table:table-column/><table:table-column table:visibility="collapse" table:number-columns-repeated="2"/>',
        '<table:table-column table:number-columns-repeated="2"/>',
        '<table:table-column table:default-cell-style-name="gone"/>',
        ods_row(
            ods_cell("2020Y0000017", number(0, 17)),
            ods_cell("100.0马力", number(1, 99.96)),
            ods_cell("甲号", 'table:style-name="c2" office:value-type="string" office:string-value="甲"'),
            ods_cell("2028年6月", 'table:style-name="c3" office:value-type="date" office:date-value="2028-06-14"'),
            ods_cell("", number(4, 5)),
        ),
        ods_row(ods_cell("hidden"), attributes='table:visibility="filter"'),
        ods_row(ods_cell("flat"), attributes='table:style-name="flat"'),
        ods_row(ods_cell("struck", 'table:style-name="heir"'), ods_cell("kept")),
        ods_row(ods_cell("by row"), attributes='table:default-cell-style-name="gone"'),
        ods_row(ods_cell('<text:span text:style-name="run">old</text:span> new')),
        ods_row(
            ods_cell("merged", 'table:number-rows-spanned="2" table:number-columns-spanned="3"'),
            '<table:covered-table-cell table:number-columns-repeated="4"/>',
            ods_cell("by column"),
        ),
    ]
    return ods(styles, "".join(table))


def in_xml():
    styles = "".join(f"<Style ss:ID='c{n}'><NumberFormat ss:Format='{f[1]}'/></Style>" for n, f in enumerate(FORMATTED))
    styles += '<Style ss:ID="gone"><Font ss:StrikeThrough="1"/></Style><Style ss:ID="heir" ss:Parent="gone"/>'
    first = "".join(xml_cell(value, f'ss:StyleID="c{n}"') for n, (value, _) in enumerate(FORMATTED))
    rows = f"""<Column ss:Index="2" ss:Hidden="1" ss:Span="1"/><Column ss:Index="6" ss:StyleID="gone"/>
        <Row>{first}</Row><Row ss:Hidden="1">{xml_cell("hidden")}</Row><Row ss:Height="0">{xml_cell("flat")}</Row>
        <Row>{xml_cell("struck", 'ss:StyleID="heir"')}{xml_cell("kept")}</Row>
        <Row ss:StyleID="gone">{xml_cell("by row")}</Row><Row>{xml_cell("<S>old</S><Font> new</Font>")}</Row>
        <Row ss:Index="7">{xml_cell("merged", 'ss:MergeAcross="2" ss:MergeDown="1"')}<Cell/>
        {xml_cell("by column", 'ss:Index="6"')}</Row>"""
    return b"\r\n" + as_xml(rows, styles=styles)


def in_page():
    return r"""<html><style><!-- .id {mso-number-format:"\00222020Y\00220000000";} td.gone, .off td
        {text-decoration: line-through} @media print {.kept {display: none}} --></style>
        <table><col><col span=2 style="display:none"><col span=2><col class=off>
        <tr><td class=id>17<td x:num="99.96" style='mso-number-format:"0\.0\0022马力\0022"'>100.0马力
        <td>甲号<td sdval="46918" sdnum="2052;0;YYYY年M月">2028年6月<td><span hidden>5</span>
        <tr style="DISPLAY: none"><td>hidden<tr height=0><td>flat
        <tr><td class="wide gone">struck<td class=kept>kept<tr class=off><td>by row<tr><td><del>old</del> new
        <tr><td rowspan=2 colspan=3>merged<td><td><td>by column<tr></table>""".encode()


def only_grid(data):
    [grid] = grids_in(data, "ledger")
    return grid


def cells_of(data):
    return [cell for _, cells in next(only_grid(data).batches()) for cell in cells]


@pytest.mark.parametrize("write", [in_xlsx, lambda: with_shared_strings(in_xlsx()), in_xls, in_ods, in_xml, in_page])
def test_what_a_grid_tells(write):
    grid = only_grid(write())
    assert dict(next(grid.batches())) == SHOWN
    assert (set(grid.hidden_rows), set(grid.hidden_columns)) == ({2, 3}, {1, 2})
    assert grid.struck == {4: {0}, 5: {0}, 7: {5}}
    assert grid.merges == [(7, 8, 0, 2)]
    assert [(note.row, note.text.en) for note in grid.notes] == [
        (1, 'in cell E1, "5" is set not to show, and was not read'),
        (6, 'in cell A6, "old" is struck out, and only "new" was read; check it'),
    ]


def test_a_cell_whose_every_word_is_struck_out_is_struck_out():
    book, gone = openpyxl.Workbook(), InlineFont(strike=True)
    book.active["A1"] = CellRichText(TextBlock(gone, "甲"), "、", TextBlock(gone, "乙"))
    book.active["B1"] = "丙"
    book.active["B1"].font = Font(strike=False)
    grid = only_grid(saved(book))
    assert (next(grid.batches()), grid.struck, grid.notes) == ([(1, ["甲、乙", "丙"])], {1: {0}}, [])


def test_a_rule_that_strikes_out_is_reported():
    book = openpyxl.Workbook()
    book.active.conditional_formatting.add("A1:C9", FormulaRule(['$C1="注销"'], font=Font(strike=True)))
    book.active.conditional_formatting.add("D1:D9", FormulaRule(["$D1<0"], font=Font(bold=True)))
    [note] = only_grid(saved(book)).notes
    assert note.text.en.startswith("A1:C9 has a conditional format that strikes")


def test_placeholders_in_xlsx():
    formulas = b"""<row r="2"><c><f>A1</f><v>0</v></c><c t="str"><f>A1</f><v></v></c><c><f>A1</f><v>7</v></c>
        <c><v>0</v></c><c><f>A1</f></c></row></sheetData>"""
    written = edited(as_xlsx([]), SHEET, b"</sheetData>", formulas)
    assert cells_of(written) == [NO_RESULT, NO_RESULT, 7, 0, NO_RESULT]
    calculated = edited(written, "xl/workbook.xml", b'fullCalcOnLoad="1"', b"")
    assert cells_of(calculated) == [0, "", 7, 0, NO_RESULT]
    by_the_sheet = edited(calculated, SHEET, b"</sheetData>", b'</sheetData><sheetCalcPr fullCalcOnLoad="true"/>')
    assert cells_of(by_the_sheet) == cells_of(written)


def test_placeholders_in_xls():
    written = as_xls([[xlwt.Formula("1+6"), xlwt.Formula("0"), xlwt.Formula('""'), 0]])
    empty, seven = b"\3\0\0\0\0\0\xff\xff", b"\0\0\0\0\0\0\x1c\x40"
    assert cells_of(written.replace(empty, bytes(8), 1)) == [NO_RESULT, NO_RESULT, NO_RESULT, 0]
    assert cells_of(written.replace(empty, seven, 1).replace(empty, bytes(8), 1)) == [7, 0, "", 0]


def test_the_bare_records_that_old_scripts_write_as_xls():
    name = "试验渔".encode("gbk")
    begin, end = struct.pack("<6H", 0x809, 8, 0, 0x10, 0, 0), struct.pack("<2H", 0x0A, 0)
    label = struct.pack("<6H", 0x204, 8 + len(name), 0, 0, 0, len(name)) + name
    assert cells_of(begin + label + struct.pack("<5Hd", 0x203, 14, 0, 1, 0, 18.5) + end) == ["试验渔", 18.5]


def test_placeholders_in_ods():
    formula = 'table:formula="of:=[.A1]" office:value-type='
    row = ods_row(
        ods_cell("0", formula + '"float" office:value="0"'), ods_cell("", formula + '"string"'), ods_cell("x")
    )
    assert cells_of(ods("", row)) == [NO_RESULT, NO_RESULT, "x"]
    assert cells_of(ods("", row, "LibreOffice/7.4")) == [0, "", "x"]


def test_placeholders_in_xml():
    zero, seven = (xml_cell(number, 'ss:Formula="=RC[1]"') for number in (0, 7))
    assert cells_of(as_xml(f"<Row>{zero}{xml_cell(0)}</Row>")) == [NO_RESULT, 0]
    assert cells_of(as_xml(f'<Row>{zero}{seven}<Cell ss:Formula="=1"/></Row>')) == [0, 7, NO_RESULT]


def test_a_hidden_sheet_and_a_code_page_in_xml():
    hidden = "</Table><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>"
    text = as_xml([["甲"]], [["試驗"]]).decode().replace("</Table>", hidden, 1).replace('"?>', '" encoding="Big5"?>')
    grids = grids_in(text.encode("big5"), "ledger.xls")
    assert [(grid.hidden, next(grid.batches())) for grid in grids] == [(True, [(1, ["甲"])]), (False, [(1, ["試驗"])])]
