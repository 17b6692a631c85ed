<# The head of each page of checklist.typ. Every page names its vessel, since loose sheets get mixed at a landing. #>
{% extends "base.typ" %}
{% block title %}{{ campaign.name }}{% endblock %}
{% block reference %}{{ campaign.name }}{% endblock %}
{% block masthead %}{% endblock %}
{% block body %}
#set page(margin: (x: 16mm, top: 11mm, bottom: 18mm))
#set text(size: 9.5pt)
{% for entry in entries %}
#pagebreak(weak: true)
#block(width: 100%, height: 17mm, clip: true, inset: (top: 2pt), grid(
  columns: (1fr, 1fr), align: (left, right), row-gutter: 7pt,
  heavy(text(size: 13pt, {{ entry.details.name }})), {{ t("{}　{}", "{}, {}").format(long_date(entry.day), campaign.place) }},
  {{ t("检验编号 {}", "Survey {}").format(entry.reference) }}, {{ t("验船师：{}", "Surveyor: {}").format(entry.surveyor or "") }},
))
{% endfor %}
{% endblock %}
