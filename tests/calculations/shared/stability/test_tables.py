"""The tables of fishing Part 6 and floating chapter 7, cell by cell."""

import pytest
from pytest import approx

from shipsurvey.calculations.rulebooks.fishing.stability import tables as fishing
from shipsurvey.calculations.rulebooks.floating.stability import tables as floating
from tests.calculations.shared.stability.boxes import NO_TOTAL, a_boat, a_pontoon, case

PERIODS = "3 3.5 4 4.5 5 5.5 6 6.5 7 7.5"
HEIGHTS = "1 1.5 2 2.5 3 3.5 4 4.5 5 5.5 6 6.5 7"
BREADTHS = "4.5 5 5.5 6 6.5 7 7.5 8 8.5 9"


def in_both(name, table, arguments, cells):
    books = {"fishing": fishing, "floating": floating}
    return [case(f"{name}, {book}", table(tables), arguments, cells) for book, tables in books.items()]


# fmt: off
OPEN_ENDED = [
    case("C₁ A, fishing", fishing.C1["A"], PERIODS, ".223 .217 .210 .204 .197 .183 .160 .132 .108 .081"),
    case("C₁ A, floating", floating.C1["A"], PERIODS, ".223 .217 .210 .204 .197 .183 .159 .130 .091 .081"),
    *in_both("C₁ B", lambda book: book.C1["B"], PERIODS, ".208 .199 .182 .166 .150 .130 .110 .097 .085 .075"),
    case("f, fishing", fishing.F, PERIODS, "8.63 8.58 8.51 8.4 7.52 6.06 4.66 3.88 3.48 3.3"),
    case("f, floating", floating.F, PERIODS, ".00863 .00858 .00851 .0084 .00752 .00606 .00466 .00388 .00348 .0033"),
    *in_both("C₄", lambda book: book.C4, "0 1 1.5 2 2.5 3 3.5 4", "1 .98 .95 .88 .84 .82 .81 .8"),
    case("f₃", floating.TWIN_F3, "1.5 1.6 1.7 1.8 1.9 2", "2.42 2.13 1.83 1.54 1.29 1"),
    case("f₄", floating.TWIN_F4, ".5 .7 .9 1.1 1.3 1.5 1.7", ".68 .8 1 1.23 1.48 1.75 2.01"),
    *in_both("p A", lambda book: book.PRESSURE_PA["A"], HEIGHTS, "225 246 263 279 294 308 320 331 340 347 353 357 361"),
    *in_both("p B", lambda book: book.PRESSURE_PA["B"], HEIGHTS, "206 225 241 256 269 281 293 303 311 318 323 327 330"),
    *in_both("p C", lambda book: book.PRESSURE_PA["C"], HEIGHTS, "187 204 218 232 244 255 266 275 282 289 293 297 300"),
    *in_both("a₁", lambda book: book.A1, BREADTHS, ".5 .495 .475 .44 .405 .35 .285 .225 .16 .085"),
    *in_both("C_J", lambda book: book.CURRENT, "1 2 3 4 5 6 7 8 9", ".255 .279 .301 .326 .346 .358 .365 .372 .377"),
]
# fmt: on


def figures(row):
    return [float(cell) for cell in row.split()]


@pytest.mark.parametrize(("table", "arguments", "cells"), OPEN_ENDED)
def test_a_table_has_its_printed_cells_and_is_flat_beyond_them(table, arguments, cells):
    arguments, cells = figures(arguments), figures(cells)
    assert list(table.arguments) == arguments
    assert [table.at(each) for each in (-1, *arguments, 99)] == [cells[0], *cells, cells[-1]]


def test_k30():
    arguments = figures(".1 .2 .3 .5 .75 1 1.5 2 3")
    assert list(fishing.K30.arguments) == arguments
    assert [fishing.K30.at(each) for each in (*arguments, 9)] == figures("0 .01 .01 .02 .04 .05 .07 .09 .11 .11")


@pytest.mark.parametrize(("band", "factor"), list(enumerate(figures("1 1.16 1.32 1.44 1.53 1.61"))))
def test_a_band_of_height_takes_in_its_lower_edge(band, factor):
    assert floating.HEIGHT_FACTORS.at(15 * band) == floating.HEIGHT_FACTORS.at(15 * band + 14.99) == factor


@pytest.mark.parametrize(
    ("kind", "share"),
    [("netted_rail", 0.6), ("rail", 0.2), ("lattice", 0.5), ("overlapping_lattices", 0.75), ("rigging", 0.6)],
)
def test_the_share_of_an_outline_that_catches_the_wind(kind, share):
    row = {"kind": kind, "length_m": 10, "bottom_m": 2.5, "height_m": 1}
    assert a_pontoon(load=NO_TOTAL, profile=[row])["windage_area_m2"] == approx(1.025 * 52 + 10 * share)


@pytest.mark.parametrize(("draught", "a0"), [(0.5, 0.5), (5 / 8.5, 0.55), (5 / 4.5, 0.95), (1.5, 1)])
def test_a0_lies_between_a_half_and_one(draught, a0):
    assert a_boat(load={"draught_m": draught})["wind_factor"] == approx(a0)


@pytest.mark.parametrize(("kind", "percent"), [("full_departure", 100), ("full_arrival", 10), ("light_arrival", 10)])
def test_a_fishing_vessels_stores(kind, percent):
    water = {"name": "a", "use": "consumable", "density_t_m3": 1, "length_m": 1, "breadth_m": 1, "height_m": 1}
    assert a_boat(load={"kind": kind}, tanks=[water])["free_surfaces"].rows[0][1] == percent
