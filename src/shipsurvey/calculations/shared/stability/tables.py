"""The shape of the books' stability tables. They agree in most cells, but each book keeps and amends its own."""

from shipsurvey.calculations.core import Curve


def open_ended(table: str, arguments: tuple[float, ...], values: tuple[float, ...]) -> Curve:
    """A table whose first and last columns are headed "and below" and "and above"."""
    return Curve(table, arguments, values, flat_below=True, flat_above=True)
