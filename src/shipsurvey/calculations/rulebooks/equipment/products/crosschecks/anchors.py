"""An anchor's record."""

from shipsurvey.calculations.core import Finding, at_least, at_most, crosscheck, holds, likely
from shipsurvey.calculations.rulebooks.equipment.products.anchor import Anchor
from shipsurvey.calculations.rulebooks.equipment.products.anchor_inputs import AnchorInputs
from shipsurvey.calculations.rulebooks.equipment.products.crosschecks.common import (
    Crosschecks,
    even_impacts,
    not_far_above,
    stated,
)
from shipsurvey.calculations.shared.common import only_if

LEAST_SHANK_SHARE = 0.1
"""A shank is commonly a fifth to two fifths of the anchor. One entered too light makes the head seem heavy enough."""
MOST_HOLDING_RATIO = 15
"""The best ships' anchors hold some four to eight times what a stockless one does."""
MOST_HAMMER_KG = 15
"""The heaviest sledge that one person swings."""
OF_CASTINGS = {"feeders", "feeders_ultrasonic", "all_surfaces", "random_ultrasonic"}


class AnchorCrosschecks(Crosschecks):
    name = "anchor"
    given: AnchorInputs
    anchor: Anchor

    @crosscheck("8-309.3", "kN", zh="试验负荷可信", en="Test loads are credible")
    def loads_credible(self) -> Finding:
        return not_far_above(self.anchor.proof_load_kn, stated(self.given.proof_tests, "load_kn"))

    @crosscheck("8-308.2", "kg", zh="锚杆质量与锚相称", en="The shank's mass suits the anchor's")
    def shank_credible(self) -> Finding:
        return likely(
            at_least(LEAST_SHANK_SHARE * self.given.mass_kg, self.given.shank_mass_kg),
            *map(self.given.path, ("shank_mass_kg", "mass_kg")),
            zh="锚杆不足全锚质量的十分之一。",
            en="The shank is less than a tenth of the anchor.",
        )

    @crosscheck("8-308.1", "kg", zh="横杆质量与锚相称", en="The stock's mass suits the anchor's")
    def stock_credible(self) -> Finding:
        return likely(
            at_most(self.given.mass_kg, self.given.stock_mass_kg),
            *map(self.given.path, ("stock_mass_kg", "mass_kg")),
            zh="横杆比锚的其余部分还重。",
            en="The stock is heavier than the rest of the anchor.",
        )

    @crosscheck("G8-304", zh="抓力倍数可信", en="The holding power is credible")
    def holding_credible(self) -> Finding:
        return likely(
            at_most(MOST_HOLDING_RATIO, self.given.holding_power_ratio),
            self.given.path("holding_power_ratio"),
            zh="船用锚很少有这样大的抓力。",
            en="A ship's anchor seldom holds so well.",
        )

    @crosscheck("8-309.2(2)", "kg", zh="锤重可信", en="The hammer's mass is credible")
    def hammer_credible(self) -> Finding:
        return likely(
            at_most(MOST_HAMMER_KG, self.given.hammer_kg),
            self.given.path("hammer_kg"),
            zh="手锤没有这样重。",
            en="No hand hammer is so heavy.",
        )

    @crosscheck("8-309.1(2)", zh="检测了铸件的锚列有铸钢件", en="Castings that were examined are among the parts")
    def castings_declared(self) -> Finding:
        only_if(OF_CASTINGS & set(self.given.examinations))
        return likely(
            holds(lambda: "cast" in self.given.parts),
            *map(self.given.path, ("parts", "examinations")),
            zh="做了铸件的无损检测，却未列铸钢件；铸钢件须做坠落试验。",
            en="Castings were examined, yet no part is cast. Cast parts need a drop test.",
        )

    @crosscheck("8-303.5(2)", "J", zh="冲击功可信", en="Impact energies are credible")
    def impacts_credible(self) -> Finding:
        return even_impacts(stated([self.given], "impacts_j", "shackle_impacts_j"))
