"""What any hull's dimensions allow. Each function returns the finding of a `@crosscheck`.

`vessel` is a book's `vessel` section. `inputs` are the paths of the fields from which the other figure comes. A figure
that no hull could have is a contradiction; one that few hulls have goes to the surveyor. Each usual range is wide
enough for honest vessels, and narrow enough that a slipped decimal place falls outside it.
"""

from typing import Protocol

from shipsurvey.calculations.core import Finding, at_most, between, consistent, likely
from shipsurvey.text import Text

Range = tuple[float, float]

# Each holds at least 99 % of the 7,000 ships of a class register. A book of one kind of vessel may narrow them.
LENGTH_TO_BREADTH = (1, 10)
LENGTH_TO_DEPTH = (3, 45)
BREADTH_TO_DEPTH = (1, 15)
GROSS_PER_M3 = (0.1, 1.0)
"""Gross tonnage over L × B × D: about 0.3 for most ships, and more only with a tall superstructure."""

OVERHANG = 1.25
"""The longest hull over its rule length L, which leaves out a raked stem and all that is abaft the rudder stock."""
LEAST_BLOCK = 0.2
"""Of a fine twin hull, over its whole breadth."""
LEAST_WATERPLANE = 0.3
"""Likewise."""
DECK_PLATE_MM = {"metal": (2, 40), "other": (2, 120)}
"""Wood, plastic and concrete decks are several times as thick as steel."""

_UNUSUAL = Text(
    "{}通常在 {:g}～{:g} 之间，请核对数值和单位。", "{} is usually {:g} to {:g}. Check the figures and their units."
)


class Dimensions(Protocol):
    @property
    def length_m(self) -> float: ...
    @property
    def breadth_m(self) -> float: ...
    @property
    def depth_m(self) -> float: ...
    def path(self, field: str) -> str: ...


def usually(usual: Range, actual: float, *inputs: str, what: Text) -> Finding:
    """Outside the range, the surveyor is asked. `what` names the quantity, and begins the sentence."""
    reason = _UNUSUAL.format(what, *usual)
    return likely(between(*usual, actual), *inputs, zh=reason.zh, en=reason.en)


def length_to_breadth(vessel: Dimensions, usual: Range = LENGTH_TO_BREADTH) -> Finding:
    ratio = vessel.length_m / vessel.breadth_m
    return usually(usual, ratio, *_paths(vessel, "length_m", "breadth_m"), what=Text("长宽比", "L/B"))


def length_to_depth(vessel: Dimensions, usual: Range = LENGTH_TO_DEPTH) -> Finding:
    ratio = vessel.length_m / vessel.depth_m
    return usually(usual, ratio, *_paths(vessel, "length_m", "depth_m"), what=Text("长深比", "L/D"))


def breadth_to_depth(vessel: Dimensions, usual: Range = BREADTH_TO_DEPTH) -> Finding:
    ratio = vessel.breadth_m / vessel.depth_m
    return usually(usual, ratio, *_paths(vessel, "breadth_m", "depth_m"), what=Text("宽深比", "B/D"))


def deck_plate(thickness_mm: float, *inputs: str, metal: bool = True) -> Finding:
    """A thicker deck raises the deck line, and so flatters the freeboard. 0 claims nothing, and is accepted."""
    least, most = DECK_PLATE_MM["metal" if metal else "other"]
    what = Text("甲板厚度（mm）", "The deck's thickness in mm")
    return usually((least if thickness_mm else 0, most), thickness_mm, *inputs, what=what)


def fits_length(vessel: Dimensions, length_m: float, *inputs: str) -> Finding:
    """For something that lies along the hull. In m."""
    fits = at_most(OVERHANG * vessel.length_m, length_m)
    return consistent(fits, *inputs, vessel.path("length_m"), zh="其长度超出了船体。", en="It is longer than the hull.")


def displacement(vessel: Dimensions, volume_m3: float, draught_m: float, *inputs: str) -> Finding:
    """Compares the block coefficient. Pass the depth as the draught for the volume under the deck."""
    block = volume_m3 / (vessel.length_m * vessel.breadth_m * draught_m)
    paths = (*inputs, *_paths(vessel, "length_m", "breadth_m"))
    return _fullness(block, LEAST_BLOCK, paths, Text("方形系数", "The block coefficient"))


def waterplane(vessel: Dimensions, area_m2: float, *inputs: str) -> Finding:
    """Compares the waterplane coefficient. The area is 100 × tonnes per centimetre / density."""
    coefficient = area_m2 / (vessel.length_m * vessel.breadth_m)
    paths = (*inputs, *_paths(vessel, "length_m", "breadth_m"))
    return _fullness(coefficient, LEAST_WATERPLANE, paths, Text("水线面系数", "The waterplane coefficient"))


def gross_tonnage(vessel: Dimensions, gross: float, *inputs: str, usual: Range = GROSS_PER_M3) -> Finding:
    per_m3 = gross / (vessel.length_m * vessel.breadth_m * vessel.depth_m)
    paths = (*inputs, *_paths(vessel, "length_m", "breadth_m", "depth_m"))
    return usually(usual, per_m3, *paths, what=Text("总吨位与 L × B × D 之比", "Gross tonnage over L × B × D"))


def _fullness(coefficient: float, least: float, paths: tuple[str, ...], what: Text) -> Finding:
    possible = at_most(OVERHANG, coefficient)
    if possible.outcome == "fail":
        return consistent(possible, *paths, zh="船体容纳不下这个数值。", en="The hull's dimensions cannot hold this.")
    return usually((least, OVERHANG), coefficient, *paths, what=what)


def _paths(vessel: Dimensions, *fields: str) -> list[str]:
    return [vessel.path(field) for field in fields]
