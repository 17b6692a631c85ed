"""What a file may leave out because it says so elsewhere, and what is assumed where it does not."""

import pytest

from tests.calculations.rulebooks.fishing.boat import OUTBOARD, check, outcome, power, section

BOW, STERN = "marks.draught_scales.1.", "marks.draught_scales.2."
UNTYPED = {end + field: None for end in (BOW, STERN) for field in ("least_draught_m", "greatest_draught_m")}
TWO_ENGINES = {"machinery.engines": [{"rated_rpm": 1024}, {"rated_rpm": 243}]}


@pytest.mark.parametrize(
    ("name", "changes", "figure", "expected"),
    [
        ("scope.generator", {"vessel.generator_kw": None, "electrical.generators_kw": [8, 7]}, "actual", 15),
        ("scope.generator", {"vessel.generator_kw": None, "electrical.generators_kw": []}, "actual", 0),
        ("scope.generator", {"electrical.generators_kw": [8, 7]}, "actual", 5),
        ("scope.engine_power", {"vessel.propulsion": "none", "vessel.engine_powers_kw": None}, "actual", 0),
        ("hull.bulkheads", {"hull.watertight_bulkheads": None}, "actual", 3),
        ("machinery.cooling_suctions", {"machinery.cooling_suctions": None, "piping.sea_chests": [{}]}, "actual", 1),
        ("machinery.cooling_suctions", {"piping.sea_chests": [{}]}, "actual", 2),
        ("shafting.lines.1.clutch_speed", TWO_ENGINES | {"shafting.lines.1.engine_rpm": None}, "required", 614.4),
        ("shafting.lines.1.clutch_speed", TWO_ENGINES, "required", 900),
        # 45 / 1024^0.2
        ("pollution.diesels.1.nox", TWO_ENGINES | {"pollution.diesels": [{"power_kw": 150}]}, "required", 11.25),
    ],
)
def test_a_fact_is_entered_once(name, changes, figure, expected):
    assert getattr(check(name, changes), figure) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "changes", "field"),
    [
        ("scope.generator", {"vessel.generator_kw": None, "electrical": {}}, "vessel.generator_kw"),
        (
            "hull.bulkheads",
            {"hull": {"bulkheads_at": ["fore_peak", "aft_peak", "aft_peak"]}},
            "hull.watertight_bulkheads",
        ),
        ("machinery.cooling_suctions", {"machinery": {}, "piping": {}}, "machinery.cooling_suctions"),
        (
            "shafting.lines.1.clutch_speed",
            {"machinery.engines": [], "shafting.lines.1.engine_rpm": None},
            "shafting.lines[1].engine_rpm",
        ),
        (BOW + "lowest", UNTYPED, "marks.draught_scales[1].least_draught_m"),
        (BOW + "highest", UNTYPED, "marks.draught_scales[1].greatest_draught_m"),
    ],
)
def test_what_cannot_be_derived_is_asked(name, changes, field):
    assert check(name, changes).missing == [field]


def test_the_deck_is_measured_once():
    found = section("tonnage", {"length.upper_deck_m": 25, "tonnage.upper_deck_length_m": None})
    assert found.values["tonnage.under_deck_m3"] == 113.4  # 0.72 × 25 × 4.2 × 1.5


def test_the_draught_scales_follow_the_conditions_and_their_trim():
    """By the stern, the bow draws 0.9 and 0.5 m and the stern 1.3 and 0.7 m. Level, both draw 1.1 m."""
    rows = [{"draught_m": 1.1, "trim_m": -0.4}, {"draught_m": 0.6, "trim_m": -0.2}]
    values = section("marks", UNTYPED | {"stability.conditions": rows}).values
    assert [values[end + name] for end in (BOW, STERN) for name in ("from_m", "to_m")] == [0.3, 1.3, 0.5, 1.5]


@pytest.mark.parametrize(("rows", "least_mm"), [("discharges", 100), ("side_scuttles", 150)])
@pytest.mark.parametrize(("marked_mm", "deeper_mm"), [(None, 128), (200, 128), (400, 5)])
def test_an_opening_must_clear_the_load_line_too(rows, least_mm, marked_mm, deeper_mm):
    """Her deepest draught leaves 405 mm, but 277 mm is assigned, and she may load to whichever line is the lower."""
    kind = {"below_deck": True} if rows == "side_scuttles" else {}
    openings = [kind | {"above_waterline_mm": least_mm + deeper_mm - short} for short in (0, 1)]
    found = section("freeboard", {f"freeboard.{rows}": openings, "marks.freeboard_mm": marked_mm}).checks
    assert [found[f"freeboard.{rows}.{row}.above_load_line"].outcome for row in (1, 2)] == ["pass", "fail"]


def test_a_load_line_at_the_deepest_draught_asks_no_more():
    assert outcome("freeboard.discharges.1.above_load_line", {}) == "not_applicable"


@pytest.mark.parametrize(
    ("name", "changes", "assumed"),
    [
        ("steering", {"vessel.rapids": None}, ["vessel.rapids"]),
        ("length", {"length.no_stock_within_hull": None}, ["length.no_stock_within_hull"]),
        ("freeboard", {"freeboard.deck_line_m": None}, ["freeboard.deck_line_m"]),
        ("freeboard", {"freeboard.strength_draught_m": None}, ["freeboard.strength_draught_m"]),
        ("marks", {BOW + "projection_m": None}, ["marks.draught_scales[1].projection_m"]),
        ("electrical", {"electrical": {"highest_voltage_v": 36}}, ["electrical.autotransformer"]),
        ("electrical", {"electrical": {"highest_voltage_v": 220}}, []),
    ],
)
def test_a_deciding_fact_that_is_left_out_is_assumed(name, changes, assumed):
    assert [each.name for each in section(name, changes).assumed] == assumed


def test_another_person_never_lessens_what_she_must_carry():
    def required(persons):
        changes = OUTBOARD | power(18) | {"vessel.persons": persons}
        return check("lifesaving.lifejackets", changes).required, outcome(
            "pollution.sewage", changes
        ) != "not_applicable"

    assert [required(persons) for persons in (1, 14, 15, 40)] == [(1, False), (14, False), (15, True), (40, True)]
