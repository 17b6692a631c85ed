"""Owners, accounts and the office itself."""

from collections.abc import Callable
from typing import Annotated, Literal

from fastapi import Query, Response

from shipsurvey.results import Done, Listed, Result, whole
from shipsurvey.services.actors import Actor
from shipsurvey.services.certificates import keys
from shipsurvey.services.certificates.results import Key
from shipsurvey.services.fleet import lists
from shipsurvey.services.forms import HALF_WIDTH, Code, Form, Name, field
from shipsurvey.services.people import accounts, invitations, offices, owners, recovery, tokens
from shipsurvey.services.people.links import Made
from shipsurvey.services.people.results import Account, Added, Me, Office, Owner, Secret
from shipsurvey.services.reminders import delivery
from shipsurvey.services.reminders.results import Retried, Undelivered
from shipsurvey.services.safekeeping import checkpoints, findings
from shipsurvey.services.safekeeping.results import Checkpoint, Finding
from shipsurvey.services.work import Work
from shipsurvey.web.api.caller import Id, Reader, Writer, as_json, giving, reply, router_for

router = router_for("administration")


class Confirmation(Form):
    edition: Code = field("规则版本", "Edition")
    confirmed: bool = field("已确认", "Confirmed", True)


class Token(tokens.NewToken):
    kind: Literal["api", "calendar"] = field("令牌种类", "Kind", "api")


@router.get("/owners", **giving(Listed[Owner]))
def owner_list(caller: Reader, after: Annotated[int, Query(ge=0, lt=2**31), HALF_WIDTH] = 0) -> Response:
    def answer(work: Work) -> Result:
        rows = owners.listed(work, offices.acting_office(work).id, after, lists.PAGE)
        items = invitations.described(work, rows)
        return Listed(items=items, next=rows[-1].id if len(rows) == lists.PAGE else None)

    return caller.read(answer)


@router.get("/findings", **giving(Listed[Finding]))
def upgrade_findings(
    caller: Reader, after: Annotated[int, Query(ge=0, lt=2**63), HALF_WIDTH] = 0, settled: bool = False
) -> Response:
    """The standings that an upgrade changed, and the certificates that would not be issued now."""

    def answer(work: Work) -> Result:
        found = findings.listed(work, after, settled=settled)
        return Listed(items=found, next=found[-1].id if len(found) == findings.PAGE else None)

    return caller.read(answer)


@router.post("/findings/settled", **giving(Done))
def settle_finding(caller: Writer, form: findings.Settlement) -> Response:
    return caller.write(lambda work: findings.settle(work, form))


@router.patch("/owners/{owner_id}", **giving(Done))
def owner_contact(caller: Writer, owner_id: Id, form: owners.Contact) -> Response:
    return caller.write(lambda work: owners.set_contact(work, owner_id, form))


@router.post("/owners/{owner_id}/accounts", **giving(Added))
def owner_account(caller: Writer, owner_id: Id, form: accounts.NewAccount) -> Response:
    return _added(caller, form, lambda work: accounts.add_for_owner(work, owner_id, form))


def _added(caller: Writer, form: accounts.NewAccount, add: Callable[[Work], Actor]) -> Response:
    """No secret is stored, so a repeated request gives a null invitation."""
    made: list[Made | None] = []
    caller.write(lambda work: made.append(recovery.welcome(work, add(work), form)))
    link = next(iter(made), None)
    return reply(as_json(Added(login=form.login, invitation=link.url if link else None), caller.lang))


@router.get("/users", **giving(Listed[Account]))
def staff(caller: Reader) -> Response:
    return caller.read(lambda work: whole([accounts.result(work, row) for row in accounts.staff(work)]))


@router.post("/users", **giving(Added))
def add_staff(caller: Writer, form: accounts.NewStaff) -> Response:
    return _added(caller, form, lambda work: accounts.add_staff(work, offices.acting_office(work), form))


@router.patch("/users/{login}", **giving(Done))
def change_account(caller: Writer, login: Name, form: accounts.AccountChange) -> Response:
    return caller.write(lambda work: accounts.change(work, login, form))


@router.get("/me", **giving(Me))
def me(caller: Reader) -> Response:
    """The account behind the token, and all its tokens."""
    return caller.read(lambda work: Me.of(work.actor, roles=sorted(work.actor.roles), tokens=tokens.listed(work)))


@router.post("/me/tokens", **giving(Secret))
def add_token(caller: Writer, form: Token) -> Response:
    """A calendar's address is /calendar/<token>.ics. No secret is stored, so a repeated request gives null."""
    made: list[str] = []
    caller.write(lambda work: made.append(tokens.issue(work, form.kind, form.name)))
    return reply(as_json(Secret(token=next(iter(made), None)), caller.lang))


@router.delete("/me/tokens/{token_id}", **giving(Done))
def revoke_token(caller: Writer, token_id: Id) -> Response:
    return caller.write(lambda work: tokens.revoke(work, token_id))


@router.get("/office", **giving(Office))
def details(caller: Reader) -> Response:
    return caller.read(lambda work: Office.of(offices.acting_office(work)))


@router.put("/office", **giving(Office))
def amend(caller: Writer, form: offices.OfficeDetails) -> Response:
    return caller.write(lambda work: Office.of(offices.amend(work, offices.acting_office(work), form)))


@router.post("/office/calendar", **giving(Done))
def working_day(caller: Writer, form: offices.CalendarDay) -> Response:
    return caller.write(lambda work: offices.set_working_day(work, offices.acting_office(work), form))


@router.post("/office/regimes", **giving(Done))
def confirm_regime(caller: Writer, form: Confirmation) -> Response:
    return caller.write(
        lambda work: offices.confirm_regime(work, offices.acting_office(work), form.edition, confirmed=form.confirmed)
    )


@router.post("/office/key", **giving(Key))
def change_key(caller: Writer, form: keys.NewKey) -> Response:
    return caller.write(lambda work: Key(fingerprint=keys.replace(work, offices.acting_office(work), form)))


@router.post("/office/checkpoint", **giving(Checkpoint))
def checkpoint(caller: Writer) -> Response:
    """A signed digest of the whole history, for `shipsurvey audit --checkpoint`."""
    return caller.write(lambda work: Checkpoint.of(checkpoints.take(work)))


@router.get("/office/undelivered", **giving(Listed[Undelivered]))
def undelivered(caller: Reader) -> Response:
    return caller.read(lambda work: whole([delivery.result(row) for row in delivery.failures(work)]))


@router.post("/office/undelivered/retry", **giving(Retried))
def retry(caller: Writer) -> Response:
    return caller.write(lambda work: Retried(queued=delivery.retry(work)))
