"""The fire integrity of bulkheads and decks (5.3.2 to 5.3.6, 5.6.2)."""

from collections.abc import Iterator
from typing import cast, get_args

from shipsurvey.calculations.core import Finding, NotApplicable, Reading, check, for_surveyor, holds
from shipsurvey.calculations.rulebooks.floating.fire import inputs
from shipsurvey.calculations.rulebooks.floating.fire.inputs import RATINGS, SPACES, FireSubject, Rating, Space
from shipsurvey.calculations.rulebooks.floating.passengers import Capacity
from shipsurvey.text import Text

SHORT_SERVICE = Reading(
    "5.3.3.3(2)",
    "“于等于30m”按小于或等于 30 m 理解；各处引用的 5.3.4.3 即 5.3.3.3。",
    '"于等于30m" is 30 m or less. References to 5.3.4.3 mean 5.3.3.3.',
)
DASH = Reading(
    "5.3.3.3(1)",
    "甲板表的行为下方处所、列为上方处所。“—”未给出等级：A-60 可接受，较低的钢质分隔由验船师判断。",
    "In the deck table a row is the space below and a column the space above. A dash gives no rating: "
    "A-60 is accepted, and a surveyor decides a lesser steel deck.",
)
READINGS = (SHORT_SERVICE, DASH)

RANK: tuple[Rating, ...] = get_args(Rating)
CLASSES: tuple[Space, ...] = get_args(Space)[:8]
# Of two ratings, the lower is for sprinklers on both sides. The bulkhead table is symmetrical.
BULKHEADS = """
    A-0  A-0  A-15  A-0  A-60   A-0    A-30      A-30
    .    C    B-0   B-0  A-60   A-0    A-15/A-0  A-0
    .    .    C     B-0  A-60   A-0    A-15/A-0  A-30
    .    .    .     B-0  A-60   A-0    A-15/A-0  A-0
    .    .    .     .    steel  steel  A-30      A-60
    .    .    .     .    .      steel  A-0       A-0
    .    .    .     .    .      .      steel     A-60
    .    .    .     .    .      .      .         steel
"""
DECKS = """
    A-0   A-0       A-0       A-0    —      A-0    A-0    A-0
    A-0   A-0       A-0       A-0    —      A-0    A-0    A-0
    A-0   A-0       A-0       A-0    —      A-0    A-0    A-30
    A-0   A-0       A-0       steel  —      A-0    A-0    A-0
    A-60  A-60      A-60      A-60   —      steel  A-60   A-60
    A-0   A-0       A-0       A-0    steel  steel  A-0    A-0
    A-30  A-15/A-0  A-15/A-0  A-0    —      A-0    steel  A-30
    A-0   A-0       A-0       A-0    —      A-0    A-30   A-0
"""
_TABLES = {
    plane: [row.split() for row in table.strip().splitlines()]
    for plane, table in (("bulkhead", BULKHEADS), ("deck", DECKS))
}

MACHINERY = {"major_machinery", "other_machinery"}
SERVICE = {"galley", "store"}
LIVING = {"control", "corridor", "accommodation", "stairway"}

Demand = tuple[Rating, str]
"""A rating, and the clause that asks for it."""


def meets(built: Rating, required: Rating) -> bool:
    """Bare steel is non-combustible, but has passed no fire test."""
    if built == "steel" and required.startswith("B"):
        return False
    return RANK.index(built) >= RANK.index(required)


def _rated_as(space: Space) -> Space:
    """A public space through several decks is accommodation, with one further rule of its own."""
    return "accommodation" if space == "through_deck" else space


class Division(FireSubject):
    title = Text("耐火分隔", "Fire division")
    each = "divisions"
    item: inputs.Division
    capacity: Capacity

    @check(
        "5.3.3.3",
        zh="耐火完整性",
        en="Fire integrity",
        covers=[
            *("5.3.2.2", "5.3.2.3", "5.3.2.4", "5.3.3.1(1)", "5.3.3.1(4)", "5.3.4.1", "5.3.5", "5.3.6.1", "5.5.2.10"),
            *("5.6.2.2", "5.6.2.3", "5.6.2.4", "5.6.2.5", "5.6.2.6"),
        ],
    )
    def integrity(self) -> Finding:
        one, other = SPACES[self.item.space], SPACES[self.item.other_space]
        self.note(f"{one.zh} / {other.zh}", f"{one.en} / {other.en}")
        demands = [*self._for_service(), *self._for_work(), *self._for_cargo(), *self._for_all()]
        if not demands:
            raise NotApplicable
        required, clause = max(demands, key=lambda demand: RANK.index(demand[0]))
        self.cite(clause)
        if not self.item.has("rating"):
            return holds(lambda: bool(self.item.rating), RATINGS[required])
        built = self.item.rating
        enough = all(meets(built, rating) for rating, _ in demands)
        if enough and built != "A-60" and self._cell() == "—":
            self.rests_on(DASH)
            return for_surveyor(
                "表中未列这种布置，请确认其等级。", "The table has no rating for this; confirm the deck."
            )
        return holds(lambda: enough, RATINGS[required], RATINGS[built])

    def _sides(self) -> tuple[Space, Space]:
        return _rated_as(self.item.space), _rated_as(self.item.other_space)

    def _spaces(self) -> tuple[Space, Space]:
        return self.item.space, self.item.other_space

    def _between(self, these: set[str], those: set[str]) -> bool:
        one, other = self._sides()
        return (one in these and other in those) or (other in these and one in those)

    def _cell(self) -> str | None:
        if not (self.vessel.service and self.vessel.length_m > 30 and set(self._sides()) <= set(CLASSES)):
            return None
        row, column = map(CLASSES.index, self._sides())
        if self.item.plane == "bulkhead":
            row, column = sorted((row, column))
        ratings = _TABLES[self.item.plane][row][column].split("/")
        return ratings[-1] if self.item.sprinklered else ratings[0]

    def _for_service(self) -> Iterator[Demand]:
        if not self.vessel.service:
            return
        if self.item.main_zone:
            yield "A-0" if "low_risk" in self._sides() else "A-60", "5.3.3.1(1)"
        if (cell := self._cell()) and cell != "—":
            relaxed = cell.startswith("A") and self._relaxed()
            yield "A-0" if relaxed else cast(Rating, cell), "5.3.3.3(1)"
        if self.vessel.length_m <= 30:
            yield from self._for_short_service()
        if "through_deck" in self._spaces() and self.item.plane == "bulkhead":
            yield "A-0", "5.3.5.2"

    def _relaxed(self) -> bool:
        """The note to class ⑧ in the bulkhead table."""
        if self.item.plane != "bulkhead" or "muster" not in self._sides() or not self.item.outside:
            return False
        if self.item.outside == "escape_route":
            return self.vessel.mooring == "shore" and self.capacity.berthed == 0
        return True

    def _for_short_service(self) -> Iterator[Demand]:
        self.rests_on(SHORT_SERVICE)
        if self._between({"major_machinery"}, LIVING | {"galley"}) or self._between({"galley"}, LIVING):
            yield "A-15", "5.3.3.3(2)"
        if self._between({"other_machinery"}, LIVING | {"galley"}):
            yield "A-0", "5.3.3.3(2)"
        if self._between({"accommodation"}, {"corridor", "stairway"}) and self.item.plane == "bulkhead":
            yield "B-0", "5.3.3.3(2)"

    def _for_work(self) -> Iterator[Demand]:
        hazardous = self._between({"major_machinery"}, LIVING | {"galley"}) or self._between({"galley"}, LIVING)
        if not self.vessel.service and hazardous and self.vessel.gross_tonnage >= 2000:
            yield "A-0", "5.3.4.1"

    def _for_cargo(self) -> Iterator[Demand]:
        if not self.vessel.low_flash_cargo:
            return
        if self.item.faces_cargo:
            yield "A-60", "5.6.2.6"
        if self._between(MACHINERY, LIVING | SERVICE):
            yield "A-15", "5.6.2.3"
        if self._between({"galley"}, LIVING):
            yield "A-15", "5.6.2.4"
        if self._between({"corridor"}, {"control", "accommodation"} | SERVICE) and self.item.plane == "bulkhead":
            yield "C", "5.6.2.5"

    def _for_all(self) -> Iterator[Demand]:
        sides = set(self._sides())
        if "sauna" in sides:
            yield "A-0" if sides <= {"sauna", "low_risk"} else "A-60", "5.3.6.1"
        if sides & MACHINERY:
            yield "steel", "5.3.2.2"
        if sides & SERVICE:
            yield "steel", "5.3.2.4"
