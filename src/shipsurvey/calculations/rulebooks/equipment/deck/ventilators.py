"""Ventilators (section 4)."""

from shipsurvey.calculations.core import Curve, Finding, NotApplicable, Subject, at_least, check, holds
from shipsurvey.calculations.rulebooks.equipment.deck import opening_inputs as inputs
from shipsurvey.calculations.rulebooks.equipment.parts import unless_approved
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

HEIGHT_MM = {"I": 900, "II": 760}
SELF_PROTECTING_MM = {"I": 4500, "II": 2300}
_DIAMETERS_MM = (80, 160, 230, 330)
LARGEST_MM = _DIAMETERS_MM[-1]
EXPOSED_MM = Curve("4.4.6", _DIAMETERS_MM, (6, 8.5, 8.5, 8.5), flat_below=True)
SHELTERED_MM = Curve("4.4.6", _DIAMETERS_MM, (4.5, 4.5, 6, 6), flat_below=True)


class Ventilator(Subject):
    name = "openings"
    title = Text("通风筒", "Ventilator")
    each = "ventilators"
    vessel: Vessel
    given: inputs.OpeningInputs
    item: inputs.Ventilator

    @check("4-402", "mm", zh="围槛高度", en="Height of the coaming")
    def height(self) -> Finding:
        finding = at_least(HEIGHT_MM[self.item.position], lambda: self.item.height_mm)
        return unless_approved(finding, self.item.lower_approved)

    @check("4-403", "mm", zh="围槛厚度", en="Thickness of the coaming")
    def thickness(self) -> Finding:
        table = SHELTERED_MM if self.item.in_open_superstructure else EXPOSED_MM
        diameter = self.item.diameter_mm
        finding = at_least(self.read(table, min(diameter, LARGEST_MM)), lambda: self.item.thickness_mm)
        if diameter > LARGEST_MM and finding.outcome == "pass":
            note = Text(
                "外径大于 330 mm：已达到表中的最大值，所需厚度由船级社确定。",
                "Above 330 mm the society sets the thickness; it does meet the table's last figure.",
            )
            return Finding("surveyor", finding.relation, finding.required, finding.actual, note=note)
        return unless_approved(finding, self.item.lower_approved)

    @check("4-401.1", zh="高围槛的加强", en="Support of a tall coaming")
    def support(self) -> Finding:
        only_if(self.item.height_mm > 900)
        return holds(lambda: self.item.supported)

    @check("4-405", "mm", zh="通风斗护套高度", en="Housing of the cowl")
    def cowl(self) -> Finding:
        if self.item.cowl_housing_mm is None or self.item.diameter_mm <= 200:
            raise NotApplicable
        return at_least(380, self.item.cowl_housing_mm)

    @check("4-406.1", zh="失火时可在舱外关闭", en="Closes from outside in a fire")
    def fire_closing(self) -> Finding:
        only_if(self.item.machinery_or_cargo)
        return holds(lambda: self.item.closed_from_outside)

    @check("4-406.2", zh="风雨密关闭装置", en="Weathertight closing appliance")
    def closing(self) -> Finding:
        only_if(self._needs_closing)
        return holds(lambda: self.item.closing_appliance)

    @check("4-406.3", zh="关闭装置永久设置", en="The appliance is permanently attached")
    def attached(self) -> Finding:
        only_if(self._needs_closing and self.vessel.freeboard_length_m <= 100)
        return holds(lambda: self.item.attached)

    @property
    def _needs_closing(self) -> bool:
        return self.item.height_mm <= SELF_PROTECTING_MM[self.item.position]
