"""Length, freeboard depth and block coefficient from their definitions (1.2.1), and a combination's (2.6.1)."""

from shipsurvey.calculations.core import Finding, Section, Subject, at_most, check, consistent, deciding, given, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.parts import extent, filled, known
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.errors import InputError
from shipsurvey.text import Text

DEFINED_BY = {"length_m": "waterline_length_m", "block_coefficient": "volume_m3"}
LENGTH_ROUNDING_M, BLOCK_ROUNDING = 0.01, 0.005


class DimensionsInputs(Section):
    waterline_length_m: float = extent("85% 最小型深处的水线总长", "Waterline length at 85% of the least depth", 500)
    rudder_stock: bool = given("设有舵杆", "Has a rudder stock", instead=("stem_to_stock_m",))
    stem_to_stock_m: float = extent("该水线上首柱前缘至舵杆中心", "Stem to the rudder stock on that waterline", 500)
    least_depth_m: float = extent("最小型深", "Least moulded depth", 50)
    volume_m3: float = extent("该水线下的型排水体积", "Moulded volume to that waterline", 2_000_000)
    gunwale_radius_m: float | None = deciding("圆弧舷缘半径", "Radius of a rounded gunwale", ge=0, le=10)
    equivalent_depth_m: float | None = deciding(
        "特殊形状舷侧的计算型深", "Freeboard depth for topsides of unusual form", gt=0, le=50
    )


class CombinationInputs(Section):
    stem_to_stern_post_m: float = extent(
        "驳船首柱前缘至顶推船舵柱后缘（或舵杆中心）", "Barge's stem to the pusher's stern post or rudder stock", 500
    )
    waterline_length_m: float = extent(
        "驳船 85% 最小型深处组合体的水线总长", "Combined waterline length at 85% of the barge's least depth", 500
    )
    volume_m3: float = extent("该水线下组合体的型排水体积", "Combined moulded volume to that waterline", 2_000_000)
    sheer_area_fore_m2: float = given("组合体首舷弧面积", "Forward sheer area over Lc", ge=-2000, le=2000)
    sheer_area_aft_m2: float = given("组合体尾舷弧面积", "Aft sheer area over Lc", ge=-2000, le=2000)


def _block_coefficient(sheet: Subject, field: str, volume: float, length: float, ship: "Dimensions") -> float:
    found = sheet.compute(
        "C_b = V / (L × B × 0.85 × D_min)", V=volume, L=length, B=ship.vessel.breadth_m, D_min=ship.given.least_depth_m
    )
    if found > 1.2:
        raise InputError(
            f"{field}：由此得到的方形系数为 {found:.3g}，请核对", f"{field}: gives a block coefficient of {found:.3g}"
        )
    return found


class Dimensions(Subject):
    """A figure in `vessel` is used as it stands, and held against its definition when that is given too."""

    name = "dimensions"
    title = Text("主要要素", "Principal dimensions")
    vessel: Vessel
    given: DimensionsInputs

    def path(self, field: str) -> str:
        """The input from which a field of `vessel` comes."""
        defined_by = DEFINED_BY.get(field)
        if defined_by and not self.vessel.has(field):
            return self.given.path(defined_by)
        return self.vessel.path(field)

    @value("1.2.1(1)", "m", zh="船长 L", en="Length L")
    def length_m(self) -> float:
        if self.vessel.has("length_m") or not self.given.has("waterline_length_m"):
            return self.vessel.length_m
        return self._defined_length()

    def _defined_length(self) -> float:
        waterline = self.given.waterline_length_m
        if self.given.has("stem_to_stock_m") or self.given.rudder_stock:
            return self.compute("L = max(0.96 × L_wl, L_stock)", L_wl=waterline, L_stock=self.given.stem_to_stock_m)
        return self.compute("L = 0.96 × L_wl", L_wl=waterline)

    @value("1.2.1(4)", "m", zh="宽度 B", en="Breadth B")
    def breadth_m(self) -> float:
        return self.vessel.breadth_m

    @value("1.2.1(5)", "m", zh="型深 D", en="Moulded depth D")
    def depth_m(self) -> float:
        return self.vessel.depth_m

    @value("1.2.1(6)", "m", zh="计算型深 D₁", en="Freeboard depth D₁")
    def freeboard_depth_m(self) -> float:
        if self.given.equivalent_depth_m:
            self.note(
                "上部舷侧为特殊形状，取等面积剖面的值。", "Topsides of unusual form: from the equivalent section."
            )
            return self.given.equivalent_depth_m
        return self.depth_from_section()

    def depth_from_section(self) -> float:
        depth, plate, radius = self.vessel.depth_m, self.vessel.deck_plate_mm, self.given.gunwale_radius_m
        if not radius or radius <= settled(0.04 * self.vessel.breadth_m):
            return self.compute("D₁ = D + t/1000", D=depth, t=plate)
        if radius > min(depth, self.vessel.breadth_m / 2):
            raise InputError(
                "dimensions.gunwale_radius_m：不应大于型深或半宽",
                "dimensions.gunwale_radius_m: cannot exceed the depth or half the breadth",
            )
        self.rests_on(readings.GUNWALE)
        return self.compute(
            "D₁ = D + t/1000 − 2 × (1 − π/4) × r² / B", D=depth, t=plate, r=radius, B=self.vessel.breadth_m
        )

    @value("1.2.1(7)", zh="方形系数 C_b", en="Block coefficient C_b")
    def block_coefficient(self) -> float:
        if self.vessel.has("block_coefficient") or not self.given.has("volume_m3"):
            return self.vessel.block_coefficient
        return self._defined_block()

    def _defined_block(self) -> float:
        return _block_coefficient(self, "dimensions.volume_m3", self.given.volume_m3, self.length_m, self)

    @check("1.2.1(1)", "m", zh="所填船长与定义之差", en="Stated length against its definition")
    def length_agrees(self) -> Finding:
        only_if(self.vessel.has("length_m") and self.given.has("waterline_length_m"))
        apart = self.compute("abs(L − L′)", L=self.length_m, L_prime=self._defined_length())
        defining = [self.given.path(each) for each in ("waterline_length_m", "stem_to_stock_m") if self.given.has(each)]
        return consistent(at_most(LENGTH_ROUNDING_M, apart), self.vessel.path("length_m"), *defining)

    @check("1.2.1(7)", zh="所填方形系数与定义之差", en="Stated block coefficient against its definition")
    def block_agrees(self) -> Finding:
        only_if(self.vessel.has("block_coefficient") and self.given.has("volume_m3"))
        apart = self.compute("abs(C − C′)", C=self.block_coefficient, C_prime=self._defined_block())
        defining = map(self.given.path, ("volume_m3", "least_depth_m"))
        return consistent(at_most(BLOCK_ROUNDING, apart), self.vessel.path("block_coefficient"), *defining)


class CombinationDimensions(Subject):
    name = "combination"
    title = Text("顶推船-驳船组合体", "Pusher and barge combination")
    vessel: Vessel
    given: CombinationInputs
    dimensions: Dimensions

    def applies(self) -> bool:
        if filled(self.given):
            return True
        freeboard = self.inputs_of("freeboard", FreeboardInputs)
        # A ship with an engine need not answer, but is taken at her word if she does.
        asked = freeboard.states("pushed") or not known(lambda: self.vessel.self_propelled)
        return asked and freeboard.pushed

    @value("2.6.1.2", "m", zh="组合体长度 Lc", en="Combination length Lc", covers=["2.6.1.1"])
    def length_m(self) -> float:
        return self.compute(
            "L_c = min(max(L_post, 0.96 × L_wl), 0.97 × L_wl)",
            L_post=self.given.stem_to_stern_post_m,
            L_wl=self.given.waterline_length_m,
        )

    @value("2.6.2.2", zh="组合体的方形系数", en="Block coefficient of the combination")
    def block_coefficient(self) -> float:
        volume = self.given.volume_m3
        return _block_coefficient(self, "combination.volume_m3", volume, self.length_m, self.dimensions)
