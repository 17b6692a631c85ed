"""What limits a vessel, or stands against it, is on the page that each person works from."""

import re

from shipsurvey.persistence import blobs
from shipsurvey.services.people import accounts, handouts, invitations, offices, sessions
from tests.offices import EQUIPMENT, PASSWORD, words_in
from tests.patrols import add_inspector

SIGNED = {"declare_application": True, "declare_safe": True, "signed_name": "甲"}


def test_a_patrols_list_gives_each_vessels_answer_once(office, site, without_pdfs):
    add_inspector(office)
    office.survey(office.from_ledger("Y1"))
    office.survey(office.from_ledger("Y2"))
    office.step(2, "impose", text="A pump", due="2027-01-31")
    office.arrived(number="Y3", valid_until="2028-01-31")
    office.from_ledger("Y4")
    office.told(EQUIPMENT, "Y4", valid_until="2026-01-31")
    page = site.signed_in("inspector").get("/patrol", params={"q": "示例"}).text
    assert re.findall(r"</i>(\w+)</span>", page) == ["可以营运", "有未了事项", "不能确认", "不得营运"]


def test_a_surveyor_sees_the_declaration_and_an_owner_the_limits(office, site, without_pdfs):
    owner = site.signed_in("owner")
    office.from_ledger()
    assert "现有检验证书及相关文件（必需）" not in owner.get("/vessels/1/steps/apply").text
    assert "现有检验证书及相关文件（必需）" in site.signed_in("clerk").get("/vessels/1/steps/apply").text
    office.step(1, "apply", "owner", **SIGNED, declared_exceptions="上月触礁")
    office.survey(1, "start", since="accept")
    assert "上月触礁" in site.signed_in("surveyor").get("/vessels/1/surveys/1/checklist").text
    office.survey(1, "pass", since="answer")
    office.step(1, "temporary", until="2027-01-20", restrictions="限白天航行")
    assert ["限白天航行" in owner.get(url).text for url in ("/", "/vessels/1")] == [True, True]
    assert "限白天航行" not in owner.get("/vessels/1", params={"on": "2027-01-21"}).text.split("时间线")[0]


def test_rare_characters_stop_neither_slips_nor_a_declaration(office):
    rare = "".join(map(chr, range(0x20000, 0x2000B))) + "\ue863"  # The last is of the private use area.
    office.add("Y2", owner=f"王{rare}")
    with office.acting("clerk") as work:
        made = invitations.invite(work, invitations.Invite(everyone=True)).made
        assert "王" + "□" * 12 in words_in(handouts.slips(work, made, "zh"))
    vessel = office.from_ledger()
    office.step(vessel, "apply", "owner", declare_application=True, signed_name="王𠮷")
    paper = office.view(vessel).survey.documents["application_form"][0]
    with office.acting() as work:
        assert "王□(U+20BB7)" in words_in(blobs.get(work.connection, paper.sha256))


def test_a_mobile_signs_in_as_a_phone_writes_it_and_staff_without_a_password_are_marked(office, site):
    with office.acting() as work:
        home = offices.acting_office(work, "HOME")
        accounts.add_staff(work, home, accounts.NewStaff(login="19900000001", name="甲", roles=["clerk"]))
    administrator = site.signed_in("administrator")
    assert administrator.get("/admin").text.count("尚未设置密码") == 1
    office.sql("UPDATE users SET password_hash = (SELECT password_hash FROM users WHERE login = 'clerk')")
    assert "尚未设置密码" not in administrator.get("/admin").text
    assert sessions.sign_in(office.register, "+86 199 0000 0001", PASSWORD, "here")
