"""The openings on deck against the kind of ship, and their sizes against what is usual."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, crosscheck, likely
from shipsurvey.calculations.rulebooks.coastal import opening_inputs as inputs
from shipsurvey.calculations.rulebooks.coastal.crosschecks.comparing import (
    Usual,
    each,
    no_longer_than,
    no_more_than,
    rows_of,
    together,
    usual_sizes,
)
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.parts import known
from shipsurvey.calculations.rulebooks.coastal.vessel import TANKERS, Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import certainly, probably
from shipsurvey.text import Text

DOOR: Usual = {"sill_mm": (0, 1400), "inner_sill_mm": (0, 1400)}
HATCH: Usual = {
    "coaming_mm": (0, 4000),
    "design_load_kpa": (0, 120),
    "tensile_strength_mpa": (150, 1000),
    "stiffener_spacing_mm": (150, 2000),
    "bearing_mm": (0, 300),
    "cleat_width_mm": (0, 300),
    "cleat_spacing_mm": (150, 2000),
    "wedge_taper": (1, 30),
    "wedge_toe_mm": (0, 60),
    "tarpaulins": (0, 5),
    "section_length_m": (0.4, 30),
    "securing_bars": (0, 8),
}
PLATE: Usual = {"thickness_mm": (0, 40)}
BOARD: Usual = {"thickness_mm": (0, 200), "span_m": (0.4, 4)}
VENTILATOR: Usual = {"coaming_mm": (0, 12_000), "above_next_deck_mm": (0, 6000)}
AIR_PIPE: Usual = {"height_mm": (0, 2500)}
"""A tanker's vents are led higher."""

SMALL_SPAN_M = 3
"""The widest cover of an access hatch or a tank hatch."""
WORKING_STRESS_MPA = (20, 500)
"""Of a cover or a beam that spans more than that."""
STEEL_MODULUS_MPA = 206_000
DEEPEST_GIRDER = 0.1
"""From the neutral axis to the outer fibre, over the span. Real covers are a third as deep."""
WITH_HOLDS = ("general_cargo", "dry_bulk", "container")
WITHOUT_HOLDS = ("deck_carrier", "tug", "semi_submersible", "cutter_dredger", "crane_ship", "floating_dock")


class OpeningsAgree(Subject):
    name = "openings"
    title = Text("甲板开口的核对", "Openings on deck compared")
    vessel: Vessel
    given: inputs.OpeningsInputs
    ship: Dimensions

    @crosscheck(
        "2.1.1", zh="有船员的船舶列出了门、通风筒和空气管", en="A manned ship lists doors, ventilators and air pipes"
    )
    def all_listed(self) -> Finding:
        only_if(not self.vessel.unmanned)
        return together(each(("doors", "ventilators", "air_pipes"), self._not_empty))

    def _not_empty(self, field: str) -> Finding:
        return probably(
            getattr(self.given, field),
            self.given.path(field),
            zh="有船员的船舶几乎都有此类开口；未列出的开口不会被校核。",
            en="Nearly every manned ship has these, and what is not listed is not checked.",
        )

    @crosscheck("2.2.6.3", zh="机动船列出了机舱通风筒", en="A self-propelled ship lists an engine room ventilator")
    def engine_ventilator(self) -> Finding:
        rows = self.given.ventilators
        only_if(self.vessel.self_propelled and rows and all(row.states("machinery") for row in rows))
        return probably(
            any(row.machinery for row in rows),
            self.vessel.path("self_propelled"),
            self.given.path("ventilators"),
            zh="没有一个通风筒向机舱供风。",
            en="None of the ventilators feeds the engine room.",
        )

    @crosscheck("2.2.3", zh="舱口与船舶种类和干舷类型", en="Hatches against the kind of ship and its freeboard type")
    def hatches_suit(self) -> Finding:
        return together(
            each([self.given.hatches], self._holds_have_hatches), each(self.given.hatches, self._small_if_it_should_be)
        )

    def _holds_have_hatches(self, hatches: list[inputs.Hatch]) -> Finding:
        kind, paths = self.vessel.ship_type, (self.given.path("hatches"), self.vessel.path("ship_type"))
        if kind in WITHOUT_HOLDS:
            cargo = [hatch.path("kind") for hatch in hatches if hatch.kind == "cargo"]
            return probably(
                not cargo,
                *cargo,
                self.vessel.path("ship_type"),
                zh="此类船舶通常没有货舱，而船舶种类决定舱盖型式和可用的免除。",
                en="A ship of this kind seldom has holds, and the kind decides her covers and her waivers.",
            )
        only_if(kind in (*WITH_HOLDS, *TANKERS))
        listed = any(hatch.kind == "cargo" for hatch in hatches) if kind in WITH_HOLDS else bool(hatches)
        return probably(listed, *paths, zh="未列出货舱的舱口。", en="No hatch is listed for the cargo spaces.")

    def _small_if_it_should_be(self, hatch: inputs.Hatch) -> Finding:
        small = at_most(SMALL_SPAN_M, hatch.span_m)
        if hatch.kind == "small":
            return likely(
                small,
                hatch.path("span_m"),
                hatch.path("kind"),
                zh="这不像小舱口。",
                en="This is large for a small hatch.",
            )
        only_if(self.vessel.freeboard_type == "A" or self.vessel.ship_type in TANKERS)
        return likely(
            small,
            hatch.path("span_m"),
            *map(self.vessel.path, ("ship_type", "freeboard_type")),
            zh="液货舱只有小的出入口（3.1.2.1）。",
            en="Cargo tanks have only small openings (3.1.2.1).",
        )

    @crosscheck("2.5.2", zh="仅在港内作业与航区", en="Harbour work against the area")
    def harbour_area(self) -> Finding:
        only_if(self.given.harbour_only)
        return certainly(
            self.vessel.area in ("sheltered", "coastal"),
            self.given.path("harbour_only"),
            self.vessel.path("area"),
            zh="仅在港内作业的船舶不会核定这个航区。",
            en="A vessel that keeps to a harbour is not certified for this area.",
        )

    @crosscheck("2.1.1", zh="开口的尺寸", en="Sizes of the openings")
    def sizes(self) -> Finding:
        tanker = known(lambda: self.vessel.ship_type) in TANKERS
        return together(
            usual_sizes(rows_of(lambda: self.given.doors), DOOR),
            usual_sizes(rows_of(lambda: self.given.hatches), HATCH),
            usual_sizes(rows_of(lambda: self.given.ventilators), VENTILATOR),
            usual_sizes([] if tanker else rows_of(lambda: self.given.air_pipes), AIR_PIPE),
            each(rows_of(lambda: self.given.ventilators), self._reaches_the_next_deck),
        )

    def _reaches_the_next_deck(self, row: inputs.Ventilator) -> Finding:
        return no_more_than(
            row.coaming_mm,
            row,
            "above_next_deck_mm",
            row.path("coaming_mm"),
            zh="高出上一层甲板的部分比整个围板还高。",
            en="The part above the next deck is higher than the whole coaming.",
        )

    @crosscheck("2.2.5.2", zh="舱盖的尺寸、应力和挠度", en="Sizes, stresses and deflections of the covers")
    def covers(self) -> Finding:
        return together(
            each(
                self.given.hatches,
                self._beams_declared,
                lambda hatch: together(usual_sizes([hatch], BOARD if hatch.cover == "wood" else PLATE)),
                lambda hatch: self._girder(hatch, "span_m", "stress_mpa", "deflection_mm"),
                lambda hatch: self._girder(hatch, "beam_span_m", "beam_stress_mpa", "beam_deflection_mm"),
            )
        )

    def _beams_declared(self, hatch: inputs.Hatch) -> Finding:
        """Saying that there are none would put the checks on the beams aside."""
        only_if(not hatch.portable_beams)
        path = hatch.path("portable_beams")
        if hatch.has("beam_span_m"):
            return certainly(
                False,
                path,
                hatch.path("beam_span_m"),
                zh="给出了并不存在的活动梁的跨距。",
                en="A span is given for beams that are not there.",
            )
        return probably(
            hatch.kind != "cargo" or hatch.cover != "wood",
            path,
            hatch.path("cover"),
            zh="货舱口的木质舱盖通常由活动梁支承。",
            en="The boards of a cargo hatch usually rest on portable beams.",
        )

    def _girder(self, hatch: inputs.Hatch, span: str, stress: str, deflection: str) -> Finding:
        """A simply supported girder under an even load deflects by 5 σ l² / (48 E y)."""
        span_mm = 1000 * getattr(hatch, span)
        only_if(span_mm > 1000 * SMALL_SPAN_M)
        least = 5 * getattr(hatch, stress) * span_mm / (48 * STEEL_MODULUS_MPA * DEEPEST_GIRDER)
        bends = likely(
            at_least(least, lambda: getattr(hatch, deflection)),
            *map(hatch.path, (deflection, stress, span)),
            zh="在这个应力和跨距下，挠度不会这么小。",
            en="At this stress and span, the deflection would be greater.",
        )
        return together(
            [bends, no_longer_than(self.ship, hatch, span)], usual_sizes([hatch], {stress: WORKING_STRESS_MPA})
        )
