"""A finished draft set out as sheets of cells, with the vessels that each line is about."""

from collections import defaultdict
from dataclasses import dataclass, field

COLUMNS_READ = 256
"""Cells beyond these are counted in a warning of their own, and not as rows."""


@dataclass
class Sheet:
    """Rows and columns count from 0."""

    name: str
    cells: dict[tuple[int, int], object] = field(default_factory=dict)
    spans: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)
    """The height and width of each merged cell."""
    struck: set[tuple[int, int]] = field(default_factory=set)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    vessels: dict[int, list] = field(default_factory=lambda: defaultdict(list))
    abreast: int = 1

    def write(self, row, left, values):
        self.cells |= {(row, left + place): value for place, value in enumerate(values) if value not in (None, "")}

    def lines(self):
        """The cells of each row that has any, by column."""
        found = defaultdict(dict)
        for row, column in sorted(self.cells):
            found[row][column] = self.cells[row, column]
        return dict(found)

    def rows_not_empty(self):
        """The least and the most. They differ where a line runs through two tables side by side."""
        lines = {row for (row, column), cell in self.cells.items() if str(cell).strip() and column < COLUMNS_READ}
        least = sum(len(self.vessels.get(row, ())) or 1 for row in lines)
        return least, len(lines) * self.abreast

    def __str__(self):
        lines = [f"{row + 1}: {' | '.join(map(str, line.values()))}" for row, line in self.lines().items()]
        return "\n".join([f"[{self.name}]", *lines])

    def covered(self):
        """The places that lie under a merged cell."""
        return {
            (row + down, column + across)
            for (row, column), (height, width) in self.spans.items()
            for down in range(height)
            for across in range(width)
            if down or across
        }


def set_out(draft, random):
    names = list(dict.fromkeys(table.sheet for table in draft.tables))
    sheets = [_sheet(name, [table for table in draft.tables if table.sheet == name], *draft.margin) for name in names]
    if draft.stray:
        row, column, text = draft.stray
        sheets[0].write(row, column, [text])
    for name, lines in draft.other_sheets.items():
        sheets.append(Sheet(name))
        for row, line in enumerate(lines):
            sheets[-1].write(row, 0, line)
    random.shuffle(sheets)
    return sheets


def _sheet(name, tables, top, margin):
    sheet, bottom, header, left = Sheet(name), top, top, margin
    for table in tables:
        if table.beside:
            sheet.abreast += 1
        else:
            header, left = bottom + len(table.above), margin
        for row, line in enumerate(table.above, header - len(table.above)):
            sheet.write(row, left, line)
        bottom = max(bottom, _body(sheet, table, _header(sheet, table, header, left), left))
        left += len(table.columns)
    return sheet


def _header(sheet, table, top, left):
    """Returns the first row below it."""
    height = 2 if any(column.group for column in table.columns) else 1
    for block in table.blocks():
        if block[0].group:
            sheet.write(top, left, [block[0].group])
            sheet.spans[top, left] = 1, len(block)
        for column in block:
            row = top + 1 if column.group else top
            sheet.write(row, left, [column.heading])
            if not column.group:
                sheet.spans[top, left] = height, 1
            if column.hidden:
                sheet.hidden_columns.add(left)
            if column.struck:
                sheet.struck.add((row, left))
            left += 1
    sheet.spans = {place: span for place, span in sheet.spans.items() if span != (1, 1)}
    return top + height


def _body(sheet, table, line, left):
    """Returns the first row below it."""
    for index, row in enumerate(table.rows):
        if index in table.among:
            sheet.write(line, left, table.among[index])
            line += 1
        sheet.write(line, left, [row.cells.get(column.key) for column in table.columns])
        sheet.vessels[line].append(row.vessel)
        if row.hidden:
            sheet.hidden_rows.add(line)
        for place, column in enumerate(table.columns, left):
            if column.struck or column.key in row.struck:
                sheet.struck.add((line, place))
            if row.heights.get(column.key, 1) > 1:
                sheet.spans[line, place] = row.heights[column.key], 1
        line += 1
    for below in table.below:
        sheet.write(line, left, below)
        line += 1
    return line
