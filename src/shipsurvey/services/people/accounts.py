"""Accounts of staff and owners, and the first set-up."""

import secrets
from collections.abc import Sequence
from typing import Annotated, Any, Literal

from pydantic import Field, SecretStr, StringConstraints

from shipsurvey.errors import InputError, NotFound, Refused
from shipsurvey.persistence import accounts, entry_links, settings, tokens
from shipsurvey.persistence.accounts import Account
from shipsurvey.persistence.offices import Office
from shipsurvey.reading.identifiers import plain
from shipsurvey.services.actors import OFFICE_ROLES, ROLES, STAFF, Actor
from shipsurvey.services.forms import HALF_WIDTH, CodeOrBlank, Email, Form, Name, field
from shipsurvey.services.installation import WebAddress
from shipsurvey.services.people import contacts, offices, owners, results
from shipsurvey.services.work import Work
from shipsurvey.text import Text

SHORTEST_PASSWORD = 10
Login = Annotated[
    str,
    StringConstraints(strip_whitespace=True, to_lower=True, pattern=r"^[A-Za-z0-9][A-Za-z0-9._@-]{1,59}$"),
    HALF_WIDTH,
]
Password = Annotated[SecretStr, Field(max_length=200)]
StaffRoles = list[Literal["clerk", "surveyor", "issuer", "administrator", "inspector"]]

_LOGIN = ("登录名（字母、数字或手机号）", "Login: letters, digits or a mobile number")
_PASSWORD = ("密码（至少 10 个字符）", "Password, of 10 characters or more")
_EMAIL = ("电子邮箱（用于找回密码）", "Email, for a forgotten password")
_PHONE = ("手机号（用于找回密码）", "Mobile number, for a forgotten password")
_STAFF_ROLES: dict[str, Text] = {role: ROLES[role] for role in OFFICE_ROLES}


class NewAccount(Form):
    login: Login = field(*_LOGIN)
    name: Name = field("姓名", "Person's name")
    password: Password | None = field(
        "密码（至少 10 个字符；留空则生成邀请，由本人设置）",
        "Password, of 10 characters or more; leave out for an invitation",
        None,
    )


class NewStaff(NewAccount):
    roles: StaffRoles = field("角色", "Roles", min_length=1, choices=_STAFF_ROLES)
    email: Email = field(*_EMAIL, "")
    phone: CodeOrBlank = field(*_PHONE, "")


class AccountChange(Form):
    name: Name | None = field("姓名", "Person's name", None)
    roles: StaffRoles | None = field("角色", "Roles", None, min_length=1, choices=_STAFF_ROLES)
    active: bool | None = field("可以登录", "May sign in", None)
    password: Password | None = field("新密码（留空则不变）", "New password; leave out to keep it", None)
    email: Email | None = field(*_EMAIL, None)
    phone: CodeOrBlank | None = field(*_PHONE, None)


class Addresses(Form):
    email: Email = field(*_EMAIL, "")
    phone: CodeOrBlank = field(*_PHONE, "")
    current: Password = field("现用密码", "Present password")


class Setup(offices.OfficeDetails):
    public_url: WebAddress | None = field(
        "公众访问地址（印在证书二维码中）", "Public address, for certificates' QR codes", None
    )
    login: Login = field("管理员登录名", "Administrator's login")
    person: Name = field("管理员姓名", "Administrator's name")
    password: Password = field(*_PASSWORD)


def hashed(password: SecretStr) -> str:
    from argon2 import PasswordHasher

    if len(secret := password.get_secret_value()) < SHORTEST_PASSWORD or len(set(secret)) < 4:
        raise InputError(
            f"密码：至少 {SHORTEST_PASSWORD} 个字符，且不能过于单一",
            f"password: must have {SHORTEST_PASSWORD} characters or more, and at least four different ones",
        )
    return PasswordHasher().hash(secret.encode(errors="replace"))


def as_actor(row: Account) -> Actor:
    return Actor(row.id, row.login, row.name, frozenset(row.roles), row.office_id, row.owner_id)


def actor_named(work: Work, login: str) -> Actor:
    work.actor.require_operator()
    if not (row := get(work, login)).active:
        raise Refused(f"账户 {login} 已停用", f"the account {login} is disabled")
    return as_actor(row)


def needs_setup(work: Work) -> bool:
    return not accounts.an_administrator_can_sign_in(work.connection)


def setup_code(work: Work) -> str | None:
    """Printed by `serve` until the register is set up, so that a passer-by cannot make themselves its administrator."""
    work.actor.require_operator()
    if not needs_setup(work):
        return None
    offices.lock_first_office(work)
    if "setup_code" not in work.settings:
        settings.put(work.connection, "setup_code", secrets.token_hex(12))
        work.forget()
    return str(work.settings["setup_code"])


def set_up(work: Work, setup: Setup) -> Actor:
    """From nothing to an office and its first administrator, who starts with every role of the staff."""
    work.actor.require_operator()
    offices.lock_first_office(work)
    if not needs_setup(work):
        raise Refused("已经完成初始设置", "this register has been set up already")
    details = offices.OfficeDetails(**setup.model_dump(include=set(offices.OfficeDetails.model_fields)))
    same = [office for office in work.offices.values() if office.code == details.code]
    office = offices.amend(work, same[0], details) if same else offices.add(work, details)
    if setup.public_url:
        settings.put(work.connection, "public_url", setup.public_url)
    first = NewAccount(login=setup.login, name=setup.person, password=setup.password)
    return _add(work, first, STAFF, office_id=office.id)


def add_staff(work: Work, office: Office, account: NewStaff) -> Actor:
    work.actor.require("administrator")
    return _add(work, account, account.roles, office_id=office.id, email=account.email, phone=account.phone)


def add_for_owner(work: Work, owner_id: int, account: NewAccount) -> Actor:
    owners.get(work, owner_id)
    work.actor.require("clerk", "administrator")
    contacts.require_no_doubt(work, owner_id)
    entry_links.remove_invitations(work.connection, owner_id)
    return _add(work, account, ["owner"], owner_id=owner_id)


def _add(work: Work, account: NewAccount, roles: Sequence[str], **more: Any) -> Actor:
    password_hash = hashed(account.password) if account.password else None
    added = accounts.add(
        work.connection,
        login=account.login,
        name=account.name,
        roles=sorted(set(roles)),
        password_hash=password_hash,
        **more,
    )
    if not added:
        raise InputError(f"登录名：{account.login} 已被使用", f"login: {account.login} is taken")
    return as_actor(added)


def get(work: Work, login: str) -> Account:
    work.actor.require("administrator")
    if not (row := accounts.named(work.connection, plain(login).lower(), managed_by=work.actor.confined_to)):
        raise NotFound(f"没有账户 {login}", f"there is no account {login}")
    return row


def staff(work: Work) -> list[Account]:
    work.actor.require("administrator")
    return accounts.staff(work.connection, managed_by=work.actor.confined_to)


def of_owner(work: Work, owner_id: int) -> list[Account]:
    owners.get(work, owner_id)
    return accounts.of_owner(work.connection, owner_id)


def surveyors(work: Work, office_id: int) -> dict[str, Actor]:
    return {row.login: as_actor(row) for row in accounts.active_surveyors(work.connection, office_id)}


def change(work: Work, login: str, wanted: AccountChange) -> None:
    row = get(work, login)
    if row.owner_id and wanted.roles:
        raise InputError("角色：所有人账户不能担任机构角色", "roles: an owner's account cannot hold an office's roles")
    if row.owner_id and (wanted.email or wanted.phone):
        raise InputError(
            "所有人的邮箱和手机号请在其联系方式中修改", "an owner's email and phone are set in their contact"
        )
    if row.id == work.actor.id and (wanted.active is False or "administrator" not in (wanted.roles or row.roles)):
        raise Refused(
            "不能停用自己或取消自己的管理员角色", "you cannot disable yourself or give up your own administration"
        )
    password_hash = hashed(wanted.password) if wanted.password else None
    if wanted.password or wanted.active is False:
        tokens.remove_all_of(work.connection, row.id)
    # A link was made for the account as it was, and by someone who then had the right.
    if wanted.password or wanted.active is False or set(wanted.roles or ()) - set(row.roles):
        entry_links.remove_of_account(work.connection, row.id)
    if wanted.active is False or {"clerk", "administrator"} & (set(row.roles) - set(wanted.roles or row.roles)):
        entry_links.remove_made_by(work.connection, row.id)
    set_addresses(work, row, wanted.email, wanted.phone)
    accounts.change(
        work.connection, row.id, name=wanted.name, roles=wanted.roles, active=wanted.active, password_hash=password_hash
    )


def set_addresses(work: Work, row: Account, email: str | None, phone: str | None) -> None:
    """The caller has checked who may."""
    if email not in (None, row.email) or phone not in (None, row.phone):
        entry_links.remove_sent(work.connection, account_ids=[row.id])
        accounts.change(work.connection, row.id, email=email, phone=phone)


def own(work: Work) -> Account:
    if not (row := accounts.active_with_id(work.connection, work.actor.id)):
        raise Refused("请用 --as 指定账户", "name an account with --as")
    return row


def result(work: Work, row: Account) -> results.Account:
    return results.Account.of(row, office=work.offices[row.office_id].code if row.office_id else None)
