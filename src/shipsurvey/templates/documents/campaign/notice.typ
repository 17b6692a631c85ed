{% extends "base.typ" %}
{% block title %}{{ t("集中检验公告", "Notice of Surveys") }}{% endblock %}
{% block reference %}{{ campaign.name }}{% endblock %}
{% block body %}
#set text(size: 12pt)
#v(3mm)
#({{ t("各船舶所有人：", "To the owners of the vessels below:") }})

#({{ t(
  "本机构将在{place}集中办理{kinds}。请按下表的日期将船驶至该处候检。",
  "This office will carry out surveys ({kinds}) at {place}. Bring your vessel there on the day shown.",
).format(place=campaign.place, kinds=kinds) }})

+ #({{ t(
  "请事先自行检查船体、机电、救生和消防等设备，检验时船上须有人配合。",
  "Check the hull, the machinery, and the life-saving and fire equipment beforehand, and have someone aboard.",
) }})
{% for book, names in papers.items() %}
{% if papers | length == 1 %}
+ #({{ t("请携带（已交的除外）：{}。", "Bring these, unless you have handed them in: {}.").format(names) }})
{% else %}
+ #({{ t(
  "按《{}》检验的，请携带（已交的除外）：{}。",
  "For a survey under the {}, bring these, unless you have handed them in: {}.",
).format(book, names) }})
{% endif %}
{% endfor %}
+ #({{ t(
  "不能按期到场的，请提前与本机构联系。逾期未检验的，证书可能失效。",
  "If you cannot come, tell this office beforehand. A certificate may lapse if its survey is not done in time.",
) }})

#align(right)[#({{ head.office }}) \ #({{ campaign.today }})]
#set text(size: 10.5pt)
{% for day, boats in days %}
#section({{ t("{}（{} 艘）", "{} (vessels: {})").format(long_date(day), boats | length) }})
#table(
  columns: (1fr, 1fr, 1fr, 1fr), stroke: hair, inset: 5pt,
{% for name, number in boats %}
  [#({{ name }}) \ #small({{ number }})],
{% endfor %}
)
{% endfor %}
{% endblock %}
