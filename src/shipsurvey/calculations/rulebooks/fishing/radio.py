"""Radio (Part 9, chapter 5)."""

from shipsurvey.calculations.core import Finding, Reading, Section, Subject, at_least, check, given, holds, optional
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import any_of, count, only_if
from shipsurvey.text import Text

MOBILE_PHONE = Reading(
    "9-5.1.4",
    "非通航水域的船舶不论船长，至少应配手机或甚高频无线电话。",
    "Outside navigable waters, a vessel of any length needs a mobile phone or a VHF set.",
)
READINGS = (MOBILE_PHONE,)


class RadioInputs(Section):
    receiver: bool = given("收音机或接收天气预报的设备", "A radio, or another receiver of weather forecasts")
    vhf_sets: int = count("甚高频无线电话台数", "VHF radiotelephones")
    loudhailer_w: float = optional("扩音机输出功率", "Output of the loudhailer, if any", 0, ge=0, le=5000)
    loudhailer_receives: bool = optional("扩音机具有收音机功能", "The loudhailer is also a radio", False)
    mobile_phone: bool = given("存有救助或渔政电话的手机", "A mobile phone that holds the rescue or fisheries numbers")
    power_banks: int = count("手机移动电源个数", "Power banks for the phone")


class Radio(Subject):
    name = "radio"
    title = Text("无线电通信设备", "Radio")
    vessel: Vessel
    given: RadioInputs

    @check("9-5.1.1", zh="接收天气预报的设备", en="Receiver for weather forecasts", covers=["9-5.1.3.1"])
    def receiver(self) -> Finding:
        combined = self.given.loudhailer_w > 0 and self.given.loudhailer_receives
        return holds(
            lambda: combined or self.given.receiver,
            Text("收音机，或具有收音机功能的扩音机", "a radio, which may be part of a loudhailer"),
        )

    @check("9-5.1.2", zh="通信设备", en="Means of communication", covers=["9-5.1.3", "9-5.1.4"])
    def communication(self) -> Finding:
        if not self.vessel.navigable_waters:
            self.cite("9-5.1.4")
            self.rests_on(MOBILE_PHONE)
            return holds(
                lambda: any_of(lambda: self.given.vhf_sets, lambda: self.given.mobile_phone),
                Text("甚高频无线电话或手机", "a VHF set or a mobile phone"),
            )
        if self.vessel.length_m >= 24:
            return holds(lambda: self.given.vhf_sets > 0, Text("甚高频无线电话", "a VHF set"))
        self.cite("9-5.1.3")
        return holds(
            lambda: self.given.loudhailer_w >= 25 or self.given.vhf_sets > 0,
            Text("甚高频无线电话，或不小于 25 W 的扩音机", "a VHF set, or a loudhailer of 25 W or more"),
        )

    @check("9-5.1.5", zh="移动电源（以手机代替甚高频时）", en="Power bank, if a phone replaces the VHF set")
    def power_bank(self) -> Finding:
        only_if(not self.vessel.navigable_waters and not (self.given.has("vhf_sets") and self.given.vhf_sets))
        return at_least(1, lambda: self.given.power_banks)
