"""The draught on which a book's other rules depend: as it is typed, or as the loading conditions give it."""

from collections.abc import Iterable
from typing import ClassVar, Protocol, cast

from shipsurvey.calculations.core import Subject
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.calculations.shared.stability.inputs import StabilityInputs

SAME_DRAUGHT_M = 0.02
"""Two figures for one draught may differ by this, since each is rounded and one may allow for the shell plating."""


class Draughts(Protocol):
    """What the shared parts read of either book's `freeboard` section."""

    @property
    def draught_m(self) -> float: ...
    @property
    def strength_draught_m(self) -> float | None: ...
    def has(self, *fields: str) -> bool: ...
    def path(self, field: str) -> str: ...


class AcrossConditions(Subject):
    """A subject, or a part of one, that reads all the loading conditions."""

    condition: ClassVar[type[Condition]]
    """The book's own. A part takes it from its whole."""

    def conditions(self) -> list[Condition]:
        if not self.inputs_of("stability", StabilityInputs).has("conditions"):
            return []
        return self.rows(cast(AcrossConditions, self.outermost).condition)


class Laden(AcrossConditions):
    """The base of a book's `Freeboard`.

    It takes the conditions' draughts and none of their criteria, so what stability allows may depend on the freeboard.
    """

    given: Draughts

    def deepest_m(self) -> float:
        """The load line is assigned by the deepest condition, so a typed draught that is less does not count."""
        listed_m = deepest_draught_m(one for one in self.conditions() if not one.case.at_work)
        if listed_m is None or (self.given.has("draught_m") and self.given.draught_m >= listed_m):
            return self.given.draught_m
        self.note("取最深装载情况的吃水。", "It is that of the deepest loading condition.")
        return listed_m


def deepest_draught_m(conditions: Iterable[Condition]) -> float | None:
    """To the millimetre. None unless the draught of every one is known."""
    return if_known(lambda: max((round(one.loading.draught_m, 3) for one in conditions), default=None))
