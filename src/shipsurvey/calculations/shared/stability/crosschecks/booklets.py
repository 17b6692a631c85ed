"""An approved booklet's figures against the hull, or else against the best that her dimensions allow: a box."""

import math
from typing import Protocol

from shipsurvey.calculations.core import BY_BOOK, Finding, at_most, consistent, crosscheck, equal, likely
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.crosschecks.common import Crosschecking, worst_row
from shipsurvey.calculations.shared.stability.crosschecks.hull import FULLER_ELSEWHERE
from shipsurvey.calculations.shared.stability.draught import SAME_DRAUGHT_M
from shipsurvey.calculations.shared.stability.inputs import InlandVessel

SAME_SHARE, SAME_M = 0.1, 0.03
"""Two calculations of one hull agree on GM and GZ within the greater of these."""
FLARE = 1.25
"""A flared or sheered hull may have this much more lever, or heel this much further, than a box."""
WALL_SIDED_TO_DEG = 45
SHEER = 0.25
"""Of D: how much higher than amidships the deck may be at an end."""
HEELS_THAT_LIMIT_DEG = 14
"""No limiting heel is greater, so no greater figure can flatter her."""


class Freeboarded(Protocol):
    @property
    def least_freeboard_m(self) -> float: ...
    def path(self, field: str) -> str: ...


class Booklets(Crosschecking):
    @crosscheck(BY_BOOK, "m", zh="稳性资料与船体相符", en="The booklet against the hull")
    def booklet_and_hull(self) -> Finding:
        return worst_row(self._with_booklets(from_hull=True), _same_gm, _same_levers)

    @crosscheck(BY_BOOK, zh="稳性资料的水线与主尺度相符", en="The booklet's waterline against the dimensions")
    def booklet_waterline(self) -> Finding:
        conditions = self._with_booklets(from_hull=False)
        tests = self._length, self._breadth, self._freeboard, self._limiting_heel
        return worst_row(conditions, *tests, self._trimmed, _floats_her, _deck_edge)

    @crosscheck(BY_BOOK, "m", zh="稳性资料的稳性为船型所能有", en="The booklet's GM and levers are possible")
    def booklet_stiffness(self) -> Finding:
        tests = _metacentre, _longitudinal_metacentre, self._levers, self._reserve
        return worst_row(self._with_booklets(from_hull=False), *tests)

    def _with_booklets(self, *, from_hull: bool) -> list[Condition]:
        return [one for one in self.conditions() if one.item.has("booklet") and one.case.from_hull == from_hull]

    def _length(self, one: Condition) -> Finding:
        booklet = one.item.booklet
        return physics.fits_length(self.vessel, booklet.waterline_length_m, booklet.path("waterline_length_m"))

    def _breadth(self, one: Condition) -> Finding:
        booklet = one.item.booklet
        fits = at_most((1 + FULLER_ELSEWHERE) * self.vessel.breadth_m, booklet.waterline_breadth_m)
        at_odds = booklet.path("waterline_breadth_m"), self.vessel.path("breadth_m")
        return consistent(fits, *at_odds, zh="水线宽于船体。", en="The waterline is broader than the hull.")

    def _freeboard(self, one: Condition) -> Finding:
        booklet = one.item.booklet
        return least_freeboard(self.vessel, booklet, one.loading.draught_m, one.item.path("draught_m"))

    def _trimmed(self, one: Condition) -> Finding:
        only_if(one.item.trim_m)
        booklet = one.item.booklet
        at_the_end_m = (1 + SHEER) * self.vessel.depth_m - one.loading.draught_m - abs(one.item.trim_m) / 2
        return likely(
            at_most(at_the_end_m, booklet.least_freeboard_m),
            booklet.path("least_freeboard_m"),
            one.item.path("trim_m"),
            zh="在该纵倾下，若无很大的舷弧，端部干舷没有这样大。",
            en="At this trim her low end has less freeboard, unless she has much sheer.",
        )

    def _limiting_heel(self, one: Condition) -> Finding:
        booklet, draught_m = one.item.booklet, one.loading.draught_m
        nearer_m = min(draught_m, self.vessel.depth_m - draught_m)
        of_box_deg = math.degrees(math.atan2(nearer_m, booklet.waterline_breadth_m / 2))
        return likely(
            at_most(FLARE * of_box_deg, min(booklet.deck_edge_deg, booklet.bilge_deg, HEELS_THAT_LIMIT_DEG)),
            *paths(booklet, "deck_edge_deg", "bilge_deg"),
            one.item.path("draught_m"),
            zh="在该吃水下，甲板边缘入水或舭部出水应当更早。",
            en="At this draught the deck edge should go under, or the bilge come out, sooner.",
        )

    def _levers(self, one: Condition) -> Finding:
        booklet, bm_m = one.item.booklet, _box_bm_m(one)

        def possible(point: tuple[float, float]) -> Finding:
            heel_deg, gz_m = point
            heel = math.radians(min(heel_deg, WALL_SIDED_TO_DEG))
            wall_sided_m = math.sin(heel) * (max(booklet.gm_m, 0) + bm_m / 2 * math.tan(heel) ** 2)
            return likely(
                at_most(min(FLARE * wall_sided_m + SAME_M, self.vessel.breadth_m / 2), gz_m),
                *paths(booklet, "gz_m", "gm_m"),
                zh=f"{heel_deg:g}° 处的复原力臂大于该初稳性高度和宽度所能有的值。",
                en=f"The lever at {heel_deg:g}° is more than this GM and breadth allow.",
            )

        return worst_row(zip(booklet.heel_deg, booklet.gz_m, strict=True), possible)

    def _reserve(self, one: Condition) -> Finding:
        """Buoyancy can move no further out than if all of her reserve were on the high side."""
        vessel, booklet = self.vessel, one.item.booklet
        immersed = one.loading.displacement_t / (vessel.length_m * vessel.breadth_m * vessel.depth_m)
        out_m = FLARE * vessel.breadth_m / 2 * max(1 - immersed, 0)
        up_m = max(one.loading.draught_m, vessel.depth_m / 2) - one.loading.kg_m

        def possible(point: tuple[float, float]) -> Finding:
            heel_deg, gz_m = point
            only_if(heel_deg <= WALL_SIDED_TO_DEG)
            heel = math.radians(heel_deg)
            return likely(
                at_most(out_m * math.cos(heel) + up_m * math.sin(heel) + SAME_M, gz_m),
                booklet.path("gz_m"),
                vessel.path("depth_m"),
                zh=f"若无封闭上层建筑，其储备浮力不足以产生 {heel_deg:g}° 处的复原力臂。",
                en=f"With no closed superstructure, she has too little reserve for the lever at {heel_deg:g}°.",
            )

        return worst_row(zip(booklet.heel_deg, booklet.gz_m, strict=True), possible)


def _floats_her(one: Condition) -> Finding:
    """A gap between twin hulls displaces nothing."""
    booklet = one.item.booklet
    gap = ["hull_gap_m"] if booklet.has("hull_gap_m") else []
    breadth_m = booklet.waterline_breadth_m - (booklet.hull_gap_m if gap else 0)
    box_t = booklet.waterline_length_m * breadth_m * one.loading.draught_m
    return likely(
        at_most((1 + FULLER_ELSEWHERE) * box_t, one.loading.displacement_t),
        *paths(booklet, "waterline_length_m", "waterline_breadth_m", *gap),
        one.item.path("draught_m"),
        zh="即使是具有该水线的箱形船体，排水量也没有这样大。",
        en="Even a box with this waterline would not displace so much.",
    )


def _deck_edge(one: Condition) -> Finding:
    """The lowest point of the deck may be towards an end, where she is taken to be at least half as broad."""
    booklet = one.item.booklet
    latest_deg = math.degrees(math.atan2(booklet.least_freeboard_m, booklet.waterline_breadth_m / 4))
    return likely(
        at_most(latest_deg, min(booklet.deck_edge_deg, booklet.bilge_deg, HEELS_THAT_LIMIT_DEG)),
        *paths(booklet, "deck_edge_deg", "least_freeboard_m"),
        zh="最小干舷这样小，甲板边缘入水应当更早。",
        en="With so little freeboard the deck edge should go under sooner.",
    )


def least_freeboard(vessel: InlandVessel, stated: Freeboarded, draught_m: float, *draught_paths: str) -> Finding:
    """It cannot be more than the freeboard amidships."""
    amidships_m = vessel.depth_m + vessel.deck_plate_mm / 1000 - draught_m
    return consistent(
        at_most(amidships_m + SAME_DRAUGHT_M, stated.least_freeboard_m),
        stated.path("least_freeboard_m"),
        vessel.path("depth_m"),
        *draught_paths,
        zh="最小干舷大于型深减吃水。",
        en="The least freeboard is more than the depth less the draught.",
    )


def _same_gm(one: Condition) -> Finding:
    return _agrees(one, "gm_m", one.hydrostatics.km_m - one.initial.corrected_kg_m, one.item.booklet.gm_m)


def _same_levers(one: Condition) -> Finding:
    """At the heel where they differ most, before she floods."""
    booklet, worked = one.item.booklet, one.curve.plain_levers
    points = zip(booklet.heel_deg, booklet.gz_m, strict=True)
    pairs = [(worked.at(heel_deg), gz_m) for heel_deg, gz_m in points if heel_deg <= one.angles.end_deg]
    return _agrees(one, "gz_m", *max(pairs, key=lambda pair: abs(pair[0] - pair[1])))


def _agrees(one: Condition, field: str, worked_m: float, stated_m: float) -> Finding:
    return likely(
        equal(round(worked_m, 3), stated_m, within=max(SAME_M, SAME_SHARE * abs(worked_m))),
        one.item.booklet.path(field),
        "stability.hull",
        zh="稳性资料与按船体算得的值不符，二者之一不是本船的。",
        en="The booklet differs from what the hull gives, so one of them does not describe her.",
    )


def _box_bm_m(one: Condition) -> float:
    booklet = one.item.booklet
    return booklet.waterline_length_m * booklet.waterline_breadth_m**3 / 12 / one.loading.displacement_t


def _metacentre(one: Condition) -> Finding:
    return _below_that_of_a_box(one, "gm_m", one.hydrostatics.km_m, _box_bm_m(one))


def _longitudinal_metacentre(one: Condition) -> Finding:
    booklet = one.item.booklet
    bm_m = _box_bm_m(one) * (booklet.waterline_length_m / booklet.waterline_breadth_m) ** 2
    return _below_that_of_a_box(one, "gm_longitudinal_m", one.hydrostatics.km_longitudinal_m, bm_m)


def _below_that_of_a_box(one: Condition, field: str, km_m: float, bm_m: float) -> Finding:
    """No waterplane has more inertia than its rectangle, and the centre of buoyancy is under water."""
    return consistent(
        at_most(one.loading.draught_m + bm_m, km_m),
        *paths(one.item.booklet, field, "waterline_length_m", "waterline_breadth_m"),
        one.item.path("kg_m"),
        zh="稳心高于该水线所能有的高度。",
        en="This puts the metacentre higher than any hull with this waterline has it.",
    )
