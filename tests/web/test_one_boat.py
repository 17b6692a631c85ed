"""One annual survey, from finding the vessel to the signed certificate, counted in Chromium.

Each item is a tap that saves itself without a page load, so items are set aside. Every other click is counted, those
that put the cursor in a field too. docs/lifecycle.md gives these figures.
"""

import re

import pytest
from playwright.sync_api import expect

from shipsurvey.services.reminders import notices
from tests.offices import PASSWORD, PNG, words_in
from tests.web.counting import Count

ITEMS = "form.item"


def click(page, role, name):
    with page.expect_navigation():
        page.get_by_role(role, name=name, exact=True).first.click()


def sign_in(page, login):
    page.keyboard.type(login)  # The page puts the cursor here.
    page.get_by_label("Password").click()
    page.keyboard.insert_text(PASSWORD)
    click(page, "button", "Sign in")


def find_and_apply(page, button):
    page.get_by_role("searchbox").click()
    page.keyboard.insert_text("示例Y1")
    click(page, "button", "Find")
    click(page, "link", "Apply")
    page.get_by_label("Every required document was handed in on paper").click()
    click(page, "button", button)


def answer_and_pass(page):
    for item in page.locator(ITEMS).all()[:2]:
        item.get_by_label("Pass").click()
    click(page, "button", "The rest were seen and are satisfactory: pass the vessel")


def review_and_sign(page):
    click(page, "link", "Approve and sign")
    click(page, "button", "Approve and sign")
    expect(page.get_by_role("link", name="Download the certificate")).to_be_visible()


def test_two_people_with_both_sign_ins(office, site, visit):
    vessel = office.from_ledger()
    office.sql("UPDATE users SET roles = '{clerk,surveyor}' WHERE login = 'surveyor'")
    first, issuer = visit(site), visit(site)
    count = Count(first, issuer, items=ITEMS)

    sign_in(first, "surveyor")
    assert (count.loads, count.clicks) == (1, 2)
    find_and_apply(first, "Accept, and begin now: the vessel is here")
    for item in (items := first.locator(ITEMS).all()):
        item.get_by_label("Pass").click()
    click(first, "button", "Pass")  # At once: it waits for the last items to be saved.
    sign_in(issuer, "issuer")
    review_and_sign(issuer)

    assert (count.loads, count.clicks, len(count.set_aside)) == (8, 12, len(items)), count
    with issuer.expect_download() as download:
        issuer.get_by_role("link", name="Download the certificate").click()
    assert "示例Y1" in words_in(download.value.path().read_bytes())
    taken = [step.type for step in office.view(vessel).survey.steps if step.type != "items_answered"]
    assert taken == [
        *("survey_applied", "survey_accepted", "vessel_arrived", "survey_started"),
        *("survey_passed", "survey_approved", "certified"),
    ]


@pytest.mark.usefixtures("without_pdfs")
def test_three_people_from_their_desks(office, site, visit):
    vessel = office.from_ledger()
    count = Count(items=ITEMS)
    find_and_apply(count.watch(visit(site, "clerk")), "Apply and accept")
    surveyor = count.watch(visit(site, "surveyor", phone=True))
    click(surveyor, "button", "Arrived: begin the survey")
    answer_and_pass(surveyor)
    review_and_sign(count.watch(visit(site, "issuer")))
    assert (count.loads, count.clicks, office.view(vessel).survey.stage) == (7, 9, "certified"), count


@pytest.mark.usefixtures("without_pdfs")
def test_no_verdict_goes_ahead_of_a_failure_that_is_not_saved(office, site, visit):
    vessel = office.from_ledger()
    office.survey(vessel, "answer")
    page = visit(site, "surveyor")
    click(page, "link", "Fill in the checklist")
    item = page.locator(ITEMS).first
    item.get_by_label("Fail").click()  # Without a note it is refused, so the register still has it as passed.
    page.get_by_role("button", name="Pass", exact=True).click()
    expect(item.locator("output")).to_contain_text("say in a note")
    expect(item).to_be_in_viewport()
    item.get_by_label("Note").fill("Torn")
    click(page, "button", "Pass")
    expect(page.get_by_role("alert")).to_contain_text("not yet")
    assert office.view(vessel).survey.stage == "started"


def seen_in(page):
    return re.search(r'name="seen" value="(\w*)"', page)[1]


@pytest.mark.usefixtures("without_pdfs")
def test_the_issuer_sees_everything_and_signs_only_what_was_seen(office, site):
    vessel = office.from_ledger()
    office.survey(vessel, "answer")
    mended, waived, skipped = [line.id for line in office.view(vessel).evidence.lines if not line.if_applicable][:3]
    office.step(
        vessel, "answer", items={item: {"result": "fail", "note": "Rusted through"} for item in (mended, waived)}
    )
    office.step(
        vessel,
        "answer",
        items={
            mended: {"result": "pass", "note": "Plate renewed", "files": [{"name": "plate.png", "content": PNG}]},
            skipped: {"result": "not_applicable"},
        },
    )
    office.step(
        vessel, "waive", target=waived, kind="equivalent", authority="Province", reference="7", reason="A strap"
    )
    office.step(vessel, "pass", note="Watch the stern")
    issuer, url = site.signed_in("issuer"), f"/vessels/{vessel}/surveys/1/steps/approve-and-sign?lang=en"

    page = issuer.get(url).text
    warnings = [warning.en for warning in office.view(vessel, by="issuer").proposal.warnings]
    shown = ["Rusted through", "Plate renewed", "plate.png", "Province 7: A strap", "Watch the stern", "2027-10-31"]
    assert warnings
    assert [words for words in (*shown, *warnings) if words not in page] == []

    office.step(vessel, "return", reasons="Look again")
    office.step(vessel, "pass", note="The stern leaks a little")
    again = issuer.post(url, data={"csrf": issuer.csrf, "seen": seen_in(page)}).text
    assert ("Nothing is signed yet" in again, "leaks a little" in again) == (True, True)
    assert office.view(vessel).survey.stage == "passed"
    issuer.post(url, data={"csrf": issuer.csrf, "seen": seen_in(again)})
    assert office.view(vessel).survey.stage == "certified"


@pytest.mark.usefixtures("without_pdfs")
def test_a_press_that_is_refused_records_none_of_its_steps(office, site):
    vessel = office.from_ledger()
    chief, url = site.signed_in("chief"), f"/vessels/{vessel}/steps/apply-and-accept?lang=en"
    assert "documents are missing" in chief.post(url, data={"csrf": chief.csrf, "action": "begin"}).text
    assert office.sql("SELECT FROM surveys") == []
    chief.post(url, data={"csrf": chief.csrf, "action": "apply"})
    assert office.view(vessel).survey.stage == "applied"

    office.step(vessel, "accept", documents={"all": []})
    office.survey(vessel, "start", since="arrive")
    office.step(vessel, "answer", items={"2-3.2.3.1": {"result": "fail", "note": "Lost"}})
    url = f"/vessels/{vessel}/surveys/1/checklist?lang=en"
    form = {"csrf": chief.csrf, "form": "Pass", "action": "pass_the_rest", "seen": seen_in(chief.get(url).text)}
    assert "not yet" in chief.post(url, data=form).text
    assert list(office.view(vessel).survey.answers) == ["2-3.2.3.1"]


def test_lists_lead_to_an_application_or_to_the_survey_in_hand(office, site):
    office.from_ledger("Y1"), office.survey(office.from_ledger("Y2"), "accept")
    for path in ("/fleet", "/due?within=365"):
        leads = {
            login: set(
                re.findall(r'href="/vessels/(\d/(?:steps|surveys)/[\w-]+)', site.signed_in(login).get(path).text)
            )
            for login in ("clerk", "owner", "issuer")
        }
        assert leads == {
            "clerk": {"1/steps/apply-and-accept", "2/surveys/1"},
            "owner": {"1/steps/apply", "2/surveys/1"},
            "issuer": {"2/surveys/1"},
        }


@pytest.mark.usefixtures("without_pdfs")
def test_a_program_follows_its_queues_from_a_phone_number_to_the_certificate(office, site):
    office.from_ledger()
    office.sql("UPDATE owners SET phone = '19900001234' WHERE name = '甲船东'")
    found = site.api("clerk").get("/api/v1/search", params={"q": "1234"}).json()
    vessel = f"/api/v1/vessels/{found['vessels'][0]['vessel_id']}"
    assert [owner["name"] for owner in found["owners"]] == ["甲船东"]
    site.api("clerk").post(f"{vessel}/steps/apply-and-accept", json={"documents": {"all": []}})

    def do_next(login, **form):
        [job] = site.api(login).get("/api/v1/queue").json()["items"]
        return site.api(login).post(f"{vessel}/surveys/{job['number']}/steps/{job['step']}", json=form).json()["stage"]

    assert [do_next("surveyor"), do_next("surveyor", rest="pass")] == ["started", "started"]
    office.step(1, "pass")
    assert site.api("issuer").get(f"{vessel}/surveys/1").json()["joint_steps"] == ["approve-and-sign"]
    assert do_next("issuer") == "certified"


def test_an_inspector_finds_no_one_by_name_or_phone(office, site):
    office.from_ledger()
    office.sql("UPDATE owners SET phone = '19900001234' WHERE name = '甲船东'")
    office.sql("UPDATE users SET roles = '{inspector}' WHERE login = 'surveyor'")
    for login, expected in (("clerk", [True, True, True]), ("surveyor", [True, False, False])):
        pages, api = site.signed_in(login), site.api(login)
        for client, path in ((pages, "/fleet"), (api, "/api/v1/vessels")):
            answers = [client.get(path, params={"q": text}, follow_redirects=True) for text in ("Y1", "船东", "1234")]
            assert ["示例Y1" in answer.text for answer in answers] == expected, (login, path)


def test_a_folded_line_opens_to_its_vessels_and_is_marked_read(office, site):
    office.load(*(f"Y{n},示例{n},甲港,甲船东,18.5,2029-01-31,2026-01-20" for n in range(60)))
    notices.sweep(office.register)
    notices.file_in_inboxes(office.register)
    clerk, api = site.signed_in("clerk"), site.api("clerk")
    [line] = api.get("/api/v1/inbox/lines").json()["items"]
    first = api.get(f"/api/v1/inbox/lines/{line['id']}").json()
    assert (line["notices"], first) == (60, api.get("/api/v1/inbox").json())

    [url] = re.findall(r'href="(/inbox/\d+)"', clerk.get("/inbox").text)
    pages = [clerk.get(url).text, clerk.get(url, params={"before": first["next"]}).text]
    assert [page.count('href="/vessels/') for page in pages] == [50, 10]
    clerk.post(url, data={"csrf": clerk.csrf, "before": re.search(r'name="before"\s+value="(\d+)"', pages[0])[1]})
    site.api("owner").post(f"/api/v1/inbox/lines/{line['id'] - 1}/read")
    unread = [site.api(login).get("/api/v1/inbox/lines").json()["items"][0]["unread"] for login in ("clerk", "owner")]
    assert unread == [0, 1]
