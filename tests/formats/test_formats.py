"""Each zip here is a backup that a release wrote, less its keys and passwords. Never write one again."""

from pathlib import Path

import pytest

from shipsurvey.services.certificates import downloads, verification
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.safekeeping import audit, backups
from tests.offices import Office


@pytest.mark.parametrize("path", sorted(Path(__file__).parent.glob("*.zip")), ids=lambda path: path.stem)
def test_a_released_format_opens_whole_and_carries_on(new_database, path):
    office = Office(new_database("template0"), "2026-12-02", staffed=False)
    backups.restore(office.register, path)
    with office.acting(snapshot=True) as work:
        assert audit.audit(work).problems == []
        certificate = downloads.certificate(vessel_files.open_file(work, 1), "zh").content
    assert verification.of_pdf(office.register, certificate).sound
    assert office.window(1) == ("annual", "2027-10-31", "2028-04-30")
    assert [office.standing(2, which=which).status for which in (0, 1)] == ["due", "uncertified"]
    assert office.view(1).evidence.report.verdict == "incomplete"
    assert office.on("2028-01-10").survey(1).paper.version == 2
