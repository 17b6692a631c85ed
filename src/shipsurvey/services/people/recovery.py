"""A way in for an account that has no password, or whose password is forgotten."""

from datetime import timedelta

from shipsurvey.errors import NotFound, Refused, TooMany
from shipsurvey.persistence import accounts as stored_accounts
from shipsurvey.persistence import entry_links, throttles
from shipsurvey.persistence.accounts import Account
from shipsurvey.reading import phones
from shipsurvey.reading.identifiers import plain
from shipsurvey.services.actors import NOBODY, Actor
from shipsurvey.services.forms import Code, Form, field
from shipsurvey.services.people import accounts, contacts, links, tokens
from shipsurvey.services.people.links import Made
from shipsurvey.services.work import Register, Work
from shipsurvey.text import Text

SENT_LIFE, HANDED_LIFE = timedelta(hours=1), timedelta(days=3)
THROTTLE_SPAN = timedelta(hours=1)
ASKS_FOR_AN_ACCOUNT, ASKS_FROM_AN_ADDRESS = 3, 20
ANSWER = Text(
    "如果有这个账户，且留有可用的邮箱或手机号，重设密码的链接会在几分钟内发出，一小时内有效。没有收到的，请联系检验机构。",
    "If there is such an account and it has an address that we can reach, a link is on its way and works for an hour. "
    "If none comes in a few minutes, ask the office.",
)


class Forgotten(Form):
    login: Code = field("登录名、手机号或电子邮箱", "Login, mobile number or email")


class Reset(Form):
    send: bool = field("同时发往其邮箱或手机", "Also send it by mail or webhook", False)


def can_send(work: Work) -> bool:
    return "smtp_host" in work.settings or "webhook_url" in work.settings


def ask(register: Register, form: Forgotten, address: str) -> None:
    """Answers alike whether or not there is such an account. The scheduler sends, so no delay tells either."""
    typed = phones.mobile(form.login) if form.login.replace(" ", "").lstrip("+").isdigit() else ""
    typed = typed or plain(form.login).lower()
    with register.work(NOBODY) as work:
        allowed = _within(work, f"from {address}", ASKS_FROM_AN_ADDRESS)
        allowed = allowed and _within(work, f"typed {typed}", ASKS_FOR_AN_ACCOUNT)
        for account in stored_accounts.active_known_as(work.connection, typed) if allowed else ():
            # Counted again, and in silence, because one account answers to several names.
            if _within(work, f"account {account.id}", ASKS_FOR_AN_ACCOUNT):
                links.queue(work, links.holder_of_account(work, account), SENT_LIFE)
    if not allowed:
        raise TooMany(
            "请求次数过多，请一小时后再试，或联系检验机构",
            "too many requests; wait an hour, or ask the office",
            int(THROTTLE_SPAN.total_seconds()),
        )


def _within(work: Work, what: str, most: int) -> bool:
    return throttles.count_try(work.connection, tokens.digest(f"recovery {what}"), work.now, THROTTLE_SPAN) <= most


def reset(work: Work, login: str, form: Reset) -> Made:
    """It replaces the account's earlier links. The old password works until this one is used."""
    account = _in_the_actors_care(work, login)
    if not account.active:
        raise Refused(f"账户 {login} 已停用，须先由管理员启用", f"{login} is disabled; an administrator must enable it")
    holder = links.holder_of_account(work, account)
    if holder.owner and not holder.is_reset:
        contacts.require_no_doubt(work, holder.owner.id)
    entry_links.remove_of_account(work.connection, account.id)
    life = HANDED_LIFE if holder.is_reset else timedelta(days=links.INVITATION_DAYS)
    return links.make(work, [holder], life, send=form.send)[0]


def revoke(work: Work, login: str) -> None:
    entry_links.remove_of_account(work.connection, _in_the_actors_care(work, login).id)


def welcome(work: Work, added: Actor, form: accounts.NewAccount) -> Made | None:
    """For an account that has just been made: its invitation, if it was given no password."""
    return None if form.password else reset(work, added.login, Reset())


def _in_the_actors_care(work: Work, login: str) -> Account:
    """Whoever holds a link can become its account. So a clerk has only owners, and no one another office's staff."""
    work.actor.require("clerk", "administrator")
    account = stored_accounts.named(work.connection, plain(login).lower(), managed_by=work.actor.confined_to)
    if not account or not (account.owner_id or work.actor.has("administrator")):
        raise NotFound(
            f"没有可由您重设的账户 {login}；工作人员的密码由管理员重设",
            f"there is no account {login} that you may reset; an administrator resets those of staff",
        )
    return account
