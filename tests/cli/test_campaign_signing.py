"""`campaign review` and `campaign sign`, as a script would call them."""

import json

import pytest
from typer.testing import CliRunner

from shipsurvey.cli import app, session
from tests.offices import words_in
from tests.signings import by_boat, passed, serials, started


@pytest.fixture
def campaign(office, monkeypatch, tmp_path):
    monkeypatch.setattr(session, "register", lambda: office.register)
    monkeypatch.chdir(tmp_path)

    def command(line, status=0):
        result = CliRunner().invoke(app.build("campaign"), ["campaign", *line.split()], catch_exceptions=False)
        assert result.exit_code == status, result.output
        return json.loads(result.stdout) if "--json" in line else result.output

    return command


def test_the_unusual_are_held_back_only_on_request_and_the_file_has_all_that_are_signed(office, campaign, tmp_path):
    _, (plain, remarked, _) = started(office, 3)
    office.survey(plain, "pass", since="answer")
    office.step(remarked, "answer", rest="pass")
    office.step(remarked, "pass", note="Old hatch")
    assert "Old hatch" in campaign("review 1 --as issuer")

    first = campaign("sign 1 --as issuer --hold-unusual --json", status=1)
    assert by_boat(first["certificates"], "warnings") == {"Y001": []}
    assert "Old hatch" in by_boat(first["held_back"], "reason")["Y002"]
    assert by_boat(first["not_passed"], "stage") == {"Y003": "started"}

    second = campaign("sign 1 --as issuer --pdf new.pdf --only-new --json")
    assert by_boat(second["certificates"], "warnings") == {"Y002": ["The surveyor's remarks: Old hatch"]}
    assert (second["held_back"], second["file"]) == ([], "new.pdf")
    assert "0 signed, 0 held back" in campaign("sign 1 --as issuer --pdf all.pdf")
    printed = {name: words_in((tmp_path / f"{name}.pdf").read_bytes()) for name in ("new", "all")}
    assert [("示例Y001" in words, "示例Y002" in words) for words in printed.values()] == [(False, True), (True, True)]


@pytest.mark.usefixtures("without_pdfs")
def test_nothing_is_signed_by_the_wrong_person_or_for_a_file_that_cannot_be_written(office, campaign):
    passed(office, 1)
    assert "--as" in campaign("sign 1 --json", status=1)["error"]
    assert "role of issuer" in campaign("sign 1 --as clerk --json", status=1)["error"]
    assert "no campaign 1" in campaign("sign 1 --as stranger --json", status=2)["error"]
    assert "nothing was signed" in campaign("sign 1 --as issuer --pdf absent/a.pdf --json", status=2)["error"]
    assert serials(office) == []
