"""How many galleys, zones and machinery spaces there are: as the main particulars say, or else as they are listed."""

from shipsurvey.calculations.core import Subject
from shipsurvey.calculations.rulebooks.floating.fire.escape_inputs import EscapeInputs
from shipsurvey.calculations.rulebooks.floating.fire.inputs import FireInputs
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel


class Rooms(Subject):
    name = "vessel"
    vessel: Vessel

    @property
    def galleys(self) -> int:
        fire = self.inputs_of("fire", FireInputs)
        if self.vessel.has("galleys") or not fire.has("galleys"):
            return self.vessel.galleys
        return len(fire.galleys)

    @property
    def zones(self) -> int:
        fire = self.inputs_of("fire", FireInputs)
        if self.vessel.has("main_vertical_zones") or not fire.has("zones"):
            return self.vessel.main_vertical_zones
        return max(1, len(fire.zones))

    @property
    def major_machinery(self) -> int:
        escape = self.inputs_of("escape", EscapeInputs)
        if self.vessel.has("major_machinery_spaces") or not escape.has("machinery_spaces"):
            return self.vessel.major_machinery_spaces
        return sum(space.major for space in escape.machinery_spaces)

    @property
    def other_machinery(self) -> int:
        escape = self.inputs_of("escape", EscapeInputs)
        if self.vessel.has("other_machinery_spaces") or not escape.has("machinery_spaces"):
            return self.vessel.other_machinery_spaces
        return sum(not space.major for space in escape.machinery_spaces)

    @property
    def any_machinery(self) -> bool:
        return bool(self.major_machinery or self.other_machinery)
