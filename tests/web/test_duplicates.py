"""Duplicates by page and by route."""

import pytest
from playwright.sync_api import expect

from shipsurvey.services.safekeeping import audit
from tests.offices import FISHING
from tests.web.test_browser import follow, press


@pytest.mark.usefixtures("without_pdfs")
def test_a_duplicate_is_questioned_found_and_merged_in_a_browser(office, site, visit):
    survivor = office.from_ledger("Y100")
    page = visit(site, "chief")
    page.goto("/vessels/new")
    for name, typed in {"registration_no": "Y1O0", "name": "示例Y100", "home_port": "甲港"}.items():
        page.locator(f"[name={name}]").fill(typed)
    press(page, "Register")
    expect(page.get_by_role("alert")).to_contain_text("duplicate of Y100 (示例Y100): the same name and port")
    assert office.sql("SELECT count(*) FROM vessels") == [(1,)]
    page.get_by_label("I have checked").check()
    press(page, "Register")

    duplicate = int(page.url.rpartition("/")[2])
    office.step(duplicate, "transcribe", document="Its paper", valid_until="2029-01-31", last_survey_on="2026-01-20")
    old, kept = office.survey(survivor).paper, office.survey(duplicate).paper
    page.goto("/duplicates")
    follow(page, "Compare")
    expect(page.get_by_role("button", name="Merge")).to_have_count(0)
    follow(page, "Keep the certificate of Y1O0")
    expect(page.locator(".after")).to_contain_text(kept.number)
    page.locator("[name=reason]").fill("One hull")
    press(page, "Merge")
    expect(page.locator(".note.warning").first).to_contain_text(f"{old.number} is replaced")

    page.goto(f"/vessels/{duplicate}")
    assert page.url == f"{site.url}/vessels/{survivor}"
    follow(page, "The histories together")
    expect(page.locator("tbody")).to_contain_text("merged into Y100")
    page.goto(f"/v/{old.token}")
    expect(page.locator(".verdict")).to_contain_text("Not in force")
    expect(page.locator(".note.wrong")).to_contain_text(f"replaced by certificate {kept.number} of Y100")
    with office.acting() as work:
        assert audit.audit(work).problems == []


def test_by_route(office, site):
    api, first = site.api("chief"), office.add("Y1", imo="9074729")
    given = {"registration_no": "Z9", "name": "另名", "rulebook": FISHING, "imo": "IMO 9074729", "length_m": 30}
    made = api.post("/api/v1/vessels", json=given).json()
    assert ["Y1 (示例Y1): the same IMO" in made["warnings"][0], "1-1.3.2" in made["warnings"][1]] == [True, True]
    assert [each["matches"] for each in api.get("/api/v1/duplicates").json()["items"]] == [["imo"]]

    url, order = f"/api/v1/vessels/{first}/merge", {"duplicate": made["id"]}
    preview = api.post(f"{url}/preview", json=order).json()
    assert {row["field"]: row["after"] for row in preview["details"]}["length_m"] == "30.0"
    assert api.post(url, json=order | {"reason": "One hull", "seen": preview["version"]}).status_code == 200
    assert api.get(f"/api/v1/vessels/{made['id']}").json()["registration_no"] == "Y1"
    assert api.get("/api/v1/duplicates").json()["items"] == []
    assert "Z9 has been merged into this vessel" in site.signed_in("clerk").get("/patrol?q=Z9&lang=en").text
    assert api.post(f"{url}/undo", json=order | {"reason": "Two hulls"}).json()["vessel"]["id"] == first
    api.post(f"/api/v1/vessels/{first}/different", json={"other": made["id"]})
    assert api.get("/api/v1/duplicates").json()["items"] == []
