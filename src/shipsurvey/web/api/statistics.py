"""The head's figures."""

from typing import Annotated, Literal

from fastapi import Query, Response

from shipsurvey.services.forms import field
from shipsurvey.services.statistics import counting, workbook
from shipsurvey.services.statistics.results import Statistics
from shipsurvey.services.work import Work
from shipsurvey.web.api.caller import Reader, giving, router_for

router = router_for("statistics")


class PeriodAsked(counting.Period):
    lang: Literal["zh", "en"] = field("语言", "Language", "zh")


@router.get("/statistics", **giving(Statistics))
def statistics(caller: Reader, period: Annotated[PeriodAsked, Query()]) -> Response:
    """Surveys in time, work done, deficiencies and deadlines met. By default, for this year."""
    return caller.read(lambda work: counting.count(work, period))


@router.get("/statistics.xlsx", response_class=Response)
def statistics_workbook(caller: Reader, period: Annotated[PeriodAsked, Query()]) -> Response:
    """The same, with charts."""

    def written(work: Work) -> tuple[str, bytes, str]:
        found = counting.count(work, period)
        return workbook.name(found), workbook.content(found, caller.lang), "application/octet-stream"

    return caller.download(written)
