"""The list of owners, and inviting many of them at once."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Literal

from shipsurvey.errors import InputError, Refused
from shipsurvey.persistence import accounts, entry_links, owner_list
from shipsurvey.persistence.owner_list import Access, Listed, Wanted
from shipsurvey.persistence.owners import Owner
from shipsurvey.reading import identifiers
from shipsurvey.services.actors import STAFF
from shipsurvey.services.campaigns import access as campaigns
from shipsurvey.services.forms import Form, Line, Number, field
from shipsurvey.services.people import contacts, links, offices, owners, results
from shipsurvey.services.people.links import Holder, Made
from shipsurvey.services.work import Work
from shipsurvey.text import Text

PAGE = 50
MAX_AT_ONCE = 1000
State = Literal["none", "invited", "account", "disabled", "in_doubt"]
STATES: dict[str, Text] = {
    "none": Text("没有账户", "No account"),
    "invited": Text("已邀请", "Invited"),
    "account": Text("已有账户", "Has an account"),
    "disabled": Text("账户已停用", "Disabled"),
    "in_doubt": Text("同名待核实", "May be two people"),
}


class _Chosen(Form):
    port: Line | None = field("船籍港", "Only owners with a vessel at this home port", None)
    campaign: Number | None = field("集中检验", "Only owners with a vessel in this campaign", None)


class Search(_Chosen):
    q: Line = field("姓名或电话", "Name or phone", "")
    state: State | None = field("账户情况", "State", None, choices=STATES)
    page: int = field("页码", "Page", 1, ge=1, le=100_000)


class Whom(_Chosen):
    owner_id: Number | None = field("所有人编号", "Only the owner with this number", None)
    everyone: bool = field("全部所有人", "Every owner", False)


class Invite(Whom):
    days: int = field("有效天数", "Days for which they work", links.INVITATION_DAYS, ge=1, le=90)
    again: bool = field("已邀请的也重发（原链接作废）", "Also those already invited, whose old links then stop", False)
    send: bool = field("同时发往其邮箱或手机", "Also send them by mail or webhook", False)


@dataclass(frozen=True)
class Row:
    owner: Owner
    listed: Listed
    in_doubt: bool
    invited_until: date | None

    @property
    def state(self) -> State:
        return "in_doubt" if self.in_doubt else self.listed.access


@dataclass(frozen=True)
class Found:
    rows: list[Row]
    more: bool
    counts: dict[str, int]
    """Of the whole port or campaign. Those in doubt are also counted under their access."""


@dataclass(frozen=True)
class Round:
    made: list[Made]
    in_doubt: list[Owner]
    already_invited: int
    unreachable: int
    remaining: int

    def result(self) -> results.Invitations:
        doubted = [results.Owner.of(owner, access=None, in_doubt=True) for owner in self.in_doubt]
        return results.Invitations.of(self, invited=[each.result() for each in self.made], in_doubt=doubted)

    def require_some(self) -> None:
        if not self.made:
            raise Refused(
                f"没有可邀请的所有人：{self.already_invited} 人已邀请（可选择重发），"
                f"{self.unreachable} 人没有可发往的地址，{len(self.in_doubt)} 人同名待核实",
                f"there is no one to invite: {self.already_invited} already invited (ask for them again), "
                f"{self.unreachable} with no address, and {len(self.in_doubt)} who may be two people of one name",
            )


def _wanted(work: Work, chosen: _Chosen, office: str | None) -> Wanted:
    if chosen.campaign:
        return Wanted(campaigns.get(work, chosen.campaign).office_id, chosen.port, chosen.campaign)
    return Wanted(offices.acting_office(work, office).id, chosen.port)


def _in_doubt(work: Work, wanted: Wanted) -> dict[int, Owner]:
    known = contacts.known(work, owner_list.with_differing_rows(work.connection, wanted, work.now))
    return {owner_id: each.owner for owner_id, each in known.items() if each.in_doubt}


def search(work: Work, asked: Search, office: str | None = None) -> Found:
    work.actor.require(*STAFF)
    whole = _wanted(work, asked, office)
    doubted = _in_doubt(work, whole)
    wanted = _narrowed(whole, asked, doubted)
    found = owner_list.page(work.connection, wanted, work.now, (asked.page - 1) * PAGE, PAGE + 1)
    by_id = owners.by_id(work, [row.id for row in found])
    counts = owner_list.counts(work.connection, whole, work.now) | {"in_doubt": len(doubted)}
    zone = work.register.zone
    rows = [
        Row(
            by_id[row.id],
            row,
            row.id in doubted,
            row.invited_until.astimezone(zone).date() if row.invited_until else None,
        )
        for row in found[:PAGE]
    ]
    return Found(rows, len(found) > PAGE, counts)


def every(work: Work, asked: Search, office: str | None = None) -> list[Owner]:
    work.actor.require(*STAFF)
    whole = _wanted(work, asked, office)
    found = owner_list.page(work.connection, _narrowed(whole, asked, _in_doubt(work, whole)), work.now)
    by_id = owners.by_id(work, [row.id for row in found])
    return [by_id[row.id] for row in found]


def _narrowed(whole: Wanted, asked: Search, doubted: dict[int, Owner]) -> Wanted:
    wanted = replace(whole, text=identifiers.key(asked.q))
    if asked.state == "in_doubt":
        return replace(wanted, ids=doubted.keys())
    return replace(wanted, access=[asked.state]) if asked.state else wanted


def described(work: Work, rows: list[Owner]) -> list[results.Owner]:
    ids = [row.id for row in rows]
    access, known = owner_list.access_of(work.connection, ids, work.now), contacts.known(work, ids)
    return [results.Owner.of(row, access=access[row.id], in_doubt=known[row.id].in_doubt) for row in rows]


def _whom(work: Work, whom: Whom, office: str | None) -> Wanted:
    work.actor.require("clerk", "administrator")
    if not (whom.port or whom.campaign or whom.owner_id or whom.everyone):
        raise InputError(
            "请指明船籍港、集中检验或所有人，或选择全部", "choose a port, a campaign, an owner or everyone"
        )
    wanted = _wanted(work, whom, office)
    return replace(wanted, ids=[owners.get(work, whom.owner_id).id]) if whom.owner_id else wanted


def invite(work: Work, form: Invite, office: str | None = None, *, only_sent: bool = False) -> Round:
    """Those who cannot sign in. An account that was disabled is not replaced by a new one."""
    wanted = _whom(work, form, office)
    lacking: list[Access] = ["none", "invited"]
    wanted = replace(wanted, access=lacking)
    doubted = _in_doubt(work, wanted)
    clear = [row for row in owner_list.page(work.connection, wanted, work.now) if row.id not in doubted]
    due = [row for row in clear if form.again or row.access == "none"]
    # The oldest invitations go first, so that asking again reaches those who were left over.
    due.sort(key=lambda row: row.invited_until or work.now)
    by_id = owners.by_id(work, [row.id for row in due])
    reached = [row for row in due if not only_sent or Holder(by_id[row.id], None).channels(work)]
    chosen = reached[:MAX_AT_ONCE]

    ids = [row.id for row in chosen]
    waiting = {account.owner_id: account for account in accounts.active_of_owners(work.connection, ids)}
    entry_links.remove_of_owners(work.connection, ids)
    holders = [Holder(by_id[owner_id], waiting.get(owner_id)) for owner_id in ids]
    made = links.make(work, holders, timedelta(days=form.days), send=form.send or only_sent)
    made = [replace(each, vessels=row.vessels) for each, row in zip(made, chosen, strict=True)]
    return Round(
        made, list(doubted.values()), len(clear) - len(due), len(due) - len(reached), len(reached) - len(chosen)
    )


def revoke(work: Work, whom: Whom, office: str | None = None) -> int:
    """Gives how many owners' invitations have stopped."""
    wanted = _whom(work, whom, office)
    if whom.owner_id:  # For one owner, reset links stop too.
        return entry_links.remove_of_owners(work.connection, [whom.owner_id])
    wanted = replace(wanted, access=["invited"])
    return entry_links.remove_of_owners(
        work.connection, [row.id for row in owner_list.page(work.connection, wanted, work.now)]
    )
