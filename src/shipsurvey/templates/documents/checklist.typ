{% extends "base.typ" %}
{% block title %}{{ t("{}项目表", "{} checklist").format(words.SURVEYS[survey.kind]) }}{% endblock %}
{% block reference %}{{ t("检验编号 {}", "Survey {}").format(numbered(survey.number)) }}{% endblock %}
{% block body %}
#pairs(
  {{ words.DETAILS.name }}, {{ details.name }},
  {{ words.DETAILS.registration_no }}, {{ details.registration_no }},
  {{ t("检验地点", "Place") }}, {{ survey.place or " " }},
  {{ t("申报日期", "Applied on") }}, {{ survey.application.on }},
)
#small({{ t(
  "依据《{}》。各项为摘要，以所引条款为准。",
  "Under the {}. Each item is a summary; the clause cited governs.",
).format(regime.title) }})
{% if regime.borrowed %}
#small({{ regime.borrowed }})
{% endif %}
#set text(size: 9pt)
{% for title, lines in groups %}
#section(
  {{ title }}
  {% if lines[0].report %}
  + {{ t("（须有书面报告）", " (a written report is required)") }}
  {% endif %}
)
#ruled(
  (24mm, 1fr, 11mm, 12mm, 12mm, 34mm),
  (
    {{ t("条款", "Clause") }},
    {{ t("项目", "Item") }},
    {{ t("合格", "Pass") }},
    {{ t("不合格", "Fail") }},
    {{ t("不适用", "N/A") }},
    {{ t("记录", "Note") }},
  ),
{% for line in lines %}
{% set answer = answers.get(line.id) %}
  small({{ line.clause }}),
  {{ line.text }}{% if line.if_applicable %} + {{ t("（如适用）", " (if applicable)") }}{% endif %},
  {% for result in words.RESULTS %}
  align(center, tick({% if answer and answer.result == result %}true{% else %}false{% endif %})),
  {% endfor %}
  {% if answer %}
  [#({{ answer.note }}){% for file in answer.attachments %} #small({{ file.name }}){% endfor %}],
  {% else %}
  "",
  {% endif %}
{% endfor %}
)
{% endfor %}
{% if confirmed %}
#section({{ t("验船师凭文件确认的计算项目", "Checks that the surveyor confirmed from documents") }})
#ruled((auto, 1fr), ({{ t("文件", "Document") }}, {{ t("项目", "Checks") }}),
{% for document, checks in confirmed.items() %}
  {{ document }}, small({{ checks }}),
{% endfor %}
)
{% endif %}
<# A space leaves a cell blank, to be filled in by hand, where an empty string would print a dash. #>
{% set surveyors = survey.surveyors.values() | map(attribute="name") | join(", ") %}
#block(breakable: false, above: 14pt, pairs(
  {{ t("结论", "Conclusion") }}, {{ words.EVENTS[decided.type] if decided else " " }},
  {{ t("日期", "Date") }}, {{ decided.on if decided else " " }},
  {{ t("验船师", "Surveyor") }}, {{ surveyors if filled and surveyors else " " }},
  {{ t("记事", "Remarks") }}, {{ decided.note if decided and decided.note else " " }},
  {% if acknowledged %}
  {{ t("船方", "Owner or agent") }}, {{ acknowledged.name or " " }},
  {{ t("船方签字", "Their signature") }},
  {% if acknowledged.strokes %}
  image(bytes({{ handwriting }}), format: "svg", width: 42mm, alt: {{ words.SIGNINGS.signed }}),
  {% else %}
  {{ words.SIGNINGS[acknowledged.outcome] }},
  {% endif %}
  {% endif %}
))
{% endblock %}
