"""What owners do over the years. They plan by the model alone, and yield each day on which they will next act."""

from tests.simulation.histories import between
from tests.simulation.model import CLASS, COASTAL, DAY, FISHING, FLOATING, Ship, months_after, term_end

HABITS = ("punctual", "early", "late", "absent")
SIZE = {"length_m": 25, "breadth_m": 7, "depth_m": 3}
FIGURES = {
    FISHING: SIZE | {"area": "B", "gross_tonnage": 150, "net_tonnage": 45, "freeboard_mm": 900},
    COASTAL: SIZE | {"area": "coastal", "gross_tonnage": 150, "freeboard_mm": 900},
    FLOATING: SIZE | {"area": "B", "freeboard_mm": 900},
    CLASS: SIZE | {"equipment_number": 90},
}


class Owner:
    def __init__(self, fleet, rulebook, category, habit):
        self.fleet, self.dice, self.habit = fleet, fleet.dice, habit
        self.ship, self.vessel = Ship(rulebook, category), None

    @property
    def today(self):
        return self.fleet.today

    @property
    def in_force(self):
        return self.ship.status(self.today) not in ("lapsed", "expired")

    def life(self):
        while True:
            if self.dice.random() < 0.12:
                yield self.today + DAY * self.dice.randint(1, 40)
                yield from self.fleet.in_turn(Owner._casualty, Owner._item_cleared, Owner._item_run_out)(self)
            yield from self._next_survey()

    def _next_survey(self):
        ship, dice = self.ship, self.dice
        kind, opens, closes = ship.next_survey(self.today)
        habit = self.habit if dice.random() < 0.5 else dice.choice(HABITS)
        self.fleet.did[f"{habit} owner"] += 1
        if ship.docks and ship.bottom_due < closes and habit != "absent":
            yield min(ship.bottom_due, opens - 60 * DAY)
            if self.in_force:
                self.survey("bottom")
        if kind == "renewal" and not ship.fishing and self.fleet.in_turn("extended", "not", "nor") == "extended":
            yield from self._extension(opens, closes)
        elif habit == "early" and (kind == "renewal" or ship.rulebook != COASTAL):
            yield opens - DAY * dice.randint(1, 60)
        elif habit == "absent":
            # Never for a whole term, after which only an initial survey would do.
            yield closes + DAY * dice.randint(200, 8 * ship.months + 200)
        elif habit == "late":
            yield between(dice, opens, closes)
            if self.in_force and ship.fishing and kind == "annual":
                yield from self.fleet.in_turn(Owner._overdue, Owner._temporary)(self, closes)
                return
            yield closes + DAY * dice.randint(1, 100)
        else:
            yield between(dice, opens, closes)
        self.survey(ship.next_survey(self.today)[0] if self.in_force else "occasional")

    def _extension(self, opens, closes):
        yield between(self.dice, opens, closes)
        if self.in_force:
            until = between(self.dice, closes + DAY, months_after(closes, 3))
            self._step("extend", until=until, reason="No dock is free")
            self._happens("extended", until=until)
            yield between(self.dice, closes + DAY, until + DAY)

    def _overdue(self, closes):
        self.begin("annual")
        yield min(closes + DAY * self.dice.randint(2, 60), self.ship.expiry)
        self.finish("annual")

    def _temporary(self, _):
        until = term_end(self.today, 3)
        self.begin("annual")
        self._step("temporary", until=until, restrictions="By daylight only")
        self._happens("temporary_certificate_issued", until=until)
        yield until + DAY * self.fleet.in_turn(20, 0, -30)
        if self.in_force and not self.ship.has_expired(self.today):
            self.finish("annual")
        else:
            self._step("withdraw", note="Too late")
            self._happens("survey_withdrawn")
            self.survey("occasional")

    def _casualty(self):
        self._step("invalidate", ground="casualty", note="Aground")
        self._happens("invalidated", ground="casualty")
        yield self.today + DAY * self.dice.randint(1, 90)
        self.survey("occasional")

    def _item_cleared(self):
        item, due = self._impose()
        yield between(self.dice, self.today, due)
        self._step("clear", item=item)
        self._happens("condition_cleared", due=due)

    def _item_run_out(self):
        item, due = self._impose()
        yield due + DAY * self.dice.randint(2, 30)
        self.survey("occasional", clears=[item])

    def _impose(self):
        due = self.today + DAY * self.dice.randint(10, 100)
        item, _ = self._step("impose", text="Mend the rail", due=due)["after"]
        self._happens("condition_imposed", due=due)
        return item, due

    def survey(self, kind, **passing):
        self.begin(kind)
        self.finish(kind, **passing)

    def begin(self, kind):
        self._step("apply", kind=kind, documents={"all": []})
        self._happens("survey_applied", survey=kind)
        for name in ("accept", "arrive", "start"):
            self._step(name)
        if kind == "initial":
            plain = {"freeboard_type": "B"} if self.ship.rulebook == COASTAL else {}  # Others need damage cases.
            self._step("assess", particulars={"vessel": {"name": "示例"} | self.facts | plain})
            self._step("copy", document="Approved plan 1", **FIGURES[self.ship.rulebook])
            self._step("confirm", checks=["all"], document="Approved plan 1")
        self._step("answer", rest="pass")

    @property
    def facts(self):
        return {"category": self.ship.category} if self.ship.category else {}

    def approve(self, **passing):
        self._step("pass", **passing)
        self._step("approve")

    def finish(self, kind, **passing):
        ship, today, choices = self.ship, self.today, {}
        if ship.has_expired(today) and self.dice.random() < 0.3:
            choices["laid_up"] = True
        elif kind == "annual" and today < ship.windows[0][0] and ship.rulebook != COASTAL:
            choices["next_anniversary"] = between(self.dice, term_end(today, 12), term_end(today, 15))
        self.approve(**passing)
        self._step("issue", **choices)
        self.passed(kind, **choices)

    def passed(self, kind, **choices):
        self._happens("survey_passed", survey=kind, **choices)
        self.fleet.did[f"{kind} survey"] += 1

    def _step(self, name, **fields):
        return self.fleet.send(self.vessel, name, fields)

    def _happens(self, what, **fields):
        self.ship.take({"type": what, "on": self.today, **fields})
        if not what.startswith("survey_"):
            self.fleet.did[what] += 1
        self.fleet.compare(self)
