"""Anchor chain of grades 1 to 3 (chapter 8, section 4), and chafing chain for emergency towing."""

from shipsurvey.calculations.core import (
    Finding,
    NotApplicable,
    Reading,
    Subject,
    at_least,
    below,
    check,
    for_surveyor,
    holds,
    included,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.products import chain_loads, chain_sampling, links
from shipsurvey.calculations.rulebooks.equipment.products.chain_inputs import ChainInputs, Length
from shipsurvey.calculations.rulebooks.equipment.products.common import Certificate, Maker, one_of
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

WELDED = ("flash_welded", "pressure_welded")
# Table 4.8.5, with its notes that allow the next grade's steel.
MATERIALS = {
    "welded": {1: ["RSBC 31", "RSBC 50"], 2: ["RSBC 50"], 3: ["RSBC 70"]},
    "cast": {1: [], 2: ["RSCC 50", "RSCC 70"], 3: ["RSCC 70"]},
    "forged": {1: [], 2: ["RSFC 50", "RSFC 70"], 3: ["RSFC 70"]},
}
CHAFING_MM = {"ETA1000": {2: 62, 3: 52}, "ETA2000": {2: 90, 3: 76}}  # The Guidance's Table 4.8.1
CHAFING_SWL_KN = {"ETA1000": 1000, "ETA2000": 2000}

LEAST_MASS = Reading(
    "8-411",
    "411 称表列质量为标准值，表 4.8.8 的表名则称最低质量；按最低质量判定。",
    "411 calls the tabled mass a standard, and the title of Table 4.8.8 a minimum. It is held as a minimum.",
)


class ChainSubject(Subject):
    name = "chain"
    given: ChainInputs

    def offered(self) -> list[Length]:
        return [length for length in self.given.lengths if not length.withdrawn]

    def lots(self) -> list[list[list[int]]]:
        return chain_sampling.lots([length.length_m for length in self.given.lengths])

    def needs_mechanical_tests(self) -> bool:
        """Table 4.8.9 asks nothing of grade 1, or of welded grade 2 that has been normalised."""
        if self.given.grade == 2:
            return self.given.process not in WELDED or self.given.heat_treatment == "none"
        return self.given.grade == 3


class Chain(ChainSubject):
    title = Text("锚链", "Anchor chain")
    certificate: Certificate = included()
    maker: Maker

    @value("8-402", zh="等级", en="Grade", covers=["8-414.2"], certified=True)
    def grade(self) -> int:
        return self.given.grade

    @value("8-409.2", "mm", zh="公称直径", en="Nominal diameter", certified=True)
    def diameter_mm(self) -> float:
        return self.given.diameter_mm

    @value("8-409.2", zh="有档", en="Stud link", certified=True)
    def stud_link(self) -> bool:
        return not self.given.studless

    @value("8-403.1", zh="材料", en="Material", certified=True)
    def material(self) -> str:
        return self.given.material

    @value("8-414.2", zh="节数", en="Number of lengths", certified=True)
    def length_count(self) -> int:
        return len(self.offered())

    @value("8-409.3", "m", zh="总长度", en="Total length", certified=True)
    def length_m(self) -> float:
        return self.total("Σ l", (length.length_m for length in self.offered()))

    @value("8-411", "kg", zh="总质量", en="Total mass", certified=True)
    def mass_kg(self) -> float:
        return self.total("Σ m", (length.mass_kg for length in self.offered()))

    @value("8-412.3", "kN", zh="拉力试验负荷", en="Proof test load", certified=True)
    def proof_load_kn(self) -> float:
        return chain_loads.load_kn(self, "proof", self.given.grade, self.given.diameter_mm)

    @value("8-412.2", "kN", zh="破断试验负荷", en="Breaking test load", certified=True)
    def breaking_load_kn(self) -> float:
        return chain_loads.load_kn(self, "breaking", self.given.grade, self.given.diameter_mm)

    @value("8-411", "kg/m", zh="每米最低质量", en="Least mass a metre", readings=[LEAST_MASS])
    def least_mass_kg_m(self) -> float:
        return chain_loads.mass_kg_m(self, self.given.diameter_mm)

    @value("8-406", zh="热处理", en="Heat treatment", certified=True)
    def heat_treatment(self) -> Text:
        return links.HEAT_TREATMENTS[self.given.heat_treatment]

    @value("8-414.2", zh="化学成分", en="Chemical composition", certified=True)
    def chemical_composition(self) -> str:
        return self.given.chemical_composition

    @value("G8-412.1(3)", zh="备注", en="Remark", certified=True)
    def remark(self) -> Text:
        if not self.given.alternative_test_approval:
            raise NotApplicable
        return Text("适用代替破断试验", "Alternative breaking test applied")

    @value("8-414.1", zh="标记（每节两端的链环）", en="Marking, on both end links of each length", certified=True)
    def marking(self) -> str:
        return self.maker.stamp(f"G{self.given.grade}", f"{self.given.diameter_mm:g}")

    @check("8-414.2", zh="列入证书的节数", en="Lengths on the certificate")
    def lengths_offered(self) -> Finding:
        return at_least(1, lambda: self.length_count)

    @check("8-405.1", zh="制造厂及工艺已获认可", en="Works and process approved", covers=["8-103"])
    def works(self) -> Finding:
        return holds(lambda: self.given.works_approved)

    @check("8-403.1", zh="链环材料", en="Material of the links", covers=["8-102"])
    def link_material(self) -> Finding:
        allowed = MATERIALS["welded" if self.given.process in WELDED else self.given.process][self.given.grade]
        if not allowed:
            self.note("1 级锚链只可焊接制成", "Grade 1 chain can only be welded")
        return one_of(allowed, lambda: self.given.material)

    @check("8-403.2", zh="横档材料", en="Material of the studs")
    def stud_material(self) -> Finding:
        if self.given.studless:
            raise NotApplicable
        return holds(lambda: self.given.studs_of_steel)

    @check("8-405.3", zh="横档的固定", en="Fixing of the studs", covers=["8-408"])
    def stud_fixing(self) -> Finding:
        only_if(not self.given.studless and self.given.process in WELDED)
        return holds(lambda: self.given.studs_secure)

    @check("8-401.1", zh="无档链依据认可的标准", en="Studless chain is made to an approved standard")
    def studless(self) -> Finding:
        if not self.given.studless:
            raise NotApplicable
        if not (standard := self.given.studless_standard):
            return Finding("missing_input", missing=("chain.studless_standard",))
        return for_surveyor(
            f"验船师须按 {standard} 确认链环尺寸和试验负荷；表 4.8.8 只列有档锚链",
            f"A surveyor must confirm proportions and loads against {standard}; Table 4.8.8 is for stud link chain",
        )

    @check("8-405.2", "mm", zh="压力焊仅用于 1、2 级小直径无档链", en="Pressure welding only for small studless chain")
    def pressure_welding(self) -> Finding:
        if self.given.process != "pressure_welded":
            raise NotApplicable
        if not self.given.studless or self.given.grade == 3:
            return holds(lambda: False)
        return below(26, self.given.diameter_mm)

    @check("8-406.1", zh="热处理", en="Heat treatment")
    def heat_treated(self) -> Finding:
        as_welded = self.given.grade == 1 or (self.given.process in WELDED and self.given.preheated)
        lower = ["none", "normalised"] if as_welded else ["normalised"]
        allowed = links.FULLY_TREATED if self.given.grade == 3 else lower
        return one_of(allowed, lambda: self.given.heat_treatment, links.HEAT_TREATMENTS)

    @check("8-407.1", zh="表面检查", en="Visual examination", covers=["8-412.1", "8-415"])
    def surface(self) -> Finding:
        return holds(lambda: self.given.surface_sound)

    @check("8-407.2", "mm", zh="打磨深度", en="Depth of grinding")
    def grinding(self) -> Finding:
        return links.grinding(self, self.given.diameter_mm, self.given)

    @check("G8-401.1", "mm", zh="防擦链的直径", en="Diameter of a chafing chain", covers=["8-401.2"])
    def chafing_diameter(self) -> Finding:
        if not self.given.chafing_for:
            raise NotApplicable
        if self.given.grade == 1 or self.given.studless:
            self.note("防擦链应为 2 级或 3 级有档链", "A chafing chain is stud link, of grade 2 or 3")
            return holds(lambda: False)
        return at_least(CHAFING_MM[self.given.chafing_for][self.given.grade], lambda: self.given.diameter_mm)

    @check("G8-401.1", "kN", zh="防擦链的破断负荷", en="Breaking load of a chafing chain")
    def chafing_strength(self) -> Finding:
        if not self.given.chafing_for:
            raise NotApplicable
        required = self.compute("2 × SWL", SWL=CHAFING_SWL_KN[self.given.chafing_for])
        return at_least(required, lambda: self.breaking_load_kn)
