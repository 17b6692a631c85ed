"""Navigation and signal equipment (Part 9, chapter 3)."""

from shipsurvey.calculations.core import Finding, Reading, Section, Subject, at_least, check, given, holds, value
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import any_of, count, only_if
from shipsurvey.text import Text

STERN_LIGHT = Reading("9-3.3.2", "表中的“艏灯”按艉灯理解。", "The table's bow light (艏灯) is read as the stern light.")
FLASHING_LIGHTS = Reading(
    "9-3.3.2",
    "闪光灯属于号灯（3.3.1），与其他号灯一同免除；手电筒不免除。",
    "The flashing lights count as lights (3.3.1) and are waived with the others; the torch is not.",
)
READINGS = (STERN_LIGHT, FLASHING_LIGHTS)


class NavigationInputs(Section):
    compass: bool = given("磁罗经", "Magnetic compass")
    binoculars: bool = given("双筒望远镜", "Binoculars")
    sounding: bool = given("测深手锤或测深杆", "Hand lead or sounding pole")


class SignalInputs(Section):
    masthead_lights: int = count("桅灯", "Masthead lights")
    port_lights: int = count("左舷灯", "Port sidelights")
    starboard_lights: int = count("右舷灯", "Starboard sidelights")
    stern_lights: int = count("艉灯", "Stern lights")
    red_flashing_lights: int = count("红闪光灯", "Red flashing lights")
    green_flashing_lights: int = count("绿闪光灯", "Green flashing lights")
    anchor_lights: int = count("锚灯", "Anchor lights")
    not_under_command_sets: int = count("失控灯组数", "Sets of not-under-command lights")
    fishing_light_sets: int = count("作业号灯组数", "Sets of fishing lights")
    light_spacing_m: float = given("每组两盏灯的最小垂直间距", "Least vertical spacing within a set", ge=0, le=20)
    lowest_light_m: float = given(
        "各组最低一盏灯在船体以上的高度", "Lowest light of any set, above the hull", ge=0, le=30
    )
    torches: int = count("手电筒", "Torches")
    black_balls: int = count("小型黑球体", "Small black balls")
    red_pennants: int = count("红色三角旗", "Red pennants")
    whistles: int = count("小型号笛", "Small whistles")
    other_sound_signal: bool = given("配有代替号笛的其他声响器具", "Has another sound signal in place of a whistle")
    bells: int = count("小型号钟", "Small bells")


class Navigation(Subject):
    name = "navigation"
    title = Text("航行设备", "Navigation")
    vessel: Vessel
    given: NavigationInputs

    @check("9-3.2.1", zh="磁罗经", en="Magnetic compass")
    def compass(self) -> Finding:
        only_if(self.vessel.area == "A")
        return holds(lambda: self.given.compass)

    @check("9-3.2.1", zh="双筒望远镜", en="Binoculars")
    def binoculars(self) -> Finding:
        only_if(self.vessel.area == "A")
        return holds(lambda: self.given.binoculars)

    @check("9-3.2.2", zh="测深手锤或测深杆", en="Hand lead or sounding pole")
    def sounding(self) -> Finding:
        only_if(self.vessel.powered)
        return holds(lambda: self.given.sounding)


class Signals(Subject):
    name = "signals"
    title = Text("信号设备", "Signals")
    vessel: Vessel
    given: SignalInputs

    def applies(self) -> bool:
        return self.vessel.powered

    @check("9-3.3.2", zh="桅灯", en="Masthead light", covers=["9-3.3.1"])
    def masthead_light(self) -> Finding:
        only_if(self.shows_lights())
        return at_least(1, lambda: self.given.masthead_lights)

    @check("9-3.3.2", zh="左舷灯", en="Port sidelight")
    def port_light(self) -> Finding:
        only_if(self.shows_lights())
        return at_least(1, lambda: self.given.port_lights)

    @check("9-3.3.2", zh="右舷灯", en="Starboard sidelight")
    def starboard_light(self) -> Finding:
        only_if(self.shows_lights())
        return at_least(1, lambda: self.given.starboard_lights)

    @check("9-3.3.2", zh="艉灯", en="Stern light", readings=[STERN_LIGHT])
    def stern_light(self) -> Finding:
        only_if(self.shows_lights())
        return at_least(1, lambda: self.given.stern_lights)

    @check("9-3.3.2", zh="红闪光灯", en="Red flashing light")
    def red_flashing_light(self) -> Finding:
        self._flashes()
        return at_least(1, lambda: self.given.red_flashing_lights)

    @check("9-3.3.2", zh="绿闪光灯", en="Green flashing light")
    def green_flashing_light(self) -> Finding:
        self._flashes()
        return at_least(1, lambda: self.given.green_flashing_lights)

    @check("9-3.3.2", zh="锚灯（白环照灯）", en="Anchor light (all-round white)")
    def anchor_light(self) -> Finding:
        return at_least(1, lambda: self.given.anchor_lights)

    @check("9-3.3.2", zh="失控灯（上红、下红）组数", en="Not-under-command lights (red over red), sets")
    def not_under_command_lights(self) -> Finding:
        only_if(self.shows_lights())
        return at_least(1, lambda: self.given.not_under_command_sets)

    @check("9-3.3.2", zh="作业号灯（上绿、下白）组数", en="Fishing lights (green over white), sets")
    def fishing_lights(self) -> Finding:
        only_if(self.shows_lights() and self.vessel.purpose == "fishing")
        return at_least(1, lambda: self.given.fishing_light_sets)

    @check("9-3.3.2", "m", zh="每组两盏灯的垂直间距", en="Vertical spacing within a set")
    def light_spacing(self) -> Finding:
        only_if(self.shows_lights())
        return at_least(0.6, lambda: self.given.light_spacing_m)

    @check("9-3.3.2", "m", zh="每组最低一盏灯在船体以上的高度", en="Lower light of a set, above the hull")
    def light_height(self) -> Finding:
        only_if(self.shows_lights())
        return at_least(1, lambda: self.given.lowest_light_m)

    @check("9-3.3.2", zh="手电筒", en="Torch")
    def torch(self) -> Finding:
        return at_least(1, lambda: self.given.torches)

    @check("9-3.3.2", zh="小型黑球体", en="Small black balls")
    def black_balls(self) -> Finding:
        return at_least(3, lambda: self.given.black_balls)

    @check("9-3.3.2", zh="红色三角旗", en="Red pennant")
    def red_pennant(self) -> Finding:
        return at_least(1, lambda: self.given.red_pennants)

    @check("9-3.3.2", zh="小型号笛", en="Small whistle")
    def whistle(self) -> Finding:
        if self.vessel.length_m >= 24:
            return at_least(1, lambda: self.given.whistles)
        return holds(
            lambda: any_of(lambda: self.given.whistles, lambda: self.given.other_sound_signal),
            Text("号笛或其他声响器具", "a whistle or another sound signal"),
        )

    @check("9-3.3.2", zh="小型号钟", en="Small bell")
    def bell(self) -> Finding:
        return at_least(1, lambda: self.given.bells)

    def shows_lights(self) -> bool:
        """Note 1 of the table: either fact alone waives every light but the anchor light."""
        return not any_of(lambda: not self.vessel.night_operation, lambda: not self.vessel.navigable_waters)

    def _flashes(self) -> None:
        if not self.shows_lights():
            self.rests_on(FLASHING_LIGHTS)
        only_if(self.shows_lights())


class Restrictions(Subject):
    """Equipment is waived on the owner's word about when and where she works, so the certificate holds her to it."""

    name = "signals"
    title = Text("航行作业限制", "Limits on her service")
    vessel: Vessel

    @value("9-3.3.2", zh="航行作业时间限制", en="Limit on her hours", certified=True)
    def daylight_remark(self) -> Text:
        only_if(self.vessel.has("night_operation") and not self.vessel.night_operation and self.vessel.powered)
        return Text(
            "不得在夜间航行或作业（已免除锚灯以外的号灯）。",
            "Not to sail or work at night: all lights but the anchor light are waived.",
        )

    @value("9-3.3.2", zh="航行作业水域限制", en="Limit on her waters", certified=True)
    def waters_remark(self) -> Text:
        only_if(self.vessel.has("navigable_waters") and not self.vessel.navigable_waters)
        return Text(
            "不得在通航水域航行或作业（号灯和通信设备按非通航水域核定）。",
            "Not to sail or work in navigable waters, for which her lights and radio are not assessed.",
        )
