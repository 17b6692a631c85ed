"""The accounts of staff and owners."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sqlalchemy import Connection, func, or_, select, update
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.persistence.owners import is_managed_by
from shipsurvey.persistence.querying import Query, among, every, first
from shipsurvey.persistence.tables import owners, users


class Account(NamedTuple):
    """It belongs to an office or to an owner, never to both."""

    id: int
    login: str
    name: str
    roles: list[str]
    office_id: int | None
    owner_id: int | None
    password_hash: str | None
    active: bool
    email: str
    phone: str
    """Where a member of staff is sent a reset link. An owner's addresses are on the owner's record."""


def add(
    connection: Connection,
    *,
    login: str,
    name: str,
    roles: list[str],
    password_hash: str | None,
    office_id: int | None = None,
    owner_id: int | None = None,
    email: str = "",
    phone: str = "",
) -> Account | None:
    """None if the login is taken."""
    row = insert(users).values(
        login=login, name=name, roles=roles, password_hash=password_hash, office_id=office_id, owner_id=owner_id
    )
    row = row.values(email=email, phone=phone)
    return first(Account, connection.execute(row.on_conflict_do_nothing().returning(users)))


def change(
    connection: Connection,
    account_id: int,
    *,
    name: str | None = None,
    roles: Sequence[str] | None = None,
    active: bool | None = None,
    password_hash: str | None = None,
    email: str | None = None,
    phone: str | None = None,
) -> None:
    """What is left out stays as it is."""
    given = {"name": name, "roles": roles, "active": active, "password_hash": password_hash}
    given |= {"email": email, "phone": phone}
    if changes := {column: value for column, value in given.items() if value is not None}:
        connection.execute(update(users).where(users.c.id == account_id).values(changes))


def an_administrator_can_sign_in(connection: Connection) -> bool:
    able = select(users).where(users.c.roles.contains(["administrator"]), users.c.password_hash.is_not(None))
    return bool(connection.scalar(select(able.exists())))


def active_named(connection: Connection, login: str) -> Account | None:
    return first(Account, connection.execute(select(users).where(users.c.login == login, users.c.active)))


def names_by_login(connection: Connection, logins: Iterable[str]) -> dict[str, str]:
    query = select(users.c.login, users.c.name).where(among(users.c.login, logins))
    return {login: name for login, name in connection.execute(query)}


def active_with_id(connection: Connection, account_id: int) -> Account | None:
    return first(Account, connection.execute(select(users).where(users.c.id == account_id, users.c.active)))


def active_known_as(connection: Connection, typed: str) -> list[Account]:
    """By login, mail address or phone. A family may share a number, so there can be a few."""
    names = (users.c.login, users.c.email, users.c.phone, owners.c.email, owners.c.phone)
    query = select(users).outerjoin(owners).where(users.c.active, or_(*(func.lower(name) == typed for name in names)))
    return every(Account, connection.execute(query.order_by(users.c.login != typed, users.c.id).limit(5)))


def active_of_owners(connection: Connection, owner_ids: Sequence[int]) -> list[Account]:
    return every(Account, connection.execute(select(users).where(among(users.c.owner_id, owner_ids), users.c.active)))


def password_hash_of(connection: Connection, account_id: int) -> str | None:
    found: str | None = connection.scalar(select(users.c.password_hash).where(users.c.id == account_id))
    return found


def named(connection: Connection, login: str, *, managed_by: int | None) -> Account | None:
    return first(Account, connection.execute(_managed_by(managed_by).where(users.c.login == login)))


def staff(connection: Connection, *, managed_by: int | None) -> list[Account]:
    return every(Account, connection.execute(_managed_by(managed_by).where(users.c.owner_id.is_(None))))


def of_owner(connection: Connection, owner_id: int) -> list[Account]:
    return every(Account, connection.execute(select(users).where(users.c.owner_id == owner_id)))


def active_surveyors(connection: Connection, office_id: int) -> list[Account]:
    query = select(users).where(users.c.office_id == office_id, users.c.roles.contains(["surveyor"]), users.c.active)
    return every(Account, connection.execute(query.order_by(users.c.login)))


def _managed_by(office_id: int | None) -> Query:
    """An office's staff and its owners' accounts. With no office, every account."""
    query = select(users).outerjoin(owners).order_by(users.c.login)
    if office_id is None:
        return query
    return query.where(or_(users.c.office_id == office_id, is_managed_by(office_id)))
