"""A reading is printed beside the results that rest on it, and no others."""

import pytest

from shipsurvey.calculations.rulebooks.fishing.stability import readings as fishing
from shipsurvey.calculations.rulebooks.floating.stability import readings as floating
from tests.calculations.shared.stability.boxes import Unworked, boat, booklet, case, pontoon
from tests.calculations.shared.stability.test_floating import LIFT, SLEWING

CURVE = booklet([0, 1, 19, 20], [0, 0.19, 0.19, 0.199], 100)
SPACE = {"kind": "outside", "deck_m": 2.5, "area_m2": 10, "y_m": 4}
ROOMS = {"passengers": {"berths": 0, "hall_areas_m2": [200], "room_areas_m2": []}}


class Readings(Unworked):
    def __getitem__(self, name):
        subject = next(one for one in self._book.subjects if one.name == "stability" and name in one.members())
        return self._run.instances(subject)[0].reported(subject.members()[name]).readings


def of_boat(*changes, **stability):
    return boat(*changes, as_=Readings, **stability)


def of_pontoon(*changes, **stability):
    return pontoon(*changes, as_=Readings, **stability)


def lifting(crane, **lift):
    return of_pontoon({"crane": crane}, {"kind": "lifting", "lift": LIFT | {"winch_pull_kn": 9, "winch_z_m": 3} | lift})


def crowded(people):
    return of_boat({"purpose": "official"}, passengers=people, crowding_spaces=[{"length_m": 5, "breadth_m": 4}])


# fmt: off
READINGS = [
    case("small craft", fishing.SMALL_CRAFT, "small_craft", "gm", lambda x: of_boat(method=x)["simple_method"]),
    case("fewer people", fishing.FEWER_PEOPLE, 9, 8, lambda x: crowded(x)["crowding"]),
    case("speed", fishing.SPEED, None, 4, lambda x: of_boat({"rapids": "J"}, max_speed_m_s=x)["current_lever_m"]),
    case("early flooding", fishing.EARLY_FLOODING, 19, 20,
         lambda x: of_boat(load=CURVE | {"flooding_angle_deg": x}, hull=None)["lever"]),
    case("rapids", fishing.RAPIDS_AREA, "J", None, lambda x: of_boat({"rapids": x})["rapids_area"]),
    case("open boat", fishing.OPEN_BOAT, True, False, lambda x: of_boat({"open_boat": x})["flooding_angle_deg"]),
    case("wind", floating.WIND, {}, SLEWING, lambda x: of_pontoon(x)["wind_moment_knm"]),
    case("fixed jib", floating.FIXED_JIB, "fixed", "slewing", lambda x: lifting(x)["lifting_off_centre"]),
    case("counterweight", floating.COUNTERWEIGHT, 785, 784,  # Half of the load's 1020 kN·m is left at 784.6.
         lambda x: lifting("slewing", balance_knm=x)["lifting_heel"]),
    case("list", floating.LIST, 0.1, 0, lambda x: of_pontoon(load={"tcg_m": x})["shelter_gm_required_m"]),
    case("rooms", floating.ROOMS, 41, 40,
         lambda x: of_pontoon({"category": "service", "decks": 1}, {"passengers": x}, ROOMS,
                              crowding_spaces=[SPACE])["crowding_lever_m"]),
]
# fmt: on


@pytest.mark.parametrize(("reading", "rests", "does_not", "result"), READINGS)
def test_a_reading_is_printed_only_where_it_matters(reading, rests, does_not, result):
    assert (reading in result(rests), reading in result(does_not)) == (True, False)
