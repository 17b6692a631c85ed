"""The product certificates that a ship's particulars cite, and what each must then say."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Self

from pydantic import model_validator

from shipsurvey.calculations.core import Section, optional
from shipsurvey.calculations.shared.common import Named
from shipsurvey.reading.validation import Invalid

Claims = dict[str, float | str]


@dataclass(frozen=True)
class Citation:
    field: str
    number: str
    outside: bool
    kinds: tuple[str, ...]
    """The kinds of product that would fit."""
    claims: Claims
    """Values of the product's report, as the particulars say that they are."""


class Certified(Named):
    """Equipment that may cite a certificate. `cited` finds it wherever it stands in the particulars."""

    certificate_no: str | None = optional("本系统签发的产品证书号", "Product certificate issued here", max_length=60)
    outside_certificate_no: str | None = optional("其他机构的产品证书号", "Outside product certificate", max_length=100)

    @model_validator(mode="after")
    def _one_certificate(self) -> Self:
        if (self.certificate_no or "").strip() and (self.outside_certificate_no or "").strip():
            raise Invalid(
                "certificate_no 与 outside_certificate_no 只填一项",
                "give certificate_no or outside_certificate_no, not both",
            )
        return self

    @property
    def cited_no(self) -> str:
        return (self.certificate_no or "").strip() or (self.outside_certificate_no or "").strip()

    def kinds(self) -> tuple[str, ...]:
        raise NotImplementedError

    def claims(self, parent: Section) -> Mapping[str, float | str | None]:
        """`parent` is the section that holds this one. None stands for a field that is left out."""
        return {}


def cited(particulars: Section) -> list[Citation]:
    """`particulars` are as the rulebook has parsed them."""
    return list(_within(particulars, ""))


def _within(parent: Section, path: str) -> Iterator[Citation]:
    for name, content in vars(parent).items():
        rows = enumerate(content, 1) if isinstance(content, list) else [(0, content)]
        for number, row in rows:
            place = f"{path}{name}[{number}]." if number else f"{path}{name}."
            if isinstance(row, Certified) and row.cited_no:
                outside = not (row.certificate_no or "").strip()
                claims = {key: claim for key, claim in row.claims(parent).items() if claim is not None}
                field = place + ("outside_certificate_no" if outside else "certificate_no")
                yield Citation(field, row.cited_no, outside, row.kinds(), claims)
            if isinstance(row, Section):
                yield from _within(row, place)
