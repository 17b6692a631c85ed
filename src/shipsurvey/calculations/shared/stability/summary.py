"""The loading conditions taken together: whether all are there, which governs, and how deep she may load."""

from collections.abc import Mapping
from functools import cached_property

from shipsurvey.calculations.core import (
    BY_BOOK,
    Finding,
    Grid,
    MissingInput,
    NotApplicable,
    check,
    holds,
    listing,
    value,
)
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability import columns
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.draught import AcrossConditions
from shipsurvey.calculations.shared.stability.grids import NAME, if_known
from shipsurvey.calculations.shared.stability.inputs import StabilityInputs
from shipsurvey.text import Text


class Summary(AcrossConditions):
    given: StabilityInputs

    def kinds_required(self) -> Mapping[str, Text]:
        raise NotImplementedError

    def released(self) -> bool:
        """The book accepts this vessel by her proportions, with no conditions worked."""
        raise NotImplementedError

    def released_draught_m(self) -> float:
        """The draught at which those proportions were taken."""
        raise NotImplementedError

    @check(BY_BOOK, zh="基本装载情况齐全", en="The required loading conditions")
    def conditions_required(self) -> Finding:
        only_if(not self.released())
        required = self.kinds_required()
        if not self.given.has("conditions"):
            raise MissingInput("stability.conditions")
        listed = {one.case.kind for one in self.conditions()}
        words = Text.join(required.values(), "、", ", ")
        if absent := [kind for kind in required if kind not in listed]:
            note = Text("尚缺：{}。", "Still to be listed: {}.").format(Text.join(map(required.__getitem__, absent)))
            missing = tuple(f"stability.conditions[kind = {kind}]" for kind in absent)
            return Finding("missing_input", required=words, missing=missing, note=note)
        return holds(lambda: True, words, words)

    @listing(BY_BOOK, zh="基本装载情况稳性总结表", en="Summary of the loading conditions")
    def summary(self) -> Grid:
        only_if(self.conditions())
        headings = [NAME, *(column.heading for column in columns.SUMMARY)]
        rows = [[one.case.called, *(column.cell(one) for column in columns.SUMMARY)] for one in self.conditions()]
        return Grid(headings, rows)

    @value(BY_BOOK, zh="控制衡准", en="Governing criterion")
    def governing(self) -> Text:
        return Text("{}：{}", "{}: {}").format(self._worst.case.called, self._worst.margins.governing)

    @value(BY_BOOK, "%", zh="控制衡准的裕度", en="Margin on the governing criterion")
    def margin_percent(self) -> float:
        return self._worst.margins.margin_percent

    @value(BY_BOOK, "m", zh="稳性允许的最大吃水", en="Deepest draught that stability allows")
    def allowed_draught_m(self) -> float:
        """That of the deepest condition, or if it fails, the deepest at which its load would pass."""
        if not self.conditions() and self.released():
            return self.released_draught_m()
        if not self.usual:
            raise MissingInput("stability.conditions")
        deepest = max(self.usual, key=lambda one: one.loading.draught_m)
        draught_m = deepest.margins.deepest_stable_m()
        if draught_m is None:
            raise NotApplicable
        name = deepest.case.called
        if deepest.margins.stable():
            self.note(f"已核算的最深装载情况为 {name}。", f"The deepest condition checked is {name}.")
        else:
            self.note(
                f"{name} 不合格；重心高度不变时，减载至此方合格。",
                f"{name} fails; with the same KG it passes at this draught.",
            )
        return round(draught_m, 3)

    def deepest_listed_m(self) -> float | None:
        """Whether or not that condition passes, nothing deeper has been worked."""
        known = [one.loading.draught_m for one in self.usual if columns.DRAUGHT.cell(one)]
        return round(max(known), 3) if known else None

    @property
    def usual(self) -> list[Condition]:
        """Those in which she is not fishing or lifting."""
        return [one for one in self.conditions() if not one.case.at_work]

    @cached_property
    def _worst(self) -> Condition:
        """A failure governs even while another condition is undecided."""
        known = [one for one in self.conditions() if decided(one)]
        only_if(known)
        worst = min(known, key=lambda one: one.margins.least.rank())
        if worst.margins.stable() and len(known) < len(self.conditions()):
            raise NotApplicable
        return worst


def decided(condition: Condition) -> bool:
    """It is known to pass, or known to fail."""
    return if_known(lambda: condition.margins.governing) is not None
