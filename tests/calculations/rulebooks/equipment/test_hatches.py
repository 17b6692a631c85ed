"""Chapter 2. Each row names a result, says what differs from the passing example, and gives the answer."""

import math

import pytest

from shipsurvey.errors import InputError
from tests.calculations.rulebooks.equipment.ship import close, outcome, result, within, worked


def cover(**fields):
    return within("hatches.covers.1", **fields)


def length(metres):
    return {"vessel.freeboard_length_m": metres}


# Net of 2 mm, the girder is a symmetrical I: flanges of 2000 × 10 on a web of 600 × 10, under 34.3 kN/m².
PLAIN = cover(
    x_m=50,
    yield_mpa=235,
    girder__along_stiffeners=True,
    girder__web_mm=12,
    girder__flange_breadth_mm=2000,
    girder__flange_mm=12,
)
INERTIA = (10 * 600**3 / 12 + 2 * (2000 * 1000 / 12 + 20_000 * 305**2)) / 1e4
MODULUS = INERTIA / 31
STRESS = 2 * 34.3 * 100_000 / (8 * MODULUS)
BULK = {"vessel.ship_type": "bulk_carrier"}
DOUBLE = cover(bottom_plate={"thickness_mm": 8})
CARGO = cover(cargo_load_kpa=25, cargo_with_waves=False)
TANK = cover(tank={"length_m": 12.5, "breadth_m": 8, "head_m": 1})
HEAD = 9.81 * 0.85


def corrected(elastic, yield_mpa=235):
    return elastic if elastic <= yield_mpa / 2 else yield_mpa * (1 - yield_mpa / (4 * elastic))


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("wave_load_kpa", {}, 34.3),
        ("wave_load_kpa", cover(position="II", x_m=75), 25.5),
        ("wave_load_kpa", cover(x_m=87.5), 41.7),
        ("wave_load_kpa", cover(x_m=175) | length(200), 34.3 + 22.06 / 2),
        ("wave_load_kpa", cover(x_m=175) | length(200) | {"vessel.freeboard_type": "B-60"}, 34.3 + 50.4 / 2),
        ("wave_load_kpa", cover(x_m=350) | length(400), 34.3 + (14.8 + 0.0726 * 240) / 2),
        ("wave_load_kpa", length(80), 30.5),
        ("wave_load_kpa", cover(position="II") | length(80), 22.66),
        ("wave_load_kpa", cover(x_m=72) | length(90), 12.2 + 20 + 2.88),
        ("allowable_normal_mpa", cover(kind="pontoon"), 0.68 * 235),
        ("allowable_shear_mpa", cover(kind="pontoon"), 0.39 * 235),
    ],
)
def test_the_wave_load_and_the_allowable_stresses(name, changes, expected):
    assert result(f"hatches.covers.1.{name}", PLAIN | changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("girder_plating_m", cover(girder__span_m=5, girder__at_edge=True), 0.825),
        ("girder_inertia_cm4", {}, INERTIA),
        ("girder_normal_mpa", {}, STRESS),
        ("girder_normal_mpa", cover(girder__fixed_ends=True), STRESS * 2 / 3),
        ("girder_shear_mpa", {}, 343_000 / 6000),
        ("web_buckling", {}, 0.8 * corrected(185_400 * (5.35 + 4 * (6 / 11) ** 2) / 3600, 235 / math.sqrt(3))),
        ("web_buckling", cover(girder__along_stiffeners=False), 0.8 * corrected(481.525, 235 / math.sqrt(3))),
        (
            "web_buckling",  # A panel of 0.3 by 0.6 m is no square.
            cover(girder__along_stiffeners=False, girder__web_panel_m=0.3),
            0.8 * corrected(206 * 6.35, 235 / math.sqrt(3)),
        ),
        ("end_depth", cover(kind="pontoon"), 210),
    ],
)
def test_a_covers_girders(name, changes, expected):
    assert result(f"hatches.covers.1.{name}", PLAIN | changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("plate", {}, 15.8 * 1.5 * 0.5 * math.sqrt(34.3 / 223.25)),
        (
            "plate",
            cover(analysis={"plate_along_mpa": 188, "plate_across_mpa": 0}),
            15.8 * 1.9 * 0.5 * math.sqrt(34.3 / 223.25),
        ),
        ("plate_minimum", cover(stiffener__spacing_m=0.7), 7),
        ("plate_buckling_along", {}, 0.8 * corrected(296.64)),
        ("plate_buckling_along", cover(stiffener__spacing_m=1), 0.8 * 74.16),
        ("plate_buckling_across", cover(girder__along_stiffeners=False), 0.8 * 74.16 * 1.21 * 1.0625**2),
    ],
)
def test_a_covers_top_plate(name, changes, expected):
    assert result(f"hatches.covers.1.{name}", PLAIN | changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("stiffener_modulus", {}, 34.3 * 0.5 * 4000 / (12 * 188)),
        ("stiffener_modulus", cover(stiffener__fixed_ends=False), 34.3 * 0.5 * 4000 / (8 * 188)),
        ("stiffener_shear", {}, 171.5 / 108.1),
        ("stiffener_span_m", cover(stiffener__bracket_arm_m=0.15), 1.8),
        ("stiffener_span_m", cover(stiffener__bracket_arm_m=1), 1.6),
        ("stiffener_slenderness", cover(stiffener__profile="flat"), 15),
        # Plate 50 cm² at 0.5 cm, bar 6 cm² at 6 cm.
        (
            "stiffener_column_mpa",
            cover(stiffener__profile="flat"),
            206 * (50 / 12 + 50 + 300 / 56 * 5.5**2) / (56 * 4),
        ),
    ],
)
def test_a_covers_stiffeners(name, changes, expected):
    assert result(f"hatches.covers.1.{name}", PLAIN | changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("cargo_plate", CARGO, 1.25 * 0.5 * 5 + 2.5),
        ("laden_girder", CARGO, 1.07 * 2 * 25 * 100),
        ("laden_girder", CARGO | cover(cargo_with_waves=True, yield_mpa=355), 0.72 * 1.07 * 2 * 59.3 * 100),
        ("laden_inertia", CARGO, 1.81 * 2 * 25 * 1000),
        ("laden_stiffener", CARGO | cover(stiffener__fixed_ends=False), 0.71 * 1.5 * 0.5 * 25 * 4),
        ("cargo_buckling", CARGO, corrected(0.74 * 24**2) / 1.2),
        ("laden_bending", cover(point_loads=True, laden_analysis={"wheels_in_port": True}), 147),
        ("tank_plate", TANK, 1.15 * 0.5 * math.sqrt(HEAD * 5) + 3),
        ("tank_web_area", TANK, 0.064 * 2 * HEAD * 3.5 * 10),
        ("laden_girder", TANK | cover(girder__athwartships=False), 1.07 * 2 * HEAD * 3.504 * 100),
        ("tank_web_height", TANK, 400),
    ],
)
def test_a_cover_under_cargo_or_ballast(name, changes, expected):
    assert result(f"hatches.covers.1.{name}", PLAIN | changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("securing_area", cover(securing__packing_n_mm=10), 5.6),
        ("securing_area", cover(securing__yield_mpa=400, securing__tensile_mpa=500), 2.8 * (235 / 350) ** 0.75),
        ("edge_inertia", cover(securing__corner_m=1.2, securing__packing_n_mm=2), 30 * 81),
        ("stopper_longitudinal", {"vessel.forecastle": False}, 230 * 6.3),
        ("stopper_longitudinal", {}, 175 * 6.3),
    ],
)
def test_a_covers_securing(name, changes, expected):
    assert result(f"hatches.covers.1.{name}", PLAIN | changes) == close(expected)


def test_deflection_is_that_of_a_uniform_beam():
    found = worked("hatches", PLAIN).checks["hatches.covers.1.deflection"]
    assert (found.required, found.actual) == (56, close(5 * 68.6 * 10_000**4 / (384 * 206_000 * INERTIA * 1e4)))


def test_taper():
    values = worked("hatches", PLAIN | cover(girder__taper={"length_m": 4, "end_height_mm": 300})).values
    end = (10 * 300**3 / 12 + 2 * (2000 * 1000 / 12 + 20_000 * 155**2)) / 1e4
    moduli, inertias = end / 16 / MODULUS, end / INERTIA
    assert values["hatches.covers.1.taper_modulus_factor"] == 1  # 3.2 × 0.4 − ψ − 0.8 is just below zero
    assert moduli > 0.48
    assert values["hatches.covers.1.taper_inertia_factor"] == close(
        1 + 8 * 0.064 * (1 - inertias) / (0.2 + 3 * math.sqrt(inertias))
    )
    values = worked("hatches", PLAIN | cover(girder__taper={"length_m": 5, "end_height_mm": 300})).values
    assert values["hatches.covers.1.girder_normal_mpa"] == close(STRESS * (1 + (0.8 - moduli) / (7 * moduli + 0.4)))
    assert values["hatches.covers.1.girder_shear_mpa"] == close(343_000 / 3000)


@pytest.mark.parametrize(
    ("profile", "warping", "polar", "torsion"),  # a web of 100 × 6 and a flange of 75 × 6, in cm
    [
        ("flat", 6, 200, 0.72),
        ("tee", 2109.375, 650, 1.232784),
        ("angle", 75**3 * 1e4 / (12 * 175**2) * (6 * 60_625 + 135_000) / 1e6, 650, 1.232784),
    ],
)
def test_torsional_buckling_takes_the_worst_number_of_half_waves(profile, warping, polar, torsion):
    changes = PLAIN | cover(stiffener__profile=profile, analysis={"plate_along_mpa": 148.32})  # half of σ_E1
    spring = 0.5 * 206_000 / (1.5 * (1 + 1.33 * 0.5 * 100_000 / (500 * 216)))
    restraint = spring * 16e6 / (math.pi**4 * 206_000 * warping)
    waves = min(m**2 + restraint / m**2 for m in range(1, 60))
    expected = math.pi**2 * 206_000 * warping / (4e4 * polar) * waves + 0.385 * 206_000 * torsion / polar
    assert result("hatches.covers.1.stiffener_torsion_mpa", changes) == close(expected)


@pytest.mark.parametrize(
    ("changes", "plate", "inside", "renewal"),
    [
        ({}, 2, 2, 10.5),
        (DOUBLE, 1.5, 1, 11),
        (BULK, 2, 2, 10.5),
        (BULK | DOUBLE | cover(for_containers=True), 2, 1.5, 10.5),
        (cover(for_containers=True), 1, 1, 11),
        (cover(extra_mm=1), 2, 2, 9.5),
        (cover(material="stainless"), 0, 0, None),
    ],
)
def test_corrosion_additions(changes, plate, inside, renewal):
    values = worked("hatches", changes).values
    names = ("plate_addition_mm", "internal_addition_mm", "top_plate_renewal_mm")
    assert [values.get(f"hatches.covers.1.{name}") for name in names] == [plate, inside, renewal]


@pytest.mark.parametrize(
    ("gauged", "expected"),
    [(None, "not_applicable"), (0, "fail"), (10.49, "fail"), (10.5, "surveyor"), (10.99, "surveyor"), (11, "pass")],
)
def test_a_gauging(gauged, expected):
    assert outcome("hatches.covers.1.top_plate_gauged", cover(top_plate__gauged_mm=gauged)) == expected


def test_every_member_can_be_gauged():
    thin = {f"{beam}__{part}_gauged_mm": 5 for beam in ("stiffener", "girder") for part in ("web", "flange")}
    checks = worked("hatches", cover(**thin)).checks.values()
    assert [one.required for one in checks if one.outcome == "fail"] == [6.5, 6.5, 8.5, 20.5]
    changes = cover(bottom_plate={"thickness_mm": 8, "gauged_mm": 6.9})
    assert outcome("hatches.covers.1.bottom_plate_gauged", changes) == "fail"


def coaming(**fields):
    return within("hatches.coamings.1", **fields)


def sand(service, **hold):
    return {"vessel.service": service, "hatches.open_holds": [hold]}


def small(**fields):
    return within("hatches.small_hatches.1", **fields)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("coamings.1.height", coaming(position="II"), 450),
        ("coamings.1.load_kpa", {"vessel.forecastle": False}, 290),
        ("coamings.2.load_kpa", {"vessel.forecastle": False}, 220),
        ("coamings.1.load_kpa", coaming(high_deck=True), 165),
        ("coamings.1.load_kpa", coaming(high_deck=True) | BULK, 220),
        ("coamings.1.plate", {}, 9.5),
        ("coamings.1.plate", coaming(stiffener_spacing_m=1), 15.98 * math.sqrt(220 / 223.25)),
        ("coamings.1.plate", coaming(side="aft") | {"vessel.length_m": 80}, 8.5),
        ("coamings.1.stiffener", {}, 1.21 * 220 * 0.55 * 3240 / (16 * 1.16 * 235)),
        ("coamings.1.stay_modulus", {}, 1.8 * 220 * 1210 / 446.5),
        ("coamings.1.stay_web", {}, 1.8 * 220 * 1100 / (450 * 117.5)),
        ("coamings.1.stay_normal", coaming(stay__analysis={}), 223.25),
        ("small_hatches.1.height", {}, 450),
        ("small_hatches.1.height", small(length_m=1.5, breadth_m=1), 600),
        ("small_hatches.1.height", small(length_m=0.5, position="II", hinged_both_sides=True), 230),
        ("small_hatches.1.height", small(length_m=0.5, breadth_m=0.9, position="II", hinged_both_sides=True), 380),
        ("portable_beams.1.end_depth", {"hatches.portable_beams": [{"depth_mm": 500}]}, 200),
        ("portable_beams.1.web", {"hatches.portable_beams": [{"depth_mm": 500}]}, 9),
        ("tarpaulins.1.canvas", {"hatches.tarpaulins": [{"proofing": "oil"}]}, 0.55),
        ("tarpaulins.1.locking_bars", {"hatches.tarpaulins": [{"cover_length_m": 1.5}]}, 1),
        ("tarpaulins.1.locking_bars", {"hatches.tarpaulins": [{"cover_length_m": 1.6}]}, 2),
        ("open_holds.1.flooded_gm", {"hatches.open_holds": [{"self_propelled": False}]}, 1.52),
    ],
)
def test_coamings_and_small_openings(name, changes, expected):
    assert result(f"hatches.{name}", changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("covers.1.girder_normal", cover(grillage=True), "missing_input"),
        ("covers.1.girder_normal", cover(analysis={"normal_mpa": 252}), "pass"),
        ("covers.1.girder_normal", cover(analysis={"normal_mpa": 252.1}), "fail"),
        ("covers.1.laden_bending", cover(point_loads=True), "missing_input"),
        (
            "covers.1.flange_breadth",
            cover(girder__unsupported_flange_m=3, girder__flange_breadth_mm=239),
            "not_applicable",
        ),
        ("covers.1.flange_breadth", cover(girder__unsupported_flange_m=3.1, girder__flange_breadth_mm=239), "fail"),
        ("covers.1.container_ship", cover(kind="non_weathertight"), "fail"),
        ("covers.1.high_deck", cover(kind="non_weathertight"), "missing_input"),
        ("covers.1.high_deck", cover(kind="non_weathertight", high_deck=False), "fail"),
        ("covers.1.high_deck", cover(kind="non_weathertight", high_deck=True), "pass"),
        ("covers.1.coamings_entered", {"hatches.coamings": []}, "surveyor"),
        ("covers.1.tarpaulins_entered", cover(kind="pontoon"), "surveyor"),
        ("covers.1.tarpaulins_entered", cover(kind="pontoon") | {"hatches.tarpaulins": [{}]}, "pass"),
        ("covers.1.securing_rod", cover(length_m=2, breadth_m=2.5, securing__rod_mm=18), "surveyor"),
        ("covers.1.securing_rod", cover(length_m=2, breadth_m=2.51, securing__rod_mm=18), "fail"),
        ("open_holds.1.service", sand("unrestricted"), "surveyor"),
        ("open_holds.1.service", sand("coastal"), "pass"),
        ("open_holds.1.hopper_doors", sand("coastal", self_propelled=True, hopper_doors=True), "pass"),
        ("open_holds.1.hopper_doors", sand("coastal", self_propelled=True, hopper_doors=False), "fail"),
        ("open_holds.1.hopper_doors", sand("coastal", self_propelled=False, hopper_doors=False), "surveyor"),
        ("coamings.1.height", coaming(height_mm=599), "fail"),
        ("coamings.1.height", coaming(height_mm=599, lower_approved=True), "surveyor"),
        ("small_hatches.1.coaming", small(coaming_mm=9), "surveyor"),
        ("small_hatches.1.coaming", small(coaming_mm=8.9), "fail"),
        ("doorways.1.sill", {"hatches.doorways.1.sill_mm": 599}, "fail"),
    ],
)
def test_outcomes(name, changes, expected):
    assert outcome(f"hatches.{name}", changes) == expected


def test_the_certificate_names_the_cover_that_carries_cargo():
    assert [one.value.en for one in worked("hatches", {}).certified] == ["No. 2: 17.5 kN/m²"]


def test_the_load_table_is_not_extrapolated():
    assert worked("hatches", cover(x_m=100)).verdict == "out_of_scope"


def test_a_plate_thinner_than_its_addition_is_refused():
    with pytest.raises(InputError, match=r"covers\[1\]"):
        worked("hatches", cover(top_plate__thickness_mm=2))
