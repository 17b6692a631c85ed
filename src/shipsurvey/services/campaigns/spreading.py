"""Spreading boats over days and surveyors. It touches nothing."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from datetime import date
from math import ceil
from typing import NamedTuple


class Slot(NamedTuple):
    day: date
    surveyor: str


class Spread:
    """Fills the days in order, each to an equal share. Ask for the boats with the fewest days first."""

    def __init__(
        self, days: Collection[date], surveyors: Sequence[str], boats: int, taken: Iterable[Slot] = ()
    ) -> None:
        """`days` are those that the campaign would like to use, and `taken` the slots of boats already in it."""
        self.days, self.surveyors = days, surveyors
        self._slots = Counter(taken)
        self._share = ceil((boats + sum(self._on(day) for day in days)) / len(days))

    def slot(self, possible: Sequence[date]) -> Slot:
        """One of the boat's own days: a rest day only if it has no other."""
        days = [day for day in possible if day in self.days] or possible
        day = next((day for day in days if self._on(day) < self._share), None) or min(days, key=self._on)
        surveyor = min(self.surveyors, key=lambda each: (self._slots[Slot(day, each)], self._of(each)))
        self._slots[Slot(day, surveyor)] += 1
        return Slot(day, surveyor)

    def _on(self, day: date) -> int:
        return sum(count for slot, count in self._slots.items() if slot.day == day)

    def _of(self, surveyor: str) -> int:
        return sum(count for slot, count in self._slots.items() if slot.surveyor == surveyor)
