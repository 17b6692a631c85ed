"""Renewal thicknesses, and gaugings held against them (105.2)."""

from dataclasses import replace

from shipsurvey.calculations.core import (
    Finding,
    NotApplicable,
    Reading,
    at_least,
    check,
    for_surveyor,
    value,
)
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.equipment.hatches.cover import Cover, CoverSubject
from shipsurvey.calculations.rulebooks.equipment.hatches.cover_inputs import Plate
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

CLAUSE = "2-105.2"
WATCHED_BAND = Reading(
    CLAUSE,
    "本篇只规定更新厚度。测厚值高出更新厚度不足 0.5 mm 时，由验船师确定涂层或每年测厚。"
    "该做法凭记忆取自 IACS UR S21，未经核对，且不会把不合格变为合格。",
    "This Part gives only the renewal thickness. A gauging less than 0.5 mm above it goes to the surveyor for "
    "coating or annual gauging. That band is from memory of IACS UR S21, has not been checked against it, and "
    "never excuses a failure.",
)
READINGS = (WATCHED_BAND,)


class Renewal(CoverSubject):
    title = Text("舱口盖的更新厚度", "Renewal thickness of a hatch cover")
    cover: Cover

    @value(CLAUSE, "mm", zh="顶板更新厚度", en="Renewal thickness of the top plate")
    def top_plate_renewal_mm(self) -> float:
        return self._renewal(self.item.top_plate.thickness_mm, self.cover.plate_addition_mm)

    @value(CLAUSE, "mm", zh="底板更新厚度", en="Renewal thickness of the bottom plate")
    def bottom_plate_renewal_mm(self) -> float:
        return self._renewal(self._bottom_plate().thickness_mm, self.cover.plate_addition_mm)

    @value(CLAUSE, "mm", zh="次要构件腹板更新厚度", en="Renewal thickness of the stiffener's web")
    def stiffener_web_renewal_mm(self) -> float:
        return self._renewal(self.item.stiffener.web_mm, self.cover.internal_addition_mm)

    @value(CLAUSE, "mm", zh="次要构件面板更新厚度", en="Renewal thickness of the stiffener's flange")
    def stiffener_flange_renewal_mm(self) -> float:
        only_if(self.item.stiffener.profile != "flat")
        return self._renewal(self.item.stiffener.flange_mm, self.cover.internal_addition_mm)

    @value(CLAUSE, "mm", zh="主要构件腹板更新厚度", en="Renewal thickness of the girder's web")
    def girder_web_renewal_mm(self) -> float:
        return self._renewal(self.item.girder.web_mm, self.cover.internal_addition_mm)

    @value(CLAUSE, "mm", zh="主要构件面板更新厚度", en="Renewal thickness of the girder's flange")
    def girder_flange_renewal_mm(self) -> float:
        only_if(not self.item.bottom_plate)
        return self._renewal(self.item.girder.flange_mm, self.cover.internal_addition_mm)

    @check(CLAUSE, "mm", zh="顶板测厚", en="Top plate as gauged")
    def top_plate_gauged(self) -> Finding:
        return self._gauged(self.item.top_plate.gauged_mm, "top_plate")

    @check(CLAUSE, "mm", zh="底板测厚", en="Bottom plate as gauged")
    def bottom_plate_gauged(self) -> Finding:
        return self._gauged(self._bottom_plate().gauged_mm, "bottom_plate")

    @check(CLAUSE, "mm", zh="次要构件腹板测厚", en="Stiffener's web as gauged")
    def stiffener_web_gauged(self) -> Finding:
        return self._gauged(self.item.stiffener.web_gauged_mm, "stiffener_web")

    @check(CLAUSE, "mm", zh="次要构件面板测厚", en="Stiffener's flange as gauged")
    def stiffener_flange_gauged(self) -> Finding:
        return self._gauged(self.item.stiffener.flange_gauged_mm, "stiffener_flange")

    @check(CLAUSE, "mm", zh="主要构件腹板测厚", en="Girder's web as gauged")
    def girder_web_gauged(self) -> Finding:
        return self._gauged(self.item.girder.web_gauged_mm, "girder_web")

    @check(CLAUSE, "mm", zh="主要构件面板测厚", en="Girder's flange as gauged")
    def girder_flange_gauged(self) -> Finding:
        return self._gauged(self.item.girder.flange_gauged_mm, "girder_flange")

    def _bottom_plate(self) -> Plate:
        if not self.item.bottom_plate:
            raise NotApplicable
        return self.item.bottom_plate

    def _renewal(self, built_mm: float, addition_mm: float) -> float:
        only_if(self.item.material == "steel")
        formula = "t_renewal = t − t_extra − t_c" + ("" if addition_mm == 1 else " + 0.5")
        return self.compute(formula, t=built_mm, t_extra=self.item.extra_mm, t_c=addition_mm)

    def _gauged(self, gauged_mm: float | None, member: str) -> Finding:
        if gauged_mm is None:
            raise NotApplicable
        if self.item.material != "steel":
            return for_surveyor(
                "本条未规定不锈钢和铝合金的更新厚度。", "The clause gives no renewal thickness for this material."
            )
        renewal_mm = getattr(self, f"{member}_renewal_mm")
        finding = at_least(renewal_mm, gauged_mm)
        if finding.outcome == "fail":
            return replace(finding, note=Text("低于更新厚度，应予换新。", "Below its renewal thickness: renew it."))
        if settled(gauged_mm) < settled(renewal_mm + 0.5):
            self.rests_on(WATCHED_BAND)
            note = Text(
                "接近更新厚度：应加涂层或每年测厚。", "Near its renewal thickness: coat it, or gauge it yearly."
            )
            return replace(finding, outcome="surveyor", note=note)
        return finding
