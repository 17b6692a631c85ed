"""Putting mistakes right, in a browser and through the API."""

import pytest

from shipsurvey.services.safekeeping import audit

pytestmark = pytest.mark.usefixtures("without_pdfs")


def assert_sound(office):
    with office.acting(snapshot=True) as work:
        assert audit.audit(work).problems == []


def test_a_clerk_sees_a_wrong_expiry_and_an_issuer_mends_it(office, site, visit):
    vessel = office.from_ledger(expires="2026-11-30")
    clerk = visit(site, "clerk")
    clerk.goto(f"/vessels/{vessel}")
    clerk.get_by_role("link", name="Mend a wrong date").click()
    assert clerk.input_value("[name=valid_until]") == "2026-11-30"
    clerk.fill("[name=valid_until]", "2029-01-31")
    clerk.fill("[name=reason]", "The certificate says 2029")
    clerk.get_by_role("button", name="Preview").click()
    assert "MAY OPERATE" in clerk.get_by_role("alert").inner_text()
    assert clerk.get_by_role("button", name="Save what is previewed").count() == 0

    issuer = visit(site, "issuer")
    issuer.goto(clerk.locator("#for-an-issuer a").get_attribute("href"))
    issuer.get_by_role("button", name="Preview").click()
    issuer.fill("[name=valid_until]", "2029-02-28")
    issuer.get_by_role("button", name="Save what is previewed").click()
    assert "has changed since the last preview" in issuer.inner_text("#preview")
    assert office.standing(vessel).status == "expired"

    issuer.get_by_role("button", name="Save what is previewed").click()
    issuer.wait_for_url(f"/vessels/{vessel}")
    assert "MAY OPERATE" in issuer.inner_text(".note.warning")
    assert office.window(vessel) == ("annual", "2026-11-28", "2027-05-28")
    assert_sound(office)


def test_a_wrong_import_is_withdrawn(office, site, visit):
    office.load(*(f"Y{n},示例{n},甲港,丙船东,18.5,2029-01-31,2026-01-20" for n in (1, 2, 3)))
    office.step(2, "apply")
    page = visit(site, "clerk")
    page.goto("/ledger")
    page.get_by_role("link", name="Past imports").click()
    page.get_by_role("link", name="Withdraw…").click()
    assert "survey applied for" in page.inner_text("main")
    assert len(office.sql("SELECT FROM cycles")) == 3

    page.fill("[name=reason]", "Another county's file")
    page.get_by_role("button", name="Withdraw as previewed").click()
    assert "The import is withdrawn" in page.get_by_role("status").inner_text()
    assert office.sql("SELECT vessel_id FROM cycles") == [(2,)]
    assert "only its history is kept" in page.request.get("/vessels/1").text()
    assert_sound(office)


def test_striking_out_is_previewed_and_shows_no_green_tick_over_a_void_certificate(office, site):
    vessel, url = office.from_ledger(), "/vessels/1/steps/correct"
    preview = site.api("issuer").post(f"/api/v1{url}", json={"entry": 3, "reason": "Wrong", "dry_run": True}).json()
    correction = preview["correction"]
    assert (correction["saved"], correction["could_operate"], correction["may_operate"]) == (False, True, False)

    browser = site.signed_in("issuer")
    form = {"csrf": browser.csrf, "reason": "Wrong", "action": "save"}
    assert "不得营运" in browser.post(f"{url}?entry=3", data=form).text
    assert office.standing(vessel).status == "due"
    saved = browser.post(f"{url}?entry=3", data=form | {"seen": correction["seen"]}, follow_redirects=True).text
    assert ("由可以营运变为不得营运" in saved, "note done" in saved) == (True, False)
