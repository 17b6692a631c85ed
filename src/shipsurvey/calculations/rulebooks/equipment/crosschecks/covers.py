"""Each hatch cover against its members, and a designer's results against the single beam."""

from functools import partial
from math import pi

from shipsurvey.calculations.core import Finding, Section, at_least, at_most, between, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.equipment.crosschecks.comparing import for_each, not_denied, not_lavish, together
from shipsurvey.calculations.rulebooks.equipment.crosschecks.ship import SHIP_TYPE, Facts
from shipsurvey.calculations.rulebooks.equipment.hatches.cover_inputs import Cover
from shipsurvey.calculations.rulebooks.equipment.hatches.girders import Girder
from shipsurvey.calculations.rulebooks.equipment.hatches.inputs import HatchInputs
from shipsurvey.calculations.rulebooks.equipment.hatches.securing import Securing
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths, probably
from shipsurvey.text import Text

SPAN = (0.7, 1.05)
"""A single girder's span over the panel's size that way: it rests on the coamings, near the panel's edges."""
GRILLAGE_SPAN = (0.25, 1.05)
"""In a grillage it may be measured between the girders that cross it."""
BAY = (0.5, 2.2)
"""The span of stiffeners that cross the girders, over the girders' spacing. An edge girder carries half a bay."""
SECTION = (0.5, 2.1)
"""A securing device's section over its rod's: from the root of the thread to a pair of rods."""
HEAVIEST_EDGE_CM2 = 400
"""The section of an edge member with its plating: two flanges of 500 × 40 mm."""
RELIEF = 0.2
"""The least share of a single beam's result that is usually left when a grillage spreads the load."""


class CoverFacts(Facts):
    name = "hatches"
    title = Text("舱口盖的资料核对", "Crosschecks of the hatch covers")
    given: HatchInputs

    @crosscheck("2-504.2", zh="构件的跨距与盖板", en="Spans against the panel")
    def cover_spans(self) -> Finding:
        return for_each(self.given.covers, _within_the_panel, _girder_span, _stiffener_span, _single_beams)

    @crosscheck("2-501.1", zh="各项回答与所填资料", en="Answers against what is described")
    def cover_answers(self) -> Finding:
        return for_each(
            self.given.covers,
            lambda cover: not_denied(cover, "ballast_hold", "tank"),
            lambda cover: not_denied(cover.girder, "tapered", "taper"),
            lambda cover: not_denied(cover.girder, "web_stiffened", "web_stiffener"),
            _laden_results_are_used,
            self._for_containers,
        )

    @crosscheck("2-703", zh="压紧装置和制动装置", en="Securing devices and stoppers")
    def cover_securing(self) -> Finding:
        return for_each(
            self.rows(Securing),
            lambda row: _rod(row.item),
            lambda row: _edge(row.item),
            lambda row: not_lavish(row.stopper_transverse, row.item.securing.path("stopper_transverse_kn")),
            lambda row: not_lavish(row.stopper_longitudinal, row.item.securing.path("stopper_longitudinal_kn")),
        )

    @crosscheck("2-501.1", zh="直接计算结果与单跨梁", en="A direct calculation against the single beam")
    def cover_analysis(self) -> Finding:
        return for_each(self.rows(Girder), _under_waves, _under_cargo)

    @crosscheck("2-401.6", zh="集装箱船的舱口盖载荷", en="Loads on a container ship's covers")
    def container_loads(self) -> Finding:
        only_if(self.vessel.ship_type == "container" and self.given.covers)
        return probably(
            any(cover.point_loads for cover in self.given.covers),
            SHIP_TYPE,
            *(cover.path("point_loads") for cover in self.given.covers),
            zh="集装箱船的舱口盖通常堆装集装箱。",
            en="A container ship usually carries boxes on her covers.",
        )

    def _for_containers(self, cover: Cover) -> Finding:
        only_if(cover.for_containers)
        return probably(
            self.vessel.ship_type == "container",
            cover.path("for_containers"),
            SHIP_TYPE,
            zh="较小的腐蚀裕量适用于集装箱船的专用舱口。",
            en="The smaller corrosion addition is meant for a container ship's hatches.",
        )


def _within_the_panel(cover: Cover) -> Finding:
    return consistent(
        at_most(SPAN[1] * max(cover.length_m, cover.breadth_m), max(cover.girder.span_m, cover.stiffener.span_m)),
        *(beam.path("span_m") for beam in (cover.girder, cover.stiffener)),
        *paths(cover, "length_m", "breadth_m"),
        zh="构件长于其所在的盖板。",
        en="A member is longer than its panel.",
    )


def _girder_span(cover: Cover) -> Finding:
    along, across = ("breadth_m", "length_m") if cover.girder.athwartships else ("length_m", "breadth_m")
    share = cover.girder.span_m / getattr(cover, along)
    fits = between(*(GRILLAGE_SPAN if cover.grillage else SPAN), share).outcome == "pass"
    return probably(
        fits and cover.girder.spacing_m <= getattr(cover, across),
        *paths(cover.girder, "span_m", "spacing_m", "athwartships"),
        *paths(cover, along, across),
        zh="主要构件的跨距或间距与盖板在该方向的尺寸不符。",
        en="The girder's span or spacing does not match the panel's size that way.",
    )


def _stiffener_span(cover: Cover) -> Finding:
    only_if(not cover.girder.along_stiffeners)
    return likely(
        between(*BAY, cover.stiffener.span_m / cover.girder.spacing_m),
        cover.stiffener.path("span_m"),
        cover.girder.path("spacing_m"),
        zh="与主要构件相交的次要构件，其跨距应约等于主要构件的间距。",
        en="Stiffeners that cross the girders span from one to the next.",
    )


def _single_beams(cover: Cover) -> Finding:
    girder = cover.girder
    only_if(not cover.grillage and not cover.has("analysis"))
    crossed = girder.along_stiffeners and cover.stiffener.span_m < SPAN[0] * girder.span_m
    return probably(
        not girder.fixed_ends and not crossed,
        *paths(girder, "fixed_ends", "along_stiffeners"),
        cover.path("grillage"),
        zh="单跨的主要构件通常简支于围板；若与之平行的次要构件较短，则另有横向构件，应按板架计算。",
        en="A single girder usually just rests on the coamings. Shorter stiffeners beside it imply a grillage.",
    )


def _laden_results_are_used(cover: Cover) -> Finding:
    only_if(cover.has("laden_analysis"))
    return probably(
        cover.cargo_load_kpa or cover.point_loads or cover.closes_a_tank,
        *paths(cover, "laden_analysis", "cargo_load_kpa", "point_loads"),
        zh="填有载货时的计算结果，却未填任何货物或液体载荷。",
        en="There are results under cargo, yet no cargo or liquid is entered.",
    )


def _rod(cover: Cover) -> Finding:
    cleats = cover.securing
    rod_mm = cleats.rod_mm if cleats.states("rod_mm") else None
    only_if(rod_mm)
    return likely(
        between(*SECTION, 100 * cleats.area_cm2 / (pi / 4 * (rod_mm or 0) ** 2)),
        *paths(cleats, "area_cm2", "rod_mm"),
        zh="压紧装置的横剖面积与杆的直径不符。",
        en="A securing device's section does not match its rod.",
    )


def _edge(cover: Cover) -> Finding:
    """No section has more inertia than if all its steel lay at its top and its bottom."""
    return likely(
        at_most(HEAVIEST_EDGE_CM2 * (cover.depth_mm / 10 / 2) ** 2, cover.securing.edge_inertia_cm4),
        cover.securing.path("edge_inertia_cm4"),
        cover.path("depth_mm"),
        zh="这一高度的舱口盖，其边缘构件很难有这样大的惯性矩。",
        en="The edge of a cover of this depth can hardly have so much inertia.",
    )


def _under_waves(girder: Girder) -> Finding:
    results, beam = girder.item.analysis, girder.as_a_single_beam()
    plate = "plate_along_mpa" if girder.item.girder.along_stiffeners else "plate_across_mpa"
    fields = ("normal_mpa", "shear_mpa", plate, "deflection_mm")
    return together(*(partial(_near, results, field, figure) for field, figure in zip(fields, beam, strict=True)))


def _under_cargo(girder: Girder) -> Finding:
    cover = girder.item
    only_if(not cover.laden_analysis.wheels_in_port)
    beam = (figure * cover.cargo_load_kpa / girder.cover.wave_load_kpa for figure in girder.as_a_single_beam())
    fields = ("bending_mpa", "shear_mpa", "plate_mpa", "deflection_mm")
    return together(
        *(partial(_near, cover.laden_analysis, field, figure) for field, figure in zip(fields, beam, strict=True))
    )


def _near(results: Section, field: str, as_a_beam: float) -> Finding:
    return likely(
        at_least(RELIEF * as_a_beam, getattr(results, field)),
        results.path(field),
        zh="直接计算的结果远小于主要构件按单跨梁算得的值，请核对计算书。",
        en="A direct result is far below what the girder gives as a single beam. Check it against the calculation.",
    )
