"""Sending invitations and reset links. Each secret is made as it goes out, so none waits in the database."""

import logging
import secrets
from dataclasses import dataclass

from shipsurvey.persistence import entry_links
from shipsurvey.persistence.entry_links import Link
from shipsurvey.services import installation
from shipsurvey.services.people import links, offices, tokens
from shipsurvey.services.people.links import Holder
from shipsurvey.services.reminders import delivery
from shipsurvey.services.work import Register, Work
from shipsurvey.text import Text

log = logging.getLogger(__name__)


@dataclass(frozen=True, kw_only=True)
class _Letter(delivery.Digest):
    """It carries a link in place of notices."""

    holder: Holder
    link: str
    until: str

    @property
    def subject(self) -> str:
        what = Text("重设密码", "a new password") if self.holder.is_reset else Text("开通账户", "your account")
        return Text("{}：{}", "{}: {}").format(self.office, what).into(self.lang)

    @property
    def further_fields(self) -> dict[str, str]:
        return {"kind": "reset" if self.holder.is_reset else "invitation", "link": self.link}

    def text(self, url: str) -> str:
        template = delivery.templates().get_template(f"link.{self.lang}.txt")
        office = self.office.into(self.lang)
        return template.render(holder=self.holder, url=self.link, until=self.until, office=office, phone=self.helpline)


def deliver(register: Register) -> None:
    for channel in ("mail", "webhook"):
        failures = 0
        while failures < delivery.FAILURES_IN_A_ROW:
            with register.work() as work:
                if not (link := entry_links.claim_unsent(work.connection, channel, work.now)):
                    break
                failures = 0 if _attempt(work, channel, link) else failures + 1


def _attempt(work: Work, channel: str, link: Link) -> bool:
    holder, secret = links.holder_of(work, link), links.new_secret()
    if not holder or channel not in holder.channels(work):
        entry_links.remove(work.connection, link.id)
        return True
    message = _message(work, link, holder, links.address(work, secret))
    if cause := delivery.try_sending(work, installation.current(work), channel, message):
        attempts = link.attempts + 1
        again = work.now + delivery.back_off(attempts) if attempts < delivery.MAX_ATTEMPTS else None
        entry_links.record_failure(work.connection, link, cause.replace(secret, "…"), again)
        log.warning("a link was not delivered", extra={"channel": channel, "attempts": attempts})
        return False
    entry_links.record_sent(work.connection, link.id, tokens.digest(secret))
    return True


def _message(work: Work, link: Link, holder: Holder, url: str) -> _Letter:
    office = holder.office(work)
    return _Letter(
        id=secrets.token_hex(16),  # Each try has another secret, so a gateway must not drop it as a repeat.
        party="owner" if holder.owner else "staff",
        name=holder.name,
        email=holder.party.email,
        phone=holder.party.phone,
        lang=(holder.owner or office).lang,
        office=office.title,
        notices=(),
        helpline=offices.helpline(office).phone,
        holder=holder,
        link=url,
        until=link.expires_at.astimezone(work.register.zone).strftime("%Y-%m-%d %H:%M"),
    )
