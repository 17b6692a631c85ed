"""A chart beside a sheet's table. It is the spreadsheet's own, and follows the cells if they are changed."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

_WIDTH_CM, _FRAME_CM, _BAR_CM = 18, 4, 0.7


@dataclass(frozen=True)
class Bars:
    """Stacked. The first column names each bar, and the columns after it give the parts."""

    colours: Sequence[str]
    """One for each part, as RRGGBB."""
    rows: int


def add(worksheet: Any, bars: Bars, title: str, columns: int) -> None:
    from openpyxl.chart import BarChart, Reference
    from openpyxl.chart.data_source import AxDataSource, StrRef
    from openpyxl.utils import get_column_letter

    chart: Any = BarChart(barDir="bar", grouping="stacked", overlap=100, gapWidth=50)
    parts = Reference(worksheet, min_col=2, max_col=1 + len(bars.colours), min_row=1, max_row=1 + bars.rows)
    chart.add_data(parts, titles_from_data=True)
    labels = Reference(worksheet, min_col=1, min_row=2, max_row=1 + bars.rows)
    for series, colour in zip(chart.series, bars.colours, strict=True):
        series.cat = AxDataSource(strRef=StrRef(f=str(labels)))
        series.graphicalProperties.solidFill = colour
    chart.title, chart.legend.position = title, "b"
    chart.title.overlay = False
    chart.width, chart.height = _WIDTH_CM, _FRAME_CM + _BAR_CM * bars.rows
    chart.x_axis.scaling.orientation = "maxMin"  # The first row at the top, as in the table.
    chart.y_axis.scaling.min = 0
    chart.x_axis.delete = chart.y_axis.delete = False
    worksheet.add_chart(chart, f"{get_column_letter(columns + 2)}2")
