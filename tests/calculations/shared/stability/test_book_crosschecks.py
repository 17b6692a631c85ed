"""The crosschecks that each book has for itself."""

from tests.calculations.shared.stability.boxes import NO_TOTAL, WEIGHED, a_boat, a_pontoon, filled, tank
from tests.calculations.shared.stability.limits import ASK, FAIL, condition, limit, on_both_sides, weighed
from tests.calculations.shared.stability.test_floating import BRIDGE, LIFT, SLEWING, lane

EMPTY = {"kind": "light_arrival"}
FISHING = {"kind": "fishing", "catch_t": 0, "gear_moment_knm": 0}
WINCHES = {"fishing_gear": {"winches": [{"load_kn": 2}, {"load_kn": 8}]}}


def official(passengers=10, **space):
    spaces = [{"length_m": 5, "breadth_m": 1}, {"length_m": 5, "breadth_m": 4} | space]
    return a_boat({"purpose": "official", "persons": 12}, passengers=passengers, crowding_spaces=spaces)


# The boat is a box of 20 × 5 × 2 m that floats 100 t at 1 m, with KM 2.583 and GM 1.083 m.
# fmt: off
test_the_fishing_rules = on_both_sides(
    limit("0.7 × 3.603 s", "measured_roll", 2.53, 2.51, ASK, "roll_period_s",
          lambda x: a_boat(load=EMPTY, test={"method": "rolling", "roll_period_s": x})),
    limit("1.25 × 4.323 s", "measured_roll", 5.4, 5.41, ASK, "kg_m",
          lambda x: a_boat(load=EMPTY, test={"method": "rolling", "roll_period_s": x})),
    limit("0.85 of KM", "measured_km", 0.7, 0.69, ASK, "test.gm_m",
          lambda x: a_boat(load=EMPTY, test={"method": "inclining", "kg_m": 1.5, "gm_m": x})),
    limit("the inclined lightship", "totals", 105.2, 105.3, FAIL, "test.weight_t",
          lambda x: a_boat(test={"method": "inclining", "kg_m": 1.5, "weight_t": x})),
    limit("3.75/√3.083", "measured_periods", 2.14, 2.13, FAIL, "measured_period_s",
          lambda x: a_boat({"area": "C"}, {"displacement_t": 100, "measured_period_s": x}, hull=None,
                           method="small_craft")),
    limit("slow", "top_speed", 1.5, 1.4, ASK, "max_speed_m_s", lambda x: a_boat(max_speed_m_s=x)),
    limit("fast", "top_speed", 30, 31, ASK, "max_speed_m_s", lambda x: a_boat(max_speed_m_s=x)),
    limit("her persons", "people_on_board", 4, 3, ASK, "vessel.persons",
          lambda x: a_boat({"persons": 4}, WEIGHED | {"kind": "full_arrival", "people": [{"count": x}]})),
    limit("more than her persons", "crowd", 12, 13, ASK, "vessel.persons", official),
    limit("far fewer", "crowd", 4, 3, ASK, "stability.passengers", official),
    limit("narrow", "crowd", 1.5, 1.4, ASK, "[2].breadth_m", lambda x: official(breadth_m=x)),
    limit("broad", "crowd", 6, 6.1, ASK, "[2].breadth_m", lambda x: official(breadth_m=x)),
    limit("long", "crowd", 25, 25.1, FAIL, "[2].length_m", lambda x: official(length_m=x)),
    limit("8 kN at 1.25 m", "gear", 10, 9.9, ASK, "winches[2].load_kn",
          lambda x: a_boat(load=FISHING | {"gear_moment_knm": x}, sections=WINCHES)),
    limit("or a catch of 0.5 t", "gear", 2.04, 2.03, ASK, "catch_t",
          lambda x: a_boat(load=FISHING | {"catch_t": 0.5, "outreach_m": x}, sections=WINCHES)),
    limit("it hangs", "gear", 0.5, 0.4, ASK, "suspension_m",
          lambda x: a_boat(load=FISHING | {"catch_t": 1, "suspension_m": x})),
    limit("by no more than L", "gear", 20, 20.1, ASK, "suspension_m",
          lambda x: a_boat(load=FISHING | {"catch_t": 1, "suspension_m": x})),
    limit("clear of the deck", "gear", 1.25, 1.24, ASK, "outreach_m",
          lambda x: a_boat(load=FISHING | {"catch_t": 1, "outreach_m": x})),
    limit("within reach", "gear", 20, 20.1, ASK, "outreach_m",
          lambda x: a_boat(load=FISHING | {"catch_t": 1, "outreach_m": x})),
    limit("over the load line", "fishing_draught", 1.02, 1.021, FAIL, "[2].draught_m",
          lambda x: a_boat(conditions=[condition("midway", 0.9),
                                       condition("full_arrival", 1), condition("fishing", x)])),
    limit("a sill", "deckhouse", [], [{"height_mm": 200}], FAIL, "freeboard.sills",
          lambda x: a_boat(deckhouse="none", sections={"freeboard": {"sills": x}})),
    limit("a cargo tank", "tanker", True, False, ASK, "tug_or_tanker",
          lambda x: a_boat(tug_or_tanker=x, tanks=[tank("a", "cargo")])),
    limit("a fuel tank", "free_surface", 0.1, 0.099, ASK, "piping.tanks",
          lambda x: a_boat(load={"free_surface_tm": x}, sections={"piping": {"tanks": [{}]}})),
    limit("the exemption", "freeboard.exempting_freeboard", 1.025, 1.026, FAIL, "least_freeboard_m",
          lambda x: a_boat(least_freeboard_m=x)),
    limit("a house and 4 m of bulwark", "windage_areas", 27.21, 27.19, ASK, "freeboard.bulwarks",
          lambda x: a_boat(load={"windage_area_m2": x}, sections={"freeboard": {
              "sills": [{"length_m": 6}, {"length_m": 2}], "bulwarks": [{"length_m": 10, "height_m": 0.5}] * 2}})),
    limit("50 m³ above the deck", "windage_areas", 29.01, 28.99, ASK, "above_deck_m3",
          lambda x: a_boat(load={"windage_area_m2": x}, sections={"tonnage": {"above_deck_m3": [30, 20]}})),
)
# fmt: on


def test_a_fishing_vessel_may_leave_with_no_sewage_and_arrive_deep_in_ballast():
    leaving = a_boat(load={"kind": "full_departure"} | filled(污水柜=0), tanks=[tank("污水柜")])
    assert leaving["tank_fillings"].outcome == "not_applicable"
    conditions = [condition("full_arrival", 1), condition("light_arrival", 1.1, ballasted=True)]
    assert a_boat(conditions=conditions)["order_of_draughts"].outcome == "not_applicable"


SERVICE = {"category": "service", "max_passengers": 100, "decks": 2}
SPACE = {"kind": "outside", "deck_m": 5.5, "area_m2": 100, "y_m": 4}
SIMPLE = {"unloaded_roof_only": True, "draught_m": 1.2, "least_freeboard_m": 1}
HOUSE = {"length_m": 10, "bottom_m": 2.5}


def with_space(**changes):
    return a_pontoon(SERVICE, crowding_spaces=[SPACE | changes])


def with_people(count, deck_m, **stability):
    return weighed({"kind": "full", "people": [{"count": count, "x_m": 20, "deck_m": deck_m}]}, SERVICE, **stability)


def lifting(load=None, sections=None, stability=None, **lift):
    return a_pontoon(SLEWING, {"kind": "lifting", "lift": LIFT | lift} | (load or {}), sections, **stability or {})


def bridge(**changes):
    return a_pontoon(BRIDGE, lanes=[lane(-2), lane(2) | changes])


# fmt: off
test_the_floating_rules = on_both_sides(
    limit("two tiers", "height_of_side_view", 3.6, 3.59, ASK, "vessel.decks",
          lambda x: a_pontoon({"decks": 3}, profile=[HOUSE | {"height_m": x}])),
    limit("people on the top deck", "height_of_side_view", 4.8, 4.79, ASK, "crowding_spaces[1].deck_m",
          lambda x: a_pontoon(SERVICE, crowding_spaces=[SPACE], profile=[HOUSE | {"height_m": x}])),
    limit("a deckhouse", "top_of_facility", 4.3, 4.29, ASK, "top_m",
          lambda x: a_pontoon({"deckhouse": True}, test={"method": "weighing", "top_m": x})),
    limit("a deck and a roof", "simple_decks", 2, 3, FAIL, "decks", lambda x: a_pontoon({"decks": x}, simple=SIMPLE)),
    limit("the conditions'", "freeboard.simple_draught", 1.18, 1.179, FAIL, "stability.conditions",
          lambda x: a_pontoon(simple=SIMPLE | {"draught_m": x})),
    limit("the typed one", "freeboard.simple_draught", 1.22, 1.221, FAIL, "freeboard.draught_m",
          lambda x: a_pontoon(conditions=None, simple=SIMPLE, sections={"freeboard": {"draught_m": x}})),
    limit("amidships", "freeboard.simple_freeboard", 1.326, 1.327, FAIL, "least_freeboard_m",
          lambda x: a_pontoon(simple=SIMPLE | {"least_freeboard_m": x})),
    limit("two hulls", "twin_hulls", True, False, ASK, "vessel.catamaran",
          lambda x: a_pontoon({"catamaran": x}, hull={"shape": "box", "demihull_breadth_m": 3})),
    limit("declared", "bulk_cargo", True, False, ASK, "vessel.bulk_cargo",
          lambda x: a_pontoon({"bulk_cargo": x}, {"bulk_wedge_t": 50})),
    limit("worked", "bulk_cargo", 0.5, 0, ASK, "bulk_wedge_t",
          lambda x: a_pontoon({"bulk_cargo": True}, {"kind": "full", "bulk_wedge_t": x})),
    limit("afloat", "bulk_cargo", 480, 481, FAIL, "bulk_wedge_t",
          lambda x: a_pontoon({"bulk_cargo": True}, {"bulk_wedge_t": x})),
    limit("heavy luggage", "weight_of_public", 40, 41, ASK, "luggage_kg", lambda x: a_pontoon(SERVICE, luggage_kg=x)),
    limit("0.95 of 7.5 t", "weight_of_public", 1.0179, 1.0177, ASK, "[2].draught_m",
          lambda x: a_pontoon({"visitors": 100}, conditions=[condition("full", x), condition("light", 1)])),
    limit("100 bags of 10 kg", "weight_of_public", 1, 0.99, ASK, "weights",
          lambda x: weighed({"kind": "full", "weights": [{"weight_t": x, "x_m": 20, "z_m": 3}]}, SERVICE,
                            luggage_kg=10)),
    limit("4 staff and 2 passengers", "people_when_empty", 6, 7, ASK, "vessel.staff",
          lambda x: weighed({"kind": "light", "passengers": 2, "people": [{"count": x}]}, SERVICE | {"staff": 4})),
    limit("in the hull", "decks_of_people", 1.25, 1.24, ASK, "deck_m", lambda x: with_people(11, x)),
    limit("a few may be", "decks_of_people", 10, 11, ASK, "deck_m",
          lambda x: with_people(x, 0.3, crowding_spaces=[SPACE | {"deck_m": 0.3}])),
    limit("above the roof", "decks_of_people", 9.5, 9.6, ASK, "deck_m", lambda x: with_people(11, x)),
    limit("from the top down", "decks_of_people", 5, 4.9, ASK, "people",
          lambda x: with_people(11, x, crowding_spaces=[SPACE | {"deck_m": 2.5}, SPACE])),
    limit("over the side", "crowding_spaces", 5.5, 5.51, FAIL, "y_m", lambda x: with_space(y_m=x)),
    limit("over the centreline", "crowding_spaces", 1, 0.99, FAIL, "area_m2",
          lambda x: with_space(kind="inside", y_m=x)),
    limit("near it", "crowding_spaces", 1.25, 1.24, ASK, "y_m", lambda x: with_space(y_m=x)),
    limit("in the hull", "crowding_spaces", 1.25, 1.24, ASK, "deck_m", lambda x: with_space(deck_m=x)),
    limit("the usual deck", "crowding_spaces", 5.5, 5.6, ASK, "passenger_deck_m",
          lambda x: a_pontoon(SERVICE, crowding_spaces=[SPACE], passenger_deck_m=x)),
    limit("1306 mm and 20", "freeboard.typed_lifting_freeboard", 1326, 1327, FAIL, "lifting_freeboard_mm",
          lambda x: lifting(sections={"freeboard": {"lifting_freeboard_mm": x}})),
    limit("the whole and its load", "lifts", 10, 9.9, FAIL, "load_t", lambda x: lifting(slewed_t=x)),
    limit("a trifling load", "lifts", 1.5, 1.4, ASK, "load_t", lambda x: lifting(load_t=x)),
    limit("10 t at 5 m", "lifts", 3.34, 3.33, ASK, "outreach_m", lambda x: lifting(outreach_m=x)),
    limit("15 t at 8 m", "lifts", 1177, 1178, ASK, "balance_knm", lambda x: lifting(balance_knm=x)),
    limit("low", "hooks", 4.5, 4.4, ASK, "hook_z_m", lambda x: lifting(hook_z_m=x)),
    limit("no jib", "hooks", 15.5, 15.4, ASK, "stability.profile",
          lambda x: lifting(NO_TOTAL, stability={"profile": [HOUSE | {"height_m": x}]})),
    limit("0.95 × 600 + 200 t·m", "hooks", 1.605, 1.603, ASK, "kg_m",
          lambda x: a_pontoon(SLEWING, conditions=[condition("light", 1),
                                                   condition("lifting", 1.2, kg_m=x, lift=LIFT)])),
    limit("30 t on the axles", "vehicles", 31.5, 31.6, FAIL, "axles", lambda x: bridge(vehicle_t=x)),
    limit("an axle at 4 m", "vehicles", 4, 3.9, FAIL, "axles[1].distance_m",
          lambda x: bridge(vehicle_length_m=x,
                           axles=[{"load_t": 6, "distance_m": 4}, {"load_t": 24, "distance_m": 1}])),
    limit("long", "vehicles", 30, 31, ASK, "vehicle_length_m", lambda x: bridge(vehicle_length_m=x)),
    limit("under the deck", "roadway", 2.375, 2.37, FAIL, "deck_m", lambda x: bridge(deck_m=x)),
    limit("two lanes of 4 m", "roadway", 1.8, 1.79, FAIL, "offset_m", lambda x: bridge(offset_m=x)),
    limit("no walkers", "roadway", [{}], [], ASK, "pontoon.sideways",
          lambda x: a_pontoon(BRIDGE, footways=x, sections={"pontoon": {"sideways": [{"use": "pedestrians"}]}})),
)
# fmt: on
