"""Radio and signals (chapter 9, 12.4.4)."""

from shipsurvey.calculations.core import Section, Subject, given
from shipsurvey.calculations.rulebooks.floating.parts import carried
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import count, only_if
from shipsurvey.text import Text


class RadioInputs(Section):
    vhf_sets: int = count("甚高频无线电话", "VHF radiotelephones")
    loudhailers: int = count("对外扩音装置", "Loudhailers")
    safety_receiver: bool = given("有设备可接收航行安全信息", "Some set receives navigational safety information")
    ais_sets: int = count("A 级或 B 级 AIS", "Class A or B AIS sets")


class SignalInputs(Section):
    white_lights: int = count("白环照灯", "White all-round lights")
    red_lights: int = count("红环照灯", "Red all-round lights")
    green_lights: int = count("绿环照灯", "Green all-round lights")


class Radio(Subject):
    name = "radio"
    title = Text("无线电设备", "Radio")
    vessel: Vessel
    given: RadioInputs

    def applies(self) -> bool:
        vessel = self.vessel
        if vessel.special:
            return False
        return vessel.attended or (vessel.ships_berth and not (vessel.in_port and not vessel.deckhouse))

    @carried("9.1.1.2", zh="甚高频无线电话", en="VHF radiotelephone", covers=["12.4.4.1"])
    def vhf_sets(self) -> int:
        return 1

    @carried("9.1.1.2", zh="对外扩音装置", en="Loudhailer")
    def loudhailers(self) -> int:
        return 1

    @carried(
        "9.1.1.2", zh="航行安全信息接收装置（可由其他设备兼）", en="Safety information receiver, or a set that serves"
    )
    def safety_receiver(self) -> bool:
        return True

    @carried("9.1.1.3", zh="船载自动识别系统（AIS）", en="AIS, class A or B")
    def ais_sets(self) -> int:
        only_if(self.vessel.mooring == "offshore" and self.vessel.attended and self.vessel.trunk_waterway)
        return 1


class Signals(Subject):
    name = "signals"
    title = Text("信号设备", "Signals")
    vessel: Vessel
    given: SignalInputs

    def applies(self) -> bool:
        vessel = self.vessel
        return not vessel.special and (vessel.ships_berth or (vessel.attended and vessel.shipping_waters))

    @carried("9.2.1.2", zh="白环照灯", en="White all-round lights")
    def white_lights(self) -> int:
        return 1

    @carried("9.2.1.2", zh="红环照灯", en="Red all-round lights")
    def red_lights(self) -> int:
        return 2

    @carried("9.2.1.2", zh="绿环照灯", en="Green all-round lights")
    def green_lights(self) -> int:
        return 1
