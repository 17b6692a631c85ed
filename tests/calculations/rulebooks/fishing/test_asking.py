"""What a form asks about a fishing vessel, and what a sister must measure for herself."""

import pytest

from shipsurvey.calculations import rulebook
from shipsurvey.calculations.core.evaluation import Evaluation
from shipsurvey.calculations.core.fields import about
from shipsurvey.calculations.core.inputs import find, rows_model
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.calculations.questions.watching import watch
from shipsurvey.reading.fields import kind_of
from tests.calculations.rulebooks.fishing.boat import BOOK, OUTBOARD, UNPOWERED, particulars

PER_VESSEL = {
    "vessel": "new_vessel",
    "length": "upper_deck_m",
    "freeboard": "previously_assigned_mm",
    "marks": "freeboard_mm draught_marks_impracticable",
    "tonnage": "certified_gross",
    "steering": "hard_over_s swing_35_to_30_s hand_force_n indicator_error_deg changeover_s auxiliary_swing_s "
    "auxiliary_force_n relief_setting_mpa",
    "anchoring": "waived hoisting_m_min",
    "machinery": "lagging_surface_c engines.governed_rpm engines.starts charging_time_min auxiliary_starts",
    "outboard": "shaft_immersion_m",
    "shafting": "lines.clutch_force_n lines.liner_test_mpa lines.stern_tube_test_mpa",
    "piping": "pipes.shop_test_mpa pipes.test_waived pipes.on_board_test_mpa components.shop_test_mpa "
    "tanks.test_head_m",
    "electrical": "insulation.resistance_mohm",
    "fire": "jet_m",
}
MODEL = rulebook(BOOK).model


def per_vessel(model, prefix=""):
    for name, field in model.model_fields.items():
        if about(field).per_vessel:
            yield prefix + name
        elif inner := rows_model(kind_of(model, name)):
            yield from per_vessel(inner, f"{prefix}{name}.")


def test_trials_tests_and_waivers_belong_to_one_vessel():
    marked = {path for path in per_vessel(MODEL) if not path.startswith("stability.")}
    assert marked == {f"{section}.{field}" for section, fields in PER_VESSEL.items() for field in fields.split()}


def read_by(subjects, data):
    parsed, read = rulebook(BOOK).parse(data), set()
    watch(parsed, read.add)
    Evaluation(parsed, no_files, exhibits=False).report(BOOK, subjects)
    return read


@pytest.mark.parametrize(
    "changes",
    [
        {
            "anchoring": {"anchors": 1, "anchor_mass_kg": 15, "windlass": "none"},
            "steering": {"gear": "hand_mechanical"},
        },
        {"vessel.hull_material": "wood", "marks": {"draught_marks_impracticable": True}, "length": {}},
        {"tonnage": {"under_deck_m3": 90, "above_deck_m3": []}, "freeboard.sills": [], "freeboard.air_pipes": []},
        OUTBOARD | {"machinery": {}, "shafting": {}, "piping": {}, "bilge": {}, "outboard.overall_length_m": 20},
        UNPOWERED | {"machinery": {}, "shafting": {}, "piping": {}, "signals": {}, "steering": {}, "pollution": {}},
    ],
)
def test_a_crosscheck_puts_no_needless_field_on_the_form(changes):
    """A form shows whatever some rule reads."""
    data, subjects = particulars(changes), rulebook(BOOK).subjects
    rules = [subject for subject in subjects if ".fishing.crosschecks." not in subject.__module__]
    extra = read_by(subjects, data) - read_by(rules, data)
    assert [path for path in extra if find(MODEL, path, data).value is None] == []
