"""A vessel's several rows or columns are put together whatever their order, or none is taken."""

from itertools import permutations

import pytest
from openpyxl.styles import Font

from shipsurvey.ledgers.tables import gathering
from tests.ledgers.support import Read, as_csv, saved, xlsx_book
from tests.ledgers.tables.support import AS_OF, fates, read, rows_of, said, shown


def in_every_order(headings, *lines):
    for order in permutations(lines):
        rows = [f"船名,登记号,{headings}", *(f"甲,A00001,{line}" for line in order)]
        yield Read(as_csv(row.split(",") for row in rows), as_of=AS_OF)


@pytest.mark.parametrize(
    ("headings", "lines", "expected"),
    [
        (
            "发证日期,有效期至,证书编号,船东",
            ["2018-06-15,2023-06-14,J0,试验甲", "2023-06-15,2028-06-14,J1,试验乙"],
            {"valid_until": "2028-06-14", "issued_on": "2023-06-15", "certificate_no": "J1", "owner": "试验乙"},
        ),
        ("年度,有效期至", ["2022,2023-06-14", "2026,2028-06-14"], {"valid_until": "2028-06-14"}),
        (
            "检验日期,检验结论",
            ["2025-06-01,合格", "2026-06-01,不合格", "2026-09-01,计划"],
            {"last_survey_on": "2025-06-01", "failed_on": "2026-06-01"},
        ),
        (
            "检验日期,检验结论",
            ["2026-06-01,不合格", "2026-06-11,复检合格"],
            {"last_survey_on": "2026-06-11", "failed_on": ""},
        ),
        ("检验日期,检验结论", ["2025-06-01,合格", "2026-06-01,"], {"last_survey_on": "2025-06-01"}),
        ("检验日期,检验状态", ["2025-06-01,已完成", "2026-06-01,待检"], {"last_survey_on": "2025-06-01"}),
        ("检验日期", ["2026-10-01", "2026-10-02"], {"last_survey_on": "2026-10-01"}),
        (
            "检验日期,检验类别",
            ["2025-06-01,中间检验", "2026-06-01,年度检验", "2026-08-01,临时检验"],
            {"last_survey_on": "2026-06-01", "last_survey_kind": "annual", "intermediate_on": "2025-06-01"},
        ),
        (
            "检验日期,检验结论,发证日期,有效期至",
            ["2025-06-01,合格,2021-06-15,2026-06-14", "2026-06-01,不合格,2026-06-15,2031-06-14"],
            {"valid_until": "2026-06-14"},
        ),
        (
            "检验日期,检验结论,发证日期,有效期至",
            ["2022-06-01,合格,2018-06-15,2023-06-14", "2026-06-01,不合格,2023-06-15,2028-06-14"],
            {"valid_until": "2028-06-14"},
        ),
        ("主机位置,主机功率", ["左,58", "右,58", "辅机,10"], {"engine_kw": "116.0"}),
        ("主机编号,主机总功率", ["1,116", "2,116"], {"engine_kw": "116.0"}),
        ("检验日期,主机功率", ["2025-06-01,58", "2026-06-01,58"], {"engine_kw": "58.0"}),
        ("检验日期,主机编号,主机功率", ["2025-06-01,X1,58", "2026-06-01,X2,60"], {"engine_kw": "60.0"}),
    ],
)
def test_rows_in_any_order(headings, lines, expected):
    for found in in_every_order(headings, *lines):
        assert shown(found, *expected) == {"甲": tuple(expected.values())}
        assert len(found.rows[0].merged) == len(lines) - 1 == len(found.passed_over) - 1


@pytest.mark.parametrize(
    ("headings", "lines"),
    [
        ("有效期至", ["2028-06-14", "2023-06-14"]),
        ("发证日期,有效期至", ["2023-06-15,2028-06-14", "2023-06-15,2029-06-14"]),
        ("发证日期,有效期至", ["2023-06-15,2028-06-14", "2024-06-15,2027-06-14"]),
        ("检验日期,有效期至", ["2025-06-01,2028-06-14", "2026-06-01,2028-07-14"]),
        ("检验日期,渔船编码", ["2025-06-01,X1", "2026-06-01,X2"]),
        ("船东", ["试验甲", "试验乙"]),
        ("主机功率", ["58", "60"]),
        ("检验日期", ["2025-06-01", "2026.6"]),
    ],
)
def test_rows_that_conflict_are_all_rejected_and_name_each_other(headings, lines):
    for found in in_every_order(headings, *lines):
        assert (found.rows, [row.row for row in found.rejected]) == ([], [2, 3])
        assert "also in row 3" in found.reasons[0]
        assert "also in row 2" in found.reasons[1]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["2025-06-01,不合格,停航,", "2026-06-01,合格,正常,"], {"合格", "正常"}),
        (["2025-06-01,合格,,", "2026-06-01,不合格,,"], {"合格", "不合格"}),
        (["2026-06-01,合格,,", "2026-06-01,不合格,,"], {"合格", "不合格"}),
        (["2025-06-01,,,已拆解", "2026-06-01,,,年检"], {"已拆解", "年检"}),
    ],
)
def test_what_is_said_stands_until_it_is_overtaken(lines, expected):
    for found in in_every_order("检验日期,检验结论,状态,备注", *lines):
        assert set(said(found.rows[0])) == expected


def test_continuation_rows():
    found = read("""
        序号,船名,登记号,船东,检验日期,主机功率,备注
        1,甲,A00001,试验甲,2025-06-01,58,
        ,,,,2026-06-01,,
        2,乙,A00002,试验乙,2025-06-01,58,
        ,,,,,60,
        ,,,,,,注：已停航
        3,,,,2026-06-01,,
        4,丙,A00003,试验丙,2025-06-01,58,
        ,,,试验丁,2026-06-01,,
        合计,,,,,234,
    """)
    assert shown(found, "last_survey_on", "engine_kw") == {
        "甲": ("2026-06-01", "58.0"),
        "乙": ("2025-06-01", "118.0"),
        "丙": ("2025-06-01", "58.0"),
    }
    assert [row.row for row in found.rejected] == [7, 9]
    assert said(found.rows[-1]) == ["注：已停航"]


@pytest.mark.parametrize(("merged", "second", "power"), [("AB", "58", "116.0"), ("ABD", "", "58.0")])
def test_a_power_that_is_merged_down_is_counted_once(merged, second, power):
    book = xlsx_book(rows_of(f"船名,登记号,主机编号,主机功率\n甲,A00001,1,58\n,,2,{second}"))
    for column in merged:
        book.active.merge_cells(f"{column}2:{column}3")
    assert shown(Read(saved(book)), "engine_kw") == {"甲": (power,)}


@pytest.mark.parametrize(("struck", "expiry", "remarks"), [(0, "2028-06-14", []), (1, "2023-06-14", ["struck"])])
def test_a_sheet_for_each_year_and_a_row_struck_out_of_one(struck, expiry, remarks):
    book = xlsx_book(*(rows_of(f"船名,登记号,有效期至\n甲,A00001,{year}-06-14") for year in (2023, 2028)))
    book.worksheets[0].title, book.worksheets[1].title = "2022年", "2026年"
    book.worksheets[struck]["B2"].font = Font(strike=True)
    [vessel] = Read(saved(book)).rows
    assert (str(vessel.valid_until), said(vessel)) == (expiry, remarks)


@pytest.mark.parametrize(
    ("headings", "cells", "last"),
    [
        (
            "年度检验日期,中间检验日期,特别检验日期,坞内检验日期",
            "2025-06-10,2026-06-10,2023-06-15,2026-08-01",
            "2026-06-10",
        ),
        ("2026年检验日期,2025年检验日期,2024年检验日期", "未检,2025-06-01,2024-06-01", "2025-06-01"),
        ("第一次年度检验,第二次年度检验", "2026-06-01,2027-06-01", "2026-06-01"),
        ("上次检验日期,本次检验日期,下次检验日期", "2024-06-01,2025-06-01,2026-06-01", "2025-06-01"),
        ("2025年检验日期,结论,2026年检验日期,结论", "2025-06-01,合格,2026-06-01,不合格", "2025-06-01"),
        ("年检日期,换证检验日期,有效期至", "2025-06-01,2026-06-14,2026-06-14", "2025-06-01"),
        ("上次检验日期,检验状态", "2025-06-01,待检", "2025-06-01"),
        ("检验日期,检验结果", "2026-06-01,未检", ""),
        ("检验日期,船体结论,轮机结论", "2026-06-01,合格,不合格", ""),
        ("初次检验日期", "2023-06-01", ""),
    ],
)
def test_the_last_survey_among_columns(headings, cells, last):
    assert shown(read(f"船名,登记号,{headings}\n甲,A00001,{cells}"), "last_survey_on") == {"甲": (last,)}


@pytest.mark.parametrize(("heading", "last"), [("检验日期", ""), ("上次检验日期", "2026-06-01")])
def test_the_dates_of_a_plan_are_not_surveys(heading, last):
    found = read(f"2026年检验计划表\n船名,登记号,{heading}\n甲,A00001,2026-06-01")
    assert shown(found, "last_survey_on") == {"甲": (last,)}


def test_a_column_for_each_engine_and_each_years_expiry():
    found = read("""
        船名,登记号,左主机功率(kW),右主机功率(马力),辅机功率,2026年证书有效期,2022年证书有效期
        甲,A00001,58,100,10,2028-06-14,2023-06-14
    """)
    assert shown(found, "engine_kw", "valid_until") == {"甲": ("131.55", "2028-06-14")}


def test_the_limit_of_rows_for_one_vessel(monkeypatch):
    monkeypatch.setattr(gathering, "MOST_ROWS", 3)
    assert fates(read("船名,登记号" + "\n甲,A00001" * 3)) == ["header", "taken", "repeat", "repeat"]
    assert fates(read("船名,登记号" + "\n甲,A00001" * 5)) == ["header", *["rejected"] * 5]
