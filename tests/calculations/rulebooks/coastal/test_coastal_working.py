"""The working of the freeboard names the sub-clause of each step, and has one symbol for each quantity."""

from pytest import approx

from shipsurvey.cli.verdict import show_report
from tests.calculations.rulebooks.coastal.ship import erection, report

QUARTERDECK = erection("raised_quarterdeck", 78, 0.87, curved_end_m=3, breadth_m=19)
HATCH_AS_TRUNK = {
    "length_m": 20,
    "breadth_m": 12,
    "height_m": 2.4,
    "efficient": True,
    "continuous_hatch": True,
    "stringer_drop_mm": 600,
    "walkway_mm": 450,
}


def steps_of_effective_length(**freeboard):
    [entry] = [entry for entry in report(freeboard=freeboard).entries() if entry.id == "freeboard.effective_length_m"]
    return [(step.clause, step.formula.en.partition(" = ")[0], step.result) for step in entry.steps]


def test_a_quarterdeck_with_a_curved_front_that_is_set_in_and_low():
    assert steps_of_effective_length(superstructures=[QUARTERDECK]) == [
        ("3.2.2.2(2)", "S1", 80),  # 78 + 2/3 × 3
        ("3.2.2.3(2)", "S1_net", 76),  # 80 × 19/20
        ("3.2.2.1", "Table 3.2.2.1 at 120", 1.74),  # 1.2 + 0.6 × 45/50
        ("3.2.2.3(4)", "S1_lim", 72),  # 0.6 L
        ("3.2.2.3(3)", "E1", 36),  # half the standard height
        ("", "E", 36),
    ]


def test_a_continuous_hatch_beside_a_poop():
    assert steps_of_effective_length(superstructures=[erection("poop", 30)], trunks=[HATCH_AS_TRUNK]) == [
        ("3.2.2.3(3)", "E1", 30),
        ("3.2.2.5(5)", "h2", 1.8),  # 2.4 − 0.6
        ("3.2.2.5", "E2", approx(9.6)),  # 20 × 12/20 × 1.8/2.25
        ("", "E", approx(39.6)),
    ]


def test_the_terminal_prints_the_subclause(capsys):
    show_report(report(freeboard={"superstructures": [QUARTERDECK]}), "Ship", working=True)
    assert "[3.2.2.2(2)]" in capsys.readouterr().out
