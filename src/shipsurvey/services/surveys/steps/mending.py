"""Giving an entry its right values, and keeping what came after it."""

from datetime import date
from typing import Any, Literal, get_args

from pydantic_core import to_jsonable_python

from shipsurvey.domain import corrections, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.certificates import ON_A_FULL_CERTIFICATE
from shipsurvey.domain.dates import Day
from shipsurvey.domain.standing import standing
from shipsurvey.errors import InputError, NotFound, Refused
from shipsurvey.services.fleet import registering
from shipsurvey.services.fleet.registering import Description, RegimeFacts, detail
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.forms import Code, Name, Number, Reasons, field
from shipsurvey.services.mending import mended_values
from shipsurvey.services.mending.previews import Plan
from shipsurvey.services.people import owners
from shipsurvey.services.spreadsheets import ledger_dates
from shipsurvey.services.surveys.steps import amending, correcting, horizons
from shipsurvey.services.surveys.steps.base import Case, Options
from shipsurvey.services.surveys.steps.upkeep import Reissue
from shipsurvey.text import Text

Blankable = Literal[
    "certificate_no",
    "issued_on",
    "last_survey_on",
    "last_survey_kind",
    "next_anniversary",
    "intermediate_on",
    "extended_until",
    "temporary_until",
]
BLANKABLE = get_args(Blankable)
_BLANKS = {name: (mended_values.LABELS | words.CERTIFICATE_DATES)[name] for name in BLANKABLE}
_REISSUED = Text("同时补发证书，载明更正后的内容", "A new certificate is signed in the same step, with what is right")


def _right(name: str) -> Any:
    return field(mended_values.LABELS[name].zh, mended_values.LABELS[name].en, None)


class _Entry(correcting.Correcting):
    entry: Number | None = field("记录序号", "The entry's number; by default, that of the certificate's dates", None)
    day: Day | None = _right("day")
    due: Day | None = _right("due")
    text: Reasons | None = _right("text")
    note: Reasons | None = _right("note")
    registration_no: Code | None = detail("registration_no")
    name: Name | None = detail("name")


class Mend(RegimeFacts, Description, amending.CertificateDates, _Entry):
    """Give an entry its right values. Later surveys are kept, and count for what they would have met."""

    command, title, roles = "mend", Text("更正记录", "Mend an entry"), ("clerk", "surveyor", "issuer")
    explanation = Text(
        "请把写错的地方改成正确的内容。原记录仍留在历史中；其后的检验都会保留，并按正确的日期重新计算。",
        "Change what is wrong. The entry stays in the history, and later surveys are kept and worked again.",
    )

    blank: list[Blankable] = field("应为空的栏目", "A field that should have been empty", [], choices=_BLANKS)
    reissue: bool = field("同时补发证书", "Reissue the certificate in the same step", False)

    @classmethod
    def options(cls, case: Case) -> Options:
        return {**amending.Transcribe.options(case), **registering.fact_options(case.cycle.regime)}

    @classmethod
    def held(cls, case: Case, event: ev.Event) -> dict[str, Any]:
        """The fields that this entry has, with what it says now."""
        values = mended_values.held(event)
        if "owner_id" in values:
            owner = owners.row(case.work, values["owner_id"])
            values |= {"owner": owner and owner.name, "owner_reference": owner.reference if owner else ""}
        return {name: item for name, item in values.items() if name in cls.model_fields}

    def plan(self, case: Case) -> Plan:
        self.require_today(case)
        target = mendable(case, self.entry)
        case.cycle = case.file.vessel.cycle(target.event.rulebook)
        changes = self._changes(case, target)
        right = {target.sequence: _mended(case, target, changes)}
        right |= {each.sequence: _mended(case, each, changes) for each in _recorded_with(case.file, target)}
        plan = correcting.mend(case, right, self.reason)
        if self.reissue:
            _require_reissuable(case)
            plan.notes.append(_REISSUED)
        return plan

    def _changes(self, case: Case, target: ev.Recorded) -> dict[str, Any]:
        held = self.held(case, target.event)
        own = {*correcting.Correcting.model_fields, "entry", "blank", "reissue"}
        given = self.model_dump(exclude=own, exclude_defaults=True) | self.facts_for(case.cycle.regime)
        if both := [name for name in self.blank if given.get(name) not in (None, "", held.get(name))]:
            raise InputError(f"{both[0]}：不能既填新值又清空", f"{both[0]}: give a new value or blank it, not both")
        given = {name: item if item != "" else None for name, item in given.items()} | dict.fromkeys(self.blank)
        if strays := [name for name in given if name not in held]:
            raise InputError(
                f"{strays[0]}：第 {target.sequence} 条记录没有这一项",
                f"{strays[0]}: entry {target.sequence} has no such field; it has {', '.join(held)}",
            )
        if isinstance(target.event, ev.LedgerRead):
            given = {name: item or None for name, item in given.items()}
        if "owner" in held:
            given.pop("owner_reference", None)
            if given.pop("owner", None) and self.owner:
                given["owner_id"] = amending.owner_named(case, self.owner, self.owner_reference)
        was = to_jsonable_python(mended_values.held(target.event))
        if not (changes := {name: item for name, item in given.items() if to_jsonable_python(item) != was[name]}):
            raise InputError("没有任何改动", "nothing would change")
        return changes

    def before_saving(self, case: Case) -> None:
        if self.reissue:
            mended = Case(case.file, case.file.vessel.cycle(case.cycle.rulebook), case.on)
            Reissue(reason=self.reason).perform(mended)
            case.paper, case.warnings = mended.paper, [each for each in [case.preview and case.preview.alarm] if each]


def dates_entry(file: VesselFile, rulebook: str) -> ev.Recorded | None:
    """The ledger's or transcribed entry from which the vessel's terms are worked."""
    return next(reversed(_ledger_entries(file, rulebook)), None)


def mendable(case: Case, sequence: int | None) -> ev.Recorded:
    """The entry as it stands."""
    history = case.file.history.entries
    if sequence is None:
        if found := dates_entry(case.file, case.cycle.rulebook):
            return mendable(case, found.sequence)
        raise InputError(
            "entry：该船没有来自台账或转录的日期，请指明要更正的记录",
            "entry: none of its dates came from a ledger or a transcription, so say which entry to mend",
        )
    if sequence > len(history) or sequence in corrections.struck_out(history):
        raise NotFound(f"没有可更正的第 {sequence} 条记录", f"entry {sequence} does not exist, or has been struck out")
    standing_now = {entry.sequence: entry.event for entry in corrections.as_corrected(history)}
    event = standing_now.get(sequence) or corrections.right_values(history).get(sequence, history[sequence - 1].event)
    if not mended_values.held(event):
        raise Refused(
            f"第 {sequence} 条（{words.EVENTS[event.type].zh}）不能更正。"
            "船舶资料有误请修改资料；其他记录可由签发人划去后重做",
            f"entry {sequence} ({words.EVENTS[event.type].lower().en}) cannot be mended. Amend the vessel if a detail "
            "is wrong; an issuer can strike out any other entry, so that it can be made again",
        )
    case.work.actor.require(*correcting.may_mend(event))
    latest = dates_entry(case.file, event.rulebook)
    if isinstance(event, ev.LedgerRead) and latest and latest.sequence != sequence:
        raise Refused(
            f"第 {sequence} 条已被第 {latest.sequence} 条取代，请更正后者",
            f"entry {latest.sequence} has taken the place of entry {sequence}; mend that one",
        )
    carried = (each for n, each in standing_now.items() if n > sequence and isinstance(each, ev.Carried))
    if isinstance(event, ev.LedgerRead) and any(each.rulebook == event.rulebook for each in carried):
        raise Refused(
            "现有证书来自合并的另一条登记，其检验记在那里。请先撤销合并，在那条登记上更正，再行合并",
            "its certificate came with a merge, and the surveys are on the other record; "
            "undo the merge, mend that record, and merge again",
        )
    return ev.Recorded(sequence, event)


def _recorded_with(file: VesselFile, target: ev.Recorded) -> list[ev.Recorded]:
    """A casualty befalls the vessel, so it has an entry under each rulebook."""
    if not isinstance(target.event, ev.Invalidated):
        return []
    others = (each for each in corrections.as_corrected(file.history.entries) if each.event.type == target.event.type)
    return [
        each
        for each in others
        if each.event.rulebook != target.event.rulebook
        and each.event.model_copy(update={"rulebook": target.event.rulebook}) == target.event
    ]


def _mended(case: Case, target: ev.Recorded, changes: dict[str, Any]) -> ev.Mendable:
    event = target.event
    assert isinstance(event, ev.Mendable)
    if isinstance(event, ev.LedgerRead):
        return _ledger(case, target.sequence, event, changes)
    if isinstance(event, ev.Amended):
        return _amendment(case, target.sequence, event, changes)
    day = changes.get("day", event.on)
    if day > case.work.today:
        raise InputError(f"day：不能晚于今天（{case.work.today}）", f"day: cannot be after today, {case.work.today}")
    right = event.model_copy(update={"on": day} | {name: item for name, item in changes.items() if name != "day"})
    if isinstance(right, ev.ConditionImposed):
        horizons.require_within(case, horizons.OUTLASTS_ANY_TERM_YEARS, "due", right.due)
        if right.due < right.on:
            raise InputError(f"due：期限不得早于 {right.on}", f"due: cannot be before {right.on}")
    if isinstance(right, ev.Serviced) and right.kind not in words.SERVICES:
        _require_told_in_time(case, target.sequence, right)
    return right


def _require_told_in_time(case: Case, sequence: int, right: ev.Serviced) -> None:
    """A survey that was carried out after the entry was made must be applied for, and cannot be slipped in here."""
    recorded_at = case.file.history.entries[sequence - 1].recorded_at
    assert recorded_at
    if right.on > (latest := recorded_at.astimezone(case.work.now.tzinfo).date()):
        raise Refused(
            f"day：不能晚于补记之日 {latest}；此后的检验须申报办理",
            f"day: cannot be after {latest}, when it was entered; a later survey must be applied for",
        )


def _ledger(case: Case, sequence: int, told: ev.LedgerRead, changes: dict[str, Any]) -> ev.LedgerRead:
    cycle, dates = case.cycle, mended_values.held(told) | changes
    if changes.get("last_survey_on"):
        dates["assumed_through"] = None
    if not (dates["valid_until"] or dates["temporary_until"]):
        raise InputError("valid_until：必须填写", "valid_until: is needed")
    before = case.file.before(sequence + 1).cycle(cycle.rulebook)
    earlier = [each.event.on for each in _ledger_entries(case.file, cycle.rulebook) if each.sequence < sequence]
    right = ledger_dates.read(
        cycle.regime,
        before.vessel_facts | before.own_facts,
        dates,
        as_of=told.as_of,
        today=case.work.today,
        not_before=max(earlier, default=date.min),
        document=told.document,
    )
    begun = [each.application.on for each in cycle.surveys.values() if each.stage not in ("withdrawn", "refused")]
    first = min([*begun, *(each.on for each in cycle.decisions)], default=date.max)
    if right.on > max(first, told.on):
        raise Refused(
            f"发证日期和最近检验日期不能晚于 {first}：该船自那天起已在本系统办理",
            f"the days of issue and of the last survey cannot be after {first}, when this register took over",
        )
    return right


def _ledger_entries(file: VesselFile, rulebook: str) -> list[ev.Recorded]:
    entries = corrections.as_corrected(file.history.entries)
    return [each for each in entries if isinstance(each.event, ev.LedgerRead) and each.event.rulebook == rulebook]


def _amendment(case: Case, sequence: int, amended: ev.Amended, changes: dict[str, Any]) -> ev.Amended:
    for later in corrections.as_corrected(case.file.history.entries):
        if later.sequence > sequence and isinstance(later.event, ev.Amended | ev.Certified):
            facts = later.event.facts if later.event.rulebook == amended.rulebook else {}
            if overridden := sorted(changes.keys() & {*later.event.details, *facts}):
                name = overridden[0].removesuffix("_id")
                raise Refused(
                    f"{name}：第 {later.sequence} 条记录已再次改动此项，请更正那一条，或修改资料",
                    f"{name}: entry {later.sequence} has changed it since; mend that one, or amend the vessel",
                )
    details = {name: changes.get(name, item) for name, item in amended.details.items()}
    facts = {name: changes.get(name, item) for name, item in amended.facts.items()}
    if "category" in changes:
        vessel_type = changes.get("vessel_type", case.file.details.vessel_type)
        registering.require_category_fits(case.cycle.regime, changes["category"], vessel_type)
    amending.require_as_assessed(case, changes)
    return amended.model_copy(update={"details": details, "facts": facts})


def _require_reissuable(case: Case) -> None:
    case.work.actor.require("issuer")
    status = standing(case.file.vessel.cycle(case.cycle.rulebook), case.on).status
    if status not in ON_A_FULL_CERTIFICATE:
        raise Refused(
            f"reissue：更正后证书状态为“{words.STATUSES[status].zh}”，不能补发",
            f"reissue: only a full certificate in force can be reissued, and once mended this one is {status}",
        )
