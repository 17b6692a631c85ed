"""Every page, over the sample office."""

import re

import pytest

from shipsurvey import calculations
from shipsurvey.calculations import sisters
from shipsurvey.reading import structured
from shipsurvey.services.certificates import products
from shipsurvey.services.fleet import lists
from shipsurvey.services.safekeeping import audit
from shipsurvey.web import widgets
from shipsurvey.web.links import control_name
from shipsurvey.web.pages import sheet
from shipsurvey.web.posted import Posted
from tests.offices import PASSWORD, example
from tests.support import EXAMPLES, code_names_in
from tests.web.legible import codes_in, faults_on_a_phone

NOT_PAGES = r"\.pdf|\.xlsx|/files/|/export|openapi|/campaigns/.*/certificates|^/phone/\?"
"""Downloads, and the phone's app, which its script draws after loading and which has tests of its own."""
FAULTS = """() => {
    const named = (control) => control.labels?.length || control.getAttribute("aria-label");
    const controls = [...document.querySelectorAll("input:not([type=hidden]), select, textarea")];
    return [
        ...(document.documentElement.scrollWidth > innerWidth ? ["wider than the screen"] : []),
        ...(document.querySelectorAll("h1").length == 1 ? [] : ["not one heading"]),
        ...controls.filter((control) => !named(control)).map((control) => `no label: ${control.name}`),
        ...(/Text\\(|\\bNone\\b(?! [oh]|\\.)|<built-in/.test(document.body.innerText) ? ["raw Python"] : []),
    ];
}"""
LINKS = """() => [...document.querySelectorAll("a[href^='/']")].map((link) => link.getAttribute("href"))"""
WORDS = """() => {
    const hints = [...document.querySelectorAll("*")].flatMap((each) => [each.placeholder, each.title, each.ariaLabel]);
    const drawn = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), words = [];
    while (drawn.nextNode()) drawn.currentNode.parentElement.closest("kbd") || words.push(drawn.currentNode.data);
    return [...words, ...hints].join(" ");
}"""
"""Everything that can be read on a page, folded away or not, but for what is given to be typed."""


@pytest.mark.parametrize(("lang", "phone"), [("zh", False), ("en", True)])
def test_the_demo_has_every_status_and_each_of_its_pages_is_sound(demo_office, serve, visit, lang, phone):
    office, built = demo_office, demo_office.built
    with office.acting(snapshot=True) as work:
        assert (0 in lists.counts(work).values(), audit.audit(work).problems) == (False, [])
    assert [found.content[:5] for found in built.documents] == [b"%PDF-"] * 2
    office.sql("UPDATE users SET roles = '{administrator,clerk,issuer,surveyor}' WHERE login = 'admin'")
    site, seen = serve(office), set()
    for login in ("admin", "owner"):
        page = visit(site, login, phone=phone, lang=lang)
        waiting = ["/", "/fleet?q=DEMO-H", "/fleet?q=DEMO-F"] if login == "admin" else ["/"]
        for url in waiting:  # One of each kind of page, found by following links.
            kind = (
                login == "owner" and "surveys" not in url,
                re.sub(r"\d+|/v/.*|users/.*|\?(?!rulebook=.*rules|q=).*", "", url),
            )
            if kind not in seen and not re.search(NOT_PAGES, url):
                seen.add(kind)
                assert (url, page.goto(url).status, page.evaluate(FAULTS)) == (url, 200, [])
                words = page.evaluate(WORDS)
                assert lang == "en" or (url, code_names_in(words)) == (url, [])
                assert (url, codes_in(words)) == (url, [])
                assert not page.locator("table").count() or (url, faults_on_a_phone(page)) == (url, [])
                waiting += page.evaluate(LINKS)
    assert len(seen) > 45


def as_a_browser_sends(controls, posted):
    for control in controls:
        if control.none:
            posted.fields[f"{control.name}.$none"] = ["true"]
        if control.kind == "rows":
            posted.fields[f"{control.name}.$row"] = ["1"] * len(control.children)
        if control.kind in ("rows", "group"):
            as_a_browser_sends(control.children, posted)
        else:
            assert control.kind != "json", f"{control.name} has no proper control"
            posted.fields[control.name] = control.value if isinstance(control.value, list) else [control.value]
    return posted


@pytest.mark.parametrize("path", sorted(EXAMPLES.rglob("*.toml")), ids=lambda path: path.stem)
def test_an_example_shown_in_its_form_and_sent_back_gives_the_same_report(path):
    given = structured.load(path)
    book = products.kind_named(given["product"]) if "product" in given else calculations.rulebook(given["rulebook"])
    beside = calculations.files_beside(path)
    sent = as_a_browser_sends(widgets.of_fields(book.model, given), Posted()).values(book.model, keep_blank_rows=True)
    assert book.evaluate(sent, beside).summary() == book.evaluate(given, beside).summary()


@pytest.mark.parametrize("name", ["fishing", "floating", "coastal", "equipment"])
def test_a_sisters_form_sent_back_untouched_differs_in_nothing_and_has_nothing_of_the_originals_own(name):
    given = example(f"{name}-passing")
    book = calculations.rulebook(given["rulebook"])
    original = sisters.spelt_out(book, given)
    copy, withheld = sisters.split(book.model, original)
    controls = sheet.sections(book.model, copy, is_sister=True)
    sent = as_a_browser_sends(controls, Posted()).values(book.model, keep_blank_rows=True)
    assert sisters.differences(book.model, original, sisters.spelt_out(book, sent)) == []
    assert {control_name(path) for path in withheld} <= {each.name for each in controls[0].children if not each.filled}


def test_users_text_stays_text(office, site):
    name = "<script>alert(1)</script>"
    office.step(vessel := office.add(name=name, owner=name, home_port=name), "apply", note=name, place=name)
    client = site.signed_in("chief")
    for url in ("/", "/fleet", "/trips", "/owners/3", f"/vessels/{vessel}", f"/vessels/{vessel}/surveys/1"):
        page = client.get(url).text
        assert (name in page, "&lt;script&gt;" in page) == (False, True), url


def test_the_primary_button_removes_the_first_obstacle(office, site):
    office.survey(vessel := office.add(), "start")
    surveyor = site.signed_in("surveyor")

    def primary():
        page = surveyor.get(f"/vessels/{vessel}/surveys/1?lang=en").text
        return re.findall(r'class="button primary"[^>]*>(.*?)</a>', page)

    assert primary() == ["Assess the particulars"]
    office.step(vessel, "assess", particulars={"vessel": {"length_m": 20, "breadth_m": 4.5, "depth_m": 1.6}})
    office.step(vessel, "copy", document="Approved plan 7", area="B")
    assert primary() == ["Confirm from a document"]
    office.step(vessel, "confirm", checks=["all"], document="Approved plan 7")
    assert primary() == ["Copy figures from a document"]
    office.step(vessel, "copy", document="Approved plan 7", gross_tonnage=40, net_tonnage=12, freeboard_mm=450)
    assert primary() == ["Fill in the checklist"]
    office.step(vessel, "answer", rest="pass")
    assert primary() == ["Pass"]


def test_what_must_it_carry(site):
    client = site.signed_in("owner")
    given = {"length_m": "18", "persons": "5", "area": "B", "csrf": client.csrf, "form": "Vessel"}
    assert re.search(r"Lifejackets.*?≥ 5\b", client.post("/carry?lang=en", data=given).text, re.DOTALL)


def test_the_administrators_and_the_accounts_forms(office, site):
    admin = site.signed_in("administrator")

    def send(url, client=admin, **fields):
        return client.post(f"{url}?lang=en", data={"csrf": client.csrf, **fields})

    assert send("/admin", form="NewStaff", login="New", name="某", roles=["clerk", "issuer"]).status_code == 303
    assert "is taken" in send("/admin", form="NewStaff", login="new", name="某", roles="clerk").text
    send("/admin/users/new", form="AccountChange", roles="surveyor", active="false")
    assert office.sql("SELECT roles, active FROM users WHERE login = 'new'") == [(["surveyor"], False)]
    assert "cannot disable yourself" in send("/admin/users/administrator", active="false").text
    send("/admin", form="CalendarDay", day="2027-01-09", working="true")
    send("/admin", action="confirm", edition="inland-floating-2024")
    assert office.sql("SELECT calendar, confirmed FROM offices WHERE id = 1") == [
        ({"2027-01-09": True}, ["inland-floating-2024"])
    ]
    assert send("/admin", action="checkpoint").json()["events"] == 0

    owner = site.signed_in("owner")
    send("/account", owner, form="Contact", phone="13000000000", lang="en")
    assert office.sql("SELECT phone, lang FROM owners WHERE name = '甲船东'") == [("13000000000", "en")]
    address = re.search(r"<code>(.*?)</code>", send("/account", owner, action="calendar").text)[1]
    assert site.client().get(address).text.startswith("BEGIN:VCALENDAR")
    assert (
        "not the present password"
        in send("/account", owner, form="PasswordChange", current="x", password="a new password").text
    )
    elsewhere = site.signed_in("owner")
    assert (
        send("/account", owner, form="PasswordChange", current=PASSWORD, password="a new password").status_code == 303
    )
    assert elsewhere.get("/").status_code == 303


def test_one_press_cannot_pass_a_ground_that_was_never_on_the_screen(office, site):
    office.survey(vessel := office.from_ledger(), "start", occasion="other")
    browser, url = site.signed_in("surveyor"), f"/vessels/{vessel}/surveys/1/checklist"

    def shown():
        return {"csrf": browser.csrf, "seen": re.search(r'name="seen" value="(\w+)"', browser.get(url).text)[1]}

    stale = shown()
    office.step(vessel, "invalidate", on="2026-12-01", ground="major_damage", note="Holed")
    assert browser.post(url, data=stale | {"rest": "pass"}).status_code == 409
    assert office.view(vessel).survey.answers == {}
    assert browser.post(url, data=shown() | {"rest": "pass"}).is_redirect
