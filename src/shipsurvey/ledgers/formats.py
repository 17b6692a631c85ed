"""A file's sheets. The content decides the format, so that a misnamed file still opens."""

import io
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile

from shipsurvey.errors import InputError
from shipsurvey.ledgers import delimited, limits, ods, web_pages, xls, xlsx, xml_spreadsheet
from shipsurvey.ledgers.grid import Grid
from shipsurvey.ledgers.package import CHUNK, Package
from shipsurvey.reading.encodings import encoding_of, marked_encoding
from shipsurvey.reading.structured import too_large

_DAMAGE = (BadZipFile, ParseError, zlib.error, EOFError, LookupError, ValueError, OverflowError, RuntimeError)
_HEAD = 2**16
_ARCHIVE = re.compile(r"(?:[\w-]++:.*+\n(?:[ \t].*+\n)*+){0,10}mime-version:", re.IGNORECASE)
# A page may have a title, or a server's warning, before its first tag.
_MARKUP = re.compile(r"\s*+(?:<[?!]?[a-z-]|[^<,\t;|\"]{0,500}+<(?:table|html|meta|br)\b)", re.IGNORECASE)
_WORKBOOK = re.compile(r"<(?:\w+:)?Workbook\s")


def grids_in(data: bytes, name: str, encoding: str | None = None) -> list[Grid]:
    """`encoding` is the code page of a text file, as the user names it. Without it, the file must show its own."""
    if len(data) > limits.MAX_BYTES:
        raise too_large(name, limits.MAX_BYTES)
    if data.startswith(xls.SIGNATURES):
        return xls.read(data, encoding)
    if not data.startswith(b"PK\x03\x04"):
        return _in_text(data, name, encoding)
    with unless_damaged(name):
        package = Package(data)
        if xlsx.WORKBOOK in package:
            return xlsx.read(package)
        if ods.CONTENT in package:
            return ods.read(package)
    raise InputError(
        f"{name} 不是 xlsx、xls 或 ods 工作簿；请解压，或另存为 xlsx",
        f"{name} is not an xlsx, xls or ods workbook; unpack it, or save it as xlsx",
    )


def _in_text(data: bytes, name: str, chosen: str | None) -> list[Grid]:
    # Markup is ASCII, so it can be recognised before the code page is known.
    head = data[:_HEAD].decode(marked_encoding(data) or "latin-1", "replace").lstrip("\ufeff")
    if head.rstrip("\0").count("\0") > 3 or head.startswith("%PDF"):
        raise InputError(
            "文件不是 xlsx、xls、ods、网页或分隔文本",
            "the file is not an xlsx, xls or ods workbook, a web page, or delimited text",
        )
    if _ARCHIVE.match(head):
        with unless_damaged(name):
            return web_pages.read_archive(data, name, chosen)
    if not _MARKUP.match(head):
        return delimited.read(data, encoding_of(data, chosen))
    encoding = encoding_of(data, chosen, web_pages.declared_encoding(head))
    with unless_damaged(name):
        if _WORKBOOK.search(head) and xml_spreadsheet.NAMESPACE in head:
            return xml_spreadsheet.read(lambda: _chunks(data, encoding))
        return web_pages.read(data, name, encoding)


def _chunks(data: bytes, encoding: str) -> Iterator[str]:
    """Templates leave blank lines before the declaration, which XML does not allow."""
    text = io.TextIOWrapper(io.BytesIO(data), encoding)
    yield text.read(_HEAD).lstrip("\ufeff \t\n")
    while chunk := text.read(CHUNK):
        yield chunk


@contextmanager
def unless_damaged(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise InputError(
            f"{name} 已损坏或设有密码；请用 Excel 或 WPS 打开后重新保存",
            f"{name} is damaged or has a password; open it in a spreadsheet and save it again",
        ) from None
