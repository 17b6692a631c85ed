"""Every cell of the book's tables, as the text prints it."""

import csv
from pathlib import Path

import pytest

from shipsurvey.calculations.rulebooks.equipment.outfit.deck_pipes import STANDARDS
from shipsurvey.calculations.rulebooks.equipment.outfit.equipment_table import ROWS, TABLE
from shipsurvey.calculations.rulebooks.equipment.outfit.foredeck import STIFFENERS
from shipsurvey.calculations.rulebooks.equipment.parts import ROLLED_FACTOR
from shipsurvey.calculations.rulebooks.equipment.rudders.bearings import PRESSURE_MPA
from tests.calculations.rulebooks.equipment.outfitted import row_check, worked
from tests.calculations.rulebooks.equipment.ship import close, result, within


def test_table_4_8_1():
    """The file corrects the towline of G2, as the manual says."""
    with Path(__file__).with_name("table_4_8_1.csv").open(encoding="utf-8") as file:
        _, *lines = csv.reader(file)
    printed = [[letter, *(float(cell) if cell else None for cell in cells)] for letter, *cells in lines]
    ours = [
        [row.letter, above, *row[1:4], *row.chain_mm, *row[5:]] for row, above in zip(ROWS, TABLE.edges, strict=False)
    ]
    assert ours == printed
    values = worked("anchoring").values  # E is 800.
    names = ("anchor_mass_kg", "chain_length_m", "chain_diameter_mm", "towline_length_m", "mooring_length_m")
    assert [values[f"anchoring.{name}"] for name in names] == [2460, 467.5, 44, 190, 170]


def test_table_4_9_1():
    assert {size: [tuple(bars) for bars in row.values()] for size, row in STIFFENERS.items()} == {
        (630, 630): [],
        (630, 830): [(1, 100, 8)],
        (830, 830): [(1, 100, 10)],
        (1030, 1030): [(1, 120, 12), (2, 80, 8)],
        (1330, 1330): [(2, 150, 12), (2, 100, 10)],
    }
    hatch = {"rectangular_steel": True, "length_mm": 1330, "breadth_mm": 1031}
    assert row_check("foredeck.hatches.primary_stiffeners", hatch).required == "2 × (150 × 12 mm)"


def test_tables_4_9_2_and_4_9_3():
    def columns(kind):
        return [list(STANDARDS[kind]), *map(list, zip(*STANDARDS[kind].values(), strict=True))]

    assert columns("air_pipe") == [
        [40, 50, 65, 80, 100, 125, 150, 175, 200, 250, 300, 350, 400],
        [6, 6, 6, 6.3, 7, 7.8, *[8.5] * 7],
        [*[None] * 8, 1900, 2500, 3200, 3800, 4500],
        [520, 520, 480, 460, 380, *[300] * 8],
    ]
    assert columns("ventilator") == [
        [80, 100, 150, 200, 250, 300, 350, 400, 450, 500],
        [6.3, 7, *[8.5] * 8],
        [None, None, None, 550, 880, 1200, 2000, 2700, 3300, 4000],
        [460, 380, 300, *[None] * 7],
    ]
    pipe = {"kind": "air_pipe", "nominal_mm": 125, "height_mm": 760}
    assert row_check("foredeck.pipes.thickness", pipe).required == 7.8


def test_tables_4_1_2_and_4_1_8():
    assert list(ROLLED_FACTOR.values()) == [1, 1, 1, 1, 0.78, 0.78, 0.78, 0.72, 0.72, 0.72]
    assert PRESSURE_MPA == {"lignum_vitae": 2.5, "white_metal": 4.5, "synthetic": 5.5, "steel": 7, "bronze": 7}
    assert result("rudder.bearings.2.area", {"rudder.bearings.2.bush": "white_metal"}) == close(225_757 / 4.5)


ALL = "a b c1 c2 c4 d1 d2 d3 e f1 f2 f4"


@pytest.mark.parametrize(
    ("kind", "route", "low", "high"),
    [
        ("A", "midship", "a b e", "a b e"),
        ("B-100", "midship", "a b e", "a b e"),
        ("B-60", "midship", "a b c1 e f1", "a b c1 c2 e f1 f2"),
        ("B", "midship", ALL, ALL),
        ("A", "bow", "a b c1 e f1", "a b c1 d1 e f1"),
        ("B-100", "stern", "a b c1 c2 e f1 f2", "a b c1 c2 d1 d2 e f1 f2"),
        ("B-60", "bow", "a b c1 c2 e f1 f2", ALL),
    ],
)
def test_the_guidances_table_4_4_3(kind, route, low, high):
    def accepted(freeboard):
        changes = {"vessel.freeboard_type": kind, "deck.gangways.1.route": route, "deck.summer_freeboard_mm": freeboard}
        return result("deck.gangways.1.arrangement", changes).replace(",", "")

    assert (accepted(3000), accepted(3000.5)) == (low, high)


@pytest.mark.parametrize(
    ("sheltered", "diameter", "thickness"),
    [(False, 80, 6), (False, 160, 8.5), (False, 230, 8.5), (True, 160, 4.5), (True, 230, 6), (True, 330, 6)],
)
def test_table_4_4_6(sheltered, diameter, thickness):
    changes = within("openings.ventilators.1", in_open_superstructure=sheltered, diameter_mm=diameter)
    assert result("openings.ventilators.1.thickness", changes) == thickness


@pytest.mark.parametrize(("plate", "slot"), [(6, "65 × 35"), (6.5, "75 × 40"), (18.5, "75 × 40"), (19, "85 × 45")])
def test_slot_welds(plate, slot):
    assert result("rudder.slot_mm", {"rudder.plate_mm": plate}) == slot
