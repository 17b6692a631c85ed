"""A design and its sister, as a script would make them."""

from tests.cli.test_commands import run, staffed  # noqa: F401


def test_a_sister_is_started_from_a_design_with_its_hull(run, tmp_path):  # noqa: F811
    staffed(run)
    [design] = run("design add examples/hulls/river-boat.toml --name 甲型 --approval 审7 --json")
    assert (design["files"], "name" in design["particulars"]["vessel"]) == (["river-boat.csv"], False)
    assert "vessel.name" in run("design show 1")
    vessel = run.office.add(by="zhang")
    run.office.step(vessel, "apply", "zhang", documents={"all": []})
    run.office.step(vessel, "accept", "zhang")
    (tmp_path / "own.toml").write_text("[vessel]\npersons = 2\n")
    run("survey assess Y1 own.toml --design 1 --as zhang")
    [difference] = run("survey show Y1 --json")[0]["origin"]["differences"]
    assert (difference["path"], difference["new"]) == ("vessel.persons", "2")
    run("design withdraw 1 --reason Superseded")
    assert "This design was withdrawn" in run("survey show Y1")
    assert [each["withdrawn_on"] for each in run("design list --json")] == ["2026-12-21"]
