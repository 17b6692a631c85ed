"""Owners, and where their reminders go."""

from collections.abc import Iterable, Sequence

from sqlalchemy import ColumnElement, false, or_, select, text, update

from shipsurvey.errors import NotFound
from shipsurvey.persistence.history import among
from shipsurvey.persistence.tables import Record, owners, vessels
from shipsurvey.reading import identifiers
from shipsurvey.services.actors import STAFF
from shipsurvey.services.forms import Email, Form, Line, field
from shipsurvey.services.work import Work
from shipsurvey.text import LANGUAGE_NAMES, Lang

_ADD = text("""
    INSERT INTO owners (office_id, reference, key, name)
    SELECT :office, :reference, * FROM unnest(CAST(:keys AS text[]), CAST(:names AS text[])) ON CONFLICT DO NOTHING""")


class Contact(Form):
    email: Email = field("电子邮箱", "Email", "")
    phone: Line = field("手机号", "Mobile number", "")
    lang: Lang = field("提醒所用语言", "Language of reminders", "zh", choices=LANGUAGE_NAMES)


def ids_for(work: Work, office_id: int, names: Iterable[str], reference: str = "") -> dict[str, int]:
    """Adds those that the office does not have. Two owners of one name are told apart by a reference."""
    keys = {name: identifiers.key(name) for name in names}
    if not keys:
        return {}
    spelt = {key: name for name, key in reversed(keys.items())}
    query = select(owners.c.key, owners.c.id).where(owners.c.office_id == office_id, owners.c.reference == reference)

    def held(wanted: Iterable[str]) -> dict[str, int]:
        return {key: owner_id for key, owner_id in work.connection.execute(query.where(among(owners.c.key, wanted)))}

    found = held(spelt)
    if new := sorted(spelt.keys() - found.keys()):
        given = {"office": office_id, "reference": reference, "keys": new, "names": [spelt[key] for key in new]}
        work.connection.execute(_ADD, given)
        found |= held(new)
    return {name: found[key] for name, key in keys.items()}


def names_of(work: Work, owner_ids: Iterable[int | None]) -> dict[int | None, str]:
    query = select(owners.c.id, owners.c.name).where(among(owners.c.id, set(filter(None, owner_ids))))
    return {owner_id: name for owner_id, name in work.connection.execute(query)}


def row(work: Work, owner_id: int | None) -> Record | None:
    return work.connection.execute(select(owners).where(owners.c.id == owner_id)).first()


def managed_by(office_id: int | None) -> ColumnElement[bool]:
    """An office manages its own owners, and those of any vessel that has moved to it."""
    holds_a_vessel = select(vessels.c.id).where(vessels.c.owner_id == owners.c.id, vessels.c.office_id == office_id)
    return or_(owners.c.office_id == office_id, holds_a_vessel.exists())


def get(work: Work, owner_id: int) -> Record:
    actor, query = work.actor, select(owners).where(owners.c.id == owner_id)
    if not (actor.is_operator or actor.owner_id == owner_id):
        query = query.where(managed_by(actor.office_id) if actor.has(*STAFF) else false())
    if not (found := work.connection.execute(query).first()):
        raise NotFound("没有这个所有人", "no such owner")
    return found


def named(work: Work, office_id: int, name: str, reference: str = "") -> Record:
    """The office's own owner of that name comes before one who has moved in."""
    query = select(owners.c.id).where(owners.c.key == identifiers.key(name), owners.c.reference == reference)
    query = query.where(managed_by(office_id)).order_by(owners.c.office_id != office_id, owners.c.id)
    return get(work, work.connection.scalar(query) or 0)


def listed(work: Work, office_id: int, after: int = 0, limit: int = 100) -> Sequence[Record]:
    work.actor.require(*STAFF)
    query = select(owners).where(managed_by(office_id), owners.c.id > after)
    return work.connection.execute(query.order_by(owners.c.id).limit(limit)).all()


def follow_vessel(work: Work, owner_id: int | None) -> None:
    """An owner whose vessels have all left an office goes with them, contact and account."""
    holding = select(vessels.c.office_id).where(vessels.c.owner_id == owner_id).distinct().order_by(vessels.c.office_id)
    offices, owner = list(work.connection.scalars(holding)), row(work, owner_id)
    if not (owner and offices) or owner.office_id in offices:
        return
    namesakes = select(owners.c.reference).where(owners.c.office_id == offices[0], owners.c.key == owner.key)
    taken, reference = set(work.connection.scalars(namesakes)), owner.reference
    if reference in taken:  # One name does not make one person.
        reference = f"{work.offices[owner.office_id].code}-{owner.id}"
    moved = update(owners).where(owners.c.id == owner.id).values(office_id=offices[0], reference=reference)
    work.connection.execute(moved)


def set_contact(work: Work, owner_id: int, contact: Contact) -> None:
    get(work, owner_id)
    work.actor.require("owner", "clerk", "administrator")
    if changes := contact.model_dump(exclude_unset=True):
        work.connection.execute(update(owners).where(owners.c.id == owner_id).values(changes))
