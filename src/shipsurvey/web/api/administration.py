"""Owners, accounts and the office itself."""

from typing import Annotated, Literal

from fastapi import Query, Response

from shipsurvey.services.certificates import keys
from shipsurvey.services.fleet import lists
from shipsurvey.services.forms import Form, Name
from shipsurvey.services.people import accounts, offices, owners, sessions
from shipsurvey.services.reminders import delivery
from shipsurvey.services.safekeeping import checkpoints, findings
from shipsurvey.services.work import Work
from shipsurvey.web.api import shapes
from shipsurvey.web.api.caller import Id, Reader, Writer, as_json, giving, reply, router_for, whole_list

router = router_for("administration")


class Confirmation(Form):
    edition: Name
    confirmed: bool = True


class Token(sessions.NewToken):
    kind: Literal["api", "calendar"] = "api"


@router.get("/owners")
def owner_list(caller: Reader, after: Annotated[int, Query(ge=0, lt=2**31)] = 0) -> Response:
    def answer(work: Work) -> object:
        rows = owners.listed(work, offices.acting_office(work).id, after, lists.PAGE)
        items = [
            {name: getattr(row, name) for name in ("id", "name", "reference", *owners.Contact.model_fields)}
            for row in rows
        ]
        return {"items": items, "next": rows[-1].id if len(rows) == lists.PAGE else None}

    return caller.read(answer)


@router.get("/findings", **giving(shapes.Listed[shapes.Finding]))
def upgrade_findings(
    caller: Reader, after: Annotated[int, Query(ge=0, lt=2**63)] = 0, settled: bool = False
) -> Response:
    """The standings that an upgrade changed, and the certificates that would not be issued now."""

    def answer(work: Work) -> object:
        found = findings.listed(work, after, settled=settled)
        items = [finding.summary(caller.lang) for finding in found]
        return {"items": items, "next": found[-1].id if len(found) == findings.PAGE else None}

    return caller.read(answer)


@router.post("/findings/settled")
def settle_finding(caller: Writer, form: findings.Settlement) -> Response:
    return caller.write(lambda work: findings.settle(work, form))


@router.patch("/owners/{owner_id}")
def owner_contact(caller: Writer, owner_id: Id, form: owners.Contact) -> Response:
    return caller.write(lambda work: owners.set_contact(work, owner_id, form))


@router.post("/owners/{owner_id}/accounts")
def owner_account(caller: Writer, owner_id: Id, form: accounts.NewAccount) -> Response:
    return caller.write(lambda work: {"login": accounts.add_for_owner(work, owner_id, form).login})


@router.get("/users")
def staff(caller: Reader) -> Response:
    return caller.read(lambda work: whole_list([accounts.summary(work, row) for row in accounts.staff(work)]))


@router.post("/users")
def add_staff(caller: Writer, form: accounts.NewStaff) -> Response:
    return caller.write(lambda work: {"login": accounts.add_staff(work, offices.acting_office(work), form).login})


@router.patch("/users/{login}")
def change_account(caller: Writer, login: Name, form: accounts.AccountChange) -> Response:
    return caller.write(lambda work: accounts.change(work, login, form))


@router.get("/me")
def me(caller: Reader) -> Response:
    """The account behind the token, and all its tokens."""

    def answer(work: Work) -> object:
        actor, tokens = work.actor, [row._asdict() for row in sessions.listed(work)]
        return {
            "login": actor.login,
            "name": actor.name,
            "roles": sorted(actor.roles),
            "owner_id": actor.owner_id,
            "tokens": tokens,
        }

    return caller.read(answer)


@router.post("/me/tokens")
def add_token(caller: Writer, form: Token) -> Response:
    """A calendar's address is /calendar/<token>.ics. No secret is stored, so a repeated request gives null."""
    made: list[str] = []
    caller.write(lambda work: made.append(sessions.issue(work, form.kind, form.name)))
    return reply(as_json({"token": next(iter(made), None)}))


@router.delete("/me/tokens/{token_id}")
def revoke_token(caller: Writer, token_id: Id) -> Response:
    return caller.write(lambda work: sessions.revoke(work, token_id))


@router.get("/office")
def details(caller: Reader) -> Response:
    return caller.read(lambda work: offices.summary(offices.acting_office(work)))


@router.put("/office")
def amend(caller: Writer, form: offices.OfficeDetails) -> Response:
    return caller.write(lambda work: offices.summary(offices.amend(work, offices.acting_office(work), form)))


@router.post("/office/calendar")
def working_day(caller: Writer, form: offices.CalendarDay) -> Response:
    return caller.write(lambda work: offices.set_working_day(work, offices.acting_office(work), form))


@router.post("/office/regimes")
def confirm_regime(caller: Writer, form: Confirmation) -> Response:
    return caller.write(
        lambda work: offices.confirm_regime(work, offices.acting_office(work), form.edition, confirmed=form.confirmed)
    )


@router.post("/office/key")
def change_key(caller: Writer, form: keys.NewKey) -> Response:
    return caller.write(lambda work: {"fingerprint": keys.replace(work, offices.acting_office(work), form)})


@router.post("/office/checkpoint")
def checkpoint(caller: Writer) -> Response:
    """A signed digest of the whole history, for `shipsurvey audit --checkpoint`."""
    return caller.write(lambda work: checkpoints.take(work).model_dump(mode="json"))


@router.get("/office/undelivered")
def undelivered(caller: Reader) -> Response:
    return caller.read(lambda work: whole_list([delivery.summary(row, caller.lang) for row in delivery.failures(work)]))


@router.post("/office/undelivered/retry")
def retry(caller: Writer) -> Response:
    return caller.write(lambda work: {"queued": delivery.retry(work)})
