from shipsurvey.calculations.core import Reading

CAPSIZING = Reading(
    "6-2.1.2",
    "图已缺失，按《内河浮动设施技术规则》7.2.3 所述的同一作图法求最小倾覆力臂。",
    "The figures are lost. The capsizing lever follows the same construction in the floating facility rules, 7.2.3.",
)
BILGE = Reading(
    "6-2.3.1.7",
    "“艏部中点”“圆舳”“舢龙骨”均指舭部；舭部中点取船中剖面上 45° 切线的切点。",
    "艏部中点, 圆舳 and 舢龙骨 all mean the bilge. Its middle is where a line at 45° touches the midship section.",
)
PERIODS = Reading(
    "6-2.1.3.2",
    "A 级航区 6.0 至 7.0 s 的 C₁ 与浮动设施规则不同，按本规则所印数值。",
    "In area A from 6.0 to 7.0 s, C₁ differs from the floating facility rules. This book's figures are kept.",
)
SPEED = Reading(
    "6-2.1.5.1",
    "未填最大航速时，计算速度取其上限 4.44 m/s。",
    "Until the top speed is given, V_j takes its upper bound of 4.44 m/s.",
)
RAPIDS_AREA = Reading(
    "6-2.2.1.6.2",
    "C_L = 0.7 + 0.15 L 疑为 0.015 L 之误，因较严而照印；“2.2.1.7.2”即指本条。",
    'C_L = 0.7 + 0.15 L is probably 0.015 L, but is kept as printed, which is stricter. "2.2.1.7.2" means this clause.',
)
HANGING = Reading(
    "6-2.2.6.3",
    "悬挂载荷按重心升高计，同时修正初重稳距和复原力臂曲线。",
    "A hanging catch is taken as a rise of G, so it reduces the righting levers as well as GM.",
)
SMALL_CRAFT = Reading(
    "6-2.4.1.1",
    "第 4 节（含 2.4.3 的免于核算）仅用于 C 级航区、船长小于 24 m 且不在急流航段的船舶；已列出的装载情况仍须合格。",
    "Section 4, with the exemptions of 2.4.3, is for vessels under 24 m in area C and not in rapids. "
    "Any condition that is listed must still pass.",
)
FREEBOARD = Reading(
    "3-1.1.1.2",
    "完整稳性所确定的干舷，按已核算且合格的最深装载情况的吃水计。",
    "The freeboard that stability allows is that of the deepest loading condition shown to meet the criteria.",
)
OPEN_BOAT = Reading(
    "6-2.2.2.1",
    "敞口船不论另列何种开口，均自舷顶进水；舱口围板长达船长的 1/3 时，按该围板位于舷边计。",
    "An open boat floods over her gunwale, whatever else is listed. With a coaming a third of L long, she floods over "
    "that, taken at the side.",
)
EARLY_FLOODING = Reading(
    "6-2.2.1.3",
    "进水角小于 20° 而曲线在 20° 时达不到规定力臂的，由验船师确认：较低的开口不应使船舶更易合格。",
    "If she floods before 20° and her lever at 20° would be too small, the surveyor is asked: a lower opening should "
    "not make it easier to pass.",
)
FEWER_PEOPLE = Reading(
    "6-2.3.2.3",
    "按公式，人数较少时倾斜力臂可能更大；衡准取各处所不超过其人数时的最大值。",
    "By the formula, fewer people may heel her more. The check takes the worst number up to each space's own.",
)
READINGS = (
    CAPSIZING,
    BILGE,
    PERIODS,
    SPEED,
    RAPIDS_AREA,
    HANGING,
    SMALL_CRAFT,
    FREEBOARD,
    OPEN_BOAT,
    EARLY_FLOODING,
    FEWER_PEOPLE,
)
