"""What a ledger says against a vessel, what follows from an import, and what is kept out of the history."""

import io

import openpyxl
import pytest
from openpyxl.styles import Font

from shipsurvey.persistence import history
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.spreadsheets import importing, report
from tests.offices import FISHING
from tests.reading.test_personal import IDENTITY
from tests.services.spreadsheets.test_import import counts, exported, run

pytestmark = pytest.mark.usefixtures("without_pdfs")
DATED = "船检登记号,船名,证书有效期至,检验日期"
GOOD = "2029-01-31,2026-01-20"


def rows_of(listed):
    return [each.row for each in listed]


def test_flagged_rows_are_held_back_until_the_clerk_takes_them(office):
    rows = [
        f"Y1,甲,{GOOD},未注销,,2040-01-01",
        f"Y2,乙,{GOOD},已註銷,,",
        f"Y3,丙,{GOOD},,2026年已拆解,",
        f"Y4,丁,{GOOD},,,2026-03-01",
        "Y5,戊,2025-01-31,2024-01-20,过期,,",
        f"Y6,己,{GOOD},待核实,,",
    ]
    headings = f"{DATED},船舶状态,备注,报废日期"
    result = office.load(*rows, headings=headings)
    assert (result.added, rows_of(result.rejected), result.held_back) == (3, [3, 4, 5], 3)
    assert [(each.row, "not understood" in each.text.en) for each in result.warnings if each.row] == [(7, True)]
    taken = office.load(*rows, headings=headings, take_flagged=True)
    assert counts(taken) == (3, 0, 3, 0)
    assert [each.row for each in taken.warnings if "as you chose" in each.text.en] == [3, 4, 5]
    again = run(office, exported(office), "export.xlsx")
    assert (counts(again), rows_of(again.still_in_force)) == ((0, 0, 6, 0), [3, 4, 5])


def test_a_vessel_on_the_register_is_said_to_be_still_in_force_and_gains_nothing(office):
    office.load(f"Y1,甲,{GOOD}", f"Y2,乙,{GOOD}", headings=DATED)
    result = office.load(f"Y1,甲,{GOOD},注销", "Y2,乙,2029-01-31,2026-12-01,吊销", headings=f"{DATED},证书状态")
    assert (counts(result), rows_of(result.still_in_force)) == ((0, 0, 1, 1), [2, 3])
    assert office.window(2) == ("annual", "2026-10-31", "2027-04-30")
    assert rows_of(office.load("Y1,甲,已拆解,,报废", headings=f"{DATED},备注").still_in_force) == [2]
    told = result.result().into("en")
    assert ("vessel invalidate" in told["warnings"][-1]["reason"], told["totals"]["still_in_force"]) == (True, 2)


def test_a_word_alone_counts_under_any_heading_but_another_documents(office):
    rows = [f"Y1,甲,{GOOD},已拆解,", f"Y2,乙,{GOOD},外海,过期"]
    result = office.load(*rows, headings=f"{DATED},去向,保险", dry_run=True)
    assert (rows_of(result.rejected), [each.row for each in result.warnings if each.row]) == ([2], [3])


def test_a_failed_survey_meets_no_window_even_when_taken(office):
    rows = [f"Y{n},甲{n},2029-01-31,2026-12-01,{said}" for n, said in enumerate(("合格", "不合格"), 1)]
    assert rows_of(office.load(*rows, headings=f"{DATED},检验结论").rejected) == [3]
    office.load(*rows, headings=f"{DATED},检验结论", take_flagged=True)
    with office.acting() as work:
        passed, failed = (vessel_files.find(work, number) for number in ("Y1", "Y2"))
    assert (office.window(passed)[2], office.window(failed)[2]) == ("2028-04-30", "2027-04-30")


def test_hidden_and_struck_rows_and_a_sheet_of_the_cancelled(office):
    book = openpyxl.Workbook()
    for sheet, numbers in ((book.active, "123"), (book.create_sheet("已注销"), "4")):
        for row in (DATED, *(f"Y{n},甲{n},{GOOD}" for n in numbers)):
            sheet.append(row.split(","))
    book.active.row_dimensions[3].hidden = True
    for cell in book.active[4]:
        cell.font = Font(strike=True)
    book.save(out := io.BytesIO())
    result = run(office, out.getvalue(), "a.xlsx", FISHING, dry_run=True)
    assert (result.added, result.held_back) == (1, 3)
    assert run(office, result.rejected_workbook("zh"), "b.xlsx", FISHING, dry_run=True).held_back == 3
    assert run(office, out.getvalue(), "a.xlsx", FISHING, dry_run=True, sheets=["Sheet"]).held_back == 2


def test_the_totals_add_up_past_the_caps(office, monkeypatch):
    monkeypatch.setattr(report, "MAX_WARNINGS", 1)
    rows = [DATED, f"Y1,甲,{GOOD}", f"Y1,甲,{GOOD}", "Y2,乙,2029.1,", "", DATED, "合计,2艘,,"]
    told = office.load(*rows, headings="示例台账").result()
    assert (len(told.passed_over), told.totals.passed_over, told.totals.rows, told.totals.rows_in_file) == (4, 5, 7, 7)
    assert "7 rows that are not empty = 1 added + 0 updated + 0 unchanged + 1 rejected + 5" in told.summary[0].en


def test_a_preview_foretells_the_standings_that_the_import_gives(office):
    office.load(f"Y1,甲,{GOOD}", f"Y2,乙,{GOOD}", headings=DATED)
    rows = [
        f"Y1,甲,{GOOD}",
        "Y2,乙,2029-01-31,2026-12-01",
        "Y3,丙,2025-01-31,",
        "Y4,丁,2029-01-31,2025-01-20",
        "Y5,戊,,",
    ]
    preview, done = (office.load(*rows, headings=DATED, dry_run=dry).result().into("en") for dry in (True, False))
    assert preview["standings"] == done["standings"]
    assert done["standings"]["statuses"] == dict.fromkeys(("due", "valid", "expired", "lapsed", "uncertified"), 1)
    assert done["standings"]["moves"] == [{"before": "due", "after": "valid", "vessels": 1}]
    assert "Of the 5 vessels taken, 3 may not operate: 1 with an expired certificate" in done["summary"][1]


def test_republican_years_are_asked_about(office):
    with pytest.raises(importing.WhichYears, match="118/01/31"):
        office.load("Y1,甲,118/01/31,115/01/20", headings=DATED)
    assert counts(office.load("Y1,甲,118/01/31,115/01/20", headings=DATED, years="western")) == (0, 0, 0, 1)
    office.load("Y1,甲,118/01/31,115/01/20", headings=DATED, years="roc")
    assert counts(office.load(f"Y1,甲,{GOOD}", headings=DATED)) == (0, 0, 1, 0)


def test_personal_numbers_reach_no_history_export_or_message(office):
    code = "440524188001010014"
    rows = [
        f"Y1,甲,{GOOD},试验甲（{IDENTITY}）19900000001,A1234567,19900000002,{IDENTITY},找19900000003,{code}",
        f"Y2,乙,{IDENTITY},,,,,{IDENTITY},,",
    ]
    headings = f"{DATED},船主,证件号码,船长电话,其他,备注,渔船编码"
    result = office.load(*rows, headings=headings)
    with office.acting() as work:
        stored = repr(history.load(work.connection, [1])[1].entries)
        details = vessel_files.open_file(work, 1).details
    assert (details.extra, details.vessel_code) == ({"备注": "找***"}, code)
    export = exported(office, kind="csv").decode()
    assert (",试验甲," in export, "19900000001" in export) == (True, True)
    mended = openpyxl.load_workbook(io.BytesIO(result.rejected_workbook("zh"))).active
    for text in (stored, export, repr(result.result()), repr(result.columns), repr(list(mended.values))):
        assert [each for each in (IDENTITY, "A1234567", "19900000002", "19900000003") if each in text] == []
    assert 'column "证件号码" is personal, and is not stored' in result.result().into("en")["personal"]
    assert counts(office.load(*rows, headings=headings)) == (0, 0, 1, 1)


def test_a_word_beside_a_name_and_a_survey_long_due_are_noticed(office):
    rows = ["Y1,甲（已注销）,2029-01-31,", "Y2,乙,2029-01-31,2026-01-31", "Y3,丙,2029-01-31,2027-01-31"]
    result = office.load(*rows, headings="船检登记号,船名,证书有效期至,下次检验日期", dry_run=True)
    assert (rows_of(result.rejected), [each.row for each in result.warnings if each.row]) == ([2], [3])


def test_a_status_of_uncertified_holds_back_good_dates_and_is_no_news_without_them(office):
    headings = "船检登记号,船名,证书有效期至,检验日期,证书状态"
    result = office.load("Y1,甲,2029-01-31,2026-01-20,未发证", "Y2,乙,,,未发证", headings=headings)
    assert (result.added, [row.row for row in result.rejected]) == (1, [2])
    assert [each for each in result.warnings if each.row == 3] == []
