"""What an application tells of keeps the answer from a plain yes, until a surveyor has passed the vessel."""

import pytest

from shipsurvey.services.looking_up import patrol
from tests.patrols import add_inspector

pytestmark = pytest.mark.usefixtures("without_pdfs")
SIGNED = {"declare_application": True, "declare_safe": True, "signed_name": "甲"}


def on_patrol(office):
    with office.acting("inspector") as work:
        return patrol.summary(work, 1)


def test_an_accident_stands_until_a_survey_for_it_is_passed(office):
    add_inspector(office)
    office.survey(office.from_ledger())
    office.step(1, "apply", occasion="casualty", note="私密")
    assert (on_patrol(office).answer, "私密" in str(on_patrol(office).into("zh"))) == ("unconfirmed", False)
    office.step(1, "withdraw", "owner")
    office.survey(1, new_name="新名")
    assert on_patrol(office).answer == "unconfirmed"
    office.survey(1, "pass", occasion="casualty")
    assert on_patrol(office).answer == "yes"
    office.step(1, "return", reasons="Look again")
    assert on_patrol(office).answer == "unconfirmed"


def test_a_declared_defect_is_an_open_matter_but_the_word_none_is_not(office):
    add_inspector(office)
    office.survey(office.from_ledger())
    office.on("2027-12-20").step(1, "apply", "owner", **SIGNED, declared_exceptions="无。")
    assert on_patrol(office).answer == "yes"
    office.step(1, "supply", "owner", **SIGNED, declared_exceptions="无线电坏了")
    summary = on_patrol(office)
    assert (summary.answer, "无线电" in str(summary.into("zh"))) == ("restricted", False)
    assert "was reported" in summary.certificates[0].restrictions[-1].text.en
    office.survey(1, since="accept")
    assert on_patrol(office).answer == "yes"


def test_a_ledgers_verdict_does_not_hide_an_open_matter(office):
    add_inspector(office)
    office.from_ledger()
    assert "open matters" not in on_patrol(office).verdict.en
    office.step(1, "impose", text="A pump", due="2027-01-31")
    assert (on_patrol(office).answer, "open matters" in on_patrol(office).verdict.en) == ("by_ledger", True)
