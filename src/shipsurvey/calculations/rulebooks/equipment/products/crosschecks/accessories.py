"""The record of a batch of shackles, swivels or special links."""

from shipsurvey.calculations.core import Finding, at_least, between, crosscheck, likely
from shipsurvey.calculations.rulebooks.equipment.products.accessory import Accessory, AccessoryInputs, Dimension
from shipsurvey.calculations.rulebooks.equipment.products.crosschecks.common import (
    SteelCrosschecks,
    among,
    first_doubt,
    not_far_above,
    stated,
)
from shipsurvey.calculations.rulebooks.equipment.products.mechanical import Specimens
from shipsurvey.calculations.shared.common import only_if

STEEL_KG_MM3 = 7.85e-6
LINK_CUBES, FITTING_CUBES = (6, 45), (15, 400)
"""Steel, in cubes of the chain's diameter. An end link has about 18, a Kenter shackle 50 and a swivel 100."""
LENGTH = 5.5, 20
"""In diameters of the chain. A Kenter shackle, the shortest, has 6, and a swivel about 10."""
LEAST_DIMENSION = 0.5
"""Likewise, of anything but a diameter: a pin may be thinner."""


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

    @crosscheck("8-410.2", "mm", zh="长度和宽度与链径相称", en="Lengths and widths suit the chain")
    def dimensions_credible(self) -> Finding:
        dimensions, chain_mm = self.given.dimensions, self.given.chain_diameter_mm
        lengths = [each for each in dimensions if not each.is_diameter]
        only_if(lengths)
        longest = max(dimensions, key=lambda each: each.nominal_mm)

        def rule(dimension: Dimension) -> Finding:
            least = LENGTH[0] if dimension is longest else LEAST_DIMENSION
            return likely(
                between(least * chain_mm, LENGTH[1] * chain_mm, dimension.nominal_mm),
                dimension.path("nominal_mm"),
                self.given.path("chain_diameter_mm"),
                zh="该尺寸与链径不相称，或所列尺寸中没有附件的全长。",
                en="This is out of proportion to the chain, or the piece's overall length is not listed.",
            )

        return first_doubt([longest, *lengths], rule)

    @crosscheck("8-413.1", "kN", zh="拉力试验负荷可信", en="The proof load is credible")
    def proof_loads_credible(self) -> Finding:
        return not_far_above(self.accessory.proof_load_kn, stated([self.given], "proof_load_kn"))

    @crosscheck("8-413.2", "kN", zh="破断试验负荷可信", en="Breaking loads are credible")
    def breaking_loads_credible(self) -> Finding:
        pulls = (pull for test in self.given.breaking_tests for pull in (test, *test.retests))
        loads = stated(pulls, "load_kn") + stated([self.given], "proven_strength_kn")
        return not_far_above(self.accessory.breaking_load_kn, loads)
