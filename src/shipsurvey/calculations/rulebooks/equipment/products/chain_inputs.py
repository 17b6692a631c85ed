"""The `chain` section of a test record (chapter 8, section 4)."""

from typing import Literal

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.rulebooks.equipment.products.links import PROCESSES, LinkInputs, Pull
from shipsurvey.calculations.rulebooks.equipment.products.mechanical import Specimens
from shipsurvey.text import Text

Material = Literal["RSBC 31", "RSBC 50", "RSBC 70", "RSCC 50", "RSCC 70", "RSFC 50", "RSFC 70"]
CHAFING = {"ETA1000": Text.same("ETA1000"), "ETA2000": Text.same("ETA2000")}


class Length(Section):
    length_m: float = given("长度", "Length", gt=0, le=100)
    link_count: int = given("链环数", "Number of links", ge=1, le=5000)
    has_swivel: bool = optional("带转环", "Has a swivel", False)
    mass_kg: float = given("拉力试验后的质量", "Mass after the proof test", gt=0, le=60_000)
    proof_load_kn: float = given("拉力试验负荷", "Proof load applied", gt=0, le=100_000)
    defective_links: int = given("拉力试验中损坏的链环数", "Links that failed the proof test", ge=0, le=5000)
    reproof_load_kn: float = given("换环后复试的负荷", "Proof load after replacing them", gt=0, le=100_000)
    reproof_withstood: bool | None = optional("复试合格", "Withstood that second proof test")
    breaking_tests: list[Pull] = optional("破断试验，按先后顺序", "Breaking tests, in order", [], max_length=2)
    withdrawn: bool = optional("已剔除，不列入证书", "Withdrawn, and not on the certificate", False)


class ChainInputs(LinkInputs):
    grade: Literal[1, 2, 3] = given("等级", "Grade")
    chafing_for: Literal["ETA1000", "ETA2000"] | None = deciding(
        "用作应急拖带装置的防擦链", "Chafing chain for an emergency towing arrangement", choices=CHAFING
    )
    process: Literal["flash_welded", "pressure_welded", "cast", "forged"] = given(
        "制造方法", "Process", choices=PROCESSES
    )
    material: Material = given("材料", "Material")
    preheated: bool = optional("焊前充分预热", "Fully preheated before welding", False)
    studs_of_steel: bool = given("横档为低碳钢或与链环同材", "Studs are of mild steel or the links' own steel")
    studs_secure: bool = given("横档压紧到位；焊接的符合 408", "Studs are pressed home, and any welds are as 408 says")
    studless_standard: str | None = optional(
        "无档链所依据的认可标准", "Approved standard of a studless chain", max_length=100
    )
    lengths: list[Length] = given(
        "各节锚链，按制造顺序", "Lengths, in order of manufacture", min_length=1, max_length=100
    )
    alternative_test_approval: str | None = optional(
        "代替破断试验的认可文号", "Approval of tests in place of the breaking test", max_length=100
    )
    mechanical_tests: list[Specimens] = given("力学性能试验", "Mechanical tests", max_length=100)
