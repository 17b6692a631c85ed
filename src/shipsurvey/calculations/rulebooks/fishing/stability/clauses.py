"""What this book cites for the results and helpers that it shares with the floating facility rules."""

from shipsurvey.calculations.core import Citation
from shipsurvey.calculations.rulebooks.fishing.stability import readings

CONDITION = {
    # Loading
    "weights": Citation("6-2.3.1.6", covers=["6-2.3.1.4"]),
    "displacement_t": Citation("6-1.4.1.1"),
    "draught_m": Citation("6-1.4.1.1"),
    "kg_m": Citation("6-1.4.1.1"),
    # Tanks
    "free_surfaces": Citation("6-2.2.3.1"),
    "free_surface_tm": Citation("6-2.2.3.1"),
    # Hydrostatics
    "hydrostatics": Citation("6-1.4.1.1"),
    "km_m": Citation("6-1.4.1.1"),
    # InitialStability
    "corrected_kg_m": Citation("6-2.2.3.2"),
    "solid_gm_m": Citation("6-2.1.3.2"),
    "gm_m": Citation("6-2.2.3.1"),
    "gm_longitudinal_m": Citation("6-1.4.1.1"),
    # Angles
    "flooding_angle_deg": Citation("6-2.2.2.1", covers=["6-2.2.2.2", "6-1.2.1"]),
    "deck_edge_deg": Citation("6-2.3.1.7"),
    "bilge_deg": Citation("6-2.3.1.7", readings=[readings.BILGE]),
    "limiting_heel_deg": Citation("6-2.3.1.7"),
    # RightingCurve
    "list_deg": Citation("6-1.4.1.1"),
    "gz_max_m": Citation("6-2.2.1.1"),
    "gz_max_angle_deg": Citation("6-2.2.1.1"),
    "lever_table": Citation("6-2.2.1.7"),
    "booklet_excess_m": Citation("6-1.4.1.1"),
    "curve_spacing": Citation("6-2.2.1.7"),
    # Windage
    "windage": Citation("6-2.1.4.3"),
    "windage_area_m2": Citation("6-2.1.4.3", covers=["6-1.2.2"]),
    "windage_centre_m": Citation("6-2.1.4.4"),
    # LeastGM
    "gm": Citation("6-2.2.1.2"),
    # Roll
    "roll_period_s": Citation("6-2.1.3.2"),
    "roll_angle_deg": Citation("6-2.1.3", readings=[readings.PERIODS]),
    "c1": Citation("6-2.1.3.2"),
    "c2": Citation("6-2.1.3.3"),
    "c3": Citation("6-2.1.3.4"),
    "c4": Citation("6-2.1.3.5"),
    # WindLoad
    "wind_factor": Citation("6-2.1.4.5"),
    "wind_moment_knm": Citation("6-2.1.4.1", covers=["6-2.1.4.2"]),
    "wind_lever_m": Citation("6-2.1.4.1"),
    "pressure_pa": Citation("6-2.1.4.2"),
    # Weather
    "capsizing_lever_m": Citation("6-2.1.2", readings=[readings.CAPSIZING]),
    "wind_criterion": Citation("6-2.1.1.1", covers=["6-2.1.1.2"]),
    "wind": Citation("6-2.1.1.1", covers=["6-2.1.1.2"]),
    # Rapids
    "current_lever_m": Citation("6-2.1.5.1"),
    "rapids_capsizing_lever_m": Citation("6-2.1.2.2", readings=[readings.CAPSIZING]),
    "rapids_criterion": Citation("6-2.1.1.3"),
    "rapids": Citation("6-2.1.1.3", covers=["6-2.2.1.6.1"]),
    # Graphs
    "static_curve": Citation("6-2.2.1.1"),
    "dynamic_curve": Citation("6-2.1.2"),
    # Margins
    "governing": Citation("6-1.4.2.2"),
    "margin_percent": Citation("6-1.4.2.2"),
    "allowable_kg_m": Citation("6-1.4.2.2"),
}

REPORT = {
    # Preamble
    "method": Citation("6-1.4.2.2"),
    "instructions": Citation("6-1.4.2.2"),
    # Summary
    "conditions_required": Citation("6-2.3.2.1", covers=["6-2.3.1.3", "6-1.1.1"]),
    "summary": Citation("6-1.4.2.2"),
    "governing": Citation("6-1.4.2.2"),
    "margin_percent": Citation("6-1.4.2.2"),
    "allowed_draught_m": Citation("3-1.1.1.2", readings=[readings.FREEBOARD]),
    # Limits
    "limits": Citation("6-1.4.2.2"),
    "allowable_kg": Citation("6-1.4.2.2"),
    "angles": Citation("6-1.4.2.2"),
    "points": Citation("6-1.4.2.2"),
}

CROSSCHECKS = {
    # HullFit
    "hull_length": Citation("1-2.2.13"),
    "hull_breadth": Citation("1-2.2.15"),
    "hull_depth": Citation("1-2.2.16"),
    "hull_details": Citation("6-2.1.3.5"),
    # Loads
    "displacements": Citation("6-1.4.1.1"),
    "order_of_draughts": Citation("6-2.3.2.1"),
    "centres_of_gravity": Citation("6-1.4.1.2"),
    "totals": Citation("6-1.4.1.2"),
    "weights_on_board": Citation("6-2.3.1.6"),
    # Proportions
    "weight_afloat": Citation("6-2.4.3"),
    # TankFit
    "tanks_on_board": Citation("6-2.2.3.1"),
    "tank_figures": Citation("6-2.2.3.1"),
    "tank_fillings": Citation("6-2.3.1.4"),
    "free_surface": Citation("6-2.2.3.1"),
    # Booklets
    "booklet_and_hull": Citation("6-1.4.1.1"),
    "booklet_waterline": Citation("6-1.4.1.1"),
    "booklet_stiffness": Citation("6-1.4.1.1"),
    # Openings
    "openings_on_board": Citation("6-2.2.2.1"),
    "openings_listed": Citation("6-2.2.2.1"),
    "flooding_angles": Citation("6-2.2.2.1"),
    # SideView
    "windage_areas": Citation("6-2.1.4.3"),
    "windage_totals": Citation("6-2.1.4.4"),
    "side_view": Citation("6-2.1.4.3"),
    "weights_in_view": Citation("6-2.1.4.3"),
    "fittings_listed": Citation("6-2.1.4.3"),
}
