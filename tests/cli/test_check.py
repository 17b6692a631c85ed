"""`check` on a file that is still being written."""

import json
import re
import tomllib

from typer.testing import CliRunner

from shipsurvey.cli.app import build
from tests.support import EXAMPLES

COASTAL = "coastal-load-lines-2020"


def run(*arguments, lang="en"):
    return CliRunner().invoke(build(arguments[0]), list(map(str, arguments)), env={"SHIPSURVEY_LANG": lang})


def without(tmp_path, section, *fields):
    particulars = tomllib.loads((EXAMPLES / "coastal-passing.toml").read_text(encoding="utf-8"))
    for field in fields:
        del particulars[section][field]
    (tmp_path / "ship.json").write_text(json.dumps(particulars, default=str))
    return tmp_path / "ship.json"


def test_all_that_is_missing_is_listed_by_label_with_its_choices(tmp_path):
    said = run("check", without(tmp_path, "vessel", "area", "breadth_m", "freeboard_type")).stdout
    assert {"vessel.area", "vessel.breadth_m", "vessel.freeboard_type"} <= set(re.findall(r"vessel\.\w+", said))
    assert re.search(r"vessel\.area: .*offshore", said)


def test_the_chinese_names_no_field_by_its_code(tmp_path):
    said = run("check", without(tmp_path, "vessel", "area", "breadth_m"), lang="zh").stdout
    assert "宽度 B（m）" in said
    assert re.findall(r"[a-z]+[._][a-z_]+", said) == ["ship.json"]


def test_a_batch_says_only_where_each_rule_stopped(tmp_path):
    path = without(tmp_path, "vessel", "area")
    alone, (first, _) = run("check", path, "--json").stdout, run("check", path, path, "--json").stdout.splitlines()
    assert "vessel.area" in [each["name"] for each in json.loads(alone)["missing"]]
    assert "missing" not in json.loads(first)
    assert json.loads(first)["verdict"] == json.loads(alone)["verdict"] == "incomplete"


def test_a_starter_keeps_a_pass_and_never_overwrites(tmp_path):
    starter = tmp_path / "starter.toml"
    assert run("check", EXAMPLES / "coastal-passing.toml", "--starter", starter).exit_code == 0
    assert run("check", starter).exit_code == 0
    written = starter.read_bytes()
    again = run("check", "--starter", starter, "--rulebook", COASTAL)
    assert (again.exit_code, starter.read_bytes()) == (2, written)


def test_a_blank_starter_is_incomplete(tmp_path):
    starter = tmp_path / "starter.toml"
    assert run("check", "--starter", starter, "--rulebook", COASTAL).exit_code == 0
    assert json.loads(run("check", starter, starter, "--json").stdout.splitlines()[0])["verdict"] == "incomplete"


def test_a_workbook_is_checked_as_a_file_is(tmp_path):
    workbook = tmp_path / "ship.xlsx"
    assert run("workbook", workbook, "--from", EXAMPLES / "coastal-passing.toml").exit_code == 0
    assert json.loads(run("check", workbook, "--json").stdout)["verdict"] == "pass"


def test_an_empty_file_is_told_how_to_begin(tmp_path):
    (tmp_path / "empty.toml").touch()
    assert "--starter" in run("check", tmp_path / "empty.toml").stderr
    assert run("check", tmp_path / "empty.toml", "--rulebook", COASTAL, "--starter", tmp_path / "s.toml").exit_code == 1
    assert tomllib.loads((tmp_path / "s.toml").read_text(encoding="utf-8"))["rulebook"] == COASTAL


def test_it_needs_a_file_or_a_rulebook_to_start_on():
    assert run("check").exit_code == run("check", "--rulebook", COASTAL).exit_code == 2


def test_writing_a_starter_leaves_the_json_as_it_is(tmp_path):
    path = without(tmp_path, "vessel", "area")
    with_starter = run("check", path, "--json", "--starter", tmp_path / "starter.toml").stdout
    assert "vessel.area" in [each["name"] for each in json.loads(with_starter)["missing"]]
    assert with_starter == run("check", path, "--json").stdout
