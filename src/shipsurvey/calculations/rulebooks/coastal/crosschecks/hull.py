"""The main dimensions against each other, and the declared kind of ship against the rest of the particulars."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, crosscheck, likely
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal.crosschecks.comparing import no_more_than
from shipsurvey.calculations.rulebooks.coastal.dimensions import LENGTH_ROUNDING_M, Dimensions, DimensionsInputs
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.opening_inputs import OpeningsInputs
from shipsurvey.calculations.rulebooks.coastal.parts import if_any
from shipsurvey.calculations.rulebooks.coastal.shell_inputs import ShellInputs
from shipsurvey.calculations.rulebooks.coastal.vessel import HOPPERS, TANKERS, Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import certainly, probably
from shipsurvey.text import Text

STOCK_TO_WATERLINE = (0.8, 1.05)
"""The rudder stock stands near the waterline's aft end."""
LEAST_EQUIVALENT_TO_DEPTH = 0.8
"""Unusual topsides change only the top of the section."""
FULL_FORMS = (*TANKERS, *HOPPERS, "dry_bulk", "deck_carrier", "floating_dock")
LEAST_FULL_BLOCK = 0.6
"""Of those, and of barges. A finer hull escapes the correction for fullness."""
GROSS_PER_HULL_M3 = 0.2
"""The least, for the hull alone. Open hoppers and docks enclose less."""
MAY_CARRY_LIQUIDS = (*TANKERS, "offshore_supply", "special_purpose", "other")


class Proportions(Subject):
    name = "dimensions"
    title = Text("主要要素的核对", "The main particulars compared")
    vessel: Vessel
    given: DimensionsInputs
    ship: Dimensions

    @crosscheck("1.2.1", zh="长宽比", en="Length over breadth")
    def length_to_breadth(self) -> Finding:
        return physics.length_to_breadth(self.ship)

    @crosscheck("1.2.1", zh="长深比", en="Length over depth")
    def length_to_depth(self) -> Finding:
        return physics.length_to_depth(self.ship)

    @crosscheck("1.2.1", zh="宽深比", en="Breadth over depth")
    def breadth_to_depth(self) -> Finding:
        return physics.breadth_to_depth(self.ship)

    @crosscheck("1.2.1(6)", "mm", zh="甲板边板厚度", en="Deck stringer thickness")
    def deck_plate(self) -> Finding:
        return physics.deck_plate(self.vessel.deck_plate_mm, self.vessel.path("deck_plate_mm"))

    @crosscheck("1.2.1(7)", zh="方形系数", en="Block coefficient")
    def fullness(self) -> Finding:
        usual, path = (physics.LEAST_BLOCK, physics.OVERHANG), self.ship.path("block_coefficient")
        return physics.usually(usual, self.ship.block_coefficient, path, what=Text("方形系数", "The block coefficient"))

    @crosscheck("1.2.1(7)", zh="方形系数与船舶种类", en="Block coefficient against the kind of ship")
    def fullness_for_kind(self) -> Finding:
        """A volume or a displacement is the better witness, and is compared elsewhere."""
        freeboard = self.inputs_of("freeboard", FreeboardInputs)
        only_if(not (self.given.has("volume_m3") or freeboard.has("displacement_t")))
        by_kind = self.vessel.ship_type in FULL_FORMS
        only_if(by_kind or not self.vessel.self_propelled)
        return likely(
            at_least(LEAST_FULL_BLOCK, self.vessel.block_coefficient),
            *map(self.vessel.path, ("block_coefficient", "ship_type" if by_kind else "self_propelled")),
            zh="此类船舶通常丰满得多，而较小的方形系数使干舷减小；没有排水体积或排水量可供核对。",
            en="Such a ship is usually much fuller, and a fine hull needs less freeboard. "
            "No volume or displacement bears it out.",
        )

    @crosscheck("2.2.3.2", zh="总吨位与主尺度", en="Gross tonnage against the dimensions")
    def tonnage(self) -> Finding:
        least, most = physics.GROSS_PER_M3
        if self.vessel.ship_type not in (*HOPPERS, "floating_dock"):
            least = round(GROSS_PER_HULL_M3 * self.ship.block_coefficient, 3)
        gross, path = self.vessel.gross_tonnage, self.vessel.path("gross_tonnage")
        return physics.gross_tonnage(self.ship, gross, path, usual=(least, most))

    @crosscheck("1.2.1(1)", "m", zh="最小型深与型深", en="Least depth against the depth amidships")
    def least_depth(self) -> Finding:
        return no_more_than(
            self.vessel.depth_m + LENGTH_ROUNDING_M,
            self.given,
            "least_depth_m",
            self.vessel.path("depth_m"),
            zh="最小型深不会大于船中的型深。",
            en="The least depth cannot exceed the depth amidships.",
        )

    @crosscheck("1.2.1(6)", zh="特殊舷侧的计算型深与型深", en="Equivalent depth against the moulded depth")
    def equivalent_depth(self) -> Finding:
        """Whatever it adds to the depth comes straight off the freeboard to the real deck."""
        depth = if_any(self.given.equivalent_depth_m)
        paths = [self.given.path("equivalent_depth_m"), self.vessel.path("depth_m")]
        ratio = depth / self.vessel.depth_m
        if settled(ratio) < LEAST_EQUIVALENT_TO_DEPTH:
            return physics.usually((LEAST_EQUIVALENT_TO_DEPTH, 1), ratio, *paths, what=Text.same("D₁/D"))
        if self.given.gunwale_radius_m:
            paths.append(self.given.path("gunwale_radius_m"))
        return likely(
            at_most(self.ship.depth_from_section() + LENGTH_ROUNDING_M, depth),
            *paths,
            zh="等面积剖面比按型深、边板和舷缘算得的更深，而多出的部分直接减小干舷：须核对中剖面图。",
            en="The equivalent section is deeper than the depth, stringer and gunwale give, "
            "and the excess comes off the freeboard. Check the midship section.",
        )

    @crosscheck("1.2.1(1)", zh="舵杆的位置", en="Place of the rudder stock")
    def rudder_stock(self) -> Finding:
        stock, path = self.given.stem_to_stock_m, self.given.path("stem_to_stock_m")
        if self.given.has("rudder_stock") and not self.given.rudder_stock:
            return certainly(
                False,
                path,
                self.given.path("rudder_stock"),
                zh="量到了并不存在的舵杆。",
                en="This is measured to a stock that is not there.",
            )
        ratio, what = stock / self.given.waterline_length_m, Text("两个长度之比", "The ratio of the two lengths")
        return physics.usually(STOCK_TO_WATERLINE, ratio, path, self.given.path("waterline_length_m"), what=what)


class Declared(Subject):
    """These facts choose the checklists and the term of the certificate, as well as the rules that apply."""

    name = "scope"
    title = Text("船舶种类的核对", "The declared kind of ship")
    vessel: Vessel
    dimensions: Dimensions

    @crosscheck("1.4.6", zh="有分舱吃水的船舶为客船", en="A ship with a subdivision draught carries passengers")
    def passengers(self) -> Finding:
        freeboard = self.inputs_of("freeboard", FreeboardInputs)
        only_if(freeboard.has("subdivision_draught_m"))
        return probably(
            self.vessel.category == "passenger",
            self.vessel.path("category"),
            freeboard.path("subdivision_draught_m"),
            zh="分舱吃水是客船才有的，而客船的证书期限较短。",
            en="Only a passenger ship has a subdivision draught, and her certificate is shorter.",
        )

    @crosscheck("3.1.7.3", zh="不配备船员的船舶不载客", en="An unmanned ship carries no passengers")
    def crew(self) -> Finding:
        only_if(self.vessel.unmanned)
        return certainly(
            self.vessel.category != "passenger",
            *map(self.vessel.path, ("unmanned", "category")),
            zh="客船必有船员。",
            en="A passenger ship has a crew.",
        )

    @crosscheck("3.1.7.3", zh="不配备船员的船舶没有起居处所", en="Nobody lives on an unmanned ship")
    def quarters(self) -> Finding:
        only_if(self.vessel.unmanned)
        lights = self.inputs_of("shell", ShellInputs).lights
        return probably(
            not lights,
            self.vessel.path("unmanned"),
            "shell.lights",
            zh="舷窗和窗表明船上有人居住；不配备船员的船舶不校核船首高度和船员保护。",
            en="Scuttles and windows suggest that people live on board. "
            "An unmanned ship is spared the bow height and the protection of the crew.",
        )

    @crosscheck("3.1.7.1", zh="非机动船没有机动船的特征", en="Nothing suggests an engine in a ship that has none")
    def propulsion(self) -> Finding:
        only_if(not self.vessel.self_propelled)
        path = self.vessel.path("self_propelled")
        if self.vessel.has("ship_type") and self.vessel.ship_type == "tug":
            return certainly(
                False, path, self.vessel.path("ship_type"), zh="拖船必有推进装置。", en="A tug is self-propelled."
            )
        only_if(self.dimensions.given.has("stem_to_stock_m"))
        casings = [
            door.path("kind") for door in self.inputs_of("openings", OpeningsInputs).doors if door.kind == "casing"
        ]
        return probably(
            not casings,
            path,
            self.dimensions.given.path("stem_to_stock_m"),
            *casings,
            zh="既有舵杆又有机舱棚的船舶通常是机动船。",
            en="A ship with a rudder and a machinery casing is usually self-propelled.",
        )

    @crosscheck("2.6.2.2", zh="被顶推的驳船没有推进装置", en="A pushed barge has no propulsion")
    def pushed(self) -> Finding:
        freeboard = self.inputs_of("freeboard", FreeboardInputs)
        only_if(freeboard.states("pushed") and freeboard.pushed)
        return probably(
            not self.vessel.self_propelled,
            freeboard.path("pushed"),
            self.vessel.path("self_propelled"),
            zh="被顶推的驳船很少设有推进装置；顶推船本身按单独船计算（2.6.2.1）。",
            en="A pushed barge seldom has an engine, and the pusher is worked as a ship by itself (2.6.2.1).",
        )

    @crosscheck("3.1.2.1", zh="有毒液体与船舶种类", en="Noxious liquids against the kind of ship")
    def liquids(self) -> Finding:
        kind, paths = self.vessel.ship_type, map(self.vessel.path, ("noxious_liquids", "ship_type"))
        if self.vessel.noxious_liquids:
            return probably(
                kind in MAY_CARRY_LIQUIDS,
                *paths,
                zh="此类船舶通常没有液货舱。",
                en="A ship of this kind seldom has cargo tanks.",
            )
        only_if(kind == "chemical_tanker")
        return probably(
            False, *paths, zh="化学品船通常载运有毒液体物质。", en="A chemical tanker usually carries noxious liquids."
        )
