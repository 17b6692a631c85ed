"""A filled workbook as particulars, or else every error in it, each with its sheet, cell and label."""

from collections.abc import Sequence
from itertools import chain
from typing import Any

from shipsurvey.errors import InputError
from shipsurvey.ledgers import xlsx
from shipsurvey.ledgers.formats import unless_damaged
from shipsurvey.ledgers.grid import Grid, text_of
from shipsurvey.ledgers.package import Package
from shipsurvey.ledgers.particulars import scanning
from shipsurvey.ledgers.particulars.assembly import Assembly
from shipsurvey.ledgers.particulars.legend import (
    SIGNATURE,
    Legend,
)

# Twenty loading conditions with every list at its longest come to some 16,000 rows, and 6 MB of XML.
MAX_UNPACKED_BYTES = 20 * 2**20
MAX_CELLS = 1_000_000


def read(content: bytes, name: str) -> dict[str, Any]:
    with unless_damaged(name):
        package = Package(content, MAX_UNPACKED_BYTES)
        grids = xlsx.read(package, true_values=True, most_cells=MAX_CELLS) if xlsx.WORKBOOK in package else []
    return particulars_in(grids, name)


def particulars_in(grids: Sequence[Grid], name: str) -> dict[str, Any]:
    if not (hidden := next(filter(_is_legend, grids), None)):
        raise InputError(
            f"{name} 不是本系统生成的船舶资料工作簿；请在下载的工作簿中填写，并保存为 xlsx",
            f"{name} is not a workbook of particulars made by shipsurvey; fill one of those in, and save it as xlsx",
        )
    legend = Legend.from_rows([*map(text_of, cells)] for _, cells in chain.from_iterable(hidden.batches()))
    assembly = Assembly(legend)
    assembly.take(scanning.scan([grid for grid in grids if grid is not hidden], legend, assembly.faults))
    return {"rulebook": assembly.book.id, **assembly.checked()}


def _is_legend(grid: Grid) -> bool:
    return next((batch[0][1][0] for batch in grid.batches()), "") == SIGNATURE
