"""Which of the book's loading conditions a row is, and how its figures are given."""

from collections.abc import Mapping
from functools import cached_property
from typing import ClassVar, TypeVar

from shipsurvey.calculations.core import MissingInput, Subject
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.inputs import Booklet, ConditionInputs, InlandVessel, StabilityInputs
from shipsurvey.errors import InputError
from shipsurvey.text import Text

S = TypeVar("S", bound=Subject)


class Case(Subject):
    kinds: ClassVar[Mapping[str, Text]]
    stores_percent: ClassVar[Mapping[str, float]]
    """How full the book takes consumable tanks to be, by kind of condition."""

    vessel: InlandVessel
    given: StabilityInputs
    item: ConditionInputs

    @property
    def called(self) -> str:
        return self.item.called(self.number)

    @property
    def path(self) -> str:
        """Where the row stands in the particulars."""
        return f"stability.conditions[{self.number}]"

    @property
    def kind(self) -> str:
        """A condition that is named after a kind need not state it again."""
        if self.item.kind:
            return self.item.kind
        return self.called if self.called in self.kinds else "other"

    @property
    def at_work(self) -> bool:
        """Fishing or lifting, which has limits of its own and no part in the curves against draught."""
        return self.kind in ("fishing", "lifting")

    @property
    def is_full(self) -> bool:
        return self.kind in ("full", "full_departure", "full_arrival")

    @property
    def is_light(self) -> bool:
        return self.kind in ("light", "light_arrival")

    @property
    def ballasted(self) -> bool:
        """She is said to carry ballast, and so may lie deeper than her load explains."""
        return False

    @property
    def load_paths(self) -> list[str]:
        """The inputs that decide how deep she floats."""
        if self.weighed:
            return ["stability.lightship.weight_t", self.item.path("weights")]
        by_weight = self.from_hull and self.item.has("displacement_t")
        return [self.item.path("displacement_t" if by_weight else "draught_m")]

    @cached_property
    def weighed(self) -> bool:
        """It lists weights to add to the lightship, in place of totals."""
        return self.item.has("weights") or self.item.has("people")

    @cached_property
    def from_hull(self) -> bool:
        """The hull decides wherever there is one. A booklet's figures stand in only without it."""
        return self.given.has("hull")

    @property
    def booklet(self) -> Booklet:
        if not self.item.has("booklet"):
            raise MissingInput("stability.hull", f"{self.path}.booklet")
        return self.item.booklet

    def uses_kg(self) -> bool:
        """False where GM is measured or estimated, so that no other load can be tried."""
        return True

    def require_basic(self) -> None:
        """Raises NotApplicable where the book puts other criteria in place of the basic ones."""

    def require_rapids(self) -> None:
        self.require_basic()
        only_if(self.vessel.rapids)

    def in_every_condition(self, part: type[S]) -> list[S]:
        """That part of each listed condition, this one among them."""
        return [condition.other(part) for condition in self.rows(type(self.outermost))]

    def refusal(self, zh: str, en: str) -> InputError:
        where = f"{self.path} ({self.item.name})" if self.item.name else self.path
        return InputError(f"{self.path}：{zh}", f"{where}: {en}")  # The label of a row has its name.
