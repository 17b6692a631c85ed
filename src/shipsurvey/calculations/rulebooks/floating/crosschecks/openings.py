"""The openings and rails of the `freeboard` section against the rest of the facility."""

from shipsurvey.calculations.core import Finding, at_least, at_most, crosscheck, likely
from shipsurvey.calculations.rulebooks.floating.crosschecks.facts import Facts
from shipsurvey.calculations.rulebooks.floating.freeboard import Freeboard
from shipsurvey.calculations.rulebooks.floating.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import worst
from shipsurvey.text import Text


class Openings(Facts):
    name = "freeboard"
    title = Text("核对：开口与栏杆", "Crosschecks: openings and rails")
    given: FreeboardInputs
    freeboard: Freeboard

    @crosscheck("6.3.1.1", zh="开口无遗漏", en="No kind of opening is left out")
    def openings_entered(self) -> Finding:
        below_deck = self.said("escape.machinery_spaces.below_deck")
        return worst(
            self.suggested(
                "freeboard.sills", self.said("vessel.deckhouse"), zh="甲板室有门。", en="A deckhouse has doors."
            ),
            self.suggested(
                "freeboard.coamings",
                below_deck,
                zh="甲板下的机器处所通常设有舱口。",
                en="A machinery space below deck usually has a hatch.",
            ),
            self.suggested(
                "freeboard.ventilators",
                below_deck,
                zh="甲板下的机器处所需要通风（3.3.1.1）。",
                en="A machinery space below deck must be ventilated (3.3.1.1).",
            ),
            self.suggested(
                "freeboard.discharges",
                below_deck if self.where("vessel.category", "service") else [],
                zh="服务类设施的泵和舱室通常经舷侧排水。",
                en="A service facility's pumps and rooms usually drain through the side.",
            ),
            self.suggested(
                "freeboard.air_pipes",
                self.said(
                    "stability.tanks", "machinery.ballast_tanks", "machinery.sounding_bores_mm", "machinery.fuel_vents"
                ),
                zh="每个舱柜都应有空气管（3.2.4.1）。",
                en="Every tank must have an air pipe (3.2.4.1).",
            ),
        )

    @crosscheck("6.3.6.3", "mm", zh="排水管孔口在干舷甲板以下", en="Discharges end below the freeboard deck")
    def discharges_below_deck(self) -> Finding:
        return worst(
            *(
                likely(
                    at_most(self.freeboard.actual_mm, height.value),
                    *(height.path, "vessel.depth_m"),
                    zh="该高度大于设施中处的干舷。",
                    en="That height is more than the freeboard amidships.",
                )
                for height in self.entered("freeboard.discharges.above_waterline_mm")
            )
        )

    @crosscheck("6.3.7.7", "m", zh="两处填写的栏杆高度相符", en="The two lists of rails agree")
    def rails_agree(self) -> Finding:
        """Rails for staff alone may rightly be lower, so one rail of the passengers' height is enough."""
        for_passengers = self.entered("passengers.rails.height_m")
        only_if(for_passengers)
        lowest = min(for_passengers, key=lambda height: height.value)
        return likely(
            at_least(lowest.value, max(self.given.rail_heights_m, default=0)),
            *("freeboard.rail_heights_m", lowest.path),
            zh="各处栏杆均低于所填的载客甲板栏杆。",
            en="Every guard rail is lower than the rails entered for the passenger decks.",
        )

    @crosscheck("6.1.1.2", "mm", zh="沿用的原核定干舷", en="The earlier freeboard that it keeps")
    def earlier_freeboard(self) -> Finding:
        earlier_mm = self.given.previously_assigned_mm
        only_if(earlier_mm)
        return likely(
            at_least(self.freeboard.minimum_mm, earlier_mm or 0),
            "freeboard.previously_assigned_mm",
            zh="仅 2024 年 5 月 1 日前开工、且航区和装载未变的设施可沿用较小的干舷。请核对原证书。",
            en="Only a facility begun before 1 May 2024, with its waters and loading unchanged, keeps a smaller "
            "freeboard. Sight the old certificate.",
        )
