"""The decks that openings claim, against the superstructures and trunks that the ship has."""

import math
from typing import NamedTuple

from shipsurvey.calculations.core import Finding, Subject, crosscheck
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal import opening_inputs as inputs
from shipsurvey.calculations.rulebooks.coastal.crosschecks.comparing import (
    each,
    highest_deck_m,
    no_longer_than,
    rows_of,
    together,
    usual_sizes,
)
from shipsurvey.calculations.rulebooks.coastal.decks import Decks, Stretch
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.hatches import Hatch
from shipsurvey.calculations.rulebooks.coastal.positions import RANKED, Fitting, position_of
from shipsurvey.calculations.rulebooks.coastal.sills import AirPipe, Door, Ventilator
from shipsurvey.calculations.rulebooks.coastal.tables import STANDARD_HEIGHT
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import certainly, probably
from shipsurvey.text import Text

SUPERSTRUCTURES = "freeboard.superstructures"
ROOM_FOR_A_HOLD = 1 / 3
"""Of L. A shorter poop or forecastle seldom has a cargo hatch on it."""
END_MARGIN_M = 1
"""A superstructure's length is a mean, so its deck may reach a little further."""


class Top(NamedTuple):
    """The deck of a superstructure or a trunk. A raised quarterdeck counts as no height (2.2.2.1(1))."""

    length_m: float
    height_m: float
    stretch: Stretch | None


def could_house_a_casing(decks: Decks, openings: inputs.OpeningsInputs) -> bool:
    return bool(decks.quarters) or any(door.kind == "deckhouse" for door in openings.doors)


class Places(Subject):
    name = "openings"
    title = Text("开口位置的核对", "Places of the openings compared")
    given: inputs.OpeningsInputs
    ship: Dimensions
    decks: Decks

    @crosscheck("2.2.2.1", zh="开口所在的甲板确实存在", en="The decks on which the openings stand exist")
    def decks_exist(self) -> Finding:
        fittings: list[Fitting] = [
            *rows_of(lambda: self.rows(Door)),
            *rows_of(lambda: self.rows(Hatch)),
            *rows_of(lambda: self.rows(Ventilator)),
            *rows_of(lambda: self.rows(AirPipe)),
        ]
        placed = [fitting.item for fitting in fittings]
        return together(
            each(fittings, self._position_is_borne_out),
            each(placed, lambda row: no_longer_than(self.ship, row, "from_bow_m")),
            usual_sizes(placed, {"deck_height_m": (0, highest_deck_m(self.ship.length_m))}),
            each(rows_of(lambda: self.given.doors), self._door_has_a_superstructure, self._casing_has_shelter),
            each(rows_of(lambda: self.given.air_pipes), self._pipe_has_a_deck),
        )

    def _tops(self, row: inputs.Placed) -> list[Top]:
        """Those on which the opening could stand."""
        tops = [Top(trunk.length_m, trunk.height_m, None) for trunk in self.decks.given.trunks]
        for part in self.decks.given.superstructures:
            height = 0 if part.kind == "raised_quarterdeck" else part.end_height_m or part.height_m
            tops.append(Top(part.length_m, height, self.decks.stretch(part)))
        if not row.has("from_bow_m"):
            return tops
        at = min(max(row.from_bow_m, 0), self.ship.length_m)
        return [
            top
            for top in tops
            if not top.stretch or top.stretch.start - END_MARGIN_M <= at <= top.stretch.end + END_MARGIN_M
        ]

    def _position_on(self, top: Top, row: inputs.Placed) -> inputs.Position:
        length = self.ship.length_m
        aftmost = top.stretch.end if top.stretch else length
        from_bow = row.from_bow_m if row.has("from_bow_m") else aftmost
        tiers = math.floor(settled(top.height_m / STANDARD_HEIGHT.at(length)))
        return position_of(tiers, forward=from_bow <= settled(length / 4))

    def _position_is_borne_out(self, fitting: Fitting) -> Finding:
        """The particulars list no deckhouses, so an opening may be on one. That is asked only where it matters."""
        row = fitting.item
        only_if(fitting.position != "1")
        claim = [row.path(field) for field in ("position", "deck_height_m", "from_bow_m") if row.has(field)]
        tops = self._tops(row)
        if isinstance(row, inputs.Hatch) and row.kind == "cargo":
            if not tops:
                return certainly(
                    False,
                    *claim,
                    SUPERSTRUCTURES,
                    zh="该处没有上层建筑或凸形甲板，货舱口只能在位置 1。",
                    en="With no superstructure or trunk there, a cargo hatch can only be in position 1.",
                )
            tops = [top for top in tops if top.length_m >= settled(ROOM_FOR_A_HOLD * self.ship.length_m)]
        best = max((self._position_on(top, row) for top in tops), key=RANKED.index, default=RANKED[0])
        return probably(
            RANKED.index(fitting.position) <= RANKED.index(best) or fitting.does_as_well_in(best),
            *claim,
            SUPERSTRUCTURES,
            zh="所列的上层建筑不足以说明这个位置，而开口在较低的位置不合格：须确认它所在的甲板。",
            en="The listed superstructures do not bear this position out, and the opening would fail in a lower one. "
            "Confirm the deck on which it stands.",
        )

    def _door_has_a_superstructure(self, door: inputs.Door) -> Finding:
        only_if(door.kind == "superstructure")
        return certainly(
            self.decks.given.superstructures,
            door.path("kind"),
            SUPERSTRUCTURES,
            zh="本船没有上层建筑；甲板室的门槛要求更高。",
            en="The ship has no superstructure, and a deckhouse needs a higher sill.",
        )

    def _casing_has_shelter(self, door: inputs.Door) -> Finding:
        """A protected casing needs no second door."""
        only_if(door.kind == "casing" and door.protected)
        return probably(
            could_house_a_casing(self.decks, self.given),
            door.path("protected"),
            SUPERSTRUCTURES,
            zh="未列出可保护机舱棚的上层建筑或甲板室。",
            en="No superstructure or deckhouse is listed that could protect the casing.",
        )

    def _pipe_has_a_deck(self, pipe: inputs.AirPipe) -> Finding:
        only_if(pipe.deck == "superstructure")
        if (
            pipe.has("deck_height_m")
            and not pipe.deck_height_m
            and not self.decks.superstructures("raised_quarterdeck")
        ):
            return certainly(
                False,
                pipe.path("deck"),
                pipe.path("deck_height_m"),
                zh="这是干舷甲板的高度。",
                en="That is the height of the freeboard deck.",
            )
        return certainly(
            self._tops(pipe),
            pipe.path("deck"),
            SUPERSTRUCTURES,
            zh="该处没有上层建筑甲板，空气管的高度应自干舷甲板量起。",
            en="There is no superstructure deck there, so the pipe is measured from the freeboard deck.",
        )
