"""Side scuttles and windows share their code, and each cites its own section."""

import pytest

from tests.calculations.rulebooks.equipment.records import judged


@pytest.mark.parametrize(("kind", "section"), [("side_scuttle", "8-8"), ("window", "8-9")])
def test_the_rules_of_each_kind_cite_its_own_section(kind, section):
    shown = (entry for chapter in judged(kind).chapters for entry in chapter.shown)
    general = "8-1"
    assert {entry.clause[:3] for entry in shown if entry.clause.startswith("8-")} - {general} == {section}
