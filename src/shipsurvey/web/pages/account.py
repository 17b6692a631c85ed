"""Setting up, signing in, and one's own account."""

import hmac
import re

from starlette.responses import Response

from shipsurvey.errors import Forbidden
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.looking_up import public
from shipsurvey.services.people import accounts, offices, owners, sessions, tokens
from shipsurvey.text import Text
from shipsurvey.web.limits import client_of
from shipsurvey.web.visit import SAVED, Pages, Visit

pages = Pages()
MAX_HELPLINES = 3
"""On the sign-in page. The page for a forgotten password lists every office."""


@pages.form("/setup", "anyone")
def setup(visit: Visit) -> Response:
    with visit.register.work() as work:
        code = accounts.setup_code(work)
    if code is None:
        return visit.go("/login")
    if not hmac.compare_digest(visit.request.query_params.get("code", "").encode(), code.encode()):
        raise Forbidden(
            "尚未完成初始设置。请打开 shipsurvey serve 启动时显示的设置地址，或运行 shipsurvey setup",
            "not set up yet: open the address that `shipsurvey serve` printed, or run `shipsurvey setup`",
        )

    def set_up() -> Response:
        with visit.register.work() as work:
            work.actor = accounts.set_up(work, visit.sent(accounts.Setup))
            secret = tokens.issue(work, "session")
        visit.secret = secret
        return visit.go(
            "/admin",
            Text(
                "设置完成。请添加同事：验船师不能签发自己的检验",
                "Set up. Now add your colleagues: no one signs their own survey",
            ),
        )

    widgets = visit.widgets(accounts.Setup, {"public_url": str(visit.request.base_url).rstrip("/")})
    title = Text("初始设置", "Set up your office")
    return visit.attempt(set_up) or visit.render("form", title=title, widgets=widgets, button=Text("完成", "Finish"))


@pages.form("/login", "anyone")
def login(visit: Visit) -> Response:
    def sign_in() -> Response:
        assert visit.posted
        given = visit.posted.first("login"), visit.posted.first("password")
        visit.secret = sessions.sign_in(visit.register, *given, client_of(visit.request))
        onward = visit.request.query_params.get("next", "")
        return visit.go(onward if re.fullmatch(r"/(?![/\\])[!-~]*", onward) else "/")

    with visit.register.work(NOBODY) as work:
        unready, helplines = accounts.needs_setup(work), offices.public_helplines(work)
        visit.frame["offers_lookup"] = bool(public.open_offices(work))
    typed = visit.posted.first("login") if visit.posted else ""
    return visit.attempt(sign_in) or visit.render(
        "login", typed=typed, unready=unready, helplines=helplines if len(helplines) <= MAX_HELPLINES else []
    )


@pages.post("/logout")
def logout(visit: Visit) -> Response:
    sessions.sign_out(visit.work, visit.secret)
    return visit.go("/login")


@pages.form("/account")
def account(visit: Visit) -> Response:
    work, made = visit.work, {}
    owner = owners.get(work, work.actor.owner_id) if work.actor.owner_id else None

    def act() -> Response | None:
        match visit.action:
            case "PasswordChange":
                visit.secret = sessions.change_password(work, visit.sent(sessions.PasswordChange))
            case "Contact" if owner:
                owners.set_contact(work, owner.id, visit.sent(owners.Contact, **owners.NO_CONTACT))
            case "Addresses":
                sessions.change_addresses(work, visit.sent(accounts.Addresses))
            case "NewToken":
                made["token"] = tokens.issue(work, "api", visit.sent(tokens.NewToken).name)
            case "calendar":
                secret = tokens.issue(work, "calendar", "iCalendar")
                made["calendar"] = f"{visit.request.base_url}calendar/{secret}.ics?lang={visit.lang}"
        return None if made else visit.go("/account", SAVED)

    return visit.attempt(act) or visit.render(
        "account",
        made=made,
        tokens=[token for token in tokens.listed(work) if token.kind == "calendar" or not owner],
        addresses=None if owner else visit.widgets(accounts.Addresses, accounts.own(work)._asdict()),
        password=visit.widgets(sessions.PasswordChange),
        token=visit.widgets(tokens.NewToken),
        contact=owner and visit.widgets(owners.Contact, owner._asdict()),
    )


@pages.post("/account/tokens/{token_id:id}/revoke")
def revoke(visit: Visit, token_id: int) -> Response:
    tokens.revoke(visit.work, token_id)
    return visit.go("/account", Text("已撤销", "Revoked"))
