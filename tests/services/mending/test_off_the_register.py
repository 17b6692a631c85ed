"""A vessel whose registration is withdrawn is nowhere but in its own history."""

import pytest

from shipsurvey.errors import NotFound, Refused
from shipsurvey.services.certificates import verification
from shipsurvey.services.fleet import vessel_files, vessel_history
from shipsurvey.services.mending import deregistering
from shipsurvey.services.reminders import notices
from shipsurvey.services.safekeeping import audit, rebuilding

pytestmark = pytest.mark.usefixtures("without_pdfs")
LISTS = ("cycles", "spells", "obligations", "surveys", "alarms", "window_fates", "survey_facts", "notices")


def take_off(office, vessel):
    with office.acting("clerk") as work:
        deregistering.take_off(vessel_files.open_file(work, vessel, writing=True), "entered twice")


def test_it_leaves_every_list_and_frees_its_number(office):
    vessel, other = office.from_ledger("Y1"), office.from_ledger("Y2")
    notices.sweep(office.register)
    paper = office.survey(vessel).paper
    take_off(office, vessel)

    assert {row for table in LISTS for row in office.sql(f"SELECT vessel_id FROM {table}")} == {(other,)}
    assert office.statuses(vessel, "2026-06-01", "2026-12-21") == ["cancelled", "cancelled"]
    shown = verification.by_token(office.register, paper.token)
    assert (shown.state, shown.status, shown.in_force) == ("void", "cancelled", False)
    with pytest.raises(Refused, match="registration was withdrawn"):
        office.step(vessel, "apply")
    with office.acting("owner") as work, pytest.raises(NotFound):
        vessel_files.open_file(work, vessel)
    with office.acting("clerk") as work:
        assert [file.id for file in vessel_files.fleet_files(work)] == [other]
        assert vessel_files.find(work, "y1") == vessel

    again = office.from_ledger("Y1")
    with office.acting() as work:
        assert vessel_files.find(work, "Y1") == again != vessel
        lines = vessel_history.lines(vessel_files.open_file(work, vessel_files.find(work, f"#{vessel}")))
        assert lines[-1].detail.en == "entered twice"
        assert rebuilding.rebuild(work) == 3
        found = audit.audit(work)
        assert (found.vessels, found.problems) == (3, [])
