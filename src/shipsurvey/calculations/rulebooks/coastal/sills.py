"""Doors, ventilators and air pipes (2.2.1, 2.2.6 to 2.2.9, 2.4.1)."""

from shipsurvey.calculations.core import Finding, Subject, at_least, check, for_surveyor, holds, included, subclause
from shipsurvey.calculations.rulebooks.coastal import opening_inputs as inputs
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.geometry import AsTypeB
from shipsurvey.calculations.rulebooks.coastal.positions import Fitting, Heights
from shipsurvey.calculations.rulebooks.coastal.timber import TimberAssignment
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

SILLS = {
    "superstructure": ("2.2.1.2", Heights((380, 380), (250, 100))),
    "deckhouse": ("2.2.7.6", Heights((600, 380), (250, 100))),
    "companionway": ("2.2.7.4", Heights((600, 380), (250, 100))),
    "casing": ("2.2.6.1", Heights((600, 380), (300, 150))),
}
WITH_ACCESS_FROM_ABOVE = Heights((380, 380), (250, 100))
OUTER_SILL = Heights((600, 600), (300, 150))
INNER_SILL = Heights((230, 230), (150, 150))
VENTILATOR = Heights((900, 760), (450, 300))
AIR_PIPE = Heights((760, 450), (300, 150))


class Casing(Subject):
    name = "openings"
    dimensions: Dimensions
    timber: TimberAssignment
    as_type_b: AsTypeB

    @subclause("2.2.6.2")
    def freeboard_is_reduced(self) -> bool:
        draught = self.timber.deepest_summer_draught_m
        freeboard = self.compute("F = 1000 × (D₁ − d)", D1=self.dimensions.freeboard_depth_m, d=draught)
        return freeboard < self.as_type_b.basic.basic_mm


class Door(Fitting):
    title = Text("门", "Door")
    each = "doors"
    item: inputs.Door
    casing: Casing = included()

    @check("2.2.1.2", "mm", zh="门槛高度", en="Sill height", covers=["2.2.6.1", "2.2.7.4", "2.2.7.5", "2.2.7.6"])
    def sill(self) -> Finding:
        kind = self.item.kind
        clause, heights = SILLS[kind]
        if kind == "deckhouse" and self.item.access_from_above:
            clause, heights = "2.2.7.5", WITH_ACCESS_FROM_ABOVE
        elif doubled := self._doubled_by():
            clause, heights = doubled, OUTER_SILL
        self.cite(clause)
        if kind != "superstructure":
            position = self.exposed
        elif self.relaxed:
            position = self.position
        else:
            position = "1"  # The usual sill is the same everywhere, so the position need not be known.
        return at_least(self._height(heights, position), lambda: self.item.sill_mm)

    @check("2.2.1.3", zh="向外开启", en="Opens outwards")
    def outwards(self) -> Finding:
        only_if(self.item.kind == "superstructure" or self._in_type_a_casing())
        return holds(lambda: self.item.opens_outwards)

    def _in_type_a_casing(self) -> bool:
        exposed_casing = self.item.kind == "casing" and not self.item.protected
        return exposed_casing and self.vessel.freeboard_type in ("A", "B-100") and self.exposed == "1"

    def _doubled_by(self) -> str:
        """The clause, if any, that wants two doors here."""
        if self.item.kind != "casing" or self.item.protected:
            return ""
        if self._in_type_a_casing():
            return "2.4.1.1"
        self.rests_on(readings.CASING)
        return "2.2.6.2" if self.casing.freeboard_is_reduced() else ""

    @check("2.2.6.2", "mm", zh="机舱棚内门的门槛高度", en="Sill of the casing's inner door", covers=["2.4.1.1"])
    def inner_sill(self) -> Finding:
        only_if(clause := self._doubled_by())
        self.cite(clause)
        required = self._height(INNER_SILL, self.exposed)
        if self.item.has("inner_door") and not self.item.inner_door:
            return holds(lambda: False, required, Text("无内门", "no inner door"))
        return at_least(required, lambda: self.item.inner_sill_mm)


class Ventilator(Fitting):
    title = Text("通风筒", "Ventilator")
    each = "ventilators"
    item: inputs.Ventilator

    @check("2.2.8.4", "mm", zh="围板高度", en="Coaming height", covers=["2.2.8.3"])
    def coaming(self) -> Finding:
        if self.item.closing == "none":
            return self._open_ended()
        return at_least(self._height(VENTILATOR, self.exposed), lambda: self.item.coaming_mm)

    def _open_ended(self) -> Finding:
        self.cite("2.2.8.3")
        self.note("不设关闭装置所需的高度。", "The height that needs no closing appliance.")
        first = self.exposed == "1"
        if self.in_harbour or (self.relaxed and not first):
            self.cite("2.5.2" if self.in_harbour else "2.5.1")
            return at_least(1000, lambda: self.item.coaming_mm)
        if self.relaxed and (over := self.item.above_next_deck_mm or 0) >= 1000:
            self.cite("2.5.1")
            self.note("自上一层甲板量起。", "Measured from the next deck up.")
            return at_least(1000, over)
        required: float = 4500 if first else 2300
        if self.vessel.area in ("coastal", "sheltered"):
            standard = self.standard_height_m()
            required = self.compute("min(h, 1000 × n × h_s)", h=required, n=2 if first else 1, h_s=standard)
        return at_least(required, lambda: self.item.coaming_mm)

    @check("2.2.8.4", zh="关闭装置永久附装", en="The closure is permanently attached")
    def attached(self) -> Finding:
        only_if(self.exposed and self.item.closing != "none" and self.length <= 100)
        return holds(lambda: self.item.closing == "attached")

    @check("2.2.8.1", zh="高于 900 mm 的围板有专门支撑", en="A coaming over 900 mm is supported")
    def support(self) -> Finding:
        only_if(self.exposed and self.item.coaming_mm > 900)
        return holds(lambda: self.item.supported)

    @check("2.2.6.3", zh="机舱通风筒可连续供风", en="A machinery ventilator can stay open", covers=["2.2.6.4"])
    def stays_open(self) -> Finding:
        only_if(self.item.machinery)
        found = self._open_ended()
        if found.outcome != "fail" or self.item.closing == "none":
            return found
        self.cite("2.2.6.4")
        return for_surveyor(
            "围板低于 2.2.8.3：须确认加高不切实际，且另有布置保证不间断通风。",
            "Lower than 2.2.8.3: confirm that more height is impracticable, and that air is assured otherwise.",
        )


class AirPipe(Fitting):
    title = Text("空气管", "Air pipe")
    each = "air_pipes"
    item: inputs.AirPipe

    @check("2.2.9.1", "mm", zh="高度", en="Height")
    def height(self) -> Finding:
        # The clause goes by the deck, and the sheltered table by the position.
        if self.item.deck == "freeboard":
            return at_least(self._height(AIR_PIPE, "1"), lambda: self.item.height_mm)
        return at_least(self._height(AIR_PIPE, self.position if self.relaxed else "2"), lambda: self.item.height_mm)

    @check("2.2.9.2", zh="自动关闭装置", en="Automatic closing", covers=["2.2.9.3"])
    def closing(self) -> Finding:
        return holds(lambda: self.item.automatic_closing)
