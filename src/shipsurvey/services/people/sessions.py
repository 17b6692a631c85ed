"""Signing in and out, and changing one's password."""

import re
import secrets
from datetime import timedelta
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from shipsurvey.errors import Forbidden, InputError, TooMany
from shipsurvey.persistence import accounts as stored_accounts
from shipsurvey.persistence import entry_links, throttles
from shipsurvey.persistence import tokens as stored_tokens
from shipsurvey.reading import phones
from shipsurvey.reading.identifiers import plain
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.forms import Form, field
from shipsurvey.services.people import accounts, tokens
from shipsurvey.services.work import Register, Work

THROTTLE_SPAN = timedelta(minutes=15)
TRIES_FOR_A_LOGIN, TRIES_FROM_AN_ADDRESS = 10, 50


class PasswordChange(Form):
    current: accounts.Password = field("现用密码", "Present password")
    password: accounts.Password = field("新密码（至少 10 个字符）", "New password, of 10 characters or more")


def sign_in(register: Register, login: str, password: str, address: str) -> str:
    """Gives the session's secret. Each try is counted, and committed, before the password is looked at."""
    login = _as_stored(login)
    limits = {
        _tries_of(login): TRIES_FOR_A_LOGIN,
        tokens.digest(f"address {address}"): TRIES_FROM_AN_ADDRESS,
    }
    with register.work(NOBODY) as work:
        over = [
            throttles.count_try(work.connection, key, work.now, THROTTLE_SPAN) > most for key, most in limits.items()
        ]
        row = stored_accounts.active_named(work.connection, login)
    if any(over):
        raise TooMany(
            "尝试次数过多，请 15 分钟后再试", "too many tries; wait 15 minutes", int(THROTTLE_SPAN.total_seconds())
        )
    # An unknown login costs as much as a wrong password, so that the time taken does not tell them apart.
    if not _matches((row and row.password_hash) or _decoy(), password) or row is None:
        raise InputError("登录名或密码不正确", "the login or the password is wrong")
    with register.work(accounts.as_actor(row)) as work:
        for key in limits:
            throttles.take_back_try(work.connection, key)
        return tokens.issue(work, "session")


def _as_stored(typed: str) -> str:
    """A phone fills its own number in with spaces or +86, which no login has."""
    login = plain(typed).lower().replace("\0", "")[:100]
    if login.isdigit() or not re.fullmatch(r"\+?[\d ]+", login):
        return login
    return phones.mobile(login) or login


def _tries_of(login: str) -> str:
    return tokens.digest(f"login {login}")


def forget_tries(work: Work, login: str) -> None:
    """Someone who has just chosen a password is not kept out by their guesses at the old one."""
    throttles.remove(work.connection, _tries_of(login))


@cache
def _decoy() -> str:
    return PasswordHasher().hash(secrets.token_hex())


def _matches(password_hash: str, password: str) -> bool:
    try:
        return PasswordHasher().verify(password_hash, password[:200].encode(errors="replace"))
    except VerificationError:
        return False


def sign_out(work: Work, secret: str) -> None:
    stored_tokens.remove_by_digest(work.connection, tokens.digest(secret))


def change_password(work: Work, change: PasswordChange) -> str:
    """Ends every session of the account, and gives a new one."""
    _require_password(work, change.current.get_secret_value())
    entry_links.remove_of_account(work.connection, work.actor.id)
    stored_accounts.change(work.connection, work.actor.id, password_hash=accounts.hashed(change.password))
    stored_tokens.remove_sessions_of(work.connection, work.actor.id)
    return tokens.issue(work, "session")


def change_addresses(work: Work, change: accounts.Addresses) -> None:
    """Whoever sets these can reset the password, so an open session is not enough."""
    if work.actor.owner_id:
        raise Forbidden("请在联系方式中修改", "an owner's addresses are set in their contact")
    _require_password(work, change.current.get_secret_value())
    accounts.set_addresses(work, accounts.own(work), change.email, change.phone)


def _require_password(work: Work, password: str) -> None:
    stored = stored_accounts.password_hash_of(work.connection, work.actor.id)
    if not (stored and _matches(stored, password)):
        raise InputError("现用密码不正确", "current: that is not the present password")
