import io
from datetime import datetime

import openpyxl
import pytest

from shipsurvey.errors import InputError
from shipsurvey.services.fleet import lists, vessel_files
from shipsurvey.services.reminders import notices
from shipsurvey.services.safekeeping import audit
from shipsurvey.services.spreadsheets import exporting, importing
from tests.offices import COASTAL, EQUIPMENT, FISHING, FLOATING, Office, day
from tests.support import EXAMPLES, SHARED, needs_shared

NO_SURVEYS = "船检登记号,船名,证书有效期至"


def counts(result):
    return result.added, result.updated, result.unchanged, len(result.rejected)


def run(office, data, name, rulebook=None, **options):
    with office.acting("clerk") as work:
        return importing.run(work, data, name, importing.Options(rulebook, **options))


def exported(office, what="register", kind="xlsx", lang="zh", **more):
    with office.acting("clerk") as work:
        exporting.write(work, what, kind, lang, out := io.BytesIO(), **more)
    return out.getvalue()


def summaries(office):
    with office.acting() as work:
        return [
            {**file.result().into("en"), "id": 0, **vars(file.details), "owner_id": file.owner_name()}
            for file in vessel_files.fleet_files(work)
        ]


@needs_shared
def test_the_ccs_register_imports_as_it_is(office):
    data = (SHARED / "registers/ccs-register.csv").read_bytes()
    assert counts(run(office, data, "ccs.csv", EQUIPMENT, as_of=day("2026-12-20"))) == (7616, 0, 0, 0)
    assert counts(run(office, data, "ccs.csv", EQUIPMENT, as_of=day("2026-12-20"))) == (0, 0, 7616, 0)
    with office.acting("clerk") as work:
        tally, listed = lists.counts(work), lists.due(work, 90)
    # 1,067 rows have no 下次特检日期, and with no survey column none can have missed a window.
    assert (sum(tally.values()), tally["uncertified"]) == (7616, 1067)
    assert [row.due for row in listed] == sorted(row.due for row in listed) != []
    assert notices.sweep(office.register) == tally["due"] + tally["expired"] + tally["lapsed"]
    assert notices.sweep(office.register) == 0


def test_a_vessel_of_the_sample_ledger_reaches_an_endorsed_certificate(office):
    result = run(office, (EXAMPLES / "fishing-ledger.csv").read_bytes(), "ledger.csv", FISHING)
    assert result.added > 0 == len(result.rejected)
    with office.acting() as work:
        vessel = vessel_files.find(work, "示例渔0001")
    outcome = office.on("2027-05-10").survey(vessel)
    assert (office.pdf(vessel, outcome)[:5], office.window(vessel)) == (
        b"%PDF-",
        ("renewal", "2028-03-14", "2028-06-14"),
    )


@pytest.mark.parametrize(
    ("surveyed", "status", "closes"),
    [
        ("2025-10-31", "due", "2027-04-30"),  # The first day of the 2026 window.
        ("2025-10-30", "due", "2027-01-29"),  # A day early, so the anniversary moved to 29 October (2-2.2.3.2).
        ("2025-04-30", "lapsed", "2026-04-30"),  # The last day of the 2025 window.
        ("", "lapsed", "2025-04-30"),
    ],
)
def test_a_window_that_opened_by_the_last_survey_counts_as_met(office, surveyed, status, closes):
    standing = office.standing(office.from_ledger(surveyed=surveyed))
    assert (standing.status, standing.next_survey.closes) == (status, day(closes))


@pytest.mark.parametrize(("as_of", "status"), [("2026-05-01", "due"), ("2026-04-30", "lapsed")])
def test_with_no_survey_column_windows_closed_before_the_as_of_day_count_as_met(office, as_of, status):
    office.load("Y1,甲,2029-01-31", headings=NO_SURVEYS, as_of=day(as_of))
    standing = office.standing(1)
    assert (standing.status, standing.reasons[-1].code) == (status, "history_incomplete")


def test_the_same_ledger_on_a_later_day_changes_nothing(office):
    office.load("Y1,甲,2029-01-31", "Y2,乙,", headings=NO_SURVEYS)
    assert counts(office.on("2027-01-05").load("ｙ1,甲,2029.1.31", "Y2,乙,", headings=NO_SURVEYS)) == (0, 0, 2, 0)
    assert office.standing(2).status == "uncertified"


@pytest.mark.parametrize(
    ("held", "given", "updated"),
    [
        ("1,210.0", "1210", 0),
        ("2016-06-20", "2016/6/20", 0),
        ("甲（１号）", "甲(1号)", 0),
        ("1,210", "1.210", 1),
        ("007", "7", 1),
        ("990001201805001001", "990001201805001002", 1),
    ],
)
def test_an_extra_column_changes_only_when_its_meaning_does(office, held, given, updated):
    for text in (held, given):
        result = run(office, f'船检登记号,船名,备考\nY1,甲,"{text}"'.encode(), "ledger.csv", FISHING)
    assert (result.updated, summaries(office)[0]["extra"]) == (updated, {"备考": given if updated else held})


def test_a_newer_ledger_updates_and_an_older_one_does_not(office):
    vessel = office.from_ledger()
    newer = office.load("Y1,新名,,甲船东,18.5,2029-01-31,2026-12-01")
    assert newer.changes[0].fields == {
        "name": ("示例Y1", "新名"),
        "last_survey_on": (day("2026-01-20"), day("2026-12-01")),
    }
    older = office.load("Y1,新名,甲港,甲船东,18.5,2029-01-31,2026-01-20", as_of=day("2026-06-01"))
    assert (counts(older), "older" in older.warnings[0].text.en) == ((0, 0, 1, 0), True)
    assert office.standing(vessel).status == "valid"


def test_a_ledger_never_overrides_what_was_recorded_here(office):
    vessel = office.from_ledger()
    office.survey(vessel)
    result = office.load("Y1,别名,甲港,乙船东,18.5,2031-01-31,2026-01-21")
    assert (counts(result), office.standing(vessel).valid_until) == ((0, 0, 1, 0), day("2029-01-31"))
    assert "Name, Owner, Valid until, Last survey" in result.warnings[0].text.en
    office.step(other := office.from_ledger("Y2"), "invalidate", ground="casualty", note="Aground")
    office.load("Y2,示例Y2,甲港,甲船东,18.5,2029-01-31,2026-12-01")
    assert office.standing(other).status == "lapsed"


def test_impossible_rows_come_back_as_a_workbook_with_their_reasons(office):
    office.add("A1", by="stranger")
    rows = ("Y1,甲,,,,2029-01-31,2026-12-22", "Y2,乙,,,,2062-01-31,", "A1,丙,,,,,", "Y3,丁,,,,2029.1,", "Y4,戊,,,,,")
    result = office.load(*rows)
    assert counts(result) == (1, 0, 0, 4)
    sheet = list(openpyxl.load_workbook(io.BytesIO(result.rejected_workbook("en"))).active.values)
    assert [row[0] for row in sheet[1:]] == ["Y1", "Y2", "A1", "Y3"]
    for row, cause in zip(
        sheet[1:], ("after the ledger's own day", "ten years", "another office", "2029.1"), strict=True
    ):
        assert cause in row[-1]


def test_a_dry_run_and_an_interrupted_import_leave_nothing(office, monkeypatch):
    rows = [f"Y{number},甲,甲港,新船东{number},18,2029-01-31,2026-01-20" for number in range(30)]
    assert counts(office.load(*rows, dry_run=True)) == (30, 0, 0, 0)
    monkeypatch.setattr(importing, "BATCH", 10)

    def interrupt(done, _):
        if done == 20:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt), office.acting("clerk") as work:
        data = "\n".join(["船检登记号,船名,船籍港,船舶所有人,船长,证书有效期至,检验日期", *rows]).encode()
        importing.run(work, data, "ledger.csv", importing.Options(FISHING), interrupt)
    assert office.sql("SELECT (SELECT count(*) FROM events), (SELECT count(*) FROM owners)") == [(0, 2)]


def test_a_mapping_is_saved_for_next_time(office):
    headings = "档案,船名,到哪天"
    with pytest.raises(InputError, match="registration_no"):
        office.load("Y1,甲,2029-01-31", headings=headings)
    office.load(
        "Y1,甲,2029-01-31",
        headings=headings,
        mapping={"档案": "registration_no", "到哪天": "valid_until"},
        save_mapping=True,
    )
    assert office.load("Y2,乙,2029-01-31", headings=headings).additions[0].valid_until == day("2029-01-31")


def test_a_category_decides_the_term_so_an_unknown_one_is_rejected(office):
    result = office.load(
        "F1,甲,服务类,2028-01-31", "F2,乙,餐饮,2028-01-31", headings="登记号,船名,类别,有效期至", rulebook=FLOATING
    )
    assert (counts(result), "餐饮" in result.rejected[0].reason.en) == ((1, 0, 0, 1), True)


@pytest.mark.parametrize(("kind", "lang"), [("xlsx", "zh"), ("csv", "en")])
def test_an_export_imports_again_unchanged_here_and_elsewhere(office, new_database, kind, lang):
    office.load(
        "0012,=1+1,甲港,甲船东,18.5,2029-01-31,2026-01-20,9900012018050001,旧船",
        "Y2,乙,,,,,,,",
        headings="船检登记号,船名,船籍港,船舶所有人,船长,有效期至,检验日期,渔船编码,附言",
    )
    office.load("H1,丙,客船,2028-03-31", headings="登记号,船名,类别,有效期至", rulebook=COASTAL)
    office.load("H1,丙,2030-03-31", headings=NO_SURVEYS, rulebook=EQUIPMENT)
    data = exported(office, kind=kind, lang=lang)
    again = run(office, data, f"export.{kind}")
    assert (counts(again), [each.text.en for each in again.warnings if each.row]) == ((0, 0, 4, 0), [])
    elsewhere = Office(new_database())
    run(elsewhere, data, f"export.{kind}")
    assert summaries(elsewhere) == summaries(office)
    with elsewhere.acting(snapshot=True) as work:
        assert audit.audit(work).problems == []


def test_an_export_of_surveyed_vessels_imports_unchanged_and_holds_back_what_a_ledger_cannot_hold(office, new_database):
    office.survey(office.from_ledger())
    office.step(office.from_ledger("Y2"), "invalidate", ground="scrapped", note="Broken up")
    again = run(office, data := exported(office), "export.xlsx")
    assert (counts(again), [each for each in again.warnings if each.row]) == ((0, 0, 2, 0), [])
    elsewhere = Office(new_database())
    [held_back] = run(elsewhere, data, "export.xlsx").rejected
    assert (held_back.row, held_back.reason.en) == (3, 'column "证书状态" says "已注销", so it was held back')
    assert elsewhere.window(1) == office.window(1) == ("annual", "2027-10-31", "2028-04-30")


def test_the_due_list_and_the_yearly_return(office):
    first, second = office.on("2026-12-01").from_ledger(), office.from_ledger("Y2")
    office.survey(first)
    office.step(second, "apply")
    office.on("2026-12-07").step(second, "refuse", reasons="A day late: the reply was due on the 4th")

    def sheets(what, **more):
        book = openpyxl.load_workbook(io.BytesIO(exported(office, what, lang="en", **more)))
        return [list(sheet.values)[1:] for sheet in book]

    assert [(row[0], row[2], row[4]) for row in sheets("due")[0]] == [(datetime(2027, 4, 30), "Annual survey", "Y2")]  # noqa: DTZ001
    surveys, papers, deadlines = sheets("return")
    assert surveys == [("Inland fishing vessels", "Annual survey", 2, 1, 0, 0, 1)]
    assert papers == [("Inland fishing vessels", "Endorsements", 1)]
    assert [row[1:] for row in deadlines] == [(1, 1, 0), (1, 0, 0), (1, 0, 0), (0, 0, 0)]
    assert sheets("return", year=2025)[0] == []
