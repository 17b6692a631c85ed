"""Run as a script by `xls`: a workbook on standard input, and its sheets pickled on standard output."""

import pickle
import sys
from contextlib import suppress
from io import BytesIO
from typing import Any

MAX_MEMORY = 2**30

# Plain tuples, because a class of this script could not be unpickled by the process that runs it.
Row = tuple[int, list[Any]]
"""Its number, counted from 1, and its cells."""
Merge = tuple[int, int, int, int]
"""Its first and last rows, counted from 1, and its first and last columns, counted from 0."""
Sheet = tuple[str, bool, list[Row], list[Merge]]
"""Its title, whether it is hidden, the rows that hold something, and its merged cells."""


def main() -> None:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    _limit_memory()
    workbook = CalamineWorkbook.from_filelike(BytesIO(sys.stdin.buffer.read()))
    sheets: list[Sheet] = []
    for index, about in enumerate(workbook.sheets_metadata):
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = workbook.get_sheet_by_index(index)
            hidden = about.visible != SheetVisibleEnum.Visible
            rows = sheet.to_python(skip_empty_area=False)
            filled = [(number, cells) for number, cells in enumerate(rows, 1) if cells.count("") < len(cells)]
            merges = [
                (top + 1, bottom + 1, left, right) for (top, left), (bottom, right) in sheet.merged_cell_ranges or ()
            ]
            sheets.append((about.name, hidden, filled, merges))
    pickle.dump(sheets, sys.stdout.buffer)


def _limit_memory() -> None:
    """Not every system has the limit. Without it, this process still fails alone."""
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY, MAX_MEMORY))


if __name__ == "__main__":
    main()
