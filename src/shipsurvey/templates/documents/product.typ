{% extends "signed.typ" %}
{% block title %}{{ title }}{% endblock %}
{% block statement %}
#ruled(
  (1fr, 1.4fr, auto),
  ({{ t("项目", "Item") }}, {{ t("证明内容", "Certified") }}, {{ t("条款", "Clause") }}),
{% for value in report.certified %}
  {{ value.label }}, {{ value.wording }}, small({{ value.clause }}),
{% endfor %}
)

#set enum(numbering: {{ t("一、", "1.") }})
+ #({{ t(
    "上述产品的试验记录经核对，符合《{}》第 8 章中所核项目的要求。",
    "The record of this product's test meets those requirements of chapter 8 of the {} that were checked.",
  ).format(regime.title) }})
{% if test.confirmed_by %}
+ #({{ t(
    "不能由记录判定的项目，已凭 {} 确认。",
    "What the record could not decide was confirmed from {}.",
  ).format(test.confirmed_by) }})
{% endif %}
{% if test.remarks %}
+ #({{ test.remarks }})
{% endif %}
+ #({{ regime.extent }})
{% endblock %}
{% block signatory %}
small({{ t("签发人", "Issuer") }}), {{ paper.issuer.name }},
small({{ t("发证地点", "Place") }}), {{ head.place or "—" }},
small({{ t("发证日期", "Issued on") }}), {{ day }},
{% endblock %}
