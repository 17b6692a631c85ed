"""The main particulars (Part 1, chapters 2 and 3), and the facts that decide what a vessel must carry."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.core.formula import exact
from shipsurvey.errors import InputError
from shipsurvey.text import Text

Area = Literal["A", "B", "C"]
Grade = Literal["A", "B", "C", "J"]
Purpose = Literal["fishing", "barge", "transport", "official", "other"]
Propulsion = Literal["inboard", "outboard", "none"]
Material = Literal["steel", "aluminium", "frp", "wood", "other"]
Services = Literal["electric", "engine_driven", "shaft_generator", "none"]

PURPOSES = {
    "fishing": Text("渔船", "Fishing"),
    "barge": Text("驳船", "Barge"),
    "transport": Text("运输船", "Transport"),
    "official": Text("公务船", "Official"),
    "other": Text("其他", "Other"),
}
PROPULSIONS = {
    "inboard": Text("座机", "Inboard engines"),
    "outboard": Text("挂桨（机）", "Outboard units"),
    "none": Text("非机动", "No engine"),
}
MATERIALS = {
    "steel": Text("钢质", "Steel"),
    "aluminium": Text("铝合金", "Aluminium"),
    "frp": Text("玻璃钢", "Fibre-reinforced plastic"),
    "wood": Text("木质", "Wood"),
    "other": Text("其他非金属", "Another non-metal"),
}
SERVICES = {
    "electric": Text("由电力驱动", "Electrically driven"),
    "engine_driven": Text("由主机带动", "Driven off the main engine"),
    "shaft_generator": Text("由任何转速下均可供电的轴带发电机供电", "Fed by a shaft generator that works at any speed"),
    "none": Text("全船动力设备不依靠电力", "No machinery depends on electricity"),
}


class Vessel(Section):
    name: str | None = optional("船名", "Name", max_length=200)
    purpose: Purpose = given("用途", "Purpose", choices=PURPOSES)
    area: Area = given("航区", "Area")
    rapids: Literal["J"] | None = deciding("急流航段", "Rapids")
    navigable_waters: bool = given("在通航水域航行或作业", "Sails or works in navigable waters")
    night_operation: bool = given("夜间航行或作业", "Sails or works at night")
    new_vessel: bool = given(
        "新船（2018 年 1 月 1 日及以后安放龙骨）", "New vessel: keel laid on or after 1 January 2018", per_vessel=True
    )
    hull_material: Material = given("船体材料", "Hull material", choices=MATERIALS)
    open_boat: bool = given("敞口船", "Open boat")
    wooden_mast: bool = given("设有木桅或顶桅", "Has a wooden mast or topmast")
    propulsion: Propulsion = given("推进型式", "Propulsion", choices=PROPULSIONS)
    engine_powers_kw: list[Annotated[float, Field(gt=0, le=100_000)]] = given(
        "各主机额定功率", "Rated power of each main engine", max_length=20
    )
    essential_services: Services = given(
        "舵机、辅机、消防泵和舱底泵的动力", "What drives the steering gear, auxiliaries and pumps", choices=SERVICES
    )
    generator_kw: float = given(
        "电站容量", "Generating capacity", ge=0, le=100_000, instead=("electrical.generators_kw",)
    )
    persons: int = given("核定船上人员数（船员和乘客）", "Persons on board, crew and passengers", ge=1, le=1000)
    length_m: float = given("船长 L", "Length L", gt=0, le=500)
    breadth_m: float = given("型宽 B", "Moulded breadth B", gt=0, le=100)
    depth_m: float = given("型深 D", "Moulded depth D", gt=0, le=50)
    deck_plate_mm: float = given("干舷甲板边板厚度", "Deck stringer thickness", ge=0, le=200)

    @model_validator(mode="after")
    def _engines_suit_propulsion(self) -> Self:
        if self.has("propulsion", "engine_powers_kw") and (self.propulsion == "none") == bool(self.engine_powers_kw):
            raise InputError(
                "vessel.propulsion：当且仅当 vessel.engine_powers_kw 为空时应为“非机动”",
                "vessel.propulsion: must be none when vessel.engine_powers_kw is empty, and only then",
            )
        return self

    @property
    def powered(self) -> bool:
        return self.propulsion != "none" if self.has("propulsion") else bool(self.engine_powers_kw)

    @property
    def inboard(self) -> bool:
        return self.powered and self.propulsion == "inboard"

    @property
    def outboard(self) -> bool:
        return self.powered and self.propulsion == "outboard"

    @property
    def total_power_kw(self) -> float:
        return float(sum(map(exact, self.engine_powers_kw))) if self.powered else 0.0

    @property
    def metal_hull(self) -> bool:
        return self.hull_material in ("steel", "aluminium")

    @property
    def known_wooden(self) -> bool:
        """Wood earns exemptions, so a hull of unstated material is not wooden."""
        return self.has("hull_material") and self.hull_material == "wood"

    @property
    def grades(self) -> tuple[Grade, ...]:
        """A vessel in rapids must satisfy both its area and J (1-3.2.8.3)."""
        return (self.area, self.rapids) if self.rapids else (self.area,)
