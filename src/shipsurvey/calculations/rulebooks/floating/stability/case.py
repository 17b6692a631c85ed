"""This book's kinds of loading condition (7.1.2)."""

from functools import cached_property

from shipsurvey.calculations.rulebooks.floating.stability.inputs import KINDS, ConditionInputs
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.case import Case


class FloatingCase(Case):
    kinds = KINDS
    stores_percent = {"full": 100, "light": 10}

    vessel: Vessel
    item: ConditionInputs

    @cached_property
    def lifting(self) -> bool:
        lifting = self.kind == "lifting"
        if lifting and not self.vessel.crane:
            raise self.refusal("起重作业须先填写 vessel.crane", "a lifting condition needs vessel.crane")
        if not lifting and self.item.has("lift"):
            raise self.refusal("填写起吊数据时，装载情况应为“起重作业”", 'with a lift, kind must be "lifting"')
        return lifting

    def require_basic(self) -> None:
        only_if(not self.lifting)
