"""Members that are written once, and cite a different clause in each book."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Protocol

from shipsurvey.calculations.core import Reading, Subject
from shipsurvey.calculations.shared.stability.inputs import StabilityInputs

SHARED = ""
"""The clause of a member until a book gives it one."""

Citation = str | tuple[str | Reading, ...]
"""A clause, then any that the member also covers and the readings on which it rests."""


class InlandVessel(Protocol):
    @property
    def length_m(self) -> float: ...
    @property
    def breadth_m(self) -> float: ...
    @property
    def depth_m(self) -> float: ...
    @property
    def area(self) -> str: ...
    @property
    def rapids(self) -> str | None: ...


class Cited(Subject):
    def __init_subclass__(cls, clauses: Mapping[str, Citation] | None = None) -> None:
        super().__init_subclass__()
        if clauses is None:
            return
        shared = {name: member for name, member in cls.members().items() if member.clause == SHARED}
        if unmatched := shared.keys() ^ clauses.keys():
            raise TypeError(f"{cls.__name__} must cite exactly the shared members: see {sorted(unmatched)}")
        for name, citation in clauses.items():
            parts = (citation,) if isinstance(citation, str) else citation
            clause, *covers = (part for part in parts if isinstance(part, str))
            readings = [part for part in parts if isinstance(part, Reading)]
            setattr(cls, name, replace(shared[name], clause=clause, covers=covers, readings=readings))


class Stability(Cited):
    name = "stability"
    vessel: InlandVessel
    given: StabilityInputs
