"""Superstructures and trunks (3.2.2)."""

from dataclasses import dataclass
from functools import cached_property

from shipsurvey.calculations.core import Grid, listing, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.basic import Basic
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import KINDS, Kind, Superstructure, Trunk
from shipsurvey.calculations.rulebooks.coastal.tables import QUARTERDECK_HEIGHT, STANDARD_HEIGHT
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.errors import InputError
from shipsurvey.text import Text

HEADINGS = (
    Text("名称", "Erection"),
    Text("长度 S (m)", "Length S (m)"),
    Text("高度 (m)", "Height (m)"),
    Text("标准高度 (m)", "Standard height (m)"),
    Text("有效长度 (m)", "Effective length (m)"),
)


@dataclass(frozen=True)
class Erection:
    """`kind` is what it counts as, and is None for a trunk and for what is no enclosed superstructure."""

    label: Text
    kind: Kind | None
    length: float
    height: float
    standard: float
    effective: float = 0
    end_height: float = 0
    from_bow: float | None = None
    """Its forward end, abaft the forward perpendicular."""


class Erections(Basic):
    @value("3.2.2.1", "m", zh="上层建筑标准高度", en="Standard height of a superstructure")
    def standard_height_m(self) -> float:
        return self.read(STANDARD_HEIGHT, self.length)

    @value(
        "3.2.2.3",
        "m",
        zh="上层建筑和凸形甲板的总有效长度 E",
        en="Effective length E of superstructures and trunks",
        covers=["3.2.2.2", "3.2.2.4(7)", "3.2.2.4(8)", "3.2.2.5"],
    )
    def effective_length_m(self) -> float:
        return min(self.length, self.total("E", [part.effective for part in self._worked_out] or [0]))

    @listing("3.2.2.3", zh="上层建筑和凸形甲板", en="Superstructures and trunks")
    def erections(self) -> Grid:
        only_if(self.parts)
        rows = [
            (p.label, round(p.length, 3), p.height, round(p.standard, 3), round(p.effective, 3)) for p in self.parts
        ]
        return Grid(HEADINGS, rows)

    @value("3.2.2.6", zh="系数 C", en="Coefficient C")
    def superstructure_factor(self) -> float:
        factor = self._factor()
        forecastle = sum(part.effective for part in self.of_kind("forecastle", "full"))
        if self.worked_as == "A" or settled(forecastle) >= settled(0.07 * self.length):
            return factor
        self.note("B 型船舶的首楼有效长度小于 0.07 L。", "A type B ship with under 0.07 L of effective forecastle.")
        self.rests_on(readings.NO_FLOOR_ON_C)
        return self.compute("C = C′ − (0.07 × L − e) / (0.7 × L)", C_prime=factor, L=self.length, e=forecastle)

    def _factor(self) -> float:
        return self.compute("C = (1 + E/L) × E/L", E=self.effective_length_m, L=self.length)

    @value("3.2.2.6", "mm", zh="上层建筑和凸形甲板修正", en="Superstructure and trunk correction")
    def superstructure_correction_mm(self) -> float:
        return self.compute("f_super = −C × (80 + 4 × min(L, 120))", C=self.superstructure_factor, L=self.length)

    @property
    def parts(self) -> list[Erection]:
        _ = self.effective_length_m  # First, so that the working of each part stands under E.
        return self._worked_out

    def of_kind(self, *kinds: Kind) -> list[Erection]:
        """Enclosed superstructures: all of them, when no kind is named."""
        return [part for part in self.parts if part.kind and (part.kind in kinds or not kinds)]

    @cached_property
    def _worked_out(self) -> list[Erection]:
        parts = [self._superstructure(number, row) for number, row in enumerate(self.inputs.superstructures, 1)]
        self._require_room()
        bare = all(map(self._too_far_in, self.inputs.superstructures))
        return parts + [self._trunk(number, row, bare) for number, row in enumerate(self.inputs.trunks, len(parts) + 1)]

    def _require_room(self) -> None:
        rows, ship = self.inputs.superstructures, self.other(Dimensions).length_m
        taken = sum(min(row.length_m, ship) for row in rows) + sum(
            min(row.length_m, ship) for row in self.inputs.trunks
        )
        if settled(taken) > settled(ship):
            raise InputError(
                f"freeboard.superstructures：与凸形甲板的总长 {taken:g} m 超过船长 {ship:g} m",
                f"freeboard.superstructures: with the trunks they are {taken:g} m long, and L is {ship:g} m",
            )
        for number, row in enumerate(rows, 1):
            field = f"freeboard.superstructures[{number}]"
            if row.kind == "full" and row.length_m < ship - 0.01:
                raise InputError(
                    f"{field}：全上层建筑的长度应为船长", f"{field}: a full superstructure is as long as L"
                )
            if row.aft_end_m and settled(row.aft_end_m + row.length_m) > settled(ship):
                raise InputError(f"{field}：前端超出首垂线", f"{field}: reaches beyond the forward perpendicular")

    def _superstructure(self, number: int, row: Superstructure) -> Erection:
        label = Text.same("{} {}").format(number, row.name or KINDS[row.kind])
        kind, ship = self._counts_as(row), self.other(Dimensions).length_m
        length, height, standard = min(row.length_m, ship), row.height_m, self.standard_height_m
        if not row.enclosed:
            self._say(label, "非封闭，无有效长度。", "not enclosed, so it has no effective length.")
            return Erection(label, None, length, height, standard)
        if self._too_far_in(row):
            self._say(label, "内缩大于 4% B，不是上层建筑。", "set in by over 4% of B, so it is no superstructure.")
            return Erection(label, None, length, height, standard)
        if row.curved_end_m and row.kind != "full":
            breadth = row.breadth_m or self._beam_at(row)
            curved = self.compute(f"S{number} = S + 2/3 × min(x, b/2)", S=length, x=row.curved_end_m, b=breadth)
            length = min(curved, ship)
        counted = self._less_set_in(number, row, length)
        if kind == "raised_quarterdeck":
            standard = self.read(QUARTERDECK_HEIGHT, self.length)
            counted = self.compute(f"S{number} = min(S, 0.6 × L)", S=counted, L=self.length)
        effective = self.compute(f"E{number} = S × min(h/h_s, 1)", S=counted, h=height, h_s=standard)
        from_bow: float | None = 0 if row.kind in ("forecastle", "full") else ship - length
        if row.kind == "bridge":
            from_bow = None if row.aft_end_m is None else ship - length - row.aft_end_m
        return Erection(label, kind, length, height, standard, effective, row.end_height_m or height, from_bow)

    def _too_far_in(self, row: Superstructure) -> bool:
        if not row.breadth_m:
            return False
        return settled((self._beam_at(row) - row.breadth_m) / 2) > settled(0.04 * self.vessel.breadth_m)

    def _counts_as(self, row: Superstructure) -> Kind:
        return "poop" if row.kind == "raised_quarterdeck" and row.front_openings else row.kind

    def _beam_at(self, row: Superstructure) -> float:
        return row.ship_breadth_m or self.vessel.breadth_m

    def _less_set_in(self, number: int, row: Superstructure, length: float) -> float:
        if not row.breadth_m or row.breadth_m >= self._beam_at(row):
            return length
        return self.compute(
            f"S{number} = S − S_in × (1 − b/B_s)",
            S=length,
            S_in=min(row.set_in_length_m or length, length),
            b=row.breadth_m,
            B_s=self._beam_at(row),
        )

    def _trunk(self, number: int, row: Trunk, bare: bool) -> Erection:
        label = Text.same("{} {}").format(number, row.name or Text("凸形甲板", "Trunk"))
        length, height, standard = min(row.length_m, self.length), row.height_m, self.standard_height_m
        if fault := self._fault(row) or self._too_short(bare):
            self._say(label, f"{fault.zh}，不计。", f"{fault.en}, so it does not count.")
            return Erection(label, None, length, height, standard)
        if row.continuous_hatch:
            height = self.compute("h = h′ − max(600, x)/1000", h_prime=height, x=row.stringer_drop_mm)
        elif row.cargo_hatches and row.coaming_mm < 600:
            self.rests_on(readings.COAMING_ON_TRUNK)
            height = self.compute("h = h′ − (600 − h_c)/1000", h_prime=height, h_c=row.coaming_mm)
        height, beam = max(height, 0), self.vessel.breadth_m
        effective = self.compute(
            f"E{number} = S × b/B × min(h/h_s, 1)", S=length, b=min(row.breadth_m, beam), B=beam, h=height, h_s=standard
        )
        return Erection(label, None, length, height, standard, effective)

    def _too_short(self, bare: bool) -> Text | None:
        """Only trunks that are efficient otherwise make up the 0.6 L."""
        sound = (trunk.length_m for trunk in self.inputs.trunks if not self._fault(trunk))
        if bare and settled(sum(sound)) < settled(0.6 * self.length):
            return Text("无上层建筑且长度小于 0.6 L", "shorter than 0.6 L on a ship with no superstructure")
        return None

    def _fault(self, row: Trunk) -> Text | None:
        if row.breadth_m < settled(0.6 * self.vessel.breadth_m):
            return Text("宽度小于 0.6 B", "narrower than 0.6 B")
        if not row.efficient:
            return Text("构造不符合 3.2.2.4", "not built as 3.2.2.4 requires")
        if row.continuous_hatch and row.walkway_mm < 450:
            return Text("边板走道窄于 450 mm", "its walkway is under 450 mm")
        return None

    def _say(self, label: Text, zh: str, en: str) -> None:
        self.note(f"{label.zh}：{zh}", f"{label.en}: {en}")
