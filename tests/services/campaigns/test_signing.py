"""Signing a campaign: each boat by its own steps, and none stopping another."""

import threading

import pytest

from shipsurvey.errors import Forbidden, InputError
from shipsurvey.services.campaigns.signing import orders, running
from shipsurvey.services.certificates import signatures
from tests.signings import by_boat, carry_out, order, outcome, passed, reviewed, serials, started

pytestmark = pytest.mark.usefixtures("without_pdfs")


def history(office, vessel):
    return office.sql("SELECT type, author FROM events WHERE vessel_id = :id ORDER BY sequence", id=vessel)


def test_each_boat_takes_the_usual_steps_and_the_next_number(office):
    number, (first, second, third, _) = started(office, 4)
    for vessel in (third, first, second):
        office.survey(vessel, "pass", since="answer")
    office.step(second, "approve", "chief")

    done = carry_out(office, order(office, number))

    assert by_boat(done["certificates"], "certificate_no") == {f"Y00{n}": f"HOME-2026-00000{n}" for n in (1, 2, 3)}
    assert (done["held_back"], by_boat(done["not_passed"], "stage")) == ([], {"Y004": "started"})
    assert history(office, first)[-2:] == [("survey_approved", "issuer"), ("certified", "issuer")]
    assert history(office, second)[-2:] == [("survey_approved", "chief"), ("certified", "issuer")]
    assert office.window(first) == ("annual", "2027-10-31", "2028-04-30")


def test_one_that_cannot_be_signed_is_left_as_it_was_and_takes_no_number(office, monkeypatch):
    number, (own, grounded, faulty, fine) = started(office, 4)
    office.step(own, "answer", "chief", rest="pass")
    for vessel in (own, grounded, faulty, fine):
        office.survey(vessel, "pass", since="answer")
    office.step(grounded, "invalidate", ground="casualty", note="Holed on a rock")
    before = [history(office, vessel) for vessel in (own, grounded, faulty)]
    store = signatures.store
    # A defect that strikes after the approval is written and the number is taken.
    monkeypatch.setattr(signatures, "store", lambda *a: 1 / (a[2].context["details"].name != "示例Y003") and store(*a))

    done = carry_out(office, order(office, number, by="chief"))

    reasons = by_boat(done["held_back"], "reason")
    assert "their own survey" in reasons["Y001"]
    assert "Holed on a rock" in reasons["Y002"]
    assert "program failed" in reasons["Y003"]
    assert [history(office, vessel) for vessel in (own, grounded, faulty)] == before
    assert serials(office) == [("Y004", 1)]


def test_what_is_signed_is_what_was_reviewed(office):
    number, (returned, imposed, approved, singly, late) = started(office, 5)
    for vessel in (returned, imposed, approved, singly):
        office.survey(vessel, "pass", since="answer")
    shown = reviewed(office, number)["ready"]
    office.step(returned, "return", reasons="Look again")
    office.step(returned, "pass")
    office.step(imposed, "impose", text="Renew the lamp", due="2027-02-01")
    office.step(approved, "approve", "chief")
    office.survey(singly, since="approve")
    office.survey(late, "pass", since="answer")

    done = carry_out(office, order(office, number, shown))

    reasons = by_boat(done["held_back"], "reason")
    assert list(reasons) == ["Y001", "Y002", "Y005"]
    assert reasons["Y001"] == reasons["Y002"] == "its record has changed since the list was shown; review it again"
    assert "passed after the list was shown" in reasons["Y005"]
    assert by_boat(done["already_signed"], "certificate_no") == {"Y004": "HOME-2026-000001"}
    assert serials(office) == [("Y004", 1), ("Y003", 2)]


def test_a_second_press_is_the_same_signing_and_two_issuers_sign_each_boat_once(office, monkeypatch):
    number, _ = passed(office, 4)
    shown = reviewed(office, number)["ready"]
    mine, theirs = order(office, number, shown), order(office, number, shown, by="chief")
    assert order(office, number, shown) == mine != theirs
    monkeypatch.setattr(running, "_has_turn", lambda *_, **__: True)  # As when the lock has gone with its connection.

    runs = [threading.Thread(target=running.run, args=(office.register, each)) for each in (mine, mine, theirs)]
    for run in runs:
        run.start()
    for run in runs:
        run.join()

    both = [outcome(office, each) for each in (mine, theirs)]
    assert sorted(row["name"] for each in both for row in each["certificates"]) == [f"示例Y00{n}" for n in (1, 2, 3, 4)]
    assert [len(each["certificates"] + each["already_signed"]) for each in both] == [4, 4]
    assert serials(office) == [(f"Y00{n}", n) for n in (1, 2, 3, 4)]


@pytest.mark.parametrize(
    ("change", "reason"), [("active = false", "disabled"), ("roles = '{clerk}'", "role of issuer")]
)
def test_an_issuer_who_loses_the_right_signs_no_more(office, change, reason):
    number, _ = passed(office, 2)

    def after_each_boat(*_):
        office.sql(f"UPDATE users SET {change} WHERE login = 'issuer'")

    done = carry_out(office, order(office, number), watcher=after_each_boat)

    assert serials(office) == [("Y001", 1)]
    assert reason in by_boat(done["held_back"], "reason")["Y002"]


def test_it_carries_on_when_its_connections_are_lost_in_the_middle_of_a_boat(office, monkeypatch):
    number, _ = passed(office, 3)
    store, calls = signatures.store, []

    def cut_off_once(*arguments):
        calls.append(1)
        if len(calls) == 2:
            others = "datname = current_database() AND pid <> pg_backend_pid()"
            office.sql(f"SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE {others}")
        return store(*arguments)

    monkeypatch.setattr(signatures, "store", cut_off_once)
    done = carry_out(office, order(office, number))

    assert (len(calls), done["held_back"]) == (4, [])
    assert serials(office) == [("Y001", 1), ("Y002", 2), ("Y003", 3)]


def test_an_order_names_surveys_of_its_own_campaign_and_comes_from_an_issuer(office):
    number, _ = passed(office, 1)
    (row,) = reviewed(office, number)["ready"]
    for marks, said in [([], "at least one"), ([f"9-1-{'0' * 20}"], "not of this campaign")]:
        with pytest.raises(InputError, match=said), office.acting("issuer") as work:
            orders.place(work, number, orders.Order(reviewed=marks))
    with pytest.raises(Forbidden):
        order(office, number, [row], by="surveyor")
    assert office.sql("SELECT count(*) FROM signings") == [(0,)]
