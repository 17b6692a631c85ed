"""A workbook's sheets as lists that a test can edit, without the second that saving one takes."""

from shipsurvey import calculations
from shipsurvey.calculations.core.particulars import as_given
from shipsurvey.ledgers.grid import Grid
from shipsurvey.ledgers.particulars import pages, questions, reading


def as_kept(particulars):
    book = calculations.rulebook(particulars["rulebook"])
    return {"rulebook": book.id, **as_given(book.parse(particulars))}


class Sheets(dict):
    def __init__(self, particulars, lang="zh"):
        self.legend = questions.legend_of(particulars["rulebook"], lang)
        for page in pages.lay_out(self.legend, as_kept(particulars)):
            self[page.tab] = [[box.value for box in row] for row in page.rows]
        self["legend"] = [list(row) for row in self.legend.rows()]
        self.merges = {}

    def read(self):
        def grid(tab, rows):
            lines = [(n, [float(c) if type(c) is int else c for c in row]) for n, row in enumerate(rows, 1) if row]
            return Grid(tab, lambda: iter([lines] if lines else []), merges=self.merges.get(tab, ()))

        return reading.particulars_in([grid(tab, rows) for tab, rows in self.items()], "a.xlsx")

    def entry(self, key, role="field"):
        return next(entry for entry in self.legend.of(role) if entry.key == key)

    def tab(self, key):
        return self.entry(key.partition(".")[0], "sheet").hint

    def line(self, key, role="field"):
        """The rows of a field's sheet, and the index of the one that its label begins."""
        rows = self[self.tab(key)]
        return rows, next(index for index, row in enumerate(rows) if row[:1] == [self.entry(key, role).label])

    def answer(self, key, typed, role="field"):
        """Returns the words with which an error should name the place."""
        rows, index = self.line(key, role)
        rows[index][1] = typed
        return f'sheet "{self.tab(key)}", cell B{index + 1} ({self.entry(key, role).label.removeprefix("▼ ")})'

    def table(self, key):
        """The rows of a table's sheet, and the index of its first row under the headings."""
        rows, title = self.line(key, "table")
        return rows, title + 4

    def cell(self, table, row, name, typed):
        rows, first = self.table(table)
        column = rows[first - 1].index(self.entry(f"{table}[].{name}").label)
        rows[first + row][column] = typed
        return f"cell {chr(ord('A') + column)}{first + row + 1} "
