"""Merging a duplicate into the vessel that survives it, and undoing that."""

from shipsurvey.domain import events as ev
from shipsurvey.domain import matters, merge_checks, merging
from shipsurvey.domain.merging import Merge, Side
from shipsurvey.domain.regime import unknown
from shipsurvey.errors import Forbidden, InputError, NotFound, Refused
from shipsurvey.persistence import history, locks
from shipsurvey.reading import identifiers
from shipsurvey.reading.labels import labelling
from shipsurvey.services.actors import STAFF
from shipsurvey.services.duplicates import previews, results
from shipsurvey.services.fleet import registering, vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.forms import Form, Line, Number, Reasons, field
from shipsurvey.services.mending.deregistering import take_off
from shipsurvey.services.work import Work
from shipsurvey.text import Text

SIDES = {"survivor": Text("保留的记录", "The record that is kept"), "duplicate": Text("重复的记录", "The duplicate")}
_REISSUE = Text(
    "证书 {} 仍载原登记号 {}；它继续有效，但请补发", "Certificate {} shows the old number {}. It holds, but reissue it"
)
_COLLECT = Text("证书 {} 已被取代，请收回", "Certificate {} is replaced; take it back")
_STAYS = Text(
    "合并后记入的 {} 条记录仍在 {} 名下；如其中有属于 {} 的，请更正并重新记录",
    "{} entries made since the merge stay with {}. Strike out any that was about {}, and enter it there",
)
_ONLY_ONE = Text(
    "{}：此事只记在 {} 名下，对 {} 不起作用；如发生在后者，请立即在其上记录",
    "{}: this stands against {} alone, and DOES NOT STOP {}. If it befell that vessel, record it there now",
)


class Choice(Form):
    duplicate: Number = field("重复的记录", "The duplicate")
    keep: Side | None = field(
        "两者都有证书时保留哪一份", "Whose certificate is kept, where both have one", None, choices=SIDES
    )
    keep_under: dict[str, Side] = field("按规则分别选择保留的证书", "The same, for each rulebook", {})


class Order(Choice):
    reason: Reasons = field("认定为同一艘船的依据", "How you know that they are one vessel")
    owner_checked: bool = field(
        "所有人不同，已核实保留记录的所有人无误", "The owners differ, and the kept record's is the right one", False
    )
    seen: Line = field("预览的版本", "The preview's version, so that nothing has changed since", "")


class Undoing(Form):
    duplicate: Number = field("重复的记录", "The duplicate")
    reason: Reasons = field("理由", "Why")


def _open_both(work: Work, vessel_id: int, duplicate_id: int, *, writing: bool) -> tuple[VesselFile, VesselFile]:
    if writing:  # An import decides which numbers are new before it locks any vessel.
        locks.wait_for(work.connection, locks.IMPORT)
        history.lock(work.connection, [vessel_id, duplicate_id])
    survivor, duplicate = (vessel_files.open_file(work, each) for each in (vessel_id, duplicate_id))
    for file in (survivor, duplicate):
        file.require_home()
    if vessel_id == duplicate_id:
        raise InputError(
            "这是同一条记录；两者可能已经合并",
            "duplicate: that is the same record; they may be merged already",
        )
    return survivor, duplicate


def _planned(survivor: VesselFile, duplicate: VesselFile, choice: Choice, reason: str = "") -> Merge:
    for file in (survivor, duplicate):
        file.vessel.require_registered()
    rulebooks = list(survivor.vessel.cycles | duplicate.vessel.cycles)
    for rulebook in choice.keep_under.keys() - rulebooks:
        raise unknown("keep_under", rulebook, rulebooks)
    chosen = (dict.fromkeys(rulebooks, choice.keep) if choice.keep else {}) | choice.keep_under
    ours, theirs = (merging.Record(f.id, list(f.history.entries), f.vessel, f.sold_at()) for f in (survivor, duplicate))
    return Merge(ours, theirs, chosen, survivor.work.regime, survivor.work.today, reason)


@labelling(Choice)
def preview(work: Work, vessel_id: int, choice: Choice) -> results.Preview:
    work.actor.require(*STAFF)
    return previews.of(work, _planned(*_open_both(work, vessel_id, choice.duplicate, writing=False), choice))


@labelling(Order)
def merge(work: Work, vessel_id: int, order: Order) -> results.Merged:
    work.actor.require("clerk", "issuer")
    survivor, duplicate = _open_both(work, vessel_id, order.duplicate, writing=True)
    plan = _planned(survivor, duplicate, order, order.reason)
    _require_allowed(work, plan, order)
    # The duplicate first, since it must let go of its number and its papers.
    take_off(duplicate, order.reason, survivor.id, plan.successor)
    for event in plan.entries:
        survivor.append(event)
    survivor.save()
    return _outcome(survivor, duplicate, _about_papers(plan))


def _require_allowed(work: Work, plan: Merge, order: Order) -> None:
    if order.seen not in ("", previews.version(plan)):
        raise Refused("预览之后记录有了变动，请重新核对", "a record has changed since the preview; look at it again")
    if obstacles := previews.obstacles(work, plan):
        why = Text("不能合并：{}", "they cannot be merged: {}").format(Text.join(obstacles, "。", ". Also, "))
        raise Refused(why.zh, why.en)
    if (reasons := merge_checks.for_an_issuer(plan)) and not work.actor.has("issuer"):
        why = Text("须由签发人合并：{}", "an issuer must make this merge: {}").format(Text.join(reasons))
        raise Forbidden(why.zh, why.en)
    if plan.owners_differ and not order.owner_checked:
        raise Refused(
            "两条记录的所有人不同，重复记录的所有人将看不到该船；请核实后确认",
            "owner_checked: the owners differ, and the duplicate's will lose sight of the vessel; check, and say so",
        )


def _about_papers(plan: Merge) -> list[Text]:
    said = []
    for record in (plan.survivor, plan.duplicate):
        for rulebook, cycle in record.vessel.cycles.items():
            number = cycle.certificate_no
            if number and number != plan.after.cycles[rulebook].certificate_no:
                said.append(_COLLECT.format(number))
            elif cycle.certificate and record is plan.duplicate:
                said.append(_REISSUE.format(number, record.details.registration_no))
    return said


@labelling(Undoing)
def undo(work: Work, vessel_id: int, form: Undoing) -> results.Merged:
    """Both records are as they were, but for what has been entered since."""
    work.actor.require("issuer")
    survivor, duplicate = _open_both(work, vessel_id, form.duplicate, writing=True)
    survivor.vessel.require_registered()
    strikes = merging.undoing(survivor.history.entries, duplicate.id, form.reason)
    since = len(survivor.history.entries) - strikes[0].target
    for strike in strikes:
        survivor.append(strike)
    survivor.save()
    withdrawal = duplicate.vessel.withdrawn
    assert withdrawal
    registering.require_unused(work, duplicate.details.registration_no)
    duplicate.append(ev.Corrected(on=withdrawal.on, target=duplicate.sequence_of(withdrawal), reason=form.reason))
    duplicate.save()
    numbers = (survivor.details.registration_no, duplicate.details.registration_no)
    warnings = [_STAYS.format(since, *numbers)] if since else []
    grounds = _grounds_since(survivor, strikes[0].target)
    return _outcome(survivor, duplicate, warnings + [_ONLY_ONE.format(text, *numbers) for text in grounds])


def _grounds_since(file: VesselFile, sequence: int) -> list[Text]:
    found = (
        matters.of_ground(cycle, entry, ground).text
        for cycle in file.vessel.cycles.values()
        for entry, ground in cycle.grounds.items()
        if entry > sequence
    )
    return list(dict.fromkeys(found))


def merged_as(file: VesselFile, registration_no: str) -> int:
    """The record that was merged into this one under that number, which now leads to the survivor."""
    for each in file.vessel.merges:
        if identifiers.key(each.numbers[0]) == identifiers.key(registration_no):
            return each.duplicate
    raise NotFound(f"{registration_no} 未并入这艘船", f"{registration_no} was not merged into this vessel")


def _outcome(survivor: VesselFile, duplicate: VesselFile, warnings: list[Text]) -> results.Merged:
    return results.Merged(
        vessel=survivor.result(), duplicate=results.Record.of(duplicate.details, id=duplicate.id), warnings=warnings
    )
