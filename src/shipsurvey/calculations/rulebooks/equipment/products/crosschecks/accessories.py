"""The record of a batch of shackles, swivels or special links."""

from shipsurvey.calculations.core import Finding, at_least, between, crosscheck, likely
from shipsurvey.calculations.rulebooks.equipment.products.accessory import Accessory, AccessoryInputs
from shipsurvey.calculations.rulebooks.equipment.products.crosschecks.common import (
    SteelCrosschecks,
    among,
    not_far_above,
    stated,
)
from shipsurvey.calculations.rulebooks.equipment.products.mechanical import Specimens

STEEL_KG_MM3 = 7.85e-6
LINK_CUBES, FITTING_CUBES = (6, 45), (15, 400)
"""Steel, in cubes of the chain's diameter. An end link has about 18, a Kenter shackle 50 and a swivel 100."""


class AccessoryCrosschecks(SteelCrosschecks):
    name = "accessory"
    given: AccessoryInputs
    accessory: Accessory

    def specimens(self) -> list[Specimens]:
        return self.given.mechanical_tests

    @crosscheck("8-413.1", zh="拉力试验合格的件数不多于总数", en="No more pieces were proved than there are")
    def proved_among_pieces(self) -> Finding:
        return among(self.given, "proof_withstood", "count")

    @crosscheck("G8-401.2(9)", zh="已测量的件数不多于总数", en="No more pieces were gauged than there are")
    def gauged_among_pieces(self) -> Finding:
        return among(self.given, "pieces_gauged", "count")

    @crosscheck("8-409.1", "kg", zh="质量与种类和链径相称", en="The mass suits the kind and the chain")
    def mass_credible(self) -> Finding:
        least, most = LINK_CUBES if self.given.kind.endswith("link") else FITTING_CUBES
        cube = STEEL_KG_MM3 * self.given.chain_diameter_mm**3
        return likely(
            between(least * cube, most * cube, self.given.mass_kg),
            *map(self.given.path, ("mass_kg", "kind", "chain_diameter_mm")),
            zh="这种链径的此类附件不会有这样的质量。",
            en="Such a piece, for chain of this diameter, does not weigh that.",
        )

    @crosscheck("8-410.2", "mm", zh="测量了本体的直径", en="The diameter of the body is among the dimensions")
    def body_gauged(self) -> Finding:
        thickest = max((each.nominal_mm for each in self.given.dimensions if each.is_diameter), default=0)
        return likely(
            at_least(self.given.chain_diameter_mm, thickest),
            *map(self.given.path, ("dimensions", "chain_diameter_mm")),
            zh="附件的本体不细于锚链，而所列尺寸中没有这样的直径。",
            en="An accessory is no thinner than its chain, yet no such diameter is listed.",
        )

    @crosscheck("8-413.1", "kN", zh="拉力试验负荷可信", en="The proof load is credible")
    def proof_loads_credible(self) -> Finding:
        return not_far_above(self.accessory.proof_load_kn, stated([self.given], "proof_load_kn"))

    @crosscheck("8-413.2", "kN", zh="破断试验负荷可信", en="Breaking loads are credible")
    def breaking_loads_credible(self) -> Finding:
        pulls = (pull for test in self.given.breaking_tests for pull in (test, *test.retests))
        loads = stated(pulls, "load_kn") + stated([self.given], "proven_strength_kn")
        return not_far_above(self.accessory.breaking_load_kn, loads)
