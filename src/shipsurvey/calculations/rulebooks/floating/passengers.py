"""Passenger capacity (chapter 10, section 3), and the number of people on board that follows from it."""

from collections import Counter

from shipsurvey.calculations.core import Finding, MissingInput, Subject, at_most, check, subclause, value
from shipsurvey.calculations.core.formula import shown
from shipsurvey.calculations.rulebooks.floating.passenger_inputs import SPACES, PassengerInputs, SpaceKind
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

HEADS = {"hall": "floor(A/1.5)", "room": "floor(A/2.2)"}

Spaces = Counter[tuple[SpaceKind, float]]
"""Halls and rooms, by kind and area."""


def described(spaces: Spaces) -> Text:
    return Text.join((Text.same("{} {} m²").format(SPACES[kind], shown(area)) for kind, area in spaces), "、", ", ")


@subclause("10.3.2.1(3)")
def heads(subject: Subject, kind: SpaceKind, area_m2: float) -> int:
    return int(subject.compute(HEADS[kind], A=area_m2))


class ServiceSubject(Subject):
    name = "passengers"
    vessel: Vessel
    given: PassengerInputs

    def applies(self) -> bool:
        return self.vessel.service


class Capacity(ServiceSubject):
    title = Text("乘客定额", "Passenger capacity")

    @value("10.3.2.1(2)", zh="住宿区域乘客定额 N₁", en="Passengers in berths, N₁")
    def berthed(self) -> int:
        if self.given.has("berths") or not self.given.has("cabins"):
            return self.given.berths
        return sum(cabin.berths for cabin in self.given.cabins)

    @value("10.3.2.1(3)", zh="休闲区域乘客定额 N₂", en="Passengers in halls and rooms, N₂")
    def leisure(self) -> int:
        return int(self.total("N₂", [heads(self, kind, area) for kind, area in self.counted().elements()]))

    @value("10.3.2.1(4)", zh="乘客定额", en="Passenger capacity", covers=["10.3.1.1"], certified=True)
    def capacity(self) -> int:
        if self.vessel.max_passengers is None:
            return int(self.compute("N = N₁ + N₂", N1=self.berthed, N2=self.leisure))
        applied_for = self.vessel.max_passengers
        return int(self.compute("N = min(N₁ + N₂, N_a)", N1=self.berthed, N2=self.leisure, N_a=applied_for))

    @check("10.3.2.1(4)", zh="乘客定额不超过处所所允许的人数", en="Passengers within what the spaces allow")
    def within_spaces(self) -> Finding:
        return at_most(self.berthed + self.leisure, self.vessel.max_passengers or self.capacity)

    def counted(self) -> Spaces:
        """Those that count towards the capacity: as their areas are listed, or else every one that is laid out."""
        halls, rooms = self._areas_m2("hall", "hall_areas_m2"), self._areas_m2("room", "room_areas_m2")
        return Counter([("hall", area) for area in halls]) + Counter([("room", area) for area in rooms])

    def laid_out(self) -> Spaces:
        return Counter((space.kind, space.area_m2) for space in self.given.spaces)

    def _areas_m2(self, kind: SpaceKind, field: str) -> list[float]:
        if self.given.has(field) or not self.given.has("spaces"):
            return list(getattr(self.given, field))
        return [space.area_m2 for space in self.given.spaces if space.kind == kind]

    def to_provide_for(self) -> int:
        """The capacity. Until the spaces are known, the number applied for stands in: the capacity cannot exceed it."""
        only_if(self.vessel.service)
        try:
            return self.capacity
        except MissingInput:
            if self.vessel.max_passengers is not None:
                return self.vessel.max_passengers
            if any(map(self.given.has, ("berths", "hall_areas_m2", "room_areas_m2", "spaces", "cabins"))):
                raise
            raise MissingInput("vessel.max_passengers") from None


def public_on_board(subject: Subject, vessel: Vessel) -> int:
    """Everyone aboard who is not staff: passengers and visitors, whatever the category."""
    passengers = subject.other(Capacity).to_provide_for() if vessel.service else 0
    return passengers + vessel.people_in_transit


def people_on_board(subject: Subject, vessel: Vessel) -> int:
    staff, public = vessel.staff, public_on_board(subject, vessel)
    subject.note("n 为工作人员数，N 为乘客及其他公众人数。", "n counts the staff, and N the passengers and visitors.")
    return int(subject.compute("P = n + N", n=staff, N=public))
