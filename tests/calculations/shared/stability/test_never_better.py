"""One more opening, weight aloft or passenger never improves a result."""

import random
from functools import partial
from itertools import pairwise

import pytest
from pytest import approx

from tests.calculations.shared.stability.boxes import WEIGHED, a_boat, a_pontoon, boat, booklet

NOISE = 1e-5
"""The capsizing lever is found on a grid of heels that ends at the flooding angle."""
SEEDS = range(6)
powered_boat = partial(a_boat, max_speed_m_s=4)
BOOKS = {
    "decked boat": (powered_boat, {"open_boat": False}, (20, 5, 2)),
    "open boat": (powered_boat, {"open_boat": True}, (20, 5, 2)),
    "pontoon": (a_pontoon, {}, (40, 10, 2.5)),
}
each_book = pytest.mark.parametrize(("make", "vessel", "size"), BOOKS.values(), ids=BOOKS)


def never_rises(figures):
    return all(later <= earlier + NOISE * abs(earlier) for earlier, later in pairwise(figures))


@each_book
@pytest.mark.parametrize("seed", SEEDS)
def test_another_opening(make, vessel, size, seed):
    chance, (length, breadth, depth) = random.Random(seed), size
    load = {"draught_m": chance.uniform(0.3, 0.8) * depth, "flooding_angle_deg": chance.choice([None, 35])}
    openings = [
        {"x_m": chance.uniform(0, length), "y_m": chance.uniform(-0.5, 0.5) * breadth, "z_m": depth + chance.random()}
        for _ in range(3)
    ]
    boats = [make(vessel | {"area": "ABC"[seed % 3]}, load, openings=openings[:n]) for n in range(4)]
    for result in ("flooding_angle_deg", "capsizing_lever_m", "wind_criterion"):
        assert never_rises([each[result] for each in boats]), result
    assert never_rises([each["margin_percent"] >= 0 for each in boats])


@each_book
@pytest.mark.parametrize("seed", SEEDS)
def test_another_weight_aloft(make, vessel, size, seed):
    """Its weight also sinks her, which a very light hull may gain by, so these are laden."""
    chance, (length, breadth, depth) = random.Random(seed), size
    light_t = chance.uniform(0.5, 0.6) * length * breadth * depth
    weights = [
        {"weight_t": chance.uniform(0.01, 0.05) * light_t, "x_m": length / 2, "z_m": depth + chance.uniform(2, 8)}
        for _ in range(2)
    ]
    stability = {"lightship": {"weight_t": light_t, "x_m": length / 2, "z_m": 0.7 * depth}, "tanks": []}
    loads = (WEIGHED | {"weights": weights[:n]} for n in range(3))
    boats = [make(vessel | {"area": "ABC"[seed % 3]}, load, **stability) for load in loads]
    for result in ("gm_m", "gz_max_m", "limiting_heel_deg", "flooding_angle_deg"):
        assert never_rises([each[result] for each in boats]), result
    assert never_rises([each["margin_percent"] >= 0 for each in boats])


@pytest.mark.parametrize("seed", SEEDS)
def test_another_passenger_on_a_facility(seed):
    chance = random.Random(seed)
    spaces = [
        {
            "kind": kind,
            "deck_m": chance.choice([2.5, 5.5]),
            "area_m2": chance.uniform(1, 3),
            "y_m": chance.uniform(0, 5),
        }
        for kind in ("outside", "cabin", "inside")
    ]
    rooms = {"passengers": {"berths": 0, "hall_areas_m2": [chance.uniform(5, 12)], "room_areas_m2": []}}
    stability = {"crowding_spaces": spaces, "passenger_deck_m": chance.choice([None, 5.5]), "hull": None}
    load = booklet([0, 20], [0, 0.1], 480)
    facilities = (
        a_pontoon({"category": "service", "decks": 2}, load | {"passengers": n}, rooms, **stability)
        for n in range(1, 45)
    )
    assert never_rises([-each["crowding"].actual for each in facilities])


@pytest.mark.parametrize("seed", SEEDS)
def test_another_passenger_on_an_official_vessel(seed):
    chance = random.Random(seed)
    spaces = [{"length_m": chance.uniform(1, 4), "breadth_m": chance.uniform(2, 5)} for _ in range(2)]
    load, vessel = booklet([0, 20], [0, 0.4], 100), {"purpose": "official"}
    boats = (a_boat(vessel, load, hull=None, passengers=n, crowding_spaces=spaces) for n in range(35))
    assert never_rises([-each["crowding"].actual for each in boats])


def test_the_formula_gives_more_for_8_people_than_for_20_so_8_count():
    found = a_boat({"purpose": "official"}, passengers=20, crowding_spaces=[{"length_m": 5, "breadth_m": 4}])
    assert found["crowding_lever_m"] == approx(0.013 * 4 * 20 * 0.8 / 100)
    assert found["crowding"].actual == approx(0.0325 * 4 * 8 * 0.92 / 100)


@pytest.mark.parametrize(
    ("flooding", "lever_at_20", "outcome"),
    [(20, 0.19, "fail"), (19.9, 0.19, "surveyor"), (19.9, 0.2, "not_applicable"), (10, 0.19, "not_applicable")],
)
def test_flooding_before_20_degrees_does_not_quietly_spare_her_the_lever(flooding, lever_at_20, outcome):
    # So full a curve has the area that is asked of one which ends at 19.9°, but not of one which ends at 10°.
    load = booklet([0, 5, 20, 40], [0, 0.18, lever_at_20, 0], 100) | {"flooding_angle_deg": flooding}
    assert a_boat(load=load, hull=None)["lever"].outcome == outcome


@pytest.mark.parametrize(("flooding", "rests_on_it"), [(19.9, True), (20, False)])
def test_the_report_says_when_the_lever_rests_on_that_reading(flooding, rests_on_it):
    load = booklet([0, 5, 20, 40], [0, 0.18, 0.19, 0], 100) | {"flooding_angle_deg": flooding}
    readings = boat(load=load, hull=None).entry("lever").readings
    assert any("floods before 20°" in reading.en for reading in readings) == rests_on_it


@pytest.mark.parametrize("flooding", [8, 40])
def test_flooding_at_the_peak_earns_no_greater_lever(flooding):
    load = booklet([0, 8, 16], [0, 0.4, 0], 100) | {"flooding_angle_deg": flooding}
    assert a_boat({"purpose": "official"}, load, hull=None)["crowding"].required == approx(0.2)
