"""A bulk event is one line of the inbox, and of a digest."""

from pathlib import Path

from shipsurvey.persistence import inbox_folds, schema
from shipsurvey.services import installation
from shipsurvey.services.reminders import delivery, folding, notices
from tests.services.reminders.test_delivery import by_mail, mail_server, port  # noqa: F401

OPENED = "Annual survey: the window is open"


def windows_open(office, numbers, expires="2029-01-31", owner="甲船东"):
    office.load(*(f"Y{n},示例{n},甲港,{owner},18.5,{expires},2026-01-20" for n in numbers))
    notices.sweep(office.register)
    notices.file_in_inboxes(office.register)


def owner_applies(office, vessel):
    office.step(vessel, "apply", "owner")
    notices.file_in_inboxes(office.register)


def shown(office, login="clerk", size=50):
    """Each line's notices and how many of them are unread, over every page; and the count in the navigation."""
    found, before = [], None
    with office.acting(login) as work:
        while True:
            page = folding.lines(work, before, size)
            found += [folding.result(line) for line in page.rows]
            if not page.more:
                return [(line.notices, line.unread) for line in found], notices.unread(work)
            before = found[-1].id


def newest_line(office, login="clerk"):
    with office.acting(login) as work:
        return folding.result(folding.lines(work).rows[0])


def test_five_of_one_day_and_kind_are_folded_and_four_are_not(office):
    windows_open(office, range(4))
    assert shown(office) == shown(office, "owner") == ([(1, 1)] * 4, 4)
    windows_open(office, [4], expires="2029-02-15")
    assert shown(office) == shown(office, "owner") == ([(5, 5)], 1)
    assert newest_line(office).text.en == f"{OPENED} (last day 2027-04-30 to 2027-05-15)"
    windows_open(office.on("2026-12-22"), [5])
    assert (shown(office), shown(office, "stranger")) == (([(1, 1), (5, 5)], 2), ([], 0))


def test_every_notice_is_on_one_page_though_others_came_between(office):
    windows_open(office, range(100))
    owner_applies(office, 1)
    windows_open(office, range(100, 200))
    owner_applies(office, 2)
    for size in (1, 2, 3):
        assert shown(office, size=size) == ([(1, 1), (200, 200), (1, 1)], 3)

    with office.acting("clerk") as work:
        line, vessels, before = folding.lines(work).rows[1].notice.id, [], None
        for more in (True, True, False):
            _, page = folding.opened(work, line, before, 80)
            vessels, before = vessels + [row.vessel_id for row in page.rows], page.rows[-1].id
            assert page.more == more
        assert (sorted(vessels), len(notices.listed(work, limit=999))) == (list(range(1, 201)), 202)
    for login in ("stranger", "rival"):
        with office.acting(login) as work:
            assert folding.opened(work, line)[1].rows == []


def test_marking_a_line_read_leaves_the_rest_and_what_came_since(office):
    windows_open(office, [0])
    owner_applies(office, 1)
    windows_open(office, range(1, 6))
    line = newest_line(office).id
    windows_open(office, [6])
    with office.acting("clerk") as work:
        folding.mark_read(work, line)
        folding.mark_read(work, line)
    assert (shown(office), shown(office, "owner")) == (([(7, 1), (1, 1)], 2), ([(7, 7)], 1))
    with office.acting("clerk") as work:
        notices.mark_read(work, line)
    assert shown(office) == ([(7, 1), (1, 0)], 1)


def test_a_fold_opens_out_again_when_a_notice_is_taken_back(office):
    windows_open(office, range(5))
    with office.acting("clerk") as work:
        notices.mark_read(work, 1)
        inbox_folds.take_back(work.connection, [3])
    assert shown(office) == ([(1, 1), (1, 1), (1, 1), (1, 0)], 3)
    assert shown(office, "owner") == ([(1, 1)] * 4, 4)


def test_the_upgrade_tallies_an_old_inbox_as_filing_would_have(office):
    windows_open(office, range(3))
    with office.acting("clerk") as work:
        notices.mark_read(work, 2)
    owner_applies(office, 1)
    windows_open(office, range(3, 9), expires="2029-02-15")
    filed = sorted(office.sql("SELECT * FROM inbox_folds"))
    script = Path(schema.SCRIPTS, "versions/r0004_campaigns.sql").read_text(encoding="utf-8")
    office.sql("DELETE FROM inbox_folds")
    office.sql(next(statement for statement in script.split(";") if "INSERT INTO inbox_folds" in statement))
    assert sorted(office.sql("SELECT * FROM inbox_folds")) == filed != []


def test_an_offices_mail_counts_its_vessels_and_an_owners_names_each(office, port):  # noqa: F811
    with office.acting() as work:
        for name, value in by_mail(port).items():
            installation.change(work, name, str(value))
    office.sql("UPDATE offices SET email = 'desk@example.invalid', lang = 'en'")
    office.sql("UPDATE owners SET email = 'owner@example.invalid', lang = 'en' WHERE name = '甲船东'")
    windows_open(office, range(25))
    windows_open(office, [25], expires="2029-02-15")
    windows_open(office, range(26, 230), owner="乙船东")
    with mail_server(port) as received:
        assert delivery.deliver(office.register) == 2
    lines = {to: [each for each in mail.get_content().splitlines() if each[:1] == "-"] for [to], mail in received}
    [to_office], (folded, single) = lines["desk@example.invalid"], lines["owner@example.invalid"]
    assert to_office.startswith(f"- {OPENED} (last day 2027-04-30 to 2027-05-15). 230 notices: ")
    assert (to_office.count("示例"), to_office.endswith("and 210 more in the inbox")) == (20, True)
    assert (folded.count("示例"), single) == (25, f"- 示例25 (Y25). {OPENED} (last day 2027-05-15)")
