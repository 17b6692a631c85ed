"""Invitations and forgotten passwords."""

import io
import json
import re
from datetime import timedelta

import openpyxl
import pytest

from shipsurvey import scheduler
from shipsurvey.errors import Forbidden, InputError, NotFound, Refused, TooMany
from shipsurvey.services import installation
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.people import (
    accounts,
    handouts,
    invitations,
    joining,
    namesakes,
    owners,
    recovery,
    sessions,
    tokens,
)
from tests.campaigns import campaign_for
from tests.offices import PASSWORD, words_in
from tests.services.people.test_contacts import A, B, C, load, owner_of
from tests.services.reminders.test_delivery import gateway, mail_server, port  # noqa: F401

NEW = "a newly invented one"


def fleet(office):
    rows = (f"Y1,示例一,甲港,丙某,{A}", f"Y2,示例二,乙港,丁某,{B}", "Y3,示例三,甲港,戊某,", "Y4,示例四,甲港,甲船东,")
    office.load(*rows, headings="登记号,船名,船籍港,船主,电话")


def invite(office, by="clerk", **asked):
    with office.acting(by) as work:
        return invitations.invite(work, invitations.Invite(**asked))


def urls(invited):
    return {each.holder.name: each.url for each in invited.made}


def join(office, url, password=NEW, **more):
    with office.register.work(NOBODY) as work:
        return joining.join(work, url.rpartition("/")[2], joining.Joining(password=password, **more))


def works(office, url):
    try:
        with office.register.work(NOBODY) as work:
            return bool(joining.opened(work, url.rpartition("/")[2]))
    except joining.Spent:
        return False


def reset(office, login, by):
    with office.acting(by) as work:
        return recovery.reset(work, login, recovery.Reset()).url


def change(office, login, **wanted):
    with office.acting() as work:
        accounts.change(work, login, accounts.AccountChange(**wanted))


def configure(office, **settings):
    with office.acting() as work:
        for name, value in settings.items():
            installation.change(work, name, str(value))


def ask(office, typed, address="a browser"):
    recovery.ask(office.register, recovery.Forgotten(login=typed), address)


def test_a_port_is_invited_and_each_link_works_once(office):
    fleet(office)
    made = urls(invite(office, port="甲港"))
    assert set(made) == {"丙某", "戊某"}  # 甲船东 has an account.
    assert made["丙某"].rpartition("/")[2] not in str(office.sql("SELECT * FROM entry_links"))
    with pytest.raises(InputError, match="10 characters"):
        join(office, made["丙某"], "short")
    actor = join(office, made["丙某"])
    assert (actor.login, actor.roles, actor.owner_id) == (A, {"owner"}, owner_of(office, "Y1").owner.id)
    assert sessions.sign_in(office.register, A, NEW, "here")
    assert not works(office, made["丙某"])
    for login, why in ((None, "choose one"), ("clerk", "is taken")):
        with pytest.raises(InputError, match=why):
            join(office, made["戊某"], login=login)
    assert works(office, made["戊某"])
    rest = invite(office, everyone=True)
    assert (set(urls(rest)), rest.already_invited) == ({"丁某"}, 1)
    assert invite(office, "stranger", everyone=True).made == []


def test_a_link_expires_and_can_be_revoked_or_reissued(office):
    fleet(office)
    first = urls(invite(office, everyone=True, days=2))
    second = urls(invite(office, port="乙港", again=True))
    assert [works(office, each["丁某"]) for each in (first, second)] == [False, True]
    office.now += timedelta(days=2, seconds=-1)
    assert works(office, first["丙某"])
    office.now += timedelta(seconds=1)
    assert not works(office, first["丙某"])
    with office.acting("clerk") as work:
        assert invitations.revoke(work, invitations.Whom(everyone=True)) == 1
    assert not works(office, second["丁某"])


def test_a_campaigns_owners_get_slips_and_a_sheet(office):
    vessel = office.from_ledger("Y9")
    fleet(office)
    office.step(vessel, "amend", owner="己某", reason="Mistyped", mistake=True)
    campaign_for(office, [vessel])
    with office.acting("clerk") as work:
        invited = invitations.invite(work, invitations.Invite(campaign=1))
        printed, sheet = words_in(handouts.slips(work, invited.made, "zh")), handouts.sheet(invited, "xlsx", "zh")
    [(name, url)] = urls(invited).items()
    assert name == "己某"
    assert all(part in printed for part in (name, url, "示例Y9", "2027年1月20日"))
    assert [cell.value for cell in openpyxl.load_workbook(io.BytesIO(sheet)).active["F"]] == ["链接", url]


def test_a_disabled_account_is_not_replaced(office):
    fleet(office)
    change(office, "owner", active=False)
    assert "甲船东" not in urls(invite(office, everyone=True))
    with pytest.raises(Refused, match="disabled"):
        reset(office, "owner", "clerk")


@pytest.mark.parametrize(("answer", "phones"), [({"same_person": True}, [A]), ({"others": ["Y2"]}, [A, B])])
def test_namesakes_are_not_invited_until_a_clerk_settles_it(office, answer, phones):
    load(office, "Y1,甲,丙某,,", "Y2,乙,丙某,,")
    early = urls(invite(office, everyone=True))["丙某"]
    rows = (f"Y1,甲,丙某,{A},", f"Y2,乙,丙某,{B},")
    load(office, *rows)
    held_back, owner_id = invite(office, everyone=True, again=True), owner_of(office, "Y1").owner.id
    assert (held_back.made, [each.name for each in held_back.in_doubt], works(office, early)) == ([], ["丙某"], False)
    with pytest.raises(Refused, match="two people"), office.acting("clerk") as work:
        accounts.add_for_owner(work, owner_id, accounts.NewAccount(login="bing", name="丙某"))
    with office.acting("clerk") as work:
        namesakes.settle(work, owner_id, namesakes.Settlement(**answer))
    assert load(office, *rows).unchanged == 2
    assert [each.holder.owner.phone for each in invite(office, everyone=True, again=True).made] == phones


@pytest.mark.parametrize(
    ("by", "allowed"),
    [("clerk", {"owner"}), ("administrator", {"owner", "chief"}), (None, {"owner", "chief", "stranger"})],
)
def test_who_may_reset_whom(office, by, allowed):
    for login in ("owner", "chief", "stranger"):
        if login in allowed:
            assert works(office, reset(office, login, by))
        else:
            with pytest.raises(NotFound):
                reset(office, login, by)
    for other in ("surveyor", "issuer", "rival"):
        with pytest.raises(Forbidden):
            reset(office, "owner", other)


def test_a_reset_ends_sessions_tokens_and_a_lockout(office):
    with office.acting("owner") as work:
        held = {kind: tokens.issue(work, kind) for kind in ("session", "api")}
    url = reset(office, "owner", "clerk")
    assert sessions.sign_in(office.register, "owner", PASSWORD, "here")
    office.sql("UPDATE throttles SET count = 11")
    join(office, url, login="another")
    with office.acting() as work:
        assert [tokens.holder(work, secret, kind) for kind, secret in held.items()] == [None, None]
    assert sessions.sign_in(office.register, "owner", NEW, "here")


def test_a_link_does_not_outlive_the_powers_under_which_it_was_made(office):
    promoted, by_a_leaver = reset(office, "surveyor", "administrator"), reset(office, "owner", "clerk")
    change(office, "surveyor", name="Renamed", roles=["surveyor"])
    assert works(office, promoted)
    change(office, "surveyor", roles=["surveyor", "administrator"])
    change(office, "clerk", active=False)
    assert [works(office, url) for url in (promoted, by_a_leaver)] == [False, False]


def test_staff_recover_by_mail_after_an_outage(office, port):  # noqa: F811
    configure(office, smtp_host="127.0.0.1", smtp_port=port, smtp_security="none", smtp_sender="office@example.org")
    configure(office, public_url="https://survey.example.org")
    change(office, "chief", email="Chief@example.org")
    for typed in ("chief@example.org", "nobody", "clerk"):
        ask(office, typed)
    scheduler.deliver(office.register)
    office.now += timedelta(minutes=1)
    with mail_server(port) as received:
        scheduler.deliver(office.register)
        scheduler.deliver(office.register)
    [(to, mail)] = received
    url = re.search(r"https://survey.example.org/join/\S+", mail.get_content())[0]
    assert (to, join(office, url).login) == (["Chief@example.org"], "chief")


def test_invitations_go_to_the_gateway_and_stop_if_the_number_was_wrong(office, port):  # noqa: F811
    fleet(office)
    office.sql("UPDATE offices SET public_phone = '0999-8000001'")
    configure(office, webhook_url=f"http://127.0.0.1:{port}/")
    with office.acting("clerk") as work:
        invited = invitations.invite(work, invitations.Invite(port="甲港"), only_sent=True)
    assert (list(urls(invited)), invited.unreachable) == (["丙某"], 1)
    with gateway(port) as received:
        scheduler.deliver(office.register)
    [sent] = (json.loads(body) for _, body in received)
    assert (sent["kind"], sent["recipient"]["phone"], works(office, sent["link"])) == ("invitation", A, True)
    assert all(part in sent["text"] for part in (sent["link"], "0999-8000001"))
    with office.acting("clerk") as work:
        owners.set_contact(work, owner_of(office, "Y1").owner.id, owners.Contact(phone=C))
    assert not works(office, sent["link"])


@pytest.mark.parametrize("typed", ["chief", "nobody"])
def test_asking_is_limited_alike_whether_or_not_the_account_exists(office, typed):
    for _ in range(3):
        ask(office, typed)
    with pytest.raises(TooMany):
        ask(office, typed, "another browser")
    for number in range(17):
        ask(office, f"other{number}")
    with pytest.raises(TooMany):
        ask(office, "yet another")
    office.now += timedelta(hours=1)
    ask(office, typed)


def test_an_owner_does_not_keep_the_number_of_a_namesake_who_was_set_apart(office):
    load(office, f"Y1,甲,丙某,{A},示例村", f"Y2,乙,丙某,{B},", "Y3,丙,丙某,,")
    with office.acting("clerk") as work:
        namesakes.settle(work, owner_of(office, "Y1").owner.id, namesakes.Settlement(others=["Y1"]))
    held = [owner_of(office, number).held for number in ("Y1", "Y2", "Y3")]
    assert [(each["phones"], each["address"]) for each in held] == [(A, "示例村"), (B, ""), ("", "")]


def test_a_reminder_gives_an_owner_the_offices_number(office, port):  # noqa: F811
    office.sql("UPDATE offices SET public_phone = '0999-8000001'")
    office.sql("UPDATE owners SET phone = :phone", phone=A)
    configure(office, webhook_url=f"http://127.0.0.1:{port}/")
    office.from_ledger()
    scheduler.sweep(office.register)
    with gateway(port) as received:
        scheduler.deliver(office.register)
    texts = {sent["recipient"]["party"]: sent["text"] for sent in (json.loads(body) for _, body in received)}
    assert texts["owner"].endswith("甲县船检所 电话 0999-8000001")
