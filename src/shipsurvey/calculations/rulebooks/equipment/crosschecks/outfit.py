"""Towing fittings and means of access, and the facts that put their chapters aside."""

from shipsurvey.calculations.core import Finding, at_least, crosscheck, likely
from shipsurvey.calculations.rulebooks.equipment.crosschecks.comparing import for_each, not_lavish, puts_aside, together
from shipsurvey.calculations.rulebooks.equipment.crosschecks.ship import CARGO, SHIP_TYPE, Facts
from shipsurvey.calculations.rulebooks.equipment.outfit import access, towing
from shipsurvey.calculations.rulebooks.equipment.outfit.access_inputs import AccessInputs
from shipsurvey.calculations.rulebooks.equipment.outfit.towing_inputs import TowingInputs
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import certainly, paths, probably
from shipsurvey.text import Text

OIL = ("oil_tanker", "combination_carrier", "chemical_tanker")
STRUCTURAL_RULES = ("bulk_carrier", *OIL)
"""The ships of Parts 11 and 12."""
STOWAGE_KPA_M = 7
"""What each metre of cargo weighs on a cover, by the Guidance, 2-501.2(2)."""
DEEPEST_SPACE = 0.5
"""Of D: a cargo tank or a hold is at least this high."""


class TowingFacts(Facts):
    name = "towing"
    title = Text("拖曳和系泊设备的资料核对", "Crosschecks of the towing and mooring fittings")
    given: TowingInputs
    loads: towing.Loads

    @crosscheck("10-201", zh="拖曳和系泊设备的数值", en="Figures of the towing and mooring fittings")
    def proportions(self) -> Finding:
        return together(self.within_limits, self._design_loads, self._one_towline)

    @crosscheck("10-101.1", zh="免于第 10 章的理由", en="Grounds for putting chapter 10 aside")
    def exemption(self) -> Finding:
        return together(
            lambda: puts_aside(self.given, "keel_laid_before_2007", "fittings"),
            lambda: puts_aside(self.given, "special_craft", "fittings"),
            self._special_craft,
            self._structural_rules,
            self._keel,
        )

    @crosscheck("10-201.1", zh="拖曳设备已列出", en="Towing fittings are listed")
    def towing_listed(self) -> Finding:
        only_if(self.loads.applies())
        return probably(
            any(fitting.use.endswith("towing") for fitting in self.given.fittings),
            self.given.path("fittings"),
            zh="未列出系拖索的设备。",
            en="No fitting is listed to which a tug makes fast.",
        )

    @crosscheck("10-202.3(1)", zh="甲板货的侧投影面积", en="Side area of the deck cargo")
    def deck_cargo(self) -> Finding:
        only_if(self.loads.applies())
        return together(self._carries_on_deck, self._cargo_on_covers)

    @crosscheck("G10-101.1", zh="单点系泊与船舶类型", en="Single-point mooring against the type of ship")
    def single_point_type(self) -> Finding:
        only_if(self.given.states("single_point") and self.given.single_point)
        return probably(
            self.vessel.is_tanker or self.vessel.ship_type in OIL,
            self.given.path("single_point"),
            SHIP_TYPE,
            zh="单点系泊装置设于液货船，而液货船另有要求。",
            en="It is tankers that moor to a single point, and more is asked of them.",
        )

    def _design_loads(self) -> Finding:
        return for_each(
            self.rows(towing.Fitting), lambda row: not_lavish(row.design_load, row.item.path("design_load_kn"))
        )

    def _one_towline(self) -> Finding:
        return for_each(
            self.anchoring.towlines,
            lambda rope: likely(
                at_least(rope.breaking_load_kn, self.given.towline_break_kn),
                self.given.path("towline_break_kn"),
                rope.path("breaking_load_kn"),
                zh="拖曳设备所按的拖索弱于船上的拖索。",
                en="The fittings are designed for a weaker towline than the one aboard.",
            ),
        )

    def _special_craft(self) -> Finding:
        only_if(self.given.states("special_craft") and self.given.special_craft)
        return probably(
            self.vessel.ship_type not in CARGO,
            self.given.path("special_craft"),
            SHIP_TYPE,
            zh="货船很少属于高速船或特种用途船。",
            en="A cargo ship is seldom a high-speed or special purpose craft.",
        )

    def _structural_rules(self) -> Finding:
        only_if(self.given.common_structural_rules)
        return probably(
            self.vessel.ship_type in STRUCTURAL_RULES,
            self.given.path("common_structural_rules"),
            SHIP_TYPE,
            zh="第 11、12 篇适用于散货船和油船，这两类船另有要求。",
            en="Parts 11 and 12 are for bulk carriers and oil tankers, and more is asked of those.",
        )

    def _keel(self) -> Finding:
        built = self.inputs_of("access", AccessInputs)
        only_if(built.states("built_before_2005") and self.given.states("keel_laid_before_2007"))
        return certainly(
            self.given.keel_laid_before_2007 or not built.built_before_2005,
            built.path("built_before_2005"),
            self.given.path("keel_laid_before_2007"),
            zh="2005 年以前建造的船，其龙骨必在 2007 年以前安放。",
            en="A ship that was built before 2005 had her keel laid before 2007.",
        )

    def _carries_on_deck(self) -> Finding:
        only_if(self.vessel.ship_type == "container" or any(bulwark.timber for bulwark in self.deck.bulwarks))
        return probably(
            self.given.deck_cargo_area_m2,
            self.given.path("deck_cargo_area_m2"),
            SHIP_TYPE,
            zh="集装箱船和运木船在甲板上装货。",
            en="Container ships and timber carriers load on deck.",
        )

    def _cargo_on_covers(self) -> Finding:
        """Asks only if the cargo for which the covers are rated would raise the design loads."""
        laden = [cover for cover in self.hatches.covers if cover.cargo_load_kpa]
        area = sum(cover.length_m * cover.cargo_load_kpa / STOWAGE_KPA_M for cover in laden)
        only_if(area > self.given.deck_cargo_area_m2)
        reckoning = self.loads.reckoning
        with_cargo = reckoning.number_with(self.loads.equipment.profile_area_m2 + area)
        return probably(
            reckoning.row_for(with_cargo) is reckoning.row_for(self.loads.equipment_number),
            self.given.path("deck_cargo_area_m2"),
            *(cover.path("cargo_load_kpa") for cover in laden),
            zh=f"舱口盖上的货物约有 {area:.0f} m² 的侧投影面积，计入后设计载荷将增大。",
            en=f"The cargo on the covers would show about {area:.0f} m², which would raise the design loads.",
        )


class AccessFacts(Facts):
    name = "access"
    title = Text("出入通道的资料核对", "Crosschecks of the means of access")
    given: AccessInputs
    provision: access.Provision

    @crosscheck("11-202", zh="出入通道的数值", en="Figures of the means of access")
    def proportions(self) -> Finding:
        return self.within_limits()

    @crosscheck("11-101.1", zh="免于第 11 章的理由", en="Grounds for putting chapter 11 aside")
    def exemption(self) -> Finding:
        return together(lambda: puts_aside(self.given, "built_before_2005", "spaces"), self._of_such_a_ship)

    @crosscheck("11-102.1", zh="货舱和通道已列出", en="Cargo spaces and passageways are listed")
    def spaces_listed(self) -> Finding:
        only_if(self.provision.applies() and self.given.spaces)
        return together(self._cargo_space, self._passageways)

    def _of_such_a_ship(self) -> Finding:
        only_if(self.given.spaces)
        return probably(
            access.needs_access(self.vessel),
            self.given.path("spaces"),
            *paths(self.vessel, "ship_type", "gross_tonnage"),
            zh="按所填的类型和吨位，本章不适用，故所列的处所未予校核。",
            en="The chapter does not bind a ship of this type and tonnage, so the spaces listed have not been checked.",
        )

    def _cargo_space(self) -> Finding:
        kind = "tank" if self.vessel.ship_type == "oil_tanker" else "hold"
        least = DEEPEST_SPACE * self.vessel.depth_m
        return probably(
            any(space.kind == kind and space.height_m >= least for space in self.given.spaces),
            self.given.path("spaces"),
            *paths(self.vessel, "ship_type", "depth_m"),
            zh="未列出高度与型深相称的货舱或货油舱。",
            en="No hold or cargo tank is listed whose height suits the ship's depth.",
        )

    def _passageways(self) -> Finding:
        walkways = ("transverse_walkways_m", "longitudinal_walkways_m")
        only_if(any(space.has(each) and getattr(space, each) for space in self.given.spaces for each in walkways))
        return probably(
            self.given.passageways,
            *paths(self.given, "passageways", "spaces"),
            zh="处所内设有永久通道，其宽度和栏杆却未予校核。",
            en="The spaces have walkways, whose width and rails have not been checked.",
        )
