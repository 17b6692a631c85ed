"""What the crosschecks of this book are written in."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any, NamedTuple

from shipsurvey.calculations.core import Finding, Section, Subject, consistent, likely
from shipsurvey.calculations.core.fields import about, label_of
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.crosschecking import mentions
from shipsurvey.text import Text

DECK_OVERHANG = 1.5
"""The most by which a deck exceeds B, or L × B: both leave out side decks that overhang, and L the rakes too."""
MOST_DECKS = 6
"""Taken until the decks are counted, which a work facility need not do."""
MOST_SIGNS_NAMED = 3
NAMED_AFTER_ROOMS = ("fire.divisions", "fire.ducts", "freeboard.sills", "freeboard.coamings", "freeboard.ventilators")
"""The lists whose rows commonly bear the name of the room that they belong to."""
GALLEY_WORDS = ("厨房", "炉灶", "galley", "kitchen")


class Entered(NamedTuple):
    section: Section
    field: str
    value: Any

    @property
    def path(self) -> str:
        return self.section.path(self.field)

    @property
    def label(self) -> Text:
        return label_of(type(self.section).model_fields[self.field])


class Facts(Subject):
    """Finds inputs by path. It does not read them as a rule does, which would put them on every facility's form."""

    vessel: Vessel

    def entered(self, path: str) -> list[Entered]:
        """What the particulars hold at a path such as fire.zones.length_m, which stands for every row."""
        section, *steps = path.split(".")
        return list(_walk(self.inputs_of(section, Section), steps))

    def said(self, *paths: str) -> list[str]:
        """Those that are entered as something: not false, 0, none or an empty list."""
        return [each.path for path in paths for each in self.entered(path) if each.value]

    def where(self, path: str, *values: object) -> list[str]:
        """Those that are entered as one of the values."""
        return [each.path for each in self.entered(path) if each.value in values]

    def above(self, path: str, limit: float) -> list[str]:
        return [each.path for each in self.entered(path) if each.value > limit]

    def named(self, words: Collection[str], *lists: str) -> list[str]:
        """The names, in these lists, that mention one of the words."""
        return [each.path for rows in lists for each in self.entered(f"{rows}.name") if mentions(each.value, words)]

    def beside(self, path: str, values: Collection[object], *fields: str) -> Iterator[tuple[str, list[str]]]:
        """Each entry at `path` that is one of the values, with those fields of its own row that say something."""
        for each in self.entered(path):
            if each.value in values:
                row = each.section.known()
                yield each.path, [each.section.path(field) for field in fields if row.get(field)]

    def denied(self, path: str) -> bool:
        """Whether it is entered, or assumed, as nothing. To leave it out is not to deny it."""
        return any(not each.value for each in self.entered(path))

    def suggested(self, path: str, signs: Sequence[str], *, zh: str, en: str) -> Finding | None:
        """With any of these signs, a facility seldom lacks what `path` gives."""
        return doubt(self.denied(path), path, signs, zh=zh, en=en)

    def implied(self, path: str, signs: Sequence[str], *, zh: str, en: str) -> Finding | None:
        """With any of these signs, a facility cannot lack what `path` gives."""
        return contradiction(self.denied(path), path, signs, zh=zh, en=en)

    @property
    def most_decks(self) -> int:
        return self.vessel.decks if self.said("vessel.decks") else MOST_DECKS

    @property
    def greatest_deck_m2(self) -> float:
        return DECK_OVERHANG * self.vessel.length_m * self.vessel.breadth_m


def doubt(claimed: bool, path: str, signs: Sequence[str], *, zh: str, en: str) -> Finding | None:
    """What `path` claims goes to the surveyor if there is a sign against it. Without a sign, there is no finding."""
    if not signs:
        return None
    return likely(Finding("fail" if claimed else "pass"), path, *signs[:MOST_SIGNS_NAMED], zh=zh, en=en)


def contradiction(claimed: bool, path: str, signs: Sequence[str], *, zh: str, en: str) -> Finding | None:
    """As `doubt`, where a sign proves the claim false."""
    if not signs:
        return None
    return consistent(Finding("fail" if claimed else "pass"), path, *signs[:MOST_SIGNS_NAMED], zh=zh, en=en)


def _walk(section: Section, steps: Sequence[str]) -> Iterator[Entered]:
    field, *further = steps
    declared = type(section).model_fields[field]
    if field not in vars(section) and about(declared).absence != "assumed":
        return
    content = vars(section).get(field, declared.default)
    if not further:
        yield Entered(section, field, content)
        return
    for row in content if isinstance(content, list) else [content]:
        yield from _walk(row, further)
