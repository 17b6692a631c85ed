"""The largest ledger that is read. A national register has about a million rows."""

from shipsurvey.errors import InputError

MAX_BYTES = 1024 * 2**20
MAX_ROWS = 2_000_000
MAX_COLUMNS = 256
MAX_CELLS = 100_000_000
MAX_SHEETS = 200
MAX_MERGES = 2_000_000
MAX_STYLES = 200_000
# A web page is held in memory while it is read.
MAX_PAGE_BYTES = 128 * 2**20
MAX_PAGE_TAGS = 5_000_000
MAX_TABLES = 1000
MAX_CELL_CHARACTERS = 32_767
MAX_LONG_TEXT = 50_000_000
MAX_ROW_BYTES = 4 * 2**20
MAX_NESTING = 32
MAX_UNPACKED_BYTES = 4 * 2**30
# Real workbooks unpack to between 5 and 60 times their size.
MAX_PACKING_RATIO = 200


class SheetTooLarge(InputError):
    """Too many rows or cells. The other sheets can still be read."""


def over(limit: int, zh: str, en: str, kind: type[InputError] = InputError) -> InputError:
    return kind(f"{zh}超过上限 {limit:,}", f"the file is over the limit of {limit:,} {en}")


def too_many_rows() -> InputError:
    return over(MAX_ROWS, "行数", "rows", SheetTooLarge)


def too_many_cells(limit: int | None = None) -> InputError:
    return over(limit or MAX_CELLS, "单元格数", "cells", SheetTooLarge)


def too_many_tables() -> InputError:
    return over(MAX_TABLES, "表头不同的表格数", "tables with different headers")


def too_many_sheets() -> InputError:
    return over(MAX_SHEETS, "工作表数", "sheets")


def too_deep() -> InputError:
    return over(MAX_NESTING, "嵌套层数", "levels of nesting")


def too_many_styles() -> InputError:
    return over(MAX_STYLES, "样式数", "styles")
