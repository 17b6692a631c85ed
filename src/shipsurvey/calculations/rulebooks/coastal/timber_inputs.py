"""What a ship with timber load lines states about its deck cargo."""

from shipsurvey.calculations.core import Section, given, optional
from shipsurvey.calculations.rulebooks.coastal.parts import extent
from shipsurvey.calculations.shared.common import measure


class TimberInputs(Section):
    approved_draught_m: float = extent(
        "装木材时强度和稳性批准的吃水", "Draught approved for strength and stability with timber", 50, per_vessel=True
    )
    displacement_t: float = extent("夏季木材水线的海水排水量", "Displacement at the timber summer waterline", 2_000_000)
    tonnes_per_cm: float = extent("该水线的每厘米吃水吨数", "Tonnes per centimetre there", 1000)
    hood_height_m: float = optional(
        "后升高甲板上甲板室或钢罩的高度", "Deckhouse or steel hood on a raised quarterdeck", 0, ge=0, le=30
    )
    bulwark_mm: float = measure("加强舷墙或栏杆的高度", "Height of the strengthened bulwark or rails", 10_000)
    stow_height_m: float = extent("木材在露天甲板以上的高度", "Height of the stow above the weather deck", 50)
    extreme_breadth_m: float | None = optional(
        "含固定结构的最大船宽（不填取 B）", "Extreme breadth (default B)", gt=0, le=110
    )
    side_gap_m: float = measure("木材至船舷的平均空隙", "Mean gap between the stow and the side", 50)
    uprights: bool = given("设有立柱", "Uprights are used", instead=("upright_spacing_m",))
    upright_spacing_m: float = extent("立柱间距", "Spacing of the uprights", 100)
    lifeline_height_mm: float = measure("栏杆或安全索高出货物", "Rails or lifelines above the cargo", 10_000)
    lifeline_spacing_mm: float = extent("其垂向间距", "Their vertical spacing", 10_000)
    uneven: bool = given("货物表面不平整", "The stow is uneven")
    walkway_mm: float = measure("货物上安全走道的宽度", "Width of the walkway over it", 10_000)
