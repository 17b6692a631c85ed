"""Settings of the whole installation. They name other machines, so the operator sets them, or says who may."""

import secrets
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, StringConstraints

from shipsurvey.domain.regime import unknown
from shipsurvey.persistence import settings
from shipsurvey.reading.validation import validate
from shipsurvey.results import Result
from shipsurvey.services.forms import HALF_WIDTH, CodeOrBlank, Email, Form, Line
from shipsurvey.services.work import Work
from shipsurvey.text import Text

Url = Annotated[
    str, StringConstraints(strip_whitespace=True, max_length=300, pattern=r"^https?://[^\s/?#]+[!-~]*$"), HALF_WIDTH
]
WebAddress = Annotated[Url, AfterValidator(lambda url: url.rstrip("/"))]
SECRET = ("smtp_password", "webhook_secret")


def _setting(zh: str, default: Any, **more: Any) -> Any:
    return Field(default, json_schema_extra={"zh": zh}, **more)


class Settings(Form):
    public_url: WebAddress | None = _setting(
        "公众访问地址", None, description="The address in certificates' QR codes and in reminders."
    )
    smtp_host: CodeOrBlank | None = _setting(
        "邮件服务器", None, description="The mail server. Changing it clears the password."
    )
    smtp_port: int | None = _setting(
        "邮件服务器端口", None, ge=1, le=65535, description="By default 587, 465 or 25, as the security needs."
    )
    smtp_security: Literal["starttls", "tls", "none"] = _setting(
        "邮件加密方式", "starttls", description="starttls, tls or none. Port 465 always uses tls."
    )
    smtp_user: Line | None = _setting("邮件账户", None, description="The mail account, if the server wants one.")
    smtp_password: Line | None = _setting("邮件账户密码", None, description="Its password.")
    smtp_sender: Email | None = _setting("发件地址", None, description="The address that mail comes from.")
    webhook_url: Url | None = _setting(
        "消息推送地址", None, description="Where digests are posted, for an SMS or WeChat gateway."
    )
    webhook_secret: Line | None = _setting(
        "消息推送密钥", None, min_length=16, description="The key that signs them; made if unset."
    )
    backup_folder: Line | None = _setting(
        "备份文件夹", None, description="The scheduler writes a backup here each day."
    )
    backups_kept: int = _setting("保留的备份份数", 14, ge=1, le=10_000, description="How many of those are kept.")


class Setting(Result):
    name: str
    value: int | str | None
    about: str | None


def current(work: Work) -> Settings:
    return Settings(**{name: value for name, value in work.settings.items() if name in Settings.model_fields})


def setting_named(name: str) -> str:
    if (key := name.strip().lower().replace("-", "_")) not in Settings.model_fields:
        raise unknown(Text("设置项", "setting"), name, list(Settings.model_fields))
    return key


def change(work: Work, name: str, value: str | None) -> Any:
    """`None` restores the default."""
    work.actor.require_operator()
    name = setting_named(name)
    checked = getattr(validate(Settings, {name: value}), name) if value else None
    if name == "smtp_host" and work.settings.get(name) not in (None, checked):
        settings.put(work.connection, "smtp_password", None)  # It was given for the other server.
    settings.put(work.connection, name, checked)
    work.forget()
    if "webhook_url" in work.settings and "webhook_secret" not in work.settings:
        settings.put(work.connection, "webhook_secret", secrets.token_urlsafe(32))
        work.forget()
    return checked
