"""What a subject records while it works, on an invented book about a barge's tanks."""

import pytest

from shipsurvey import calculations
from shipsurvey.calculations import carriage, coverage
from shipsurvey.calculations.core import (
    Bands,
    Curve,
    Grid,
    Reading,
    Rulebook,
    Section,
    Subject,
    at_least,
    check,
    crosscheck,
    given,
    holds,
    listing,
    value,
)
from shipsurvey.errors import InputError
from shipsurvey.text import Text

DOUBT = Reading("2.1", "疑义", "A doubt")


class Barge(Section):
    length_m: float = given("船长", "Length")


class Tank(Section):
    volume_m3: float = given("容积", "Volume")
    vent_mm: float = given("透气管", "Vent")


class TankInputs(Section):
    tanks: list[Tank] = given("液舱", "Tanks")


class EachTank(Subject):
    name = "tanks"
    title = Text("液舱", "Tank")
    each = "tanks"
    given: TankInputs
    item: Tank

    @check("1.1", "mm", zh="透气管", en="Vent")
    def vent(self):
        self.cite("1.1(2)")
        return at_least(self.compute("d = 100/V", V=self.item.volume_m3), lambda: self.item.vent_mm)


class Tanks(Subject):
    name = "tanks"
    title = Text("液舱", "Tanks")
    vessel: Barge
    given: TankInputs

    def applies(self):
        return self.vessel.length_m > 10

    @value("2.1", "m³", zh="总容积", en="Capacity", certified=True)
    def capacity_m3(self):
        self.rests_on(DOUBT)
        self.rests_on(DOUBT)
        self.note("全部", "All of them")
        return self.total("V", (tank.item.volume_m3 for tank in self.rows(EachTank)))

    @value("2.2", zh="系数", en="Factor")
    def factor(self):
        return self.read(Curve("A", (10, 30), (1, 2)), 20) * self.read(Bands("B", (0, 50), [4], "upper"), 20)

    @value("2.3", zh="泵", en="Pump")
    def pump(self):
        return False

    @listing("2.4", zh="表", en="List")
    def table(self):
        return Grid([Text.same("a")], [(1,)])

    @crosscheck("2.5", zh="核对", en="Crosscheck")
    def credible(self):
        return holds(lambda: True)


BOOK = Rulebook("barges", Text.same("Barges"), Barge, [Tanks, EachTank], carriage=[Tanks, EachTank])
BARGE = {"vessel": {"length_m": 20}, "tanks": {"tanks": [{"volume_m3": 0.1}, {"volume_m3": 0.2}]}}


def entries(**changes):
    return {entry.id: entry for entry in BOOK.evaluate(BARGE | changes).entries()}


def test_a_total_is_exact_and_shows_its_terms_its_note_and_its_reading_once():
    found = entries()["tanks.capacity_m3"]
    (step,) = found.steps
    assert (found.value, step.numbers, step.result) == (0.3, "0.1 + 0.2", 0.3)
    assert (found.notes, found.readings) == ([Text("全部", "All of them")], [DOUBT])


def test_only_what_is_marked_is_certified():
    assert [each.id for each in BOOK.evaluate(BARGE).certified] == ["tanks.capacity_m3"]


def test_a_table_that_is_read_is_named_with_its_argument():
    steps = [(step.formula.en, step.numbers, step.result) for step in entries()["tanks.factor"].steps]
    assert steps == [
        ("Table A at 20", "1 + (2 − 1) × (20 − 10)/(30 − 10)", 1.5),
        ("Table B at 20", "0 < 20 ≤ 50", None),
    ]


def test_a_formula_keeps_its_inputs_under_the_clause_that_governs():
    found = entries()["tanks.tanks.2.vent"]
    assert (found.clause, found.steps[0].inputs, found.required) == ("1.1(2)", {"V": 0.2}, 500)


def test_a_formula_without_a_value_names_its_clause_and_its_numbers():
    with pytest.raises(InputError, match="100/0") as refusal:
        entries(tanks={"tanks": [{"volume_m3": 0}]})
    assert refusal.value.clause == "1.1(2)"


def test_rows_that_are_not_given_do_not_add_up_to_nothing():
    assert "tanks.capacity_m3" not in entries(tanks={})
    assert entries(tanks={"tanks": []})["tanks.capacity_m3"].value == 0


@pytest.mark.parametrize("vessel", [{}, {"length_m": 10}])
def test_a_crosscheck_asks_for_nothing_where_its_subject_may_not_apply(vessel):
    assert entries(vessel=vessel)["tanks.credible"].outcome == "not_applicable"


def test_carriage_numbers_its_rows_and_leaves_listings_out(monkeypatch):
    monkeypatch.setattr(calculations, "rulebook", lambda name: BOOK)
    answer = carriage.must_carry(BARGE)
    assert [group.title.en for group in answer.groups] == ["Tanks", "Tank 1", "Tank 2"]
    assert "tanks.table" not in answer.rows
    assert answer.rows["tanks.pump"].wording.en == "not required"
    assert [note.en for note in answer.rows["tanks.capacity_m3"].notes] == ["All of them", "A doubt"]
    assert (answer.rows["tanks.tanks.1.vent"].wording.en, answer.needs) == ("≥ 1000 mm", [])


def test_a_crosscheck_covers_no_clause(monkeypatch):
    monkeypatch.setattr(calculations, "rulebook", lambda name: BOOK)
    cited = dict(coverage.cited_by_code("barges"))
    assert (cited["1.1"], "2.5" in cited) == ("tanks.tanks.vent", False)


def test_the_tally_counts_partly_computed_sections_apart():
    covers = [("computed", False), ("computed", True), ("computed", True), ("checklist", False)]
    rows = [coverage.Covered("1", Text.same(""), cover, partly, [], [], []) for cover, partly in covers]
    counts = [(wording.en, count) for wording, count in coverage.tally(rows).items()]
    assert counts == [("computed", 1), ("partly computed", 2), ("checklist", 1), ("explanatory", 0), ("uncovered", 0)]


@pytest.mark.parametrize(
    ("clause", "wording"),
    [("8-101", "partly computed"), ("8-702", "computed"), ("8-505", "explanatory")],
)
def test_a_section_is_partly_computed_when_a_checklist_holds_the_rest(clause, wording):
    assert {row.clause: row.wording.en for row in coverage.coverage("kr-hull-equipment-2012")}[clause] == wording
