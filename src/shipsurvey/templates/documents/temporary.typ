{% extends "signed.typ" %}
{% set rule = regime.temporary[decision.purpose] %}
{% block title %}{{ regime.temporary_certificate }}{% endblock %}
{% block statement %}
#v(2mm)
#set enum(numbering: {{ t("一、", "1.") }})
+ #({{ t(
    "依《{book}》{clause} 签发，事由：{purpose}。",
    "Issued under {clause} of the {book}, for: {purpose}.",
  ).format(book=regime.title, clause=rule.clause, purpose=rule.text) }})
{% set valid_from = t("本证书自 {} 起，有效期至 ", "It is valid from {} until ").format(long_date(decision.on)) %}
+ #({{ valid_from }})#heavy({{ decision.until }})#({{ t(" 止。", ".") }})
{% if decision.replaces and cycle.term %}
+ #({{ t(
    "原检验证书已收回；本证书期满后，须经检验合格方可营运。",
    "The full certificate is withdrawn. When this one ends, the vessel may not operate until it has passed a survey.",
  ) }})
{% endif %}

#section({{ t("限制条件和记事", "Restrictions and remarks") }})
#set enum(numbering: "(1)")
+ #heavy({{ decision.restrictions }})
{% include "remarks.typ" %}
+ #({{ extent }})
{% endblock %}
{% block signatory %}
small({{ regime.paper.issuer }}), {{ paper.issuer.name }},
small({{ t("检验编号", "Survey number") }}), {{ numbered(decision.survey) }},
small({{ t("发证地点", "Place") }}), {{ head.place or "—" }},
small({{ t("发证日期", "Issued on") }}), {{ decision.on }},
{% endblock %}
