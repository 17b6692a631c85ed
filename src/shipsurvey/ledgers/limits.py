"""The largest ledger that is read. A national register has about a million rows."""

from shipsurvey.errors import InputError

MAX_BYTES = 1024 * 2**20
MAX_ROWS = 2_000_000
MAX_COLUMNS = 256
MAX_CELLS = 100_000_000
MAX_SHEETS = 200
MAX_CELL_CHARACTERS = 32_767
MAX_ROW_BYTES = 4 * 2**20
MAX_NESTING = 32
MAX_UNPACKED_BYTES = 4 * 2**30
# Real workbooks unpack to between 5 and 60 times their size.
MAX_PACKING_RATIO = 200


def over(limit: int, zh: str, en: str) -> InputError:
    return InputError(f"{zh}超过上限 {limit:,}", f"the file is over the limit of {limit:,} {en}")


def too_many_rows() -> InputError:
    return over(MAX_ROWS, "行数", "rows")


def too_many_cells(limit: int | None = None) -> InputError:
    return over(limit or MAX_CELLS, "单元格数", "cells")


def too_many_sheets() -> InputError:
    return over(MAX_SHEETS, "工作表数", "sheets")


def too_wide(row: int) -> InputError:
    return over(MAX_COLUMNS, f"第 {row} 行的列数", f"columns, in row {row}")
