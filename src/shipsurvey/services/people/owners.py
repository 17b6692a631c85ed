"""Owners, and where their reminders go."""

from collections.abc import Iterable

from shipsurvey.errors import NotFound
from shipsurvey.persistence import entry_links, owners
from shipsurvey.persistence.owners import Owner
from shipsurvey.reading import identifiers
from shipsurvey.services.actors import STAFF
from shipsurvey.services.forms import CodeOrBlank, Email, Form, Line, field
from shipsurvey.services.people import offices
from shipsurvey.services.work import Work
from shipsurvey.text import LANGUAGE_NAMES, Lang


class Contact(Form):
    email: Email = field("电子邮箱", "Email", "")
    phone: CodeOrBlank = field("手机号", "Mobile number", "")
    other_phones: CodeOrBlank = field("其他电话", "Other phones", "")
    address: Line = field("联系地址", "Address", "")
    lang: Lang = field("提醒所用语言", "Language of reminders", "zh", choices=LANGUAGE_NAMES)


NO_CONTACT = dict.fromkeys(("email", "phone", "other_phones", "address"), "")
"""On a page, a box that is left empty clears what was there."""


def ids_for(work: Work, office_id: int, names: Iterable[str], reference: str = "") -> dict[str, int]:
    """Adds those that the office does not have. Two owners of one name are told apart by a reference."""
    keys = {name: identifiers.key(name) for name in names}
    if not keys:
        return {}
    spelt = {key: name for name, key in reversed(keys.items())}
    found = owners.ids_by_key(work.connection, office_id, spelt, reference)
    if new := {key: spelt[key] for key in spelt.keys() - found.keys()}:
        owners.add_missing(work.connection, office_id, new, reference)
        found |= owners.ids_by_key(work.connection, office_id, new, reference)
    return {name: found[key] for name, key in keys.items()}


def names_of(work: Work, owner_ids: Iterable[int | None]) -> dict[int | None, str]:
    return owners.names_by_id(work.connection, set(filter(None, owner_ids)))


def by_id(work: Work, owner_ids: Iterable[int]) -> dict[int, Owner]:
    return {owner.id: owner for owner in owners.with_ids(work.connection, owner_ids)}


def row(work: Work, owner_id: int | None) -> Owner | None:
    """Whoever asks. `get` is the one that checks."""
    return owners.get(work.connection, owner_id)


def get(work: Work, owner_id: int) -> Owner:
    actor, found = work.actor, None
    if actor.is_operator or actor.owner_id == owner_id:
        found = owners.get(work.connection, owner_id)
    elif actor.has(*STAFF) and actor.office_id:
        found = owners.get_if_managed(work.connection, owner_id, actor.office_id)
    if not found:
        raise NotFound("没有这个所有人", "no such owner")
    return found


def helplines(work: Work) -> list[offices.Helpline]:
    """For an owner: the offices that hold their vessels, or else their own."""
    if not (owner_id := work.actor.owner_id):
        return []
    office_ids = owners.offices_holding_vessels_of(work.connection, owner_id) or [get(work, owner_id).office_id]
    return [offices.helpline(work.offices[office_id]) for office_id in office_ids]


def named(work: Work, office_id: int, name: str, reference: str = "") -> Owner:
    return get(work, owners.managed_id(work.connection, office_id, identifiers.key(name), reference) or 0)


def listed(work: Work, office_id: int, after: int = 0, limit: int = 100) -> list[Owner]:
    work.actor.require(*STAFF)
    return owners.managed_by(work.connection, office_id, after, limit)


def follow_vessel(work: Work, owner_id: int | None) -> None:
    """An owner whose vessels have all left an office goes with them, contact and account."""
    office_ids = owners.offices_holding_vessels_of(work.connection, owner_id)
    owner = owners.get(work.connection, owner_id)
    if not (owner and office_ids) or owner.office_id in office_ids:
        return
    new_home, reference = office_ids[0], owner.reference
    if reference in owners.references_of_namesakes(work.connection, new_home, owner.key):
        reference = f"{work.offices[owner.office_id].code}-{owner.id}"  # One name does not make one person.
    owners.move(work.connection, owner.id, new_home, reference)


def set_contact(work: Work, owner_id: int, contact: Contact) -> None:
    held = get(work, owner_id)
    work.actor.require("owner", "clerk", "administrator")
    if changes := contact.model_dump(exclude_unset=True):
        owners.change_contact(work.connection, owner_id, changes)
    if any(changes.get(name, old) != old for name, old in (("email", held.email), ("phone", held.phone))):
        entry_links.remove_sent(work.connection, owner_ids=[owner_id])  # The old address may be a stranger's.
