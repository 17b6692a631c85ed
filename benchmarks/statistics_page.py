"""The statistics against the replay that they spare, and what keeping them costs an import.

python benchmarks/statistics_page.py --vessels 10000
"""

import argparse
import gc
import tempfile
from pathlib import Path

import fleet
from sqlalchemy import text

from shipsurvey.domain.homes import Homes
from shipsurvey.persistence import bulk, counted, tables
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.spreadsheets import importing
from shipsurvey.services.statistics import counting

# What a passed annual survey leaves, for every vessel in each of three years. Taking them all would last hours.
SURVEYS = """
    INSERT INTO survey_facts
    SELECT v.id, v.office_id, v.home_port, :rulebook, fact.measure,
           make_date(:year - back, 1, 1) + (v.id % 365)::int, fact.subject, fact.outcome, 2, '', ''
    FROM vessels v, generate_series(0, 2) back, (VALUES
        ('work', 'annual', 'passed'), ('work', 'annual', 'signed'), ('deficiency', 'hull', ''),
        ('deadline', 'reply', 'met'), ('deadline', 'attend', 'met'), ('deadline', 'issue', 'met')
    ) fact (measure, subject, outcome)"""


def measure(home: Path, size: int) -> None:
    register = fleet.new_register(home)
    fleet.write_ledger(ledger := home / "ledger.csv", size, register.now().date())
    with register.work() as work:
        options = importing.Options(fleet.RULEBOOK)
        imported = fleet.timed(lambda: importing.run(work, ledger.read_bytes(), ledger.name, options))
        work.connection.execute(text(SURVEYS), {"rulebook": fleet.RULEBOOK, "year": register.now().date().year})
    fleet.settle(register)
    with register.work() as work:
        files = []
        replayed = fleet.timed(lambda: files.extend((file, file.vessel) for file in vessel_files.fleet_files(work)))
        page = min(fleet.timed(lambda: counting.count(work, counting.Period())) for _ in range(3))

        def keep() -> None:
            rows = (counted.window_rows(file.id, vessel, Homes(file.history.entries)) for file, vessel in files)
            bulk.copy(work.connection, tables.window_fates, [row for each in rows for row in each])

        gc.freeze()  # An import holds a batch at a time, and not the whole fleet.
        kept = fleet.timed(keep)
    print(f"{size} vessels")
    fleet.show("A year's statistics / replaying the fleet", page, replayed, 0.5)
    fleet.show("Keeping the windows / the whole import", kept, imported, 0.1)
    register.close()
    register.database.embedded.stop()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vessels", type=int, default=10_000)
    with tempfile.TemporaryDirectory() as folder:
        measure(Path(folder), parser.parse_args().vessels)
