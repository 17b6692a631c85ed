"""Owners' contacts from a ledger."""

import pytest

from shipsurvey.services.people import contacts, owners
from tests.offices import day
from tests.services.spreadsheets.test_import import counts, exported, run

A, B, C = "19900000001", "19900000002", "19900000003"


def load(office, *rows, **options):
    return office.load(*rows, headings="登记号,船名,船主,联系电话,住址", **options)


def owner_of(office, number):
    [(owner_id,)] = office.sql("SELECT owner_id FROM vessels WHERE key = :number", number=number)
    with office.acting() as work:
        return contacts.known(work, [owner_id])[owner_id]


def said(result):
    return " ".join(caution.text.en for caution in result.warnings if caution.row)


def assert_exports_import_unchanged(office, vessels):
    before = office.sql("SELECT * FROM owners ORDER BY id")
    for kind in ("csv", "xlsx"):
        assert counts(run(office, exported(office, kind=kind), f"out.{kind}")) == (0, 0, vessels, 0)
    assert office.sql("SELECT * FROM owners ORDER BY id") == before


def test_contacts_go_to_the_owner_and_not_into_history(office):
    headings = "登记号,船名,船主,固定电话,手机号码,备用电话,通讯地址,住址,电子邮箱"
    row = f"Y1,甲,丙某,0999-8000001,+86 199 0000 0001,{C},示例村1号,示例镇,bing@example.org"
    assert counts(office.load(row, headings=headings)) == (1, 0, 0, 0)
    owner = owner_of(office, "Y1").owner
    assert (owner.phone, owner.other_phones, owner.address) == (A, "0999-8000001", "示例村1号")
    assert owner.email == "bing@example.org"
    history = str(office.sql("SELECT * FROM events"))
    assert "Y1" in history
    assert not any(part in history for part in (A, C, "8000001", "示例村", "示例镇", "bing@"))
    assert counts(office.load(row, headings=headings)) == (0, 0, 1, 0)
    assert_exports_import_unchanged(office, 1)


def test_a_new_number_is_previewed_and_taken_but_no_blank_or_older_one(office):
    load(office, f"Y1,甲,丙某,{A},示例村", f"Y2,乙,丙某,{A},")
    moved = (f"Y3,丙,丙某,{B},", f"Y1,甲,丙某,{B},", f"Y2,乙,丙某,{B},")
    assert load(office, *moved[1:], dry_run=True).changes[0].fields == {"owner_phone": (A, B)}
    assert owner_of(office, "Y1").owner.phone == A
    assert said(load(office, *moved)) == ""
    assert counts(load(office, "Y1,甲,丙某,,")) == (0, 0, 1, 0)
    assert "newer ledger" in said(load(office, f"Y1,甲,丙某,{A},", as_of=day("2026-01-01")))
    known = owner_of(office, "Y3")
    assert (known.owner.phone, known.owner.address, len(known.said)) == (B, "示例村", 3)


@pytest.mark.parametrize("typed", [C, ""])
def test_what_a_person_set_is_kept_and_reported(office, typed):
    load(office, f"Y1,甲,丙某,{A},")
    with office.acting("clerk") as work:
        owners.set_contact(work, owner_of(office, "Y1").owner.id, owners.Contact(phone=typed))
    assert_exports_import_unchanged(office, 1)
    result = load(office, f"Y1,甲,丙某,{B},")
    assert (counts(result), owner_of(office, "Y1").owner.phone) == ((0, 0, 1, 0), typed)
    assert "by the owner or a clerk" in said(result)


def test_an_unreadable_phone_costs_only_its_cell(office):
    result = load(office, "Y1,甲,丙某,1990000,示例村", f"Y2,乙,,{A},")
    assert counts(result) == (2, 0, 0, 0)
    assert ("1990000" in said(result), "has no owner" in said(result)) == (True, True)
    assert owner_of(office, "Y1").held == {"phones": "", "address": "示例村", "email": ""}


def test_two_people_of_one_name_are_kept_apart(office):
    rows = (f"Y1,甲,丙某,{A},", f"Y2,乙,丙某,{B},", f"Y3,丙,丙某,{C}/{A},")
    assert "kept apart" in said(load(office, *rows, dry_run=True))
    assert "kept apart" in said(load(office, *rows))
    first, second, third = (owner_of(office, number) for number in ("Y1", "Y2", "Y3"))
    assert first.owner.id == third.owner.id != second.owner.id
    assert (first.owner.phone, second.owner.phone, first.in_doubt) == (A, B, False)
    assert counts(load(office, *rows)) == (0, 0, 3, 0)
    assert_exports_import_unchanged(office, 3)
    # With no number, it could be either's.
    assert "different people" in said(load(office, "Y4,丁,丙某,,"))


def test_one_owner_whose_vessels_turn_out_to_have_different_numbers_is_in_doubt(office):
    load(office, "Y1,甲,丙某,,", "Y2,乙,丙某,,")
    assert "different people" in said(load(office, f"Y1,甲,丙某,{A},", f"Y2,乙,丙某,{B},"))
    assert_exports_import_unchanged(office, 2)
    known = owner_of(office, "Y1")
    assert (known.in_doubt, known.owner.phone) == (True, "")
    assert said(load(office, f"Y2,乙,丙某,{A},")) == ""
    assert owner_of(office, "Y1").owner.phone == A


@pytest.mark.usefixtures("without_pdfs")
def test_a_buyers_number_does_not_reach_the_seller(office):
    office.survey(office.from_ledger())
    assert "someone else" in said(load(office, f"Y1,示例Y1,丙某,{B},"))
    assert owner_of(office, "Y1").owner.phone == ""
