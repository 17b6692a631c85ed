"""The `anchoring` section of the particulars (chapter 8, sections 1 and 2)."""

from collections.abc import Mapping
from typing import Literal, Self

from pydantic import model_validator

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.rulebooks.equipment.products.citations import Certified
from shipsurvey.calculations.rulebooks.equipment.products.common import ANCHOR_KINDS, AnchorKind
from shipsurvey.calculations.rulebooks.equipment.vessel import FROM_DEPTH
from shipsurvey.calculations.shared.common import Named
from shipsurvey.reading.validation import Invalid
from shipsurvey.text import Text

ROPE_KINDS = {"wire": Text("钢丝绳", "Steel wire"), "fibre": Text("纤维绳", "Fibre")}


class Tier(Named):
    length_m: float = given("长度（船长 L 范围内）", "Length within L", gt=0, le=500)
    breadth_m: float = given("最大宽度", "Greatest breadth", gt=0, le=100)
    height_m: float = given("中心线处高度", "Height on the centreline", gt=0, le=30)
    stack: int = optional("所属的一组（首楼等分开的结构另编一组）", "Stack; number a forecastle apart", 1, ge=1, le=20)
    superstructure: bool = deciding("上层建筑（侧壁达船舷）", "A superstructure: its sides reach the ship's", False)


class Anchor(Certified):
    mass_kg: float = given("质量（不含横杆）", "Mass, without any stock", gt=0, le=100_000, per_vessel=True)

    def kinds(self) -> tuple[str, ...]:
        return ("anchor",)

    def claims(self, parent: Section) -> Mapping[str, float | str | None]:
        return {"anchor.kind": vars(parent).get("anchor_kind"), "anchor.mass_kg": vars(self).get("mass_kg")}


class Chain(Certified):
    length_m: float = given("长度（含卸扣）", "Length, with its shackles", gt=0, le=2000, per_vessel=True)
    diameter_mm: float = given("公称直径", "Nominal diameter", ge=5, le=162)

    def kinds(self) -> tuple[str, ...]:
        return ("chain",)

    def claims(self, parent: Section) -> Mapping[str, float | str | None]:
        inputs = vars(parent)
        harder_bar = inputs.get("chain_grade") == 1 and inputs["chain_of_grade_2_bar"]
        return {
            "chain.grade": inputs.get("chain_grade"),
            "chain.diameter_mm": vars(self).get("diameter_mm"),
            "chain.stud_link": True,
            "chain.material": "RSBC 50" if harder_bar else None,
        }


class Accessory(Certified):
    grade: Literal[1, 2, 3] = given("所配锚链的等级", "Grade of the chain that it is made for")
    chain_diameter_mm: float = given("所配锚链的直径", "Diameter of the chain that it is made for", ge=5, le=162)

    def kinds(self) -> tuple[str, ...]:
        return ("accessory",)

    def claims(self, parent: Section) -> Mapping[str, float | str | None]:
        return {
            "accessory.grade": str(self.grade) if self.has("grade") else None,
            "accessory.chain_diameter_mm": vars(self).get("chain_diameter_mm"),
        }


class WireCable(Certified):
    length_m: float = given("长度", "Length", gt=0, le=5000)
    breaking_load_kn: float = given("破断负荷", "Breaking load", gt=0, le=50_000, per_vessel=True)
    chain_tail_m: float = given("锚端连接链长度", "Length of chain at the anchor", ge=0, le=500)
    stowage_to_winch_m: float | None = optional("锚收藏位置至绞车的距离", "Stowed anchor to winch", gt=0, le=200)

    def kinds(self) -> tuple[str, ...]:
        return ("wire_rope",)

    def claims(self, parent: Section) -> Mapping[str, float | str | None]:
        return {"wire_rope.breaking_load_kn": vars(self).get("breaking_load_kn")}


class Rope(Certified):
    kind: Literal["wire", "fibre"] = given("种类", "Kind", choices=ROPE_KINDS)
    count: int = optional("根数", "How many", 1, ge=1, le=60)
    length_m: float = given("每根长度", "Length of each", gt=0, le=2000)
    breaking_load_kn: float = given("证书所载破断负荷", "Breaking load, as certified", gt=0, le=10_000, per_vessel=True)
    diameter_mm: float | None = optional("直径", "Diameter", ge=3, le=250)

    @model_validator(mode="after")
    def _kind_of_a_cited_rope(self) -> Self:
        if self.certificate_no and not self.has("kind"):
            raise Invalid("填写本系统的产品证书号时须填写绳索的种类", "kind is needed with certificate_no")
        return self

    def kinds(self) -> tuple[str, ...]:
        return (f"{self.kind}_rope",) if self.has("kind") else ("wire_rope", "fibre_rope")

    def claims(self, parent: Section) -> Mapping[str, float | str | None]:
        fields = ("breaking_load_kn", "diameter_mm") if self.has("kind") else ()
        return {f"{self.kind}_rope.{field}": vars(self).get(field) for field in fields}


class AnchoringInputs(Section):
    displacement_t: float = given("夏季载重线排水量 Δ", "Displacement Δ at the summer load line", gt=0, le=1_000_000)
    freeboard_m: float = given(
        "船中处水线至最上层甲板的距离 f", "Waterline to the upper deck amidships f", ge=0, le=40, instead=FROM_DEPTH
    )
    tiers: list[Tier] = given(
        "上层建筑和甲板室，自下而上", "Superstructure and deckhouse tiers, lowest first", max_length=50
    )
    anchor_kind: AnchorKind = given("锚的种类", "Kind of anchor", choices=ANCHOR_KINDS)
    anchors: list[Anchor] = given("首锚（不含备锚）", "Bower anchors, without spares", max_length=6)
    heavier_anchors_approved: bool = optional("超重 7% 以上已获认可", "More than 7% overweight is approved", False)
    chain_grade: Literal[1, 2, 3] = given("锚链等级", "Chain grade")
    chain_of_grade_2_bar: bool = optional("1 级锚链以 2 级圆钢制成", "Grade 1 chain is made of grade 2 bar", False)
    chains: list[Chain] = given("首锚链", "Bower chain cables", max_length=60)
    accessories: list[Accessory] = deciding("卸扣和转环", "Shackles and swivels", [], max_length=100)
    wire_cables: list[WireCable] = optional(
        "经认可代替锚链的钢丝绳", "Wire ropes approved in place of chain", [], max_length=8
    )
    towlines: list[Rope] = optional("拖索", "Towlines", [], max_length=6)
    mooring_ropes: list[Rope] = given("系泊索（不含备用）", "Mooring lines, without spares", max_length=60)
    international_voyages: bool = deciding("从事国际航行", "Makes international voyages", True)
    emergency_towing_forward: bool = given("首部设有应急拖带装置", "Emergency towing arrangement forward")
    emergency_towing_aft: bool = given("尾部设有应急拖带装置", "Emergency towing arrangement aft")
