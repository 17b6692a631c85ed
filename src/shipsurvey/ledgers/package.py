"""The XML of workbooks, zipped or not, read a piece at a time so that memory does not grow with the sheet."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from io import BytesIO
from itertools import chain, pairwise
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from shipsurvey.errors import InputError
from shipsurvey.ledgers import limits
from shipsurvey.ledgers.grid import Cell

Found = tuple[Element, Sequence[Element]]
"""An element and its ancestors."""

CHUNK = 2**15
_DAY_ZERO = "1899-12-30"
_OVERLAP = 200
_ALWAYS_SAFE_BYTES = 8 * 2**20
_POINTS = {"pt": 1, "px": 0.75, "": 0.75, "pc": 12, "in": 72, "cm": 28.35, "mm": 2.835}
_LENGTH = re.compile(r"(\d*\.?\d+) ?([a-z%]*)")


def local(name: str) -> str:
    return name.rpartition("}")[2]


def is_true(value: str | None) -> bool:
    return value in ("1", "true")


def iso_day(text: str) -> Cell:
    """The day of 2028-06-14T00:00:00. Anything else is left for the reader of dates to judge."""
    if text.startswith(_DAY_ZERO):
        return 0.0
    try:
        return date.fromisoformat(text.strip()[:10])
    except ValueError:
        return text


def points(length: str) -> float:
    """A length such as 0.45cm. One that is relative to something else is taken to be large."""
    found = _LENGTH.fullmatch(length.strip()[:20])
    return float(found[1]) * _POINTS.get(found[2], 100) if found else float("inf")


class Package:
    def __init__(self, data: bytes, most_unpacked: int | None = None) -> None:
        self._zip = ZipFile(BytesIO(data))
        self._parts = {part.filename.replace("\\", "/").lstrip("/").lower(): part for part in self._zip.infolist()}
        # A part is never read past the size that it declares, so the declared sizes can be trusted.
        most = most_unpacked or limits.MAX_UNPACKED_BYTES
        allowed = min(most, max(_ALWAYS_SAFE_BYTES, limits.MAX_PACKING_RATIO * len(data)))
        unpacked = sum(part.file_size for part in self._parts.values())
        if unpacked > allowed:
            raise InputError(
                f"工作簿解压后达 {unpacked >> 20:,} MB，超过此大小文件的上限 {allowed >> 20:,} MB",
                f"the workbook unpacks to {unpacked >> 20:,} MB; the limit for its size is {allowed >> 20:,} MB",
            )

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._parts

    def elements(self, name: str, *tags: str) -> Iterator[Found]:
        return elements(self._chunks(name), *tags)

    def mentions(self, name: str, pattern: bytes) -> bool:
        """Whether a short pattern occurs in a part. Far quicker than parsing it."""
        pairs = pairwise(chain([b""], self._chunks(name)))
        return any(re.search(pattern, before[-_OVERLAP:] + chunk) for before, chunk in pairs)

    def _chunks(self, name: str) -> Iterator[bytes]:
        part = self._parts[name.lower()]
        if part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise BadZipFile(name)
        with self._zip.open(part) as file:
            while chunk := file.read(CHUNK):
                yield chunk


def elements(chunks: Iterable[bytes | str], *tags: str) -> Iterator[Found]:
    """Each finished element with one of these tags. All else is dropped as it is passed."""
    builder = _Builder()
    top = builder.start("", {})
    parser = XMLParser(target=builder)
    pending = 0
    for chunk in chunks:
        parser.feed(chunk)
        pending += len(chunk)
        for found in _harvest([top], tags, growing=True):
            pending = 0
            yield found
        if pending > limits.MAX_ROW_BYTES * 8:
            raise limits.over(limits.MAX_ROW_BYTES * 8, "工作簿中一行的字节数", "bytes of XML in a row")
    builder.end("")
    parser.close()
    yield from _harvest([top], tags, growing=False)


class _Builder(TreeBuilder):
    def doctype(self, name: str, public: str | None, system: str | None) -> None:
        raise ValueError("no workbook declares entities")


def _harvest(path: list[Element], tags: Sequence[str], growing: bool) -> Iterator[Found]:
    if len(path) > limits.MAX_NESTING:
        raise limits.too_deep()
    children = list(path[-1])
    # The parser may still be adding to the last child.
    last = children[-1] if growing and children else None
    del path[-1][: len(children) - (last is not None)]
    for child in children:
        if local(child.tag) not in tags:
            if len(child):
                yield from _harvest([*path, child], tags, child is last)
        elif child is not last:
            yield child, path
