"""What a designer does to a workbook: all of it is read, or else refused with its sheet, cell and label."""

import io
import zipfile
from datetime import date
from functools import cache

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from shipsurvey.errors import InputError
from shipsurvey.ledgers.grid import NO_RESULT
from shipsurvey.ledgers.particulars import MAX_BYTES, read_particulars, workbook_of
from tests.ledgers.particulars.support import Sheets

FISHING = "inland-fishing-2017"
SILLS, CONDITIONS, WEIGHTS = "freeboard.sills", "stability.conditions", "stability.conditions[].weights"
BOAT = {
    "rulebook": FISHING,
    "vessel": {"length_m": 18.5, "breadth_m": 4.2},
    "freeboard": {"sills": [{"length_m": 6, "height_mm": 100}, {"length_m": 2, "height_mm": 300}]},
    "stability": {
        "conditions": [
            {"name": "出港", "weights": [{"name": "冰", "weight_t": 2}, {"name": "油", "weight_t": 1}]},
            {"name": "到港", "weights": [{"name": "鱼", "weight_t": 5}]},
        ]
    },
}


@pytest.fixture
def sheets():
    return Sheets(BOAT)


def errors(sheets):
    with pytest.raises(InputError) as raised:
        sheets.read()
    return raised.value.text.en.split("\n")


@pytest.mark.parametrize(
    ("name", "typed", "meant"),
    [
        ("length_m", "１８．５", 18.5),
        ("length_m", "18。5 米", 18.5),
        ("length_m", "'18.5", 18.5),
        ("depth_m", 1.1 + 0.1, 1.2),
        ("open_boat", "是", True),
        ("open_boat", "FALSE", False),
        ("area", "ｂ", "B"),
        ("name", "=甲", "=甲"),
        ("name", 1024.0, "1024"),
        ("engine_powers_kw", 58.0, [58]),
        ("engine_powers_kw", "５８；６０", [58, 60]),
        ("engine_powers_kw", "100，200", [100, 200]),
        ("engine_powers_kw", "58 kW 60 kW", [58, 60]),
        ("engine_powers_kw", "1,210; 58", [1210, 58]),
        ("engine_powers_kw", "无", []),
        ("engine_powers_kw", "没有", []),
    ],
)
def test_values_as_they_are_typed(sheets, name, typed, meant):
    sheets.answer(f"vessel.{name}", typed)
    assert sheets.read()["vessel"][name] == meant


@pytest.mark.parametrize(
    ("name", "typed", "why"),
    [
        ("length_m", "1850 cm", "must be in m"),
        ("length_m", "约18", "not a number"),
        ("length_m", -1.0, "greater than"),
        ("length_m", "=9*2", "formula kept as text"),
        ("length_m", NO_RESULT, "not been calculated"),
        ("length_m", date(2026, 1, 2), "took it for a date"),
        ("name", "#REF!", "gives an error"),
        ("area", "Z", "Input should be"),
        ("engine_powers_kw", "100,200", "one number or two"),
        ("engine_powers_kw", "58; x", "not a number"),
    ],
)
def test_a_bad_value_is_named_by_sheet_cell_and_label(sheets, name, typed, why):
    place = sheets.answer(f"vessel.{name}", typed)
    (error,) = errors(sheets)
    assert error.startswith(f"{place}: ") and why in error


def test_all_errors_come_at_once_in_the_order_of_the_sheets(sheets):
    places = [sheets.answer("vessel.length_m", "x"), sheets.answer("vessel.breadth_m", NO_RESULT)]
    places += [sheets.cell(SILLS, row, "height_mm", -1.0) for row in range(7)]
    places += [sheets.cell(WEIGHTS, 2, "weight_t", "5 kg")]
    found = errors(sheets)
    assert [place in error for place, error in zip(places, found, strict=True)] == [True] * 10


def test_none_is_not_the_same_as_not_filled_in(sheets):
    assert "coamings" not in sheets.read()["freeboard"]
    sheets.answer("freeboard.coamings", "无", "table")
    sheets.cell(CONDITIONS, 1, "people", "无")
    found = sheets.read()
    assert found["freeboard"]["coamings"] == []
    assert ["people" in row and row["people"] for row in found["stability"]["conditions"]] == [False, []]


def test_a_table_must_agree_with_the_answer_beside_its_title(sheets):
    some = sheets.answer("freeboard.coamings", "有，见下", "table")
    none = sheets.answer(SILLS, "无", "table")
    assert [error.split(", yet ")[0] for error in errors(sheets)] == [
        f'{some}: it says "有，见下"',
        f'{none}: it says "无"',
    ]


def test_rows_may_be_inserted_deleted_and_sorted(sheets):
    before = sheets.read()
    rows, first = sheets.table(CONDITIONS)
    rows[first : first + 2] = [rows[first + 1], [], rows[first]]
    rows, first = sheets.table(WEIGHTS)
    rows[first : first + 3] = [rows[first], rows[first + 2], rows[first + 1]]
    rows, first = sheets.table(SILLS)
    del rows[first]
    vessel = sheets[sheets.tab("vessel")]
    vessel[2:] = [["", *row] for row in sorted(vessel[2:], key=str)]
    sheets["改了名"] = sheets.pop(sheets.tab("vessel"))
    found = sheets.read()
    assert found["stability"]["conditions"] == before["stability"]["conditions"][::-1]
    assert found["freeboard"]["sills"] == BOAT["freeboard"]["sills"][1:]
    assert found["vessel"] == BOAT["vessel"]


def test_a_row_says_whose_it_is_by_number_name_or_a_merged_cell(sheets):
    before = sheets.read()
    sheets.cell(WEIGHTS, 0, "^", "１")
    sheets.cell(WEIGHTS, 1, "^", "")
    sheets.cell(WEIGHTS, 2, "^", "到港")
    first = sheets.table(WEIGHTS)[1]
    sheets.merges[sheets.tab(WEIGHTS)] = [(first + 1, first + 2, 0, 0)]
    assert sheets.read() == before


@pytest.mark.parametrize(("whose", "why"), [("", "give the number"), (3.0, "no one row"), ("满载", "no one row")])
def test_a_row_that_belongs_to_none_is_refused(sheets, whose, why):
    place = sheets.cell(WEIGHTS, 0, "^", whose)
    (error,) = errors(sheets)
    assert place in error and why in error


def test_two_rows_cannot_share_a_number(sheets):
    place = sheets.cell(CONDITIONS, 1, "#", 1.0)
    assert any(place in error and "already has the number 1" in error for error in errors(sheets))


def test_nothing_typed_is_dropped_in_silence(sheets):
    rows, index = sheets.line("vessel.depth_m")
    rows[index][1:3] = [1500.0, "mm"]
    rows.append(["型宽（实测）", 4.3])
    rows, first = sheets.table(SILLS)
    rows[first].append("待核")
    sheets["Sheet1"] = [["", 7.0]]
    sheets["备注 2"] = [["草稿"]]
    sheets["填写说明"].append(["船长 19"])
    found = "\n".join(errors(sheets))
    assert [
        typed for typed in ('"mm"', "型宽（实测）", '"4.3"', "待核", '"Sheet1"', "船长 19") if typed not in found
    ] == []
    assert "草稿" not in found


def test_a_field_answered_twice_is_refused(sheets):
    rows, index = sheets.line("vessel.length_m")
    rows.append([rows[index][0], 19.0])
    assert f"this repeats B{index + 1}" in errors(sheets)[0]


def test_a_copied_sheet_does_not_double_its_rows(sheets):
    sheets["干舷 (2)"] = sheets[sheets.tab(SILLS)]
    assert 'sheet "干舷 (2)": this repeats' in errors(sheets)[0]


def test_rows_whose_headings_were_deleted_are_refused(sheets):
    rows, first = sheets.table(SILLS)
    del rows[first - 1]
    assert any("headings were deleted" in error for error in errors(sheets))


def test_it_is_read_by_its_own_legend_whatever_this_release_would_say(sheets):
    rows, index = sheets.line("vessel.open_boat")
    label, rows[index][:2] = rows[index][0], ["旧名称", "敞口"]
    for row in sheets["legend"]:
        row[2] = {label: "旧名称", "是": "敞口"}.get(row[2], row[2])
    assert sheets.read()["vessel"]["open_boat"] is True


def test_what_only_a_later_release_knows_is_refused(sheets):
    sheets["legend"].append(["field", "vessel.future_m", "将来"])
    sheets[sheets.tab("vessel")].append(["将来", ""])
    assert sheets.read()["vessel"] == BOAT["vessel"]
    sheets[sheets.tab("vessel")][-1][1] = 1.0
    assert "no such field" in errors(sheets)[0]
    sheets["legend"][0][1] = "2"
    assert "later release" in errors(sheets)[0]


@cache
def saved():
    return workbook_of(BOAT, "zh")


def test_what_a_spreadsheet_makes_of_percentages_ratios_and_formulas(sheets):
    book = openpyxl.load_workbook(io.BytesIO(saved()))
    book.calculation.fullCalcOnLoad = True
    typed = {"length_m": ("=9*2", "General"), "breadth_m": (4.2, "0%"), "depth_m": (0.05, "h:mm")}
    for name, (value, shown) in typed.items():
        cell = book.worksheets[1].cell(sheets.line(f"vessel.{name}")[1] + 1, 2, value)
        cell.number_format = shown
    book.save(out := io.BytesIO())
    for result in (b"<v></v>", b"<v>0</v>"):
        edited = repacked(out.getvalue(), lambda xml, result=result: xml.replace(b"</f><v></v>", b"</f>" + result))
        with pytest.raises(InputError, match=r'(?s)not been calculated.*"420%" must be in m.*"1:12"'):
            read_particulars(edited, "a.xlsx")


def test_a_number_format_changes_no_value_and_a_half_struck_cell_is_refused(sheets):
    book = openpyxl.load_workbook(io.BytesIO(saved()))
    cell = book.worksheets[1].cell(sheets.line("vessel.length_m")[1] + 1, 2)
    cell.number_format = '0,"ft"'
    book.save(out := io.BytesIO())
    assert read_particulars(out.getvalue(), "a.xlsx") == read_particulars(saved(), "a.xlsx")
    cell.value = CellRichText(TextBlock(InlineFont(strike=True), "1"), "8")
    book.save(out := io.BytesIO())
    with pytest.raises(InputError, match='"1" is struck out'):
        read_particulars(out.getvalue(), "a.xlsx")


def repacked(content, edit):
    source, out = zipfile.ZipFile(io.BytesIO(content)), io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
        for name in source.namelist():
            target.writestr(name, edit(source.read(name)))
    return out.getvalue()


def test_other_files_are_refused_clearly_and_before_they_are_unpacked():
    openpyxl.Workbook().save(foreign := io.BytesIO())
    refusals = {
        foreign.getvalue(): "not a workbook of particulars",
        saved()[:5000]: "damaged",
        b"\xd0\xcf\x11\xe0 an xls": "old format",
        saved() + bytes(MAX_BYTES): "over the limit of 5 MB",
        repacked(saved(), lambda xml: xml + b" " * 2**20): "unpacks to",
    }
    for content, why in refusals.items():
        with pytest.raises(InputError, match=why):
            read_particulars(content, "a.xlsx")
