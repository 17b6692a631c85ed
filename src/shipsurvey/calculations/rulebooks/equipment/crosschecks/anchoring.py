"""What makes up the equipment number against the hull, and ropes against their sizes."""

from itertools import pairwise

from shipsurvey.calculations.core import (
    Finding,
    NotApplicable,
    at_least,
    at_most,
    below,
    consistent,
    crosscheck,
    equal,
    likely,
)
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.equipment.crosschecks.comparing import for_each, not_lavish, together
from shipsurvey.calculations.rulebooks.equipment.crosschecks.ship import (
    CARGO,
    DECK_LINE_M,
    SHIP_TYPE,
    TIER_M,
    TIERS,
    Facts,
)
from shipsurvey.calculations.rulebooks.equipment.outfit.anchoring_inputs import (
    AnchoringInputs,
    Chain,
    Rope,
    Tier,
    WireCable,
)
from shipsurvey.calculations.rulebooks.equipment.outfit.ground_tackle import Cables
from shipsurvey.calculations.rulebooks.equipment.outfit.ropes import Lines, Towline, is_large_tanker
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths, probably
from shipsurvey.text import Text

SEA_WATER_T_M3 = 1.025
CARGO_BLOCK = 0.52
"""The least block coefficient of a cargo ship: that of a fast refrigerated or container ship."""
CARGO_DEADWEIGHT = (0.4, 0.93)
"""Of the displacement: from a small gas carrier to the largest tankers."""
SERVICE_DEADWEIGHT = (0, 0.6)
"""Likewise for tugs and passenger ships."""
SCANTLING_DRAUGHT = 0.15
"""Of d: how much deeper the scantling draught may be, to which the Guidance, 201.3, takes f."""
ROOM_M = 2.5
SLENDEREST = 0.25
"""A tier with a side shorter than a room is a small house, whose sides are not further apart in size than this."""
OVERHANG = 2
"""The longest that a tier is, over the one beneath it."""
SHORTER_CABLE = 1 / 3
"""Of the table's total. The two cables are equal, or differ by a length or two."""
BREAKING_KN_MM2 = {"wire": (0.2, 1), "fibre": (0.04, 0.95)}
"""Over the diameter squared: from the softest construction or natural fibre to compacted wire or polyethylene."""


class AnchoringFacts(Facts):
    name = "anchoring"
    title = Text("舾装数和索具的资料核对", "Crosschecks of the equipment number and the ropes")
    given: AnchoringInputs
    lines: Lines
    cables: Cables

    @crosscheck("8-201", zh="各层、锚链和绳索的数值", en="Figures of the tiers, cables and ropes")
    def proportions(self) -> Finding:
        return self.within_limits()

    @crosscheck("8-201", zh="排水量与主尺度", en="Displacement against the dimensions")
    def displacement(self) -> Finding:
        volume, draught = self.given.displacement_t / SEA_WATER_T_M3, self.vessel.draught_m
        inputs = (self.given.path("displacement_t"), self.vessel.path("draught_m"))
        return together(lambda: physics.displacement(self.vessel, volume, draught, *inputs), self._full_enough)

    @crosscheck("8-201", zh="载重量与排水量", en="Deadweight against displacement")
    def deadweight(self) -> Finding:
        return together(self._floats, self._suits_her_type)

    @crosscheck("8-201(1)", "m", zh="f 与型深、吃水", en="f against depth and draught")
    def one_freeboard(self) -> Finding:
        excess = settled(self.given.freeboard_m - self.side_m)
        # With a whole tier more, the uppermost deck is above that to which D is measured.
        only_if(self.vessel.has("depth_m") and excess < TIER_M)
        same = equal(self.side_m, self.given.freeboard_m, within=DECK_LINE_M)
        inputs = (self.given.path("freeboard_m"), *self.side_inputs)
        if -excess > settled(SCANTLING_DRAUGHT * self.vessel.draught_m):
            return consistent(same, *inputs, zh="f 不能小于型深减吃水。", en="f is not less than D − d.")
        return likely(
            same,
            *inputs,
            zh="f 与型深减吃水不符；只有按结构吃水计算时，f 才可较小。",
            en="f is not D − d. It may be less only if it is taken at the scantling draught.",
        )

    @crosscheck("8-201", zh="上层建筑和甲板室已列出", en="Superstructures and deckhouses are listed")
    def tiers_listed(self) -> Finding:
        return together(self._has_a_house, self._has_her_forecastle)

    @crosscheck("G8-201.5", zh="各层的尺度", en="Dimensions of the tiers")
    def tier_sizes(self) -> Finding:
        return together(
            self._stacks_fit,
            self._tiers_are_carried,
            lambda: for_each(self.given.tiers, self._reaches_the_sides, _has_a_floor),
        )

    @crosscheck("8-101.3", "m", zh="每个首锚各有锚链", en="Each bower anchor has a cable")
    def second_cable(self) -> Finding:
        """A row may be a cable or a part of one, so the second cable is at most all but the longest row."""
        rows: list[Chain | WireCable] = [
            *self.given.wire_cables,
            *(self.given.chains if self.given.has("chains") else []),
        ]
        only_if(rows)
        return likely(
            at_least(SHORTER_CABLE * self.cables.chain_length_m, sum(sorted(row.length_m for row in rows)[:-1])),
            *(row.path("length_m") for row in rows),
            zh="两个首锚均应连有可用的锚链，而所列长度几乎全在一根上；请分别列出每根锚链。",
            en="Both bower anchors need a cable to ride to, yet most or all of the length is in one. List each cable.",
        )

    @crosscheck("8-413", zh="锚链附件已列出", en="Chain accessories are listed")
    def accessories_listed(self) -> Finding:
        only_if(self.given.states("accessories") and self.given.chains)
        return probably(
            self.given.accessories,
            *paths(self.given, "accessories", "chains"),
            zh="锚链经卸扣与锚连接，其强度未予校核。",
            en="A cable is shackled to its anchor, and the shackle's strength has not been checked.",
        )

    @crosscheck("8-204.1", zh="绳索的破断负荷与直径", en="Breaking loads of the ropes against their sizes")
    def rope_strengths(self) -> Finding:
        return together(
            lambda: for_each(self.given.mooring_ropes, _as_strong_as_its_size),
            lambda: for_each(self.given.towlines, _as_strong_as_its_size),
            lambda: for_each(self.given.mooring_ropes, self._near_the_table),
            lambda: for_each(
                self.rows(Towline), lambda row: not_lavish(row.strength, row.item.path("breaking_load_kn"))
            ),
        )

    @crosscheck("8-205.1", zh="国际航行与航区", en="International voyages against the service")
    def voyages(self) -> Finding:
        only_if(is_large_tanker(self.vessel) and self.vessel.service == "unrestricted")
        return probably(
            self.given.international_voyages,
            self.given.path("international_voyages"),
            self.vessel.path("service"),
            zh="无限航区的大型液货船通常从事国际航行，须设应急拖带装置。",
            en="A large tanker in unrestricted service usually trades abroad, and then needs emergency towing gear.",
        )

    def _full_enough(self) -> Finding:
        ship = self.vessel
        only_if(ship.ship_type in CARGO)
        box_t = SEA_WATER_T_M3 * ship.length_m * ship.breadth_m * ship.draught_m
        return likely(
            at_least(CARGO_BLOCK * box_t, self.given.displacement_t),
            self.given.path("displacement_t"),
            *paths(ship, "length_m", "breadth_m", "draught_m"),
            zh=f"货船的方形系数很少小于 {CARGO_BLOCK}。",
            en=f"A cargo ship's block coefficient is seldom under {CARGO_BLOCK}.",
        )

    def _floats(self) -> Finding:
        return consistent(
            below(self.given.displacement_t, self.vessel.deadweight_t),
            self.vessel.path("deadweight_t"),
            self.given.path("displacement_t"),
            zh="载重量是排水量的一部分。",
            en="The deadweight is a part of the displacement.",
        )

    def _suits_her_type(self) -> Finding:
        kind = self.vessel.ship_type
        only_if(kind in (*CARGO, "tug", "passenger"))
        return physics.usually(
            CARGO_DEADWEIGHT if kind in CARGO else SERVICE_DEADWEIGHT,
            self.vessel.deadweight_t / self.given.displacement_t,
            *paths(self.vessel, "deadweight_t", "ship_type"),
            self.given.path("displacement_t"),
            what=Text("此类船舶的载重量与排水量之比", "Such a ship's deadweight over her displacement"),
        )

    def _has_a_house(self) -> Finding:
        only_if(self.vessel.speed_kn)
        tiers = self.given.tiers
        return probably(
            tiers[1:] if self.vessel.ship_type in CARGO else tiers,
            TIERS,
            SHIP_TYPE,
            zh="机动船应有驾驶室和居住舱室，其受风面积须计入舾装数。",
            en="A powered ship has a wheelhouse and accommodation, whose windage counts in the equipment number.",
        )

    def _has_her_forecastle(self) -> Finding:
        """A cargo ship's stands apart from her house. In one stack, it shows as a tier longer than the one before."""
        only_if(self.vessel.forecastle and self.vessel.ship_type in CARGO)
        steps_out = any(upper.length_m > lower.length_m for lower, upper in pairwise(self.given.tiers))
        return probably(
            self.stacks[1:] or self.superstructures[1:] or steps_out,
            self.vessel.path("forecastle"),
            TIERS,
            zh="已声明设有首楼，而所列各层中似无首楼。",
            en="The ship is said to have a forecastle, but none seems to be among the tiers.",
        )

    def _stacks_fit(self) -> Finding:
        """Houses may stand side by side, but superstructures cannot."""
        bases = [stack[0] for stack in self.stacks if self.is_superstructure(stack[0])]
        length = sum(tier.length_m for tier in bases)
        return physics.fits_length(self.vessel, length, *(tier.path("length_m") for tier in bases))

    def _tiers_are_carried(self) -> Finding:
        """A file with one stack may have put separate structures in it, which only adds to h."""
        only_if(self.stacks[1:])
        return for_each((pair for stack in self.stacks for pair in pairwise(stack)), lambda pair: _carries(*pair))

    def _reaches_the_sides(self, tier: Tier) -> Finding:
        only_if(tier.states("superstructure") and tier.superstructure)
        return likely(
            at_least(self.vessel.breadth_m / 4, tier.breadth_m),
            *paths(tier, "breadth_m", "superstructure"),
            self.vessel.path("breadth_m"),
            zh="上层建筑的侧壁达到船舷，不会如此之窄。",
            en="A superstructure reaches the ship's sides, and so is not as narrow as this.",
        )

    def _near_the_table(self, rope: Rope) -> Finding:
        return not_lavish(at_least(self.lines.mooring_break_kn, rope.breaking_load_kn), rope.path("breaking_load_kn"))


def _carries(lower: Tier, upper: Tier) -> Finding:
    return likely(
        at_most(OVERHANG * lower.length_m, upper.length_m),
        *(tier.path("length_m") for tier in (upper, lower)),
        zh="这一层远长于其下的一层。",
        en="The tier is far longer than the one on which it stands.",
    )


def _has_a_floor(tier: Tier) -> Finding:
    short, long = sorted((tier.length_m, tier.breadth_m))
    return likely(
        at_least(min(ROOM_M, SLENDEREST * long), short),
        *paths(tier, "length_m", "breadth_m"),
        zh="这一层过窄或过短，容不下舱室。",
        en="The tier is too narrow or too short to hold a room.",
    )


def _as_strong_as_its_size(rope: Rope) -> Finding:
    if not rope.diameter_mm:
        raise NotApplicable
    return physics.usually(
        BREAKING_KN_MM2[rope.kind],
        rope.breaking_load_kn / rope.diameter_mm**2,
        *paths(rope, "breaking_load_kn", "diameter_mm", "kind"),
        what=Text(
            "此类绳索的破断负荷（kN）与直径（mm）平方之比", "Such a rope's breaking load in kN over its diameter² in mm"
        ),
    )
