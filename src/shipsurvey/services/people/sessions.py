"""Signing in, and the secrets that stand for an account: sessions, API tokens and calendar addresses."""

import hashlib
import secrets
from collections.abc import Sequence
from datetime import timedelta
from functools import cache
from typing import Literal

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from sqlalchemy import bindparam, case, delete, insert, or_, select, update
from sqlalchemy.dialects.postgresql import insert as upsert

from shipsurvey.errors import InputError, NotFound, Refused, TooMany
from shipsurvey.persistence.tables import Record, throttles, tokens, users
from shipsurvey.services.actors import NOBODY, STAFF, Actor
from shipsurvey.services.forms import Form, Name, field
from shipsurvey.services.people import accounts
from shipsurvey.services.work import Register, Work

Kind = Literal["session", "api", "calendar"]
SESSION_LIFE = timedelta(hours=12)
THROTTLE_SPAN = timedelta(minutes=15)
TRIES_FOR_A_LOGIN, TRIES_FROM_AN_ADDRESS = 10, 50
MAX_TOKENS = 50

_HOLDER = (
    select(users)
    .join(tokens)
    .where(tokens.c.digest == bindparam("digest"), tokens.c.kind == bindparam("kind"), users.c.active)
    .where(or_(tokens.c.expires_at.is_(None), tokens.c.expires_at > bindparam("now")))
)


class PasswordChange(Form):
    current: accounts.Password = field("现用密码", "Present password")
    password: accounts.Password = field("新密码（至少 10 个字符）", "New password, of 10 characters or more")


class NewToken(Form):
    name: Name = field("用途", "What it is for")


def _digest(secret: str) -> str:
    """Only digests are stored, so that a backup gives no one a session."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def sign_in(register: Register, login: str, password: str, address: str) -> str:
    """Gives the session's secret. Each try is counted, and committed, before the password is looked at."""
    login = login.strip().lower().replace("\0", "")[:100]
    keys = {_digest(f"login {login}"): TRIES_FOR_A_LOGIN, _digest(f"address {address}"): TRIES_FROM_AN_ADDRESS}
    with register.work(NOBODY) as work:
        over = [_count_try(work, key) > limit for key, limit in keys.items()]
        row = work.connection.execute(select(users).where(users.c.login == login, users.c.active)).first()
    if any(over):
        raise TooMany(
            "尝试次数过多，请 15 分钟后再试", "too many tries; wait 15 minutes", int(THROTTLE_SPAN.total_seconds())
        )
    # An unknown login costs as much as a wrong password, so that the time taken does not tell them apart.
    if not _matches((row and row.password_hash) or _decoy(), password) or row is None:
        raise InputError("登录名或密码不正确", "the login or the password is wrong")
    with register.work(accounts.as_actor(row)) as work:
        for key in keys:
            work.connection.execute(update(throttles).where(throttles.c.key == key).values(count=throttles.c.count - 1))
        return issue(work, "session")


def _count_try(work: Work, key: str) -> int:
    row = upsert(throttles).values(key=key, until=work.now + THROTTLE_SPAN, count=1)
    running = throttles.c.until > work.now
    changes = {
        "count": case((running, throttles.c.count + 1), else_=1),
        "until": case((running, throttles.c.until), else_=row.excluded.until),
    }
    counted = row.on_conflict_do_update(index_elements=["key"], set_=changes).returning(throttles.c.count)
    return int(work.connection.execute(counted).scalar_one())


@cache
def _decoy() -> str:
    return PasswordHasher().hash(secrets.token_hex())


def _matches(password_hash: str, password: str) -> bool:
    try:
        return PasswordHasher().verify(password_hash, password[:200].encode(errors="replace"))
    except VerificationError:
        return False


def issue(work: Work, kind: Kind, name: str = "") -> str:
    work.actor.require(*STAFF, "owner")
    if work.actor.is_operator:
        raise Refused("令牌须属于某个账户，请用 --as 指定", "a token belongs to an account; name one with --as")
    if kind != "session" and len(listed(work)) >= MAX_TOKENS:
        raise Refused(f"每个账户至多 {MAX_TOKENS} 个令牌", f"an account may hold at most {MAX_TOKENS} tokens")
    secret, expires = secrets.token_urlsafe(32), work.now + SESSION_LIFE if kind == "session" else None
    values = {"user_id": work.actor.id, "kind": kind, "name": name, "created_at": work.now, "expires_at": expires}
    work.connection.execute(insert(tokens).values(digest=_digest(secret), **values))
    return secret


def holder(work: Work, secret: str, kind: Kind) -> Actor | None:
    if not secret:
        return None
    row = work.connection.execute(_HOLDER, {"digest": _digest(secret), "kind": kind, "now": work.now}).first()
    return accounts.as_actor(row) if row else None


def sign_out(work: Work, secret: str) -> None:
    work.connection.execute(delete(tokens).where(tokens.c.digest == _digest(secret)))


def listed(work: Work) -> Sequence[Record]:
    query = select(tokens.c.id, tokens.c.kind, tokens.c.name, tokens.c.created_at).order_by(tokens.c.id)
    return work.connection.execute(query.where(tokens.c.user_id == work.actor.id, tokens.c.kind != "session")).all()


def revoke(work: Work, token_id: int) -> None:
    if not work.connection.execute(delete(tokens).filter_by(id=token_id, user_id=work.actor.id)).rowcount:
        raise NotFound("没有这个令牌", "no such token")


def change_password(work: Work, change: PasswordChange) -> str:
    """Ends every session of the account, and gives a new one."""
    own = users.c.id == work.actor.id
    stored = work.connection.scalar(select(users.c.password_hash).where(own))
    if not (stored and _matches(stored, change.current.get_secret_value())):
        raise InputError("current：现用密码不正确", "current: that is not the present password")
    work.connection.execute(update(users).where(own).values(password_hash=accounts.hashed(change.password)))
    work.connection.execute(delete(tokens).filter_by(user_id=work.actor.id, kind="session"))
    return issue(work, "session")
