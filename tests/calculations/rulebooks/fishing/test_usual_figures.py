"""The range outside which a figure goes to the surveyor, at both ends."""

import re

import pytest

from shipsurvey.reading.numbers import unit_of
from tests.calculations.rulebooks.fishing.boat import OUTBOARD, check

RANGES = {
    "freeboard": {
        "coamings.length_m": (0.5, 30),
        "coamings.height_mm": (0, 1000),
        "sills.length_m": (0.8, 30),
        "sills.height_mm": (0, 650),
        "inner_hatches.height_mm": (0, 500),
        "ventilators.height_mm": (0, 3000),
        "air_pipes.height_mm": (0, 2500),
        "bulwarks.height_m": (0.15, 1.5),
        "skylights.bar_spacing_mm": (50, 1000),
    },
    "marks": {"draught_scales.spacing_mm": (50, 500), "draught_scales.projection_m": (0, 1)},
    "machinery": {
        "fuel_flash_point_c": (0, 150),
        "exits": (0, 4),
        "ladder_angle_deg": (30, 90),
        "lagging_surface_c": (20, 300),
        "cooling_suctions": (0, 6),
        "charging_time_min": (7, 300),
        "auxiliary_starts": (0, 45),
        "engines.rated_rpm": (400, 4500),
        "engines.bolts": (4, 36),
        "engines.starts": (0, 45),
    },
    "shafting": {
        "lines.tensile_mpa": (300, 1500),
        "lines.gearbox_fitted_bolts": (0, 18),
        "lines.engine_rpm": (400, 4500),
        "lines.clutch_rpm": (100, 4500),
        "lines.clutch_force_n": (25, 500),
        "lines.cone_diameter_mm": (20, 180),
        "lines.keyway_distance_mm": (0, 100),
        "lines.keyway_radius_mm": (0, 4),
        "lines.liner_test_mpa": (0, 0.9),
        "lines.stern_tube_test_mpa": (0, 0.9),
    },
    "outboard": {"propeller_diameter_m": (0.15, 1), "shaft_immersion_m": (0, 1.2)},
    "steering": {
        "hard_over_s": (4, 100),
        "swing_35_to_30_s": (4, 100),
        "hand_force_n": (25, 600),
        "stop_angle_deg": (30, 50),
        "auxiliary_swing_s": (7, 200),
        "auxiliary_force_n": (35, 1000),
        "working_pressure_mpa": (1, 32),
        "design_pressure_mpa": (1, 40),
        "pump_flow_l_min": (0.5, 150),
    },
    "anchoring": {
        "anchors": (0, 4),
        "anchor_mass_kg": (5, 600),
        "hoisting_m_min": (0, 40),
        "chain_breaking_kn": (10, 450),
    },
    "bilge": {
        "power_pumps": (0, 6),
        "hand_pumps": (0, 6),
        "fixed_hand_pump_m3_h": (0, 8),
        "engine_room_suctions": (0, 8),
        "main_bore_mm": (0, 125),
        "direct_suction_mm": (0, 125),
        "branch_bores_mm": (0, 125),
    },
    "piping": {
        "pipes.highest_temperature_c": (15, 300),
        "pipes.design_temperature_c": (0, 450),
        "components.highest_temperature_c": (15, 300),
        "tanks.filling_bore_mm": (15, 125),
        "tanks.air_pipe_bores_mm": (0, 150),
        "tanks.overflow_bore_mm": (0, 150),
        "tanks.air_pipe_top_m": (0.2, 5),
        "tanks.test_head_m": (0, 6),
        "sea_chests.valve_area_cm2": (3, 250),
        "sea_chests.grating_gap_mm": (3, 50),
    },
    "electrical": {"battery_banks": (0, 8), "highest_voltage_v": (6, 440), "insulation.voltage_v": (6, 440)},
    "lifesaving": {"lifejacket_buoyancy_n": (0, 300), "lifebuoys": (0, 12)},
    "fire": {
        "extinguishers.count": (1, 18),
        "pump_m3_h": (0, 90),
        "jet_m": (0, 45),
        "hydrants": (0, 8),
        "hose_m": (0, 40),
        "nozzle_mm": (0, 25),
    },
    "signals": {"light_spacing_m": (0, 2.5), "lowest_light_m": (0, 8)},
    "pollution": {"filter_m3_h": (0, 3), "round_trip_h": (1, 720), "diesels.nox_g_kwh": (2, 25)},
}


def questioned(section, figures):
    """The fields that are put to the surveyor, with each figure in a row of its own."""
    content = {}
    for path, figure in figures.items():
        rows, _, field = path.rpartition(".")
        item = [figure] if field.endswith(("bores_mm", "auxiliary_starts")) else figure
        if rows:
            content.setdefault(rows, []).append({field: item})
        else:
            content[field] = item
    found = check(f"{section}.usual_figures", (OUTBOARD if section == "outboard" else {}) | {section: content})
    return {re.sub(r"\[\d+\]", "", path).removeprefix(f"{section}.") for path in found.at_odds}


@pytest.mark.parametrize("section", RANGES)
def test_the_upper_ends(section):
    """A ladder past 90° is refused outright."""
    most = {path: high for path, (_, high) in RANGES[section].items() if path != "ladder_angle_deg"}
    assert questioned(section, most) == set()
    assert questioned(section, {path: high + step(path) for path, high in most.items()}) == most.keys()


@pytest.mark.parametrize("section", RANGES)
def test_the_lower_ends(section):
    """A row of no extinguishers is refused outright."""
    least = {path: low for path, (low, _) in RANGES[section].items() if low > 0 and path != "extinguishers.count"}
    unbounded = {path: 0.01 if unit_of(path) else 0 for path, (low, _) in RANGES[section].items() if low == 0}
    assert questioned(section, least | unbounded) == set()
    assert questioned(section, {path: low - step(path) for path, low in least.items()}) == least.keys()


def step(path):
    """A measurement's name ends in its unit, and a count's does not."""
    return 0.01 if unit_of(path) else 1
