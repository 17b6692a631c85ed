"""How the steps of a typed history are read. The dates that they lead to are in test_regimes.py."""

import pytest

from shipsurvey.domain.whatif import plan
from tests.domain.ships import COASTAL, FISHING, refused, rules


def step(kind, on, **more):
    return {"type": kind, "on": on, **more}


def applied(on, survey):
    return step("survey_applied", on, survey=survey)


def passed(on, survey):
    return step("survey_passed", on, survey=survey)


def after(*steps, on="2022-09-20", rulebook=FISHING, **vessel):
    events = [passed("2021-06-15", "initial"), *steps]
    return plan({"rulebook": rulebook, "on": on, "events": events, "vessel": vessel})


class TestApplications:
    BOTH = applied("2022-09-01", "annual"), applied("2022-09-02", "occasional")

    @pytest.mark.parametrize(("named", "status"), [({}, "overdue"), ({"survey": "annual"}, "lapsed")])
    def test_a_step_is_of_the_latest_unless_it_names_another(self, named, status):
        assert after(*self.BOTH, step("survey_withdrawn", "2022-09-03", **named)).status == status

    def test_only_the_failure_of_an_annual_survey_withdraws_the_certificate(self):  # Fishing 2-2.2.4.2
        ends = step("survey_failed", "2022-09-03"), step("survey_withdrawn", "2022-09-03")
        assert after(*self.BOTH, *ends, on="2022-09-03").status == "due"

    def test_a_pass_ends_those_that_it_answers_and_no_other(self):
        steps = *self.BOTH, passed("2022-09-03", "renewal")
        assert after(*steps, step("survey_withdrawn", "2022-09-04", survey="occasional")).status == "valid"
        with refused("events[5]: no application is open"):
            after(*steps, step("survey_withdrawn", "2022-09-04", survey="annual"))

    def test_an_occasional_survey_leaves_the_annual_in_hand(self):
        assert after(*self.BOTH, passed("2022-09-03", "occasional")).status == "overdue"

    def test_they_are_numbered_from_1(self):
        [matter] = after(*self.BOTH[1:], step("survey_failed", "2022-09-03"), on="2022-09-03").matters
        assert matter.survey == 1

    def test_a_pass_does_not_take_over_the_findings_of_an_earlier_survey(self):
        failed = applied("2022-04-01", "occasional"), step("survey_failed", "2022-04-02")
        found = after(*failed, passed("2022-04-03", "occasional") | {"occasion": "change"}, on="2022-04-03")
        assert [matter.kind for matter in found.matters] == ["deficiency"]


def test_an_annual_survey_on_the_terms_last_day_still_counts():
    assert after(passed("2026-06-14", "annual"), on="2026-06-14").status == "due"


@pytest.mark.parametrize(("named", "left"), [({}, "2022-12-31"), ({"due": "2022-12-31"}, "2022-10-31")])
def test_the_earliest_item_is_cleared_unless_another_is_named(named, left):
    imposed = [step("condition_imposed", "2021-07-01", due=due) for due in ("2022-12-31", "2022-10-31")]
    [item] = after(*imposed, step("condition_cleared", "2021-08-01", **named)).obligations
    assert str(item.due) == left


def test_items_are_numbered_as_the_steps_take_effect():
    [item] = after(step("condition_imposed", "2021-07-01", due="2022-12-31")).obligations
    assert item.number == 2


def test_a_fact_that_is_not_given_leaves_the_regimes_default():
    edition = rules(COASTAL, default_facts={"category": "passenger"})
    history = {"rulebook": COASTAL, "on": "2021-07-01", "events": [passed("2021-06-15", "initial")]}
    assert str(plan(history, edition).valid_until) == "2023-06-14"


@pytest.mark.parametrize(
    ("steps", "why"),
    [
        ([step("condition_cleared", "2021-08-01")], "no such time-limited item"),
        ([{"type": "serviced", "on": "2021-08-01", "kind": "boiler"}], "kind: there is none to choose from"),
        ([step("invalidated", "2021-08-01", ground="lost"), passed("2021-09-01", "bottom")], "which is final"),
    ],
)
def test_a_step_that_cannot_be(steps, why):
    with refused(why):
        after(*steps)


@pytest.mark.parametrize(
    ("field", "taken", "not_taken"),
    [
        ("built_on", ["1900-01-01", "2200-12-31"], ["1899-12-31", "2201-01-01"]),
        ("special_survey_age_years", [1, 100], [0, 101]),
    ],
)
def test_a_mistyped_year_or_age_is_caught(field, taken, not_taken):
    assert {after(**{field: each}).status for each in taken} == {"lapsed"}
    for each in not_taken:
        with refused(field):
            after(**{field: each})


def test_a_history_has_2000_steps_at_most():
    later = [passed("2030-01-01", "annual")] * 1999
    assert after(*later).status == "lapsed"
    with refused("at most 2000"):
        after(*later, later[0])
