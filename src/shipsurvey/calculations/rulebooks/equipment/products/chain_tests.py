"""The tests of a ship's chain, with their sampling and retests (8-412)."""

from shipsurvey.calculations.core import (
    Finding,
    Grid,
    NotApplicable,
    above,
    at_least,
    check,
    for_surveyor,
    holds,
    listing,
)
from shipsurvey.calculations.rulebooks.equipment.products import chain_sampling, links, mechanical
from shipsurvey.calculations.rulebooks.equipment.products.chain import WELDED, Chain, ChainSubject
from shipsurvey.calculations.rulebooks.equipment.products.chain_inputs import ChainInputs, Length
from shipsurvey.text import Text


class Breaking(ChainSubject):
    title = Text("破断试验与取样", "Breaking tests and sampling")
    chain: Chain

    def _standings(self) -> dict[int, tuple[int, chain_sampling.Standing]]:
        """For the index of each length, the number of its lot and its standing."""
        required, lengths = self.chain.breaking_load_kn, self.given.lengths
        found: dict[int, tuple[int, chain_sampling.Standing]] = {}
        for number, lot in enumerate(self.lots(), 1):
            results = []
            for unit in lot:
                pulls = [pull.result(required) for index in unit for pull in lengths[index].breaking_tests]
                results.append([result for result in pulls if result is not None])
            for unit, standing in zip(lot, chain_sampling.standings(results), strict=True):
                found |= dict.fromkeys(unit, (number, standing))
        return found

    @listing("8-412.4(1)", zh="各节的破断试验结论", en="What the breaking tests say of each length")
    def acceptance(self) -> Grid:
        if self.given.alternative_test_approval:
            raise NotApplicable
        headings = [Text("节", "Length"), Text("组", "Lot"), Text("试样", "Samples"), Text("结论", "Standing")]
        rows = []
        for index, (lot, standing) in self._standings().items():
            length = self.given.lengths[index]
            wording = Text("已剔除", "Withdrawn") if length.withdrawn else chain_sampling.STANDINGS[standing]
            rows.append((index + 1, lot, len(length.breaking_tests), wording))
        return Grid(headings, rows)

    @check("8-412.2", zh="破断试验合格的节数", en="Lengths accepted by breaking tests", covers=["8-412.4(1)"])
    def breaking_tests(self) -> Finding:
        if self.given.alternative_test_approval:
            raise NotApplicable
        offered = {
            index: standing
            for index, (_, standing) in self._standings().items()
            if not self.given.lengths[index].withdrawn
        }
        unaccepted = {index for index, standing in offered.items() if standing != "accepted"}
        if untested := self._tests_lacking(unaccepted):
            return Finding("missing_input", "≥", len(offered), missing=untested)
        for standing, wording in chain_sampling.STANDINGS.items():
            which = ", ".join(str(index + 1) for index in offered if offered[index] == standing)
            if which and standing != "accepted":
                self.note(f"第 {which} 节：{wording.zh}", f"Length {which}: {wording.en}")
        return at_least(len(offered), len(offered) - len(unaccepted))

    def _tests_lacking(self, unaccepted: set[int]) -> tuple[str, ...]:
        """The fields to ask for, when all that keeps these lengths from acceptance is that their lots have no test."""
        lots = [[index for unit in lot for index in unit] for lot in self.lots()]
        untested = [lot for lot in lots if not any(self.given.lengths[index].breaking_tests for index in lot)]
        if not unaccepted <= {index for lot in untested for index in lot}:
            return ()
        return tuple(f"chain.lengths[{lot[0] + 1}].breaking_tests" for lot in untested if unaccepted & set(lot))

    @check("G8-412.1", "kN", zh="以其他试验代替破断试验", en="Other tests in place of the breaking test")
    def alternative_test(self) -> Finding:
        if not (approval := self.given.alternative_test_approval):
            raise NotApplicable
        if self.given.grade == 1 or self.given.heat_treatment == "none":
            self.note("仅适用于经热处理的 2 级或 3 级锚链", "Only for heat-treated chain of grade 2 or 3")
            return holds(lambda: False)
        if (large := above(6000, self.chain.breaking_load_kn)).outcome == "fail":
            return large
        return for_surveyor(
            f"验船师须确认 {approval} 所认可的无损、宏观、弯曲和拉伸试验合格，且更大链径已在工艺认可时做过破断试验",
            f"A surveyor must confirm the non-destructive, macro, bend and tensile tests approved in {approval}, "
            "and that a larger chain was broken when the process was approved",
        )

    @check("8-412.5(2)", zh="力学性能试样组数", en="Sets of mechanical specimens")
    def mechanical_samples(self) -> Finding:
        if not self.needs_mechanical_tests():
            raise NotApplicable
        return at_least(len(self.lots()), lambda: len(self.given.mechanical_tests))


class EachLength(ChainSubject):
    title = Text("链节", "Length")
    each = "lengths"
    item: Length
    chain: Chain

    def applies(self) -> bool:
        return not self.item.withdrawn

    @check("8-404.2", zh="链环数为奇数", en="Odd number of links")
    def odd_links(self) -> Finding:
        if self.item.has_swivel:
            raise NotApplicable
        return holds(lambda: self.item.link_count % 2 == 1, Text("奇数", "odd"), self.item.link_count)

    @check("8-411", "kg", zh="质量", en="Mass")
    def mass(self) -> Finding:
        if self.given.studless:
            raise NotApplicable
        required = self.compute("m × l", m=self.chain.least_mass_kg_m, l=self.item.length_m)
        return at_least(required, lambda: self.item.mass_kg)

    @check("8-412.3", "kN", zh="拉力试验", en="Proof test", covers=["8-412.4(2)"])
    def proof_test(self) -> Finding:
        required = self.chain.proof_load_kn
        first = at_least(required, lambda: self.item.proof_load_kn)
        if first.outcome == "missing_input" or not self.item.defective_links:
            return first
        self.cite("8-412.4(2)")
        if self.item.defective_links > self.compute("0.05 × n", n=self.item.link_count):
            why = Text("损坏的链环超过 5%，不得复试", "More than 5% of the links failed, so no retest is allowed")
        elif self.item.reproof_withstood is None:
            why = Text("有链环损坏；换环后可复试一次", "Links failed; one retest is allowed after replacing them")
        elif not self.item.reproof_withstood:
            why = Text("唯一的一次复试不合格", "The only retest allowed has failed")
        else:
            self.note("换环后复试", "Retested after links were replaced")
            return at_least(required, lambda: self.item.reproof_load_kn)
        return Finding("fail", required=required, note=why)


class Dimensions(ChainSubject, links.LinkDimensions):
    given: ChainInputs


class Mechanical(ChainSubject, mechanical.MechanicalTest):
    def applies(self) -> bool:
        return self.needs_mechanical_tests()

    @property
    def grade(self) -> str:
        return str(self.given.grade)

    def places(self) -> tuple[mechanical.Place, ...]:
        if self.given.process in WELDED:
            return ("base", "weld")
        return ("base",) if self.given.grade == 3 else ()
