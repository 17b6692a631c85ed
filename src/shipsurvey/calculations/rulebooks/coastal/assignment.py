"""The freeboards that the certificate assigns (1.1.1.2, 1.4), and the checks on the type and the bow."""

from shipsurvey.calculations.core import (
    Finding,
    Grid,
    Subject,
    above,
    at_least,
    at_most,
    check,
    consistent,
    depends_on,
    for_surveyor,
    holds,
    included,
    listing,
    value,
)
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.bow import Bow
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.geometry import Freeboard
from shipsurvey.calculations.rulebooks.coastal.hatches import Openings
from shipsurvey.calculations.rulebooks.coastal.lines import Lines
from shipsurvey.calculations.rulebooks.coastal.parts import if_any, known
from shipsurvey.calculations.rulebooks.coastal.seasons import Minimum
from shipsurvey.calculations.rulebooks.coastal.vessel import HOPPERS, TANKERS, Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

LIMITS = {
    "strength_draught_m": Text("强度", "strength"),
    "stability_draught_m": Text("稳性", "stability"),
    "subdivision_draught_m": Text("分舱", "subdivision"),
    "summer_draught_m": Text("申请的吃水", "the draught sought"),
}
BOW_WAIVERS = ("cutter_dredger", "semi_submersible", "deck_carrier")
LIKE_THEM = (*HOPPERS, "crane_ship", "floating_dock", "special_purpose", "other")


class Assignment(Subject):
    name = "freeboard"
    title = Text("核定干舷", "Assigned freeboards")
    vessel: Vessel
    given: FreeboardInputs
    dimensions: Dimensions
    freeboard: Freeboard
    minimum: Minimum
    openings: Openings
    lines: Lines = included()

    @property
    def limits(self) -> dict[Text, float]:
        return {why: getattr(self.given, field) for field, why in LIMITS.items() if self.given.has(field)}

    @property
    def subdivided(self) -> bool:
        return self.vessel.category == "passenger" and self.given.has("subdivision_draught_m")

    @property
    def seasonal(self) -> bool:
        return not (self.given.all_seasons or self.subdivided)

    @value("1.1.1.2", "mm", zh="各项要求中的最大干舷", en="Greatest of the freeboards required")
    def governing_mm(self) -> float:
        return self.lines.greatest(self.minimum.unrounded_mm, self.limits)

    @value("1.4.3", "mm", zh="夏季干舷（X）", en="Summer freeboard (X)", certified=True)
    def assigned_summer_mm(self) -> int:
        return self.lines.marked(self.governing_mm)

    @property
    def summer_from_depth_mm(self) -> float:
        """The assigned freeboard without the deck line correction."""
        return self.lines.from_depth(self.assigned_summer_mm)

    @value("1.4.3", "m", zh="核定的夏季吃水", en="Assigned summer draught")
    def assigned_draught_m(self) -> float:
        return self.lines.draught(self.summer_from_depth_mm)

    @value("1.4.4", "mm", zh="热带干舷（R）", en="Tropical freeboard (R)", certified=True)
    def assigned_tropical_mm(self) -> int:
        only_if(self.seasonal)
        return self.lines.marked(self.lines.tropical(self.governing_mm, self.lines.draught(self.governing_mm)))

    @value("3.3.3.1", "mm", zh="淡水宽限", en="Fresh water allowance", readings=[readings.ALLOWANCE], certified=True)
    def assigned_allowance_mm(self) -> int:
        return int(self.compute("floor(q)", q=self.lines.fresh_allowance(self.assigned_draught_m)))

    @value("1.4.4", "mm", zh="夏季淡水干舷（Q）", en="Fresh water freeboard (Q)", certified=True)
    def assigned_fresh_mm(self) -> int:
        return int(self.compute("F_Q = F_X − q", F_X=self.assigned_summer_mm, q=self.assigned_allowance_mm))

    @value("1.4.4", "mm", zh="热带淡水干舷（RQ）", en="Tropical fresh water freeboard (RQ)", certified=True)
    def assigned_tropical_fresh_mm(self) -> int:
        return int(self.compute("F_RQ = F_R − q", F_R=self.assigned_tropical_mm, q=self.assigned_allowance_mm))

    @value(
        "1.4.6",
        "mm",
        zh="客船分舱干舷（C.1）",
        en="Subdivision freeboard (C.1)",
        covers=["1.4.8"],
        readings=[readings.SUBDIVISION],
        certified=True,
    )
    def assigned_subdivision_mm(self) -> int:
        only_if(self.subdivided)
        return self.assigned_summer_mm

    @property
    def marks(self) -> dict[str, int]:
        """The freeboard of each line that is marked."""
        found = {"C.1" if self.subdivided else "X": self.assigned_summer_mm, "Q": self.assigned_fresh_mm}
        if self.seasonal:
            found |= {"R": self.assigned_tropical_mm, "RQ": self.assigned_tropical_fresh_mm}
        return found

    @value("1.4.2", zh="甲板线位置", en="Position of the deck line", certified=True)
    def deck_line_remark(self) -> Text:
        depends_on(self.assigned_summer_mm)  # Nothing to say of a line from which no freeboard is measured.
        offset = round(self.given.deck_line_offset_mm)
        if not offset:
            return Text("上缘与船侧处干舷甲板上表面平齐", "Upper edge level with the freeboard deck at side")
        side = Text("高于", "above") if offset > 0 else Text("低于", "below")
        remark = Text("上缘{0}船侧处干舷甲板上表面 {1:g} mm", "Upper edge {1:g} mm {0} the freeboard deck at side")
        return remark.format(side, abs(offset))

    @value("1.4.9", zh="压载过桥的限制", en="Limits when ballasted to pass a bridge", certified=True)
    def bridge_remark(self) -> Text:
        to_the_mm = self.compute("floor(d, 3)", d=if_any(self.given.bridge_draught_m))
        return Text("最大吃水 {:g} m；{}", "Deepest draught {:g} m; {}").format(to_the_mm, self.given.bridge_limits)

    @check("1.4.9", zh="已给出过桥的风浪限制", en="Wind and wave limits for passing a bridge are stated")
    def bridge_limits(self) -> Finding:
        only_if(self.given.bridge_draught_m)
        return holds(lambda: bool(self.given.bridge_limits.strip()))

    @check("3.3.1.1", "m", zh="核定干舷后尚有吃水", en="The freeboard leaves a draught")
    def afloat(self) -> Finding:
        return above(0, self.assigned_draught_m)

    @check("1.1.1.2", "m", zh="申请的夏季吃水", en="Summer draught sought")
    def draught(self) -> Finding:
        sought = if_any(self.given.summer_draught_m)
        allowed = min(self.lines.draught(self.minimum.unrounded_mm), *self.limits.values())
        return at_most(allowed, sought)

    @check("1.1.1.2", "m", zh="强度批准的吃水", en="Draught approved for strength")
    def strength(self) -> Finding:
        return at_least(self.assigned_draught_m, lambda: self.given.strength_draught_m)

    @check("1.1.1.2", "m", zh="稳性批准的吃水", en="Draught approved for stability")
    def stability(self) -> Finding:
        return at_least(self.assigned_draught_m, lambda: self.given.stability_draught_m)

    @check("1.4.6", "m", zh="分舱吃水", en="Subdivision draught")
    def subdivision(self) -> Finding:
        only_if(self.vessel.category == "passenger")
        return at_least(self.assigned_draught_m, lambda: self.given.subdivision_draught_m)

    @check(
        "1.4.5",
        "mm",
        zh="仅勘划淡水载重线时干舷大于最小干舷",
        en="One line for all seasons needs more than the minimum",
    )
    def all_seasons(self) -> Finding:
        only_if(self.given.all_seasons and not self.subdivided)
        return above(self.minimum.summer_mm, self.assigned_summer_mm)

    @check("3.3.1.4", "mm", zh="最小的海水干舷", en="Least salt water freeboard", covers=["3.3.2.2"])
    def floor(self) -> Finding:
        least = self.assigned_tropical_mm if self.seasonal else self.assigned_summer_mm
        least_from_depth = self.lines.from_depth(least)
        if least_from_depth < 150:
            depends_on(self.openings.portable_covers_in_position_1())  # The hatches decide, so they must be known.
        return at_least(self.freeboard.corrected.floor_mm, least_from_depth)

    @check("3.3.3.1", zh="Δ 和 T 均已给出", en="Δ and T are given together")
    def fresh_water_figures(self) -> Finding:
        """d/48 is only for a ship whose displacement is unknown, and may be the greater allowance."""
        only_if(self.given.has("displacement_t") or self.given.has("tonnes_per_cm"))
        return holds(lambda: bool(self.given.displacement_t and self.given.tonnes_per_cm))

    @check("3.2.5.1", "mm", zh="船首高度", en="Bow height", covers=["3.2.5.6"])
    def bow_height(self) -> Finding:
        only_if(not self.vessel.unmanned)
        if self.given.bow.waived:
            self.cite("3.2.5.6")
            only_if(self.vessel.ship_type not in BOW_WAIVERS)
            if self.vessel.ship_type not in LIKE_THEM:
                return holds(lambda: False, Text("可免除的船舶种类", "a kind of ship that may be waived"))
            return for_surveyor(
                "3.2.5.6 未列出此类船舶，免除须经船舶检验机构特殊考虑。",
                "3.2.5.6 does not name this kind of ship; the waiver needs the office's special consideration.",
            )
        bow = max((geometry.bow for geometry in self.minimum.geometries), key=_freeboard_wanted)
        return at_least(
            bow.minimum_bow_height_mm,
            lambda: self.compute("H = F + z", F=self.summer_from_depth_mm, z=bow.bow_rise_mm),
        )

    @check(
        "3.1.2.1",
        zh="A 型船舶专为载运散装液货",
        en="A type A ship is built for liquids in bulk",
        covers=["3.1.3.1", "3.1.7.2"],
    )
    def type_a(self) -> Finding:
        only_if(self.vessel.freeboard_type == "A")
        tanker = holds(lambda: self.vessel.ship_type in TANKERS)
        return consistent(tanker, *map(self.vessel.path, ("freeboard_type", "ship_type")))

    @check("3.1.3.3", "m", zh="减少干舷的 B 型船舶的船长", en="Length of a type B ship with reduced freeboard")
    def reduced_length(self) -> Finding:
        only_if(self.vessel.freeboard_type in ("B-60", "B-100"))
        return above(100, lambda: self.dimensions.length_m)

    @check("3.1.7.3", zh="不配备船员的船舶无推进装置", en="An unmanned ship has no propulsion")
    def unmanned(self) -> Finding:
        only_if(self.vessel.unmanned)
        towed = holds(lambda: not self.vessel.self_propelled)
        return consistent(towed, *map(self.vessel.path, ("unmanned", "self_propelled")))

    @check("3.1.7.4", zh="干舷甲板上仅有水密小开口", en="The deck has only small watertight openings")
    def small_openings(self) -> Finding:
        only_if(self.vessel.unmanned and self.given.small_openings_only)
        hatches = self.openings.given.hatches
        return holds(lambda: all(hatch.kind == "small" and hatch.cover == "watertight" for hatch in hatches))

    @listing("1.4.4", zh="载重线一览", en="The load lines")
    def load_lines(self) -> Grid:
        return line_table(self.marks, self.assigned_summer_mm, self.assigned_draught_m)


def _freeboard_wanted(bow: Bow) -> float:
    """Amidships, for this bow to be high enough."""
    return bow.minimum_bow_height_mm - (known(lambda: bow.bow_rise_mm) or 0)


def line_table(lines: dict[str, int], ring_mm: int, ring_draught_m: float) -> Grid:
    headings = (
        Text("载重线", "Line"),
        Text("距甲板线 (mm)", "Below the deck line (mm)"),
        Text("高于圆环中心 (mm)", "Above the ring's centre (mm)"),
        Text("型吃水 (m)", "Moulded draught (m)"),
    )
    rows = []
    for name, freeboard_mm in sorted(lines.items(), key=lambda line: line[1]):
        above_ring_mm = ring_mm - freeboard_mm
        rows.append((name, freeboard_mm, above_ring_mm, round(ring_draught_m + above_ring_mm / 1000, 3)))
    return Grid(headings, rows)
