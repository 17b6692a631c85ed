import re

import pytest

from shipsurvey.errors import InputError
from tests.calculations.rulebooks.floating.facility import around, check, outcome, report, row_check, value
from tests.support import SHARED, needs_shared

GRADES = {
    "A": {"area": "A"},
    "B": {"area": "B"},
    "C": {"area": "C"},
    "J1": {"area": "C", "rapids": "J1"},
    "J2": {"area": "C", "rapids": "J2"},
}


def minimum(length, grade, **vessel):
    return value("freeboard.minimum_mm", {"length_m": length} | GRADES[grade] | vessel)


@pytest.mark.parametrize(
    ("grade", "at_5", "at_55", "from_140"),
    [("A", 295, 698, 925), ("B", 280, 570, 690), ("C", 160, 335, 360), ("J1", 325, 660, 690), ("J2", 275, 585, 640)],
)
def test_the_table_is_interpolated_rounded_up_and_flat_from_140_m(grade, at_5, at_55, from_140):
    assert [minimum(length, grade) for length in (5, 55, 140, 200)] == [at_5, at_55, from_140, from_140]


@needs_shared
def test_every_cell_of_the_table():
    text = (SHARED / "rulebooks/inland-floating-2024.md").read_text(encoding="utf-8")
    table = text.partition("表 6.4.2.1\n")[2].partition("注：")[0]
    rows = [line.strip("| ").split("|") for line in table.splitlines() if line[2:3].isdigit()]
    assert len(rows) == 16
    for length, *cells in rows:
        assert [minimum(int(length.split()[0]), grade) for grade in GRADES] == list(map(int, cells))


def test_the_greater_of_area_and_rapids_governs():
    assert minimum(40, "B", rapids="J2") == 505
    assert minimum(60, "B", rapids="J2") == 615


@pytest.mark.parametrize(("draught", "expected"), [(1.478, "pass"), (1.479, "fail")])
def test_the_freeboard_at_its_limit(draught, expected):
    assert outcome("freeboard.minimum", draught_m=draught) == expected


def test_an_existing_facility_keeps_only_a_smaller_freeboard():
    assert check("freeboard.minimum", previously_assigned_mm=500).required == 500
    assert check("freeboard.minimum", previously_assigned_mm=600).required == 528


@pytest.mark.parametrize(("length", "moored", "lifting"), [(20, 526, 200), (30, 659, 220), (50, 883, 295)])
def test_a_crane_has_its_own_formula(length, moored, lifting):
    values = around("freeboard.minimum_mm", {"length_m": length, "crane": "fixed"}).values
    assert (values["freeboard.minimum_mm"], values["freeboard.minimum_lifting_mm"]) == (moored, lifting)


def test_a_crane_never_earns_less_than_the_table():
    assert minimum(5, "J1", crane="slewing") == 325
    assert minimum(260, "A", crane="slewing") == 925


def test_lifting_is_checked_only_with_a_crane():
    crane = {"length_m": 50, "crane": "fixed"}
    assert outcome("freeboard.lifting") == "not_applicable"
    assert [outcome("freeboard.lifting", crane, lifting_freeboard_mm=mm) for mm in (294, 295)] == ["fail", "pass"]


@pytest.mark.parametrize(
    ("grades", "coaming", "ventilator", "air_pipe"),
    [
        (["A", "J1"], [145, 190, 220, 250, 250], [400, 400, 450, 500, 500], [250, 250, 300, 350, 350]),
        (["B", "J2"], [112.5, 150, 175, 200, 200], [300, 300, 350, 400, 400], [200, 200, 250, 300, 300]),
        (["C"], [49.25, 81.5, 103, 124.5, 124.5], [200, 200, 250, 300, 300], [150, 150, 200, 250, 250]),
    ],
)
def test_heights_of_openings(grades, coaming, ventilator, air_pipe):
    for grade in grades:
        found = [
            around("freeboard.minimum_coaming_mm", {"length_m": length} | GRADES[grade]).values
            for length in (5, 20, 30, 40, 41)
        ]
        for name, expected in (("coaming", coaming), ("ventilator", ventilator), ("air_pipe", air_pipe)):
            assert [values[f"freeboard.minimum_{name}_mm"] for values in found] == expected


@pytest.mark.parametrize(
    ("rows", "limit"), [("coamings", 200), ("sills", 200), ("ventilators", 400), ("air_pipes", 300)]
)
def test_each_opening_is_held_to_its_height(rows, limit):
    found = [row_check(f"freeboard.{rows}.height", height_mm=mm).outcome for mm in (limit - 1, limit)]
    assert found == ["fail", "pass"]


@pytest.mark.parametrize(
    ("grade", "draught", "required"),
    # D₁ = 2.006 m, and F is 620, 528 and 305 mm.
    [("A", 1.3, 914), ("A", 0.5, 550), ("B", 1.2, 622), ("B", 0.5, 450), ("C", 1.5, 599), ("C", 0.5, 350)],
)
def test_shelter_walls(grade, draught, required):
    given = {"draught_m": draught, "strength_draught_m": draught, "shelter_walls_mm": [900, 600]}
    found = check("freeboard.shelter_walls", GRADES[grade], **given)
    assert (found.required, found.actual) == (required, 600)


def test_shelter_walls_go_by_the_load_line_and_not_by_a_shallower_draught():
    # Strength puts the load line at 1.2 m: 900 − 806 + 528.
    given = {"draught_m": 0.5, "strength_draught_m": 1.2, "shelter_walls_mm": [600]}
    assert check("freeboard.shelter_walls", **given).required == 622


@pytest.mark.parametrize(("height", "expected"), [(300, "not_applicable"), (299, "fail")])
def test_a_discharge_is_measured_from_the_load_line(height, expected):
    # The load line, at 1.2 m, is 200 mm above the waterline from which the height is given.
    row = {"from_below_deck": False, "above_waterline_mm": height, "non_return_valve": False}
    assert outcome("freeboard.discharges.1.valve", draught_m=1, strength_draught_m=1.2, discharges=[row]) == expected


def test_a_part_below_the_datum_is_certified_in_whole_millimetres_rounded_up():
    assert "121 mm" in value("freeboard.below_baseline_remark", below_baseline_mm=120.1).en


def test_air_pipes_close_except_in_calm_area_c():
    found = [row_check("freeboard.air_pipes.closing", GRADES[g], closing_appliance=False).outcome for g in GRADES]
    assert found == ["fail", "fail", "not_applicable", "fail", "fail"]


@pytest.mark.parametrize(
    ("below", "height", "valve", "expected"),
    [
        (False, 100, False, "not_applicable"),
        (False, 99, False, "fail"),
        (True, 500, False, "fail"),
        (True, 0, True, "pass"),
    ],
)
def test_discharges(below, height, valve, expected):
    row = {"from_below_deck": below, "above_waterline_mm": height, "non_return_valve": valve}
    assert row_check("freeboard.discharges.valve", **row).outcome == expected


def test_rails_may_be_lower_up_to_30_m():
    assert outcome("freeboard.rails", {"length_m": 30}, rail_heights_m=[1, 0.6]) == "pass"
    assert outcome("freeboard.rails", {"length_m": 30.1}, rail_heights_m=[1, 0.79]) == "fail"
    assert outcome("freeboard.deck_edges", rail_heights_m=[], toe_plate_heights_m=[]) == "fail"


def test_scope():
    assert report({"length_m": 4.99}).verdict == report({"steel": False}).verdict == "out_of_scope"
    assert report({"length_m": 5}).verdict == "incomplete"


def test_a_variant_must_suit_the_category():
    with pytest.raises(InputError, match=r"vessel\.variant"):
        report({"category": "service", "variant": "oil"})


def mark(vessel=None, **freeboard):
    return next(
        entry
        for entry in around("freeboard.mark", vessel, freeboard=freeboard).entries()
        if entry.id == "freeboard.mark"
    ).svg.en


def bars(svg):
    """The top, length and breadth of each painted line, highest first."""
    found = re.findall(r'<rect x="[\d.]+" y="([\d.]+)" width="([\d.]+)" height="([\d.]+)"', svg)
    return sorted(tuple(map(float, bar)) for bar in found)


def test_the_mark_is_drawn_to_scale():
    (deck, *deck_size), (load, *load_size) = bars(svg := mark())
    assert (load - deck, deck_size, load_size) == (pytest.approx(528), [300, 25], [400, 25])
    assert "Freeboard 528" in svg
    assert mark(marked_by="CS") != svg


def test_rapids_add_a_line_at_the_governing_freeboard():
    (deck, *_), (rapids, length, _), (load, *_) = bars(mark({"rapids": "J1"}))
    assert (rapids - deck, load - deck, length) == (pytest.approx(613), pytest.approx(613), 25 + 150)


def test_the_mark_is_lettered_for_its_area_and_its_rapids():
    marks = [mark({"area": area, "rapids": "J1"}, strength_draught_m=1) for area in "AB"]
    marks.append(mark({"area": "B", "rapids": "J2"}, strength_draught_m=1))
    assert len({tuple(bars(svg)) for svg in marks}) == 1
    assert len(set(marks)) == 3
