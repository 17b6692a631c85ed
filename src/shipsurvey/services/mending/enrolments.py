"""Taking a vessel from under the wrong rulebook, and putting it under the right one."""

from collections.abc import Iterator

from shipsurvey.domain import concessions, corrections, ledger_terms, mishaps, rulebooks, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.matters import BY_THE_CALENDAR
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.regime import Regime
from shipsurvey.errors import InputError, Refused
from shipsurvey.services.fleet import registering
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.spreadsheets import ledger_dates
from shipsurvey.text import Text

_SAYS = {
    "dates": Text("证书各日期转入新的规则，并按其重新计算", "Its dates are carried over, and worked afresh"),
    "carried": Text("转入新的规则：{}", "Carried over: {}"),
    "dropped": Text("不再计入：{}", "No longer counts: {}"),
    "unused": Text("新的规则不使用“{}”，未转入", '"{}" is not carried over, since these rules have no use for it'),
}


def require_nothing_signed(cycle: Cycle) -> None:
    if paper := next((decision.paper for decision in reversed(cycle.decisions) if decision.paper), None):
        raise Refused(
            f"本系统已为该船签署证书 {paper.number}，不能撤销。船舶已报废或灭失的，请记录证书失效；重复登记的，请合并；"
            "证书确属误签的，请签发人先在历史记录中划去它",
            f"certificate {paper.number} was signed here, so this cannot be withdrawn. If the vessel was scrapped or "
            "lost, record that with invalidate; if it is a duplicate, merge it; if the certificate was signed in "
            "error, an issuer must first strike it out with correct",
        )
    if in_hand := [survey.number for survey in cycle.surveys.values() if survey.is_open]:
        raise Refused(
            f"第 {in_hand[0]} 号检验仍在办理，请先撤回申报或结束检验",
            f"survey {in_hand[0]} is still open; withdraw or end it first",
        )


def recorded_matters(file: VesselFile, cycle: Cycle) -> list[Text]:
    """What people have recorded against it, which only an issuer may set aside."""
    found = Owed(cycle, file.work.today).matters
    return [matter.text for matter in found if matter.kind not in (*BY_THE_CALENDAR, "temporary")]


def dropping(matters: list[Text]) -> list[Text]:
    return [_SAYS["dropped"].format(text) for text in matters]


def share_mishaps(file: VesselFile) -> list[Text]:
    """Whenever a rulebook comes or goes, or a ground comes back. Gives what a person should know of it."""
    found = mishaps.untold(file.vessel, file.history.entries)
    for ground in found:
        file.append(ground)
    return [mishaps.in_words(ground) for ground in found]


def replace(file: VesselFile, wrong: Cycle, right: Regime, reason: str) -> list[Text]:
    """Gives what a person should know of it."""
    today = file.work.today
    if right.rulebook in file.vessel.cycles:
        raise Refused(
            f"该船已适用“{rulebooks.named(right.rulebook).zh}”；改用另一版本请修改资料",
            f"instead: the vessel is under {right.rulebook} already; to change its edition, amend it",
        )
    if wrong.deficiencies.open() or wrong.waivers.dated:
        raise Refused(
            "该船有检验发现的缺陷或有期限的免除，不能转入其他规则；请签发人先划去那次检验的记录",
            "a survey's deficiencies and waivers cannot be carried over; an issuer must first strike them out",
        )
    facts, notes = _facts(wrong, right)
    file.append(ev.Unenrolled(on=today, rulebook=wrong.rulebook, reason=reason, instead=right.rulebook))
    file.append(ev.Enrolled(on=today, rulebook=right.rulebook, edition=right.edition, facts=facts))
    cycle = file.vessel.cycle(right.rulebook)
    if told := wrong.ledger:
        dates = ledger_dates.told(wrong)
        unused = [name for name in ledger_terms.unused(right) if dates[name] and name != "temporary_until"]
        notes += (_SAYS["unused"].format(words.CERTIFICATE_DATES[name]) for name in unused)
        dates |= dict.fromkeys(unused)
        known = cycle.vessel_facts | facts
        file.append(ledger_dates.read(right, known, dates, as_of=told.as_of, today=today, document=told.document))
        notes.append(_SAYS["dates"])
    for event in _carried(wrong, cycle):
        file.append(event)
    notes += share_mishaps(file)
    return notes + [_SAYS["carried"].format(text) for text in recorded_matters(file, wrong)]


def _facts(wrong: Cycle, right: Regime) -> tuple[dict[str, object], list[Text]]:
    """A category or an area means something else under other rules, so it is asked for again."""
    unused = {name for name, options in registering.fact_options(right).items() if not options} | {"category", "area"}
    labels = (registering.fact_in_words(wrong.rulebook, name, None)[0] for name in wrong.own_facts if name in unused)
    facts = {name: fact for name, fact in wrong.own_facts.items() if name not in unused}
    return facts, [_SAYS["unused"].format(label) for label in labels]


def _carried(wrong: Cycle, right: Cycle) -> Iterator[ev.Event]:
    """Nothing that stands against the vessel is lost on the way."""
    for entry, ground in wrong.grounds.items():
        try:
            yield concessions.invalidation(right, ground.on, ground.ground, ground.note)
        except InputError:
            raise Refused(
                f"第 {entry} 条的失效原因不在新的规则之列，不能转入；请签发人先划去它，改用规则后再行记录",
                f"the ground of entry {entry} is not one that these rules know; an issuer must first strike it out, "
                "and record it again afterwards",
            ) from None
    for item in wrong.conditions.values():
        yield item.model_copy(update={"rulebook": right.rulebook})
    for kind in sorted(wrong.done.keys() & {rule.kind for rule in right.regime.recurring}):
        yield from (ev.Serviced(on=day, rulebook=right.rulebook, kind=kind) for day in sorted(wrong.done[kind]))


def before_undoing(file: VesselFile, entry: ev.Recorded, reason: str) -> None:
    """The rulebook that took the other's place goes again, provided that it has nothing of its own by now."""
    withdrawal, vessel = entry.event, file.vessel
    assert isinstance(withdrawal, ev.Unenrolled)
    if withdrawal.rulebook in vessel.cycles:
        name = rulebooks.named(withdrawal.rulebook)
        raise Refused(f"该船已再次适用“{name.zh}”", f"the vessel has been put under {withdrawal.rulebook} again since")
    if withdrawal.instead not in vessel.cycles:
        return
    require_nothing_signed(vessel.cycles[withdrawal.instead])
    restored = [*file.history.entries, ev.Recorded(0, ev.Corrected(on=withdrawal.on, target=entry.sequence, reason=""))]
    old = [each.event for each in corrections.as_corrected(restored) if each.event.rulebook == withdrawal.rulebook]
    cycle = vessel.cycles[withdrawal.instead]
    for number, event in (cycle.grounds | cycle.conditions).items():
        if event.model_copy(update={"rulebook": withdrawal.rulebook}) not in old:
            raise Refused(
                f"第 {number} 条记录是其后作出的，撤回会使它丢失；请改用“撤销适用规则”，把它一并转回",
                f"entry {number} was made since, and would be lost; use unenrol, which carries it back",
            )
    file.append(ev.Unenrolled(on=file.work.today, rulebook=cycle.rulebook, reason=reason, instead=withdrawal.rulebook))
