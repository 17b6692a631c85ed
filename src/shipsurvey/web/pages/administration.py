"""The office's details, staff, calendar, regimes, key and undelivered reminders."""

from collections.abc import Iterable

from starlette.responses import Response

from shipsurvey.services import installation
from shipsurvey.services.actors import ROLES
from shipsurvey.services.certificates import keys
from shipsurvey.services.looking_up import public
from shipsurvey.services.people import accounts, offices, recovery
from shipsurvey.services.reminders import channels, delivery, notices, troubles
from shipsurvey.services.safekeeping import checkpoints
from shipsurvey.text import Text
from shipsurvey.web import rendering
from shipsurvey.web.pages.entry import show_link
from shipsurvey.web.visit import SAVED, Pages, Visit

pages = Pages()


@pages.form("/admin")
def administration(visit: Visit) -> Response:
    work = visit.work
    work.actor.require("administrator")
    office = offices.acting_office(work)

    def act() -> Response:
        match visit.action:
            case "OfficeDetails":
                offices.amend(work, office, visit.sent(offices.OfficeDetails, public_phone=""))
            case "NewStaff":
                form = visit.sent(accounts.NewStaff)
                if made := recovery.welcome(work, accounts.add_staff(work, office, form), form):
                    return show_link(visit, made)
            case "CalendarDay":
                offices.set_working_day(work, office, visit.sent(offices.CalendarDay))
            case "NewKey":
                keys.replace(work, office, visit.sent(keys.NewKey))
            case "confirm" | "unconfirm":
                offices.confirm_regime(work, office, visit.field("edition"), confirmed=visit.action == "confirm")
            case "open_lookup" | "close_lookup":
                public.switch(work, office, public.Opening(open=visit.action == "open_lookup"))
            case "retry":
                delivery.retry(work)
            case "checkpoint":
                return rendering.download(f"checkpoint-{work.today}.json", checkpoints.as_file(checkpoints.take(work)))
        return visit.go("/admin", SAVED)

    if response := visit.attempt(act):
        return response
    staff = accounts.staff(work)
    return visit.render(
        "admin",
        details=visit.widgets(offices.OfficeDetails, vars(office)),
        new_staff=visit.widgets(accounts.NewStaff),
        day=visit.widgets(offices.CalendarDay),
        new_key=visit.widgets(keys.NewKey),
        staff=staff,
        calendar=sorted(office.calendar.items()),
        keys=keys.listed(work, office),
        borrowed=[regime for regime in offices.regimes(work) if regime.borrowed],
        failures=delivery.failures(work),
        wording=notices.wording,
        channel_names=troubles.CHANNELS,
        explained=troubles.explained,
        may_set_delivery=channels.may_manage(work),
        role_names=_role_names,
        settings=installation.current(work),
        public_url=work.public_url,
        adding_staff=visit.action == "NewStaff" or len(staff) < 2,
        changing_key=visit.action == "NewKey",
    )


def _role_names(roles: Iterable[str]) -> Text:
    return Text.join((ROLES[role] for role in roles), "、", ", ")


@pages.form("/admin/users/{login}")
def user(visit: Visit, login: str) -> Response:
    work, row = visit.work, accounts.get(visit.work, login)
    back = f"/owners/{row.owner_id}" if row.owner_id else "/admin"

    def act() -> Response:
        if visit.action == "reset":
            return show_link(visit, recovery.reset(work, login, visit.sent(recovery.Reset)))
        if visit.action == "revoke":
            recovery.revoke(work, login)
        else:
            accounts.change(work, login, visit.sent(accounts.AccountChange, email="", phone=""))
        return visit.go(back, SAVED)

    widgets = visit.widgets(
        accounts.AccountChange, row._asdict(), hide=["roles", "email", "phone"] if row.owner_id else []
    )
    return visit.attempt(act) or visit.render("user", account=row, widgets=widgets, can_send=recovery.can_send(work))
