import random
import tomllib
from xml.etree import ElementTree

import pytest
from pytest import approx

from shipsurvey import calculations
from shipsurvey.calculations.rulebooks.fishing import stability as fishing
from shipsurvey.calculations.rulebooks.floating import stability as floating
from shipsurvey.errors import InputError
from tests.calculations.shared.stability.boxes import PONTOON_KM, PONTOON_LOAD, a_pontoon, boat, case, pontoon
from tests.support import EXAMPLES, ROOT

SHELTER_GM = 666 * 190 * (3.9 - (1.4 - 1 / 1.2) * 1.2) / 1000 / (1.72 * 480)


def example(name):
    data = tomllib.loads((EXAMPLES / name).read_text(encoding="utf-8"))
    return {key: data[key] for key in ("rulebook", "vessel", "freeboard", "stability")}


def test_the_governing_criterion_its_margin_and_the_allowable_kg():
    found = pontoon({"area": "C"}, {"flooding_angle_deg": 40, "kg_m": 6.8, "free_surface_tm": 48})

    gm = PONTOON_KM - 6.8 - 48 / 480
    highest_kg = PONTOON_KM - SHELTER_GM
    assert found["governing"].en == "Stability when sheltering (7.2.9.1)"
    assert found["margin_percent"] == round(100 * (gm / SHELTER_GM - 1), 1)
    assert highest_kg - 0.01 < found["allowable_kg_m"] <= highest_kg


@pytest.mark.parametrize("kg", [case("from a load that passes", 1), case("from a load that fails", 2.4)])
def test_the_allowable_kg_passes_and_a_centimetre_more_fails(kg):
    def with_kg(kg_m):
        return boat(load={"kg_m": kg_m}, max_speed_m_s=4)

    limit = with_kg(kg)["allowable_kg_m"]
    assert with_kg(limit)["margin_percent"] >= 0
    assert with_kg(limit + 0.01)["margin_percent"] < 0


def test_no_margin_is_claimed_while_a_criterion_lacks_input_but_a_failure_is_named():
    assert (boat()["margin_percent"], boat()["allowable_kg_m"]) == (None, None)
    assert boat(load={"kg_m": 2.5})["margin_percent"] < 0


def test_the_limits_at_a_lighter_draught_are_those_of_that_condition():
    openings = [{"x_m": 20, "y_m": 4, "z_m": 2.7}]
    lightest_row = pontoon(load={"flooding_angle_deg": None}, openings=openings)["limits"][0]
    draught, _, displacement, allowable_kg, flooding, *_ = lightest_row

    # At 0.7 of her draught, a strip of the side has come out of the water.
    strip_m2, strip_centre_m = 40 * (1.2 - 0.84), (1.2 + 0.84) / 2
    lighter = {
        "draught_m": 0.84,
        "flooding_angle_deg": None,
        "windage_area_m2": 190 + strip_m2,
        "windage_centre_m": (190 * 3.9 + strip_m2 * strip_centre_m) / (190 + strip_m2),
    }
    direct = pontoon(load=lighter, openings=openings)
    assert (draught, displacement) == approx((0.84, 336))
    assert allowable_kg == approx(direct["allowable_kg_m"])
    assert flooding == approx(direct["flooding_angle_deg"], abs=0.05)


@pytest.mark.parametrize(("draught", "assigned"), [(1.2, 1306), (2.1, 505)])
def test_the_greater_freeboard_is_assigned(draught, assigned):
    assert pontoon(load={"draught_m": draught, "kg_m": 1.5})["freeboard.assigned_mm"] == assigned


def test_strength_counts_too_and_the_draught_is_held_to_both():
    def worked(draught):
        return pontoon(sections={"freeboard": {"draught_m": draught, "strength_draught_m": 1.1}})

    assert worked(1.2)["freeboard.assigned_mm"] == 1406
    assert (worked(1.2)["freeboard.stability"], worked(1.201)["freeboard.stability"]) == ("pass", "fail")
    assert worked(1.1)["freeboard.strength"] == "fail"  # Her condition is deeper, whatever is typed.


@pytest.mark.parametrize(("draught", "outcome"), [(1.1, "pass"), (1.101, "fail")])
def test_the_strength_draught(draught, outcome):
    found = a_pontoon(load={"draught_m": draught}, sections={"freeboard": {"strength_draught_m": 1.1}})
    assert found["freeboard.strength"].outcome == outcome


def test_a_load_that_fails_is_assigned_the_draught_at_which_it_passes():
    def worked(draught):
        load = {"draught_m": draught, "flooding_angle_deg": None, "windage_area_m2": None, "windage_centre_m": None}
        openings = [{"x_m": 10, "y_m": 2.5, "z_m": 2}]
        return boat({"engine_powers_kw": []}, load, openings=openings, profile=[], tug_or_tanker=False)

    deepest = worked(1.6)["allowed_draught_m"]
    assert worked(deepest + 0.002)["margin_percent"] < 0 <= worked(deepest)["margin_percent"]
    assert worked(1.6)["freeboard.stability_mm"] == approx(2005 - 1000 * deepest)


def test_an_unfinished_calculation_still_bounds_the_freeboard():
    found = pontoon(load={"windage_area_m2": None})
    assert (found["freeboard.stability_mm"], found["freeboard.assigned_mm"]) == (None, 1306)
    assert "surveyor must confirm" in found.entry("freeboard.assigned_mm").notes[0].en


def test_a_lift_does_not_set_the_freeboard():
    conditions = [PONTOON_LOAD | {"free_surface_tm": 0}, PONTOON_LOAD | {"kind": "lifting", "draught_m": 2}]
    assert pontoon({"crane": "fixed"}, conditions=conditions)["allowed_draught_m"] == 1.2


def test_the_report_has_all_nine_contents_and_sound_drawings():
    report = calculations.evaluate(example("floating-passing.toml"))
    shown = [entry for entry in report.entries() if entry.kind in ("listing", "figure")]
    assert {f"7.1.4.3({number})" for number in range(1, 10)} <= {entry.clause for entry in shown}
    drawings = [entry.svg.zh for entry in shown if entry.kind == "figure" and entry.id.startswith("stability")]
    assert len(drawings) == 6
    assert all(len(ElementTree.fromstring(svg)) > 10 and "nan" not in svg for svg in drawings)


def test_the_boat_worked_from_her_offsets_is_stable():
    path = EXAMPLES / "hulls/river-boat.toml"
    report = calculations.evaluate(example(path), calculations.files_beside(path))
    outcomes = {check.outcome for name, check in report.checks.items() if name.startswith("stability")}
    assert outcomes == {"pass", "not_applicable"}


def test_the_manual_lists_every_reading():
    manual = (ROOT / "docs/stability.md").read_text(encoding="utf-8")
    assert [reading.clause for reading in (*fishing.READINGS, *floating.READINGS) if reading.en not in manual] == []


def damaged(data, chance):
    if isinstance(data, dict):
        return {key: damaged(item, chance) for key, item in data.items() if chance.random() > 0.03}
    if isinstance(data, list):
        return [damaged(item, chance) for item in data if chance.random() > 0.2]
    if isinstance(data, int | float) and not isinstance(data, bool) and chance.random() < 0.06:
        return chance.choice((0, 0.001, 1, data / 3, 2 * data))
    return data


@pytest.mark.parametrize("name", ["fishing-passing", "fishing-failing", "floating-passing", "floating-failing"])
def test_damaged_particulars_give_a_report_or_a_clear_error(name):
    chance, data, reports = random.Random(name), example(f"{name}.toml"), 0
    for _ in range(8):
        try:
            text = calculations.evaluate(damaged(data, chance) | {"rulebook": data["rulebook"]}).model_dump_json()
        except InputError:
            continue
        assert "nan," not in text
        reports += 1
    assert reports
