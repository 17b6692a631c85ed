"""Openings in the ship's side: ports, discharges, chutes, side scuttles and windows (2.2.10 to 2.2.13)."""

from shipsurvey.calculations.core import Curve, Finding, Subject, above, at_least, check, holds, subclause
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal import shell_inputs as inputs
from shipsurvey.calculations.rulebooks.coastal.assignment import Assignment
from shipsurvey.calculations.rulebooks.coastal.decks import Decks
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.parts import if_any
from shipsurvey.calculations.rulebooks.coastal.special import Submersion, Working
from shipsurvey.calculations.rulebooks.coastal.timber import TimberAssignment
from shipsurvey.calculations.rulebooks.coastal.vessel import HOPPERS, Vessel
from shipsurvey.calculations.shared.common import only_if, referred
from shipsurvey.text import Text

WALL = Curve("2.2.11.7(1)", (155, 230), (4.5, 6), flat_below=True, flat_above=True)
SUBSTANTIAL_WALL = Curve("2.2.11.7(2)", (80, 180, 220), (7, 10, 12.5), flat_below=True, flat_above=True)
NON_RETURN = ("non_return", "two_non_return", "closable", "local_and_non_return")


class Shell(Subject):
    name = "shell"
    title = Text("舷侧开口", "Openings in the side")
    vessel: Vessel
    given: inputs.ShellInputs
    dimensions: Dimensions
    decks: Decks
    timber: TimberAssignment
    working_draught: Working

    @property
    def draught(self) -> float:
        """The summer waterline, or the timber or hopper working one that stands for it (2.2.11.1(5), 6.3.3)."""
        summer = self.timber.deepest_summer_draught_m
        if self.working_draught.applies() and self.vessel.ship_type in HOPPERS:
            return max(summer, self.working_draught.given.draught_m)
        return summer

    def _over_waterline(self, below_deck_mm: float, draught: float) -> float:
        """Where the deck is lowest, since the rules set their limits by a line parallel to it."""
        return self.compute("h = 1000 × (D_low − d) − x", D_low=self.decks.lowest_m, d=draught, x=below_deck_mm)


class SidePort(Shell):
    title = Text("舷门", "Side port")
    each = "ports"
    item: inputs.SidePort
    assignment: Assignment

    @check(
        "2.2.10.2",
        "mm",
        zh="下缘高出最高载重线",
        en="Lower edge above the uppermost load line",
        covers=["2.2.10.3", "6.3.3"],
    )
    def height(self) -> Finding:
        assigned = self.assignment
        least = min((assigned.marks | self.timber.marks).values())
        uppermost = self.compute(
            "d = d_X + (F_X − F)/1000", d_X=assigned.assigned_draught_m, F_X=assigned.assigned_summer_mm, F=least
        )
        found = at_least(230, lambda: self._over_waterline(self.item.below_deck_mm, max(uppermost, self.draught)))
        if not self.item.second_door:
            return found
        return referred(
            found,
            "须经船舶检验机构同意，并确认第二道门、渗漏探测和排水（2.2.10.4）。",
            "Needs the office's consent; confirm the second door, its leak detector and its drain (2.2.10.4).",
        )


class Discharge(Shell):
    title = Text("排水孔", "Discharge")
    each = "discharges"
    item: inputs.Discharge
    submersion: Submersion

    @property
    def waterline(self) -> float:
        if self.submersion.applies():
            return max(self.draught, self.submersion.given.draught_m)
        return self.draught

    @check("2.2.11.1", zh="阀的布置", en="Valves", covers=["2.2.11.3", "2.2.11.4", "5.3.4", "6.3.3"])
    def valves(self) -> Finding:
        accepted = self._accepted()
        wording = Text.join((inputs.VALVES[valve] for valve in accepted), "；或", "; or ")
        fitted = inputs.VALVES[self.item.valves] if self.item.has("valves") else None
        return holds(lambda: self.item.valves in accepted, wording, fitted)

    def _accepted(self) -> list[str]:
        source = self.item.source
        if source == "open":
            self.cite("2.2.11.4")
            stated_to_have_none = self.item.has("valves") and self.item.valves == "none"
            only_if(self._low() and not stated_to_have_none)
            return list(NON_RETURN)
        if source == "machinery":
            self.cite("2.2.11.3")
            return ["local", "local_and_non_return", "screw_down", "closable"]
        accepted = ["closable"]
        if self.item.through_machinery_space:
            accepted.append("local_and_non_return")
        if self.item.closed_at_sea:
            accepted.append("screw_down")
        if self.item.has("valves") and self.item.valves in accepted:
            return accepted
        length = self.dimensions.length_m
        height = settled(self.compute("r = (z − d)/L", z=self.item.inboard_end_m, d=self.waterline, L=length))
        if height > 0.01:
            accepted.append("two_non_return")
        if height > 0.02:
            accepted += ["non_return", "local_and_non_return"]
        return list(dict.fromkeys(accepted))

    @subclause("2.2.11.4")
    def _low(self) -> bool:
        """Whether it pierces the shell where 2.2.11.4 wants a valve or a substantial wall."""
        if self.item.below_deck_mm > 450:
            return True
        if self.item.has("outlet_m"):
            over_waterline = self.compute("h = 1000 × (z − d)", z=self.item.outlet_m, d=self.waterline)
        else:
            over_waterline = self._over_waterline(self.item.below_deck_mm, self.waterline)
        if over_waterline == 600:
            self.rests_on(readings.LOW_OUTLET)
        return over_waterline <= 600

    @check("2.2.11.7", "mm", zh="管壁厚度", en="Wall thickness")
    def wall(self) -> Finding:
        only_if(self.item.source != "machinery")
        substantial = self.item.source == "open" and self.item.valves == "none" and self._low()
        if substantial:
            self.note("按 2.2.11.4 以加厚管壁代替止回阀。", "A substantial wall in place of the valve of 2.2.11.4.")
        return at_least(
            self.read(SUBSTANTIAL_WALL if substantial else WALL, self.item.diameter_mm), lambda: self.item.wall_mm
        )

    @check("2.2.11.1(7)", "mm", zh="船壳至阀之间的管壁厚度", en="Wall between the shell and the valve")
    def shell_wall(self) -> Finding:
        """Table 2.2.11.1 draws this length of every pipe that needs a valve with a substantial wall."""
        only_if(self.item.source != "machinery" and self.item.valves != "none")
        wall = if_any(self.item.shell_wall_mm)
        only_if(self.item.source != "open" or self._low())
        return at_least(self.read(SUBSTANTIAL_WALL, self.item.diameter_mm), wall)

    @check("2.2.11.2", "°", zh="甲板边缘浸水角", en="Heel at which the deck edge immerses")
    def deck_edge(self) -> Finding:
        only_if(self.item.source == "cargo_superstructure")
        deck, breadth = self.decks.lowest_m, self.vessel.breadth_m
        return above(5, self.compute("θ = atan(2 × (D_low − d)/B)", D_low=deck, d=self.draught, B=breadth))


class Chute(Shell):
    title = Text("垃圾滑道", "Garbage chute")
    each = "chutes"
    item: inputs.Chute

    @check("2.2.12.1(2)", "m", zh="船内端距基线高度", en="Inboard end above the baseline")
    def height(self) -> Finding:
        required = self.compute("z = d + max(y × tan(8.5), 1)", d=self.draught, y=self.item.off_centre_m)
        return at_least(required, lambda: self.item.inboard_end_m)


class Light(Shell):
    title = Text("舷窗或窗", "Side scuttle or window")
    each = "lights"
    item: inputs.Light

    @property
    def space(self) -> inputs.Space:
        """A sill below the freeboard deck puts it there, whatever space is stated."""
        return "below_deck" if self.item.has("below_deck_mm") and self.item.below_deck_mm > 0 else self.item.space

    @check("2.2.13.7", zh="此处只可设舷窗", en="Only a side scuttle may stand here", covers=["2.2.13.2", "2.2.13.3"])
    def kind(self) -> Finding:
        only_if(self.space in ("below_deck", "superstructure", "buoyant_deckhouse"))
        wording = Text("圆形或椭圆形，不大于 0.16 m²", "round or oval, and at most 0.16 m²")
        return holds(self.item.is_scuttle, wording)

    @check("2.2.13.4", zh="铰链式内侧窗盖", en="Hinged inside deadlight", covers=["2.2.13.8"])
    def deadlight(self) -> Finding:
        only_if(self.space != "other")
        if self.space == "second_tier":
            self.cite("2.2.13.8")
        return holds(lambda: self.item.deadlight)

    @check("2.2.13.5", "mm", zh="窗槛高出夏季载重线", en="Sill above the summer load line")
    def sill(self) -> Finding:
        only_if(self.item.has("below_deck_mm") or self.item.space in ("below_deck", "superstructure"))
        required = self.compute("max(25 × B, 500)", B=self.vessel.breadth_m)
        return at_least(required, lambda: self._over_waterline(self.item.below_deck_mm, self.draught))
