"""What large or awkward hulls bring into play: batches, clusters, seams, slivers, and a search that must converge."""

import numpy as np
import pytest

from shipsurvey.calculations.shared.hydrostatics import (
    Hull,
    at_draught,
    equilibrium,
    float_free,
    landmarks,
    mesh,
    offsets,
    overlap,
    read_hull,
    shapes,
)
from shipsurvey.calculations.shared.hydrostatics import hull as hulls
from shipsurvey.errors import InputError
from tests.calculations.shared.hydrostatics.test_equilibrium import box_gz
from tests.calculations.shared.hydrostatics.test_files import BOX, HOUSE, LISTED, binary_stl, text_stl

BARGE = Hull(shapes.pontoon(40, 10, 2.5))


@pytest.mark.parametrize(("planes_at_once", "passes"), [(0, [1] * 5), (2, [2, 2, 1]), (5, [5])])
def test_planes_are_cut_in_batches_that_bound_the_memory(planes_at_once, passes, monkeypatch):
    seen, sums = [], Hull._sums
    monkeypatch.setattr(Hull, "_sums", lambda hull, axes, levels: seen.append(len(levels)) or sums(hull, axes, levels))
    monkeypatch.setattr(hulls, "_BATCH", planes_at_once * len(BARGE.faces))
    under = BARGE.immerse(hulls.axes_at(np.zeros(5), np.zeros(5)), np.array([-2, -1, 0, 1, 2.0]))
    assert under.volume == pytest.approx([0, 100, 500, 900, 1000], abs=1e-9)
    assert under.area == pytest.approx([0, 400, 400, 400, 0])
    assert seen == passes


def test_triangles_are_clustered_along_a_z_curve():
    """The curve's order is that of the coordinates' bits, interleaved. Lengths count for a fiftieth."""
    cells = np.concatenate(
        [np.random.default_rng(1).integers(0, 1023, (200, 3)), np.indices((4, 4, 4)).reshape(3, -1).T]
    )
    points = np.concatenate([cells + 0.5, [[1023.0, 1023, 1023]]])
    points[200] = 0

    def along_the_curve(number):
        cell = points[number].astype(int).tolist()
        return sum((cell[axis] >> bit & 1) << (3 * bit + axis) for bit in range(10) for axis in range(3))

    order = hulls._neighbours_together((points + 7) * [50, 1, 1]).tolist()
    assert order[:-1] == sorted(range(len(points) - 1), key=along_the_curve)


def test_a_square_waterplane_has_the_same_moments_when_it_is_turned():
    turn = np.array([[0.8, 0.6, 0], [-0.6, 0.8, 0], [0, 0, 1]])
    under = Hull(shapes.pontoon(6, 6, 2) @ turn).immerse(np.eye(3)[None], np.zeros(1))
    assert under.inertia[:, 0] == pytest.approx([108, 108, 0], abs=1e-9)


def test_a_triangular_waterplane():
    """Its legs are 6 m along the ship and 3 m across: b h³/36, h b³/36 and −b² h²/72."""
    wedge = shapes.loft([shapes.Station(0, [1.5, 1.5], [0, 2]), shapes.Station(6, [0, 0], [0, 2])])
    wedge[:, :, 1] -= wedge[:, :, 0] / 4
    under = Hull(wedge).immerse(np.eye(3)[None], np.array([0.5]))
    assert (under.area[0], *under.flotation[:, 0]) == pytest.approx((9, -1, -0.5))
    assert under.inertia[:, 0] == pytest.approx([18, 4.5, -4.5])


@pytest.mark.parametrize(("offset", "same"), [(0.4, True), (0.6, False)])
@pytest.mark.parametrize("axis", range(3))
def test_corners_are_one_vertex_within_a_millionth_of_the_length(axis, offset, same):
    points = np.array([[0, 0, 0], np.eye(3)[axis] * offset / 2**20, [1, 1, 1]]) * 50 + 3
    first, second, _ = mesh.cells(points)
    assert (first == second) == same


def test_no_two_points_of_the_grid_share_a_number():
    steps = np.array([0, 1, 2, 2**19, 2**20]) / 2**20
    points = np.stack(np.meshgrid(steps, steps, steps), axis=-1).reshape(-1, 3)
    assert len(set(mesh.cells(points).tolist())) == 125


def test_the_area_vector_of_a_triangle():
    assert mesh.area_vectors(np.array([[[1.0, 1, 1], [4, 1, 1], [2, 5, 1]]])).tolist() == [[0, 0, 6]]


def with_a_seam(gap_m):
    """One triangle of the deck is split, and its new corner is drawn back from the side by the gap."""
    number = np.flatnonzero((BOX[:, :, 2] == 2).all(axis=1))[0]
    a, b, c = BOX[number]
    middle = (a + b) / 2
    middle += (c - middle) * gap_m / np.linalg.norm(c - middle)
    return np.concatenate([np.delete(BOX, number, axis=0), [[a, middle, c], [middle, b, c]]])


def test_a_hairline_seam_is_closed_and_a_gap_of_a_centimetre_is_not():
    assert Hull(with_a_seam(1e-6)).volume_m3 == pytest.approx(160)
    with pytest.raises(InputError, match="is open"):
        Hull(with_a_seam(0.01))
    with pytest.raises(InputError, match="inside out"):
        Hull(with_a_seam(0)[:, ::-1])


def test_holes_in_opposite_faces_do_not_make_up_for_each_other():
    with pytest.raises(InputError, match="is open"):
        Hull(BOX[np.ptp(BOX[:, :, 0], axis=1) > 0])


@pytest.mark.parametrize(("coordinate", "words"), [(0.99e9, "millimetres"), (1e9, "not a usable number")])
def test_an_absurd_coordinate(coordinate, words):
    with pytest.raises(InputError, match=words):
        Hull(shapes.pontoon(coordinate, 4, 2))


@pytest.mark.parametrize("triangles", [BOX[:0], BOX * 0])
def test_a_mesh_of_nothing_has_no_volume(triangles):
    with pytest.raises(InputError, match="no volume"):
        Hull(triangles)


@pytest.mark.parametrize(("limit", "rays"), [(500_000, 64 * 32), (2048, 16 * 8), (2047 // 4, 8 * 4), (0, 2)])
def test_fewer_rays_are_cast_when_they_would_meet_too_many_faces(limit, rays, monkeypatch):
    """Each of the eight triangles of the two boxes' decks and bottoms spans every ray."""
    monkeypatch.setattr(overlap, "_MAX_PAIRS", limit)
    hull = Hull(np.concatenate([BOX, BOX + np.array([0, 0, 3])]))
    ray, height, entering = overlap._crossings(hull.vertices, hull.faces)
    assert np.bincount(ray).tolist() == [4] * rays
    assert set(zip(height.round(9).tolist(), entering.tolist(), strict=True)) == {(0, 1), (2, -1), (3, 1), (5, -1)}


def test_an_overlap_is_found_in_a_mesh_far_from_the_origin():
    """The house covers a quarter of the deck, so the rays measure it exactly: 20 m³ of 200."""
    both = np.concatenate([BOX, HOUSE + np.array([5, 0, 1])]) + np.array([100, 50, 10])
    with pytest.raises(InputError, match=r"about 10\.0% of"):
        read_hull(binary_stl(both), "hull")


@pytest.mark.parametrize("heading", ["x (毫米),z (毫米),半宽 (毫米)", "距尾垂线 mm|距基线高度 mm|half-beam mm"])
def test_headings_may_give_millimetres_in_either_language(heading):
    rows = "\n0,0,1250\n9000,500,2000".replace(",", "|" if "|" in heading else ",")
    assert [each.points.tolist() for each in offsets.read(heading + rows)] == [[[0, 1.25, 0]], [[9, 2, 0.5]]]


def test_a_station_may_be_listed_downwards_or_lie_flat():
    aft, fore = offsets.read("x,z,y\n0,2,3\n0,1,2\n0,1,1\n0,0,1\n9,1,1\n9,1,2")
    assert (list(aft.half_breadths_m), list(fore.half_breadths_m)) == ([1, 1, 2, 3], [1, 2])


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (LISTED + "9" * 140_000, "not valid CSV"),
        (LISTED + "20,3", "line 6: a number is missing"),
        ("x_m,z_m,half_breadth_m\n,0,1", "line 2: a number is missing"),
        ("solid\nendsolid\n", "incomplete"),
        (text_stl(BOX).replace(" endloop", "  vertex 1 2 3\n endloop", 1), "incomplete"),
        ("solid\nfacet\nvertex 0 0 0\nvertex 1 0 0\nvertex 1 1\nendfacet\n", "STL line 5:"),
        (" " * 4095 + "\0", "complete binary STL"),
    ],
    ids=["endless cell", "short row", "no first station", "no facets", "four corners", "two numbers", "not text"],
)
def test_a_broken_file_is_refused_at_its_fault(data, words):
    with pytest.raises(InputError, match=words):
        read_hull(data.encode(), "hull")


def test_a_pontoon_is_raked_at_the_ends_that_are_asked():
    corners = {(x, z) for x, _, z in Hull(shapes.pontoon(20, 4, 2, 3, 5, 1.5)).vertices.tolist() if z < 2}
    assert corners == {(0, 1.5), (3, 0), (15, 0), (20, 1.5)}
    assert Hull(shapes.pontoon(20, 4, 2, 3, 5)).volume_m3 == pytest.approx(160)


def test_each_heel_has_its_own_draught_on_the_centreline():
    """At 45° the wetted section of 2 m² is a triangle at the bilge, whose waterline is 3 m short of the centreline."""
    afloat = float_free(BARGE, 80, (20, 0, 1), [0, 45])
    assert (afloat.draught_m(20), afloat.draught_m(20, 1)) == pytest.approx((0.2, -3))


def test_a_draught_may_be_given_on_any_station():
    assert at_draught(BARGE, 1.5, 40, np.arctan(0.025))[0] == pytest.approx(400)


def test_the_trim_is_in_degrees_and_the_centres_follow_it():
    """The draught runs from 0.5 m to 1.5 m, and the weight is at the centroid of that trapezium."""
    afloat = float_free(BARGE, 400, (70 / 3, 0, 13 / 24), [0])
    assert afloat.trim_deg[0] == pytest.approx(np.degrees(np.arctan(0.025)))
    assert afloat.buoyancy_m[0] == pytest.approx([70 / 3, 0, 13 / 24], abs=1e-4)
    assert afloat.flotation_m[0] == pytest.approx([20, 0, 1], abs=1e-4)


@pytest.mark.parametrize(("lcg", "heels", "rounds"), [(20, [0], 2), (22, [0], 5), (22, range(0, 91, 10), 10)])
def test_newtons_method_needs_few_rounds(lcg, heels, rounds, monkeypatch):
    """On wall sides one step finds the level, and the error in trim is then squared at each step."""
    seen, immerse = [], Hull.immerse
    monkeypatch.setattr(Hull, "immerse", lambda *arguments: seen.append(1) or immerse(*arguments))
    float_free(BARGE, 400, (lcg, 0, 1), list(heels))
    assert len(seen) <= rounds


def test_twin_hulls_close_together_still_have_a_gap():
    hull = Hull(shapes.twin(shapes.pontoon(20, 2, 2), 2.2))
    assert landmarks.waterline(hull, float_free(hull, 80, (10, 0, 1), [0])).gap_m == pytest.approx(0.2)


def test_a_curve_may_end_where_the_hull_is_lost_if_two_heels_came_before(monkeypatch):
    """The search is made to find nothing at 30°."""
    step = equilibrium._Search.step

    def losing(search, found):
        step(search, found)
        found[:, np.isclose(search.heel, np.radians(30))] = np.nan

    def curve(heels, **options):
        return float_free(BARGE, 400, (20, 0, 1), heels, **options)

    monkeypatch.setattr(equilibrium._Search, "step", losing)
    assert curve([0, 10, 30, 40], until_lost=True).heel_deg.tolist() == [0, 10]
    assert curve([0, 10, 30, 40], until_lost=True).gz_m == pytest.approx([0, box_gz(10, 2.5, 1, 1, 10)], abs=1e-6)
    with pytest.raises(InputError, match="at a heel of 30°"):
        curve([0, 30, 40], until_lost=True)
    with pytest.raises(InputError, match="at a heel of 30°"):
        curve([0, 10, 30, 40])
