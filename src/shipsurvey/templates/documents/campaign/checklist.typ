<# One list of items, for any number of vessels. labels.typ prints each one's name in the top margin. #>
{% extends "base.typ" %}
{% block title %}{{ t("{}项目表", "{} checklist").format(words.SURVEYS[kind]) }}{% endblock %}
{% block masthead %}{% endblock %}
{% block body %}
#set page(margin: (x: 16mm, top: 29mm, bottom: 20mm), footer: none, background: none)
#set text(size: 9pt)
#set par(leading: 0.5em)
#masthead(title, {{ t(
  "依据《{}》。各项为摘要，以所引条款为准。",
  "Under the {}. Each item is a summary; the clause cited governs.",
).format(regime.title) }})
{% if regime.borrowed %}
#small({{ regime.borrowed }})
{% endif %}
#let group(title) = table.cell(colspan: 6, fill: wash, text(font: sans, fill: ink, title))
<# The empty cells are the boxes to tick. #>
#table(
  columns: (22mm, 1fr, 11mm, 11mm, 11mm, 28mm), stroke: hair, inset: (x: 3pt, y: 3.8pt), align: left + horizon,
  table.header(..(
    {{ t("条款", "Clause") }},
    {{ t("项目", "Item") }},
    {{ t("合格", "Pass") }},
    {{ t("不合格", "Fail") }},
    {{ t("不适用", "N/A") }},
    {{ t("记录", "Note") }},
  ).map(small)),
{% for title, lines in groups %}
  group({{ title }}{% if lines[0].report %} + {{ t("（须有书面报告）", " (a written report is required)") }}{% endif %}),
  {% for line in lines %}
  small({{ line.clause }}),
  {{ line.text }}{% if line.if_applicable %} + {{ t("（如适用）", " (if applicable)") }}{% endif %},
  [], [], [], [],
  {% endfor %}
{% endfor %}
)
#block(breakable: false, above: 10pt, pairs(
  {{ t("结论", "Conclusion") }}, " ",
  {{ t("日期", "Date") }}, " ",
  {{ t("验船师签字", "Surveyor's signature") }}, " ",
  {{ t("船方签字", "Owner's signature") }}, " ",
))
{% endblock %}
