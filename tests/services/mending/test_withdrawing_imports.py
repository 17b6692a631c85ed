"""An import is listed, and can be withdrawn."""

from pathlib import Path

import pytest

from shipsurvey.errors import Forbidden, NotFound, Refused
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.mending import imports, withdrawing_imports
from shipsurvey.services.safekeeping import audit, backups
from tests.offices import COASTAL, Office

pytestmark = pytest.mark.usefixtures("without_pdfs")
HEADINGS = "船检登记号,船名,船舶所有人,联系电话,证书有效期至,检验日期"
OWNERS = "SELECT id, name, phone, other_phones, address, email FROM owners ORDER BY id"
FORMATS = Path(__file__).parents[2] / "formats"


def load(office, *rows, **options):
    return office.load(*rows, headings=HEADINGS, **options).import_id


def withdraw(office, number, by="clerk", **more):
    with office.acting(by) as work:
        return withdrawing_imports.withdraw(work, number, withdrawing_imports.Withdrawal(reason="Wrong file", **more))


def register(office):
    return office.sql("""
        SELECT registration_no, vessels.name, owners.name, phone, rulebook, valid_until::text
        FROM vessels JOIN cycles ON vessel_id = vessels.id LEFT JOIN owners ON owners.id = owner_id ORDER BY 1, 5""")


def assert_sound(office):
    with office.acting() as work:
        assert audit.audit(work).problems == []


def test_it_takes_off_what_it_added_undoes_what_it_changed_and_keeps_what_was_used(office):
    load(
        office,
        "Y1,示例一,丙船东,13800000001,2029-01-31,2026-01-20",
        "Y2,示例二,丁船东,13800000002,2029-01-31,2026-01-20",
    )
    before, owners = register(office), office.sql(OWNERS)
    wrong = load(
        office,
        "Y1,错名,戊船东,13800000005,2026-11-30,2026-01-20",
        "Y2,示例二,丁船东,13800000009,2029-01-31,2026-01-20",
        "Y3,示例三,己船东,13800000003,2029-01-31,2026-01-20",
        "Y4,示例四,甲船东,,2029-01-31,2026-01-20",
    )
    used = office.sql("SELECT id FROM vessels WHERE key = 'Y4'")[0][0]
    office.step(used, "apply")
    during = register(office)

    preview = withdraw(office, wrong, dry_run=True)
    assert (preview.taken_off, preview.reverted, preview.starting, preview.owners_removed) == (1, 1, 1, 2)
    assert [(each.registration_no, "survey applied for" in each.text.en) for each in preview.kept] == [("Y4", True)]
    with pytest.raises(Forbidden, match="an issuer must"):
        withdraw(office, wrong)
    with pytest.raises(Refused, match="no longer what was previewed"):
        withdraw(office, wrong, "issuer", seen="another")
    with pytest.raises(NotFound):
        withdraw(office, wrong, "stranger")
    assert register(office) == during

    assert withdraw(office, wrong, "issuer", seen=preview.seen) == preview.model_copy(update={"saved": True})
    assert register(office) == [*before, during[-1]]
    assert office.sql(OWNERS) == owners
    with pytest.raises(Refused, match="nothing of this import is left"):
        withdraw(office, wrong)
    assert office.load("Y3,示例三,己船东,,2029-06-30,2026-06-20", headings=HEADINGS).added == 1
    with office.acting("surveyor") as work:
        listed = [(each.id, each.file, each.added, each.updated, each.reason) for each in imports.listed(work)]
    assert listed[1:] == [(2, "ledger.csv", 2, 2, "Wrong file"), (1, "ledger.csv", 2, 0, "")]
    assert_sound(office)


def test_imports_are_withdrawn_from_the_last_back_and_across_a_restore(office, new_database, tmp_path):
    row = "Y1,示例一,丙船东,,2029-01-31,2026-01-20"
    first, second = load(office, row), load(office, row, rulebook=COASTAL)
    assert load(office, row) is None
    assert len(withdraw(office, first, dry_run=True).kept) == 1
    assert withdraw(office, second).reverted == 1
    office.step(office.add("Y2"), "deregister", reason="No such boat")
    backups.back_up(office.register, tmp_path / "backup.zip")
    office = Office(new_database("template0"), staffed=False)
    backups.restore(office.register, tmp_path / "backup.zip")
    assert withdraw(office, first).taken_off == 1
    assert register(office) == []
    with office.acting("clerk") as work:
        vessel = vessel_files.find(work, "Y1")
    with pytest.raises(Refused, match="went with a withdrawn import"):
        office.step(vessel, "undo", "issuer", entry=office.sql("SELECT max(sequence) FROM vessels")[0][0], reason="No")
    assert_sound(office)


def test_loading_the_old_ledger_again_does_not_undo_a_mend(office):
    vessel = office.from_ledger()
    office.step(vessel, "mend", valid_until="2028-01-31", reason="Mistyped")
    again = office.load("Y1,示例Y1,甲港,甲船东,18.5,2029-01-31,2026-01-20")
    assert (again.updated, "the value that entry 4 mended" in again.warnings[0].text.en) == (0, True)
    assert office.load("Y1,示例Y1,甲港,甲船东,18.5,2028-01-31,2026-12-01").updated == 1
    assert len(withdraw(office, 1, dry_run=True).kept) == 1


def test_the_imports_of_an_earlier_release_are_found_when_its_backup_is_restored(new_database):
    office = Office(new_database("template0"), "2032-01-01", staffed=False)
    backups.restore(office.register, FORMATS / "0002.zip")
    from_ledgers = office.sql("SELECT DISTINCT vessel_id FROM events WHERE data::jsonb ->> 'document' = ''")
    listed = office.sql("SELECT DISTINCT unnest(vessel_ids) FROM imports")
    assert sorted(listed) == sorted(from_ledgers) != []
    preview = withdraw(office, 1, None, dry_run=True)
    assert preview.taken_off + len(preview.kept) == office.sql("SELECT added FROM imports WHERE id = 1")[0][0]
