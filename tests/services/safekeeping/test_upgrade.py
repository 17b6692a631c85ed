"""The zip is a backup that format 1's release wrote, with placeholders for its PDFs.

Each vessel is named for its story. That release had all of them in force on 2026-12-21.
"""

from pathlib import Path

import pytest

from shipsurvey.errors import Forbidden, NotFound, Unavailable
from shipsurvey.persistence import backup, schema
from shipsurvey.persistence.database import Database
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.people import owners
from shipsurvey.services.safekeeping import audit, backups, findings, upgrading
from shipsurvey.services.work import Register
from tests.offices import Office

BACKUP = Path(__file__).with_name("faults-of-format-1.zip")
SIGNED = "SELECT token, number, version, file_zh, file_en FROM papers UNION ALL SELECT data, '', 0, '', '' FROM events"

STANDINGS = {
    "EMPTY": 'The status was "Overdue", and is "Lapsed"',
    "RELOADED": 'The status was "Valid", and is "Lapsed"',
    "VOYAGE": 'The status was "Valid", and is "Lapsed"',
    "HOLED": 'The status was "Valid", and is "Lapsed"',
    "FERRY": "It was valid until 2031-10-31, and is until 2028-10-31",
    # Its survey awaits signature, which no longer holds the next year's window too.
    "WAITING": "With nothing more recorded it ceased on 2028-10-15, and now on 2028-01-15",
}
CERTIFICATES = {
    "VOYAGE": "earns only a temporary certificate",
    "HOLED": "something that its survey was not for",
    "MOVED": "needs the release of the home office",
    "FERRY": "the rules allow only 2028-10-31",
    "BLANK": "Assigned freeboard (mm): it must be assessed, or copied",
}


@pytest.fixture
def upgraded(new_database):
    office = Office(new_database("template0"), staffed=False)
    backups.restore(office.register, BACKUP)
    return office


def listed(office, kind, login=None):
    with office.acting(login) as work:
        return {each.registration_no: each for each in findings.listed(work) if each.kind == kind}


def test_the_office_gets_the_standings_that_changed_and_the_certificates_that_would_not_be_issued(upgraded):
    assert {number: each.text.en for number, each in listed(upgraded, "standing").items()} == STANDINGS
    certificates = listed(upgraded, "certificate")
    assert certificates.keys() == CERTIFICATES.keys()
    for number, why in CERTIFICATES.items():
        assert any(why in reason.en for reason in certificates[number].reasons), number
    assert listed(upgraded, "certificate", "stranger").keys() == {"MOVED"}


def test_opening_a_register_in_place_upgrades_it_and_leaves_what_was_signed(new_database, monkeypatch):
    database = new_database("template0")
    with monkeypatch.context() as released, database.unchecked() as connection:
        released.setattr(schema, "REVISIONS", ("0001",))
        backup.restore(connection, BACKUP, replace=False)
        before = sorted(map(tuple, connection.exec_driver_sql(SIGNED)))

    office = Office(Database(database.home, database.url), staffed=False)
    assert sorted(office.sql(SIGNED)) == before
    assert listed(office, "standing").keys() == STANDINGS.keys()
    assert len(list((database.home / "backups").glob("before-upgrade-0001-*.zip"))) == 1
    with office.acting(snapshot=True) as work:
        assert audit.audit(work).problems == []
    office.register.close()


@pytest.mark.parametrize("left_at", [("0001",), schema.REVISIONS], ids=["not migrated", "migrated but not reworked"])
def test_an_outdated_register_answers_only_once_it_has_been_reworked(new_database, monkeypatch, left_at):
    database = new_database("template0")
    with monkeypatch.context() as released, database.unchecked() as connection:
        released.setattr(schema, "REVISIONS", left_at)
        backup.restore(connection, BACKUP, replace=False)

    with pytest.raises(Unavailable, match="upgrade is unfinished"), Register(database).work():
        pass

    office = Office(database, staffed=False)
    assert listed(office, "standing").keys() == STANDINGS.keys()
    assert office.sql("SELECT FROM settings WHERE name = 'state_outdated'") == []


def test_the_owner_of_a_vessel_that_had_moved_follows_it(upgraded):
    with upgraded.acting("stranger") as work:
        assert owners.named(work, work.actor.office_id, "乙船东").office_id == work.actor.office_id
    with pytest.raises(NotFound), upgraded.acting("clerk") as work:
        owners.named(work, work.actor.office_id, "乙船东")


@pytest.mark.usefixtures("without_pdfs")
def test_work_in_hand_goes_on_and_what_lapsed_has_a_way_back(upgraded):
    with upgraded.acting() as work:
        waiting, *lapsed = (
            vessel_files.find(work, name) for name in ("WAITING", "EMPTY", "RELOADED", "VOYAGE", "HOLED")
        )
    assert upgraded.step(waiting, "issue").standing.status == "valid"
    assert [upgraded.survey(vessel).standing.status for vessel in lapsed] == ["valid"] * 4


def test_a_later_upgrade_does_not_list_the_same_certificates_again(upgraded):
    before = upgraded.sql("SELECT id FROM upgrade_findings ORDER BY id")
    with upgraded.acting() as work:
        upgrading.rework(work)
    assert upgraded.sql("SELECT id FROM upgrade_findings ORDER BY id") == before != []


def test_an_issuer_settles_a_finding_once(upgraded):
    done = findings.Settlement(finding=listed(upgraded, "standing")["HOLED"].id, note="The owner has been told")
    for login, refusal in (("clerk", Forbidden), ("stranger", NotFound)):
        with pytest.raises(refusal), upgraded.acting(login) as work:
            findings.settle(work, done)
    with upgraded.acting("issuer") as work:
        findings.settle(work, done)
        with pytest.raises(NotFound):
            findings.settle(work, done)
    assert "HOLED" not in listed(upgraded, "standing")
