"""The columns of the tables that set loading conditions side by side."""

from collections.abc import Callable
from typing import NamedTuple

from shipsurvey.calculations.core.findings import Scalar
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.text import Text


class Column(NamedTuple):
    heading: Text
    result: Callable[[Condition], Scalar]
    places: int = 3

    def cell(self, condition: Condition) -> Scalar | None:
        """Blank where the condition has no such result."""
        found = if_known(lambda: self.result(condition))
        if isinstance(found, float):
            return round(found, self.places) + 0.0
        return found


DISPLACEMENT = Column(Text.same("Δ (t)"), lambda one: one.loading.displacement_t)
DRAUGHT = Column(Text.same("d (m)"), lambda one: one.loading.draught_m)
TRIM = Column(Text("首倾 (m)", "Trim by the head (m)"), lambda one: one.hydrostatics.trim_m)
KG = Column(Text.same("KG (m)"), lambda one: one.initial.corrected_kg_m)
GM = Column(Text.same("GM (m)"), lambda one: one.initial.gm_m)
FLOODING = Column(Text("进水角 (°)", "Flooding (°)"), lambda one: one.angles.flooding_angle_deg, places=1)
DECK_EDGE = Column(Text("甲板边缘入水 (°)", "Deck edge under (°)"), lambda one: one.angles.deck_edge_deg, places=1)
BILGE = Column(Text("舭部出水 (°)", "Bilge out (°)"), lambda one: one.angles.bilge_deg, places=1)
LIMITING_HEEL = Column(Text("极限静倾角 (°)", "Limiting heel (°)"), lambda one: one.angles.limiting_heel_deg, places=1)
WIND_CRITERION = Column(Text.same("K"), lambda one: one.weather.wind_criterion)
ALLOWABLE_KG = Column(Text("许用 KG (m)", "Allowable KG (m)"), lambda one: one.margins.allowable_kg_m)
GOVERNING = Column(Text("控制衡准", "Governing criterion"), lambda one: one.margins.governing)
MARGIN = Column(Text("裕度 (%)", "Margin (%)"), lambda one: one.margins.margin_percent)

SUMMARY = (DISPLACEMENT, DRAUGHT, KG, ALLOWABLE_KG, GM, FLOODING, WIND_CRITERION, GOVERNING, MARGIN)
LIMITS = (DRAUGHT, TRIM, DISPLACEMENT, ALLOWABLE_KG, FLOODING, DECK_EDGE, BILGE, LIMITING_HEEL)
