"""How passengers fill the spaces on one side (7.3.1.2)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.floating.stability.inputs import SPACES, Space
from shipsurvey.text import Text

PER_M2 = 4


class Place(NamedTuple):
    where: Text | str
    kind: str
    room: int
    y_m: float
    deck_m: float


class Crowd(NamedTuple):
    where: Text | str
    people: int
    y_m: float
    deck_m: float


def place_of(space: Space, number: int) -> Place:
    usable = 0.5 if space.narrow else 1
    room = space.places or math.ceil(settled(PER_M2 * space.area_m2 * usable))
    return Place(space.called(number), space.kind, room, space.y_m, space.deck_m)


def arrangements(places: Sequence[Place], passengers: int) -> list[list[Crowd]]:
    """In the rule's order, and then from the side inwards, which 7.3.1.2(5) asks for if it is worse."""
    return [_fill(sorted(places, key=order), passengers) for order in (_by_kind_then_highest, _outermost_first)]


def _by_kind_then_highest(place: Place) -> tuple[float, ...]:
    return list(SPACES).index(place.kind), -place.deck_m, -place.y_m


def _outermost_first(place: Place) -> tuple[float, ...]:
    return -place.y_m, -place.deck_m


def _fill(places: Sequence[Place], waiting: int) -> list[Crowd]:
    crowds = []
    for place in places:
        if people := min(place.room, waiting):
            crowds.append(Crowd(place.where, people, place.y_m, place.deck_m))
            waiting -= people
    if waiting:
        highest_m = max(place.deck_m for place in places)
        crowds.append(Crowd(Text("中纵剖面", "On the centreline"), waiting, 0, highest_m))
    return crowds
