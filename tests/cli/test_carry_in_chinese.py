"""`carry` names what it lacks by label, and `--set` takes the label back."""

from typer.testing import CliRunner

from shipsurvey.cli.app import build
from tests.support import code_names_in


def carry(*settings):
    options = ["carry", "--rulebook", "inland-fishing-2017", *(part for each in settings for part in ("--set", each))]
    return CliRunner().invoke(build("carry"), options, env={"SHIPSURVEY_LANG": "zh"}).output


def test_a_label_stands_for_its_field():
    lacking = carry("length_m=18")
    assert ("船舶要素 › 航区" in lacking, code_names_in(lacking)) == (True, [])
    assert carry("船长 L＝１８", "船舶要素 › 航区=B") == carry("length_m=18", "area=B") != lacking
