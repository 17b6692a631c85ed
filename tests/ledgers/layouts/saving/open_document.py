"""ods, as LibreOffice writes it: with runs of empty cells counted, and each cell's text beside its value."""

from dataclasses import replace
from datetime import date

from odf import number, opendocument, style, table, text

from tests.ledgers.layouts.draft import Figure, Month
from tests.ledgers.support import saved


def ods(sheets, _encoding):
    book = opendocument.OpenDocumentSpreadsheet()
    styles = _Styles(book)
    for sheet in sheets:
        book.spreadsheet.addElement(_table(sheet, styles))
    return saved(book)


def _table(sheet, styles):
    page, next_row = table.Table(name=sheet.name), 0
    for column in range(max(sheet.hidden_columns, default=0) + 1):
        page.addElement(table.TableColumn(visibility="collapse" if column in sheet.hidden_columns else "visible"))
    covered = sheet.covered()
    for row, line in sheet.lines().items():
        if row > next_row:
            empty = table.TableRow(numberrowsrepeated=row - next_row, parent=page)
            empty.addElement(table.TableCell())
        element = table.TableRow(visibility="collapse" if row in sheet.hidden_rows else "visible", parent=page)
        next_row, next_column = row + 1, 0
        for column in sorted({*line, *(column for under, column in covered if under == row)}):
            if column > next_column:
                element.addElement(table.TableCell(numbercolumnsrepeated=column - next_column))
            element.addElement(_cell(sheet, (row, column), styles) if column in line else table.CoveredTableCell())
            next_column = column + 1
    return page


def _cell(sheet, place, styles):
    content = sheet.cells[place]
    value = content.value if isinstance(content, Figure | Month) else content
    if isinstance(value, date):
        typed = {"valuetype": "date", "datevalue": value.isoformat()}
    else:
        typed = {"valuetype": "string"} if isinstance(value, str) else {"valuetype": "float", "value": value}
    if place in sheet.spans:
        typed["numberrowsspanned"], typed["numbercolumnsspanned"] = sheet.spans[place]
    cell = table.TableCell(stylename=styles.of(content, place in sheet.struck), **typed)
    cell.addElement(text.P(text=str(content)))
    return cell


class _Styles:
    def __init__(self, book):
        self.declared, self.names = book.automaticstyles, {}

    def of(self, content, struck):
        shape = replace(content, value=0) if isinstance(content, Figure | Month) else None
        if (shape, struck) not in self.names:
            name = self.names[shape, struck] = f"ce{len(self.names)}"
            made = style.Style(name=name, family="table-cell", parent=self.declared)
            if shape:
                self.declared.addElement(_data_style(f"N{name}", shape))
                made.setAttribute("datastylename", f"N{name}")
            if struck:
                made.addElement(style.TextProperties(textlinethroughstyle="solid"))
        return self.names[shape, struck]


def _data_style(name, shape):
    if isinstance(shape, Month):
        made = number.DateStyle(name=name)
        parts = [number.Year(style="long"), number.Text(text="年"), number.Month(), number.Text(text="月")]
    else:
        made = number.NumberStyle(name=name)
        figures = number.Number(minintegerdigits=shape.digits, decimalplaces=shape.decimals)
        parts = [number.Text(text=shape.prefix), figures, number.Text(text=shape.suffix)]
    for part in parts:
        made.addElement(part)
    return made
