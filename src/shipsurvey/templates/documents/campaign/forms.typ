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
#let application = [
  #section({{ t("申报人声明", "The applicant says") }})
  {% for statement in declarations.STATEMENTS[declarations.APPLICATION] %}
  + #({{ statement }})
  {% endfor %}
  #signed-by({{ t("申报人签字：", "Applicant:") }})
]
#let declaration = [
  #section({{ t("本人声明", "I declare") }})
  {% for statement in declarations.STATEMENTS[declarations.SAFE_CONDITION] %}
  + #({{ statement }})
  {% endfor %}
  #section({{ t("{}（没有的写“无”）", "{} (write None if there are none)").format(declarations.EXCEPTIONS) }})
  #rect(width: 100%, height: 50mm, stroke: hair)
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
  {{ entry.application_title }},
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

#application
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
