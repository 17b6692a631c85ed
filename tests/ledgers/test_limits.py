"""Files that cannot be used are refused with the cause, before any row is given."""

import random
from contextlib import suppress

import pytest

from shipsurvey.errors import InputError
from shipsurvey.ledgers import limits
from shipsurvey.ledgers.formats import grids_in
from shipsurvey.ledgers.reader import open_ledger
from tests.ledgers.support import (
    BODY,
    CLEAN,
    EXAMPLE,
    FORMATS,
    HEADER,
    SHEET,
    TYPED,
    Read,
    as_csv,
    as_ods,
    as_page,
    as_xls,
    as_xlsx,
    as_xml,
    assert_clean,
    edited,
)

XLSX, ODS = as_xlsx(TYPED), as_ods(TYPED)
ODS_ROW = b"<table:table-row>"
LONG = b"x" * 200_000


def with_rows(xml):
    return edited(XLSX, SHEET, b"</sheetData>", xml + b"</sheetData>")


REFUSED = {
    "empty": (lambda: b"", "is empty"),
    "empty workbook": (lambda: as_xlsx([]), "is empty"),
    "pdf": (lambda: b"%PDF-1.7\n", "not an xlsx, xls or ods"),
    "web page": (lambda: b"<html><table></table></html>", "save it as xlsx"),
    "cut xlsx": (lambda: XLSX[:-200], "damaged"),
    "cut xls": (lambda: as_xls(TYPED)[:700], "damaged"),
    "open quote": (lambda: EXAMPLE.replace(b",24,", b',"24,'), "row 3 has a quote that is not closed"),
    "long line": (lambda: b"x" * (limits.MAX_ROW_BYTES + 1), "characters in a row"),
    "many lines": (lambda: EXAMPLE + b"x\n" * limits.MAX_ROWS, "2,000,000 rows"),
    "zip bomb": (lambda: with_rows(b" " * 2**25), "unpacks to 32 MB"),
    "far row": (lambda: with_rows(b'<row r="2000001"><c><v>1</v></c></row>'), "2,000,000 rows"),
    "nesting": (lambda: with_rows(b"<a>" * 100 + b"</a>" * 100), "32 levels"),
    "entities": (lambda: edited(XLSX, SHEET, b"<worksheet", b'<!DOCTYPE a [<!ENTITY a "b">]><worksheet'), "damaged"),
    "repeated rows": (
        lambda: edited(ODS, "content.xml", ODS_ROW, b'<table:table-row table:number-rows-repeated="999999999">'),
        "2,000,000 rows",
    ),
    "tables within tables": (lambda: b"<table><tr><td>" * 33, "32 levels"),
    "open comment": (lambda: b"<table><tr><td>1<!-- <tr><td>2", "line 1 of the page .* never closed"),
    "many tags": (lambda: b"<p>" * (limits.MAX_PAGE_TAGS + 1), "5,000,000 tags"),
    "copied text": (
        lambda: edited(
            ODS,
            "content.xml",
            ODS_ROW,
            ODS_ROW
            + b'<table:table-cell table:number-columns-repeated="256"><text:p>%s<text:s/></text:p>' % LONG
            + b"</table:table-cell>",
        ),
        "characters of long formatted text",
    ),
    "frames": (lambda: b'<html><frameset><frame src="a.files/sheet001.htm"></frameset>', "import sheet001.htm"),
    "entities in XML": (lambda: b'<!DOCTYPE a [<!ENTITY a "b">]>' + as_xml([["a"]]).partition(b"?>")[2], "damaged"),
    "cut XML": (lambda: as_xml(TYPED)[:-200], "damaged"),
    "XML that goes back": (lambda: as_xml(TYPED).replace(b"<Cell", b'<Cell ss:Index="1"', 2), "damaged"),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_refusals(kind):
    make, cause = REFUSED[kind]
    with pytest.raises(InputError, match=cause):
        open_ledger(make(), "ledger")


def test_an_endless_tag(monkeypatch):
    monkeypatch.setattr(limits, "MAX_ROW_BYTES", 1000)
    with pytest.raises(InputError, match="1,000 characters in a tag"):
        open_ledger(b"<table><a " + b"x" * 1000, "ledger")


def test_a_declared_size_costs_nothing():
    assert_clean(edited(XLSX, SHEET, b'ref="A1:M8"', b'ref="A1:XFD1048576"'))


@pytest.mark.parametrize("write", [*FORMATS, as_xml, as_page])
def test_both_sides_of_the_limit_of_rows(monkeypatch, write):
    data = write([HEADER, *BODY])
    monkeypatch.setattr(limits, "MAX_ROWS", 8)
    assert_clean(data)
    monkeypatch.setattr(limits, "MAX_ROWS", 7)
    with pytest.raises(InputError, match="limit of 7 "):
        open_ledger(data, "ledger")


@pytest.mark.parametrize("write", [as_csv, as_xlsx, as_ods, as_xml, as_page])
def test_cells_beyond_the_last_column_are_reported_and_stop_nothing(write):
    read = Read(write([[*HEADER, *[""] * 243, "远", " ", "更远"], *BODY]))
    far = 'None: only 256 columns are read; 2 cell(s) beyond them were passed over, the first being IW1: "远"'
    assert (read.vessels, read.cautions) == (CLEAN, [far])
    [grid] = grids_in(write([[*[""] * 255, "近"]]), "ledger")
    assert ([cells[255] for _, cells in next(grid.batches())], list(grid.notes)) == (["近"], [])


def test_the_far_corner_costs_nothing():
    [grid] = grids_in(
        with_rows(b'<row r="1048576"><c r="A1048576"><v>1</v></c><c r="XFD1048576"><v>2</v></c></row>'), ""
    )
    assert (grid.width, next(grid.batches())[-1]) == (13, (1_048_576, [1]))
    assert Read(as_xls(TYPED, then=lambda sheet: sheet.write(65_535, 255, " "))).vessels == CLEAN


def test_one_unrelated_sheet_may_be_over_the_limits():
    endless = b'<table:table-row table:number-rows-repeated="999999999">'
    one = edited(as_ods([["日志"]], [["日志"]], TYPED), "content.xml", ODS_ROW, endless)
    read = Read(one)
    assert read.vessels == CLEAN
    assert any("表1" in caution for caution in read.cautions)
    with pytest.raises(InputError, match="2,000,000 rows"):
        Read(edited(one, "content.xml", ODS_ROW, endless))


@pytest.mark.parametrize(("limit", "cause"), [("MAX_BYTES", "MB"), ("MAX_SHEETS", "sheets"), ("MAX_CELLS", "cells")])
def test_other_limits(monkeypatch, limit, cause):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(InputError, match=cause):
        open_ledger(as_xlsx(TYPED, TYPED), "ledger")


@pytest.mark.parametrize(
    "data", [EXAMPLE, as_csv([HEADER, *BODY], "utf-16"), XLSX, ODS, as_xml(TYPED), as_page(TYPED)], ids=range(6)
)
def test_damage_never_escapes_as_another_error(data):
    chance = random.Random(8)
    for _ in range(40):
        damaged = bytearray(data)
        for _ in range(3):
            damaged[chance.randrange(len(data))] = chance.choice(b'",\n\0\xff9.')
        with suppress(InputError):
            assert len(Read(bytes(damaged)).rows) <= 10
