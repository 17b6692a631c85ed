"""Each class that the main particulars declare, against what else is entered."""

from shipsurvey.calculations.core import (
    Finding,
    at_least,
    at_most,
    consistent,
    crosscheck,
    likely,
)
from shipsurvey.calculations.rulebooks.floating.crosschecks.facts import Facts, contradiction, doubt
from shipsurvey.calculations.rulebooks.floating.passengers import Capacity, public_on_board
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import worst
from shipsurvey.text import Text

CROWD_PER_M2 = 4  # 7.3.1.2(3)
PASSENGERS_PER_STAFF = 100
"""More than this to each of the staff, and some of the staff have probably not been counted."""
CARGO_FITTINGS = (
    *("fire.cargo", "fire.deck_foam", "fire.powder_monitors", "fire.water_spray"),
    *("machinery.pump_rooms", "machinery.exhausts"),
)


class Kind(Facts):
    name = "vessel"
    title = Text("核对：类别与用途", "Crosschecks: class and use")
    capacity: Capacity

    @crosscheck("1.2.1.2", zh="类别与其他资料相符", en="The category suits the other particulars")
    def category_suits(self) -> Finding:
        vessel = self.vessel
        for_passengers = self.said(
            *("vessel.max_passengers", "passengers.berths", "passengers.cabins"),
            *("passengers.hall_areas_m2", "passengers.room_areas_m2", "passengers.spaces"),
        )
        return worst(
            doubt(
                not vessel.service,
                "vessel.category",
                for_passengers,
                zh="填有乘客定额或载客处所。向乘客提供服务的设施属服务类，其救生、消防和脱险要求更高。",
                en="Passengers or their spaces are entered. A facility that serves passengers is of the service "
                "category, which needs more for lifesaving, fire and escape.",
            ),
            doubt(
                not vessel.special,
                "vessel.category",
                self.said("pontoon.design_vehicle_t", "pontoon.lanes", "vessel.section_length_m"),
                zh="填有车辆通道。通行载货汽车的浮箱或承压舟属特别类。",
                en="A roadway is entered. A pontoon that lorries cross is of the special category.",
            ),
            doubt(
                vessel.special,
                "vessel.category",
                self.said("vessel.visitors", "vessel.galleys", "vessel.ships_berth", "vessel.crane"),
                zh="特别类设施仅供通行，本规则不对其核查救生衣、消防和脱险。",
                en="A special facility is only a crossing, and is not checked for lifejackets, fire or escape.",
            ),
        )

    @crosscheck("1.2.1.2", zh="用途与货物相符", en="The variant suits the cargo")
    def variant_suits(self) -> Finding:
        under_other_rules = self.where("vessel.variant", "lng_bunkering", "tank_washing")
        cargo = [each.path for each in self.entered("vessel.cargo_flash_point_c")] + self.said(*CARGO_FITTINGS)
        return worst(
            doubt(
                not (self.vessel.dangerous_cargo or under_other_rules),
                "vessel.variant",
                cargo + self.where("pollution.stores.waste", "cargo_residue"),
                zh="填有液货或货物区域的资料，但未按油、化学品或液化气体趸船核查。",
                en="A liquid cargo or its fittings are entered, yet it is no oil, chemical or gas pontoon.",
            ),
            self.implied(
                "vessel.liquid_cargo",
                self.where("vessel.variant", "bunkering") if self.vessel.states("liquid_cargo") else [],
                zh="加油趸船设有储油设施，应核算部分装载的稳性。",
                en="A bunkering pontoon stores oil, and its stability is to be worked with a part cargo.",
            ),
            self.suggested(
                "vessel.liquid_cargo",
                self.where("vessel.variant", "bunkering", "lng_bunkering"),
                zh="供应燃料的趸船通常设有储罐，应核算部分装载的稳性。",
                en="A pontoon that supplies fuel usually stores it, and is then to be worked with a part cargo.",
            ),
            doubt(
                bool(self.where("vessel.variant", "oil", "chemical", "gas")),
                "vessel.variant",
                self.said("vessel.liquid_cargo"),
                zh="此类趸船仅供驳运，除污液舱外不应设液货舱。",
                en="Such a pontoon only transfers cargo, and may have no tanks for it but slop tanks.",
            ),
            doubt(
                bool(self.above("vessel.cargo_flash_point_c", 0)),
                "vessel.cargo_flash_point_c",
                self.where("vessel.variant", "gas"),
                zh="可燃液化气体的闪点远低于 0 °C，请核对正负号。",
                en="A flammable liquefied gas flashes far below 0 °C. Check the sign.",
            ),
        )

    @crosscheck("8.2.1.1", zh="设施上的人员均已计入", en="Everyone on board is counted")
    def people_counted(self) -> Finding:
        only_if(not self.vessel.special)
        no_public = not self.said("vessel.visitors", "vessel.max_passengers") and not self.vessel.service
        return worst(
            contradiction(
                no_public and self.vessel.states("visitors"),
                "vessel.visitors",
                self.where("vessel.variant", "waiting"),
                zh="候乘趸船上有候乘人员。",
                en="People wait on a waiting pontoon.",
            ),
            doubt(
                no_public,
                "vessel.visitors",
                self.said(
                    *("passengers.rails", "passengers.seating", "lifesaving.child_lifejackets"),
                    *("stability.crowding_spaces", "stability.luggage_kg"),
                ),
                zh="填有供公众使用的设备，但救生衣和稳性均未计入公众。",
                en="There is provision for the public, yet the lifejackets and stability allow for none.",
            ),
            self.suggested(
                "vessel.staff",
                self.said("vessel.visitors", "vessel.galleys", "vessel.crane", "vessel.night_operation"),
                zh="无人作业的设施上，除定期维护外不允许任何人逗留。",
                en="Nobody may stay on an unmanned facility, except to maintain it.",
            ),
        )

    @crosscheck("8.2.1.1", zh="工作人员数与乘客定额相称", en="The staff suit the passengers")
    def staffing(self) -> Finding:
        only_if(self.vessel.service and self.vessel.variant != "office")  # Its clerks are passengers (10.3.1.3).
        return likely(
            at_least(self.capacity.to_provide_for() / PASSENGERS_PER_STAFF, self.vessel.staff),
            "vessel.staff",
            zh="相对乘客定额，工作人员过少；服务人员也应计入。",
            en="That is few for so many passengers. Those who serve them are staff too.",
        )

    @crosscheck("7.1.2.4", zh="甲板容纳得下乘客和公众", en="The decks can hold the public")
    def standing_room(self) -> Finding:
        counts = self.said("vessel.visitors", "vessel.max_passengers")
        only_if(counts)
        return consistent(
            at_most(CROWD_PER_M2 * self.greatest_deck_m2 * self.most_decks, public_on_board(self, self.vessel)),
            *(*counts, "vessel.length_m", "vessel.breadth_m"),
            zh="每平方米站 4 人也容纳不下。",
            en="They would not fit, even at four to the square metre.",
        )

    @crosscheck("1.2.1.3", zh="系固位置和水域与其他资料相符", en="The mooring and waters suit the other particulars")
    def site_suits(self) -> Finding:
        offshore = bool(self.where("vessel.mooring", "offshore"))
        for_ships = self.where("vessel.variant", "oil", "bunkering", "chemical", "gas", "lng_bunkering", "tank_washing")
        return worst(
            contradiction(
                offshore and not self.vessel.special,
                "vessel.mooring",
                self.said("arrangement.gangways"),
                zh="离岸设施与岸之间没有通道。",
                en="A facility off the shore has no way to it.",
            ),
            doubt(
                offshore,
                "vessel.mooring",
                self.said("fire.shore_water"),
                zh="离岸设施很少由岸上供消防水。",
                en="Fire water is seldom piped to a facility off the shore.",
            ),
            self.suggested(
                "vessel.ships_berth",
                for_ships + self.where("vessel.variant", "waiting") + self.said("electrical.shore_outlets"),
                zh="此类用途或设备是供靠泊船舶使用的。",
                en="Its use or its fittings are for ships that berth.",
            ),
            self.suggested(
                "vessel.shipping_waters",
                self.said("vessel.ships_berth", "vessel.trunk_waterway", "vessel.in_port"),
                zh="码头、港内和干线水域有船舶航经。",
                en="Ships pass a berth, a port or a trunk waterway.",
            ),
        )

    @crosscheck("1.2.1.2", zh="申报为没有的与其他资料相符", en="What it is said to lack suits the other particulars")
    def nothing_denied(self) -> Finding:
        return worst(
            self.implied(
                "vessel.deckhouse",
                self.said("freeboard.upper_coamings_mm", "freeboard.shelter_walls_mm"),
                zh="填有甲板室的围壁或其顶部的舱口。",
                en="A deckhouse's walls, or hatches on its top, are entered.",
            ),
            self.suggested(
                "vessel.deckhouse",
                self.above("vessel.decks", 1)
                + self.said("vessel.galleys", "freeboard.sills", "passengers.cabins", "passengers.spaces.headroom_m"),
                zh="上层甲板、舱室和门槛通常意味着设有甲板室。",
                en="Upper decks, rooms and door sills usually mean a deckhouse.",
            ),
            self.suggested(
                "vessel.crane",
                self.said("freeboard.lifting_freeboard_mm"),
                zh="填有起重作业时的干舷。",
                en="A freeboard while lifting is entered.",
            ),
            self.suggested(
                "vessel.night_operation",
                self.said("passengers.berths", "passengers.cabins.berths"),
                zh="有乘客住宿的设施在夜间经营。",
                en="A facility on which passengers sleep operates at night.",
            ),
        )
