"""Whole jobs, done in Chromium as their users would do them."""

import re

import pytest
from playwright.sync_api import expect

from shipsurvey.services.people import accounts
from tests.offices import COASTAL, EQUIPMENT, FLOATING, PASSWORD, PNG, Office, words_in
from tests.support import EXAMPLES

PHOTO = {"name": "照片.png", "mimeType": "image/png", "buffer": PNG}
expect.set_options(timeout=30_000)


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).last.click()


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name, exact=True).first.click()


def step(page, name, **fields):
    follow(page, name)
    for field, value in fields.items():
        control = page.locator(f"[name={field}]")
        control.select_option(value) if control.evaluate("c => c.tagName") == "SELECT" else control.fill(value)
    press(page, name)
    expect(page.locator(".note.done")).to_be_visible()


def sign_in_by_keyboard(page, login):
    page.locator("[name=login]").focus()
    page.keyboard.type(login)
    page.keyboard.press("Tab")
    page.keyboard.insert_text(PASSWORD)
    page.keyboard.press("Enter")
    page.wait_for_url("/")


def downloaded(page, name, role="link"):
    with page.expect_download() as download:
        page.get_by_role(role, name=name).first.click()
    return download.value.path().read_bytes()


def apply_on_paper(page):
    for box in page.get_by_label("Seen on paper").all():
        box.check()
    press(page, "Apply for a survey")


def survey_from_upload(page, other, example):
    """From an accepted application to the certificate, by one person with every role and an issuer."""
    for name in ("Accept", "Vessel has arrived", "Begin the survey"):
        step(page, name)
    follow(page, "Assess the particulars")
    page.get_by_label("A TOML or JSON file").set_input_files(EXAMPLES / f"{example}.toml")
    press(page, "Upload and evaluate")
    expect(page.locator("main .badge").first).to_contain_text("Pass")
    if page.get_by_role("link", name="Confirm from a document").count():
        follow(page, "Confirm from a document")
        for box in page.locator("fieldset input").all():
            box.check()
        page.locator("[name=document]").fill("Approved plan 1")
        press(page, "Confirm from a document")
    else:
        follow(page, "Back to the survey")
    follow(page, "Fill in the checklist")
    press(page, "Every item left was seen, and is satisfactory")
    follow(page, "Back to the survey")
    step(page, "Pass")
    other.goto(page.url)
    step(other, "Approve")
    step(other, "Issue or endorse")
    return words_in(downloaded(other, "Download the certificate"))


def test_from_an_owners_application_to_the_public_page_and_then_a_casualty(office, site, visit):
    vessel = office.from_ledger()
    owner = visit(site, phone=True)
    sign_in_by_keyboard(owner, "owner")
    expect(owner.locator(".verdict")).to_contain_text("May operate")
    follow(owner, "Apply for a survey")
    for control in owner.get_by_label("(required)").all():
        control.set_input_files(PHOTO)
    press(owner, "Apply for a survey")

    clerk = visit(site, "clerk")
    follow(clerk, "Annual survey")
    assert downloaded(clerk, "照片.png") == PNG
    step(clerk, "Accept")
    follow(clerk, "Book")
    follow(clerk, "Choose the day on the calendar")
    follow(clerk, "Book 2026-12-26")
    clerk.locator("[name=surveyor]").select_option("surveyor")
    press(clerk, "Book")
    expect(clerk.locator(".note.warning").first).to_contain_text("not a working day")
    step(clerk, "Vessel has arrived")

    surveyor = visit(site, "surveyor", phone=True, at=clerk.url)
    step(surveyor, "Begin the survey")
    follow(surveyor, "Fill in the checklist")
    first, second = surveyor.locator("form.item").all()[:2]
    first.get_by_label("Fail").check()
    expect(first.locator("output")).to_contain_text("say in a note")
    first.get_by_label("Note").fill("Torn")
    first.get_by_label("Photos or reports").set_input_files(PHOTO)
    expect(first.get_by_role("link", name="照片.png")).to_be_visible()
    surveyor.context.set_offline(True)
    second.get_by_label("Pass").check()
    expect(second.locator("output")).to_contain_text("Not saved")
    surveyor.context.set_offline(False)
    expect(second.locator("output")).to_contain_text("Saved")
    surveyor.reload()
    expect(first.get_by_label("Fail")).to_be_checked()
    first.get_by_label("Pass").check()
    expect(first.locator("output")).to_contain_text("Saved")
    press(surveyor, "Every item left was seen, and is satisfactory")
    follow(surveyor, "Back to the survey")
    step(surveyor, "Pass")

    issuer = visit(site, "issuer", at=clerk.url)
    step(issuer, "Approve")
    follow(issuer, "Issue or endorse")
    expect(issuer.locator("main")).to_contain_text(re.compile("2027-10-31 – 2028-04-30.*anniversary stays", re.DOTALL))
    issuer.locator("[name=valid_until]").fill("2028-12-31")
    press(issuer, "Issue or endorse")
    expect(issuer.locator("main")).to_contain_text(re.compile("Nothing is signed yet.*2028-12-31", re.DOTALL))
    press(issuer, "Issue or endorse")

    owner.reload()
    pdf = downloaded(owner, "Download the certificate")
    assert "31December2028" in words_in(pdf)
    anyone = visit(site, phone=True)
    follow(anyone, "Check a certificate, with no account")
    anyone.locator("[name=file]").set_input_files({"name": "a.pdf", "mimeType": "application/pdf", "buffer": pdf})
    press(anyone, "Check the file")
    expect(anyone.locator(".badge")).to_have_text(["✓Yes"] * 3)
    anyone.goto(re.search(rb"http://[\w.:]+/v/\w{32}", pdf)[0].decode())
    expect(anyone.locator(".verdict")).to_have_text("✓ In force")
    assert "甲船东" not in anyone.content()

    issuer.goto(f"/vessels/{vessel}")
    step(issuer, "Invalidate", ground="casualty", note="Holed on a pier")
    anyone.reload()
    expect(anyone.locator(".verdict")).to_have_text("✕ Not in force")
    assert "Holed" not in anyone.content()


@pytest.mark.usefixtures("unsigned_pdfs")
def test_a_floating_restaurant_reaches_a_certificate_with_its_freeboard_and_capacity(office, site, visit):
    page = visit(site, "chief", at=f"/vessels/new?rulebook={FLOATING}")
    page.locator("[name=registration_no]").fill("F1")
    page.locator("[name=name]").fill("示例餐厅")
    page.locator("[name=category]").select_option("service")
    press(page, "Register")
    follow(page, "Apply for a survey")
    apply_on_paper(page)
    said = survey_from_upload(page, visit(site, "issuer"), "floating-passing")
    values = office.view(1).evidence.report.values
    assert f"Assignedfreeboard{values['freeboard.assigned_mm']}mm" in said
    assert f"Passengercapacity{values['passengers.capacity']}" in said


def test_a_new_office_sets_itself_up_and_loads_its_ledger(new_database, serve, visit):
    office = Office(new_database(), staffed=False)
    page = visit(site := serve(office))
    assert page.goto("/setup?code=guess").status == 403
    with office.acting() as work:
        code = accounts.setup_code(work)
    page.goto(f"/setup?code={code}")
    for name, value in {
        "name": "新船检所",
        "code": "new",
        "login": "first",
        "person": "某人",
        "password": PASSWORD,
    }.items():
        page.locator(f"[name={name}]").fill(value)
    press(page, "Finish")
    assert site.client().get(f"/setup?code={code}").headers["location"] == "/login"

    follow(page, "Ledgers")
    ledger = "某县台账\n档案,船名,有效期至\nY1,甲,03/04/2028\nY2,乙,长期有效\n".encode("gbk")
    page.locator("[name=rulebook]").select_option("inland-fishing-2017")
    page.locator("[name=file]").set_input_files({"name": "台账.csv", "mimeType": "text/csv", "buffer": ledger})
    press(page, "Upload and preview")
    page.get_by_label("档案").select_option("registration_no")
    press(page, "Preview again")
    page.get_by_label("Day first").check()
    press(page, "Preview again")
    expect(page.locator(".tiles b")).to_have_text(["1", "0", "0", "1", "2"])
    assert (downloaded(page, "Download the rejected rows", "button")[:2], office.sql("SELECT FROM vessels")) == (
        b"PK",
        [],
    )
    page.wait_for_timeout(700)  # Any sooner would be taken for a double click.
    press(page, "Import")
    assert str(office.standing(int(office.sql("SELECT id FROM vessels")[0][0])).valid_until) == "2028-04-03"


@pytest.mark.usefixtures("unsigned_pdfs")
def test_a_ship_and_a_chain_each_reach_a_certificate(office, site, visit):
    vessel = office.from_ledger("H1", rulebook=COASTAL)
    page, issuer = visit(site, "chief"), visit(site, "issuer")
    follow(page, "Products")
    follow(page, "Record a test")
    page.get_by_label("A TOML or JSON file").set_input_files(EXAMPLES / "products/chain.toml")
    press(page, "Upload and evaluate")
    issuer.goto(page.url)
    press(issuer, "Issue the certificate")
    assert "KRG244" in words_in(downloaded(issuer, "Download the certificate"))
    follow(issuer, "Its public page")
    expect(issuer.locator(".verdict")).to_have_text("✓ In force")

    page.goto(f"/vessels/{vessel}")
    step(page, "Add a rulebook", edition=EQUIPMENT)
    page.goto(f"/vessels/{vessel}/steps/apply?rulebook={EQUIPMENT}")
    apply_on_paper(page)
    assert "HullEquipmentCertificate" in survey_from_upload(page, issuer, "equipment-passing")
    page.goto(f"/vessels/{vessel}")
    expect(page.locator(".timeline .term")).to_have_count(2)


@pytest.mark.usefixtures("unsigned_pdfs")
def test_the_less_usual_steps(office, site, visit):
    vessel = office.from_ledger()
    page, issuer = visit(site, "chief", at=f"/vessels/{vessel}"), visit(site, "issuer")
    step(page, "Amend the details", reason="From the radio licence", call_sign="BX01", area="B")
    step(page, "Impose a time-limited item", text="Mend the rail", due="2027-01-15")
    step(page, "Clear a time-limited item")
    follow(page, "Strike out")
    page.locator("[name=reason]").fill("It was another boat's rail")
    press(page, "Save what is previewed")
    assert [item.detail for item in office.standing(vessel).obligations] == ["Mend the rail"]

    step(page, "Apply for a survey")
    step(page, "Ask for more documents")  # The form starts with what is missing.
    assert "Owner'sdeclaration" in words_in(downloaded(page, "Written notice"))
    follow(page, "Supply documents")
    for box in page.get_by_label("Seen on paper").all():
        box.check()
    press(page, "Supply documents")
    office.survey(vessel, "answer", since="accept")
    office.step(vessel, "answer", items={"2-3.2.3.1": {"result": "fail", "note": "Lost"}})
    issuer.goto(page.url)
    step(issuer, "Temporary certificate", purpose="outstanding", until="2027-01-10", restrictions="By day")
    step(issuer, "Exemption or equivalent", kind="equivalent", authority="Province", reference="7", reason="A copy")
    page.reload()
    follow(page, "Pass")
    page.get_by_label("Mend the rail").check()
    press(page, "Pass")
    assert (office.view(vessel).survey.stage, [i.kind for i in office.standing(vessel).obligations]) == (
        "passed",
        ["issue", "temporary"],
    )

    visited = visit(site, "stranger", at="/visitor")
    visited.locator("[name=registration_no]").fill("y1")
    visited.locator("[name=kind]").select_option("occasional")
    press(visited, "Apply for a survey")
    assert office.view(vessel, 2).survey.visiting
