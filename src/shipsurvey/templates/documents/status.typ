{% extends "base.typ" %}
{% block title %}{{ t("船舶检验状态报告", "Survey Status Report") }}{% endblock %}
{% block reference -%}
  {{ t("{}，截至 {}", "{}, as of {}").format(details.registration_no, long_date(day)) }}
{%- endblock %}
{% block body %}
#pairs({% for label, item in rows %}{{ label }}, {{ item }}, {% endfor %})
{% for standing in standings %}
{% set held = vessel.cycles[standing.rulebook] %}
#section({{ held.regime.certificate }}{% if held.certificate %} + " " + {{ held.certificate.number }}{% endif %})
{% set status = words.STATUSES[standing.status] %}
{% if standing.in_force and doubt %}
#heavy(text(size: 14pt, {{ doubt }}), fill: red)
{% elif standing.in_force %}
#heavy(text(size: 14pt, {{ t("{}：证书有效", "{}: in force").format(status) }}))
{% else %}
#heavy(text(size: 14pt, {{ t("{}：不得营运", "{}: may not operate").format(status) }}), fill: red)
{% endif %}

{% for reason in standing.other_reasons %}
- #({{ reason.text }}) #small({{ cited(reason.clause) }})
{% endfor %}
{% if standing.matters %}

#ruled(
  (1fr, 3.6fr, 1.3fr),
  ({{ t("未了事项", "Open matter") }}, {{ t("内容", "What") }}, {{ t("起始日期", "Since") }}),
{% for matter in standing.matters %}
  {{ words.MATTERS[matter.kind] }}, [#({{ matter.text }}) #small({{ cited(matter.clause) }})], {{ matter.since }},
{% endfor %}
)
{% endif %}
{% if standing.next_survey or standing.obligations %}

#ruled(
  (2fr, 1fr, 1fr),
  ({{ t("应办事项", "What is next") }}, {{ t("窗口开启", "From") }}, {{ t("最迟", "By") }}),
{% if standing.next_survey %}
{% set window = standing.next_survey %}
  {{ words.SURVEYS[window.kind] }}, {{ window.opens }}, {{ window.closes }},
{% endif %}
{% for item in standing.obligations %}
  {{ item.text }}, {{ item.opens or "—" }}, {{ item.due }},
{% endfor %}
)
{% endif %}
{% set visible = held.surveys.values() | selectattr("number", "in", surveys) | list %}
{% if visible %}

#ruled(
  (2fr, 1fr, 1fr, 1fr),
  ({{ t("检验", "Survey") }}, {{ t("申报日期", "Applied on") }}, {{ t("进展", "Stage") }}, {{ t("日期", "Since") }}),
{% for survey in visible %}
  {{ words.SURVEYS[survey.kind] }},
  {{ survey.application.on }},
  {{ words.STAGES[survey.stage] }},
  {{ survey.last_day }},
{% endfor %}
)
{% endif %}
{% endfor %}

#small({{ t(
  "本报告仅反映登记簿在该日的记录，不是证书。",
  "This report shows what the register holds for that day. It is not a certificate.",
) }})
{% endblock %}
