"""The columns of a table that are no field, but say how the fields in their row are to be read."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from shipsurvey.ledgers.cells import MEASURES
from shipsurvey.ledgers.columns import recognise
from shipsurvey.ledgers.grid import Cell, text_of
from shipsurvey.ledgers.tables.headers import Header, unit_named
from shipsurvey.ledgers.tables.meanings import ASPECTS
from shipsurvey.ledgers.tables.wording import certificate_named, is_a_certificate

_OF_SIZES = re.compile("长度|尺度|尺寸|length", re.I)
_VAGUE = re.compile(
    "类别|类型|种类|名称|项目|(?:办理|许可|申请)?事项|业务(?:类型|名称)?|证[书件照]|certificate|type|kind|category",
    re.I,
)
_UNIT = re.compile("单位|units?", re.I)


@dataclass(frozen=True)
class Helpers:
    """Each is given by its index."""

    said: Sequence[int] = ()
    """Statuses, results and remarks."""
    place: int | None = None
    units: Mapping[int, int] = field(default_factory=dict)
    """For a measure's column, that of its unit."""
    certificate: int | None = None
    """Names the certificate that its row is about."""
    unowned: frozenset[str] = frozenset()
    """The fields whose headings do not say which certificate they are of."""
    engine: int | None = None
    """Tells one engine from another."""
    engine_model: int | None = None
    engines: Sequence[int] = ()
    """The power of each engine, where there is no column for the whole."""
    year: int | None = None

    @classmethod
    def of(cls, header: Header, fields: Mapping[int, str], tops: Sequence[Sequence[Cell]]) -> "Helpers":
        """`tops` has the first values of each column that is judged by its content."""

        def first(role: str) -> int | None:
            return next(iter(header.with_role(role)), None)

        if header.is_export:
            # Its last survey was passed. A result that was kept as extra is of some survey in an older ledger.
            return cls([at for at in header.said_at if at not in header.results_at], first("place"))
        engines = [] if "engine_kw" in fields.values() else header.with_role("engine_power")
        engines = [at for at in engines if not header.headings[at].chosen]
        fields = {**fields, **dict.fromkeys(engines, "engine_kw")}
        naming = [at for at in header.with_role("certificate_name") if _names_certificates(header, at, tops[at])]
        naming += [at for at in might_name_certificates(header) if _mostly_certificates(tops[at])]
        bare = {name for at, name in fields.items() if name in ASPECTS and not header.headings[at].meaning.whose}
        return cls(
            said=header.said_at,
            place=first("place"),
            units={
                measure: at for at in might_give_units(header) for measure in _measured(header, at, fields, tops[at])
            },
            certificate=naming[0] if naming and bare else None,
            unowned=frozenset(bare),
            engine=first("engine"),
            engine_model=first("engine_model"),
            engines=engines,
            year=first("year"),
        )


def might_give_units(header: Header) -> list[int]:
    """A measure's heading may span its figure and its unit, and leave the unit's column with none."""
    pairs = enumerate(pairwise(header.headings), 1)
    return header.with_role("unit") + [at for at, (left, own) in pairs if left.field in MEASURES and not own.label]


def might_name_certificates(header: Header) -> list[int]:
    """The columns whose headings are too vague to tell."""
    return [at for at, heading in enumerate(header.headings) if _VAGUE.fullmatch(heading.label)]


def _mostly_certificates(top: Sequence[Cell]) -> bool:
    return 2 * sum(is_a_certificate(text_of(cell)) for cell in top) >= len(top) > 0


def _names_certificates(header: Header, at: int, top: Sequence[Cell]) -> bool:
    """证件类型 is as often the kind of the owner's identity paper."""
    texts = list(map(text_of, top))
    if "证件" in header.headings[at].label and not any(certificate_named(text) == "survey" for text in texts):
        return bool(texts) and not any(re.search("身份证|营业执照|护照|信用代码", text) for text in texts)
    return any(map(certificate_named, texts))


def _measured(header: Header, at: int, fields: Mapping[int, str], top: Sequence[Cell]) -> list[int]:
    """The columns whose unit this one gives. A bare 单位 must follow its measure, and is as often a company."""
    named = _UNIT.sub("", header.headings[at].label).removesuffix(" (2)").strip()
    units = {unit_named(text_of(cell)) for cell in top}
    measures = {index: MEASURES[name] for index, name in fields.items() if name in MEASURES}
    measures = {
        index: measure for index, measure in measures.items() if not units.isdisjoint(measure.factors.keys() - {""})
    }
    if _OF_SIZES.search(named):
        return [index for index in measures if not header.headings[index].unit or fields[index] == "length_m"]
    if guess := recognise(named):
        return [index for index in measures if fields[index] == guess.field]
    run: list[int] = []
    while at - 1 - len(run) in measures:
        run.append(at - 1 - len(run))
    return run
