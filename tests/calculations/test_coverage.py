"""No section of a rulebook may drop out unnoticed."""

import re

import pytest

from shipsurvey.calculations import coverage
from shipsurvey.domain import editions
from shipsurvey.domain.outline import within
from tests.support import SHARED, needs_shared

each_book = pytest.mark.parametrize("book", coverage.outlined())
START = r"^[#* -]*"


@each_book
def test_no_section_is_uncovered(book):
    assert [row.clause for row in coverage.coverage(book) if row.cover == "uncovered"] == []


@each_book
def test_every_citation_lies_in_the_outline(book):
    """Held against the deepest sections, since a chapter's heading would admit any misnumbered clause under it."""
    sections = [heading.clause for heading in editions.outline(book)]
    deepest = [one for one in sections if not any(other != one and within(other, one) for other in sections)]
    cited = {clause for clause, _ in coverage.cited_by_code(book) + coverage.cited_by_checklists(book)}
    if book == "coastal-load-lines-2020":  # Its checklists cite Part 1, and its outline is Part 3.
        cited = {clause for clause in cited if not clause.startswith("1-")}
    strays = {clause for clause in cited if not any(within(clause, one) or within(one, clause) for one in deepest)}
    # The Korean Register's Guidance is numbered after the Rules that it explains, with a G in front.
    assert {clause for clause in strays if not any(within(clause.removeprefix("G"), one) for one in deepest)} == set()


@each_book
def test_no_section_is_listed_twice(book):
    sections = [heading.clause for heading in editions.outline(book)]
    assert len(sections) == len(set(sections))


def numbers(text):
    """Two or three levels deep, at the start of a line."""
    return set(
        re.findall(START + r"([1-9]\d?\.[1-9]\d?(?:\.[1-9]\d?)?)(?=[.* \u4e00-\u9fff])(?!.*\t)", text, re.MULTILINE)
    )


def numbered_by_part(text):
    parts = re.split(r"^#+ 第[一二三四五六七八九]篇", text, flags=re.MULTILINE)[1:]
    assert len(parts) == 9
    return {f"{part}-{number}" for part, body in enumerate(parts, 1) for number in numbers(body)}


def numbered_by_chapter(text):
    """The Rules' articles, without the Guidance that follows them."""
    rules = text[: text.index("「指南的适用」")]
    chapters = re.split(START + r"第 \d+ 章[^\t\n]*$", rules, flags=re.MULTILINE)[1:]
    assert len(chapters) == 11
    articles = (re.findall(START + r"(\d{3,4})\\?\s*\.(?!\d)", body, re.MULTILINE) for body in chapters)
    return {f"{chapter}-{article}" for chapter, found in enumerate(articles, 1) for article in found}


NUMBERING = {"inland-fishing-2017": numbered_by_part, "kr-hull-equipment-2012": numbered_by_chapter}


@needs_shared
@each_book
def test_the_outline_has_every_section_of_the_text(book):
    if not (text := SHARED / "rulebooks" / f"{book}.md").exists():
        pytest.skip(f"there is no text of {book}")
    printed = NUMBERING.get(book, numbers)(text.read_text(encoding="utf-8"))
    sections = [heading.clause for heading in editions.outline(book)]
    assert len(printed) > 50
    assert sorted(number for number in printed if not any(within(one, number) for one in sections)) == []


@pytest.mark.parametrize(
    ("clause", "cover"),
    [
        ("9-4.2.7", "computed"),
        ("2-1.3.1", "computed"),  # by the lifecycle
        ("8-4.1.2", "checklist"),
        ("1-2.2.23", "explanatory"),
    ],
)
def test_each_kind_of_cover(clause, cover):
    assert {row.clause: row.cover for row in coverage.coverage("inland-fishing-2017")}[clause] == cover


def test_a_computed_section_with_a_checklist_item_of_its_own_is_partly_computed():
    """Fishing 3-2.2.1 gives coamings a height, which is computed, and covers, which a surveyor sees."""
    rows = {row.clause: row for row in coverage.coverage("inland-fishing-2017")}
    assert (rows["3-2.2.1"].cover, rows["3-2.2.1"].wording.en) == ("computed", "partly computed")
    assert rows["3-3.2.1"].wording.en == "computed"
