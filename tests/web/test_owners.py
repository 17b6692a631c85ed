"""What an owner sees, from the invitation on."""

import html
import re

import pytest

from shipsurvey.services.people import invitations
from tests.offices import COASTAL, EQUIPMENT, FLOATING, HEADINGS, example, words_in

PHONE, NEW = "0999-8000001", "a newly invented one"
JARGON = re.compile(
    r"\b(?:\d|OS)-\d+\.\d|\d+\.\d+\.\d+|(?<!year )class cycle|"
    r"[a-z]+_[a-z]+|[a-z]-20[12]\d\b|令牌|[Tt]oken|API|条款|[Cc]lause"
)


def shown(reply):
    return html.unescape(re.sub(r"<[^>]*>", " ", reply.text))


def test_an_owner_goes_from_a_slip_to_an_application_on_a_phone(office, site, visit, without_pdfs):
    office.load("Y1,示例一,甲港,丙某,18.5,2029-01-31,2026-01-20,199 0000 0001", headings=f"{HEADINGS},手机")
    with office.acting("clerk") as work:
        [made] = invitations.invite(work, invitations.Invite(everyone=True)).made
    assert site.client().get(made.url).status_code == 200  # A scanner gets there first.
    page = visit(site, phone=True)
    page.goto(made.url)
    page.get_by_label("Password, of 10").fill(NEW)
    page.get_by_label("The password again").fill(NEW)
    page.get_by_role("button", name="Set it and sign in").click()
    assert "Your login is 19900000001" in page.get_by_role("status").inner_text()
    page.goto("/vessels/1/steps/apply?declare_safe=true&signed_name=someone")
    assert (page.locator(":checked[type=checkbox]").count(), page.get_by_label("Signature").input_value()) == (0, "")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    page.get_by_label("I make this application").check()
    page.get_by_label("I declare the vessel").check()
    page.get_by_label("Signature").fill("丙某")
    page.get_by_role("button", name="Apply for a survey").click()
    page.wait_for_url("**/surveys/1")
    assert office.step(1, "accept").stage == "accepted"
    assert site.client().get(made.url).status_code == 404


def test_every_new_account_has_a_way_in_that_ignores_the_host_header(office, site):
    api, admin = site.api("chief"), site.signed_in("chief")
    headers = {"Host": "elsewhere.example", "Idempotency-Key": "once"}
    body = {"login": "new1", "name": "新人", "roles": ["clerk"]}
    first, again = (api.post("/api/v1/users", json=body, headers=headers).json() for _ in range(2))
    assert first["invitation"].startswith(f"{site.url}/join/")
    assert again == {"login": "new1", "invitation": None}
    secret = first["invitation"].rpartition("/")[2]
    assert secret not in str(office.sql("SELECT * FROM requests"))
    assert site.client().post("/api/v1/join", json={"secret": secret, "password": NEW}).json() == {"login": "new1"}
    assert api.post("/api/v1/users", json=body | {"login": "new2", "password": NEW}).json()["invitation"] is None
    for path, form in (("/admin", "NewStaff"), ("/owners/1", "NewAccount")):
        sent = {"csrf": admin.csrf, "form": form, "login": form, "name": "新人", "roles": "clerk"}
        secret = re.search(f"{site.url}/join/([^<]+)", admin.post(path, data=sent, follow_redirects=True).text)[1]
    assert secret not in admin.get("/handover", follow_redirects=True).text
    assert secret in words_in(admin.post("/handover", data={"csrf": admin.csrf, "secret": secret}).content)


def test_a_forgotten_password_gets_one_answer(office, site):
    office.sql("INSERT INTO settings VALUES ('smtp_host', '\"127.0.0.1\"')")
    office.sql("UPDATE users SET email = 'chief@example.org' WHERE login = 'chief'")
    browser = site.signed_in(None)
    assert 'href="/forgot"' in browser.get("/login").text
    sent = ({"csrf": browser.csrf, "login": login} for login in ("chief", "clerk", "nobody"))
    assert len({browser.post("/forgot", data=each, follow_redirects=True).text for each in sent}) == 1
    assert office.sql("SELECT channel, digest FROM entry_links") == [("mail", None)]


def test_the_list_says_who_has_an_account_and_a_clerk_settles_namesakes(office, site):
    for phones in (("", ""), ("19900000001", "19900000002")):
        rows = (f"Y1,一,丙某,{phones[0]}", f"Y2,二,丙某,{phones[1]}", "Y3,三,甲船东,", "Y4,四,丁某,")
        office.load(*rows, headings="登记号,船名,船主,电话")
    clerk = site.signed_in("clerk")

    def listed(state):
        return re.findall(r'href="/owners/(\d+)">(\w+)', clerk.get(f"/owners?state={state}").text)

    assert clerk.post("/owners", data={"csrf": clerk.csrf, "action": "sheet"}).content[:2] == b"PK"
    [(owner_id, name)] = listed("in_doubt")
    assert (name, listed("account")[0][1], listed("invited")[0][1]) == ("丙某", "甲船东", "丁某")
    assert "19900000002" in clerk.get(f"/owners/{owner_id}").text
    clerk.post(f"/owners/{owner_id}", data={"csrf": clerk.csrf, "form": "Settlement", "others": "Y2"})
    assert (listed("in_doubt"), [name for _, name in listed("none")]) == ([], ["丙某", "丙某"])


@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.usefixtures("without_pdfs")
def test_an_owner_sees_the_offices_number_and_no_codes(office, site, lang):
    office.sql("UPDATE offices SET public_phone = :phone", phone=PHONE)
    office.survey(office.from_ledger("Y1"), particulars={"vessel": example("fishing-passing")["vessel"]})
    office.step(1, "impose", text="Mend the rail", due="2027-01-10")
    failed = office.from_ledger("Y2")
    office.survey(failed, "start")
    office.step(
        failed,
        "answer",
        rest="pass",
        items={office.view(failed).evidence.lines[0].id: {"result": "fail", "note": "Rot"}},
    )
    office.step(failed, "fail", reasons="Rot")
    office.survey(office.from_ledger("Y3", "2026-06-30", "2025-06-30"), "start")
    for number, rulebook, category in (("Y4", COASTAL, "cargo"), ("Y5", FLOATING, "work"), ("Y6", EQUIPMENT, "")):
        office.arrived(rulebook, number, category=category, valid_until="2029-06-30", last_survey_on="2025-06-30")
    owner = site.signed_in("owner")
    site.secret("owner", "api")
    owner.get(f"/?lang={lang}")
    replies = {"/nowhere": owner.get("/nowhere"), "/vessels/99": owner.get("/vessels/99")}
    for vessel in range(1, 7):  # Some are taken with warnings, and some refused.
        for extra in ({}, {"kind": "renewal"}, {"kind": "annual", "new_name": "新"}):
            path = f"/vessels/{vessel}/steps/apply"
            replies[f"{path} {extra}"] = owner.post(path, data={"csrf": owner.csrf, **extra}, follow_redirects=True)
    waiting = ["/"]
    while waiting:
        if (path := waiting.pop()) not in replies:
            replies[path] = owner.get(path, follow_redirects=True)
            found = re.findall(r'<a [^>]*href="(/[^"#]*)', replies[path].text)
            waiting += [html.unescape(each) for each in found if not re.search(r"/files/|\.(pdf|xlsx)|^/v/", each)]
    assert {"/account", "/inbox", "/due", "/vessels/2/surveys/1"} <= replies.keys()
    assert {409, 404, 200} <= {reply.status_code for reply in replies.values()}
    texts = {path: " ".join(shown(reply).replace(site.url, "").split()) for path, reply in replies.items()}
    jargon = {
        path: text[max(at.start() - 40, 0) : at.end() + 20]
        for path, text in texts.items()
        if (at := JARGON.search(text))
    }
    assert not jargon, "\n".join(map(str, jargon.items()))
    assert [path for path, text in texts.items() if PHONE not in text] == []
    assert "2-1." in shown(site.signed_in("clerk").get("/vessels/2"))
    assert site.api("owner").post("/api/v1/vessels/2/steps/apply", json={"kind": "annual"}).json()["clause"]
