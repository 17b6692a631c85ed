"""Run as a script by `xls`: a workbook on standard input, and its styles and sheets pickled on standard output.

They go as plain tuples and dictionaries, because a class of this script could not be unpickled by its caller.
"""

import os
import pickle
import struct
import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import Any, TypedDict

MAX_MEMORY = 2**30

# Types of record, named as in [MS-XLS]
_BOF, _EOF, _FORMULA, _UNCALCED, _RECALC_ID = 0x0809, 0x000A, 0x0006, 0x005E, 0x01C1
_DEFAULT_STYLE = 15
_UNICODE_VERSION = 80
_TWIPS_IN_A_POINT, _WIDTHS_IN_A_POINT = 20, 49

Style = tuple[int, str | None, bool]
"""Its number format's number, that format's code if the workbook gives it, and whether it strikes out."""
Stored = tuple[int, Any, int, bool]
"""A cell's column, its value or runs, its style, and whether its row or column strikes it out. None is no result."""


class Sheet(TypedDict):
    title: str
    hidden: bool
    rows: list[tuple[int, list[Stored]]]
    """Those that hold something, counted from 1."""
    heights: dict[int, float]
    widths: dict[int, float]
    """Both in points, with 0 for what is hidden."""
    merges: list[tuple[int, int, int, int]]
    """The first row, the first column, and how many of each."""


class Contents(TypedDict):
    since_1904: bool
    styles: list[Style]
    sheets: list[Sheet]
    lacks_code_page: bool
    """Its text has then been read a byte to a character."""


def main(most_cells: int, most_sheets: int, encoding: str) -> None:
    import xlrd

    _limit_memory()
    with Path(os.devnull).open("w", encoding="utf-8") as log:
        book = xlrd.open_workbook(
            file_contents=sys.stdin.buffer.read(),
            logfile=log,
            encoding_override=encoding or None,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,  # Several exporting libraries misstate a stream's length.
        )
        reader, sheets = _Reader(book), []
        for index in range(min(book.nsheets, most_sheets + 1)):
            sheet = book.sheet_by_index(index)
            most_cells -= sum(map(sheet.row_len, range(sheet.nrows)))
            if most_cells < 0:
                sys.exit("too many cells")
            sheets.append(reader.sheet(sheet))
            book.unload_sheet(index)
    lacks_code_page = book.biff_version < _UNICODE_VERSION and book.codepage is None
    contents = Contents(
        since_1904=bool(book.datemode), styles=reader.styles, sheets=sheets, lacks_code_page=lacks_code_page
    )
    pickle.dump(contents, sys.stdout.buffer)


class _Reader:
    def __init__(self, book: Any) -> None:
        import xlrd

        self.book, self.errors = book, xlrd.error_text_from_code
        self.error_type, self.truth_type = xlrd.XL_CELL_ERROR, xlrd.XL_CELL_BOOLEAN
        self.struck_fonts = {font.font_index for font in book.font_list if font.struck_out}
        self.styles = [self._style(style) for style in book.xf_list]
        looks = [self._look(style) for style in book.xf_list]
        self.unstyled = {index for index, look in enumerate(looks) if [look] == looks[_DEFAULT_STYLE:][:1]}
        self.placeholders = _placeholders(book) if book.on_demand else [{}] * book.nsheets  # Not before Excel 5.

    def _style(self, style: Any) -> Style:
        form = self.book.format_map.get(style.format_key)
        return style.format_key, form.format_str if form else None, style.font_index in self.struck_fonts

    def _look(self, style: Any) -> object:
        return [(font.name, font.height, font.weight) for font in self.book.font_list[style.font_index :][:1]]

    def _strikes(self, about: Any) -> bool:
        """Whether a row's or a column's own style strikes out."""
        return about is not None and 0 <= about.xf_index < len(self.styles) and self.styles[about.xf_index][2]

    def sheet(self, sheet: Any) -> Sheet:
        struck_columns = {column for column, about in sheet.colinfo_map.items() if self._strikes(about)}
        rows = (
            (row + 1, list(self._cells(sheet, row, struck_columns))) for row in range(sheet.nrows) if sheet.row_len(row)
        )
        return Sheet(
            title=sheet.name,
            hidden=bool(sheet.visibility),
            rows=[(number, cells) for number, cells in rows if cells],
            heights={
                row + 1: 0 if about.hidden else about.height / _TWIPS_IN_A_POINT
                for row, about in sheet.rowinfo_map.items()
                if about.hidden or not about.has_default_height
            },
            widths={
                column: 0 if about.hidden else about.width / _WIDTHS_IN_A_POINT
                for column, about in sheet.colinfo_map.items()
            },
            merges=[(top + 1, left, bottom - top, right - left) for top, bottom, left, right in sheet.merged_cells],
        )

    def _cells(self, sheet: Any, row: int, struck_columns: set[int]) -> Iterator[Stored]:
        row_struck, unsolved = self._strikes(sheet.rowinfo_map.get(row)), self.placeholders[sheet.number].get(row, ())
        for column, (kind, value) in enumerate(zip(sheet.row_types(row), sheet.row_values(row), strict=True)):
            if column in unsolved:
                value = None
            elif value == "":
                continue
            elif kind == self.error_type:
                value = self.errors.get(value, "#N/A")
            elif kind == self.truth_type:
                value = "TRUE" if value else "FALSE"
            elif changes := sheet.rich_text_runlist_map.get((row, column)):
                value = self._runs(value, changes)
            style = sheet.cell_xf_index(row, column)
            yield column, value, style, (row_struck or column in struck_columns) and style in self.unstyled

    def _runs(self, text: str, changes: list[tuple[int, int]]) -> tuple[tuple[str, bool | None], ...]:
        """`changes` gives the font from each place onwards. Places are counted in UTF-16."""
        units = text.encode("utf-16-le")
        starts = [0, *(2 * place for place, _ in changes), len(units)]
        struck = [None, *(font in self.struck_fonts for _, font in changes)]
        pieces = [units[start:end].decode("utf-16-le", "replace") for start, end in pairwise(starts)]
        return tuple(zip(pieces, struck, strict=True))


def _placeholders(book: Any) -> list[dict[int, set[int]]]:
    """For each sheet, by row, the formulas whose 0 or "" was never calculated. xlrd does not tell formulas from values.

    A spreadsheet signs the workbook with its engine's number. Failing that, one real result shows that it calculated.
    """
    calculated = any(kind == _RECALC_ID for kind, _ in _records(book.mem, book.base))
    sheets = []
    for start in book._sh_abs_posn:
        found: dict[int, set[int]] = {}
        is_stale = False
        for kind, place in _records(book.mem, start):
            is_stale |= kind == _UNCALCED
            if kind == _FORMULA:
                row, column, result = struct.unpack_from("<HH2x8s", book.mem, place)
                if result == bytes(8) or (result[0] == 3 and result.endswith(b"\xff\xff")):
                    found.setdefault(row, set()).add(column)
                else:
                    calculated = True
        sheets.append((found, is_stale))
    return [found if is_stale or not calculated else {} for found, is_stale in sheets]


def _records(stream: bytes, place: int) -> Iterator[tuple[int, int]]:
    """The type of each record of one sheet, and where its fields start. A chart nests its own among them."""
    depth = 0
    while place + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, place)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth <= 0:
            return
        yield kind, place + 4
        place += 4 + length


def _limit_memory() -> None:
    """Not every system has the limit. Without it, this process still fails alone."""
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY, MAX_MEMORY))


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]), sys.argv[3])
