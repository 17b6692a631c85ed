"""A sheet in one language, from words in both."""

from collections.abc import Iterator

from shipsurvey.ledgers.writer import Sheet
from shipsurvey.text import Lang, Text


def worded_sheet(title: Text, headings: list[Text], rows: Iterator[tuple[object, ...]], lang: Lang) -> Sheet:
    worded = ([cell.into(lang) if isinstance(cell, Text) else cell for cell in row] for row in rows)
    return Sheet(title.into(lang), [heading.into(lang) for heading in headings], worded)
