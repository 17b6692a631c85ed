"""What is tested, gauged or dated on each vessel is marked so, and a sister does not copy it."""

import pytest

from shipsurvey import calculations
from shipsurvey.calculations.core import inputs
from shipsurvey.calculations.core.fields import about

FISHING, FLOATING, EQUIPMENT = "inland-fishing-2017", "inland-floating-2024", "kr-hull-equipment-2012"
OWN = [
    (FISHING, "stability.test", "method weight_t kg_m gm_m roll_period_s"),
    (FISHING, "stability.conditions", "measured_period_s"),
    (FLOATING, "stability.test", "method weight_t kg_m"),
    (FLOATING, "freeboard", "previously_assigned_mm"),
    (FLOATING, "lifesaving", "oldest_lifejacket_years"),
    (FLOATING, "fire", "jet_m"),
    (FLOATING, "fire.galleys", "high_side_strength_mpa high_side_tightness_mpa"),
    (FLOATING, "fire.galleys", "low_side_strength_mpa low_side_tightness_mpa"),
    (FLOATING, "fire.emergency_pump", "jet_m starts_in_10_min starts_in_30_min"),
    (FLOATING, "machinery.pump_rooms", "fan_clearance_mm spark_tested"),
    (FLOATING, "electrical", "battery_voltage_swing_percent"),
    (FLOATING, "electrical.shore_outlets", "voltage_rise_percent voltage_drop_percent"),
    (FLOATING, "electrical.shore_outlets", "voltage_transient_percent voltage_recovery_s"),
    (FLOATING, "electrical.shore_outlets", "frequency_steady_percent frequency_transient_percent frequency_recovery_s"),
    (FLOATING, "pontoon", "current_m_s"),
    (EQUIPMENT, "hatches.covers", "stiffener.web_gauged_mm stiffener.flange_gauged_mm"),
    (EQUIPMENT, "hatches.covers", "girder.web_gauged_mm girder.flange_gauged_mm"),
    (EQUIPMENT, "doors", "bow_doors.devices.clearance_mm side_doors.devices.clearance_mm"),
    (EQUIPMENT, "anchoring", "wire_cables.breaking_load_kn towlines.breaking_load_kn"),
]


@pytest.mark.parametrize(("book", "table", "names"), OWN)
def test_each_vessel_gives_it_for_herself(book, table, names):
    model = calculations.rulebook(book).model
    assert [name for name in names.split() if not about(inputs.find(model, f"{table}.{name}").field).per_vessel] == []
