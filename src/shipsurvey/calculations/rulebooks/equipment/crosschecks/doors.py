"""Shell doors against the hull, their own outlines, and the ship's type."""

from functools import partial
from math import pi, sqrt

from shipsurvey.calculations.core import Finding, at_least, at_most, between, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.equipment.crosschecks.comparing import (
    for_each,
    not_lavish,
    together,
    web_suits_modulus,
)
from shipsurvey.calculations.rulebooks.equipment.crosschecks.ship import DECK_LINE_M, SHIP_TYPE, TIERS, Facts
from shipsurvey.calculations.rulebooks.equipment.doors import bow, side
from shipsurvey.calculations.rulebooks.equipment.doors.inputs import BowDoor, Devices, DoorInputs, SideDoor
from shipsurvey.calculations.rulebooks.equipment.doors.strength import Door
from shipsurvey.calculations.rulebooks.equipment.parts import STEEL_T_M3
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import certainly, paths, probably
from shipsurvey.text import Text

PACKING = (0.8, 2)
"""Over the perimeter of a rectangle of the door's height and area: from round corners to several leaves."""
BOW_SHARE = (0.05, 1.5)
"""A bow door's area from ahead, over B × D."""
ONE_LOST = (1, 3)
"""A device's stress with another lost, over its stress with all in place. Of two devices, one takes double."""
THINNEST_WEB_CM = 0.6
"""Of a door's primary member. Its area then gives the greatest depth that it can have."""
LEAST_STRESS_MPA = 12
"""A tenth of what mild steel is allowed in bending."""


class DoorFacts(Facts):
    name = "doors"
    title = Text("门的资料核对", "Crosschecks of the doors")
    given: DoorInputs

    @crosscheck("3-101", zh="门的各项数值", en="Figures of the doors")
    def proportions(self) -> Finding:
        return together(self.within_limits, self._side_door_figures, self._bow_door_figures)

    @crosscheck("3-101.1", zh="所列的门与船舶要素", en="The doors listed against the vessel")
    def doors_declared(self) -> Finding:
        return together(
            *(partial(self._not_denied, doors) for doors in ("bow_doors", "inner_doors", "side_doors")),
            self._ro_ro,
            self._ro_ro_spaces,
            self._behind_a_bow_door,
        )

    @crosscheck("3-201.2", zh="门的高度与甲板", en="Heights of the doors against the decks")
    def door_heights(self) -> Finding:
        return for_each(self.given.side_doors, self._below_the_deck, self._in_the_side)

    @crosscheck("3-203", zh="门的面积、周长和质量", en="Area, perimeter and mass of the doors")
    def door_outlines(self) -> Finding:
        return together(
            lambda: for_each(self.given.side_doors, _encloses, _outline, _mass),
            lambda: for_each(self.given.bow_doors, self._share_of_the_bow, _mass),
        )

    @crosscheck("3-102", zh="所填的应力", en="The stresses entered")
    def door_stresses(self) -> Finding:
        kinds: list[type[Door]] = [bow.BowDoor, bow.InnerDoor, side.SideDoor]
        return together(*(partial(self._stresses, kind) for kind in kinds))

    def _side_door_figures(self) -> Finding:
        return for_each(
            self.rows(side.SideDoor),
            lambda row: _edge(row.item),
            lambda row: not_lavish(row.stiffener_modulus, row.item.path("stiffener_modulus_cm3")),
            lambda row: not_lavish(row.internal_force, row.item.path("internal_capacity_kn")),
            lambda row: not_lavish(
                at_least(max(row.external_force_kn, row.internal_force_kn), row.item.external_capacity_kn),
                row.item.path("external_capacity_kn"),
            ),
        )

    def _bow_door_figures(self) -> Finding:
        return for_each(
            self.rows(bow.BowDoor),
            lambda row: not_lavish(row.stiffener_modulus, row.item.path("stiffener_modulus_cm3")),
            lambda row: not_lavish(row.opening_moment, row.item.path("holding_moment_knm")),
        )

    def _not_denied(self, doors: str) -> Finding:
        only_if(getattr(self.given, doors))
        return certainly(
            self.vessel.shell_doors,
            self.vessel.path("shell_doors"),
            self.given.path(doors),
            zh="已声明不设门，却列出了门；检验项目将缺少对门的检查。",
            en="The ship is said to have no doors, yet some are listed. Her checklists would leave them out.",
        )

    def _ro_ro(self) -> Finding:
        only_if(self.vessel.ship_type == "ro_ro")
        return probably(
            self.vessel.shell_doors,
            *paths(self.vessel, "shell_doors", "ship_type"),
            zh="滚装船通常设有首门、舷门或尾门。",
            en="A ro-ro ship usually has a bow, side or stern door.",
        )

    def _ro_ro_spaces(self) -> Finding:
        only_if(self.vessel.ship_type == "ro_ro" and self.given.side_doors and not self.given.bow_doors)
        return probably(
            any(door.ro_ro_space for door in self.given.side_doors),
            *(door.path("ro_ro_space") for door in self.given.side_doors),
            SHIP_TYPE,
            zh="滚装船应有通向滚装处所的门。",
            en="One of a ro-ro ship's doors leads to her vehicle space.",
        )

    def _behind_a_bow_door(self) -> Finding:
        only_if(self.given.inner_doors)
        return probably(
            self.given.bow_doors,
            *paths(self.given, "inner_doors", "bow_doors"),
            zh="列有内门，却未列首门。",
            en="An inner door is listed, but no bow door before it.",
        )

    def _below_the_deck(self, door: SideDoor) -> Finding:
        only_if(not door.below_freeboard_deck)
        return consistent(
            at_least(self.vessel.draught_m + self.freeboard_deck_m - DECK_LINE_M, door.sill_height_m),
            *paths(door, "below_freeboard_deck", "sill_height_m"),
            *self.side_inputs,
            zh="门的下边缘低于干舷甲板。",
            en="The door's lower edge is below the freeboard deck.",
        )

    def _in_the_side(self, door: SideDoor) -> Finding:
        return likely(
            at_most(self.vessel.draught_m + self.top_m, 2 * door.centre_height_m - door.sill_height_m),
            *paths(door, "centre_height_m", "sill_height_m"),
            TIERS,
            zh="门的上缘高于船体和所列的上层建筑。",
            en="The door's top is above the hull and the tiers that are listed.",
        )

    def _share_of_the_bow(self, door: BowDoor) -> Finding:
        return physics.usually(
            BOW_SHARE,
            door.front_area_m2 / (self.vessel.breadth_m * self.vessel.depth_m),
            door.path("front_area_m2"),
            *paths(self.vessel, "breadth_m", "depth_m"),
            what=Text("首门的横向投影面积与 B × D 之比", "A bow door's transverse area over B × D"),
        )

    def _stresses(self, kind: type[Door]) -> Finding:
        return for_each(
            self.rows(kind),
            lambda row: _one_lost(row.item.devices, "bending_mpa", "bending_one_lost_mpa"),
            lambda row: _one_lost(row.item.devices, "shear_mpa", "shear_one_lost_mpa"),
            lambda row: _loaded(row.device_equivalent, *paths(row.item.devices, "bending_mpa", "shear_mpa")),
            lambda row: _loaded(row.bearing, *paths(row.item.devices, "bearing_force_kn", "bearing_area_mm2")),
            lambda row: _loaded(row.primary_bending, row.item.path("primary")),
            lambda row: web_suits_modulus(row.item.primary),
        )


def _edge(door: SideDoor) -> Finding:
    """A member's inertia is less than its modulus times its depth."""
    primary = door.primary
    return likely(
        at_most(primary.modulus_cm3 * primary.web_area_cm2 / THINNEST_WEB_CM, door.edge_inertia_cm4),
        door.path("edge_inertia_cm4"),
        *paths(primary, "modulus_cm3", "web_area_cm2"),
        zh="边缘构件的惯性矩远大于门的主要构件。",
        en="The edge is far stiffer than the door's primary member.",
    )


def _encloses(door: SideDoor) -> Finding:
    return consistent(
        at_least(2 * sqrt(pi * door.area_m2), door.perimeter_m),
        *paths(door, "perimeter_m", "area_m2"),
        zh="这一周长围不出这一面积。",
        en="No outline of this length encloses this area.",
    )


def _outline(door: SideDoor) -> Finding:
    height = 2 * (door.centre_height_m - door.sill_height_m)
    return probably(
        height > 0 and between(*PACKING, door.perimeter_m / (2 * (height + door.area_m2 / height))).outcome == "pass",
        *paths(door, "centre_height_m", "sill_height_m", "area_m2", "perimeter_m"),
        zh="由中心和下边缘得出的门高，与面积和周长不符。",
        en="The height that the centre and the sill give does not match the area and the perimeter.",
    )


def _mass(door: SideDoor | BowDoor) -> Finding:
    area = "area_m2" if isinstance(door, SideDoor) else "front_area_m2"
    return likely(
        at_least(STEEL_T_M3 * getattr(door, area) * door.plate_mm / 1000, door.mass_t),
        *paths(door, "mass_t", area, "plate_mm"),
        zh="仅门板的质量就已超过此数。",
        en="The door's plating alone weighs more.",
    )


def _one_lost(devices: Devices, intact: str, lost: str) -> Finding:
    least, most = (share * getattr(devices, intact) for share in ONE_LOST)
    return likely(
        between(least, most, getattr(devices, lost)),
        *paths(devices, intact, lost),
        zh="一个装置失效时，其余装置的应力应有所增大，但很少超过三倍。",
        en="With one device lost the stress in the others rises, though seldom more than threefold.",
    )


def _loaded(stress: Finding, *inputs: str) -> Finding:
    return probably(
        not isinstance(stress.actual, float) or stress.actual >= LEAST_STRESS_MPA,
        *inputs,
        zh="起控制作用的构件几乎不受力，请核对计算书。",
        en="A governing part is hardly stressed. Check it against the calculation.",
    )
