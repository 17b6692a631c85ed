"""The hull that the particulars describe."""

from functools import cached_property

from shipsurvey.calculations.core import Subject
from shipsurvey.calculations.shared.hydrostatics import Hull, read_hull, shapes
from shipsurvey.calculations.shared.stability.floatation import Form
from shipsurvey.calculations.shared.stability.inputs import InlandVessel, StabilityInputs
from shipsurvey.errors import InputError


class Body(Subject):
    """It has no results of its own. It is a subject so that every condition shares one hull."""

    name = "stability"
    vessel: InlandVessel
    given: StabilityInputs

    @cached_property
    def hull(self) -> Hull:
        stated = self.given.hull
        if not stated.file:
            return self._from_main_dimensions()
        hull = read_hull(self.file(stated.file), stated.file, stated.twin_spacing_m)
        self._require_main_dimensions(hull)
        return hull

    @cached_property
    def midship_x_m(self) -> float:
        stated = self.given.hull.midship_x_m
        return float(self.hull.centre[0]) if stated is None else stated

    @cached_property
    def form(self) -> Form:
        return Form(self.hull, self.midship_x_m, self.vessel.length_m, self.vessel.depth_m)

    def _from_main_dimensions(self) -> Hull:
        stated, vessel = self.given.hull, self.vessel
        rakes = (stated.stern_rake_m, stated.bow_rake_m, stated.rake_rise_m) if stated.shape == "pontoon" else ()
        breadth_m = stated.demihull_breadth_m or vessel.breadth_m
        try:
            triangles = shapes.pontoon(vessel.length_m, breadth_m, vessel.depth_m, *rakes)
            if stated.demihull_breadth_m:
                triangles = shapes.twin(triangles, vessel.breadth_m - breadth_m)
            return Hull(triangles)
        except InputError as error:
            raise InputError(f"stability.hull：{error.text.zh}", f"stability.hull: {error.text.en}") from None

    def _require_main_dimensions(self, hull: Hull) -> None:
        """Catches the wrong file, feet, swapped axes and a lost half. The bounds leave room for overhangs."""
        length, breadth, depth = self.vessel.length_m, self.vessel.breadth_m, self.vessel.depth_m
        if not (
            0.85 <= hull.size[0] / length <= 1.3
            and 0.85 <= hull.size[1] / breadth <= 1.3
            and abs(hull.centre[1]) <= 0.1 * breadth
            and -0.4 <= hull.low[2] / depth <= 0.1
            and hull.high[2] >= 0.95 * depth
        ):
            spans = ", ".join(
                f"{axis} {low:.4g}…{high:.4g}" for axis, low, high in zip("xyz", hull.low, hull.high, strict=True)
            )
            size = f"{length:g} × {breadth:g} × {depth:g} m"
            raise InputError(
                f"stability.hull.file：船体范围（{spans}）与主尺度 {size} 不符；y = 0 应为中线，z = 0 应为基线",
                f"stability.hull.file: the hull ({spans}) does not match the main dimensions, {size};"
                " y = 0 must be the centreline and z = 0 the baseline",
            )
