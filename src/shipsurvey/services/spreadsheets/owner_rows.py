"""Whose each row of a ledger is, and what it says of how to reach them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import count

from shipsurvey.ledgers.columns import HEADINGS
from shipsurvey.ledgers.rows import Caution, LedgerRow
from shipsurvey.persistence import ledger_contacts
from shipsurvey.persistence import owners as stored_owners
from shipsurvey.persistence.ledger_contacts import Said
from shipsurvey.reading import identifiers, personal, phones
from shipsurvey.services.people import contacts, owners
from shipsurvey.services.people.contacts import Known
from shipsurvey.services.work import Work
from shipsurvey.text import Text

_COLUMNS = {"phones": "owner_phone", "address": "owner_address", "email": "owner_email"}
_SAYS = {
    "apart": Text(
        "已有同名的所有人“{}”，但电话不同，故另记为一人（区分号 {}）。如确为同一人，请修改船舶资料",
        'another owner is called "{}" and has a different number, so this one is kept apart (reference {}). '
        "If they are one person, amend the vessel",
    ),
    "doubt": Text(
        "“{}”名下各船的电话不一致，可能是同名的不同的人。受理员在所有人页面核实之前，不更新其联系方式，也不发邀请",
        'the vessels of "{}" do not share a number, and may belong to different people of that name. '
        "No contact is updated and no invitation made until a clerk settles it on the owner's page",
    ),
    "by hand": Text(
        "“{}”已由所有人或受理员设为“{}”，未按台账改为“{}”",
        '"{}" was set to "{}" by the owner or a clerk, and was not changed to "{}"',
    ),
    "other row": Text(
        "该所有人的“{}”按另一行或较新的台账记为“{}”，未改为“{}”",
        'the owner\'s "{}" is "{}" by another row or a newer ledger, and was not changed to "{}"',
    ),
    "nobody": Text(
        "本行的联系方式不属于该船登记的所有人，或该船没有所有人，故未导入",
        "the row's contact was left out: the vessel has no owner, or is registered to someone else",
    ),
}


def numbers_of(row: LedgerRow) -> list[str]:
    return phones.mobiles_first([*(row.owner_phone or ()), *(row.owner_other_phones or ())])


def stated(row: LedgerRow) -> dict[str, str]:
    given = {"phones": contacts.joined(numbers_of(row)), "address": row.owner_address, "email": row.owner_email}
    return {part: text for part, text in given.items() if text}


@dataclass
class Placed:
    """A row that was taken, and the owner to whom its contact belongs. The last two are filled in by `take`."""

    row: LedgerRow
    vessel_id: int
    owner_id: int | None
    cautions: list[Text] = field(default_factory=list)
    changes: dict[str, tuple[object, object]] = field(default_factory=dict)


@dataclass
class _Namesake:
    id: int
    reference: str
    numbers: set[str]
    has_vessels: bool


class OwnerRows:
    """For one import, a batch at a time."""

    def __init__(self, work: Work, office_id: int, as_of: date) -> None:
        self.work, self.office_id, self.as_of = work, office_id, as_of
        self._apart: dict[int, str] = {}
        """The references of the owners who were kept apart, until that has been reported."""
        self._doubted: dict[int, tuple[int, str]] = {}

    def whose(self, rows: Sequence[LedgerRow], holders: Sequence[int | None]) -> list[int | None]:
        """The owner whom each row names. `holders` are those to whom the vessels are registered now."""
        # An owner who is told apart by a reference stays that owner when a ledger gives only the name.
        names = owners.names_of(self.work, holders)
        kept = [
            holder if holder and row.owner and _is_same_name(row.owner, names[holder]) else None
            for row, holder in zip(rows, holders, strict=True)
        ]
        fresh = [row for row, holder in zip(rows, kept, strict=True) if not holder]
        by_name = owners.ids_for(self.work, self.office_id, (row.owner for row in fresh if row.owner))
        namesakes = self._namesakes({identifiers.key(row.owner) for row in fresh if row.owner and numbers_of(row)})
        # An owner's new number is theirs if it also stands against a vessel that they already have.
        by_id = {each.id: each for same in namesakes.values() for each in same}
        for row, holder in zip(rows, kept, strict=True):
            if holder in by_id:
                by_id[holder].numbers.update(numbers_of(row))

        def owner_of(row: LedgerRow) -> int | None:
            if row.owner and namesakes and (numbers := numbers_of(row)):
                return self._told_by_number(row.owner, numbers, namesakes[identifiers.key(row.owner)])
            return by_name[row.owner] if row.owner else None

        return [holder or owner_of(row) for row, holder in zip(rows, kept, strict=True)]

    def _namesakes(self, keys: set[str]) -> dict[str, list[_Namesake]]:
        if not keys:
            return {}
        holding = stored_owners.holding_vessels_by_id(self.work.connection, self.office_id, keys)
        found = defaultdict(list)
        for each in contacts.known(self.work, holding).values():
            owner = each.owner
            found[owner.key].append(_Namesake(owner.id, owner.reference, each.numbers, holding[owner.id]))
        return found

    def _told_by_number(self, name: str, numbers: list[str], namesakes: list[_Namesake]) -> int:
        sharing = (each for each in namesakes if not each.numbers.isdisjoint(numbers))
        vacant = (each for each in namesakes if not (each.numbers or (each.reference and each.has_vessels)))
        if not (chosen := next(sharing, None) or next(vacant, None)):
            taken = {each.reference for each in namesakes}
            reference = next(str(number) for number in count(2) if str(number) not in taken)
            owner_id = owners.ids_for(self.work, self.office_id, [name], reference)[name]
            namesakes.append(chosen := _Namesake(owner_id, reference, set(), has_vessels=False))
        if chosen.reference and not chosen.numbers:
            self._apart[chosen.id] = chosen.reference
        chosen.numbers.update(numbers)
        return chosen.id

    def take(self, placed: Sequence[Placed]) -> None:
        before = contacts.known(self.work, {each.owner_id for each in placed if each.owner_id}, locking=True)
        after = self._store(placed, before)
        unreported = {owner_id: each.news() for owner_id, each in after.items()}
        contacts.bring_up_to_date(self.work, after.values())
        after = {owner_id: replace(each, owner=each.updated()) for owner_id, each in after.items()}
        doubted = {owner_id for owner_id, each in after.items() if each.in_doubt}
        for each in placed:
            row, given = each.row, stated(each.row)
            if not each.owner_id:
                each.cautions += [_SAYS["nobody"]] if given else []
                continue
            if reference := self._apart.pop(each.owner_id, None):
                each.cautions.append(_SAYS["apart"].format(row.owner, reference))
            if each.owner_id in doubted:
                self._doubted.setdefault(each.owner_id, (row.row, row.sheet))
                continue
            news = unreported[each.owner_id]
            for part in [part for part in given if part in news]:
                each.changes[_COLUMNS[part]] = (before[each.owner_id].held[part] or None, news.pop(part))
            each.cautions += _passed_over(given, after[each.owner_id])

    def _store(self, placed: Sequence[Placed], before: dict[int, Known]) -> dict[int, Known]:
        earlier = {(row.owner_id, row.vessel_id): row for each in before.values() for row in each.said}
        # An export repeats the owner's record on each row, which is nothing new about any of them.
        echoes = {owner_id: {} if each.in_doubt else each.held for owner_id, each in before.items()}
        fresh = {}
        for each in placed:
            if each.owner_id:
                old = earlier.get((each.owner_id, each.vessel_id))
                blank = Said(each.vessel_id, each.owner_id, [], "", "", self.as_of, settled=False)
                if (new := self._said(each.row, old or blank, echoes[each.owner_id])) != old:
                    fresh[each.vessel_id] = new
        if not fresh:
            return before
        ledger_contacts.put(self.work.connection, list(fresh.values()))
        return before | contacts.known(self.work, {row.owner_id for row in fresh.values()})

    def _said(self, row: LedgerRow, old: Said, echo: dict[str, str]) -> Said:
        """A blank erases nothing, and an older ledger only fills blanks."""
        is_older = self.as_of < old.as_of
        given = {
            part: text
            for part, text in stated(row).items()
            if not (getattr(old, part) and (is_older or text == echo.get(part)))
        }
        new = old._replace(address=given.get("address", old.address), email=given.get("email", old.email))
        if "phones" in given:
            numbers = numbers_of(row)
            new = new._replace(phones=numbers, settled=old.settled and not set(numbers).isdisjoint(old.phones))
        return old if new == old else new._replace(as_of=max(old.as_of, self.as_of))

    def doubts(self) -> Iterator[Caution]:
        """Asked at the end, since a later row may have brought the other vessels into line."""
        for owner_id, each in contacts.known(self.work, self._doubted).items():
            if each.in_doubt:
                yield Caution(*self._doubted[owner_id], _SAYS["doubt"].format(each.owner.name))


def _is_same_name(given: str, held: str) -> bool:
    """Earlier releases kept a number that stood beside the name."""
    return identifiers.key(given) == identifiers.key(personal.name_alone(held))


def _passed_over(given: dict[str, str], known: Known) -> Iterator[Text]:
    held = known.held
    for part, text in given.items():
        if not set(text.split("、")) <= set(held[part].split("、")):
            why = _SAYS["by hand" if known.is_set_by_hand(part) else "other row"]
            yield why.format(HEADINGS[_COLUMNS[part]], held[part], text)


def exported(known: Known | None, vessel_id: int) -> dict[str, str | None]:
    """The owner's cells. While they may be several people, each vessel keeps what its own row said."""
    if not known:
        return {}
    owner = known.owner
    cells = [owner.phone, owner.other_phones, owner.address, owner.email]
    if known.in_doubt:
        own = next((row for row in known.said if row.vessel_id == vessel_id), None)
        cells = [contacts.joined(own.phones), "", own.address, own.email] if own else [""] * 4
    names = ("owner", "owner_phone", "owner_other_phones", "owner_address", "owner_email")
    return {name: cell or None for name, cell in zip(names, (personal.name_alone(owner.name), *cells), strict=True)}
