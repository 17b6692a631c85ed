"""Links that let a person in once: an invitation, or a way to a new password."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from shipsurvey.persistence import accounts, entry_links
from shipsurvey.persistence.accounts import Account
from shipsurvey.persistence.entry_links import BY_HAND, Link, NewLink
from shipsurvey.persistence.offices import Office
from shipsurvey.persistence.owners import Owner
from shipsurvey.reading import phones
from shipsurvey.services.people import contacts, owners, results, tokens
from shipsurvey.services.work import Work

INVITATION_DAYS = 30


@dataclass(frozen=True)
class Holder:
    """Whom a link is for: staff have only an account, and an owner may have none yet."""

    owner: Owner | None
    account: Account | None

    @property
    def party(self) -> Owner | Account:
        """The record that has their addresses."""
        found = self.owner or self.account
        assert found
        return found

    @property
    def name(self) -> str:
        return (self.account or self.party).name

    @property
    def login(self) -> str:
        return self.account.login if self.account else ""

    @property
    def is_reset(self) -> bool:
        return bool(self.account and self.account.password_hash)

    def office(self, work: Work) -> Office:
        return work.offices[self.party.office_id or 0]

    def channels(self, work: Work) -> list[str]:
        """Those that are set up, and on which they have an address."""
        phone = self.party.phone
        is_landline = bool(phones.readable(phone)) and not phones.mobile(phone) and not phone.startswith("+")
        usable = {
            "mail": "smtp_host" in work.settings and self.party.email,
            "webhook": "webhook_url" in work.settings and phone and not is_landline,
        }
        return [name for name, found in usable.items() if found]


@dataclass(frozen=True)
class Made:
    """The only time that its secret is known."""

    holder: Holder
    url: str
    expires_at: datetime
    sent_by: list[str]
    vessels: Sequence[str] = ()

    @property
    def secret(self) -> str:
        return self.url.rpartition("/")[2]

    def result(self) -> results.EntryLink:
        holder = self.holder
        return results.EntryLink.of(
            self,
            name=holder.name,
            login=holder.login or None,
            owner_id=holder.owner and holder.owner.id,
            phone=holder.party.phone,
        )


def holder_of_account(work: Work, account: Account) -> Holder:
    return Holder(owners.row(work, account.owner_id) if account.owner_id else None, account)


def holder_of(work: Work, link: Link) -> Holder | None:
    """None if the link may no longer let them in."""
    if link.user_id:
        account = accounts.active_with_id(work.connection, link.user_id)
        holder = account and holder_of_account(work, account)
    else:
        holder = Holder(owners.row(work, link.owner_id), None)
    if holder and holder.owner and not holder.is_reset and contacts.is_in_doubt(work, holder.owner.id):
        return None
    return holder


def new_secret() -> str:
    return secrets.token_urlsafe(18)  # Short enough for a coarse QR code.


def address(work: Work, secret: str) -> str:
    """Never built from a request, whose Host header a stranger chooses."""
    return f"{work.public_url}/join/{secret}"


def make(work: Work, holders: Sequence[Holder], life: timedelta, *, send: bool = False) -> list[Made]:
    """One for each, to be handed over. The caller has checked who may."""
    made, rows = [], []
    for holder in holders:
        secret, channels = new_secret(), holder.channels(work) if send else []
        rows.append(_row(work, holder, life, BY_HAND, tokens.digest(secret)))
        rows += [_row(work, holder, life, channel) for channel in channels]
        made.append(Made(holder, address(work, secret), work.now + life, channels))
    entry_links.add(work.connection, rows)
    return made


def queue(work: Work, holder: Holder, life: timedelta) -> None:
    """Only to their own addresses."""
    entry_links.add(work.connection, [_row(work, holder, life, channel) for channel in holder.channels(work)])


def _row(work: Work, holder: Holder, life: timedelta, channel: str, digest: str | None = None) -> NewLink:
    return NewLink(
        owner_id=holder.owner.id if holder.owner else None,
        user_id=holder.account.id if holder.account else None,
        made_by=work.actor.id or None,
        expires_at=work.now + life,
        channel=channel,
        digest=digest,
        send_at=None if digest else work.now,
    )
