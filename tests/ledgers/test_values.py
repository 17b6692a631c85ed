"""However its cells are typed, a ledger gives the clean register, or names the row, the column and the cause."""

import sys
from datetime import date

import pytest
import xlwt
from hypothesis import given
from hypothesis import strategies as st

from shipsurvey.ledgers import cells
from shipsurvey.ledgers.mending import rejected_workbook
from shipsurvey.ledgers.reader import AmbiguousDates
from tests.ledgers.support import (
    BODY,
    BUILT,
    CLEAN,
    CODE,
    EXPIRY,
    FORMATS,
    HEADER,
    ISSUED,
    LENGTH,
    NAME,
    NUMBER,
    POWER,
    TONNAGE,
    TYPED,
    WORKBOOKS,
    Read,
    as_csv,
    as_ods,
    as_xls,
    as_xlsx,
    assert_clean,
    changed,
    dated,
    saved,
    with_cell,
    xlsx_book,
)


def full_width(text):
    return "".join(chr(ord(c) + 0xFEE0) if "!" <= c <= "~" else c for c in text)


def column_of(heading, values, **dialect):
    rows = ([f"F{index}", "甲", value] for index, value in enumerate(values))
    return as_csv([["登记号", "船名", heading], *rows], **dialect)


@pytest.mark.parametrize(
    "form",
    [
        "{0.year}.{0.month}.{0.day}",
        "{0.year}/{0.month}/{0.day}",
        "{0.year}年{0.month}月{0.day}日",
        "{0:%Y%m%d}",
        "{0.day} {0:%b %Y}",
        "{0:%Y-%m-%d} 14:30:00",
        "{0:%d/%m/%Y}",
        "{0:%m/%d/%Y}",
    ],
)
def test_dates(form):
    assert_clean(as_csv(dated(form.format)))


@pytest.mark.parametrize("write", WORKBOOKS)
def test_dates_as_numbers(write):
    assert_clean(write(dated(lambda day: (day - date(1899, 12, 30)).days)))
    assert_clean(write(dated(lambda day: (day - date(1904, 1, 1)).days + 0.5), since_1904=True))
    assert_clean(write(dated(lambda day: int(f"{day:%Y%m%d}"))))


def test_serials_in_text_say_which_system_was_assumed():
    read = Read(as_csv(dated(lambda day: (day - date(1899, 12, 30)).days)))
    assert read.vessels == CLEAN
    assert ["1900 system" in caution for caution in read.cautions] == [True] * 4


def test_an_expiry_given_as_a_period():
    assert_clean(as_csv(with_cell(EXPIRY, "2023年6月15日至2028年6月14日")))


def test_the_last_row_can_settle_the_order_of_the_first():
    read = Read(column_of("有效期", ["05/03/2024"] * 1200 + ["03/25/2024"]))
    assert read.rows[0].valid_until == date(2024, 5, 3)


def test_an_order_that_nothing_settles_is_asked():
    data = column_of("有效期", ["04/04/2024", "05/03/2024"])
    with pytest.raises(AmbiguousDates, match='"有效期", such as 05/03/2024 in row 3'):
        Read(data)
    assert Read(data, day_first=True).rows[1].valid_until == date(2024, 3, 5)
    assert Read(data, day_first=False).rows[1].valid_until == date(2024, 5, 3)


@pytest.mark.parametrize(("others", "day_first"), [(["25/03/2024", "03/25/2024"], None), (["03/25/2024"], True)])
def test_a_contradicted_order_is_not_guessed(others, day_first):
    read = Read(column_of("有效期", ["05/03/2024", *others]), day_first=day_first)
    assert {row.valid_until for row in read.rows} == {date(2024, 3, 25)}
    assert read.reasons[0].startswith('2: column "有效期": "05/03/2024" could be day-first or month-first')


def test_short_years_need_the_order_and_a_column_of_their_own():
    assert Read(column_of("有效期", ["05/03/24"]), day_first=True).rows[0].valid_until == date(2024, 3, 5)
    assert "two-digit year" in Read(column_of("有效期", ["05/03/24"])).reasons[0]
    assert "two-digit year" in Read(column_of("有效期", ["24.3.5", "05/03/2024"]), day_first=True).reasons[0]


@pytest.mark.parametrize("blank", ["-", "--", "/", "无"])
def test_blanks(blank):
    assert_clean(as_csv([HEADER, *BODY[:-1], [*BODY[-1][:ISSUED], blank, blank, blank]]))


@pytest.mark.parametrize("blank", [date(1900, 1, 1), "1970-01-01 08:00:00"])
def test_a_placeholder_is_a_blank_and_is_reported_for_an_expiry(blank):
    read = Read(as_xlsx([*TYPED[:-1], [*TYPED[-1][:ISSUED], *[blank] * 3]]))
    assert read.vessels == CLEAN
    assert ["will be uncertified" in caution for caution in read.cautions] == [True]


@pytest.mark.parametrize(
    ("column", "value", "cause"),
    [
        (EXPIRY, "2024.3", "not a whole date"),
        (EXPIRY, 2024.3, "not a whole date"),
        (EXPIRY, "长期有效", "every survey certificate has a last day"),
        (EXPIRY, date(9999, 12, 31), "every survey certificate has a last day"),
        (EXPIRY, "2023-06-14", "before the date of issue"),
        (EXPIRY, "#N/A", "the error #N/A"),
        (ISSUED, "2023-02-30", "not a day in the calendar"),
        (NUMBER, "9.90001E+15", "rounded"),
        (NUMBER, 9900012018050001.0, "rounded"),
        (NUMBER, "无", "must not be blank"),
        (NAME, "", "must not be blank"),
    ],
)
@pytest.mark.parametrize("write", [as_xlsx, as_ods])
def test_a_row_is_rejected_with_its_column_and_cause(write, column, value, cause):
    read = Read(write(with_cell(column, value)))
    [reason] = read.reasons
    assert reason.startswith(f'2: column "{HEADER[column]}"')
    assert cause in reason
    assert read.vessels == CLEAN[1:]


def test_an_error_in_xls_is_not_a_blank():
    def spoil(sheet):
        sheet.row(1).set_cell_error(EXPIRY, 0x2A)
        sheet.write(2, EXPIRY, xlwt.Formula("1/0"))

    # xlwt saves "" as every formula's result; this is the record that Excel saves for #DIV/0!.
    data = as_xls([["说明"]], TYPED, then=spoil).replace(b"\3\0\0\0\0\0\xff\xff", b"\2\0\7\0\0\0\xff\xff")
    assert [reason.split()[-1] for reason in Read(data).reasons] == ["#N/A", "#DIV/0!"]


def test_a_formula_without_a_result_is_not_a_blank():
    assert "without its result" in Read(as_xlsx(with_cell(EXPIRY, "=EDATE(K2,60)-1"))).reasons[0]


@pytest.mark.parametrize(
    ("column", "field", "value", "cause"),
    [
        (CODE, "vessel_code", "9.90001E+15", "rounded"),
        (LENGTH, "length_m", "18500", "check the number and its unit"),
        (LENGTH, "length_m", "18.5t", "wrong unit"),
        (POWER, "engine_kw", "29×1500", "29×1500"),
        (BUILT, "built_on", "2018.5", "not a whole date"),
    ],
)
def test_a_fault_that_moves_no_survey_costs_only_its_cell(column, field, value, cause):
    read = Read(as_csv(with_cell(column, value)))
    assert getattr(read.rows[0], field) is None
    assert field in read.rows[0].absent - read.rows[1].absent
    [caution] = read.cautions
    assert caution.startswith(f'2: column "{HEADER[column]}"')
    assert cause in caution


def test_numbers():
    numbers = (LENGTH, TONNAGE, POWER)
    assert_clean(as_csv([HEADER, *changed([LENGTH], lambda cell: cell + "m")]))
    assert_clean(as_csv([HEADER, *changed(numbers, full_width)]))
    assert_clean(as_csv([HEADER, *changed(numbers, lambda cell: cell.replace(".", ","))], delimiter=";"))


def test_the_column_settles_a_lone_separator():
    def tonnages(*values):
        return [row.gross_tonnage for row in Read(column_of("总吨", values)).rows]

    assert tonnages("1,210", "30") == [1210, 30]
    assert tonnages("1.210", "30,5") == [1210, 30.5]
    assert tonnages("1,210", "30,5", "30.5") == [None, 30.5, 30.5]


def test_other_units_are_converted_and_reported():
    read = Read(column_of("主机功率(马力)", ["100", "58kW"]))
    assert [row.engine_kw for row in read.rows] == [73.55, 58]
    assert 'None: "主机功率(马力)" has been converted to kW' in read.cautions


def test_identifiers_match_across_width_and_case():
    assert_clean(as_csv([HEADER, *changed([NAME, NUMBER, CODE], lambda cell: full_width(cell.lower()))]))
    assert_clean(as_csv([HEADER, *changed([CODE], '="{}"'.format)]))
    assert_clean(as_csv([HEADER, *changed([CODE], "'{}".format)]))
    assert_clean(as_csv([HEADER, *changed([CODE], lambda cell: f"{int(cell):,}")]))


@pytest.mark.parametrize("write", FORMATS)
def test_identifiers_stay_text(write):
    read = Read(write([["登记号", "船名"], ["000123", 101], [201800000012345, "甲"], ["00E1016", "乙"]]))
    assert [row.registration_no for row in read.rows] == ["000123", "201800000012345", "00E1016"]
    assert read.rows[0].name == "101"


@pytest.mark.parametrize("write", [as_xlsx, as_xls, as_ods])
def test_an_identifier_whose_letter_was_taken_for_an_exponent(write):
    # A spreadsheet reads 14E0005, 18E0001 and 00E1016 as the first three. No two digits and an E give the next two.
    numbers = ["14A0004", 1400000, 180, 0, 1410000, 14, "1500000"]
    read = Read(write([["登记号", "船名"], *([number, "甲"] for number in numbers)]))
    assert [row.registration_no for row in read.rows] == ["14A0004", "1410000", "14", "1500000"]
    assert [(row.row, "exponent" in row.reason.en) for row in read.rejected] == [(3, True), (4, True), (5, True)]
    alone = Read(write([["登记号", "船名"], [1400000, "甲"], ["Y1400001", "乙"]]))
    assert [row.registration_no for row in alone.rows] == ["1400000", "Y1400001"]


def test_a_spoilt_identifier_is_still_refused_in_the_workbook_of_rejected_rows():
    rows = [["14A0004", "甲"], [1400000, "乙"], [0, "丙"], [sys.float_info.max, "丁"]]
    read = Read(as_xls([["登记号", "船名"], *rows]))
    again = Read(rejected_workbook(read.ledger, read.rejected, "zh"))
    assert again.rows == []
    assert [row.cells[0] for row in again.rejected] == ["1.400000E+6", "0E+0", "1.79769313486232E+308"]


def test_zeros_shown_by_a_format_are_kept():
    book = xlsx_book([["登记号", "船名"], [123, "甲"]])
    book.active["A2"].number_format = "000000"
    assert Read(saved(book)).rows[0].registration_no == "000123"


def test_a_column_that_has_lost_its_last_digits():
    read = Read(as_csv([HEADER, *changed([CODE], lambda cell: cell[:15] + "0")]))
    assert {row.vessel_code for row in read.rows} == {None}
    assert Read(as_csv(with_cell(CODE, "9900012018050010"))).rows[0].vessel_code == "9900012018050010"


def test_a_doubtful_imo_number_is_only_a_caution():
    read = Read(column_of("IMO No.", ["IMO 9074729", "9074728", "--", "0000000"]))
    assert [row.imo for row in read.rows] == ["9074729", None, None, None]
    assert [caution[:2] for caution in read.cautions if "IMO" in caution] == ["3:"]


def test_categories_and_areas_by_name():
    assert [row.area for row in Read(column_of("航区", ["b级", "近海", "coastal"])).rows] == [
        "B",
        "offshore",
        "coastal",
    ]
    read = Read(column_of("类别", ["服务类", "Passenger", "客滚"]))
    assert [row.category for row in read.rows] == ["service", "passenger"]
    assert "must be one of" in read.reasons[0]


@given(
    st.lists(
        st.sampled_from(["无", "None", "甲", "A", "b", "1", "１", " ", "-", "\0", "\t", "E+1", "#N/A"]), max_size=4
    )
)
def test_the_quick_way_through_a_column_agrees_with_its_reader(pieces):
    for cell in ("".join(pieces), *pieces):
        for read in (cells.words, cells.identifier, cells.reference):
            assert not cells.untouched(read, [cell]) or read(cell) == (cell.strip() or None)


def test_a_shifted_row_is_rejected():
    data = as_csv([HEADER, *BODY]).replace(b",18.5,30,", b",18.5,1,210,")
    assert Read(data).reasons == ["2: the row has 14 cells but the header has 13; quote any that holds a separator"]


def test_duplicates():
    same, other = ["8", *BODY[0][1:]], ["9", "别名", full_width(BODY[1][NUMBER].lower()), *BODY[1][3:]]
    read = Read(as_xlsx([HEADER, *BODY, same], [HEADER, other]))
    assert read.vessels == [*CLEAN[2:], CLEAN[0]]
    assert read.cautions == ["9: a duplicate of row 2; skipped"]
    assert [(row.sheet, row.row) for row in read.rejected] == [("表1", 3), ("表2", 2)]
    assert 'also in row 3 of sheet "表1", and they differ in "Name"' in read.reasons[1]


def test_a_vessel_may_appear_once_under_each_rulebook():
    books = ["coastal-load-lines-2020", "kr-hull-equipment-2012", "Coastal-Load-Lines-2020"]
    read = Read(as_csv([["登记号", "船名", "Rulebook"], *(["F1", "甲", book] for book in books)]))
    assert [row.rulebook for row in read.rows] == books[:2]
    assert "4: a duplicate of row 2; skipped" in read.cautions
