"""Passengers gathered on one side (7.3.1)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.floating.stability.inputs import SPACES, Space
from shipsurvey.text import Text

PER_M2 = 4


class Crowd(NamedTuple):
    where: Text | str
    people: int
    y_m: float
    deck_m: float


def arrangements(spaces: Sequence[Space], passengers: int) -> list[list[Crowd]]:
    """In the rule's order, and then from the side inwards, which 7.3.1.2(5) asks for if it is worse."""
    numbered, kinds = list(enumerate(spaces, 1)), list(SPACES)
    by_rule = sorted(numbered, key=lambda row: (kinds.index(row[1].kind), -row[1].deck_m, -row[1].y_m))
    inwards = sorted(numbered, key=lambda row: (-row[1].y_m, -row[1].deck_m))
    return [_fill(order, passengers) for order in (by_rule, inwards)]


def _fill(spaces: Sequence[tuple[int, Space]], waiting: int) -> list[Crowd]:
    crowds = []
    for number, space in spaces:
        room = space.places or math.ceil(settled(PER_M2 * space.area_m2 * (0.5 if space.narrow else 1)))
        if people := min(room, waiting):
            crowds.append(Crowd(space.called(number), people, space.y_m, space.deck_m))
            waiting -= people
    if waiting:
        crowds.append(
            Crowd(Text("中纵剖面", "On the centreline"), waiting, 0, max(space.deck_m for _, space in spaces))
        )
    return crowds
