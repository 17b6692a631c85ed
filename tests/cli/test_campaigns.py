"""A campaign, as a script would run it."""

from tests.cli.test_commands import run  # noqa: F401


def test_from_opening_to_the_next_campaign_in_an_office_that_has_no_name_yet(run, tmp_path):  # noqa: F811
    run.office.load(*(f"Y{n},示例{n},甲港,船东{n},18.5,2029-01-31,2026-01-20" for n in range(3)), by=None)
    run("user add zhang --name 张某 --role surveyor --password-stdin", typed="an invented password\n")
    assert [each["reason"] for each in run("campaign preview --port 甲港 --json")] == [None] * 3
    [opened] = run("campaign open --name 冬检 --port 甲港 --surveyor zhang --document all --leave-out Y2 --json")
    assert (opened["campaign"], opened["vessels"], opened["counts"]["waiting"]) == (1, 2, 2)
    assert "in this campaign already" in run("campaign add 1 Y1 Y2", status=1)
    assert run("campaign show 1 --state lacking --json")[0]["boats"][0]["registration_no"] == "Y2"
    run("campaign accept 1 Y2 --document all")
    run("campaign move 1 Y2 --day 2026-12-22")
    run("campaign remove 1 Y0")
    run("campaign print 1 notice -o notice.pdf")
    assert (tmp_path / "notice.pdf").read_bytes().startswith(b"%PDF-")
    run("campaign close 1 --as zhang", status=1)
    assert "Absent" in run("campaign close 1")
    [following] = run("campaign open --name 补检 --port 甲港 --surveyor zhang --json")
    assert [boat["joined"] for boat in following["boats"]] == ["listed", "rolled", "rolled"]
    assert [each["campaign"] for each in run("campaign list --json")] == [2, 1]
