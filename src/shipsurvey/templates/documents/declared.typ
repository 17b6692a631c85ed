{% extends "base.typ" %}
{% block title %}{{ title }}{% endblock %}
{% block reference %}{{ reference }}{% endblock %}
{% block body %}
#pairs(
{% for label, item in rows %}
  {{ label }}, {{ item }},
{% endfor %}
)

#section({{ t("本人声明", "I declare") }})
#enum(spacing: 9pt,
{% for statement in statements %}
  {{ statement }},
{% endfor %}
)

#section({{ remarks_heading }})
#({{ remarks }})

#section({{ t("声明人", "Declared by") }})
#pairs(
  {{ t("填写的签名", "Name typed") }}, heavy({{ signature.typed }}),
  {{ t("声明时间", "Declared at") }}, {{ signed_at }},
  {{ t("所用账户", "Account") }}, {{ signature.account }},
  {{ t("登录名", "Login") }}, {{ signature.login }},
)

#small({{ t(
  "声明人登录本人账户，勾选以上内容并填写姓名后生成。本件不是主管机关统一规定的格式。文件上检验机构的电子签名只表明收到了本件，不表示认可其内容。",
  "Made when the declarant, signed in to this account, ticked these statements and typed their name. It is not a form that an authority prescribes. The office's digital signature on the file shows only that it was received.",
) }})

#v(12mm)
#align(right, small({{ t("亲笔签字（检验机构要求时）：", "Signed by hand, where the office requires it: ") }}) + box(width: 50mm, line(length: 100%, stroke: hair)))
{% endblock %}
