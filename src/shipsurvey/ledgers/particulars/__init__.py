"""A vessel's particulars as a workbook for its designer to fill in. Nothing here needs the register.

`questions` turns a rulebook's model into a `legend`, `pages` lays that out, and `writing` saves it. `reading` goes by
the legend that the workbook carries. Each is imported when it is wanted, so that a TOML file does not pay for them.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from shipsurvey import calculations
from shipsurvey.calculations.core.particulars import as_given
from shipsurvey.errors import InputError
from shipsurvey.reading import structured
from shipsurvey.text import Lang

MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
MAX_BYTES = 5 * 2**20
"""A filled workbook is under 200 kB. The rest leaves room for a pasted sketch."""

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith(_ZIP)


def read_particulars(content: bytes, name: str) -> dict[str, Any]:
    """TOML, JSON or a workbook. The content decides which, so that a misnamed file still opens."""
    if content.startswith(_OLD_OFFICE):
        raise InputError(
            f"{name} 是旧格式或设有密码；请另存为不带密码的 xlsx 工作簿",
            f"{name} is in an old format or has a password; save it as an xlsx workbook with none",
        )
    if not is_workbook(content):
        return structured.parse(content, name)
    if len(content) > MAX_BYTES:
        raise structured.too_large(name, MAX_BYTES)
    from shipsurvey.ledgers.particulars import reading

    return reading.read(content, name)


def load(path: Path) -> dict[str, Any]:
    return read_particulars(structured.read_bytes(path, MAX_BYTES), path.name)


def workbook_of(particulars: Mapping[str, Any], lang: Lang) -> bytes:
    """A workbook that holds these particulars. With only `rulebook` in them, it is a blank one."""
    from shipsurvey.ledgers.particulars import pages, questions, writing

    book = calculations.rulebook(particulars.get("rulebook"))
    legend = questions.legend_of(book.id, lang)
    return writing.write(legend, pages.lay_out(legend, as_given(book.parse(particulars))))
