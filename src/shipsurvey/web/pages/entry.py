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
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


@pages.form("/forgot", "anyone")
def forgot(visit: Visit) -> Response:
    def ask() -> Response:
        recovery.ask(visit.register, visit.sent(recovery.Forgotten), client_of(visit.request))
        return visit.go("/forgot", recovery.ANSWER)

    with visit.register.work(NOBODY) as work:
        can_send, helplines = recovery.can_send(work), offices.public_helplines(work)
    widgets = visit.widgets(recovery.Forgotten)
    return visit.attempt(ask) or visit.render("forgot", widgets=widgets, can_send=can_send, helplines=helplines)


@pages.form("/join/{secret}", "anyone")
def join(visit: Visit, secret: str) -> Response:
    with visit.register.work(NOBODY) as work:
        try:
            _, holder = joining.opened(work, secret)
        except joining.Spent as error:
            visit.error = error
            return visit.render("join", holder=None, helplines=offices.public_helplines(work))
        helpline = offices.helpline(holder.office(work))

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


@pages.get("/slips/{secret}")
def slip(visit: Visit, secret: str) -> Response:
    return rendering.download("slip.pdf", handouts.slip_of(visit.work, secret, visit.lang), "application/pdf")


def show_link(visit: Visit, made: Made, back: str) -> Response:
    """In answer to the form itself, since the secret is kept nowhere from which to show it again."""
    return visit.render(
        "entry_link",
        made=made,
        code=Text.same(qr_svg(made.url)),
        slip_url=f"/slips/{made.url.rpartition('/')[2]}",
        sending=handouts.sending(made),
        warning=handouts.address_warning(visit.work),
        back=back,
    )
