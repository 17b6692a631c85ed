"""Whole lives of vessels, through the real use cases. Every date is worked from the clauses.

Today is 2026-12-21 until `office.on` moves it. `office.survey` takes a survey's steps in order, from `since` to the
step that it is given, and by default from the application to the signature.
"""

import pytest

from shipsurvey.domain.editions import SHIPPED, Edition
from shipsurvey.errors import Forbidden, InputError, Refused
from shipsurvey.services.certificates import downloads, verification
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.people import offices
from shipsurvey.services.safekeeping import audit
from shipsurvey.services.surveys import steps
from tests.offices import FLOATING, day, due_dates, example, words_in

pytestmark = pytest.mark.usefixtures("unsigned_pdfs")


@pytest.mark.usefixtures("without_pdfs")
def test_a_new_vessel_goes_through_two_five_year_cycles(office):
    vessel = office.on("2026-06-15").add(built_on="2026-06-01")
    first = office.survey(vessel, particulars=example("fishing-passing"), new_build=True)
    assert first.paper.number == "HOME-2026-000001"
    assert first.standing.valid_until == day("2031-06-14")

    # Each window opens on 14 March, and each survey is made on 10 May.
    for year, kind, closes, number, version in [
        (2027, "annual", "2027-09-14", "HOME-2026-000001", 2),
        (2028, "annual", "2028-09-14", "HOME-2026-000001", 3),
        (2029, "annual", "2029-09-14", "HOME-2026-000001", 4),
        (2030, "annual", "2030-09-14", "HOME-2026-000001", 5),
        (2031, "renewal", "2031-06-14", "HOME-2031-000001", 1),
        (2032, "annual", "2032-09-14", "HOME-2031-000001", 2),
        (2033, "annual", "2033-09-14", "HOME-2031-000001", 3),
        (2034, "annual", "2034-09-14", "HOME-2031-000001", 4),
        (2035, "annual", "2035-09-14", "HOME-2031-000001", 5),
        (2036, "renewal", "2036-06-14", "HOME-2036-000001", 1),
    ]:
        assert office.window(vessel) == (kind, f"{year}-03-14", closes)
        assert office.standing(vessel, f"{year}-03-13").status == "valid"
        assert office.standing(vessel, f"{year}-03-14").status == "due"
        paper = office.on(f"{year}-05-10").survey(vessel).paper
        assert (paper.number, paper.version) == (number, version)

    assert office.standing(vessel).valid_until == day("2041-06-14")
    assert office.standing(vessel, "2026-06-14").status == "uncertified"
    with office.acting(snapshot=True) as work:
        assert audit.audit(work).problems == []


def short_of_freeboard(draught_m=1.3):
    particulars = example("fishing-passing")
    particulars["freeboard"]["draught_m"] = draught_m  # Leaves 205 mm, where 277 mm is the least.
    return {name: particulars[name] for name in ("rulebook", "vessel", "freeboard")}


def test_a_vessel_short_of_freeboard_is_refused_its_certificate(office):
    vessel = office.add()
    office.survey(vessel, "answer", particulars=short_of_freeboard())
    with pytest.raises(Refused, match=r"freeboard\.minimum.*277 mm.*205 mm") as refusal:
        office.step(vessel, "pass")
    assert refusal.value.clause == "3-3.1.1.1"
    with pytest.raises(Refused, match="cannot be confirmed away"):
        office.step(vessel, "confirm", checks=["freeboard.minimum"], document="Plan 1")
    with pytest.raises(Refused, match=r"freeboard\.minimum"):
        office.step(vessel, "temporary", purpose="trial", until="2026-12-30", restrictions="Daylight")

    failed = office.step(vessel, "fail", reasons="干舷不足")
    assert failed.standing.status == "uncertified"
    notice = words_in(office.pdf(vessel, failed))
    assert "干舷不足" in notice
    assert "277mm" in notice
    assert "3-3.1.1.1" in notice


def test_a_waiver_excuses_its_own_figures_and_is_printed(office):
    vessel = office.add()
    office.survey(vessel, "answer", particulars=short_of_freeboard())
    grant = {"kind": "exemption", "authority": "国家机构", "reference": "批1号", "reason": "限静水作业"}
    for finding in office.view(vessel).evidence.findings:
        office.step(vessel, "waive", target=finding.target, **grant)

    # Loaded a centimetre deeper, the vessel has a freeboard that nobody waived.
    office.step(vessel, "assess", particulars=short_of_freeboard(1.31))
    with pytest.raises(Refused, match="195 mm"):
        office.step(vessel, "pass")

    # Back at the waived draught, it gets its certificate.
    office.step(vessel, "assess", particulars=short_of_freeboard())
    office.step(vessel, "copy", document="吨位证书 1", gross_tonnage=30, net_tonnage=9)
    issued = office.survey(vessel, since="pass")
    assert "免除：限静水作业（国家机构，批1号）" in words_in(office.pdf(vessel, issued))


def test_missing_input_blocks_until_a_surveyor_confirms_it_from_a_document(office):
    vessel = office.add()
    office.survey(vessel, "answer")
    with pytest.raises(Refused, match="needs the particulars"):
        office.step(vessel, "pass")

    particulars = example("fishing-passing")
    del particulars["freeboard"]["air_pipes"]
    office.step(vessel, "assess", particulars=particulars)
    office.step(vessel, "answer", rest="pass")
    with pytest.raises(Refused, match="needs input or confirmation"):
        office.step(vessel, "pass")

    office.step(vessel, "confirm", checks=["freeboard"], document="Approved drawing 7")
    passed = office.step(vessel, "pass")
    assert "Approveddrawing7" in words_in(office.pdf(vessel, passed, "en"))


def test_a_ledger_vessel_is_endorsed_with_no_assessment(office):
    vessel = office.from_ledger()
    outcome = office.survey(vessel)
    assert office.window(vessel) == ("annual", "2027-10-31", "2028-04-30")
    certificate = words_in(office.pdf(vessel, outcome))
    assert "按本机构台账转录" in certificate  # Transcribed from this office's ledger.
    assert "2029年1月31日" in certificate
    assert "年度检验" in certificate  # Annual survey.
    assert "SPECIMEN" not in certificate


@pytest.mark.parametrize(
    ("reached", "step", "clause"),
    [
        ("apply", "start", "2-1.5.2"),
        ("accept", "accept", "2-1.5.1"),
        ("accept", "start", "2-1.5.2"),
        ("arrive", "pass", "2-1.5.2"),
        ("answer", "approve", "2-2.1.1"),
        ("pass", "issue", "2-2.1.1"),
        ("pass", "withdraw", "2-1.4.3"),
        ("apply", "apply", "2-1.4.3"),
    ],
)
@pytest.mark.usefixtures("without_pdfs")
def test_a_step_out_of_order_is_refused_with_its_clause(office, reached, step, clause):
    vessel = office.from_ledger()
    office.survey(vessel, reached)
    before = office.sql("SELECT count(*) FROM events")
    with pytest.raises(Refused) as refusal:
        office.step(vessel, step)
    assert refusal.value.clause == clause
    assert office.sql("SELECT count(*) FROM events") == before


def test_an_application_is_accepted_only_with_the_documents_of_the_table(office):
    vessel = office.from_ledger()
    office.step(vessel, "apply", documents={"application_form": []})
    with pytest.raises(Refused, match=r"safety_declaration.*existing_certificate") as refusal:
        office.step(vessel, "accept")
    assert refusal.value.clause == "2-1.4.4"

    request = office.step(vessel, "request", reasons="缺声明书")
    assert "缺声明书" in words_in(office.pdf(vessel, request))

    office.step(vessel, "supply", documents={"safety_declaration": [], "existing_certificate": []})
    assert office.step(vessel, "accept").stage == "accepted"


@pytest.mark.usefixtures("without_pdfs")
def test_deadlines_count_working_days_with_make_up_days_and_the_offices_own(office):
    # 1 to 7 October 2026 are holidays, and Saturday the 10th is worked.
    vessel = office.on("2026-09-30").from_ledger(expires="2028-10-31", surveyed="2025-10-20")
    office.step(vessel, "apply")
    assert office.sql("SELECT due FROM obligations WHERE kind = 'reply'") == [(day("2026-10-10"),)]

    # The office takes Friday the 9th off as well.
    with office.acting("administrator") as work:
        offices.set_working_day(work, offices.acting_office(work), offices.CalendarDay(day="2026-10-09", working=False))
    assert office.sql("SELECT due FROM obligations WHERE kind = 'reply'") == [(day("2026-10-12"),)]


@pytest.mark.usefixtures("without_pdfs")
def test_no_one_signs_for_their_own_survey(office):
    vessel = office.from_ledger()
    office.survey(vessel, "start")
    office.step(vessel, "answer", "chief", rest="pass")
    office.step(vessel, "pass")
    with pytest.raises(Forbidden, match="own survey"):
        office.step(vessel, "approve", "chief")
    office.step(vessel, "approve")
    with pytest.raises(Forbidden, match="own survey"):
        office.step(vessel, "issue", "chief")


@pytest.mark.usefixtures("without_pdfs")
def test_a_failed_item_needs_a_note_and_blocks_until_it_is_put_right(office):
    vessel = office.from_ledger()
    office.survey(vessel, "answer")
    item = office.view(vessel).evidence.lines[0].id
    with pytest.raises(InputError, match="note"):
        office.step(vessel, "answer", items={item: {"result": "fail"}})

    office.step(vessel, "answer", items={item: {"result": "fail", "note": "Not on board"}})
    with pytest.raises(Refused, match="Not on board"):
        office.step(vessel, "pass")
    with pytest.raises(Refused, match="cannot be withdrawn"):
        office.step(vessel, "withdraw", "owner")

    office.step(vessel, "answer", items={item: {"result": "pass"}})
    assert office.step(vessel, "pass").stage == "passed"


@pytest.mark.usefixtures("without_pdfs")
def test_applied_for_in_time_it_is_overdue_until_the_application_is_refused(office):
    vessel = office.from_ledger()
    office.on("2027-04-30").step(vessel, "apply")  # This is the window's last day.
    assert office.standing(vessel, "2027-05-01").status == "overdue"

    refused = office.on("2027-05-06").step(vessel, "refuse", reasons="材料不实")
    assert refused.standing.status == "lapsed"
    assert office.standing(vessel, "2027-05-05").status == "overdue"
    with pytest.raises(Refused, match="occasional") as refusal:
        office.step(vessel, "apply", kind="annual")
    assert refusal.value.clause == "2-2.4.3"

    # Reinstated with the renewal's items, and dated as a late annual survey: 12 months from 10 May.
    office.on("2027-05-10").survey(vessel, "start")
    assert any(line.clause.startswith("2-3.2.4") for line in office.view(vessel).evidence.lines)
    office.survey(vessel, since="answer")
    assert office.window(vessel) == ("annual", "2028-02-09", "2028-08-09")


@pytest.mark.usefixtures("without_pdfs")
def test_the_issuer_chooses_the_anniversary_after_an_early_survey(office):
    vessel = office.on("2026-08-10").from_ledger()
    office.survey(vessel, "approve")
    with pytest.raises(Refused, match="2027-08-09 to 2027-11-09"):
        office.step(vessel, "issue", next_anniversary="2027-11-10")
    office.step(vessel, "issue", next_anniversary="2027-11-09")
    assert office.window(vessel) == ("annual", "2027-08-09", "2028-02-09")


def test_a_temporary_certificate_replaces_the_full_one_until_the_survey_passes(office):
    vessel = office.from_ledger()
    office.survey(vessel, "answer")
    with pytest.raises(Refused, match="2027-03-20"):
        office.step(vessel, "temporary", until="2027-03-21", restrictions="限本港")

    temporary = office.step(vessel, "temporary", until="2027-03-20", restrictions="限本港")
    assert "限本港" in words_in(office.pdf(vessel, temporary))
    assert office.standing(vessel, "2027-03-20").status == "temporary"
    assert office.standing(vessel, "2027-03-21").status == "expired"
    assert verification.by_token(office.register, temporary.paper.token).in_force

    endorsed = office.on("2027-01-10").survey(vessel, since="pass")
    assert endorsed.standing.status == "valid"
    assert not verification.by_token(office.register, temporary.paper.token).in_force


@pytest.mark.usefixtures("without_pdfs")
def test_a_time_limited_item_lapses_the_certificate_and_only_an_occasional_survey_restores_it(office):
    vessel = office.on("2026-06-01").from_ledger()
    imposed = office.step(vessel, "impose", text="换救生衣", due="2026-06-30")
    item = imposed.standing.obligations[0].number
    assert office.standing(vessel, "2026-06-30").status == "valid"
    assert office.standing(vessel, "2026-07-01").status == "lapsed"

    # A day late, the item can no longer simply be cleared.
    with pytest.raises(Refused, match="occasional"):
        office.on("2026-07-01").step(vessel, "clear", item=item)

    # The survey must examine it.
    office.survey(vessel, "answer")
    office.step(vessel, "answer", items={f"open.condition-{item}": {"result": "not_applicable"}})
    with pytest.raises(Refused, match="must be examined"):
        office.step(vessel, "pass")

    # The certificate is restored by the signature, not by the pass, and its dates stay.
    office.step(vessel, "answer", items={f"open.condition-{item}": {"result": "pass"}})
    office.step(vessel, "pass", clears=[item])
    assert office.standing(vessel).status == "lapsed"
    assert office.survey(vessel, since="approve").standing.status == "valid"
    assert office.window(vessel) == ("annual", "2026-10-31", "2027-04-30")


@pytest.mark.usefixtures("without_pdfs")
def test_a_casualty_after_the_surveyor_left_is_not_put_right_by_signing(office):
    vessel = office.from_ledger()
    office.survey(vessel, "approve", kind="occasional")
    office.step(vessel, "invalidate", ground="casualty", note="Aground")
    outcome = office.step(vessel, "issue")
    assert outcome.standing.status == "lapsed"
    assert "still may not operate" in outcome.warnings[0].en


def test_a_change_of_name_and_owner_takes_a_survey_and_a_new_certificate(office):
    vessel = office.from_ledger()
    old = office.survey(vessel).paper
    with pytest.raises(Refused, match="occasional survey"):
        office.step(vessel, "amend", name="新名", reason="Sold")

    new = office.survey(vessel, new_name="新名", new_owner="乙船东")
    assert new.paper.number == "HOME-2026-000002"
    assert new.standing.valid_until == day("2029-01-31")
    assert "乙船东" in words_in(office.pdf(vessel, new))
    assert verification.by_token(office.register, old.token).state == "replaced"

    # The buyer sees only the new certificate, and the seller no longer sees the vessel.
    with office.acting("rival") as work:
        file = vessel_files.open_file(work, vessel)
        assert file.surveys() == {}
        assert [each.paper for each in downloads.certificates_of(file)] == [new.paper]
    with pytest.raises(InputError, match="no such vessel"), office.acting("owner") as work:
        vessel_files.open_file(work, vessel)


@pytest.mark.usefixtures("without_pdfs")
def test_a_mistaken_entry_is_struck_out_and_its_paper_is_void(office):
    vessel = office.from_ledger()
    paper = office.survey(vessel).paper
    [(last,)] = office.sql("SELECT max(sequence) FROM events")
    with pytest.raises(Refused, match="strike it out first"):
        office.step(vessel, "correct", entry=last - 1, reason="Wrong vessel")

    corrected = office.step(vessel, "correct", entry=last, reason="Wrong vessel")
    assert corrected.standing.status == "due"
    assert verification.by_token(office.register, paper.token).state == "void"
    assert office.step(vessel, "issue").paper.number == "HOME-2026-000002"


@pytest.mark.usefixtures("without_pdfs")
def test_another_office_surveys_a_visitor_and_sends_the_file_home(office):
    vessel = office.from_ledger()
    office.step(vessel, "apply", kind="occasional", note="A home matter")

    # The visited office takes survey 2, and does not see the home office's survey 1.
    with office.acting("stranger") as work:
        steps.receive(work, "y1", steps.STEPS["apply"](documents={"all": []}))
    with office.acting("stranger") as work:
        assert list(vessel_files.open_file(work, vessel).surveys()) == [2]

    # The home office cannot take the visited office's steps, nor the visited office amend the vessel.
    with pytest.raises(Forbidden, match="another office"):
        office.step(vessel, "accept", survey=2)
    with pytest.raises(Forbidden, match="home port"):
        office.step(vessel, "amend", "stranger", call_sign="X", reason="None")

    office.step(vessel, "accept", "stranger")
    office.step(vessel, "arrive", "stranger")
    office.step(vessel, "start", "stranger")
    office.step(vessel, "answer", "stranger", rest="pass")
    office.step(vessel, "pass", "stranger")
    office.step(vessel, "approve", "stranger2")
    issued = office.step(vessel, "issue", "stranger2")
    assert issued.paper.number == "AWAY-2026-000001"

    # The file is due home in five working days. Once it has gone, the visited office has no further say.
    assert [str(item.due) for item in issued.standing.obligations if item.kind == "transfer"] == ["2026-12-28"]
    assert office.step(vessel, "transfer", "stranger").stage == "transferred"
    with pytest.raises(Forbidden):
        office.step(vessel, "invalidate", "stranger", ground="casualty", note="No longer theirs to say")


@pytest.mark.usefixtures("without_pdfs")
def test_a_step_is_dated_neither_in_the_future_nor_before_the_last(office):
    vessel = office.from_ledger()
    office.step(vessel, "apply", on="2026-12-10", documents={"all": []})
    with pytest.raises(InputError, match="after today"):
        office.step(vessel, "accept", on="2026-12-22")
    with pytest.raises(Refused, match="before the last step"):
        office.step(vessel, "accept", on="2026-12-09")
    with pytest.raises(Forbidden, match="backdate"):
        office.step(vessel, "withdraw", "owner", on="2026-12-11")


def test_a_floating_facility_says_its_regime_is_borrowed_until_the_office_confirms_it(office):
    vessel = office.add("F1", FLOATING)
    outcome = office.survey(vessel, particulars=example("floating-passing"))
    assert outcome.standing.valid_until == day("2028-12-20")  # Two years, for a service facility.
    assert due_dates(outcome.standing)["lifejacket_service"] == "2027-12-20"
    assert "借用" in words_in(office.pdf(vessel, outcome))
    assert verification.by_token(office.register, outcome.paper.token).borrowed

    with office.acting("administrator") as work:
        offices.confirm_regime(work, offices.acting_office(work), FLOATING)
    assert "borrowed_regime" not in [reason.code for reason in office.standing(vessel).reasons]
    assert not verification.by_token(office.register, outcome.paper.token).borrowed

    serviced = office.on("2027-11-01").step(vessel, "serviced", kind="lifejacket_service", note="Station 1")
    assert due_dates(serviced.standing)["lifejacket_service"] == "2028-10-31"


@pytest.mark.usefixtures("without_pdfs")
def test_an_office_adds_an_edition_and_issued_dates_stay(office, tmp_path):
    # The new edition cuts the term from 60 months to 36.
    regime = (SHIPPED / "inland-fishing-2017/regime.toml").read_text()
    changed = regime.replace('edition = "inland-fishing-2017"', 'edition = "local-2027"').replace("= 60", "= 36")
    (tmp_path / "regime.toml").write_text(changed)
    with office.acting() as work:
        offices.add_edition(work, Edition.from_folder(tmp_path))

    vessel = office.from_ledger(expires="2027-01-31")
    moved = office.step(vessel, "amend", edition="local-2027", reason="New rules")
    assert moved.standing.valid_until == day("2027-01-31")
    renewed = office.survey(vessel)
    assert renewed.standing.valid_until == day("2030-01-31")

    with pytest.raises(Refused, match="never changes"), office.acting() as work:
        offices.add_edition(work, Edition.from_folder(tmp_path))
