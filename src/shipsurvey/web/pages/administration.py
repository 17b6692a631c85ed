"""The office's details, staff, calendar, regimes, key and undelivered reminders; and an owner's page."""

from collections.abc import Iterable

from starlette.responses import Response

from shipsurvey.services import installation
from shipsurvey.services.actors import ROLES, STAFF, Role
from shipsurvey.services.certificates import keys
from shipsurvey.services.fleet import lists
from shipsurvey.services.looking_up import public
from shipsurvey.services.people import accounts, offices, owners
from shipsurvey.services.reminders import channels, delivery, notices, troubles
from shipsurvey.services.safekeeping import checkpoints
from shipsurvey.text import Text
from shipsurvey.web import rendering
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
                offices.amend(work, office, visit.sent(offices.OfficeDetails))
            case "NewStaff":
                accounts.add_staff(work, office, visit.sent(accounts.NewStaff))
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
    row = accounts.get(visit.work, login)

    def change() -> Response:
        accounts.change(visit.work, login, visit.sent(accounts.AccountChange))
        return visit.go(f"/owners/{row.owner_id}" if row.owner_id else "/admin", SAVED)

    widgets = visit.widgets(accounts.AccountChange, row._asdict(), hide=["roles"] if row.owner_id else [])
    title = Text("账户 {}", "Account {}").format(row.login)
    return visit.attempt(change) or visit.render("form", title=title, widgets=widgets, button=Text("保存", "Save"))


@pages.form("/owners/{owner_id:id}")
def owner(visit: Visit, owner_id: int) -> Response:
    work = visit.work
    found = owners.get(work, owner_id)
    editors: tuple[Role, ...] = ("clerk", "administrator")
    work.actor.require(*(STAFF if visit.posted is None else editors))

    def act() -> Response:
        if visit.action == "NewAccount":
            accounts.add_for_owner(work, owner_id, visit.sent(accounts.NewAccount))
        else:
            owners.set_contact(work, owner_id, visit.sent(owners.Contact, **owners.NO_CONTACT))
        return visit.go(f"/owners/{owner_id}", SAVED)

    return visit.attempt(act) or visit.render(
        "owner_details",
        owner=found,
        may_edit=work.actor.has(*editors),
        found=lists.search(work, lists.Search(owner_id=owner_id)),
        accounts=accounts.of_owner(work, owner_id),
        contact=visit.widgets(owners.Contact, found._asdict()),
        new_account=visit.widgets(accounts.NewAccount, {"name": found.name, "login": found.phone}),
    )
