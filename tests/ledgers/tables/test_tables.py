"""Every row is accounted for, and is read under the header of its own table."""

import io

import openpyxl
import pytest
from openpyxl.styles import Font

from shipsurvey.errors import InputError
from shipsurvey.ledgers import limits
from shipsurvey.ledgers.mending import rejected_workbook
from shipsurvey.ledgers.reader import WhichColumn
from shipsurvey.text import Text
from tests.ledgers.support import Read, as_csv, as_xlsx, saved, xlsx_book
from tests.ledgers.tables.support import fates, read, rows_of, said, shown


def test_each_row_has_one_fate_and_a_remark_makes_no_footer():
    found = read("""
        示例县渔船台账
        填报单位：示例县,,,单位：艘
        船检登记号,船名,证书有效期至,备注
        甲,乙,1,2,3
        2020Y0000001,试验渔0001,2028-06-14,
        试检字第0002号,试验渔0002,,注：新建待检
        试检字第0003号,试验渔0003,2028.6,说明：原证遗失
        ,试验渔0004,,联系人：试验甲
        1005,试验渔0005,,联系电话：0000-0000000
        ,试验渔0006
        船检登记号,船名,证书有效期至,备注
        城关镇小计,5
        制表人：,试验甲,日期：,2026-06-01
        注：本表每月更新
    """)
    assert fates(found) == [
        *("title", "signature", "header", "header", "taken", "taken", "rejected", "rejected", "taken", "rejected"),
        *("header", "total", "signature", "note"),
    ]
    assert found.ledger.sheets[0].rows == 14


def test_a_row_under_no_header_is_rejected_if_it_may_be_a_vessel():
    found = read("""
        2020Y0000009,试验渔0009,2028-06-14
        船名,登记号,有效期至
        甲,A00001,2028-06-14
        各乡镇汇总
        乡镇,艘数,总吨位
        城关镇,12,300
        船名,档案号,有效期至
        乙,7,2028-06-14
    """)
    assert fates(found) == ["rejected", "header", "taken", "title", "header", "sheet", "header", "rejected"]
    book = openpyxl.load_workbook(io.BytesIO(rejected_workbook(found.ledger, found.rejected, "en")))
    assert [row[1] for row in book.active.values] == [None, "2020Y0000009", "乙"]


@pytest.mark.parametrize("above", [1, 496, 497, 498, 499, 1200])
def test_a_second_table_has_its_own_header_however_far_down(above):
    first = [["登记号", "船名", "发证日期", "有效期至"], *([f"A{n:05}", "甲", "", "2027-01-01"] for n in range(above))]
    second = rows_of("""
        已注销船舶
        ,,捕捞许可证,检验证书
        船名,登记号,有效期,有效期
        乙,B00001,2030-01-01,2028-06-14
    """)
    found = Read(as_csv(first + second))
    assert shown(found, "registration_no", "valid_until")["乙"] == ("B00001", "2028-06-14")
    assert [said(row) for row in found.rows[-2:]] == [[], ["已注销船舶"]]
    assert fates(found)[above + 1 :] == ["title", "header", "header", "taken"]


@pytest.mark.parametrize(
    "text",
    [
        "序号,船名,登记号,有效期至,序号,船名,登记号,有效期至\n1,甲,A00001,2028-06-14,2,乙,A00002,2027-01-01",
        "船名,登记号,有效期至,,有效期至,登记号,船名\n甲,A00001,2028-06-14,,2027-01-01,A00002,乙",
        "船名,登记号,有效期至,渔船名称,船检登记号,到期日\n甲,A00001,2028-06-14,乙,A00002,2027-01-01",
        "船名,登记号,有效期至,,,,\n甲,A00001,2028-06-14,,登记号,船名,有效期至\n,,,,A00002,乙,2027-01-01",
        ",,,,登记号,船名,有效期至\n船名,登记号,有效期至,,A00002,乙,2027-01-01\n甲,A00001,2028-06-14",
    ],
)
def test_tables_side_by_side(text):
    found = read(text)
    expected = {"甲": ("A00001", "2028-06-14"), "乙": ("A00002", "2027-01-01")}
    assert (shown(found, "registration_no", "valid_until"), found.rejected) == (expected, [])


def test_a_second_number_and_name_are_not_a_second_table():
    found = read("船名,船检登记号,有效期至,船舶登记号,英文船名\n甲,A00001,2028-06-14,000020000001,JIA")
    assert shown(found, "registration_no", "name_en") == {"甲": ("A00001", "JIA")}


def test_a_section_holds_over_a_page_break_and_ends_at_the_next():
    found = read("""
        示例县台账
        序号,船名,登记号
        1,甲,A00001
        二、已拆解
        2,乙,A00002
        序号,船名,登记号
        3,丙,A00003
        三、新建
        4,丁,A00004
    """)
    assert [said(row)[1:] for row in found.rows] == [[], ["二、已拆解"], ["二、已拆解"], ["三、新建"]]


def test_a_note_heads_what_follows_it_or_is_reported():
    found = read("船名,登记号\n甲,A00001\n注：以下船舶已报废\n乙,A00002\n已注销\n丙,A00003\n注：甲已拆解")
    assert [said(row) for row in found.rows] == [[], ["注：以下船舶已报废"], ["已注销"]]
    assert found.cautions[-1] == '7: the note "注：甲已拆解" was not applied to any vessel; check it'


def test_three_header_rows():
    found = read("""
        序号,船名,登记号,证书情况,,,,主尺度(mm),
        ,,,捕捞许可证,,检验证书,,船长,型宽
        ,,,编号,有效期至,编号,有效期至,,
        1,甲,A00001,B1,2030-01-01,J1,2028-06-14,18500,4000
    """)
    assert shown(found, "certificate_no", "valid_until", "length_m") == {"甲": ("J1", "2028-06-14", "18.5")}


def test_a_merged_group_ends_where_its_cell_does():
    book = xlsx_book(rows_of(",,国籍证书,,\n船名,登记号,编号,到期日,有效期至\n甲,A00001,G1,2030-01-01,2028-06-14"))
    book.active.merge_cells("C1:D1")
    assert shown(Read(saved(book)), "valid_until") == {"甲": ("2028-06-14",)}


def test_sheets_are_chosen_and_the_others_accounted_for():
    doubtful = rows_of("船名,登记号,有效期至,到期日\n乙,A00002,2028-06-14,2027-01-01")
    data = as_xlsx(rows_of("船名,登记号\n甲,A00001"), doubtful, [["值班表"], ["试验甲", "周一"]])
    with pytest.raises(WhichColumn) as asked:
        Read(data)
    assert asked.value.sheet == "表2"
    found = Read(data, sheets=["表1"])
    assert fates(found) == ["header", "taken", *["sheet"] * 4]
    assert [(each.rows, each.choosable, bool(each.left_out)) for each in found.ledger.sheets] == [
        (2, True, False),
        (2, True, True),
        (2, False, True),
    ]
    with pytest.raises(InputError, match=r'no sheet "表9"\. The sheets are: 表1, 表2, 表3'):
        Read(data, sheets=["表9"])


def test_the_limit_of_tables(monkeypatch):
    text = "船名,登记号\n甲,A00001\n登记号,船名\nA00002,乙\n船名,登记号\n丙,A00003"
    monkeypatch.setattr(limits, "MAX_TABLES", 2)
    assert len(read(text).rows) == 3
    monkeypatch.setattr(limits, "MAX_TABLES", 1)
    with pytest.raises(InputError, match="limit of 1 tables"):
        read(text)


def test_rejected_rows_go_back_under_their_own_tables_with_their_titles():
    found = read("""
        船名,登记号,有效期至,检验日期
        甲,A00001,2028-06-14,2025-06-01
        ,,,2026-06-01
        已注销船舶
        ,,捕捞许可证,检验证书
        登记号,船名,有效期,有效期
        A00002,乙,2030-01-01,2027.1
    """)
    refused = [*found.rejected, found.rows[0].rejected(Text.same("refused later"))]
    book = openpyxl.load_workbook(io.BytesIO(rejected_workbook(found.ledger, refused, "zh")))
    book.worksheets[1]["D2"] = "2027.1.1"
    again = Read(saved(book))
    assert shown(again, "valid_until", "last_survey_on") == {
        "甲": ("2028-06-14", "2026-06-01"),
        "乙": ("2027-01-01", ""),
    }
    assert {row.name: said(row) for row in again.rows} == {"甲": [], "乙": ["已注销船舶"]}


@pytest.mark.parametrize("mark", ["同上", "〃", '"', "Ditto", " 同上 "])
def test_ditto_marks(mark):
    rows = [
        ["船名", "登记号", "船东", "有效期至"],
        ["甲", "A00001", mark, "2028-06-14"],
        ["乙", "A00002", "试验甲", mark],
    ]
    found = Read(as_csv([*rows, ["小计", "2"], ["丙", "A00003", mark, mark]]))
    assert shown(found, "owner", "valid_until") == {
        "甲": ("", "2028-06-14"),
        "乙": ("试验甲", "2028-06-14"),
        "丙": ("试验甲", "2028-06-14"),
    }
    assert "has nothing above it to repeat" in found.cautions[0]


def test_units_in_a_column_of_their_own():
    found = read("""
        船名,登记号,船长,长度单位,型宽,主机功率,单位
        甲,A00001,70,英尺,10,100,马力
        乙,A00002,18.5,米,4,58,kW
        丙,A00003,18.5,丈,,58,
    """)
    expected = {"甲": ("21.336", "3.048", "73.55"), "乙": ("18.5", "4.0", "58.0"), "丙": ("", "", "")}
    assert shown(found, "length_m", "breadth_m", "engine_kw") == expected
    [vessel] = read("船名,登记号,主机功率,单位\n甲,A00001,58,示例公司").rows
    assert (vessel.engine_kw, vessel.extra) == (58, {"单位": "示例公司"})


def marked_book(*struck, hidden=""):
    book = xlsx_book(rows_of("船名,登记号,船东,有效期至\n甲,A00001,试验甲,2028-06-14\n乙,A00002,试验乙,同上"))
    for cell in struck:
        book.active[cell].font = Font(strike=True)
    for column in hidden:
        book.active.column_dimensions[column].hidden = True
    return saved(book)


def test_a_struck_out_cell_is_not_used_even_through_a_ditto_mark_or_the_rejected_rows():
    found = Read(marked_book("D2"))
    assert [reason.endswith('"2028-06-14" is struck out') for reason in found.reasons] == [True, True]
    assert [row.name for row in Read(rejected_workbook(found.ledger, found.rejected[:1], "zh")).rows] == []
    found = Read(marked_book("C2", "A3"))
    assert [(row.owner, said(row)) for row in found.rows] == [(None, []), ("试验乙", ["struck"])]


@pytest.mark.parametrize("data", [marked_book(hidden="D"), marked_book("D1")], ids=["hidden", "struck"])
def test_a_date_column_that_is_hidden_or_struck_out_is_asked_about(data):
    with pytest.raises(WhichColumn):
        Read(data)
    found = Read(data, mapping={"有效期至": "valid_until"})
    assert shown(found, "valid_until")["甲"] == ("2028-06-14",)
    assert "hidden or struck out" in found.cautions[0]
