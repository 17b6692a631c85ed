"""Technical compliance. Pure: particulars go in, and a report with its working comes out."""

from collections.abc import Mapping
from importlib import import_module
from pathlib import Path
from typing import Any

from shipsurvey.calculations.core import Report, Rulebook
from shipsurvey.calculations.core.evaluation import ReadFile
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.errors import InputError
from shipsurvey.reading.structured import read_bytes
from shipsurvey.reading.validation import nearest

__all__ = ["Report", "book_for", "evaluate", "files_beside", "rulebook"]

MAX_FILE_BYTES = 64 * 2**20


def rulebook(name: object) -> Rulebook:
    """Each is imported on first use, so that a command pays for one book only."""
    key = str(name).strip().lower()
    if key not in RULEBOOKS:
        hint, known = nearest(key, RULEBOOKS), ", ".join(RULEBOOKS)
        raise InputError(f"rulebook：应为 {known} 之一{hint.zh}", f"rulebook: must be one of {known}{hint.en}")
    book: Rulebook = import_module(f"{__name__}.rulebooks.{RULEBOOKS[key].package}.book").RULEBOOK
    return book


def evaluate(particulars: Mapping[str, Any], read_file: ReadFile = no_files) -> Report:
    """Evaluate particulars under the rulebook that they name, or judge the test record of a `product`."""
    return book_for(particulars).evaluate(particulars, read_file)


def book_for(particulars: Mapping[str, Any]) -> Rulebook:
    if "product" in particulars:
        from shipsurvey.calculations.rulebooks.equipment import products

        return products.PRODUCTS[products.kind_of(particulars)]
    return rulebook(particulars.get("rulebook"))


def files_beside(path: Path) -> ReadFile:
    """Find the files that particulars name relative to the particulars' own file."""
    return lambda name: read_bytes(path.parent / name, MAX_FILE_BYTES)
