"""`plan`: standing from a history, with no database."""

from pathlib import Path
from typing import Annotated

import typer

from shipsurvey.cli import output
from shipsurvey.cli.options import On
from shipsurvey.cli.standing import show_standing
from shipsurvey.errors import ShipsurveyError


@output.command
def plan(
    files: Annotated[list[Path], typer.Argument(help="Histories, as TOML or JSON.")],
    on: On = None,
    edition: Annotated[Path | None, typer.Option(help="Try the regime in this folder.")] = None,
    as_json: output.AsJson = False,
) -> int:
    """Work out a vessel's standing from a history, for what-if questions."""
    from shipsurvey.domain import editions, results, whatif
    from shipsurvey.reading import structured

    regime = editions.Edition.from_folder(edition).regime if edition else None
    status = output.FINE
    for path in files:
        try:
            standing = whatif.plan(structured.load(path), regime, on)
        except ShipsurveyError as error:
            status = max(status, output.complain(error, as_json, file=path))
            continue
        if as_json:
            output.emit(results.Standing.of(standing), file=path)
        else:
            show_standing(path.name, standing)
        status = max(status, output.FINE if standing.in_force else output.NEGATIVE)
    return status
