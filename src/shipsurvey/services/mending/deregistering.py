"""Taking a vessel off the register, while it keeps its history."""

from collections.abc import Iterable

from shipsurvey.domain import events as ev
from shipsurvey.persistence import entry_links, ledger_contacts, leftovers, owners
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.people import contacts
from shipsurvey.services.work import Work


def take_off(
    file: VesselFile, reason: str, merged_into: int | None = None, successor: ev.Successor | None = None
) -> None:
    """`file` is open for writing, and is saved. The caller has checked that this may be done, and by this actor."""
    file.vessel.require_registered()
    file.append(ev.Deregistered(on=file.work.today, reason=reason, merged_into=merged_into, successor=successor))
    file.save()
    leftovers.clear(file.work.connection, [file.id])


def let_go(work: Work, vessel_ids: list[int]) -> None:
    """Their reminders and places in campaigns go, and their owners lose what only these vessels' ledger rows said."""
    told = ledger_contacts.owners_told_of(work.connection, vessel_ids)
    leftovers.clear(work.connection, vessel_ids)
    refresh_contacts(work, told)


def refresh_contacts(work: Work, owner_ids: Iterable[int]) -> None:
    known = contacts.known(work, owner_ids, locking=True).values()
    changed = [(each.owner, now) for each in known if (now := each.afresh()) != each.owner]
    owners.store_contacts(work.connection, [now for _, now in changed])
    moved = [now.id for was, now in changed if (was.phone, was.email) != (now.phone, now.email)]
    entry_links.remove_sent(work.connection, owner_ids=moved)  # The old address may be a stranger's.
