"""`user` and `owner`."""

from typing import Any

import typer

from shipsurvey.cli import entry, output, session
from shipsurvey.cli.entry import Login, OwnerName, Reference
from shipsurvey.cli.form_options import filled, with_options
from shipsurvey.cli.options import As, Office
from shipsurvey.services.actors import Actor
from shipsurvey.services.people import accounts, offices, owners, recovery, tokens
from shipsurvey.services.work import Work
from shipsurvey.text import Text

user = typer.Typer(no_args_is_help=True, help="Staff accounts and API tokens.")
owner = typer.Typer(no_args_is_help=True, help="Owners' accounts, and where their reminders go.")
SAVED = Text("已保存", "Saved")
user.command()(entry.reset)
owner.command("list")(entry.listed)
owner.command()(entry.invite)
owner.command()(entry.uninvite)
owner.command()(entry.settle)


def _welcome(work: Work, added: Actor, form: accounts.NewAccount) -> tuple[Text, str | None]:
    """What to say of a new account, and its invitation."""
    if made := recovery.welcome(work, added, form):
        return Text.join((SAVED, entry.link_in_words(work, made)), "\n", "\n"), made.url
    return SAVED, None


@user.command()
@output.command
@with_options(accounts.NewStaff, ["login"])
def add(
    account: Login, *, office: Office = None, acting: As = None, as_json: output.AsJson = False, **given: Any
) -> None:
    """Add a member of staff. Without a password, they get a link by which to choose one."""
    form = filled(accounts.NewStaff, given, login=account)
    with session.work(acting) as work:
        said, link = _welcome(work, accounts.add_staff(work, offices.acting_office(work, office), form), form)
    output.done(said, as_json, login=form.login, invitation=link)


@user.command()
@output.command
@with_options(accounts.AccountChange)
def change(account: Login, *, acting: As = None, as_json: output.AsJson = False, **given: Any) -> None:
    """Change an account's name, roles or password, or disable it."""
    form = filled(accounts.AccountChange, given)
    with session.work(acting) as work:
        accounts.change(work, account, form)
    output.done(SAVED, as_json, login=account)


@user.command("list")
@output.command
def listed(acting: As = None, as_json: output.AsJson = False) -> None:
    """List the staff."""
    with session.work(acting) as work:
        records = [accounts.result(work, row) for row in accounts.staff(work)]
    columns = {"login": Text("登录名", "Login"), "name": Text("姓名", "Name"), "office": Text("机构", "Office")}
    output.records(records, as_json, columns | {"roles": Text("角色", "Roles"), "active": Text("启用", "Active")})


@user.command()
@output.command
@with_options(tokens.NewToken)
def token(account: Login, *, as_json: output.AsJson = False, **given: Any) -> None:
    """Make an API token. It is shown once, and is revoked on the account's page or through the API."""
    with session.work(account) as work:
        made = tokens.issue(work, "api", filled(tokens.NewToken, given).name)
    output.done(Text.same(made), as_json, token=made)


@owner.command()
@output.command
@with_options(owners.Contact)
def contact(
    who: OwnerName,
    *,
    reference: Reference = "",
    office: Office = None,
    acting: As = None,
    as_json: output.AsJson = False,
    **given: Any,
) -> None:
    """Set where an owner's reminders go."""
    with session.work(acting) as work:
        found = owners.named(work, offices.acting_office(work, office).id, who, reference)
        owners.set_contact(work, found.id, filled(owners.Contact, given))
    output.done(SAVED, as_json, owner_id=found.id)


@owner.command()
@output.command
@with_options(accounts.NewAccount)
def account(
    who: OwnerName,
    *,
    reference: Reference = "",
    office: Office = None,
    acting: As = None,
    as_json: output.AsJson = False,
    **given: Any,
) -> None:
    """Give an owner an account, which sees every vessel under that name."""
    form = filled(accounts.NewAccount, given)
    with session.work(acting) as work:
        found = owners.named(work, offices.acting_office(work, office).id, who, reference)
        said, link = _welcome(work, accounts.add_for_owner(work, found.id, form), form)
    output.done(said, as_json, login=form.login, invitation=link)
