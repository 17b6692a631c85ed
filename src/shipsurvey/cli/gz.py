"""`gz`: the righting levers of a hull, with no database."""

import math
from pathlib import Path
from typing import Annotated

import typer

from shipsurvey.cli import output
from shipsurvey.errors import InputError
from shipsurvey.text import Text

MAX_ANGLES = 721
_LABELS = {
    "draught_m": Text("船中吃水 (m)", "Draught amidships (m)"),
    "lcb_m": Text("浮心纵向位置 (m)", "LCB (m)"),
    "kb_m": Text("浮心高度 (m)", "KB (m)"),
    "lcf_m": Text("漂心纵向位置 (m)", "LCF (m)"),
    "waterplane_m2": Text("水线面面积 (m²)", "Waterplane (m²)"),
    "gm_m": Text("初稳性高度 (m)", "GM (m)"),
    "gm_longitudinal_m": Text("纵稳性高度 (m)", "Longitudinal GM (m)"),
}


@output.command
def gz(
    hull: Annotated[Path, typer.Argument(help="STL or a table of offsets, in metres: x forward, y to port, z up.")],
    displacement_t: Annotated[float, typer.Option(help="Displacement in tonnes.")],
    kg_m: Annotated[float, typer.Option(help="Height of the centre of gravity above z = 0.")],
    lcg_m: Annotated[float | None, typer.Option(help="Its x. Left out, the upright hull floats level.")] = None,
    tcg_m: Annotated[float, typer.Option(help="Its y, positive to port.")] = 0.0,
    density: Annotated[float, typer.Option(help="Of the water, in t/m³; 1.025 at sea.")] = 1.0,
    angles: Annotated[str, typer.Option(help="Degrees to starboard: 0,5,10 or FROM:TO:STEP.")] = "0:90:5",
    twin_spacing_m: Annotated[
        float | None, typer.Option(help="The file is one of two hulls, whose centrelines are this far apart.")
    ] = None,
    as_json: output.AsJson = False,
) -> None:
    """Work out a hull's curve of righting levers, free to trim."""
    from shipsurvey.calculations import MAX_FILE_BYTES
    from shipsurvey.calculations.shared import hydrostatics
    from shipsurvey.reading.structured import read_bytes

    heels = _angles(angles)
    _require("--displacement-t", displacement_t, 1e-6, 1e7)
    _require("--kg-m", kg_m, -200, 200)
    _require("--tcg-m", tcg_m, -100, 100)
    _require("--density", density, 0.9, 1.3)
    if twin_spacing_m is not None:
        _require("--twin-spacing-m", twin_spacing_m, 0.01, 200)
    body = hydrostatics.read_hull(read_bytes(hull, MAX_FILE_BYTES), hull.name, twin_spacing_m)
    if lcg_m is None:
        lcg_m = hydrostatics.level_lcg_m(body, displacement_t, density)
    afloat = hydrostatics.float_free(body, displacement_t, (lcg_m, tcg_m, kg_m), [0, *heels], density)

    upright = {
        "draught_m": afloat.draught_m(body.centre[0]),
        "lcb_m": afloat.buoyancy_m[0, 0],
        "kb_m": afloat.buoyancy_m[0, 2],
        "lcf_m": afloat.flotation_m[0, 0],
        "waterplane_m2": afloat.waterplane_m2[0],
        "gm_m": afloat.gm_m[0],
        "gm_longitudinal_m": afloat.gm_longitudinal_m[0],
    }
    levers, trims = ([_rounded(number, 6) for number in row[1:]] for row in (afloat.gz_m, afloat.trim_deg))
    if as_json:
        figures = {name: _rounded(number, 6) for name, number in upright.items()}
        output.emit({"heel_deg": heels, "gz_m": levers, "trim_deg": trims, **figures})
        return
    output.table(
        [Text("正浮", "Upright"), ""], ((_LABELS[name], _shown(number)) for name, number in upright.items()), hull.name
    )
    output.table(
        [Text("横倾角 (°)", "Heel (°)"), "GZ (m)", Text("首倾角 (°)", "Trim by the head (°)")],
        ((f"{heel:g}", _shown(lever), _shown(trim)) for heel, lever, trim in zip(heels, levers, trims, strict=True)),
    )


def _rounded(number: float, places: int) -> float:
    return round(float(number), places) + 0.0


def _shown(number: float) -> str:
    return f"{_rounded(number, 3):.3f}"


def _require(option: str, number: float, low: float, high: float) -> None:
    if not low <= number <= high:
        raise InputError(
            f"{option}：应在 {low:g} 至 {high:g} 之间（现为 {number:g}）",
            f"{option}: must be from {low:g} to {high:g} (got {number:g})",
        )


def _angles(typed: str) -> list[float]:
    try:
        if ":" in typed:
            first, last, step = map(float, typed.split(":"))
            count = min(math.floor((last - first) / step + 1e-9), MAX_ANGLES) + 1
            heels = [round(first + number * step, 9) for number in range(count)]
        else:
            heels = [float(part) for part in typed.replace("，", ",").replace(",", " ").split()]
    except (ValueError, ArithmeticError):
        heels = []
    if not 0 < len(heels) <= MAX_ANGLES:
        raise InputError(
            f"--angles：应为 1 至 {MAX_ANGLES} 个角度，如 0,5,10 或 0:90:5",
            f"--angles: give 1 to {MAX_ANGLES} angles, as 0,5,10 or 0:90:5",
        )
    for heel in heels:
        _require("--angles", heel, -180, 180)
    return heels
