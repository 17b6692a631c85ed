"""Each book gives the shared parts its own clauses, and the working prints them."""

import pytest

from shipsurvey.calculations.core import BY_BOOK
from shipsurvey.calculations.rulebooks.fishing import book as fishing
from shipsurvey.calculations.rulebooks.floating import book as floating
from tests.calculations.shared.stability.boxes import boat, case, pontoon

CITING = [subject for book in (fishing, floating) for subject in book.RULEBOOK.subjects if subject.citations]
SHARED_HELPERS = {"c1", "c2", "c3", "c4", "pressure_pa"}


def clause_of(found, result, formula_begins):
    (step,) = (step for step in found.entry(result).steps if step.formula.en.startswith(formula_begins))
    return step.clause


@pytest.mark.parametrize("subject", CITING)
def test_a_book_cites_every_shared_result_and_nothing_else(subject):
    shared = {name for name, member in subject.members().items() if member.clause == BY_BOOK}
    assert subject.citations.keys() - SHARED_HELPERS == shared


@pytest.mark.parametrize(
    ("result", "step", "fishing_clause", "floating_clause"),
    [
        case("C₂", "roll_angle_deg", "C₂", "6-2.1.3.3", "7.2.4.3"),
        case("C₃", "roll_angle_deg", "C₃", "6-2.1.3.4", "7.2.4.4"),
        case("bilge keels", "roll_angle_deg", "100 × A_b", "6-2.1.3.5", "7.2.4.5"),
        case("wind pressure", "wind_moment_knm", "Table", "6-2.1.4.2", "7.2.6.2"),
    ],
)
def test_a_shared_step_prints_the_clause_of_the_book_in_hand(result, step, fishing_clause, floating_clause):
    assert clause_of(boat(), result, step) == fishing_clause
    assert clause_of(pontoon(), result, step) == floating_clause


@pytest.mark.parametrize(("step", "clause"), [("C₂", "7.2.5.3"), ("C₃", "7.2.5.4"), ("A_b", "7.2.5.5")])
def test_twin_hulls_have_clauses_of_their_own(step, clause):
    twin = pontoon({"catamaran": True}, hull={"shape": "box", "demihull_breadth_m": 3})
    assert clause_of(twin, "roll_angle_deg", step) == clause


@pytest.mark.parametrize(("flooding", "clause"), [(20, "7.2.2.2(1)"), (19.9, "7.2.2.2(2)")])
def test_the_area_required_says_which_case_applied(flooding, clause):
    assert clause_of(pontoon(load={"flooding_angle_deg": flooding}), "area", "A =") == clause


def test_the_search_for_the_allowable_kg_leaves_its_trials_out_of_the_working():
    # With a crane, each trial's wind moment cites 7.3.4.3 and leaves a note.
    found = pontoon({"crane": "fixed"}).entry("allowable_kg_m")
    assert (found.clause, found.steps, found.notes) == ("7.1.4.3(4)", [], [])
