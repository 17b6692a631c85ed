import pytest

from shipsurvey.calculations.carriage import must_carry
from tests.calculations.rulebooks.equipment.outfitted import SHIP, TANKER, numbered, row_check, worked


def tier(length, breadth, height, **more):
    return {"length_m": length, "breadth_m": breadth, "height_m": height, **more}


def values(vessel=None, **given):
    return {name.partition(".")[2]: item for name, item in worked("anchoring", vessel, **given).values.items()}


def outcome(name, vessel=None, **given):
    return worked("anchoring", vessel, **given).checks[f"anchoring.{name}"].outcome


def lines(count, kn, length_m=200):
    return {"count": count, "breaking_load_kn": kn, "length_m": length_m}


@pytest.mark.parametrize(
    ("tiers", "height", "area"),
    [
        ([], 2, 200),
        ([tier(10, 4, 2.5)], 2, 200),  # B/4 exactly
        ([tier(10, 4.004, 2.5)], 2, 200),  # which this rounds to
        ([tier(10, 4.005, 2.5)], 4.5, 225),
        ([tier(10, 8, 1.5)], 3.5, 200),
        ([tier(10, 8, 1.51)], 3.51, 215.1),
        ([tier(10, 16, 1.2, superstructure=True)], 3.2, 212),
        ([tier(10, 3, 2.5), tier(10, 8, 2.4)], 4.4, 224),  # a wide house on a narrow one
        ([tier(10, 8, 2.5), tier(10, 8, 2.5), tier(8, 9, 3, stack=2)], 7, 274),
        ([tier(10, 8, 2.5), tier(8, 9, 3, stack=2)], 5, 249),
    ],
)
def test_tiers(tiers, height, area):
    found = values(freeboard_m=2, tiers=tiers)
    assert (found["height_m"], found["profile_area_m2"]) == (height, area)


def test_each_term_is_rounded_before_the_sum():
    assert values(displacement_t=1006, freeboard_m=1.45)["equipment_number"] == 100 + 46 + 15  # 14.5 goes up
    assert values(displacement_t=1006, freeboard_m=1.42)["equipment_number"] == 100 + 45 + 14  # not 160.04


def test_a_tug_counts_each_tier_at_its_own_breadth():
    given = {"displacement_t": 1000, "freeboard_m": 1, "tiers": [tier(12, 8, 2.5), tier(6, 5, 2.4), tier(2, 2, 2)]}
    boat = {"length_m": 35, "breadth_m": 11}
    assert values(boat | {"ship_type": "tug"}, **given)["equipment_number"] == 100 + 2 * (11 + 20 + 12) + 8
    assert values(boat | {"ship_type": None}, **given)["equipment_number"] == 100 + 130 + 8


@pytest.mark.parametrize(
    ("number", "letter"), [(205, None), (206, "B3"), (240, "B3"), (241, "B4"), (16_000, "O2"), (16_001, None)]
)
def test_rows_and_the_ends_of_the_table(number, letter):
    report = worked("anchoring", **numbered(number))
    assert report.values["anchoring.equipment_number"] == number
    assert report.values.get("anchoring.equipment_letter") == letter
    assert (report.verdict == "out_of_scope") == (letter is None)
    assert ("anchoring.mooring_lines" in report.values) == (letter is not None)


@pytest.mark.parametrize(
    ("service", "number", "letter"), [("smooth_water", 800, "D4"), ("smooth_water", 240, "B3"), ("coastal", 800, "D5")]
)
def test_restricted_service(service, number, letter):
    assert values({"service": service}, **numbered(number))["equipment_letter"] == letter


@pytest.mark.parametrize(
    ("kind", "mass"), [("stockless", 2460), ("stocked", 1968), ("high_holding", 1845), ("super_high_holding", 1230)]
)
def test_kinds_of_anchor(kind, mass):
    assert values(anchor_kind=kind)["anchor_mass_kg"] == mass


@pytest.mark.parametrize(
    ("masses", "failed"),
    [
        ([2287.8, 2632.2], set()),  # ±7% of 2460
        ([2287.7, 2632.3], {"lightest_anchor", "heaviest_anchor"}),
        ([2460, 2459], {"total_anchor_mass"}),
        ([2400, 2400, 2400], {"total_anchor_mass"}),
        ([2600], {"anchors_fitted", "total_anchor_mass"}),
        ([], {"anchors_fitted", "total_anchor_mass", "lightest_anchor"}),
    ],
)
def test_anchors_fitted(masses, failed):
    checks = worked("anchoring", anchors=[{"mass_kg": mass} for mass in masses]).checks
    assert {name.partition(".")[2] for name, check in checks.items() if check.outcome == "fail"} == failed


NOT, SUPER = "not_applicable", {"anchor_kind": "super_high_holding"}
TOWING = {"emergency_towing_forward": True, "emergency_towing_aft": False}


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("heaviest_anchor", {"anchors": [{"mass_kg": 3000}], "heavier_anchors_approved": True}, "surveyor"),
        ("super_high_holding_limit", SUPER | numbered(980), "pass"),  # 1425 kg
        ("super_high_holding_limit", SUPER | numbered(981), "fail"),  # 1530 kg
        ("super_high_holding_limit", SUPER | numbered(980) | {"anchors": [{"mass_kg": 1501}]}, "fail"),
        ("own_certificates", {"anchors": [{"certificate_no": "P-1"}, {"certificate_no": "P-2"}]}, "pass"),
        ("own_certificates", {"anchors": [{"certificate_no": "P-1"}, {"certificate_no": "p-1 "}]}, "fail"),
        ("chain_suits_anchor", {"anchor_kind": "high_holding", "chain_grade": 1}, "fail"),
        ("chain_suits_anchor", SUPER | {"chain_grade": 1, "chain_of_grade_2_bar": True}, "pass"),
        ("chain_suits_anchor", {"chain_grade": 1}, NOT),
        ("chain_grade_listed", numbered(6100) | {"chain_grade": 1}, "pass"),
        ("chain_grade_listed", numbered(6101) | {"chain_grade": 1}, "fail"),
        ("chain_grade_listed", numbered(10_001), "fail"),
        ("chain_length", {"chains": [{"length_m": 247.5}, {"length_m": 220}]}, "pass"),
        ("chain_length", {"chains": [{"length_m": 247.5}, {"length_m": 219}]}, "fail"),
        ("chain_diameter", {"chains": [{"diameter_mm": 44}]}, "pass"),
        ("chain_diameter", {"chains": [{"diameter_mm": 46}, {"diameter_mm": 42}]}, "fail"),
        ("chain_diameter", {}, "missing_input"),
        ("mooring_line_count", {"mooring_ropes": [lines(4, 186)]}, "pass"),
        ("mooring_line_count", {"mooring_ropes": [lines(3, 900)]}, "fail"),
        ("mooring_line_count", {"mooring_ropes": []}, "fail"),
        ("mooring_line_strength", {"mooring_ropes": [lines(4, 186)]}, "pass"),
        ("mooring_line_strength", {"mooring_ropes": [lines(8, 185)]}, "fail"),
        ("mooring_line_length", {"mooring_ropes": [lines(4, 186, 158.1)]}, "pass"),
        ("mooring_line_length", {"mooring_ropes": [lines(4, 186, 158)]}, "fail"),
        ("mooring_total_length", {"mooring_ropes": [lines(2, 186, 160), lines(2, 186, 180)]}, "pass"),
        ("mooring_total_length", {"mooring_ropes": [lines(5, 186, 169)]}, "fail"),
    ],
)
def test_checks(name, given, expected):
    assert outcome(name, **given) == expected


@pytest.mark.parametrize(("area", "extra"), [(900, 0), (901, 1), (1100, 1), (1101, 2), (1200, 2), (1201, 3)])
def test_extra_mooring_lines(area, extra):
    # One tier 10 m high gives 320 and a tenth of its area; the displacement makes up an E of 1000.
    rest = 1000 - 320 - round(area / 10)
    found = values({"length_m": 150}, displacement_t=rest**1.5, tiers=[tier(area / 10, 16, 10)])
    assert (found["equipment_number"], found["mooring_lines"]) == (1000, 4 + extra)


@pytest.mark.parametrize(
    ("number", "ropes", "passes"),
    [
        (4100, lines(7, 647), True),  # J5: 7 × 647 = 4529 kN
        (4100, lines(9, 504), True),
        (4100, lines(9, 503), False),
        (4100, lines(10, 490), True),
        (4100, lines(10, 489), False),
        (4100, lines(6, 755), True),
        (4100, lines(5, 1000), False),
        (2800, lines(7, 489), False),  # H3 has 490 kN, and may not trade
    ],
)
def test_number_of_lines_traded_against_strength(number, ropes, passes):
    checks = worked("anchoring", **numbered(number), mooring_ropes=[ropes]).checks
    assert all(check.outcome != "fail" for check in checks.values()) == passes


def test_the_towline_is_advisory():
    assert values(**numbered(1900))["towline_break_kn"] == 1109
    assert "towline_break_kn" not in values(**numbered(6101))
    assert row_check("anchoring.towlines.strength", {"breaking_load_kn": 479}).outcome == "fail"


def test_wire_in_place_of_chain():
    wire = {"length_m": 701.25, "breaking_load_kn": 1080, "chain_tail_m": 12.5}
    report = worked("anchoring", wire_cables=[wire])
    assert report.values["anchoring.anchor_mass_kg"] == 3075
    met = [
        report.checks[f"anchoring.{n}"] for n in ("wire_length", "wire_cables.1.strength", "wire_cables.1.chain_tail")
    ]
    assert [(check.required, check.outcome) for check in met] == [(701.25, "pass"), (1080, "pass"), (12.5, "pass")]
    assert row_check("anchoring.wire_cables.chain_tail", wire | {"stowage_to_winch_m": 6}).required == 6


@pytest.mark.parametrize(("grade", "size", "expected"), [(2, 44, "pass"), (1, 44, "fail"), (3, 38, "pass")])
def test_accessories(grade, size, expected):
    assert row_check("anchoring.accessories.strength", {"grade": grade, "chain_diameter_mm": size}).outcome == expected


def test_emergency_towing():
    assert outcome("emergency_towing", TANKER | {"deadweight_t": 20_000}, **TOWING) == "fail"
    assert outcome("emergency_towing", TANKER, **TOWING | {"emergency_towing_aft": True}) == "pass"
    assert outcome("emergency_towing", TANKER | {"deadweight_t": 19_999}, **TOWING) == NOT
    assert outcome("emergency_towing", TANKER, **TOWING, international_voyages=False) == NOT
    assert outcome("emergency_towing", {"deadweight_t": 50_000}, **TOWING) == NOT


def test_carriage():
    rows = must_carry({"rulebook": "kr-hull-equipment-2012", "vessel": SHIP, "anchoring": numbered(800)}).rows
    assert rows["anchoring.chain_length_m"].requirement == 467.5
    assert rows["anchoring.anchor_mass_kg"].needs == ["anchoring.anchor_kind"]
