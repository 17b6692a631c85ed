"""Means of escape (5.5)."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, check
from shipsurvey.calculations.rulebooks.floating.fire import escape_inputs as inputs
from shipsurvey.calculations.rulebooks.floating.parts import all_entered, greatest
from shipsurvey.calculations.rulebooks.floating.passengers import people_on_board
from shipsurvey.calculations.rulebooks.floating.rooms import Rooms
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text


class _Escape(Subject):
    name = "escape"
    vessel: Vessel
    given: inputs.EscapeInputs
    rooms: Rooms

    def applies(self) -> bool:
        if self.vessel.service:
            return True
        return not self.vessel.special and (self.number > 0 or self.vessel.deckhouse)


class Escape(_Escape):
    title = Text("脱险", "Escape")

    @check("5.5.1.2", zh="各处所群均已填写", en="The groups of spaces are entered")
    def groups_listed(self) -> Finding:
        only_if(self.vessel.attended)
        return all_entered("escape.groups", self.given.groups, self.rooms.zones if self.vessel.service else 1)

    @check("5.5.1.2", zh="脱险通道已填写", en="The escape routes are entered")
    def routes_listed(self) -> Finding:
        only_if(self.vessel.attended)
        return all_entered("escape.routes", self.given.routes, 1)

    @check("5.5.2.5", zh="各脱险通道的撤离人数之和", en="People that the routes serve between them")
    def route_shares(self) -> Finding:
        only_if(self.vessel.service)
        return at_least(people_on_board(self, self.vessel), lambda: sum(route.people for route in self.given.routes))

    @check("5.5.2.11(1)", zh="梯道数", en="Stairways")
    def stairways(self) -> Finding:
        only_if(self.vessel.service and self.vessel.length_m >= 50 and self.vessel.decks > 1)
        required = max(2, self.rooms.zones)
        return at_least(required, lambda: sum(route.stairway for route in self.given.routes))


class Group(_Escape):
    title = Text("处所群", "Group of spaces")
    each = "groups"
    item: inputs.GroupInputs

    @check("5.5.2.1", zh="脱险通道数", en="Escape routes", covers=["5.5.1.4", "5.5.3.1"])
    def routes(self) -> Finding:
        if not self.vessel.service:
            self.cite("5.5.3.1")
        return at_least(2, lambda: self.item.routes)


class Route(_Escape):
    title = Text("脱险通道", "Escape route")
    each = "routes"
    item: inputs.RouteInputs

    @check("5.5.2.5", "mm", zh="净宽", en="Clear width", covers=["5.5.3.4"])
    def width(self) -> Finding:
        if self.vessel.service:
            required = self.compute("b = 900 + 10 × max(0, n − 90)", n=self.item.people)
        else:
            self.cite("5.5.3.4")
            required = 600 if self.vessel.gross_tonnage < 2000 else 700
        return at_least(required, lambda: self.item.width_mm)

    @check("5.5.2.7", "°", zh="梯道倾角", en="Slope of the stairway")
    def slope(self) -> Finding:
        only_if(self.item.stairway)
        if not self.vessel.service:
            self.cite("5.5.3.4")
        return at_most(45 if self.vessel.service else 50, lambda: self.item.slope_deg)

    @check("5.5.2.7", "m", zh="无平台的垂向升高", en="Rise without a landing")
    def rise(self) -> Finding:
        only_if(self.vessel.service and self.item.stairway)
        return at_most(3.5, lambda: self.item.rise_m)


class DeadEnd(_Escape):
    title = Text("端部封闭的走廊", "Dead-end corridor")
    each = "dead_ends"
    item: inputs.DeadEndInputs

    @check("5.5.2.4", "m", zh="长度", en="Length", covers=["5.5.3.3"])
    def length(self) -> Finding:
        if self.vessel.service:
            self.note("仅允许深度不超过宽度的凹入。", "Only a recess no deeper than it is wide is allowed.")
            return at_most(self.item.width_m, lambda: self.item.length_m)
        self.cite("5.5.3.3")
        return at_most(7, lambda: self.item.length_m)


class _Machinery(Subject):
    name = "escape"
    vessel: Vessel
    given: inputs.EscapeInputs
    rooms: Rooms

    def applies(self) -> bool:
        if self.vessel.special:
            return False
        return self.number > 0 or self.rooms.any_machinery


class MachinerySpaces(_Machinery):
    title = Text("机器处所的脱险", "Escape from machinery spaces")

    @check("5.5.4.1", zh="各机器处所均已填写", en="Every machinery space is entered")
    def machinery_listed(self) -> Finding:
        spaces, rooms = self.given.machinery_spaces, self.rooms
        major = [space for space in spaces if space.major]
        if len(major) < rooms.major_machinery:
            self.note("重要机器处所未填写齐全。", "A major machinery space is not entered.")
            return all_entered("escape.machinery_spaces", major, rooms.major_machinery)
        return all_entered("escape.machinery_spaces", spaces, rooms.major_machinery + rooms.other_machinery)


class MachinerySpace(_Machinery):
    title = Text("机器处所", "Machinery space")
    each = "machinery_spaces"
    item: inputs.MachinerySpaceInputs

    @check("5.5.4.1", zh="出入口数", en="Exits", covers=["5.5.4.2"])
    def exits(self) -> Finding:
        if not self.item.major:
            self.cite("5.5.4.2")
        return at_least(2 if self.item.major else 1, lambda: self.item.exits)

    @check("5.5.4.3", "mm", zh="门和梯道净宽", en="Clear width of doors and ladders")
    def width(self) -> Finding:
        return at_least(600, lambda: self.item.width_mm)

    @check("5.5.4.1", zh="斜梯数", en="Sloping ladders")
    def ladders(self) -> Finding:
        only_if(self.item.major and self.item.below_deck)
        length_m = self.vessel.length_m
        one_will_do = length_m <= 30 or (length_m < 40 and self.item.grating)
        return at_least(1 if one_will_do else 2, lambda: len(self.item.ladder_slopes_deg))

    @check("5.5.4.1", "°", zh="斜梯倾角", en="Slope of the ladders")
    def ladder_slope(self) -> Finding:
        only_if(self.item.major and self.item.below_deck)
        return at_most(65, lambda: greatest(self.item.ladder_slopes_deg))


SUBJECTS = (Escape, Group, Route, DeadEnd, MachinerySpaces, MachinerySpace)
