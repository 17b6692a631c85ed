"""Withdrawing a registration or an enrolment that was made in error."""

from shipsurvey.domain import events as ev
from shipsurvey.errors import Refused
from shipsurvey.persistence import notices
from shipsurvey.services.fleet import scope
from shipsurvey.services.forms import CodeOrBlank, field
from shipsurvey.services.mending import deregistering, enrolments
from shipsurvey.services.mending.previews import Plan
from shipsurvey.services.surveys.steps.amending import Enrol
from shipsurvey.services.surveys.steps.base import Case, Options
from shipsurvey.services.surveys.steps.correcting import Correcting
from shipsurvey.text import Text

_GOES = Text(
    "该船退出所有名单和提醒，登记号 {} 可再次使用；历史记录仍可查阅",
    "The vessel leaves every list and reminder, and its number, {}, is free again. Its history can still be read",
)


class Deregister(Correcting):
    """Withdraw a registration that was made in error. The vessel keeps its history, and its number is freed."""

    command, title, roles = "deregister", Text("撤销登记", "Withdraw the registration"), ("clerk", "issuer")
    explanation = Text(
        "仅适用于本不该有的登记。船舶报废或灭失的，请记录证书失效。",
        "Only for a registration that should never have been made. For a vessel that was scrapped or lost, invalidate.",
    )

    def plan(self, case: Case) -> Plan:
        self.require_today(case)
        file, matters = case.file, []
        if file.vessel.merges:
            raise Refused("已有重复的登记并入该船，请先撤销合并", "a duplicate was merged into it; undo that first")
        for cycle in file.vessel.cycles.values():
            enrolments.require_nothing_signed(cycle)
            matters += enrolments.recorded_matters(file, cycle)
        file.append(ev.Deregistered(on=case.on, reason=self.reason))
        notes = [_GOES.format(file.details.registration_no), *enrolments.dropping(matters)]
        return Plan(notes=notes, needs_issuer=bool(matters))

    def before_saving(self, case: Case) -> None:
        deregistering.let_go(case.work, [case.file.id])


class Unenrol(Correcting):
    """Withdraw an enrolment under the wrong rulebook. Its dates and open matters can be carried to the right one."""

    command, title, roles = "unenrol", Text("撤销适用规则", "Withdraw a wrong rulebook"), ("clerk", "issuer")
    explanation = Text(
        "选择正确的规则后，证书日期和未了事项一并转入。该船只适用这一种规则时，必须选择。",
        "Name the right rulebook, and the dates and open matters go with the vessel. One is needed if it has no other.",
    )

    instead: CodeOrBlank | None = field("应适用的规则", "The right rulebook or edition", None)

    @classmethod
    def options(cls, case: Case) -> Options:
        return {"instead": Enrol.options(case)["edition"]}

    def plan(self, case: Case) -> Plan:
        self.require_today(case)
        file, cycle = case.file, case.cycle
        if len(file.vessel.cycles) > 1 and not self.rulebook:
            raise Refused("rulebook：请指明要撤销哪一种规则", "rulebook: say which of its rulebooks is the wrong one")
        enrolments.require_nothing_signed(cycle)
        shared = enrolments.share_mishaps(file)
        if self.instead:
            right = case.work.regime(self.instead.lower(), file.details.office_id)
            notes = enrolments.replace(file, cycle, right, self.reason)
            return Plan(notes=[*shared, *notes, *scope.warnings(file.details, file.vessel.cycle(right.rulebook))])
        if len(file.vessel.cycles) == 1:
            raise Refused(
                "instead：该船只适用这一种规则，请指明正确的规则；若登记本身有误，请撤销登记",
                "instead: this is its only rulebook, so name the right one; or deregister the vessel",
            )
        matters = enrolments.recorded_matters(file, cycle)
        file.append(ev.Unenrolled(on=case.on, rulebook=cycle.rulebook, reason=self.reason))
        return Plan(notes=[*enrolments.dropping(matters), *shared], needs_issuer=bool(matters))

    def before_saving(self, case: Case) -> None:
        notices.take_back_about(case.work.connection, [case.file.id], case.cycle.rulebook)
