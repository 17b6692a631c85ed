import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shipsurvey.calculations.shared.hydrostatics import Hull, read_hull, shapes
from shipsurvey.errors import InputError
from tests.support import EXAMPLES

BOX = shapes.pontoon(20, 4, 2)
# Half-breadths of 1.25 m at the bottom and 2 m at the deck: 20 × 2 × (1.25 + 2) = 130 m³.
LISTED = "x_m,z_m,half_breadth_m\n0,0,1.250\n0,2,2\n20,0,1.250\n20,2,2\n"


def binary_stl(triangles, header=b""):
    facets = np.zeros(len(triangles), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
    facets["corners"] = triangles
    return header.ljust(80) + len(facets).to_bytes(4, "little") + facets.tobytes()


def text_stl(triangles):
    def facet(corners):
        vertices = "".join(f"  vertex {x:e} {y:e} {z:e}\n" for x, y, z in corners)
        return f"facet normal 0 0 0\n outer loop\n{vertices} endloop\nendfacet\n"

    return f"solid 船体\n{''.join(map(facet, triangles))}endsolid\n"


@pytest.mark.parametrize(
    "data",
    [
        binary_stl(BOX),
        binary_stl(BOX, b"solid, though binary"),
        text_stl(BOX).encode("gbk"),
        text_stl(BOX).upper().replace("\n", "\r\n").encode("utf-8-sig"),
        text_stl(BOX).encode("utf-16"),
    ],
    ids=["binary", "binary called solid", "GBK", "capitals", "UTF-16"],
)
def test_stl_in_any_form(data):
    assert read_hull(data, "hull.stl").volume_m3 == pytest.approx(160)


@pytest.mark.parametrize(
    "data",
    [
        LISTED.encode(),
        LISTED.upper().encode("utf-16"),
        LISTED.replace(",", ";").replace(".", ",").encode(),
        LISTED.replace(",", "\t").replace("1.250", "'1.25 m").encode(),
        "型值表\n\n纵向位置（米）,高度,半宽\n０,0,１．２５\n,2,2\n20,2,2\n,0,1.25\n".encode("gbk"),
        b'x (mm),z (mm),y (mm)\n0,0,"1,250"\n0,2000,2000\n"20,000",0,1250\n20000,2000,2000\n',
        b"X/Z,-1,0,2\n20,-,1.25,2\n0,,1.25,2\n",
    ],
    ids=["plain", "capitals", "decimal commas", "numbers as text", "Chinese", "millimetres", "grid"],
)
def test_offsets_as_people_save_them(data):
    assert read_hull(data, "hull.csv").volume_m3 == pytest.approx(130)


def test_one_hull_makes_twins():
    hull = read_hull(binary_stl(BOX), "hull.stl", twin_spacing_m=10)
    assert (hull.volume_m3, hull.size[1]) == pytest.approx((320, 14))


def test_the_example_table_has_its_stated_size():
    hull = read_hull((EXAMPLES / "hulls/river-boat.csv").read_bytes(), "river-boat.csv")
    assert hull.size == pytest.approx([18.5, 4.2, 1.5])
    assert hull.symmetric


def test_patches_that_share_no_vertices_still_close():
    a, b, c = BOX[np.argmax(np.ptp(BOX[:, :, 0], axis=1))]
    rest = np.delete(BOX, np.argmax(np.ptp(BOX[:, :, 0], axis=1)), axis=0)
    assert Hull(np.concatenate([rest, [[a, (a + b) / 2, c], [(a + b) / 2, b, c]]])).volume_m3 == pytest.approx(160)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (binary_stl(BOX[1:]), "is open"),
        (binary_stl(BOX[:, ::-1]), "inside out"),
        (binary_stl(np.concatenate([BOX, BOX[:, ::-1] / 2 + 30])), "part of the hull mesh is inside out"),
        (binary_stl(BOX * 1000), "millimetres"),
        (binary_stl(np.concatenate([BOX, BOX])), "repeats"),
        (binary_stl(BOX * np.nan), "not a usable number"),
        (binary_stl(BOX)[:-60], "complete binary STL"),
        (text_stl(BOX).encode()[:-60], "incomplete"),
        (text_stl(BOX).replace("vertex", "vertex x", 1).encode(), "line 4"),
        (LISTED.replace("20,2,2", "20,2,two").encode(), 'line 5: "two" is not a number'),
        (LISTED.replace("20,2,2", "20,2,").encode(), "line 5: a number is missing"),
        (LISTED.replace("20,2,2", "20,2,2000mm").encode(), "must be in m"),
        (LISTED.replace("20,2,2", "20,2,-2").encode(), "negative"),
        (LISTED.replace("_m", "_mm").replace(",", ";").encode(), "could be 1250 or 1.25"),
        (b"x,z,y\n0,0,1\n0,1,1\n", "2 to 2000 stations"),
        (b"x,z,y\n0,0,1\n5,0,1\n", "no volume"),
        (b"", "neither STL nor"),
    ],
    ids=lambda part: part if isinstance(part, str) else "",
)
def test_a_bad_hull_says_what_is_wrong(data, message):
    with pytest.raises(InputError, match=f"^hull: .*{message}"):
        read_hull(data, "hull")


@given(st.lists(st.tuples(*[st.integers(0, 3)] * 3), max_size=12))
def test_any_table_gives_a_solid_or_a_message(points):
    text = "x,z,y\n" + "".join(f"{x},{z},{y}\n" for x, z, y in sorted(points))
    try:
        assert read_hull(text.encode(), "hull").volume_m3 > 0
    except InputError as error:
        assert str(error).startswith("hull: ")


HOUSE = shapes.pontoon(10, 2, 2)


@pytest.mark.parametrize(
    ("other", "share"),
    [
        (HOUSE + np.array([5, 0, 1]), 20 / 200),
        (HOUSE / 2 + [5, 0, 0.5], 5 / 165),
        (BOX * [0.5, 0.5, 1] + [15, 0, 0], 20 / 200),
    ],
    ids=["sunk into the deck", "wholly inside", "through the bow"],
)
def test_bodies_that_overlap_are_refused(other, share):
    with pytest.raises(InputError, match="would count twice") as refused:
        read_hull(binary_stl(np.concatenate([BOX, other])), "hull.stl")
    assert float(re.search(r"([\d.]+)%", refused.value.text.en)[1]) == pytest.approx(100 * share, rel=0.1)


@pytest.mark.parametrize("place", [(5, 0, 2), (5, 0, 1.995), (5, 6, 0)], ids=["on deck", "5 mm into it", "alongside"])
def test_bodies_that_only_touch_are_added(place):
    assert read_hull(binary_stl(np.concatenate([BOX, HOUSE + place])), "hull.stl").volume_m3 == pytest.approx(200)
