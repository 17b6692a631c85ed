"""The zipped XML of xlsx and ods, read a piece at a time so that memory does not grow with the sheet."""

from collections.abc import Iterator, Sequence
from io import BytesIO
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from shipsurvey.errors import InputError
from shipsurvey.ledgers import limits

_CHUNK = 2**15
_ALWAYS_SAFE_BYTES = 8 * 2**20


def local(name: str) -> str:
    return name.rpartition("}")[2]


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

    def elements(self, name: str, *tags: str) -> Iterator[tuple[Element, Sequence[Element]]]:
        """Each finished element with one of these tags, and its ancestors. All else is dropped as it is passed."""
        part = self._parts[name.lower()]
        if part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise BadZipFile(name)
        builder = _Builder()
        top = builder.start("", {})
        parser = XMLParser(target=builder)
        pending = 0
        with self._zip.open(part) as file:
            while chunk := file.read(_CHUNK):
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


def _harvest(path: list[Element], tags: Sequence[str], growing: bool) -> Iterator[tuple[Element, Sequence[Element]]]:
    if len(path) > limits.MAX_NESTING:
        raise limits.over(limits.MAX_NESTING, "嵌套层数", "levels of nesting")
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
