"""Which clauses apply to a product, which one a result cites, and when it rests on a doubtful reading."""

import pytest

from tests.calculations.rulebooks.equipment.records import judged, pull, row

OFFSHORE = {"grade": "R3", "steel_grade": "R3"}


def entry(name, changes):
    return next(each for each in judged(name.partition(".")[0], **changes).entries() if each.id == name)


@pytest.mark.parametrize(
    ("kind", "changes", "names"),
    [
        ("anchor", {}, "holding_power mass_limit stock_mass impact_temperature impact shackle_impact"),
        ("anchor", {"kind": "stocked"}, "head_mass head_pin shank_tilt"),
        ("anchor", {"parts": ["forged"], "programme": "B"}, "drop_height drop_test hammer examination impact"),
        ("chain", {}, "studless pressure_welding chafing_diameter chafing_strength alternative_test"),
        ("chain", {}, "mechanical_tests.1.reduction_of_area mechanical_tests.1.crown_impact"),
        ("chain", {"studless": True}, "stud_material stud_fixing five_links link_width stud_offset stud_angle"),
        ("chain", {"studless": True}, "lengths.1.mass"),
        ("chain", {"process": "cast"}, "stud_fixing mechanical_tests.1.impact_temperature"),
        ("chain", {"grade": 3}, "mechanical_tests.1.tensile_limit"),
        ("chain", {"alternative_test_approval": "A-1"}, "breaking_tests"),
        ("offshore_chain", {}, "batch_length chafing stretching"),
        ("offshore_chain", {"studs_welded": False}, "stud_welding stud_carbon stud_welds"),
        ("offshore_chain", {"studless": True}, "stud_welding stud_offset"),
        ("accessory", {}, "crack_test pieces_gauged breaking_tests.1.reuse mechanical_tests.1.weld_impact"),
        ("accessory", {"steel_grade": "1"}, "mechanical_tests.1.yield_stress"),
        ("fibre_rope", {}, "heat_setting"),
        ("fibre_rope", {"fibre": "manila"}, "works samples.1.soak_temperature samples.1.soak_time"),
        ("side_scuttle", {"type": "C"}, "deadlight_fasteners deadlight deadlight_water_pressure deadlight_set"),
        ("side_scuttle", {"type": "C", "hinged": False}, "fasteners closing_specimens"),
        ("window", {}, "fire_test heating_test oversize"),
        ("window", {"hinged": False}, "holdback closing_specimens"),
        ("window", {"frame": "aluminium", "glass_holder": "aluminium"}, "galvanising"),
        ("window", {"material_certificate": "M-1"}, "main_specimens closing_specimens"),
        ("window", {"width_mm": 600, "beta": 0.4}, "glass"),
    ],
)
def test_what_does_not_apply(kind, changes, names):
    checks = judged(kind, **changes).checks
    assert {checks[f"{kind}.{name}"].outcome for name in names.split()} == {"not_applicable"}


def test_a_window_cites_its_own_section_and_not_the_side_scuttles():
    rules = (chapter for chapter in judged("window").chapters if chapter.title.en != "Consistency of the record")
    assert {each.clause[:3] for chapter in rules for each in chapter.entries} == {"8-1", "8-9"}


@pytest.mark.parametrize(
    ("name", "changes", "clause"),
    [
        ("anchor.examination", {}, "8-309.5"),
        ("anchor.examination", {"programme": "B"}, "8-309.6"),
        ("chain.lengths.1.proof_test", {"lengths": [row("chain", "lengths", defective_links=1)]}, "8-412.4(2)"),
        ("chain.crown_diameter", {}, "8-410.1(1)"),
        ("offshore_chain.crown_diameter", {}, "G8-401.2(9)"),
        ("offshore_chain.mechanical_tests.1.elongation", {}, "G8-401.2(13)"),
        ("accessory.steel", {}, "8-403.1"),
        ("accessory.steel", OFFSHORE, "G8-401.2(4)"),
        ("accessory.heat_treated", OFFSHORE, "G8-401.2(7)"),
        ("accessory.proof_load_kn", OFFSHORE, "G8-401.2(10)"),
        ("accessory.breaking_samples", OFFSHORE, "G8-401.2(11)"),
        ("accessory.breaking_tests.1.withstood", OFFSHORE, "G8-401.2(11)"),
        (
            "accessory.breaking_tests.1.reuse",
            OFFSHORE | {"breaking_tests": [pull(1) | {"delivered": True}]},
            "G8-401.2(11)",
        ),
        ("accessory.mechanical_samples", OFFSHORE, "G8-401.2(13)"),
        ("accessory.crack_test", OFFSHORE, "G8-401.2(14)"),
        ("accessory.marking", OFFSHORE, "G8-401.2(16)"),
        ("wire_rope.breaking_load_kn", {}, "8-506.3"),
        ("wire_rope.breaking_load_kn", {"diameter_mm": 26}, "G8-506"),
        ("window.specimens.1.elongation", {}, "8-904.1"),
        ("window.specimens.2.elongation", {}, "8-904.2"),
    ],
)
def test_the_clause_that_governs(name, changes, clause):
    assert entry(name, changes).clause == clause


APPROVED = {"mechanical_tests": [{"other_temperature_approved": True}]}


@pytest.mark.parametrize(
    ("name", "doubtful", "clear", "clause"),
    [
        ("wire_rope.samples.1.diameter", {"diameter_mm": 10}, {"diameter_mm": 11}, "8-504.2"),
        ("fibre_rope.breaking_load_kn", {"diameter_mm": 46}, {}, "8-607(4)"),
        ("window.allowable_pressure_kpa", {"width_mm": 600, "beta": 0.4}, {}, "8-903(1)"),
        ("offshore_chain.samples_required", {"diameter_mm": 190}, {}, "G8-401.2(11)"),
        ("offshore_chain.mechanical_tests.1.base_impact", APPROVED | {"grade": "R3S"}, APPROVED, "G8-401.2(13)"),
        ("chain.mechanical_tests.1.weld_impact", {}, {"grade": 3}, "8-412.5"),
        ("accessory.proof_load_kn", OFFSHORE, {}, "G8-401.2(10)"),
    ],
)
def test_a_reading_is_printed_only_where_it_matters(name, doubtful, clear, clause):
    assert [[each.clause for each in entry(name, case).readings] for case in (doubtful, clear)] == [[clause], []]
