"""The draught on which a book's other rules depend: as it is typed, or else as the loading conditions give it."""

from collections.abc import Sequence
from typing import ClassVar, Protocol

from shipsurvey.calculations.core import MissingInput, Subject
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.calculations.shared.stability.inputs import StabilityInputs


class Draughts(Protocol):
    """What the shared parts read of either book's `freeboard` section."""

    @property
    def draught_m(self) -> float: ...
    @property
    def strength_draught_m(self) -> float | None: ...
    def has(self, *fields: str) -> bool: ...


class Laden(Subject):
    """The base of a book's `Freeboard`. It takes no more than their draughts from the conditions, and none of their
    criteria, so the draught that stability allows may in turn depend on the freeboard.
    """

    condition: ClassVar[type[Condition]]
    given: Draughts

    def typed_or_deepest_m(self) -> float:
        if self.given.has("draught_m"):
            return self.given.draught_m
        deepest_m = deepest_draught_m([one for one in self.conditions() if not one.case.at_work])
        if deepest_m is None:
            raise MissingInput("freeboard.draught_m")
        self.note("取最深装载情况的吃水。", "It is that of the deepest loading condition.")
        return deepest_m

    def conditions(self) -> list[Condition]:
        listed = self.inputs_of("stability", StabilityInputs).has("conditions")
        return self.rows(self.condition) if listed else []


def deepest_draught_m(conditions: Sequence[Condition]) -> float | None:
    """To the millimetre. None unless the draught of every one is known."""
    return if_known(lambda: max((round(one.loading.draught_m, 3) for one in conditions), default=None))
