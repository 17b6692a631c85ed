"""Each zip here is a backup that a release wrote, less its keys and passwords. Never write one again."""

from pathlib import Path

import pytest

from shipsurvey.errors import Refused
from shipsurvey.services.campaigns import access
from shipsurvey.services.certificates import downloads, verification
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.safekeeping import audit, backups
from tests.offices import Office


@pytest.fixture
def restored(new_database):
    def restore(name):
        office = Office(new_database("template0"), "2026-12-02", staffed=False)
        backups.restore(office.register, Path(__file__).with_name(name))
        with office.acting(snapshot=True) as work:
            assert audit.audit(work).problems == []
        return office

    return restore


def test_format_1_opens_whole_and_carries_on(restored):
    office = restored("0001.zip")
    with office.acting() as work:
        certificate = downloads.certificate(vessel_files.open_file(work, 1), "zh").content
    assert verification.of_pdf(office.register, certificate).sound
    assert office.window(1) == ("annual", "2027-10-31", "2028-04-30")
    assert [office.standing(2, which=which).status for which in (0, 1)] == ["due", "uncertified"]
    assert office.view(1).evidence.report.verdict == "incomplete"
    assert office.on("2028-01-10").survey(1).paper.version == 2


def test_format_2_opens_whole_and_carries_on(restored):
    """Its PDFs are placeholders."""
    office, (copied, waived, tied, moved) = restored("0002.zip"), range(1, 5)
    with office.acting() as work:
        assert vessel_files.open_file(work, copied).vessel.cycle().copied["freeboard_mm"].value == 450
        assert work.offices[vessel_files.open_file(work, moved).details.office_id].code == "AWAY"
    assert office.statuses(waived, "2027-06-30", "2027-07-01") == ["valid", "lapsed"]
    assert office.statuses(tied, "2026-11-30", "2026-12-01") == ["lapsed", "valid"]
    assert office.on("2027-11-01").survey(copied).paper.version == 2


def test_format_3_opens_whole_and_carries_on(restored):
    """Its PDFs are placeholders."""
    office, (by_phone, disputed, mended, survivor, _, withdrawn) = restored("0003.zip"), range(1, 7)
    with office.acting() as work:
        assert [member.stage for member in access.members(work, access.get(work, 1))] == ["certified", "passed"]
        assert vessel_files.find(work, "Y005") == survivor
        assert vessel_files.open_file(work, withdrawn).vessel.withdrawn
    assert office.view(by_phone).survey.acknowledged.outcome == "signed"
    assert office.window(mended) == ("annual", "2027-11-28", "2028-05-28")
    with pytest.raises(Refused, match="phone is in conflict"):
        office.step(disputed, "approve")
    assert office.on("2028-01-10").survey(by_phone).paper.version == 2
