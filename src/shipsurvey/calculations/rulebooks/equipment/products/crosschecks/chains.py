"""The records of ships' chain and of offshore chain."""

from shipsurvey.calculations.core import (
    Finding,
    Section,
    at_least,
    at_most,
    consistent,
    crosscheck,
    equal,
    holds,
    likely,
)
from shipsurvey.calculations.rulebooks.equipment.products.chain import Chain
from shipsurvey.calculations.rulebooks.equipment.products.chain_inputs import ChainInputs, Length
from shipsurvey.calculations.rulebooks.equipment.products.chain_loads import STUD_LINK_KG_M
from shipsurvey.calculations.rulebooks.equipment.products.crosschecks.common import (
    SteelCrosschecks,
    among,
    first_doubt,
    not_far_above,
    stated,
)
from shipsurvey.calculations.rulebooks.equipment.products.links import LinkInputs
from shipsurvey.calculations.rulebooks.equipment.products.mechanical import STEELS, Specimens
from shipsurvey.calculations.rulebooks.equipment.products.offshore_chain import OffshoreChain
from shipsurvey.calculations.rulebooks.equipment.products.offshore_inputs import OffshoreChainInputs
from shipsurvey.calculations.shared.common import only_if

PITCH = 4
"""A common link is 6 diameters long, and adds 4 to the chain."""
LENGTH_SLACK, END_FITTINGS = 0.1, 20
"""A share of the length for the links' tolerance, and diameters for a swivel and end links. Both are ample."""
MOST_OVERWEIGHT = 2
"""Links at the top of every tolerance are about a tenth over the tabled mass."""
LEAST_STUDLESS_SHARE = 0.8
"""Studless chain weighs about nine tenths of stud link chain."""


def _links_make_length(chain: LinkInputs, piece: Length | OffshoreChainInputs) -> Finding:
    d = chain.diameter_mm / 1000
    of_links = PITCH * d * piece.link_count
    return consistent(
        equal(of_links, piece.length_m, within=LENGTH_SLACK * of_links + END_FITTINGS * d),
        *map(piece.path, ("length_m", "link_count")),
        chain.path("diameter_mm"),
        zh="每个链环使锚链增长约 4 倍链径。",
        en="Each link adds about four diameters to the chain.",
    )


def _not_overweight(chain: LinkInputs, piece: Length | OffshoreChainInputs) -> Finding:
    return likely(
        at_most(MOST_OVERWEIGHT * STUD_LINK_KG_M * chain.diameter_mm**2 * piece.length_m, piece.mass_kg),
        *map(piece.path, ("mass_kg", "length_m")),
        chain.path("diameter_mm"),
        zh="质量超过这种链径和长度的锚链的两倍。",
        en="This is more than twice what chain of that diameter and length weighs.",
    )


class ChainCrosschecks(SteelCrosschecks):
    name = "chain"
    given: ChainInputs
    chain: Chain

    def specimens(self) -> list[Specimens]:
        return self.given.mechanical_tests

    @crosscheck("8-409.3", "m", zh="长度与链环数相符", en="Lengths agree with their numbers of links")
    def links_make_length(self) -> Finding:
        only_if(not self.given.studless)  # Short links are proportioned by another standard.
        return first_doubt(self.chain.offered(), lambda length: _links_make_length(self.given, length))

    @crosscheck("8-411", "kg", zh="质量可信", en="Masses are credible")
    def mass_credible(self) -> Finding:
        plain = (length for length in self.chain.offered() if not length.has_swivel)
        return first_doubt(plain, lambda length: _not_overweight(self.given, length))

    @crosscheck("8-412.3", "kN", zh="拉力试验负荷可信", en="Proof loads are credible")
    def proof_loads_credible(self) -> Finding:
        return not_far_above(self.chain.proof_load_kn, stated(self.chain.offered(), "proof_load_kn", "reproof_load_kn"))

    @crosscheck("8-412.2", "kN", zh="破断试验负荷可信", en="Breaking loads are credible")
    def breaking_loads_credible(self) -> Finding:
        pulls = (pull for length in self.given.lengths for pull in length.breaking_tests)
        return not_far_above(self.chain.breaking_load_kn, stated(pulls, "load_kn"))

    @crosscheck("8-412.4(2)", zh="复试的链节有损坏的链环", en="A length that was retested had links that failed")
    def retests_have_a_cause(self) -> Finding:
        def rule(length: Length) -> Finding:
            return likely(
                at_least(1, length.defective_links),
                *map(length.path, ("defective_links", "reproof_load_kn", "reproof_withstood")),
                zh="记有复试，却没有损坏的链环，所以复试未经判定。",
                en="A retest is recorded but no link failed, so the retest has not been judged.",
            )

        offered = self.chain.offered()
        return first_doubt(
            (each for each in offered if each.has("reproof_load_kn") or each.reproof_withstood is False), rule
        )

    @crosscheck("8-412.5", zh="非必做的拉伸试验也合格", en="Tensile tests that were not required are sound too")
    def voluntary_tests(self) -> Finding:
        def rule(test: Specimens) -> Finding:
            return likely(
                holds(lambda: STEELS["2"].is_met_by(test)),
                *map(test.path, ("yield_mpa", "tensile_mpa", "elongation_pct")),
                zh="正火的 2 级焊接锚链不要求此项试验，但所记结果低于该等级。",
                en="Normalised, welded grade 2 chain needs no such test, but these results are below its grade.",
            )

        only_if(self.given.grade == 2 and not self.chain.needs_mechanical_tests())
        return first_doubt(self.specimens(), rule)


class OffshoreCrosschecks(SteelCrosschecks):
    name = "offshore_chain"
    given: OffshoreChainInputs
    chain: OffshoreChain

    def specimens(self) -> list[Specimens]:
        return self.given.mechanical_tests

    @crosscheck("G8-401.2(8)", "m", zh="长度与链环数相符", en="The length agrees with the number of links")
    def links_make_length(self) -> Finding:
        return _links_make_length(self.given, self.given)

    @crosscheck("G8-401.2(10)", "kg", zh="质量可信", en="The mass is credible")
    def mass_credible(self) -> Finding:
        return _not_overweight(self.given, self.given)

    @crosscheck("G8-401.2(10)", "kg/m", zh="设计每米质量可信", en="The design mass is credible")
    def design_mass_credible(self) -> Finding:
        only_if(self.given.studless)
        return likely(
            at_least(LEAST_STUDLESS_SHARE * STUD_LINK_KG_M * self.given.diameter_mm**2, self.given.design_mass_kg_m),
            *map(self.given.path, ("design_mass_kg_m", "diameter_mm")),
            zh="无档链的质量约为有档链的九成，此值低得多。",
            en="Studless chain weighs about nine tenths of stud link chain, and this is far less.",
        )

    @crosscheck("G8-401.2(12)", "kN", zh="拉力试验负荷可信", en="The proof load is credible")
    def proof_loads_credible(self) -> Finding:
        return not_far_above(self.chain.proof_load_kn, stated([self.given], "proof_load_kn"))

    @crosscheck("G8-401.2(11)", "kN", zh="破断试验负荷可信", en="Breaking loads are credible")
    def breaking_loads_credible(self) -> Finding:
        pulls: list[Section] = [*self.given.tests_beside_failure]
        for test in self.given.breaking_tests:
            pulls += [test, *test.retests, *test.after_renewal]
        return not_far_above(self.chain.breaking_load_kn, stated(pulls, "load_kn"))

    @crosscheck("G8-401.2(9)", zh="已测量的链环不多于总数", en="No more links were gauged than there are")
    def gauged_among_links(self) -> Finding:
        return among(self.given, "links_gauged", "link_count")

    @crosscheck("G8-401.2(9)", zh="超差的链环不多于已测量的", en="No more links were faulty than were gauged")
    def faulty_among_gauged(self) -> Finding:
        return among(self.given, "links_out_of_tolerance", "links_gauged")

    @crosscheck("G8-401.2(2)", "m", zh="连接链环位于链长之内", en="Connecting links lie within the chain")
    def connecting_links_within(self) -> Finding:
        only_if(self.given.connecting_links_at_m)
        return consistent(
            at_most(self.given.length_m, max(self.given.connecting_links_at_m)),
            *map(self.given.path, ("connecting_links_at_m", "length_m")),
        )

    @crosscheck("G8-401.2(5)", zh="检测了横档焊缝的锚链有焊接横档", en="Stud welds that were examined are declared")
    def stud_welds_declared(self) -> Finding:
        only_if(self.given.stud_welds_examined_pct)
        return likely(
            holds(lambda: not self.given.studless and self.given.studs_welded),
            *map(self.given.path, ("stud_welds_examined_pct", "studs_welded", "studless")),
            zh="记有横档焊缝的检测，却没有焊接的横档，所以焊缝未经判定。",
            en="Stud welds were examined but no stud is welded, so the welds have not been judged.",
        )

    @crosscheck("G8-401.2(12)", zh="做过补救的锚链有损坏的链环", en="Chain that was mended had links that failed")
    def retests_have_a_cause(self) -> Finding:
        only_if(self.given.tests_beside_failure or self.given.proof_repeated)
        return likely(
            at_least(1, self.given.proof_failures),
            *map(self.given.path, ("proof_failures", "tests_beside_failure", "proof_repeated")),
            zh="记有损坏后的试验，却没有损坏的链环，所以这些试验未经判定。",
            en="Tests that follow a failure are recorded but no link failed, so they have not been judged.",
        )
