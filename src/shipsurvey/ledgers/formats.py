"""A file's sheets. The content decides the format, so that a misnamed file still opens."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile

from shipsurvey.errors import InputError
from shipsurvey.ledgers import delimited, limits, ods, xls, xlsx
from shipsurvey.ledgers.grid import Grid
from shipsurvey.ledgers.package import Package
from shipsurvey.reading.structured import too_large

_DAMAGE = (BadZipFile, ParseError, zlib.error, EOFError, LookupError, ValueError, OverflowError, RuntimeError)


def grids_in(data: bytes, name: str, encoding: str | None = None) -> list[Grid]:
    """`encoding` is the code page of a text file, as the user names it. Without it, the file must show its own."""
    if len(data) > limits.MAX_BYTES:
        raise too_large(name, limits.MAX_BYTES)
    if data.startswith(xls.SIGNATURE):
        return xls.read(data)
    if not data.startswith(b"PK\x03\x04"):
        return delimited.read(data, encoding)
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


@contextmanager
def unless_damaged(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise InputError(
            f"{name} 已损坏或设有密码；请用 Excel 或 WPS 打开后重新保存",
            f"{name} is damaged or has a password; open it in a spreadsheet and save it again",
        ) from None
