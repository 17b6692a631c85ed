"""Both sides of each limit on a hull's file, its mesh and its load."""

import numpy as np
import pytest

from shipsurvey.calculations.shared.hydrostatics import (
    Hull,
    at_draught,
    float_free,
    mesh,
    offsets,
    read_hull,
    shapes,
    stl,
)
from shipsurvey.errors import InputError
from tests.calculations.shared.hydrostatics.test_files import BOX, HOUSE, LISTED, binary_stl, text_stl

TETRAHEDRON = np.array([(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)], float)[
    [(0, 2, 1), (0, 1, 3), (0, 3, 2), (1, 2, 3)],
]
BARGE = Hull(shapes.pontoon(40, 10, 2.5))


def stations(count):
    return "x,z,y\n" + "".join(f"{x},0,1\n" for x in range(count))


def afloat(displacement=400, lcg=20, density=1.0):
    return float_free(BARGE, displacement, (lcg, 0, 0.5), [0], density)


def sunk_into_the_deck(depth):
    return read_hull(binary_stl(np.concatenate([BOX, HOUSE + np.array([5, 0, 2 - depth])])), "hull")


LIMITS = {
    "triangles": (mesh.require_count, 1_000_000, 1_000_001, "limit of 1000000 triangles"),
    "longest": (lambda x: Hull(shapes.pontoon(x, 20, 10)), 600, 600.5, "millimetres"),
    "tallest": (lambda x: Hull(shapes.pontoon(20, 10, x)), 600, 600.5, "millimetres"),
    "smallest": (lambda x: Hull(TETRAHEDRON * x), 1e-3, 0.99e-3, "no volume"),
    "thinnest": (lambda x: mesh._require_outward(np.array([x]), 10), 1.01e-6, 0.99e-6, "no volume"),
    "fewest faces": (lambda x: Hull(TETRAHEDRON[:x]), 4, 3, "no volume"),
    "overlap of 0.2 %": (sunk_into_the_deck, 0.018, 0.022, "overlap"),
    "stations": (lambda x: offsets.read(stations(x)), 2000, 2001, "2 to 2000 stations"),
    "title rows": (lambda x: offsets.read("title\n" * x + LISTED), 29, 30, "neither STL nor"),
    "half-breadth": (lambda x: offsets.read(f"{LISTED}20,3,{x}"), 0, -0.001, "line 6: a half-breadth"),
    "order": (lambda x: offsets.read(f"{LISTED}20,{x},1"), 2, 1.999, "line 6: the points of a station"),
    "cells": (lambda x: offsets.read(f"{LISTED}20,3,1,{x}"), "", "1", "line 6: there are more cells"),
    "cells of a grid": (lambda x: offsets.read(f"x/z,0,2\n0,1,1\n9,1,1,{x}"), "", "1", "line 3: there are more"),
    "waterlines": (lambda x: offsets.read(f"x/z,0,{x}\n0,1\n9,1"), "2", "", "neither STL nor"),
    "columns": (lambda x: offsets.read(f"x,z,y,{x}\n0,0,1\n9,0,1"), "remark", "height", '"height" is there twice'),
    "rakes": (lambda x: shapes.pontoon(20, 4, 2, 8, x, 1), 12, 12.01, "rakes"),
    "rise": (lambda x: shapes.pontoon(20, 4, 2, 2, 2, x), 2, 2.01, "rakes"),
    "twins": (lambda x: shapes.twin(BOX, x), 4.01, 4, "overlap"),
    "least draught": (lambda x: at_draught(BARGE, x), 3e-6, 2e-6, r"not within the hull \(0–2.5 m\)"),
    "deepest draught": (lambda x: at_draught(BARGE, x), 2.5 - 3e-6, 2.5 - 2e-6, "not within the hull"),
    "lightest": (afloat, 0.101, 0.099, "too little for a hull of 1000 t"),
    "heaviest": (afloat, 999.99, 999.9995, "displaces 1000 t"),
    "heaviest at sea": (lambda x: afloat(x, density=1.025), 1024, 1025, "displaces 1025 t"),
    "aftmost": (lambda x: afloat(lcg=x), 19, 0, r"not within the hull \(0–40 m\)"),
    "foremost": (lambda x: afloat(lcg=x), 21, 40, "not within the hull"),
}


@pytest.mark.parametrize("name", LIMITS)
def test_a_limit_is_held_to(name):
    use, within, beyond, message = LIMITS[name]
    use(within)
    with pytest.raises(InputError, match=message):
        use(beyond)


def test_a_table_is_limited_in_characters_and_in_points(monkeypatch):
    assert (offsets.MAX_CHARACTERS, offsets.MAX_POINTS) == (4_194_304, 100_000)
    monkeypatch.setattr(offsets, "MAX_POINTS", 4)
    monkeypatch.setattr(offsets, "MAX_CHARACTERS", len(LISTED) + 6)
    assert len(offsets.read(LISTED + "\n" * 6)) == 2
    with pytest.raises(InputError, match="over the limit"):
        offsets.read(LISTED + "\n" * 7)
    with pytest.raises(InputError, match="at most 4 points"):
        offsets.read(LISTED + "20,3,1")


@pytest.mark.parametrize(
    "read",
    [lambda: stl.from_binary(binary_stl(BOX)), lambda: stl.from_text(text_stl(BOX)), lambda: Hull(BOX).triangles],
    ids=["binary", "text", "mesh"],
)
def test_every_reader_counts_its_triangles(read, monkeypatch):
    monkeypatch.setattr(mesh, "MAX_TRIANGLES", len(BOX))
    assert len(read()) == len(BOX)
    monkeypatch.setattr(mesh, "MAX_TRIANGLES", len(BOX) - 1)
    with pytest.raises(InputError, match="over the limit"):
        read()


def test_a_binary_stl_has_a_facet_and_less_than_another_to_spare():
    one = binary_stl(BOX[:1])
    files = [one, one + bytes(49), one + bytes(50), one[:-1], binary_stl(BOX[:0])]
    assert list(map(stl.is_binary, files)) == [True, True, False, False, False]


def test_a_hole_is_counted_and_placed():
    with pytest.raises(InputError, match=r"3 edges border .* near \(0\.000, 0\.500, 0\.500\)"):
        Hull(np.concatenate([TETRAHEDRON[:3], TETRAHEDRON + 5]))


def test_a_repeated_face_is_found_from_whichever_corner_it_starts():
    with pytest.raises(InputError, match="repeats 2 triangles"):
        Hull(np.concatenate([TETRAHEDRON, np.roll(TETRAHEDRON[:2], 1, axis=1)]))


def test_a_mesh_that_is_wholly_inside_out_says_so():
    with pytest.raises(InputError, match=r"^the hull mesh is inside out"):
        Hull(TETRAHEDRON[:, ::-1])


def test_faces_without_area_make_no_hull():
    with pytest.raises(InputError, match="no volume"):
        Hull(np.concatenate([TETRAHEDRON[:3], TETRAHEDRON[:, [0, 0, 1]]]))


def test_comments_and_a_column_of_station_numbers_are_passed_over():
    aft, fore = offsets.read("no.,x/z (mm),0,2000\n# aft\n1,0,500,1000\n,,\n2,9000,250\n")
    assert (aft.points.tolist(), fore.points.tolist()) == ([[0, 0.5, 0], [0, 1, 2]], [[9, 0.25, 0]])


def test_columns_may_be_set_out_with_spaces_and_tabs():
    assert [each.points.tolist() for each in offsets.read("x  z\ty\n0\t1  2\n3 4 5")] == [[[0, 2, 1]], [[3, 5, 4]]]


def test_a_bad_waterline_is_put_down_to_the_line_of_headings():
    with pytest.raises(InputError, match="line 2:"):
        offsets.read("title\nx/z,0,deck\n0,1,1\n9,1,1")
