{% extends "signed.typ" %}
{% set basis = booklet.basis %}
{% block title %}{{ regime.certificate }}{% endblock %}
{% block statement %}
#v(2mm)
#set enum(numbering: {{ t("一、", "1.") }})
{% if basis %}
{% set survey = cycle.surveys.get(basis.survey) %}
+ #({{ t(
    "本船于 {day}{place}经{survey}，所检项目符合《{book}》的适用要求{area}。",
    "The {survey} was completed{place} on {day}, and the items surveyed meet what applies of the {book}{area}.",
  ).format(
    day=long_date(basis.completed_on),
    place=t("在{}", " at {}").format(survey.place) if survey and survey.place else "",
    survey=words.SURVEYS[basis.kind].lower(),
    book=regime.title,
    area=t("，核定航区：{}", ". Area: {}").format(area) if area else "",
  ) }})
{% else %}
{% set original_number = cycle.ledger and cycle.ledger.certificate_no %}
+ #({{ t(
    "本证书按本机构台账转录，用于记载此后依《{book}》所作的签署。原证书编号：{number}。",
    "This certificate is transcribed from the office's ledger, to carry later endorsements under the {book}. "
    "Original number: {number}.",
  ).format(book=regime.title, number=original_number or t("台账未载", "not in the ledger")) }})
{% endif %}
+ #({{ t("本证书有效期至 ", "It is valid until ") }})#heavy({{ cycle.term.valid_until }})#({{ t(
    " 止，其间须按期接受检验并获签署。",
    ", provided that each periodic survey is passed and endorsed in its time.",
  ) }})
{% for note in regime.paper.notes %}
+ #({{ note }})
{% endfor %}
{% if regime.paper.supplements %}

#text(size: 8.5pt, grid(columns: 2, column-gutter: 8mm, row-gutter: 6pt,
{% for key, name in regime.paper.supplements.items() %}
  [#tick({% if basis and key in basis.supplements %}true{% else %}false{% endif %}) #({{ name }})],
{% endfor %}
))
{% endif %}

#section({{ t("记事", "Remarks") }})
#[
#set enum(numbering: "(1)")
#set text(size: 9pt)
#set enum(spacing: 0.9em)
{% if basis and basis.remarks %}
+ #({{ basis.remarks }})
{% endif %}
{% if first.type == "reissued" %}
+ #({{ t("补发：{}", "A replacement: {}").format(first.reason) }})
{% endif %}
{% include "remarks.typ" %}
+ #({{ extent }})
{% if regime.borrowed %}
+ #({{ regime.borrowed }})#({{ t("。", ".") }})
{% endif %}
]
{% endblock %}
{% block signatory %}
small({{ regime.paper.issuer }}), {{ paper.issuer.name }},
{% if basis and basis.survey %}
small({{ t("检验编号", "Survey number") }}), {{ numbered(basis.survey) }},
{% endif %}
small({{ t("发证地点", "Place") }}), {{ head.place or "—" }},
small({{ t("发证日期", "Issued on") }}), {{ first.on }},
{% if paper.version > 1 %}
small({{ t("本版签署日期", "This version") }}), {{ decision.on }},
{% endif %}
{% endblock %}
{% block overleaf %}
#pagebreak()
#section({{ t("尚须进行的检验", "Surveys still to come") }})
#ruled(
  (1.2fr, 1fr, 1fr, 1fr),
  (
    {{ t("检验种类", "Survey") }},
    {{ t("周年日", "Anniversary") }},
    {{ t("窗口开启", "Window opens") }},
    {{ t("最迟", "Last day") }},
  ),
{% for window in cycle.term.windows + (cycle.term.renewal,) %}
  {{ words.SURVEYS[window.kind] }}, {{ window.anniversary or "—" }}, {{ window.opens }}, {{ window.closes }},
{% endfor %}
{% for item in recurring %}
  {{ item.text }}, "—", {{ item.opens or "—" }}, {{ item.due }},
{% endfor %}
)

#section({{ t("检验签证栏", "Endorsements") }})
#let entry(label, body) = [#small(label) #h(3pt) #body]
#let endorsement(kind, number, remarks, place, day, surveyors, signer) = block(
  breakable: false, width: 100%, stroke: hair, inset: 8pt, spacing: 6pt, grid(
    columns: (1fr, 1.1fr, 1.3fr), row-gutter: 11pt, column-gutter: 6pt,
    grid.cell(colspan: 2, entry({{ t("检验种类", "Survey") }}, heavy(kind))),
    entry({{ t("检验编号", "Survey number") }}, number),
    grid.cell(colspan: 2, entry({{ t("记事", "Remarks") }}, remarks)),
    entry({{ regime.paper.issuer }}, signer),
    entry({{ t("地点", "Place") }}, place),
    entry({{ t("日期", "Date") }}, day),
    entry({{ t("验船师", "Surveyor") }}, surveyors),
  ))
{% for item in booklet.endorsements %}
{% set survey = cycle.surveys.get(item.survey) %}
#endorsement(
  {{ item.what }},
  {{ numbered(item.survey) if survey else "" }},
  {% if item.next_anniversary %}
  {% set moved = t("下次周年日改为 {}。", "The next anniversary is now {}.").format(long_date(item.next_anniversary)) %}
  [#({{ item.remarks }}) #({{ moved }})],
  {% else %}
  {{ item.remarks }},
  {% endif %}
  {{ survey.place if survey else head.place }},
  {{ item.on }},
  {{ survey.surveyors.values() | map(attribute="name") | join(", ") if survey else "" }},
  {{ item.signed_by }},
)
{% endfor %}
<# A blank box for each survey still to come, and at least one. #>
{% for _ in range([cycle.term.windows | length, 1] | max) %}
#endorsement("", "", "", "", "", "", "")
{% endfor %}

#section({{ t("证书在下列情况下失效", "The certificate ceases to be valid on") }})
#text(
  size: 8.5pt,
  {{ t("期满；错过定期检验或限期项目；", "expiry; a missed periodic survey or time-limited item; ") }}
  {% for ground in regime.grounds.values() %}
  + {{ ground.text }} + {{ t("。", ".") if loop.last else t("；", "; ") }}
  {% endfor %}
)
{% endblock %}
