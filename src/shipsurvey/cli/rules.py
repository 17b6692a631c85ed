"""`rules`: every section of a rulebook, and how it is covered."""

from typing import TYPE_CHECKING, Annotated

import typer

from shipsurvey.cli import output
from shipsurvey.text import Text

if TYPE_CHECKING:
    from shipsurvey.calculations.coverage import Covered

NAMED = 3


@output.command
def rules(
    rulebook: Annotated[
        str | None, typer.Argument(help="Such as inland-fishing-2017. Default: every rulebook.")
    ] = None,
    as_json: output.AsJson = False,
) -> int:
    """List each section of a rulebook as computed, partly computed, on a checklist, or explanatory."""
    from shipsurvey import calculations
    from shipsurvey.calculations import coverage
    from shipsurvey.calculations.core.results import CoveredSection

    status = output.FINE
    for book in map(calculations.rulebook, coverage.outlined() if rulebook is None else [rulebook]):
        rows = coverage.coverage(book.id)
        counts = coverage.tally(rows)
        if any(row.cover == "uncovered" for row in rows):
            status = output.NEGATIVE
        if as_json:
            for row in rows:
                output.emit(CoveredSection.of(row), rulebook=book.id)
            continue
        output.table(
            [Text("条款", "Clause"), Text("内容", "Subject"), Text("方式", "Covered as"), Text("依据", "By")],
            ((row.clause, row.title, row.wording, _sources(row)) for row in rows),
            Text.same("{}: {}").format(book.id, book.title),
        )
        parts = (Text("{1} {0}", "{0} {1}").format(n, wording) for wording, n in counts.items())
        output.say(Text("共 {} 条：{}\n", "{} sections: {}\n").format(len(rows), Text.join(parts, "，", ", ")))
    return status


def _sources(row: "Covered") -> Text:
    parts = [Text("检验发证流程", "the lifecycle")] if row.lifecycle else []
    if row.results:
        parts.append(_few(row.results))
    if row.items:
        parts.append(Text("检验项目 {}", "checklist {}").format(_few(row.items)))
    return Text.join(parts)


def _few(names: list[str]) -> Text:
    first = ", ".join(names[:NAMED])
    if len(names) <= NAMED:
        return Text.same(first)
    return Text(f"{first} 等 {len(names)} 项", f"{first} and {len(names) - NAMED} more")
