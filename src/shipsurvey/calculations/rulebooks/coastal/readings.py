"""How this book's unclear or misprinted clauses are read."""

from shipsurvey.calculations.core import Reading

K_TABLES = Reading(
    "3.1.1.1",
    "K 值按船长线性内插，表外不外推。附录 1 的 L 32、64、66 取 105.2、125.8、127.3；附录 2 的 L 129 取 211.8。",
    "K is interpolated, and never extrapolated. Appendix 1 has 105.2, 125.8 and 127.3 at L 32, 64 and 66; "
    "Appendix 2 has 211.8 at L 129.",
)
K_MISPRINTS = Reading(
    "3.1.3.2",
    "附录 2 在 L 161 和 174 处印作 231.3 和 223.5，现取 231.6 和 235.5，干舷均偏大。",
    "Appendix 2 prints 231.3 at L 161 and 223.5 at L 174. They are read as 231.6 and 235.5, which give more freeboard.",
)
GUNWALE = Reading(
    "1.2.1(6)",
    "圆弧舷缘半径大于 4% B 时，按两个四分之一圆所缺的面积折减计算型深。",
    "A gunwale radius over 4% of B lowers D₁ by the area that two quarter circles cut off.",
)
RECESS = Reading(
    "3.2.1-1.3",
    "量至凹槽底部的干舷按最深的凹槽计算，方形系数及其他修正不变，并折算到甲板后比较。",
    "The freeboard to a recess's bottom takes the deepest recess, keeps C_b and the other corrections, "
    "and is compared from the deck.",
)
COAMING_ON_TRUNK = Reading(
    "3.2.2.5(3)",
    "凸形甲板上货舱口围板不足 600 mm 时，不论凸形甲板多高均扣除其差值。",
    "What a cargo hatch's coaming lacks of 600 mm is taken off the trunk's height, however high the trunk.",
)
NO_FLOOR_ON_C = Reading(
    "3.2.2.6",
    "C 不设下限：平甲板 B 型船的 C 为 −0.1，干舷增加。",
    "C has no floor, so a flush-decked type B ship gets C = −0.1 and more freeboard.",
)
EXCESS_SHEER = Reading(
    "3.2.3.3(5)",
    "船中处无封闭上层建筑时多余舷弧不减干舷；未给出位置的桥楼不计。先按覆盖比例内插，再取上限。",
    "Excess sheer earns nothing without an enclosed superstructure amidships; a bridge whose place is not given "
    "does not count. The limit applies after the share of 0.2 L that is covered.",
)
BOW = Reading(
    "3.2.5.1",
    "船首高度不足时增加夏季干舷；范围不足的舷弧或首楼不计入船首高度。",
    "A bow that is too low increases the summer freeboard; sheer or a forecastle that is too short adds nothing to "
    "the bow height.",
)
NAMED_CORRECTIONS = Reading(
    "3.3.1.1",
    "本条的脚标与第 2 节不一致，各项修正按名称列出。最小干舷只在最后向上取整到毫米。",
    "Its subscripts differ from those of section 2, so the corrections are named. "
    "A minimum freeboard rounds up to a millimetre once, at the end.",
)
UNMANNED = Reading(
    "3.1.7.4",
    "25% 的减少在 3.3.1.2 之后、3.3.1.4 的下限和甲板线修正之前计入。",
    "The 25% comes off after 3.3.1.2, and before the floor of 3.3.1.4 and the deck line correction.",
)
DRAUGHT = Reading(
    "3.3.2.1",
    "未给出夏季吃水时，取 D₁ 减夏季干舷。",
    "The summer draught is D₁ less the summer freeboard, unless it is given.",
)
ALLOWANCE = Reading(
    "1.4.4",
    "证书上的淡水宽限向下取整，各线取同一值。",
    "The certificate's fresh water allowance rounds down, and is the same for both seasons.",
)
SUBDIVISION = Reading(
    "1.4.6",
    "按 1.1.1.2 取最大干舷后，C.1 与圆环中心同高；此类客船不核定热带干舷。",
    "Since 1.1.1.2 assigns the greatest freeboard, C.1 is level with the ring's centre, and there is no tropical line.",
)
SHANTOU = Reading(
    "1.3.1",
    "条文未给出纬度和港口名单。分界的北纬 23°20′ 及各港所在区域凭记忆给出，汕头附近请核对海图。",
    "The text gives no latitude and lists no ports. The dividing 23°20′ N and each port's zone are from memory; "
    "near Shantou, consult the chart.",
)
COMBINATION = Reading(
    "2.6.2.2",
    "组合体取驳船的上层建筑，位置自首垂线量起；舷弧面积按 Lc 另行给出。",
    "The combination takes the barge's superstructures, placed from the bow, and has sheer areas of its own over Lc.",
)
TIMBER = Reading(
    "4.3.1",
    "木材干舷按 B 型计算，首楼不足的扣减、各项下限和船首高度仍然适用。未给出木材水线的 Δ 和 T 时取夏季水线的。",
    "Timber freeboards are worked as type B, and keep the short-forecastle deduction, the floors and the bow height. "
    "Without Δ and T at the timber waterline, those at the summer waterline serve.",
)
COMPARTMENTS = Reading(
    "3.1.5.6",
    "舱室按假定不存在的舱壁合并后填写；每个舱（B-100 还有每对相邻舱）须各有一个破损工况。",
    "Compartments are entered as merged where a bulkhead is assumed away. "
    "Each needs a damage case of its own, and for B-100 so does each adjacent pair.",
)
DRY_CARGO = Reading(
    "2.2.3.2",
    "本条特意排除专用集装箱船，可见“干散货船”可能包括杂货船；杂货船不符合时交验船师确定。",
    "The clause troubles to exclude container ships, so its dry bulk ships may include general cargo ships. "
    "One that falls short goes to the surveyor.",
)
CASING = Reading(
    "2.2.6.2",
    "核定的夏季干舷（木材干舷较小时取木材干舷）与未经修正的 B 型基本干舷 K·D₁ 比较。",
    "The assigned summer freeboard, or the timber one if less, is compared with the uncorrected type B basic "
    "freeboard, K × D₁.",
)
LOW_OUTLET = Reading(
    "2.2.11.4",
    "条文为高出水线“小于 600 mm”，表 2.2.11.1 为“≤ 600 mm”，取较严的后者。",
    "The clause says under 600 mm above the waterline, and Table 2.2.11.1 up to 600 mm. The table is stricter, "
    "and governs.",
)
FREEING_PORTS = Reading(
    "2.3.1.1",
    "舷弧不足按全船甲板舷弧面积与标准值之比内插。高舷墙的增加按阱的全长，低舷墙的减少按不大于 0.7 L 的长度。",
    "Want of sheer is the deck's own sheer area against the standard. "
    "A high bulwark adds over the whole well; a low one deducts over 0.7 L at most.",
)
OBSTRUCTED = Reading(
    "2.3.1.3",
    "有连续舱口围板或凸形甲板时，所需面积不小于 2.3.1.1 的值。",
    "A continuous coaming or trunk never lowers the area below that of 2.3.1.1.",
)
CONVENTION = Reading(
    "6.2.1",
    "1966 年公约的 B 型最小夏季干舷作为输入。",
    "The 1966 Convention's type B freeboard is an input.",
)

READINGS = tuple(reading for reading in list(globals().values()) if isinstance(reading, Reading))
