"""Invitations and forgotten passwords. No secret is stored, so a request that is repeated under its key gives none."""

from fastapi import Request, Response

from shipsurvey.results import Done
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.forms import Name, field
from shipsurvey.services.people import handouts, invitations, joining, namesakes, recovery
from shipsurvey.services.people.results import EntryLink, Invitations, Login, Revoked
from shipsurvey.services.work import Work
from shipsurvey.web import rendering
from shipsurvey.web.api.caller import Id, Language, Writer, as_json, giving, reply, router_for
from shipsurvey.web.limits import client_of

router = router_for("invitations")
_ONLY_THE_LINK = recovery.Reset()


class Entering(joining.Joining):
    secret: Name = field("链接的最后一段", "The last part of the link")


@router.post("/invitations", **giving(Invitations))
def invite(caller: Writer, form: invitations.Invite) -> Response:
    """Invite the owners who cannot sign in, and get their links."""
    return reply(as_json(caller.secretly(lambda work: invitations.invite(work, form).result()), caller.lang))


@router.post("/invitations/slips", response_class=Response)
def slips(caller: Writer, form: invitations.Invite) -> Response:
    """Invite them, and get QR slips in one PDF."""
    pdf = caller.secretly(lambda work: handouts.slips(work, _some(work, form).made, caller.lang))
    return rendering.download("invitations.pdf", pdf, "application/pdf")


@router.post("/invitations/sheet", response_class=Response)
def sheet(caller: Writer, form: invitations.Invite) -> Response:
    """Invite them, and get their links as a workbook."""
    workbook = caller.secretly(lambda work: handouts.sheet(_some(work, form), "xlsx", caller.lang))
    return rendering.download("invitations.xlsx", workbook)


def _some(work: Work, form: invitations.Invite) -> invitations.Round:
    invited = invitations.invite(work, form)
    invited.require_some()
    return invited


@router.post("/invitations/revoke", **giving(Revoked))
def revoke_invitations(caller: Writer, form: invitations.Whom) -> Response:
    return caller.write(lambda work: Revoked(revoked=invitations.revoke(work, form)))


@router.post("/owners/{owner_id}/namesakes", **giving(Done))
def settle_namesakes(caller: Writer, owner_id: Id, form: namesakes.Settlement) -> Response:
    """Say whether the vessels of an owner who is in doubt are one person's."""
    return caller.write(lambda work: namesakes.settle(work, owner_id, form))


@router.post("/users/{login}/link", **giving(EntryLink))
def reset_link(caller: Writer, login: Name, form: recovery.Reset = _ONLY_THE_LINK) -> Response:
    """A link that sets the account's password: a clerk may make one for an owner, and an administrator for staff."""
    return reply(as_json(caller.secretly(lambda work: recovery.reset(work, login, form).result()), caller.lang))


@router.delete("/users/{login}/link", **giving(Done))
def revoke_link(caller: Writer, login: Name) -> Response:
    return caller.write(lambda work: recovery.revoke(work, login))


@router.post("/forgot", **giving(Done))
def forgot(request: Request, form: recovery.Forgotten, lang: Language = "zh") -> Response:
    """Public: send a reset link to the account's own address. The answer is the same if there is no such account."""
    request.app.state.limits.public.count(request)
    recovery.ask(request.app.state.register, form, client_of(request))
    return reply(as_json(Done(), lang))


@router.post("/join", **giving(Login))
def join(request: Request, form: Entering, lang: Language = "zh") -> Response:
    """Public: use an invitation or a reset link."""
    request.app.state.limits.public.count(request)
    with request.app.state.register.work(NOBODY) as work:
        return reply(as_json(Login.of(joining.join(work, form.secret, form)), lang))
