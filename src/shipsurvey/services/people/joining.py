"""Opening an invitation or a reset link, and choosing a password with it."""

from shipsurvey.errors import InputError, NotFound
from shipsurvey.persistence import accounts as stored_accounts
from shipsurvey.persistence import entry_links
from shipsurvey.persistence import tokens as stored_tokens
from shipsurvey.persistence.accounts import Account
from shipsurvey.persistence.entry_links import Link
from shipsurvey.persistence.owners import Owner
from shipsurvey.reading import phones
from shipsurvey.services.actors import Actor
from shipsurvey.services.forms import Form, field
from shipsurvey.services.people import accounts, links, sessions, tokens
from shipsurvey.services.people.links import Holder
from shipsurvey.services.work import Work


class Joining(Form):
    login: accounts.Login | None = field(
        "登录名（手机号，或字母和数字）", "Login: your mobile number, or letters", None
    )
    password: accounts.Password = field("设置密码（至少 10 个字符）", "Choose a password of 10 characters or more")


class Spent(NotFound):
    def __init__(self) -> None:
        super().__init__(
            "此链接已用过、已过期或已撤销。如已设置密码，请直接登录；否则请向检验机构索取新的链接",
            "this link has been used, has expired or was revoked. If you have chosen a password, sign in; "
            "otherwise ask the office for another",
        )


def opened(work: Work, secret: str) -> tuple[Link, Holder]:
    """Changes nothing, since mail scanners and chat programs fetch a link before its reader does."""
    link = entry_links.live(work.connection, tokens.digest(secret), work.now)
    if not (link and (holder := links.holder_of(work, link))):
        raise Spent
    return link, holder


def usual_login(owner: Owner) -> str:
    return phones.mobile(owner.phone)


def join(work: Work, secret: str, form: Joining) -> Actor:
    link, holder = opened(work, secret)
    password_hash = accounts.hashed(form.password)
    if not entry_links.spend(work.connection, link):
        raise Spent
    if account := holder.account:
        stored_accounts.change(work.connection, account.id, password_hash=password_hash)
        if holder.is_reset:  # Whoever knew the old password may have made tokens with it.
            stored_tokens.remove_all_of(work.connection, account.id)
    else:
        assert holder.owner
        account = _new_account(work, holder.owner, form.login or usual_login(holder.owner), password_hash)
    sessions.forget_tries(work, account.login)
    return accounts.as_actor(account)


def _new_account(work: Work, owner: Owner, login: str, password_hash: str) -> Account:
    if not login:
        raise InputError("请填写登录名，如您的手机号", "login: choose one, such as your mobile number")
    added = stored_accounts.add(
        work.connection, login=login, name=owner.name, roles=["owner"], password_hash=password_hash, owner_id=owner.id
    )
    if not added:
        raise InputError(
            f"登录名 {login} 已被使用，请另取一个，如在后面加一个字母",
            f"login: {login} is taken; choose another, perhaps with a letter after it",
        )
    return added
