"""What the crosschecks know of the ship as a whole."""

from collections import defaultdict
from collections.abc import Sequence

from shipsurvey.calculations.core import Finding, Section, Subject
from shipsurvey.calculations.core.formula import evaluate, settled
from shipsurvey.calculations.rulebooks.equipment.crosschecks import limits
from shipsurvey.calculations.rulebooks.equipment.crosschecks.comparing import together
from shipsurvey.calculations.rulebooks.equipment.deck.freeing_ports import STANDARD_SHEER_MM
from shipsurvey.calculations.rulebooks.equipment.deck.inputs import DeckInputs
from shipsurvey.calculations.rulebooks.equipment.deck.opening_inputs import Ventilator
from shipsurvey.calculations.rulebooks.equipment.hatches.inputs import Coaming, Doorway, HatchInputs, SmallHatch
from shipsurvey.calculations.rulebooks.equipment.outfit.anchoring_inputs import AnchoringInputs, Tier
from shipsurvey.calculations.rulebooks.equipment.vessel import FROM_DEPTH, Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import probably

TIERS = "anchoring.tiers"
SHIP_TYPE = "vessel.ship_type"
DRY_CARGO = ("general_cargo", "bulk_carrier", "ore_carrier", "combination_carrier", "container")
CARGO = (*DRY_CARGO, "oil_tanker", "chemical_tanker", "gas_carrier")
"""Those with a long open deck between the accommodation and the bow."""

DECK_LINE_M = 0.1
"""How far two statements of one height may differ: the deck's plating and sheathing, and rounding."""
TIER_M = 1.8
"""The least standard height of a superstructure, and so of the space between two decks."""
SIDE_TO_SIDE = 0.92
"""A tier of this share of B has its sides within 4 % of the ship's, and so is a superstructure."""
SHEER = 0.03
"""Of L: the most that sheer and camber add to a height that is measured amidships."""
HOUSE_SHEER = 2
"""Of the mean standard sheer: that at the stern, which only the foremost sixth of a standard deck exceeds."""
FORWARD_QUARTER = 0.75
"""Of L_f, from aft. Forward of it, a deck is in position II only from the second tier up (2-102)."""

Opening = Coaming | Doorway | SmallHatch | Ventilator


class Facts(Subject):
    """The crosschecks of one section."""

    vessel: Vessel

    def within_limits(self) -> Finding:
        return together(*limits.comparisons(self.name, self.inputs_of(self.name, Section), self.vessel))

    def on_a_raised_deck(self, opening: Opening) -> Finding:
        only_if(opening.position == "II" and not self.has_shelter_deck)
        return probably(
            any(tier.height_m >= TIER_M for tier in self.anchoring.tiers),
            opening.path("position"),
            TIERS,
            zh="位置 II 至少高出干舷甲板一个标准上层建筑高度，而本船未列出这样的甲板。",
            en="Position II is a standard superstructure above the freeboard deck, and no such deck is listed.",
        )

    def some_beside_the_hatches(self, openings: Sequence[Opening]) -> Finding:
        """That the ship has a poop does not put all her openings on it."""
        covers = [cover for cover in self.hatches.covers if cover.position == "I"]
        only_if(covers and openings)
        return probably(
            any(opening.position == "I" for opening in openings),
            *(each.path("position") for each in (*openings, covers[0])),
            zh="货舱口位于位置 I，该甲板上通常也有此类开口，而所列的均在位置 II。",
            en="A deck with cargo hatches in position I usually has such openings too, yet all are in position II.",
        )

    @property
    def hatches(self) -> HatchInputs:
        return self.inputs_of("hatches", HatchInputs)

    @property
    def deck(self) -> DeckInputs:
        return self.inputs_of("deck", DeckInputs)

    @property
    def anchoring(self) -> AnchoringInputs:
        return self.inputs_of("anchoring", AnchoringInputs)

    @property
    def side_m(self) -> float:
        """D − d. Nothing requires the depth, so f stands in for it."""
        if not self.vessel.has("depth_m"):
            return self.anchoring.freeboard_m
        return settled(self.vessel.depth_m - self.vessel.draught_m)

    @property
    def side_inputs(self) -> tuple[str, ...]:
        return FROM_DEPTH if self.vessel.has("depth_m") else (self.anchoring.path("freeboard_m"),)

    @property
    def freeboard_deck_m(self) -> float:
        """Above the summer load line, amidships."""
        if self.deck.has("summer_freeboard_mm"):
            return min(self.deck.summer_freeboard_mm / 1000, self.side_m)
        return self.side_m

    @property
    def upper_deck_m(self) -> float:
        """The uppermost continuous deck, likewise."""
        return max(self.anchoring.freeboard_m, self.side_m) if self.anchoring.has("freeboard_m") else self.side_m

    @property
    def has_shelter_deck(self) -> bool:
        return settled(self.upper_deck_m - self.freeboard_deck_m) >= TIER_M

    @property
    def stacks(self) -> list[list[Tier]]:
        """The tiers that stand on each other, lowest first."""
        stacks = defaultdict(list)
        for tier in self.anchoring.tiers:
            stacks[tier.stack].append(tier)
        return list(stacks.values())

    @property
    def top_m(self) -> float:
        """The most that the top of the tallest stack can be above the summer load line."""
        tallest = max((sum(tier.height_m for tier in stack) for stack in self.stacks), default=0)
        sheer_mm = HOUSE_SHEER * evaluate(STANDARD_SHEER_MM, {"L_f": self.vessel.length_m})
        return self.upper_deck_m + tallest + sheer_mm / 1000

    @property
    def superstructures(self) -> list[Tier]:
        return [tier for tier in self.anchoring.tiers if self.is_superstructure(tier)]

    @property
    def superstructure_m(self) -> float:
        """The greatest height of superstructures on each other."""
        heights = (sum(tier.height_m for tier in stack if self.is_superstructure(tier)) for stack in self.stacks)
        return max(heights, default=0)

    def is_superstructure(self, tier: Tier) -> bool:
        if tier.states("superstructure"):
            return tier.superstructure
        return tier.breadth_m >= settled(SIDE_TO_SIDE * self.vessel.breadth_m)
