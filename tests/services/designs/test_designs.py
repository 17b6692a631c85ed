"""Approved designs, and vessels that are started from one or from a sister."""

import json

import pytest

from shipsurvey.errors import Forbidden, InputError, NotFound, Refused
from shipsurvey.persistence import blobs
from shipsurvey.services.certificates import downloads
from shipsurvey.services.designs import designs
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.safekeeping import audit
from shipsurvey.services.surveys import overview
from tests.offices import COASTAL, FISHING, example, words_in
from tests.support import EXAMPLES

BOAT = {name: example("fishing-passing")[name] for name in ("rulebook", "vessel", "steering", "lifesaving")}


def add(office, by="issuer", **more):
    given = {"name": "示例 18 型", "approval": "示审 7 号"} | (more or {"particulars": BOAT})
    with office.acting(by) as work:
        return designs.add(work, designs.NewDesign(**given))


def withdraw(office, design, by="issuer"):
    with office.acting(by) as work:
        designs.withdraw(work, design, designs.DesignWithdrawal(reason="Superseded"))


def started(office, number="Y1", **details):
    office.survey(vessel := office.add(number, **details), "start")
    return vessel


def assessed(office, vessel):
    with office.acting() as work:
        return json.loads(blobs.get(work.connection, office.view(vessel).evidence.assessment.particulars))


def origin(office, vessel, by=None):
    with office.acting(by) as work:
        return overview.survey(vessel_files.open_file(work, vessel), 1).result().origin


def differences(office, vessel):
    return [(each.path, each.old.en, each.new.en) for each in origin(office, vessel).differences]


def test_a_sister_takes_the_design_but_not_its_name_or_trials_and_her_report_says_what_differs(office):
    design, vessel = add(office), started(office)
    office.step(vessel, "assess", design=design, particulars={"lifesaving": {"lifejackets": 6}})
    own = assessed(office, vessel)
    assert (own["vessel"]["name"], own["vessel"]["length_m"], own["lifesaving"]["lifebuoys"]) == ("示例Y1", 18.5, 2)
    assert "hard_over_s" not in own["steering"]
    assert differences(office, vessel) == [("lifesaving.lifejackets", "4", "6")]

    withdraw(office, design)
    office.step(vessel, "assess", particulars=own | {"lifesaving": BOAT["lifesaving"] | {"lifebuoys": 3}})
    assert differences(office, vessel) == [("lifesaving.lifebuoys", "2", "3")]
    with office.acting("issuer", snapshot=True) as work:
        said = words_in(downloads.report(vessel_files.open_file(work, vessel), 1, "zh").content, pages=1)
    assert "与标准船型示例18型（批准文件示审7号）有1处不同该船型已于2026-12-21撤销" in said
    with office.acting(snapshot=True) as work:
        assert audit.audit(work).problems == []
    with pytest.raises(Refused, match="was withdrawn"):
        office.step(vessel, "assess", design=design, particulars={})
    office.step(vessel, "assess", particulars=own, no_origin=True)
    assert origin(office, vessel) is None


def test_whole_particulars_take_nothing_and_a_design_unlike_the_register_is_pointed_out(office):
    design, vessel = add(office), started(office, area="A")
    whole = {"vessel": BOAT["vessel"], "steering": BOAT["steering"]}
    warnings = office.step(vessel, "assess", design=design, whole=True, particulars=whole).warnings
    assert "the register has A" in warnings[0].en
    assert ("lifesaving.lifejackets", "4", "not given") in differences(office, vessel)


def test_a_hull_comes_along_and_another_under_its_name_is_a_difference(office):
    hull = (EXAMPLES / "hulls/river-boat.csv").read_bytes()
    boat = example("hulls/river-boat")
    boat["stability"]["conditions"] = boat["stability"]["conditions"][:1]
    first, second = started(office), started(office, "Y2")
    office.step(first, "assess", particulars=boat, files=[{"name": "river-boat.csv", "content": hull}])
    office.step(second, "assess", design=add(office, vessel="Y1"), particulars={})
    assert office.view(second).evidence.assessment.files == {"river-boat.csv": blobs.digest(hull)}
    assert differences(office, second) == []
    changed = [{"name": "river-boat.csv", "content": hull + b"\n"}]
    office.step(second, "assess", sister_of="Y1", particulars={}, files=changed)
    assert [path for path, _, _ in differences(office, second)] == ["files"]


def test_a_sister_is_one_that_the_surveyor_may_see_and_an_owner_is_not_told_which(office):
    first, second = started(office, owner="乙船东"), started(office, "Y2")
    office.add("Y3")
    office.step(first, "assess", particulars=BOAT)
    for other, why in (("Y3", "no particulars that were assessed"), ("Y9", "no such vessel")):
        with pytest.raises(InputError, match=why):
            office.step(second, "assess", sister_of=other, particulars={})
    with pytest.raises(InputError, match="not its own sister"):
        office.step(first, "assess", sister_of="Y1", particulars={})
    with pytest.raises(NotFound, match="no such vessel Y1"):
        add(office, "stranger", vessel="Y1")
    office.step(second, "assess", sister_of="示例Y1", particulars={})
    titles = [origin(office, second, login).title.en for login in ("issuer", "owner")]
    assert titles == ["sister 示例Y1 (Y1)", "a sister vessel"]


def test_who_keeps_designs_and_what_cannot_be_one(office):
    with pytest.raises(Forbidden):
        add(office, "surveyor")
    with pytest.raises(InputError, match="either a vessel or particulars"):
        add(office, particulars=BOAT, vessel="Y1")
    with pytest.raises(Refused, match="outside the scope"):
        add(office, particulars={"rulebook": FISHING, "vessel": BOAT["vessel"] | {"length_m": 11}})
    design = add(office)
    with pytest.raises(InputError, match="there is a design called"):
        add(office)
    with pytest.raises(NotFound):
        withdraw(office, design, "stranger")
    with office.acting("stranger") as work:
        assert designs.listed(work) == []
    with pytest.raises(InputError, match=f"is under {FISHING}"):
        office.step(started(office, rulebook=COASTAL), "assess", design=design, particulars={})
    withdraw(office, design, "administrator")
    with pytest.raises(Refused, match="already"):
        withdraw(office, design)
    assert add(office) > design
