"""Answers that put the checks of ventilation aside, against the rooms that are entered elsewhere."""

from collections.abc import Iterator
from typing import NamedTuple

from shipsurvey.calculations.core import Finding, at_least, crosscheck, likely
from shipsurvey.calculations.rulebooks.floating.crosschecks.facts import (
    GALLEY_WORDS,
    NAMED_AFTER_ROOMS,
    Facts,
    contradiction,
    doubt,
)
from shipsurvey.calculations.rulebooks.floating.fire.inputs import Duct, FireInputs, Space
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import mentions, together
from shipsurvey.text import Text

HOT_ROOMS: dict[Space, tuple[str, ...]] = {
    "galley": GALLEY_WORDS,
    "major_machinery": ("机舱", "重要机器处所", "发电机", "engine", "generator"),
}
"""The rooms whose ducts 5.3.8.8 keeps out of the others, and how those ducts are commonly named."""
INNER_SPACES = ("accommodation", "corridor", "stairway", "control", "through_deck", "store", "sauna")
OUTER_SPACES = ("low_risk", "muster")
A_CLASS = ("A-0", "A-15", "A-30", "A-60")
BELOW_A_CLASS = ("none", "C", "B-0", "B-15")
PUMP_WORDS = ("泵", "pump")
OTHER_PUMP_WORDS = ("消防", "压载", "舱底", "水泵", "fire", "ballast", "bilge", "water")


class Boundary(NamedTuple):
    path: str
    beyond: Space | None
    a_class: bool


class Ducts(Facts):
    """A duct is listed because it crosses a division, and the divisions of its room say which kind that is."""

    name = "fire"
    title = Text("核对：通风导管", "Crosschecks: ventilation ducts")
    given: FireInputs

    def applies(self) -> bool:
        return not self.vessel.special

    @crosscheck("5.3.8.5", zh="导管所穿过的分隔与所列分隔相符", en="What the ducts cross suits the divisions")
    def duct_crossings(self) -> Finding:
        ducts = self.given.ducts
        only_if(ducts)
        return together([self._some_duct_leaves_the_galley(), *(each for duct in ducts for each in self._of(duct))])

    def _some_duct_leaves_the_galley(self) -> Finding | None:
        """Whatever the ducts are called."""
        return doubt(
            all(map(_crosses_no_a_class, self.given.ducts)),
            "fire.ducts",
            self._enclosed_in_a_class("galley") if self._shut_in("galley") else [],
            zh="厨房以 A 级分隔与其他舱室相邻，却没有一根导管穿过 A 级分隔。",
            en="A class divisions part the galley from other rooms, yet no duct crosses one.",
        )

    def _of(self, duct: Duct) -> Iterator[Finding | None]:
        said = duct.known()
        yield contradiction(
            said.get("insulation") in BELOW_A_CLASS,
            duct.path("passes_by"),
            [duct.path("insulation")]
            if said["passes_by"] and said.get("through_a_class") and "insulation" in said
            else [],
            zh="免设挡火闸的导管应与所穿过的 A 级分隔同级。",
            en="To do without a damper, the duct must be rated as the A class division that it crosses.",
        )
        for room, words in HOT_ROOMS.items():
            serves = mentions(duct.name, words)
            if serves or said.get("through_other_spaces"):
                yield doubt(
                    _crosses_no_a_class(duct),
                    duct.path("through_a_class"),
                    self._enclosed_in_a_class(room),
                    zh="该导管进出的厨房或机器处所，所列分隔均为 A 级。",
                    en="The galley or machinery space that it leaves or enters has only A class divisions.",
                )
            if serves:
                yield doubt(
                    said.get("through_other_spaces") is False,
                    duct.path("through_other_spaces"),
                    self._shut_in(room),
                    zh="该处所的分隔均不通向室外，其导管应按穿过其他舱室核查（5.3.8.8、5.3.8.9）。",
                    en="No division of its room is on the outside, so it runs through other rooms (5.3.8.8, 5.3.8.9).",
                )
                yield doubt(
                    said["passes_by"] and not said.get("damper"),
                    duct.path("passes_by"),
                    [duct.path("name")],
                    zh="导管在其所服务处所的分隔处仍需挡火闸。",
                    en="A duct still needs a damper at the division of the room that it serves.",
                )

    def _boundaries(self, room: Space) -> list[Boundary]:
        return [
            Boundary(each.path, each.section.known().get(far), each.section.known().get("rating") in A_CLASS)
            for near, far in (("space", "other_space"), ("other_space", "space"))
            for each in self.entered(f"fire.divisions.{near}")
            if each.value == room
        ]

    def _enclosed_in_a_class(self, room: Space) -> list[str]:
        boundaries = self._boundaries(room)
        return [each.path for each in boundaries] if all(each.a_class for each in boundaries) else []

    def _shut_in(self, room: Space) -> list[str]:
        """Its divisions with inner rooms, if it has none with the open air."""
        boundaries = self._boundaries(room)
        if any(each.beyond in OUTER_SPACES for each in boundaries):
            return []
        return [each.path for each in boundaries if each.beyond in INNER_SPACES]


class PumpRooms(Facts):
    name = "machinery"
    title = Text("核对：货泵舱", "Crosschecks: cargo pump rooms")

    @crosscheck("3.4.4.2", zh="货泵舱无遗漏", en="No cargo pump room is left out")
    def pump_rooms_entered(self) -> Finding:
        only_if(self.vessel.variant == "oil" and self.vessel.low_flash_cargo)
        spaces = self._for_cargo_pumps("escape.machinery_spaces")
        signs = spaces + self._for_cargo_pumps(*NAMED_AFTER_ROOMS)
        signs += [
            each.path
            for each in self.entered("escape.machinery_spaces.below_deck")
            if each.value and not each.section.known()["name"]
        ]
        listed = self.entered("machinery.pump_rooms")
        only_if(signs and listed)
        return likely(
            at_least(max(1, len(spaces)), len(listed[0].value)),
            "machinery.pump_rooms",
            *signs,
            zh="别处填有可能是货泵舱的处所，其通风未经核查。",
            en="What may be a cargo pump room is entered elsewhere, and its ventilation is not checked.",
        )

    def _for_cargo_pumps(self, *lists: str) -> list[str]:
        others = self.named(OTHER_PUMP_WORDS, *lists)
        return [path for path in self.named(PUMP_WORDS, *lists) if path not in others]


def _crosses_no_a_class(duct: Duct) -> bool:
    said = duct.known()
    return said.get("through_a_class") is False and not said.get("through_main_zone")
