"""What is derived, what is assumed, and whole files that contradict themselves."""

import tomllib
from random import Random

import pytest

from shipsurvey.calculations.core.fields import about
from shipsurvey.calculations.core.inputs import rows_model
from shipsurvey.calculations.rulebooks.coastal.book import RULEBOOK
from shipsurvey.reading.fields import kind_of
from tests.calculations.rulebooks.coastal.ship import changed, erection, report, row, values, worked
from tests.support import EXAMPLES

EXAMPLE = tomllib.loads((EXAMPLES / "coastal-passing.toml").read_text(encoding="utf-8"))
NO_AREAS = {"sheer_area_fore_m2": None, "sheer_area_aft_m2": None}
TANKER = {"freeboard_type": "A", "ship_type": "oil_tanker"}
ENDS = {"superstructures": [erection("poop", 30), erection("forecastle", 10)]}

FLUSH_DECKED = {
    "vessel": EXAMPLE["vessel"]
    | {"length_m": 60, "breadth_m": 11, "depth_m": 4.8, "gross_tonnage": 980, "area": "coastal"},
    "freeboard": {
        "superstructures": [],
        "sheer_area_fore_m2": 9,
        "sheer_area_aft_m2": 4,
        "strength_draught_m": 3.6,
        "stability_draught_m": 3.6,
        "bow": {"trim_m": 0, "sheer_mm": 900, "sheer_length_m": 30},
    },
    "openings": {
        "doors": [{"kind": "deckhouse", "position": "1", "sill_mm": 600}],
        "hatches": EXAMPLE["openings"]["hatches"][:1],
        "ventilators": [{"closing": "attached", "position": "1", "coaming_mm": 900}],
        "air_pipes": [{"deck": "freeboard", "automatic_closing": True, "height_mm": 760}],
    },
    "shell": {
        "discharges": [{"source": "enclosed", "diameter_mm": 89, "wall_mm": 5, "valves": "closable"}],
        "lights": [],
        "ports": [],
        "chutes": [],
    },
    "drainage": {"wells": [{"length_m": 45, "bulwark_height_m": 1, "deck": "freeboard", "area_m2": 5}]},
    "protection": {
        "guards": [{"kind": "bulwark", "height_mm": 1000}],
        "passages": [{"arrangement": "d", "stanchion_spacing_m": 8, "wire_mm": 10, "route": "bow", "place": "ii"}],
    },
}
OIL_TANKER = changed(
    EXAMPLE,
    {
        "vessel": EXAMPLE["vessel"] | TANKER,
        "openings.doors.1.protected": True,
        "openings.hatches": [
            EXAMPLE["openings"]["hatches"][0] | {"cover": "watertight", "span_m": 1.2, "deflection_mm": 1}
        ],
        "drainage.wells": [],
        "protection.guards": EXAMPLE["protection"]["guards"][1:],
        "protection.passages.0": EXAMPLE["protection"]["passages"][0]
        | {"arrangement": "e", "height_mm": 1000, "stanchion_spacing_m": 1.5, "exit_spacing_m": 30},
    },
)


def objections(content):
    checks = worked(RULEBOOK.subjects, content).checks
    return {name: check.outcome for name, check in checks.items() if check.outcome not in ("pass", "not_applicable")}


@pytest.mark.parametrize("ship", [FLUSH_DECKED, OIL_TANKER], ids=["flush-decked", "tanker"])
def test_an_honest_ship_passes_unquestioned(ship):
    assert objections(ship) == {}


@pytest.mark.parametrize(
    ("ship", "changes", "expected"),
    [
        pytest.param(
            EXAMPLE,
            {"freeboard.tonnes_per_cm": 1.42},
            {
                "freeboard.lines_below_deck": "fail",
                "freeboard.immersion_fits": "surveyor",
                "freeboard.hydrostatics_agree": "surveyor",
            },
            id="a slip in tonnes per centimetre puts RQ above the deck",
        ),
        pytest.param(
            EXAMPLE,
            {
                "shell.lights.0": {
                    "space": "other",
                    "rounded": False,
                    "area_m2": 2,
                    "deadlight": False,
                    "below_deck_mm": 600,
                }
            },
            dict.fromkeys(["shell.lights.1.kind", "shell.lights.1.deadlight", "shell.lights_agree"], "fail"),
            id="a window below the freeboard deck",
        ),
        pytest.param(
            FLUSH_DECKED,
            {"openings.hatches.0": {"kind": "cargo", "position": "higher", "cover": "wood", "coaming_mm": 0}},
            {"openings.decks_exist": "fail"},
            id="a hatch on a deck that is not there",
        ),
        pytest.param(
            FLUSH_DECKED,
            {"openings.air_pipes.0.deck": "superstructure", "openings.air_pipes.0.height_mm": 450},
            {"openings.decks_exist": "fail", "openings.deck_pipes_listed": "surveyor"},
            id="an air pipe on a deck that is not there",
        ),
        pytest.param(
            FLUSH_DECKED,
            {"freeboard.sheer_area_fore_m2": 0, "freeboard.sheer_area_aft_m2": 0, "freeboard.bow.sheer_mm": 1200},
            {"freeboard.bow_area_agrees": "fail"},
            id="no sheer, yet 1200 mm of it at the bow",
        ),
        pytest.param(
            OIL_TANKER,
            {"protection.passages.0.route": "stern"},
            {"protection.way_to_the_bow": "surveyor"},
            id="a tanker lists no way to the bow",
        ),
    ],
)
def test_known_contradictions(ship, changes, expected):
    assert objections(changed(ship, changes)) == expected


def test_adding_an_opening_never_improves_a_result():
    chance = Random(14)
    faulty = changed(
        EXAMPLE,
        {
            "openings.doors.0.sill_mm": 300,
            "openings.ventilators.0.position": "higher",
            "openings.ventilators.0.coaming_mm": 100,
        },
    )
    before, least = objections(faulty), 1420
    del before["openings.hold_ventilators_listed"]  # It asks for a row, so adding that row answers it.
    assert set(before.values()) == {"fail", "surveyor"}
    for _ in range(8):
        path = chance.choice(
            [
                "openings.doors",
                "openings.hatches",
                "openings.ventilators",
                "openings.air_pipes",
                "shell.lights",
                "shell.discharges",
            ]
        )
        section, name = path.split(".")
        added = {
            key: item * chance.choice([0.5, 1, 2]) if key.endswith("_mm") else item
            for key, item in chance.choice(EXAMPLE[section][name]).items()
        }
        faulty[section][name].append(added)
        found = worked(RULEBOOK.subjects, faulty)
        assert all(found.checks[name].outcome in (outcome, "fail") for name, outcome in before.items())
        assert found.values["freeboard.assigned_summer_mm"] >= least


def test_what_a_file_leaves_out_is_listed_as_assumed():
    def assumed(*changes, **sections):
        return {each.name for each in report(*changes, **sections).assumed}

    assert assumed() == {
        *("vessel.category", "vessel.unmanned", "dimensions.gunwale_radius_m", "dimensions.equivalent_depth_m"),
        *("freeboard.pushed", "freeboard.trunks", "freeboard.recesses", "freeboard.deck_line_offset_mm"),
    }
    assert "freeboard.pushed" not in assumed({"self_propelled": True})
    quarterdeck = assumed((), {"superstructures": [erection("raised_quarterdeck", 30)]}) - assumed()
    assert quarterdeck == {"freeboard.superstructures[1].breadth_m", "freeboard.superstructures[1].front_openings"}


def fields_of(model):
    for name, field in model.model_fields.items():
        yield name, field
        if inner := rows_model(kind_of(model, name)):
            yield from fields_of(inner)


def test_no_default_claims_anything():
    """Every easement and every credit has to be stated."""
    claims = {
        name: field.default for name, field in fields_of(RULEBOOK.model) if field.default and not field.default_factory
    }
    assert claims == {"category": "cargo", "marked_by": "ZC"}


def test_what_a_sister_never_copies():
    own = sorted(name for name, field in fields_of(RULEBOOK.model) if about(field).per_vessel)
    heights = ["sill_mm", "inner_sill_mm", "coaming_mm", "coaming_mm", "height_mm", "deck_line_offset_mm"]
    trials = ["stability_draught_m", "approved_draught_m", "dumping_min"]
    assert own == sorted([*heights, *trials, "place", "on", "other_port", "fresh_water", "timber"])


def test_a_pushed_barge_has_no_freeboard_until_the_combination_is_described():
    assert "summer_mm" not in values({"self_propelled": False}, {"pushed": True})
    assert "summer_mm" not in values({"self_propelled": True}, {"pushed": True})
    assert values({"self_propelled": False}, {"pushed": False})["summer_mm"] == 2081


def test_answering_none_does_not_bring_in_a_section():
    assert report(submersion={"ventilator_mm": "none"}).checks["submersion.reserve"].outcome == "not_applicable"


@pytest.mark.parametrize(
    ("forward_half", "rise"),
    [
        pytest.param([0, 100, 900], 900, id="risen 20 m from the bow, and 0.15 L is 18"),
        pytest.param([0, 0, 900], None, id="somewhere within 20 m, so the reach is asked"),
        pytest.param([0, 0, 0, 900], 0, id="within 15 m"),
        pytest.param([0, 0, 0, 0, 0, 0, 1, 9, 90, 900], 900, id="risen at 18 m"),
        pytest.param([0, 0, 0, 0, 0, 0, 0, 9, 90, 900], None, id="level at 18 m"),
    ],
)
def test_the_reach_of_the_sheer_comes_from_the_ordinates(forward_half, rise):
    ordinates = [0] * (len(forward_half) + 1) + forward_half
    found = values(freeboard=NO_AREAS | {"sheer_ordinates_mm": ordinates, "bow": {"trim_m": 0}})
    assert found.get("bow_rise_mm") == rise


def test_no_sheer_area_means_no_sheer_at_the_bow():
    assert values(freeboard={"sheer_area_fore_m2": 0, "bow": {"trim_m": 0}})["bow_rise_mm"] == 0
    assert "bow_rise_mm" not in values(freeboard={"bow": {"trim_m": 0}})


@pytest.mark.parametrize(("summer_draught_m", "wall"), [(7.6, 4.5), (7.601, 7)])
def test_an_outlets_height_comes_from_its_depth_below_the_deck(summer_draught_m, wall):
    """The deck dips to 8.602 m, so the outlet is at 8.201."""
    scupper = {"source": "open", "valves": "none", "below_deck_mm": 401, "diameter_mm": 80}
    checks = row(
        "shell.discharges", scupper, (), {"summer_draught_m": summer_draught_m}, dimensions={"least_depth_m": 8.602}
    )
    assert checks["wall"].required == wall


def test_a_side_scuttle_is_measured_from_the_lowest_point_of_the_deck():
    dipping = NO_AREAS | {"sheer_ordinates_mm": [500, 0, 200, 400, 900], "summer_draught_m": 7}
    assert row("shell.lights", {"space": "below_deck", "below_deck_mm": 800}, (), dipping)["sill"].actual == 2000


def test_a_decks_height_limits_the_position_without_the_distance_from_the_bow():
    door = {"position": "higher", "deck_height_m": 2.25}
    assert values(openings={"doors": [door]})["openings.doors.1.position"] == "2"


@pytest.mark.parametrize(
    ("layout", "required"),
    [({"superstructures": [erection("poop", 30)]}, 45), (ENDS | {"trunks": []}, 40), (ENDS, None)],
)
def test_a_tankers_weather_deck_is_what_the_superstructures_leave(layout, required):
    wells = {"wells": [{"length_m": 40, "bulwark_height_m": 1, "area_m2": 5}]}
    assert report(TANKER, layout, drainage=wells).checks["drainage.open_rails"].required == required


@pytest.mark.parametrize(("poop_m", "required"), [(50, None), (49.9, 45)])
def test_a_gangway_crosses_what_the_superstructures_leave(poop_m, required):
    checks = row("protection.passages", {"arrangement": "e"}, (), {"superstructures": [erection("poop", poop_m)]})
    assert checks["shelters"].required == required


def test_certified_figures_are_whole_millimetres():
    odd = {"deck_line_offset_mm": -100.4, "bridge_draught_m": 8.4567, "bridge_limits": "force 4"}
    found = {each.id: each.value for each in report({"deck_plate_mm": 10.5}, odd).certified}
    assert "100 mm below" in found.pop("freeboard.deck_line_remark").en
    assert "8.456 m" in found.pop("freeboard.bridge_remark").en
    assert {type(figure) for figure in found.values()} == {int}
