"""What this book cites for the results and helpers that it shares with the fishing vessel rules."""

from shipsurvey.calculations.core import Citation
from shipsurvey.calculations.rulebooks.floating.stability import readings

CONDITION = {
    # Loading
    "weights": Citation("7.1.4.3(7)", covers=["7.1.2.2", "7.1.2.4(4)", "12.3.2.3"]),
    "displacement_t": Citation("7.1.4.3(7)"),
    "draught_m": Citation("7.1.4.3(7)"),
    "kg_m": Citation("7.1.4.3(7)"),
    # Tanks
    "free_surfaces": Citation("7.1.4.3(6)"),
    "free_surface_tm": Citation("7.2.8.7"),
    # Hydrostatics
    "hydrostatics": Citation("7.1.4.3(7)"),
    "km_m": Citation("7.1.4.3(7)"),
    # InitialStability
    "corrected_kg_m": Citation("7.2.8.7", readings=[readings.FREE_SURFACE]),
    "solid_gm_m": Citation("7.2.4.2"),
    "gm_m": Citation("7.2.8.7"),
    "gm_longitudinal_m": Citation("7.1.4.3(7)"),
    # Angles
    "flooding_angle_deg": Citation("7.2.8.4", covers=["7.2.8.5", "7.2.8.6", "7.3.2.1"]),
    "deck_edge_deg": Citation("7.2.1.3"),
    "bilge_deg": Citation("7.2.1.3"),
    "limiting_heel_deg": Citation("7.2.1.3", covers=["7.3.4.5"]),
    # RightingCurve
    "list_deg": Citation("7.1.4.3(7)"),
    "gz_max_m": Citation("7.2.2.2(4)"),
    "gz_max_angle_deg": Citation("7.2.2.2(4)"),
    "lever_table": Citation("7.2.8.3"),
    "booklet_excess_m": Citation("7.1.4.3(7)"),
    "curve_spacing": Citation("7.2.8.3"),
    # Windage
    "windage": Citation("7.1.4.3(5)"),
    "windage_area_m2": Citation("7.2.6.3"),
    "windage_centre_m": Citation("7.2.6.4"),
    # LeastGM
    "gm": Citation("7.2.2.1"),
    # Roll
    "roll_period_s": Citation("7.2.4.2", covers=["7.2.5.2"]),
    "roll_angle_deg": Citation("7.2.4.1", covers=["7.2.4.3", "7.2.4.4", "7.2.4.5", "7.2.4.6", "7.2.5", "7.1.4.2"]),
    "c1": Citation("7.2.4.2"),
    "c2": Citation("7.2.4.3"),
    "c3": Citation("7.2.4.4"),
    "c4": Citation("7.2.4.5"),
    # WindLoad
    "wind_factor": Citation("7.2.6.5"),
    "wind_moment_knm": Citation("7.2.6.1", covers=["7.2.6.2", "7.3.4.3"]),
    "wind_lever_m": Citation("7.2.6.1"),
    "pressure_pa": Citation("7.2.6.2"),
    # Weather
    "capsizing_lever_m": Citation("7.2.3", readings=[readings.CAPSIZING]),
    "wind_criterion": Citation("7.2.2.3", covers=["7.2.2.4"]),
    "wind": Citation("7.2.2.3", covers=["7.2.2.4"]),
    # Rapids
    "current_lever_m": Citation("7.2.7.1"),
    "rapids_capsizing_lever_m": Citation("7.2.3.2", readings=[readings.CAPSIZING]),
    "rapids_criterion": Citation("7.2.2.5(3)", readings=[readings.RAPIDS]),
    "rapids": Citation("7.2.2.5(3)", readings=[readings.RAPIDS]),
    # Graphs
    "static_curve": Citation("7.1.4.3(7)"),
    "dynamic_curve": Citation("7.2.3"),
    # Margins
    "governing": Citation("7.1.4.3(7)"),
    "margin_percent": Citation("7.1.4.3(7)"),
    "allowable_kg_m": Citation("7.1.4.3(4)"),
}

REPORT = {
    # Preamble
    "method": Citation("7.1.4.3(1)", covers=["7.1.4.1"]),
    "instructions": Citation("7.1.4.3(2)", covers=["7.1.4.6"]),
    # Summary
    "conditions_required": Citation("7.1.2.1", covers=["7.3.3.1", "7.3.4.1", "12.3.2.1"]),
    "summary": Citation("7.1.4.3(3)"),
    "governing": Citation("7.1.4.3(3)"),
    "margin_percent": Citation("7.1.4.3(3)"),
    "allowed_draught_m": Citation("6.1.2.1", readings=[readings.FREEBOARD]),
    # Limits
    "limits": Citation("7.1.4.3(4)"),
    "allowable_kg": Citation("7.1.4.3(4)"),
    "angles": Citation("7.1.4.3(8)", covers=["7.1.4.3(9)"]),
    "points": Citation("7.1.4.3(9)", covers=["7.1.4.3(8)"]),
}

CROSSCHECKS = {
    # HullFit
    "hull_length": Citation("1.2.1.1(10)"),
    "hull_breadth": Citation("1.2.1.1(11)"),
    "hull_depth": Citation("1.2.1.1(12)"),
    "hull_details": Citation("7.2.4.5"),
    # Loads
    "displacements": Citation("7.1.4.3(7)"),
    "order_of_draughts": Citation("7.1.2.1"),
    "centres_of_gravity": Citation("7.1.3.5"),
    "totals": Citation("7.1.4.4"),
    "weights_on_board": Citation("7.1.2.5"),
    # Proportions
    "weight_afloat": Citation("7.1.5.1"),
    # TankFit
    "tanks_on_board": Citation("7.2.8.7"),
    "tank_figures": Citation("7.2.8.7"),
    "tank_fillings": Citation("7.1.2.2"),
    "free_surface": Citation("7.2.8.7"),
    # Booklets
    "booklet_and_hull": Citation("7.1.4.3(7)"),
    "booklet_waterline": Citation("7.1.4.3(7)"),
    "booklet_stiffness": Citation("7.1.4.3(7)"),
    # Openings
    "openings_on_board": Citation("7.2.8.4"),
    "openings_listed": Citation("7.2.8.4"),
    "flooding_angles": Citation("7.2.8.4"),
    # SideView
    "windage_areas": Citation("7.2.6.3"),
    "windage_totals": Citation("7.2.6.4"),
    "side_view": Citation("7.2.6.3"),
    "weights_in_view": Citation("7.2.6.3"),
    "fittings_listed": Citation("7.2.6.3(4)"),
}
