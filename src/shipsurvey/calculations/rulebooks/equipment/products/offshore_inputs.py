"""The `offshore_chain` section of a test record."""

from typing import Annotated

from pydantic import Field

from shipsurvey.calculations.core import deciding, given, optional
from shipsurvey.calculations.rulebooks.equipment.products import chain_loads, links, mechanical


class BreakingTest(links.Pull):
    cause_found: bool = optional("不合格原因已查明", "The cause of a failure was found", False)
    retests: list[links.Pull] = optional(
        "同一取样段的两个附加试样", "Two further samples of that length", [], max_length=2
    )
    after_renewal: list[links.Pull] = optional(
        "切除缺陷链环后的复试", "Retest after the defective links were cut out", [], max_length=1
    )


class OffshoreChainInputs(links.LinkInputs):
    grade: chain_loads.OffshoreGrade = given("等级", "Grade")
    bar_grade: chain_loads.OffshoreGrade = given("圆钢等级（RSBC…）", "Grade of the bar (RSBC…)")
    single_point_chafing: bool = deciding("用作单点系泊防擦链", "Chafing chain for single-point mooring", False)
    length_m: float = given("长度", "Length", gt=0, le=10_000)
    link_count: int = given("链环数", "Number of links", ge=3, le=100_000)
    mass_kg: float = given("拉力试验后的质量", "Mass after the proof test", gt=0, le=10_000_000)
    design_mass_kg_m: float = given("无档链的设计每米质量", "Design mass a metre of studless chain", gt=0, le=2000)
    heats: int = given("炉号数", "Number of heats of steel", ge=1, le=200)
    batch_heat_treated: bool = given("分批热处理（非连续炉）", "Heat treated as a batch, not continuously")
    process_records: bool = given("加热、焊接和热处理记录齐全", "Heating, welding and heat treatment are recorded")
    connecting_links_at_m: list[Annotated[float, Field(ge=0, le=10_000)]] = given(
        "各普通连接链环的位置", "Where each connecting link stands", max_length=300
    )
    studs_welded: bool = given("横档焊接", "Studs are welded")
    stud_welding_approved: bool = optional("R4 及以上焊接横档已获特别认可", "Welded studs specially approved", False)
    stud_carbon_pct: float = given("焊接横档的含碳量", "Carbon in welded studs", gt=0, le=5)
    links_gauged: int = given("已测量的链环数", "Number of links gauged", ge=0, le=100_000)
    links_out_of_tolerance: int = given(
        "其中超差并已更换的链环数", "Of these, out of tolerance and renewed", ge=0, le=100_000
    )
    proof_load_kn: float = given("拉力试验负荷", "Proof load applied", gt=0, le=100_000)
    stretching_load_kn: float | None = deciding(
        "拉伸过短链段所用负荷", "Load used to stretch short links", gt=0, le=100_000
    )
    proof_failures: int = given("拉力试验中损坏的链环数", "Links that failed the proof test", ge=0, le=1000)
    proof_cause_found: bool = optional(
        "原因已查明且不涉及其余链段", "Their cause was found, and spares the rest", False
    )
    proof_repeated: bool = optional("换环后拉力复试合格", "Proof test passed again after renewing them", False)
    tests_beside_failure: list[links.Pull] = optional(
        "损坏链环两侧的破断试验", "Breaking tests either side of a failed link", [], max_length=2
    )
    breaking_tests: list[BreakingTest] = given("破断试验", "Breaking tests", max_length=200)
    alternative_test_approval: str | None = optional(
        "代替或免除破断试验的认可文号", "Approval to replace or waive the breaking test", max_length=100
    )
    mechanical_tests: list[mechanical.Specimens] = given("力学性能试验", "Mechanical tests", max_length=200)
    flash_welds_sound: bool = given(
        "全部闪光焊缝磁粉和超声检测合格", "Every flash weld passed magnetic and ultrasonic tests"
    )
    stud_welds_examined_pct: float = given("横档焊缝表面检测比例", "Share of stud welds crack-tested", ge=0, le=100)
    stud_weld_defects_found: bool = given("横档焊缝曾发现裂纹或未焊透", "Cracks or lack of fusion were found in them")
