"""An empty list of openings puts its checks aside, so each is held against what the vessel must have."""

from shipsurvey.calculations.core import Finding, Subject, crosscheck, likely
from shipsurvey.calculations.rulebooks.fishing.crosschecks.common import (
    met,
    stated,
)
from shipsurvey.calculations.rulebooks.fishing.crosschecks.side_view import SideView
from shipsurvey.calculations.rulebooks.fishing.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.fishing.piping_inputs import PipingInputs
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.tonnage import TonnageInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

DECKHOUSE_M3 = 10
"""An enclosed space of this size is entered by a door."""
WITH_A_HOLD = ("fishing", "transport")


class EmptyLists(Subject):
    name = "freeboard"
    title = Text("未列出的开口", "Openings that are not listed")
    vessel: Vessel
    given: FreeboardInputs
    side_view: SideView

    @crosscheck("3-2.2.1.1", zh="已列出露天舱口", en="Hatches are listed")
    def coamings_listed(self) -> Finding:
        only_if(not self.given.coamings and not self.vessel.open_boat)
        return likely(
            met(self.vessel.purpose not in WITH_A_HOLD and self.given.sills),
            "freeboard.coamings",
            "vessel.open_boat",
            zh="非敞口船的货舱或甲板以下处所应有舱口（平甲板舱口的高度填 0）；无连续风雨密甲板的是敞口船。",
            en="A decked boat needs a hatch to her hold or below; a flush one has height 0. "
            "A boat with no continuous weathertight deck is an open boat.",
        )

    @crosscheck("3-2.2.1.1", zh="已列出门槛", en="Sills are listed")
    def sills_listed(self) -> Finding:
        only_if(not self.given.sills)
        tonnage, stability = self.inputs_of("tonnage", TonnageInputs), self.inputs_of("stability", StabilityInputs)
        signs = {
            "freeboard.inner_hatches": stated(self.given, "inner_hatches"),
            "tonnage.above_deck_m3": max(stated(tonnage, "above_deck_m3") or [0]) >= DECKHOUSE_M3,
            "stability.deckhouse": stated(stability, "deckhouse") == "deckhouse",
        }
        found = [path for path, shown in signs.items() if shown]
        found += [row.path("name") for row in self.side_view.deckhouses()]
        return likely(
            met(not found),
            "freeboard.sills",
            *found,
            zh="其他资料表明设有甲板室，其门槛影响干舷（无门槛的门，高度填 0）。",
            en="Other inputs show a deckhouse, whose sills bear on the freeboard. A door with no sill has height 0.",
        )

    @crosscheck("3-2.2.2.1", zh="已列出通风筒", en="Ventilators are listed")
    def ventilators_listed(self) -> Finding:
        only_if(not self.given.ventilators)
        return likely(
            met(not self.vessel.inboard or self.vessel.open_boat),
            "freeboard.ventilators",
            "vessel.propulsion",
            zh="甲板下的机器处所需要通风。",
            en="A machinery space under a deck needs ventilation.",
        )

    @crosscheck("3-2.2.3.1", zh="已列出空气管", en="Air pipes are listed")
    def air_pipes_listed(self) -> Finding:
        only_if(not self.given.air_pipes and not self.vessel.open_boat)
        has_tanks = stated(self.inputs_of("piping", PipingInputs), "tanks")
        return likely(
            met(not (has_tanks or self.vessel.inboard)),
            "freeboard.air_pipes",
            "piping.tanks" if has_tanks else "vessel.propulsion",
            zh="燃油柜和其他液舱均应有空气管。",
            en="A fuel tank has an air pipe, as does any other tank.",
        )

    @crosscheck("3-2.3.3", zh="已列出舷侧排水管", en="Discharges are listed")
    def discharges_listed(self) -> Finding:
        only_if(not self.given.discharges)
        return likely(
            met(not self.vessel.inboard),
            "freeboard.discharges",
            "vessel.propulsion",
            zh="座机船的冷却水和舱底水通常经舷侧排出。",
            en="An inboard engine's cooling water and the bilge pump usually discharge through the side.",
        )

    @crosscheck("3-2.3.4", zh="已列出舷墙", en="Bulwarks are listed")
    def bulwarks_listed(self) -> Finding:
        only_if(not self.given.bulwarks and not self.vessel.open_boat)
        found = [row.path("name") for row in self.side_view.bulwarks()]
        return likely(
            met(not found),
            "freeboard.bulwarks",
            *found,
            zh="侧投影中有舷墙，其排水舷口应予校核。",
            en="The side view shows a bulwark, whose freeing ports must be checked.",
        )
