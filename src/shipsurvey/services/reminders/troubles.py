"""Why mail or the webhook failed, in plain words, and what to try."""

import re

from shipsurvey.text import Text

CHANNELS = {"mail": Text("邮件", "Mail"), "webhook": Text("消息推送", "Webhook")}

_NO_ANSWER = Text(
    "对方没有及时应答。请核对地址、端口和加密方式，并确认防火墙允许本服务器向外连接；"
    "云服务器通常封锁 25 端口，邮件可改用 465。",
    "There was no answer in time. Check the address, the port and the security, and that the firewall lets this "
    "server call out. Cloud hosts often block port 25; for mail, try 465.",
)
# The first pattern that fits the cause speaks for it.
_KNOWN = {
    r"^SMTPAuthenticationError|^UnicodeEncodeError.*ascii": Text(
        "邮件服务器不接受账户或密码。QQ 和 163 邮箱须先开启 SMTP 服务，并填写授权码，而不是登录密码；"
        "账户应填完整的邮箱地址。",
        "The mail server did not take the account or its password. QQ and 163 need SMTP turned on, and an "
        "authorisation code in place of the password. Give the whole address as the account.",
    ),
    r"^SMTPSenderRefused": Text(
        "邮件服务器不接受发件地址。发件地址通常须与邮件账户相同，且须填写账户和授权码。",
        "The mail server refused the sender. It must usually be the account's own address, with its password given.",
    ),
    r"^SMTPRecipientsRefused": Text(
        "邮件服务器不接受收件地址。请核对该地址，并确认已填写账户和授权码。",
        "The mail server refused the recipient. Check that address, and that an account and password are given.",
    ),
    r"^SMTPDataError": Text(
        "邮件服务器拒收了这封信，可能视为垃圾邮件，或已达当日发信上限。请登录邮箱查看，稍后再试。",
        "The mail server refused the message, perhaps as spam or past its daily limit. Look in the mailbox.",
    ),
    r"^SMTPNotSupportedError.*(AUTH|authentication)": Text(
        "邮件服务器在此连接上不接受登录。请改用加密的 465 或 587 端口；如它不需要登录，请清空账户。",
        "The mail server takes no sign-in on this connection. Use port 465 or 587, or leave the account blank.",
    ),
    r"CERTIFICATE_VERIFY_FAILED": Text(
        "对方的安全证书不可信、已过期或与地址不符，因此没有发送。请使用证书上的域名，并核对本服务器的时钟。",
        "Its certificate is untrusted, out of date or for another name, so nothing was sent. Use the name on the "
        "certificate, and check this server's clock.",
    ),
    r"Timeout|timed out": _NO_ANSWER,
    r"STARTTLS|SSL": Text(
        "加密方式与端口不符。邮件的 465 端口用 SSL，587 端口一般用 STARTTLS；推送地址请核对是 http 还是 https。",
        "The security does not fit the port. For mail, 465 takes SSL and 587 usually STARTTLS. For a webhook, check "
        "http against https.",
    ),
    r"^gaierror|Name or service|name resolution|nodename|idna|^InvalidURL": Text(
        "找不到这个服务器。请核对地址的拼写，并确认本服务器能够上网。",
        "No such server was found. Check the spelling, and that this server can reach the network.",
    ),
    r"(?i)connection ?refused|unreachable|no route": Text(
        "连接被拒绝或无法到达。请核对地址和端口，并确认对方的服务正在运行。",
        "The connection was refused or could not be made. Check the address and port, and that the service is running.",
    ),
    r"^SMTP(ServerDisconnected|ConnectError)": Text(
        "邮件服务器断开了连接。多为端口与加密方式不符，或授权码有误、登录过于频繁。请核对后稍候再试。",
        "The mail server hung up. The port may not fit the security, the password may be wrong, or there may have "
        "been too many tries.",
    ),
    r"must all be set|no longer set": Text(
        "设置不全或已停用。请补全设置；邮件还需要收件地址。",
        "The settings are incomplete or turned off. Fill them in; mail also needs the recipient's address.",
    ),
}
_STATUSES = {
    r"3..": Text("转向不会被跟随，请填写最终的地址。", "Redirects are not followed, so give the final address."),
    r"40[13]": Text(
        "请确认网关使用相同的密钥，且两边时钟一致。", "Check that it has the same secret, and the same time."
    ),
    r"40[45]": Text("请核对地址的路径，它须接受 POST。", "Check the address's path, which must take a POST."),
    r"...": Text("请把此情况告知网关的维护者，查看其日志。", "Ask whoever runs it to look in its log."),
}
_UNKNOWN = Text(
    "对方的应答无法理解。请核对地址和端口；详情见服务器日志。",
    "The answer made no sense. Check the address and the port; the server's log has the details.",
)


def cause_of(error: BaseException) -> str:
    """As it is logged and stored. It may quote the other machine, so people are shown `explained` instead."""
    return f"{type(error).__name__}: {error}"[:300].replace("\0", "")


def explained(cause: str) -> Text:
    if answered := re.fullmatch(r"HTTPError: the gateway answered (\d{3})", cause):
        advice = next(words for pattern, words in _STATUSES.items() if re.fullmatch(pattern, answered[1]))
        return Text("网关答复 {}，没有接收。{}", "The gateway answered {}. {}").format(answered[1], advice)
    return next((words for pattern, words in _KNOWN.items() if re.search(pattern, cause)), _UNKNOWN)
