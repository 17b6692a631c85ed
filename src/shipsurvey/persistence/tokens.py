"""The secrets that stand for an account, each kept as its digest."""

from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import Connection, bindparam, delete, insert, or_, select

from shipsurvey.persistence.accounts import Account
from shipsurvey.persistence.querying import every, first
from shipsurvey.persistence.tables import tokens, users

Kind = Literal["session", "api", "calendar"]

# Built once, because every request asks it.
_HOLDER = (
    select(users)
    .join(tokens)
    .where(tokens.c.digest == bindparam("digest"), tokens.c.kind == bindparam("kind"), users.c.active)
    .where(or_(tokens.c.expires_at.is_(None), tokens.c.expires_at > bindparam("now")))
)


class Token(NamedTuple):
    id: int
    kind: Kind
    name: str
    created_at: datetime


def add(
    connection: Connection,
    account_id: int,
    digest: str,
    kind: Kind,
    *,
    name: str,
    now: datetime,
    expires_at: datetime | None,
) -> None:
    row = insert(tokens).values(
        digest=digest, user_id=account_id, kind=kind, name=name, created_at=now, expires_at=expires_at
    )
    connection.execute(row)


def holder(connection: Connection, digest: str, kind: Kind, now: datetime) -> Account | None:
    """None if the token has expired or its account is disabled."""
    return first(Account, connection.execute(_HOLDER, {"digest": digest, "kind": kind, "now": now}))


def other_than_sessions(connection: Connection, account_id: int) -> list[Token]:
    query = select(tokens.c.id, tokens.c.kind, tokens.c.name, tokens.c.created_at).order_by(tokens.c.id)
    return every(Token, connection.execute(query.where(tokens.c.user_id == account_id, tokens.c.kind != "session")))


def remove(connection: Connection, account_id: int, token_id: int) -> bool:
    """False if the account has no such token."""
    return bool(connection.execute(delete(tokens).filter_by(id=token_id, user_id=account_id)).rowcount)


def remove_by_digest(connection: Connection, digest: str) -> None:
    connection.execute(delete(tokens).where(tokens.c.digest == digest))


def remove_sessions_of(connection: Connection, account_id: int) -> None:
    connection.execute(delete(tokens).filter_by(user_id=account_id, kind="session"))


def remove_all_of(connection: Connection, account_id: int) -> None:
    connection.execute(delete(tokens).where(tokens.c.user_id == account_id))


def remove_expired(connection: Connection, now: datetime) -> None:
    connection.execute(delete(tokens).where(tokens.c.expires_at < now))
