"""Every figure of chapter 8's tables for products. The long tables are held to the totals of their printed columns."""

import pytest

from shipsurvey.calculations.rulebooks.equipment.products import anchor_inputs, chain_loads, rope_tables
from tests.calculations.rulebooks.equipment.records import judged, row

# Diameter or sides, allowable pressure, glass, obscured glass, fasteners, and those of a deadlight.
# fmt: off
SCUTTLES = {
    "A": [(200, 328, 10, 15, 2, 2), (250, 302, 12, 19, 3, 2), (300, 328, 15, None, 3, 3), (350, 241, 15, None, 3, 3),
          (400, 297, 19, None, 3, 3)],
    "B": [(200, 210, 8, 12, 2, 2), (250, 134, 8, 12, 3, 2), (300, 146, 10, 15, 3, 3), (350, 154, 12, 19, 3, 3),
          (400, 118, 12, 19, 3, 3), (450, 146, 15, None, 4, 3)],
    "C": [(200, 118, 6, 10, 2, None), (250, 75, 6, 10, 2, None), (300, 93, 8, 12, 3, None), (350, 68, 8, 12, 3, None),
          (400, 82, 10, 15, 3, None), (450, 65, 10, 15, 3, None)],
}
WINDOWS = {
    "E": [(300, 425, 99, 10, 15, 4), (355, 500, 71, 10, 15, 4), (400, 560, 80, 12, 19, 4), (450, 630, 63, 12, 19, 4),
          (500, 710, 80, 15, None, 6), (560, 800, 64, 15, None, 6), (900, 630, 81, 19, None, 6),
          (1000, 710, 64, 19, None, 8)],
    "F": [(300, 425, 63, 8, 12, 4), (355, 500, 45, 8, 12, 4), (400, 560, 36, 8, 12, 4), (450, 630, 28, 8, 12, 4),
          (500, 710, 36, 10, 15, 6), (560, 800, 28, 10, 15, 6), (900, 630, 32, 12, 19, 6), (1000, 710, 25, 12, 19, 8),
          (1100, 800, 31, 15, None, 8)],
}
# The Guidance's Table 4.8.5: the greatest diameter of each row, and its interval. It prints 379 for 370.
INTERVALS = [(48, 91), (60, 110), (73, 131), (85, 152), (98, 175), (111, 198), (124, 222), (137, 250), (149, 274),
             (162, 297), (175, 322), (186, 346), (199, 370), (210, 395)]
# fmt: on


def totals(rows):
    return pytest.approx([sum(column) for column in zip(*rows, strict=True)], abs=1e-6)


def required(kind, names, /, **changes):
    checks = judged(kind, **changes).checks
    return tuple(checks[f"{kind}.{name}"].required for name in names.split())


def test_proof_loads_of_anchors():
    table = anchor_inputs.PROOF_KN
    assert totals(zip(table.arguments, table.values, strict=True)) == [1_294_970, 115_873.2]


def test_loads_and_masses_of_chain():
    printed = [4716.5, 159_602, 111_737, 223_405, 159_601, 319_136, 223_405, 10_204.546]
    assert totals((d, *rest) for d, rest in chain_loads.TABLE.items()) == printed


def test_breaking_loads_of_wire_rope():
    columns = rope_tables.WIRE_KN.values()
    assert sum({d for column in columns for d in column}) == pytest.approx(873.55)
    printed = [5797.99, 745.37, 2378.53, 9240.7, 3564, 16_663.4, 14_646.6]
    assert [sum(column.values()) for column in columns] == pytest.approx(printed)


def test_breaking_loads_of_fibre_rope():
    columns = rope_tables.FIBRE_KN.values()
    assert {sum(column.arguments) for column in columns} == {1197}
    printed = [4150.56, 5514.62, 8618.6, 5719.21, 7125.3, 8999.6, 6152.9, 7125.3, 11_232.9]
    assert [sum(column.values) for column in columns] == pytest.approx(printed)


@pytest.mark.parametrize(
    ("grade", "breaking", "proof"),
    [(1, 42.4, 29.7), (2, 59.4, 42.4), (3, 84.8, 59.4)],  # At 10 mm, d² (44 − 0.08 d) is 4320.
)
def test_chain_below_the_table(grade, breaking, proof):
    values = judged("chain", grade=grade, diameter_mm=10).values
    found = [values[f"chain.{name}"] for name in ("breaking_load_kn", "proof_load_kn", "least_mass_kg_m")]
    assert found == [breaking, proof, 2.19]


@pytest.mark.parametrize(
    ("grade", "breaking", "stud", "studless"),  # At 100 mm, it is 360,000.
    [
        ("R3", 8028, 5328, 5328),
        ("R3S", 8964, 6480, 6264),
        ("R4", 9864, 7776, 6912),
        ("R4S", 10_944, 8640, 7668),
        ("R5", 11_520, 9036, 8028),
    ],
)
def test_loads_of_offshore_chain(grade, breaking, stud, studless):
    for without, proof in ((False, stud), (True, studless)):
        values = judged("offshore_chain", grade=grade, diameter_mm=100, studless=without).values
        assert (values["offshore_chain.breaking_load_kn"], values["offshore_chain.proof_load_kn"]) == (breaking, proof)


@pytest.mark.parametrize("number", range(len(INTERVALS)))
def test_sampling_intervals_of_offshore_chain(number):
    def samples(d, length):
        return judged("offshore_chain", diameter_mm=d, length_m=length).values["offshore_chain.samples_required"]

    (greatest, interval), least = INTERVALS[number], INTERVALS[number - 1][0] + 0.5 if number else 5
    assert [samples(greatest, interval + 0.5), samples(least, interval)] == [2, 1]


@pytest.mark.parametrize(
    ("grade", "approved", "expected"),
    [
        ("2", False, (295, 490, 22, None, 0, 27, 27)),
        ("3", False, (410, 690, 17, 40, 0, 60, 50)),
        ("3", True, (410, 690, 17, 40, -20, 35, 27)),
        ("R3", False, (410, 690, 17, 50, -20, 40, 30)),
        ("R3", True, (410, 690, 17, 50, 0, 60, 50)),
        ("R3S", False, (490, 770, 15, 50, -20, 45, 33)),
        ("R3S", True, (490, 770, 15, 50, 0, 65, 53)),
        ("R4", True, (580, 860, 12, 50, -20, 50, 36)),
        ("R4S", False, (700, 960, 12, 50, -20, 56, 40)),
        ("R5", False, (760, 1000, 12, 50, -20, 58, 42)),
    ],
)
def test_chain_steels(grade, approved, expected):
    kind = "offshore_chain" if grade.startswith("R") else "chain"
    names = "yield_stress tensile_strength elongation reduction_of_area impact_temperature base_impact weld_impact"
    rows = " ".join(f"mechanical_tests.1.{name}" for name in names.split())
    assert required(kind, rows, grade=grade, mechanical_tests=[{"other_temperature_approved": approved}]) == expected


@pytest.mark.parametrize(
    ("d", "expected"),
    [
        (40, "39 – 42"),
        (40.5, "38.5 – 42.525"),
        (84, "82 – 88.2"),
        (84.5, "81.5 – 88.725"),
        (122, "119 – 128.1"),
        (122.5, "118.5 – 128.625"),
    ],
)
def test_tolerance_at_the_crown(d, expected):
    assert required("chain", "crown_diameter", diameter_mm=d) == (expected,)


@pytest.mark.parametrize(
    ("kind", "grade", "least_mm", "least_kn"),
    [("ETA1000", 2, 62, 2000), ("ETA1000", 3, 52, 2000), ("ETA2000", 2, 90, 4000), ("ETA2000", 3, 76, 4000)],
)
def test_chafing_chain(kind, grade, least_mm, least_kn):
    assert required("chain", "chafing_diameter chafing_strength", chafing_for=kind, grade=grade) == (least_mm, least_kn)


@pytest.mark.parametrize(
    ("process", "allowed"),
    [
        ("flash_welded", ["RSBC 31 / RSBC 50", "RSBC 50", "RSBC 70"]),
        ("cast", ["", "RSCC 50 / RSCC 70", "RSCC 70"]),
        ("forged", ["", "RSFC 50 / RSFC 70", "RSFC 70"]),
    ],
)
def test_materials_of_links(process, allowed):
    assert [str(required("chain", "link_material", process=process, grade=grade)[0]) for grade in (1, 2, 3)] == allowed


@pytest.mark.parametrize(
    ("construction", "load", "wires", "failures"),  # At 100 mm, the load is 14,700 kN × section factor × efficiency.
    [
        ("6x7", 5278.8, 3, 0),
        ("6x12", 3259.9, 6, 1),
        ("6x19", 5018.9, 6, 1),
        ("6x24", 4578.5, 8, 1),
        ("6x30", 4100.8, 10, 1),
        ("6x37", 4935.6, 12, 1),
        ("6xWS36", 5045.1, 19, 2),
    ],
)
def test_constructions_of_wire_rope(construction, load, wires, failures):
    names = "samples.1.breaking_test samples.1.wires_tested samples.1.wire_wraps"
    assert required("wire_rope", names, construction=construction, diameter_mm=100) == (load, wires, failures)


@pytest.mark.parametrize(
    ("sizes", "spread", "twists"),
    [((0.2, 1), 0.06, 21), ((1.01, 2.24), 0.08, 20), ((2.25, 3.75), 0.12, 18), ((3.76, 4.5), 0.14, 17)],
)
def test_single_wires(sizes, spread, twists):
    for d in sizes:
        made = [(d, twists), (d + spread, twists), (d + spread + 0.001, twists - 1)]
        wires = [{"nominal_mm": d, "diameter_mm": size, "twists": turns} for size, turns in made]
        checks = judged("wire_rope", samples=[{"wires": wires}]).checks
        assert [checks[f"wire_rope.samples.1.wire_{name}"].actual for name in ("diameters", "twists")] == [1, 1]


def test_wire_beyond_the_tables_is_out_of_scope():
    wire = row("wire_rope", "samples")["wires"][0] | {"nominal_mm": 4.51}
    tables = [each.en.split("Table ")[1][:6] for each in judged("wire_rope", samples=[{"wires": [wire]}]).out_of_scope]
    assert tables == ["4.8.12", "4.8.16"]


@pytest.mark.parametrize(("letter", "size"), [(letter, size) for letter in SCUTTLES for size in SCUTTLES[letter]])
def test_sizes_of_side_scuttles(letter, size):
    d, pressure, glass, obscured, *fasteners = size
    made = {"type": letter, "diameter_mm": d}
    assert judged("side_scuttle", **made).values["side_scuttle.allowable_pressure_kpa"] == pressure
    assert required("side_scuttle", "glass fasteners deadlight_fasteners", **made) == (glass, *fasteners)
    assert required("side_scuttle", "glass", **made, obscured_inward=True) == (obscured,)


@pytest.mark.parametrize(("letter", "size"), [(letter, size) for letter in WINDOWS for size in WINDOWS[letter]])
def test_sizes_of_windows(letter, size):
    width, height, pressure, glass, obscured, fasteners = size
    made = {"type": letter, "width_mm": width, "height_mm": height}
    assert judged("window", **made).values["window.allowable_pressure_kpa"] == pressure
    assert required("window", "glass fasteners oversize", **made) == (glass, fasteners, None)
    assert required("window", "glass", **made, obscured_inward=True) == (obscured,)


@pytest.mark.parametrize(
    ("letter", "expected"), [("A", (150, 100, 240)), ("B", (75, 50, 120)), ("C", (35, None, None))]
)
def test_pressures_for_side_scuttles(letter, expected):
    assert (
        required("side_scuttle", "water_pressure deadlight_water_pressure strength_pressure", type=letter) == expected
    )


@pytest.mark.parametrize(
    ("kind", "letter", "expected"),  # Strength and elongation of a main part, a bolt and a nut.
    [
        ("side_scuttle", "A", (300, 15, 350, 20, 250, 14)),
        ("side_scuttle", "B", (180, 10, 350, 15, 250, 14)),
        ("side_scuttle", "C", (140, 3, 250, 14, 180, 8)),
        ("window", "E", (180, 10, 350, 15, 250, 14)),
        ("window", "F", (140, 3, 250, 14, 180, 8)),
    ],
)
def test_metals_of_scuttles_and_windows(kind, letter, expected):
    names = " ".join(
        f"specimens.{number}.{name}" for number in (1, 2, 3) for name in ("tensile_strength", "elongation")
    )
    assert required(kind, names, type=letter) == expected
