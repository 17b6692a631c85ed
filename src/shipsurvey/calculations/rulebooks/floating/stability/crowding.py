"""Passengers gathered on one side (7.3.1)."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shipsurvey.calculations.core import Finding, Grid, Subject, at_most, check, listing, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.floating.passengers import Capacity
from shipsurvey.calculations.rulebooks.floating.stability import readings
from shipsurvey.calculations.rulebooks.floating.stability.case import FloatingCase
from shipsurvey.calculations.rulebooks.floating.stability.inputs import SPACES, ConditionInputs, Space, StabilityInputs
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.curve import RightingCurve
from shipsurvey.calculations.shared.stability.floatation import NEVER_DEG
from shipsurvey.calculations.shared.stability.grids import NAME
from shipsurvey.calculations.shared.stability.levers import Levers
from shipsurvey.calculations.shared.stability.loading import PERSON_T, Loading
from shipsurvey.text import Text

PER_M2 = 4


class Crowd(NamedTuple):
    where: Text | str
    people: int
    y_m: float
    deck_m: float


class Crowding(Subject):
    vessel: Vessel
    given: StabilityInputs
    item: ConditionInputs
    case: FloatingCase
    loading: Loading
    angles: Angles
    curve: RightingCurve
    capacity: Capacity

    @listing("7.3.1.2", zh="乘客集中一舷的分布", en="Passengers on one side")
    def crowd(self) -> Grid:
        headings = [NAME, Text("人数", "People"), Text.same("y (m)"), Text("甲板高度 (m)", "Deck (m)")]
        return Grid(headings, self._worst_crowds)

    @value("7.3.1.2", "m", zh="乘客集中一舷倾侧力臂", en="Heeling lever of the crowd", readings=[readings.CROWDING])
    def crowding_lever_m(self) -> float:
        moment = self.total("S_y", (settled(crowd.people * crowd.y_m) for crowd in self._worst_crowds))
        return self.compute("0.075 × S_y/Δ", S_y=moment, Δ=self.loading.displacement_t)

    @check("7.3.1.1", "°", zh="乘客集中一舷静倾角", en="Heel with passengers on one side")
    def crowding(self) -> Finding:
        only_if(self._passengers)

        def heel_deg() -> float:
            lever_m, levers = self._effect_of(self._worst_crowds)
            return self.curve.static_heel_deg(lever_m, levers)

        return at_most(self.angles.limiting_heel_deg, heel_deg)

    @cached_property
    def _passengers(self) -> int:
        if not self.vessel.service or self.case.lifting:
            return 0
        if self.case.kind == "full":  # The capacity itself must meet this chapter (10.3.1.2).
            return max(self.item.passengers or 0, self.capacity.to_provide_for())
        if self.item.passengers is not None:
            return self.item.passengers
        return 0 if self.case.kind == "light" else self.capacity.to_provide_for()

    @cached_property
    def _worst_crowds(self) -> list[Crowd]:
        only_if(self._passengers)
        if not self.given.crowding_spaces:
            raise self.case.refusal("crowding_spaces 至少应有一项", "crowding_spaces needs at least one space")

        def heel_deg(crowds: list[Crowd]) -> float:
            lever_m, levers = self._effect_of(crowds)
            found = levers.static_deg(lever_m, self.angles.end_deg)
            return NEVER_DEG if found is None else found

        return max(arrangements(self.given.crowding_spaces, self._passengers), key=heel_deg)

    def _effect_of(self, crowds: list[Crowd]) -> tuple[float, Levers]:
        """The crowd's heeling lever, and the curve once it has climbed to where it stands."""
        usual_deck_m = self.given.passenger_deck_m or min(space.deck_m for space in self.given.crowding_spaces)
        share = PERSON_T / self.loading.displacement_t
        rise_m = max(0, share * sum(crowd.people * (crowd.deck_m - usual_deck_m) for crowd in crowds))
        levers = self.curve.levers
        raised = replace(levers, gz_m=levers.gz_m - rise_m * np.sin(np.radians(levers.heel_deg)))
        return share * sum(crowd.people * crowd.y_m for crowd in crowds), raised


def arrangements(spaces: Sequence[Space], passengers: int) -> list[list[Crowd]]:
    """In the rule's order, and then from the side inwards, which 7.3.1.2(5) asks for if it is worse."""
    numbered = list(enumerate(spaces, 1))
    return [_fill(sorted(numbered, key=order), passengers) for order in (_by_kind_then_highest, _outermost_first)]


def _by_kind_then_highest(numbered: tuple[int, Space]) -> tuple[float, ...]:
    _, space = numbered
    return list(SPACES).index(space.kind), -space.deck_m, -space.y_m


def _outermost_first(numbered: tuple[int, Space]) -> tuple[float, ...]:
    _, space = numbered
    return -space.y_m, -space.deck_m


def _fill(spaces: Sequence[tuple[int, Space]], waiting: int) -> list[Crowd]:
    crowds = []
    for number, space in spaces:
        if people := min(_room_in(space), waiting):
            crowds.append(Crowd(space.called(number), people, space.y_m, space.deck_m))
            waiting -= people
    if waiting:
        highest_m = max(space.deck_m for _, space in spaces)
        crowds.append(Crowd(Text("中纵剖面", "On the centreline"), waiting, 0, highest_m))
    return crowds


def _room_in(space: Space) -> int:
    if space.places:
        return space.places
    usable = 0.5 if space.narrow else 1
    return math.ceil(settled(PER_M2 * space.area_m2 * usable))
