"""Y1 survives and Y2 is its duplicate. Today is 2026-12-21, within the annual window of a term to 2029-01-31."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from shipsurvey.errors import Forbidden, InputError, NotFound, Refused
from shipsurvey.persistence import findings
from shipsurvey.services.certificates import downloads, verification
from shipsurvey.services.duplicates import histories, merges
from shipsurvey.services.fleet import lists, vessel_files
from shipsurvey.services.looking_up import patrol, sharing
from shipsurvey.services.safekeeping import audit, rebuilding
from tests.offices import EQUIPMENT, FISHING, day, words_in

EVENTS = "SELECT sequence, hash FROM events WHERE vessel_id = :id ORDER BY 1"


def merge(office, survivor, duplicate, by="issuer", **more):
    with office.acting(by) as work:
        return merges.merge(work, survivor, merges.Order(duplicate=duplicate, reason="One hull", **more))


def undo(office, survivor, duplicate, by="issuer"):
    with office.acting(by) as work:
        return merges.undo(work, survivor, merges.Undoing(duplicate=duplicate, reason="Two hulls"))


def found(office, number):
    with office.acting("clerk") as work:
        return vessel_files.find(work, number)


def scanned(office, paper):
    return verification.by_token(office.register, paper.token)


def assert_sound(office):
    with office.acting() as work:
        assert audit.audit(work).problems == []
        rebuilding.reproject(work)
        assert audit.audit(work).problems == []


@pytest.fixture
def pair(office):
    return office.from_ledger("Y1"), office.from_ledger("Y2")


def test_the_old_number_leads_to_the_survivor_and_an_old_ledger_brings_nothing_back(office, pair):
    before = [office.sql(EVENTS, id=each) for each in pair]
    merge(office, *pair, by="clerk")

    for vessel, entries in zip(pair, before, strict=True):
        assert office.sql(EVENTS, id=vessel)[: len(entries)] == entries
    with office.acting("clerk") as work:
        assert [row.registration_no for row in lists.search(work, lists.Search(q="y2")).rows] == ["Y1"]
        assert patrol.summary(work, pair[1]).registration_no == "Y1"
        together = histories.together(vessel_files.open_file(work, pair[0]))
    assert [each.registration_no for each in together if each.type == "ledger_read"] == ["Y1", "Y2"]
    again = office.load("Y2,另名,甲港,乙船东,18.5,2030-01-31,2026-01-20")
    assert (again.added, again.updated, again.unchanged) == (0, 0, 1)
    assert "merged into Y1" in again.warnings[0].text.en
    assert "another office's" in office.load("Y2,另名,甲港,乙,18.5,2030-01-31,", by="stranger").rejected[0].reason.en
    with pytest.raises(InputError, match="is taken"):
        office.add("Y2")
    assert_sound(office)


@pytest.mark.usefixtures("without_pdfs")
@pytest.mark.parametrize("keep", ["survivor", "duplicate"])
def test_one_certificate_is_left_in_force_until_the_merge_is_undone(office, pair, keep):
    papers = [office.survey(each).paper for each in pair]
    kept, replaced = papers if keep == "survivor" else papers[::-1]
    with pytest.raises(Refused, match="choose whose is kept"):
        merge(office, *pair)
    with pytest.raises(Forbidden, match=f"{replaced.number}, which was signed here"):
        merge(office, *pair, by="clerk", keep=keep)

    merge(office, *pair, keep=keep)
    assert office.sql("SELECT count(*) FROM surveys") == [(2,)]
    assert (scanned(office, kept).in_force, scanned(office, kept).facts["registration_no"]) == (True, "Y1")
    old = scanned(office, replaced)
    assert (old.in_force, old.state) == (False, "replaced")
    assert f"replaced by certificate {kept.number} of Y1" in old.explanation.en
    assert_sound(office)

    with pytest.raises(Forbidden):
        undo(office, *pair, by="clerk")
    undo(office, *pair)
    answers = [scanned(office, paper) for paper in papers]
    assert [(each.in_force, each.facts["registration_no"]) for each in answers] == [(True, "Y1"), (True, "Y2")]
    merge(office, *pair, keep=keep)
    assert_sound(office)


@pytest.mark.usefixtures("unsigned_pdfs")
def test_a_certificate_that_only_the_duplicate_holds_lives_on(office, monkeypatch):
    survivor, duplicate = office.add("Y1"), office.from_ledger("Y2", expires="2027-01-31")
    with monkeypatch.context() as patch:
        patch.setattr("shipsurvey.services.certificates.signatures._pdf", lambda job: job.source.encode())
        paper = office.survey(duplicate, kind="renewal").paper
        with pytest.raises(Forbidden, match="Y1 would improve"):
            merge(office, survivor, duplicate, by="clerk")
        assert "shows the old number Y2" in merge(office, survivor, duplicate).warnings[0].en
    assert office.standing(survivor).valid_until == day("2032-01-31")
    with office.acting("owner") as work:
        assert downloads.certificate(vessel_files.open_file(work, survivor), "zh").name.startswith(paper.number)

    reissued = office.step(survivor, "reissue", reason="New number")
    assert "Y1" in words_in(office.pdf(survivor, reissued), 1)
    assert [scanned(office, each).in_force for each in (paper, reissued.paper)] == [False, True]
    with pytest.raises(Refused, match="rests on a certificate that the merge brought"):
        undo(office, survivor, duplicate)
    assert_sound(office)


@pytest.mark.usefixtures("without_pdfs")
def test_a_chain_of_merges_carries_numbers_and_papers_along(office, pair):
    paper, last = office.survey(pair[1]).paper, office.add("Y3")
    merge(office, *pair, keep="duplicate")
    merge(office, last, pair[0])
    assert [found(office, number) for number in ("Y1", "Y2")] == [last, last]
    assert (scanned(office, paper).in_force, scanned(office, paper).facts["registration_no"]) == (True, "Y3")
    with pytest.raises(Refused, match="withdrawn"):
        undo(office, *pair)
    undo(office, last, pair[0])
    assert found(office, "Y2") == pair[0]

    endorsed = office.on("2027-12-01").survey(pair[0]).paper
    assert (endorsed.number != paper.number, endorsed.version) == (True, 1)
    assert_sound(office)


def test_a_further_rulebook_and_open_matters_are_carried_over_and_go_back(office, pair):
    survivor, duplicate = pair
    office.load("Y2,示例Y2,甲港,甲船东,18.5,2030-06-30,2026-06-20", rulebook=EQUIPMENT)
    office.step(duplicate, "impose", text="Renew the pump", due="2027-01-15")
    office.step(survivor, "invalidate", ground="casualty", note="Aground")
    merge(office, *pair)
    assert office.matters(survivor) == [("ground", "casualty"), ("condition", "")]
    equipment = office.standing(survivor, which=1)
    assert (equipment.status, equipment.valid_until) == ("lapsed", day("2030-06-30"))
    with pytest.raises(Refused, match="undo the merge"):
        office.step(survivor, "correct", entry=len(office.sql(EVENTS, id=survivor)), reason="No")

    undo(office, *pair)
    assert [office.matters(each) for each in pair] == [[("ground", "casualty")], [("condition", "")]]
    with office.acting("clerk") as work:
        file = vessel_files.open_file(work, survivor)
        assert list(file.vessel.cycles) == [FISHING]
        assert histories.together(file)[-1].type == "corrected"
    assert_sound(office)


def test_the_ledger_that_was_set_aside_does_not_come_back(office):
    survivor, duplicate = office.from_ledger("Y1"), office.from_ledger("Y2", expires="2028-01-31")
    merge(office, survivor, duplicate, keep="duplicate")
    again = office.load("Y1,示例Y1,甲港,甲船东,18.5,2029-01-31,2026-01-20")
    assert (again.unchanged, office.standing(survivor).valid_until) == (1, day("2028-01-31"))
    assert office.load("Y1,示例Y1,甲港,甲船东,18.5,2028-01-31,2026-12-01").updated == 1


@pytest.mark.usefixtures("without_pdfs")
def test_a_survey_in_hand_and_then_its_deficiency_stop_the_merge_one_way(office, pair):
    office.survey(pair[1], "start")
    with pytest.raises(Refused, match="Y2 has survey 1 in hand"):
        merge(office, *pair)
    office.step(pair[1], "fail", reasons="Holed")
    matters = office.matters(pair[1])
    assert matters
    merge(office, *pair[::-1])
    assert office.matters(pair[1]) == matters


def test_owners_do_not_see_each_others_past(office, pair):
    office.step(pair[1], "amend", owner="乙船东", mistake=True, reason="Wrong")
    office.step(pair[1], "invalidate", ground="casualty", note="The rival was asleep")
    with office.acting("rival") as work:
        office.step(pair[0], "impose", text="Renew the pump", due="2027-01-15")
        secret = sharing.make(work, pair[1], sharing.NewLink()).url.rpartition("/")[2]
    with pytest.raises(Refused, match="the owners differ"):
        merge(office, *pair)
    merge(office, *pair, owner_checked=True)

    with office.acting("owner") as work:
        seen = patrol.vessel(work, pair[0])
        assert (seen.status, "asleep" in str(seen.into("en"))) == ("lapsed", False)
        with pytest.raises(Forbidden):
            histories.together(vessel_files.open_file(work, pair[0]))
    with office.acting("rival") as work:
        for look in (lambda: patrol.vessel(work, pair[1]), lambda: sharing.shown(work, secret)):
            with pytest.raises(NotFound):
                look()


def test_two_offices_a_stale_preview_and_two_people_at_once(office, pair):
    foreign = office.add("Z1", by="stranger")
    with pytest.raises(NotFound):
        merge(office, pair[0], foreign)
    with pytest.raises(Refused, match="two offices"):
        merge(office, pair[0], foreign, by=None)
    with office.acting("clerk") as work:
        seen = merges.preview(work, pair[0], merges.Choice(duplicate=pair[1])).version
    office.step(pair[1], "impose", text="Renew the pump", due="2027-01-15")
    with pytest.raises(Refused, match="changed since the preview"):
        merge(office, *pair, seen=seen)

    with ThreadPoolExecutor(2) as pool:
        tries = [pool.submit(merge, office, *order) for order in (pair, pair[::-1])]
    assert sorted(type(each.exception()).__name__ for each in tries) == ["NoneType", "Refused"]
    assert found(office, "Y1") == found(office, "Y2")


def test_what_an_upgrade_found_of_the_duplicate_is_settled_first(office, pair):
    with office.acting() as work:
        findings.add(work.connection, [findings.NewFinding(pair[1], FISHING, 1, "standing", work.today, {}, [])])
    with pytest.raises(Refused, match="an upgrade found something about Y2"):
        merge(office, *pair)


@pytest.mark.usefixtures("without_pdfs")
def test_a_carried_paper_still_says_that_it_is_misdated(office):
    survivor, duplicate = office.add("Y1", EQUIPMENT), office.from_ledger("Y2")
    paper = office.survey(duplicate).paper
    office.step(duplicate, "mend", "issuer", valid_until="2029-01-21", reason="Misread")
    merge(office, survivor, duplicate)
    assert scanned(office, paper).facts["misdated"]
