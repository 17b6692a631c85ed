"""What an owner declares, on the page or on paper. The wording is this product's, and is no authority's form."""

from shipsurvey.text import Text

APPLICATION, SAFE_CONDITION = "application_form", "safety_declaration"
"""Their names among a regime's documents, which give their titles."""

STATEMENTS = {
    APPLICATION: (
        Text(
            "本人是该船的所有人或其法定代表人，现申报本次检验。",
            "I own this vessel, or am its owner's legal representative, and I apply for this survey.",
        ),
        Text("所填内容和所交材料真实、完整。", "What I have entered and handed in is true and complete."),
        Text(
            "本人将按约定的时间和地点备妥船舶，并提供检验所需的条件。",
            "I will have the vessel ready at the agreed time and place, with what the survey needs.",
        ),
    ),
    SAFE_CONDITION: (
        Text(
            "本人已在申报前检查该船的船体、机电设备，以及救生、消防、航行、信号和防污染设备。",
            "Before applying, I checked the hull, the machinery and electrical equipment, and the equipment for "
            "life-saving, fire-fighting, navigation, signals and preventing pollution.",
        ),
        Text(
            "除另行写明的情况外，该船及其设备齐全、完好，处于安全的技术状态。",
            "Except as I have stated, the vessel and its equipment are complete, in working order and safe.",
        ),
        Text(
            "除另行写明的情况外，自上次检验以来，该船未发生影响安全的事故，船舶及其设备没有重大变更。",
            "Except as I have stated, since its last survey the vessel has had no accident that bears on safety, "
            "and no major change has been made to it or its equipment.",
        ),
        Text("本人对本声明的真实性负责。", "I answer for the truth of this declaration."),
    ),
}
EXCEPTIONS = Text("须写明的事故、缺陷或重大变更", "Accidents, defects or major changes to be stated")
