"""A test message, sent the way that reminders are."""

import logging
import queue
import secrets
import threading
from collections.abc import Callable
from datetime import timedelta
from typing import Literal

from shipsurvey.errors import InputError, TooMany
from shipsurvey.persistence import throttles
from shipsurvey.results import Result, Worded
from shipsurvey.services import installation
from shipsurvey.services.forms import Email, Form, field
from shipsurvey.services.reminders import channels, delivery, troubles
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

Channel = Literal["mail", "webhook"]
MAX_TRIALS, SPAN = 10, timedelta(minutes=10)
PATIENCE_SECONDS = 20.0
log = logging.getLogger(__name__)

_SENT = {
    "mail": Text(
        "邮件服务器已接收发给 {} 的测试邮件。请查看收件箱；如没有，再看垃圾箱。",
        "The mail server took the test message for {}. Look in the inbox, and then among the spam.",
    ),
    "webhook": Text(
        "网关已接收测试消息。它是否转发，请在网关一侧查看。",
        "The gateway took the test message. Whether it passes messages on can be seen only at the gateway.",
    ),
}


class Recipient(Form):
    to: Email | None = field("收件地址（留空则发给自己）", "Send it to; by default the sender", None)


class Tried(Result):
    channel: Channel
    sent: bool
    text: Worded
    cause: str | None
    """The error itself, which is for the operator."""


class _TestDigest(delivery.Digest):
    @property
    def subject(self) -> str:
        return Text("{}：测试消息", "{}: test message").format(self.office).into(self.lang)

    def text(self, url: str) -> str:
        said = Text("这是 {} 发出的测试消息，无需处理。\n", "This is a test message from {}. Nothing needs doing.\n")
        return said.format(url).into(self.lang)


def send(work: Work, channel: Channel, recipient: Recipient, lang: Lang, code: str = "") -> Tried:
    channels.require_manager(work, code)
    held = installation.current(work)
    if not (held.smtp_host and held.smtp_sender if channel == "mail" else held.webhook_url):
        name = troubles.CHANNELS[channel]
        raise InputError(
            f"{name.zh}尚未设置，请先保存设置", f"{name.en.lower()} is not set up; save its settings first"
        )
    _count(work)
    to = (recipient.to or held.smtp_sender or "") if channel == "mail" else ""
    office = work.offices[work.actor.office_id].title if work.actor.office_id else Text.same("shipsurvey")
    digest = _TestDigest(secrets.token_hex(16), "test", "", to, "", lang, office, [])
    if cause := _in_time(lambda: delivery.try_sending(work, held, channel, digest)):
        log.warning("test delivery failed", extra={"channel": channel, "cause": cause})
        return Tried(channel=channel, sent=False, text=troubles.explained(cause), cause=cause)
    return Tried(channel=channel, sent=True, text=_SENT[channel].format(to), cause=None)


def _count(work: Work) -> None:
    """In its own transaction, so that no one waits on the count while another machine is slow."""
    with work.register.work() as counting:
        tries = throttles.count_try(counting.connection, "test delivery", work.now, SPAN)
    if tries > MAX_TRIALS:
        raise TooMany(
            f"10 分钟内至多测试 {MAX_TRIALS} 次，请稍后再试",
            f"at most {MAX_TRIALS} tests in 10 minutes; try again later",
            int(SPAN.total_seconds()),
        )


def _in_time(sending: Callable[[], str | None]) -> str | None:
    """A sender's own timeout is for each read, so a server that answers by drips would outlast it."""
    ended: queue.SimpleQueue[str | None] = queue.SimpleQueue()
    threading.Thread(target=lambda: ended.put(sending()), daemon=True).start()
    try:
        return ended.get(timeout=PATIENCE_SECONDS)
    except queue.Empty:
        return troubles.cause_of(TimeoutError(f"no end after {PATIENCE_SECONDS:g} seconds"))
