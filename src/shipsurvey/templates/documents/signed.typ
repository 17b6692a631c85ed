<# A certificate: framed, numbered, signed, and with the code that opens its public page. #>
{% extends "base.typ" %}
{% block reference -%}
  {{ t("证书编号 {}　第 {} 版", "Certificate {}, version {}").format(paper.number, paper.version) }}
{%- endblock %}
{% block keywords %}({{ "shipsurvey:" ~ paper.token }},){% endblock %}
{% block frame %}
place(center + horizon, rect(width: 190mm, height: 277mm, stroke: 1.6pt + ink))
place(center + horizon, rect(width: 187mm, height: 274mm, stroke: 0.4pt + ink))
{% endblock %}
{% block body %}
#set enum(spacing: 1.2em)
#pairs({% for label, item in rows %}{{ label }}, {{ item }}, {% endfor %})
{% block statement %}{% endblock %}

#v(1fr)
#block(breakable: false, above: 12pt, grid(
  columns: (auto, 1fr, auto), column-gutter: 5mm, align: (left + horizon, left + horizon, left + horizon),
  link({{ url }}, image(bytes({{ qr }}), format: "svg", width: 27mm, alt: {{ url }})),
  small[
    #({{ t(
      "扫码查看本证书今日是否有效，以及这份纸本是否已被更新。",
      "Scan to see whether this certificate is in force today, and whether this copy has been superseded.",
    ) }})

    #({{ t("查验码", "Verification code") }}) \
    #text(font: "DejaVu Sans Mono", size: 7pt, {{ paper.token }})
  ],
  block(stroke: 0.8pt + red, inset: 8pt, radius: 2pt, width: 74mm, grid(
    columns: (auto, 1fr), column-gutter: 8pt, row-gutter: 7pt,
    small({{ t("发证单位", "Issued by") }}), {{ head.office }},
    {% block signatory %}{% endblock %}
    grid.cell(colspan: 2, text(
      font: sans, size: 7.5pt, fill: red,
      {{ t("本文件带有发证单位的数字签名", "This file carries the office's digital signature") }},
    )),
  )),
))
{% block overleaf %}{% endblock %}
{% endblock %}
