"""A class, a count or an empty list against the signs that make it unlikely or impossible."""

# fmt: off
# ruff: noqa: E501

import pytest

from tests.calculations.rulebooks.floating.facility import crosschecked

ASKED, FAILS = "surveyor", "fail"
SERVICE = {"vessel.category": "service"}
SPECIAL = {"vessel.category": "special"}
OIL = {"vessel.variant": "oil", "vessel.cargo_flash_point_c": 60}
PUMP_ROOM = {"escape.machinery_spaces": [{"below_deck": True}]}
ROW = [{}]


def between(space, **more):
    return {"fire.divisions": [{"space": space, "other_space": "corridor", **more}]}


def generator(rating=50):
    return {"products.machines": [{"kind": "generator", "rating": rating}]}


# The check, the claim, its false and its true value, the outcome, and what else is given; then each sign against it.
CLAIMS = [
    ("vessel.category_suits", "vessel.category", "work", "service", ASKED, {}, [{"vessel.max_passengers": 1}, {"passengers.berths": 1}, {"passengers.cabins": ROW}, {"passengers.hall_areas_m2": [9]}, {"passengers.room_areas_m2": [9]}, {"passengers.spaces": ROW}]),
    ("vessel.category_suits", "vessel.category", "work", "special", ASKED, {}, [{"pontoon.lanes": 2}, {"pontoon.design_vehicle_t": 55}, {"vessel.section_length_m": 12}]),
    ("vessel.category_suits", "vessel.category", "special", "work", ASKED, {}, [{"vessel.visitors": 1}, {"vessel.galleys": 1}, {"vessel.ships_berth": True}, {"vessel.crane": "fixed"}]),
    ("vessel.variant_suits", "vessel.variant", "general", "chemical", ASKED, {}, [{"vessel.cargo_flash_point_c": 0}, {"fire.cargo": {"foam_min": 40}}, {"fire.deck_foam": True}, {"machinery.pump_rooms": ROW}, {"pollution.stores": [{"waste": "cargo_residue"}]}]),
    ("vessel.variant_suits", "vessel.variant", "waiting", "tank_washing", ASKED, {}, [{"fire.deck_foam": True}]),
    ("vessel.variant_suits", "vessel.liquid_cargo", False, True, FAILS, {}, [{"vessel.variant": "bunkering"}]),
    ("vessel.variant_suits", "vessel.liquid_cargo", False, True, ASKED, {}, [{"vessel.variant": "lng_bunkering"}]),
    ("vessel.variant_suits", "vessel.variant", "oil", "bunkering", ASKED, {}, [{"vessel.liquid_cargo": True}]),
    ("vessel.variant_suits", "vessel.cargo_flash_point_c", 0.1, 0, ASKED, {"vessel.variant": "oil"}, [{"vessel.variant": "gas"}]),
    ("vessel.people_counted", "vessel.visitors", 0, 1, FAILS, {}, [{"vessel.variant": "waiting"}]),
    ("vessel.people_counted", "vessel.visitors", 0, 1, ASKED, {}, [{"passengers.rails": ROW}, {"lifesaving.child_lifejackets": 1}, {"stability.luggage_kg": 5}]),
    ("vessel.people_counted", "vessel.staff", 0, 1, ASKED, {}, [{"vessel.visitors": 1}, {"vessel.galleys": 1}, {"vessel.crane": "fixed"}, {"vessel.night_operation": True}]),
    ("vessel.site_suits", "vessel.mooring", "offshore", "shore", FAILS, {}, [{"arrangement.gangways": ROW}]),
    ("vessel.site_suits", "vessel.mooring", "offshore", "shore", ASKED, {}, [{"fire.shore_water": True}]),
    ("vessel.site_suits", "vessel.ships_berth", False, True, ASKED, {}, [OIL, {"vessel.variant": "waiting"}, {"electrical.shore_outlets": ROW}]),
    ("vessel.site_suits", "vessel.shipping_waters", False, True, ASKED, {}, [{"vessel.ships_berth": True}, {"vessel.trunk_waterway": True}, {"vessel.in_port": True}]),
    ("vessel.nothing_denied", "vessel.deckhouse", False, True, FAILS, {}, [{"freeboard.upper_coamings_mm": [50]}, {"freeboard.shelter_walls_mm": [900]}]),
    ("vessel.nothing_denied", "vessel.deckhouse", False, True, ASKED, {"vessel.decks": 1}, [{"vessel.decks": 2}, {"vessel.galleys": 1}, {"freeboard.sills": ROW}, {"passengers.spaces": [{"headroom_m": 2}]}]),
    ("vessel.nothing_denied", "vessel.crane", "none", "fixed", ASKED, {}, [{"freeboard.lifting_freeboard_mm": 300}]),
    ("vessel.nothing_denied", "vessel.night_operation", False, True, ASKED, {}, [{"passengers.berths": 1}]),
    ("freeboard.openings_entered", "freeboard.sills", [], ROW, ASKED, {}, [{"vessel.deckhouse": True}]),
    ("freeboard.openings_entered", "freeboard.coamings", [], ROW, ASKED, {}, [PUMP_ROOM]),
    ("freeboard.openings_entered", "freeboard.ventilators", [], ROW, ASKED, {}, [PUMP_ROOM]),
    ("freeboard.openings_entered", "freeboard.discharges", [], ROW, ASKED, PUMP_ROOM, [SERVICE]),
    ("freeboard.openings_entered", "freeboard.air_pipes", [], ROW, ASKED, {}, [{"stability.tanks": ROW}, {"machinery.ballast_tanks": True}, {"machinery.fuel_vents": ROW}]),
    ("passengers.layout_entered", "passengers.aisles", [], ROW, ASKED, SERVICE, [{"passengers.seating": ROW}]),
    ("passengers.layout_entered", "passengers.seating", [], ROW, ASKED, SERVICE, [{"passengers.aisles": ROW}]),
    ("passengers.rails_entered", "passengers.rails", [], ROW, ASKED, {}, [SERVICE, {"vessel.visitors": 1}]),
    ("lifesaving.liferafts_agree", "lifesaving.liferaft_places", 0, 6, FAILS, {}, [{"vessel.liferafts": True}]),
    ("lifesaving.inflatables_counted", "lifesaving.lifejackets", 0, 1, FAILS, {"vessel.inflatable_lifejackets": False}, [{"vessel.inflatable_lifejackets": True}]),
    ("escape.stairways_entered", "escape.routes", [{"stairway": False}], [{"stairway": False}, {"stairway": True}], ASKED, SERVICE | {"vessel.decks": 1}, [{"vessel.decks": 2}]),
    ("escape.stairways_entered", "escape.routes", [{"stairway": False}], [{"stairway": True}], ASKED, {"vessel.decks": 2}, [SERVICE]),
    ("fire.rooms_counted", "vessel.major_machinery_spaces", 0, 1, FAILS, {}, [between("major_machinery"), {"fire.machinery_hydrants": 1}]),
    ("fire.rooms_counted", "vessel.major_machinery_spaces", 0, 1, ASKED, {}, [{"fire.machinery_system": True}]),
    ("fire.rooms_counted", "vessel.other_machinery_spaces", 0, 1, FAILS, {}, [between("other_machinery")]),
    ("fire.rooms_counted", "escape.machinery_spaces", [], ROW, FAILS, {}, [between("other_machinery")]),
    ("fire.rooms_counted", "fire.saunas", [], ROW, FAILS, {}, [{"fire.divisions": [{"other_space": "sauna"}]}]),
    ("fire.rooms_counted", "vessel.galleys", 0, 1, ASKED, {}, [between("galley"), {"passengers.stove_clearance_mm": 150}]),
    ("fire.rooms_counted", "vessel.galleys", 0, 1, ASKED, between("galley") | {"fire.lockers": ROW}, [{"fire.lockers": []}]),
    ("fire.rooms_counted", "fire.atriums", [], ROW, ASKED, between("through_deck") | {"vessel.decks": 2}, [{"vessel.decks": 3}]),
    *(
        ("fire.rooms_bounded", "fire.divisions", between("store")["fire.divisions"], between(space)["fire.divisions"], ASKED, {}, signs)
        for space, signs in {
            "galley": [{"vessel.galleys": 1}, {"fire.galleys": ROW}],
            "major_machinery": [{"vessel.major_machinery_spaces": 1}, {"escape.machinery_spaces": [{"major": True}]}],
            "other_machinery": [{"vessel.other_machinery_spaces": 1}, {"escape.machinery_spaces": [{"major": False}]}],
            "sauna": [{"fire.saunas": ROW}],
            "through_deck": [{"fire.atriums": ROW}],
        }.items()
    ),
    ("fire.rooms_bounded", "fire.divisions", ROW, [{"main_zone": True}], ASKED, SERVICE | {"vessel.main_vertical_zones": 1, "fire.zones": ROW}, [{"vessel.main_vertical_zones": 2}, {"fire.zones": ROW * 2}]),
    ("fire.rooms_bounded", "fire.divisions", [{"plane": "bulkhead"}], [{"plane": "deck"}], ASKED, SERVICE | {"vessel.decks": 1}, [{"vessel.decks": 2}]),
    ("fire.rooms_bounded", "fire.divisions", [{"plane": "bulkhead"}], [{"plane": "deck"}], ASKED, SERVICE | {"vessel.decks": 2, "vessel.length_m": 30}, [{"vessel.length_m": 30.1}]),
    ("fire.rooms_bounded", "fire.divisions", ROW, [{"faces_cargo": True}], ASKED, OIL, [{"vessel.deckhouse": True}]),
    ("fire.rooms_bounded", "fire.divisions", ROW, [{"faces_cargo": True}], ASKED, OIL | {"vessel.deckhouse": True, "vessel.cargo_flash_point_c": 61}, [OIL]),
    ("fire.hazards_entered", "fire.negligible_risk", True, False, ASKED, {}, [SERVICE, {"vessel.diesel_engines": True}, {"vessel.liquid_cargo": True}, {"vessel.variant": "tank_washing"}]),
    ("fire.hazards_entered", "fire.fuels", [], ROW, ASKED, {}, [{"vessel.diesel_engines": True}, {"fire.galleys": [{"fuel": "oil"}]}]),
    ("fire.hazards_entered", "fire.insulation_overlaps_mm", [], [450], ASKED, between("store", rating="A-0"), [between("store", rating="A-15")]),
    ("fire.hazards_entered", "fire.draught_stop_spacings_m", [], [14], ASKED, {}, [{"fire.veneers": ROW}]),
    ("fire.hazards_entered", "fire.ducts", [], ROW, ASKED, {"vessel.galleys": 1} | between("galley", plane="bulkhead"), [between("galley", plane="deck")]),
    ("fire.hazards_entered", "fire.ducts", [], ROW, ASKED, {"vessel.galleys": 1} | between("galley", plane="deck", other_space="low_risk"), [between("galley", plane="deck")]),
    ("fire.hazards_entered", "fire.ducts", [], ROW, ASKED, {"vessel.galleys": 1} | between("store", plane="deck"), [between("galley", plane="deck")]),
    ("fire.hazards_entered", "fire.electrical_rooms", 0, 1, ASKED, {"vessel.main_power": "none"}, [{"vessel.main_power": "shore"}]),
    ("machinery.engines_entered", "vessel.diesel_engines", False, True, FAILS, {}, [{"fire.emergency_pump": {"diesel": True}}]),
    ("machinery.engines_entered", "vessel.diesel_engines", False, True, ASKED, {}, [generator(), {"vessel.main_power": "generator"}, {"vessel.major_machinery_spaces": 1}]),
    ("machinery.engines_entered", "vessel.major_machinery_spaces", 0, 1, ASKED, generator(468.75), [generator(468.8)]),  # 375 kW at 0.8
    ("machinery.engines_entered", "vessel.major_machinery_spaces", 0, 1, ASKED, {"products.machines": [{"kind": "motor", "rating": 500}]}, [generator(500)]),
    ("machinery.engines_entered", "vessel.other_machinery_spaces", 0, 1, ASKED, {"vessel.major_machinery_spaces": 0}, [{"vessel.main_power": "generator"}, {"machinery.pump_rooms": ROW}]),
    ("machinery.engines_entered", "machinery.essential_machinery", False, True, FAILS, {}, [generator(), {"fire.pumps": 1}]),
    ("machinery.engines_entered", "machinery.exhausts", [], ROW, ASKED, OIL | {"vessel.diesel_engines": True, "vessel.variant": "chemical"}, [OIL]),
    ("machinery.engines_entered", "machinery.exhausts", [], ROW, ASKED, OIL | {"vessel.diesel_engines": True, "vessel.cargo_flash_point_c": 61}, [OIL]),
    ("machinery.piping_entered", "machinery.ballast_tanks", False, True, ASKED, {}, [{"machinery.ballast_pumps": 1}]),
    ("machinery.piping_entered", "machinery.sounding_bores_mm", [], [32], ASKED, {}, [{"machinery.ballast_tanks": True}, {"stability.tanks": ROW}]),
    ("machinery.piping_entered", "machinery.strainers", [], ROW, ASKED, {}, [PUMP_ROOM]),
    ("machinery.piping_entered", "machinery.fuel_vents", [], ROW, ASKED, {}, [{"fire.fuels": ROW}, {"vessel.main_power": "generator"}]),
    ("electrical.power_entered", "vessel.main_power", "none", "shore", FAILS, {}, [{"electrical.shore_outlets": ROW}]),
    ("electrical.power_entered", "vessel.main_power", "none", "battery", ASKED, {}, [SERVICE, generator(), {"electrical.earths": [{"live_mm2": 4}]}]),
    ("electrical.power_entered", "products.machines", [{"kind": "motor"}], [{"kind": "generator"}], ASKED, {}, [{"vessel.main_power": "generator"}]),
    ("electrical.power_entered", "products.machines", [], ROW, ASKED, {"fire.pumps": 1, "vessel.diesel_engines": True}, [{"vessel.diesel_engines": False}]),
    ("electrical.power_entered", "electrical.earths", [], ROW, ASKED, {}, [{"vessel.main_power": "shore"}, {"electrical.portables": [{"protection": "earthed"}]}]),
    ("electrical.power_entered", "electrical.masts", [], ROW, ASKED, {"signals.white_lights": 1, "vessel.decks": 1}, [{"vessel.decks": 2}]),
    ("pollution.sewage_suits", "pollution.sewage", "none_produced", "tank", ASKED, {}, [{"vessel.galleys": 1}, {"pollution.stores": [{"waste": "sewage"}]}]),
    ("pontoon.ramps_entered", "pontoon.ramps", False, True, ASKED, SPECIAL, [{"pontoon.ramp_load_t": 55}]),
]


@pytest.mark.parametrize(("name", "claim", "false", "true", "outcome", "beside", "signs"), CLAIMS, ids=[f"{row[0]}-{row[1]}" for row in CLAIMS])
def test_a_claim_is_questioned_only_with_a_sign_against_it(name, claim, false, true, outcome, beside, signs):
    assert crosschecked(name, beside | {claim: false}).outcome in ("pass", "not_applicable")
    for sign in signs:
        found = crosschecked(name, beside | sign | {claim: false})
        assert (found.outcome, found.at_odds[0]) == (outcome, claim)
        assert len(found.at_odds) > 1
        assert crosschecked(name, beside | sign | {claim: true}).outcome == "pass"


@pytest.mark.parametrize(
    ("name", "rows", "field", "false", "true", "sign"),
    [
        ("passengers.layout_entered", "passengers.spaces", "open_deck", True, False, {"headroom_m": 2}),
        ("passengers.rails_entered", "passengers.rails", "infill", "vertical", "glass", {"plies_mm": [5]}),
        ("escape.stairways_entered", "escape.routes", "stairway", False, True, {"slope_deg": 60}),
        ("fire.fuels_suit", "fire.galleys", "fuel", "electric", "natural_gas", {"hose_m": 2}),
        ("fire.fuels_suit", "fire.galleys", "fuel", "natural_gas", "lpg", {"spare_cylinders": 3}),
    ],
)
def test_a_row_is_held_against_its_own_fields(name, rows, field, false, true, sign):
    found = crosschecked(name, SERVICE | {rows: [{field: false}, {field: true} | sign, {field: false} | sign]})
    assert (found.outcome, found.at_odds) == (ASKED, [f"{rows}[3].{field}", f"{rows}[3].{next(iter(sign))}"])


def test_a_list_that_is_left_out_denies_nothing():
    assert crosschecked("freeboard.openings_entered", {"vessel.deckhouse": True}).outcome == "pass"
    assert crosschecked("freeboard.openings_entered", {}).outcome == "not_applicable"
    assert crosschecked("electrical.power_entered", {"vessel.main_power": "generator"}).outcome == "pass"


def test_an_assumed_answer_is_held_to_the_same_signs():
    assert crosschecked("vessel.variant_suits", {"vessel.variant": "bunkering"}).outcome == ASKED
    assert crosschecked("vessel.people_counted", {"passengers.rails": ROW}).outcome == ASKED
    assert crosschecked("vessel.people_counted", {"vessel.variant": "waiting"}).outcome == "pass"  # It is asked for.
    assert crosschecked("vessel.people_counted", SERVICE | {"passengers.rails": ROW}).outcome == "pass"


def test_one_row_gives_every_reason_and_names_three_signs_of_each():
    rooms = {"escape.machinery_spaces": [{"below_deck": True}] * 4, "freeboard.coamings": [], "freeboard.ventilators": []}
    found = crosschecked("freeboard.openings_entered", rooms)
    signs = [f"escape.machinery_spaces[{row}].below_deck" for row in (1, 2, 3)]
    assert (found.outcome, found.at_odds) == (ASKED, ["freeboard.coamings", *signs, "freeboard.ventilators"])
    assert "hatch" in found.notes[0].en
    assert "ventilated" in found.notes[0].en


def test_a_contradiction_comes_before_a_doubt():
    found = crosschecked("vessel.site_suits", {"vessel.mooring": "offshore", "fire.shore_water": True, "arrangement.gangways": ROW})
    assert (found.outcome, found.at_odds) == (FAILS, ["vessel.mooring", "arrangement.gangways"])


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("vessel.people_counted", {"vessel.staff": 0, "vessel.night_operation": True}),
        ("passengers.rails_entered", {"vessel.visitors": 5, "passengers.rails": []}),
        ("fire.hazards_entered", {"vessel.diesel_engines": True, "fire.fuels": []}),
        ("fire.rooms_counted", {"fire.saunas": []} | between("sauna")),
        ("escape.stairways_entered", {"escape.routes": [{"stairway": False, "slope_deg": 40}]}),
        ("lifesaving.lifejackets_suit", {"vessel.staff": 0, "lifesaving.lifejackets": 50}),
    ],
)
def test_a_crossing_is_not_asked_about_chapters_that_do_not_bind_it(name, given):
    assert crosschecked(name, SPECIAL | given).outcome == "not_applicable"
