"""Ways of going through a section for figures that cannot be right, or seldom are."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from shipsurvey.calculations.core import Finding, Section, holds, likely
from shipsurvey.calculations.core.fields import label_of
from shipsurvey.calculations.shared.crosschecking import together
from shipsurvey.calculations.shared.physics import Range, usually

Row = TypeVar("Row", bound=Section)
Usual = Mapping[str, Range]
"""By field, with the name of its list in front. Each range takes in honest boats from 12 to 30 m, and leaves out what
a slipped decimal place or the wrong unit makes of an ordinary figure."""


class Denied(NamedTuple):
    """A field, its answers that deny a thing, and the fields that describe that thing."""

    field: str
    answers: Sequence[object]
    details: Sequence[str]


def stated(section: Section, field: str) -> Any:
    """Or None. A form shows every field that a rule reads, so this reads only one that is already given."""
    return getattr(section, field) if section.states(field) else None


def stating(rows: Sequence[Row], *fields: str) -> list[Row]:
    """So that a row which leaves a field out does not put the other rows aside."""
    return [row for row in rows if all(map(row.states, fields))]


def met(condition: object) -> Finding:
    return holds(lambda: bool(condition))


def within_usual(section: Section, ranges: Usual) -> Finding:
    return together(
        usually(usual, figure, owner.path(field), what=label_of(type(owner).model_fields[field]))
        for path, usual in ranges.items()
        for owner, field, figure in _figures(section, path)
    )


def described_yet_absent(sections: Iterable[Section], parts: Sequence[Denied]) -> Finding:
    """Saying that a thing is not fitted puts its checks aside, so figures for it suggest the wrong answer."""
    return together(
        likely(
            met(False),
            section.path(part.field),
            section.path(detail),
            zh="填报为未设的装置却填有数据，其要求未予校核。",
            en="Figures are given for something that is said not to be fitted, and they have not been checked.",
        )
        for section in sections
        for part in parts
        for detail in part.details
        if stated(section, detail) and stated(section, part.field) in part.answers
    )


def _figures(section: Section, path: str) -> Iterator[tuple[Section, str, float]]:
    field, _, rest = path.partition(".")
    if (content := stated(section, field)) is None:
        return
    for item in content if isinstance(content, list) else [content]:
        if rest:
            yield from _figures(item, rest)
        else:
            yield section, field, item
