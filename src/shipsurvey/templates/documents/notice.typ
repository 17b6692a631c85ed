{% extends "base.typ" %}
{% block title %}{{ title }}{% endblock %}
{% block reference %}{{ t("检验编号 {}", "Survey {}").format(numbered(survey.number)) }}{% endblock %}
{% block body %}
#v(4mm)
#({{ t("{}：", "To {}:").format(owner or t("船舶所有人", "the owner")) }})

#({{ t(
  "你方于 {day}为“{name}”（船检登记号 {number}）申报的{survey}，{outcome}",
  "The {survey} that you applied for on {day}, for {name} (registration number {number}), {outcome}",
).format(
  day=long_date(survey.application.on),
  name=details.name,
  number=details.registration_no,
  survey=words.SURVEYS[survey.kind].lower(),
  outcome=outcome,
) }})

{% if step.type == "documents_requested" %}
#section({{ t("须补正的全部内容", "Everything that is needed") }})
{% else %}
#section({{ t("理由", "Reasons") }})
{% endif %}
#({{ step.note }})
{% if findings %}

#ruled((auto, 1fr), ({{ t("条款", "Clause") }}, {{ t("不合格项", "Deficiency") }}),
{% for finding in findings %}
  small({{ finding.clause }}), {{ finding.text }},
{% endfor %}
)
{% endif %}
{% if step.withdraws_certificate %}

#caution({{ t(
  "现有检验证书自即日起收回，船舶在重新检验合格前不得营运（{}）。",
  "The certificate is withdrawn from this day, and the vessel may not operate until it passes a survey ({}).",
).format(regime.clauses.failure) }})
{% endif %}
{% if step.type != "documents_requested" %}

#({{ t("上述问题消除后，可以重新申报。", "You may apply again once these matters have been put right.") }})
{% endif %}

#small({{ t("依据：《{}》{}", "Under the {}, {}").format(regime.title, clause) }})
{% if regime.borrowed %}
#small({{ regime.borrowed }})
{% endif %}

#v(12mm)
#align(right)[#({{ head.office }}) \ {% if step.by.id %}#({{ step.by.name }}) \ {% endif %} #({{ step.on }})]
{% endblock %}
