"""The head's figures, as charts with their tables, and as a workbook."""

from datetime import date
from urllib.parse import urlencode

from starlette.responses import Response

from shipsurvey.errors import InputError
from shipsurvey.services.statistics import counting, tables, workbook
from shipsurvey.text import Text
from shipsurvey.web import rendering
from shipsurvey.web.bars import BarChart
from shipsurvey.web.links import Tab
from shipsurvey.web.visit import Pages, Visit

pages = Pages()
YEARS_OFFERED = 3


@pages.get("/statistics")
def statistics(visit: Visit) -> Response:
    ports = counting.ports_to_choose(visit.work)
    try:
        found = counting.count(visit.work, visit.query(counting.Period))
    except InputError as error:
        visit.error = error
        return visit.render("statistics", found=None, typed=visit.request.query_params, ports=ports, years=[])
    chosen = {"first": found.first, "last": found.last, "port": found.port or ""}
    return visit.render(
        "statistics",
        found=found,
        typed=chosen,
        ports=sorted({*ports, found.port} if found.port else ports),
        years=[_year(found.on.year - back, chosen) for back in range(YEARS_OFFERED)],
        caption=tables.caption(found),
        topics=tables.topics(found),
        chart_of=BarChart,
        workbook_url=f"/statistics.xlsx?{urlencode(chosen)}",
    )


def _year(year: int, chosen: dict[str, object]) -> Tab:
    whole = chosen | {"first": date(year, 1, 1), "last": date(year, 12, 31)}
    return Tab(f"/statistics?{urlencode(whole)}", Text("{} 年", "{}").format(year), whole == chosen)


@pages.get("/statistics.xlsx")
def statistics_workbook(visit: Visit) -> Response:
    found = counting.count(visit.work, visit.query(counting.Period))
    return rendering.download(workbook.name(found), workbook.content(found, visit.lang))
