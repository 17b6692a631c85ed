"""Habits that are each read rightly alone, and could mislead together."""

import pytest

from shipsurvey.ledgers import verdicts
from shipsurvey.ledgers.reader import WhichColumn
from tests.ledgers.support import Read, saved, xlsx_book
from tests.ledgers.tables.support import fates, read, rows_of, said, shown


@pytest.mark.parametrize(
    ("line", "power"),
    [(",,,58", "116.0"), ("同上,同上,同上,58", "116.0"), ("同上,同上,2028-06-14,58", "58.0")],
)
def test_a_line_that_restates_a_vessel_is_no_second_engine(line, power):
    found = read(f"登记号,船名,有效期至,主机功率\nA00001,甲,2028-06-14,58\n{line}")
    assert shown(found, "engine_kw") == {"甲": (power,)}


def test_one_survey_cannot_have_given_two_expiries():
    rows = "登记号,船名,检验日期,有效期至\nA00001,甲,{},2026-06-27\nA00001,甲,2026-06-18,2027-06-27"
    assert fates(read(rows.format("2026-06-18"))) == ["header", "rejected", "rejected"]
    assert shown(read(rows.format("")), "valid_until") == {"甲": ("2027-06-27",)}


def test_a_line_within_a_numbered_section_does_not_end_it():
    found = read("登记号,船名\n一、已注销\n甲港片区\nA00001,甲\n二、在册\nA00002,乙")
    assert [said(row) for row in found.rows] == [["一、已注销", "甲港片区"], ["二、在册"]]


def test_column_numbers_are_no_part_of_a_heading_and_no_sample():
    with pytest.raises(WhichColumn) as asked:
        read("登记号,船名,有效期至,到期日\n(1),(2),(3),(4)\nA00001,甲,2028-06-14,2029-01-01")
    assert [each.sample for each in asked.value.candidates] == ["2028-06-14", "2029-01-01"]


@pytest.mark.parametrize("days", ["114.6.9,115.6.5", "1140609,1150605"])
def test_a_column_for_each_year_in_republican_years(days):
    found = read(f"登记号,船名,2025年度检验,2026年度检验\nA00001,甲,{days}", years="roc")
    assert shown(found, "last_survey_on") == {"甲": ("2026-06-05",)}


@pytest.mark.parametrize(("hidden", "expiry"), [("C", "2029-01-01"), ("D", "2028-06-14")])
def test_a_hidden_column_gives_way_to_its_twin(hidden, expiry):
    book = xlsx_book(rows_of("登记号,船名,有效期至,有效期至\nA00001,甲,2028-06-14,2029-01-01"))
    book.worksheets[0].column_dimensions[hidden].hidden = True
    found = Read(saved(book))
    assert (shown(found, "valid_until"), "is hidden" in found.cautions[0]) == ({"甲": (expiry,)}, True)


@pytest.mark.parametrize("heading", ["*是否注销", "是否注销（是/否）", "是 否 注 销", "是否\n注销？"])
def test_a_marked_heading_still_asks(heading):
    assert (verdicts.of_answer(heading, "是"), verdicts.of_answer(heading, "否")) == ({"gone"}, set())


def test_a_sheets_year_comes_before_a_title_that_was_copied():
    table = "2026年台账\n登记号,船名,有效期至\nA00001,甲,{}"
    book = xlsx_book(*(rows_of(table.format(day)) for day in ("2026-05-05", "2031-05-05")))
    book.worksheets[0].title, book.worksheets[1].title = "2025年", "2026年"
    assert shown(Read(saved(book)), "valid_until") == {"甲": ("2031-05-05",)}


def test_an_engine_that_failed_still_counts_towards_the_power():
    found = read("""
        登记号,船名,主机序号,主机功率,2025年检验日期,2026年检验日期,检验结论
        A00001,甲,1,46,2025-07-31,2026-08-15,合格
        A00001,甲,2,46,2025-07-31,2026-08-15,不合格
    """)
    assert shown(found, "engine_kw") == {"甲": ("92.0",)}


def test_a_margin_moves_neither_the_edge_between_tables_nor_a_page_number_into_a_vessel():
    header = "登记号,船名,呼号,保单号,有效期至,检验证书号,有效期至"
    found = read(
        f",{header},{header}\n,A00001,甲,B1,X,2030-01-01,J1,2028-06-14,A00002,乙,B2,X,2030-01-01,J2,2027-06-14"
    )
    assert shown(found, "call_sign", "valid_until") == {"甲": ("B1", "2028-06-14"), "乙": ("B2", "2027-06-14")}
    assert fates(read(",检验日期,登记号,船名\n,2025-07-13,A00001,甲\n,第 1 页")) == ["header", "taken", "note"]
