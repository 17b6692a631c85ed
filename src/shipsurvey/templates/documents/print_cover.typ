<# The first sheet of a campaign's certificates. It lists only what the certificates print, so the fonts have it all. #>
{% extends "base.typ" %}
{% block title %}{{ title }}{% endblock %}
{% block reference %}{{ t("第 {} 号集中检验　{}", "Campaign {}, {}").format(campaign, long_date(day)) }}{% endblock %}
{% block body %}
#caution({{ t(
  "本文件是供打印的副本，没有数字签名。带数字签名的是各船档案中存档的 PDF；纸本可扫描其上的二维码查验。",
  "This is a print copy, and has no digital signature. The PDFs stored in each vessel's file carry the signatures. "
  "Each printed certificate can be checked by its QR code.",
) }})

#({{ t(
  "共 {} 份。请用 A4 纸双面打印，长边翻页；每份证书另起一张纸。",
  "{} certificate(s). Print on both sides of A4, turning on the long edge. Each begins on a fresh sheet.",
).format(printed | length) }})
{% if left_out %}

#({{ t("另有 {} 份未收入：", "{} more are left out:").format(left_out | length) }})
{% for each in left_out %}

#({{ t("{}　{}：{}", "{}, {}: {}").format(each.name, each.paper.number, each.why_left_out) }})
{% endfor %}
{% endif %}

#ruled(
  (auto, 1.1fr, 1.1fr, auto, auto, 1fr),
  (
    {{ t("序号", "No.") }},
    {{ t("船名", "Name") }},
    {{ t("船检登记号", "Registration number") }},
    {{ t("证书编号", "Certificate") }},
    {{ t("版次", "Version") }},
    {{ t("领取人签字", "Received by") }},
  ),
{% for each in printed %}
  {{ loop.index }}, {{ each.name }}, {{ each.registration_no }}, {{ each.paper.number }}, {{ each.paper.version }}, "",
{% endfor %}
)
{% endblock %}
