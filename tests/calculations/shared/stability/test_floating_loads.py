"""A floating facility's conditions, crowds, lifts and booklets that are not what they are said to be."""

from tests.calculations.shared.stability.boxes import LIGHTSHIP, WEIGHED, a_pontoon, booklet, tank
from tests.calculations.shared.stability.limits import ASK, FAIL, condition, limit, on_both_sides, weighed
from tests.calculations.shared.stability.test_book_crosschecks import SERVICE, SIMPLE, SPACE, bridge, with_space
from tests.calculations.shared.stability.test_floating import BRIDGE, LIFT, SLEWING, lane

# The pontoon is a box of 40 × 10 × 2.5 m, which floats 400 t for each metre of draught.
EMPTY = condition("light", 1, windage_area_m2=100, windage_centre_m=3.5, flooding_angle_deg=20)
TESTED = {"weight_t": 400}


def laden(kind, draught_m=1.5, vessel=None, stability=None, **load):
    return a_pontoon(vessel, conditions=[EMPTY, condition(kind, draught_m, **load)], **stability or {})


def stores(kind, weight_t, name="Stores"):
    return {"kind": kind, "people": [], "weights": [{"name": name, "weight_t": weight_t, "x_m": 20, "z_m": 1}]}


def listing(*conditions):
    return weighed(conditions=list(conditions))


def fixed_jib(**lift):
    winch = {"winch_pull_kn": 10, "winch_z_m": 3}
    return a_pontoon({"crane": "fixed"}, {"kind": "lifting", "lift": LIFT | winch | lift})


def simple(**stability):
    return a_pontoon(conditions=[], simple=SIMPLE, **stability)


def from_booklet(gz_m=0.5, vessel=None, trim_m=0, **figures):
    """800 t at 2 m, with G at the waterline."""
    waterline = {"waterline_length_m": 40, "waterline_breadth_m": 10, "gm_m": 3, "deck_edge_deg": 5}
    load = booklet([0, 30], [0, gz_m], 800, **waterline | figures) | {"draught_m": 2, "trim_m": trim_m}
    return a_pontoon(vessel, load, hull=None)


def with_seats(places):
    rooms = {"passengers": {"berths": 100, "hall_areas_m2": [], "room_areas_m2": []}}
    cabins = [SPACE | {"kind": "cabin", "places": places}]
    return a_pontoon(SERVICE, {"kind": "full"}, rooms, crowding_spaces=cabins)


def one_vehicle(**changes):
    return lane(0) | {"vehicle_t": 40, "vehicle_length_m": 10, "design_vehicles": 5} | changes


# fmt: off
test_one_condition_against_another = on_both_sides(
    limit("a fifth of 400 t", "empty_when_empty", 1.199, 1.201, ASK, "test.weight_t",
          lambda x: a_pontoon(conditions=[condition("light", x)], test=TESTED)),
    limit("listed", "empty_when_empty", 80, 81, ASK, "[1].weights", lambda x: listing(stores("light", x))),
    limit("ballast", "empty_when_empty", "Ballast", "Sand", ASK, "[1].weights",
          lambda x: listing(stores("light", 81, x))),
    limit("more than when full", "empty_when_empty", 20, 21, ASK, "[2].weights",
          lambda x: listing(stores("light", x), stores("full", 20))),
    limit("40 t of bulk", "loads_on_board", 1.101, 1.099, ASK, "vessel.bulk_cargo",
          lambda x: laden("full", x, {"bulk_cargo": True})),
    limit("5% of 200 t", "loads_on_board", 10.1, 9.9, ASK, "bulk_wedge_t", lambda x: laden("full", bulk_wedge_t=x)),
    limit("a lift of 60 t, less 20", "loads_on_board", 1.101, 1.099, ASK, "lift.load_t",
          lambda x: laden("lifting", x, SLEWING, lift=LIFT | {"load_t": 60})),
    limit("95% of five lorries", "loads_on_board", 1.476, 1.474, ASK, "stability.lanes",
          lambda x: laden("full", x, BRIDGE, {"lanes": [one_vehicle()]})),
    limit("half full", "part_cargo_surface", 50, 49, ASK, "[2].free_surface_tm",
          lambda x: a_pontoon(conditions=[condition("full", 1.5, free_surface_tm=50),
                                          condition("partial", 1.2, free_surface_tm=x)])),
    limit("75% of 200 m³", "windage_when_laden", 75, 74.9, ASK, "[2].windage_area_m2",
          lambda x: laden("full", windage_area_m2=x, windage_centre_m=3.5)),
    limit("2° later", "flooding_when_laden", 22, 22.1, ASK, "[2].flooding_angle_deg",
          lambda x: laden("full", flooding_angle_deg=x)),
)

test_a_stated_trim_or_list_is_not_dropped = on_both_sides(
    limit("level by her weight", "displacements", 0.09, 0.11, ASK, "trim_m",
          lambda x: a_pontoon(load={"displacement_t": 480, "trim_m": x})),
    limit("placed by her draught", "displacements", None, 480, ASK, "trim_m",
          lambda x: a_pontoon(load={"displacement_t": x, "trim_m": 0.5})),
    limit("upright by her weights", "displacements", 0.5, 0.52, ASK, "tcg_m",
          lambda x: a_pontoon(load=WEIGHED | {"tcg_m": x}, lightship=LIGHTSHIP | {"y_m": 0.5}, tanks=[])),
)

test_the_simple_criterion_has_an_unloaded_roof = on_both_sides(
    limit("a high house", "simple_roof", 6, 6.1, ASK, "height_m",
          lambda x: simple(profile=[{"length_m": 10, "bottom_m": 2.5, "height_m": x}])),
    limit("a house upstairs", "simple_roof", 4.29, 4.31, ASK, "bottom_m",
          lambda x: simple(profile=[{"length_m": 10, "bottom_m": x, "height_m": 2}])),
    limit("passengers", "simple_roof", 4.29, 4.31, ASK, "bottom_m",
          lambda x: simple(profile=[{"kind": "passenger_deck", "length_m": 10, "bottom_m": x}])),
    limit("a crowd", "simple_roof", 4.29, 4.31, ASK, "deck_m",
          lambda x: simple(crowding_spaces=[SPACE | {"deck_m": x}])),
    limit("a tank", "simple_roof", 4.29, 4.31, ASK, "bottom_m", lambda x: simple(tanks=[tank("a", bottom_m=x)])),
)

test_the_crowd_has_room_to_heel_her = on_both_sides(
    limit("0.7 × 50 m", "room_to_crowd", 34.9, 35.1, ASK, "narrow", lambda x: with_space(narrow=True, area_m2=x)),
    limit("40 of 100", "room_to_crowd", 40, 39, ASK, "crowding_spaces", with_seats),
    limit("an open deck above", "room_to_crowd", 7.29, 7.31, ASK, "bottom_m",
          lambda x: a_pontoon(SERVICE, crowding_spaces=[SPACE],
                              profile=[{"kind": "passenger_deck", "length_m": 10, "bottom_m": x}])),
)

test_winches_and_vehicles = on_both_sides(
    limit("no pull", "winches", 1, 0, ASK, "winch_pull_kn", lambda x: fixed_jib(winch_pull_kn=x)),
    limit("95% of D", "winches", 2.38, 2.37, ASK, "winch_z_m", lambda x: fixed_jib(winch_z_m=x)),
    limit("a third of 777.2 mm", "freeboard.lifting_trim", 0.96, 1, ASK, "[1].draught_m",
          lambda x: a_pontoon(SLEWING, {"kind": "lifting", "lift": LIFT, "draught_m": 1.75, "trim_m": x})),
    limit("a coach", "vehicles", 25, 25.1, ASK, "lorry",
          lambda x: bridge(lorry=False, vehicle_t=x, axles=[{"load_t": x / 2, "distance_m": 2}] * 2)),
    limit("half of 10 m", "vehicles", 5, 5.1, FAIL, "vehicle_length_m",
          lambda x: bridge(**one_vehicle(axles=[{"load_t": 20, "distance_m": x}] * 2))),
)

test_a_booklet_suits_her_waterline_and_freeboard = on_both_sides(
    limit("1.1 × 2 m × 10 m", "booklet_waterline", 36.4, 36.3, ASK, "waterline_length_m",
          lambda x: from_booklet(waterline_length_m=x)),
    limit("less the gap", "booklet_waterline", 0.9, 0.92, ASK, "hull_gap_m", lambda x: from_booklet(hull_gap_m=x)),
    limit("2.5 m × tan 5°", "booklet_waterline", 0.219, 0.218, ASK, "least_freeboard_m",
          lambda x: from_booklet(least_freeboard_m=x)),
    limit("3.125 m of side, less 2.5", "booklet_waterline", 1.24, 1.26, ASK, "trim_m",
          lambda x: from_booklet(trim_m=x, least_freeboard_m=0.5)),
    limit("1.25 m × cos 30° + 0.03", "booklet_stiffness", 1.11, 1.12, ASK, "gz_m", from_booklet),
    limit("twin hulls in a booklet", "twin_hulls", True, False, ASK, "hull_gap_m",
          lambda x: from_booklet(vessel={"catamaran": x}, hull_gap_m=0.5)),
    limit("twin hulls with no condition", "twin_hulls", True, False, ASK, "stability.hull",
          lambda x: a_pontoon({"catamaran": x}, conditions=[], hull={"shape": "box", "demihull_breadth_m": 3})),
)
# fmt: on
