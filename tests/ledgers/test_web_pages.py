"""Web pages and XML, as older systems export them under the name .xls."""

import quopri
from datetime import date

import pytest

from shipsurvey.ledgers.formats import grids_in
from shipsurvey.ledgers.grid import NO_RESULT
from tests.ledgers.support import BODY, CLEAN, HEADER, TYPED, Read, as_csv, as_page, as_xml, assert_clean


def rows_of(page):
    [grid] = grids_in(page.encode(), "ledger.xls")
    return [cells for batch in grid.batches() for _, cells in batch]


@pytest.mark.parametrize("encoding", ["utf-8", "gb2312", "utf-16"])
def test_a_page(encoding):
    assert_clean(as_page([HEADER, *BODY], encoding))


def test_xml():
    assert_clean(as_xml(TYPED))


def test_a_declared_code_page_needs_no_question():
    assert Read(as_page([["Reg. no.", "Name"], ["F000001", "試驗漁1號"]], "big5")).rows[0].name == "試驗漁1號"


def test_text_that_mentions_a_tag_is_still_text():
    assert rows_of(as_csv([["船名", "<table><tr><td>"]]).decode()) == [["船名", "<table><tr><td>"]]


@pytest.mark.parametrize(
    ("cell", "read"),
    [
        ("<td>甲&amp;&#20057;&nbsp;\n  </td>", "甲&乙"),
        ("<td>甲<br style='mso-data-placement:same-cell'>\n 乙<p>丙", "甲\n乙\n丙"),
        ("<TD><font><b>甲</font><script>document.write('<td>')</script><!-- <td> -->", "甲"),
        ("<td><![if x]>甲<![endif]><![what]>", "甲"),
        ("<td>0012", "0012"),
        ('<td>="0012"', "0012"),
        ("<td style='mso-number-format:\"\\@\"'>9900012018050001", "9900012018050001"),
        ("<td style='mso-number-format:\"0\"'>9900012018050001", "9900012018050001"),
        ("<td style='vnd.ms-excel.numberformat:0000'>12", "0012"),
        ('<td x:num="13800000001">1.38E+10', 13800000001),
        ('<td x:num="11.96">12.0', 11.96),
        ('<td x:num="100">100马力', "100马力"),
        ('<td x:num="46918">2028年6月', "2028年6月"),
        ('<td x:num="46918">2028.06', "2028.06"),
        ("<td style='mso-number-format:yyyy\\.mm'>2028.06", "2028.06"),
        ("<td style='mso-number-format:\"Short Date\"'>46918", date(2028, 6, 14)),
        ('<td sdval="45456" sdnum="2052;0;YYYY-MM-DD">2028-06-14', "2028-06-14"),  # counted from 1904
        ('<td x:fmla="=A1">', NO_RESULT),
        ("<td><input value=甲><input type=hidden value=7><button>改</button>", "甲"),
        ("<td><select><option>有效<option selected>注销</select>", "注销"),
        ("<td><table><tr><td>甲</table>", "甲"),
    ],
)
def test_a_cell(cell, read):
    assert rows_of(f"<table><tr>{cell}<td>末") == [[read, "末"]]


def test_spans_move_later_cells_and_end_with_their_table():
    page = "<table><tr><td>a<td rowspan=9 colspan=2>b<td>c<tr><td>d<td>e</table><table><tr><td>f<td>g</table>"
    assert rows_of(page) == [["a", "b", "", "c"], ["d", "", "", "e"], ["f", "g"]]
    assert grids_in(page.encode(), "")[0].merges == [(1, 2, 1, 2)]


def test_titles_stand_above_their_tables():
    page = "<title>窗口</title><h1>在册</h1><table><tr><td>a</table><table><caption>已注销</caption><tr><td>b</table>完"
    assert rows_of(page) == [["在册"], ["a"], ["已注销"], ["b"], ["完"]]


def test_a_header_and_a_body_in_tables_of_their_own_within_a_layout():
    header, body = (as_page(rows).decode().partition("<body>")[2] for rows in ([HEADER], BODY))
    assert Read(f"<table><tr><td>{header}<tr><td>{body}</table>".encode()).vessels == CLEAN


def test_a_column_hidden_cell_by_cell():
    off = '<td style="display:none">'
    first, second = grids_in(
        f"<table><tr>{off}a<td>b<tr>{off}c{off}d<tr>{off}e<td>f</table><table><tr><td>g<td>h<tr><td>i{off}j".encode(),
        "",
    )
    assert (first.hidden_columns, first.hidden_rows, second.hidden_columns) == ({0}, {2}, set())
    assert [note.text.en for note in second.notes] == ['in cell B2, "j" is set not to show, and was not read']


def test_excel_hides_the_end_of_a_long_text():
    page = "<table><tr><td>试验渔<span style='display:none'>0001</span>"
    assert rows_of("<meta name=ProgId content=Excel.Sheet>" + page) == [["试验渔0001"]]
    assert rows_of(page) == [["试验渔"]]


def test_an_archive():
    sheet = '<x:ExcelWorksheet><x:Name>在册</x:Name><x:WorksheetSource HRef="a.files/sheet001.htm"/>'
    parts = {
        ("html", "a.htm"): f"<html><!--{sheet}--><frameset></frameset>".encode("gbk"),
        ("html", "a.files/sheet001.htm"): as_page([HEADER, *BODY], "gb2312").replace(b"<td>", b"<td class=x>", 1),
        ("css", "a.files/stylesheet.css"): b".x {text-decoration: line-through}",
    }
    data = b'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="part"\r\n\r\n'
    for (kind, file), content in parts.items():
        data += f"--part\r\nContent-Location: file:///C:/{file}\r\nContent-Type: text/{kind}\r\n".encode()
        data += b"Content-Transfer-Encoding: quoted-printable\r\n\r\n" + quopri.encodestring(content) + b"\r\n"
    [grid] = grids_in(data + b"--part--", "ledger.xls")
    assert (grid.title, grid.struck) == ("在册", {1: {0}})
    assert [cells[:3] for _, cells in next(grid.batches())] == [row[:3] for row in [HEADER, *BODY]]
