"""The records of side scuttles, windows and tarpaulins."""

import math
from typing import ClassVar

from shipsurvey.calculations.core import Curve, Finding, at_least, at_most, crosscheck, likely
from shipsurvey.calculations.rulebooks.equipment.products import glazed, side_scuttle, tarpaulin, window
from shipsurvey.calculations.rulebooks.equipment.products.crosschecks.common import (
    Crosschecks,
    among,
    first_doubt,
    not_far_above,
    stated,
)
from shipsurvey.calculations.shared.common import only_if

MOST_OVERPRESSURE = 5
"""A works may test at the glass's allowable pressure, which is up to four times the test's."""
MOST_GLASS_MM = 60
"""The tables end at 19 mm, and fire-resisting panes at about this."""
LEAST_FASTENER_PITCH_MM = 60
"""A hand must turn each."""
PLATE_BETA = Curve(
    "β",
    [1, 1.2, 1.4, 1.6, 1.8, 2, 3, 4, 5],
    [0.287, 0.376, 0.453, 0.517, 0.569, 0.610, 0.713, 0.741, 0.748],
    flat_above=True,
)
"""A simply supported plate's coefficient of stress, by the ratio of its sides. The tabled windows agree with it."""
BETA_SLACK = 0.05
"""For reading a graph."""


class _GlazedCrosschecks(Crosschecks):
    section: ClassVar[int] = 8
    given: glazed.GlazedInputs

    def least_pressures_kpa(self) -> dict[str, float]:
        """By the field that records each."""
        raise NotImplementedError

    def perimeter_mm(self) -> float:
        raise NotImplementedError

    def fastener_fields(self) -> tuple[str, ...]:
        return ("fasteners",)

    @crosscheck("8-805.1", zh="水密试验的件数不多于总数", en="No more pieces were tested than there are")
    def tested_among_pieces(self) -> Finding:
        self.cite(f"8-{self.section}05.1")
        return among(self.given, "pieces_water_tested", "count")

    @crosscheck("8-804.1", zh="各炉的主要部件够本批之用", en="The casts hold enough main parts for the delivery")
    def casts_make_delivery(self) -> Finding:
        self.cite(f"8-{self.section}04.1")
        only_if(not self.given.material_certificate)
        return likely(
            at_least(self.given.count, sum(self.given.castings_per_cast)),
            *map(self.given.path, ("castings_per_cast", "count")),
            zh="主要部件少于本批件数，可能有一炉未取样。",
            en="There are fewer main parts than pieces, so a cast may have gone unsampled.",
        )

    @crosscheck("8-805", "kPa", zh="试验压力可信", en="Test pressures are credible")
    def pressures_credible(self) -> Finding:
        self.cite(f"8-{self.section}05")
        least = self.least_pressures_kpa()
        return first_doubt(
            stated([self.given], *least), lambda each: not_far_above(least[each[1]], [each], MOST_OVERPRESSURE)
        )

    @crosscheck("8-803", "mm", zh="玻璃厚度可信", en="The thickness of the glass is credible")
    def glass_credible(self) -> Finding:
        self.cite(f"8-{self.section}03")
        return likely(
            at_most(MOST_GLASS_MM, self.given.glass_mm),
            self.given.path("glass_mm"),
            zh="船用窗玻璃很少有这样厚。",
            en="A ship's glass is seldom so thick.",
        )

    @crosscheck("8-803(3)", zh="紧固件排得下", en="There is room for the fasteners")
    def fasteners_fit(self) -> Finding:
        self.cite(f"8-{self.section}03(3)")

        def rule(field: str) -> Finding:
            return likely(
                at_most(self.perimeter_mm() // LEAST_FASTENER_PITCH_MM, getattr(self.given, field)),
                self.given.path(field),
                zh="窗框周边排不下这样多紧固件。",
                en="So many fasteners would not fit round the frame.",
            )

        return first_doubt(self.fastener_fields(), rule)

    @crosscheck("8-802", zh="固定式没有窗扇框紧固件", en="A fixed light has no fasteners on a glass holder")
    def fixed_has_no_fasteners(self) -> Finding:
        self.cite(f"8-{self.section}02")
        only_if(not self.given.hinged)
        return likely(
            at_most(0, self.given.fasteners),
            *map(self.given.path, ("hinged", "fasteners")),
            zh="有窗扇框紧固件的通常是铰链式，其紧固件须经判定。",
            en="One with such fasteners is usually hinged, and then they must be judged.",
        )


class SideScuttleCrosschecks(_GlazedCrosschecks):
    name = "side_scuttle"
    given: side_scuttle.SideScuttleInputs

    def least_pressures_kpa(self) -> dict[str, float]:
        tables = {
            "water_test_kpa": side_scuttle.WATER_KPA,
            "deadlight_water_test_kpa": side_scuttle.DEADLIGHT_WATER_KPA,
            "strength_test_kpa": side_scuttle.STRENGTH_KPA,
        }
        return {field: table[self.given.type] for field, table in tables.items() if self.given.type in table}

    def perimeter_mm(self) -> float:
        return math.pi * self.given.diameter_mm

    def fastener_fields(self) -> tuple[str, ...]:
        return ("fasteners", "deadlight_fasteners")


class WindowCrosschecks(_GlazedCrosschecks):
    name, section = "window", 9
    given: window.WindowInputs

    def least_pressures_kpa(self) -> dict[str, float]:
        return {"water_test_kpa": window.WATER_KPA, "strength_test_kpa": window.STRENGTH_KPA[self.given.type]}

    def perimeter_mm(self) -> float:
        return 2 * (self.given.width_mm + self.given.height_mm)

    @crosscheck("8-903(1)", zh="系数 β 与边长比相符", en="β suits the ratio of the sides")
    def beta_credible(self) -> Finding:
        short, long = sorted((self.given.width_mm, self.given.height_mm))
        return likely(
            at_least((1 - BETA_SLACK) * PLATE_BETA.at(long / short), self.given.beta),
            *map(self.given.path, ("beta", "width_mm", "height_mm")),
            zh="β 低于同样边长比的简支板的系数，会使许用压力偏高。",
            en="β is below that of a simply supported plate of this shape, which overstates the allowable pressure.",
        )


class TarpaulinCrosschecks(Crosschecks):
    name = "tarpaulin"
    given: tarpaulin.TarpaulinInputs

    @crosscheck("8-705", "g/m²", zh="单位面积质量可信", en="The mass of the cloth is credible")
    def mass_credible(self) -> Finding:
        return not_far_above(tarpaulin.MASS_G_M2[self.given.grade], stated([self.given], "mass_g_m2"))
