"""`workbook`, without a database."""

from typer.testing import CliRunner

from shipsurvey.cli.app import build
from shipsurvey.ledgers.particulars import load


def run(*arguments):
    return CliRunner().invoke(build("workbook"), ["workbook", *map(str, arguments)])


def test_a_file_becomes_a_workbook_which_is_not_overwritten_unasked(tmp_path):
    source, out = tmp_path / "ship.toml", tmp_path / "ship.xlsx"
    source.write_text('rulebook = "coastal-load-lines-2020"\nvessel.name = "Sample"')
    assert run(out, "--from", source, "--lang", "en").exit_code == 0
    refused = run(out, "--rulebook", "coastal-load-lines-2020")
    assert (refused.exit_code, "--force" in refused.output, load(out)) == (2, True, load(source))
    assert run(out, "--rulebook", "coastal-load-lines-2020", "--force").exit_code == 0
    assert load(out) == {"rulebook": "coastal-load-lines-2020"}


def test_it_needs_exactly_one_source(tmp_path):
    for options in ([], ["--rulebook", "a", "--vessel", "b"], ["--rulebook", "a", "--survey", "1"]):
        assert "give one of" in run(tmp_path / "a.xlsx", *options).output
