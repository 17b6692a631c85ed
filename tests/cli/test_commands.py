"""The commands, as a script would call them."""

import json
import re
import shlex
import signal
import subprocess

import httpx
import pytest
from typer.main import get_command
from typer.testing import CliRunner

from shipsurvey.cli import app, session
from tests.offices import PASSWORD, Office, words_in
from tests.servers import environment, spawn
from tests.support import EXAMPLES


@pytest.fixture
def run(new_database, monkeypatch, tmp_path):
    office = Office(new_database(), staffed=False)
    monkeypatch.setattr(session, "register", lambda: office.register)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "examples").symlink_to(EXAMPLES)

    def command(line, status=0, typed=None):
        arguments = shlex.split(line)
        result = CliRunner().invoke(app.build(arguments[0]), arguments, input=typed, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return [json.loads(each) for each in result.stdout.splitlines()] if "--json" in line else result.output

    command.office = office
    return command


def staffed(run):
    run("setup", typed=f"甲县船检所\nhome\nboss\n某主任\n{PASSWORD}\n")
    run("user add zhang --name 张某 --role surveyor --role clerk")


@pytest.mark.usefixtures("without_pdfs")
def test_from_a_phone_number_through_the_queues_by_joint_steps(run):
    staffed(run)
    run.office.load(*(f"Y{n},示例{n},甲港,船东{n},18.5,2029-01-31,2026-01-20" for n in range(6)), by=None)
    run.office.sql("UPDATE owners SET phone = '19900001234' WHERE name = '船东3'")
    run("sweep")
    [line] = run("inbox --folded --json")
    assert len(run(f"inbox --line {line['id']} --json")) == line["notices"] == 6
    assert ("Y3" in run("search '+86 199 0000 1234'"), "Nothing" in run("search 4321", 1)) == (True, True)

    run("survey apply-and-accept Y3 --document all --as zhang")
    assert "survey book" in run("queue --as zhang")
    assert run("queue --as zhang --overdue --json") == run("queue --as boss --task sign --json") == []
    for step in ("arrive-and-start", "answer --rest pass", "pass"):
        run(f"survey {step} Y3 --as zhang")
    [job] = run("queue --as boss --task sign --json")
    assert run(f"survey {job['step']} Y3 --as boss --json")[0]["stage"] == "certified"


def test_from_a_ledger_to_an_endorsed_and_verified_certificate(run, tmp_path):
    load = "import examples/fishing-ledger.csv --rulebook inland-fishing-2017 --as-of 2026-12-20 --json"
    [first], [second] = run(load), run(load)
    assert (first["rejected"], second["added"], second["unchanged"]) == ([], 0, first["added"])
    assert len(run("status --all --json")) == first["added"]
    assert (due := [line["due"] for line in run("due --within 365 --json")]) == sorted(due) != []
    assert run("sweep --json")[0]["raised"] == len(run("inbox --json")) > 0 == run("sweep --json")[0]["raised"]
    staffed(run)

    run.office.on("2027-05-10")
    for line in ("apply --document all", "accept", "book --surveyor zhang --day 2027-05-10 --place 岳阳", "arrive"):
        run(f"survey {line} 示例渔0001")
    assert "--as" in run("survey start 示例渔0001", 1)
    run("survey start 示例渔0001 --as zhang")
    run("survey answer 示例渔0001 --as zhang --fail '2-3.2.3.1=Not on board' --rest pass")
    assert "Not on board" in run("survey pass 示例渔0001 --as zhang", 1)
    run("survey answer 示例渔0001 --as zhang --pass 2-3.2.3.1")
    run("survey pass 示例渔0001 --as zhang")
    assert "anniversary stays" in run("survey show 示例渔0001")
    assert run("survey issue 示例渔0001 --as boss --json", 1)[0]["clause"] == "2-2.1.1"
    run("survey approve 示例渔0001 --as boss")
    run("survey issue 示例渔0001 --as boss --pdf no/such/folder.pdf", 2)
    assert "HOME-2027-000001" in run("survey issue 示例渔0001 --as boss --pdf 证书.pdf")
    assert "示例渔0001" in words_in((tmp_path / "证书.pdf").read_bytes())

    [line] = run("status 2018y0000001 --json")
    assert line | {"status": "valid", "name": "示例渔0001", "valid_until": "2028-06-14"} == line
    assert run("verify 证书.pdf --json")[0]["in_force"]
    run("vessel invalidate 示例渔0001 --as zhang --ground casualty --note Aground")
    assert "may not operate" in run("status 示例渔0001", 1)
    assert not run("verify 证书.pdf --json", 1)[0]["in_force"]
    assert run("vessel history 示例渔0001 --json")[-1]["type"] == "invalidated"
    run("checkpoint kept.json")
    assert run("audit --checkpoint kept.json --json")[0]["ok"]


def test_a_dry_run_shows_what_would_change(run, tmp_path):
    ledger, load = tmp_path / "ledger.csv", "import ledger.csv --rulebook inland-fishing-2017"
    ledger.write_text("船检登记号,船名,船籍港\nY1,甲,岳阳", "utf-8")
    run(load)
    ledger.write_text("船检登记号,船名,船籍港\nY1,甲,长沙", "utf-8")
    assert re.search(r"Y1 +home_port +岳阳 +长沙", run(f"{load} --dry-run"))
    ledger.write_text("船检登记号,船名,有效期至,状态\nY2,乙,113/06/14,注销", "utf-8")
    assert "= 1 added + 0 updated" in run(f"{load} --years roc --take-flagged")


def test_a_new_vessel_with_a_hull_file_and_its_documents(run, tmp_path):
    staffed(run)
    run("vessel add --registration-no Y1 --name 甲 --rulebook inland-fishing-2017 --length-m 18")
    for line in ("apply --document all", "accept", "arrive", "start"):
        run(f"survey {line} Y1 --as zhang")
    run("survey assess Y1 examples/hulls/river-boat.toml --as zhang")
    run("survey fail Y1 --as zhang --reasons 资料不全")
    for kind in ("report", "notice", "checklist", "blank-checklist", "status"):
        run(f"document {kind} Y1 --lang en -o out.pdf")
        assert "Y1" in words_in((tmp_path / "out.pdf").read_bytes())
    assert "no such certificate" in run("document certificate Y1", 2)


def test_administration(run, tmp_path):
    staffed(run)
    run("vessel add --registration-no Y1 --name 甲 --rulebook inland-fishing-2017 --owner 某船东")
    run("office amend --place 甲县")
    run("office calendar --day 2027-01-09 --working")
    run("office confirm-regime inland-floating-2024")
    run("office key")
    [office] = run("office list --json")
    assert (office["place"], office["calendar"], office["confirmed"]) == (
        "甲县",
        {"2027-01-09": True},
        ["inland-floating-2024"],
    )
    run("owner contact 某船东 --phone 13000000000")
    assert "10 characters" in run("owner account 某船东 --login 13000000000 --name 某 --password-stdin", 2, "short\n")
    run("user change zhang --no-active")
    assert [(each["login"], each["active"]) for each in run("user list --json")] == [("boss", True), ("zhang", False)]
    run("config smtp_password -", typed="hunter2\n")
    assert "hunter2" not in run("config")
    assert "did you mean smtp_host" in run("config smtp-hots x", 2)
    run("export out.xlsx")
    assert run("import out.xlsx --json")[0]["unchanged"] == 1
    assert "private signing keys" in run("backup out.zip")
    assert "--replace" in run("restore out.zip", 1)
    assert run("db rebuild --json") == [{"vessels": 1}]


@pytest.mark.parametrize(
    "line",
    [
        "status Y9",
        "import none.csv --rulebook inland-fishing-2017",
        "import examples/fishing-ledger.csv --rulebook fishing",
        "import examples/fishing-ledger.csv",
        "export out.doc",
        "verify examples/fishing-ledger.csv",
        "restore examples/fishing-ledger.csv",
    ],
)
def test_unusable_input_is_one_line_and_status_two(run, line):
    assert list(run(f"{line} --json", 2)[0]) == ["error"]


def test_check_shows_what_fails_and_saves_its_working(run, tmp_path):
    assert re.search(r"fishing-failing.toml: fail.*Required", run("check examples/fishing-failing.toml", 1), re.DOTALL)
    assert "f₁ = " in run("check examples/fishing-passing.toml --working --pdf out.pdf")
    assert "3-3.2.2.1" in words_in((tmp_path / "out.pdf").read_bytes())


def test_every_command_has_help():
    def names(command, path):
        yield path
        for name, inner in getattr(command, "commands", {}).items():
            yield from names(inner, [*path, name])

    def fails(path):
        return CliRunner().invoke(app.build(*path[:1]), [*path, "--help"]).exit_code != 0

    assert list(filter(fails, names(get_command(app.build()), []))) == []


def test_the_demo_serves_its_sign_ins_and_stops_its_database(tmp_path):
    env = environment(tmp_path / "home", "not a database that the demo may touch")
    demo, said = spawn(env, "demo", "--port", "0", cwd=tmp_path, stderr=subprocess.STDOUT), ""
    try:
        while "Ctrl-C" not in said and (line := demo.stdout.readline()):
            said += line
        with httpx.Client(base_url=re.search(r"Open (\S+)", said)[1], trust_env=False, timeout=60) as client:
            csrf = re.search(r'name="csrf" value="(\w+)"', client.get("/login").text)[1]
            given = {"csrf": csrf, "login": "owner", "password": re.search(r"owner +(\w+)", said)[1]}
            assert "可以营运" in client.post("/login", data=given, follow_redirects=True).text
    finally:
        demo.send_signal(signal.SIGINT)
        demo.communicate()
    assert (demo.returncode, (tmp_path / "home/demo-1/postgres/postmaster.pid").exists()) == (0, False)
    assert ["SPECIMEN" in words_in(path.read_bytes()) for path in (tmp_path / "demo-output").iterdir()] == [True] * 2
