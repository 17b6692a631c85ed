"""The invented answers on which the rules are run ahead."""

from datetime import date
from typing import Literal

import pytest

from shipsurvey.calculations.core import MissingInput, Section, given
from shipsurvey.calculations.questions import stand_ins

TRIALS = range(16)


class Mast(Section):
    height_m: float = given("高度", "Height", le=100)


class Vessel(Section):
    length_m: float = given("船长", "Length", gt=0, le=500)
    breadth_m: float = given("型宽", "Breadth", gt=0, le=100)
    jib_m: float = given("吊臂", "Jib", gt=0, le=100)
    angle: float = given("角度", "Angle", lt=60)
    unlimited: float = given("无限值", "Unlimited")
    power_kw: float = given("功率", "Power", le=100_000)
    draught_m: float = given("吃水", "Draught", le=30)
    at_least_50: float = given("下限", "Least", ge=50, le=100)
    above_50: float = given("下限", "Least", gt=50, le=100)
    seats: int = given("座位", "Seats", le=1010)
    use: Literal["work", "ferry", "tug"] = given("用途", "Use")
    decked: bool = given("甲板", "Decked")
    built_on: date = given("建造", "Built")
    yard: str = given("船厂", "Yard")
    spans_m: list[float] = given("跨距", "Spans")
    offsets: list[float] = given("型值", "Offsets", min_length=3)
    mast: Mast = given("桅", "Mast")
    masts: list[Mast] = given("桅", "Masts")


class Particulars(Section):
    vessel: Vessel = given("船", "Vessel")


def drawn(name, trial):
    particulars = Particulars(vessel={})
    assert stand_ins.supply(particulars, f"vessel.{name}", trial) is True
    assert particulars.vessel.states(name)
    return getattr(particulars.vessel, name)


@pytest.mark.parametrize(
    ("name", "usual"),
    [("jib_m", 5), ("angle", 3), ("unlimited", 10), ("power_kw", 200), ("draught_m", 0.8)],
)
def test_the_first_trial_takes_a_twentieth_of_the_limit_and_a_draught_that_floats(name, usual):
    assert drawn(name, 0) == pytest.approx(usual)


def test_two_trials_in_seven_go_to_the_extremes():
    assert [drawn("power_kw", trial) for trial in (2, 3, 7, 9, 10)] == pytest.approx([6000, 6, 200, 6000, 6])


@pytest.mark.parametrize(("first", "least", "most"), [(1, 60, 600), (4, 6, 6000), (5, 60, 600), (6, 6, 6000)])
def test_the_other_trials_spread_over_their_range(first, least, most):
    powers = [drawn("power_kw", trial) for trial in range(first, 1400, 7)]
    assert least <= min(powers) < 1.2 * least
    assert most / 1.2 < max(powers) <= most


@pytest.mark.parametrize(("name", "least", "most"), [("length_m", 21.25, 29.5), ("breadth_m", 4.25, 5.9)])
def test_the_hull_stays_within_the_tables_of_every_book(name, least, most):
    sizes = {drawn(name, trial) for trial in TRIALS}
    assert len(sizes) == len(TRIALS)
    assert least <= min(sizes) < max(sizes) <= most


def test_a_number_stays_just_within_its_limits():
    assert [drawn("at_least_50", 0), drawn("above_50", 0)] == pytest.approx([50.001, 50.001])
    assert [drawn("jib_m", 2), drawn("angle", 2), drawn("unlimited", 2)] == pytest.approx([99.9, 59.94, 199.8])
    assert drawn("jib_m", 3) == pytest.approx(0.15)


def test_a_count_is_whole_and_small_at_first():
    assert [drawn("seats", trial) for trial in (0, 1, 2, 3, 7)] == [1, 4, 13, 2, 51]


def test_every_choice_is_tried_in_turn():
    uses = "".join(drawn("use", trial)[0] for trial in range(3))
    assert uses in ("wft", "ftw", "twf")


def test_yes_is_tried_first_then_no_and_then_either():
    answers = [drawn("decked", trial) for trial in TRIALS]
    assert answers[:2] == [True, False]
    assert set(answers[2:]) == {True, False}


def test_dates_span_the_years_and_a_text_is_plainly_invented():
    assert [drawn("built_on", trial) for trial in (0, 2)] == [date(2000, 1, 1), date(2006, 1, 1)]
    assert drawn("yard", 0) == "?"


def test_a_list_has_one_row_or_else_as_many_figures_as_it_needs():
    assert [len(drawn(name, 0)) for name in ("masts", "spans_m", "offsets")] == [1, 2, 3]


def test_a_new_table_is_empty_and_knows_where_it_stands():
    with pytest.raises(MissingInput, match=r"^vessel\.mast\.height_m$"):
        _ = drawn("mast", 0).height_m


def test_a_row_is_supplied_by_its_number():
    particulars = Particulars(vessel={"masts": [{}, {}]})
    assert stand_ins.supply(particulars, "vessel.masts[2].height_m", 0)
    assert [mast.known() for mast in particulars.vessel.masts] == [{}, {"height_m": 5}]


@pytest.mark.parametrize("path", ["vessel.length_m", "vessel.colour", "vessel.mast.height_m", "vessel.masts[1]"])
def test_nothing_is_supplied_over_an_answer_or_where_there_is_no_field(path):
    particulars = Particulars(vessel={"length_m": 12})
    assert stand_ins.supply(particulars, path, 0) is False
    assert particulars.vessel.known() == {"length_m": 12}
