"""A merge must not launder: what would vanish unexamined stops it, and what it would improve takes an issuer."""

from collections.abc import Iterator
from datetime import date

from shipsurvey.domain import events as ev
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.matters import BY_THE_CALENDAR, Matter
from shipsurvey.domain.merging import Merge, Record, holds_a_certificate
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.rulebooks import named
from shipsurvey.domain.standing import Standing, standing
from shipsurvey.domain.surveys import PERIODIC
from shipsurvey.domain.terms import Term
from shipsurvey.text import Text

_SAYS = {
    "offices": Text(
        "两条记录分属不同机构。请先办理转籍，或由登记有误的机构撤销其登记",
        "two offices hold these records. Move one by a change of port, or have the office in error withdraw its own",
    ),
    "cancelled": Text(
        "{0} 已报废或灭失，而 {1} 没有。如属实，请先在 {1} 上同样记录；如有误，请先更正 {0} 的该条记录",
        "{0} is scrapped or lost, and {1} is not. If that is true, record it on {1} first; if not, strike it out",
    ),
    "in_hand": Text(
        "{} 的第 {} 号检验尚未办结。请先办结或撤回，或改为保留该记录及其证书",
        "{} has survey {} in hand. Finish or withdraw it first, or keep that record and its certificate",
    ),
    "choose": Text(
        "两条记录都有“{}”的证书，请选择保留哪一份", "keep: both hold a certificate under {}; choose whose is kept"
    ),
    "owner": Text(
        "{0} 的证书涉及另一所有人，不能转到 {1}。请改为保留 {0}；如所有人登记有误，请先修改资料",
        "the certificate of {0} tells of another owner, so it cannot pass to {1}. Keep {0} instead; "
        "or, if an owner was entered wrongly, amend that first",
    ),
    "edition": Text(
        "两条记录适用“{}”的不同版本，请先修改资料使其一致", "they are under two editions of {}; amend one of them first"
    ),
    "waivers": Text(
        "{0} 的证书附有免除或等效，不能转移。请改为保留 {0}",
        "the certificate of {0} rests on a waiver, which cannot be moved. Keep {0} instead",
    ),
    "temporary": Text(
        "{0} 持有临时证书，合并后会有两份证书。请保留 {0} 的证书，或先了结临时证书",
        "{0} holds a temporary certificate, so there would be two. Keep the certificate of {0}, or settle that first",
    ),
    "of_its_survey": Text(
        "{0} 有不能转移的未了事项：{1}。请改为保留 {0}，或先经检验了结",
        "{0} has an open matter that cannot be moved: {1}. Keep {0} instead, or settle it by a survey first",
    ),
    "unexamined": Text(
        "{0}：{1}，而保留的证书上没有此后的相应检验。请保留 {0} 的证书，或先进行该检验；如日期有误，请先更正",
        "{0}: {1}, and the certificate that is kept shows no such survey since. Keep the certificate of {0}, or carry "
        "out the survey first; if a date is wrong, correct it first",
    ),
    "improves": Text("{} 在“{}”下的状态或日期会变好", "the standing or the dates of {} would improve under {}"),
    "replaces": Text("已签发的证书 {} 将被取代", "certificate {}, which was signed here, would be replaced"),
    "owners": Text("两条记录的所有人不同", "the two records have different owners"),
}
_CARRIED = ("ground", "condition")


def obstacles(merge: Merge) -> list[Text]:
    """Each with the way forward."""
    survivor, duplicate = merge.survivor, merge.duplicate
    if survivor.details.office_id != duplicate.details.office_id:
        return [_SAYS["offices"]]
    found = [*_cancelled(survivor, duplicate), *_cancelled(duplicate, survivor), *_in_hand(merge)]
    for rulebook in merge.rulebooks:
        if merge.kept(rulebook) is None:
            found.append(_SAYS["choose"].format(named(rulebook)))
            continue
        found += _against_taking(merge, rulebook) if rulebook in merge.taken else ()
        for record in (survivor, duplicate):
            found += _vanishing(merge, record, rulebook)
    return list(dict.fromkeys(found))


def _number(record: Record) -> str:
    return record.details.registration_no


def _cancelled(record: Record, other: Record) -> Iterator[Text]:
    gone, also = (any(cycle.cancelled for cycle in each.vessel.cycles.values()) for each in (record, other))
    if gone and not also:
        yield _SAYS["cancelled"].format(_number(record), _number(other))


def _in_hand(merge: Merge) -> Iterator[Text]:
    """The survivor's surveys go on, unless the certificate that they were applied for is set aside."""
    for record, rulebooks in ((merge.duplicate, merge.rulebooks), (merge.survivor, merge.taken)):
        for number, survey in record.vessel.surveys().items():
            if (survey.is_open or survey.awaits_transfer) and survey.application.rulebook in rulebooks:
                yield _SAYS["in_hand"].format(_number(record), number)


def _against_taking(merge: Merge, rulebook: str) -> Iterator[Text]:
    ours, theirs = merge.survivor.vessel.cycles.get(rulebook), merge.duplicate.vessel.cycles[rulebook]
    survivor, duplicate = _number(merge.survivor), _number(merge.duplicate)
    if merge.owners_differ or (merge.duplicate.sold_at and theirs.decisions):
        yield _SAYS["owner"].format(duplicate, survivor)
    if any(not waiver.until for waiver in theirs.waivers.granted.values()):
        yield _SAYS["waivers"].format(duplicate)
    if ours and ours.regime.edition != theirs.regime.edition:
        yield _SAYS["edition"].format(named(rulebook))
    if ours and any(matter.kind == "temporary" for matter in Owed(ours, merge.today).matters):
        yield _SAYS["temporary"].format(survivor)


def _vanishing(merge: Merge, record: Record, rulebook: str) -> Iterator[Text]:
    cycle, after = record.vessel.cycles.get(rulebook), merge.after.cycles[rulebook]
    if cycle is None or cycle.cancelled:
        return
    left = Owed(after, merge.today).matters
    for matter in unexamined(cycle, after, merge.today):
        yield _SAYS["unexamined"].format(_number(record), matter.text)
    for matter in Owed(cycle, merge.today).matters if record is merge.duplicate else ():
        if matter.kind not in (*BY_THE_CALENDAR, *_CARRIED) and not _is_told_alike(matter, left):
            yield _SAYS["of_its_survey"].format(_number(record), matter.text)


def unexamined(cycle: Cycle, kept: Cycle, day: date) -> list[Matter]:
    """What a record had missed by that day, and the certificate that is kept neither owes nor shows a survey for."""
    left = Owed(kept, day).matters
    missed = (matter for matter in Owed(cycle, day).matters if matter.kind in BY_THE_CALENDAR)
    return [matter for matter in missed if not (_still_lapses(matter, left) or _was_examined(matter, cycle, kept))]


def _is_told_alike(matter: Matter, left: list[Matter]) -> bool:
    """A temporary certificate that a ledger told of comes with the ledger's reading."""
    return matter.survey is None and any((each.kind, each.until) == (matter.kind, matter.until) for each in left)


def _still_lapses(matter: Matter, left: list[Matter]) -> bool:
    """Whether a survey that would deal with it is still owed."""
    if matter.kind == "recurring":
        return any(each.code == matter.code for each in left)
    return any(each.kind in (matter.kind, "expiry") for each in left)


def _was_examined(matter: Matter, cycle: Cycle, after: Cycle) -> bool:
    old, new = cycle.term, after.term
    assert old, "only a term has days to miss"
    if new is None:
        return False
    if matter.kind == "expiry":
        return new.starts >= old.renewal.opens or new.expires == old.expires
    if matter.kind == "window":
        return _met_window(matter, old, new, after)
    if matter.subject == "special":
        return new.special
    was, now = (max(each.done.get(matter.subject, ()), default=date.min) for each in (cycle, after))
    return now > was


def _met_window(matter: Matter, old: Term, new: Term, after: Cycle) -> bool:
    window = next(each for each in old.windows if matter.id == f"window-{each.closes}")
    kinds = PERIODIC if window.kind == "annual" else (window.kind,)
    days: list[date | None] = [new.starts]
    days += (
        each.completed_on for each in after.decisions if isinstance(each, ev.Certified) and each.counts_as in kinds
    )
    if ledger := after.ledger:
        days += (ledger.intermediate_on, ledger.last_survey_on if ledger.last_survey_kind in (None, *kinds) else None)
    return any(day and day >= window.opens for day in days)


def for_an_issuer(merge: Merge) -> list[Text]:
    """Why a clerk may not make this merge alone."""
    found = [_SAYS["owners"]] if merge.owners_differ else []
    for rulebook in filter(merge.kept, merge.rulebooks):
        after = merge.after.cycles[rulebook]
        now = standing(after, merge.today)
        for record in (merge.survivor, merge.duplicate):
            cycle = record.vessel.cycles.get(rulebook)
            if cycle and holds_a_certificate(cycle):
                improves = _is_better(now, standing(cycle, merge.today))
            else:  # An empty duplicate has no standing to improve on.
                improves = record is merge.survivor and rulebook in merge.taken
            found += [_SAYS["improves"].format(_number(record), named(rulebook))] if improves else []
            if cycle and cycle.certificate not in (None, after.certificate):
                found.append(_SAYS["replaces"].format(cycle.certificate and cycle.certificate.number))
    return found


def _is_better(now: Standing, before: Standing) -> bool:
    if now.in_force and not before.in_force:
        return True
    new, old = _last_days(now), _last_days(before)
    return any(new.get(what, date.max) > day for what, day in old.items())


def _last_days(found: Standing) -> dict[object, date]:
    days: dict[object, date | None] = {(each.kind, each.detail): each.due for each in reversed(found.obligations)}
    days |= {"term": found.valid_until, "window": found.next_survey.closes if found.next_survey else None}
    return {what: day for what, day in days.items() if day}
