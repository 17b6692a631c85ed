"""What a form is filled in from: chance, the day, and what the product offers for this vessel."""

from datetime import timedelta
from functools import cache, cached_property

from tests.offices import COASTAL, EQUIPMENT, FISHING, FLOATING, example
from tests.safety.product import STEPS

EXAMPLES = {FISHING: "fishing", COASTAL: "coastal", FLOATING: "floating", EQUIPMENT: "equipment"}
CATEGORIES = {COASTAL: ("cargo", "passenger"), FLOATING: ("work", "service", "special")}
AREAS = {FISHING: ("A", "B", "C"), COASTAL: ("offshore", "sheltered"), FLOATING: ("A", "B", "C")}
TYPES = {
    FISHING: ("捕捞船",),
    COASTAL: ("客船", "客滚船", "渡船", "散货船", "交通船"),
    FLOATING: ("水上餐厅", "油趸船", "趸船"),
    EQUIPMENT: ("散货船",),
}
_example = cache(example)


class Scene:
    draws_strays = False
    """Whether a mend is given fields that its entry does not have."""

    def __init__(self, random, case):
        self.random, self.case = random, case
        self.today, self.rulebook = case.on, case.cycle.rulebook

    def chance(self, probability):
        return self.random.random() < probability

    def any_of(self, values, otherwise=None):
        values = list(values)
        return self.random.choice(values) if values else otherwise

    def day(self, earliest, latest):
        """Counted from today."""
        return self.today + timedelta(self.random.randint(earliest, latest))

    def offered(self, command, field):
        return list(STEPS[command].options(self.case).get(field, ()))

    @property
    def expiry(self):
        return self.case.cycle.term.valid_until if self.case.cycle.term else self.today

    def item(self):
        """Those that stand in the way are drawn more often, as are the open matters at the checklist's head."""
        found = self.case.evidence
        in_the_way = [each.target for each in found.of("failed_item", "unexamined")]
        lines = [line.id for line in found.lines]
        return self.any_of(self.any_of((in_the_way or lines, lines[:2], lines, lines)), "none")

    @cached_property
    def to_mend(self):
        return self.recent_entry("ledger_read", "amended", "invalidated", "condition_imposed", "serviced")

    def recent_entry(self, *types):
        """Mostly of one of these types, if there is one."""
        fitting = [entry.sequence for entry in self.case.file.history.entries if entry.event.type in types]
        if fitting and self.chance(0.9):
            return self.any_of(fitting[-3:])
        return max(1, len(self.case.file.history.entries) - self.random.choice((0, 0, 0, 1, 2, 5, 9)))

    def particulars(self):
        """Mostly the vessel's own section alone, which leaves the rest to be confirmed and copied from paper."""
        if self.chance(0.15):
            return _example(f"{EXAMPLES[self.rulebook]}-{self.any_of(('passing', 'passing', 'failing'))}")
        vessel = {} if self.chance(0.15) else dict(sound_particulars(self.rulebook)["vessel"])
        if vessel and self.rulebook in CATEGORIES:
            vessel["category"] = self.any_of(CATEGORIES[self.rulebook])
        return {"vessel": vessel}


def sound_particulars(rulebook):
    return _example(f"{EXAMPLES[rulebook]}-passing")
