import pytest

from shipsurvey.errors import InputError
from tests.calculations.rulebooks.fishing.boat import worked


def report(purpose="fishing", **tonnage):
    vessel = {"length_m": 18.5, "breadth_m": 4.2, "depth_m": 1.5, "purpose": purpose}
    return worked({"vessel": vessel, "tonnage": {"above_deck_m3": [], **tonnage}}, "tonnage")


def test_volume_by_the_rule_formula():
    # V = 0.72·20·4.2·1.5 + 33.9 = 124.62; k₁ = 0.24191; GT = 30.15; NT = 0.35·30 = 10.5
    values = report(upper_deck_length_m=20, above_deck_m3=[31.5, 2.4]).values
    assert (values["tonnage.volume_m3"], values["tonnage.gross"], values["tonnage.net"]) == (124.62, 30, 10)


def test_volume_by_simpsons_rule_is_exact_for_a_parabola():
    values = report(upper_deck_length_m=20, section_areas_m2=[0, 4.5, 6, 4.5, 0]).values
    assert values["tonnage.under_deck_m3"] == 80  # ⅔ · 6 · 20


@pytest.mark.parametrize(("volume", "gross"), [(100, 24), (99.99, 23), (10, 2), (4, 0.8), (0.3, 0.1)])
def test_gross_is_cut_not_rounded(volume, gross):
    assert report(under_deck_m3=volume).values["tonnage.gross"] == gross


@pytest.mark.parametrize(
    ("purpose", "net"), [("fishing", 35), ("barge", 84), ("transport", 56), ("official", 30), ("other", 30)]
)
def test_net_by_purpose(purpose, net):
    assert report(purpose, under_deck_m3=398).values["tonnage.net"] == net  # GT = 0.252·398 = 100.3


def test_net_under_one_keeps_a_decimal():
    assert report(under_deck_m3=10).values["tonnage.net"] == 0.7


@pytest.mark.parametrize(
    ("volume", "certified", "again"),
    [(100, 23, False), (100, 22, True), (100, 26, True), (1000, 258, False), (1000, 257, True)],
)
def test_remeasurement_needs_both_one_percent_and_one_ton(volume, certified, again):
    found = report(under_deck_m3=volume, certified_gross=certified)  # GT is 24 or 260
    assert found.values["tonnage.remeasurement_required"] is again
    assert found.checks["tonnage.unchanged"].outcome == ("fail" if again else "pass")


def test_unmeasured_tonnage_is_missing():
    assert report().checks["tonnage.measured"].missing == ["tonnage.upper_deck_length_m"]


def test_simpson_refuses_an_even_count():
    with pytest.raises(InputError, match="odd number"):
        report(upper_deck_length_m=20, section_areas_m2=[0, 4, 4, 0])
