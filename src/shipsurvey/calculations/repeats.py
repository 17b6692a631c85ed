"""What a vessel gives as her own, and yet is her sister's or her design's.

Two vessels may rightly agree in these, so they are pointed out and bar nothing.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from shipsurvey.calculations.core.inputs import find, label_at, without_rows
from shipsurvey.calculations.sisters import CERTIFICATE_FIELDS, Model, Plain, split
from shipsurvey.reading import identifiers
from shipsurvey.text import Text

LEAST_FIGURES = 2
"""One figure alone often agrees by chance."""

_SAME_FIGURES = Text(
    "两份资料都填写的 {count} 个逐船实测或核定的数值完全相同（{sections}）。请核实它们确属本船，而非照抄。",
    "All {count} per-vessel figures that both sets of particulars give are identical ({sections}). "
    "Check that they are this vessel's own, and were not copied.",
)
_SAME_CERTIFICATES = Text(
    "两份资料引用了相同的产品证书：{}。一件产品不能装在两艘船上；请核实证书号，或该证书确实涵盖两船的产品。",
    "Both sets of particulars cite the same product certificates: {}. One article cannot be on two vessels. "
    "Check the numbers, or that each certificate covers the articles of both.",
)

Own = dict[str, list[Any]]
"""The values of each field, whichever row they are in, so that reordering rows hides nothing."""


def repeated(model: Model, original: Plain, sister: Plain) -> list[Text]:
    old, new = _own(model, original), _own(model, sister)
    return [*_same_figures(model, old, new), *_same_certificates(old, new)]


def _own(model: Model, particulars: Plain) -> Own:
    own: Own = defaultdict(list)
    for path in split(model, particulars)[1]:
        found = find(model, path, particulars)
        assert found
        for field, item in _leaves(without_rows(path), found.value):
            own[field].append(item)
    return own


def _leaves(path: str, item: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(item, dict):
        for name, each in item.items():
            yield from _leaves(f"{path}.{name}", each)
    elif isinstance(item, list):
        for each in item:
            yield from _leaves(path, each)
    else:
        yield path, item


def _same_figures(model: Model, old: Own, new: Own) -> Iterator[Text]:
    in_section = Counter[str]()
    for path, values in new.items():
        before, after = _figures(old.get(path, [])), _figures(values)
        if before - after and after - before:  # A row that is only added or dropped changes no figure.
            return
        in_section[path.partition(".")[0]] += (before & after).total()
    if in_section.total() >= LEAST_FIGURES:
        titles = (label_at(model, name) for name in +in_section)
        yield _SAME_FIGURES.format(count=in_section.total(), sections=Text.join(titles, "、", "; "))


def _figures(values: list[Any]) -> Counter[float]:
    """Sisters give the same answer to a yes-or-no question or a choice as a matter of course."""
    return Counter(item for item in values if type(item) in (int, float))


def _same_certificates(old: Own, new: Own) -> Iterator[Text]:
    before = _certificates(old)
    if numbers := [number for key, number in _certificates(new).items() if key in before]:
        yield _SAME_CERTIFICATES.format(Text.join(map(Text.same, numbers), "、", ", "))


def _certificates(own: Own) -> dict[str, str]:
    cited = (item for path, values in own.items() if path.rpartition(".")[2] in CERTIFICATE_FIELDS for item in values)
    return {key: number for number in cited if (key := identifiers.key(number or ""))}
