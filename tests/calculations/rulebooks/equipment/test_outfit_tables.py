"""Chapter 8's tables, held against their own formulae and against the printed text."""

import re
from itertools import pairwise

import pytest

from shipsurvey.calculations.rulebooks.equipment.outfit.equipment_table import ROWS
from shipsurvey.calculations.rulebooks.equipment.products import anchor_inputs, chain_loads, rope_tables
from tests.support import SHARED, needs_shared

# The kilogram columns of Table 4.8.1 in hundreds, from row B3 on.
# fmt: off
TOWLINE_KG = [
    132, 153, 177, 211, 228, 255, 282, 312, 345, 378, 414, 450, 489, 528, 570, 615, 660, 705, 753, 801, 852, 906, 960,
    1044, 1131, 1191, 1284, 1383, 1482, *[1500] * 17,
]
MOORING_KG = [
    65, 70, 75, 80, 90, 100, 110, 125, 135, 150, 160, 175, 190, 205, 220, 235.5, 255, 275, 290, 315, 330, 330, 340,
    360, 385, 410, 430, 460, 490, 490, 500, 510, 530, 565, 600, 630, 660, 660, 670, 680, 690, 700, 700, 710, 720, 720,
    730, 740, 740, 740, *[750] * 10,
]
# fmt: on


def printed(start, end):
    """The rows of tab-separated cells between two captions of the Rules."""
    text = (SHARED / "rulebooks/kr-hull-equipment-2012.md").read_text(encoding="utf-8")
    text = text[text.index(start) :]
    return [line.split("\t") for line in re.sub("[●⊕⊞ ]", "", text[: text.index(end)]).splitlines()]


def numeric(cell):
    return float(cell) if re.fullmatch(r"[\d.]+", cell) else None


def test_kilonewtons_of_the_equipment_table_agree_with_its_kilograms():
    assert [row.towline_kn for row in ROWS if row.towline_kn] == pytest.approx(
        [0.980665 * n for n in TOWLINE_KG], abs=1
    )
    assert [row.mooring_kn for row in ROWS] == pytest.approx([0.980665 * n for n in MOORING_KG], abs=1)


def test_equipment_never_lightens_and_chain_comes_in_whole_lengths_of_listed_sizes():
    for lower, upper in pairwise(ROWS):
        pairs = zip((*lower[1:4], *lower.chain_mm, *lower[5:]), (*upper[1:4], *upper.chain_mm, *upper[5:]), strict=True)
        assert all(high is None or low <= high for low, high in pairs)
    assert {row.chain_m % 27.5 for row in ROWS} == {0}
    assert {size for row in ROWS for size in row.chain_mm if size} <= set(chain_loads.TABLE)


@pytest.mark.parametrize("d", chain_loads.TABLE)
def test_the_chain_table_agrees_with_its_formulae(d):
    factors = (0.00981, 0.00686, 0.01373, 0.00981, 0.01961, 0.01373)
    *loads, mass = chain_loads.TABLE[d]
    assert loads == pytest.approx([k * d * d * (44 - 0.08 * d) for k in factors], rel=0.008, abs=0.6)
    assert mass == pytest.approx(0.0219 * d * d, rel=0.0005)


@pytest.mark.parametrize("name", rope_tables.CONSTRUCTIONS)
def test_the_wire_table_agrees_with_the_guidances_formula(name):
    made, loads = rope_tables.CONSTRUCTIONS[name], rope_tables.WIRE_KN[name]
    assert loads == pytest.approx(
        {d: made.section_factor * made.lay_efficiency * 1.47 * d * d for d in loads}, rel=0.006
    )


@needs_shared
def test_the_equipment_table_is_as_printed():
    lines = [cells for cells in printed("表 4.8.1 锚，", "(备注)") if re.fullmatch(r"[B-O]\d", cells[0])]
    for row, cells, low in zip(ROWS, lines, [205, *(row.up_to for row in ROWS)], strict=False):
        found = [float(cell) for cell in cells[1:] if cell]
        number = ROWS.index(row)
        towline = [row.towline_m, 1190 if row.letter == "G2" else row.towline_kn] if row.towline_m else []
        towline += [100 * kg for kg in TOWLINE_KG[number : number + 1]]
        ours = [low, row.up_to, 2, row.anchor_kg, row.chain_m, *filter(None, row.chain_mm), *towline, *row[7:]]
        assert (cells[0], found) == (row.letter, [*ours, 100 * MOORING_KG[number]])
    assert len(lines) == len(ROWS)


@needs_shared
def test_the_product_tables_are_as_printed():
    def rows(start, end, width):
        found = ([numeric(cell) for cell in cells[:width]] for cells in printed(start, end))
        return {row[0]: tuple(row[1:]) for row in found if row[0] and len(row) == width}

    assert rows("表 4.8.8 各种", "(备 注)", 8) == chain_loads.TABLE
    anchors = rows("表 4.8.4 锚的", "(备注)", 8)
    cells = [cell for mass, rest in anchors.items() for cell in (mass, *rest)]
    curve = anchor_inputs.PROOF_KN
    assert dict(zip(cells[::2], cells[1::2], strict=True)) == dict(zip(curve.arguments, curve.values, strict=True))
    wire = rows("表 4.8.13 钢绳", "(备注)", 15)
    for column, loads in enumerate(rope_tables.WIRE_KN.values()):
        assert {d: row[2 * column] for d, row in wire.items() if row[2 * column]} == loads
    fibre = rows("表 4.8.18 纤维绳", "(备注)", 10)
    for column, curve in enumerate(rope_tables.FIBRE_KN.values()):
        assert {d: row[column] for d, row in fibre.items()} == dict(zip(curve.arguments, curve.values, strict=True))
