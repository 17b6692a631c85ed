"""Steps that put the record right. Each can be previewed, and saves nothing but what was previewed."""

from dataclasses import replace
from datetime import date

from shipsurvey.domain import corrections, reworking
from shipsurvey.domain import events as ev
from shipsurvey.errors import InputError, Refused
from shipsurvey.services.actors import Role
from shipsurvey.services.fleet import registering, vessel_files
from shipsurvey.services.forms import CodeOrBlank, Number, Reasons, field
from shipsurvey.services.mending import enrolments, mended_values, merged_records, previews
from shipsurvey.services.mending.previews import Plan
from shipsurvey.services.people import owners
from shipsurvey.services.surveys.steps.base import Case, VesselStep
from shipsurvey.text import Text


class Correcting(VesselStep):
    reason: Reasons = field("理由", "Why")
    dry_run: bool = field("只预览，不保存", "Preview it, and save nothing", False)
    seen: CodeOrBlank | None = field("预览码", "The preview's code: save only if that is still what it does", None)

    @classmethod
    def fits(cls, case: Case) -> bool:
        return False  # It is offered beside the history instead.

    def plan(self, case: Case) -> Plan:
        """Append the correction to the file."""
        raise NotImplementedError

    def before_saving(self, case: Case) -> None:
        """Whatever else goes with it, which a preview must not do."""

    def perform(self, case: Case) -> None:
        file, known = case.file, len(case.file.history.entries)
        plan = self.plan(case)
        _require_sound(case)
        merged_records.require_still_examined(file, known)
        preview = previews.of(file, known, plan)
        case.preview = replace(preview, saved=not self.dry_run)
        case.warnings += preview.warnings
        if self.dry_run:
            return
        previews.require_as_previewed(self.seen, preview.seen)
        if preview.needs_issuer and not case.work.actor.has("issuer"):
            raise previews.refused_to_a_clerk()
        self.before_saving(case)

    def require_today(self, case: Case) -> None:
        if case.on != case.work.today:
            raise InputError(
                "on：更正不能倒填日期；记录的正确日期请填在相应的栏目中",
                "on: a correction cannot be dated back; to give an entry its right day, mend it with `day`",
            )


def _require_sound(case: Case) -> None:
    """An earlier number or owner may come back, which the register has since given away or removed."""
    details = case.file.details
    if case.file.vessel.withdrawn:
        return
    if vessel_files.registered_as(case.work, details.registration_no) not in (None, case.file.id):
        raise InputError(
            f"登记号 {details.registration_no} 已被另一条登记使用；请先修改或撤销那条登记",
            f"registration_no: {details.registration_no} is taken by another record; amend or deregister that first",
        )
    registering.require_unused(case.work, details.registration_no, case.file.id)
    if details.owner_id and not owners.row(case.work, details.owner_id):
        raise Refused(
            "当时的所有人已随撤销的导入一并删除；请重新导入、登记或修改资料",
            "the owner that it names went with a withdrawn import; import, register or amend the vessel afresh",
        )


class Correct(Correcting):
    """Strike out a mistaken entry. Both it and the correction stay in the history."""

    command, title, roles = "correct", Text("划去记录", "Strike out an entry"), ("issuer",)
    explanation = Text(
        "划去之后，这条记录视同从未发生。若只是日期或内容写错，请改用“更正”。",
        "An entry that is struck out never happened. If only a date or a word in it is wrong, mend it instead.",
    )

    entry: Number = field("记录序号", "The entry's number")

    def plan(self, case: Case) -> Plan:
        case.file.append(corrections.strike_out(case.file.history.entries, self.entry, self.reason))
        return Plan(self.entry)


def may_mend(event: ev.Event) -> tuple[Role, ...]:
    """Whoever could have made the entry, and an issuer."""
    if isinstance(event, ev.LedgerRead | ev.Amended):
        return "clerk", "issuer"
    return ("clerk", "surveyor", "issuer") if isinstance(event, ev.Serviced) else ("surveyor", "issuer")


def mend(case: Case, right: dict[int, ev.Mendable], reason: str, undoes: int | None = None) -> Plan:
    """Append the right values of these entries, with all that follows from them."""
    file, before = case.file, list(case.file.history.entries)
    target = min(right)
    was = corrections.as_it_stands(before, target)
    days = {event.on for event in (was, right[target])}
    standings = {day: file.standings(day) for day in days}
    file.append(reworking.mend(before, case.work.regime, right, reason, undoes))
    notes = list(reworking.findings(before, file.history.entries))
    # To move a ground's day on is to say that the vessel was free to operate meanwhile.
    excuses = any(_excuses(case, day, [each.status for each in then]) for day, then in standings.items())
    return Plan(undoes or target, mended_values.compared(file, was, right[target]), notes, needs_issuer=excuses)


def _excuses(case: Case, day: date, statuses: list[str]) -> bool:
    pairs = zip(statuses, case.file.standings(day), strict=True)
    return any(was in ("lapsed", "expired", "cancelled") and now.in_force for was, now in pairs)


def may_undo(history: corrections.History, sequence: int) -> tuple[Role, ...]:
    event = history[sequence - 1].event
    if isinstance(event, ev.Mended):
        return may_mend(event.right[event.target])
    return ("issuer",) if isinstance(event, ev.Corrected) else ("clerk", "issuer")


class Undo(Correcting):
    """Take back a mend, a striking out or a withdrawal, by a further entry."""

    command, title, roles = "undo", Text("撤回更正", "Undo a correction"), ("clerk", "surveyor", "issuer")
    when_off_the_register = True

    entry: Number = field("更正记录的序号", "The correction's own number in the history")

    def plan(self, case: Case) -> Plan:
        self.require_today(case)
        file, history = case.file, case.file.history.entries
        if self.entry not in corrections.can_be_undone(history):
            file.vessel.require_registered()
            raise Refused(
                f"第 {self.entry} 条不是可以撤回的更正：它不是更正，或已被其后的记录取代",
                f"entry {self.entry} cannot be undone: it is no correction, or a later one has overtaken it",
            )
        case.work.actor.require(*may_undo(history, self.entry))
        entry = history[self.entry - 1]
        event = entry.event
        if isinstance(event, ev.Mended):
            return mend(case, corrections.values_before(history, entry), self.reason, undoes=self.entry)
        if isinstance(event, ev.Corrected):
            file.append(corrections.restore(history, entry, self.reason))
            return Plan(self.entry, notes=enrolments.share_mishaps(file))
        if isinstance(event, ev.Unenrolled):
            enrolments.before_undoing(file, entry, self.reason)
        file.append(ev.Corrected(on=event.on, rulebook=event.rulebook, target=self.entry, reason=self.reason))
        return Plan(self.entry, notes=enrolments.share_mishaps(file))
