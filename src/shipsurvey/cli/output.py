"""What every command shares: the options, JSON lines, tables, and errors as exit statuses."""

import functools
import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain, islice
from typing import TYPE_CHECKING, Annotated, Any, ParamSpec
from unicodedata import east_asian_width

import typer

from shipsurvey.errors import Forbidden, Refused, ShipsurveyError
from shipsurvey.text import Lang, Text

if TYPE_CHECKING:
    from rich.console import Console

    from shipsurvey.results import Result

P = ParamSpec("P")
MAX_DRAWN = 300
FINE, NEGATIVE, UNUSABLE = 0, 1, 2

AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON object a line.")]


def language() -> Lang:
    return "zh" if os.environ.get("SHIPSURVEY_LANG", "").lower().startswith("zh") else "en"


def words(item: object) -> str:
    """Anything as the terminal should show it. Control characters in users' text would command the terminal."""
    if isinstance(item, Text | ShipsurveyError):
        item = item.into(language())
    if item is None:
        return ""
    return "".join(c if c.isprintable() or c in "\n\u3000" else " " for c in str(item))


def emit(record: "Result | Mapping[str, object]", **about: object) -> None:
    """One line of JSON. `about` says what it is the result for, such as which file."""
    fields = record if isinstance(record, Mapping) else record.into(language())
    encoding = (sys.stdout.encoding or "").lower()
    print(json.dumps({**about, **fields}, ensure_ascii=encoding != "utf-8", default=str))


def say(*parts: object) -> None:
    print(*map(words, parts))


@functools.cache
def console(*, stderr: bool = False) -> "Console":
    from rich.console import Console

    stream = sys.stderr if stderr else sys.stdout
    return Console(stderr=stderr, markup=False, highlight=False, emoji=False, width=None if stream.isatty() else 160)


def table(headings: Sequence[object], rows: Iterable[Sequence[object]], title: Text | str | None = None) -> None:
    from rich import box
    from rich.table import Table

    rows = iter(rows)
    first = list(islice(rows, MAX_DRAWN + 1))
    if len(first) > MAX_DRAWN:
        _aligned([headings, *first], chain([headings], first, rows))
        return
    grid = Table(title=words(title) or None, title_justify="left", title_style="bold", box=box.SIMPLE_HEAD)
    for heading in headings:
        grid.add_column(words(heading), overflow="fold")
    for row in first:
        grid.add_row(*map(words, row))
    console().print(grid)


def _aligned(measured: Sequence[Sequence[object]], rows: Iterable[Sequence[object]]) -> None:
    """Plain columns, printed as they come. Rich is slow to import, and would measure a whole fleet first."""

    def width(cell: str) -> int:
        return len(cell) + (0 if cell.isascii() else sum(east_asian_width(character) in "WF" for character in cell))

    widths = [max(width(words(cell)) for cell in column) for column in zip(*measured, strict=True)]
    for row in rows:
        cells = zip(map(words, row), widths, strict=True)
        print("  ".join(cell + " " * (wanted - width(cell)) for cell, wanted in cells).rstrip())


def records(found: Sequence["Result"], as_json: bool, columns: Mapping[str, object]) -> None:
    """JSON lines, or a table of some of their fields."""

    def cell(item: object) -> object:
        if isinstance(item, bool):
            return "✓" if item else ""
        return ", ".join(item) if isinstance(item, list) else item

    if as_json:
        for record in found:
            emit(record)
    elif found:
        table(list(columns.values()), ([cell(getattr(record, name)) for name in columns] for record in found))
    else:
        say(Text("没有记录", "Nothing to list"))


def done(message: Text, as_json: bool, **record: object) -> None:
    if as_json:
        emit(record or {"ok": True})
    else:
        say(message)


def facts(rows: Iterable[Sequence[object]]) -> None:
    """Names and their values, indented under the line before."""
    lines = [("", *row) for row in rows]
    _aligned(lines, lines)


@contextmanager
def progress(label: Text, total: int | None, *, quiet: bool = False) -> Iterator[Callable[..., None]]:
    """A bar on standard error, when a person is watching. Yields a function that takes the count and the total."""
    if quiet or not sys.stderr.isatty():
        yield lambda *_: None
        return
    from rich.progress import MofNCompleteColumn, Progress

    with Progress(
        *Progress.get_default_columns(), MofNCompleteColumn(), console=console(stderr=True), transient=True
    ) as bar:
        task = bar.add_task(words(label), total=total)
        yield lambda count, total=None: bar.update(task, completed=count, total=total)


def complain(error: ShipsurveyError, as_json: bool, **about: Any) -> int:
    """Report an error, and give the exit status that goes with it."""
    if as_json:
        emit({"error": error.into(language()), **({"clause": error.clause} if error.clause else {}), **about})
    else:
        print(*(f"{words(item)}:" for item in about.values()), words(error), file=sys.stderr)
    return NEGATIVE if isinstance(error, Refused | Forbidden) else UNUSABLE


def command(run: Callable[P, int | None]) -> Callable[P, None]:
    """Turn a command's result, or its error, into the exit status."""

    @functools.wraps(run)
    def wrapped(*args: P.args, **kwargs: P.kwargs) -> None:
        try:
            status = run(*args, **kwargs) or FINE
        except ShipsurveyError as error:
            status = complain(error, bool(kwargs.get("as_json")))
        raise typer.Exit(status)

    return wrapped
