"""The questions and choices on a ledger's preview."""

import base64
import io

import openpyxl
from playwright.sync_api import expect

from tests.offices import FISHING
from tests.web.test_browser import press


def upload(page, name, content):
    page.goto("/ledger")
    page.locator("[name=rulebook]").select_option(FISHING)
    page.locator("[name=file]").set_input_files({"name": name, "mimeType": "text/csv", "buffer": content})
    press(page, "Upload and preview")


def answer(page, label):
    page.get_by_label(label).check()
    press(page, "Preview again")


def test_each_answer_is_kept_until_the_import(office, site, visit):
    page = visit(site, "clerk")
    ledger = "船檢登記號,船名,有效期至,到期日,狀態\nY1,試驗漁一號,118/01/31,119/04/08,正常\n"
    ledger += "Y2,試驗漁二號,118/01/31,119/04/08,註銷\n"
    upload(page, "a.csv", ledger.encode("big5"))
    answer(page, "船檢登記號")
    answer(page, '"有效期至", such as')
    answer(page, "Republic of China")
    expect(page.locator(".tiles b")).to_have_text(["1", "0", "0", "1", "1"])

    page.get_by_label("Take such rows").check()
    press(page, "Import")
    expect(page.get_by_role("status")).to_contain_text("nothing was imported")
    press(page, "Import")
    assert [str(until) for (until,) in office.sql("SELECT valid_until FROM cycles")] == ["2029-01-31"] * 2

    book = openpyxl.Workbook()
    for sheet, number in ((book.active, "Y3"), (book.create_sheet("乙港"), "Y4")):
        sheet.append(["船检登记号", "船名", "身份证号"])
        sheet.append([number, f"示例{number}", "11010519491231002X"])
    book.save(out := io.BytesIO())
    sent = {"file": {"name": "b.xlsx", "content": base64.b64encode(out.getvalue()).decode()}, "rulebook": FISHING}
    told = site.api("clerk").post("/api/v1/imports", json=sent | {"sheets": ["乙港"], "dry_run": True}).json()
    assert (told["added"], [each["why"] for each in told["passed_over"]]) == (1, ["sheet", "sheet", "header"])
    upload(page, "b.xlsx", out.getvalue())
    assert "19491231" not in page.content()
    page.locator("[name=sheet]").first.uncheck()
    press(page, "Preview again")
    press(page, "Import")
    assert sorted(key for (key,) in office.sql("SELECT key FROM vessels")) == ["Y1", "Y2", "Y4"]
    assert office.sql("SELECT FROM uploads") == []
