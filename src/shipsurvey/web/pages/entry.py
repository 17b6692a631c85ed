"""Getting in by a link: an invitation, or a forgotten password."""

from starlette.responses import Response

from shipsurvey.documents.typesetting import qr_svg
from shipsurvey.errors import InputError
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.people import handouts, joining, offices, recovery, tokens
from shipsurvey.services.people.links import Made
from shipsurvey.text import Text
from shipsurvey.web import rendering
from shipsurvey.web.limits import client_of
from shipsurvey.web.visit import Pages, Visit, require_own_form

pages = Pages()
_HANDOVER, _LINK_COOKIE = "/handover", "shipsurvey_link"


@pages.form("/forgot", "anyone")
def forgot(visit: Visit) -> Response:
    def ask() -> Response:
        recovery.ask(visit.register, visit.sent(recovery.Forgotten), client_of(visit.request))
        return visit.go("/forgot", recovery.ANSWER)

    with visit.register.work(NOBODY) as work:
        can_send, helplines = recovery.can_send(work), offices.public_helplines(work)
    widgets = visit.widgets(recovery.Forgotten)
    return visit.attempt(ask) or visit.render("forgot", widgets=widgets, can_send=can_send, helplines=helplines)


@pages.form("/join/{secret}", "link")
def join(visit: Visit, secret: str) -> Response:
    with visit.register.work(NOBODY) as work:
        try:
            _, holder = joining.opened(work, secret)
        except joining.Spent as error:
            visit.error = error
            return visit.render("join", holder=None, helplines=offices.public_helplines(work))
        helpline = offices.helpline(holder.office(work))
    require_own_form(visit)  # Joining begins a new session, so a form that is sent twice is stale as well as spent.

    def enter() -> Response:
        if visit.field("again") not in ("", visit.field("password")):
            raise InputError("两次输入的密码不一致", "the two passwords differ")
        with visit.register.work(NOBODY) as work:
            work.actor = actor = joining.join(work, secret, visit.sent(joining.Joining))
            session = tokens.issue(work, "session")
        visit.secret = session
        return visit.go(
            "/", Text("密码已设置。您的登录名是 {}", "Your password is set. Your login is {}").format(actor.login)
        )

    usual = joining.usual_login(holder.owner) if holder.owner else ""
    login = holder.login or visit.field("login") or usual
    return visit.attempt(enter) or visit.render("join", holder=holder, login=login, helplines=[helpline])


def show_link(visit: Visit, made: Made) -> Response:
    """The secret reaches the next page in a short-lived cookie, and so stays out of the browser's history."""
    response = visit.go(_HANDOVER, handouts.sending(made))
    secure = visit.request.url.scheme == "https"
    response.set_cookie(_LINK_COOKIE, made.secret, 60, path=_HANDOVER, httponly=True, samesite="lax", secure=secure)
    return response


@pages.form(_HANDOVER)
def handover(visit: Visit) -> Response:
    visit.work.actor.require("clerk", "administrator")
    if not (secret := visit.field("secret") or visit.request.cookies.get(_LINK_COOKIE)):
        return visit.go(
            "/", warnings=[Text("链接不会再次显示，需要时请重新生成", "A link is shown once; make another")]
        )
    made = handouts.just_made(visit.work, secret)
    if visit.posted:
        return rendering.download("slip.pdf", handouts.slips(visit.work, [made], visit.lang), "application/pdf")
    response = visit.render(
        "entry_link",
        made=made,
        code=Text.same(qr_svg(made.url)),
        warning=handouts.address_warning(visit.work),
        back=f"/owners/{made.holder.owner.id}" if made.holder.owner else "/admin",
    )
    response.delete_cookie(_LINK_COOKIE, path=_HANDOVER)
    return response
