import random

import pytest

from tests.calculations.rulebooks.fishing.boat import worked

BOAT = {
    "length_m": 18.5,
    "breadth_m": 4.2,
    "depth_m": 1.5,
    "deck_plate_mm": 5,
    "area": "B",
    "purpose": "fishing",
    "open_boat": False,
    "engine_powers_kw": [58],
    "generator_kw": 5,
}


def report(vessel=None, **freeboard):
    freeboard = {"draught_m": 1.1, "coamings": [], "sills": [], **freeboard}
    return worked({"vessel": BOAT | (vessel or {}), "freeboard": freeboard}, "scope", "freeboard")


@pytest.mark.parametrize(
    ("open_boat", "area", "at_12", "at_20", "at_25"),
    [
        (False, "A", 240, 270, 300),
        (False, "B", 220, 250, 275),
        (False, "C", 150, 160, 180),
        (True, "A", 320, 400, 425),
        (True, "B", 260, 300, 325),
        (True, "C", 210, 250, 275),
    ],
)
def test_basic_freeboard_follows_the_table(open_boat, area, at_12, at_20, at_25):
    for length, expected in ((12, at_12), (20, at_20), (25, at_25)):
        values = report({"length_m": length, "area": area, "open_boat": open_boat}).values
        assert values["freeboard.basic_mm"] == expected


@pytest.mark.parametrize(("open_boat", "at_12", "at_20", "at_25"), [(False, 260, 300, 325), (True, 310, 350, 365)])
def test_basic_freeboard_in_rapids(open_boat, at_12, at_20, at_25):
    for length, expected in ((12, at_12), (20, at_20), (25, at_25)):
        values = report({"length_m": length, "area": "C", "rapids": "J", "open_boat": open_boat}).values
        assert values["freeboard.basic_mm"] == expected


@pytest.mark.parametrize(
    ("grade", "open_coaming", "decked_coaming", "sill"),
    [
        ({"area": "A"}, 450, 250, 190),
        ({"area": "B"}, 350, 190, 150),
        ({"area": "C"}, 230, 130, 80),
        ({"area": "C", "rapids": "J"}, 350, 190, 150),
    ],
)
def test_standard_heights(grade, open_coaming, decked_coaming, sill):
    """Over a fifth of the length, the correction is a tenth of the shortfall."""
    standards = [(True, "coamings", open_coaming), (False, "coamings", decked_coaming), (False, "sills", sill)]
    for open_boat, rows, standard in standards:
        openings = [{"length_m": 4, "height_mm": height} for height in (standard, standard - 1)]
        values = report({"length_m": 20, "open_boat": open_boat, **grade}, **{rows: openings}).values
        assert values["freeboard.coaming_correction_mm"] == 0.1


@pytest.mark.parametrize("seed", range(3))
def test_another_opening_never_lessens_the_freeboard(seed):
    chance = random.Random(seed)
    vessel = {"area": "ABC"[seed], "rapids": chance.choice(["J", "none"]), "open_boat": chance.random() < 0.5}
    openings, freeboards = {"coamings": [], "sills": []}, []
    for _ in range(12):
        freeboards.append(report(vessel, **openings).values["freeboard.assigned_mm"])
        row = {"length_m": chance.uniform(0.5, 6), "height_mm": chance.choice([0, 70, 200, 600])}
        openings[chance.choice(list(openings))].append(row)
    assert freeboards == sorted(freeboards)
    assert freeboards[0] < freeboards[-1]


def test_corrections_add_up_and_round_up_once():
    # 244.375 + 60 (1.505 − 18.5/15) + 0.5·4·70/18.5 + 0.5·6·50/18.5 = 244.375 + 16.3 + 15.676 = 276.35
    values = report(coamings=[{"length_m": 4, "height_mm": 120}], sills=[{"length_m": 6, "height_mm": 100}]).values
    assert values["freeboard.depth_correction_mm"] == 16.3
    assert values["freeboard.coaming_correction_mm"] == pytest.approx(290 / 18.5)
    assert values["freeboard.minimum_mm"] == 277


def test_a_whole_millimetre_is_not_rounded_up_again():
    # 250 + 60 (1.5 − 20/15) = 260 exactly, though 20/15 has no exact decimal.
    assert report({"length_m": 20, "depth_m": 1.495}).values["freeboard.minimum_mm"] == 260


@pytest.mark.parametrize(("depth_m", "correction"), [(1.1, 0), (1.195, 0), (1.205, 0.6)])
def test_depth_correction_starts_at_a_fifteenth_of_the_length(depth_m, correction):
    assert report({"length_m": 18, "depth_m": depth_m}).values["freeboard.depth_correction_mm"] == correction


def test_a_high_coaming_does_not_pay_for_a_low_one():
    coamings = [{"length_m": 4, "height_mm": 600}, {"length_m": 3.7, "height_mm": 90}]
    assert report(coamings=coamings).values["freeboard.coaming_correction_mm"] == 10


@pytest.mark.parametrize(("deck_line_m", "minimum", "actual"), [(1.555, 311, 455), (1.405, 245, 305)])
def test_deck_line_moves_the_freeboard_but_not_below_the_basic(deck_line_m, minimum, actual):
    check = report(deck_line_m=deck_line_m).checks["freeboard.minimum"]
    assert (check.required, check.actual) == (minimum, actual)


@pytest.mark.parametrize(
    ("vessel", "coamings", "grade", "minimum"),
    [
        ({"area": "C"}, [], "J", 300),
        ({"area": "A", "open_boat": True}, [], "A", 400),
        # A: 270 + 0.5·l·(250 − 190)/20 is 285 for 10 m of coaming and 306 for 24 m. J stays at 300.
        ({"area": "A"}, [{"length_m": 10, "height_mm": 190}], "J", 300),
        ({"area": "A"}, [{"length_m": 12, "height_mm": 190}] * 2, "A", 306),
    ],
)
def test_rapids_take_the_greater_of_two_whole_freeboards(vessel, coamings, grade, minimum):
    values = report({"length_m": 20, "depth_m": 1.2, "rapids": "J", **vessel}, coamings=coamings).values
    assert (values["freeboard.grade"], values["freeboard.minimum_mm"]) == (grade, minimum)


@pytest.mark.parametrize(("draught_m", "outcome"), [(1.244, "pass"), (1.245, "fail")])
def test_one_millimetre_decides(draught_m, outcome):
    assert report(draught_m=draught_m).checks["freeboard.minimum"].outcome == outcome  # 261 mm is required


def test_coamings_left_out_are_not_taken_as_none():
    check = report(coamings=None).checks["freeboard.minimum"]
    assert (check.outcome, check.missing) == ("missing_input", ["freeboard.coamings"])


def test_the_requirement_is_stated_without_a_draught():
    check = report(draught_m=None).checks["freeboard.minimum"]
    assert (check.outcome, check.required) == ("missing_input", 261)


@pytest.mark.parametrize(("earlier", "required"), [(230, 230), (300, 261)])
def test_an_existing_vessel_keeps_its_freeboard_or_meets_these_rules(earlier, required):
    found = report({"new_vessel": False}, previously_assigned_mm=earlier)
    assert found.checks["freeboard.minimum"].required == required


def test_only_a_vessel_known_to_be_existing_keeps_a_smaller_freeboard():
    assert report(previously_assigned_mm=100).checks["freeboard.minimum"].missing == ["vessel.new_vessel"]


@pytest.mark.parametrize(("limit_m", "assigned", "outcome"), [(1.3, 261, "pass"), (1.1, 405, "pass"), (1, 505, "fail")])
def test_strength_may_govern_the_assignment(limit_m, assigned, outcome):
    found = report(strength_draught_m=limit_m)
    assert (found.values["freeboard.assigned_mm"], found.checks["freeboard.strength"].outcome) == (assigned, outcome)


@pytest.mark.parametrize(
    ("vessel", "inside"),
    [
        ({"length_m": 11.99}, False),
        ({"length_m": 12}, True),
        ({"length_m": 29.99}, True),
        ({"length_m": 30}, False),
        ({"engine_powers_kw": [220, 220]}, True),
        ({"engine_powers_kw": [50, 220.1]}, False),
        ({"engine_powers_kw": []}, True),
        ({"generator_kw": 15}, True),
        ({"generator_kw": 15.1}, False),
    ],
)
def test_scope(vessel, inside):
    found = report(vessel)
    assert (found.verdict != "out_of_scope") == inside
    assert ("freeboard.minimum_mm" in found.values) == inside


@pytest.mark.parametrize(
    ("vessel", "fittings", "field", "check", "passes", "fails"),
    [
        ({}, "inner_hatches", "height_mm", "height", 50, 49),
        ({"area": "A"}, "ventilators", "height_mm", "height", 450, 449),
        ({"area": "B"}, "ventilators", "height_mm", "height", 350, 349),
        ({"area": "C"}, "ventilators", "height_mm", "height", 230, 229),
        ({"area": "C", "rapids": "J"}, "ventilators", "height_mm", "height", 350, 349),
        ({}, "ventilators", "closing_appliance", "closing", True, False),
        ({}, "air_pipes", "height_mm", "height", 300, 299),
        ({"area": "A"}, "air_pipes", "closing_appliance", "closing", True, False),
        ({}, "side_scuttles", "above_waterline_mm", "height", 150, 149),
        ({}, "side_scuttles", "metal_frame", "frame", True, False),
        ({"area": "A"}, "side_scuttles", "fixed", "fixed", True, False),
        ({"rapids": "J"}, "side_scuttles", "fixed", "fixed", True, False),
        ({}, "discharges", "above_waterline_mm", "height", 100, 99),
        ({}, "bulwarks", "freeing_port_area_m2", "freeing_ports", 0.21, 0.209),
        ({}, "skylights", "bar_spacing_mm", "bars", 350, 351),
    ],
)
def test_conditions_of_assignment(vessel, fittings, field, check, passes, fails):
    rest = {"side_scuttles": {"below_deck": True}, "bulwarks": {"length_m": 6, "height_m": 0.7}}.get(fittings, {})
    checks = report(vessel, **{fittings: [rest | {field: passes}, rest | {field: fails}]}).checks
    assert [checks[f"freeboard.{fittings}.{row}.{check}"].outcome for row in (1, 2)] == ["pass", "fail"]


def test_conditions_that_do_not_apply():
    checks = report(air_pipes=[{}], side_scuttles=[{"below_deck": True}, {"below_deck": False}]).checks
    for name in ("air_pipes.1.closing", "side_scuttles.1.fixed", "side_scuttles.2.height", "stability_information"):
        assert checks[f"freeboard.{name}"].outcome == "not_applicable"


def test_stability_information_from_24_m():
    assert (
        report({"length_m": 24}, stability_information=False).checks["freeboard.stability_information"].outcome
        == "fail"
    )
