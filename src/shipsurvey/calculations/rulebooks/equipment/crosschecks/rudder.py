"""The rudder's blade and levers against each other and the hull."""

from shipsurvey.calculations.core import (
    Finding,
    NotApplicable,
    at_least,
    between,
    consistent,
    crosscheck,
    equal,
    likely,
)
from shipsurvey.calculations.rulebooks.equipment.crosschecks.comparing import not_lavish, together, web_suits_modulus
from shipsurvey.calculations.rulebooks.equipment.crosschecks.ship import SHIP_TYPE, Facts
from shipsurvey.calculations.rulebooks.equipment.rudders.bearings import PINTLES
from shipsurvey.calculations.rulebooks.equipment.rudders.blade import DoublePlate
from shipsurvey.calculations.rulebooks.equipment.rudders.couplings import Cone
from shipsurvey.calculations.rulebooks.equipment.rudders.inputs import RudderInputs
from shipsurvey.calculations.rulebooks.equipment.rudders.loads import STEPPED, Loads
from shipsurvey.calculations.rulebooks.equipment.rudders.stock import Stock
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths, probably
from shipsurvey.text import Text

OUTLINE = 0.15
"""Of the area: how far the mean height times the mean breadth may miss it on a rounded or tapered blade."""
SHARE_OF_PROFILE = (0.5, 12)
"""One blade's area, in per cent of L × d: from one of a fast ship's two to a tug's."""
BLADE_LENGTHS = {"A": ("l10_m", "l30_m"), "B": ("l10_m",), "D": ("l10_m", "l20_m"), "E": ("l10_m", "l20_m")}
BLADE_HEIGHT = (0.7, 1.4)
"""What the lengths of the blade in the Guidance's model come to, over its mean height."""
CENTROID = 0.4
"""Of the height, below the top: the centroid of a blade whose foot is a quarter as broad as its head."""
LEAST_BENDING_MPA = 12
"""About a tenth of what the main piece of a spade is allowed, and it is sized for that stress."""
BALANCE = 0.95
"""The share of the rudder force that the rounded reactions of a direct calculation must reach."""


class RudderFacts(Facts):
    name = "rudder"
    title = Text("舵的资料核对", "Crosschecks of the rudder")
    given: RudderInputs
    loads: Loads
    stock: Stock
    blade: DoublePlate
    cone: Cone

    @crosscheck("1-101", zh="舵的各项数值", en="Figures of the rudder")
    def proportions(self) -> Finding:
        return together(
            self.within_limits,
            lambda: not_lavish(self.stock.upper_stock, self.given.path("upper_stock_mm")),
            lambda: not_lavish(self.stock.lower_stock, self.given.path("lower_stock_mm")),
            lambda: web_suits_modulus(self.given.main_piece),
            self._main_piece,
            self._push_up,
        )

    @crosscheck("1-101", zh="无舵的船", en="A ship without a rudder")
    def steering(self) -> Finding:
        only_if(not self.given.fitted)
        return probably(
            not self.vessel.speed_kn or self.vessel.ship_type == "tug",
            self.given.path("fitted"),
            self.vessel.path("speed_kn"),
            SHIP_TYPE,
            zh="有航速而无舵：应确认本船靠全回转推进器转向，或为被拖船。",
            en="She makes way with no rudder. Confirm that she steers by her thrusters, or is towed.",
        )

    @crosscheck("1-201", zh="舵面积与舵的尺度、船体", en="Area against the blade's outline and the hull")
    def blade_area(self) -> Finding:
        return together(self._outline, self._stepped_outline, self._share_of_profile)

    @crosscheck("1-201", zh="舵的位置", en="Position of the rudder")
    def jet(self) -> Finding:
        return together(self._in_the_jet, self._behind_its_nozzle)

    @crosscheck("G1-401.3", zh="力臂、计算长度和支承力", en="Levers, lengths and reactions")
    def levers(self) -> Finding:
        return together(self._lever, self._model_lengths, self._balance)

    @crosscheck("1-101.1", zh="所填部件与舵的型式", en="The parts described against the kind of rudder")
    def parts(self) -> Finding:
        rudder = self.given
        return together(
            lambda: self._belongs("cone", "coupling", rudder.coupling.endswith("cone")),
            lambda: self._belongs("flange", "coupling", rudder.coupling.endswith("flange")),
            lambda: self._belongs("ring", "profile", rudder.profile == "nozzle"),
            lambda: self._belongs("pintles", "type", bool(PINTLES[rudder.type])),
            lambda: self._belongs("upper_part", "type", rudder.type in STEPPED),
            lambda: self._belongs("upper_stock_mm", "fitted", rudder.fitted),
        )

    def _main_piece(self) -> Finding:
        only_if(self.given.type == "C")
        return likely(
            at_least(LEAST_BENDING_MPA, self.blade.main_piece_bending_mpa),
            self.given.main_piece.path("modulus_cm3"),
            zh="按此剖面模数，悬挂舵的主框件几乎不受力。",
            en="With this modulus, the main piece of a spade would hardly be stressed.",
        )

    def _push_up(self) -> Finding:
        """The force grows with the length to which the cone is pushed up."""
        cone, force, length = self.given.cone, self.cone.push_up_force.required, self.cone.push_up_least.required
        if not (isinstance(force, float) and isinstance(length, float)):
            raise NotApplicable
        return not_lavish(
            at_least(force * cone.push_up_mm / length, cone.push_up_force_kn), cone.path("push_up_force_kn")
        )

    def _outline(self) -> Finding:
        rudder = self.given
        only_if(rudder.profile != "nozzle" and rudder.type not in STEPPED)
        return consistent(
            equal(rudder.area_m2, rudder.mean_height_m * rudder.mean_breadth_m, within=OUTLINE * rudder.area_m2),
            *paths(rudder, "area_m2", "mean_height_m", "mean_breadth_m"),
            zh="舵面积应约等于平均高度乘平均宽度。",
            en="The area is about the mean height times the mean breadth.",
        )

    def _stepped_outline(self) -> Finding:
        parts = (self.given.upper_part, self.given.lower_part)
        height = sum(part.area_m2 / part.mean_breadth_m for part in parts)
        return likely(
            between(*BLADE_HEIGHT, height / self.given.mean_height_m),
            *(part.path("mean_breadth_m") for part in parts),
            self.given.path("mean_height_m"),
            zh="按面积和宽度算得的上、下两部分高度之和，与舵的高度不符。",
            en="The two parts' areas over their breadths do not add up to the blade's height.",
        )

    def _share_of_profile(self) -> Finding:
        only_if(self.given.profile != "nozzle")
        return physics.usually(
            SHARE_OF_PROFILE,
            100 * self.loads.area_m2 / (self.vessel.length_m * self.vessel.draught_m),
            self.given.path("area_m2"),
            *paths(self.vessel, "length_m", "draught_m"),
            what=Text("舵面积占 L × d 的百分数", "The rudder's area, in per cent of L × d,"),
        )

    def _in_the_jet(self) -> Finding:
        return probably(
            self.given.position != "outside_jet" or not self.vessel.speed_kn,
            self.given.path("position"),
            zh="舵很少位于螺旋桨尾流之外，而这样填写使舵力减小五分之一。",
            en="A rudder is seldom outside the propeller's jet, and saying so takes a fifth off its force.",
        )

    def _behind_its_nozzle(self) -> Finding:
        only_if(any(not nozzle.steering for nozzle in self.given.nozzles))
        return probably(
            self.given.position == "behind_nozzle",
            *paths(self.given, "position", "nozzles"),
            zh="设有固定导管时，舵通常位于其后，舵力更大。",
            en="The rudder usually stands behind a fixed nozzle, where its force is greater.",
        )

    def _lever(self) -> Finding:
        only_if(self.given.type in ("B", "C", "D"))
        return likely(
            at_least(CENTROID * self.given.mean_height_m, self.given.neck_bearing_lever_m),
            *paths(self.given, "neck_bearing_lever_m", "mean_height_m"),
            zh="下舵承在舵叶之上，至形心的距离约为舵高的一半或更大。",
            en="The neck bearing is above the blade, and so about half its height or more from its centroid.",
        )

    def _model_lengths(self) -> Finding:
        only_if(self.given.type in BLADE_LENGTHS)
        fields = BLADE_LENGTHS[self.given.type]
        return likely(
            between(*BLADE_HEIGHT, sum(getattr(self.given, field) for field in fields) / self.given.mean_height_m),
            *paths(self.given, *fields, "mean_height_m"),
            zh="计算模型中舵叶的长度与舵的高度不符。",
            en="The blade in the model is not as tall as the rudder.",
        )

    def _balance(self) -> Finding:
        if not (direct := self.given.direct):
            raise NotApplicable
        spade = self.given.type == "C"
        fields = ["neck_reaction_n", "upper_reaction_n", *([] if spade else ["lower_reaction_n"])]
        shares = [sum(getattr(direct, field) for field in fields) / self.loads.force_n]
        if spade:  # Statics alone give the moment at its neck.
            shares.append(direct.neck_moment_nm / (self.loads.force_n * self.given.neck_bearing_lever_m))
        return consistent(
            at_least(BALANCE, min(shares)),
            *paths(direct, *fields, "neck_moment_nm"),
            zh="直接计算的结果不足以平衡规范的舵力。",
            en="The direct calculation's results do not balance the rule's rudder force.",
        )

    def _belongs(self, part: str, choice: str, suits: bool) -> Finding:
        only_if(getattr(self.given, part))
        return probably(
            suits,
            *paths(self.given, choice, part),
            zh="所选的型式没有这一部件，故未予校核。",
            en="The kind chosen has no such part, so it has not been checked.",
        )
