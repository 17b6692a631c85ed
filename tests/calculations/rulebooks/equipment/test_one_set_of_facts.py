"""What is derived, assumed and rounded, the table of limits, and honest ships that must not be questioned."""

# ruff: noqa: E501

import random

import pytest

from shipsurvey import calculations
from shipsurvey.calculations.core import inputs
from shipsurvey.calculations.core.evaluation import Evaluation
from shipsurvey.calculations.core.fields import about
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.calculations.rulebooks.equipment import crosschecks
from shipsurvey.calculations.rulebooks.equipment.book import RULEBOOK
from shipsurvey.calculations.rulebooks.equipment.crosschecks import limits
from tests.calculations.rulebooks.equipment.ship import (
    close,
    finding,
    outcome,
    particulars,
    result,
    whole,
    within,
    worked,
)

COVER, DOOR = "hatches.covers.1", "doors.side_doors.1"
PARTS = within("rudder", area_m2=None, upper_part={"area_m2": 4}, lower_part={"area_m2": 7})


def crosschecked(data):
    return Evaluation(RULEBOOK.parse(data), no_files).report(RULEBOOK.id, crosschecks.SUBJECTS)


class TestDerived:
    @pytest.mark.parametrize(
        ("name", "changes", "expected"),
        [
            ("rudder.area_m2", within("rudder", area_m2=None, mean_breadth_m=3), 12),
            ("rudder.area_m2", PARTS, 11),
            ("rudder.torque_ahead_nm", {"rudder.mean_breadth_m": None}, 294_465.6 * 0.25),
            ("anchoring.freeboard_m", {"anchoring.freeboard_m": None, "vessel.depth_m": 8.5}, 2.1),
            ("deck.wells.1.sheer_factor", {"deck.wells.1.standard_sheer_mm": None}, 1.5 - 180 / 1083.33),
            ("deck.wells.1.sheer_factor", {"deck.wells.1.standard_sheer_mm": 900}, 1.4),
            ("hatches.coamings.1.stay_web", {"hatches.coamings.1.stay.height_m": None}, 396 * 1100 / (450 * 117.5)),
        ],
    )
    def test_a_figure(self, name, changes, expected):
        assert result(name, changes) == close(expected)

    @pytest.mark.parametrize(
        ("name", "changes", "expected"),
        [
            ("rudder.bearings.1.clearance", within("rudder.bearings.1", clearance_mm=None, bore_mm=424), 2),
            (f"{COVER}.securing_area", within(f"{COVER}.securing", area_cm2=None, rod_mm=20), 3.1416),
        ],
    )
    def test_what_is_fitted(self, name, changes, expected):
        assert finding(name, changes).actual == close(expected)

    @pytest.mark.parametrize(("depth", "expected"), [(9.4, "fail"), (9.401, "pass")])
    def test_the_freeboard_that_chooses_a_gangway(self, depth, expected):
        changes = {"deck.summer_freeboard_mm": None, "vessel.freeboard_type": "B-60", "vessel.depth_m": depth}
        assert outcome("deck.gangways.1.arrangement", changes) == expected

    @pytest.mark.parametrize(("sill", "expected"), [(8.2, "not_applicable"), (8.19, "fail")])
    def test_whether_a_door_is_below_the_deck(self, sill, expected):
        door = within(DOOR, below_freeboard_deck=None, sill_height_m=sill, area_m2=7, remote_control=False)
        assert outcome(f"{DOOR}.remote_control", door) == expected

    @pytest.mark.parametrize(
        ("name", "changes", "field"),
        [
            ("anchoring.height_m", {"anchoring.freeboard_m": None, "vessel.depth_m": None}, "anchoring.freeboard_m"),
            ("anchoring.height_m", {"anchoring.freeboard_m": None, "vessel.depth_m": 6.4}, "anchoring.freeboard_m"),
            ("rudder.area_m2", within("rudder", area_m2=None, mean_breadth_m=None), "rudder.area_m2"),
            ("rudder.bearings_entered", {"rudder.bearings": []}, "rudder.bearings"),
            (f"{COVER}.tank_plate", {f"{COVER}.ballast_hold": True}, "hatches.covers[1].tank"),
            (f"{COVER}.girder_normal", {f"{COVER}.girder.tapered": True}, "hatches.covers[1].girder.taper"),
            (
                f"{COVER}.web_stiffener",
                {f"{COVER}.girder.web_stiffened": True},
                "hatches.covers[1].girder.web_stiffener",
            ),
            ("deck.wells.1.area", {"deck.wells.1.trunk": None}, "deck.wells[1].trunk"),
        ],
    )
    def test_what_cannot_be_derived_is_asked_for(self, name, changes, field):
        assert finding(name, changes).missing == (field,)


def test_the_example_assumes_nothing():
    assert whole("passing").assumed == []


def test_a_file_that_leaves_the_deciding_facts_out_still_passes_and_says_what_was_assumed():
    facts = [
        "vessel.service",
        "rudder.tiller_taper",
        f"{COVER}.ballast_hold",
        f"{COVER}.girder.tapered",
        f"{COVER}.girder.web_stiffened",
        f"{COVER}.securing.rod_mm",
        "deck.wells.1.beside_trunk",
        "deck.gangways.1.wire_mm",
        "openings.ventilators.1.cowl_housing_mm",
        "anchoring.accessories",
        "foredeck.contracted_before_2004",
        "towing.keel_laid_before_2007",
        "towing.special_craft",
        "towing.single_point",
    ]
    report = calculations.evaluate(particulars(dict.fromkeys([*facts, "deck.wells.1.trunk"])))
    assert {check.outcome for check in report.checks.values()} == {"pass", "not_applicable"}
    assert {each.name for each in report.assumed} == {fact.replace(".1.", "[1].") for fact in facts}


@pytest.mark.parametrize(("height", "assumed"), [(1.5, ["anchoring.tiers[2].superstructure"]), (1.51, [])])
def test_a_tier_is_assumed_to_be_a_deckhouse_only_where_that_matters(height, assumed):
    assert [each.name for each in worked("anchoring", {"anchoring.tiers.2.height_m": height}).assumed] == assumed


def test_a_sister_is_given_no_measurement_of_another_ship():
    def measured(section):
        for name, field in type(section).model_fields.items():
            if about(field).per_vessel:
                yield name
        for _, inner in section.inner():
            yield from measured(inner)

    changes = {"towing.single_point": [{}], "anchoring.wire_cables": [{}]}
    assert set(measured(RULEBOOK.parse(particulars(changes)))) >= {
        *("name", "gauged_mm", "bore_mm", "clearance_mm", "jumping_clearance_mm", "push_up_force_kn", "push_up_mm"),
        *("mass_kg", "length_m", "breaking_load_kn", "test_load_t", "test_held_s", "coating_um"),
        *("contracted_before_2004", "built_before_2005", "keel_laid_before_2007"),
    }


class TestCertifiedFigures:
    @pytest.mark.parametrize(("fitted", "expected"), [(169, "pass"), (168.9, "fail")])
    def test_the_stock_is_held_to_the_whole_millimetres_that_are_printed(self, fitted, expected):
        assert result("rudder.upper_stock_mm", {}) == 169  # from 168.48
        assert outcome("rudder.upper_stock", {"rudder.upper_stock_mm": fitted}) == expected

    def test_an_anchors_mass_is_rounded_up(self):
        changes = {"anchoring.anchor_kind": "high_holding", "anchoring.wire_cables": [{}]}
        assert result("anchoring.anchor_mass_kg", changes) == 2307  # 1.25 × 0.75 × 2460 = 2306.25

    def test_a_cargo_load_is_rounded_down(self):
        changes = {"hatches.covers.2.cargo_load_kpa": 17.1675}
        assert result("hatches.covers.2.cargo_rating", changes).en == "No. 2: 17.1 kN/m²"
        assert result("hatches.covers.2.cargo_plate", changes) == close(0.75 * (0.78 * 17.1) ** 0.5 + 2.5)

    def test_the_certificate_has_these_and_no_working_figure(self):
        assert {one.id.rpartition(".")[2] for one in whole("passing").certified} == {
            *("upper_stock_mm", "lower_stock_mm", "cargo_rating", "equipment_number", "equipment_letter"),
            *("anchor_count", "anchor_kind", "anchor_mass_kg", "chain_length_m", "chain_grade", "chain_diameter_mm"),
            *("mooring_lines", "mooring_length_m", "mooring_break_kn"),
        }


class TestLimits:
    def test_each_names_a_real_figure(self):
        for place, rows in limits.table().items():
            for limit in rows:
                paths = [f"{place}.{figure}" for figure in limit.figures]
                paths += [limit.of if limit.of.startswith("vessel.") else f"{place}.{limit.of}"] if limit.of else []
                assert [path for path in paths if not inputs.find(RULEBOOK.model, path)] == []

    @pytest.mark.parametrize(
        ("name", "field", "outcomes"),
        [
            ("vessel", "vessel.draught_m", {8.03: "pass", 8.04: "surveyor", 8.2: "surveyor", 8.21: "fail"}),
            ("rudder", "rudder.stock_yield_mpa", {520: "pass", 521: "fail"}),
            ("rudder", "rudder.plate_mm", {60: "pass", 60.1: "surveyor"}),
            ("hatches", "hatches.coamings.1.stay.height_m", {0.77: "pass", 0.769: "surveyor"}),  # m against mm
            ("foredeck", "foredeck.windlasses.1.shaft_height_cm", {150: "pass", 150.1: "fail"}),  # cm against m
            ("openings", "vessel.length_m", {264: "pass", 265: "surveyor"}),  # a factor against m
            ("masts", "masts.stayed.1.top_diameter_cm", {32: "pass", 32.1: "surveyor"}),
            ("linings", "linings.cement.1.edge_mm", {180: "pass", 181: "surveyor"}),
            ("anchoring", "anchoring.tiers.2.breadth_m", {18.4: "pass", 18.5: "surveyor", 24.1: "fail"}),
            ("access", "access.spaces", {None: "not_applicable"}),
        ],
    )
    def test_the_outcomes(self, name, field, outcomes):
        assert {figure: outcome(f"{name}.proportions", {field: figure}) for figure in outcomes} == outcomes

    def test_each_item_of_a_list_is_held(self):
        assert outcome("rudder.proportions", {"rudder.web_spacings_m": [0.6, 0.09]}) == "surveyor"

    def test_every_offender_is_named_with_its_reason(self):
        changes = {f"{COVER}.top_plate.gauged_mm": 116, "hatches.doorways.2.sill_mm": 3800}
        found = crosschecked(particulars(changes)).checks["hatches.proportions"]
        plate = "hatches.covers[1].top_plate"
        assert found.at_odds == [f"{plate}.gauged_mm", f"{plate}.thickness_mm", "hatches.doorways[2].sill_mm"]
        assert found.notes[0].zh == "“测厚值”很少大于“建造厚度”的 1.15 倍。“门槛高度”很少大于 1500 mm。"

    def test_a_contradiction_is_not_softened_by_a_question_beside_it(self):
        found = finding("rudder.proportions", within("rudder", plate_mm=130, stock_yield_mpa=600))
        assert (found.outcome, found.at_odds) == ("fail", ("rudder.stock_yield_mpa", "rudder.stock_tensile_mpa"))
        assert found.note.en == '"Yield stress of the stock" cannot be more than "Tensile strength of the stock".'


# Invented, in the proportions of their kinds. Type, L, B, D, d, V, GT and deadweight; Δ and f; the rudder's A and h;
# and the length, breadth, height and stack of each tier.
HONEST = [
    (("tug", 30, 10.4, 4.6, 3.6, 12.5, 380, 190), (640, 1), (3.6, 2.4), [(12, 7, 2.4, 1), (5, 4.5, 2.4, 1)]),
    (("other", 76, 24, 4.9, 3.8, 0, 2300, 5200), (6300, 1.1), None, []),
    (("ro_ro", 190, 32.2, 14.5, 9.5, 20, 60_000, 18_000), (34_000, 24), (42, 8), [(30, 32.2, 3, 1), (10, 34, 3, 1)]),
    (("passenger", 165, 27, 9.5, 6.3, 22, 31_000, 6500), (17_500, 9), (17, 5), [(140, 27, 3, 1), (110, 27, 3, 1)]),
    (("container", 383, 61, 33.5, 16, 22, 228_000, 220_000), (283_000, 17.5), (95, 12.5), [(14, 61, 5, 1), (12, 40, 25, 1), (18, 30, 22, 2)]),
    (("oil_tanker", 320, 60, 30.5, 22, 15.5, 160_000, 305_000), (350_000, 8.5), (125, 14), [(30, 40, 3.5, 1), (18, 26, 15, 1)]),
    (("gas_carrier", 92, 16.5, 7.8, 5.4, 14, 3500, 3400), (6000, 2.4), (8.5, 3.8), [(22, 16.5, 2.5, 1), (12, 12, 7.5, 1)]),
]  # fmt: skip


@pytest.mark.parametrize(("main", "floating", "blade", "tiers"), HONEST, ids=[ship[0][0] for ship in HONEST])
def test_an_honest_ship_of_another_kind_is_not_questioned(main, floating, blade, tiers):
    def named(fields, figures):
        return dict(zip(fields.split(), figures, strict=True))

    vessel = named("ship_type length_m breadth_m depth_m draught_m speed_kn gross_tonnage deadweight_t", main)
    rudder = (
        named("area_m2 mean_height_m", blade) | {"position": "behind_propeller", "profile": "naca"} if blade else {}
    )
    anchoring = named("displacement_t freeboard_m", floating)
    anchoring["tiers"] = [named("length_m breadth_m height_m stack", tier) for tier in tiers]
    deck = {"summer_freeboard_mm": round(1000 * (vessel["depth_m"] - vessel["draught_m"])) + 15}
    checks = crosschecked(
        {"vessel": vessel, "rudder": rudder or {"fitted": False}, "anchoring": anchoring, "deck": deck}
    ).checks
    assert [name for name, check in checks.items() if check.outcome in ("fail", "surveyor")] == []
    assert checks["anchoring.displacement"].outcome == "pass"


class TestAddingNeverImproves:
    @pytest.mark.parametrize("kind", ["general_cargo", "tug"])
    def test_a_tier(self, kind):
        chance, tiers, numbers = random.Random(14), [], []
        for _ in range(12):
            size = {
                "length_m": chance.uniform(2, 30),
                "breadth_m": chance.uniform(2, 16),
                "height_m": chance.uniform(1, 3),
            }
            tiers.insert(chance.randint(0, len(tiers)), size | {"stack": chance.randint(1, 3)})
            numbers.append(result("anchoring.equipment_number", {"vessel.ship_type": kind, "anchoring.tiers": tiers}))
        assert numbers == sorted(numbers)
        assert numbers[0] < numbers[-1]

    @pytest.mark.parametrize("rows", ["hatches.covers", "hatches.doorways", "doors.side_doors", "openings.ventilators"])
    def test_an_opening(self, rows):
        section, each = rows.split(".")
        sound = random.Random(rows).choice(particulars({})[section][each])

        def failures(changes):
            return {name for name, one in worked(section, changes, "failing").checks.items() if one.outcome == "fail"}

        assert failures({rows: [*particulars({}, "failing")[section][each], sound]}) >= failures({}) != set()

    def test_a_wire_cable_beside_a_thin_chain(self):
        changes = {"anchoring.chains.1.diameter_mm": 30, "anchoring.wire_cables": [{"breaking_load_kn": 500}]}
        assert outcome("anchoring.chain_diameter", changes) == "fail"
        assert outcome("anchoring.chain_diameter", changes | {"anchoring.chains": []}) == "not_applicable"
        assert result("foredeck.chain_stoppers.1.strength", changes) == 864  # The other chain has 1080 kN.
