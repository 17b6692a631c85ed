"""The database is altered as its superuser, who can switch every guard off and on again."""

import pytest
from sqlalchemy import exc, select, text, update

from shipsurvey.persistence import history, tables
from shipsurvey.services.reminders import notices
from shipsurvey.services.safekeeping import audit, checkpoints, rebuilding
from tests.offices import PNG, Office
from tests.servers import eventually


@pytest.fixture(scope="module")
def original(cluster, staffed_template):
    with cluster.template(staffed_template) as (name, database):
        return name, fill_and_checkpoint(Office(database, staffed=False))


@pytest.fixture
def office(new_database, original):
    name, _ = original
    return Office(new_database(name), staffed=False)


@pytest.fixture
def kept(original):
    _, checkpoint = original
    return checkpoint


def fill_and_checkpoint(office):
    office.survey(office.from_ledger(), documents={"all": [], "other": [{"name": "photo.png", "content": PNG}]})
    office.step(office.from_ledger("Y2"), "invalidate", ground="casualty", note="Aground")
    notices.sweep(office.register)
    [(events,)] = office.sql("SELECT count(*) FROM events")

    def covers_all():
        with office.acting() as work:
            return checkpoints.take(work, keep=False).events == events

    eventually(covers_all)
    with office.acting() as work:
        return checkpoints.parse(checkpoints.as_file(checkpoints.take(work)), "checkpoint.json")


def problems(office, *outside):
    with office.acting(snapshot=True) as work:
        return {code for code, _ in audit.audit(work, outside).problems}


def tamper(office, *statements):
    with office.acting() as work:
        for statement in ("SET LOCAL session_replication_role = replica", *statements):
            work.connection.execute(text(statement))


@pytest.mark.parametrize(
    "statement",
    ["UPDATE events SET author = ''", "DELETE FROM events", "TRUNCATE events", "UPDATE blobs SET content = ''"],
)
def test_postgresql_itself_keeps_the_record_append_only(office, statement):
    with pytest.raises(exc.DBAPIError, match="append-only"):
        office.sql(statement)


def test_an_untouched_register_is_sound(office, kept):
    assert problems(office, kept) == problems(office.on("2031-01-01"), kept) == set()


@pytest.mark.parametrize(
    ("statement", "code"),
    [
        ("UPDATE events SET data = replace(data, '2029-01-31', '2030-01-31') WHERE vessel_id = 2", "chain"),
        ("UPDATE events SET author = 'other' WHERE (vessel_id, sequence) = (1, 5)", "chain"),
        ("UPDATE events SET data = 'x' WHERE (vessel_id, sequence) = (1, 5)", "unreadable"),
        ("DELETE FROM events WHERE (vessel_id, sequence) = (1, 5)", "chain"),
        ("DELETE FROM events WHERE type = 'invalidated'", "truncated"),
        ("DELETE FROM vessels WHERE id = 2", "orphans"),
        ("UPDATE spells SET status = 'valid' WHERE status = 'lapsed'", "table"),
        ("UPDATE cycles SET valid_until = '2040-01-01'", "table"),
        ("UPDATE papers SET state = 'void'", "table"),
        ("DELETE FROM alarms", "table"),
        ("UPDATE tallies SET change = 2 WHERE measure = 'expired'", "tallies"),
        ("UPDATE blobs SET content = content || 'x' WHERE length(content) < 100", "document_altered"),
        ("DELETE FROM blobs WHERE length(content) < 100", "document_missing"),
        ("UPDATE counters SET last = 5", "numbers"),
        ("ALTER TABLE events DISABLE TRIGGER append_only", "guard"),
        ("UPDATE checkpoints SET signed = replace(signed, '2026-12-21', '2026-12-22')", "checkpoint_signature"),
    ],
)
def test_each_alteration_is_found(office, kept, statement, code):
    tamper(office, statement)
    assert code in problems(office)


def rebuild(office):
    with office.acting() as work:
        rebuilding.rebuild(work)


def test_a_removed_last_event_with_its_tracks_covered_is_found_by_the_checkpoint_kept_elsewhere(office, kept):
    tamper(office, "DELETE FROM events WHERE type = 'invalidated'", "DELETE FROM checkpoints")
    rebuild(office)
    assert (problems(office), problems(office, kept)) == (set(), {"checkpoint"})


def test_a_rewritten_chain_is_found_by_the_checkpoint_kept_elsewhere(office, kept):
    tamper(office, "UPDATE events SET data = replace(data, 'Aground', 'A scratch')", "DELETE FROM checkpoints")
    with office.acting() as work:
        work.connection.execute(text("SET LOCAL session_replication_role = replica"))
        link = b""
        for row in work.connection.execute(select(tables.events).filter_by(vessel_id=2).order_by("sequence")).all():
            link = history.link(link, *row[:-2])
            work.connection.execute(
                update(tables.events).filter_by(vessel_id=2, sequence=row.sequence).values(hash=link)
            )
    assert (problems(office), problems(office, kept)) == (set(), {"checkpoint"})


def test_rebuilding_mends_the_tables_and_raises_nothing_again(office, kept):
    tamper(office, "DELETE FROM spells", "DELETE FROM papers", "UPDATE vessels SET name = 'x'", "DELETE FROM tallies")
    rebuild(office)
    assert (problems(office, kept), notices.sweep(office.register)) == (set(), 0)
