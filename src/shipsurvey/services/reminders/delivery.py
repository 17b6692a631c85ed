"""Reminders from the outbox, by mail and by webhook: one digest for each recipient, tried until it arrives."""

import hashlib
import hmac
import json
import logging
import smtplib
import ssl
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from email.message import EmailMessage
from email.utils import format_datetime
from functools import cache
from typing import Any

import httpx
import jinja2

from shipsurvey.persistence import outbox
from shipsurvey.persistence.outbox import FailedNotice, WaitingNotice
from shipsurvey.services import installation
from shipsurvey.services.installation import Settings
from shipsurvey.services.people import offices, owners
from shipsurvey.services.reminders import folding, notices, results, troubles
from shipsurvey.services.work import Register, Work
from shipsurvey.text import Lang, Text

IN_A_DIGEST = {"mail": 10_000, "webhook": 200}
"""A mail folds notices of one kind, but a webhook lists each."""
TIMEOUT_SECONDS = 15
MAX_ATTEMPTS = 12
FAILURES_IN_A_ROW = 3
TLS_PORT = 465
"""It speaks nothing but TLS, whatever security was chosen."""
log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Digest:
    id: str
    """The same on each try, so that a receiver can drop a repeat."""
    party: str
    name: str
    email: str
    phone: str
    lang: Lang
    office: Text
    notices: Sequence[WaitingNotice]
    helpline: str = ""
    """The office's number, for an owner."""

    @property
    def further_fields(self) -> dict[str, str]:
        """For the webhook."""
        return {}

    @property
    def subject(self) -> str:
        return (
            Text("{}：{} 条船舶检验提醒", "{}: survey reminders ({})")
            .format(self.office, len(self.notices))
            .into(self.lang)
        )

    @property
    def lines(self) -> list[dict[str, Any]]:
        return [results.Reminder.of(notice, text=notices.wording(notice)).into(self.lang) for notice in self.notices]

    def text(self, url: str) -> str:
        office = self.office.into(self.lang)
        lines = [line.into(self.lang) for line in folding.digest_lines(self.notices, for_owner=self.party == "owner")]
        return (
            templates()
            .get_template(f"digest.{self.lang}.txt")
            .render(name=self.name, lines=lines, office=office, phone=self.helpline, url=url)
        )


@cache
def templates() -> jinja2.Environment:
    return jinja2.Environment(loader=jinja2.PackageLoader("shipsurvey", "templates/messages"), trim_blocks=True)


def back_off(attempts: int) -> timedelta:
    """One minute, doubling to a day at most."""
    return timedelta(minutes=min(2 ** (attempts - 1), 24 * 60))


def deliver(register: Register) -> int:
    """Gives the digests that were sent. A crash after sending repeats one; nothing is ever dropped."""
    notices.file_in_inboxes(register)
    sent = 0
    for channel in _SENDERS:
        failures = 0
        # When a server is down, the rest can wait for the next pass rather than each time out.
        while failures < FAILURES_IN_A_ROW:
            with register.work() as work:
                if not (rows := outbox.claim_digest(work.connection, channel, work.now, IN_A_DIGEST[channel])):
                    break
                arrived = _attempt(work, channel, rows)
            sent, failures = sent + arrived, 0 if arrived else failures + 1
    return sent


def _attempt(work: Work, channel: str, rows: Sequence[WaitingNotice]) -> bool:
    entries = [row.entry for row in rows]
    if cause := try_sending(work, installation.current(work), channel, _digest(work, rows)):
        attempts = max(row.attempts for row in rows) + 1
        again = work.now + back_off(attempts) if attempts < MAX_ATTEMPTS else None
        outbox.record_failure(work.connection, entries, attempts=attempts, error=cause, next_attempt_at=again)
        log.warning("delivery failed", extra={"channel": channel, "attempts": attempts, "cause": cause})
        return False
    outbox.remove(work.connection, entries)
    return True


def try_sending(work: Work, settings: Settings, channel: str, digest: Digest) -> str | None:
    """Gives the cause, if it was not taken."""
    try:
        _SENDERS[channel](work, settings, digest)
    except (OSError, ValueError, httpx.HTTPError, httpx.InvalidURL) as error:
        return troubles.cause_of(error)
    return None


def _digest(work: Work, rows: Sequence[WaitingNotice]) -> Digest:
    party, party_id = rows[0].party, rows[0].party_id
    to = work.offices[party_id] if party == "office" else owners.row(work, party_id)
    assert to, "an owner is never removed"
    key = hashlib.sha256(repr((party, party_id, [(row.id, str(row.raised_on)) for row in rows])).encode()).hexdigest()
    office = work.offices[rows[0].office_id]
    helpline = offices.helpline(office).phone if party == "owner" else ""
    return Digest(key[:32], party, to.name, to.email, to.phone, to.lang, office.title, rows, helpline)


def _mail(work: Work, settings: Settings, digest: Digest) -> None:
    if not (settings.smtp_host and settings.smtp_sender and digest.email):
        raise ValueError("smtp_host, smtp_sender and the recipient's address must all be set")
    message = EmailMessage()
    message["From"], message["To"], message["Subject"] = settings.smtp_sender, digest.email, digest.subject
    message["Date"], message["Auto-Submitted"] = format_datetime(work.now), "auto-generated"
    message["Message-ID"] = f"<{digest.id}@{settings.smtp_sender.partition('@')[2]}>"
    message.set_content(digest.text(work.public_url), cte="base64")
    port = settings.smtp_port or {"starttls": 587, "tls": TLS_PORT, "none": 25}[settings.smtp_security]
    where: dict[str, Any] = {"host": settings.smtp_host, "port": port, "timeout": TIMEOUT_SECONDS}
    where["local_hostname"] = settings.smtp_sender.partition("@")[2]
    tls = settings.smtp_security == "tls" or port == TLS_PORT
    with smtplib.SMTP_SSL(**where, context=ssl.create_default_context()) if tls else smtplib.SMTP(**where) as server:
        if settings.smtp_security == "starttls" and not tls:
            server.starttls(context=ssl.create_default_context())
        if settings.smtp_user:
            server.login(settings.smtp_user, settings.smtp_password or "")
        server.send_message(message)


def _post(work: Work, settings: Settings, digest: Digest) -> None:
    if not (settings.webhook_url and settings.webhook_secret):
        raise ValueError("webhook_url is no longer set")
    recipient = {name: getattr(digest, name) for name in ("party", "name", "email", "phone", "lang")}
    content = {"id": digest.id, "recipient": recipient, "text": digest.text(work.public_url), "notices": digest.lines}
    content |= digest.further_fields
    body, stamp = json.dumps(content, ensure_ascii=False, default=str).encode(), str(int(work.now.timestamp()))
    signature = hmac.new(settings.webhook_secret.encode(), f"{stamp}.".encode() + body, "sha256").hexdigest()
    headers = {"Shipsurvey-Timestamp": stamp, "Shipsurvey-Signature": f"sha256={signature}"}
    headers["Content-Type"] = "application/json"
    # Streamed, so that the reply's body is never read; and the address, which may hold a secret, is not in the error.
    with httpx.stream(
        "POST", settings.webhook_url, content=body, headers=headers, timeout=TIMEOUT_SECONDS, trust_env=False
    ) as reply:
        if not reply.is_success:
            raise httpx.HTTPError(f"the gateway answered {reply.status_code}")


_SENDERS = {"mail": _mail, "webhook": _post}


def failures(work: Work, limit: int = 200) -> list[FailedNotice]:
    """One with no next attempt has been given up, until someone asks for another try."""
    work.actor.require("administrator", "clerk")
    return outbox.failures(work.connection, offices.scope(work), _SENDERS, limit)


def result(row: FailedNotice) -> results.Undelivered:
    return results.Undelivered.of(row, text=notices.wording(row), advice=troubles.explained(row.error or ""))


def retry(work: Work) -> int:
    work.actor.require("administrator", "clerk")
    return outbox.retry_failures(work.connection, offices.scope(work), _SENDERS, work.now)
