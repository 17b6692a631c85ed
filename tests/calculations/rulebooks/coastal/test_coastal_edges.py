"""The low ends of the usual ranges, ties between limits, and the dimensions that are written on the marks."""

import pytest

from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.assignment import Assignment
from shipsurvey.calculations.rulebooks.coastal.marking import Marks
from shipsurvey.calculations.shared.marks import MarkSheet
from shipsurvey.errors import InputError
from tests.calculations.rulebooks.coastal.ship import check, erection, particulars, row, values, worked

HATCH, B60 = "openings.hatches.0", {"vessel.freeboard_type": "B-60"}


@pytest.mark.parametrize(
    ("name", "table", "fields", "given"),
    [
        ("openings.sizes", HATCH, "design_load_kpa bearing_mm cleat_width_mm wedge_toe_mm", {}),
        ("openings.sizes", HATCH, "tarpaulins securing_bars", {}),
        ("openings.sizes", "openings.ventilators.0", "above_next_deck_mm", {}),
        ("openings.sizes", "openings.air_pipes.0", "height_mm", {}),
        ("openings.covers", HATCH, "thickness_mm", {f"{HATCH}.cover": "weathertight"}),
        ("openings.covers", HATCH, "thickness_mm", {f"{HATCH}.cover": "wood"}),
        ("shell.discharges_agree", "shell.discharges.0", "wall_mm shell_wall_mm", {}),
        ("protection.sizes", "protection.guards.0", "height_mm courses", {}),
        ("protection.sizes", "protection.passages.0", "width_m wire_mm", {}),
        ("damage.cases_agree", "damage.cases.0", "gm_m max_gz_m opening_clearance_m range_deg", B60),
        ("timber.sizes", "timber", "hood_height_m bulwark_mm lifeline_height_mm walkway_mm", {}),
    ],
)
def test_a_size_that_its_own_rule_would_fail_is_not_doubted_as_well(name, table, fields, given):
    for field in fields.split():
        least = 0 if field in ("tarpaulins", "securing_bars", "courses") else 0.5
        assert check(name, given | {f"{table}.{field}": least}).outcome == "pass", field


@pytest.mark.parametrize(("space", "outcome"), [("superstructure", "pass"), ("second_tier", "surveyor")])
def test_a_sill_that_is_level_with_the_deck_is_in_the_first_tier(space, outcome):
    light = {"space": space, "below_deck_mm": 0}
    parts = [erection("poop", 30)] if space == "superstructure" else []
    assert check("shell.lights_agree", {"shell.lights": [light], "freeboard.superstructures": parts}).outcome == outcome


@pytest.mark.parametrize(("stem_to_stock", "length"), [(119, 120), (121, 121)])
def test_the_length_is_no_less_than_96_percent_of_the_waterline(stem_to_stock, length):
    lines = {"waterline_length_m": 125, "stem_to_stock_m": stem_to_stock}
    assert values({"length_m": None}, dimensions=lines)["dimensions.length_m"] == length


@pytest.mark.parametrize(("kind", "rests"), [("general_cargo", True), ("dry_bulk", False)])
def test_only_a_general_cargo_ships_covers_rest_on_the_reading_of_dry_bulk(kind, rests):
    hatch = {"kind": "cargo", "cover": "wood", "position": "1"}
    found = row("openings.hatches", hatch, {"ship_type": kind, "gross_tonnage": 500})["bulk_cover"]
    assert (readings.DRY_CARGO in found.readings) == rests


@pytest.mark.parametrize(("draught", "by_the_minimum"), [(7.919, True), (7.918, False)])
def test_a_limiting_draught_governs_only_if_it_asks_for_more(draught, by_the_minimum):
    report = worked([Assignment], particulars((), {"summer_draught_m": draught}))
    (found,) = (entry for entry in report.entries() if entry.id == "freeboard.governing_mm")
    assert (found.notes[-1].en == "Governed by the minimum of this Part.") == by_the_minimum
    assert [step.formula.en.partition(" = ")[0] for step in found.steps] == ["F1"]


@pytest.mark.parametrize(
    ("changes", "sections", "further"),
    [
        ([], {}, [(0, 540), (565, 795)]),
        ([{}, {"all_seasons": True}], {}, [(0, 540), (540, 310)]),
        ([{"ship_type": "crane_ship"}], {"working": {"draught_m": 9}}, [(0, 540), (565, 795), (-990, -540), (-540, 0)]),
    ],
)
def test_each_dimension_of_the_marks_spans_what_it_measures(changes, sections, further, monkeypatch):
    lengths, heights = [], []
    monkeypatch.setattr(MarkSheet, "length", lambda sheet, left, right, *_, **__: lengths.append((left, right)))
    monkeypatch.setattr(MarkSheet, "height", lambda sheet, low, high, *_, **__: heights.append((low, high)))
    worked([Marks], particulars(*changes, **sections), exhibits=True)
    assert lengths == [(-150, 150), (-150, 150), (-225, 225), *further]
    assert heights == [(2056, 2081), (0, 2081), *([(0, 1081)] if sections else [])]


def test_a_voyage_that_cannot_be_placed_is_refused_under_its_section():
    with pytest.raises(InputError, match=r"^voyage: unknown place"):
        values(voyage={"place": "Atlantis", "on": "2026-03-05"})
