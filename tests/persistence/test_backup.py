import shutil
import zipfile

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from shipsurvey.errors import InputError, Refused, Unavailable
from shipsurvey.persistence import schema, tables
from shipsurvey.persistence.database import Database
from shipsurvey.services import installation
from shipsurvey.services.certificates import verification
from shipsurvey.services.fleet import feed
from shipsurvey.services.reminders import notices
from shipsurvey.services.safekeeping import audit, backups, checkpoints
from shipsurvey.services.surveys import steps
from tests.offices import Office
from tests.servers import eventually


def everything(office):
    rows = {name: sorted(map(repr, office.sql(f"SELECT * FROM {name}"))) for name in tables.metadata.tables}
    return rows | {"settings": [row for row in rows["settings"] if "position_offset" not in row]}


def test_a_backup_carries_everything_to_an_embedded_server_and_back(office, new_database, tmp_path):
    pdf = office.pdf(1, office.survey(office.from_ledger()))
    notices.sweep(office.register)
    with office.acting() as work:
        kept = checkpoints.take(work)
    backups.back_up(office.register, tmp_path / "first.zip")
    assert (tmp_path / "first.zip").stat().st_mode & 0o077 == 0

    embedded = Office(Database(tmp_path / "embedded"), staffed=False)
    try:
        backups.restore(embedded.register, tmp_path / "first.zip")
        assert everything(embedded) == everything(office)
        with embedded.acting("clerk") as work:
            old, cursor = feed.read(work, feed.START, 100)
        assert embedded.survey(embedded.from_ledger("Y2")).paper.number == "HOME-2026-000002"
        backups.back_up(embedded.register, tmp_path / "second.zip")
    finally:
        embedded.register.close()
        embedded.register.database.embedded.stop()

    back = Office(new_database("template0"), staffed=False)
    backups.restore(back.register, tmp_path / "second.zip")
    assert verification.of_pdf(back.register, pdf).sound
    with back.acting(snapshot=True) as work:
        assert audit.audit(work, [kept]).problems == []
    with back.acting("clerk") as work:  # A reader's cursor still means the same.
        assert [event.vessel_id for event in feed.read(work, cursor, 100)[0]] == [2] * len(old)


def test_restore_never_overwrites_unasked_and_saves_what_it_replaces(office, tmp_path):
    backups.back_up(office.register, tmp_path / "empty.zip")
    office.from_ledger()
    with pytest.raises(Refused, match="--replace"):
        backups.restore(office.register, tmp_path / "empty.zip")
    _, saved = backups.restore(office.register, tmp_path / "empty.zip", replace=True)
    assert office.sql("SELECT FROM vessels") == []
    backups.restore(office.register, saved, replace=True)
    assert office.standing(1).status == "due"


@pytest.mark.parametrize("damage", ["truncated", "row lost", "not a zip", "absent"])
def test_a_damaged_backup_changes_nothing(office, tmp_path, damage):
    office.from_ledger()
    backups.back_up(office.register, good := tmp_path / "good.zip")
    before, bad = everything(office), tmp_path / "bad.zip"
    if damage == "row lost":
        with zipfile.ZipFile(good) as source, zipfile.ZipFile(bad, "w") as target:
            for name in source.namelist():
                target.writestr(
                    name, source.read(name).partition(b"\n")[2] if name == "events.tsv" else source.read(name)
                )
    elif damage != "absent":
        bad.write_bytes(good.read_bytes()[:-200] if damage == "truncated" else b"words")
    with pytest.raises(InputError, match="not a sound backup"):
        backups.restore(office.register, bad, replace=True)
    assert everything(office) == before


def test_scheduled_backups_are_one_setting(office, tmp_path):
    assert backups.back_up_daily(office.register) is None
    with office.acting() as work:
        installation.change(work, "backup_folder", str(tmp_path / "备份"))
        installation.change(work, "backups_kept", "2")
    made = [backups.back_up_daily(office.on(f"2026-12-{n}").register) for n in (21, 21, 22, 23)]
    assert [bool(path) for path in made] == [True, False, True, True]
    assert sorted(path.name for path in (tmp_path / "备份").iterdir()) == [
        "shipsurvey-2026-12-22.zip",
        "shipsurvey-2026-12-23.zip",
    ]


def test_the_migrations_produce_the_models_schema(new_database):
    assert (
        tuple(reversed([script.revision for script in ScriptDirectory(str(schema.SCRIPTS)).walk_revisions()]))
        == schema.REVISIONS
    )
    # Alembic compares neither check constraints nor an index's condition, so the catalogues are compared too.
    described = """
        SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' AND tablename <> 'alembic_version' UNION ALL
        SELECT conrelid::regclass || pg_get_constraintdef(oid) FROM pg_constraint
        WHERE connamespace = 'public'::regnamespace AND conrelid::regclass::text <> 'alembic_version' ORDER BY 1"""
    with new_database("template0").transaction() as migrated, new_database("template0").unchecked() as modelled:
        assert compare_metadata(MigrationContext.configure(migrated), tables.metadata) == []
        modelled.exec_driver_sql("CREATE EXTENSION pg_trgm")
        tables.metadata.create_all(modelled)
        assert migrated.exec_driver_sql(described).all() == modelled.exec_driver_sql(described).all()


def test_an_upgrade_takes_a_backup_first_and_the_old_release_then_refuses(office, tmp_path, monkeypatch):
    office.from_ledger()
    database = office.register.database

    def reopened():
        return Office(Database(database.home, database.url), staffed=False)

    with monkeypatch.context() as later_release:
        scripts = shutil.copytree(schema.SCRIPTS, tmp_path / "migrations")
        (scripts / "versions/r9999.py").write_text(
            f"from alembic import op\nrevision, down_revision = '9999', '{schema.REVISIONS[-1]}'\n"
            "def upgrade():\n    op.execute('ALTER TABLE owners ADD wechat text')\n"
        )
        later_release.setattr(schema, "SCRIPTS", scripts)
        later_release.setattr(schema, "REVISIONS", (*schema.REVISIONS, "9999"))
        assert reopened().sql("SELECT count(wechat), count(*) FROM owners") == [(0, 2)]
    with pytest.raises(Unavailable, match=r"schema 9999.*Upgrade shipsurvey, or restore"):
        reopened().standing(1)
    [before] = (database.home / "backups").glob("before-upgrade-*.zip")
    backups.restore(reopened().register, before, replace=True)
    assert reopened().standing(1).status == "due"


def test_the_feed_waits_for_a_transaction_that_commits_late(office):
    first, second = office.from_ledger(), office.from_ledger("Y2")

    def read(after):
        with office.acting("clerk") as work:
            return feed.read(work, after, 100)

    eventually(lambda: len(read(feed.START)[0]) == 6)
    cursor = read(feed.START)[1]
    with office.acting("clerk") as slow:
        steps.take(slow, first, steps.STEPS["apply"]())
        office.step(second, "apply")
        assert read(cursor) == ([], cursor)
    eventually(lambda: [event.vessel_id for event in read(cursor)[0]] == [first, second])
    with office.acting("stranger") as work:
        assert feed.read(work, feed.START, 100)[0] == []


def test_the_feed_carries_on_after_other_tools_copy_the_register_to_a_younger_server(office):
    office.sql("INSERT INTO settings VALUES ('position_offset', '1000000000')")
    office.from_ledger()
    office.sql("DELETE FROM settings WHERE name = 'position_offset'")
    database = office.register.database
    Office(Database(database.home, database.url), staffed=False).from_ledger("Y2")
    assert office.sql("SELECT vessel_id FROM events ORDER BY position") == [(1,)] * 3 + [(2,)] * 3
