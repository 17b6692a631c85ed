"""Records made offline: entered once, on their own day, and never over a change that bears on them."""

import io
from concurrent.futures import ThreadPoolExecutor

import pytest
from pypdf import PdfReader

from shipsurvey.errors import Forbidden, InputError, NotFound, Refused
from shipsurvey.persistence import campaigns
from shipsurvey.services.campaigns import enlisting
from shipsurvey.services.campaigns.signing import review
from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.looking_up import patrol
from shipsurvey.services.offline import downloading, receipts
from shipsurvey.services.reminders import notices
from shipsurvey.services.safekeeping import housekeeping
from tests.campaigns import campaign_for, landing
from tests.offices import PNG, words_in
from tests.phones import SIGNED, Phone

LISTED, UNLISTED = 1, 2
FAULT = {"result": "fail", "note": "有裂纹"}


def set_out(office):
    landing(office, 2)
    return Phone(office, campaign_for(office, [LISTED]))


@pytest.fixture
def phone(office, without_pdfs):
    return set_out(office)


def history(office, vessel=LISTED):
    """Since the booking."""
    rows = office.sql("SELECT type, effective_on::text FROM events WHERE vessel_id = :v ORDER BY sequence", v=vessel)
    return rows[[kind for kind, _ in rows].index("survey_booked") + 1 :]


def kinds(receipt):
    return receipt.state, [conflict.kind for conflict in receipt.conflicts]


def colleague_answers(office, **items):
    office.step(LISTED, "arrive")
    office.step(LISTED, "start", "chief")
    office.step(LISTED, "answer", "chief", **items)


def warnings_to_the_issuer(office):
    return " ".join(warning.en for warning in office.view(LISTED, by="issuer").proposal.warnings)


# ---- The download


def test_a_shared_checklist_is_sent_once_and_a_boats_own_matters_with_it(office, without_pdfs):
    vessels = landing(office, 3)
    office.survey(3, "start")
    office.step(3, "fail", reasons="更换救生圈")
    listed = Phone(office, campaign_for(office, vessels)).listed
    assert len(listed.checklists) == 1
    assert [len(boat.own_items) for boat in listed.boats] == [0, 0, 1]
    assert "更换救生圈" in listed.boats[2].matters[0].zh
    shared = [item.id for item in listed.checklists[listed.boats[0].checklist]]
    assert shared == [line.id for line in office.view(1).evidence.lines]


def test_what_an_owner_declared_is_a_caution_on_the_phone(office, without_pdfs):
    number = campaign_for(office, landing(office, 2)[:1])
    office.step(UNLISTED, "apply", "owner", declare_safe=True, signed_name="甲", declared_exceptions="上月触礁")
    with office.acting("surveyor") as work:
        [boat] = downloading.other_vessels(work, number, 1).boats
    assert "上月触礁" in boat.cautions[0].zh


def test_other_vessels_come_in_pages_with_the_port_first_and_no_guessed_list(office, without_pdfs, monkeypatch):
    office.load("Z1,示例丙,乙港,甲船东,18.5,2025-01-31,2024-01-20", "Z2,示例丁,乙港,甲船东,18.5,2029-01-31,2026-01-20")
    number = campaign_for(office, landing(office, 2)[:1])
    monkeypatch.setattr(downloading, "PAGE", 3)
    with office.acting("surveyor") as work:
        first, second = (downloading.other_vessels(work, number, page) for page in (1, 2))
        monkeypatch.setattr(downloading, "MOST_PAGES", 1)
        cut = downloading.other_vessels(work, number, 1)
    assert [(boat.registration_no, boat.checklist is None) for boat in first.boats] == [("Y002", False), ("Z1", True)]
    assert "cannot be known" in first.boats[1].cautions[0].en and not first.boats[1].in_force
    assert (first.next, second.next, second.complete, cut.next, cut.complete) == (2, None, True, None, False)


# ---- Once


def test_a_record_takes_the_usual_steps_and_its_signature_is_printed(office):
    phone = set_out(office)
    item = phone.items(LISTED)[0]
    receipt = phone.send(phone.record(LISTED, answers={item: {"result": "pass", "photos": [phone.photo()]}}))
    assert (kinds(receipt), receipt.now.boats[0].stage) == (("entered", []), "passed")
    taken = ["vessel_arrived", "survey_started", "items_answered", "owner_acknowledged", "survey_passed"]
    assert history(office) == [(kind, "2026-12-21") for kind in taken]
    survey = office.view(LISTED).survey
    assert survey.acknowledged.strokes == ((20, 30, 200, 90, 310, 40), (400, 250))
    with office.acting("owner") as work:
        file = vessel_files.open_file(work, LISTED)
        assert downloads.stored(file, survey.answers[item].attachments[0].sha256).content == PNG
        pdf = downloads.checklist(file, 1, "zh").content
    assert "船方甲船东船方签字" in words_in(pdf)
    assert b"200 90 l" in PdfReader(io.BytesIO(pdf)).pages[-1].get_contents().get_data()


def test_it_is_entered_once_when_sent_at_once_or_years_later(office, phone):
    record = phone.record(LISTED)
    with ThreadPoolExecutor(3) as pool:
        assert {receipt.state for receipt in pool.map(phone.send, [record] * 3)} == {"entered"}
    with office.on("2029-06-01").acting() as work:
        housekeeping.tidy(work)
    assert phone.send(record).state == "entered"
    assert len(history(office)) == 5
    with pytest.raises(Refused, match="different record"):
        phone.send(record | {"note": "改过"})


def test_a_record_and_its_photos_are_their_own_surveyors(office, phone):
    other = Phone(office, phone.campaign, "chief")
    with pytest.raises(Forbidden, match="another surveyor"):
        other.send(phone.record(LISTED))
    with pytest.raises(InputError, match="has not been sent"):
        other.send(other.record(LISTED, photos=[phone.photo()]))
    with pytest.raises(InputError, match="2 MB"):
        phone.photo(PNG.ljust(2 * 2**20 + 1))
    with pytest.raises(InputError, match="not a photo"):
        phone.photo(b"%PDF-1.7")
    receipt = phone.send(phone.record(LISTED))
    with pytest.raises(NotFound), office.acting("stranger") as work:
        receipts.get(work, receipt.id)


def test_a_record_that_does_not_hang_together_is_refused(phone):
    for wrong in (
        {"verdict": "fail", "note": ""},
        {"verdict": None},
        {"seen": None},
        {"vessel_id": None, "seen": None, "survey": None},
        {"owner": SIGNED | {"strokes": [[5, 5, 44, 44]]}},
        {"owner": SIGNED | {"strokes": [[5, 5, 601, 44]]}},
        {"owner": SIGNED | {"strokes": [[5, 5, 300]]}},
        {"owner": SIGNED | {"outcome": "absent"}},
    ):
        with pytest.raises(InputError):
            phone.send(phone.record(LISTED) | wrong)
    assert phone.send(phone.record(LISTED, owner=SIGNED | {"strokes": [[5, 5, 45, 5]]})).state == "entered"


def test_a_signature_does_not_outlast_the_answers_it_was_for(office, phone):
    phone.send(phone.record(LISTED, owner={"outcome": "refused"}))
    assert office.view(LISTED).survey.acknowledged.outcome == "refused"
    office.step(LISTED, "return", reasons="请复查")
    assert office.view(LISTED).survey.acknowledged is None


def test_work_with_no_verdict_is_carried_on_by_a_later_record(office, phone):
    first, *rest = phone.items(LISTED)
    assert phone.send(phone.record(LISTED, None, dict.fromkeys([first, *rest]))).now.boats[0].stage == "arrived"
    phone.send(phone.record(LISTED, None, dict.fromkeys(rest) | {first: FAULT}))
    later = Phone(office.on("2026-12-22"), phone.campaign)
    assert later.boats[LISTED].answers[first].result == "fail"
    assert later.send(later.record(LISTED)).now.boats[0].stage == "passed"


# ---- Its day


def test_a_survey_on_the_windows_last_day_is_in_time_whatever_the_office_arranges_afterwards(office, without_pdfs):
    phone = set_out(office.on("2027-04-30"))
    listed, unlisted = phone.record(LISTED), phone.record(UNLISTED, papers=[p.name for p in phone.boats[2].papers])
    office.on("2027-05-02").step(LISTED, "book", surveyor="chief", day="2027-05-09", place="乙港")
    office.step(LISTED, "arrive")
    office.on("2027-05-03")
    for vessel, record in ((LISTED, listed), (UNLISTED, unlisted)):
        assert kinds(phone.send(record)) == ("entered", [])
        assert history(office, vessel)[-1] == ("survey_passed", "2027-04-30")
        office.survey(vessel, since="approve")
        assert office.statuses(vessel, "2027-05-01", "2027-05-03") == ["due", "valid"]


@pytest.mark.parametrize("clock", [{"day": "2026-12-22"}, {"day": "2026-12-20"}, {"other_day": "2026-12-20"}])
def test_a_doubtful_day_is_asked_for(office, phone, clock):
    receipt = phone.send(phone.record(LISTED, **clock))
    assert kinds(receipt) == kinds(phone.settle(receipt, "mine")) == ("conflict", ["day"])
    assert phone.settle(receipt, "mine", day="2026-12-21", reason="").state == "overruled"
    assert history(office)[-1] == ("survey_passed", "2026-12-21")


def test_a_verdict_is_not_put_before_later_work_but_answers_follow_it(office, phone):
    first, second, *rest = phone.items(LISTED)
    colleague_answers(office.on("2026-12-22"), items={first: {"result": "pass"}})
    assert kinds(phone.send(phone.record(LISTED))) == ("conflict", ["day"])
    assert phone.send(phone.record(LISTED, None, dict.fromkeys(rest) | {second: FAULT})).state == "entered"
    assert history(office)[-1] == ("items_answered", "2026-12-22")


# ---- Conflicts


def test_harmless_changes_are_no_conflict_and_both_notes_are_kept(office, phone):
    item = phone.items(LISTED)[0]
    office.step(LISTED, "amend", reason="补录", call_sign="SAMPLE")
    colleague_answers(office, items={item: {"result": "pass", "note": "已看左舷"}})
    assert phone.send(phone.record(LISTED, answers={item: {"result": "pass", "note": "已看右舷"}})).state == "entered"
    assert office.view(LISTED).survey.answers[item].note == "已看左舷\n已看右舷"
    steps = history(office)
    assert phone.send(phone.record(LISTED)).state == "already_known"
    assert history(office) == steps


def test_a_pass_over_a_colleagues_failure_takes_a_reason_which_the_issuer_sees(office, phone):
    first, second, *_ = phone.items(LISTED)
    colleague_answers(office, items={first: FAULT})
    steps, receipt = history(office), phone.send(phone.record(LISTED))
    assert kinds(receipt) == ("conflict", ["answer"]) and history(office) == steps
    sides = receipt.conflicts[0].phone.en, receipt.conflicts[0].office.en
    assert sides == ("Satisfactory", "Deficient: 有裂纹 (A chief, 2026-12-21)")
    assert [each.id for each in Phone(office, phone.campaign).listed.conflicts] == [receipt.id]
    with pytest.raises(InputError, match="say why"):
        phone.settle(receipt, "mine", reason="")
    with pytest.raises(Forbidden):
        phone.settle(receipt, "mine", "issuer")

    office.step(LISTED, "answer", "chief", items={second: FAULT})
    again = phone.settle(receipt, "mine")
    assert kinds(again) == kinds(phone.settle(receipt, "mine")) == ("conflict", ["answer", "answer"])
    assert phone.settle(again, "mine").state == phone.settle(again, "mine").state == "overruled"
    assert [kind for kind, _ in history(office)].count("survey_passed") == 1
    assert "entered over a conflict: 已在现场复查" in warnings_to_the_issuer(office)


def test_a_failure_holds_back_a_colleagues_pass_until_it_is_entered(office, phone):
    colleague_answers(office, rest="pass")
    office.step(LISTED, "pass", "chief")
    office.step(LISTED, "approve")
    receipt = phone.send(phone.failing(LISTED))
    assert kinds(receipt) == ("conflict", ["stage", "answer"])
    assert "in conflict" in warnings_to_the_issuer(office)
    with pytest.raises(Refused, match="in conflict"):
        office.step(LISTED, "issue")
    with office.acting("issuer") as work:
        assert "in conflict" in review.of_campaign(work, phone.campaign).blocked[0].reason.en
    assert kinds(receipt := phone.settle(receipt, "mine")) == ("conflict", ["stage", "answer", "refused"])
    office.step(LISTED, "return", reasons="手机记录不合格")
    assert kinds(receipt := phone.settle(receipt, "mine")) == ("conflict", ["stage", "answer"])
    assert phone.settle(receipt, "mine").now.boats[0].stage == "failed"


def test_a_failure_that_is_set_aside_stays_before_the_issuer(office, phone):
    colleague_answers(office, rest="pass")
    office.step(LISTED, "pass", "chief")
    receipt = phone.settle(phone.send(phone.failing(LISTED)), "theirs", "issuer", reason="记错了船")
    assert (receipt.state, receipt.record.verdict, receipt.settled_by) == ("set_aside", "fail", "A issuer")
    assert "set aside: 记错了船. That record found a fault" in warnings_to_the_issuer(office)
    assert office.survey(LISTED, since="approve").stage == "certified"


def test_a_failure_after_a_withdrawal_is_entered_under_a_new_application(office, phone):
    office.on("2026-12-22").step(LISTED, "withdraw", "owner")
    receipt = phone.send(phone.failing(LISTED))
    assert kinds(receipt) == ("conflict", ["stage", "day"])
    settled = phone.settle(receipt, "mine", day="2026-12-22")
    assert (settled.state, settled.survey, history(office)[-1]) == ("overruled", 2, ("survey_failed", "2026-12-22"))
    assert [kind for kind, _ in office.matters(LISTED)] == ["ground", "deficiency"]


def test_once_a_withdrawal_is_struck_out_the_record_keeps_its_own_day(office, phone):
    office.on("2026-12-22").step(LISTED, "withdraw", "owner")
    receipt = phone.send(phone.record(LISTED))
    office.step(LISTED, "correct", entry=receipt.checked, reason="船已检验")
    assert phone.settle(receipt, "mine").survey == 1
    assert history(office)[-1] == ("survey_passed", "2026-12-21")


def test_a_new_ground_stops_a_pass_and_not_a_failure(office, phone):
    office.on("2026-12-22").step(LISTED, "invalidate", ground="casualty", note="碰撞")
    receipt = phone.send(phone.record(LISTED))
    assert kinds(receipt) == ("conflict", ["matter"]) and "碰撞" in receipt.conflicts[0].office.zh
    assert phone.send(phone.failing(LISTED)).state == "entered"


def test_a_checklist_that_has_grown_is_never_passed(office, phone):
    office.survey(LISTED, "start", kind="occasional")
    office.step(LISTED, "fail", survey=2, reasons="更换救生圈")
    steps, receipt = history(office), phone.send(phone.record(LISTED))
    assert kinds(receipt) == ("conflict", ["checklist", "matter"])
    receipt = phone.settle(receipt, "mine")
    assert kinds(receipt) == ("conflict", ["checklist", "matter", "refused"])
    assert history(office) == steps
    boat = phone.settle(receipt, "answers").now.boats[0]
    assert (boat.stage, len(boat.own_items), len(boat.answers)) == ("started", 1, len(phone.items(LISTED)))


def test_an_item_that_the_checklist_lost_matters_only_if_it_was_failed(phone):
    lost = phone.send(phone.record(LISTED, None, {"9.9.9": FAULT | {"text": "旧项目"}}))
    assert kinds(lost) == ("conflict", ["item"]) and lost.conflicts[0].about.zh == "旧项目"
    assert phone.send(phone.record(LISTED, answers={"9.9.9": {"result": "pass"}})).state == "entered"


def test_the_gate_has_the_last_word(office, phone):
    receipt = phone.send(phone.record(LISTED, answers={phone.items(LISTED)[0]: FAULT}))
    assert kinds(receipt) == ("conflict", ["refused"]) and history(office) == []


# ---- Papers, and boats that were not listed


def test_an_unlisted_boat_needs_its_papers_and_joins_once_for_two_surveyors(office, phone):
    papers = [paper.name for paper in phone.boats[UNLISTED].papers]
    assert papers and kinds(phone.send(phone.record(UNLISTED))) == ("conflict", ["refused"])
    assert phone.send(phone.record(UNLISTED, papers=papers)).state == "entered"
    assert kinds(phone.send(phone.failing(UNLISTED, papers=papers))) == ("conflict", ["stage", "answer"])
    assert office.sql("SELECT number, joined FROM campaign_surveys WHERE vessel_id = 2") == [(1, "unlisted")]


def test_papers_are_taken_at_the_landing_and_an_absentee_is_absent_no_more(office, phone):
    with office.acting("clerk") as work:
        campaign, plan = campaigns.get(work.connection, phone.campaign), {"surveyor": "surveyor", "day": work.today}
        enlisting.enlist(work, campaign, UNLISTED, joined="listed", documents={}, **plan)
        campaigns.change_member(work.connection, campaign.id, UNLISTED, 1, absent=True)
    phone = Phone(office, phone.campaign)
    papers = [paper.name for paper in phone.boats[UNLISTED].papers]
    assert phone.send(phone.record(UNLISTED, papers=papers)).now.boats[0].stage == "passed"
    assert list(office.view(UNLISTED).survey.documents) == papers
    assert office.sql("SELECT joined, absent FROM campaign_surveys WHERE vessel_id = 2") == [("listed", False)]


def test_a_typed_number_is_confirmed_before_anything_is_entered(office, phone):
    typed = {"surveyor": "surveyor", "day": phone.day, "verdict": "fail", "note": "船体渗漏"}
    unknown = phone.send(typed | {"id": "a" * 16, "registration_no": "Z9"})
    assert kinds(unknown) == kinds(phone.settle(unknown, "mine")) == ("conflict", ["vessel"])
    known = phone.send(typed | {"id": "b" * 16, "registration_no": "ｙ ００１"})
    assert (kinds(known), known.conflicts[0].office.zh) == (("conflict", ["vessel"]), "Y001 示例Y001")
    assert phone.settle(known, "mine").now.boats[0].stage == "failed"


def test_a_failure_that_arrives_after_signing_is_told_to_the_office_and_the_patrol(office, phone):
    def answer():
        with office.acting("clerk") as work:
            return patrol.summary(work, LISTED).answer

    office.survey(LISTED, since="arrive")
    before = answer()
    receipt = phone.send(phone.failing(LISTED))
    notices.file_in_inboxes(office.register)
    with office.acting("issuer") as work:
        assert [notice.stage for notice in notices.listed(work)] == ["phone_fault"]
    assert (before, receipt.state, answer()) == ("yes", "conflict", "unconfirmed")
    phone.settle(receipt, "theirs", by="issuer")
    assert answer() == "yes"
