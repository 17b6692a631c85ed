"""An owner declares by ticking and signing."""

import pytest

from shipsurvey.errors import Forbidden, InputError, Refused
from shipsurvey.persistence import blobs
from tests.offices import FLOATING, words_in

SIGNED = {"declare_application": True, "declare_safe": True, "signed_name": "甲船东本人"}


def test_an_annual_survey_is_applied_for_with_no_file_and_accepted(office):
    vessel = office.from_ledger()
    assert office.step(vessel, "apply", "owner", **SIGNED, declared_exceptions="#换了主机").warnings == []
    assert office.step(vessel, "accept").stage == "accepted"
    survey = office.view(vessel).survey
    assert "#换了主机" in survey.application.note
    with office.acting() as work:
        printed = words_in(blobs.get(work.connection, survey.documents["safety_declaration"][0].sha256))
    expected = (
        "安全技术状况声明书",
        "示例Y1",
        "年度检验",
        "甲船东本人",
        "owner",
        "2026-12-2110:00:00+08:00",
        "#换了主机",
    )
    assert [part for part in expected if part not in printed] == []


@pytest.mark.usefixtures("without_pdfs")
def test_nothing_is_declared_by_default_by_halves_or_by_staff(office):
    vessel = office.from_ledger()
    for half in ({"declare_safe": True}, {"signed_name": "甲"}, {**SIGNED, "signed_name": "--"}):
        with pytest.raises(InputError):
            office.step(vessel, "apply", "owner", **half)
    with pytest.raises(Forbidden, match="only the owner"):
        office.step(vessel, "apply", "clerk", **SIGNED)
    office.step(vessel, "apply", "owner", declare_application=True, signed_name="甲")
    with pytest.raises(Refused, match=r"missing: Owner's declaration of safe condition \(safety_declaration\)"):
        office.step(vessel, "accept")
    office.step(vessel, "supply", "owner", declare_safe=True, signed_name="甲")
    assert office.step(vessel, "accept").stage == "accepted"


@pytest.mark.usefixtures("without_pdfs")
def test_only_the_office_that_issued_a_certificate_has_it_on_file(office):
    vessel = office.from_ledger()
    office.step(vessel, "apply", "owner", **SIGNED, office="AWAY")
    assert "existing_certificate" not in office.view(vessel).survey.documents
    office.step(vessel, "withdraw", "owner")
    paper = office.survey(vessel).paper
    office.on("2027-12-20").step(vessel, "apply", "owner", **SIGNED)
    assert [each.sha256 for each in office.view(vessel).survey.documents["existing_certificate"]] == [paper.files["zh"]]


@pytest.mark.usefixtures("without_pdfs")
def test_another_regime_takes_only_the_documents_that_it_names(office):
    vessel = office.add(rulebook=FLOATING, category="work")
    with pytest.raises(InputError, match="no such declaration"):
        office.step(vessel, "apply", "owner", **SIGNED)
    office.step(vessel, "apply", "owner", declare_application=True, signed_name="甲")
    assert set(office.view(vessel).survey.documents) == {"application_form"}
