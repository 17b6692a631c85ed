<# Eight to a sheet, to be cut apart. Each stands alone, so there is no letterhead. #>
#let sans = ("Noto Sans SC", "DejaVu Sans Mono")
#set document(title: {{ t("账户开通单", "Account slips") }})
#set text(font: sans, size: 8.5pt, lang: {{ lang }}, cjk-latin-spacing: none)
#set par(leading: 0.55em, spacing: 0.8em)
#set page(paper: "a4", margin: 8mm)

#let slip(title, name, about, code, how, login, ending, url) = block(
  width: 100%, height: 70mm, inset: 5mm, breakable: false, clip: true,
  stroke: (paint: gray, thickness: 0.4pt, dash: "dashed"),
)[
  #text(fill: rgb("#17324d"), ({{ head.office or "" }}, title).join(" · "))
  #v(2mm)
  #grid(
    columns: (32mm, 1fr), column-gutter: 5mm,
    image(bytes(code), format: "svg", width: 32mm, alt: "QR"),
    [
      #text(size: if name.clusters().len() > 12 { 9pt } else { 13pt }, name)

      #text(size: 7.5pt, about)

      #how

      #login
    ],
  )
  #place(bottom)[
    #ending

    #text(font: "DejaVu Sans Mono", size: 6pt, url)
  ]
]

#grid(columns: (1fr, 1fr),
{% for each in slips %}
  slip(
    {{ t("重设密码", "A new password") if each.is_reset else t("开通账户", "Your account") }},
    {{ each.name }}, {{ each.about }}, {{ qr(each.url) }},
    {{ t("用微信或手机相机扫码，设置密码。", "Scan this with your phone, and choose a password.") }},
    {{ t("登录名：{}", "Login: {}").format(each.login) if each.login else "" }},
    {{ t("只能使用一次，{}前有效。请勿交给他人。", "Works once, before {}. Give it to no one else.").format(long_date(each.last_day)) }}
      + "\n" + {{ t("咨询电话：{}", "Ask us on {}").format(phone) if phone else "" }},
    {{ each.url }},
  ),
{% endfor %}
)
