"""The list of owners with their invitations, and one owner's page."""

from starlette.responses import Response

from shipsurvey.services.actors import STAFF, Role
from shipsurvey.services.campaigns import access as campaigns
from shipsurvey.services.fleet import lists
from shipsurvey.services.people import accounts, handouts, invitations, namesakes, owners, recovery
from shipsurvey.services.people.invitations import STATES, Invite, Search, Whom
from shipsurvey.services.surveys import scheduling
from shipsurvey.text import Text
from shipsurvey.web import rendering
from shipsurvey.web.badges import Badge
from shipsurvey.web.pages.entry import show_link
from shipsurvey.web.visit import SAVED, Pages, Visit

pages = Pages()
_EDITORS: tuple[Role, ...] = ("clerk", "administrator")
_BADGES = {
    "none": Badge("none", STATES["none"]),
    "invited": Badge("soon", STATES["invited"]),
    "account": Badge("good", STATES["account"]),
    "disabled": Badge("none", STATES["disabled"]),
    "in_doubt": Badge("bad", STATES["in_doubt"]),
}


@pages.form("/owners")
def owner_list(visit: Visit) -> Response:
    work, asked = visit.work, visit.query(Search)
    work.actor.require(*(STAFF if visit.posted is None else _EDITORS))
    whom = {"port": asked.port, "campaign": asked.campaign, "everyone": True}
    here = f"/owners?{visit.request.url.query}".rstrip("?")

    def act() -> Response:
        if visit.action == "revoke":
            return visit.go(here, handouts.REVOKED.format(invitations.revoke(work, Whom.model_validate(whom))))
        invited = invitations.invite(work, visit.sent(Invite, **whom), only_sent=visit.action not in ("slips", "sheet"))
        invited.require_some()
        if visit.action == "sheet":
            return rendering.download(f"invitations-{work.today}.xlsx", handouts.sheet(invited, "xlsx", visit.lang))
        if visit.action == "slips":
            pdf = handouts.slips(work, invited.made, visit.lang)
            return rendering.download(f"invitations-{work.today}.pdf", pdf, "application/pdf")
        return visit.go(here, handouts.summary(invited))

    if response := visit.attempt(act):
        return response
    can_send = recovery.can_send(work)
    chosen = {str(each.id): each.name for each in campaigns.listed(work)}
    return visit.render(
        "owners",
        asked=asked,
        found=invitations.search(work, asked),
        badges=_BADGES,
        ports={port: port for port in scheduling.ports(work) if port},
        campaigns=chosen,
        scope=" · ".join(filter(None, (asked.port, chosen.get(str(asked.campaign))))),
        may_invite=work.actor.has(*_EDITORS),
        can_send=can_send,
        most=invitations.MAX_AT_ONCE,
        warning=handouts.address_warning(work),
        widgets=visit.widgets(
            Invite, {"days": Invite().days}, hide=[*Whom.model_fields, *([] if can_send else ["send"])]
        ),
    )


@pages.form("/owners/{owner_id:id}")
def owner(visit: Visit, owner_id: int) -> Response:
    work, here = visit.work, f"/owners/{owner_id}"
    found = owners.get(work, owner_id)
    work.actor.require(*(STAFF if visit.posted is None else _EDITORS))
    send = visit.field("send") == "true"

    def act() -> Response:
        match visit.action:
            case "NewAccount":
                form = visit.sent(accounts.NewAccount)
                if made := recovery.welcome(work, accounts.add_for_owner(work, owner_id, form), form):
                    return show_link(visit, made)
            case "invite":
                invited = invitations.invite(work, Invite(owner_id=owner_id, again=True, send=send))
                invited.require_some()
                return show_link(visit, invited.made[0])
            case "reset":
                return show_link(visit, recovery.reset(work, visit.field("login"), recovery.Reset(send=send)))
            case "revoke":
                invitations.revoke(work, Whom(owner_id=owner_id))
                return visit.go(here, Text("未使用的链接均已撤销", "Every unused link is revoked"))
            case "Settlement":
                namesakes.settle(work, owner_id, visit.sent(namesakes.Settlement))
            case _:
                owners.set_contact(work, owner_id, visit.sent(owners.Contact, **owners.NO_CONTACT))
        return visit.go(here, SAVED)

    if response := visit.attempt(act):
        return response
    [described] = invitations.described(work, [found])
    return visit.render(
        "owner_details",
        owner=found,
        access=described.access,
        badge=_BADGES[str(described.access)],
        may_edit=work.actor.has(*_EDITORS),
        can_send=recovery.can_send(work),
        doubted=namesakes.choices(work, owner_id),
        found=lists.search(work, lists.Search(owner_id=owner_id)),
        accounts=accounts.of_owner(work, owner_id),
        contact=visit.widgets(owners.Contact, found._asdict()),
        new_account=visit.widgets(accounts.NewAccount, {"name": found.name, "login": found.phone}),
        adding=visit.action == "NewAccount",
    )
