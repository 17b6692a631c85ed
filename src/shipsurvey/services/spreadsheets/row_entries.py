"""What one row of a ledger adds to a vessel's history."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache
from typing import Any

from shipsurvey.domain import categories, mishaps
from shipsurvey.domain import events as ev
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.dates import DAY
from shipsurvey.domain.details import FIELDS
from shipsurvey.domain.facts import Facts
from shipsurvey.domain.regime import Regime
from shipsurvey.domain.standing import standing
from shipsurvey.domain.surveys import NEW_TERM, PERIODIC
from shipsurvey.domain.vessels import Regimes, Vessel, replay
from shipsurvey.errors import InputError
from shipsurvey.ledgers.cells import same_remark
from shipsurvey.ledgers.columns import HEADINGS
from shipsurvey.ledgers.rows import LedgerRow
from shipsurvey.services.fleet.registering import worded_choice
from shipsurvey.services.mending import mended_values
from shipsurvey.services.spreadsheets import ledger_dates, privacy
from shipsurvey.services.spreadsheets.ledger_dates import DATED, Dates
from shipsurvey.text import Text

_choice = lru_cache(maxsize=1024)(worded_choice)
_BEAR_ON_STANDING = {*DATED, "category", "vessel_type", "built_on"}
_STOPPED = ("lapsed", "expired")
_SAYS = {
    "wrong_rulebook": Text(
        "第 {} 条记录已认定该船不适用此规则，本行又使它适用；请核对导入时所选的规则",
        "entry {} withdrew this rulebook as the wrong one, and this row puts the vessel under it again; check that",
    ),
    "long": Text(
        "有效期至 {}，超过规则对该船允许的期限；已按 {} 计，请核对",
        "the term to {} is longer than the rules allow this vessel; it is taken to end on {}, so check it",
    ),
    "kept": Text(
        "登记簿中已有在本系统办理的检验或证书，未按台账更改：{}",
        "a survey or certificate is recorded in the register, so these were not changed: {}",
    ),
    "stale": Text(
        "登记簿已按 {} 的台账更新，未按较早的台账更改日期",
        "the register has the ledger of {}; this older one's dates were not taken",
    ),
    "revives": Text(
        "该船证书已失效，而本行没有新的检验日期，故未作更改。如原记录有误，可由签发人转录其证书",
        "the certificate has ceased and this row shows no new survey, so nothing was changed. "
        "If the register is wrong, an issuer can transcribe the certificate",
    ),
    "prolongs": Text(
        "本行没有新的检验日期，却延长了临时证书，故未作更改",
        "this row prolongs the temporary certificate and shows no new survey, so nothing was changed",
    ),
    "lengthens": Text(
        "本行会把该船改为有效期更长的类别，故未作更改。如原记录有误，请修改船舶资料",
        "this row would move the vessel to a category with a longer term, so nothing was changed. "
        "If the register is wrong, amend the vessel",
    ),
    "cancelled": Text(
        "该船已于 {} 报废或灭失，不能再适用其他规则", "the vessel was scrapped or lost on {}, which is final"
    ),
    "no_intermediate": Text(
        "该规则没有中间检验，{} 未记为中间检验", "these rules have no intermediate survey, so {} is not recorded as one"
    ),
    "cleared": Text("有效期为空，该船改记为未发证", "the expiry is blank, so the vessel is now uncertified"),
    "category": Text("缺少“{}”，发证前须补填", 'there is no "{}"; it must be entered before a certificate is issued'),
    "typed": Text(
        "类别与船舶类型“{}”不符，按有效期较短者（{}）计",
        'the category disagrees with the type "{}"; the one with the shorter term, {}, is taken',
    ),
}


@dataclass
class Entry:
    """The events for a row, with what a person should know of them."""

    row: LedgerRow
    regime: Regime
    as_of: date
    today: date
    events: list[ev.Event] = field(default_factory=list)
    cautions: list[Text] = field(default_factory=list)
    changes: dict[str, tuple[object, object]] = field(default_factory=dict)

    def leave_out_intermediate(self) -> None:
        """A form with a column for each kind of survey has one for this kind, whether or not the rules know it."""
        row = self.row
        if "intermediate" not in self.regime.surveys and row.intermediate_on and row.last_survey_on:
            self.cautions.append(_SAYS["no_intermediate"].format(row.intermediate_on))
            row.intermediate_on = None

    def add(self, office_id: int, owner_id: int | None) -> None:
        row, facts = self.row, self._facts()
        described = {name: getattr(row, name) for name in FIELDS}
        details = ev.Details(office_id=office_id, owner_id=owner_id, extra=row.extra, **described)
        self.events.append(ev.Registered(on=self.today, details=details))
        self._enrol(facts)

    def update(self, vessel: Vessel, past: Sequence[ev.Recorded], regimes: Regimes, owner_id: int | None) -> None:
        """`vessel` is what its `past` leaves."""
        before = vessel.cycles.get(self.regime.rulebook)
        if before is None and (gone := vessel.cycle().cancelled):
            why = _SAYS["cancelled"].format(gone.on)
            raise InputError(why.zh, why.en)
        self._compare(vessel, owner_id)
        if undone := mended_values.undone_by(self.changes, past, self.regime.rulebook):
            self.events, self.changes, self.cautions = [], {}, [undone]
        if before is None and self.events:
            self._after_enrolling(past, regimes)
        if before is None or self.changes.keys().isdisjoint(_BEAR_ON_STANDING):
            return
        if objection := _unearned(before, self.cycle_after(past, regimes), self.today):
            self.events, self.changes, self.cautions = [], {}, [objection]

    def cycle_after(self, past: Sequence[ev.Recorded], regimes: Regimes, day: date = date.max) -> Cycle:
        return replay(self._added_to(past), regimes, day).cycle(self.regime.rulebook)

    def _added_to(self, past: Sequence[ev.Recorded]) -> list[ev.Recorded]:
        return [*past, *(ev.Recorded(number, event) for number, event in enumerate(self.events, len(past) + 1))]

    def _after_enrolling(self, past: Sequence[ev.Recorded], regimes: Regimes) -> None:
        """A further rulebook is no fresh start for the vessel."""
        history = self._added_to(past)
        for ground in mishaps.untold(replay(history, regimes), history):
            self.events.append(ground)
            self.cautions.append(mishaps.in_words(ground))
        replaced = (each for each in past if isinstance(each.event, ev.Unenrolled) and each.event.instead)
        if wrong := [each.sequence for each in replaced if each.event.rulebook == self.regime.rulebook]:
            self.cautions.append(_SAYS["wrong_rulebook"].format(wrong[-1]))

    def _compare(self, vessel: Vessel, owner_id: int | None) -> None:
        """A blank cell erases no detail, and nothing that was surveyed or certified here is overridden."""
        row, facts, cycle = self.row, self._facts(), vessel.cycles.get(self.regime.rulebook)
        given = {name: getattr(row, name) for name in FIELDS if name != "registration_no"} | {"owner_id": owner_id}
        certified = any(each.decisions for each in vessel.cycles.values())
        kept: list[str] = []
        details = self._differing(given, vars(vessel.details), kept if certified else None)
        remarks = vessel.details.extra
        if row.extra != remarks:
            remarks = privacy.without_personal(remarks)
        if new := {name: text for name, text in row.extra.items() if not same_remark(text, remarks.get(name, ""))}:
            details["extra"] = remarks | self._differing(new, remarks, None)
        changed = {}
        if cycle:
            changed = self._differing(facts, cycle.own_facts, kept if cycle.decisions else None)
        if details or changed:
            rulebook = cycle.rulebook if cycle else ""
            self.events.append(ev.Amended(on=self.today, rulebook=rulebook, details=details, facts=changed))
        if cycle is None:
            self.changes["rulebook"] = (None, self.regime.edition)
            self._enrol(facts)
        elif ledger_dates.is_settled(cycle):
            held = (ledger_dates.told(cycle), ledger_dates.stated(cycle))
            kept += [name for name in DATED if getattr(row, name) not in (None, False, *(each[name] for each in held))]
        else:
            self._redate(cycle, cycle.vessel_facts | details | cycle.own_facts | changed)
        if kept:
            names = Text.join((HEADINGS[name.removesuffix("_id")] for name in kept), "、", ", ")
            self.cautions.append(_SAYS["kept"].format(names))

    def _differing(self, given: dict[str, Any], held: Facts, kept: list[str] | None) -> dict[str, Any]:
        found = {}
        for name, item in given.items():
            if item is None or item == held.get(name):
                continue
            if kept is not None and held.get(name) is not None:
                kept.append(name)
            else:
                found[name], self.changes[name] = item, (held.get(name), item)
        return found

    def _facts(self) -> dict[str, Any]:
        facts = {}
        for name in ("category", "area"):
            if given := getattr(self.row, name):
                try:
                    facts[name] = _choice(self.regime.rulebook, name, given)
                except InputError as error:
                    if any(name in rule.when for rule in self.regime.terms):
                        raise
                    self.row.extra = self.row.extra | {HEADINGS[name].zh: given}
                    self.cautions.append(error.text)
        typed = categories.by_type(self.regime.rulebook, self.row.vessel_type or "")
        if typed and "category" in facts and categories.shortens(self.regime, typed, facts["category"]):
            self.cautions.append(_SAYS["typed"].format(self.row.vessel_type, typed))
        return facts

    def _enrol(self, facts: dict[str, Any]) -> None:
        regime, row = self.regime, self.row
        self.events.append(ev.Enrolled(on=self.today, rulebook=regime.rulebook, edition=regime.edition, facts=facts))
        dates = {name: getattr(row, name) for name in DATED} | {"assumed_through": self._assumed(row.valid_until)}
        stated, read = facts | {"vessel_type": row.vessel_type}, None
        if any(dates.values()):
            read = self._read(stated, dates, date.min)
            self._take(read)
        if regime.required_facts:
            cycle = Cycle(regime, stated)
            if read:
                cycle.apply(0, read, 0)
            self.cautions += (_SAYS["category"].format(HEADINGS.get(name, name)) for name in cycle.unknown_facts)

    def _redate(self, cycle: Cycle, facts: dict[str, Any]) -> None:
        row, old, held = self.row, cycle.ledger, ledger_dates.told(cycle)
        dates = ledger_dates.merged(cycle, {name: getattr(row, name) for name in DATED if name not in row.absent})
        dates["assumed_through"] = assumed = self._assumed(dates["valid_until"])
        if old and assumed and ledger_dates.is_same_term(old.expires, dates["valid_until"]):
            # Windows that have closed since the first load were not met by loading again.
            dates["assumed_through"] = old.assumed_through and min(old.assumed_through, assumed)
        new = self._read(facts, dates, old.on if old else date.min)
        if dates == held:
            return
        if old and self.as_of < old.as_of:
            self.cautions.append(_SAYS["stale"].format(old.as_of))
            return
        if cycle.term and not new.term:
            self.cautions.append(_SAYS["cleared"])
        self._take(new)
        self.changes |= {name: (held[name], dates[name]) for name in DATED if held[name] != dates[name]}

    def _assumed(self, expires: date | None) -> date | None:
        if expires is None or self.row.assumed_through:
            return expires and self.row.assumed_through
        return self.as_of - DAY if "last_survey_on" in self.row.absent else None

    def _read(self, facts: dict[str, Any], dates: Dates, not_before: date) -> ev.LedgerRead:
        return ledger_dates.read(
            self.regime, facts, dates, as_of=self.as_of, today=self.today, not_before=not_before, label=_column
        )

    def _take(self, read: ev.LedgerRead) -> None:
        self.events.append(read)
        if read.term and read.term.expires != read.valid_until:
            self.cautions.append(_SAYS["long"].format(read.valid_until, read.term.expires))


def _column(name: str) -> Text:
    return Text("“{}”列", 'column "{}"').format(HEADINGS[name])


def _unearned(before: Cycle, after: Cycle, today: date) -> Text | None:
    """What a row would give a vessel that only a survey or an issuer can."""
    was, now = before.known_facts.get("category"), after.known_facts.get("category")
    if was and not before.category_is_inferred and categories.shortens(before.regime, was, now):
        return _SAYS["lengthens"]
    if _shows_a_new_survey(before, after):
        return None
    if standing(before, today).status in _STOPPED and standing(after, today).status not in _STOPPED:
        return _SAYS["revives"]
    first, second = (ledger_dates.told(each)["temporary_until"] for each in (before, after))
    return _SAYS["prolongs"] if first and second and first < second else None


def _shows_a_new_survey(before: Cycle, after: Cycle) -> bool:
    """An occasional survey may have been for anything, so it does not count."""
    old, new = ledger_dates.told(before), ledger_dates.told(after)
    periodic = new["last_survey_kind"] in (None, *PERIODIC, *NEW_TERM)
    shown = (new["intermediate_on"], new["last_survey_on"] if periodic else None)
    known = (old["intermediate_on"], old["last_survey_on"], old["issued_on"])
    return max(filter(None, shown), default=date.min) > max(filter(None, known), default=date.min)
