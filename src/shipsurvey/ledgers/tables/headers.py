"""A table's header, of one to three rows, and the field that each of its headings names."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from shipsurvey.ledgers.cells import CERTIFICATE_DATES
from shipsurvey.ledgers.columns import DERIVED, EXTRA, FIELDS, HEADINGS, IGNORE, MAX_HEADING, Guess, fold, recognise
from shipsurvey.ledgers.tables.meanings import ASPECTS, SAID, Meaning, meaning
from shipsurvey.ledgers.tables.wording import certificate_named
from shipsurvey.reading.blanks import is_blank
from shipsurvey.reading.identifiers import plain
from shipsurvey.reading.numbers import UNITS

CHOSEN = -1
"""The rank of a column that the user mapped."""
INFERRED = 100
"""Added to the rank of a column that is known only by a part of its heading."""
WITHIN = " › "
"""Joins a group to the heading below it, where both must share one cell."""
NAMES = ("name", "name_en")

# Under these, 名称, 功率 and 电话 are not the vessel's or its owner's.
OTHER_THING = re.compile("辅机|副机|发电|经营人|承租|船厂|船员|aux|generator|operator|builder", re.I)
_AHEAD = re.compile("下次|计划|预约|next|plan", re.I)
_NO_MEANING = Meaning()
_OF_AN_EXPORT = ("assumed_through", *DERIVED)
_EXPORTED_DATES = {
    form(words)
    for name in CERTIFICATE_DATES
    for words in (HEADINGS[name].zh, HEADINGS[name].en)
    for form in (str, fold)
}


@dataclass(frozen=True)
class Heading:
    parts: tuple[str, ...] = ()
    """From the highest group down."""
    label: str = ""
    """Tidied, and unique in its table. Empty for a column with no heading."""
    guess: Guess | None = None
    meaning: Meaning = _NO_MEANING

    @property
    def field(self) -> str:
        return self.guess.field if self.guess else ""

    @property
    def unit(self) -> str:
        return self.guess.unit if self.guess else stated_unit(self.label)

    @property
    def chosen(self) -> bool:
        return self.guess is not None and self.guess.rank == CHOSEN


@dataclass(frozen=True)
class Header:
    headings: tuple[Heading, ...]

    @cached_property
    def fields(self) -> set[str]:
        return {heading.field for heading in self.headings} - {"", EXTRA, IGNORE}

    @property
    def usable(self) -> bool:
        return "registration_no" in self.fields and not self.fields.isdisjoint(NAMES)

    @cached_property
    def number_at(self) -> int:
        return self.surest("registration_no")[0]

    @cached_property
    def name_at(self) -> int:
        return (self.surest("name") or self.surest("name_en"))[0]

    @cached_property
    def end(self) -> int:
        """One past the last column that has a heading."""
        return max((index + 1 for index, heading in enumerate(self.headings) if heading.label), default=0)

    @cached_property
    def unbroken_end(self) -> int:
        """The first column with no heading after the last field. Beyond it may be another table's title."""
        last = max((index for index, heading in enumerate(self.headings) if heading.guess), default=0)
        return next((index for index in range(last, self.end) if not self.headings[index].label), self.end)

    @cached_property
    def is_export(self) -> bool:
        """An export's fields are exactly as headed. Whatever else it has was kept as extra, and stays so."""
        return _is_export({heading.label for heading in self.headings})

    def surest(self, field: str) -> list[int]:
        claims = [(each.guess, at) for at, each in enumerate(self.headings) if each.guess and each.field == field]
        return [at for _, at in sorted(claims, key=lambda claim: claim[0].rank)]

    def with_role(self, *roles: str) -> list[int]:
        """The columns that help in reading others, unless they have been taken for a field."""
        return [
            index
            for index, heading in enumerate(self.headings)
            if heading.meaning.role in roles and heading.field not in FIELDS
        ]

    @cached_property
    def said_at(self) -> list[int]:
        return self.with_role(*SAID)

    @cached_property
    def results_at(self) -> list[int]:
        return self.with_role("result")


def _is_export(labels: set[str]) -> bool:
    return all(HEADINGS[name].zh in labels or HEADINGS[name].en in labels for name in _OF_AN_EXPORT)


def header_of(columns: Sequence[tuple[str, ...]], mapping: Mapping[str, str]) -> Header:
    headings, seen = [], Counter[str]()
    if _is_export({" ".join(parts) for parts in columns}):
        # A saved answer that ruled out another file's 证书有效期至 must not cost an export its dates.
        mapping = {heading: to for heading, to in mapping.items() if to != EXTRA or heading not in _EXPORTED_DATES}
    for parts in columns:
        written = " ".join(parts)
        label = " ".join(written.replace("\ufeff", "").replace("\0", "").split()).rstrip(":： ")[:MAX_HEADING]
        seen[label] += 1
        if label and seen[label] > 1:
            label = f"{label} ({seen[label]})"
        guess, meant = _understood(parts) if label else (None, Meaning())
        if chosen := label and (mapping.get(label) or mapping.get(fold(label))):
            guess = Guess(chosen, CHOSEN, guess.unit if guess else stated_unit(written))
        headings.append(Heading(parts, label, guess, meant))
    return Header(tuple(headings))


def _understood(parts: tuple[str, ...]) -> tuple[Guess | None, Meaning]:
    written = " ".join(parts)
    if len(written) > MAX_HEADING:
        return None, Meaning()
    guess, meant = recognise(written), meaning(written)
    if not guess and len(parts) > 1:
        groups, own = " ".join(parts[:-1]), parts[-1]
        if unit_named(own) or _is_translation(parts[-2], own):
            guess, meant = _understood(parts[:-1])
            return guess and guess._replace(unit=unit_named(own) or guess.unit), meant
        if not _bears_on(groups) and (meant.whose == "unknown" or not meant.role):
            return _under_plain_group(parts)
        guess = None if meant.role in ASPECTS else _within(groups, own)
        if (below := recognise(own)) and below.field == "last_survey_on" and not _AHEAD.search(groups):
            meant = Meaning("last_survey_on", "kin")
    return guess or _inferred(meant), meant


def _under_plain_group(parts: tuple[str, ...]) -> tuple[Guess | None, Meaning]:
    """A group such as 基本情况 changes nothing, except that 主尺度(m) gives its unit to those below it."""
    guess, meant = _understood(parts[1:])
    above = recognise(parts[0])
    if guess and above and above.field != guess.field and guess.field in (*NAMES, "vessel_type"):
        guess = None if above.field not in NAMES else guess
    return guess and Guess(guess.field, guess.rank + INFERRED, guess.unit or stated_unit(parts[0])), meant


def _bears_on(group: str) -> bool:
    return bool(OTHER_THING.search(group) or _AHEAD.search(group) or re.search("[原旧新]", group)) or certificate_named(
        re.sub("信息|情况|资料", "", group)
    ) in ("other", "kin", "temporary", "unknown")


def _within(group: str, own: str) -> Guess | None:
    """Under another document's name, a vessel's own details are still its own, but a survey's date is not."""
    guess = recognise(own)
    if not guess or OTHER_THING.search(group) or guess.field.endswith(("_on", "_kind", "_until")):
        return None
    return Guess(guess.field, guess.rank + 2 * INFERRED, guess.unit)


def _inferred(meant: Meaning) -> Guess | None:
    if meant.whose == "temporary" and meant.role == "valid_until":
        return Guess("temporary_until", INFERRED)
    if meant.role in ASPECTS and meant.whose in ("survey", ""):
        return Guess(meant.role, INFERRED if meant.whose else 2 * INFERRED)
    return None


def unit_named(text: str) -> str:
    return UNITS.get(plain(text).lower().strip("()[]"), "")


def is_units(texts: Sequence[str]) -> bool:
    return all(unit_named(text) or is_blank(text) for text in texts)


def _is_translation(upper: str, lower: str) -> bool:
    above, below = recognise(upper), recognise(lower)
    return lower.isascii() and not upper.isascii() and above is not None and (not below or below.field == above.field)


def stated_unit(heading: str) -> str:
    stated = re.search(r"\((?:单位:?)?([^()]+)\)", plain(heading).lower())
    return UNITS.get(stated[1].strip(), "") if stated else ""
