"""The people in the conditions, and the spaces in which they crowd, against those that it is certified for."""

from shipsurvey.calculations.core import Finding, at_least, at_most, between, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.floating.passengers import public_on_board
from shipsurvey.calculations.rulebooks.floating.stability.condition import FloatingCondition
from shipsurvey.calculations.rulebooks.floating.stability.inputs import Space, StabilityInputs
from shipsurvey.calculations.rulebooks.floating.stability.topsides import LOW_TIER_M, FloatingTopsides
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths
from shipsurvey.calculations.shared.stability import inputs
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.crosschecks.common import Crosschecking, worst, worst_row
from shipsurvey.calculations.shared.stability.crosschecks.loads import SLACK
from shipsurvey.calculations.shared.stability.loading import PERSON_T
from shipsurvey.text import Text

LUGGAGE_KG = (0, 40)
WIDEST_DECK = 1.3
"""Over B, with walkways built out on both sides."""
NEAREST_THE_CENTRELINE = 1 / 8
"""Of B. Half of a deck that is half as broad as the hull has its centre there."""
SAME_DECK_M = 0.5
"""Camber, sheer and a step are less, and a tier is more."""
LEAST_AT_THE_SIDE = 0.4
"""Of the passengers. One side has about half of even fixed seats and berths."""
NARROW_M = 0.7  # 7.3.1.2(1)
BELOW_DECK_AT_MOST = 10
"""People who work in the bottom of the hull."""


class People(Crosschecking):
    vessel: Vessel
    given: StabilityInputs
    topsides: FloatingTopsides

    @crosscheck("7.1.2.4", "t", zh="满载包括乘客及其行李", en="The full load has room for the public and their luggage")
    def weight_of_public(self) -> Finding:
        only_if(not self.vessel.special and public_on_board(self, self.vessel))
        return worst([self._luggage, self._heavier_than_empty, self._luggage_weighed])

    @crosscheck("7.1.2.4(1)", zh="空载情况只有工作人员", en="The empty condition has only the staff on board")
    def people_when_empty(self) -> Finding:
        return worst_row((one for one in self.rows(FloatingCondition) if one.case.is_light), self._only_staff)

    @crosscheck("7.1.2.4(2)", "m", zh="人员所在甲板可信", en="The people stand on her decks")
    def decks_of_people(self) -> Finding:
        weighed = [one for one in self.conditions() if one.item.has("people")]
        groups = [group for one in weighed for group in one.item.people]
        return worst([lambda: worst_row(groups, self._on_a_deck), lambda: worst_row(weighed, self._from_the_top)])

    @crosscheck("7.3.1.2", zh="乘客集中的处所在甲板上", en="The crowding spaces lie on her decks")
    def crowding_spaces(self) -> Finding:
        only_if(self.vessel.service)
        spaces = self.given.crowding_spaces
        return worst([lambda: worst_row(spaces, self._fits, self._reaches_the_side, self._level), self._usual_deck])

    @crosscheck("7.3.1.2", zh="乘客集中的处所已列全", en="The crowding spaces leave nothing out")
    def room_to_crowd(self) -> Finding:
        only_if(self.vessel.service and self.given.crowding_spaces)
        return worst(
            [
                lambda: worst_row(self.given.crowding_spaces, self._narrow),
                self._up_to_the_open_decks,
                lambda: worst_row(self.rows(FloatingCondition), self._room_at_the_side),
            ]
        )

    def _luggage(self) -> Finding:
        what = Text("每人的行李重量（kg）", "Each person's luggage in kg")
        return physics.usually(LUGGAGE_KG, self.given.luggage_kg, self.given.path("luggage_kg"), what=what)

    def _fullest(self) -> Condition:
        full = [one for one in self.conditions() if one.case.is_full]
        only_if(full)
        return max(full, key=lambda one: one.loading.displacement_t)

    def _heavier_than_empty(self) -> Finding:
        """Totals show no people, but their weight must be there."""
        full, empty = self._fullest(), [one for one in self.conditions() if one.case.is_light]
        only_if(empty and not full.case.weighed)
        lightest = min(empty, key=lambda one: one.loading.displacement_t)
        deadweight_t = full.loading.displacement_t - lightest.loading.displacement_t
        return likely(
            at_least((1 - SLACK) * PERSON_T * public_on_board(self, self.vessel), deadweight_t),
            *full.case.load_paths,
            *lightest.case.load_paths,
            zh="满载比空载多出的重量，少于所核定的公众的重量。",
            en="The full load exceeds the empty one by less than the public whom it may carry would weigh.",
        )

    def _luggage_weighed(self) -> Finding:
        item = self._fullest().item
        luggage_t = self.given.luggage_kg / 1000 * public_on_board(self, self.vessel)
        return likely(
            at_least(luggage_t, sum(row.weight_t for row in item.weights)),
            item.path("weights"),
            self.given.path("luggage_kg"),
            zh="满载所列的重量少于证书允许携带的行李。",
            en="The full load lists less weight than the luggage that the certificate would allow.",
        )

    def _only_staff(self, one: FloatingCondition) -> Finding:
        """Any others would add their weight, and yet never crowd."""
        return likely(
            at_most(self.vessel.staff + one.crowding.passengers, sum(group.heads for group in one.item.people)),
            one.item.path("people"),
            self.vessel.path("staff"),
            zh="空载情况的人数多于工作人员数。",
            en="The empty condition has more people than the staff.",
        )

    def _on_a_deck(self, group: inputs.People) -> Finding:
        only_if(group.heads > BELOW_DECK_AT_MOST)
        return self._level(group)

    def _level(self, row: inputs.People | Space) -> Finding:
        vessel = self.vessel
        highest_m = vessel.depth_m + vessel.decks * self.topsides.tier_m()
        return likely(
            between(vessel.depth_m / 2, highest_m, row.deck_m),
            row.path("deck_m"),
            *paths(vessel, "depth_m", "decks"),
            zh="该高度深在船体之内或高于顶层；它应自基线量起。",
            en="This is deep in the hull, or above the roof. The height is measured from the baseline.",
        )

    def _from_the_top(self, one: Condition) -> Finding:
        only_if(self.vessel.service and one.case.is_full and self.given.crowding_spaces)
        highest = max(self.given.crowding_spaces, key=lambda space: space.deck_m)
        decks_m = [group.deck_m for group in one.item.people if group.heads]
        return likely(
            at_least(highest.deck_m - SAME_DECK_M, max(decks_m, default=0)),
            one.item.path("people"),
            highest.path("deck_m"),
            zh="乘客应自最高层甲板起分布，该层却没有人。",
            en="Passengers are placed from the top deck down, yet nobody is on it.",
        )

    def _fits(self, space: Space) -> Finding:
        """It is narrowest if it runs from end to end."""
        half_width_m = space.area_m2 / (physics.OVERHANG * self.vessel.length_m) / 2
        return consistent(
            between(half_width_m, WIDEST_DECK * self.vessel.breadth_m / 2 - half_width_m, space.y_m),
            *paths(space, "area_m2", "y_m"),
            zh="这样的面积和中心，在中线与舷边之间容纳不下。",
            en="With this area and centre it does not fit between the centreline and the side.",
        )

    def _reaches_the_side(self, space: Space) -> Finding:
        only_if(space.kind != "inside")
        return likely(
            at_least(NEAREST_THE_CENTRELINE * self.vessel.breadth_m, space.y_m),
            space.path("y_m"),
            self.vessel.path("breadth_m"),
            zh="观光处所、外走道和客舱很少这样靠近中线。",
            en="A viewing space, an outside passage or a room is seldom so near the centreline.",
        )

    def _narrow(self, space: Space) -> Finding:
        only_if(space.narrow)
        return likely(
            at_most(NARROW_M * physics.OVERHANG * self.vessel.length_m, space.area_m2),
            *paths(space, "narrow", "area_m2"),
            zh="这样大的面积，其宽度不会小于 0.7 m。",
            en="So great an area would not be under 0.7 m wide.",
        )

    def _up_to_the_open_decks(self) -> Finding:
        decks = [row for row in self.given.profile if row.kind == "passenger_deck"]
        only_if(decks)
        top = max(decks, key=lambda row: row.bottom_m)
        return likely(
            at_least(top.bottom_m - LOW_TIER_M, max(space.deck_m for space in self.given.crowding_spaces)),
            self.given.path("crowding_spaces"),
            top.path("bottom_m"),
            zh="侧投影中的载客开敞处所高于所列的全部处所，而乘客首先在该处集中。",
            en="The side view has an open passenger deck above every listed space, and they would crowd there first.",
        )

    def _room_at_the_side(self, one: FloatingCondition) -> Finding:
        only_if(one.case.is_full and one.crowding.passengers)
        return likely(
            at_least(LEAST_AT_THE_SIDE * one.crowding.passengers, one.crowding.at_the_side),
            self.given.path("crowding_spaces"),
            zh="所列处所或座位过少，多数乘客被置于中纵剖面而不产生横倾。",
            en="So few spaces or seats are listed that most passengers stay on the centreline, and do not heel her.",
        )

    def _usual_deck(self) -> Finding:
        only_if(self.given.passenger_deck_m and self.given.crowding_spaces)
        highest = max(self.given.crowding_spaces, key=lambda space: space.deck_m)
        return likely(
            at_most(highest.deck_m, self.given.passenger_deck_m or 0),
            self.given.path("passenger_deck_m"),
            highest.path("deck_m"),
            zh="乘客正常所在的甲板高于其可集中的所有处所。",
            en="The passengers' usual deck is above every space in which they can crowd.",
        )
