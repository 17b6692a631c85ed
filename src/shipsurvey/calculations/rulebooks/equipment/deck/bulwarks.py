"""Bulwarks and guard rails (section 1)."""

from shipsurvey.calculations.core import Finding, NotApplicable, Subject, at_least, at_most, check
from shipsurvey.calculations.rulebooks.equipment.deck import inputs
from shipsurvey.calculations.rulebooks.equipment.parts import unless_approved
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

WIDENING = {3: 2.9, 2: 2.4, 1: 1.9}


class DeckSubject(Subject):
    name = "deck"
    vessel: Vessel
    given: inputs.DeckInputs


class Bulwark(DeckSubject):
    title = Text("舷墙", "Bulwark")
    each = "bulwarks"
    item: inputs.Bulwark

    @check("4-101", "mm", zh="高度", en="Height", covers=["G4-101.1"])
    def height(self) -> Finding:
        if self.item.timber:
            self.cite("4-103")
            return at_least(1000, lambda: self.item.height_mm)
        if self.vessel.service != "unrestricted" and self.vessel.ship_type == "tug":
            self.cite("G4-101.1")
            self.note(
                "仅限国内沿海拖船；验船师应确认甲板室周围设有风暴扶手。",
                "For a domestic coastal tug only; the surveyor confirms storm rails round the deckhouse.",
            )
            return at_least(600, lambda: self.item.height_mm)
        return unless_approved(at_least(1000, lambda: self.item.height_mm), self.item.lower_approved)

    @check("4-102.2", "mm", zh="板厚", en="Thickness")
    def plate(self) -> Finding:
        only_if(self.item.deck == "freeboard")
        return at_least(6, lambda: self.item.plate_mm)

    @check("4-102.3", "m", zh="撑板间距", en="Spacing of the stays", covers=["4-103"])
    def stays(self) -> Finding:
        if self.item.timber:
            self.cite("4-103")
        return at_most(1.5 if self.item.timber else 1.8, lambda: self.item.stay_spacing_m)


class Rail(DeckSubject):
    title = Text("栏杆", "Guard rail")
    each = "rails"
    item: inputs.Rail

    @check("4-101", "mm", zh="高度", en="Height")
    def height(self) -> Finding:
        return unless_approved(at_least(1000, lambda: self.item.height_mm), self.item.lower_approved)

    @check("4-106.1", zh="横档数", en="Courses")
    def courses(self) -> Finding:
        return at_least(2 if self.item.deck == "deckhouse" else 3, lambda: self.item.courses)

    @check("4-106.1", "mm", zh="最低横档以下的开口", en="Opening below the lowest course")
    def lowest_gap(self) -> Finding:
        only_if(self.item.deck != "deckhouse")
        return at_most(230, lambda: self.item.lowest_gap_mm)

    @check("4-106.1", "mm", zh="其他横档的间距", en="Opening between the other courses")
    def gap(self) -> Finding:
        only_if(self.item.deck != "deckhouse")
        return at_most(380, lambda: self.item.gap_mm)

    @check("4-106.2", "m", zh="支柱间距", en="Spacing of the stanchions")
    def stanchions(self) -> Finding:
        return at_most(1.5, lambda: self.item.stanchion_spacing_m)

    @check("4-106.2", zh="每几根支柱设一撑材", en="Stanchions to each stay")
    def stays(self) -> Finding:
        only_if(not self.item.flat_stanchions)
        return at_most(3, lambda: self.item.stayed_every)

    @check("G4-106.1", "mm", zh="加宽支柱的宽度", en="Breadth of the widened stanchions")
    def flat_stanchions(self) -> Finding:
        if not (flat := self.item.flat_stanchions):
            raise NotApplicable
        return at_least(self.compute("k × b_s", k=WIDENING[flat.every], b_s=flat.standard_mm), lambda: flat.breadth_mm)
