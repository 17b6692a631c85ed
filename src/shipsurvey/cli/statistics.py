"""`statistics`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.form_options import filled, with_options
from shipsurvey.cli.options import As, InLanguage, Language, Office
from shipsurvey.errors import InputError
from shipsurvey.services.statistics import counting, tables, workbook
from shipsurvey.text import Text


@output.command
@with_options(counting.Period)
def statistics(
    *,
    xlsx: Annotated[Path | None, typer.Option(metavar="FILE", help="Save them as a workbook with charts.")] = None,
    lang: InLanguage = Language.zh,
    office: Office = None,
    login: As = None,
    as_json: output.AsJson = False,
    **given: Any,
) -> None:
    """Count surveys in time, work done, deficiencies and deadlines met, for a period."""
    if xlsx and xlsx.suffix.lower() != ".xlsx":
        raise InputError(f"{xlsx.name}：扩展名应为 .xlsx", f"{xlsx.name}: the name must end in .xlsx")
    period = filled(counting.Period, given)
    with session.work(login, snapshot=True) as work:
        found = counting.count(work, period, office)
    if xlsx:
        session.save(xlsx, workbook.content(found, lang.code))
    if as_json:
        output.emit(found)
    elif xlsx:
        output.say(Text("已保存 {}", "Saved {}").format(xlsx))
    else:
        output.say(tables.caption(found))
        for topic in tables.topics(found):
            output.say(Text("\n{}：{}\n", "\n{}: {}\n").format(topic.title, topic.definition))
            for table in topic.tables:
                output.table(table.headings, table.lines, table.title)
