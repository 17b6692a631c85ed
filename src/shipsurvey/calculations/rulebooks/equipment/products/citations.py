"""The product certificates that a ship's particulars cite, and what each must then say."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Self

from pydantic import model_validator

from shipsurvey.calculations.core import Report, Section, optional
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.core.report import Value, shown
from shipsurvey.calculations.shared.common import Named
from shipsurvey.reading import identifiers
from shipsurvey.reading.validation import Invalid
from shipsurvey.text import Text

Claims = dict[str, float | str]

SHACKLES = 0.03
"""A cable's length includes its joining shackles, which add up to this share to the lengths that were certified."""
_METRES = Text.same("m")


@dataclass(frozen=True)
class Fitted:
    """All that one ship has under one certificate. A length that is left out counts as none."""

    pieces: int
    longest_m: float
    total_m: float


@dataclass(frozen=True)
class Citation:
    field: str
    number: str
    outside: bool
    kinds: tuple[str, ...]
    """The kinds of product that would fit."""
    claims: Claims
    """Values of the product's report, as the particulars say that they are."""
    fitted: Fitted

    def mismatch(self, kind: str, report: Report) -> Text | None:
        """Why the certificate that rests on this report is not for what is fitted. It follows "certificate N"."""
        values = {entry.id: entry for entry in report.entries() if isinstance(entry, Value)}
        for name, claim in self.claims.items():
            if name not in values:
                return Text("未载明所填的 {}", "does not state the {} that is entered").format(shown(claim))
            if values[name].value != claim:
                wording = Text("载明{label}为 {stated}，不是 {claim}", "gives {name} as {stated}, not {claim}")
                stated = values[name]
                return wording.format(label=stated.label, name=name, stated=shown(stated.value), claim=shown(claim))
        for certified, fitted, unit in self._amounts(kind, report.values):
            if settled(fitted) > settled(certified):
                wording = Text("只涵盖 {0} {2}，而船上列有 {1} {2}", "covers only {0} {2}, and the ship lists {1} {2}")
                return wording.format(shown(certified), shown(fitted), unit)
        return None

    def _amounts(self, kind: str, values: Mapping[str, Any]) -> list[tuple[float, float, Text]]:
        """What is certified, what is fitted, and their unit."""
        if kind == "chain":
            certified, fitted = values["chain.length_m"], self.fitted.total_m
            return [(certified, fitted, _METRES)] if settled(fitted) > settled(certified * (1 + SHACKLES)) else []
        if kind in ("wire_rope", "fibre_rope"):
            coil = values[f"{kind}.coil_length_m"]
            return [
                (coil, self.fitted.longest_m, Text("m（单根）", "m in one piece")),
                (coil * values[f"{kind}.coils"], self.fitted.total_m, _METRES),
            ]
        return [(values.get(f"{kind}.count", 1), self.fitted.pieces, Text("件", "pieces"))]


class Certified(Named):
    """Equipment that may cite a certificate. `cited` finds it wherever it stands in the particulars."""

    certificate_no: str | None = optional(
        "本系统签发的产品证书号", "Product certificate issued here", max_length=60, per_vessel=True
    )
    outside_certificate_no: str | None = optional(
        "其他机构的产品证书号", "Outside product certificate", max_length=100, per_vessel=True
    )

    @model_validator(mode="after")
    def _one_certificate(self) -> Self:
        if (self.certificate_no or "").strip() and (self.outside_certificate_no or "").strip():
            raise Invalid(
                "本系统签发的产品证书号与其他机构的产品证书号只填一项",
                "give certificate_no or outside_certificate_no, not both",
            )
        return self

    @property
    def cited_no(self) -> str:
        return (self.certificate_no or "").strip() or (self.outside_certificate_no or "").strip()

    @property
    def is_outside(self) -> bool:
        return not (self.certificate_no or "").strip()

    def kinds(self) -> tuple[str, ...]:
        raise NotImplementedError

    def claims(self, parent: Section) -> Mapping[str, float | str | None]:
        """`parent` is the section that holds this one. None stands for a field that is left out."""
        return {}

    def pieces(self) -> int:
        """A row is one piece, unless it counts its ropes or its layers of tarpaulin."""
        known = self.known()
        return int(known.get("count", known.get("layers", 1)))


def cited(particulars: Section) -> list[Citation]:
    """`particulars` are as the rulebook has parsed them."""
    rows = list(_within(particulars))
    sharing = defaultdict(list)
    for _, row in rows:
        sharing[_certificate(row)].append(row)
    return [
        Citation(
            field=row.path("outside_certificate_no" if row.is_outside else "certificate_no"),
            number=row.cited_no,
            outside=row.is_outside,
            kinds=row.kinds(),
            claims={key: claim for key, claim in row.claims(parent).items() if claim is not None},
            fitted=_fitted(sharing[_certificate(row)]),
        )
        for parent, row in rows
    ]


def _within(parent: Section) -> Iterator[tuple[Section, Certified]]:
    for _, section in parent.inner():
        if isinstance(section, Certified) and section.cited_no:
            yield parent, section
        yield from _within(section)


def _certificate(row: Certified) -> tuple[bool, str]:
    return row.is_outside, identifiers.key(row.cited_no)


def _fitted(rows: list[Certified]) -> Fitted:
    lengths = [(row.pieces(), row.known().get("length_m", 0)) for row in rows]
    return Fitted(
        pieces=sum(pieces for pieces, _ in lengths),
        longest_m=max(length for _, length in lengths),
        total_m=sum(pieces * length for pieces, length in lengths),
    )
