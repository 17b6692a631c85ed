"""Setting up mail and the webhook. They serve every office, so no one office among several may touch them."""

import hmac
import secrets
from datetime import datetime, timedelta
from typing import Annotated, Any, Literal
from urllib.parse import urlsplit

from pydantic import Field, SecretStr

from shipsurvey.errors import Forbidden, InputError
from shipsurvey.persistence import settings
from shipsurvey.reading.validation import validate
from shipsurvey.services import installation
from shipsurvey.services.forms import Code, Email, Form, Line, field
from shipsurvey.services.installation import Settings, Url
from shipsurvey.services.people import tokens
from shipsurvey.services.work import Work
from shipsurvey.text import Text

PAGE = "/admin/delivery"
LINK_LIFE = timedelta(minutes=30)
_LINK = "delivery_link"
_SECURITY = {
    "starttls": Text("自动", "Automatic"),
    "tls": Text.same("SSL"),
    "none": Text("不加密（仅限内网）", "Unencrypted, for a local network"),
}
_ROUTE = ("smtp_host", "smtp_port", "smtp_security", "smtp_user")
"""Where the password goes, and how."""


class MailSettings(Form):
    smtp_host: Annotated[Code, Field(pattern=r"^[A-Za-z0-9._-]+$|^[0-9A-Fa-f]*:[0-9A-Fa-f]*:[0-9A-Fa-f:.]*$")] = field(
        "邮件服务器", "Mail server"
    )
    smtp_port: int | None = field("端口", "Port", None, ge=1, le=65535)
    smtp_security: Literal["starttls", "tls", "none"] = field("加密方式", "Security", "starttls", choices=_SECURITY)
    smtp_user: Line | None = field("邮件账户", "Account", None)
    smtp_password: Annotated[SecretStr, Field(max_length=200)] | None = field(
        "授权码或密码", "Authorisation code or password", None
    )
    smtp_sender: Email | None = field("发件地址（留空则同账户）", "Sender, if not the account", None)


class WebhookSettings(Form):
    webhook_url: Url | None = field("推送地址", "Address", None)
    webhook_secret: Annotated[SecretStr, Field(min_length=16, max_length=200)] | None = field(
        "密钥（至少 16 个字符）", "Secret, of 16 characters or more", None
    )


def new_link(work: Work) -> str:
    """Lets a signed-in administrator in for a short while. It ends any earlier link."""
    work.actor.require_operator()
    code = secrets.token_urlsafe(24)
    settings.put(work.connection, _LINK, {"digest": tokens.digest(code), "until": (work.now + LINK_LIFE).isoformat()})
    work.forget()
    return f"{work.public_url}{PAGE}?code={code}"


def may_manage(work: Work, code: str = "") -> bool:
    if not work.actor.has("administrator"):
        return False
    if work.actor.is_operator or len(work.offices) == 1:
        return True
    link = work.settings.get(_LINK)
    in_date = link is not None and work.now < datetime.fromisoformat(link["until"])
    return bool(link and in_date and hmac.compare_digest(link["digest"], tokens.digest(code)))


def require_manager(work: Work, code: str) -> None:
    work.actor.require("administrator")
    if not may_manage(work, code):
        raise Forbidden(
            "这些设置由本服务器上的所有机构共用。"
            "请服务器管理员运行 shipsurvey delivery link，并在 30 分钟内打开它给出的地址",
            "these settings serve every office on this server; ask its operator to run `shipsurvey delivery link`, "
            "and open that address within 30 minutes",
        )


def shown(work: Work, code: str) -> dict[str, Any]:
    """No secret, and of the webhook's address only its host, since the rest may hold a key."""
    require_manager(work, code)
    held = installation.current(work)
    return held.model_dump(include=set(_ROUTE)) | {
        "smtp_sender": None if held.smtp_sender == held.smtp_user else held.smtp_sender,
        "has_password": bool(held.smtp_password),
        "webhook_host": _host_of(held.webhook_url) if held.webhook_url else None,
    }


def set_mail(work: Work, code: str, form: MailSettings) -> None:
    """The password is written with its host each time, so that two saves at once cannot mix them."""
    require_manager(work, code)
    held, given = installation.current(work), form.model_dump(include=set(_ROUTE))
    if form.smtp_user and not form.smtp_password:
        if not held.smtp_password or given != held.model_dump(include=set(_ROUTE)):
            raise InputError(
                "授权码或密码：首次设置，或更改服务器、端口、加密方式、账户时，须重新填写",
                "smtp_password: give it the first time, and whenever the server, port, security or account changes",
            )
        password: str | None = held.smtp_password
    else:
        password = form.smtp_password.get_secret_value() if form.smtp_user and form.smtp_password else None
    sender = form.smtp_sender or form.smtp_user or ""
    if "@" not in sender:
        raise InputError(
            "发件地址：账户不是邮箱地址时必须填写", "smtp_sender: give it, unless the account is an address"
        )
    _store(work, given | {"smtp_password": password, "smtp_sender": sender})


def set_webhook(work: Work, code: str, form: WebhookSettings) -> str | None:
    """Gives the secret if one was made, to be shown this once. A new address never inherits the old secret."""
    require_manager(work, code)
    held = installation.current(work)
    if not (url := form.webhook_url or held.webhook_url):
        raise InputError("推送地址：必须填写", "webhook_url: give the address")
    if not _host_of(url):
        raise InputError("推送地址：不是有效的地址", "webhook_url: that is not an address")
    if form.webhook_secret:
        _store(work, {"webhook_url": url, "webhook_secret": form.webhook_secret.get_secret_value()})
    elif url != held.webhook_url:
        made = secrets.token_urlsafe(32)
        _store(work, {"webhook_url": url, "webhook_secret": made})
        return made
    return None


def turn_off(work: Work, code: str, channel: Literal["mail", "webhook"]) -> None:
    require_manager(work, code)
    _store(work, dict.fromkeys((MailSettings if channel == "mail" else WebhookSettings).model_fields))


def _host_of(url: str) -> str:
    try:
        return urlsplit(url).hostname or ""
    except ValueError:
        return ""


def _store(work: Work, changes: dict[str, Any]) -> None:
    checked = validate(Settings, {name: item for name, item in changes.items() if item is not None})
    for name in sorted(changes):
        settings.put(work.connection, name, None if changes[name] is None else getattr(checked, name))
    work.forget()
