"""The foredeck's fittings against the ship and their own dimensions."""

from functools import partial

from shipsurvey.calculations.core import Finding, at_least, at_most, between, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.equipment.crosschecks.comparing import for_each, not_lavish, puts_aside, together
from shipsurvey.calculations.rulebooks.equipment.crosschecks.ship import FORWARD_QUARTER, SHEER, TIER_M, TIERS, Facts
from shipsurvey.calculations.rulebooks.equipment.deck.opening_inputs import OpeningInputs
from shipsurvey.calculations.rulebooks.equipment.deck.ventilators import EXPOSED_MM, HEIGHT_MM, LARGEST_MM
from shipsurvey.calculations.rulebooks.equipment.outfit import windlass
from shipsurvey.calculations.rulebooks.equipment.outfit.deck_pipes import standard_of
from shipsurvey.calculations.rulebooks.equipment.outfit.foredeck import clear_of_seas_m
from shipsurvey.calculations.rulebooks.equipment.outfit.foredeck_inputs import ForedeckInputs, Machine, Pipe, Placed
from shipsurvey.calculations.rulebooks.equipment.parts import STEEL_T_M3
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths, probably
from shipsurvey.text import Text

GRAVITY = 9.81
WEIGHT_ROUNDING = 1.05
FRONT_SHARE = (0.25, 1)
"""Of a windlass's breadth times its height."""
SIDE_SHARE = (0.25, 4)
"""Of its height squared."""
BEDPLATE = 3
"""The furthest that two of its bolts stand apart, over the greater of its breadth and height."""
HEAD = (0.5, 25)
"""Of the pipe's diameter squared: from a flat cap to the float box of a small air pipe."""


class ForedeckFacts(Facts):
    name = "foredeck"
    title = Text("首部甲板的资料核对", "Crosschecks of the foredeck")
    given: ForedeckInputs
    windlasses: windlass.Windlasses

    @crosscheck("9-301", zh="首部设备的各项数值", en="Figures of the foredeck's fittings")
    def proportions(self) -> Finding:
        return together(self.within_limits, self._stoppers, lambda: for_each(self.given.pipes, _head))

    @crosscheck("9-101", zh="免于第 9 章的理由", en="Grounds for putting chapter 9 aside")
    def exemption(self) -> Finding:
        return together(
            lambda: puts_aside(self.given, "contracted_before_2004", "windlasses"),
            *(partial(self._heights, name) for name in ("hatches", "pipes", "windlasses")),
        )

    @crosscheck("9-101.1", zh="首部的设备已列出", en="The foredeck's fittings are listed")
    def fittings_listed(self) -> Finding:
        only_if(self.windlasses.applies())
        return together(
            lambda: self._listed("chain_stoppers"),
            lambda: self._listed_if_exposed("hatches"),
            lambda: self._listed_if_exposed("pipes"),
        )

    @crosscheck("9-302.2", zh="锚机的面积、质量和螺栓", en="Areas, mass and bolts of the windlasses")
    def windlass_figures(self) -> Finding:
        return for_each(self.given.windlasses, _front, _side, _mass, _weight, _bedplate)

    @crosscheck("4-402", zh="首部通风筒的围槛", en="Coamings of the foredeck's ventilators")
    def ventilator_coamings(self) -> Finding:
        """Chapter 4 binds them too, whether or not they are listed again among the openings."""
        pipes = [pipe for pipe in self.given.pipes if pipe.kind == "ventilator" and not self._claims_approval(pipe)]
        return for_each(pipes, _high_enough_anywhere, self._high_enough_there, self._thick_enough)

    def _claims_approval(self, pipe: Pipe) -> bool:
        """Its row among the openings then goes to the surveyor, if it is short of the rule."""
        openings = self.inputs_of("openings", OpeningInputs)
        return openings.has("ventilators") and any(
            row.lower_approved and row.height_mm <= pipe.height_mm and row.thickness_mm <= pipe.thickness_mm
            for row in openings.ventilators
        )

    def _high_enough_there(self, pipe: Pipe) -> Finding:
        aft = (pipe.from_bow_m or 0) > (1 - FORWARD_QUARTER) * self.vessel.length_m
        only_if(not pipe.deck_height_m or pipe.deck_height_m < self.freeboard_deck_m + (1 if aft else 2) * TIER_M)
        return likely(
            at_least(HEIGHT_MM["I"], pipe.height_mm),
            *paths(pipe, "height_mm", "kind"),
            zh=f"首部甲板通常属位置 I，通风筒围槛应高 {HEIGHT_MM['I']} mm。",
            en=f"The foredeck is usually in position I, where a ventilator's coaming is {HEIGHT_MM['I']} mm high.",
        )

    def _thick_enough(self, pipe: Pipe) -> Finding:
        only_if(not (standard_of(pipe) and self.windlasses.reaches(pipe)))  # Table 4.9.3 has then been applied.
        return consistent(
            at_least(self.read(EXPOSED_MM, min(pipe.outside_mm, LARGEST_MM)), pipe.thickness_mm),
            *paths(pipe, "thickness_mm", "outside_mm", "kind"),
            zh="通风筒围槛薄于表 4.4.6 的要求。",
            en="The ventilator's coaming is thinner than Table 4.4.6 allows.",
        )

    def _stoppers(self) -> Finding:
        return for_each(
            self.rows(windlass.ChainStopper), lambda row: not_lavish(row.strength, row.item.path("holds_kn"))
        )

    def _heights(self, name: str) -> Finding:
        return for_each(getattr(self.given, name), self._on_a_deck)

    def _on_a_deck(self, fitting: Placed) -> Finding:
        """No house stands on the foredeck, so the highest that it can be is the top of a superstructure."""
        only_if(fitting.deck_height_m)
        highest = self.upper_deck_m + self.superstructure_m + SHEER * self.vessel.length_m
        return likely(
            at_most(highest, fitting.deck_height_m or 0),
            fitting.path("deck_height_m"),
            TIERS,
            zh="按干舷和所列的上层建筑，首部没有这么高的甲板。",
            en="The freeboard and the superstructures listed give no deck so high at the bow.",
        )

    def _listed_if_exposed(self, name: str) -> Finding:
        only_if(self.upper_deck_m < clear_of_seas_m(self.vessel))
        return self._listed(name)

    def _listed(self, name: str) -> Finding:
        return probably(
            getattr(self.given, name),
            self.given.path(name),
            zh="这一大小的船，首部甲板上通常设有此类设备。",
            en="A ship of this size usually has such fittings on her foredeck.",
        )


def _high_enough_anywhere(pipe: Pipe) -> Finding:
    return consistent(
        at_least(HEIGHT_MM["II"], pipe.height_mm),
        *paths(pipe, "height_mm", "kind"),
        zh="通风筒围槛低于任一位置的要求；如经认可，应同时列入通风筒一栏并注明。",
        en="The coaming is too low for either position. If that is approved, list it so among the ventilators too.",
    )


def _head(pipe: Pipe) -> Finding:
    return likely(
        between(*HEAD, 100 * pipe.head_area_cm2 / pipe.outside_mm**2),
        *paths(pipe, "head_area_cm2", "outside_mm"),
        zh="管头与管径不相称。",
        en="The head is out of proportion to its pipe.",
    )


def _front(machine: Machine) -> Finding:
    return physics.usually(
        FRONT_SHARE,
        machine.front_area_m2 / (machine.breadth_m * machine.height_m),
        *paths(machine, "front_area_m2", "breadth_m", "height_m"),
        what=Text(
            "锚机的正面投影面积与宽度乘高度之比", "A windlass's area from ahead over its breadth times its height"
        ),
    )


def _side(machine: Machine) -> Finding:
    return physics.usually(
        SIDE_SHARE,
        machine.side_area_m2 / machine.height_m**2,
        *paths(machine, "side_area_m2", "height_m"),
        what=Text("锚机的侧面投影面积与高度平方之比", "A windlass's area along the shaft over its height squared"),
    )


def _mass(machine: Machine) -> Finding:
    return consistent(
        at_most(STEEL_T_M3 * machine.side_area_m2 * machine.breadth_m, machine.mass_t),
        *paths(machine, "mass_t", "side_area_m2", "breadth_m"),
        zh="同样大小的实心钢块也没有这么重。",
        en="A solid block of steel of this size would weigh less.",
    )


def _weight(machine: Machine) -> Finding:
    groups = machine.bolt_groups
    return consistent(
        at_most(WEIGHT_ROUNDING * GRAVITY * machine.mass_t, sum(group.static_reaction_kn for group in groups)),
        machine.path("mass_t"),
        *(group.path("static_reaction_kn") for group in groups),
        zh="各螺栓群的反力之和大于锚机的重量。",
        en="The reactions add up to more than the windlass weighs.",
    )


def _bedplate(machine: Machine) -> Finding:
    axes = ([group.x_cm for group in machine.bolt_groups], [group.y_cm for group in machine.bolt_groups])
    spread_cm = max(max(places) - min(places) for places in axes)
    return likely(
        at_most(100 * BEDPLATE * max(machine.breadth_m, machine.height_m), spread_cm),
        *paths(machine, "bolt_groups", "breadth_m", "height_m"),
        zh="螺栓群相距太远，不在同一锚机的底座上。",
        en="The bolt groups stand too far apart to be under this windlass.",
    )
