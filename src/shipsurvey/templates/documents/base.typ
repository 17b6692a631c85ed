<# The house style. A value in double braces is always a Typst string, so in markup it is written #({{ value }}). #>
#let ink = rgb("#17324d")
#let faint = rgb("#5b6773")
#let hair = 0.4pt + rgb("#9aa6b2")
#let wash = rgb("#eef2f6")
#let red = rgb("#a52218")
#let sans = ("Noto Sans SC", "DejaVu Sans Mono", "New Computer Modern Math")
#let serif = (
  {% if lang == "en" %}
  "Libertinus Serif",
  {% endif %}
  "Noto Serif SC", "Libertinus Serif", "New Computer Modern Math",
)

<# The fonts have one weight, so emphasis is a thin outline. #>
#let heavy(body, fill: ink) = context text(font: sans, fill: fill, stroke: text.size * 0.02 + fill, body)
#let small(body) = text(font: sans, size: 8pt, fill: faint, body)
#let section(title) = block(above: 14pt, below: 7pt, sticky: true, heavy(text(size: 10.5pt, title)))

#let ruled(columns, headings, ..cells) = table(
  columns: columns, stroke: hair, inset: (x: 5pt, y: 4.5pt), align: left + horizon,
  fill: (_, y) => if y == 0 { wash }, table.header(..headings.map(small)), ..cells,
)

<# Labels and their values, two pairs to a row. #>
#let pairs(..cells) = table(
  columns: (0.78fr, 1.22fr, 0.78fr, 1.22fr), stroke: hair, inset: (x: 6pt, y: 6pt), align: left + horizon,
  fill: (x, _) => if calc.even(x) { wash },
  ..cells.pos().enumerate().map(((n, cell)) => {
    if calc.even(n) { small(cell) } else if cell == "" { "—" } else { cell }
  }),
  ..if calc.rem(cells.pos().len(), 4) == 2 { (table.cell(colspan: 2, fill: none)[],) },
)

#let tick(on) = box(
  width: 8pt, height: 8pt, stroke: 0.6pt, baseline: 1pt, inset: 1.6pt,
  if on { rect(width: 100%, height: 100%, fill: ink) },
)

#let caution(body) = block(
  width: 100%, inset: 7pt, stroke: (left: 2pt + red), fill: rgb("#fbf3f1"),
  text(size: 9pt, body),
)

#let title = {% block title %}{% endblock +%}
#let reference = {% block reference %}""{% endblock +%}

#set document(
  title: title,
  keywords: {% block keywords %}(){% endblock %},
  {% if head.office %}
  author: {{ head.office }},
  {% endif %}
)
#set text(
  font: serif,
  size: {% if lang == "zh" %}10pt{% else %}10.5pt{% endif %},
  lang: {{ lang }},
  cjk-latin-spacing: none,
)
#set par(leading: 0.7em, spacing: 0.9em)
#set page(
  paper: "a4", margin: (x: 22mm, top: 22mm, bottom: 26mm), footer-descent: 4mm,
  footer: context small(grid(columns: (1fr, auto), reference, counter(page).display("1 / 1", both: true))),
  background: {
    {% block frame %}{% endblock %}
    {% if head.specimen %}
    place(center + horizon, rotate(-35deg, text(font: sans, size: 70pt, fill: rgb("#f4dedb"), "样本 SPECIMEN")))
    {% endif %}
  },
)

#let masthead(title, subtitle) = [
#align(center)[
  {% if head.office %}
  #text(
    font: sans, size: 12pt, fill: ink,
    tracking: {% if lang == "zh" %}2pt{% else %}0.3pt{% endif %},
    {{ head.office }},
  )
  #v(1mm)
  {% endif %}
  #text(size: {% if lang == "zh" %}23pt, tracking: 2pt{% else %}20pt{% endif %}, fill: ink, stroke: 0.4pt + ink, title)
  #v(-2mm)
  #small(subtitle)
]
#line(length: 100%, stroke: 1pt + ink)
]
<# A file of many forms heads each one itself. #>
{% block masthead %}
#masthead(title, {% block subtitle %}reference{% endblock %})
{% endblock %}
{% block body %}{% endblock %}
