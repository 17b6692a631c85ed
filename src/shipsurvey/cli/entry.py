"""`owner list`, `invite`, `uninvite` and `settle`, and `user reset`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.form_options import filled, with_options
from shipsurvey.cli.options import As, InLanguage, Language, Office
from shipsurvey.errors import InputError
from shipsurvey.services.people import handouts, invitations, offices, owners, recovery
from shipsurvey.services.people.links import Made
from shipsurvey.services.work import Work
from shipsurvey.text import Text

Login = Annotated[str, typer.Argument(metavar="LOGIN")]
OwnerName = Annotated[str, typer.Argument(metavar="OWNER", help="As the register has it.")]
Reference = Annotated[str, typer.Option(help="The reference that tells two owners of one name apart.")]
Slips = Annotated[Path | None, typer.Option("--pdf", metavar="FILE", help="Save QR slips, for printing.")]


def link_in_words(work: Work, made: Made) -> Text:
    said = Text(
        "请把此链接交给 {}，用于设置密码（只能用一次，{:%Y-%m-%d %H:%M} 前有效）：\n{}",
        "Give {} this link, to choose a password. It works once, until {:%Y-%m-%d %H:%M}:\n{}",
    ).format(made.holder.name, made.expires_at, made.url)
    return Text.join(filter(None, (said, handouts.sending(made), handouts.address_warning(work))), "\n", "\n")


@output.command
@with_options(invitations.Search, ["page"])
def listed(*, office: Office = None, acting: As = None, as_json: output.AsJson = False, **given: Any) -> None:
    """List the owners, and who has an account."""
    with session.work(acting, snapshot=True) as work:
        found = invitations.described(work, invitations.every(work, filled(invitations.Search, given), office))
    columns = {
        "id": "#",
        "name": Text("姓名", "Name"),
        "reference": Text("区分号", "Reference"),
        "phone": Text("电话", "Phone"),
        "access": Text("账户", "Access"),
        "in_doubt": Text("同名待核实", "In doubt"),
    }
    output.records(found, as_json, columns)


@output.command
@with_options(invitations.Invite)
def invite(
    *,
    pdf: Slips = None,
    sheet: Annotated[Path | None, typer.Option(metavar="FILE", help="Save the links as .xlsx or .csv.")] = None,
    lang: InLanguage = Language.zh,
    office: Office = None,
    acting: As = None,
    as_json: output.AsJson = False,
    **given: Any,
) -> None:
    """Invite the owners who cannot sign in: those of a port or a campaign, one of them, or everyone."""
    if sheet and sheet.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(f"{sheet.name}：扩展名应为 .xlsx 或 .csv", f"{sheet.name}: the name must end in .xlsx or .csv")
    with session.work(acting) as work:  # If a file cannot be saved, no one has been invited.
        invited = invitations.invite(work, filled(invitations.Invite, given), office)
        if pdf or sheet:
            invited.require_some()
        if pdf:
            session.save(pdf, handouts.slips(work, invited.made, lang.code))
        if sheet:
            session.save(sheet, handouts.sheet(invited, "csv" if sheet.suffix.lower() == ".csv" else "xlsx", lang.code))
        warning = handouts.address_warning(work)
    if as_json:
        output.emit(invited.result())
        return
    for made in () if pdf or sheet else invited.made:
        output.say(f"{made.holder.name}\t{made.holder.party.phone}\t{made.url}")
    output.say(Text.join(filter(None, (handouts.summary(invited), warning)), "\n", "\n"))


@output.command
@with_options(invitations.Whom)
def uninvite(*, office: Office = None, acting: As = None, as_json: output.AsJson = False, **given: Any) -> None:
    """Revoke invitations that have not been used."""
    with session.work(acting) as work:
        revoked = invitations.revoke(work, filled(invitations.Whom, given), office)
    output.done(handouts.REVOKED.format(revoked), as_json, revoked=revoked)


@output.command
def settle(
    who: OwnerName,
    other: Annotated[
        list[str] | None, typer.Option(metavar="NUMBER", help="A vessel that is someone else's. May be repeated.")
    ] = None,
    same_person: Annotated[bool, typer.Option("--same-person", help="All the vessels are one person's.")] = False,
    reference: Reference = "",
    office: Office = None,
    acting: As = None,
    as_json: output.AsJson = False,
) -> None:
    """Say whether vessels under one name, with different phones in the ledger, are one person's."""
    from shipsurvey.services.people import namesakes

    form = filled(namesakes.Settlement, {"others": other, "same_person": same_person})
    with session.work(acting) as work:
        found = owners.named(work, offices.acting_office(work, office).id, who, reference)
        namesakes.settle(work, found.id, form)
    output.done(Text("已保存", "Saved"), as_json, owner_id=found.id)


@output.command
@with_options(recovery.Reset)
def reset(
    account: Login,
    *,
    pdf: Slips = None,
    revoke: Annotated[bool, typer.Option("--revoke", help="Stop its unused links, and make none.")] = False,
    lang: InLanguage = Language.zh,
    acting: As = None,
    as_json: output.AsJson = False,
    **given: Any,
) -> None:
    """Make a link by which an owner or a member of staff, even the last administrator, chooses a new password."""
    if revoke:
        with session.work(acting) as work:
            recovery.revoke(work, account)
        output.done(Text("已撤销", "Revoked"), as_json, login=account)
        return
    with session.work(acting) as work:
        made = recovery.reset(work, account, filled(recovery.Reset, given))
        if pdf:
            session.save(pdf, handouts.slips(work, [made], lang.code))
        said = link_in_words(work, made)
    if as_json:
        output.emit(made.result())
    else:
        output.say(said)
