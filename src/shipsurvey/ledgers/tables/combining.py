"""One vessel from its rows, whatever their order. If they conflict, none is taken."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from operator import attrgetter

from shipsurvey.ledgers.columns import FIELDS
from shipsurvey.ledgers.rows import Caution, Item, LedgerRow, PassedOver, Remark
from shipsurvey.ledgers.tables import wording
from shipsurvey.ledgers.tables.choosing import Choice, Conflict
from shipsurvey.ledgers.tables.interpreting import keep_remarks
from shipsurvey.ledgers.tables.parts import Part, named
from shipsurvey.ledgers.tables.surveys import not_counted
from shipsurvey.text import Text

_NAMED_ROWS = 5
_CONTENT = attrgetter(*FIELDS, "extra")
_SAYS = {
    "aside": Text("{0}；此格未导入", "{0}; the cell was left out"),
    "repeat": Text("与{0}重复，已略过", "a duplicate of {0}; skipped"),
    "merged": Text("已并入{0}", "put into {0}"),
    "other": Text("是另一种证书（{1}），该船见{0}", "another certificate ({1}); the vessel is in {0}"),
    "only_other": Text(
        "台账中只有该船的“{0}”，没有检验证书，其日期未采用",
        'the ledger has only the vessel\'s "{0}", which is not its survey certificate, so its dates were not taken',
    ),
    "conflict": Text(
        "登记号 {0} 另见{1}，{2}；各行均未导入",
        "registration number {0} is also in {1}, and {2}; none of them was imported",
    ),
    "faulty": Text("{0}无法使用", "{0} cannot be used"),
}


def alone(part: Part) -> Iterator[Item]:
    yield from _cautions(part)
    row = part.row
    if part.faults:
        row.absent |= {fault.field for fault in part.faults if fault.field}
    if part.other:
        yield Caution(row.row, row.sheet, _SAYS["only_other"].format(part.other))
    yield row


def together(parts: Sequence[Part]) -> Iterator[Item]:
    """The rows of one registration number, which may be under several rulebooks."""
    rulebooks = dict.fromkeys(part.row.rulebook for part in parts)
    if len(rulebooks.keys() - {None}) < 2:
        yield from _one_vessel(parts)
        return
    for rulebook in rulebooks:
        yield from _one_vessel([part for part in parts if part.row.rulebook == rulebook])


def _one_vessel(parts: Sequence[Part]) -> Iterator[Item]:
    if any(part.row.name for part in parts):
        for part in parts:
            part.faults = [fault for fault in part.faults if not fault.is_blank]
    faulty = [part for part in parts if part.objections]
    if len(parts) == 1:
        yield from [parts[0].row.rejected(Text.join(parts[0].objections))] if faulty else alone(parts[0])
    elif faulty:
        yield from _rejected(parts, faulty[0])
    else:
        try:
            items = list(_combined(parts))
        except Conflict as conflict:
            items = list(_rejected(parts, conflict.text))
        yield from items


def _rejected(parts: Sequence[Part], cause: Text | Part) -> Iterator[Item]:
    for part in parts:
        row, others = part.row, [other for other in parts[: _NAMED_ROWS + 1] if other is not part][:_NAMED_ROWS]
        places = [named(other.place, row.sheet) for other in others] + [Text.same("…")] * (len(parts) > len(others) + 1)
        why = cause if isinstance(cause, Text) else _SAYS["faulty"].format(named(cause.place, row.sheet))
        shared = _SAYS["conflict"].format(row.registration_no, Text.join(places, "、", ", "), why)
        yield row.rejected(Text.join([*part.objections, shared]))


def _combined(parts: Sequence[Part]) -> Iterator[Item]:
    ours = [part for part in parts if not part.other] or list(parts)
    _set_aside_plans(ours)
    standing = [part for part in ours if not part.is_struck] or ours
    choice = Choice(standing, [part for part in parts if all(part is not each for each in standing)])
    first = choice.leading.row
    others = [part for part in parts if part is not choice.leading]
    absent = frozenset.intersection(
        *(part.row.absent | {fault.field or "" for fault in part.faults} for part in standing)
    )
    row = replace(
        first,
        **choice.values,
        absent=frozenset(name for name in absent if name and choice.values.get(name) is None),
        merged=tuple(part.place for part in others),
        remarks=tuple(remark for part in parts for remark in part.row.remarks),
    )
    keep_remarks(row, _remarks(parts, standing, row.last_survey_on))
    for part in parts:
        yield from _cautions(part)
    for part in others:
        yield from _passed_over(part, choice.leading, row)
    notes = choice.cautions + [_SAYS["only_other"].format(choice.leading.other)] * bool(choice.leading.other)
    yield from (Caution(row.row, row.sheet, text) for text in notes)
    yield row


def _set_aside_plans(parts: Sequence[Part]) -> None:
    """Beside surveys that were done, one that is still to come, or that alone has no result, is only planned."""
    judged = any(part.outcome == "passed" and not part.awaits_result and part.row.last_survey_on for part in parts)
    done = [part for part in parts if part.row.last_survey_on and not part.is_ahead]
    latest = max(
        (part.row.last_survey_on for part in done if part.row.last_survey_on and not part.awaits_result),
        default=date.min,
    )
    for part in parts:
        day = part.row.last_survey_on
        if day and ((part.is_ahead and done) or (judged and part.awaits_result and day > latest)):
            part.cautions.append(not_counted("planned", day))
            part.not_passed_on = day
            part.outcome, part.row.last_survey_on, part.row.last_survey_kind = "planned", None, None


def _remarks(parts: Sequence[Part], standing: Sequence[Part], last_survey: date | None) -> tuple[Remark, ...]:
    """All that is said of the vessel, but for what a later survey or term has overtaken."""
    done = [part for part in standing if part.is_done]
    expiry = max((part.row.valid_until for part in done if part.row.valid_until), default=None)
    kept: list[Remark] = []
    for part in (part for part in parts if part.row.remarks):
        later = [other for other in done if part.precedes(other)]
        overtaken = bool(later)
        if part.row.failed_on:
            overtaken = bool(last_survey and part.row.failed_on < last_survey)
        of_old_term = bool(part.row.valid_until and expiry and part.row.valid_until < expiry)
        remarks = part.row.remarks
        if part.other and not standing[0].other:
            remarks = tuple(each for each in remarks if wording.says_vessel_is_gone(each.text))
        elif overtaken or (part.outcome == "planned" and done):
            restated = {each.heading for other in later for each in other.row.remarks if each.subject == "status"}
            remarks = tuple(each for each in remarks if _outlasts(each, of_old_term or each.heading in restated))
        kept += remarks
    return tuple(dict.fromkeys(kept))


def _outlasts(remark: Remark, is_replaced: bool) -> bool:
    if wording.says_vessel_is_gone(remark.text) or remark.subject in ("sheet", "title", "section"):
        return True
    if remark.subject in ("result", "hidden", "struck") or is_replaced:
        return False
    return not wording.outcome(remark.text, in_passing=True)


def _passed_over(part: Part, leading: Part, vessel: LedgerRow) -> Iterator[Item]:
    row, place = part.row, named(leading.place, part.row.sheet)
    if part.other:
        yield PassedOver(row.row, row.sheet, _SAYS["other"].format(place, part.other), "other_certificate")
    elif _CONTENT(row) == _CONTENT(vessel):
        yield PassedOver(row.row, row.sheet, _SAYS["repeat"].format(place), "repeat")
        yield Caution(row.row, row.sheet, _SAYS["repeat"].format(place))
    else:
        yield PassedOver(row.row, row.sheet, _SAYS["merged"].format(place), "merged")


def _cautions(part: Part) -> Iterator[Caution]:
    for text in (*(_SAYS["aside"].format(fault.text) for fault in part.faults), *part.cautions):
        yield Caution(part.row.row, part.row.sheet, text)
