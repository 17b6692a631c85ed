"""The `fire` section's rooms, zones and divisions against the main particulars and each other."""

from collections.abc import Iterator

from shipsurvey.calculations.core import Finding, at_least, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.floating.crosschecks.decks import TIER_HEIGHT_M
from shipsurvey.calculations.rulebooks.floating.crosschecks.facts import (
    DECK_OVERHANG,
    GALLEY_WORDS,
    NAMED_AFTER_ROOMS,
    Facts,
    doubt,
)
from shipsurvey.calculations.rulebooks.floating.fire.inputs import SPACES, FireInputs, Space
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import worst
from shipsurvey.text import Text

ATRIUM_DECKS = 3  # 5.1.4.22
ZONE_FILL = (0.3, 1.02)
"""A zone's area over its length times its breadth. The 2 % allows for rounding."""
ZONED_SHARE = 0.9
"""Of the longest tier in the side view, which may include an overhang or a screen."""
SAUNA_WORDS = ("桑拿", "sauna")
LOCKER_WORDS = ("油漆间", "paint locker", "paint store")


class Compartments(Facts):
    name = "fire"
    title = Text("核对：处所与分隔", "Crosschecks: rooms and divisions")
    given: FireInputs

    def applies(self) -> bool:
        return not self.vessel.special

    @crosscheck("5.1.4", zh="处所数与所列处所相符", en="The rooms counted agree with those listed")
    def counts_agree(self) -> Finding:
        """A list that is too short is missing input instead."""
        major, other = (self.where("escape.machinery_spaces.major", answer) for answer in (True, False))
        listed = {
            "vessel.galleys": ("fire.galleys", self._rows("fire.galleys")),
            "vessel.main_vertical_zones": ("fire.zones", self._rows("fire.zones")),
            "vessel.major_machinery_spaces": ("escape.machinery_spaces", len(major)),
            "vessel.other_machinery_spaces": ("escape.machinery_spaces", len(other)),
        }
        return worst(
            *(
                consistent(at_most(count.value, rows), count.path, path, zh="所列多于所计。", en="More are listed.")
                for counted, (path, rows) in listed.items()
                for count in self.entered(counted)
                if rows
            )
        )

    @crosscheck("5.1.4", zh="提到的处所均已计入", en="Every room that is mentioned is counted")
    def rooms_counted(self) -> Finding:
        mentioned = {"zh": "别处填有此类处所。", "en": "Such a space is entered elsewhere."}
        probable = {"zh": "别处的资料表明设有此类处所。", "en": "Other particulars suggest such a space."}
        galleys = self.said("passengers.stove_clearance_mm", "fire.fire_blankets")
        galleys += self.named(GALLEY_WORDS, *NAMED_AFTER_ROOMS)
        if not self.said("fire.lockers"):  # They share class ⑦.
            galleys += self._bounded("galley")
        major = self._bounded("major_machinery") + self.said("fire.machinery_hydrants")
        return worst(
            self.implied(self._count_of("major_machinery_spaces", "escape.machinery_spaces"), major, **mentioned),
            self.implied(
                self._count_of("other_machinery_spaces", "escape.machinery_spaces"),
                self._bounded("other_machinery"),
                **mentioned,
            ),
            self.implied("fire.saunas", self._bounded("sauna"), **mentioned),
            self.suggested(self._count_of("galleys", "fire.galleys"), galleys, **probable),
            self.suggested("vessel.major_machinery_spaces", self.said("fire.machinery_system"), **probable),
            self.suggested("fire.saunas", self.named(SAUNA_WORDS, *NAMED_AFTER_ROOMS), **probable),
            self.suggested("fire.lockers", self.named(LOCKER_WORDS, *NAMED_AFTER_ROOMS), **probable),
            self.suggested(
                "fire.atriums",
                self._bounded("through_deck") if self.above("vessel.decks", ATRIUM_DECKS - 1) else [],
                zh="贯穿三层或以上甲板的公共处所为天井。",
                en="A public space through three decks or more is an atrium.",
            ),
        )

    @crosscheck("5.3.3.3", zh="各类处所的分隔均已填写", en="Each kind of room has its divisions")
    def rooms_bounded(self) -> Finding:
        only_if(self.said("fire.divisions"))  # Or else they are missing input.
        return worst(*self._of_rooms(), *self._of_layout())

    def _of_rooms(self) -> Iterator[Finding | None]:
        major, other = (self.where("escape.machinery_spaces.major", answer) for answer in (True, False))
        rooms: dict[Space, list[str]] = {
            "galley": self.said("vessel.galleys", "fire.galleys"),
            "major_machinery": self.said("vessel.major_machinery_spaces") + major,
            "other_machinery": self.said("vessel.other_machinery_spaces") + other,
            "sauna": self.said("fire.saunas"),
            "through_deck": self.said("fire.atriums"),
        }
        for space, signs in rooms.items():
            words = SPACES[space]
            yield doubt(
                not self._bounded(space),
                "fire.divisions",
                signs,
                zh=f"没有一道分隔邻接“{words.zh}”。",
                en=f'No division bounds "{words.en}".',
            )

    def _of_layout(self) -> Iterator[Finding | None]:
        if self.vessel.service:
            yield doubt(
                not self.said("fire.divisions.main_zone"),
                "fire.divisions",
                self.above("vessel.main_vertical_zones", 1) + (["fire.zones"] if self._rows("fire.zones") > 1 else []),
                zh="没有一道分隔是主竖区的限界面。",
                en="No division bounds a main vertical zone.",
            )
            yield doubt(
                not self.where("fire.divisions.plane", "deck"),
                "fire.divisions",
                self.above("vessel.decks", 1) if self.vessel.length_m > 30 else [],  # 5.3.3.3(1)
                zh="没有一道分隔是甲板。",
                en="No division is a deck.",
            )
        elif self.vessel.dangerous_cargo and self.vessel.has("cargo_flash_point_c") and self.vessel.low_flash_cargo:
            yield doubt(
                not self.said("fire.divisions.faces_cargo"),
                "fire.divisions",
                self.said("vessel.deckhouse"),
                zh="没有一道分隔面向货物区域（5.6.2.6）。",
                en="No division faces the cargo area (5.6.2.6).",
            )

    @crosscheck("5.3.3.1(2)", zh="主竖区与主尺度相符", en="The zones suit the dimensions")
    def zones_fit(self) -> Finding:
        only_if(self.vessel.service and self.given.zones)
        zones, vessel = self.given.zones, self.vessel
        findings = [
            consistent(
                at_most(self.greatest_deck_m2, sum(zone.area_m2 for zone in zones)),
                *("fire.zones", "vessel.length_m", "vessel.breadth_m"),
                zh="各主竖区的面积之和大于整层甲板。",
                en="Together, the zones are larger than a whole deck.",
            )
        ]
        for zone in zones:
            paths = [zone.path(field) for field in ("area_m2", "length_m", "breadth_m")]
            fill = zone.area_m2 / (zone.length_m * zone.breadth_m)
            findings += [
                physics.fits_length(vessel, zone.length_m, zone.path("length_m")),
                consistent(
                    at_most(DECK_OVERHANG * vessel.breadth_m, zone.breadth_m),
                    *(zone.path("breadth_m"), "vessel.breadth_m"),
                    zh="主竖区宽于设施。",
                    en="The zone is broader than the facility.",
                ),
                consistent(
                    at_most(ZONE_FILL[1], fill),
                    *paths,
                    zh="其面积大于长乘宽。",
                    en="Its area is more than its length times its breadth.",
                ),
                physics.usually(ZONE_FILL, fill, *paths, what=Text("面积与长乘宽之比", "Area over length × breadth")),
            ]
        return worst(*findings)

    @crosscheck("5.3.3.1(1)", zh="主竖区包含全部舱室", en="The zones take in every room")
    def zones_cover(self) -> Finding:
        only_if(self.vessel.service and self.given.zones)
        zones = self.given.zones
        rooms = [each for each in self.entered("passengers.spaces.area_m2") if not each.section.known()["open_deck"]]
        tiers = [
            each
            for each in self.entered("stability.profile.length_m")
            if each.section.known()["kind"] == "solid"
            and each.section.known().get("height_m", 0) >= TIER_HEIGHT_M
            and each.section.known().get("bottom_m", 0) >= self.vessel.depth_m
        ]
        return worst(
            *(
                likely(
                    at_most(max(zone.area_m2 for zone in zones), room.value),
                    *(room.path, "fire.zones"),
                    zh="该处所大于任何一个主竖区。",
                    en="The space is larger than any zone.",
                )
                for room in rooms
            ),
            *(
                likely(
                    at_least(ZONED_SHARE * tier.value, sum(zone.length_m for zone in zones)),
                    *("fire.zones", tier.path),
                    zh="各主竖区的长度之和短于侧投影中的甲板室。",
                    en="Together, the zones are shorter than the deckhouse in the side view.",
                )
                for tier in tiers
            ),
        )

    def _rows(self, path: str) -> int:
        return sum(len(each.value) for each in self.entered(path))

    def _bounded(self, space: Space) -> list[str]:
        return self.where("fire.divisions.space", space) + self.where("fire.divisions.other_space", space)

    def _count_of(self, field: str, rows: str) -> str:
        """Whichever input counts these rooms."""
        return self.vessel.path(field) if self.vessel.states(field) else rows
