"""An ordinary slip gets an answer that helps."""

import re

from shipsurvey.domain.rulebooks import EQUIPMENT
from shipsurvey.services.people import invitations
from tests.offices import FISHING, HEADINGS
from tests.patrols import add_inspector


def test_an_invitations_form_sent_twice_says_to_sign_in(office, site):
    office.load("Y1,示例一,甲港,丙某,18.5,2029-01-31,2026-01-20,199 0000 0001", headings=f"{HEADINGS},手机")
    with office.acting("clerk") as work:
        [made] = invitations.invite(work, invitations.Invite(everyone=True)).made
    owner = site.client()
    form = {"csrf": re.search(r'name="csrf" value="(\w+)"', owner.get(made.url).text)[1], "password": "a long password"}
    assert [owner.post(made.url, data=sent).status_code for sent in (form | {"csrf": "stale"}, form)] == [403, 303]
    again = owner.post(made.url, data=form).text
    assert ("如已设置密码，请直接登录" in again, "表单已过期" in again) == (True, False)


def test_the_api_takes_a_grounds_label_and_says_when_it_needs_a_body(office, site, without_pdfs):
    office.from_ledger()
    with office.acting() as work:
        label = work.edition(FISHING).regime.grounds["scrapped"].text.zh
    chief = site.api("chief")
    refused, taken = (
        chief.post("/api/v1/vessels/1/steps/invalidate", json={"ground": ground, "note": "拆解"})
        for ground in ("别的原因", label)
    )
    assert (refused.status_code, taken.json()["standing"]["status"]) == (422, "cancelled")
    assert "/join/" in site.api("clerk").post("/api/v1/users/owner/link").text
    assert "请求缺少正文" in site.client().post("/api/v1/forgot").json()["error"]


def test_the_borrowed_class_cycle_is_cited_in_the_readers_language(office, site):
    add_inspector(office)
    office.from_ledger(rulebook=EQUIPMENT.id)
    inspector = site.signed_in("inspector")
    chinese, english = (inspector.get(f"/vessels/1?lang={lang}").text for lang in ("zh", "en"))
    assert ("class cycle" in chinese, ">船级检验周期<" in chinese, ">class cycle<" in english) == (False, True, True)
