from pathlib import Path

import pytest

import shipsurvey
from shipsurvey import calculations
from shipsurvey.documents.typesetting import Letterhead, typeset
from shipsurvey.documents.vessel_papers import calculation_report
from tests.offices import example, words_in


def test_the_shipped_fonts_have_every_character_that_the_rules_can_print():
    package = Path(shipsurvey.__file__).parent
    paths = [
        path
        for folder in ("calculations", "domain", "documents", "templates/documents")
        for path in (package / folder).rglob("*")
    ]
    used = set().union(*(path.read_text() for path in paths if path.suffix in (".py", ".toml", ".typ")))
    characters = "".join(sorted(character for character in used if not character.isascii()))
    assert "₁" in words_in(typeset(f'#set text(font: "Noto Sans SC")\n#"{" ".join(characters)}"'))


@pytest.mark.parametrize(
    ("name", "lang", "verdict"),
    [
        ("fishing", "zh", "结论不合格"),
        ("floating", "en", "VerdictFail"),
        ("coastal", "zh", "结论不合格"),
        ("equipment", "en", "VerdictFail"),
    ],
)
def test_a_report_opens_with_its_verdict_and_what_fails(name, lang, verdict):
    report = calculations.evaluate(example(f"{name}-failing"))
    first_page = words_in(calculation_report(report, "A").pdf(lang, Letterhead()), pages=1)
    assert verdict in first_page
    failed = next(check for check in report.checks.values() if check.outcome == "fail")
    assert failed.label.into(lang).replace(" ", "") in first_page
    assert lang == "en" or failed.id not in first_page
