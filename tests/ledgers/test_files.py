"""However a ledger is saved and laid out, it gives the register that the clean one gives."""

from datetime import date

import pytest

from shipsurvey.errors import InputError
from shipsurvey.ledgers.columns import FIELDS, HEADINGS, recognise
from shipsurvey.ledgers.reader import MissingColumn
from shipsurvey.ledgers.rows import LedgerRow
from tests.ledgers.support import (
    BODY,
    CLEAN,
    EXAMPLE,
    FORMATS,
    HEADER,
    SHEET,
    TYPED,
    WORKBOOKS,
    Read,
    as_csv,
    as_ods,
    as_xls,
    as_xlsx,
    assert_clean,
    edited,
    saved,
    with_shared_strings,
    xlsx_book,
)
from tests.support import SHARED, needs_shared


def test_the_example():
    assert len(CLEAN) == 7
    assert CLEAN[0] == LedgerRow(
        0,
        "",
        "2018Y0000001",
        "示例渔0001",
        vessel_code="9900012018050001",
        home_port="岳阳",
        owner="示例渔业合作社",
        length_m=18.5,
        gross_tonnage=30,
        engine_kw=58,
        built_on=date(2018, 5, 20),
        issued_on=date(2023, 6, 15),
        valid_until=date(2028, 6, 14),
        last_survey_on=date(2026, 5, 28),
    )
    assert Read(EXAMPLE).ledger.estimated_rows == 7


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "gbk", "gb18030", "utf-16", "utf-16-le", "utf-16-be"])
def test_delimited_text(encoding):
    for delimiter in ",\t;|":
        for end in ("\n", "\r\n", "\r", "\r\r\n"):
            assert_clean(as_csv([HEADER, *BODY], encoding, delimiter=delimiter, lineterminator=end))


def test_a_declared_separator_and_stray_spaces():
    assert_clean(b"sep=;\r\n" + as_csv([HEADER, *BODY], delimiter=";"))
    assert_clean(as_csv([HEADER, *BODY], quoting=1).replace(b'","', b'" , "'))


@pytest.mark.parametrize("write", WORKBOOKS)
@pytest.mark.parametrize("since_1904", [False, True])
def test_workbooks(write, since_1904):
    assert_clean(write(TYPED, since_1904=since_1904))


def test_shared_and_formatted_text_without_its_phonetic_guide():
    runs = b"<r><t>2018Y</t></r><r><rPr><b/></rPr><t>0000001</t></r><rPh><t>guide</t></rPh>"
    data = edited(as_xlsx(TYPED), SHEET, b"<t>2018Y0000001</t>", runs)
    assert_clean(data)
    assert_clean(with_shared_strings(data))


@pytest.mark.parametrize("write", FORMATS)
def test_titles_blanks_totals_and_signatures(write):
    rows = [
        ["示例县渔船检验台账"],
        ["填报单位：示例县", "", "", "填报日期：2026年6月1日"],
        [],
        HEADER,
        *BODY[:3],
        ["", " ", ""],
        ["", "小计", "3", "", "", "", "", "100"],
        HEADER,
        *BODY[3:],
        ["8"],
        ["合 计", "7艘", "", "", "", "", "", "351"],
        ["Total", "", "7"],
        ["制表人：张三", "", "审核：李四", "", "2026年6月1日"],
        ["注：本表每月更新"],
    ]
    assert_clean(write(rows))
    assert [row.row for row in Read(write(rows)).rows] == [5, 6, 7, 11, 12, 13, 14]


def test_a_vessel_is_never_taken_for_a_total():
    read = Read(as_csv([["船名", "登记号", "船籍港"], ["Total", "2018Y0000001", ""], ["TOTAL ENERGY", "", "岳阳"]]))
    assert [row.name for row in read.rows] == ["Total"]
    assert read.reasons == ['3: column "登记号": must not be blank']


def test_a_numbered_row_with_only_a_name_is_rejected():
    assert Read(as_csv([HEADER, ["1", "示例渔0001"]])).reasons == ['2: column "船检登记号": must not be blank']


def test_a_lone_note_is_reported():
    read = Read(as_csv([HEADER, ["", "一、岳阳片区"], *BODY]))
    assert (read.vessels, read.cautions) == (CLEAN, ['2: "一、岳阳片区" does not look like a vessel; skipped'])


UPPER = [
    "序号",
    "渔船名称",
    "船检登记号",
    "渔船编码",
    "船籍港",
    "船舶所有人",
    "主要参数",
    "",
    "",
    "建造日期",
    "检验证书",
    "",
    "",
]
LOWER = ["", "", "", "", "", "", "船长(m)", "总吨位", "主机功率(kW)", "", "发证日期", "有效期至", "检验日期"]


@pytest.mark.parametrize("write", FORMATS)
def test_two_row_headers(write):
    assert_clean(write([["台账"], UPPER, LOWER, *BODY]))


def test_merged_cells():
    book = xlsx_book([UPPER, LOWER, *BODY])
    for cells in ("G1:I1", "K1:M1", *(f"{letter}1:{letter}2" for letter in "ABCDEFJ")):
        book.active.merge_cells(cells)
    assert_clean(saved(book))


def test_a_row_of_units_or_of_translations():
    plain = [heading.partition("(")[0] for heading in HEADER]
    assert_clean(as_csv([plain, ["", "", "", "", "", "", "(m)", "", "kW"], *BODY]))
    assert_clean(as_csv([HEADER, ["-", "", "", "", "", "", "[m]", "t", "kW"], *BODY]))
    assert_clean(as_csv([HEADER, ENGLISH, *BODY]))


def test_another_certificate_is_not_taken_for_the_survey_certificate():
    rows = [
        ["船名", "登记号", "捕捞许可证", ""],
        ["", "", "编号", "有效期"],
        ["甲", "2018Y0000001", "X1", "2030-01-01"],
    ]
    [vessel] = Read(as_csv(rows)).rows
    assert (vessel.valid_until, vessel.extra) == (None, {"捕捞许可证 编号": "X1", "捕捞许可证 有效期": "2030-01-01"})


def test_groups_above_a_whole_header_decide_between_like_columns():
    rows = [["基本情况", "", "国籍证书", "检验证书"], ["船名", "登记号", "有效期", "有效期"]]
    [vessel] = Read(as_csv([*rows, ["甲", "2018Y0000001", "2030-01-01", "2028-06-14"]])).rows
    assert (vessel.valid_until, vessel.extra) == (date(2028, 6, 14), {"国籍证书 有效期": "2030-01-01"})


def test_a_cell_merged_down_belongs_to_each_of_its_rows():
    rows = [HEADER, BODY[0], [*BODY[1][:4], "", *BODY[1][5:]], *BODY[2:]]
    book = xlsx_book(rows)
    book.active.merge_cells("E2:E3")
    assert_clean(saved(book))
    assert_clean(as_xls(rows, then=lambda sheet: sheet.merged_ranges.append((1, 2, 4, 4))))
    cell = "><text:p>岳阳".encode()
    assert_clean(edited(as_ods(rows), "content.xml", cell, b' table:number-rows-spanned="2"' + cell))
    assert Read(as_xlsx(rows)).rows[1].home_port is None


@pytest.mark.parametrize("write", WORKBOOKS)
def test_several_sheets(write):
    backwards = [row[::-1] for row in [HEADER, *BODY[4:]]]
    read = Read(write([["填表说明"], ["每船一行"]], [HEADER, *BODY[:4]], [], backwards))
    assert read.vessels == CLEAN
    assert [row.sheet for row in read.rows] == ["表2"] * 4 + ["表4"] * 3
    assert read.cautions == ['None: sheet "表1" lacks a registration number or name column, and was not read']


def test_a_hidden_sheet_is_reported_and_left():
    book = xlsx_book(TYPED, TYPED)
    book["表2"].sheet_state = "hidden"
    read = Read(saved(book))
    assert (read.vessels, read.cautions) == (CLEAN, ['None: sheet "表2" is hidden, and was not read'])


ENGLISH = "No.,Vessel Name,REG. NO.,Vessel code,Port of Registry,Owner:,LENGTH [M],GT,Power kW,Date of build,Issue date"
ENGLISH = (ENGLISH + ",Expiry Date,Last survey date").split(",")
CHINESE = "序 号,船\u3000名：,*登记号,渔船编号,船籍港,船东,船长（ｍ）,总吨,主机总功率/千瓦"
CHINESE += ",建成日期,签发日期,有效期\n至,上次检验日期"


@pytest.mark.parametrize("header", [ENGLISH, CHINESE.split(",")])
def test_other_headings(header):
    assert_clean(as_csv([header, *BODY]))


def test_canonical_headings_and_field_names_are_recognised():
    for field in FIELDS:
        assert {recognise(name).field for name in (field, HEADINGS[field].zh, HEADINGS[field].en)} == {field}


@pytest.mark.parametrize("heading", ["有效期(国籍证书)", "下次检验日期", "船长姓名", "Owner photo", "主机建造时间"])
def test_a_heading_that_is_only_alike_is_not_guessed(heading):
    assert recognise(heading) is None


def test_unknown_columns_are_reported_and_kept():
    read = Read(
        as_xlsx([[*HEADER, "备注：", "备注", "", "证书状态"], [*BODY[0], "停航", 12.0, date(2026, 1, 2), "有效"]])
    )
    assert read.rows[0].extra == {"备注": "停航", "备注 (2)": "12", "列16": "2026-01-02"}
    assert read.cautions == ["None: unknown columns, kept with each vessel: 备注, 备注 (2), 列16"]
    assert [column.heading for column in read.ledger.columns if column.ignored] == ["序号", "证书状态"]


def test_a_column_of_skippers_is_not_a_length():
    [vessel] = Read(as_csv([["船名", "登记号", "船长", "总长", "类别"], ["甲", "F1", "张三", "18.5", "捕捞"]])).rows
    assert (vessel.length_m, vessel.extra) == (18.5, {"船长": "张三", "类别": "捕捞"})


def test_the_user_corrects_the_mapping():
    data = as_csv([[{"船检登记号": "档案号", "检验日期": "查验"}.get(heading, heading) for heading in HEADER], *BODY])
    with pytest.raises(MissingColumn, match="map one to registration_no") as caught:
        Read(data)
    assert [column.heading for column in caught.value.columns if not column.field] == ["序号", "档案号", "查验"]
    mapping = {"档案号：": "registration_no", "查验": "last_survey_on", "not in this file": "owner"}
    assert_clean(data, mapping=mapping)
    first = Read(data, mapping=mapping | {"船籍港": "extra", "总吨位": "ignore", "渔船编码": "name"}).rows[0]
    assert (first.name, first.home_port, first.gross_tonnage) == ("9900012018050001", None, None)
    assert first.extra == {"渔船名称": "示例渔0001", "船籍港": "岳阳"}


@pytest.mark.parametrize(
    ("mapping", "cause"),
    [({"船籍港": "homeprt"}, "did you mean home_port"), ({"船籍港": "flag", "总吨位": "flag"}, "cannot both be flag")],
)
def test_bad_mappings(mapping, cause):
    with pytest.raises(InputError, match=cause):
        Read(EXAMPLE, mapping=mapping)


def test_no_survey_column_differs_from_a_blank_survey():
    assert "last_survey_on" not in Read(EXAMPLE).rows[-1].absent
    assert "last_survey_on" in Read(as_csv(row[:-1] for row in [HEADER, *BODY])).rows[-1].absent


@needs_shared
def test_a_real_register():
    read = Read((SHARED / "registers" / "ccs-register.csv").read_bytes())
    assert (len(read.rows), read.rejected) == (7616, [])
    assert sum(row.name == row.name_en for row in read.rows) >= 1377
    first = read.rows[0]
    assert (first.registration_no, first.gross_tonnage, first.valid_until) == ("00A1012", 1210, date(2025, 9, 22))
    assert "last_survey_on" in first.absent
    assert any("not a valid IMO number" in caution for caution in read.cautions)
