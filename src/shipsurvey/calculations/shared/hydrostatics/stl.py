"""STL files, text or binary. A face's outside is taken from the order of its corners, not from its stated normal."""

import re

import numpy as np

from shipsurvey.calculations.shared.hydrostatics.mesh import Floats, require_count
from shipsurvey.errors import InputError

_HEADER = 84
_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_VERTEX = re.compile(r"\n[ \t]*vertex[ \t]([^\n]*)")


def is_binary(data: bytes) -> bool:
    """By its length, since some programs begin binary files with "solid" too. Some add a few bytes at the end."""
    count = int.from_bytes(data[80:_HEADER], "little")
    return count > 0 and 0 <= len(data) - _HEADER - count * _FACET.itemsize < _FACET.itemsize


def from_binary(data: bytes) -> Floats:
    count = int.from_bytes(data[80:_HEADER], "little")
    require_count(count)
    with np.errstate(invalid="ignore"):
        return np.frombuffer(data, _FACET, count, _HEADER)["corners"].astype(float)


def from_text(text: str) -> Floats:
    text = text.lower().replace("\r\n", "\n").replace("\r", "\n")
    lines = _VERTEX.findall(text)
    if not lines or len(lines) != 3 * text.count("endfacet"):
        raise InputError(
            "STL 文件不完整：每个面片应有三行 vertex",
            "the STL file is incomplete: every facet needs three vertex lines",
        )
    require_count(len(lines) // 3)
    try:
        return np.loadtxt(lines, comments=None, ndmin=2).reshape(len(lines) // 3, 3, 3)
    except ValueError:
        raise _bad_vertex(text) from None


def _bad_vertex(text: str) -> InputError:
    three_numbers = re.compile(r"(?:\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?!\S)){3}\s*", re.ASCII)
    start = next((found.start(1) for found in _VERTEX.finditer(text) if not three_numbers.fullmatch(found[1])), 0)
    line = text.count("\n", 0, start) + 1
    return InputError(f"STL 第 {line} 行：vertex 后应有三个数字", f"STL line {line}: a vertex needs three numbers")
