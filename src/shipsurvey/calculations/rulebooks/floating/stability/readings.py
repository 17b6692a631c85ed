from shipsurvey.calculations.core import Reading

FREEBOARD = Reading(
    "6.1.2.1",
    "完整稳性所决定的干舷，按已核算且合格的最深装载情况（起重作业除外）的吃水计。",
    "The freeboard that stability allows is that of the deepest condition, lifting aside, shown to meet the criteria.",
)
SIMPLE = Reading(
    "7.1.5.1",
    "简易衡准不用于急流航段或设有起重设备的设施；已列出的装载情况仍须合格。",
    "The simple criterion is not for a facility in rapids or with a crane. A listed condition must still pass.",
)
RAPIDS = Reading("7.2.2.5(3)", "条文中的 K_f 即 K_J。", "K_f here means K_J.")
CAPSIZING = Reading(
    "7.2.3",
    "最小倾覆力臂取进水角以内 (l_d(θ) − l_d(θ₁))/(θ + θ₁) 的最大值；不计横摇时 θ₁ = 0。",
    "The capsizing lever is the greatest (l_d(θ) − l_d(θ₁))/(θ + θ₁) up to the flooding angle; θ₁ is 0 without roll.",
)
WIND = Reading("7.2.6.1", "力矩公式中的 10³ 按 10⁻³ 理解。", "10³ in the moment is read as 10⁻³, as in the lever.")
FREE_SURFACE = Reading(
    "7.2.8.7",
    "自由液面按重心升高计入曲线和初稳性高度；横摇周期和 C₂ 用未修正之值。",
    "Free surface raises KG for the curve and GM. The roll period and C₂ use the uncorrected values.",
)
SHELTER = Reading("7.2.9.1", "“7.2.1.4”即 7.2.1.3。", '"7.2.1.4" means 7.2.1.3.')
LIST = Reading(
    "7.2.9.1",
    "重心偏离中线时，其横倾力矩计入避风和起重作业状态的衡准。",
    "With G off the centreline, its heeling moment is added in the criteria for sheltering and lifting.",
)
CROWDING = Reading(
    "7.3.1.2",
    "按 (1) 的顺序和自舷侧向内两种分布计算，取倾角大者；重心升高自乘客的正常位置算起。",
    "Passengers are placed both in the order of (1) and from the side inwards, and the greater heel counts. "
    "G rises from where they normally are.",
)
ROOMS = Reading(
    "7.3.1.2",
    "所列处所容纳不下的乘客，先进入已填写的大厅和房间，按沿各层甲板的舷边、且均在最高层的高度计，之后才站到中纵剖面。",
    "Passengers who do not fit the listed spaces go into the halls and rooms, before any stand on the "
    "centreline. They are taken along the side of every deck, at the height of the highest.",
)
FIXED_JIB = Reading(
    "7.3.4.2",
    "非旋转式起重设备的公式假定荷重位于中线。所填荷重偏离中线时，另按 7.3.4.4 加计其力矩。",
    "The formula for a fixed crane takes the load on the centreline. If it is entered off it, its moment by 7.3.4.4"
    " is added in a further check.",
)
COUNTERWEIGHT = Reading(
    "7.3.4.4",
    "最大倾侧力矩也可能是卸去荷重后平衡重引起的反向力矩，取大者。",
    "The greatest moment may be the counterweight's, once the load is landed. The greater counts.",
)
BRIDGE = Reading(
    "12.3.2.2",
    "M_ξ、θ_ξ 即 M_σ、θ_σ，yᵢ 以米计。通道沿设施长方向时，两个力矩对纵、横两个方向均予核算，取严者。",
    "M_ξ and θ_ξ are M_σ and θ_σ, and yᵢ is in metres. With the roadway along the hull, the printed pairing and the "
    "physical one differ, so each GM must meet both moments.",
)
READINGS = (
    FREEBOARD,
    SIMPLE,
    RAPIDS,
    CAPSIZING,
    WIND,
    FREE_SURFACE,
    SHELTER,
    LIST,
    CROWDING,
    ROOMS,
    FIXED_JIB,
    COUNTERWEIGHT,
    BRIDGE,
)
