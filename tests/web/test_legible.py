"""Long names and dates on a phone, and people and rulebooks by their names. `test_pages.py` crawls for the same."""

import re

import pytest

from shipsurvey.services.designs import designs
from shipsurvey.services.fleet import registering
from shipsurvey.services.surveys import steps
from tests import years
from tests.offices import COASTAL, FISHING, example
from tests.support import code_names_in
from tests.web.legible import codes_in, faults_on_a_phone

pytestmark = pytest.mark.usefixtures("without_pdfs")


def test_nothing_overprints_on_a_phone_in_either_language(office, site, visit):
    years.live(office)
    office.add("2026Y" + "0" * 25, name="W" * 40, owner="某某" * 20, home_port="某某县某某镇某某村渔业码头" * 2)
    page = visit(site, "chief", phone=True)
    for lang in ("zh", "en"):
        for url in ("/fleet", "/due", "/surveys", "/vessels/1", "/statistics"):
            assert (lang, url, page.goto(f"{url}?lang={lang}").status, faults_on_a_phone(page)) == (lang, url, 200, [])

    assert page.locator(".headline b").all_inner_texts() == ["33.3%", "5", "86.6%"]
    first_port = page.locator(".bars g").first.locator(".part")
    assert [part.get_attribute("width") for part in first_port.all()] == ["50%", "25%", "25%"]
    page.select_option("[name=port]", "乙港")
    page.get_by_role("button", name="Count").click()
    assert page.locator(".headline b").all_inner_texts() == ["0%", "1", "75%"]
    answer = site.api("clerk").get("/api/v1/statistics", params={"port": "乙港", "first": "2026-11-01"}).json()
    assert (answer["work"]["passed"], answer["windows"]["percent_in_time"], answer["last"]) == (1, None, "2026-12-31")
    browser = site.signed_in("clerk")
    assert browser.get("/statistics.xlsx").content[:2] == b"PK"
    assert [browser.get(f"/statistics?{query}").status_code for query in ("first=x", "last=9999-12-31")] == [422, 422]
    assert years.FORMULA not in site.signed_in("stranger").get("/statistics").text


@pytest.mark.parametrize(
    ("lang", "expected"),
    [
        ("zh", ["服务器管理员", "张受理", "国内航行海船", "油润滑"]),
        ("en", ["s operator", "张受理", "Coastal ships"]),
    ],
)
def test_people_rulebooks_and_facts_go_by_their_names(office, site, lang, expected):
    office.sql("UPDATE users SET login = 'zhang01', name = '张受理' WHERE login = 'clerk'")
    with office.acting() as work:
        new = registering.NewVessel(registration_no="Y1", name="示例", owner="甲船东", rulebook=COASTAL)
        vessel = registering.register(work, new, "HOME")
    office.step(vessel, "amend", "zhang01", reason="补录", category="cargo", boiler=True, shaft_bearing="oil")
    office.step(vessel, "apply", "zhang01", documents={"all": []})
    with office.acting() as work:
        steps.take(work, vessel, steps.STEPS["accept"](), None)
        particulars = {name: example("fishing-passing")[name] for name in ("rulebook", "vessel")}
        design = designs.add(work, designs.NewDesign(name="甲型", approval="A1", particulars=particulars), "HOME")
        designs.withdraw(work, design, designs.DesignWithdrawal(reason="作废"))
    chief = site.signed_in("chief")
    pages = (chief.get(url, params={"lang": lang}).text for url in ("/vessels/1", "/vessels/1/surveys/1", "/designs/1"))
    words = re.sub(r"<[^>]*>", " ", " ".join(pages))
    assert (codes_in(words), code_names_in(words), "zhang01" in words) == ([], [], False)
    assert [each for each in expected if each not in words] == []

    entries = site.api("chief").get("/api/v1/vessels/1/history").json()["items"]
    assert [(each["author"], each["author_name"]) for each in entries[1:3]] == [
        ("(operator)", "The server's operator"),
        ("zhang01", "张受理"),
    ]


def test_a_ledgers_preview_words_what_would_change(office, site):
    office.from_ledger()
    ledger = "船检登记号,船名,证书有效期至,检验日期,最近检验种类\nY1,示例Y1,2029-01-31,2026-12-01,年度检验".encode()
    clerk = site.signed_in("clerk")
    sent = {"data": {"csrf": clerk.csrf, "rulebook": FISHING}, "files": {"file": ("a.csv", ledger)}}
    words = re.sub(r"<[^>]*>", " ", clerk.post("/ledger", **sent, follow_redirects=True).text)
    assert ("年度检验" in words, "annual" in words, codes_in(words)) == (True, False, [])
