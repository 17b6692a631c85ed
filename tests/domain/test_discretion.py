"""What someone outside the office is told. Whatever staff typed here names Zhang."""

import pytest

from shipsurvey.domain.discretion import Discretion, Sale
from shipsurvey.domain.standing import standing
from shipsurvey.domain.working_days import WorkingDays
from tests.domain.ships import D, certified, from_ledger

DAY = "2021-12-01"
PUBLIC, OWNER = Discretion(tells_terms=False), Discretion(tells_terms=True)


def told(ship, discretion, day=DAY):
    cycle = ship.cycle(day)
    return discretion.applied(standing(cycle, D(day), lambda _: WorkingDays()), cycle)


def words(found):
    return [each.text.en for each in (*found.matters, *found.reasons)]


def details(found):
    return [item.detail for item in found.obligations if item.kind == "condition"]


@pytest.mark.parametrize("ground", ["casualty", "scrapped"])
@pytest.mark.parametrize("discretion", [PUBLIC, OWNER])
def test_a_ground_is_told_as_if_it_had_no_note(ground, discretion):
    noted, bare = certified(), certified()
    noted.ground(DAY, ground, "Zhang was asleep")
    bare.ground(DAY, ground)
    assert told(noted, discretion).reasons == bare.standing(DAY).reasons


def test_only_the_owner_is_told_which_item_was_deficient_and_nobody_its_note():
    ship = certified()
    survey = ship.apply(DAY, "occasional")
    for item in ("hull", "lights"):
        ship.answer(DAY, survey, {item: "fail"}, "Zhang broke it")
    ship.move(DAY, survey, "survey_failed")

    def deficiencies(discretion):
        return [matter.text.en for matter in told(ship, discretion).matters if matter.kind == "deficiency"]

    assert deficiencies(PUBLIC) == [f"A deficiency found on {DAY} has not been put right"] * 2
    assert deficiencies(OWNER) == [f"Found deficient on {DAY}: hull", f"Found deficient on {DAY}: lights"]


def test_only_the_owner_is_told_what_a_time_limited_item_asks():
    ship = certified()
    ship.condition(DAY, "2022-01-01", "Zhang's pump")
    public, own = told(ship, PUBLIC), told(ship, OWNER)
    assert (words(public)[0], details(public)) == ("Time limit: to be put right by 2022-01-01", [""])
    assert ("Zhang" in " ".join(words(public)), "Zhang" in words(own)[0]) == (False, True)
    assert details(own) == ["Zhang's pump"]


def test_the_offices_own_deadlines_are_left_out():
    ship = certified()
    ship.apply(DAY, "annual")
    ship.condition(DAY, "2022-01-01")
    assert [item.kind for item in told(ship, OWNER).obligations] == ["condition"]


@pytest.mark.parametrize(
    ("entry", "day", "is_hidden"),
    [(8, DAY, True), (9, DAY, False), (None, DAY, False), (10, "2021-11-30", True), (None, "2021-11-30", True)],
)
def test_a_sale_hides_what_was_entered_or_took_effect_before_it(entry, day, is_hidden):
    assert Discretion(tells_terms=True, sale=Sale(9, D(DAY))).hides(entry, D(day)) == is_hidden


def test_a_buyer_learns_only_that_an_earlier_item_is_open():
    ship = certified()
    ship.condition(DAY, "2022-01-01", "Zhang's pump")
    own = ship.condition(DAY, "2022-02-01", "A new lamp")
    found = told(ship, Discretion(tells_terms=True, sale=Sale(own, D(DAY))))
    assert ("from before the present owner" in words(found)[0], details(found)) == (True, ["", "A new lamp"])


def test_nor_is_a_buyer_told_the_ledgers_past():
    ship, day = from_ledger(assumed_through="2023-01-09"), "2023-02-01"
    buyers, own = told(ship, Discretion(tells_terms=True, sale=Sale(4, D(day))), day), told(ship, OWNER, day)
    reworded = {reason.code: reason.text.en for reason in buyers.reasons if reason not in own.reasons}
    assert reworded == {"history_incomplete": "The record of earlier surveys is incomplete"}
    assert own.reasons == ship.standing(day).reasons
