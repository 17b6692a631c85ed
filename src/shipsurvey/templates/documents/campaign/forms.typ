{% extends "base.typ" %}
{% block title %}{{ t("检验申报书和声明书", "Applications and Declarations") }}{% endblock %}
{% block reference %}{{ campaign.name }}{% endblock %}
{% block masthead %}{% endblock %}
{% block body %}
<# What is declared or signed is left blank: only the owner can say it. #>
#let blank(width) = box(width: width, height: 1em, stroke: (bottom: hair))
#let signed-by(who) = block(above: 14mm, breakable: false)[
  #who #blank(45mm) #h(1fr) #({{ t("日期：", "Date:") }}) #blank(35mm)
]
#let yes-or-no = [#tick(false) #({{ t("是", "Yes") }}) #h(3mm) #tick(false) #({{ t("否", "No") }})]
#let declaration = [
  #section({{ t("申报前的自查", "My check before the survey") }})
  #ruled((1fr, 32mm), ({{ t("项目", "Item") }}, {{ t("自查结果", "Finding") }}),
  {% for item in (
    t("船体、甲板和水密装置完好，没有渗漏", "The hull, deck and closing appliances are sound, and nothing leaks"),
    t("主机、轴系和舵设备运转正常", "The engine, shafting and steering gear work properly"),
    t("电气设备和线路完好", "The electrical equipment and wiring are sound"),
    t("救生和消防设备齐全、有效", "The life-saving and fire equipment is complete and in date"),
    t("航行、信号和通信设备齐全、可用", "The navigation, signal and radio equipment is complete and works"),
    t("防污染设备可用", "The equipment that prevents pollution works"),
    t("上次检验以来，没有发生影响安全的事故", "No casualty has affected its safety since the last survey"),
    t("上次检验以来，船舶及其设备没有重大变更", "Neither vessel nor equipment has had a major change since the last survey"),
  ) %}
    {{ item }}, yes-or-no,
  {% endfor %}
  )
  #section({{ t("选“否”的，请写明情况", "For each No, say what has happened") }})
  #rect(width: 100%, height: 30mm, stroke: hair)

  #({{ t(
    "本人已检查该船的技术状况，以上所填属实。",
    "I have checked the vessel's condition, and what I have entered above is true.",
  ) }})
  #signed-by({{ t("船长、所有人或法人代表亲笔签字：", "Master, owner or legal representative:") }})
]
#let own-wording = small({{ t(
  "本表由本机构拟制；主管机关规定了格式的，从其规定。",
  "This is the office's own wording. Where the authority prescribes a form, that one governs.",
) }})

{% for entry in entries %}
{% set regime = entry.cycle.regime %}
{% set reference = t("检验编号 {}", "Survey {}").format(entry.reference) %}
#pagebreak(weak: true)
#masthead(
  {{ regime.documents.application_form.text if "application_form" in regime.documents else t("检验申请书", "Survey application form") }},
  {{ reference }},
)
#pairs(
{% for label, item in entry.rows %}
  {{ label }}, {{ " " if item is none else item }},
{% endfor %}
  {{ t("联系电话", "Phone") }}, {{ entry.phone or " " }},
)
#section({{ t("申报的检验", "The survey applied for") }})
#pairs(
  {{ t("检验种类", "Kind") }}, {{ words.SURVEYS[entry.survey.kind] }},
  {{ t("现有证书有效期至", "Certificate valid until") }}, {{ entry.cycle.term.valid_until if entry.cycle.term else " " }},
  {{ t("检验日期", "Day") }}, {{ entry.day }},
  {{ t("检验地点", "Place") }}, {{ campaign.place }},
)
#section({{ t("应交的材料（已收到的打勾）", "Papers required (ticked if received)") }})
{% for wanted in entry.required %}
#tick({% if wanted.name in entry.survey.documents %}true{% else %}false{% endif %}) #({{ wanted.rule.text }}) \
{% endfor %}

#({{ t(
  "现申报上述检验。本人已核对所填内容，并将提供检验所需的条件。",
  "I apply for this survey. I have checked these details, and will provide what the survey needs.",
) }})
#signed-by({{ t("申报人签字：", "Applicant:") }})
#v(1fr)
#small({{ t("依据《{}》。", "Under the {}.").format(regime.title) }}) #own-wording
{% if regime.borrowed %}
#small({{ regime.borrowed }})
{% endif %}
{% if entry.declares %}
#pagebreak()
#masthead({{ regime.documents.safety_declaration.text }}, {{ reference }})
#pairs(
  {{ words.DETAILS.name }}, {{ entry.details.name }},
  {{ words.DETAILS.registration_no }}, {{ entry.details.registration_no }},
  {{ t("所有人", "Owner") }}, {{ entry.owner or " " }},
  {{ t("检验种类", "Survey") }}, {{ words.SURVEYS[entry.survey.kind] }},
)
#declaration
#v(1fr)
#small({{ t("依据《{}》{}。", "Under the {}, {}.").format(regime.title, regime.documents.safety_declaration.clause) }})
#own-wording
{% endif %}
{% endfor %}
{% endblock %}
