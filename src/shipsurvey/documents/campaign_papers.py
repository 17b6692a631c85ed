"""What goes on the papers that are taken to a landing."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from itertools import groupby
from typing import Any

from pypdf import PageObject

from shipsurvey.documents import overprinting, vessel_papers
from shipsurvey.documents.typesetting import Document, Letterhead, qr_svg
from shipsurvey.domain import applications, declarations, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.checklists import Line
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.surveys import Survey
from shipsurvey.text import Lang, Text


@dataclass(frozen=True)
class Heading:
    number: int
    name: str
    place: str
    first_day: date
    last_day: date
    today: date


@dataclass(frozen=True)
class Entry:
    """One survey."""

    details: ev.Details
    cycle: Cycle
    survey: Survey
    owner: str | None
    phone: str | None
    day: date
    surveyor: str | None
    lacking: Sequence[Text]

    @property
    def reference(self) -> str:
        return vessel_papers.survey_number(self.details, self.survey.number)

    @property
    def rows(self) -> list[tuple[Text, object]]:
        return vessel_papers.particulars(self.details, self.cycle, self.owner)

    @property
    def required(self) -> list[applications.Wanted]:
        return [each for each in applications.documents_wanted(self.cycle, self.survey.application) if each.required]

    @property
    def application_title(self) -> Text:
        rule = self.cycle.regime.documents.get(declarations.APPLICATION)
        return rule.text if rule else Text("检验申请书", "Survey application form")

    @property
    def declares(self) -> bool:
        return any(each.name == declarations.SAFE_CONDITION for each in self.required)

    @property
    def qr(self) -> str:
        return qr_svg(self.details.registration_no)


def notice(heading: Heading, entries: Sequence[Entry]) -> Document:
    """It is posted in public, so it names vessels and no person."""
    days = [(day, list(dict.fromkeys(_named(each) for each in boats))) for day, boats in _by_day(entries)]
    to_bring: dict[Text, dict[Text, None]] = {}
    for entry in entries:
        to_bring.setdefault(entry.cycle.regime.title, {}).update(
            dict.fromkeys(each.rule.text for each in entry.required)
        )
    kinds = Text.join(dict.fromkeys(words.SURVEYS[each.survey.kind].lower() for each in entries), "、", ", ")
    papers = {book: Text.join(names) for book, names in to_bring.items()}
    return _document("notice", heading, days=days, papers=papers, kinds=kinds)


def sign_in(heading: Heading, entries: Sequence[Entry]) -> Document:
    return _document("sign_in", heading, days=_by_day(entries))


def forms(heading: Heading, entries: Sequence[Entry]) -> Document:
    return _document("forms", heading, entries=entries, declarations=declarations)


def checklists(heading: Heading, boats: Sequence[tuple[Entry, Sequence[Line]]], lang: Lang, head: Letterhead) -> bytes:
    """Most boats have the same items, so each distinct list is set once, and their names are printed over it."""
    lists: dict[tuple[object, ...], list[PageObject]] = {}
    pages: list[tuple[Entry, PageObject]] = []
    for entry, lines in boats:
        key = (entry.cycle.regime.edition, entry.survey.kind, *lines)
        if key not in lists:
            lists[key] = overprinting.pages_of(_checklist(heading, entry, lines).pdf_with_gaps(lang, head))
        pages += [(entry, sheet) for sheet in lists[key]]
    labels = _document("labels", heading, entries=[entry for entry, _ in pages]).pdf_with_gaps(lang, head)
    return overprinting.overprinted(labels, [sheet for _, sheet in pages], heading.name)


def _checklist(heading: Heading, entry: Entry, lines: Sequence[Line]) -> Document:
    groups = [(title, list(items)) for title, items in groupby(lines, lambda line: line.group)]
    return _document("checklist", heading, kind=entry.survey.kind, regime=entry.cycle.regime, groups=groups)


def _named(entry: Entry) -> tuple[str, str]:
    return entry.details.name, entry.details.registration_no


def _by_day(entries: Sequence[Entry]) -> list[tuple[date, list[Entry]]]:
    return [(day, list(boats)) for day, boats in groupby(entries, lambda entry: entry.day)]


def _document(name: str, heading: Heading, **context: Any) -> Document:
    return Document(f"campaign/{name}", {"campaign": heading, "words": words, **context})
