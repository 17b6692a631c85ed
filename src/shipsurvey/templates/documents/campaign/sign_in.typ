{% extends "base.typ" %}
{% block title %}{{ t("集中检验签到表", "Sign-in List") }}{% endblock %}
{% block reference %}{{ t("{}（含个人信息，请勿张贴）", "{} (has personal data; do not post it)").format(campaign.name) }}{% endblock %}
{% block masthead %}{% endblock %}
{% block body %}
#set table.cell(breakable: false)
{% for day, boats in days %}
#pagebreak(weak: true)
#masthead(title, {{ t("{}　{}　{}", "{} · {} · {}").format(campaign.name, long_date(day), campaign.place) }})
#text(size: 9pt, ruled(
  (8mm, 22mm, 1fr, 1fr, 1fr, 15mm, 26mm),
  (
    "",
    {{ t("扫码", "Scan") }},
    {{ t("船舶", "Vessel") }},
    {{ t("所有人", "Owner") }},
    {{ t("检验", "Survey") }},
    {{ t("到场时间", "Time") }},
    {{ t("签名", "Signature") }},
  ),
{% for boat in boats %}
  {{ loop.index }},
  pad(2mm, image(bytes({{ boat.qr }}), format: "svg", width: 14mm, alt: {{ boat.details.registration_no }})),
  [#({{ boat.details.name }}) \ #small({{ boat.details.registration_no }})],
  [#({{ boat.owner or "" }}) \ #small({{ boat.phone or "" }})],
  [
    #({{ words.SURVEYS[boat.survey.kind] }}) \ #small({{ boat.surveyor or "" }})
    {% if boat.lacking %}
    \ #tick(false) #small({{ t("待收材料 {} 份", "papers to take: {}").format(boat.lacking | length) }})
    {% endif %}
  ],
  "", "",
{% endfor %}
  <# For boats that turn up unlisted. #>
  ..(v(9mm),) * 7 * 2,
))
{% endfor %}
{% endblock %}
