import codecs
import csv
import io
from dataclasses import replace
from datetime import date

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from shipsurvey.ledgers import writer
from shipsurvey.ledgers.columns import DERIVED, FIELDS, HEADINGS
from shipsurvey.ledgers.mending import rejected_workbook
from shipsurvey.ledgers.writer import Sheet, template, write_table
from tests.ledgers.support import (
    BODY,
    CLEAN,
    EXPIRY,
    HEADER,
    ISSUED,
    TONNAGE,
    Read,
    as_csv,
    as_xlsx,
    dated,
    saved,
)

AWKWARD = [
    "=SUM(A1)",
    '="x"',
    "'=x",
    "'x",
    "+86 号",
    "-1号",
    "@a",
    "007",
    "1-2",
    "TRUE",
    'a,"b"\nc',
    "a_x000D_b",
    "𠮷<&>",
]
VESSELS = [
    replace(
        CLEAN[0],
        registration_no=f"{index:018}1",
        name=name,
        certificate_no="湘检 2023a-01",
        rulebook="inland-floating-2024",
        category="service",
        area="B",
        depth_m=1.125,
        assumed_through=date(2026, 1, 2),
        extra={"备注": name},
    )
    for index, name in enumerate(AWKWARD)
]


def written(format, *sheets):
    out = io.BytesIO()
    write_table(format, sheets, out)
    return out.getvalue()


def register(lang):
    headings = [HEADINGS[field].into(lang) for field in (*FIELDS, *DERIVED)]
    derived = ["valid", "annual", date(2027, 3, 14), date(2027, 9, 14)]
    rows = ([*(getattr(vessel, field) for field in FIELDS), *derived, vessel.extra["备注"]] for vessel in VESSELS)
    return Sheet("Register", [*headings, "备注"], rows)


@pytest.mark.parametrize("format", ["xlsx", "csv"])
@pytest.mark.parametrize("lang", ["zh", "en"])
def test_an_export_reads_back_unchanged(format, lang):
    read = Read(written(format, register(lang)))
    assert (read.vessels, read.reasons) == (VESSELS, [])


def test_an_extra_may_share_a_fields_heading():
    [vessel] = Read(written("csv", Sheet("", ["登记号", "船名", "类别", "类别"], [["F1", "甲", None, "捕捞"]]))).rows
    assert (vessel.category, vessel.extra) == (None, {"类别": "捕捞"})


def test_xlsx_cells_have_their_kinds():
    row = ["=1+1", "9900012018050001", date(2024, 3, 5), 18.5, None, "#N/A", "a\x01b"]
    data = written("xlsx", Sheet("a/b", list("ABCDEFG"), [row]))
    cells = openpyxl.load_workbook(io.BytesIO(data))["a b"][2]
    assert [cell.data_type for cell in cells] == ["s", "s", "d", "n", "n", "s", "s"]
    assert CalamineWorkbook.from_filelike(io.BytesIO(data)).get_sheet_by_index(0).to_python()[1] == [
        "" if cell is None else cell for cell in row
    ]


def test_csv_that_excel_opens_rightly():
    data = written(
        "csv", Sheet("", ["船名"] * 6, [["=1+1", "9900012018050001", "00E1016", date(2024, 3, 5), -2.0, None]])
    )
    assert data.startswith(codecs.BOM_UTF8)
    assert data.decode().endswith("\r\n'=1+1,\t9900012018050001,\t00E1016,2024-03-05,-2,\r\n")


def test_several_sheets():
    sheets = [Sheet("检验", ["a"], [[1]]), Sheet("证书", ["b"], [[2]])]
    assert openpyxl.load_workbook(io.BytesIO(written("xlsx", *sheets))).sheetnames == ["检验", "证书"]
    rows = csv.reader(io.StringIO(written("csv", *sheets).decode("utf-8-sig")))
    assert list(rows) == [["检验"], ["a"], ["1"], [], ["证书"], ["b"], ["2"]]


def test_a_table_too_long_for_a_sheet_goes_on_in_another(monkeypatch):
    monkeypatch.setattr(writer, "SHEET_ROWS", 5)
    read = Read(written("xlsx", register("zh")))
    assert read.vessels == VESSELS
    assert len({row.sheet for row in read.rows}) == 3


@pytest.mark.parametrize("format", ["xlsx", "csv"])
@pytest.mark.parametrize("lang", ["zh", "en"])
def test_the_template_is_an_empty_ledger(format, lang):
    read = Read(template(format, lang))
    assert (read.rows, read.cautions) == ([], [])
    assert {column.field for column in read.ledger.columns} == set(FIELDS) - {"rulebook", "assumed_through"}


def test_the_templates_columns_are_text():
    assert openpyxl.load_workbook(io.BytesIO(template("xlsx", "zh"))).active.column_dimensions["A"].number_format == "@"


def mended(data, **options):
    """The first vessel, rejected for its expiry, sent round twice and then put right."""
    for lang in ("zh", "en"):
        read = Read(data, **options)
        data = rejected_workbook(read.ledger, read.rejected, lang)
    book = openpyxl.load_workbook(io.BytesIO(data))
    headings, row = book.active.values
    assert list(headings) == [*HEADER, "Reason not imported"]
    assert row[EXPIRY] == "2028.6"
    assert "not a whole date" in row[-1]
    book.active.cell(2, EXPIRY + 1).value = "2028.6.14"
    return Read(saved(book)).vessels


def test_rejected_rows_are_mended_and_loaded_again():
    rows = dated(lambda day: (day - date(1904, 1, 1)).days)
    rows[1][EXPIRY] = "2028.6"
    assert mended(as_xlsx(rows, since_1904=True)) == CLEAN[:1]


def test_rejected_rows_keep_what_their_columns_settled():
    rows = [HEADER, *map(list, BODY)]
    rows[1][ISSUED], rows[2][ISSUED], rows[1][EXPIRY] = "05/06/2023", "25/02/2022", "2028.6"
    rows[1][TONNAGE], rows[2][TONNAGE] = "1.210", "61,5"
    assert mended(as_csv(rows)) == [replace(CLEAN[0], issued_on=date(2023, 6, 5), gross_tonnage=1210)]
