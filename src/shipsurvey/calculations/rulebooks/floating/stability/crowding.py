"""Passengers gathered on one side (7.3.1)."""

import math
from dataclasses import replace
from functools import cached_property
from itertools import islice
from statistics import fmean

import numpy as np

from shipsurvey.calculations.core import Finding, Grid, Subject, at_most, check, depends_on, listing, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.floating.passengers import public_on_board
from shipsurvey.calculations.rulebooks.floating.stability import readings
from shipsurvey.calculations.rulebooks.floating.stability.case import FloatingCase
from shipsurvey.calculations.rulebooks.floating.stability.crowds import PER_M2, Crowd, Place, arrangements, place_of
from shipsurvey.calculations.rulebooks.floating.stability.inputs import ConditionInputs, StabilityInputs
from shipsurvey.calculations.rulebooks.floating.stability.topsides import FloatingTopsides
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.curve import RightingCurve
from shipsurvey.calculations.shared.stability.floatation import NEVER_DEG
from shipsurvey.calculations.shared.stability.grids import NAME, if_known
from shipsurvey.calculations.shared.stability.levers import Levers
from shipsurvey.calculations.shared.stability.loading import PERSON_T, Loading
from shipsurvey.text import Text

ROOMS = Text("其余大厅和房间", "Other halls and rooms")


class Crowding(Subject):
    vessel: Vessel
    given: StabilityInputs
    item: ConditionInputs
    case: FloatingCase
    loading: Loading
    angles: Angles
    curve: RightingCurve
    topsides: FloatingTopsides

    @listing("7.3.1.2", zh="乘客集中一舷的分布", en="Passengers on one side")
    def crowd(self) -> Grid:
        headings = [NAME, Text("人数", "People"), Text.same("y (m)"), Text("甲板高度 (m)", "Deck (m)")]
        return Grid(headings, self._worst_crowds)

    @value("7.3.1.2", "m", zh="乘客集中一舷倾侧力臂", en="Heeling lever of the crowd", readings=[readings.CROWDING])
    def crowding_lever_m(self) -> float:
        if any(crowd.where == ROOMS for crowd in self._worst_crowds):
            self.rests_on(readings.ROOMS)
        moment = self.total("S_y", (settled(crowd.people * crowd.y_m) for crowd in self._worst_crowds))
        return self.compute("0.075 × S_y/Δ", S_y=moment, Δ=self.loading.displacement_t)

    @check("7.3.1.1", "°", zh="乘客集中一舷静倾角", en="Heel with passengers on one side")
    def crowding(self) -> Finding:
        only_if(self.passengers)

        def heel_deg() -> float:
            lever_m, levers = self._effect_of(self._worst_crowds)
            return self.curve.static_heel_deg(lever_m, levers)

        return at_most(self.angles.limiting_heel_deg, heel_deg)

    @cached_property
    def passengers(self) -> int:
        if not self.vessel.service or self.case.lifting:
            return 0
        if self.case.kind == "full":  # The capacity itself must meet this chapter (10.3.1.2).
            return max(self.item.passengers or 0, public_on_board(self, self.vessel))
        if self.item.passengers is not None:
            return self.item.passengers
        return 0 if self.case.kind == "light" else public_on_board(self, self.vessel)

    @property
    def at_the_side(self) -> int:
        """Those for whom there is room off the centreline."""
        return sum(crowd.people for crowd in self._worst_crowds if crowd.y_m)

    @cached_property
    def _worst_crowds(self) -> list[Crowd]:
        only_if(self.passengers)

        def heel_deg(crowds: list[Crowd]) -> float:
            lever_m, levers = self._effect_of(crowds)
            found = levers.static_deg(lever_m, self.angles.end_deg)
            return NEVER_DEG if found is None else found

        return max(arrangements(self._places, self.passengers), key=heel_deg)

    @cached_property
    def _listed(self) -> list[Place]:
        spaces = self.given.crowding_spaces if self.given.has("crowding_spaces") else []
        return [place_of(space, number) for number, space in enumerate(spaces, 1)]

    @cached_property
    def _places(self) -> list[Place]:
        is_described = if_known(lambda: (self.topsides.floor_m2(), self.topsides.berths())) is not None
        places = [*self._listed, *(self._rooms() if is_described else [])]
        if not places:
            depends_on(self.given.crowding_spaces)
            raise self.case.refusal(
                "stability.crowding_spaces 至少应有一项", "crowding_spaces needs at least one space"
            )
        return places

    def _rooms(self) -> list[Place]:
        """The halls and rooms that the listed spaces leave out. Nothing says where they are, so the worst is taken."""
        vessel, topsides = self.vessel, self.topsides
        waiting = self.passengers - sum(place.room for place in self._listed if place.kind != "inside")
        room = math.ceil(settled(PER_M2 * topsides.floor_m2() + topsides.berths()) / 2)
        if self._listed:
            cabins = (space for space in self.given.crowding_spaces if space.kind == "cabin")
            room -= sum(math.ceil(settled(PER_M2 * space.area_m2)) for space in cabins if space.has("area_m2"))
            waiting = min(waiting, room)
        if waiting <= 0:
            return []
        # They stand furthest out in a strip along the side of every deck, and highest on the top one.
        strip_m = min(waiting / PER_M2 / (vessel.decks * vessel.length_m), vessel.breadth_m / 2)
        y_m = round((vessel.breadth_m - strip_m) / 2, 3)
        return [Place(ROOMS, "cabin", waiting, y_m, self._highest_deck_m())]

    def _highest_deck_m(self) -> float:
        """The highest that a space or the people are said to be on. With no space listed, the highest there can be."""
        if self._listed:
            return max([*(place.deck_m for place in self._listed), *self._decks_of_people_m()])
        return self.vessel.depth_m + (self.vessel.decks - 1) * self.topsides.tier_m()

    def _decks_of_people_m(self) -> list[float]:
        """One for each of those highest up, as many as crowd."""
        groups = sorted(self.item.people, key=lambda group: -group.deck_m) if self.case.weighed else []
        return list(islice((group.deck_m for group in groups for _ in range(group.heads)), self.passengers))

    @cached_property
    def _usual_deck_m(self) -> float:
        """Whence the crowd climbs. It is never above where the condition's weights put them."""
        lowest_m = min((place.deck_m for place in self._listed), default=self.vessel.depth_m)
        stated_m = self.given.passenger_deck_m or lowest_m
        decks_m = self._decks_of_people_m()
        return min(stated_m, fmean(decks_m)) if len(decks_m) == self.passengers else stated_m

    def _effect_of(self, crowds: list[Crowd]) -> tuple[float, Levers]:
        """The crowd's heeling lever, and the curve once it has climbed to where it stands. Going down earns nothing."""
        share = PERSON_T / self.loading.displacement_t
        rise_m = share * sum(crowd.people * max(crowd.deck_m - self._usual_deck_m, 0) for crowd in crowds)
        levers = self.curve.levers
        raised = replace(levers, gz_m=levers.gz_m - rise_m * np.sin(np.radians(levers.heel_deg)))
        return share * sum(crowd.people * crowd.y_m for crowd in crowds), raised
