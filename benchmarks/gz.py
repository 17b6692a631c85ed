"""Time a free-trim GZ curve of 31 angles beside navaltoolbox, in one run.

navaltoolbox is AGPL and no dependency of shipsurvey. Install it in a folder of its own:

    pip install --no-deps --target build/peer navaltoolbox
    PYTHONPATH=build/peer python benchmarks/gz.py [dtmb5415.stl]

Without it, only shipsurvey's figures are printed. The exit status is 1 if a ratio is under 3.
"""

import sys
import tempfile
import time
import tracemalloc
from pathlib import Path

import numpy as np

from shipsurvey.calculations.shared.hydrostatics import float_free, read_hull, shapes

try:
    import navaltoolbox
except ImportError:
    navaltoolbox = None

HEELS = [2.0 * step for step in range(31)]
DENSITY = 1.025
LEAST_RATIO = 3
DTMB = Path(__file__).parent.parent.parent / "shared" / "hulls" / "dtmb5415.stl"


def best_of(runs, work):
    """The least wall-clock time in milliseconds, and the result."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return 1000 * min(times), result


def wigley_file(folder, stations, rows):
    triangles = shapes.wigley(100, 10, 6.25, 10, stations, rows)
    triangles = triangles[np.linalg.norm(np.cross(*(triangles[:, 1:] - triangles[:, :1]).swapaxes(0, 1)), axis=1) > 0]
    facets = np.zeros(len(triangles), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
    facets["corners"] = triangles
    path = Path(folder, f"wigley-{stations}.stl")
    path.write_bytes(bytes(80) + len(facets).to_bytes(4, "little") + facets.tobytes())
    return path


def measure(name, path, displacement_t, gravity_m, *, with_peer=True):
    def curve(hull):
        return float_free(hull, displacement_t, gravity_m, HEELS, DENSITY).gz_m

    load_ms, hull = best_of(3, lambda: read_hull(path.read_bytes(), path.name))
    curve_ms, ours = best_of(9, lambda: curve(hull))
    tracemalloc.start()
    curve(read_hull(path.read_bytes(), path.name))
    peak_mb = tracemalloc.get_traced_memory()[1] / 2**20
    tracemalloc.stop()
    print(f"{name}, {len(hull.faces)} triangles")
    print(f"  shipsurvey    load {load_ms:7.1f} ms  curve {curve_ms:8.1f} ms  peak {peak_mb:.1f} MB")
    if not (navaltoolbox and with_peer):
        return None

    def peer_load():
        vessel = navaltoolbox.Vessel(navaltoolbox.Hull(str(path)))
        return navaltoolbox.StabilityCalculator(vessel, water_density=1000 * DENSITY)

    peer_load_ms, peer = best_of(3, peer_load)
    peer_ms, theirs = best_of(3, lambda: peer.gz_curve(1000 * displacement_t, gravity_m, HEELS).values())
    ratio, in_all = peer_ms / curve_ms, (peer_load_ms + peer_ms) / (load_ms + curve_ms)
    print(f"  navaltoolbox  load {peer_load_ms:7.1f} ms  curve {peer_ms:8.1f} ms")
    print(f"  {ratio:.1f} times as fast, {in_all:.1f} with loading; GZ within {np.abs(ours - theirs).max():.4f} m")
    return ratio


def main():
    dtmb = Path(sys.argv[1]) if len(sys.argv) > 1 else DTMB
    ratios = []
    if dtmb.is_file():
        ratios.append(measure("DTMB 5415", dtmb, 8635, (71.67, 0, 7.555)))
    else:
        print(f"{dtmb} is absent, so DTMB 5415 is left out")
    with tempfile.TemporaryDirectory() as folder:
        for stations, rows, with_peer in ((100, 29, True), (316, 94, True), (632, 189, False)):
            path = wigley_file(folder, stations, rows)
            ratios.append(measure("Wigley", path, 2700, (49.5, 0, 4.5), with_peer=with_peer))
    return int(any(ratio is not None and ratio < LEAST_RATIO for ratio in ratios))


if __name__ == "__main__":
    sys.exit(main())
