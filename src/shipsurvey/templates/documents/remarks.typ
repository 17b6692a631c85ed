{% for value in statements %}
+ #({{ value.value }}) #small({{ value.clause }})
{% endfor %}
{% for item in cycle.conditions.values() %}
+ #({{ t("限 {} 前完成：{}", "To be done by {}: {}").format(long_date(item.due), item.text) }})
{% endfor %}
{% for waiver in waivers %}
+ #({{ t(
    "{kind}：{reason}（{authority}，{reference}）{until}",
    "{kind}: {reason} ({authority}, {reference}){until}",
  ).format(
    kind=words.WAIVERS[waiver.kind],
    reason=waiver.reason,
    authority=waiver.authority,
    reference=waiver.reference,
    until=t("，至 {}", ", until {}").format(long_date(waiver.until)) if waiver.until else "",
  ) }}) #small({{ waiver.clause }})
{% endfor %}
{% for document, names in copied.items() %}
+ #({{ t(
    "{}抄自 {}，未经本系统计算或测量。",
    "{}: copied from {}, and not computed or measured here.",
  ).format(names, document) }})
{% endfor %}
{% for matter in still_open %}
+ #heavy({{ t("本次签署未予了结：{}", "Not closed by this signature: {}").format(matter.text) }})
{% endfor %}
