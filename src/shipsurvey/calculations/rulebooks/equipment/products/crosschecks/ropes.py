"""The records of wire and fibre ropes."""

import math
from statistics import fmean

from shipsurvey.calculations.core import Finding, at_least, at_most, between, consistent, crosscheck, equal, likely
from shipsurvey.calculations.rulebooks.equipment.products import fibre_rope, wire_rope
from shipsurvey.calculations.rulebooks.equipment.products.crosschecks.common import (
    Crosschecks,
    first_doubt,
    not_far_above,
    stated,
)
from shipsurvey.calculations.rulebooks.equipment.products.rope_tables import CONSTRUCTIONS
from shipsurvey.calculations.rulebooks.equipment.products.wire_rope import Wire
from shipsurvey.calculations.shared.common import only_if

WIRE_SIZE_SLACK = 0.25
"""Wire is drawn to within a few hundredths of a millimetre. The rule compares wires only with each other."""
WIRE_STRENGTH_SHARES = 0.5, 2
"""Of the wires' grade. A real wire is within about a fifth of it."""
STEEL_SHARES = 0.6, 1.5
"""Of the steel that the Guidance, 506, gives a construction. Wires of several sizes may be sampled unevenly."""
MOST_TWISTS = 100
"""In 100 diameters. Rope wire breaks after some 20 to 50."""
FIBRE_KG_M = 0.0003, 0.0012
"""For each mm² of the diameter's square. Polypropylene has about 0.00045, and polyester 0.00076."""
LEAST_LAY = 1.5
"""In diameters. Strands cannot be laid much closer, and ropes have about 3."""


class WireRopeCrosschecks(Crosschecks):
    name = "wire_rope"
    given: wire_rope.WireRopeInputs
    rope: wire_rope.WireRope

    def _wires(self) -> list[Wire]:
        return [wire for sample in self.given.samples if sample.has("wires") for wire in sample.wires]

    @crosscheck("8-506.3", "kN", zh="破断负荷可信", en="Breaking loads are credible")
    def loads_credible(self) -> Finding:
        return not_far_above(self.rope.breaking_load_kn, stated(self.given.samples, "breaking_load_kn", "retest_kn"))

    @crosscheck("8-504.1", "mm", zh="钢丝的实测直径接近公称直径", en="Wires measure about their nominal size")
    def wire_sizes_credible(self) -> Finding:
        def rule(wire: Wire) -> Finding:
            return likely(
                equal(wire.nominal_mm, wire.diameter_mm, within=WIRE_SIZE_SLACK * wire.nominal_mm),
                *map(wire.path, ("diameter_mm", "nominal_mm")),
                zh="两者相差超过四分之一。",
                en="The two differ by more than a quarter.",
            )

        return first_doubt(self._wires(), rule)

    @crosscheck("8-502", "mm²", zh="钢丝的总截面与绳径相称", en="The wires make up a rope of this diameter")
    def wires_fill_rope(self) -> Finding:
        rope, wires = self.given, self._wires()
        only_if(wires)
        made = CONSTRUCTIONS[rope.construction]
        totals = [made.wires * math.pi / 4 * wire.nominal_mm**2 for wire in wires]
        inputs = (*map(rope.path, ("diameter_mm", "construction")), wires[0].path("nominal_mm"))
        fits = at_most(math.pi / 4 * rope.diameter_mm**2, min(totals))
        if fits.outcome == "fail":
            return consistent(
                fits, *inputs, zh="钢丝的总截面大于绳的外接圆。", en="The wires' total area exceeds the rope's circle."
            )
        least, most = (share * made.section_factor * rope.diameter_mm**2 for share in STEEL_SHARES)
        return likely(
            between(least, most, fmean(totals)),
            *inputs,
            zh="这种结构和直径的绳不用这样粗细的钢丝。",
            en="Rope of this construction and diameter is not made of such wire.",
        )

    @crosscheck("8-506.3", "kN", zh="绳不强于其钢丝之和", en="The rope is no stronger than its wires together")
    def wires_bear_load(self) -> Finding:
        def rule(sample: wire_rope.Sample) -> Finding:
            strongest_n = max(wire.breaking_n for wire in sample.wires)
            together_kn = CONSTRUCTIONS[self.given.construction].wires * strongest_n / 1000
            return likely(
                at_most(together_kn, max(sample.breaking_load_kn, sample.retest_kn or 0)),
                sample.path("breaking_load_kn"),
                self.given.path("construction"),
                zh="即使每根钢丝都与所试最强的一根相同，也达不到此负荷。",
                en="It would not bear this load even if every wire were as strong as the best that was tested.",
            )

        return first_doubt((sample for sample in self.given.samples if sample.has("wires") and sample.wires), rule)

    @crosscheck("8-507.5(2)", "N", zh="钢丝的破断力与其等级相称", en="Wires break at about their grade")
    def wire_strengths_credible(self) -> Finding:
        def rule(wire: Wire) -> Finding:
            force = self.given.wire_grade_mpa * math.pi / 4 * wire.nominal_mm**2
            least, most = WIRE_STRENGTH_SHARES
            return likely(
                between(least * force, most * force, wire.breaking_n),
                *map(wire.path, ("breaking_n", "nominal_mm")),
                self.given.path("wire_grade_mpa"),
                zh="这种直径和等级的钢丝不会在此力下断裂。",
                en="Wire of this size and grade does not break at such a force.",
            )

        return first_doubt(self._wires(), rule)

    @crosscheck("8-507.5(3)", zh="扭转次数可信", en="The numbers of twists are credible")
    def twists_credible(self) -> Finding:
        def rule(wire: Wire) -> Finding:
            return likely(
                at_most(MOST_TWISTS * wire.gauge_share(), wire.twists),
                wire.path("twists"),
                zh="制绳钢丝经不起这样多次扭转。",
                en="Rope wire does not stand so many twists.",
            )

        return first_doubt(self._wires(), rule)


class FibreRopeCrosschecks(Crosschecks):
    name = "fibre_rope"
    given: fibre_rope.FibreRopeInputs
    rope: fibre_rope.FibreRope

    @crosscheck("8-607(4)", "kN", zh="破断负荷可信", en="Breaking loads are credible")
    def loads_credible(self) -> Finding:
        return not_far_above(self.rope.breaking_load_kn, stated(self.given.samples, "breaking_load_kn"))

    @crosscheck("8-609", "kg", zh="每卷质量与直径和长度相称", en="A coil's mass suits its diameter and length")
    def mass_credible(self) -> Finding:
        least, most = (share * self.given.diameter_mm**2 * self.given.coil_length_m for share in FIBRE_KG_M)
        return likely(
            between(least, most, self.given.coil_mass_kg),
            *map(self.given.path, ("coil_mass_kg", "coil_length_m", "diameter_mm")),
            zh="这种直径和长度的纤维绳不会有这样的质量。",
            en="Fibre rope of this diameter and length does not weigh that.",
        )

    @crosscheck("8-605.4", "mm", zh="捻距可信", en="The lay is credible")
    def lay_credible(self) -> Finding:
        def rule(sample: fibre_rope.Sample) -> Finding:
            return likely(
                at_least(LEAST_LAY * self.given.diameter_mm, sample.lay_mm),
                sample.path("lay_mm"),
                self.given.path("diameter_mm"),
                zh="绳股不可能捻得这样紧。",
                en="Strands cannot be laid so close.",
            )

        return first_doubt(self.given.samples, rule)
