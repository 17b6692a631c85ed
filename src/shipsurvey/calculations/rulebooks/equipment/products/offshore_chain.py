"""Offshore mooring chain of grades R3 to R5, and chafing chain for single-point mooring (Guidance, 8-401.2 and 3)."""

from shipsurvey.calculations.core import (
    Bands,
    Finding,
    NotApplicable,
    Reading,
    Subject,
    at_least,
    at_most,
    below,
    check,
    depends_on,
    for_surveyor,
    holds,
    included,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.products import chain_loads, links, mechanical
from shipsurvey.calculations.rulebooks.equipment.products.common import Certificate, Maker, one_of
from shipsurvey.calculations.rulebooks.equipment.products.offshore_inputs import BreakingTest, OffshoreChainInputs
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

INTERVAL_M = Bands(
    "G4.8.5",
    [0, 48, 60, 73, 85, 98, 111, 124, 137, 149, 162, 175, 186, 199, 210],
    [91, 110, 131, 152, 175, 198, 222, 250, 274, 297, 322, 346, 370, 395],
    includes="upper",
)
INTERVAL = Reading(
    "G8-401.2(11)",
    "指南表 4.8.5 中 186–199 mm 的取样间隔印作 379 m，而相邻两行为 346 m 和 395 m；取较严的 370 m。",
    "The Guidance's Table 4.8.5 prints 379 m for 186–199 mm, between 346 m and 395 m. The stricter 370 m is used.",
)


class _Offshore(Subject):
    name = "offshore_chain"
    given: OffshoreChainInputs

    def load(self, test: chain_loads.Test) -> float:
        depends_on(self.read(INTERVAL_M, self.given.diameter_mm))  # The Guidance ends where this table does.
        return chain_loads.offshore_load_kn(self, test, self.given.grade, self.given.diameter_mm, self.given.studless)


class OffshoreChain(_Offshore):
    title = Text("海上设施锚链", "Offshore mooring chain")
    certificate: Certificate = included()
    maker: Maker

    @value("G8-401.2(3)", zh="等级", en="Grade", certified=True)
    def grade(self) -> str:
        return self.given.grade

    @value("G8-401.2(8)", "mm", zh="公称直径", en="Nominal diameter", certified=True)
    def diameter_mm(self) -> float:
        return self.given.diameter_mm

    @value("G8-401.2(8)", zh="有档", en="Stud link", certified=True)
    def stud_link(self) -> bool:
        return not self.given.studless

    @value("8-414.2", "m", zh="长度", en="Length", certified=True)
    def length_m(self) -> float:
        return self.given.length_m

    @value("G8-401.2(10)", "kg", zh="质量", en="Mass", certified=True)
    def mass_kg(self) -> float:
        return self.given.mass_kg

    @value("G8-401.2(12)", "kN", zh="拉力试验负荷", en="Proof test load", certified=True)
    def proof_load_kn(self) -> float:
        return self.load("proof")

    @value("G8-401.2(11)", "kN", zh="破断试验负荷", en="Breaking test load", certified=True)
    def breaking_load_kn(self) -> float:
        return self.load("breaking")

    @value("G8-401.2(7)", zh="热处理", en="Heat treatment", certified=True)
    def heat_treatment(self) -> Text:
        return links.HEAT_TREATMENTS[self.given.heat_treatment]

    @value("8-414.2", zh="化学成分", en="Chemical composition", certified=True)
    def chemical_composition(self) -> str:
        return self.given.chemical_composition

    @value("G8-401.2(16)", zh="普通连接链环的位置", en="Connecting links stand at", certified=True)
    def connecting_links(self) -> Text:
        places = ", ".join(f"{place:g} m" for place in sorted(self.given.connecting_links_at_m))
        return Text.same(places) if places else Text("无", "None")

    @value("G8-412.1(3)", zh="备注", en="Remark", certified=True)
    def remark(self) -> Text:
        if not self.given.alternative_test_approval:
            raise NotApplicable
        return Text("适用代替破断试验", "Alternative breaking test applied")

    @value(
        "G8-401.2(16)",
        zh="标记（两端、每 100 m、连接链环及其邻环）",
        en="Marking, at the ends, every 100 m, and on and beside connecting links",
        certified=True,
    )
    def marking(self) -> str:
        return self.maker.offshore_stamp(self.given.grade, self.given.diameter_mm)

    @check("G8-401.2(6)", zh="制造厂及工艺已获认可", en="Works and process approved")
    def works(self) -> Finding:
        return holds(lambda: self.given.works_approved)

    @check("G8-401.2(18)", zh="工艺记录", en="Process records")
    def records(self) -> Finding:
        return holds(lambda: self.given.process_records)

    @check("G8-401.2(4)", zh="圆钢等级", en="Grade of the bar")
    def bar(self) -> Finding:
        return one_of([self.given.grade], lambda: self.given.bar_grade)

    @check("G8-401.2(7)", zh="热处理", en="Heat treatment")
    def heat_treated(self) -> Finding:
        return one_of(links.FULLY_TREATED, lambda: self.given.heat_treatment, links.HEAT_TREATMENTS)

    @check("G8-401.2(7)", "m", zh="分批热处理的锚链长度", en="Length of chain heat treated as a batch")
    def batch_length(self) -> Finding:
        only_if(self.given.batch_heat_treated)
        return below(55, lambda: self.given.length_m)

    @check("G8-401.2(2)", zh="任意 100 m 内的普通连接链环数", en="Connecting links in any 100 m")
    def connecting_link_count(self) -> Finding:
        places = self.given.connecting_links_at_m
        return at_most(3, max((sum(0 <= other - start < 100 for other in places) for start in places), default=0))

    def _only_for_welded_studs(self) -> None:
        if self.given.studless or not self.given.studs_welded:
            raise NotApplicable

    @check("G8-401.2(5)", zh="该等级允许焊接横档", en="Studs may be welded in this grade")
    def stud_welding(self) -> Finding:
        self._only_for_welded_studs()
        return holds(lambda: self.given.grade in ("R3", "R3S") or self.given.stud_welding_approved)

    @check("G8-401.2(4)", "%", zh="焊接横档的含碳量", en="Carbon in welded studs")
    def stud_carbon(self) -> Finding:
        self._only_for_welded_studs()
        if (found := below(0.25, lambda: self.given.stud_carbon_pct)).outcome != "fail":
            return found
        return for_surveyor(
            "验船师须确认横档为锚链圆钢或等效材料", "A surveyor must confirm studs of chain bar or its equal"
        )

    @check("G8-401.2(14)", "%", zh="横档焊缝表面检测比例", en="Share of stud welds crack-tested")
    def stud_welds(self) -> Finding:
        self._only_for_welded_studs()
        return at_least(100 if self.given.stud_weld_defects_found else 10, lambda: self.given.stud_welds_examined_pct)

    @check("G8-401.2(14)", zh="外观和无损检测", en="Visual and non-destructive examination", covers=["G8-401.2(17)"])
    def examination(self) -> Finding:
        return holds(lambda: self.given.surface_sound and self.given.flash_welds_sound)

    @check("G8-401.2(15)", "mm", zh="打磨深度", en="Depth of grinding")
    def grinding(self) -> Finding:
        return links.grinding(self, self.given.diameter_mm, self.given)

    @check("G8-401.2(10)", "kg", zh="质量", en="Mass")
    def mass(self) -> Finding:
        if self.given.studless:
            each_metre = self.given.design_mass_kg_m
        else:
            each_metre = self.compute(f"m = {chain_loads.STUD_LINK_KG_M} × d²", d=self.given.diameter_mm)
        return at_least(self.compute("m × l", m=each_metre, l=self.given.length_m), lambda: self.given.mass_kg)

    @check("G8-401.3", zh="单点系泊防擦链为 76 mm 的 R3 或 R4 有档链", en="Chafing chain is 76 mm stud link, R3 or R4")
    def chafing(self) -> Finding:
        only_if(self.given.single_point_chafing)
        return holds(lambda: self.given.diameter_mm == 76 and self.given.grade in ("R3", "R4") and self.stud_link)


class Tests(_Offshore):
    title = Text("试验与取样", "Tests and sampling")
    chain: OffshoreChain

    @value("G8-401.2(11)", zh="规定的试样组数", en="Samples required")
    def samples_required(self) -> int:
        interval = self.read(INTERVAL_M, self.given.diameter_mm)
        if interval == 370:
            self.rests_on(INTERVAL)
        return int(self.compute("max(ceil(l / s), n)", l=self.given.length_m, s=interval, n=self.given.heats))

    @check("G8-401.2(11)", zh="破断试验的取样数", en="Breaking samples taken")
    def breaking_samples(self) -> Finding:
        if approval := self.given.alternative_test_approval:
            return for_surveyor(
                f"验船师须确认 {approval} 所认可的代替试验或试验证据",
                f"A surveyor must confirm the other tests, or the evidence, approved in {approval}",
            )
        return at_least(self.samples_required, lambda: len(self.given.breaking_tests))

    @check("G8-401.2(13)", zh="力学性能试样组数", en="Sets of mechanical specimens")
    def mechanical_samples(self) -> Finding:
        return at_least(self.samples_required, lambda: len(self.given.mechanical_tests))

    @check("G8-401.2(12)", "kN", zh="拉力试验负荷", en="Proof load")
    def proof_test(self) -> Finding:
        return at_least(self.chain.proof_load_kn, lambda: self.given.proof_load_kn)

    @check("G8-401.2(12)", zh="拉力试验中损坏链环的处理", en="Links that failed the proof test are dealt with")
    def proof_failures(self) -> Finding:
        if not self.given.proof_failures:
            return holds(lambda: True)
        repaired = self.given.proof_cause_found and self.given.proof_repeated
        if self.given.proof_failures == 1:
            return holds(lambda: repaired, Text("查明原因，换环后复试", "Cause found, link renewed, proof repeated"))
        required = self.chain.breaking_load_kn
        passed = [pull.result(required) for pull in self.given.tests_beside_failure] == [True, True]
        wanted = Text("查明原因，两侧破断试验，换环后复试", "Cause found, a breaking test each side, proof repeated")
        return holds(lambda: repaired and passed, wanted)

    @check("G8-401.2(9)", "kN", zh="拉伸过短链段的负荷", en="Load used to stretch short links")
    def stretching(self) -> Finding:
        if self.given.stretching_load_kn is None:
            raise NotApplicable
        return at_most(self.compute("1.1 × F", F=self.chain.proof_load_kn), self.given.stretching_load_kn)


class EachBreakingTest(_Offshore):
    title = Text("破断试验", "Breaking test")
    each = "breaking_tests"
    item: BreakingTest
    chain: OffshoreChain

    def applies(self) -> bool:
        return bool(self.number) or not self.given.alternative_test_approval

    @check("G8-401.2(11)", "kN", zh="承受破断负荷 30 s", en="Holds the breaking load for 30 s")
    def withstood(self) -> Finding:
        required, test = self.chain.breaking_load_kn, self.item
        result = test.result(required)
        if result is None:
            self.note("负荷或保持时间不足", "The load or the time fell short")
        elif not result:
            self.note(
                "试样不合格；须查明原因，且两个附加试样合格", "It failed; the cause and two sound retests are needed"
            )
            retests = [pull.result(required) for pull in test.retests]
            renewed = len(retests) == 2 and [pull.result(required) for pull in test.after_renewal] == [True]
            result = test.cause_found and (retests == [True, True] or renewed)
        return holds(lambda: bool(result), required, test.load_kn)


class Dimensions(_Offshore, links.LinkDimensions):
    given: OffshoreChainInputs
    offshore = True

    @check("G8-401.2(8)", "mm", zh="最小内侧半径", en="Least inner radius")
    def inner_radius(self) -> Finding:
        required = self.compute("k × d", k=0.6 if self.given.studless else 0.65, d=self.given.diameter_mm)
        return at_least(required, lambda: min((link.inner_radius_mm for link in self.given.gaugings), default=0))

    @check("G8-401.2(9)", zh="测量的链环数", en="Links gauged")
    def links_gauged(self) -> Finding:
        count, faulty = self.given.link_count, self.given.links_out_of_tolerance
        required = count if faulty >= 2 else self.compute("ceil(0.05 × n)", n=count)
        return at_least(max(required, min(40, count)) if faulty else required, lambda: self.given.links_gauged)


class Mechanical(_Offshore, mechanical.MechanicalTest):
    @property
    def grade(self) -> str:
        return self.given.grade

    def places(self) -> tuple[mechanical.Place, ...]:
        return ("base", "weld", "crown")
