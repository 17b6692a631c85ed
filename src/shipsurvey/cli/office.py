"""`setup`, `office` and `config`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.form_options import filled, secret, with_options
from shipsurvey.cli.options import As, Office
from shipsurvey.domain.editions import Edition
from shipsurvey.services import installation
from shipsurvey.services.certificates import keys
from shipsurvey.services.people import accounts, offices, results
from shipsurvey.services.reminders import delivery
from shipsurvey.text import Text

app = typer.Typer(no_args_is_help=True, help="Offices, their calendars, editions, keys and undelivered reminders.")
SAVED = Text("已保存", "Saved")
PASSWORD_CLEARED = Text("已保存。邮件账户密码已清除", "Saved. The mail password is cleared")


@output.command
@with_options(accounts.Setup, prompt=True)
def setup(*, as_json: output.AsJson = False, **given: Any) -> None:
    """Name the office and make its first administrator. It asks for whatever is left out."""
    form = filled(accounts.Setup, given)
    with session.work() as work:
        accounts.set_up(work, form)
    done = Text("设置完成。运行 shipsurvey serve，以 {} 登录", "Set up. Run `shipsurvey serve`, and sign in as {}")
    output.done(done.format(form.login), as_json, office=form.code, login=form.login)


@app.command()
@output.command
@with_options(offices.OfficeDetails)
def add(*, as_json: output.AsJson = False, **given: Any) -> None:
    """Add an office."""
    with session.work() as work:
        office = offices.add(work, filled(offices.OfficeDetails, given))
    output.done(SAVED, as_json, office=office.code)


@app.command()
@output.command
@with_options(offices.OfficeDetails, all_optional=True)
def amend(*, office: Office = None, login: As = None, as_json: output.AsJson = False, **given: Any) -> None:
    """Change an office's details."""
    with session.work(login) as work:
        held = offices.acting_office(work, office)
        merged = {name: getattr(held, name) if item is None else item for name, item in given.items()}
        changed = offices.amend(work, held, filled(offices.OfficeDetails, merged))
    output.done(SAVED, as_json, office=changed.code)


@app.command("list")
@output.command
def listed(as_json: output.AsJson = False) -> None:
    """List the offices."""
    with session.work() as work:
        records = [results.Office.of(office) for office in work.offices.values()]
    output.records(
        records, as_json, {"code": Text("代码", "Code"), "name": Text("名称", "Name"), "place": Text("地点", "Place")}
    )


@app.command()
@output.command
@with_options(offices.CalendarDay)
def calendar(*, office: Office = None, login: As = None, as_json: output.AsJson = False, **given: Any) -> None:
    """Mark a day as worked or not, over the national calendar."""
    with session.work(login) as work:
        offices.set_working_day(work, offices.acting_office(work, office), filled(offices.CalendarDay, given))
    output.done(SAVED, as_json)


@app.command("look-up")
@output.command
def look_up(
    is_open: Annotated[bool, typer.Option("--open/--close", help="Whether anyone may look up the office's vessels.")],
    office: Office = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """Open or close the public look-up."""
    from shipsurvey.services.looking_up import public

    with session.work(login) as work:
        public.switch(work, offices.acting_office(work, office), public.Opening(open=is_open))
    output.done(SAVED, as_json, open=is_open)


@app.command("confirm-regime")
@output.command
def confirm_regime(
    edition: Annotated[str, typer.Argument(help="A rulebook whose regime is borrowed.")],
    undo: Annotated[bool, typer.Option("--undo", help="Mark it as borrowed again.")] = False,
    office: Office = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """Adopt a borrowed regime as the office's own."""
    with session.work(login) as work:
        offices.confirm_regime(work, offices.acting_office(work, office), edition, confirmed=not undo)
    output.done(SAVED, as_json)


@app.command("add-edition")
@output.command
def add_edition(
    folder: Annotated[Path, typer.Argument(help="Holds regime.toml, and any checklist*.toml.")],
    as_json: output.AsJson = False,
) -> None:
    """Add an edition of a rulebook's regime and checklists."""
    with session.work() as work:
        regime = offices.add_edition(work, Edition.from_folder(folder))
    output.done(Text("已加入 {}", "Added {}").format(regime.edition), as_json, edition=regime.edition)


@app.command()
@output.command
@with_options(keys.NewKey)
def key(*, office: Office = None, login: As = None, as_json: output.AsJson = False, **given: Any) -> None:
    """Change the signing key: load the office's own, or make a new one. Earlier certificates still verify."""
    with session.work(login) as work:
        fingerprint = keys.replace(work, offices.acting_office(work, office), filled(keys.NewKey, given))
    output.done(Text("新密钥：{}", "The new key is {}").format(fingerprint), as_json, fingerprint=fingerprint)


@app.command()
@output.command
def undelivered(
    retry: Annotated[bool, typer.Option("--retry", help="Try them again now.")] = False,
    login: As = None,
    as_json: output.AsJson = False,
) -> int:
    """List the reminders that mail or the webhook has failed to deliver."""
    if retry:
        with session.work(login) as work:
            delivery.retry(work)
        delivery.deliver(session.register())
    with session.work(login) as work:
        records = [delivery.result(row) for row in delivery.failures(work)]
    columns = {"channel": Text("渠道", "Channel"), "name": Text("船名", "Vessel"), "text": Text("内容", "Notice")}
    output.records(records, as_json, columns | {"attempts": Text("次数", "Tries"), "advice": Text("原因", "Cause")})
    return output.NEGATIVE if records else output.FINE


@output.command
def config(
    name: Annotated[str | None, typer.Argument(help="A setting. Leave it out to list them all.")] = None,
    value: Annotated[str | None, typer.Argument(help="Its new value; - reads it from standard input.")] = None,
    unset: Annotated[bool, typer.Option("--unset", help="Restore the default.")] = False,
    as_json: output.AsJson = False,
) -> None:
    """Show or change the installation's settings: public address, mail, webhook and backups."""
    with session.work() as work:
        if name and (value or unset):
            if value == "-" and not unset:
                value = secret(name)
            had_password = "smtp_password" in work.settings
            installation.change(work, name, None if unset else value)
            cleared = had_password and "smtp_password" not in work.settings
            output.done(PASSWORD_CLEARED if cleared else SAVED, as_json)
            return
        held = installation.current(work).model_dump()
    if name:
        key = installation.setting_named(name)
        output.done(Text.same(str(held[key] or "")), as_json, **{key: held[key]})
        return
    hidden = {key: "********" for key in installation.SECRET if held[key]}
    records = [
        installation.Setting(name=key, value=(held | hidden)[key], about=field.description)
        for key, field in installation.Settings.model_fields.items()
    ]
    output.records(records, as_json, {"name": Text("设置", "Setting"), "value": Text("值", "Value"), "about": ""})
