import json
from datetime import date

import pytest
from typer.testing import CliRunner

from shipsurvey.calculations.rulebooks.coastal.zones import applicable_line, zone_of
from shipsurvey.cli.app import build
from shipsurvey.errors import InputError
from tests.calculations.rulebooks.coastal.ship import values
from tests.support import EXAMPLES

MARCH, JULY = date(2026, 3, 5), date(2026, 7, 1)


@pytest.mark.parametrize(
    ("place", "day", "line", "until"),
    [
        ("north", "2026-04-15", "X", "2026-04-15"),
        ("north", "2026-04-16", "R", "2026-10-31"),
        ("north", "2026-10-31", "R", "2026-10-31"),
        ("north", "2026-11-01", "X", "2027-04-15"),
        ("north", "2028-02-29", "X", "2028-04-15"),
        ("south", "2026-02-15", "X", "2026-02-15"),
        ("south", "2026-02-16", "R", "2026-10-31"),
        ("south", "2026-11-01", "X", "2027-02-15"),
        ("汕头", "2026-12-01", "X", "2027-02-15"),
    ],
)
def test_the_seasons_turn_on_their_days(place, day, line, until):
    found = applicable_line(place, date.fromisoformat(day))
    assert (found.line, found.until.isoformat()) == (line, until)


def test_places_as_people_type_them():
    assert {
        zone_of(place)
        for place in ("连云港", "上海港", " Port of Xiamen", "North of Shantou", "23.4", "23.34", "42", "北纬24°30′")
    } == {"north"}
    assert {
        zone_of(place) for place in ("防城港", "广州市", "ＳＡＮＹＡ", "汕头以南", "23°19'N", "23.328", "18", "3")
    } == {"south"}
    assert {zone_of(place) for place in ("汕头港", "shantou", "23°20′", "23.338", "23.329")} == {None}


@pytest.mark.parametrize("place", ["", "Rotterdam", "2.99", "42.01", "60", "-20", "nan", "1" * 5000])
def test_other_places_are_refused(place):
    with pytest.raises(InputError):
        zone_of(place)


def test_shantou_takes_the_zone_of_the_other_port():
    assert [applicable_line("汕头", MARCH, other_port=port).line for port in ("厦门", "海口")] == ["X", "R"]
    assert applicable_line("厦门", MARCH, other_port="海口").line == "X"
    with pytest.raises(InputError, match="bound for"):
        applicable_line("汕头", MARCH)


def test_fresh_water_and_timber():
    both = (False, True)
    found = [
        applicable_line("north", d, fresh_water=q, timber=m).line for m in both for q in both for d in (MARCH, JULY)
    ]
    assert found == ["X", "R", "Q", "RQ", "MX", "MR", "MQ", "MRQ"]


def test_the_report_names_a_line_that_the_ship_has():
    def line(vessel=(), freeboard=(), **more):
        found = values(vessel, freeboard, voyage={"place": "青岛", "on": "2026-07-01", **more})
        return found["voyage.line"], found["voyage.freeboard_mm"]

    assert line() == line(timber=True) == ("R", 1917)
    assert line((), {"all_seasons": True, "summer_draught_m": 7}) == ("X", 3000)
    assert line({"category": "passenger"}, {"subdivision_draught_m": 7}) == ("C.1", 3000)


def test_the_command():
    def run(*arguments):
        return CliRunner().invoke(build("load-line"), ["load-line", *map(str, arguments)], catch_exceptions=False)

    assert run("Qingdao", "--on", MARCH).stdout.startswith("X: summer season north of Shantou, until 2026-04-15")
    answer = json.loads(run("海口", "--on", MARCH, "--ship", EXAMPLES / "coastal-passing.toml", "--json").stdout)
    assert (answer["line"], answer["zone"], answer["freeboard_mm"]) == ("R", "south", 1291)
    assert run("汕头", "--on", MARCH).exit_code == 2
    assert run("north", "--ship", EXAMPLES / "fishing-passing.toml").exit_code == 2
