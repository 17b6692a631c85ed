"""What is in the tanks, and which of them count as slack."""

from collections.abc import Sequence
from dataclasses import dataclass

from shipsurvey.calculations.shared.stability.inputs import Filling, Tank
from shipsurvey.errors import InputError
from shipsurvey.reading.validation import nearest
from shipsurvey.text import Text

EMPTY_PERCENT, FULL_PERCENT = 5, 98

SLACK = Text("存在自由液面", "Slack")
CARGO = Text("液货舱，满载按 98% 计", "Cargo, never more than 98% full")
ASSUMED = Text("同类液体中影响最大，假定存在自由液面", "Taken as slack: the worst for its liquid")
NONE = Text("满舱或空舱，不计", "Full or empty; not counted")


@dataclass(frozen=True)
class Liquid:
    tank: Tank
    percent: float
    stated_z_m: float | None
    inertia_m4: float
    """About the middle of all the tanks that it is connected to."""

    @property
    def capacity_m3(self) -> float:
        return self.tank.capacity_m3 or self.tank.length_m * self.tank.breadth_m * self.tank.height_m

    @property
    def weight_t(self) -> float:
        return self.capacity_m3 * self.tank.density_t_m3 * self.percent / 100

    @property
    def z_m(self) -> float:
        level_m = self.tank.height_m * self.percent / 100
        return self.tank.bottom_m + level_m / 2 if self.stated_z_m is None else self.stated_z_m

    @property
    def moment_tm(self) -> float:
        return self.tank.density_t_m3 * self.inertia_m4


def liquids(tanks: Sequence[Tank], fillings: Sequence[Filling], stores_percent: float | None) -> list[Liquid]:
    """A tank with no filling is empty, or if consumable holds the rule's share. With no such share it is half full."""
    names = [tank.name for tank in tanks]
    for listed in (names, [filling.tank for filling in fillings]):
        if twice := next((name for name in listed if listed.count(name) > 1), None):
            raise InputError(
                f"stability.tanks：舱柜 {twice} 重复", f"stability.tanks: the tank {twice} is listed twice"
            )
    stated = {filling.tank: filling for filling in fillings}
    if unknown := next((name for name in stated if name not in names), None):
        hint = nearest(unknown, names)
        raise InputError(f"舱柜装载：没有舱柜 {unknown}{hint.zh}", f"fillings: there is no tank {unknown}{hint.en}")

    def liquid(tank: Tank) -> Liquid:
        if filling := stated.get(tank.name):
            return Liquid(tank, filling.filled_percent, filling.z_m, _inertia_m4(tank, tanks))
        usual = (stores_percent or 50) if tank.use == "consumable" else 0
        return Liquid(tank, usual, None, _inertia_m4(tank, tanks))

    return [liquid(tank) for tank in tanks]


def free_surfaces(contents: Sequence[Liquid]) -> list[tuple[Liquid, Text]]:
    """Every tank, with why its surface counts, or `NONE`."""
    assumed = [liquid for group in worst_groups(contents, "consumable") for liquid in group]
    slack = [liquid for liquid in contents if EMPTY_PERCENT < liquid.percent < FULL_PERCENT]
    pipes = {liquid.tank.connected for liquid in slack} - {None}

    def why(liquid: Liquid) -> Text:
        if liquid in slack or liquid.tank.connected in pipes:
            return SLACK
        if liquid.tank.use == "cargo" and liquid.percent > EMPTY_PERCENT:
            return CARGO
        return ASSUMED if liquid in assumed else NONE

    return [(liquid, why(liquid)) for liquid in contents]


def worst_groups(contents: Sequence[Liquid], use: str) -> list[list[Liquid]]:
    """For each liquid: the centreline tank, pair of wing tanks or connected set with the greatest free surface."""
    by_liquid: dict[object, dict[object, list[Liquid]]] = {}
    for liquid in contents:
        tank = liquid.tank
        if tank.use == use:
            groups = by_liquid.setdefault(tank.liquid.casefold() or tank.density_t_m3, {})
            groups.setdefault(_group_of(tank), []).append(liquid)
    return [max(groups.values(), key=_moment_tm) for groups in by_liquid.values()]


def _group_of(tank: Tank) -> object:
    """Equal for tanks that are connected, and for wing tanks that mirror each other."""
    if tank.connected:
        return tank.connected
    if tank.y_m:
        return round(tank.x_m, 1), round(abs(tank.y_m), 1)
    return tank.name


def _moment_tm(group: Sequence[Liquid]) -> float:
    return sum(liquid.moment_tm for liquid in group)


def _inertia_m4(tank: Tank, tanks: Sequence[Tank]) -> float:
    own = tank.inertia_m4 or tank.length_m * tank.breadth_m**3 / 12
    if not tank.connected:
        return own
    joined = [(other.length_m * other.breadth_m, other.y_m) for other in tanks if other.connected == tank.connected]
    middle_m = sum(area * y for area, y in joined) / sum(area for area, _ in joined)
    return own + tank.length_m * tank.breadth_m * (tank.y_m - middle_m) ** 2
