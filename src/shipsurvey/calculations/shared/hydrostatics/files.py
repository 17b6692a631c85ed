"""A hull from a file. The content decides the format, so that a misnamed file still opens."""

from shipsurvey.calculations.shared.hydrostatics import offsets, overlap, shapes, stl
from shipsurvey.calculations.shared.hydrostatics.hull import Hull
from shipsurvey.calculations.shared.hydrostatics.mesh import Floats
from shipsurvey.errors import InputError
from shipsurvey.reading.encodings import decode


def read_hull(data: bytes, name: str, twin_spacing_m: float | None = None) -> Hull:
    """STL or a table of offsets. With `twin_spacing_m` the file holds one of two hulls, about its own centreline."""
    try:
        triangles = _triangles(data)
        hull = Hull(triangles)
        overlap.require_apart(hull.vertices, hull.faces)
        return Hull(shapes.twin(triangles, twin_spacing_m)) if twin_spacing_m else hull
    except InputError as error:
        raise InputError(f"{name}：{error.text.zh}", f"{name}: {error.text.en}") from None


def _triangles(data: bytes) -> Floats:
    if stl.is_binary(data):
        return stl.from_binary(data)
    if b"\0" in data[:4096] and not data.startswith((b"\xff\xfe", b"\xfe\xff")):
        raise InputError(
            "既不是完整的二进制 STL，也不是文本；型值表请另存为 CSV",
            "neither a complete binary STL nor text; save a table of offsets as CSV",
        )
    if data.lstrip()[:5].lower() == b"solid":  # The name that follows may be in any code page.
        return stl.from_text(data.decode("latin-1"))
    text = decode(data)
    return stl.from_text(text) if text.lstrip()[:5].lower() == "solid" else shapes.loft(offsets.read(text))
