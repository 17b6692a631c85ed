"""Single figures against what is usual, so that a slipped decimal place or a wrong unit cannot flatter a facility."""

from collections.abc import Iterator

from shipsurvey.calculations.core import Finding, at_least, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.floating.crosschecks.facts import DECK_OVERHANG, Entered, Facts
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.crosschecking import worst
from shipsurvey.reading.numbers import symbol, unit_of
from shipsurvey.text import Text

# Where a rule asks for at least so much: more than is ever built, and mostly under ten times what the rule asks.
GREATEST = {
    "vessel.cargo_flash_point_c": 300,
    "freeboard.coamings.height_mm": 1500,
    "freeboard.sills.height_mm": 800,
    "freeboard.upper_coamings_mm": 900,
    "freeboard.shelter_walls_mm": 4000,
    "freeboard.ventilators.height_mm": 3000,
    "freeboard.air_pipes.height_mm": 2500,
    "freeboard.rail_heights_m": 2,
    "freeboard.toe_plate_heights_m": 0.45,
    "passengers.spaces.headroom_m": 12,
    "passengers.spaces.exit_widths_m": 6,
    "passengers.cabins.headroom_m": 5,
    "passengers.cabins.bed_length_m": 2.6,
    "passengers.cabins.bed_width_m": 2.6,
    "passengers.cabins.bunk_clearances_m": 3,
    "passengers.cabins.aisle_m": 5,
    "passengers.cabins.door_m": 2.5,
    "passengers.seating.spacing_m": 3.5,
    "passengers.seating.seat_width_m": 1.2,
    "passengers.seating.seat_depth_m": 1.2,
    "passengers.aisles.width_m": 5,
    "passengers.aisles.end_width_m": 4,
    "passengers.passages.width_m": 6,
    "passengers.passages.exit_widths_m": 6,
    "passengers.rails.plies_mm": 25,
    "passengers.toilet_lining_m": 4,
    "passengers.stove_clearance_mm": 1400,
    "passengers.stove_insulation_margin_mm": 1900,
    "arrangement.exit_widths_m": 7,
    "arrangement.gangways.width_m": 7,
    "lifesaving.line_length_m": 100,
    "fire.pumps": 9,
    "fire.pump_capacity_m3_h": 400,
    "fire.nozzle_mm": 40,
    "fire.jet_m": 60,
    "fire.insulation_overlaps_mm": 3000,
    "fire.fuels.flash_point_c": 300,
    "fire.galleys.cylinder_distances_m": 15,
    "fire.galleys.high_side_strength_mpa": 10,
    "fire.galleys.high_side_tightness_mpa": 10,
    "fire.galleys.low_side_strength_mpa": 1.5,
    "fire.galleys.low_side_tightness_mpa": 0.9,
    "fire.saunas.air_gap_mm": 250,
    "fire.saunas.shield_gap_mm": 250,
    "fire.saunas.combustibles_mm": 3000,
    "fire.ducts.wall_mm": 15,
    "fire.ducts.sleeve_wall_mm": 20,
    "fire.ducts.sleeve_length_mm": 4000,
    "fire.emergency_pump.capacity_m3_h": 240,
    "fire.emergency_pump.jet_m": 60,
    "fire.emergency_pump.works_at_heel_deg": 45,
    "fire.emergency_pump.works_at_trim_deg": 30,
    "fire.emergency_pump.fuel_h": 24,
    "fire.cargo.foam_min": 240,
    "escape.groups.routes": 12,
    "escape.routes.width_mm": 5500,
    "escape.dead_ends.width_m": 6,
    "escape.machinery_spaces.exits": 6,
    "escape.machinery_spaces.width_mm": 3000,
    "machinery.works_at_heel_deg": 45,
    "machinery.works_at_trim_deg": 30,
    "machinery.sounding_bores_mm": 150,
    "machinery.pump_rooms.entry_wait_min": 120,
    "machinery.pump_rooms.outlet_height_m": 20,
    "machinery.pump_rooms.outlet_above_house_m": 8,
    "electrical.escape_marking_height_m": 2.5,
    "electrical.earths.earth_mm2": 300,
    "electrical.masts.rod_diameter_mm": 60,
    "electrical.masts.rod_above_top_mm": 2900,
    "electrical.masts.down_lead_mm2": 600,
    "pontoon.design_vehicle_t": 150,
    "pontoon.barrier_height_m": 1.5,
    "pontoon.guard_height_m": 2.5,
    "pontoon.ramp_load_t": 300,
    "pontoon.sideways.width_m": 8,
    "pontoon.sideways.guard_height_m": 2.5,
    "pontoon.sideways.barrier_height_m": 1.5,
}
# Where a rule allows at most so much, or asks more of a larger figure: less than is ever built.
LEAST = {
    "passengers.spaces.exit_widths_m": 0.5,  # A narrower one would still count as the second exit.
    "passengers.seating.farthest_from_aisle_m": 0.3,
    "passengers.rails.post_spacing_m": 0.3,
    "passengers.rails.gap_m": 0.02,
    "passengers.rails.bottom_gap_m": 0.01,
    "passengers.rails.interlayer_mm": 0.3,
    "fire.call_point_walk_m": 2.5,
    "fire.draught_stop_spacings_m": 1.5,
    "fire.fuels.ambient_c": 15,
    "fire.cast_iron_valves.temperature_c": 15,
    "fire.galleys.hose_m": 0.2,
    "fire.galleys.gas_pressure_mpa": 0.001,
    "fire.galleys.alarm_percent": 3,
    "fire.cargo.largest_tank_m2": 15,
    "escape.routes.slope_deg": 15,
    "escape.routes.rise_m": 0.5,
    "escape.machinery_spaces.ladder_slopes_deg": 20,
    "machinery.strainers.hole_mm": 2,
    "machinery.strainers.pipe_bore_mm": 15,
    "machinery.fuel_vents.pipe_bore_mm": 10,
    "machinery.pump_rooms.fan_shaft_mm": 10,
    "machinery.pump_rooms.mesh_mm": 2,
    "electrical.battery_voltage_swing_percent": 1.5,
    "electrical.unguarded_casings_c": 25,
    "electrical.portables.voltage_v": 3,
    "electrical.shore_outlets.core_mm2": 10,
    "pontoon.bin_spacing_m": 11,
}
ALONG_THE_HULL = (
    "fire.cargo.opening_setback_m",
    "fire.cargo.curtain_overlap_m",
    "machinery.exhausts.from_cargo_area_m",
    "machinery.pump_rooms.outlet_distance_m",
    "machinery.pump_rooms.outlet_from_lamps_m",
)
_SLIP = Text("请核对小数点和单位。", "Check the decimal point and the unit.")


class Figures(Facts):
    name = "vessel"
    title = Text("核对：数值", "Crosschecks: figures")

    @crosscheck("1.1.7.1", zh="各数值在常见范围内", en="Each figure is within what is usual")
    def usual_figures(self) -> Finding:
        """A 0 says that there is none, and is no slip."""
        high = [
            _unusual(at_most(most, figure), each, Text("{}很少大于 {}。", "{} is seldom over {}. "))
            for path, most in GREATEST.items()
            for each, figure in self._figures(path)
        ]
        low = [
            _unusual(at_least(least, figure), each, Text("{}很少小于 {}。", "{} is seldom under {}. "))
            for path, least in LEAST.items()
            for each, figure in self._figures(path)
        ]
        return worst(*high, *low)

    @crosscheck("1.1.7.1", "m", zh="各距离不超出主体", en="No distance is greater than the hull")
    def distances_fit(self) -> Finding:
        along = [
            physics.fits_length(self.vessel, each.value, each.path)
            for path in ALONG_THE_HULL
            for each in self.entered(path)
        ]
        across = [
            consistent(
                at_most(DECK_OVERHANG * self.vessel.breadth_m, each.value),
                *(each.path, "vessel.breadth_m"),
                zh="该距离大于设施宽。",
                en="It is more than the facility's breadth.",
            )
            for each in self.entered("fire.cargo.house_setback_m")
        ]
        return worst(*along, *across)

    def _figures(self, path: str) -> Iterator[tuple[Entered, float]]:
        for each in self.entered(path):
            figures = each.value if isinstance(each.value, list) else [each.value]
            yield from ((each, figure) for figure in figures if figure)


def _unusual(finding: Finding, entered: Entered, seldom: Text) -> Finding:
    bound = f"{finding.required} {symbol(unit_of(entered.field))}".strip()
    reason = Text.join([seldom.format(entered.label, bound), _SLIP], "", "")
    return likely(finding, entered.path, zh=reason.zh, en=reason.en)
