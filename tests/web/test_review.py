"""What a surveyor and an issuer are told before a survey is passed and signed."""

import html
import re

import pytest

from shipsurvey.errors import InputError, Refused
from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import vessel_files
from tests.offices import EQUIPMENT, FISHING, example, words_in

BOAT = {name: example("fishing-passing")[name] for name in ("vessel", "steering")}
WAIVER = {"kind": "exemption", "authority": "示例局", "reference": "示免 1 号", "reason": "An invented reason"}


def assessed(office, particulars, number="Y1", rulebook=FISHING, **more):
    office.survey(vessel := office.add(number, rulebook), "start")
    office.step(vessel, "assess", particulars=particulars, **more)
    return vessel


def page(site, vessel, rest="", login="surveyor"):
    found = site.signed_in(login).get(f"/vessels/{vessel}/surveys/1{rest}?lang=en")
    return " ".join(html.unescape(re.sub("<[^>]+>", " ", found.raise_for_status().text)).split())


def report_pdf(office, vessel):
    with office.acting("issuer", snapshot=True) as work:
        return words_in(downloads.report(vessel_files.open_file(work, vessel), 1, "zh").content)


def test_a_sisters_own_anchors_sent_in_again_are_pointed_out(office, site):
    ship = {name: example("equipment-passing")[name] for name in ("vessel", "anchoring")}
    assessed(office, ship, "K1", EQUIPMENT)
    second = assessed(office, ship, "K2", EQUIPMENT, sister_of="K1")
    for said in (page(site, second, rest) for rest in ("", "/report", "/steps/pass")):
        assert "The same as sister 示例K1 (K1), even in what should be her own" in said
        assert "per-vessel figures that both sets of particulars give are identical" in said
        assert "the same product certificates: SAMPLE-A-101, SAMPLE-A-102" in said
    assert "相同的产品证书：SAMPLE-A-101、SAMPLE-A-102" in report_pdf(office, second)
    assert len(site.api("issuer").get(f"/api/v1/vessels/{second}/surveys/1").json()["origin"]["repeated"]) == 2

    office.step(second, "assess", sister_of="K1", particulars={})
    assert "but for what each vessel gives for itself" in page(site, second)


def test_a_refusal_keeps_its_reasons_apart(office):
    office.survey(vessel := office.add(), "start")
    with pytest.raises(Refused) as refusal:
        office.step(vessel, "pass")
    assert "（1）缺少计算：本次检验须先录入船舶资料并计算；（2）" in refusal.value.text.zh
    assert "(1) no assessment (assessment): this survey needs" in refusal.value.text.en


def test_a_contradiction_is_to_be_corrected_and_not_waived(office):
    vessel = assessed(office, BOAT)
    with pytest.raises(InputError, match="none to choose from"):
        office.step(vessel, "waive", target="anything", **WAIVER)
    office.step(vessel, "assess", particulars=BOAT | {"electrical": {"generators_kw": [10]}})  # The vessel has 5 kW.
    for target in (office.view(vessel).evidence.of("contradiction")[0].target, "anything"):
        with pytest.raises(Refused, match="a contradiction cannot be waived: the surveyor must correct"):
            office.step(vessel, "waive", target=target, **WAIVER)


def test_checks_confirmed_on_paper_are_named_until_they_are_computed(office, site):
    vessel = assessed(office, {"vessel": {name: item for name, item in BOAT["vessel"].items() if name != "persons"}})
    checks = office.view(vessel).evidence.report.checks.values()
    check = next(each for each in checks if each.missing == ["vessel.persons"])
    office.step(vessel, "confirm", checks=[check.id], document="Plan <7>")
    before, named = page(site, vessel, "/steps/pass").split("The checks", 1)
    assert f"Plan <7>: 1 Some were not computed because these were not given: {check.missing_labels[0].en}" in before
    assert f"{check.label.en} {check.clause}" in named

    office.step(vessel, "assess", particulars=example("fishing-passing"))
    assert "Checks confirmed from" not in page(site, vessel, "/steps/pass")


def test_a_comparison_of_inputs_is_not_shown_as_a_requirement(office, site):
    vessel = assessed(office, BOAT)
    checks = [each for each in office.view(vessel).evidence.report.checks.values() if each.found and each.requirement]
    compared = sum(each.is_crosscheck for each in checks)
    assert 0 < compared < len(checks)
    said = page(site, vessel, "/report")
    for check in checks:
        assert f"{check.found.en} {'expected' if check.is_crosscheck else 'required'} {check.requirement.en}" in said
    assert len(re.findall("预期(?!值)", report_pdf(office, vessel))) >= compared
