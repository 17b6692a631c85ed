"""One loading condition, with the clauses that this book gives to the shared physics."""

from shipsurvey.calculations.rulebooks.floating.stability import readings
from shipsurvey.calculations.rulebooks.floating.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.floating.stability.lightship import SimpleCriterion
from shipsurvey.calculations.rulebooks.floating.stability.special import Special
from shipsurvey.calculations.shared.stability.cited import Citation

_WORKING = "7.1.4.3(7)"
CLAUSES: dict[str, Citation] = {
    **dict.fromkeys(("displacement_t", "draught_m", "kg_m", "hydrostatics", "km_m", "list_deg"), _WORKING),
    **dict.fromkeys(("static_curve", "booklet_excess_m", "governing", "margin_percent"), _WORKING),
    **dict.fromkeys(("deck_edge_deg", "bilge_deg"), "7.2.1.3"),
    **dict.fromkeys(("gz_max_m", "gz_max_angle_deg"), "7.2.2.2(4)"),
    **dict.fromkeys(("lever_table", "curve_spacing"), "7.2.8.3"),
    **dict.fromkeys(("wind_criterion", "wind"), ("7.2.2.3", "7.2.2.4")),
    **dict.fromkeys(("rapids_criterion", "rapids"), ("7.2.2.5(3)", readings.RAPIDS)),
    "weights": (_WORKING, "7.1.2.2", "7.1.2.4(4)", "12.3.2.3"),
    "free_surfaces": "7.1.4.3(6)",
    "free_surface_tm": "7.2.8.7",
    "corrected_kg_m": ("7.2.8.7", readings.FREE_SURFACE),
    "solid_gm_m": "7.2.4.2",
    "gm_m": "7.2.8.7",
    "gm_longitudinal_m": _WORKING,
    "flooding_angle_deg": ("7.2.8.4", "7.2.8.5", "7.2.8.6", "7.3.2.1"),
    "limiting_heel_deg": ("7.2.1.3", "7.3.4.5"),
    "windage": "7.1.4.3(5)",
    "windage_area_m2": "7.2.6.3",
    "windage_centre_m": "7.2.6.4",
    "gm": "7.2.2.1",
    "roll_period_s": ("7.2.4.2", "7.2.5.2"),
    "roll_angle_deg": ("7.2.4.1", "7.2.4.3", "7.2.4.4", "7.2.4.5", "7.2.4.6", "7.2.5", "7.1.4.2"),
    "wind_factor": "7.2.6.5",
    "wind_moment_knm": ("7.2.6.1", "7.2.6.2", "7.3.4.3"),
    "wind_lever_m": "7.2.6.1",
    "capsizing_lever_m": ("7.2.3", readings.CAPSIZING),
    "current_lever_m": "7.2.7.1",
    "rapids_capsizing_lever_m": ("7.2.3.2", readings.CAPSIZING),
    "dynamic_curve": "7.2.3",
    "allowable_kg_m": "7.1.4.3(4)",
}


class Condition(Special, clauses=CLAUSES):
    given: StabilityInputs

    def applies(self) -> bool:
        return bool(self.number) or not self.other(SimpleCriterion).met()
