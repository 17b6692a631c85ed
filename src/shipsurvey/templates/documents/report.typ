{% extends "base.typ" %}
{% block title %}{{ t("计算书", "Calculation Report") }}{% endblock %}
{% block reference %}{{ subject }}{% endblock %}
{% block subtitle %}{{ book }}{% endblock %}
{% block body %}
{% set checks = report.checks.values() | list %}
#let outcome(words, bad) = text(
  font: sans, size: 8.5pt, fill: if bad { red } else { ink }, stroke: if bad { 0.2pt + red },
  words,
)
#pairs(
  {{ t("对象", "Subject") }}, {{ subject }},
  {{ t("日期", "Date") }}, {{ day }},
  {{ t("结论", "Verdict") }},
  outcome({{ words.OUTCOMES[report.verdict] }}, {% if report.verdict == "pass" %}false{% else %}true{% endif %}),
  {{ t("校核项目", "Checks") }},
  text(
    size: 9pt,
    ""
    {% for name, found in checks | groupby("outcome") %}
    + {{ words.OUTCOMES[name] }} + " " + {{ found | length }} + {{ "" if loop.last else t("，", ", ") }}
    {% endfor %}
  ),
  {% for value in report.certified if shown(value.value).zh | length <= 16 %}
  {{ value.label }}, {{ value.wording }},
  {% endfor %}
)
{% for reason in report.out_of_scope %}
#caution({{ reason }})
{% endfor %}
{% for chapter in report.chapters %}
{% for check in chapter.rows if check.kind == "check" and check.outcome == "fail" %}
#caution[
  {% if check.is_contradiction %}
  #({{ t("资料矛盾：{}（{}）", "Contradiction: {} ({})").format(check.label, check.clause) }})
  {% for note in check.notes %}
  #parbreak() #({{ note }})
  {% endfor %}
  {% else %}
  #({{ t("不合格：{}（{}）", "Fails: {} ({})").format(check.label, check.clause) }})
  #small({{ t("{0}", "{0} [{1}]").format(chapter.title, check.id) }})
  {% endif %}
]
{% endfor %}
{% endfor %}
{% if report.assumed %}
#section({{ t("资料未写明、按假定计算的事实", "Facts that were not stated, and were assumed") }})
#text(size: 9pt, ruled(
  (2fr, 1fr),
  ({{ t("项目", "Item") }}, {{ t("假定为", "Taken as") }}),
{% for each in report.assumed %}
  {{ each.label }}, text(fill: red, {{ each.taken_as }}),
{% endfor %}
))
{% endif %}
{% if origin %}
#section({{ origin.heading }})
{% for caution in origin.cautions %}
#caution({{ caution }})
{% endfor %}
{% if origin.differences %}
#text(size: 9pt, ruled(
  (1.4fr, 1fr, 1fr),
  ({{ t("项目", "Item") }}, {{ t("原为", "Original") }}, {{ t("本船", "This vessel") }}),
{% for each in origin.differences %}
  {{ each.label }}, {{ each.old }}, {{ each.new }},
{% endfor %}
))
{% endif %}
{% endif %}
#small({{ t(
  "计算以所填资料为准；资料是否与实物相符，以及不能计算的要求，由验船师确认。不适用的项目从略。",
  "The results rest on the particulars entered. A surveyor must confirm that those are true, "
  "and every requirement that cannot be computed. Checks that do not apply are left out.",
) }})
{% if checks | selectattr("is_crosscheck") | list %}
#small({{ t(
  "“资料比对”的预期值出自其他资料、物理关系或本系统的判断，不是条款的要求。",
  "Where inputs are compared, what is expected comes from other inputs, physics or this system's judgement, "
  "and is not a requirement of the clause.",
) }})
{% endif %}
#set text(size: 9pt)
#set par(leading: 0.55em, spacing: 0.6em)
{% for chapter in report.chapters if chapter.shown %}
#section({{ chapter.title }})
{% if chapter.rows %}
#ruled(
  (21mm, 1fr, 33mm, 19mm),
  (
    {{ t("条款", "Clause") }},
    {{ t("项目和计算", "Item and working") }},
    {{ t("结果", "Result") }},
    {{ t("判定", "Outcome") }},
  ),
{% for entry in chapter.rows %}
  {% set compares = entry.kind == "check" and entry.is_crosscheck %}
  {% set clause = t("参见 {}", "cf. {}").format(entry.clause) if compares else entry.clause %}
  text(font: sans, size: 7.5pt, fill: faint, {{ clause }}),
  [#({{ t("资料比对：{}", "Inputs compared: {}").format(entry.label) if compares else entry.label }})
  {% for step in entry.steps %}
    #parbreak() #text(font: sans, size: 8pt, fill: ink, {{ step.worked }})
    {% if step.clause %}
    #h(4pt) #box(text(font: sans, size: 7pt, fill: faint, "[" + {{ step.clause }} + "]"))
    {% endif %}
  {% endfor %}
  {% for note in entry.remarks %}
    #parbreak() #small({{ note }})
  {% endfor %}
  ],
  {% if entry.kind == "value" %}
  table.cell(colspan: 2, {{ entry.wording }}),
  {% else %}
  [
    {% if entry.requirement %}
    #small({{ t("预期", "Expected") if compares else t("要求", "Required") }}) #({{ entry.requirement }})
    {% endif %}
    {% if entry.found %}
    \ #small({{ t("实际", "Found") }}) #({{ entry.found }})
    {% endif %}
  ],
  outcome({{ words.OUTCOMES[entry.outcome] }}, {% if entry.outcome == "pass" %}false{% else %}true{% endif %}),
  {% endif %}
{% endfor %}
)
{% endif %}
{% for entry in chapter.entries if entry.kind in ("figure", "listing") %}
#block(sticky: true, above: 10pt, [#({{ entry.label }}) #small({{ entry.clause }})])
{% if entry.kind == "figure" %}
#align(center, image(
  bytes({{ entry.svg }}),
  format: "svg", width: 100%, height: 105mm, fit: "contain", alt: {{ entry.label }},
))
{% else %}
#text(size: 8pt, ruled(
  ({% for _ in entry.grid.headings %}auto, {% endfor %}),
  ({% for heading in entry.grid.headings %}{{ heading }}, {% endfor %}),
{% for row in entry.grid.rows %}
  {% for cell in row %}{{ cell }}, {% endfor +%}
{% endfor %}
))
{% endif %}
{% for note in entry.remarks %}
#parbreak() #small({{ note }})
{% endfor %}
{% endfor %}
{% endfor %}
{% endblock %}
