"""A clerk's answer to whether the vessels under one name are one person's."""

from itertools import count

from shipsurvey.errors import InputError, Refused
from shipsurvey.persistence import accounts, entry_links, ledger_contacts, vessels
from shipsurvey.persistence import owners as stored_owners
from shipsurvey.persistence.ledger_contacts import Said
from shipsurvey.reading import identifiers
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.forms import Code, Form, field
from shipsurvey.services.people import contacts, owners
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps.amending import Amend
from shipsurvey.services.work import Work
from shipsurvey.text import Text

REASON = "同名的另一位所有人"


class Settlement(Form):
    others: list[Code] = field(
        "属于同名的另一人的船舶", "Registration number of a vessel that is someone else's", [], max_length=200
    )
    same_person: bool = field("这些船舶都属于同一人", "All the vessels are one person's", False)


def choices(work: Work, owner_id: int) -> dict[str, Text]:
    """While the owner is in doubt: each vessel by its number, with what its row says."""
    known = contacts.known(work, [owners.get(work, owner_id).id])[owner_id]
    names = vessels.named(work.connection, [row.vessel_id for row in known.said]) if known.in_doubt else {}
    return {
        names[row.vessel_id].registration_no: Text("{}：{} {}", "{}: {} {}").format(
            names[row.vessel_id].name, contacts.joined(row.phones) or Text("没有电话", "no number"), row.address
        )
        for row in sorted(known.said)
        if row.vessel_id in names
    }


def settle(work: Work, owner_id: int, form: Settlement) -> None:
    owners.get(work, owner_id)
    work.actor.require("clerk")
    known = contacts.known(work, [owner_id], locking=True)[owner_id]
    if form.same_person == bool(form.others):
        raise InputError(
            "请勾选属于另一人的船舶，或确认都属于同一人，二者只选其一",
            "either name the vessels that are someone else's, or say that all are one person's",
        )
    if not known.in_doubt:
        raise Refused("该所有人没有待核实的同名问题", "this owner is in no doubt")
    touched = [owner_id]
    if form.same_person:
        ledger_contacts.settle(work.connection, owner_id)
    else:
        touched.append(_set_apart(work, known, _rows_of(work, known, form.others)))
        entry_links.remove_of_owners(work.connection, [owner_id])
        stored_owners.store_contacts(work.connection, [contacts.known(work, [owner_id])[owner_id].afresh()])
    contacts.bring_up_to_date(work, contacts.known(work, touched).values())


def _rows_of(work: Work, known: contacts.Known, numbers: list[str]) -> list[Said]:
    by_vessel = {row.vessel_id: row for row in known.said}
    found = {}
    for number in numbers:
        if not (row := by_vessel.get(vessels.id_of(work.connection, identifiers.key(number)) or 0)):
            raise InputError(
                f"{number} 不是该所有人待核实的船舶", f"others: {number} is not among this owner's vessels"
            )
        found[row.vessel_id] = row
    if len(found) == len(by_vessel):
        raise InputError("至少应留下一艘船", "others: at least one vessel must stay")
    # The account stays, so the vessels that go must not be those of the person who has it.
    logins = {account.login for account in accounts.of_owner(work.connection, known.owner.id)}
    if login := next((number for row in found.values() for number in row.phones if number in logins), None):
        raise InputError(
            f"账户 {login} 会留在这里，请改为勾选另一人的船舶",
            f"others: the account {login} stays here, so name the other person's vessels instead",
        )
    return list(found.values())


def _set_apart(work: Work, known: contacts.Known, rows: list[Said]) -> int:
    """They go to the namesake who has one of their numbers, or else to a new one."""
    owner, numbers = known.owner, {number for row in rows for number in row.phones}
    office_id = vessel_files.open_file(work, rows[0].vessel_id).details.office_id
    others = contacts.known(work, stored_owners.holding_vessels_by_id(work.connection, office_id, [owner.key])).values()
    taken = {each.owner.reference for each in others}
    fresh = next(str(number) for number in count(2) if str(number) not in taken)
    sharing = (each.owner.reference for each in others if each.owner.id != owner.id and each.numbers & numbers)
    reference = next(sharing, fresh)
    for row in rows:
        rulebook = next(iter(vessel_files.open_file(work, row.vessel_id).vessel.cycles))
        given = {"owner": owner.name, "owner_reference": reference, "rulebook": rulebook}
        steps.take(work, row.vessel_id, Amend.model_validate(given | {"reason": REASON, "mistake": True}))
    new_id = owners.ids_for(work, office_id, [owner.name], reference)[owner.name]
    ledger_contacts.put(work.connection, [row._replace(owner_id=new_id) for row in rows])
    return new_id
