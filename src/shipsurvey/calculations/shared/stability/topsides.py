"""What the other sections of the particulars say stands on her deck. They give sizes, but no positions."""

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from shipsurvey.calculations.core import Subject


class Rim(NamedTuple):
    """The lower edge of a door, a hatch or a ventilator."""

    height_m: float
    """Above the deck."""
    path: str
    is_door: bool


class LeastSide(NamedTuple):
    """The least side area that she can have above the deck, and the inputs that show it."""

    area_m2: float
    paths: tuple[str, ...]


class Raised(Protocol):
    @property
    def height_mm(self) -> float: ...
    def path(self, field: str) -> str: ...


class Topsides(Subject):
    """It has no results of its own. Each book reads its own sections."""

    def rims(self) -> list[Rim]:
        raise NotImplementedError

    def ways_below(self) -> list[str]:
        """The inputs which show that water in a house would run into the hull."""
        return []

    def least_side(self) -> LeastSide:
        raise NotImplementedError

    def gunwale_m(self) -> float | None:
        """How far above the deck edge water comes into an open boat. None if she is decked."""
        return None

    def greatest_height_m(self) -> float | None:
        """Above the deck, where the facts bound it."""
        return None


def rims_of(doors: Iterable[Raised], others: Iterable[Raised]) -> list[Rim]:
    kinds = ((doors, True), (others, False))
    return [Rim(row.height_mm / 1000, row.path("height_mm"), is_door) for rows, is_door in kinds for row in rows]
