"""The passenger spaces against each other, and against the decks that hold them."""

from shipsurvey.calculations.core import Finding, at_least, at_most, consistent, crosscheck, equal, likely
from shipsurvey.calculations.rulebooks.floating.crosschecks.facts import Facts, doubt
from shipsurvey.calculations.rulebooks.floating.passenger_inputs import PassengerInputs
from shipsurvey.calculations.rulebooks.floating.passengers import Capacity, described, heads
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import worst
from shipsurvey.text import Text

BERTH_M2 = 1.5
"""The least deck for each berth: half of a two-tier bunk and of the aisle beside it (10.4.2.3, 10.4.3.2)."""
AREAS = {"hall": "passengers.hall_areas_m2", "room": "passengers.room_areas_m2"}


class Spaces(Facts):
    name = "passengers"
    title = Text("核对：载客处所", "Crosschecks: passenger spaces")
    given: PassengerInputs
    capacity: Capacity

    def applies(self) -> bool:
        return self.vessel.service

    @crosscheck("10.3.2.2", zh="两处填写的载客面积相符", en="The two lists of areas agree")
    def areas_agree(self) -> Finding:
        counted, laid_out = self.capacity.counted(), self.capacity.laid_out()
        only_counted, only_laid_out = counted - laid_out, laid_out - counted
        if not only_laid_out:
            return Finding("pass")
        lists = sorted({AREAS[kind] for kind, _ in only_counted + only_laid_out})
        paths, spare = (*lists, "passengers.spaces"), described(only_laid_out)
        if only_counted:
            absent = described(only_counted)
            return consistent(
                Finding("fail"),
                *paths,
                zh=f"定额按{absent.zh} 计算，而布置中填写的是{spare.zh}。",
                en=f"The capacity counts {absent.en}, but the layout has {spare.en}.",
            )
        return likely(
            Finding("fail"),
            *paths,
            zh=f"{spare.zh} 未计入定额。请确认该处所不载客。",
            en=f"The capacity leaves out {spare.en}. Confirm that no passengers use it.",
        )

    @crosscheck("10.3.2.1(2)", zh="床铺数与卧室相符", en="The berths agree with the cabins")
    def berths_agree(self) -> Finding:
        given = self.given
        only_if(given.cabins)
        if all(cabin.has("berths") for cabin in given.cabins):
            same = equal(sum(cabin.berths for cabin in given.cabins), given.berths)
            return consistent(same, "passengers.berths", *(cabin.path("berths") for cabin in given.cabins))
        only_if(self.vessel.variant != "office")  # Its rest rooms need not count (10.4.5.3).
        return likely(
            at_least(len(given.cabins), given.berths),
            *("passengers.berths", "passengers.cabins"),
            zh="每间卧室至少有 1 个床铺。",
            en="Each cabin has at least one berth.",
        )

    @crosscheck("10.3.2.3", "m²", zh="甲板容纳得下各载客处所", en="The decks can hold the spaces")
    def areas_fit(self) -> Finding:
        vessel, areas = self.vessel, [area for _, area in self.capacity.counted().elements()]
        total_m2 = sum(areas) + BERTH_M2 * self.capacity.berthed
        spaces = self.said(*AREAS.values(), "passengers.berths") or ["passengers.spaces"]
        paths = (*spaces, "vessel.length_m", "vessel.breadth_m")
        return worst(
            consistent(
                at_most(self.greatest_deck_m2, max(areas, default=0)),
                *paths,
                zh="一个处所大于整层甲板。",
                en="One space is larger than a whole deck.",
            ),
            consistent(
                at_most(self.greatest_deck_m2 * (vessel.decks + 1), total_m2),
                *(*paths, "vessel.decks"),
                zh="连同主体内的一层也容纳不下这些处所和床铺。",
                en="The spaces and berths would not fit, even with a floor inside the hull.",
            ),
            likely(
                at_most(vessel.length_m * vessel.breadth_m * vessel.decks, total_m2),
                *(*paths, "vessel.decks"),
                zh="处所和床铺所占面积超过 L × B × 甲板层数。",
                en="The spaces and berths take more than L × B on every deck.",
            ),
        )

    @crosscheck("10.4.3.6", zh="内部通道计入了使用它的乘客", en="The inner passages allow for those who use them")
    def passages_serve(self) -> Finding:
        """A door to the open deck opens outwards (10.4.3.12), so one that opens inwards leads to an inner space."""
        inner = [space for space in self.given.spaces if not space.open_deck and space.doors_open_inwards]
        users = sum(heads(self, space.kind, space.area_m2) for space in inner) + self.capacity.berthed
        only_if(users)
        return likely(
            at_least(min(users, self.capacity.capacity), sum(passage.passengers for passage in self.given.passages)),
            "passengers.passages",
            zh="卧室和门向内开的包房通常通向内部通道，其乘客多于各通道所填人数之和。",
            en="Cabins, and rooms whose doors open inwards, usually lead to an inner passage. They hold more "
            "passengers than the passages are said to serve.",
        )

    @crosscheck("10.4.3.4", zh="舱室布置无遗漏", en="No part of the layout is left out")
    def layout_entered(self) -> Finding:
        return worst(
            self.suggested(
                "passengers.aisles",
                self.said("passengers.seating"),
                zh="集中的固定座椅之间应有通道。",
                en="Rows of fixed seats need aisles.",
            ),
            self.suggested(
                "passengers.seating",
                self.said("passengers.aisles"),
                zh="填有固定座椅间的通道。",
                en="Aisles in fixed seating are entered.",
            ),
            *(
                doubt(
                    True,
                    path,
                    signs,
                    zh="该处所填有净空高度；按开敞处所计则不核查其出入口。",
                    en="It has a ceiling, and its exits are not checked if it counts as open deck.",
                )
                for path, signs in self.beside("passengers.spaces.open_deck", [True], "headroom_m")
            ),
        )


class PublicRails(Facts):
    name = "passengers"
    title = Text("核对：载客甲板栏杆", "Crosschecks: passenger rails")

    @crosscheck("10.4.8.1", zh="载客甲板栏杆已填写", en="The passengers' rails are entered")
    def rails_entered(self) -> Finding:
        only_if(not self.vessel.special)
        return worst(
            self.suggested(
                "passengers.rails",
                self.where("vessel.category", "service") + self.said("vessel.visitors", "vessel.max_passengers"),
                zh="公众所到的开敞甲板均应设栏杆。请确认公众不会到达开敞甲板。",
                en="Every open deck that the public reaches needs rails. Confirm that they reach none.",
            ),
            *(
                doubt(
                    True,
                    path,
                    signs,
                    zh="该栏杆填有玻璃，却未按玻璃栏杆核查。",
                    en="It has glass, which is not checked.",
                )
                for path, signs in self.beside("passengers.rails.infill", ["horizontal", "vertical"], "plies_mm")
            ),
        )
