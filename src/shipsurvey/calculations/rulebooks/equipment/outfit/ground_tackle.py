"""Anchors and their cables (8-202, 8-203)."""

from shipsurvey.calculations.core import (
    Finding,
    NotApplicable,
    Reading,
    Subject,
    at_least,
    at_most,
    check,
    depends_on,
    holds,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.outfit.anchoring_inputs import Accessory, WireCable
from shipsurvey.calculations.rulebooks.equipment.outfit.equipment_table import BOWER_ANCHORS
from shipsurvey.calculations.rulebooks.equipment.outfit.number import Anchoring, EquipmentNumber
from shipsurvey.calculations.rulebooks.equipment.products import chain_loads
from shipsurvey.calculations.rulebooks.equipment.products.common import ANCHOR_KINDS
from shipsurvey.calculations.shared.common import only_if, referred
from shipsurvey.reading.fields import fold
from shipsurvey.text import Text

MASS_FACTOR = {"stockless": 1, "stocked": 0.8, "high_holding": 0.75, "super_high_holding": 0.5}

WIRE_ANCHOR = Reading(
    "G8-203.1(3)",
    "以钢丝绳代替锚链时，1.25 倍指锚的质量（原文作“锚链”）。",
    "With wire rope in place of chain, the factor 1.25 applies to the anchor's mass; the text says the chain's.",
)
SOFT_CHAIN = Reading(
    "8-203.1",
    "大抓力锚不得配用 RSBC 31 圆钢制成的 1 级锚链；抓力更大的超大抓力锚同样对待。",
    "Grade 1 chain of RSBC 31 bar is barred with high holding power anchors; so it is with super high ones too.",
)
READINGS = (WIRE_ANCHOR, SOFT_CHAIN)


class Anchors(Anchoring):
    title = Text("锚", "Anchors")
    equipment: EquipmentNumber

    @value("8-101.1", zh="首锚数量", en="Number of bower anchors", certified=True)
    def anchor_count(self) -> int:
        depends_on(self.equipment.row)  # Outside the table there is no answer.
        return BOWER_ANCHORS

    @value("8-202", zh="锚的种类", en="Kind of anchor", certified=True)
    def anchor_kind(self) -> Text:
        return ANCHOR_KINDS[self.given.anchor_kind]

    @value(
        "8-202", "kg", zh="每个锚的规定质量", en="Required mass of each anchor", covers=["G8-203.1(3)"], certified=True
    )
    def anchor_mass_kg(self) -> float:
        table, factor = self.equipment.row.anchor_kg, MASS_FACTOR[self.given.anchor_kind]
        if self.given.wire_cables:
            self.rests_on(WIRE_ANCHOR)
            return self.compute("m = ceil(1.25 × k × m₀)", k=factor, m0=table)
        return self.compute("m = ceil(k × m₀)", k=factor, m0=table)

    def _masses(self) -> list[float]:
        return sorted((anchor.mass_kg for anchor in self.given.anchors), reverse=True) or [0]

    @check("8-101.1", zh="首锚数量", en="Bower anchors fitted")
    def anchors_fitted(self) -> Finding:
        return at_least(self.anchor_count, lambda: len(self.given.anchors))

    @check("8-202.1", "kg", zh="两首锚的总质量", en="Mass of the two bower anchors together")
    def total_anchor_mass(self) -> Finding:
        required = self.compute("n × m", n=BOWER_ANCHORS, m=self.anchor_mass_kg)
        return at_least(required, lambda: sum(self._masses()[:BOWER_ANCHORS]))

    @check("8-202.1", "kg", zh="最轻的锚", en="Lightest anchor")
    def lightest_anchor(self) -> Finding:
        return at_least(self.compute("0.93 × m", m=self.anchor_mass_kg), lambda: min(self._masses()))

    @check("8-202.1", "kg", zh="最重的锚", en="Heaviest anchor")
    def heaviest_anchor(self) -> Finding:
        finding = at_most(self.compute("1.07 × m", m=self.anchor_mass_kg), lambda: max(self._masses()))
        if not self.given.heavier_anchors_approved:
            return finding
        return referred(finding, "验船师应核对船级社的认可文件。", "The surveyor must sight the society's approval.")

    @check("8-202.4", "kg", zh="超大抓力锚的质量上限", en="Greatest mass of a super high holding power anchor")
    def super_high_holding_limit(self) -> Finding:
        if self.given.anchor_kind != "super_high_holding":
            raise NotApplicable
        fitted = [anchor.mass_kg for anchor in self.given.anchors] if self.given.has("anchors") else []
        return at_most(1500, max([self.anchor_mass_kg, *fitted]))

    @check("8-101.4", zh="每个锚各有其证书", en="No two anchors cite one certificate")
    def own_certificates(self) -> Finding:
        # An outside certificate may cover several anchors; one issued here is for a single anchor.
        numbers = [fold(anchor.cited_no) for anchor in self.given.anchors if (anchor.certificate_no or "").strip()]
        if not numbers:
            raise NotApplicable
        return holds(lambda: len(set(numbers)) == len(numbers))


class Cables(Anchoring):
    title = Text("锚链", "Chain cables")
    equipment: EquipmentNumber

    def _table_diameter(self) -> float | None:
        return self.equipment.row.chain_mm[self.given.chain_grade - 1]

    @value("8-101.1", "m", zh="锚链规定总长度", en="Required total length of chain", certified=True)
    def chain_length_m(self) -> float:
        return float(self.equipment.row.chain_m)

    @value("8-203.1", zh="锚链等级", en="Chain grade", certified=True)
    def chain_grade(self) -> int:
        return self.given.chain_grade

    @value("8-101.1", "mm", zh="锚链规定直径", en="Required chain diameter", certified=True)
    def chain_diameter_mm(self) -> float:
        if (diameter := self._table_diameter()) is None:
            raise NotApplicable
        return float(diameter)

    @value("8-411", "kN", zh="规定锚链的破断试验负荷", en="Breaking test load of the required chain")
    def chain_break_kn(self) -> float:
        return chain_loads.load_kn(self, "breaking", self.given.chain_grade, self.chain_diameter_mm)

    def fitted_break_kn(self, shown_in: Subject) -> float:
        """Of the heaviest cable fitted, or of the required chain while that is unknown."""
        loads = [wire.breaking_load_kn for wire in self.given.wire_cables]
        if self._lists_chain:
            diameter = max(chain.diameter_mm for chain in self.given.chains)
            loads.append(chain_loads.load_kn(shown_in, "breaking", self.given.chain_grade, diameter))
        return max(loads) if loads else self.chain_break_kn

    @property
    def _lists_chain(self) -> bool:
        return self.given.has("chains") and bool(self.given.chains)

    @property
    def _has_chain(self) -> bool:
        """Wire in place of one cable does not excuse the chain that is listed beside it."""
        return self._lists_chain or not self.given.wire_cables

    @check("8-101.1", zh="表 4.8.1 列有该等级的锚链", en="Table 4.8.1 has this grade for the ship")
    def chain_grade_listed(self) -> Finding:
        diameters = self.equipment.row.chain_mm
        lowest = next(grade for grade, diameter in enumerate(diameters, 1) if diameter)
        return at_least(lowest, lambda: self.given.chain_grade)

    @check("8-203.1", zh="大抓力锚不配用 RSBC 31 锚链", en="No RSBC 31 chain on a high holding power anchor")
    def chain_suits_anchor(self) -> Finding:
        only_if(self._has_chain and self.given.anchor_kind not in ("stockless", "stocked"))
        if self.given.anchor_kind == "super_high_holding":
            self.rests_on(SOFT_CHAIN)
        return holds(lambda: self.given.chain_grade > 1 or self.given.chain_of_grade_2_bar)

    @check("8-101.1", "m", zh="锚链总长度", en="Total length of chain", covers=["G8-409.2"])
    def chain_length(self) -> Finding:
        if self.given.wire_cables:
            raise NotApplicable
        return at_least(self.chain_length_m, lambda: sum(chain.length_m for chain in self.given.chains))

    @check("8-101.1", "mm", zh="最小的锚链直径", en="Smallest chain diameter")
    def chain_diameter(self) -> Finding:
        only_if(self._has_chain)
        return at_least(self.chain_diameter_mm, lambda: min((c.diameter_mm for c in self.given.chains), default=0))

    @check("G8-203.1(2)", "m", zh="锚用钢丝绳总长度", en="Total length of anchor wire", covers=["8-203.3"])
    def wire_length(self) -> Finding:
        if not self.given.wire_cables:
            raise NotApplicable
        required = self.compute("1.5 × l", l=self.chain_length_m)
        return at_least(required, lambda: sum(wire.length_m for wire in self.given.wire_cables))


class EachAccessory(Anchoring):
    title = Text("锚链附件", "Chain accessory")
    each = "accessories"
    item: Accessory
    cables: Cables

    @check("8-413.2", "kN", zh="破断试验负荷不低于规定锚链", en="As strong as the required chain")
    def strength(self) -> Finding:
        item = self.item
        return at_least(
            self.cables.chain_break_kn,
            lambda: chain_loads.load_kn(self, "breaking", item.grade, item.chain_diameter_mm),
        )


class AnchorWire(Anchoring):
    title = Text("代替锚链的钢丝绳", "Wire rope in place of chain")
    each = "wire_cables"
    item: WireCable
    cables: Cables

    @check("G8-203.1(1)", "kN", zh="破断负荷", en="Breaking load")
    def strength(self) -> Finding:
        return at_least(self.cables.chain_break_kn, lambda: self.item.breaking_load_kn)

    @check("G8-203.1(4)", "m", zh="锚端连接链长度", en="Chain between anchor and wire")
    def chain_tail(self) -> Finding:
        return at_least(min(12.5, self.item.stowage_to_winch_m or 12.5), lambda: self.item.chain_tail_m)
