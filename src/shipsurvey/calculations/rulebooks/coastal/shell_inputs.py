"""The `shell` section of the particulars."""

from typing import Any, Literal

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.rulebooks.coastal.parts import extent
from shipsurvey.calculations.shared.common import Named, listed, measure
from shipsurvey.text import Text

Source = Literal["enclosed", "cargo_superstructure", "open", "machinery"]
Valves = Literal["none", "non_return", "two_non_return", "closable", "local", "local_and_non_return", "screw_down"]
Space = Literal["below_deck", "superstructure", "buoyant_deckhouse", "access_deckhouse", "second_tier", "other"]

SOURCES = {
    "enclosed": Text("干舷甲板以下或其上的封闭处所", "Below the freeboard deck, or an enclosed space on it"),
    "cargo_superstructure": Text("载货的封闭上层建筑", "An enclosed superstructure that carries cargo"),
    "open": Text("露天甲板或非封闭处所", "An open deck or a space that is not enclosed"),
    "machinery": Text("有人机舱的机械用进排水口", "A machinery inlet or outlet in a manned engine room"),
}
VALVES = {
    "none": Text("无阀", "no valve"),
    "non_return": Text("一个自动止回阀", "one non-return valve"),
    "two_non_return": Text("两个自动止回阀", "two non-return valves"),
    "closable": Text("止回阀，并可从干舷甲板以上关闭", "a non-return valve, closable from above the freeboard deck"),
    "local": Text("就地控制的阀", "a locally worked valve"),
    "local_and_non_return": Text("舷侧就地关闭阀加船内止回阀", "a local shell valve with a non-return valve inboard"),
    "screw_down": Text("从甲板操纵的螺旋阀", "a screw-down valve worked from the deck"),
}
SPACES = {
    "below_deck": Text("干舷甲板以下", "Below the freeboard deck"),
    "superstructure": Text("第一层封闭上层建筑", "First tier of enclosed superstructure"),
    "buoyant_deckhouse": Text("计入浮力的第一层甲板室", "First tier deckhouse counted as buoyant"),
    "access_deckhouse": Text("保护下层开口的第一层甲板室", "First tier deckhouse over an opening"),
    "second_tier": Text(
        "计入浮力或保护下层通道的第二层上层建筑侧壁", "Side of a second tier that is buoyant or guards a way below"
    ),
    "other": Text("其他", "Elsewhere"),
}
SCUTTLE_M2 = 0.16
"""Anything larger is a window (2.2.13.2)."""


def _below_deck(zh: str, en: str) -> Any:
    return given(
        f"{zh}低于该处干舷甲板边线（高于为负）",
        f"{en} below the freeboard deck at side (negative above)",
        ge=-50_000,
        le=50_000,
    )


class SidePort(Named):
    below_deck_mm: float = _below_deck("开口下缘", "Lower edge")
    second_door: bool = optional("设有第二道门或其他专门装置", "Has a second door or a like safeguard", False)


class Discharge(Named):
    source: Source = given("来自", "Comes from", choices=SOURCES)
    valves: Valves = given("阀", "Valves", choices=VALVES)
    inboard_end_m: float = measure("船内端距基线", "Inboard end above the baseline", 100)
    outlet_m: float = measure("穿过船壳处距基线", "Outlet above the baseline", 100, instead=("below_deck_mm",))
    below_deck_mm: float = _below_deck("穿过船壳处", "Outlet")
    through_machinery_space: bool = optional("在机器处所内穿过船壳", "Pierces the shell in the machinery space", False)
    closed_at_sea: bool = optional("在海上保持关闭", "Kept closed at sea", False)
    diameter_mm: float = extent("管子外径", "Outside diameter", 5000)
    wall_mm: float = extent("管壁厚度", "Wall thickness", 200)
    shell_wall_mm: float | None = deciding(
        "船壳至阀之间短管的壁厚（阀直接装在船壳上填“无”）",
        "Wall of the pipe between the shell and the valve (none if the valve is on the shell)",
        gt=0,
        le=200,
    )


class Chute(Named):
    inboard_end_m: float = measure("船内端距基线", "Inboard end above the baseline", 100)
    off_centre_m: float = measure("船内端距中线面", "Inboard end from the centreline", 50)


class Light(Named):
    space: Space = given("所在处所", "In", choices=SPACES)
    rounded: bool = given("圆形或椭圆形", "Round or oval")
    area_m2: float = extent("面积", "Area", 50)
    deadlight: bool = given("有铰链式内侧窗盖", "Has a hinged inside deadlight")
    below_deck_mm: float = _below_deck("窗槛", "Sill")

    def is_scuttle(self) -> bool:
        return self.rounded and self.area_m2 <= SCUTTLE_M2


class ShellInputs(Section):
    ports: list[SidePort] = listed("干舷甲板以下的舷门", "Side ports below the freeboard deck")
    discharges: list[Discharge] = listed("泄水孔、进水孔和排水孔", "Scuppers, inlets and discharges")
    chutes: list[Chute] = listed("以闸阀代替止回阀的垃圾滑道", "Garbage chutes with gate valves")
    lights: list[Light] = listed("舷窗和窗", "Side scuttles and windows")
