{% extends "base.typ" %}
{% block title %}{{ t("检验项目表", "Survey Checklists") }}{% endblock %}
{% block reference %}{{ campaign.name }}{% endblock %}
{% block masthead %}{% endblock %}
{% block body %}
#set text(size: 8.5pt)
#set par(leading: 0.5em)
#let group(title) = grid.cell(colspan: 6, fill: wash, text(font: sans, fill: ink, title))
<# The empty cells are the boxes to tick. A table would take far longer, since each cell of one is tagged. #>
#let items(..cells) = grid(
  columns: (22mm, 1fr, 11mm, 11mm, 11mm, 28mm), stroke: hair, inset: (x: 3pt, y: 3.5pt), align: left + horizon,
  grid.header(..(
    {{ t("条款", "Clause") }},
    {{ t("项目", "Item") }},
    {{ t("合格", "Pass") }},
    {{ t("不合格", "Fail") }},
    {{ t("不适用", "N/A") }},
    {{ t("记录", "Note") }},
  ).map(small)),
  ..cells,
)
#let lists = (
{% for groups in lists %}
  items(
  {% for title, lines in groups %}
    group({{ title }}{% if lines[0].report %} + {{ t("（须有书面报告）", " (a written report is required)") }}{% endif %}),
    {% for line in lines %}
    small({{ line.clause }}),
    {{ line.text }}{% if line.if_applicable %} + {{ t("（如适用）", " (if applicable)") }}{% endif %},
    [], [], [], [],
    {% endfor %}
  {% endfor %}
  ),
{% endfor %}
)
#let conclusion = block(breakable: false, above: 10pt, pairs(
  {{ t("结论", "Conclusion") }}, " ",
  {{ t("日期", "Date") }}, " ",
  {{ t("验船师签字", "Surveyor's signature") }}, " ",
  {{ t("船方签字", "Owner's signature") }}, " ",
))

{% for entry, list in boats %}
#pagebreak(weak: true)
<# Each page names its vessel, since loose sheets get mixed at a landing. #>
#set page(margin: (x: 16mm, top: 18mm, bottom: 18mm), header: small({{ entry.details.name ~ "  " ~ entry.reference }}))
#masthead(
  {{ t("{}项目表", "{} checklist").format(words.SURVEYS[entry.survey.kind]) }},
  {{ t("依据《{}》。各项为摘要，以所引条款为准。", "Under the {}. Each item is a summary; the clause cited governs.").format(entry.cycle.regime.title) }},
)
#pairs(
  {{ words.DETAILS.name }}, {{ entry.details.name }},
  {{ words.DETAILS.registration_no }}, {{ entry.details.registration_no }},
  {{ t("检验日期和地点", "Day and place") }}, {{ t("{}　{}", "{}, {}").format(long_date(entry.day), campaign.place) }},
  {{ t("验船师", "Surveyor") }}, {{ entry.surveyor or " " }},
)
{% if entry.cycle.regime.borrowed %}
#small({{ entry.cycle.regime.borrowed }})
{% endif %}
#lists.at(int({{ list | string }}))
#conclusion
{% endfor %}
{% endblock %}
