"""From an empty file to a verdict in three runs, by a user who gives what `check` lists and nothing more."""

import re
import tomllib
from pathlib import Path

import pytest

from shipsurvey import calculations
from shipsurvey.calculations.questions import review
from tests.support import EXAMPLES

HERE = Path(__file__).parent
VESSELS = [
    HERE / "coaster.toml",
    HERE.parent / "rulebooks/floating/landing-pontoon.toml",
    EXAMPLES / "fishing-passing.toml",
]


def answer(typed, known, steps):
    """Copies one input from what the designer knows. A question about a row is answered for every row."""
    name, *rest = steps
    if name not in known:
        return
    found = known[name]
    if isinstance(found, dict):
        table = typed.setdefault(name, {})
        if rest:
            answer(table, found, rest)
    elif isinstance(found, list) and found and isinstance(found[0], dict):
        rows = typed.setdefault(name, [{"name": row["name"]} if "name" in row else {} for row in found])
        for row, known_row in zip(rows, found, strict=True) if rest else ():
            answer(row, known_row, rest)
    else:
        typed[name] = found


@pytest.mark.parametrize("file", VESSELS, ids=lambda file: file.stem)
def test_the_third_run_lacks_nothing(file):
    known, typed = tomllib.loads(file.read_text(encoding="utf-8")), {}
    book = calculations.rulebook(known["rulebook"])
    for _ in range(2):
        found = review(book, typed)
        listed = [each.path for question in found.missing for each in (question.input, *question.instead)]
        for path in [*listed, *found.unanswered, *(each.path for each in found.optional)]:
            answer(typed, known, re.sub(r"\[\d+\]", "", path).split("."))
    report = book.evaluate(typed)
    assert [check.missing for check in report.checks.values() if check.missing] == []
    assert report.verdict == "pass"
