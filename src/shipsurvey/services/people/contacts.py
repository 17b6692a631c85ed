"""An owner's contact as the ledgers give it, and whether their rows can all be one person's."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from shipsurvey.errors import Refused
from shipsurvey.persistence import entry_links, ledger_contacts, owners
from shipsurvey.persistence.ledger_contacts import Said
from shipsurvey.persistence.owners import Owner
from shipsurvey.reading import phones
from shipsurvey.services.work import Work


def joined(numbers: Iterable[str]) -> str:
    return "、".join(numbers)


@dataclass(frozen=True)
class Known:
    """An owner, with what ledgers say against each of their vessels, newest first."""

    owner: Owner
    said: Sequence[Said]
    has_namesakes: bool

    @cached_property
    def held(self) -> dict[str, str]:
        """What the owner's record has now."""
        typed = joined(filter(None, (self.owner.phone, self.owner.other_phones)))
        numbers = joined(phones.readable(typed)) or typed
        return {"phones": numbers, "address": self.owner.address, "email": self.owner.email}

    @property
    def numbers(self) -> set[str]:
        """Every number by which they have been known."""
        return {*phones.readable(self.held["phones"]), *(number for row in self.said for number in row.phones)}

    @cached_property
    def in_doubt(self) -> bool:
        """Whether the vessels may be those of several people of one name."""
        people = _people_among(self.said)
        # A ledger's row with no number goes to the namesake who has no reference, for want of anything better.
        takes_strays = self.has_namesakes and not self.owner.reference
        has_strays = takes_strays and any(not (row.phones or row.settled) for row in self.said)
        return people > 1 or (people == 1 and has_strays)

    def is_set_by_hand(self, part: str) -> bool:
        return self.held[part] != self.owner.from_ledger.get(part, "")

    def news(self) -> dict[str, str]:
        """What the record should take from the ledgers: no blank, and nothing over what a person has set."""
        if self.in_doubt:
            return {}
        numbers = phones.mobiles_first(number for row in self.said for number in row.phones)
        given = {
            "phones": joined(numbers[: phones.MAX_NUMBERS]),
            "address": next((row.address for row in self.said if row.address), ""),
            "email": next((row.email for row in self.said if row.email), ""),
        }
        held = self.held
        return {part: new for part, new in given.items() if new and new != held[part] and not self.is_set_by_hand(part)}

    def updated(self) -> Owner:
        news = self.news()
        owner = self.owner._replace(from_ledger=self.owner.from_ledger | news)
        if "phones" in news:
            first, _, others = news["phones"].partition("、")
            owner = owner._replace(phone=first, other_phones=others)
        return owner._replace(address=news.get("address", owner.address), email=news.get("email", owner.email))

    def afresh(self) -> Owner:
        """With only what the present vessels' rows say, once another person's have been taken away."""
        owner = self.owner
        columns = {"phones": ("phone", "other_phones"), "address": ("address",), "email": ("email",)}
        stale = [part for part in columns if not self.is_set_by_hand(part)]
        blanks: dict[str, Any] = {column: "" for part in stale for column in columns[part]}
        cleared = owner._replace(from_ledger=owner.from_ledger | dict.fromkeys(stale, ""), **blanks)
        return replace(self, owner=cleared).updated()


def _people_among(said: Sequence[Said]) -> int:
    """Rows that share a number are one person's, and so are those that a clerk has settled."""
    people: list[set[str]] = []
    for row in said:
        if marks := {*row.phones, *(["settled"] if row.settled and row.phones else [])}:
            same = [person for person in people if person & marks]
            people = [person for person in people if not person & marks] + [marks.union(*same)]
    return len(people)


def known(work: Work, owner_ids: Iterable[int], *, locking: bool = False) -> dict[int, Known]:
    rows = owners.with_ids(work.connection, owner_ids, locking=locking)
    ids = [row.id for row in rows]
    said, shared = ledger_contacts.of_owners(work.connection, ids), owners.having_namesakes(work.connection, ids)
    return {row.id: Known(row, said[row.id], row.id in shared) for row in rows}


def bring_up_to_date(work: Work, found: Iterable[Known]) -> None:
    news = [(each, each.news()) for each in found]
    owners.store_contacts(work.connection, [each.updated() for each, parts in news if parts])
    moved = [each.owner.id for each, parts in news if any(each.held[part] for part in parts if part != "address")]
    entry_links.remove_sent(work.connection, owner_ids=moved)


def is_in_doubt(work: Work, owner_id: int) -> bool:
    return known(work, [owner_id])[owner_id].in_doubt


def require_no_doubt(work: Work, owner_id: int) -> None:
    if is_in_doubt(work, owner_id):
        raise Refused(
            "该所有人名下各船的电话不一致，可能是同名的不同的人；请受理员先在所有人页面核实",
            "this owner's vessels do not share a phone, and may be those of two people of one name; "
            "a clerk must settle it first, on the owner's page or with `shipsurvey owner settle`",
        )
