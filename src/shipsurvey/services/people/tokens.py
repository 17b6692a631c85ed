"""The secrets that stand for an account: sessions, API tokens and calendar addresses."""

import hashlib
import secrets
from datetime import timedelta

from shipsurvey.errors import NotFound, Refused
from shipsurvey.persistence import tokens
from shipsurvey.persistence.tokens import Kind, Token
from shipsurvey.services.actors import OFFICE_ROLES, STAFF, Actor
from shipsurvey.services.forms import Form, Name, field
from shipsurvey.services.people import accounts
from shipsurvey.services.work import Work

SESSION_LIFE = timedelta(hours=12)
MAX_TOKENS = 50


class NewToken(Form):
    name: Name = field("用途", "What it is for")


def digest(secret: str) -> str:
    """Only digests are stored, so that a backup gives no one a session."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def issue(work: Work, kind: Kind, name: str = "") -> str:
    work.actor.require(*(STAFF if kind == "calendar" else OFFICE_ROLES), "owner")
    if work.actor.is_operator:
        raise Refused("令牌须属于某个账户，请用 --as 指定", "a token belongs to an account; name one with --as")
    if kind != "session" and len(listed(work)) >= MAX_TOKENS:
        raise Refused(f"每个账户至多 {MAX_TOKENS} 个令牌", f"an account may hold at most {MAX_TOKENS} tokens")
    secret = secrets.token_urlsafe(32)
    expires_at = work.now + SESSION_LIFE if kind == "session" else None
    tokens.add(work.connection, work.actor.id, digest(secret), kind, name=name, now=work.now, expires_at=expires_at)
    return secret


def holder(work: Work, secret: str, kind: Kind) -> Actor | None:
    if not secret:
        return None
    account = tokens.holder(work.connection, digest(secret), kind, work.now)
    return accounts.as_actor(account) if account else None


def listed(work: Work) -> list[Token]:
    return tokens.other_than_sessions(work.connection, work.actor.id)


def revoke(work: Work, token_id: int) -> None:
    if not tokens.remove(work.connection, work.actor.id, token_id):
        raise NotFound("没有这个令牌", "no such token")
