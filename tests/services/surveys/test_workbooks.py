"""A designer's workbook sent with an application, and an assessment exported as one."""

import base64
from functools import cache

import pytest

from shipsurvey.errors import InputError, NotFound
from shipsurvey.ledgers.particulars import workbook_of
from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.surveys import steps, workbooks
from shipsurvey.services.surveys.steps.assessing import Assess
from tests.offices import COASTAL, FISHING, example
from tests.support import EXAMPLES

BOAT = {"rulebook": FISHING, "vessel": {"length_m": 18.5, "breadth_m": 4.2}}


def upload(name, content):
    return {"name": name, "content": base64.b64encode(content).decode()}


@cache
def filled():
    return upload("资料.xlsx", workbook_of(BOAT, "zh"))


def sent(office, vessel):
    with office.acting("surveyor") as work:
        return workbooks.sent_with_application(steps.open_case(work, vessel, Assess, survey=1))


def test_the_surveyor_gets_what_the_owner_sent_last(office):
    vessel = office.from_ledger()
    outcome = office.step(vessel, "apply", "owner", workbook=filled())
    assert any(each.zh.startswith("尚缺：") and "船舶要素 › " in each.zh for each in outcome.warnings)
    assert any(each.en.startswith("Not answered, and so assumed: Vessel") for each in outcome.warnings)
    (attachment,) = office.view(vessel).sent_particulars
    with office.acting("owner") as work:
        assert downloads.stored(vessel_files.open_file(work, vessel), attachment.sha256).name == "资料.xlsx"

    hull = upload("river-boat.csv", (EXAMPLES / "hulls/river-boat.csv").read_bytes())
    again = upload("boat.toml", (EXAMPLES / "hulls/river-boat.toml").read_bytes())
    with pytest.raises(InputError, match=r"supply river-boat\.csv too"):
        office.step(vessel, "supply", "owner", workbook=again)
    office.step(vessel, "supply", "owner", workbook=again, files=[hull])
    office.step(vessel, "accept", documents={"all": []})
    found = sent(office, vessel)
    assert (found.particulars, [each.name for each in found.files]) == (example("hulls/river-boat"), [hull["name"]])
    assert office.view(vessel).evidence.assessment is None


def test_an_application_with_faulty_particulars_is_not_recorded(office):
    vessel = office.from_ledger()
    refusals = {
        "greater than": {"workbook": upload("a.toml", b"vessel.length_m = -1")},
        f"it is for {COASTAL}": {"workbook": upload("a.toml", f'rulebook = "{COASTAL}"'.encode())},
        "do not name b.stl": {"workbook": upload("a.toml", b""), "files": [upload("b.stl", b"solid")]},
        "send it too": {"files": [upload("b.stl", b"solid")]},
    }
    for why, fields in refusals.items():
        with pytest.raises(InputError, match=why):
            office.step(vessel, "apply", "owner", **fields)
    assert office.survey(vessel, "accept").survey == 1
    assert sent(office, vessel) is None


def test_an_assessment_exports_and_loads_again_unchanged(office):
    vessel = office.from_ledger()
    office.survey(vessel, "start")
    with office.acting("owner") as work, pytest.raises(NotFound, match="no assessment"):
        workbooks.of_assessment(vessel_files.open_file(work, vessel), None, "zh")
    office.step(vessel, "assess", particulars=BOAT)
    with office.acting("owner") as work:
        made = workbooks.of_assessment(vessel_files.open_file(work, vessel), None, "en")
    assert (made.name, workbooks.read_particulars(made.content, made.name)) == ("Y1-1-particulars-en.xlsx", BOAT)
