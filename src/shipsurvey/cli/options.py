"""Options that several commands take."""

from datetime import date
from enum import StrEnum
from typing import Annotated, Any

import typer

from shipsurvey.domain.dates import EARLIEST, LATEST
from shipsurvey.reading.identifiers import plain
from shipsurvey.text import Lang


def _day(text: str | date) -> date:
    try:
        day = text if isinstance(text, date) else date.fromisoformat(plain(text))
    except ValueError:
        raise typer.BadParameter(f"{text!r} is not a date such as 2026-03-05") from None
    if not EARLIEST <= day <= LATEST:
        raise typer.BadParameter(f"{day} is not between {EARLIEST} and {LATEST}")
    return day


def day_option(*names: str, help: str) -> Any:
    return typer.Option(*names, parser=_day, metavar="DAY", help=help)


On = Annotated[date | None, day_option(help="The day in question.")]
As = Annotated[
    str | None,
    typer.Option("--as", envvar="SHIPSURVEY_USER", metavar="LOGIN", help="Act as this account, under its roles."),
]
Rulebook = Annotated[str | None, typer.Option(help="A rulebook, such as inland-fishing-2017.")]
Office = Annotated[str | None, typer.Option(metavar="CODE", help="The office, if there is more than one.")]
Vessel = Annotated[str, typer.Argument(metavar="VESSEL", help="Its registration number, or its name.")]
Survey = Annotated[int | None, typer.Option(min=1, help="The survey's number, if more than one is open.")]


class Language(StrEnum):
    zh = "zh"
    en = "en"

    @property
    def code(self) -> Lang:
        return "zh" if self == "zh" else "en"


InLanguage = Annotated[Language, typer.Option("--lang", help="The document's language.")]
